/** Bars as straight lengths of round rod, to find where they would run through each other. */
import { dot, minus, norm, plus, scaled } from "../analysis/axes.js";
import type { Vector } from "../analysis/frame.js";
import { clamp } from "../calc/numbers.js";
import type { BendRules } from "../rules/bends.js";
import { pathsOf, type Cage, type Loop, type Placement } from "./cage.js";
import { bentPath } from "./centre-line.js";
import type { Piece } from "./pieces.js";
import { inStructure } from "./solids.js";

export interface Rod {
  readonly from: Vector;
  readonly to: Vector;
  readonly diameter: number;
}

/** In millimetres: bars may touch, and their ribs and rounded dimensions are no clash. */
export const TOUCHING = 1;

export const rodsAlong = (path: readonly Vector[], diameter: number): Rod[] =>
  path.slice(1).map((to, at) => ({ from: path[at], to, diameter }));

/** A rod's ends are round and a bar's are flat, so its first and last rods stop short by their radius. */
export function rodsOfBar(piece: Piece, path: readonly Vector[], bends: BendRules): Rod[] {
  const { diameter } = piece.size;
  const bent = bentPath(piece, path, bends);
  const shortened = (end: Vector, next: Vector): Vector =>
    plus(end, scaled(minus(next, end), Math.min(0.5, diameter / 2 / norm(minus(next, end)))));
  return rodsAlong(
    [shortened(bent[0], bent[1]), ...bent.slice(1, -1), shortened(bent.at(-1)!, bent.at(-2)!)],
    diameter,
  );
}

export const barRods = ({ bars }: Pick<Cage, "bars">, bends: BendRules): Rod[] =>
  bars.flatMap((set) => pathsOf(set).flatMap((path) => rodsOfBar(set.piece, path, bends)));

/** A link's corners are taken as square, and `withHooksClear` finds room for its hooks. */
export const loopRods = ({ piece, path }: Loop, x: number): Rod[] =>
  rodsAlong(
    path.map(([y, z]) => [x, y, z]),
    piece.size.diameter,
  );

export const placedRod = (placement: Placement, { from, to, diameter }: Rod): Rod => ({
  from: inStructure(placement, from),
  to: inStructure(placement, to),
  diameter,
});

export function inAxes({ origin, x, y, z }: Placement, point: Vector): Vector {
  const from = minus(point, origin);
  return [dot(from, x), dot(from, y), dot(from, z)];
}

export const rodIn = (placement: Placement, { from, to, diameter }: Rod): Rod => ({
  from: inAxes(placement, from),
  to: inAxes(placement, to),
  diameter,
});

export const leastOf = ({ from, to }: Rod, axis: number): number => Math.min(from[axis], to[axis]);
export const mostOf = ({ from, to }: Rod, axis: number): number => Math.max(from[axis], to[axis]);

/** How near their centre lines may come. */
export const reachOf = (a: Rod, b: Rod): number => (a.diameter + b.diameter) / 2 - TOUCHING;

/** Between their centre lines, with the first moved `across` in y. Seen along the axis `flat`, if that is given. */
export function distanceBetween(a: Rod, b: Rod, across = 0, flat = -1): number {
  let uu = 0;
  let uv = 0;
  let vv = 0;
  let uw = 0;
  let vw = 0;
  let ww = 0;
  for (let axis = 0; axis < 3; axis++) {
    if (axis === flat) continue;
    const u = a.to[axis] - a.from[axis];
    const v = b.to[axis] - b.from[axis];
    const w = a.from[axis] + (axis === 1 ? across : 0) - b.from[axis];
    uu += u * u;
    uv += u * v;
    vv += v * v;
    uw += u * w;
    vw += v * w;
    ww += w * w;
  }
  const skew = uu * vv - uv * uv;
  const first = skew > 1e-9 * uu * vv ? clamp((uv * vw - vv * uw) / skew, 0, 1) : 0;
  const t = vv > 1e-9 ? clamp((uv * first + vw) / vv, 0, 1) : 0;
  const s = uu > 1e-9 ? clamp((uv * t - uw) / uu, 0, 1) : 0;
  return Math.sqrt(Math.max(0, ww + s * s * uu + t * t * vv + 2 * (s * uw - t * vw - s * t * uv)));
}

/** Whether their boxes come within reach along an axis. */
export const nearAlong = (a: Rod, b: Rod, axis: number): boolean =>
  leastOf(a, axis) - mostOf(b, axis) < reachOf(a, b) && leastOf(b, axis) - mostOf(a, axis) < reachOf(a, b);

export const rodKey = ({ from, to, diameter }: Rod): string =>
  `${Math.round(from[0])} ${Math.round(from[1])} ${Math.round(from[2])} ${Math.round(to[0])} ${Math.round(to[1])} ${Math.round(to[2])} ${Math.round(diameter)}`;

const samePoint = (a: Vector, b: Vector): boolean =>
  Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]) < 1e-6;

/** But for rounding, and in the same order. */
export const sameRods = (some: readonly Rod[], others: readonly Rod[]): boolean =>
  some.length === others.length &&
  some.every(
    ({ from, to, diameter }, at) =>
      diameter === others[at].diameter && samePoint(from, others[at].from) && samePoint(to, others[at].to),
  );
