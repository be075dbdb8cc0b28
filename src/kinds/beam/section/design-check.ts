/** One cross-section of a beam, under given forces. */
import { greatest } from "../../../calc/numbers.js";
import { Sheet } from "../../../calc/sheet.js";
import type { BeamRules } from "../../../rules/beam.js";
import { FACES, tensionFace, type BeamLoad, type Face } from "../../../model/beam.js";
import type { BeamCheck } from "../../../model/members.js";
import { writeBars, writeLinks } from "../../../section/bars.js";
import { beamPicture } from "../../../illustrations/beam-picture.js";
import { largestBar, type BeamSection } from "../../../section/beam-section.js";
import { keepValues, type Context, type Design, type LoadValues } from "../../../design/design.js";
import { rulesOf } from "../../../rules/code.js";
import { describeShape } from "../../../illustrations/describe-shape.js";
import { chooseSection } from "./choose.js";
import {
  describeSection,
  verifyBarLengths,
  verifyBending,
  verifyCover,
  verifyRoom,
  verifyScope,
  verifyShear,
} from "./verify.js";
import { heldLength, strutLengths, verifyStrut, withBowing, type Strut } from "../demands/second-order.js";
import type { SpanShape } from "../../../rules/span.js";
import { judgeLinkBends } from "./link-bends.js";
import { plotLaws } from "./laws.js";
import { describeFlangeBars, flangeBarsFor, verifyFlange } from "./flange-bars.js";
import { checkFaceDuctility, verifyDuctileSection } from "../ductile/alone.js";
import { verifyService } from "./service.js";

const isSheared = (load: BeamLoad): boolean => load.Vz !== 0 || load.Vy !== 0 || load.T !== 0;

function verifyLinks(
  sheet: Sheet,
  rules: BeamRules,
  section: BeamSection,
  loads: readonly BeamLoad[],
  values: LoadValues,
): void {
  const sheared = loads.some(isSheared);
  if (!sheared) sheet.notChecked("Shear", "No load has a shear force.");
  if (!sheared && !section.links)
    return sheet.notChecked("Minimum shear reinforcement", "The check has no links and no shear.");
  // Struts at their limit tie at exactly 1, and the first of such loads is the one reported.
  const demands = new Map(loads.map((load) => [load, rules.linkNeeds(section, load).area]));
  const ordered = loads.toSorted((a, b) => demands.get(b)! - demands.get(a)! || Math.abs(b.Vz) - Math.abs(a.Vz));
  // Torsion gets its own working and values, even where a plain shear governs.
  const isTwisted = (load: BeamLoad): boolean => load.T !== 0;
  const pages = [...new Set(ordered.map(isTwisted))].map((twisted) => {
    const alike = ordered.filter((load) => isTwisted(load) === twisted);
    const page = sheet.fresh(sheared && !alike.some(isSheared) ? "values" : sheet.detail);
    verifyShear(page, rules, section, alike, values);
    return page;
  });
  for (const page of pages.sort((a, b) => b.found.utilisation - a.found.utilisation)) sheet.absorb(page);
}

function spanOf({ service }: BeamCheck): SpanShape | undefined {
  if (service?.span === undefined) return undefined;
  const ends = service.scheme?.startsWith("cantilever")
    ? (["continuous", "free"] as const)
    : (["pinned", "pinned"] as const);
  return { length: service.span, clearLength: service.span, ends, neighbours: [false, false] };
}

function strutOf({ code }: Context, { shape, settings }: BeamCheck, span: SpanShape): Strut {
  const lengths = strutLengths(span, heldLength(settings, span, span.length));
  return { shape, settings, spanRules: rulesOf(code, "span", settings), lengths };
}

function verifyAsSpan(sheet: Sheet, context: Context, check: BeamCheck): void {
  sheet.notChecked("Curtailment, and anchorage at the supports", "The check is of one cross-section.");
  const span = spanOf(check);
  if (!span)
    return sheet.assume(
      "A beam check with no span is not of a deep beam, nor of one that is slender enough to buckle.",
    );
  const strut = strutOf(context, check, span);
  const { shape, spanRules, lengths } = strut;
  verifyScope(sheet, spanRules.outOfScope(shape, span));
  const M = Math.abs(greatest(check.loads, ({ My }) => Math.abs(My)).My);
  if (lengths.z > 0 && M > 0) spanRules.checkLateral?.(sheet, shape, lengths.z, M);
  verifyStrut(sheet, strut, greatest(check.loads, ({ N }) => N).N);
}

