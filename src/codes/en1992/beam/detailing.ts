/** The rules for a beam's bars that no load enters (8.2, 9.2.1.1(3)), and the lengths that they need. */
import { terms } from "../../../calc/formula.js";
import { greatest } from "../../../calc/numbers.js";
import { area, ratio } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { FACES, type Face } from "../../../model/beam.js";
import { barCover, faceCover, freeHeight, largestBar, type BeamSection } from "../../../section/beam-section.js";
import { propertiesOf } from "../../../section/shape.js";
import type { BarLengths } from "../../../rules/member.js";
import { barLengths, type Embedded } from "../anchorage.js";
import type { Basis } from "../basis.js";
import { checkRealCover, checkSpacing, clearSpacing, leastCoverOf } from "../cover.js";
import { eurocode } from "../terms.js";
import { checkSkin } from "./side-bars.js";

const t = terms({ rho_max: [ratio, "Maximum ratio of steel"], As_face: [area, "Reinforcement on the heavier face"] });
const { formula, rule, cite } = eurocode(t);

/** 8.8(1). */
export const LARGE_BAR = 32;

const mostSteel = formula({
  says: "Maximum reinforcement on a face",
  clause: "9.2.1.1(3)",
  is: "As_max = rho_max * A_c",
  gives: area,
});
const mostRule = rule({
  name: "Greatest steel",
  title: "Maximum reinforcement",
  clause: "9.2.1.1(3)",
  is: "As_face <= As_max",
  kind: "detailing",
  mend: ["enlargeSection"],
});

/** The gaps within each layer, and up the web. Two layers are placed with the least gap between them. */
function gapsOf(section: BeamSection): { dia: number; clear: number }[] {
  const { top, bottom, side } = section;
  const level = [bottom, top].flatMap(({ layers, diameter }) => layers.map(({ clear }) => ({ dia: diameter, clear })));
  const dia = largestBar(section);
  const upright = side?.placed.length
    ? side.spacing
    : top.diameter * bottom.diameter > 0
      ? freeHeight(section)
      : undefined;
  return upright === undefined ? level : [...level, { dia, clear: upright - dia }];
}

function remark(sheet: Sheet, section: BeamSection): void {
  if (FACES.some((face) => section[face].bars.area > 0 && section[face].layers.length === 0))
    sheet.notChecked("Spacing and anchorage of bars", "They need real bars, and only an area is given.");
  if (Math.max(section.cover, ...FACES.map((face) => faceCover(section, face))) > 70)
    sheet.assume("A cover above 70 mm has no surface reinforcement: Annex J, which advises it, is informative.");
}

/** An area has no diameter, so the most that its cover can be is the distance to its centre. */
function checkGivenAxis(sheet: Sheet, basis: Basis, { top, bottom, links }: BeamSection): void {
  const dia_w = links?.size.diameter ?? 0;
  const faces = [bottom, top]
    .filter(({ bars }) => bars.area > 0)
    .map((steel) => ({ dia: steel.diameter, real: (steel.diameter > 0 ? barCover(steel) : steel.axis) - dia_w }));
  if (faces.length === 0) return;
  const { dia, real } = greatest(faces, (face) => leastCoverOf(basis, face.dia, dia_w) - face.real);
  checkRealCover(sheet, basis, dia, dia_w, real);
}

export function checkDetailing(sheet: Sheet, basis: Basis, section: BeamSection): void {
  const { shape, top, bottom } = section;
  if (section.axisGiven) checkGivenAxis(sheet, basis, section);
  const gaps = gapsOf(section);
  if (gaps.length > 0) {
    const { dia, clear } = greatest(gaps, (gap) => -gap.clear / clearSpacing(basis, gap.dia));
    checkSpacing(sheet, basis, dia, clear);
  }
  const As_max = sheet.apply(mostSteel, { rho_max: basis.parameters.rho_max, A_c: propertiesOf(shape).A });
  sheet.check(mostRule, { As_face: Math.max(top.bars.area, bottom.bars.area), As_max });
  checkSkin(sheet, basis, section);
  if (sheet.detail !== "verdict") remark(sheet, section);
}

/** Of the largest bar, with the bond of the highest layer (Figure 8.2). */
export function embeddedOf({ settings }: Basis, section: BeamSection, face: Face): Embedded {
  const { h } = section.shape;
  const { layers, diameter: dia } = section[face];
  const sideCover = section.cover + (section.links?.size.diameter ?? 0);
  const c_d = Math.min(sideCover, barCover(section[face]), ...layers.map((layer) => layer.clear / 2));
  const height = face === "top" ? h - layers[0].axis : layers[layers.length - 1].axis;
  return { dia, c_d, goodBond: !settings.poor_bond && (height <= 250 || (h > 600 && height <= h - 300)) };
}

export function lengthsOf(sheet: Sheet, basis: Basis, section: BeamSection, face: Face): BarLengths | undefined {
  const { layers, diameter: dia } = section[face];
  if (layers.length === 0) return undefined;
  const lengths = barLengths(sheet, basis, embeddedOf(basis, section, face));
  if (layers.length > 1)
    sheet.note("The bars are in two layers, so only half may be lapped at one place.", cite("8.7.2(4)"));
  if (dia >= 20) {
    const oneBar = sheet.show(
      layers[0].bars.reduce((most, bar) => Math.max(most, bar.area), 0),
      area,
    );
    sheet.note(`A lap needs ${oneBar} of transverse steel, half of it in each outer third.`, cite("8.7.4.1(3), (4)"));
  }
  return lengths;
}
