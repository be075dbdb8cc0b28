/** The figures by which a building's stability is judged. Storeys count from 0. */
import { distinct } from "../../calc/lists.js";
import { greatest, sum } from "../../calc/numbers.js";
import type { Combination } from "../frame.js";
import { addTo, factorised, solved } from "../solver/dense.js";
import { convexHull, direction, sidesOf, type Point } from "../plan/polygon.js";
import { nodalLoads } from "../plates/nodal-loads.js";
import type { AnalysedBuilding } from "./analyse-building.js";
import { levelsOf, noStifferThan, type Building } from "./building.js";
import type { CrackedSway } from "./design-loads.js";
import { cornersOf } from "./footprint.js";
import type { Arranged } from "./forces/arrangements.js";
import type { BuildingModel } from "./model.js";
import { compressionOf } from "./second-order.js";
import { levelWeights, loadsOfCase, wholeWeight } from "./states.js";
import { inertiaAbout, sumOfWeights } from "./weights.js";

/** ux and uy at a point of a storey's top; of the ground, for storey −1. */
function movedAt({ centre }: Building, sway: Float64Array, storey: number, [x, y]: Point): Point {
  const [ux, uy, rz] = storey < 0 ? [0, 0, 0] : sway.subarray(3 * storey);
  return [ux - rz * (y - centre[1]), uy + rz * (x - centre[0])];
}

export interface SwayingStorey {
  readonly compression: number;
  readonly shear: number;
  readonly drift: number;
  readonly height: number;
  /** The walls' stiffness over the columns'. */
  readonly bracing: number;
}

/** The trial load is this share of each level's weight. */
export const TRIAL = 0.01;

/** Each column bends, and turns the floor at its ends. A joint whose neighbours turn with it is half as stiff again. */
function columnStiffness({ storeys, building }: BuildingModel, storey: number, axis: number): number {
  const { floor, columns } = storeys[storey];
  const { height } = building.storeys[storey];
  const turningEnds = storey === 0 ? 1 : 2;
  return sum([...columns.entries()], ([joint, { member }]) => {
    const turning = 1.5 * floor.condensed()[(3 * joint + 2 - axis) * (3 * floor.joints.length + 1)];
    return (
      1 / (height ** 3 / (12 * (axis === 0 ? member.EIy : member.EIz)) + (turningEnds * height ** 2) / (2 * turning))
    );
  });
}

export function swayingStoreys(model: BuildingModel, { state, lateral }: CrackedSway, axis: number): SwayingStorey[] {
  const { building } = model;
  const forces = levelWeights(model, state).flatMap((weight) =>
    inertiaAbout(weight, building.centre)
      .slice(3 * axis, 3 * axis + 3)
      .map((entry) => TRIAL * entry),
  );
  const sway = solved(factorised(lateral)!, forces);
  return building.storeys.map(({ height, stiffness }, storey) => {
    const { total, x, y } = compressionOf(model, state, storey);
    const at: Point = total > 0 ? [x / total, y / total] : building.centre;
    const { walls } = model.storeys[storey];
    return {
      compression: total,
      shear: forces.reduce((shear, force, row) => shear + (row >= 3 * storey && row % 3 === axis ? force : 0), 0),
      drift: movedAt(building, sway, storey, at)[axis] - movedAt(building, sway, storey - 1, at)[axis],
      height,
      bracing: walls ? (stiffness.walls * walls.swayStiffness(axis)) / columnStiffness(model, storey, axis) : 0,
    };
  });
}

/** In service a building is this much stiffer than at the ultimate limit state. */
export const IN_SERVICE = 1.4;

export interface Movement {
  readonly size: number;
  /** The factor on each of the building's own load cases. */
  readonly factors: readonly number[];
}

/**
 * For each storey, the greatest sway of its top and its greatest drift, at any corner of its slab, under the variable
 * horizontal loads of each characteristic combination. Undefined if there are none.
 */
