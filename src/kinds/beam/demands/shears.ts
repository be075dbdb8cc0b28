/** The shears that a span's web and flange are designed for. */
import { clamp, greatest, sum } from "../../../calc/numbers.js";
import { ENDS, type End } from "../../../design/topology.js";
import { above, NEGLIGIBLE } from "../../../design/negligible.js";
import { both, inward, lengthOf, ordered, type BeamLine, type Pair, type Range } from "../lines/beam-line.js";
import { sideWithin, type Forces, type PlacedLoad } from "./forces.js";
import type { SpanDiagram } from "./span-diagram.js";

/** Where loads are concentrated within a stretch, and how large they are. */
export function pointLoads(set: Forces, range: Range): { x: number; size: number }[] {
  const inner = set.shears.breaksWithin(range[0], range[1]);
  if (inner.length === 0) return [];
  return inner
    .filter((x, at, all) => all.findIndex((other) => Math.abs(other - x) < 1e-3) === at)
    .map((x) => ({ x, size: Math.abs(set.jump(x)) }))
    .filter(({ size }) => size > NEGLIGIBLE.force);
}

const STEPS_TO_ZERO = 40;

/** The first of even steps from the peak to an edge that does not sag. */
function endOfSagging(moments: SpanDiagram, peak: number, edge: number): number {
  // Where the moment only falls, half of the steps that are left can be passed over at a time.
  const falls = moments.isMonotonic(Math.min(peak, edge), Math.max(peak, edge));
  let low = 0;
  let high = STEPS_TO_ZERO;
  while (low < high) {
    const step = falls ? (low + high) >> 1 : low;
    if (moments.at(peak + ((edge - peak) * step) / STEPS_TO_ZERO, "after") <= 0) high = step;
    else low = step + 1;
  }
  return low < STEPS_TO_ZERO ? peak + ((edge - peak) * low) / STEPS_TO_ZERO : edge;
}

/** The greatest mean shear over half the way from no moment to the greatest sagging, or between point loads in it. */
function meanShear(set: Forces, clear: Range, peak: number, end: End): { V: number; over: Range } {
  const { moments } = set;
  const zero = endOfSagging(moments, peak, clear[end]);
  const half = (zero + peak) / 2;
  let most = { V: 0, over: ordered(zero, half) };
  if (Math.abs(zero - half) < 1) return most;
  const cuts = zero < peak ? [zero, half, peak] : [peak, half, zero];
  const points = pointLoads(set, ordered(zero, peak));
  if (points.length > 0) {
    for (const { x } of points) cuts.push(x);
    cuts.sort((a, b) => a - b);
  }
  for (let at = 0, before = 0; at < cuts.length; at++) {
    const moment = above(moments.at(cuts[at], sideWithin(clear[0], clear[1], cuts[at])), NEGLIGIBLE.moment);
    const length = at > 0 ? cuts[at] - cuts[at - 1] : 0;
    const V = length >= 1 ? Math.abs(moment - before) / length : 0;
    if (V > most.V) most = { V, over: ordered(cuts[at - 1], cuts[at]) };
    before = moment;
  }
  return most;
}

/** On the worse side of the greatest sagging. */
export function flangeShear(set: Forces, clear: Range, peak: number): { V: number; over: Range } {
  const before = meanShear(set, clear, peak, 0);
  const after = meanShear(set, clear, peak, 1);
  return after.V > before.V ? after : before;
}

/** The lengths on both sides of the greatest sagging over which a flange's shear is averaged. */
export function flangeStretches(set: Forces, clear: Range): { V: number; over: Range }[] {
  const { x, value } = set.peak("My", 1, clear);
  return value > NEGLIGIBLE.moment ? ENDS.map((end) => meanShear(set, clear, x, end)) : [];
}

/** The one with the greatest mean shear, if any set sags. */
export function flangeLoads(sets: readonly Forces[], clear: Range): PlacedLoad[] {
  let worst: { set: Forces; x: number; V: number } | undefined;
  for (const set of sets) {
    const { x, value } = set.moments.peak(1, clear[0], clear[1]);
    if (value <= NEGLIGIBLE.moment) continue;
    const { V } = flangeShear(set, clear, x);
    if (!worst || V > worst.V) worst = { set, x, V };
  }
  return worst ? [{ ...worst.set.at(worst.x), N: 0, Vz: worst.V }] : [];
}

