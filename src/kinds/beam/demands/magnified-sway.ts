/** Beams hold the columns' ends, so they take the same magnified sway moments. */
import type { Analysis, ForceSet } from "../../../analysis/analyse.js";
import type { Probes } from "../../../analysis/envelopes/force-sets.js";
import { MEMBER_FORCES, type Diagram, type Diagrams } from "../../../analysis/forces/diagrams.js";
import { Piecewise } from "../../../analysis/polynomials/piecewise.js";
import { distinct } from "../../../calc/lists.js";
import { roundUp } from "../../../calc/numbers.js";
import type { Cut } from "../../column/storeys/cuts.js";
import type { Storeys } from "../../column/storeys/storeys.js";
import { endMoments } from "../../column/storeys/sway-loads.js";

/** A change below this share of a beam's greatest moment leaves its forces as the analysis has them. */
const SLIGHT = 0.002;

/** The storeys below and above a beam, as they sway along it; of a column, either way. A roof that rises above its columns has the top one. */
function cutsAround({ cuts, unbraced, analysis }: Storeys, member: number): Cut[] {
  const { nodes, members } = analysis.frame;
  const { x } = unbraced.topology.axes[member];
  const axis = Math.abs(x[0]) >= Math.abs(x[1]) ? 0 : 1;
  const upright = unbraced.topology.model.members[member].role === "column";
  const level = Math.min(nodes[members[member].from].at[2], nodes[members[member].to].at[2]);
  const own = cuts.filter((cut) => (upright || cut.axis === axis) && cut.structure.has(member));
  const near = own.filter(({ bottom, top }) => Math.abs(level - (bottom + top) / 2) < 0.75 * (top - bottom));
  return near.length > 0 ? near : own.slice(-1);
}

function magnified(storeys: Storeys, set: ForceSet, members: readonly number[], cuts: readonly Cut[]): ForceSet {
  // Rounded as it is printed.
  const magnifier = roundUp(1 + storeys.lacking(cuts, set.combination), 0.01);
  if (magnifier < 1.005) return set;
  const sway = storeys.swayOf(set);
  const added = (member: number, which: Diagram): [number, Piecewise][] =>
    sway(member).map(([by, response]) => [(magnifier - 1) * by, response.member(member)(which)]);
  const moments = storeys.analysis.frame.plane ? (["My"] as const) : (["My", "Mz"] as const);
  const peak = (of: (member: number, which: Diagram) => Piecewise): number =>
    Math.max(...members.flatMap((member) => moments.map((which) => Math.abs(of(member, which).peak().value))));
  const change = peak((member, which) => Piecewise.sum(added(member, which)));
  if (change <= SLIGHT * peak((member, which) => set.member(member)(which))) return set;

  const made = new Map<string, Piecewise>();
  const member =
    (index: number): Diagrams =>
    (which) => {
      if (!(MEMBER_FORCES as readonly Diagram[]).includes(which)) return set.member(index)(which);
      const key = `${index} ${which}`;
      if (!made.has(key)) made.set(key, Piecewise.sum([[1, set.member(index)(which)], ...added(index, which)]));
      return made.get(key)!;
    };
  return {
    ...set,
    name: `${set.name}, sway × ${magnifier.toFixed(2)}`,
    secondOrder: `Sway moments magnified by ${magnifier.toFixed(2)}`,
    member,
  };
}

/** The analysis, as the design of beams is to see it. One of the second order gets only the part that it lacks. */
export function withMagnifiedSway(storeys: Storeys): Analysis {
  const { analysis } = storeys;
  const swayed = (sets: readonly ForceSet[], members: readonly number[], sums: readonly Probes[]): ForceSet[] => {
    const cuts = cutsAround(storeys, members[0]);
    return storeys.withWorst(sets, cuts, sums).map((set) => magnified(storeys, set, members, cuts));
  };
  return {
    ...analysis,
    designSets(kind, members, role) {
      const sets = analysis.designSets(kind, members, role);
      if (kind !== "uls") return sets;
      // A column's sets are asked for here by its joints, which have their own sums.
      const sums = role === "beam" ? members.flatMap((member) => endMoments(storeys, member, "My")) : [];
      return swayed(sets, members, sums);
    },
    worstSets: (all) => swayed(analysis.worstSets(all), distinct(all.flat().map(({ member }) => member)), all),
  };
}
