/** One floor's calculation, with the bars that it shares. */
import { terms, vocabulary, type Rule } from "../../../calc/formula.js";
import { worstChecks } from "../../../calc/governing.js";
import type { Table } from "../../../calc/lines.js";
import { distinct, groupBy } from "../../../calc/lists.js";
import { greatest, roundUp } from "../../../calc/numbers.js";
import { INCH, size } from "../../../calc/quantities.js";
import type { Remedy } from "../../../calc/remedies.js";
import { Sheet } from "../../../calc/sheet.js";
import { governingCheck } from "../../../design/design.js";
import { drawn } from "../../../figures/picture.js";
import { FACES, type Face } from "../../../model/beam.js";
import { PLAN_AXES } from "../../../model/site.js";
import { describeSize } from "../../../section/bars.js";
import { layerOf } from "../../../section/mat.js";
import type { PunchingDesign } from "../../punching/design.js";
import { momentPlots, steelPlots } from "../figures/plots.js";
import { checkCover, checkRoom, keyOf, LAYERS } from "../layers.js";
import { withAdded } from "./bars.js";
import type { Deflections } from "./deflection.js";
import { verifyDiaphragm } from "./diaphragm.js";
import { checkIntegrity, type IntegrityBars } from "./extras.js";
import { combinationsOf } from "./envelopes.js";
import { verifyHoldingDown } from "./holding-down.js";
import { verifyLeastDepth, verifyTopLengths } from "./least-sizes.js";
import { isFramed } from "./places.js";
import { edgeAnchorages, needsBend, type EdgeAnchorage } from "./edge-anchorage.js";
import { mostOf } from "./reinforce.js";
import { verifyStatics } from "./statics.js";
import { verifyDeflection } from "./verify-deflection.js";
import {
  verifyBending,
  verifyCracking,
  verifyLimits,
  verifyShear,
  worstOf,
  type Bent,
  type Subject,
} from "./verify-sections.js";
import { judgeLaps } from "../../../design/scope.js";

const t = terms({
  h: [size, "Depth of the slab"],
  l_hook: [size, "Straight length needed before the bend"],
  l_room: [size, "From the support's inner face to the bend"],
});
const { rule } = vocabulary("", t);
const bendRule = (name: string, remedy: Remedy): Rule<"l_room" | "l_hook"> =>
  rule({ name, clause: "geometry", is: "l_room >= l_hook", kind: "detailing", mend: ["smallerBars", remedy] });

const BEND_RULES: Record<EdgeAnchorage["support"], ReturnType<typeof bendRule>> = {
  column: bendRule("Anchorage at an edge column", { does: "enlarge the column", enlarges: "support" }),
  wall: bendRule("Anchorage in an edge wall", { does: "thicken the wall" }),
  beam: bendRule("Anchorage in an edge beam", { does: "widen the beam" }),
};

function verifyCovers(sheet: Sheet, { layout, bars }: Subject): void {
  const real = (face: Face, along: "x" | "y"): number => {
    const key = keyOf(face, along);
    return bars.layers[key].mat.size || bars.layers[key].zones.length > 0 ? bars.diameters[key] : 0;
  };
  for (const face of FACES) checkCover(sheet, layout, face, { x: real(face, "x"), y: real(face, "y") });
  const taken = (face: Face): number =>
    Math.max(...PLAN_AXES.map((along) => bars.axes[keyOf(face, along)] + bars.diameters[keyOf(face, along)] / 2));
  checkRoom(sheet, layout.h, { top: taken("top"), bottom: taken("bottom") });
}

