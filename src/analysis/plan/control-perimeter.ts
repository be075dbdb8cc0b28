/** Perimeters round a loaded area, for punching. Coordinates are from the area's centre. */
import { rememberedFor } from "../../calc/memo.js";
import { sum } from "../../calc/numbers.js";
import type { Footprint } from "../plates/slab.js";
import {
  between,
  boundsOf,
  centroidOf,
  crossing,
  distance,
  encloses,
  sidesOf,
  type Point,
  type Polygon,
  type Segment,
} from "./polygon.js";

/** Anticlockwise. */
export const SIDES = ["x+", "y+", "x-", "y-"] as const;
export type Side = (typeof SIDES)[number];
export type Edges = Readonly<Partial<Record<Side, number>>>;

export interface LoadedArea {
  readonly column: Footprint;
  /** From a face to a free edge. */
  readonly edges: Edges;
  /** What lies between the tangents to one of these does not count. */
  readonly openings: readonly Polygon[];
  /** Nor does what lies off this outline, or in one of the voids. */
  readonly outline?: Polygon | undefined;
  readonly voids?: readonly Polygon[] | undefined;
  /** Nor the slab that a neighbouring support takes. */
  readonly taken?: readonly Polygon[] | undefined;
}

export type Corners = "round" | "square" | "chamfered";

/** A straight length, or a short arc with its true length. */
export interface Piece {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
}

export interface Perimeter {
  /** The sides on which it runs out to a free edge. */
  readonly open: readonly Side[];
  /** What it is made of before anything is lost: straight lengths, and quarter circles. */
  readonly straights: readonly number[];
  readonly quarters: number;
  readonly radius: number;
  readonly whole: readonly Piece[];
  /** What counts, and its length. */
  readonly pieces: readonly Piece[];
  readonly length: number;
  readonly lost: number;
}

const CHORDS = 16;

export const lengthOf = (pieces: readonly Piece[]): number => sum(pieces, ({ length }) => length);

/** Along X and along Y. */
export const sizesOf = (column: Footprint): Point =>
  column.shape === "circle" ? [column.d, column.d] : [column.h, column.b];

export const squareOf = (side: number): Footprint => ({ shape: "rectangle", b: side, h: side });

/** Turns by so many right angles. */
function turned(x: number, y: number, quarter: number): Point {
  return quarter === 0 ? [x, y] : quarter === 1 ? [-y, x] : quarter === 2 ? [-x, -y] : [y, -x];
}

type Ring = Pick<Perimeter, "open" | "straights" | "quarters" | "radius" | "whole">;

function ring({ column, edges }: LoadedArea, away: number, corners: Corners, open: readonly Side[]): Ring {
  const round = column.shape === "circle";
  const core = round ? [0, 0] : [column.h / 2, column.b / 2];
  const base = round ? column.d / 2 : 0;
  const radius = base + away;
  const style = round ? "round" : corners;
  const whole: Piece[] = [];
  const straights: number[] = [];
  let quarters = 0;
  SIDES.forEach((side, at) => {
    if (open.includes(side)) return;
    const [out, half] = [core[at % 2], core[1 - (at % 2)]];
    const [before, after] = [SIDES[(at + 3) % 4], SIDES[(at + 1) % 4]];
    const reach = (next: Side): number =>
      half + (open.includes(next) ? base + edges[next]! : style === "square" ? away : 0);
    const straight = (from: Point, to: Point): void => {
      const length = distance(from, to);
      if (length < 1e-6) return;
      whole.push({ from, to, length });
      straights.push(length);
    };
    straight(turned(out + radius, -reach(before), at), turned(out + radius, reach(after), at));
    if (open.includes(after) || style === "square" || radius === 0) return;
    const onArc = (chord: number): Point => {
      const angle = (Math.PI / 2) * (chord / CHORDS);
      return turned(out + radius * Math.cos(angle), half + radius * Math.sin(angle), at);
    };
    if (style === "chamfered") return straight(onArc(0), onArc(CHORDS));
    quarters++;
    const length = (Math.PI * radius) / (2 * CHORDS);
    for (let chord = 0; chord < CHORDS; chord++) whole.push({ from: onArc(chord), to: onArc(chord + 1), length });
  });
  return { open, straights, quarters, radius, whole };
}