/**
 * Where the shear on a span is taken from, at each end. It is the effective depth from the face where the span bears
 * directly on its support, its load is mostly spread, and no load is concentrated within twice that depth.
 */
export function shearLimits(beamLine: BeamLine, index: number, d: number): (set: Forces) => Range {
  const { clear, ends } = beamLine.spans[index];
  const direct = both((end) => beamLine.joints[index + end].direct && lengthOf(clear) > 2 * d);
  const easedBy = (allowed: Pair<boolean>): Range => both((end) => clear[end] + (allowed[end] ? inward(end) * d : 0));
  const [from, to] = clear;
  const [usual, supported] = [easedBy(direct), !ends.includes("free")];
  return (set) => {
    const first = above(set.shears.at(from, "after"), NEGLIGIBLE.force);
    const last = -above(set.shears.at(to, "before"), NEGLIGIBLE.force);
    const jumps = pointLoads(set, clear);
    if (supported && jumps.length === 0 && first > 0 && last > 0) return usual;
    const shears = [first, last];
    for (const end of ENDS) if (ends[end] === "free") jumps.push({ x: clear[end], size: Math.abs(shears[end]) });
    for (const end of ENDS) if (ends[end] === "free") shears[end] = 0;
    const spreadLoad = sum(jumps, ({ size }) => size) <= (shears[0] + shears[1]) / 2;
    const isNear = (end: End): boolean =>
      jumps.some(({ x, size }) => Math.abs(x - clear[end]) < 2 * d && size > 0.01 * shears[end]);
    return easedBy(both((end) => direct[end] && spreadLoad && !isNear(end) && shears[end] > 0));
  };
}

export interface NearLoad {
  /** From the support's face to the load. */
  readonly range: Range;
  readonly size: number;
}

/** At each support that bears directly: the loads within `reach` of its face, if they bring a third of its shear. */
export function nearLoads(beamLine: BeamLine, index: number, set: Forces, reach: number): NearLoad[] {
  const { clear } = beamLine.spans[index];
  const jumps = pointLoads(set, clear);
  if (jumps.length === 0) return [];
  return ENDS.flatMap((end) => {
    const { direct, bedded } = beamLine.joints[index + end];
    const near = jumps.filter(({ x }) => Math.abs(x - clear[end]) < reach);
    const size = sum(near, (load) => load.size);
    if (!direct || bedded || near.length === 0 || 3 * size < Math.abs(set.within(clear, clear[end]).Vz)) return [];
    return { range: ordered(clear[end], greatest(near, ({ x }) => inward(end) * x).x), size };
  });
}

/** A stretch's greatest shear within the limits. One that lies beyond them keeps its own for the struts. */
export function shearLoad(set: Forces, range: Range, limits: Range, pulled?: boolean, twisted = range): PlacedLoad {
  const from = range[0];
  const to = range[1];
  const whole = set.shears.extreme(from, to);
  const taken = set.shears.extreme(clamp(from, limits[0], limits[1]), clamp(to, limits[0], limits[1]));
  const { value: twist, x: x_T } = set.spatial ? set.extreme("T", twisted) : { x: whole.x, value: 0 };
  const load = set.at(whole.x, sideWithin(from, to, whole.x));
  const sheared = Math.abs(whole.value) >= NEGLIGIBLE.force;
  const eased = sheared && Math.abs(taken.value) < Math.abs(whole.value) - NEGLIGIBLE.force;
  const { name, x, N, My, Mz, Vy } = load;
  const Vz = eased ? taken.value : sheared ? whole.value : load.Vz;
  const My_most = Math.abs(set.moments.extreme(from, to).value);
  const T = Math.abs(twist) > NEGLIGIBLE.moment ? twist : 0;
  return {
    name,
    x,
    forces: set,
    x_V: eased ? taken.x : x,
    x_T,
    N,
    My,
    Vz,
    Mz,
    Vy,
    T,
    Vz_face: eased ? whole.value : undefined,
    pulled,
    My_most,
    developing: true,
  };
}
