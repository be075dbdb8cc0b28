/** The concrete of placed cages, seen square on. */
import { cross, dot, norm } from "../../analysis/axes.js";
import type { Vector } from "../../analysis/frame.js";
import { convexHull } from "../../analysis/plan/polygon.js";
import { rememberedFor } from "../../calc/memo.js";
import type { Point } from "../../calc/pictures.js";
import type { Cage } from "../../detailing/cage.js";
import { cornersOf, placedSolid, type Solid } from "../../detailing/solids.js";

/** The directions that run to the right and up the paper. */
export type Outlook = readonly [right: Vector, up: Vector];

export const PLAN: Outlook = [
  [1, 0, 0],
  [0, 1, 0],
];
export const ALONG_X: Outlook = [
  [1, 0, 0],
  [0, 0, 1],
];
export const ALONG_Y: Outlook = [
  [0, 1, 0],
  [0, 0, 1],
];

export const project = ([right, up]: Outlook, point: Vector): Point => [dot(right, point), dot(up, point)];

/** Its outline, and then its holes where it is seen along them. */
export function outlinesOf(solid: Solid, outlook: Outlook): Point[][] {
  const seen = (points: readonly Vector[]): Point[] => points.map((point) => project(outlook, point));
  const endOn = norm(cross(solid.through, cross(...outlook))) < 1e-6 * norm(solid.through);
  return endOn ? [solid.face, ...(solid.holes ?? [])].map(seen) : [convexHull(seen(cornersOf(solid)))];
}

export interface Placed {
  readonly cage: Cage;
  readonly solid: Solid;
  /** Its member's name, where it has one to itself. */
  readonly name: string | undefined;
  /** Its least and greatest X, Y and Z. */
  readonly ranges: readonly (readonly [number, number])[];
}

export const placedOf = rememberedFor((cage: Cage): Placed[] => {
  const { placement, solids, members } = cage;
  if (!placement) return [];
  return solids.map((own, at) => {
    const solid = placedSolid(placement, own);
    const corners = cornersOf(solid);
    const ranges = [0, 1, 2].map((axis) => {
      const values = corners.map((corner) => corner[axis]);
      return [Math.min(...values), Math.max(...values)] as const;
    });
    return { cage, solid, ranges, name: solids.length === members.length || at === 0 ? members[at] : undefined };
  });
});
