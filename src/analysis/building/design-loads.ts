/** The loads that a building is designed for: with its imperfection, its patterns and the second-order effects of sway. */
import { cached, once } from "../../calc/memo.js";
import { greatest, sum } from "../../calc/numbers.js";
import type { Combination } from "../frame.js";
import { noStifferThan, type BuildingLoadCase, type Stiffness } from "./building.js";
import { withImperfection } from "./imperfection.js";
import type { BuildingModel } from "./model.js";
import { partsOf, type Part } from "./parts.js";
import { criticalFactor, geometricStiffness, swayingWith } from "./second-order.js";
import { loadsOfCase, respond, sumOfStates, wholeWeight, type State } from "./states.js";
import { withTwist } from "./twist.js";

export type { Part };

/** What the code adds to the analysis, for design. */
export interface Allowances {
  /** How far the building leans. */
  readonly inclination: number | undefined;
  /** How far off centre the site's wind may act, as a share of the width that it blows on. */
  readonly windEccentricity?: number | undefined;
  /** The factors on gross stiffness with which it sways at the ultimate limit state, and the share that creep leaves. */
  readonly cracked: { readonly factors: Stiffness; readonly lasting: number };
  /** Whether second-order effects are added to the forces. */
  readonly secondOrder: boolean;
}

/** How the cracked building stands under its greatest vertical load. */
export interface CrackedSway {
  readonly combination: Combination;
  /** Its factors, with every variable load that presses down, and none that lifts. */
  readonly pressing: readonly number[];
  readonly state: State;
  readonly factors: Stiffness;
  readonly lateral: Float64Array;
  readonly geometric: Float64Array;
  /** Under a brief load; the share `lasting` of it holds for a load that lasts. */
  readonly criticalFactor: number;
  readonly lasting: number;
}

export interface DesignLoads {
  /** The building's own, and then those of its imperfection and of the wind's twist. */
  readonly loadCases: readonly BuildingLoadCase[];
  readonly combinations: readonly Combination[];
  /** To first order, with every load acting. */
  caseState(loadCase: number): State;
  parts(): readonly Part[];
  /** For each part, to first order. */
  firstOrderStates(): readonly State[];
  /** The same with the second-order effects, unless those are left out or the cracked building buckles. */
  ultimateStates(): readonly State[];
  /** Undefined without an ultimate combination. */
  sway(): CrackedSway | undefined;
}

/** The ultimate combination that presses down most, with the factor on each case, and its vertical load. */
export function heaviest(
  model: BuildingModel,
  kind: Combination["kind"],
): { combination: Combination; factors: number[]; weight: number } | undefined {
  const { loadCases, combinations } = model.building;
  const weights = loadCases.map((own) => wholeWeight(model, loadsOfCase(model, own)).total);
  const found = combinations
    .filter((combination) => combination.kind === kind)
    .map((combination) => {
      const factors = combination.factors.map((by, at) =>
        loadCases[at].type === "permanent" || by * weights[at] > 0 ? by : 0,
      );
      return { combination, factors, weight: sum([...factors.keys()], (at) => factors[at] * weights[at]) };
    });
  return greatest(found, ({ weight }) => weight);
}

/**
 * The second-order effects of every combination are found under the greatest vertical load of any. That is on the safe
 * side, and lets the parts add up.
 */
export function designLoads(
  model: BuildingModel,
  allowances: Allowances,
  progress?: (step: string) => void,
): DesignLoads {
  const { building } = model;
  const leaning = allowances.inclination === undefined ? building : withImperfection(model, allowances.inclination);
  const { loadCases, combinations } = withTwist(building, leaning, allowances.windEccentricity);
  const caseState = cached((index: number) => respond(model, loadsOfCase(model, loadCases[index])));
  const parts = once(() => partsOf(model, loadCases));
  const firstOrderStates = once(() => {
    progress?.(`Solving ${parts().length} load cases and panels`);
    return parts().map(({ acting }) => respond(model, acting));
  });
  const sway = once((): CrackedSway | undefined => {
    const found = heaviest(model, "uls");
    if (!found) return undefined;
    const state = sumOfStates(
      building.loadCases.map((_, index) => caseState(index)),
      found.factors,
    );
    const { factors } = allowances.cracked;
    const [lateral, geometric] = [model.lateralStiffness(noStifferThan(factors)), geometricStiffness(model, state)];
    const { lasting } = allowances.cracked;
    return {
      combination: found.combination,
      pressing: found.factors,
      state,
      factors,
      lateral,
      geometric,
      lasting,
      criticalFactor: criticalFactor(lateral, geometric),
    };
  });
  const lasts = ({ name, leaning = name }: BuildingLoadCase): boolean => {
    const index = loadCases.findIndex((own) => own.name === leaning);
    return combinations.some(({ kind, factors }) => kind === "quasi_permanent" && factors[index] !== 0);
  };
  const ultimateStates = once(() => {
    const cracked = allowances.secondOrder ? sway() : undefined;
    const [brief, lasting] = [1, cracked?.lasting ?? 1].map(
      (share) =>
        cracked &&
        swayingWith(
          model,
          cracked.lateral.map((entry) => share * entry),
          cracked.geometric,
        ),
    );
    if (!brief || !lasting) return firstOrderStates();
    const ways = loadCases.map((loadCase) => (lasts(loadCase) ? lasting : brief));
    return firstOrderStates().map((state, part) => ways[parts()[part].loadCase](state));
  });
  return { loadCases, combinations, caseState, parts, firstOrderStates, ultimateStates, sway };
}
