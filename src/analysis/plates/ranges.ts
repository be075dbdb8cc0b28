/** The envelope of a field over a slab's combinations and patterns. */
import { cached, rememberedFor } from "../../calc/memo.js";
import type { Combination, CombinationKind } from "../frame.js";
import { graphOf } from "./combination-graph.js";
import type { Actions } from "./slab.js";

const graphsOf = rememberedFor((combinations: readonly Combination[]) =>
  cached((kind: CombinationKind) => graphOf(combinations.filter((one) => one.kind === kind))),
);

/** So many nodes are worked at a time, which keeps the sums at every junction in the processor's cache. */
const BLOCK = 256;

/** A field's greatest and least values under each load case, with its patterned parts on or off. */
export class Ranges {
  private readonly slab: Actions;
  private readonly highs: Float64Array[];
  private readonly lows: Float64Array[];

  /** Under each part, the field is `first + sign * second`. */
  constructor(slab: Actions, count: number, first: readonly Float64Array[], second = first, sign = 0) {
    this.slab = slab;
    this.highs = slab.loadCases.map(() => new Float64Array(count));
    this.lows = slab.loadCases.map(() => new Float64Array(count));
    first.forEach((own, part) => {
      const { loadCase, patterned } = slab.parts()[part];
      addPart(this.highs[loadCase], this.lows[loadCase], own, second[part], sign, patterned);
    });
  }

  /** Raises `into`, which is nowhere below 0, to the greatest of the field, or with a `sign` of −1 of its opposite. */
  raise(into: Float64Array, kind: CombinationKind, sign: 1 | -1): Float64Array {
    const junctions = graphsOf(this.slab.combinations)(kind);
    // From each junction on: the greatest sum at each node of the block.
    const sums = new Float64Array(junctions.length * BLOCK);
    for (let first = 0; first < into.length; first += BLOCK) {
      const count = Math.min(BLOCK, into.length - first);
      sums.fill(-Infinity, BLOCK);
      for (let at = 1; at < junctions.length; at++)
        for (const { term, to } of junctions[at]) {
          const factor = term ? sign * term.factor : 0;
          const values = (factor > 0 ? this.highs : this.lows)[term?.loadCase ?? 0];
          takeStep(sums, at * BLOCK, to * BLOCK, values, first, count, factor, term?.optional ? 0 : -Infinity);
        }
      const start = sums.length - BLOCK;
      for (let node = 0; node < count; node++)
        if (sums[start + node] > into[first + node]) into[first + node] = sums[start + node];
    }
    return into;
  }
}

function addPart(
  high: Float64Array,
  low: Float64Array,
  first: Float64Array,
  second: Float64Array,
  sign: number,
  patterned: boolean,
): void {
  for (let node = 0; node < high.length; node++) {
    const value = first[node] + sign * second[node];
    // The value if it is positive, with no test of a sign that the processor cannot foresee.
    const positive = 0.5 * (value + Math.abs(value));
    high[node] += patterned ? positive : value;
    low[node] += patterned ? value - positive : value;
  }
}

function takeStep(
  sums: Float64Array,
  from: number,
  to: number,
  values: Float64Array,
  first: number,
  count: number,
  factor: number,
  least: number,
): void {
  for (let node = 0; node < count; node++) {
    const value = factor * values[first + node];
    const total = sums[to + node] + (value > least ? value : least);
    if (total > sums[from + node]) sums[from + node] = total;
  }
}
