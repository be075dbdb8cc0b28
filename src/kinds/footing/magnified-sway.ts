/** Under a code that magnifies sway by storey, the reactions grow with the columns' and the beams' moments. */
import { governingAtSupports, type SupportSet } from "../../analysis/envelopes/support-sets.js";
import { sum } from "../../calc/numbers.js";
import { LEAST_LACKING, type Storeys } from "../column/storeys/storeys.js";

/** The weight of a leaning frame adds to its moments and its vertical reactions, and not to its shear. */
function magnified(storeys: Storeys, nodes: readonly number[], set: SupportSet): SupportSet {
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

/** Each combination has its own magnifier, so those that govern are chosen only once all are magnified. */
export function magnifiedSupportSets(storeys: Storeys, nodes: readonly number[]): SupportSet[] {
  const { frame, supportSets } = storeys.analysis;
  const permanent = frame.loadCases.findIndex(({ type, earth }) => type === "permanent" && !earth);
  const all = supportSets!("uls", nodes, true)
    .map((set) => magnified(storeys, nodes, set))
    .map((set) => ({ set, total: set.whole }));
  const weightOf = ({ set }: (typeof all)[number]): number => set.combination.factors[permanent];
  return governingAtSupports(all, weightOf, frame.plane, nodes.length).map(({ set }) => set);
}
