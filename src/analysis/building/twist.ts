/** Wind that is uneven across a face twists the building. */
import { sum } from "../../calc/numbers.js";
import type { Building, BuildingLoadCase } from "./building.js";

type Actions = Pick<Building, "loadCases" | "combinations">;

/**
 * The site's wind along each axis gets a case of torques, which takes its factor in the ultimate combinations
 * and in the characteristic ones, from which the ground is checked.
 */
export function withTwist({ storeys }: Building, actions: Actions, eccentricity: number | undefined): Actions {
  const { loadCases, combinations } = actions;
  const taken = new Set([...loadCases, ...combinations].map(({ name }) => name));
  const unique = (name: string): string => (taken.has(name) ? unique(`${name}'`) : name);
  const added = [..."xyuv"].flatMap((letter, axis) => {
    const winds = [...loadCases.keys()].filter((at) => loadCases[at].blowsAlong === axis);
    if (winds.length === 0 || eccentricity === undefined) return [];
    const torques = loadCases[winds[0]].widths!.map((width, storey) => {
      const forces = winds.map((at) =>
        Math.hypot(
          ...(["Fx", "Fy"] as const).map((key) => sum(loadCases[at].levels[storey].lateral, (own) => own[key])),
        ),
      );
      return eccentricity * width * Math.max(...forces);
    });
    const levels = storeys.map(() => ({ vertical: [], lateral: [] }));
    const loadCase: BuildingLoadCase = {
      name: unique(`T${letter}`),
      type: "wind",
      pattern: true,
      selfWeight: false,
      levels,
      torques,
    };
    return [{ loadCase, winds }];
  });
  if (added.length === 0) return actions;
  return {
    loadCases: [...loadCases, ...added.map(({ loadCase }) => loadCase)],
    combinations: combinations.map((combination) => {
      const { kind, factors } = combination;
      const own = added.map(({ winds }) =>
        kind === "uls" || kind === "characteristic" ? Math.max(...winds.map((at) => Math.abs(factors[at]))) : 0,
      );
      return { ...combination, factors: [...factors, ...own] };
    }),
  };
}
