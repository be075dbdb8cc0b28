/** Combinations as an engineer names them: by their factors. */
import { formatNumber } from "../../calc/format.js";
import type { ForceSet, LoadedSpans } from "../envelopes/force-sets.js";
import type { Combination, LoadCase } from "../frame.js";

const MOST_SPANS_NAMED = 4;

/** A name that reads from the right would otherwise carry its neighbours' factors along. */
export const isolated = (name: string): string =>
  /[\u0590-\u08ff\ufb1d-\ufefc]/.test(name) ? `\u2068${name}\u2069` : name;

/** Where a case acts, if that is not everywhere. */
export function placeOf(spans: LoadedSpans | undefined): string {
  if (!spans) return "";
  const { on, off } = spans;
  if (spans.inOneSense) return ` ${on.join()}`;
  const listed = (names: readonly string[]): string => names.map(isolated).join(", ");
  if (on.length <= MOST_SPANS_NAMED) return ` on ${listed(on)}`;
  return off.length <= MOST_SPANS_NAMED
    ? ` on all but ${listed(off)}`
    : ` on ${on.length} of ${on.length + off.length} ${spans.panels ? "panels" : "spans"}`;
}

export const axisOfLean = ({ leansAlong, nodeLoads }: LoadCase): string =>
  "XYUV"[leansAlong ?? Number(nodeLoads[0].forces[0] === 0)];

/** "1.35 G + 1.5 Q on B1, B3 + 0.9 W, leaning +X". One that the project file wrote keeps its name in front. */
export function titleOfCombination(
  loadCases: readonly LoadCase[],
  { name, factors, clause }: Combination,
  patterns: readonly LoadedSpans[] = [],
): string {
  let [text, lean] = ["", ""];
  loadCases.forEach(({ name, leaning }, index) => {
    const [factor, spans] = [factors[index], patterns.find(({ loadCase }) => loadCase === name)];
    if (factor === 0 || spans?.on.length === 0) return;
    const size = Math.abs(factor) === 1 ? "" : `${formatNumber(Math.abs(factor), 4)}\u00a0`;
    if (leaning === undefined) text += ` ${factor < 0 ? "−" : "+"} ${size}${isolated(name)}${placeOf(spans)}`;
    else lean ||= `, leaning ${factor < 0 ? "−" : "+"}${axisOfLean(loadCases[index])}`;
  });
  const sum = text.replace(/^ \+ |^ /, "") || "No load";
  return `${clause === undefined ? `${isolated(name)}: ` : ""}${sum}${lean}`;
}

export const titleOf = (set: ForceSet): string =>
  titleOfCombination(set.frame.loadCases, set.combination, set.loadedSpans());
