/** A building that leans, as horizontal forces on one that does not. */
import { greatest, sum } from "../../calc/numbers.js";
import type { Combination } from "../frame.js";
import type { BuildingLoadCase, LateralLoad } from "./building.js";
import type { BuildingModel } from "./model.js";
import { axesOf } from "./skew.js";
import { levelWeights, loadsOfCase } from "./states.js";

/** A sense of one of the axes, which are X and Y and then a skew plan's U and V. */
interface Way {
  readonly axis: number;
  readonly sign: number;
}

/**
 * Each case with weight gets a case of equivalent forces along each axis, which takes its factor. An ultimate or fire
 * combination leans with its wind, and one without leans each way in turn.
 */
export function withImperfection(
  model: BuildingModel,
  inclination: number,
): { loadCases: BuildingLoadCase[]; combinations: Combination[] } {
  const { loadCases, combinations, storeys } = model.building;
  const axes = axesOf(storeys).flatMap((pair) => [pair.global(1, 0), pair.global(0, 1)]);
  const ways = [...axes.keys()].flatMap((axis) => [1, -1].map((sign): Way => ({ axis, sign })));
  /** The way that a horizontal force mostly points. */
  const wayOf = ([x, y]: readonly number[]): Way | undefined =>
    Math.max(Math.abs(x), Math.abs(y)) < 1
      ? undefined
      : greatest(ways, ({ axis, sign }) => sign * (x * axes[axis][0] + y * axes[axis][1]));
  const taken = new Set([...loadCases, ...combinations].map(({ name }) => name));
  const unique = (name: string): string => (taken.has(name) ? unique(`${name}'`) : (taken.add(name), name));
  const added = loadCases.flatMap((parent, index) => {
    if (parent.type === "wind") return [];
    const weights = levelWeights(model, loadsOfCase(model, parent));
    return (weights.some(({ total }) => Math.abs(total) > 1) ? [...axes.keys()] : []).map((axis) => {
      const levels = weights.map(({ total, x, y }) => {
        const [Fx, Fy] = axes[axis].map((share) => share * inclination * total + 0);
        const lateral: LateralLoad[] = Math.abs(total) > 1 ? [{ Fx, Fy, at: [x / total, y / total] }] : [];
        return { vertical: [], lateral };
      });
      const name = unique(`${parent.name}_i${"xyuv"[axis]}`);
      const loadCase: BuildingLoadCase = {
        name,
        type: parent.type,
        leaning: parent.name,
        leansAlong: axis,
        selfWeight: false,
        levels,
      };
      return { loadCase, parent: index, axis };
    });
  });
  const pushes = loadCases.map(({ levels }) =>
    (["Fx", "Fy"] as const).map((key) => sum(levels, ({ lateral }) => sum(lateral, (load) => load[key]))),
  );
  /** A wind that may be left out sets the way only where its fellows blow every other way. */
  const blowsEveryWay = ({ exclusive }: BuildingLoadCase): boolean =>
    exclusive !== undefined &&
    ways.every((way) => loadCases.some((other, at) => other.exclusive === exclusive && wayOf(pushes[at]) === way));

  const leaning = (combination: Combination): Combination[] => {
    const { name, kind, factors, optional } = combination;
    if ((kind !== "uls" && kind !== "fire") || added.every(({ parent }) => factors[parent] === 0))
      return [{ ...combination, factors: [...factors, ...added.map(() => 0)] }];
    const counts = (at: number): boolean =>
      loadCases[at].type === "wind" && (!optional?.includes(at) || blowsEveryWay(loadCases[at]));
    const wind = [0, 1].map((axis) =>
      sum([...loadCases.keys()].filter(counts), (at) => factors[at] * pushes[at][axis]),
    );
    const weight = sum(added, ({ loadCase, parent, axis }) =>
      axis === 0 ? factors[parent] * sum(loadCase.levels, ({ lateral }) => lateral[0]?.Fx ?? 0) : 0,
    );
    // A wind that is weaker than the lean does not settle which way is worst.
    const way = Math.hypot(...wind) > Math.abs(weight) ? wayOf(wind) : undefined;
    return (way === undefined ? ways : [way]).map(({ axis, sign }, at) => ({
      ...combination,
      name: at === 0 ? name : unique(`${name}${sign > 0 ? "+" : "-"}${"XYUV"[axis]}`),
      factors: [...factors, ...added.map((one) => (one.axis === axis ? sign * factors[one.parent] + 0 : 0))],
    }));
  };
  return {
    loadCases: [...loadCases, ...added.map(({ loadCase }) => loadCase)],
    combinations: combinations.flatMap(leaning),
  };
}
