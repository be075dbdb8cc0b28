/** Verifies the critical regions of a span. Its capacity shear is checked with its links. */
import { scaled } from "../../../analysis/axes.js";
import { greatest, overlapOf } from "../../../calc/numbers.js";
import type { Table } from "../../../calc/lines.js";
import { area, linkArea, moment, ratio } from "../../../calc/quantities.js";
import { Sheet } from "../../../calc/sheet.js";
import { ENDS, type End, type Topology } from "../../../design/topology.js";
import { FACES } from "../../../model/beam.js";
import { ONLY_AN_AREA } from "../../../rules/member.js";
import { stopsInHinge } from "../bars/as-built.js";
import type { Loaded, PartCage } from "../bars/part-cage.js";
import { areaOf } from "../bars/rebars.js";
import { endsLine, inward, lengthOf, middleOf, opposite, ordered } from "../lines/beam-line.js";
import { atEnd, endName } from "../verify/describe.js";
import { hingeTerms as t } from "./alone.js";
import {
  criticalRegion,
  ductileSpan,
  resistancesOf,
  sectionNear,
  withSlab,
  type BeamHinge,
  type DuctileSpan,
} from "./hinges.js";

const STOPPED = {
  name: "Bars that stop in a critical region",
  mend: [{ does: "run the bars on past the critical region" }],
} as const;

function verifyEnd(sheet: Sheet, loaded: Loaded, cage: PartCage, span: DuctileSpan, end: End): void {
  const { context, beamLine, part } = loaded;
  const { beam } = span.rules;
  const joint = beamLine.joints[part.span + end];
  const changes = part.joints[end] === undefined;
  sheet.heading(`Critical region ${atEnd(loaded, end)}${changes ? ", where the span changes" : ""}`, 2);
  const section = sectionNear(loaded, cage, end);
  const hinge = span.hingeOf(sheet, section, end);
  beam.checkHinge(sheet, hinge, span.mu_phi);
  if (!changes) {
    const { top, bottom } = resistancesOf(loaded, cage)[end];
    sheet.given(t.M_Rb_hog, top, "by strain compatibility");
    sheet.given(t.M_Rb_sag, bottom, "by strain compatibility");
  }
  const farthest = sectionNear(loaded, cage, end, Math.min(part.shape.h, lengthOf(part.clear)) - 1);
  if (farthest !== section) beam.checkHinge(sheet, { ...hinge, section: farthest }, span.mu_phi);
  const region = criticalRegion(loaded, end);
  if (!region) return;
  const zones = cage.linkZones.filter(({ range }) => overlapOf(range, region) > 1);
  beam.checkHoops(sheet, section, greatest(zones, ({ links }) => links?.spacing ?? Infinity)?.links);
  const withJoint = ordered(part.range[end], region[opposite(end)]);
  for (const face of FACES)
    if (stopsInHinge(loaded, cage, face, end, withJoint))
      sheet.outOfScope(
        { ...STOPPED, clause: beam.continuity },
        `A ${face} bar, as built, stops in the critical region ${atEnd(loaded, end)}, or too near to be anchored at the face. It would add to the shear of capacity design, and lose its bond as the hinge cycles.`,
      );
  if (changes || joint.kind !== "column") return;
  beam.checkAtColumn(sheet, hinge, span.mu_phi, {
    depth: 2 * joint.halfBearing,
    width: joint.width,
    nu_d: context.ductility!.axialRatioAt(joint.node),
    interior: !endsLine(beamLine, part, end),
  });
}

const TRANSFER = {
  name: "Supports of a beam that carries a column",
  mend: [{ does: "carry the column down, or put a column or a wall under each end of the beam" }],
} as const;

/** A column that stops at a beam needs that beam to span between two direct supports. */
function judgeTransfer(sheet: Sheet, { context: { ductility, code }, beamLine, part }: Loaded): void {
  if (!ductility) return;
  const { members, ends } = beamLine.spans[part.span];
  const carries = members.map(({ member }) => ductility.carriesColumn(member));
  const within = carries.some((own, at) => own && carries[at + 1]);
  const atTip = ENDS.some((end) => ends[end] === "free" && carries.at(-end));
  const indirect = ENDS.some((end) => ends[end] === "free" || beamLine.joints[part.span + end].sinks);
  if (atTip || (within && indirect))
    sheet.outOfScope(
      { ...TRANSFER, clause: code.ductile!(part.settings).beam.transfer },
      "A column stands on it, and it is a cantilever or rests on another beam. In a ductile structure it needs two direct supports.",
    );
}