/** The directions of the two tangents to an opening, anticlockwise. */
export function tangentsTo(opening: Polygon): Point {
  let angle = Math.atan2(opening[0][1], opening[0][0]);
  let [least, most] = [angle, angle];
  for (const [a, b] of sidesOf(opening)) {
    angle += Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]);
    [least, most] = [Math.min(least, angle), Math.max(most, angle)];
  }
  return [least, most];
}

/** An opening that is longer, away from the centre, than it is wide counts as wide as the root of its two sizes. */
export function widened(opening: Polygon): Polygon {
  const [x, y] = centroidOf(opening);
  const [cos, sin] = [x / Math.hypot(x, y), y / Math.hypot(x, y)];
  const [[near, right], [far, left]] = boundsOf(opening.map(([u, v]) => [u * cos + v * sin, v * cos - u * sin]));
  if (far - near <= left - right + 1e-6 || !(near > 0)) return opening;
  const [middle, half] = [(left + right) / 2, Math.sqrt((far - near) * (left - right)) / 2];
  const corners: Point[] = [
    [near, middle - half],
    [far, middle - half],
    [far, middle + half],
    [near, middle + half],
  ];
  return corners.map(([u, v]) => [u * cos - v * sin, u * sin + v * cos]);
}

/** From the face of the loaded area to the nearest point of an opening. */
export function gapTo(column: Footprint, opening: Polygon): number {
  const [a, b, base] = column.shape === "circle" ? [0, 0, column.d / 2] : [column.h / 2, column.b / 2, 0];
  const gap = ([x, y]: Point): number => Math.hypot(Math.max(0, Math.abs(x) - a), Math.max(0, Math.abs(y) - b)) - base;
  let least = Infinity;
  for (const [from, to] of sidesOf(opening)) {
    // The distance from a convex shape is convex along a line.
    let [low, high] = [0, 1];
    while (high - low > 1e-5) {
      const third = (high - low) / 3;
      if (gap(between(from, to, low + third)) < gap(between(from, to, high - third))) high -= third;
      else low += third;
    }
    least = Math.min(least, gap(from), gap(between(from, to, low)));
  }
  return Math.max(0, least);
}

const kept = new WeakMap<LoadedArea, Map<string, unknown>>();

/** Every load and every trial of links asks for the same few things of one area. */
export function keptFor<Result>(area: LoadedArea, key: string, make: () => Result): Result {
  const own = kept.get(area) ?? kept.set(area, new Map()).get(area)!;
  if (!own.has(key)) own.set(key, make());
  return own.get(key) as Result;
}

/** The same area, with only the openings that lie within a distance of its face. */
export function withOpeningsWithin(area: LoadedArea, reach: number): LoadedArea {
  if (area.openings.length === 0) return area;
  return keptFor(area, `within ${reach}`, () => ({
    ...area,
    openings: area.openings.filter((opening) => gapTo(area.column, opening) <= reach + 1e-6),
  }));
}

const TURN = 2 * Math.PI;
const FAR = 1e6;

function counting(area: LoadedArea, whole: readonly Piece[]): readonly Piece[] {
  const { openings, outline } = area;
  const voids = [...(area.voids ?? []), ...(area.taken ?? [])];
  if (openings.length === 0 && !outline && voids.length === 0) return whole;
  const shadows = openings.map(tangentsTo);
  const [[left, bottom], [right, top]] = boundsOf(whole.flatMap(({ from, to }) => [from, to]));
  const rims = [...(outline ? [outline] : []), ...voids]
    .flatMap(sidesOf)
    .filter(
      ([a, b]) =>
        Math.max(a[0], b[0]) > left &&
        Math.min(a[0], b[0]) < right &&
        Math.max(a[1], b[1]) > bottom &&
        Math.min(a[1], b[1]) < top,
    );
  const rays = shadows.flat().map((angle): Segment => [
    [0, 0],
    [FAR * Math.cos(angle), FAR * Math.sin(angle)],
  ]);
  const cutters = [...rays, ...rims];
  const counts = ([x, y]: Point): boolean => {
    if (shadows.some(([from, to]) => (Math.atan2(y, x) - from + 4 * TURN) % TURN < to - from)) return false;
    // A hair inside, so that a face which is flush with the rim is on the slab.
    const point: Point = [x * (1 - 1e-6), y * (1 - 1e-6)];
    return (!outline || encloses(outline, point)) && !voids.some((hole) => encloses(hole, point));
  };
  if (cutters.length === 0) return whole.length > 0 && counts(between(whole[0].from, whole[0].to, 0.5)) ? whole : [];
  const counted: Piece[] = [];
  for (const { from, to, length } of whole) {
    const shares = [0, 1];
    for (const cutter of cutters) {
      const share = crossing([from, to], cutter);
      if (share !== undefined) shares.push(share);
    }
    shares.sort((a, b) => a - b);
    for (let at = 1; at < shares.length; at++) {
      const [start, end] = [shares[at - 1], shares[at]];
      if (end - start > 1e-9 && counts(between(from, to, (start + end) / 2)))
        counted.push({ from: between(from, to, start), to: between(from, to, end), length: length * (end - start) });
    }
  }
  return counted;
}

