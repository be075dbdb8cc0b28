/** A column's links and ties (9.5.3), and those along its laps (8.7.4). */
import { terms } from "../../../calc/formula.js";
import { area, ratio, size } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import { ASSUMED_DIAMETER } from "../../../section/beam-section.js";
import { barRange, clearDistance, looseDistance, type ColumnSection } from "../../../section/column-section.js";
import { depthAbout } from "../../../section/shape.js";
import type { ColumnBarLengths, ColumnLinkNeeds, TieRule } from "../../../rules/column.js";
import type { BarLengths } from "../../../rules/member.js";
import { barLengths } from "../anchorage.js";
import type { Basis } from "../basis.js";
import { eurocode, german } from "../terms.js";
import { isHanger, type ColumnLoad } from "../../../model/column.js";

const t = terms({
  s: [size, "Spacing of the links"],
  k_link: [ratio, "Greatest spacing of links, in bar diameters"],
  s_link: [size, "Greatest spacing of links"],
  l0_lap: [size, "Lap length"],
  l_bd: [size, "Design anchorage length"],
  A_leg: [area, "Area of one leg"],
  A_bar: [area, "Area of one bar"],
  s_held: [size, "Greatest distance from a bar to one that is held"],
});
const { formula, rule, cite } = eurocode(t);

const leastLink = formula({
  says: "Minimum link diameter",
  clause: "9.5.3(1)",
  is: "dia_w_min = max(6, dia / 4)",
  gives: size,
});
const linkSpacing = formula({
  says: "Maximum spacing of links",
  clause: "9.5.3(3)",
  is: "s_cl_max = min(k_link * dia, b, h, s_link)",
  gives: size,
});
const endSpacing = formula({
  says: "Maximum spacing at the ends and at laps",
  clause: "9.5.3(4)",
  is: "s_cl_end = 0.6 * s_cl_max",
  gives: size,
});
const endZone = formula({ says: "Length of each end zone", clause: "9.5.3(4)", is: "l_end = max(b, h)", gives: size });
const lapSpacing = formula({
  says: "Maximum spacing for a bar's area of links in the outer thirds of a lap",
  clause: "8.7.4.1(3), Figure 8.9",
  is: "s_lap = min(2 * l0_lap * A_leg / (3 * A_bar), 150)",
  gives: size,
});
const bentLength = formula({
  says: "Anchorage length of a bent bar in tension",
  clause: "8.4.4(2), Table 8.2",
  is: "l_b_eq = max(0.7 * l_bd, 10 * dia, 100)",
  gives: size,
});
const kind = "detailing";
const sizeRule = rule({
  name: "Size of links",
  title: "Minimum link diameter",
  clause: "9.5.3(1)",
  is: "dia_w >= dia_w_min",
  kind,
  mend: ["largerLinks"],
});
const presenceRule = { ...sizeRule, mend: ["addLinks", "leaveToDesign"] } as const;
const spaced = { name: "Spacing of links", clause: "9.5.3(3)", kind, mend: ["closerLinks"] } as const;
const spacingRule = rule({ ...spaced, is: "s <= s_cl_max" });
const anyBarRule = rule({ ...spaced, is: "s <= min(b, h, s_link)" });
const held = {
  name: "Bars held by links",
  clause: "9.5.3(6)",
  kind,
  mend: [{ does: "move the inner bars behind outer ones" }],
} as const;
const tieCheck = rule({ ...held, is: "s_held <= 150" });
const nationalTieCheck = rule({ ...held, ...german, is: "s_held <= min(15 * dia_w, 150)" });

const byLinkSize = ({ annex }: Basis): boolean => annex.forms["ties-by-link-size"] !== undefined;

export const tieRule = (basis: Basis, link: number): TieRule => ({
  reach: Math.min(150, byLinkSize(basis) ? 15 * link : Infinity),
  everyOther: false,
});

/** Smaller bars need no more at their laps than the links that are there (8.7.4.1(2)). */
const LARGE_BAR = 20;

/** Bars that may be in compression gain nothing from their cover. An annex may lengthen the laps of stretched ones. */
function lengthsOf(sheet: Sheet, basis: Basis, { cage, axis }: ColumnSection, stretched: boolean): BarLengths {
  const dia = cage!.size.diameter;
  const c_d = stretched && basis.annex.forms["laps-by-bar-size"] ? axis - dia / 2 : undefined;
  return barLengths(sheet, basis, { dia, goodBond: true, c_d });
}

