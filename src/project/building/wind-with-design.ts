/** What a design adds to the site's wind in generated combinations: its pressure on the roof, and its diagonals. */
import type { Building, BuildingLoadCase, Storey } from "../../analysis/building/building.js";
import type { Combination } from "../../analysis/frame.js";
import type { SlabLoad } from "../../analysis/plates/slab.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { groupBy } from "../../calc/lists.js";
import { areaLoad, planArea, ratio } from "../../calc/quantities.js";
import { greatest, sum } from "../../calc/numbers.js";
import type { Sheet } from "../../calc/sheet.js";
import type { WindLoads, WindZone } from "../../rules/site.js";
import type { StabilityRules } from "../../rules/stability.js";
import { namer } from "../read/names.js";
import { terraceOf } from "./terraces.js";

type Actions = Pick<Building, "loadCases" | "combinations">;

const t = terms({
  w_e: [areaLoad, "Greatest external pressure on any zone of the roof"],
  w_e_m: [areaLoad, "External pressure, as a mean over the roof"],
  w_i_min: [areaLoad, "Internal suction"],
  w_i_max: [areaLoad, "Internal pressure"],
});
const { formula } = vocabulary("", t);
const onRoof = { clause: "statics", gives: areaLoad };
const DOWN = formula({ ...onRoof, says: "Greatest net pressure on the roof", is: "w_down = w_e - w_i_min" });
const UP = formula({ ...onRoof, says: "Greatest mean suction on the roof", is: "w_up = w_i_max - w_e_m" });
const DIAGONAL = { symbol: "k_diag", quantity: ratio, says: "Share of each wind that acts with the other" };

const areaOfZone = ({ along, across }: WindZone): number => (along[1] - along[0]) * (across[1] - across[0]);
const isGenerated = ({ clause }: Combination): boolean => clause !== undefined;
const namerAmong = ({ loadCases, combinations }: Actions): ((name: string) => string) =>
  namer(new Set([...loadCases, ...combinations].map(({ name }) => name)));

/** The place of the site's wind among a combination's cases, or -1. */
const windIn = ({ loadCases }: Actions, { factors }: Combination): number =>
  loadCases.findIndex(({ blowsAlong }, at) => blowsAlong !== undefined && factors[at] !== 0);

/** Each pressure, with the area that has it. */
const weighted = (sheet: Sheet, zones: readonly WindZone[]): string =>
  groupBy(zones, ({ pressure }) => pressure)
    .map((own) => `${sheet.show(own[0].pressure, areaLoad)} on ${sheet.show(sum(own, areaOfZone), planArea)}`)
    .join(", ");

function withRoof(
  sheet: Sheet,
  storeys: readonly Storey[],
  actions: Actions,
  { patterns, internal }: WindLoads,
): Actions {
  const roofs = patterns.map(({ roof }) => roof).filter((zones) => zones.length > 0);
  if (roofs.length === 0) return actions;
  const mean = (zones: readonly WindZone[]): number =>
    sum(zones, (zone) => zone.pressure * areaOfZone(zone)) / sum(zones, areaOfZone);
  const lifted = greatest(roofs, (zones) => -mean(zones));
  const inputs = {
    w_e: Math.max(...roofs.flat().map(({ pressure }) => pressure)),
    w_e_m: mean(lifted),
    w_i_min: Math.min(...internal),
    w_i_max: Math.max(...internal),
  };
  const unique = namerAmong(actions);
  const covering = (storey: number, q: number): SlabLoad[] =>
    storey === storeys.length - 1
      ? [{ kind: "area", q }]
      : terraceOf(storeys, storey).map((over) => ({ kind: "area", q, over }));
  sheet.heading("Wind on the building's roof");
  const added = (
    [
      ["Wr+", DOWN, 1],
      ["Wr-", UP, -1],
    ] as const
  )
    .filter(([, net]) => net.evaluate(inputs) > 1e-6)
    .map(([name, net, sign]): BuildingLoadCase => {
      const own = unique(name);
      if (net === UP)
        sheet.given(t.w_e_m, inputs.w_e_m, `of the wind that lifts most, by area: ${weighted(sheet, lifted)}`);
      const q = sheet.apply<keyof typeof inputs>({ ...net, says: `${net.says}, case ${own}` }, inputs);
      const levels = storeys.map((_, storey) => ({ vertical: covering(storey, sign * q), lateral: [] }));
      return { name: own, type: "wind", selfWeight: false, levels };
    });
  sheet.note(
    "Each covers the top slab and any terrace, takes the factor of the wind, and acts only where it does harm, so no two act together.",
  );
  const places = added.map((_, at) => actions.loadCases.length + at);
  return {
    loadCases: [...actions.loadCases, ...added],
    combinations: actions.combinations.map((combination) => {
      const { factors, optional = [] } = combination;
      const factor = isGenerated(combination) ? (factors[windIn(actions, combination)] ?? 0) : 0;
      const extended = { ...combination, factors: [...factors, ...added.map(() => factor)] };
      return factor === 0 ? extended : { ...extended, optional: [...optional, ...places] };
    }),
  };
}

function withDiagonals(sheet: Sheet, actions: Actions, { share, source }: StabilityRules["diagonalWind"]): Actions {
  sheet.heading("Wind on a diagonal");
  if (share === undefined) {
    sheet.note(source.says, source.clause);
    return actions;
  }
  sheet.given(DIAGONAL, share, source.clause);
  sheet.note(source.says);
  const { loadCases } = actions;
  const unique = namerAmong(actions);
  const combinations = actions.combinations.flatMap((combination) => {
    const { name, factors, optional = [] } = combination;
    const wind = windIn(actions, combination);
    const axis = loadCases[wind]?.blowsAlong;
    if (!isGenerated(combination) || axis === undefined || axis % 2 === 1) return combination;
    const crossing = [...loadCases.keys()].filter((at) => loadCases[at].blowsAlong === axis + 1);
    const diagonals = crossing.map((other) => ({
      ...combination,
      name: unique(name + loadCases[other].name.slice(1)),
      factors: factors.with(wind, share * factors[wind]).with(other, share * factors[wind]),
      optional: optional.includes(wind) ? [...optional, other] : optional,
    }));
    return [combination, ...diagonals];
  });
  return { loadCases, combinations };
}

export function windWithDesign(
  sheet: Sheet,
  { storeys, ...actions }: Omit<Building, "centre">,
  wind: WindLoads,
  rules: StabilityRules,
): Actions {
  if (actions.combinations.some((one) => one.kind === "uls" && isGenerated(one)))
    return withDiagonals(sheet, withRoof(sheet, storeys, actions, wind), rules.diagonalWind);
  sheet.assume("The ultimate combinations are the engineer's, so no wind is added on the roof or on a diagonal.");
  return actions;
}
