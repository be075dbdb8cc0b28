/** The part of a bar that lies within a box. */
import { minus, plus, scaled } from "../analysis/axes.js";
import type { Vector } from "../analysis/frame.js";
import type { Point } from "../calc/pictures.js";
import type { Rod } from "./rods.js";

/** The least and the greatest corner of a box. */
export type Bounds = readonly [Vector, Vector];

/** All that lies between two places along x. */
export const slice = (from: number, to: number): Bounds => [
  [from, -1e9, -1e9],
  [to, 1e9, 1e9],
];

/** The shares of the way from one point to the next at which it enters the box and leaves it. */
function crossing(from: Vector, to: Vector, [least, most]: Bounds): { enters: number; leaves: number } {
  let enters = 0;
  let leaves = 1;
  for (let axis = 0; axis < 3; axis++) {
    const along = to[axis] - from[axis];
    const low = least[axis] - from[axis];
    const high = most[axis] - from[axis];
    if (Math.abs(along) < 1e-9) leaves = low > 0 || high < 0 ? -1 : leaves;
    else {
      enters = Math.max(enters, Math.min(low / along, high / along));
      leaves = Math.min(leaves, Math.max(low / along, high / along));
    }
  }
  return { enters, leaves };
}

const partWay = (from: Vector, to: Vector, share: number): Vector => plus(from, scaled(minus(to, from), share));

export function clipped(path: readonly Vector[], bounds: Bounds): Vector[][] {
  const lengths: Vector[][] = [];
  let open = false;
  path.slice(1).forEach((to, at) => {
    const { enters, leaves } = crossing(path[at], to, bounds);
    if (enters < leaves) {
      if (!open || enters > 0) lengths.push([partWay(path[at], to, enters)]);
      lengths.at(-1)!.push(partWay(path[at], to, leaves));
    }
    open = enters < leaves && leaves === 1;
  });
  return lengths;
}

/** The part of a convex outline within the least x and y, and the greatest. */
export function clippedOutline(outline: readonly Point[], box: readonly [number, number, number, number]): Point[] {
  return box.reduce<Point[]>(
    (points, limit, side) =>
      points.flatMap((to, at): Point[] => {
        const from = points.at(at - 1)!;
        const [before, after] = [from, to].map((point) => (side < 2 ? 1 : -1) * (point[side % 2] - limit));
        const share = before / (before - after);
        const cut: Point = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
        return [...(before * after < 0 ? [cut] : []), ...(after >= 0 ? [to] : [])];
      }),
    [...outline],
  );
}

export function rodsWithin(rods: readonly Rod[], bounds: Bounds): Rod[] {
  const within: Rod[] = [];
  for (const rod of rods) {
    const { from, to, diameter } = rod;
    const { enters, leaves } = crossing(from, to, bounds);
    if (enters === 0 && leaves === 1) within.push(rod);
    else if (enters < leaves) within.push({ from: partWay(from, to, enters), to: partWay(from, to, leaves), diameter });
  }
  return within;
}
