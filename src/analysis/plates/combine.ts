/** Sums and envelopes of a slab's responses. */
import { greatest as greatestOf, zeros } from "../../calc/numbers.js";
import type { Combination } from "../frame.js";
import { direction, type Point } from "../plan/polygon.js";
import { read, type Gauge } from "../plan/sampling.js";
import type { SlabPart, SlabResponse } from "./slab.js";

export function sumOfResponses(responses: readonly SlabResponse[], factors: ArrayLike<number>): SlabResponse {
  const total = (key: keyof SlabResponse): Float64Array => {
    const sum = new Float64Array(responses[0][key].length);
    responses.forEach(({ [key]: values }, index) => {
      const factor = factors[index];
      if (factor !== 0) for (let at = 0; at < sum.length; at++) sum[at] += factor * values[at];
    });
    return sum;
  };
  return {
    uz: total("uz"),
    mx: total("mx"),
    my: total("my"),
    mxy: total("mxy"),
    vx: total("vx"),
    vy: total("vy"),
    pointReactions: total("pointReactions"),
    throughBeams: total("throughBeams"),
    lineReactions: total("lineReactions"),
  };
}

/** The moment across a line, read with a gauge along it; positive in sagging. */
export function momentAcross(gauge: Gauge, from: Point, to: Point, { mx, my, mxy }: SlabResponse): number {
  const [dx, dy] = direction(from, to);
  return dy * dy * read(gauge, mx) + dx * dx * read(gauge, my) - 2 * dx * dy * read(gauge, mxy);
}

type Part = Pick<SlabPart, "loadCase" | "patterned">;

/** Loads that act together. */
export interface Arrangement {
  readonly value: number;
  readonly combination: Combination;
  /** One for each part. */
  readonly factors: readonly number[];
}

/** What a combination's load case adds, with each patterned part on or off. `sums` are those of `sumsByCase`. */
function effectOf({ factors, optional }: Combination, loadCase: number, sums: readonly number[]): number {
  const factor = factors[loadCase];
  const whole = factor * (sums[3 * loadCase] + sums[3 * loadCase + (factor > 0 ? 1 : 2)]);
  return whole < 0 && optional?.includes(loadCase) ? 0 : whole;
}

/** Three for each case: of its steady parts, and of its patterned ones that are positive and negative. */
function sumsByCase(parts: readonly Part[], cases: number, values: ArrayLike<number>): number[] {
  const sums = zeros(3 * cases);
  for (let part = 0; part < parts.length; part++) {
    const { loadCase, patterned } = parts[part];
    sums[3 * loadCase + (patterned ? (values[part] > 0 ? 1 : 2) : 0)] += values[part];
  }
  return sums;
}

function totalOf(combination: Combination, sums: readonly number[]): number {
  let total = 0;
  for (let loadCase = 0; loadCase < combination.factors.length; loadCase++)
    if (combination.factors[loadCase] !== 0) total += effectOf(combination, loadCase, sums);
  return total;
}

/** The greatest of a result, given its value under each part. There must be a combination. */
export function greatestValue(
  parts: readonly Part[],
  combinations: readonly Combination[],
  values: ArrayLike<number>,
): number {
  const sums = sumsByCase(parts, combinations[0].factors.length, values);
  return combinations.reduce((most, combination) => Math.max(most, totalOf(combination, sums)), -Infinity);
}

/** The arrangement that gives it. */
export function greatest(
  parts: readonly Part[],
  combinations: readonly Combination[],
  values: ArrayLike<number>,
): Arrangement {
  const sums = sumsByCase(parts, combinations[0].factors.length, values);
  const combination = greatestOf(combinations, (one) => totalOf(one, sums));
  const factors = parts.map(({ loadCase, patterned }, part) => {
    const factor = combination.factors[loadCase];
    const leftOut = combination.optional?.includes(loadCase) && effectOf(combination, loadCase, sums) === 0;
    return leftOut || (patterned && factor * values[part] <= 0) ? 0 : factor;
  });
  return { value: totalOf(combination, sums), combination, factors };
}

export function least(
  parts: readonly Part[],
  combinations: readonly Combination[],
  values: ArrayLike<number>,
): Arrangement {
  const found = greatest(
    parts,
    combinations,
    Array.from(values, (value) => -value),
  );
  return { ...found, value: 0 - found.value };
}
