/**
 * A column that sways allows for its own imperfection and second-order moment, by its effective length. So it takes its
 * moments without the frame's, and the frame's whole moment is a floor. Nothing counts twice, and nothing is left out.
 */
import type { ForceSet } from "../../../analysis/analyse.js";
import type { Effects } from "../../../analysis/envelopes/force-sets.js";
import { derivationOf } from "../../../analysis/forces/derivation.js";
import type { Diagram } from "../../../analysis/forces/diagrams.js";
import { Piecewise } from "../../../analysis/polynomials/piecewise.js";
import { greatest, sum } from "../../../calc/numbers.js";
import { moment } from "../../../calc/quantities.js";
import type { Topology } from "../../../design/topology.js";
import type { ColumnBending, ColumnLoad, FrameMoment } from "../../../model/column.js";
import { AXES, type Axis } from "../../../section/shape.js";
import type { BareColumn } from "../input.js";
import type { UltimateLoads } from "./columns.js";
import { bendsAbout, type InLine } from "./unbraced-lengths.js";

function swayingAxes(topology: Topology, { pieces }: InLine, { buckling, swayAnalysed }: BareColumn): Axis[] {
  const { cracking, imperfection } = topology.model.frame;
  return (cracking || imperfection ? AXES : []).filter((axis) => {
    const about = buckling[axis];
    return about !== "none" && !about.braced && !swayAnalysed[axis] && bendsAbout(topology, pieces[0].member, axis);
  });
}

/** A set with these moments as the upright frame has them to first order. */
function upright(set: ForceSet, moments: readonly Diagram[]): ForceSet {
  const first = moments.length > 0 ? set.upright?.() : undefined;
  if (!first) return set;
  const choosing = (own: Effects, other: Effects["member"]): Effects => ({
    displacement: own.displacement,
    member: (index) => (which) => (moments.includes(which) ? other(index) : own.member(index))(which),
  });
  return {
    ...set,
    ...choosing(set, first.member),
    part(loadCase) {
      const own = set.part(loadCase);
      if (set.frame.loadCases[loadCase].leaning === undefined) return own;
      return choosing(own, (index) => (which) => Piecewise.of(own.member(index)(which).length, [0]));
    },
  };
}

const momentsAbout = (axes: readonly Axis[]): Diagram[] => axes.map((axis) => `M${axis}` as const);

export function withOwnSway(topology: Topology, part: InLine, bare: BareColumn): (set: ForceSet) => ForceSet {
  const moments = momentsAbout(swayingAxes(topology, part, bare));
  return (set) => upright(set, moments);
}

function frameMoment(set: ForceSet, { pieces }: InLine, axis: Axis): FrameMoment {
  const peaks = pieces.map(({ member }) => ({ member, at: set.member(member)(`M${axis}`).peak() }));
  const { member, at } = greatest(peaks, ({ at }) => Math.abs(at.value));
  const before = set.member(member)(`M${axis}`).at(at.x, "before");
  const side = Math.abs(before) >= Math.abs(at.value) * (1 - 1e-9) ? "before" : "after";
  const read = (effects: Effects): number => effects.member(member)(`M${axis}`).at(at.x, side);
  const leaning = (loadCase: number): boolean =>
    set.frame.loadCases[loadCase].leaning !== undefined && set.combination.factors[loadCase] !== 0;
  let withoutLean: number | undefined;
  return {
    peak: Math.abs(at.value),
    upright: () =>
      (withoutLean ??= Math.abs(
        at.value - sum([...set.frame.loadCases.keys()].filter(leaning), (loadCase) => read(set.part(loadCase))),
      )),
    derivation: () => derivationOf(set, { M: { symbol: "M", quantity: moment, read } }, [member]),
  };
}

export const loadsWithOwnSway: UltimateLoads = ({ topology, part, bare, forces }, sets, lastingSets) => {
  const axes = swayingAxes(topology, part, bare);
  const moments = momentsAbout(axes);
  const whole = new Map(sets.map((set) => [upright(set, moments), set]));
  // All that a cantilever holds up is its own load.
  const held = axes.filter((axis) => {
    const about = bare.buckling[axis];
    return about !== "none" && !about.joints?.some(({ free }) => free);
  });
  const somePattern = sets.some((set) => set.loadedSpans().some(({ on }) => on.length > 0));
  const patterned = ({ combination, frame }: ForceSet): boolean =>
    frame.loadCases.some(({ pattern }, index) => pattern && combination.factors[index] !== 0) && somePattern;
  const compression = (set: ForceSet): number[] =>
    part.pieces.map(({ member }) => -set.member(member)("N").extremes().min.value);
  const most = Math.max(0, ...sets.filter(patterned).flatMap(compression));
  const framed = (load: ColumnLoad, set: ForceSet, axis: Axis): ColumnBending =>
    held.includes(axis) ? { ...load[axis], inFrame: frameMoment(whole.get(set)!, part, axis) } : load[axis];
  return forces.loads([...whole.keys()], lastingSets, (load, set) => ({
    ...load,
    y: framed(load, set, "y"),
    z: framed(load, set, "z"),
    patternN: patterned(set) ? most : undefined,
  }));
};
