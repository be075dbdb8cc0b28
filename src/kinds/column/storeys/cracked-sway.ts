/** How a frame sways with the code's cracked stiffnesses: under each load case, and under a trial load. */
import type { Analysis } from "../../../analysis/analyse.js";
import { measureAll, type Probes } from "../../../analysis/envelopes/force-sets.js";
import { addTimes } from "../../../analysis/forces/influence.js";
import type { LoadCase } from "../../../analysis/frame.js";
import { Layout } from "../../../analysis/solver/layout.js";
import { SparseMatrix } from "../../../analysis/solver/sparse.js";
import { driftOf } from "../../../analysis/forces/storeys.js";
import { Structure, type Response } from "../../../analysis/stiffness/structure.js";
import { cached, once } from "../../../calc/memo.js";
import { sumOfProducts } from "../../../calc/numbers.js";
import { BASIC } from "../../../analysis/stiffness/element.js";
import type { StoreyRules } from "../../../rules/storey.js";
import type { FrameModel } from "../../../model/members.js";
import { shearing, type Cut } from "./cuts.js";

/** A case that is there to push the frame sideways, so that all of its moments come with sway. */
export const isLateral = ({ type, pattern }: LoadCase): boolean => type === "wind" && !pattern;

/** A member that the project file makes softer than the code does stays so. */
function crackedStructure({ frame, members }: FrameModel, factors: StoreyRules["stiffness"]): Structure {
  return new Structure({
    ...frame,
    members: frame.members.map((member, index) => {
      const by = Math.min(1, factors[members[index].role] / members[index].stiffness);
      return { ...member, EIy: by * member.EIy, EIz: by * member.EIz };
    }),
  });
}

/** The drift of each storey under a unit shear in each, factorised. */
function flexibilityOf(structure: Structure, cuts: readonly Cut[]): SparseMatrix {
  const matrix = new SparseMatrix(Layout.dense(cuts.length));
  let greatest = 1e-12;
  cuts.forEach((cut, row) => {
    const response = structure.respond(shearing([cut], [1]));
    for (let column = 0; column <= row; column++) {
      const drift = driftOf(cuts[column], response, cuts[column].axis);
      matrix.add(row, column, drift);
      greatest = Math.max(greatest, drift);
    }
  });
  // A storey that supports hold has no flexibility, and then no drift to account for either.
  matrix.factorise((_, pivot) => (pivot > 1e-9 * greatest ? pivot : Infinity));
  return matrix;
}

/** The part of some forces that comes with sway, as a sum of multiples of responses, for one member or for the supports. */
export type SwayPart = (member?: number) => (readonly [number, Response])[];

export interface CrackedSway {
  /** Under the same force at every floor. */
  readonly trial: Response;
  /** The same with the stiffnesses of the analysis, where that is of the second order. */
  readonly analysedTrial: Response | undefined;
  /** The part of each load case that comes with sway. */
  readonly cases: readonly Response[];
  /** `weights` are the factors on the parts of the loads. */
  under(weights: ArrayLike<number>): SwayPart;
  /** What the sway of each span of a patterned case gives a sum of forces. Any other part has 0. */
  bySpan(probes: Probes): Float64Array;
}

/** A storey's shear that bends a member by less than this share of what another's does is too far away to count. */
const FAR = 1e-3;

const driftProbes = ({ columns, axis }: Cut): Probes =>
  columns.flatMap((ends) =>
    ends.map(({ member, x }, top) => ({
      member,
      probe: [{ by: (top ? 1 : -1) / columns.length, which: axis === 0 ? "ux" : "uy", x }],
    })),
  );

/** A pattern sways even a symmetrical frame, so each of its spans has its own storey shears. */
function swayByPart(
  analysis: Analysis,
  cuts: readonly Cut[],
  { cracked, flexibility, cases }: { cracked: Structure; flexibility: SparseMatrix; cases: readonly Response[] },
): Pick<CrackedSway, "under" | "bySpan"> {
  const { loadCases } = analysis.frame;
  const patterned = loadCases.some(({ pattern }) => pattern) ? cuts : [];
  const { firstPart, values: shears } = analysis.byPart!(patterned.map(driftProbes));
  loadCases.forEach(({ pattern }, index) => {
    for (let part = firstPart[index]; part < firstPart[index + 1]; part++) {
      const own = Float64Array.from(shears, (drifts) => (pattern ? drifts[part] : 0));
      if (pattern && own.length > 0) flexibility.solve(own);
      own.forEach((shear, cut) => (shears[cut][part] = shear));
    }
  });
  const units = patterned.map((cut) => cracked.respond(shearing([cut], [1])));
  const near = cached((member: number | undefined): number[] => {
    if (member === undefined) return [...units.keys()];
    const bending = units.map(({ basicForces }) =>
      Math.hypot(...basicForces.subarray(BASIC * member + 1, BASIC * (member + 1))),
    );
    const least = FAR * Math.max(...bending);
    return [...units.keys()].filter((cut) => bending[cut] > least);
  });
  const under: CrackedSway["under"] = (weights) => {
    const whole = cases.flatMap((response, index) =>
      loadCases[index].pattern || weights[firstPart[index]] === 0
        ? []
        : [[weights[firstPart[index]], response] as const],
    );
    const shearIn = cached((cut: number) => sumOfProducts(shears[cut], weights));
    return (member) => [...whole, ...near(member).map((cut) => [shearIn(cut), units[cut]] as const)];
  };
  const bySpan = (probes: Probes): Float64Array => {
    const values = new Float64Array(firstPart[loadCases.length]);
    for (const one of probes)
      for (const cut of near(one.member)) addTimes(values, measureAll(units[cut], [one]), shears[cut]);
    return values;
  };
  return { under, bySpan };
}

/** Any other case sways as it would under the forces that it takes to push its floors back to where they were. */
export function crackedSway(
  model: FrameModel,
  analysis: Analysis,
  cuts: readonly Cut[],
  { stiffness }: StoreyRules,
  floorForce: number,
): CrackedSway {
  const cracked = crackedStructure(model, stiffness);
  const flexibility = flexibilityOf(analysis.structure, cuts);
  const trialShears = cuts.map(({ floors }) => floors * floorForce);
  const trialLoad = shearing(cuts, trialShears);
  const cases = model.frame.loadCases.map((loadCase, index) => {
    if (isLateral(loadCase)) return cracked.respond(loadCase);
    const shears = Float64Array.from(cuts, (cut) => driftOf(cut, analysis.cases[index], cut.axis));
    flexibility.solve(shears);
    return cracked.respond(shearing(cuts, shears));
  });
  const byPart = once(() => swayByPart(analysis, cuts, { cracked, flexibility, cases }));
  return {
    trial: cracked.respond(trialLoad),
    analysedTrial: model.frame.order === "p-delta" ? analysis.structure.respond(trialLoad) : undefined,
    cases,
    under: (weights) => byPart().under(weights),
    bySpan: (probes) => byPart().bySpan(probes),
  };
}
