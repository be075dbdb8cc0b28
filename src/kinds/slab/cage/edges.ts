/** U-bars round a slab's rim, and the bars beside its skew edges and its openings. */
import type { Vector } from "../../../analysis/frame.js";
import {
  between,
  direction,
  distance,
  distanceToSegment,
  encloses,
  onRim,
  type Point,
  type Segment,
} from "../../../analysis/plan/polygon.js";
import { inside, piecesOn, rimsOf } from "../../../analysis/plan/region.js";
import { greatest, roundDown, roundUp } from "../../../calc/numbers.js";
import { FACES } from "../../../model/beam.js";
import type { BarSize } from "../../../section/bars.js";
import { matOf } from "../../../section/mat.js";
import { edgeAnchorages, needsBend } from "../floor/edge-anchorage.js";
import { keyOf } from "../layers.js";
import type { Fixer, Role } from "./fixer.js";

/** The pieces of rim that have slab on one side, each with the way into the slab. */
function freeRims(fixer: Fixer): { ends: Segment; inward: Point }[] {
  const { slab } = fixer.steel.layout;
  return rimsOf(slab)
    .flatMap((rim) => piecesOn(slab, rim))
    .flatMap((ends) => {
      const [[x, y], [dx, dy]] = [between(...ends, 0.5), direction(...ends)];
      const sides = [1, -1].filter((side) => inside(slab, [x - 5 * side * dy, y + 5 * side * dx]));
      const fixed = slab.lineSupports.some(
        ({ kind, from, to }) => kind === "fixed" && distanceToSegment([x, y], from, to) < 2,
      );
      return sides.length === 1 && !fixed ? { ends, inward: [-sides[0] * dy, sides[0] * dx] as Point } : [];
    });
}

/** How far the slab goes from a point, one way. */
function roomFrom(fixer: Fixer, [x, y]: Point, [dx, dy]: Point, most: number): number {
  const [piece] = piecesOn(fixer.steel.layout.slab, [
    [x, y],
    [x + most * dx, y + most * dy],
  ]);
  return piece && distance(piece[0], [x, y]) < 2 ? distance(...piece) : 0;
}

export function layEdges(fixer: Fixer): void {
  const { layout, bars } = fixer.steel;
  for (const { ends, inward } of freeRims(fixer)) {
    const opening = layout.slab.openings.find(({ corners }) => onRim(between(...ends, 0.5), corners));
    const own: Role = { role: "edge", ...(opening && { at: opening.name }) };
    const along = Math.abs(inward[0]) >= Math.abs(inward[1]) ? "x" : "y";
    const mats = FACES.map((face) => bars.layers[keyOf(face, along)].mat).filter(({ size }) => size);
    if (mats.length === 0) continue;
    const askew = Math.min(Math.abs(inward[0]), Math.abs(inward[1])) > 0.01;
    // A support needs half of the span's bars, and all of the top ones if it holds a moment.
    const [over, under] = (["top", "bottom"] as const).map((face) => bars.layers[keyOf(face, along)].mat);
    const straight = over.size ? fixer.lengths("top", fixer.layerWith("top", along, over)).anchorage : 0;
    const builtIn = edgeAnchorages(layout).some(
      (edge) => edge.overhang === 0 || (edge.along === along && needsBend(edge, straight, fixer.cover)),
    );
    const fit = mats.filter(({ area }) => area >= under.area / 2 && (!builtIn || area >= over.area));
    const mat = fit.length > 0 ? greatest(fit, ({ area }) => -area) : greatest(mats, ({ area }) => area);
    const size = mat.size!;
    const lap = fixer.lengths("top", fixer.layerWith("top", along, mat)).lap;
    const [length, [dx, dy]] = [distance(...ends), direction(...ends)];
    const [top, bottom] = [fixer.level("top", along), fixer.level("bottom", along)];
    const lean = fixer.leanOf(size, top - bottom);
    const count = Math.floor((length - 2 * fixer.cover - size.diameter - lean) / mat.spacing) + 1;
    const inset = fixer.cover + size.diameter / 2;
    const at = (run: number, deep: number): Point => [
      ends[0][0] + run * dx + deep * inward[0],
      ends[0][1] + run * dy + deep * inward[1],
    ];
    const wanted = roundUp(Math.max(2 * layout.h, lap + (askew ? fixer.stagger : 0)), fixer.step);
    const first = (length - (count - 1) * mat.spacing) / 2;
    // Where the slab is narrow the legs are shorter, and toward a sharp corner there is no room for any.
    const legs = Array.from({ length: Math.max(0, count) }, (_, bar) => {
      const room = roomFrom(fixer, at(first + bar * mat.spacing, 3), inward, wanted + 2 * inset + 3) - 2 * inset;
      return room >= wanted - 1 ? wanted : room >= 2 * layout.h ? roundDown(room, 2 * fixer.step) : 0;
    });
    for (let bar = 0, next = 1; bar < legs.length; bar = next++) {
      while (legs[next] === legs[bar]) next++;
      const leg = (aside: number, z: number): Vector[] =>
        [fixer.cover + legs[bar], inset].map((deep) => [...at(first + bar * mat.spacing + aside, deep), z]);
      const path = [...leg(-lean / 2, top), ...leg(lean / 2, bottom).reverse()];
      if (legs[bar] > 0) fixer.add(own, size, path, [dx * mat.spacing, dy * mat.spacing, 0], next - bar);
    }
    // The mat has no bar along such an edge.
    if (askew && length > 2 * layout.h && !opening)
      layBeside(fixer, own, { size, count: 1 }, [at(0, 0), at(length, 0)], inward, 0);
  }
}

