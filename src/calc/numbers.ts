/** Small helpers on lists of numbers. */

export function sum<Item>(items: readonly Item[], of: (item: Item) => number): number {
  let total = 0;
  for (let index = 0; index < items.length; index++) total += of(items[index]);
  return total;
}

export function sumOfProducts(a: ArrayLike<number>, b: ArrayLike<number>, from = 0, to = a.length): number {
  let total = 0;
  for (let index = from; index < to; index++) total += a[index] * b[index];
  return total;
}

const madeZeros = (count: number): number[] => Array.from({ length: count }, () => 0.5).fill(0);
const ZEROS = madeZeros(1024);

/** A copy of a list that already holds fractions: one that is filled with 0 would be copied again at its first. */
export const zeros = (count: number): number[] => (count <= ZEROS.length ? ZEROS.slice(0, count) : madeZeros(count));

/** The first item with the greatest measure. The list must not be empty. */
export function greatest<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  let best = items[0];
  let most = -Infinity;
  for (let index = 0; index < items.length; index++) {
    const value = measure(items[index]);
    if (!(value > most)) continue;
    best = items[index];
    most = value;
  }
  return best;
}

/** `count` evenly spaced numbers, both ends included. */
export function spread(from: number, to: number, count: number): number[] {
  if (count === 1) return [(from + to) / 2];
  const points: number[] = [];
  for (let index = 0; index < count; index++)
    points.push(index === count - 1 ? to : from + ((to - from) * index) / (count - 1));
  return points;
}

/** Straight lines between a table's entries, whose heads rise; level beyond its ends. */
export function interpolated(at: number, heads: readonly number[], row: readonly number[]): number {
  const next = heads.findIndex((head) => head >= at);
  if (next <= 0) return row.at(next)!;
  return row[next - 1] + ((row[next] - row[next - 1]) * (at - heads[next - 1])) / (heads[next] - heads[next - 1]);
}

/** The length that two stretches share; negative where they stand apart. */
export const overlapOf = (a: readonly [number, number], b: readonly [number, number]): number =>
  Math.min(a[1], b[1]) - Math.max(a[0], b[0]);

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
export const roundUp = (value: number, step: number): number => Math.ceil(value / step - 1e-9) * step;
export const roundDown = (value: number, step: number): number => Math.floor(value / step + 1e-9) * step;

/** A sine or cosine of a right angle is exactly 0, so that what is level stays level. */
export const exactZero = (value: number): number => (Math.abs(value) < 1e-14 ? 0 : value);
