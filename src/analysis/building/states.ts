/** How a building responds to one set of loads. */
import { addTo, solved } from "../solver/dense.js";
import type { BuildingLoadCase, LateralLoad } from "./building.js";
import type { FloorLoad } from "./floors/floor.js";
import type { BuildingModel } from "./model.js";
import type { Point } from "../plan/polygon.js";
import { NO_WEIGHT, plusWeight, sumOfWeights, type Weight } from "./weights.js";

export interface Loads {
  /** For each storey, the loads on its floor, each with its factor. */
  readonly floors: readonly (readonly (readonly [number, FloorLoad])[])[];
  /** The factor on the weight of the columns and walls. */
  readonly uprights: number;
  /** Fx, Fy and Mz about the centre, at each level in turn. */
  readonly lateral: Float64Array;
}

export interface State extends Loads {
  /** Six for each node of the model. */
  readonly moved: Float64Array;
  /** The forces at the levels that would make them sway as these loads do. */
  readonly swaying: Float64Array;
}

export function lateralForces(levels: readonly (readonly LateralLoad[])[], centre: Point): Float64Array {
  const forces = new Float64Array(3 * levels.length);
  levels.forEach((loads, level) => {
    for (const { Fx, Fy, at } of loads)
      addTo(forces.subarray(3 * level, 3 * level + 3), [Fx, Fy, (at[0] - centre[0]) * Fy - (at[1] - centre[1]) * Fx]);
  });
  return forces;
}

export const sideways = ({ storeys }: BuildingModel, lateral: Float64Array): Loads => ({
  floors: storeys.map(() => []),
  uprights: 0,
  lateral,
});

export function loadsOfCase({ storeys, building }: BuildingModel, { levels, selfWeight }: BuildingLoadCase): Loads {
  return {
    floors: storeys.map(({ floor }, index) => {
      const loads = [...(selfWeight ? [floor.slabWeight(), ...floor.beamWeights()] : []), ...levels[index].vertical];
      return loads.length > 0 ? [[1, floor.load(loads)]] : [];
    }),
    uprights: selfWeight ? 1 : 0,
    lateral: lateralForces(
      levels.map(({ lateral }) => lateral),
      building.centre,
    ),
  };
}

/** Each level has its floor's loads, and half of the columns and walls below and above it. */
export function levelWeights({ storeys }: BuildingModel, { floors, uprights }: Loads): Weight[] {
  const standing = storeys.map((storey) => sumOfWeights(storey.uprights.map(({ weight }) => weight)));
  return floors.map((loads, index) => {
    const onFloor = loads.reduce((total, [factor, { weight }]) => plusWeight(total, weight, factor), NO_WEIGHT);
    return plusWeight(onFloor, plusWeight(standing[index], standing[index + 1] ?? NO_WEIGHT), uprights / 2);
  });
}

/** Of the whole building, down to level 0. */
export const wholeWeight = (model: BuildingModel, loads: Loads): Weight =>
  plusWeight(
    sumOfWeights(levelWeights(model, loads)),
    sumOfWeights(model.storeys[0].uprights.map(({ weight }) => weight)),
    loads.uprights / 2,
  );

export function respond(model: BuildingModel, loads: Loads): State {
  const { structure, storeys, nodes } = model;
  const forces = new Float64Array(6 * nodes.length);
  storeys.forEach(({ jointFreedoms, uprights }, index) => {
    for (const [factor, { onJoints }] of loads.floors[index])
      jointFreedoms.forEach((freedom, at) => (forces[freedom] += factor * onJoints[at]));
    for (const { weight, nodes: ends } of loads.uprights === 0 ? [] : uprights)
      for (const node of ends) forces[6 * node + 2] -= (loads.uprights * weight.total) / ends.length;
  });
  const reduced = structure.reduce(forces);
  const swaying = addTo(structure.keptLoads(reduced).slice(), loads.lateral);
  const { floors, uprights, lateral } = loads;
  return { floors, uprights, lateral, swaying, moved: structure.expand(reduced, solved(model.lateral, swaying)) };
}

/** There must be at least one. */
export function sumOfStates(states: readonly State[], factors: ArrayLike<number> = states.map(() => 1)): State {
  const total = (key: "moved" | "swaying" | "lateral"): Float64Array =>
    states.reduce<Float64Array>(
      (sum, state, at) => (factors[at] === 0 ? sum : addTo(sum, state[key], factors[at])),
      new Float64Array(states[0][key].length),
    );
  return {
    floors: states[0].floors.map((_, storey) =>
      states.flatMap(({ floors }, at) =>
        factors[at] === 0 ? [] : floors[storey].map(([factor, load]) => [factor * factors[at], load] as const),
      ),
    ),
    uprights: states.reduce((sum, { uprights }, at) => sum + factors[at] * uprights, 0),
    lateral: total("lateral"),
    moved: total("moved"),
    swaying: total("swaying"),
  };
}

export const gathered = ({ moved }: State, freedoms: readonly number[]): Float64Array => {
  const values = new Float64Array(freedoms.length);
  for (let at = 0; at < values.length; at++) values[at] = moved[freedoms[at]];
  return values;
};

/** ux, uy and rz of a level, counted from 1, at its centre or at another point. */
export function swayOf(
  { storeys, building }: BuildingModel,
  { moved }: State,
  level: number,
  at = building.centre,
): number[] {
  const [ux, uy, rz] = [0, 1, 5].map((freedom) => moved[6 * storeys[level - 1].centre + freedom]);
  return [ux - rz * (at[1] - building.centre[1]), uy + rz * (at[0] - building.centre[0]), rz];
}