/** Bars in both faces beside a line, inside the mats. */
function layBeside(
  fixer: Fixer,
  own: Role,
  { size, count }: { size: BarSize; count: number },
  side: Segment,
  inward: Point,
  beyond: number,
): void {
  const { slab, h } = fixer.steel.layout;
  const [dx, dy] = direction(...side);
  const gap = roundUp(Math.max(3 * size.diameter, 50), fixer.step / 2);
  const deep = fixer.cover + 2.5 * size.diameter;
  const [x, y] = between(...side, 0.5);
  const starts = [deep, deep + (count - 1) * gap].map((by): Point => [x + by * inward[0], y + by * inward[1]]);
  if (!starts.every((point) => inside(slab, point))) return;
  const most = distance(...side) / 2 + beyond;
  const [back, on] = [-1, 1].map((way) =>
    Math.min(
      most,
      ...starts.map((point) => roomFrom(fixer, point, [way * dx, way * dy], most + 2 * fixer.cover) - 2 * fixer.cover),
    ),
  );
  if (back + on < h) return;
  const lap = fixer.lengths("top", fixer.layerWith("top", "y", matOf(size, gap))).lap;
  for (const face of FACES) {
    const inner =
      fixer.steel.bars.axes[keyOf(face, "y")] + (fixer.steel.bars.diameters[keyOf(face, "y")] + size.diameter) / 2;
    const z = face === "top" ? -Math.min(inner, (h - size.diameter) / 2) : Math.min(inner, (h - size.diameter) / 2) - h;
    const at = (run: number): Vector => [starts[0][0] + run * dx, starts[0][1] + run * dy, z];
    for (const [from, to] of fixer.spliced(-back, on, lap))
      fixer.add(own, size, [at(from), at(to)], [gap * inward[0], gap * inward[1], 0], count);
  }
}

export function layTrimming(fixer: Fixer): void {
  const { layout, trimming } = fixer.steel;
  for (const { opening, side, along, ...group } of trimming) {
    const [[x, y], [dx, dy]] = [between(...side, 0.5), direction(...side)];
    const { corners } = layout.slab.openings.find(({ name }) => name === opening)!;
    const way = encloses(corners, [x - 5 * dy, y + 5 * dx]) ? -1 : 1;
    const { lap } = fixer.lengths("top", fixer.layerWith("top", along, matOf(group.size, 75)));
    layBeside(fixer, { role: "trimming", at: opening }, group, side, [-way * dy, way * dx], lap);
  }
}
