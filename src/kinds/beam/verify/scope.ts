/** Whether a span is a beam at all: not a deep one, a strut, a slab, or one that buckles sideways. */
import { size } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { NEGLIGIBLE } from "../../../design/negligible.js";
import { ENDS } from "../../../design/topology.js";
import { FACES } from "../../../model/beam.js";
import type { SpanShape } from "../../../rules/span.js";
import type { Loaded } from "../bars/part-cage.js";
import { peakMoment } from "../demands/bending.js";
import { verifyStrut } from "../demands/second-order.js";
import { nearLoads } from "../demands/shears.js";
import { lengthOf, type BeamLine } from "../lines/beam-line.js";
import { verifyScope } from "../section/verify.js";
import { endName } from "./describe.js";

const PUNCHING = {
  name: "Punching of a wide beam",
  clause: "geometry",
  mend: [{ does: "model it as a slab" }, { does: "narrow the beam" }, "widenSupport"],
} as const;
const UNDERSLUNG = {
  name: "Beam deeper than the beam that carries it",
  clause: "geometry",
  mend: [{ does: "make the carrying beam as deep" }],
} as const;
/** A web that stands out from its column by more than this many depths on each side fails round it, not across. */
const WIDEST_OUTSTAND = 1.5;

/** Soft springs carry a beam as soil does, so it spans past them. */
function freeSpan({ spans, joints }: BeamLine, index: number): SpanShape {
  let [first, last] = [index, index];
  while (first > 0 && joints[first].bedded) first--;
  while (last < spans.length - 1 && joints[last + 1].bedded) last++;
  if (first === last) return spans[index];
  const [from, to] = [spans[first], spans[last]];
  return {
    length: to.range[1] - from.range[0],
    clearLength: to.clear[1] - from.clear[0],
    ends: [from.ends[0], to.ends[1]],
    neighbours: [from.neighbours[0], to.neighbours[1]],
  };
}

export function verifyDepth(sheet: Sheet, { beamLine, part, loading }: Loaded): void {
  const { shape, spanRules } = part;
  verifyScope(sheet, spanRules.outOfScope(shape, freeSpan(beamLine, part.span)));
  if (!spanRules.loadNearSupport) return;
  for (const near of loading.uls.flatMap((set) => nearLoads(beamLine, part.span, set, 2 * shape.h)))
    verifyScope(sheet, spanRules.loadNearSupport(shape, lengthOf(near.range), near.size));
}

export function verifyStability(sheet: Sheet, loaded: Loaded): void {
  const { beamLine, part, loading } = loaded;
  const { shape, spanRules, lengths, clear } = part;
  const M = Math.max(...FACES.map((face) => peakMoment(loading.uls, face, clear)));
  if (lengths.z > 0 && M > NEGLIGIBLE.moment) spanRules.checkLateral?.(sheet, shape, lengths.z, M);
  verifyStrut(sheet, part, Math.max(...loading.uls.map((set) => set.peak("N", -1, clear).value)));
  for (const end of ENDS) {
    const joint = part.joints[end] === undefined ? undefined : beamLine.joints[part.joints[end]];
    if (joint?.carrierDepth !== undefined && joint.carrierDepth < shape.h - 1)
      sheet.outOfScope(
        UNDERSLUNG,
        `It is ${sheet.show(shape.h, size)} deep, and the beam that carries it at node ${joint.node} only ${sheet.show(joint.carrierDepth, size)}. Its bottom bars and its struts pass below the links that would hang it up.`,
      );
    if (joint?.kind !== "column") continue;
    spanRules.checkAtColumn?.(sheet.at(endName(loaded, end)), shape, joint.width);
    if (shape.b > joint.width + 2 * WIDEST_OUTSTAND * shape.h)
      sheet.outOfScope(
        PUNCHING,
        `It is ${sheet.show(shape.b, size)} wide on a column of ${sheet.show(joint.width, size)}, so it works as a slab, and punching is not checked in a beam.`,
      );
  }
}
