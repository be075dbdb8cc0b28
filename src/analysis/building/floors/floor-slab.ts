/** A floor of a building as an analysed slab. */
import { byKey } from "../../../calc/lists.js";
import { cached, once } from "../../../calc/memo.js";
import { anticlockwise } from "../../plan/polygon.js";
import type { AnalysedSlab, SlabLoad, SlabPart, SlabResponse } from "../../plates/slab.js";
import { addTo, times } from "../../solver/dense.js";
import { POISSON } from "../building.js";
import type { DesignLoads, Part } from "../design-loads.js";
import type { BuildingModel } from "../model.js";
import { panelsOn } from "../parts.js";
import { gathered, sumOfStates, type State } from "../states.js";
import { floorSupports } from "./floor-supports.js";
import { inPlaneForces } from "./in-plane.js";
import { serviceFloor } from "./service-floor.js";

export interface FloorSlab extends AnalysedSlab {
  readonly level: number;
  respond(state: State): SlabResponse;
}

/** `storey` counts from 0. */
export function floorSlab(model: BuildingModel, storey: number, design: DesignLoads): FloorSlab {
  const { storeys } = model.building;
  const { floor, jointFreedoms } = model.storeys[storey];
  const { slab, beams, stiffness } = storeys[storey];
  const walls = model.storeys.slice(storey, storey + 2).map((own) => own.walls);
  const { points, lines } = floorSupports(floor, [storeys[storey], storeys[storey + 1]], walls);
  const beamActions = points.map(({ holds, support }) => floor.beamActions(holds, support.at));

  const jointForces = (state: State): Float64Array =>
    state.floors[storey].reduce(
      (sum, [by, { onJoints }]) => addTo(sum, onJoints, -by),
      times(floor.condensed(), gathered(state, jointFreedoms)),
    );

  function responseOf(state: State, moved: Float64Array): SlabResponse {
    const forces = jointForces(state);
    const pointReactions = new Float64Array(3 * points.length);
    points.forEach(({ support: { at }, shares }, index) => {
      for (const [joint, share] of shares) {
        const [[x, y], Fz] = [floor.joints[joint], forces[3 * joint]];
        const about = [Fz, forces[3 * joint + 1] + (y - at[1]) * Fz, forces[3 * joint + 2] - (x - at[0]) * Fz];
        addTo(pointReactions.subarray(3 * index, 3 * index + 3), about, share);
      }
    });
    return {
      throughBeams: Float64Array.from(beamActions.flatMap((read) => read(moved))),
      ...floor.recovery.fields(moved),
      pointReactions,
      lineReactions: Float64Array.from(lines, ({ shares }) =>
        shares.reduce((total, [joint, share]) => total + share * forces[3 * joint], 0),
      ),
    };
  }

  const respondAll = (states: readonly State[]): SlabResponse[] =>
    floor
      .displacements(states.map((state) => ({ loads: state.floors[storey], joints: gathered(state, jointFreedoms) })))
      .map((moved, at) => responseOf(states[at], moved));
  const respond = (state: State): SlabResponse => respondAll([state])[0];

  const loadCases = design.loadCases.map(({ levels, ...action }) => ({ ...action, loads: levels[storey].vertical }));
  const wholeLoads = (loadCase: number): SlabLoad[] => [
    ...(loadCases[loadCase].selfWeight ? [floor.slabWeight()] : []),
    ...loadCases[loadCase].loads,
  ];
  /** The pattern on other floors barely reaches this one, so those above count as one, and those below as another. */
  const groupOf = (part: Part): string =>
    part.storey === undefined || part.storey === storey
      ? part.name
      : `floors ${part.storey > storey ? "above" : "below"}`;
  const grouped = once(() => {
    const states = design.ultimateStates();
    const groups = byKey(design.parts().entries(), ([, part]) => `${part.loadCase} ${groupOf(part)}`);
    return [...groups.values()].map((group) => {
      const [[, part]] = group;
      const { loadCase, patterned } = part;
      const loads = !patterned ? wholeLoads(loadCase) : part.storey === storey ? part.loads : [];
      const state = sumOfStates(group.map(([index]) => states[index]));
      return { loadCase, patterned, name: groupOf(part), loads, state };
    });
  });

  return {
    name: slab.name,
    level: storey + 1,
    outline: anticlockwise(slab.outline),
    openings: slab.openings,
    depth: slab.depth,
    E: slab.material.E,
    poisson: POISSON,
    stiffness: stiffness.slabs,
    mesh: floor.recovery.mesh,
    pointSupports: points.map(({ support }) => support),
    lineSupports: lines.map(({ support }) => support),
    beams: beams.map(({ name, from, to, b, h }) => ({ name, from, to, width: b, depth: h })),
    panels: panelsOn(floor),
    loadCases,
    combinations: design.combinations,
    respond,
    caseResponse: cached((loadCase) => respond(design.caseState(loadCase))),
    parts: once(() => {
      const responses = respondAll(grouped().map(({ state }) => state));
      return grouped().map(({ loadCase, patterned, name, loads }, at): SlabPart => ({
        loadCase,
        patterned,
        name,
        loads,
        response: responses[at],
      }));
    }),
    inService: once(() =>
      serviceFloor(
        model,
        storey,
        grouped().map(({ state, loads, ...part }) => ({
          ...part,
          loads: loadCases[part.loadCase].selfWeight && !part.patterned ? [...loads, ...floor.beamWeights()] : loads,
          onJoints: () => jointForces(state),
          moved: () => gathered(state, jointFreedoms),
        })),
      ),
    ),
    inPlane: once(() => {
      const states = grouped().map(({ state }) => state);
      return [
        { loadCases, combinations: design.combinations, parts: grouped, holds: inPlaneForces(model, storey, states) },
      ];
    }),
  };
}