function verifyAnchorage(sheet: Sheet, { layout, bars, floor }: Subject): void {
  const { rules, h } = layout;
  const kinds = LAYERS.flatMap(({ key, face, title }) => {
    const { mat, zones } = bars.layers[key];
    const base = layerOf(mat, h, bars.axes[key]);
    const own = [
      { size: mat.size, layer: base },
      ...zones.map((zone) => ({ size: zone.bars.size, layer: withAdded(base, zone.bars) })),
    ];
    const real = own
      .filter(({ size: bar, layer }) => bar && layer.diameter > 0)
      .sort((a, b) => b.layer.spacing - a.layer.spacing);
    return distinct(real, (one) => one.size!.name).map((one) => ({ ...one, face, title }));
  });
  if (kinds.length === 0) return;
  const largest = greatest(kinds, ({ layer }) => layer.diameter + layer.area / 100);
  // Added bars that are smaller than their mat's take the lengths of the mat's.
  const worked = greatest(kinds, ({ size: bar }) => bar!.diameter).size!;
  sheet.note(
    `The lengths are worked for ${describeSize(worked)}, ${largest.title.toLowerCase().replace(/.$/, (axis) => axis.toUpperCase())}. Added bars run on for {d} and their anchorage past the last section that counts on them.`,
  );
  rules.barLengths(sheet, largest.layer, largest.face);
  judgeLaps(sheet, layout.context, floor.settings, largest.layer.diameter);
  sheet.table((): Table => ({
    columns: [
      { head: "Layer" },
      { head: "Bar" },
      { head: "Anchorage", quantity: size },
      { head: "Lap", quantity: size },
    ],
    rows: kinds.map(({ title, size: bar, layer, face }) => {
      const { anchorage, lap } = rules.barLengths(new Sheet("verdict"), layer, face);
      return [
        title,
        describeSize(bar!),
        ...[anchorage, lap].map((length) => roundUp(length, sheet.units === "SI" ? 10 : INCH)),
      ];
    }),
  }));
  const bends = edgeAnchorages(layout).flatMap((edge) => {
    const { name, support, along, sections, toEdge } = edge;
    const { layer } = greatest(
      sections.map((section) => bars.provisions[keyOf("top", along)][section]),
      (own) => own.layer.diameter,
    );
    if (layer.diameter === 0) return [];
    const { anchorage, hooked } = rules.barLengths(new Sheet("verdict"), layer, "top");
    if (!needsBend(edge, anchorage, bars.covers.top)) return [];
    return { name, support, l_hook: hooked, l_room: Math.max(1, toEdge - bars.covers.top) };
  });
  if (bends.length === 0) return;
  for (const own of groupBy(bends, ({ support }) => support)) {
    const { name, support, l_hook, l_room } = greatest(own, (bend) => bend.l_hook / bend.l_room);
    sheet.at(`at ${name}`).check(BEND_RULES[support], { l_hook, l_room });
  }
}

function verifyFire(sheet: Sheet, { layout, bars, floor }: Subject): void {
  const { rules, h, flat } = layout;
  const axes = PLAN_AXES.map((along) => {
    const key = keyOf("bottom", along);
    const { mat } = bars.layers[key];
    return layerOf(
      mat,
      h,
      bars.axes[key] - (layout.bars.axis_distance || !mat.size ? 0 : (bars.diameters[key] - mat.size.diameter) / 2),
    );
  });
  const shares = PLAN_AXES.map((along) => {
    const key = keyOf("top", along);
    return (
      bars.layers[key].mat.area /
      Math.max(1e-6, rules.requiredSteel({ h, axis: bars.axes[key] }, mostOf(floor.layers[key].M)))
    );
  });
  rules.fire!.check(
    sheet,
    greatest(axes, ({ axis }) => -axis),
    flat,
    Math.min(1, ...shares),
  );
}

function adoptPunching(sheet: Sheet, designs: readonly PunchingDesign[]): void {
  const failing = designs.filter((design) => design.sheet.found.failed);
  const worst = greatest(failing.length > 0 ? failing : designs, (design) => design.sheet.found.utilisation);
  const check = governingCheck(worst);
  sheet.note(
    `Punching is checked at ${designs.length === 1 ? "one place" : `${designs.length} places`}, each in a calculation of its own. The worst is repeated here.`,
  );
  const strongest = greatest(worstChecks(worst.sheet.found.checks), (one) =>
    one.category === "detailing" ? -1 : one.utilisation,
  );
  for (const one of new Set([strongest, check])) if (one) sheet.adopt({ ...one, place: `at ${worst.name}` });
}