/** The perimeter that is open on just these sides. */
export function perimeterOpenOn(area: LoadedArea, away: number, corners: Corners, open: readonly Side[]): Perimeter {
  return keptFor(area, `${away} ${corners} ${open.join()}`, () => {
    const shape = ring(area, away, corners, open);
    const pieces = counting(area, shape.whole);
    const length = lengthOf(pieces);
    const lost = lengthOf(shape.whole) - length;
    return Object.assign({}, shape, { pieces, length, lost: lost < 1e-6 ? 0 : lost });
  });
}

/** The shortest at a distance from the face: closed, or run out to some of the free edges. */
export function controlPerimeter(area: LoadedArea, away: number, corners: Corners): Perimeter {
  const edged = SIDES.filter((side) => area.edges[side] !== undefined);
  let shortest: Perimeter | undefined;
  for (let choice = 0; choice < 2 ** edged.length; choice++) {
    const open = edged.filter((_, at) => choice & (1 << at));
    if (edged.some((side) => !open.includes(side) && area.edges[side]! <= away)) continue;
    // Open all round, it would be no perimeter at all: the slab must go on somewhere.
    if (open.length === 4 && shortest) continue;
    const next = perimeterOpenOn(area, away, corners, open);
    if (!shortest || next.length < shortest.length - 1e-6) shortest = next;
  }
  return shortest!;
}

/** Of a line of unit width. Each pair is for the coordinate x, then y, about the centroid. */
export interface PerimeterProperties {
  readonly centroid: Point;
  /** Its overall sizes, and the length of it that runs along each axis. */
  readonly sizes: Point;
  readonly along: Point;
  /** ∫|x| ds, ∫x² ds and ∫xy ds. */
  readonly plastic: Point;
  readonly second: Point;
  readonly product: number;
}

export const propertiesOfPerimeter = rememberedFor((pieces: readonly Piece[]): PerimeterProperties => {
  const total = lengthOf(pieces) || 1;
  const each = (of: (axis: 0 | 1) => number): Point => [of(0), of(1)];
  const centroid = each((axis) => {
    const mean = sum(pieces, ({ from, to, length }) => (length * (from[axis] + to[axis])) / 2) / total;
    return Math.abs(mean) < 1e-6 ? 0 : mean;
  });
  const ends = ({ from, to }: Piece, axis: 0 | 1): Point => [from[axis] - centroid[axis], to[axis] - centroid[axis]];
  const moment = (one: 0 | 1, other: 0 | 1): number =>
    sum(pieces, (piece) => {
      const [[a, b], [c, d]] = [ends(piece, one), ends(piece, other)];
      return (piece.length * (2 * a * c + a * d + b * c + 2 * b * d)) / 6;
    });
  const [least, most] = boundsOf(pieces.flatMap(({ from, to }) => [from, to]));
  const second = each((axis) => moment(axis, axis));
  const product = moment(0, 1);
  return {
    centroid,
    sizes: each((axis) => most[axis] - least[axis]),
    along: each((axis) => sum(pieces, ({ from, to, length }) => (to[axis] - from[axis]) ** 2 / length)),
    plastic: each((axis) =>
      sum(pieces, (piece) => {
        const [a, b] = ends(piece, axis);
        return (piece.length * (a * b >= 0 ? Math.abs(a + b) : (a * a + b * b) / Math.abs(a - b))) / 2;
      }),
    ),
    second,
    product: Math.abs(product) < 1e-9 * (second[0] + second[1]) ? 0 : product,
  };
});

/** So many points, evenly spaced along the pieces. */
export function pointsAlong(pieces: readonly Piece[], count: number): Point[] {
  const step = lengthOf(pieces) / count;
  const points: Point[] = [];
  let next = step / 2;
  for (const { from, to, length } of pieces) {
    for (; next < length && points.length < count; next += step) points.push(between(from, to, next / length));
    next -= length;
  }
  return points;
}
