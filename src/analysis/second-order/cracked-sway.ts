/**
 * What the loads add as a cracked frame sways, as a couple on each member: its axial force times its sway. The axial
 * forces are held at their greatest, so the couples are linear in the loads, and patterns still add up.
 */
import type { Cracking, Frame, Loading } from "../frame.js";
import { combinedTotals } from "../forces/equilibrium.js";
import { lessFree } from "../loads/span-loads.js";
import { LEANS, resist } from "../stiffness/element.js";
import { Structure, type Behaviour, type Response } from "../stiffness/structure.js";

/** The entry of a bending stiffness that gives the couple from the lean. */
const ON_LEAN = 8;

export const crackedFrame = (frame: Frame, factors: readonly number[]): Frame => ({
  ...frame,
  members: frame.members.map((member, index) => ({
    ...member,
    EIy: factors[index] * member.EIy,
    EIz: factors[index] * member.EIz,
  })),
});

/** Each member's least axial force in any ultimate combination. A sideways load relieves as much as it adds, so it is left out. */
function heaviestAxial(frame: Frame, cases: readonly Response[]): number[] {
  const counts = combinedTotals(frame).cases.map(([x, y, z]) => Math.abs(z) > Math.hypot(x, y));
  const ultimate = frame.combinations.filter(({ kind }) => kind === "uls");
  return frame.members.map((_, member) => {
    const axial = cases.map((response, index) => {
      const N = counts[index] ? response.member(member)("N") : undefined;
      return N ? (N.at(0) + N.at(N.length)) / 2 : 0;
    });
    let least = Infinity;
    for (const { factors, optional } of ultimate) {
      let total = 0;
      factors.forEach((factor, index) => {
        if (factor * axial[index] < 0 || !optional?.includes(index)) total += factor * axial[index];
      });
      least = Math.min(least, total);
    }
    return least;
  });
}

interface Swaying {
  readonly structure: Structure;
  readonly behaviour: Behaviour;
}

/** Undefined where the frame buckles. */
function swaying(frame: Frame, perLean: Float64Array): Swaying | undefined {
  const structure = new Structure(frame);
  const stiffnesses = structure.elements.map(({ stiffness }, member) => ({
    ...stiffness,
    aboutY: stiffness.aboutY.with(ON_LEAN, perLean[2 * member]),
    aboutZ: stiffness.aboutZ.with(ON_LEAN, perLean[2 * member + 1]),
  }));
  const matrix = structure.factorised(stiffnesses);
  const basicForces: Behaviour["basicForces"] = (member, displacements, loads) => {
    const deformations = structure.elements[member].deformations(displacements);
    return resist(stiffnesses[member], loads ? lessFree(deformations, [[1, loads]]) : deformations);
  };
  return matrix && { structure, behaviour: { matrix, basicForces } };
}

/** Two couples for each member, under some of the loads of a load case. */
export type SwayCouples = (loading: Loading, loadCase: number) => Float64Array;

/** Undefined where the cracked frame buckles. An analysis of the second order gets only the part that it lacks. */
export function swayCouples(
  structure: Structure,
  cases: readonly Response[],
  { brief, lasting, lastingCases, sways }: Cracking,
): SwayCouples | undefined {
  const { frame, elements } = structure;
  const axial = heaviestAxial(frame, cases);
  const perLean = Float64Array.from(
    elements.flatMap(({ axes }, member) => sways[member].map((free) => (free ? axial[member] * axes.length : 0))),
  );
  const [soon, late] = [brief, lasting].map((factors) => swaying(crackedFrame(frame, factors), perLean));
  if (!soon || !late) return undefined;
  const leaning = [...elements.keys()].filter((member) => perLean[2 * member] !== 0 || perLean[2 * member + 1] !== 0);
  const couplesOf = (displacements: Float64Array): Float64Array => {
    const couples = new Float64Array(perLean.length);
    for (const member of leaning) {
      const deformations = elements[member].deformations(displacements);
      for (let plane = 0; plane < 2; plane++)
        couples[2 * member + plane] = perLean[2 * member + plane] * deformations[LEANS[plane]];
    }
    return couples;
  };
  return (loading, loadCase) => {
    const cracked = lastingCases[loadCase] ? late : soon;
    const couples = couplesOf(cracked.structure.displace(cracked.structure.actionsOf(loading), cracked.behaviour));
    if (frame.order === "linear") return couples;
    const analysed = couplesOf(structure.displace({ ...structure.actionsOf(loading), couples }));
    return couples.map((couple, index) => couple - analysed[index]);
  };
}
