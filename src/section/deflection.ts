/** Deflection from curvature, by a unit load and Simpson's rule. Sagging and downward are positive. */
import { zeros } from "../calc/numbers.js";

export interface Deflection {
  /** Where it is greatest. */
  readonly at: number;
  readonly value: number;
  /** Per station: the unit load's moment, and the length that the station stands for. */
  readonly unitMoments: readonly number[];
  readonly weights: readonly number[];
}

const unitMoment = (at: number, point: number, length: number, free: boolean): number =>
  free ? -Math.abs(point - at) : (Math.min(point, at) * (length - Math.max(point, at))) / length;

/** `x` is an odd number of even stations. A span deflects from its chord, and a cantilever from its root's tangent. */
export function deflectionFrom(
  x: readonly number[],
  curvatures: readonly number[],
  freeEnd: 0 | 1 | undefined,
): Deflection {
  const last = x.length - 1;
  const length = x[last];
  const free = freeEnd !== undefined;
  const [weights, unitMoments] = [zeros(x.length), zeros(x.length)];
  for (let index = 0; index <= last; index++)
    weights[index] = (x[1] / 3) * (index === 0 || index === last ? 1 : index % 2 === 1 ? 4 : 2);
  let at = NaN;
  let value = NaN;
  // Simpson's rule needs the kink under the load to lie between two of its panels.
  for (let load = (freeEnd ?? 0) * last; load <= last; load += free ? x.length : 2) {
    let total = 0;
    for (let index = 0; index <= last; index++)
      total += weights[index] * unitMoment(x[load], x[index], length, free) * curvatures[index];
    if (Math.abs(total) <= Math.abs(value)) continue;
    at = x[load];
    value = total;
  }
  for (let index = 0; index <= last; index++) unitMoments[index] = unitMoment(at, x[index], length, free);
  return { at, value, unitMoments, weights };
}
