/** One view of a joint: its concrete and its bars within a box, with a leader to each mark. */
import { dot, norm } from "../../analysis/axes.js";
import type { Vector } from "../../analysis/frame.js";
import { distinct, groupBy } from "../../calc/lists.js";
import { greatest } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import { type Cage, type Junction, type Placement } from "../../detailing/cage.js";
import { bentPath, hookedLoop } from "../../detailing/centre-line.js";
import { clipped, clippedOutline, type Bounds } from "../../detailing/clip.js";
import { isLink, type Piece } from "../../detailing/pieces.js";
import { inAxes } from "../../detailing/rods.js";
import { inStructure, placedSolid } from "../../detailing/solids.js";
import { describeSize } from "../../section/bars.js";
import { boxAround, Drawing, type Box } from "../drawing.js";
import { outlinesOf } from "../sheets/projection.js";
import { drawCallouts, type Dot } from "./leaders.js";
import { dimensionText, type Notation } from "./notation.js";

export interface Meeting {
  readonly junction: Junction;
  /** The one that is cast first, if there is one. */
  readonly column: Cage | undefined;
  readonly beams: readonly Cage[];
  readonly all: readonly Cage[];
  /** Shown without its bars, round a column that meets no beam. */
  readonly slab: Cage | undefined;
}

/** One bar or link, in a view's axes: x to the right, y up the paper. */
interface Seen {
  readonly cage: Cage;
  readonly piece: Piece;
  readonly isLink: boolean;
  readonly path: readonly Vector[];
}

function seenOf(cages: readonly Cage[], axes: Placement, bounds: Bounds, { bends }: Notation): Seen[] {
  return cages.flatMap((cage) => {
    const see = (piece: Piece, link: boolean, path: readonly Vector[]): Seen[] =>
      clipped(
        path.map((point) => inAxes(axes, inStructure(cage.placement!, point))),
        bounds,
      ).map((part) => ({ cage, piece, isLink: link, path: part }));
    const along = inAxes(cage.placement!, axes.origin)[0];
    const reach = Math.max(...bounds.map(norm));
    const links = (cage.links ?? []).flatMap(({ loops, stations }) =>
      loops.flatMap((loop) => {
        const [{ piece }, hooked] = [loop, hookedLoop(loop, bends)];
        const near = stations.filter((x) => Math.abs(x - along) < reach);
        return near.flatMap((x) =>
          see(
            piece,
            true,
            hooked.map(([y, z]) => [x, y, z]),
          ),
        );
      }),
    );
    const bars = cage.bars.flatMap(({ piece, paths, run }) =>
      run ? [] : paths.flatMap((path) => see(piece, isLink(piece), bentPath(piece, path, bends))),
    );
    return [...links, ...bars];
  });
}

export const flat = (path: readonly Vector[]): Point[] => path.map(([x, y]) => [x, y]);
export const isEndOn = ({ path }: Seen): boolean =>
  path.every(([x, y]) => Math.hypot(x - path[0][0], y - path[0][1]) < 3);

/** A bend that lies outside the view goes unmentioned. */
function describe(piece: Piece, bent: boolean, { markOf, units, words }: Notation): string {
  const { size, shape, dimensions, mandrel } = piece;
  if (!bent) return `${describeSize(size)} [${markOf(piece)}]`;
  const leg = shape === "L" ? `, leg ${dimensionText(dimensions[1], units)}` : "";
  return `${describeSize(size)} [${markOf(piece)}]${leg}${mandrel ? `, ${words("former")} ${dimensionText(mandrel, units)}` : ""}`;
}

/** The concrete and the bars within `bounds`, with a leader to each mark. */
export function drawView(
  { all, column, junction, slab }: Meeting,
  axes: Placement,
  bounds: Bounds,
  scale: number,
  notation: Notation,
): { drawing: Drawing; seen: Seen[]; box: Box } {
  const drawing = new Drawing(scale);
  const [[left, bottom], [right, top]] = bounds;
  const origin: Point = [dot(axes.x, axes.origin), dot(axes.y, axes.origin)];
  const outlines = (slab ? [slab, ...all] : all).flatMap((cage) =>
    cage.solids.map((solid) =>
      clippedOutline(
        outlinesOf(placedSolid(cage.placement!, solid), [axes.x, axes.y])[0].map(([x, y]): Point => [
          x - origin[0],
          y - origin[1],
        ]),
        [left, bottom, right, top],
      ),
    ),
  );
  const solid = outlines.filter((outline) => {
    const box = boxAround(outline);
    return outline.length > 2 && box[2] - box[0] > 1 && box[3] - box[1] > 1;
  });
  for (const outline of solid) drawing.path(outline, "concrete", { closed: true });
  for (const outline of solid) drawing.path(outline, "hidden key", { closed: true });
  const seen = seenOf(all, axes, bounds, notation);
  const shown = distinct(
    seen,
    ({ path, piece }) => `${notation.markOf(piece)} ${flat(path).flat().map(Math.round).join()}`,
  );
  const dots: Dot[] = [];
  const order = (own: Seen): number =>
    own.isLink ? 0 : isEndOn(own) ? 3 : all.indexOf(own.cage) === 0 && column ? 1 : 2;
  // The bars of a column are grey; where there is none, those of the second of two beams in one plane.
  const isGrey = (cage: Cage): boolean =>
    (cage.pour !== undefined && !slab) || (junction.notes !== undefined && cage !== all[0]);
  for (const own of shown.sort((a, b) => order(a) - order(b))) {
    const { diameter } = own.piece.size;
    const layer = own.isLink ? "link" : isGrey(own.cage) ? "rebar other" : "rebar";
    if (!isEndOn(own)) drawing.path(flat(own.path), layer, { width: own.isLink ? 0.6 * diameter : diameter });
    else if (!own.isLink) dots.push({ at: flat(own.path)[0], radius: diameter / 2 });
  }
  for (const { at, radius } of dots) drawing.circle(at, radius, "bar");

  const named = seen.filter((one) => !one.isLink || one.cage === column || junction.notes);
  const callouts = groupBy(named, ({ piece }) => notation.markOf(piece)).map((own) => {
    const [{ piece }] = own;
    const points = distinct(own, ({ path }) => flat(path).flat().map(Math.round).join()).flatMap((one): Point[] => {
      const path = flat(one.path);
      if (isEndOn(one)) return [path[0]];
      const longest = greatest(path.slice(1), (to) => {
        const from = path[path.indexOf(to) - 1];
        return Math.hypot(to[0] - from[0], to[1] - from[1]);
      });
      const from = path[path.indexOf(longest) - 1];
      return [0.25, 0.75].map((share) => [
        from[0] + share * (longest[0] - from[0]),
        from[1] + share * (longest[1] - from[1]),
      ]);
    });
    // A point that another mark's bar lies behind would name either.
    const others = named.filter((one) => !one.isLink && notation.markOf(one.piece) !== notation.markOf(piece));
    const isAlone = ([x, y]: Point): boolean =>
      others.every(
        ({ path }) =>
          clipped(path, [
            [x - 9, y - 9, -1e6],
            [x + 9, y + 9, 1e6],
          ]).length === 0,
      );
    const alone = points.filter(isAlone);
    return {
      text: describe(
        piece,
        own.some(({ path }) => path.length > 6),
        notation,
      ),
      points: (alone.length > 0 ? alone : points).slice(-10),
    };
  });
  const box: Box = boxAround(solid.flat());
  drawCallouts(drawing, callouts, dots, box);
  return { drawing, seen, box };
}