export function serviceSway(
  model: BuildingModel,
  { factors }: CrackedSway,
): { sway: Movement; drift: Movement }[] | undefined {
  const { building } = model;
  const pushes = building.loadCases.map((own) =>
    own.type === "permanent" ? undefined : loadsOfCase(model, own).lateral,
  );
  const rows = building.combinations
    .filter(({ kind }) => kind === "characteristic")
    .map((combination) => combination.factors.map((factor, at) => (pushes[at]?.some(Boolean) ? factor : 0)))
    .filter((row) => row.some(Boolean));
  if (rows.length === 0) return undefined;
  const stiffness = factorised(model.lateralStiffness(noStifferThan(factors, IN_SERVICE)))!;
  const swayed = distinct(rows, String).map((row) => {
    const forces = new Float64Array(3 * building.storeys.length);
    row.forEach((factor, at) => factor !== 0 && addTo(forces, pushes[at]!, factor));
    return { row, sway: solved(stiffness, forces) };
  });
  return building.storeys.map(({ slab }, storey) => {
    const [sway, drift] = [-1, storey - 1].map((datum) => {
      const all = swayed.flatMap(({ row, sway: own }) =>
        slab.outline.map((corner): Movement => {
          const [top, bottom] = [storey, datum].map((level) => movedAt(building, own, level, corner));
          return { size: Math.hypot(top[0] - bottom[0], top[1] - bottom[1]), factors: row };
        }),
      );
      return greatest(all, ({ size }) => size);
    });
    return { sway, drift };
  });
}

export interface Tipping {
  readonly toward: Point;
  readonly load: Arranged;
  /** The factored moment of the horizontal loads, and that of any variable weight beyond the line. */
  readonly moment: number;
  /** Each load case's share of that, without its factor. */
  readonly byCase: readonly number[];
  /** The permanent load, and its distance from the line. */
  readonly weight: number;
  readonly arm: number;
  /** The moment of the part of it that lies beyond the line. */
  overhanging(): number;
}

/** In millimetres. A slab that reaches no further than this past the supports has no weight there to speak of. */
const FLUSH = 50;

/** `beyond` gives a point's distance past the line. */
function permanentBeyond({ building, storeys }: BuildingModel, beyond: (x: number, y: number) => number): number {
  const permanent = building.loadCases.filter(({ type }) => type === "permanent");
  return sum([...storeys.entries()], ([storey, { floor, uprights }]) => {
    if (floor.plan.outline.every((corner) => beyond(...corner) <= FLUSH)) return 0;
    const { mesh } = floor;
    const loads = permanent.flatMap(({ selfWeight, levels }) => [
      ...(selfWeight ? [floor.slabWeight(), ...floor.beamWeights()] : []),
      ...levels[storey].vertical,
    ]);
    const forces = nodalLoads(mesh, loads);
    return (
      mesh.x.reduce((total, x, node) => total - forces[3 * node] * Math.max(0, beyond(x, mesh.y[node])), 0) +
      sum(uprights, ({ weight: { total, x, y } }) =>
        total > 0 ? total * Math.max(0, beyond(x / total, y / total)) : 0,
      )
    );
  });
}

const ALONG_AXES: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** About the outer face of the lowest storey's columns and walls: each way, and across any skew side of them. `magnifier` allows for sway. */
export function tipping(
  { model, design, arrangements }: AnalysedBuilding,
  combinations: readonly Combination[],
  magnifier: number,
): Tipping[] {
  const { building } = model;
  const levels = levelsOf(building).slice(1);
  const { columns, walls } = building.storeys[0];
  const ofWalls = walls.flatMap(({ through }) => through);
  const corners = [...columns.flatMap(cornersOf), ...ofWalls];
  const skew = sidesOf(convexHull([...columns.map(({ at }) => at), ...ofWalls]))
    .map((side) => direction(...side))
    .flatMap(([x, y]): Point[] => (Math.abs(x * y) > 1e-3 ? [[y, -x]] : []));
  const parts = design.parts().map(({ acting, loadCase }) => ({
    lateral: acting.lateral,
    weight: wholeWeight(model, acting),
    permanent: design.loadCases[loadCase].type === "permanent",
  }));
  const permanent = sumOfWeights(parts.filter((part) => part.permanent).map(({ weight }) => weight));
  return [...ALONG_AXES, ...skew].map((toward): Tipping => {
    const along = (x: number, y: number): number => x * toward[0] + y * toward[1];
    const toe = Math.max(...corners.map((corner) => along(...corner)));
    const effects = Float64Array.from(parts, ({ lateral, weight, permanent: stays }) => {
      const pushing = levels.reduce((total, z, at) => total + z * along(lateral[3 * at], lateral[3 * at + 1]), 0);
      return magnifier * pushing + (stays ? 0 : Math.max(0, along(weight.x, weight.y) - toe * weight.total));
    });
    const { value, arranged } = arrangements().worst(combinations, effects);
    const load = arranged();
    const byCase = design.loadCases.map(() => 0);
    design.parts().forEach(({ loadCase }, part) => {
      if (load.weights[part] !== 0) byCase[loadCase] += effects[part];
    });
    return {
      toward,
      load,
      moment: value,
      byCase,
      weight: permanent.total,
      arm: toe - along(permanent.x, permanent.y) / permanent.total,
      overhanging: () => permanentBeyond(model, (x, y) => along(x, y) - toe),
    };
  });
}
