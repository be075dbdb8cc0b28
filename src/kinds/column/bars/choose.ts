/** Chooses one cage and its links for like columns, by running the checks that will then verify them. */
import { greatest } from "../../../calc/numbers.js";
import { passes } from "../../../calc/sheet.js";
import type { Column } from "../../../rules/column.js";
import type { Cage } from "../../../section/column-section.js";
import { linkSizes } from "../../../design/links.js";
import type { ColumnInput } from "../input.js";
import { areaOf, cagesFor, givenSteel } from "./cages.js";
import { allMeet, carries, mayCarry, smallestLinks } from "./carries.js";
import { carriesShear, reinforce, trialLinks, type Reinforced } from "./choose-links.js";
import { columnWith } from "./place.js";
import { excessUnder } from "../verify/reserve.js";
import { targetOf } from "../../../model/settings.js";
import { checkCover, checkRoom } from "../verify/placing.js";
import { within } from "./target.js";
import { staysDuctile } from "../ductile/ductile-column.js";

const twisted = ({ rules, tried }: ColumnInput, column: Column): boolean =>
  tried.some((load) => load.T !== 0 && rules.torsionSteel(column, load) > 0);

const detailed = (input: ColumnInput, column: Column): boolean =>
  passes((sheet) => {
    input.rules.checkDetailing(sheet, column, input.critical);
    checkRoom(sheet, input, column);
  });

const covered = (input: ColumnInput, column: Column): boolean => passes((sheet) => checkCover(sheet, input, column));

const inService = ({ rules, service, critical, settings }: ColumnInput, column: Column): boolean =>
  !service || within(targetOf(settings), (sheet) => rules.checkService?.(sheet, column, service, critical));

function inFire({ context, settings, loads, fireLoads }: ColumnInput, column: Column): boolean {
  const fire = settings.fire && context.code.fire?.(settings);
  const given = { fire: fireLoads, ultimate: loads };
  return !fire || within(targetOf(settings), (sheet) => fire.checkColumn(sheet, column, given));
}

/** What is asked of a cage, most important first. */
const DEMANDS = [
  carries,
  detailed,
  carriesShear,
  staysDuctile,
  inService,
  inFire,
  covered,
  ({ rules, settings }: ColumnInput, column: Column) => settings.splices === "couplers" || rules.lapsFit(column),
];

function withinLimits(inputs: readonly ColumnInput[], cages: readonly Cage[]): readonly Cage[] {
  const limits = inputs.map((input) => input.rules.steelLimits(columnWith(input, 1, undefined), input.critical));
  const least = limits.reduce((area, limit) => Math.max(area, limit.least), 0);
  const light = cages.filter((cage) => areaOf(cage) <= limits[0].most);
  const allowed = light.filter((cage) => areaOf(cage) >= least);
  return allowed.length > 0 ? allowed : light.length > 0 ? [greatest(light, areaOf)] : [cages[0]];
}

/** Where no cage passes: the heaviest; or, if what fails is a rule that no bars can mend, the cheapest that is strong enough. */
function nearest(inputs: readonly ColumnInput[], allowed: readonly Cage[]): Cage {
  const [first] = inputs;
  const links = trialLinks(first, linkSizes(first.context, first.settings).at(-1));
  const buildable = (cage: Cage): boolean => detailed(first, reinforce([first], cage).columns[0]);
  const strong = (cage: Cage): boolean =>
    inputs.every((input) => {
      const column = columnWith(input, cage, links);
      return [...input.tried, ...input.critical].every((load) => excessUnder(input.rules, column, load) <= 0);
    });
  const heaviestFirst = allowed.toSorted((a, b) => areaOf(b) - areaOf(a));
  const heaviest = heaviestFirst.find(buildable) ?? heaviestFirst[0];
  return (strong(heaviest) ? allowed.find((cage) => strong(cage) && buildable(cage)) : undefined) ?? heaviest;
}

const TARGET_STEP = 0.1;

const withEasierTarget = (input: ColumnInput): ColumnInput => ({
  ...input,
  settings: { ...input.settings, target_utilisation: Math.min(1, targetOf(input.settings) + TARGET_STEP) },
});

/** The cheapest cage that is enough for every demand; or else the one that gets furthest through them. */
export function chooseReinforcement(
  inputs: readonly ColumnInput[],
  cages?: readonly Cage[],
): Reinforced & { enough?: true } {
  const [first] = inputs;
  const given = givenSteel(first);
  if (given !== undefined) return reinforce(inputs, given);

  const allowed = withinLimits(inputs, cages ?? cagesFor(first));
  const links = smallestLinks(first);
  const order = [...inputs];
  let best: { reinforced: Reinforced; met: number } | undefined;
  for (const cage of allowed) {
    if (!allMeet(order, (input) => mayCarry(input, cage))) continue;
    const reinforced = reinforce(inputs, cage);
    const { columns } = reinforced;
    // The links fix the angle of the struts, and so the bars that torsion takes.
    const moved = columns[0].links?.size !== links?.size || inputs.some((input, at) => twisted(input, columns[at]));
    const met = DEMANDS.findIndex(
      (demand) => (moved || demand !== carries) && !inputs.every((input, index) => demand(input, columns[index])),
    );
    if (met < 0) return { enough: true, ...reinforced };
    // Of those that fail in fire, the heaviest shows how near the section can come.
    if (met > (best?.met ?? 0) || (met === best?.met && DEMANDS[met] === inFire)) best = { reinforced, met };
  }
  // A target that no cage meets is no reason to fail, nor to give it up altogether.
  if (targetOf(first.settings) < 1) return chooseReinforcement(inputs.map(withEasierTarget), cages);
  return best?.reinforced ?? reinforce(inputs, nearest(inputs, allowed));
}
