/**
 * Combinations as the paths through a graph, whose steps are factored load cases. Those that begin or end alike share
 * steps, so the greatest of hundreds takes little more work than a few.
 */
import { groupBy } from "../../calc/lists.js";
import type { Combination } from "../frame.js";

interface Term {
  readonly loadCase: number;
  readonly factor: number;
  /** Whether it is left out where it helps. */
  readonly optional: boolean;
}

/** With no term, the path may end here. */
export interface Step {
  readonly term: Term | undefined;
  /** The junction that it leads to. Junction 0 is the end. */
  readonly to: number;
}

/** The steps that leave each junction, which lead only to earlier junctions. Every path starts at the last. */
export function graphOf(combinations: readonly Combination[]): Step[][] {
  const junctions: Step[][] = [[]];
  const known = new Map<string, number>();
  const junctionOf = (rests: readonly (readonly Term[])[]): number => {
    if (rests.every((rest) => rest.length === 0)) return 0;
    const steps = groupBy(rests, ([first]) => JSON.stringify(first)).map((alike) => ({
      term: alike[0].at(0),
      to: junctionOf(alike.map((rest) => rest.slice(1))),
    }));
    const key = String(steps.map((step) => JSON.stringify(step)).sort());
    if (!known.has(key)) known.set(key, junctions.push(steps) - 1);
    return known.get(key)!;
  };
  junctionOf(
    combinations.map(({ factors, optional = [] }) =>
      factors.flatMap((factor, loadCase) =>
        factor === 0 ? [] : { loadCase, factor, optional: optional.includes(loadCase) },
      ),
    ),
  );
  return junctions;
}