/** Under torsion, bars that are given may suffice only with steeper struts, for which the links must make up. */
export function designBeamCheck(context: Context, check: BeamCheck): Design {
  const { settings, loads } = check;
  const first = designSection(context, check);
  const open = first.sheet.found.failed && (settings.top ?? settings.bottom) && loads.some(({ T }) => T !== 0);
  const steeper = (open && rulesOf(context.code, "beam", settings).steeperStruts) || [];
  const passing = steeper
    .map((cot_theta) =>
      designSection(context, { ...check, settings: { ...settings, steepened: { cot_theta, onlyTorsion: true } } }),
    )
    .filter(({ sheet }) => !sheet.found.failed);
  // Links that are given cost no more at a steeper angle.
  return (settings.links ? greatest(passing, ({ sheet }) => -sheet.found.utilisation) : passing[0]) ?? first;
}

function designSection(context: Context, check: BeamCheck): Design {
  const { code, units } = context;
  const { name, shape, settings, service } = check;
  const span = spanOf(check);
  const strut = span && strutOf(context, check, span);
  const loads = strut ? withBowing(strut, check.loads) : check.loads;
  const rules = rulesOf(
    code,
    "beam",
    service?.scheme?.startsWith("cantilever") ? { ...settings, determinate: true } : settings,
  );
  const fire = settings.fire && code.fire?.(settings);
  const fireLoads = { fire: check.fireLoads, ultimate: loads };
  const bendingOf = (face: Face, each: readonly BeamLoad[]): BeamLoad[] =>
    each.map((load) => ({ ...load, Vz: 0, ...(tensionFace(load.My) === face ? {} : { N: 0, My: 0 }) }));
  const section = chooseSection(
    {
      context,
      rules,
      settings,
      shape,
      given: settings,
      bending: loads,
      shear: loads,
      service: [service ?? [], check.reversed ?? []].flat(),
      also(sheet, trial, face) {
        const own = loads.filter(({ My }) =>
          My === 0 ? face === "bottom" || settings.bottom : tensionFace(My) === face,
        );
        // The links' spacing is not settled, so the bars are chosen for the flattest struts.
        if (own.length > 0) rules.checkAlone?.(sheet, trial, own);
        checkFaceDuctility(sheet, context, check, trial, face);
        fire?.checkBeam(sheet, trial, { fire: bendingOf(face, check.fireLoads), ultimate: bendingOf(face, loads) });
      },
    },
    (sheet, trial) => {
      if (fire) fire.checkBeam(sheet, trial, fireLoads);
      if (settings.top ?? settings.bottom) rules.checkAlone?.(sheet, trial, loads);
    },
  );

  const flange = flangeBarsFor({ context, rules, settings }, section, loads);
  const sheet = new Sheet("working", units);
  const values: LoadValues = new Map(loads.map((load) => [load.name, new Map()]));
  sheet.heading("Cover and spacing");
  verifyAsSpan(sheet, context, check);
  verifyCover(sheet, rules, section);
  if (verifyRoom(sheet, section)) {
    rules.checkDetailing(sheet, section);
    judgeLinkBends(sheet, section);
    if (settings.plot_laws) plotLaws(sheet, rules);
    verifyBending(sheet, rules, section, loads, values);
    const alone = sheet.fresh();
    rules.checkAlone?.(alone, section, loads);
    sheet.absorb(alone);
    verifyLinks(sheet, rules, section, loads, values);
    verifyFlange(sheet, rules, section, flange, loads, values);
    verifyService(sheet, rules, section, check, loads);
    verifyBarLengths(sheet, rules, section, loads);
    const { largestLapped } = rulesOf(code, "span", settings);
    if (largestBar(section) > largestLapped.diameter)
      sheet.notChecked(
        "Anchorage and laps of large bars",
        `The check does not say where the bars end. Bars of this size may not be lapped (${largestLapped.clause}).`,
      );
    verifyDuctileSection(sheet, context, check, rules, section);
    if (fire) keepValues(values, fire.checkBeam(sheet, section, fireLoads));
  }
  if (sheet.found.failed && FACES.every((face) => !settings[face]) && !settings.links) {
    sheet.heading("Choice of bars");
    sheet.note(
      "No bars and links of the allowed sizes, in up to two layers, meet every check. The nearest are shown. Enlarge the section, or allow other sizes.",
    );
  }

  return {
    name,
    kind: "beam",
    size: describeShape(shape, units),
    settings,
    sheet,
    loads: values,
    summary: describeSection(section, units) + (flange ? `; ${describeFlangeBars(flange, units)}` : ""),
    sections: [{ label: "Section", picture: () => beamPicture(section, units) }],
    input: [
      `bottom: ${writeBars(section.bottom.bars, units)}`,
      `top: ${writeBars(section.top.bars, units)}`,
      ...(section.side ? [`side: ${writeBars(section.side.bars, units)}`] : []),
      ...(flange ? [`flange_bars: ${writeLinks({ ...flange, legs: 2 }, units)}`] : []),
      `links: ${writeLinks(section.links, units)}`,
    ],
  };
}
