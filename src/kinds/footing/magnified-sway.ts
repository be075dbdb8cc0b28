/** Under a code that magnifies sway by storey, the reactions grow with the columns' and the beams' moments. */
import type { SupportSet } from "../../analysis/envelopes/support-sets.js";
import { sum } from "../../calc/numbers.js";
import { LEAST_LACKING, type Storeys } from "../column/storeys/storeys.js";

/** The weight of a leaning frame adds to its moments and its vertical reactions, and not to its shear. */
export function withMagnifiedReactions(storeys: Storeys, nodes: readonly number[], set: SupportSet): SupportSet {
  const share = storeys.lacking(storeys.cuts, set.combination);
  if (share < LEAST_LACKING) return set;
  const sway = storeys.sway.under(set.weights)();
  const whole = set.whole.map((value, row) => {
    if (row % 6 < 2) return value;
    const at = 6 * nodes[Math.floor(row / 6)] + (row % 6);
    return value + share * sum(sway, ([by, { reactions }]) => by * reactions[at]);
  });
  return { ...set, whole };
}