function stateGaps(sheet: Sheet, { layout: { slab, bars } }: Subject): void {
  if (bars.top && slab.lineSupports.some(({ kind }) => kind === "simple"))
    sheet.assume("Where a slab's top bars are given, its simple supports are free to turn.");
  sheet.assume("A slab's moments are those of the elastic, uncracked plate. None is reduced by redistribution.");
  if (slab.lineSupports.some(({ kind }) => kind === "fixed"))
    sheet.notChecked(
      "What holds a fixed edge",
      "It must take the slab's moment, and anchor the bars that are drawn running into it.",
    );
  if (
    slab.lineSupports.some(({ kind }) => kind === "simple") ||
    slab.pointSupports.some(({ rigidHead, wall }) => !rigidHead && !wall)
  )
    sheet.notChecked("Bearing on the supports", "Their material is not given. The analysis gives their reactions.");
  if (slab.pointSupports.some((support) => isFramed(slab, support)))
    sheet.assume(
      "Punching is checked at every column that has beams both ways. Of those that pass without links, only the worst is shown.",
    );
}

export interface FloorParts {
  readonly deflections: Deflections;
  readonly punching: readonly PunchingDesign[];
  readonly integrity: readonly IntegrityBars[];
}

/** Returns each layer's worst section in bending. */
export function verifyFloor(sheet: Sheet, subject: Subject, { deflections, punching, integrity }: FloorParts): Bent[] {
  const { layout } = subject;
  const { rules } = layout;
  stateGaps(sheet, subject);
  sheet.report(t.h, layout.h);
  if (combinationsOf(subject.floor.analysis, "uls").length === 0)
    sheet.outOfScope(
      { name: "Ultimate loads", clause: "statics" },
      "The slab has no ultimate combination to be designed for.",
    );
  verifyHoldingDown(sheet, subject);
  sheet.heading("Design moments");
  sheet.note(
    "Each layer takes the moment along its bars plus the size of the twisting moment (Wood and Armer), under the worst combination and pattern at each point. That is averaged across strips: an eighth of the bay to each side of a column, and elsewhere at most a quarter of the bay. Moments are read at the face of a column that is built in, and on the centre line of any other support.",
  );
  sheet.picture("Design moments, before they are averaged. Ticks mark the strips.", () => drawn(momentPlots(subject)));
  sheet.heading("Cover");
  verifyCovers(sheet, subject);
  sheet.heading("Bending");
  sheet.picture("Reinforcement required for strength, before it is averaged", () => drawn(steelPlots(subject)));
  const bent = verifyBending(sheet, subject);
  if (bent.length > 0) verifyStatics(sheet, subject, worstOf(bent));
  sheet.heading("Limits on the bars");
  verifyLimits(sheet, subject);
  verifyTopLengths(sheet, subject);
  sheet.heading("One-way shear");
  verifyShear(sheet, subject);
  if (punching.length > 0) {
    sheet.heading("Punching");
    adoptPunching(sheet, punching);
    checkIntegrity(sheet, layout, integrity);
  }
  verifyDiaphragm(sheet, subject);
  sheet.heading("Cracking");
  rules.longTerm?.(sheet, layout.h);
  verifyCracking(sheet, subject);
  sheet.heading("Deflection");
  verifyLeastDepth(sheet, subject);
  verifyDeflection(sheet, subject, deflections);
  sheet.heading("Anchorage and laps");
  verifyAnchorage(sheet, subject);
  sheet.note(
    "U-bars close every edge, and lap with the mats. Bars along each side of an opening make up the mat that it cuts.",
    rules.edgeClause,
  );
  if (rules.fire) {
    sheet.heading("Fire");
    verifyFire(sheet, subject);
  }
  return bent;
}
