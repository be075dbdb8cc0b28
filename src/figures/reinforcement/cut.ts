/** A section through a cage, with the hooks of its links and a leader to each mark. */
import { groupBy } from "../../calc/lists.js";
import { clamp, greatest } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import type { BarSet, LinearCage, LinkSet } from "../../detailing/cage.js";
import { hookedLoop } from "../../detailing/centre-line.js";
import { describeSize } from "../../section/bars.js";
import { boxAround, Drawing } from "../drawing.js";
import { standardScale } from "../scales.js";
import { drawChain, taped } from "./datums.js";
import { drawCallouts, type Callout } from "./leaders.js";
import { barsText, dimensionText, type Notation } from "./notation.js";

export interface Cut {
  readonly outline: readonly Point[];
  readonly bars: readonly { readonly set: BarSet; readonly places: readonly Point[] }[];
  readonly loops: LinkSet["loops"];
  /** Bars at a spacing that run across it. */
  readonly across: readonly BarSet[];
}

export function cutThrough(cage: LinearCage, x: number): Cut {
  const bars = cage.bars.flatMap((set) => {
    const places = set.paths.flatMap((path): Point[] => {
      const index = path.findIndex((point, at) => at > 0 && path[at - 1][0] <= x && x < point[0]);
      if (index < 0) return [];
      const [from, to] = [path[index - 1], path[index]];
      const share = (x - from[0]) / (to[0] - from[0]);
      return [[from[1] + share * (to[1] - from[1]), from[2] + share * (to[2] - from[2])]];
    });
    return places.length > 0 ? { set, places } : [];
  });
  const across = cage.bars.filter(
    ({ run, paths: [[[start]]] }) => run && x > start - run.step[0] && x < start + run.count * run.step[0],
  );
  const zone: LinkSet | undefined = greatest(cage.links, ({ from, to }) => Math.min(x - from, to - x));
  return {
    outline: (cage.prisms.find(({ to }) => x <= to) ?? cage.prisms[0]).outline,
    bars,
    loops: zone?.loops ?? [],
    across,
  };
}

/** Cuts with the same key look the same. */
export const cutKey = ({ outline, bars, loops }: Cut, { markOf }: Notation): string =>
  JSON.stringify([
    outline.flat().map(Math.round),
    bars.flatMap(({ set, places }) => places.map((at) => [markOf(set.piece), ...at.map(Math.round)].join())).sort(),
    loops.map(({ piece, corner }) => [markOf(piece), corner]),
  ]);

/** The outer layer of a face, where its bars have been set aside and so cannot be spaced by eye. */
function unevenLayer({ bars, loops }: Cut, face: "top" | "bottom"): number[] {
  const own = bars.filter(({ set }) => set.face === face);
  const all = own.flatMap(({ set, places }) => places.map(([y, z]) => ({ y, z, diameter: set.piece.size.diameter })));
  if (all.length === 0 || loops.length === 0) return [];
  const outer = greatest(all, ({ z }) => (face === "top" ? z : -z));
  const layer = all.filter(({ z }) => Math.abs(z - outer.z) < outer.diameter / 2).sort((a, b) => a.y - b.y);
  const gaps = layer.slice(1).map(({ y }, at) => y - layer[at].y);
  const inside = boxAround(loops[0].path)[2] - loops[0].piece.size.diameter / 2;
  const loose = [layer[0], layer[layer.length - 1]].some(({ y, diameter }) => inside - Math.abs(y) - diameter / 2 > 5);
  return loose || Math.max(...gaps) - Math.min(...gaps) > 10 ? layer.map(({ y }) => y) : [];
}

/** `room` is the greatest size of the concrete on paper. */
export function drawCut(cut: Cut, notation: Notation, room: number): Drawing {
  const { units, bends, markOf } = notation;
  const whole = boxAround(cut.outline);
  const [, bottom, , top] = whole;
  const [webLeft, , webRight] =
    cut.outline.length > 12 ? whole : boxAround(cut.outline.filter(([, z]) => z < bottom + 1));
  const stub = 0.15 * (top - bottom);
  const outline = cut.outline.map(([y, z]): Point => [clamp(y, webLeft - stub, webRight + stub), z]);
  const box = boxAround(outline);
  const drawing = new Drawing(standardScale(Math.max(10, Math.max(box[2] - box[0], top - bottom) / room), units));
  const { scale } = drawing;
  drawing.path(outline, "concrete", { closed: true });
  // A flange is broken off.
  for (const edge of [0, 2].filter((side) => Math.abs(whole[side] - box[side]) > 1)) {
    const side = outline.filter(([y]) => y === box[edge]);
    drawing.path(side, "gap");
    drawing.path(side, "axis");
  }
  for (const loop of cut.loops) drawing.path(hookedLoop(loop, bends), "link", { width: loop.piece.size.diameter });
  const dots = cut.bars.flatMap(({ set, places }) => places.map((at) => ({ at, radius: set.piece.size.diameter / 2 })));
  for (const { at, radius } of dots) drawing.circle(at, radius, "bar");

  const [upper, lower] = [unevenLayer(cut, "top"), unevenLayer(cut, "bottom")].map((layer) =>
    layer.map((at) => taped(at, at < (webLeft + webRight) / 2 ? webLeft : webRight, units)),
  );
  if (upper.length > 0) drawChain(drawing, "x", [webLeft, ...upper, webRight], top + 7 * scale, units);
  drawChain(drawing, "x", [webLeft, ...lower, webRight], bottom - (lower.length > 0 ? 8 : 5) * scale, units);
  drawChain(drawing, "y", [bottom, top], box[0] - 2.5 * scale, units);
  const bars = groupBy(cut.bars, ({ set }) => `${markOf(set.piece)} ${set.face}`).map((own): Callout => {
    const points = own.flatMap(({ places }) => places);
    return { text: barsText(own[0].set, notation, points.length), points };
  });
  const links = groupBy(cut.loops, ({ piece }) => markOf(piece)).map((own): Callout => {
    const points = own.flatMap(({ path }) =>
      (path.length > 12 ? [0, 3, 45] : path.length > 2 ? [1] : [0]).flatMap((at) =>
        [0.3, 0.42, 0.58, 0.7].map((share): Point => [
          path[at][0] + share * (path[at + 1][0] - path[at][0]),
          path[at][1] + share * (path[at + 1][1] - path[at][1]),
        ]),
      ),
    );
    const [{ piece }] = own;
    return { text: `${own.length > 1 ? own.length : ""}${describeSize(piece.size)} [${markOf(piece)}]`, points };
  });
  const across = cut.across.map(({ piece, paths: [path] }): Callout => {
    const ends = path.map(([, y, z]): Point => [clamp(y, box[0], box[2]), z]);
    drawing.path(ends, "rebar", { width: piece.size.diameter });
    return { text: `${describeSize(piece.size)} [${markOf(piece)}]`, points: [[ends[1][0] - scale, ends[1][1]]] };
  });
  drawCallouts(drawing, [...bars, ...across, ...links], dots, box);
  if (cut.loops.length > 0) {
    const [{ path, piece }] = cut.loops;
    const [, low, side, high] = boxAround(path);
    const covers = [top - high, low - bottom, webRight - side].map((gap) =>
      dimensionText(gap - piece.size.diameter / 2, units),
    );
    const [over, under, beside] = covers;
    if (new Set(covers).size > 1)
      drawing.text(
        [(webLeft + webRight) / 2, drawing.bounds()[1] - 2.5 * scale],
        `Cover: top ${over}, bottom ${under}, sides ${beside}`,
      );
  }
  return drawing;
}
