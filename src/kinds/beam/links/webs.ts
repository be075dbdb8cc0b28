/** What the links of a part must do: carry its shear, confine it next to columns, and hang up other beams. */
import { clamp, greatest, overlapOf } from "../../../calc/numbers.js";
import type { FireLoads } from "../../../rules/fire.js";
import type { SpanRules } from "../../../rules/span.js";
import { FACES, tensionFace } from "../../../model/beam.js";
import { effectiveDepth, type BeamSection } from "../../../section/beam-section.js";
import { ENDS, type End } from "../../../design/topology.js";
import { NEGLIGIBLE } from "../../../design/negligible.js";
import { lengthOf, both, inward, middleOf, type Range } from "../lines/beam-line.js";
import { cutoffsOf } from "./cutoffs.js";
import { bendingLoads, shapeAt, shifted } from "../demands/bending.js";
import type { Forces, PlacedLoad } from "../demands/forces.js";
import { governing } from "../demands/governing.js";
import type { Loaded, PartCage } from "../bars/part-cage.js";
import { nearLoads, shearLimits, shearLoad } from "../demands/shears.js";
import { leansOnOtherFace } from "../bars/trials.js";
import { capacityShears, criticalRegion } from "../ductile/hinges.js";

/** A stretch with one set of bars, and the shears that can govern it. */
export interface Web {
  readonly range: Range;
  readonly section: BeamSection;
  readonly loads: readonly PlacedLoad[];
  readonly fire: readonly PlacedLoad[];
}

export function shearLimitsOf({ beamLine, part }: Loaded, cage: PartCage): (set: Forces) => Range {
  const sections = part.clear.map((x) => cage.sectionAt(part.spanShape, x));
  const d = Math.min(...sections.flatMap((section) => FACES.map((face) => effectiveDepth(section, face))));
  return shearLimits(beamLine, part.span, d);
}

/** Gives the webs of any stretch of the part. */
export function websOf(loaded: Loaded, cage: PartCage): (range: Range) => Web[] {
  const { beamLine, part, loading, places } = loaded;
  const { h } = part.shape;
  const limits = shearLimitsOf(loaded, cage);
  const pulled = loading.uls.some((set) => set.peak("N", 1, part.clear).value >= NEGLIGIBLE.force);
  const { heedsNearLoads } = part.spanRules;
  const reach = part.spanRules.torsionReach?.(part.shape) ?? 0;
  const shears = (sets: readonly Forces[], range: Range): PlacedLoad[] => {
    const twisted = shifted(range, reach, beamLine.spans[part.span].clear);
    const loads: PlacedLoad[] = [];
    for (const set of sets) {
      const load = shearLoad(set, range, limits(set), pulled, twisted);
      const near = heedsNearLoads ? nearLoads(beamLine, part.span, set, 2 * 0.9 * h) : [];
      loads.push(near.some((one) => overlapOf(one.range, range) > 1) ? { ...load, nearLoad: true } : load);
    }
    return governing(loads, "Vz", h);
  };
  // Links also hold the bars that are in compression.
  const holding = places.filter((place) => leansOnOtherFace(loaded, cage.sectionFor(place), place));
  const heldIn = (range: Range): PlacedLoad[] =>
    holding
      .flatMap(({ face, x, loads }) => [
        ...bendingLoads(loading.uls, face, range, h),
        ...(x >= range[0] && x <= range[1] ? loads : []),
      ])
      .map((load) => ({ ...load, Vz: 0, Vy: 0, T: 0 }));
  const cutoffs = cutoffsOf(loaded, cage);
  const capacity = capacityShears(loaded, cage);
  const stops = [...new Set(FACES.flatMap((face) => cage.zones[face].map(({ range }) => range[1])))].sort(
    (a, b) => a - b,
  );
  return ([from, to]) => {
    const edges = [from, ...stops.filter((x) => x > from + 1 && x < to - 1), to];
    return edges.slice(1).map((end, index): Web => {
      const range: Range = [edges[index], end];
      const stopping = cutoffs.flatMap((cutoff) => (overlapOf(cutoff.range, range) > 1 ? cutoff.loads : []));
      const loads = [...shears(loading.uls, range), ...heldIn(range), ...stopping, ...capacity(range)];
      const x = middleOf(range);
      const section = cage.sectionAt(shapeAt(beamLine, part, tensionFace(loads[0].My), x), x);
      return { range, section, loads, fire: shears(loading.fire, range) };
    });
  };
}

/** The moments are kept only for their sign: bending in fire is checked with the bars. */
export function shearInFire({ loads, fire }: Web): FireLoads<PlacedLoad> {
  const unbent = (own: readonly PlacedLoad[]): PlacedLoad[] => own.map((load) => ({ ...load, My: Math.sign(load.My) }));
  return { fire: unbent(fire), ultimate: unbent(loads) };
}

/** What the code wants next to a column, or in another critical region, if anything. */
export function confinementAt(
  loaded: Loaded,
  cage: PartCage,
  end: End,
): ReturnType<Required<SpanRules>["endLinks"]> | undefined {
  const { beamLine, part } = loaded;
  const [joint, region] = [part.joints[end], criticalRegion(loaded, end)];
  if (!region && (joint === undefined || beamLine.joints[joint].kind !== "column")) return undefined;
  const needs = part.spanRules.endLinks?.(cage.sectionAt(part.spanShape, part.clear[end]));
  return needs && region ? { ...needs, length: lengthOf(region) } : needs;
}

export interface Suspension {
  readonly node: string;
  readonly range: Range;
  readonly load: string;
  readonly reaction: number;
}

/** The beams that rest on this part, each with the stretch whose links hang it up. */
export function suspensionsOf({ beamLine, part, loading }: Loaded): Suspension[] {
  const { clear, shape } = part;
  const span = beamLine.spans[part.span];
  const carried = span.carried.filter(({ x }) => x >= clear[0] && x <= clear[1]);
  return carried.flatMap(({ node, x }) => {
    const tip = ENDS.find((end) => span.range[end] === x);
    const reactionIn = (own: Forces): number =>
      tip === undefined ? -own.jump(x) : -inward(tip) * own.within(span.clear, x).Vz;
    const set = greatest(loading.uls, reactionIn);
    const range = both((end) => clamp(x - (inward(end) * shape.h) / 2, ...clear));
    return reactionIn(set) > 1 ? { node, range, load: set.name, reaction: reactionIn(set) } : [];
  });
}
