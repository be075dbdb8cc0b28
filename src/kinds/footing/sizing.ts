/** Finds the plan and the depth that a project leaves out. */
import type { Check } from "../../calc/lines.js";
import { cached } from "../../calc/memo.js";
import { greatest, roundUp, sum } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import { FOOT, INCH } from "../../calc/quantities.js";
import { Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import type { Carried, FootingActions, FootingOptions } from "../../model/footing.js";
import { targetOf } from "../../model/settings.js";
import type { FootingRules } from "../../rules/footing.js";
import { tilting } from "./actions.js";
import { checkConcrete, reinforce, type Reinforced } from "./concrete/reinforce.js";
import { checkGround } from "./ground/check-ground.js";
import { bothWays, boxOf, WAYS, type Pad, type Plan } from "./pad.js";
import { stripPlans } from "./strips/plans.js";
import { meets } from "../../design/trials.js";

/** The forces at one place, and what stands there. Several that are given together share one design. */
export interface Station {
  readonly name: string;
  readonly carried: readonly Carried[];
  readonly actions: FootingActions;
  /** Set where strips under a core would reach too far. */
  readonly solid?: boolean;
}

const STEPS = {
  SI: { plan: 100, depth: 50, shallowest: 300, overhang: 150 },
  US: { plan: FOOT / 4, depth: 2 * INCH, shallowest: FOOT, overhang: 6 * INCH },
};
/** In millimetres: past these a spread footing is no answer. */
const [DEEPEST, WIDEST_OVERHANG] = [2500, 6400];
/** In N/mm³, where the project gives none. */
export const USUAL_SOIL = 18e-6;

export function padOf(
  rules: FootingRules,
  options: FootingOptions,
  carried: readonly Carried[],
  plan: Plan,
  depth: number,
): Pad {
  const { soil, settings, approach, embedment = depth } = options;
  return {
    ...plan,
    rules,
    depth,
    embedment,
    approach,
    density: settings.concrete.density,
    soil: { ...soil, unit_weight: soil.unit_weight ?? USUAL_SOIL },
    carried: carried.map((one) => ({ ...one, at: bothWays((way) => one.at[way] - plan.centre[way]) })),
  };
}

/** The least whole number that will do, of those up to `most`, where any greater one does too. The search starts `near` it. */
function leastThat(does: (count: number) => boolean, most: number, near?: number): number | undefined {
  let [low, high, stride] = [-1, near ?? 0, near === undefined ? 4 : 1];
  for (; !does(high); stride *= 2) {
    if (high >= most) return undefined;
    [low, high] = [high, Math.min(most, high + stride)];
  }
  for (; low < 0 && high - stride >= 0; stride *= 2)
    if (does(high - stride)) high -= stride;
    else low = high - stride;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (does(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The middle of what it carries and, under a core or several, the centre of their permanent load. */
function centresOf({ carried, actions }: Station, step: number): Point[] {
  const middle = bothWays((way) => sum(boxOf(carried, way), (face) => face) / 2);
  const loads = carried.map((_, index) =>
    sum(actions.cases, ({ loadCase, forces }) => (loadCase.type === "permanent" ? forces[index].N : 0)),
  );
  if ((carried.length === 1 && carried[0].kind !== "core") || loads.some((load) => load <= 0)) return [middle];
  const turning = (way: 0 | 1): number =>
    carried.length > 1
      ? 0
      : sum(actions.cases, ({ loadCase, forces }) => (loadCase.type === "permanent" ? tilting(forces[0], way) : 0));
  const offset = (way: 0 | 1): number =>
    (turning(way) + sum([...loads.keys()], (index) => loads[index] * (carried[index].at[way] - middle[way]))) /
    sum(loads, (load) => load);
  return [middle, bothWays((way) => middle[way] + Math.round((2 * offset(way)) / step) * (step / 2))];
}

const knownStrips = new WeakMap<Station, Plan[]>();

function stripsFor(station: Station, step: number, overhang: number): Plan[] {
  const { carried, actions } = station;
  if (!knownStrips.has(station)) {
    const sets = actions.characteristic.length > 0 ? actions.characteristic : actions.uls;
    knownStrips.set(station, stripPlans(carried[0], sets, step, overhang));
  }
  return knownStrips.get(station)!;
}

/** Under one column, the least square. Under a large core, strips if they will do. Under a wall or several, the least concrete of a few proportions. `counts` keeps what the last depth found. */
export function planFor(
  { units }: Context,
  rules: FootingRules,
  options: FootingOptions,
  station: Station,
  depth: number,
  counts: (number | undefined)[] = [],
): Plan {
  if (options.size) return { size: options.size, centre: [0, 0] };
  const { carried, actions } = station;
  const { plan: step, overhang, shallowest } = STEPS[units];
  const square = carried.length === 1 && carried[0].kind === "column";
  const holds = (plan: Plan): boolean =>
    meets((sheet) => {
      rules.checkSize(sheet, { size: plan.size, h: DEEPEST, d: DEEPEST, projection: 0 });
      checkGround(sheet, padOf(rules, options, carried, plan, depth), actions);
    }, targetOf(options.settings));
  if (carried.length === 1 && carried[0].kind === "core" && !station.solid) {
    const plans = stripsFor(station, step, overhang);
    const count = plans.length > 0 ? leastThat((own) => holds(plans[own]), plans.length - 1) : undefined;
    if (count !== undefined) return plans[count];
  }
  const growths = square
    ? [[1, 1]]
    : [
        [1, 1],
        [1, 3],
        [3, 1],
      ];
  const families = centresOf(station, step).flatMap((centre) => {
    const least = bothWays((way) =>
      roundUp(2 * (Math.max(...boxOf(carried, way).map((face) => Math.abs(face - centre[way]))) + overhang), step),
    );
    return growths.map((growth) => (count: number): Plan => ({
      centre,
      size: bothWays((way) => (square ? Math.max(...least) : least[way]) + step * growth[way] * count),
    }));
  });
  const most = Math.round((2 * WIDEST_OVERHANG) / step);
  const found = families.flatMap((family, index) => {
    const count = (counts[index] = leastThat((own) => holds(family(own)), most, counts[index]));
    return count === undefined ? [] : family(count);
  });
  // The longest projection sets the depth.
  const volume = ({ size, centre }: Plan): number => {
    const projections = WAYS.flatMap((way) =>
      boxOf(carried, way).map((face) => size[way] / 2 - Math.abs(face - centre[way])),
    );
    return size[0] * size[1] * (shallowest + Math.max(...projections) / 2);
  };
  return found.length > 0 ? greatest(found, (plan) => -volume(plan)) : families[0](Math.round(most / 4));
}

/** The shallowest that passes; failing that, the shallowest that fails only in what depth does not mend. */
export function sized(
  context: Context,
  rules: FootingRules,
  options: FootingOptions,
  station: Station,
  likely?: number,
): Reinforced {
  const counts: (number | undefined)[] = [];
  const at = (depth: number): Reinforced => {
    const pad = padOf(rules, options, station.carried, planFor(context, rules, options, station, depth, counts), depth);
    return reinforce(context, options, pad, station.actions);
  };
  if (options.depth !== undefined) return at(options.depth);
  const { depth: step, shallowest } = STEPS[context.units];
  const trial = cached((count: number): Reinforced => at(shallowest + count * step));
  const most = Math.floor((DEEPEST - shallowest) / step);
  const passing = leastThat(
    (own) => meets((sheet) => checkConcrete(sheet, trial(own)), targetOf(options.settings)),
    most,
    likely === undefined ? undefined : Math.round((likely - shallowest) / step),
  );
  if (passing !== undefined) return trial(passing);
  const failures = (count: number): Check[] => {
    const sheet = new Sheet("values");
    checkConcrete(sheet, trial(count));
    return sheet.found.checks.filter(({ passes }) => !passes);
  };
  const unmended = failures(most);
  const noWorse = ({ name, utilisation }: Check): boolean =>
    unmended.some((known) => known.name === name && utilisation <= 1.05 * known.utilisation);
  return trial(leastThat((own) => failures(own).every(noWorse), most) ?? most);
}
