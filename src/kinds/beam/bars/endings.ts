/** How bars end in a support, or at the tip of a cantilever. */
import { greatest, roundUp } from "../../../calc/numbers.js";
import { Sheet } from "../../../calc/sheet.js";
import type { BarEnd, Bend } from "../../../rules/span.js";
import type { Face } from "../../../model/beam.js";
import type { End } from "../../../design/topology.js";
import { NEGLIGIBLE } from "../../../design/negligible.js";
import { cuttingSteps } from "../../../detailing/pieces.js";
import { endsLine, inward, lengthOf, ordered, type Joint } from "../lines/beam-line.js";
import { peakMoment, shapeAt, shifted } from "../demands/bending.js";
import { signOf } from "../demands/forces.js";
import type { Loaded, PartCage, Rebars } from "./part-cage.js";
import { areaOf, diameterOf, edgeOf, layersOf } from "./rebars.js";

export interface Ending {
  readonly face: Face;
  readonly end: End;
  readonly rebars: Rebars;
  /** The outer end of the outer layer, and how far each further layer is set back, to bend inside it. */
  readonly x: number;
  readonly nesting: number;
  /** Where the anchorage starts. */
  readonly start: number;
  readonly bend: Bend;
}

/** Where the concrete stops, beyond a joint. */
export const edgeBeyond = ({ x, halfBearing, shared }: Joint, end: End): number =>
  x - (shared ? 0 : inward(end) * halfBearing);

const jointOf = ({ beamLine, part }: Loaded, end: End): Joint => beamLine.joints[part.joints[end]!];

const heightInside = ({ part, coverAndLinks }: PartCage): number =>
  part.shape.h - edgeOf(coverAndLinks, "top") - edgeOf(coverAndLinks, "bottom");

/** What the code is asked, under the forces of this part. */
export function barEndOf(loaded: Loaded, cage: PartCage, ending: Omit<Ending, "bend">): BarEnd {
  const { beamLine, part, loading, places } = loaded;
  const { face, end, rebars, x, nesting, start } = ending;
  const span = beamLine.spans[part.span];
  const range = shifted(ordered(part.clear[end], start), cage.shift, span.clear);
  const support = places.find((place) => place.end === end && place.face === face);
  const moment = Math.max(peakMoment(loading.uls, face, range), Math.abs(support?.loads[0].My ?? 0));
  const there = loading.uls.map((set) => set.within(span.clear, part.clear[end]));
  const sheared = greatest(there, ({ Vz }) => Math.abs(Vz));
  const N = Math.min(0, ...there.map((load) => load.N));
  const [T, Mz] = (["T", "Mz"] as const).map((which) => Math.max(...there.map((load) => Math.abs(load[which]))));
  const inner = nesting * (layersOf(rebars, face).length - 1);
  const shape = shapeAt(beamLine, part, face, start);
  return {
    section: face === "top" ? cage.section(shape, rebars, cage.bottom) : cage.section(shape, cage.top, rebars),
    face,
    end: span.ends[end],
    load: { ...sheared, N, T, Mz, My: moment > NEGLIGIBLE.moment ? signOf(face) * moment : 0 },
    shift: cage.shift,
    oversails: jointOf(loaded, end).kind === "column" && jointOf(loaded, end).width < shape.b,
    clearLength: span.clearLength,
    spanSteel: areaOf(cage[face]),
    straight: Math.max(0, inward(end) * (start - x) - inner),
    room: heightInside(cage) - inner + (face === "top" ? jointOf(loaded, end).below : 0),
  };
}

/** A tip has no bearing: its bars are anchored over half the depth, within which a load there spreads. */
export function anchorageStart(loaded: Loaded, end: End): number {
  const { shape, clear } = loaded.part;
  const joint = jointOf(loaded, end);
  return joint.x + inward(end) * (joint.kind === "free" ? Math.min(shape.h, lengthOf(clear)) / 2 : joint.halfBearing);
}

/** The endings of both faces. Bottom bars stop short of the legs of the top bars, where those come down to them. */
export function endingsAt(
  loaded: Loaded,
  cage: PartCage,
  end: End,
  rebars: Readonly<Record<Face, Rebars>>,
): Record<Face, Ending & { readonly met: boolean }> {
  const { part } = loaded;
  const joint = jointOf(loaded, end);
  const edge = edgeOf(cage.coverAndLinks);
  const step = cuttingSteps(loaded.context.units).dimension;
  const start = anchorageStart(loaded, end);
  const ending = (face: Face, setback: number): Ending & { met: boolean } => {
    const diameter = diameterOf(rebars[face]);
    const nesting = diameter > 0 ? roundUp(diameter + part.rules.clearSpacing(diameter), step) : 0;
    const x = edgeBeyond(joint, end) + inward(end) * (roundUp(edge, step) + roundUp(setback, step));
    const built = rebars[face].find((rebar) => rebar.ends?.[end] !== undefined)?.ends![end];
    if (built !== undefined)
      return { face, end, rebars: rebars[face], x: built, nesting: 0, start, bend: { leg: 0 }, met: true };
    const straight = { face, end, rebars: rebars[face], x, nesting, start };
    const sheet = new Sheet("verdict");
    const anchored = diameter > 0 && joint.kind !== "open";
    const bend = anchored ? part.spanRules.anchorEnd(sheet, barEndOf(loaded, cage, straight)) : undefined;
    // What confines a hook is not known in a support that is no member.
    const unproven = bend?.confinement !== undefined && joint.kind === "bearing";
    return { ...straight, bend: bend ?? { leg: 0 }, met: !sheet.found.failed && !unproven };
  };
  const [top, bottom] = [ending("top", 0), ending("bottom", 0)];
  const inner = top.nesting * (layersOf(top.rebars, "top").length - 1);
  const lowest = Math.max(bottom.bend.leg, bottom.nesting * layersOf(bottom.rebars, "bottom").length);
  const meet = top.bend.leg > 0 && top.bend.leg + inner + lowest > heightInside(cage);
  return { top, bottom: meet ? ending("bottom", inner + diameterOf(top.rebars)) : bottom };
}

/** Whether the bars of a face can be anchored, if the line stops at this end of the part. */
export function anchorsAt(loaded: Loaded, cage: PartCage, end: End, face: Face, rebars: Rebars): boolean {
  const { beamLine, part } = loaded;
  if (!endsLine(beamLine, part, end)) return true;
  const all = { top: cage.supports[end] ?? cage.top, bottom: cage.bottom, [face]: rebars };
  return endingsAt(loaded, cage, end, all)[face].met;
}
