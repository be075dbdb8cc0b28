/** Whether a cage carries the few loads that the search for a column's bars tries. */
import { rememberedFor } from "../../../calc/memo.js";
import { linkSizes } from "../../../design/links.js";
import type { ColumnLoad } from "../../../model/column.js";
import { targetOf } from "../../../model/settings.js";
import type { Column } from "../../../rules/column.js";
import type { Links } from "../../../section/bars.js";
import type { Cage } from "../../../section/column-section.js";
import type { ColumnInput } from "../input.js";
import { checkBending } from "../verify/bending.js";
import { trialLinks } from "./choose-links.js";
import { columnWith } from "./place.js";
import { within } from "./target.js";

/** Whatever ruled out the last cage is the likeliest to rule out the next, so it moves to the front. */
export function allMeet<Item>(items: Item[], meets: (item: Item) => boolean): boolean {
  const failing = items.findIndex((item) => !meets(item));
  if (failing > 0) items.unshift(...items.splice(failing, 1));
  return failing < 0;
}

/** Where the loads that are tried first come this near the target, the other critical loads are tried too. */
const NEAR = 0.85;

export function carries({ rules, critical, tried, settings }: ColumnInput, column: Column): boolean {
  const target = targetOf(settings);
  let most = 0;
  const meets = (load: ColumnLoad): boolean =>
    within(target, (sheet) => {
      checkBending(sheet, rules, column, load);
      most = Math.max(most, sheet.found.utilisation);
    });
  if (!allMeet(tried, meets)) return false;
  const missed = most < NEAR * target ? undefined : critical.find((load) => !tried.includes(load) && !meets(load));
  if (missed) tried.unshift(missed);
  return !missed;
}

export const smallestLinks = (input: ColumnInput): Links | undefined =>
  trialLinks(input, linkSizes(input.context, input.settings)[0]);

/** For each cage that was tried: how many loads it carried, or −1 if it failed. */
const trialsOf = rememberedFor<ColumnInput, Map<Cage, number>>(() => new Map());

/** With the smallest links. A column meets the same cages alone, in its line and in its group, and its loads only grow. */
export function mayCarry(input: ColumnInput, cage: Cage): boolean {
  const trials = trialsOf(input);
  if (trials.get(cage) !== -1 && trials.get(cage) !== input.tried.length)
    trials.set(cage, carries(input, columnWith(input, cage, smallestLinks(input))) ? input.tried.length : -1);
  return trials.get(cage) !== -1;
}
