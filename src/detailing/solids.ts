/** Concrete, as the general arrangement and the view in three dimensions show it. */
import { plus } from "../analysis/axes.js";
import type { Vector } from "../analysis/frame.js";
import type { Point } from "../calc/pictures.js";
import type { Placement, Prism } from "./cage.js";

/** A flat face, swept along `through`. */
export interface Solid {
  readonly face: readonly Vector[];
  readonly holes?: readonly (readonly Vector[])[];
  readonly through: Vector;
}

/** A slab, a footing or a wall: an outline in x and y, between two heights. */
export function uprightSolid(
  outline: readonly Point[],
  bottom: number,
  top: number,
  holes: readonly (readonly Point[])[] = [],
): Solid {
  const raised = (points: readonly Point[]): Vector[] => points.map(([x, y]) => [x, y, bottom]);
  return { face: raised(outline), holes: holes.map(raised), through: [0, 0, top - bottom] };
}

/** Its side, as x and z, from the foot of its start. */
export function sideOf({ from, to, outline, skews = [0, 0] }: Prism): Point[] {
  const [low, high] = [Math.min, Math.max].map((pick) => pick(...outline.map(([, z]) => z)));
  return [
    [from + skews[0] * (high - low), low],
    [to + skews[1] * (high - low), low],
    [to, high],
    [from, high],
  ];
}

/** One with a skew end is taken as rectangular. */
export function prismSolid(prism: Prism): Solid {
  const { from, to, outline, skews } = prism;
  if (!skews) return { face: outline.map(([y, z]) => [from, y, z]), through: [to - from, 0, 0] };
  const [left, right] = [Math.min, Math.max].map((pick) => pick(...outline.map(([y]) => y)));
  return { face: sideOf(prism).map(([x, z]) => [x, right, z]), through: [0, left - right, 0] };
}

/** Axes parallel to the structure's own. */
export const placedAt = (origin: Vector): Placement => ({ origin, x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] });

export function inStructure({ origin, x, y, z }: Placement, point: Vector): Vector {
  const a = point[0];
  const b = point[1];
  const c = point[2];
  return [
    origin[0] + (x[0] * a + y[0] * b + z[0] * c),
    origin[1] + (x[1] * a + y[1] * b + z[1] * c),
    origin[2] + (x[2] * a + y[2] * b + z[2] * c),
  ];
}

export const placedSolid = (placement: Placement, { face, holes = [], through }: Solid): Solid => ({
  face: face.map((point) => inStructure(placement, point)),
  holes: holes.map((hole) => hole.map((point) => inStructure(placement, point))),
  through: inStructure({ ...placement, origin: [0, 0, 0] }, through),
});

export const cornersOf = ({ face, through }: Solid): Vector[] => [
  ...face,
  ...face.map((point) => plus(point, through)),
];