function limitsOf(
  sheet: Sheet,
  { parameters }: Basis,
  column: ColumnSection,
): Omit<ColumnLinkNeeds, "area" | "legSpacing"> {
  const { shape } = column;
  const { smallest = ASSUMED_DIAMETER, largest = ASSUMED_DIAMETER } = barRange(column) ?? {};
  const sides = { b: depthAbout(shape, "z"), h: depthAbout(shape, "y") };
  const leastDiameter = sheet.apply(leastLink, { dia: largest });
  const s_cl_max = sheet.apply(linkSpacing, {
    dia: smallest,
    k_link: parameters.k_link_column,
    s_link: parameters.s_link_column,
    ...sides,
  });
  return {
    leastDiameter,
    spacing: s_cl_max,
    endSpacing: sheet.apply(endSpacing, { s_cl_max }),
    endZone: sheet.apply(endZone, sides),
  };
}

function spacingAtLaps(sheet: Sheet, { cage, links }: ColumnSection, lap: () => number): number {
  if (!cage || !links || cage.size.diameter < LARGE_BAR) return Infinity;
  return sheet.apply(lapSpacing, { l0_lap: lap(), A_leg: links.size.area, A_bar: cage.size.area });
}

/** All but what shear needs. */
export function linkLimits(basis: Basis, column: ColumnSection): Omit<ColumnLinkNeeds, "area"> {
  return quietly((sheet) => {
    const limits = limitsOf(sheet, basis, column);
    const atLaps = spacingAtLaps(sheet, column, () => lengthsOf(sheet, basis, column, false).lap);
    return {
      legSpacing: Infinity,
      ...limits,
      endSpacing: Math.min(limits.endSpacing, atLaps),
      unlappedSpacing: limits.endSpacing,
    };
  });
}

export function checkLinks(sheet: Sheet, basis: Basis, column: ColumnSection): void {
  const { links, shape, cage } = column;
  if (!links) return sheet.fail(presenceRule, "A column must have links.");
  if (!cage) {
    const sides = { b: depthAbout(shape, "z"), h: depthAbout(shape, "y") };
    return void sheet.check(anyBarRule, { ...sides, s: links.spacing, s_link: basis.parameters.s_link_column });
  }
  const limits = limitsOf(sheet, basis, column);
  sheet.check(sizeRule, { dia_w: links.size.diameter, dia_w_min: limits.leastDiameter });
  sheet.check(spacingRule, { s: links.spacing, s_cl_max: limits.spacing });
  const s_held = looseDistance(column);
  if (s_held > 0) sheet.check(byLinkSize(basis) ? nationalTieCheck : tieCheck, { s_held, dia_w: links.size.diameter });
}

/** A bend helps only in tension (8.4.1(3)), so it shortens nothing but the anchorage of a hanger. */
function bentAnchorage(sheet: Sheet, column: ColumnSection, l_bd: number, hanger: boolean): number {
  const dia = column.cage!.size.diameter;
  if (hanger && Math.min(column.axis - dia / 2, clearDistance(column) / 2) > 3 * dia)
    return sheet.apply(bentLength, { l_bd, dia });
  sheet.note(
    hanger
      ? "With cover of three diameters or less, a bend does not shorten the anchorage."
      : "A bend adds nothing in compression, so the straight length before it is {l_bd} all the same.",
    cite(hanger ? "Table 8.2" : "8.4.1(3)"),
  );
  return l_bd;
}

export function anchorAndLap(
  sheet: Sheet,
  basis: Basis,
  column: ColumnSection,
  loads: readonly ColumnLoad[],
  stretched: boolean,
): ColumnBarLengths {
  const lengths = sheet.shared("Anchorage and laps", () => lengthsOf(sheet, basis, column, stretched));
  spacingAtLaps(sheet, column, () => lengths.lap);
  const { end_anchorage: end = "straight" } = basis.settings;
  if (end === "straight") return lengths;
  return { ...lengths, end, anchorage: bentAnchorage(sheet, column, lengths.anchorage, isHanger(loads)) };
}
