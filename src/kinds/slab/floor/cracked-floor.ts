/** A floor in service, solved again and again with the stiffness that its moments and its bars leave each element. */
import type { Combination } from "../../../analysis/frame.js";
import type { Mesh } from "../../../analysis/plan/mesh.js";
import type { Point } from "../../../analysis/plan/polygon.js";
import { CrackedPlate } from "../../../analysis/plates/cracked-plate.js";
import type { Actions, AnalysedSlab, ServiceModel } from "../../../analysis/plates/slab.js";
import type { Substructure } from "../../../analysis/solver/substructure.js";
import { distinct } from "../../../calc/lists.js";
import { sum, sumOfProducts } from "../../../calc/numbers.js";
import { Sheet } from "../../../calc/sheet.js";
import { PLAN_AXES, type PlanAxis } from "../../../model/site.js";
import { byLayer, LAYERS, type ByLayer } from "../layers.js";
import { layerMoments, movementsOf } from "./envelopes.js";
import type { Layout } from "./layout.js";
import type { Reinforced } from "./reinforce.js";
import { softener, type Softened } from "./softening.js";

export interface CrackedFloor extends Actions {
  readonly mesh: Mesh;
  readonly elements: readonly ({ readonly at: Point; readonly area: number } & Record<PlanAxis, Softened>)[];
  /** Three for each node: under each part, and from shrinkage. */
  readonly displacements: readonly Float64Array[];
  readonly shrunk: Float64Array;
  /** At each node, under the lasting load with shrinkage. */
  readonly sag: Float64Array;
  readonly rise: Float64Array;
  readonly rounds: number;
  readonly settled: boolean;
  readonly restraint: string | undefined;
}

/** The rounds end when the work of the loads changes by less than this share. */
export const SETTLED = 0.005;
const MOST_ROUNDS = 16;

/** Those that differ in the loads on this floor, each in its plainest form. */
function serviceCombinations({ combinations }: AnalysedSlab, { parts }: ServiceModel): Combination[] {
  const acting = distinct(parts.map(({ loadCase }) => loadCase));
  const terms = ({ factors }: Combination): number => sum(factors, (factor) => Number(factor !== 0));
  const all = combinations
    .filter(({ kind }) => kind === "characteristic" || kind === "quasi_permanent")
    .sort((a, b) => terms(a) - terms(b));
  const keys = all.map(({ kind, factors, optional }) =>
    [kind, ...acting.map((at) => `${factors[at]}${optional?.includes(at) ? "?" : ""}`)].join(),
  );
  return all.filter((_, at) => keys.indexOf(keys[at]) === at);
}

/** The moments that set the elements' stiffness. An element that softens sheds moment, and would swing to and fro. */
class Damped {
  readonly moments: ByLayer<Float64Array>;
  /** The share of each change that is taken, with the sign of the last one. */
  private readonly steps: ByLayer<Float64Array>;

  constructor(count: number) {
    [this.moments, this.steps] = [0, 1].map((first) => byLayer(() => new Float64Array(count).fill(first)));
  }

  approach(next: ByLayer<Float64Array>): void {
    for (const { key } of LAYERS) {
      const [held, steps, wanted] = [this.moments[key], this.steps[key], next[key]];
      for (let at = 0; at < held.length; at++) {
        const change = wanted[at] - held[at];
        const step = Math.min(1, Math.abs(steps[at]) * (change * steps[at] < 0 ? 0.45 : 1.2));
        held[at] += step * change;
        steps[at] = change < 0 ? -step : step;
      }
    }
  }
}

/** The softening of concrete that neither cracks nor has bars. */
export function creepOf({ rules, h }: Layout): number {
  const bare = { h, axis: h / 4, area: 0, diameter: 0, spacing: 0 };
  const moments = { characteristic: 0, quasi_permanent: 0 };
  return rules.softening(new Sheet("verdict"), { layer: bare, other: bare, moments }).factor;
}

export function crackFloor(layout: Layout, bars: Reinforced, slab: AnalysedSlab, model: ServiceModel): CrackedFloor {
  const { mesh } = model.plate;
  const plate = new CrackedPlate(model.plate);
  const actions = {
    loadCases: slab.loadCases,
    combinations: serviceCombinations(slab, model),
    parts: () => model.parts,
  };
  const places = Array.from({ length: plate.count }, (_, element) => plate.centroidOf(element));
  const [characteristic, lasting] = [new Damped(plate.count), new Damped(plate.count)];
  const moments = { characteristic: characteristic.moments, lasting: lasting.moments };
  const [softenX, softenY] = PLAN_AXES.map((along) => softener(layout, bars, along, places, moments));

  let elements: CrackedFloor["elements"] = [];
  let structure: Substructure | undefined;
  let displacements: Float64Array[] = [];
  let reached = 0;
  let rounds = 0;
  while (rounds < MOST_ROUNDS) {
    const before = elements;
    const next = places.map((at, element) => {
      const x = softenX(element, before[element]?.x);
      const y = softenY(element, before[element]?.y);
      return { at, area: plate.areaOf(element), x, y };
    });
    const uncracked = rounds === 1 && next.every(({ x, y }) => !x.cracked && !y.cracked);
    elements = next;
    if (uncracked) break;
    elements.forEach(({ x, y }, element) => plate.soften(element, x.factor, y.factor));
    const solver = (structure = model.assemble(plate, structure));
    displacements = solver.expandAll(model.parts.map(({ forces }) => ({ reduced: solver.reduce(forces) })));
    rounds++;
    const moved = model.parts.reduce(
      (total, { forces }, part) => total + sumOfProducts(forces, displacements[part], 0, 3 * mesh.x.length),
      0,
    );
    if (Math.abs(moved - reached) <= SETTLED * Math.abs(moved)) break;
    reached = moved;
    const envelope = layerMoments(
      actions,
      displacements.map((own) => plate.moments(own)),
      plate.count,
    );
    characteristic.approach(envelope("characteristic"));
    lasting.approach(envelope("quasi_permanent"));
  }

  const [alongX, alongY] = PLAN_AXES.map((along) =>
    elements.map(({ [along]: { face, shrinkage } }) => (face === "bottom" ? shrinkage : -shrinkage)),
  );
  const shrunk = structure!.expand(structure!.reduce(plate.forcesToCurve(alongX, alongY)));
  const ofNodes = (own: Float64Array): Float64Array => mesh.x.map((_, node) => own[3 * node]);
  const { sag, rise } = movementsOf(actions, displacements.map(ofNodes), mesh.x.length);
  return {
    ...actions,
    mesh,
    elements,
    displacements,
    shrunk,
    rounds,
    settled: rounds < MOST_ROUNDS,
    restraint: model.restraint,
    sag: sag.map((value, node) => value - shrunk[3 * node]),
    rise: rise.map((value, node) => value + shrunk[3 * node]),
  };
}
