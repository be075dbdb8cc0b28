/** Verifies one part of a line under its own forces. */
import { verifyInflection } from "./inflection.js";
import { greatest } from "../../../calc/numbers.js";
import { percent, span as length } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import type { FirePlace } from "../../../rules/fire.js";
import type { SpanSystem } from "../../../model/beam.js";
import { largestBar } from "../../../section/beam-section.js";
import { verifyCover, verifyRoom } from "../section/verify.js";
import { ENDS } from "../../../design/topology.js";
import type { Built } from "../cage/build-line.js";
import { momentChart, shearChart } from "./charts.js";
import { verifyDeflection } from "./deflection.js";
import { peakMoment } from "../demands/bending.js";
import { verifyLaps } from "../bars/laps.js";
import { listLimits } from "./limits.js";
import type { Loaded, PartCage } from "../bars/part-cage.js";
import { areaOf } from "../bars/rebars.js";
import { t } from "./terms.js";
import { bendingInFire, isContinuous } from "../bars/trials.js";
import { verifyCurtailment, verifyEnds } from "./bars.js";
import { verifyIntegrity } from "./integrity.js";
import { verifyLinkBends } from "./link-bends.js";
import { verifyLinks } from "./links.js";
import { traced } from "./origins.js";
import { placeName, verifyPlaces } from "./places.js";
import { verifyDepth, verifyStability } from "./scope.js";
import { plotLaws } from "../section/laws.js";
import type { Findings } from "./rows.js";
import { factoredLoads } from "./factored-loads.js";
import { verifyDuctileSpan } from "../ductile/verify.js";

function compareSpanDepth(sheet: Sheet, loaded: Loaded, cage: PartCage): void {
  const { beamLine, part, places } = loaded;
  const span = beamLine.spans[part.span];
  const held = span.ends.filter((end) => end === "continuous").length;
  const inner = held === 2 && span.neighbours.every(Boolean);
  const system: SpanSystem = span.ends.includes("free") ? "cantilever" : inner ? "inner" : held > 0 ? "end" : "simple";
  const place = places.find(({ face, end }) => (system === "cantilever" ? end !== undefined : face === "bottom"));
  if (place) part.rules.spanDepth?.(sheet, cage.sectionFor(place), place.loads[0], span.length, system);
}

function noteRedistribution(sheet: Sheet, { beamLine, part, loading }: Loaded): void {
  if (!part.settings.redistribution) return;
  const moved = ENDS.flatMap((end) => {
    const share = loading.uls[0].shed[end];
    return share > 0 ? `${sheet.show(100 * share, percent)} at node ${beamLine.joints[part.span + end].node}` : [];
  });
  const most = sheet.show(100 * part.spanRules.mostRedistribution, percent);
  sheet.note(
    moved.length > 0
      ? `The greatest ultimate moment is reduced by ${moved.join(" and ")}, where the code allows ${most} at most, and the span takes up the difference.`
      : "No moment is redistributed: that needs an inner support, between spans that both ask for it and are within a factor of two in length.",
  );
  if (moved.length > 0)
    sheet.assume(
      "Columns, reactions and the checks in service and in fire keep the elastic forces of redistributed beams.",
    );
}

function reportValues(sheet: Sheet, { part, loading, places }: Loaded, cage: PartCage): void {
  const { clear, rules } = part;
  const atFaces = loading.uls.flatMap((set) => clear.map((x) => set.within(clear, x)));
  const needs = places
    .filter(({ face }) => face === "bottom")
    .flatMap((place) =>
      place.loads.map((load) => quietly((page) => rules.requiredSteel(page, cage.sectionFor(place), load)).tension),
    );
  sheet.report(t.M_Ed_span, peakMoment(loading.uls, "bottom", clear));
  sheet.report(t.M_Ed_face, Math.max(0, ...atFaces.map(({ My }) => -My)));
  sheet.report(t.V_Ed_face, Math.max(...atFaces.map(({ Vz }) => Math.abs(Vz))));
  sheet.report(t.As_req_span, Math.max(0, ...needs));
  sheet.report(t.As_prov_span, areaOf(cage.bottom));
}

export function verifyPart(sheet: Sheet, loaded: Loaded, built: Built): Findings {
  const { beamLine, part, places } = loaded;
  const cage = built.cages[part.index];
  const span = beamLine.spans[part.span];
  verifyDepth(sheet, loaded);
  if (!places.every((place) => verifyRoom(sheet, cage.sectionFor(place)))) return { bending: [], shear: [] };
  const [from, to] = ENDS.map((end) => beamLine.joints[part.span + end].node);
  sheet.heading("Forces and resistances");
  sheet.table(() => factoredLoads(sheet, loaded));
  sheet.picture("Moments, and the resistance of the bars that are anchored", () => momentChart(loaded, cage));
  sheet.picture(
    "The shear that the links must carry, and their resistance. Within d of a support the envelope may stand higher: only the struts carry that.",
    () => shearChart(loaded, cage),
  );

  sheet.heading("Span, section and cover");
  const clear =
    span.clearLength < span.length
      ? `and ${sheet.show(span.clearLength, length)} clear`
      : "with nothing taken off for the width of a support";
  sheet.note(
    `The span is ${sheet.show(span.length, length)} from node ${from} to node ${to}, ${clear}. Distances are from node ${from}.`,
  );
  noteRedistribution(sheet, loaded);
  part.spanRules.effectiveShape(sheet, part.shape, span);
  verifyCover(
    sheet,
    part.rules,
    greatest(
      places.map((place) => cage.sectionFor(place)),
      largestBar,
    ),
  );
  verifyStability(sheet, loaded);
  listLimits(sheet, loaded, built);
  if (part.settings.plot_laws) plotLaws(sheet, part.rules);
  const checked = verifyPlaces(sheet, loaded, cage);
  const sound = [...checked.bent, ...checked.inUse].every(({ page }) => !page.found.failed);
  if (cage.bareFlange)
    sheet.note(
      `No bars cross the flange from ${cage.bareFlange.map((x) => sheet.show(x - span.range[0], length)).join(" to ")}, where even the greatest shear needs none.`,
    );
  verifyDuctileSpan(sheet, loaded, cage);
  const { zones, heated: webs } = verifyLinks(sheet, loaded, cage);
  verifyLinkBends(sheet, loaded, cage);
  const stretches = verifyCurtailment(sheet, loaded, cage, sound);
  verifyInflection(sheet, loaded, cage);
  verifyEnds(sheet, loaded, cage, built.notes[part.index]);
  verifyLaps(sheet, loaded, cage, built.notes[part.index].laps);
  verifyIntegrity(sheet, loaded, built.cages, built.notes[part.index].laps);
  verifyDeflection(sheet, loaded, built.cages);
  compareSpanDepth(sheet, loaded, cage);
  if (part.fire) {
    const bent = places.map((place): FirePlace => {
      const section = cage.sectionFor(place);
      const fire = place.fire.map((load) => traced(loaded, load, place.end));
      return { place: placeName(loaded, place), section, loads: bendingInFire({ ...place, section, fire }) };
    });
    const heated = [...bent, ...stretches, ...webs].filter(
      ({ loads }) => loads.fire.length + loads.ultimate.length > 0,
    );
    part.fire.checkSpan(sheet, heated, isContinuous(loaded));
  }
  if (!loaded.context.checksOnly) reportValues(sheet, loaded, cage);
  const bending = checked.bent.map(({ item, page }) => ({
    place: placeName(loaded, item),
    face: item.face,
    section: cage.sectionFor(item),
    page,
  }));
  return { bending, shear: zones };
}