export function verifyDuctileSpan(whole: Sheet, loaded: Loaded, cage: PartCage): void {
  judgeTransfer(whole, loaded);
  const span = ductileSpan(loaded);
  if (!span) return;
  const { context, beamLine, part, loading } = loaded;
  const { rules } = span;
  const sheet = whole.fresh();
  sheet.heading(rules.title);
  rules.checkMaterials(sheet);
  rules.curvatureDuctility(sheet, context.ductility!);
  if (beamLine.spans[part.span].members.some(({ member }) => context.ductility!.carriesColumn(member)))
    sheet.note("A column stands on the span, so all of it has the hoops of a critical region.");
  const middle = cage.sectionAt(part.spanShape, middleOf(part.clear));
  if (FACES.some((face) => middle[face].layers.length === 0))
    sheet.outOfScope({ name: "Hoops round bars of unknown size", clause: "geometry" }, ONLY_AN_AREA);
  const shaken = loading.uls.filter(({ set }) => set.seismic);
  rules.beam.checkAxial(sheet, middle, Math.max(0, ...shaken.map((set) => set.peak("N", -1, part.clear).value)));
  for (const face of FACES) {
    const lightest = greatest(cage.zones[face], ({ rebars }) => -areaOf(rebars));
    rules.beam.checkLeastSteel(sheet.at(`${face} bars`), cage.sectionAlong(part.spanShape, face, lightest), face);
  }
  const hogging = resistancesOf(loaded, cage).map(({ top }) => top);
  span.ends
    .toSorted((a, b) => hogging[b] - hogging[a])
    .forEach((end, rank) => {
      const page = sheet.at(endName(loaded, end)).fresh();
      verifyEnd(page, loaded, cage, span, end);
      if (rank === 0) sheet.absorb(page);
      else sheet.aside(() => sheet.absorb(page));
    });
  const flanged = withSlab(loaded, 0);
  if (flanged.shape !== "tee")
    sheet.assume("A ductile beam with no flange has no slab whose bars would add to its resistance.");
  else if (!part.settings.slabSteel)
    sheet.specify(
      "yielding slab",
      `Beside a ductile beam's columns, the slab's bars along it are at most ${sheet.show(span.slabRatio * flanged.hf, linkArea)}, top and bottom together. They add to its resistance in capacity design.`,
    );
  whole.absorb(sheet);
}

const TABULATED = [
  ["As_slab", area],
  ["rho_1", ratio],
  ["rho_2", ratio],
  ["rho_max", ratio],
  ["M_Rb_hog", moment],
  ["M_Rb_sag", moment],
] as const;

/** Its row among the other beams: the end that is the stronger in hogging. */
export function hingeTables(loaded: Loaded, cage: PartCage): Table[] {
  const span = ductileSpan(loaded);
  if (!span || span.ends.length === 0) return [];
  const resistances = resistancesOf(loaded, cage);
  const [end, page] = [greatest(span.ends, (own) => resistances[own].top), new Sheet("values")];
  verifyEnd(page, loaded, cage, span, end);
  return [
    {
      caption: "Ductility, at the stronger end",
      columns: [{ head: "Place" }, ...TABULATED.map(([symbol, quantity]) => ({ head: `{${symbol}}`, quantity }))],
      rows: [[endName(loaded, end), ...TABULATED.map(([symbol]) => page.found.values.get(symbol)?.value)]],
    },
  ];
}

export function hingesOf({ axes }: Topology, loaded: Loaded, cage: PartCage): BeamHinge[] {
  const span = ductileSpan(loaded);
  if (!span) return [];
  const { beamLine, part } = loaded;
  const [{ member, reversed }] = part.members;
  const resistances = resistancesOf(loaded, cage);
  return span.ends
    .filter((end) => part.joints[end] !== undefined)
    .map((end) => ({
      node: beamLine.joints[part.span + end].node,
      along: scaled(axes[member].x, reversed ? -inward(end) : inward(end)),
      hogging: resistances[end].top,
      sagging: resistances[end].bottom,
    }));
}
