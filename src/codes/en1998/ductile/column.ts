/** Columns of class M: EN 1998-1, 4.4.2.3, 5.4.2.3 and 5.4.3.2. */
import { terms } from "../../../calc/formula.js";
import { area, force, moment, ratio, size } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import type { ColumnEnd, DuctileColumnRules } from "../../../rules/ductile.js";
import { ASSUMED_DIAMETER } from "../../../section/beam-section.js";
import { barRange, builtArea, builtBars, faceBars, lopsidedAxes, widestGap } from "../../../section/column-section.js";
import { angleOf, momentOf, resistanceAt } from "../../../section/resistance.js";
import { AXES, depthAbout, propertiesOf, type Shape } from "../../../section/shape.js";
import { modelOf, type Basis } from "../../en1992/basis.js";
import { checkConfinement, coreOf } from "./confinement.js";
import { checkLaps, hoopsAlongLaps } from "./laps.js";
import { eurocode8, HOOP_SIZE, HOOP_SPACING, unconfirmed } from "./terms.js";

const t = terms({
  b_0: [size, "Least side of the core, to the centres of the hoops"],
  n_face: [ratio, "Bars on a face"],
  n_bars: [ratio, "Bars in the ring"],
  s_held: [size, "Greatest distance between bars that hoops or ties hold"],
  l_v: [size, "From the point of contraflexure to the farther end"],
  A_s: [area, "Area of the bars"],
  l_bd: [size, "Design anchorage length"],
  l_b: [size, "Length that its force needs"],
  A_bar: [area, "Area of one bar"],
  l0_lap: [size, "Lap length"],
  M_Rc: [moment, "Greatest resistance of the column"],
  M_Rc_sum: [moment, "Sum of the columns' resistances at the joint"],
  M_Rb_sum: [moment, "Sum of the beams' resistances at the joint"],
  M_d_1: [moment, "Capacity moment at the foot"],
  M_d_2: [moment, "Capacity moment at the head"],
});
const { formula, rule, cite } = eurocode8(t);
const kind = "detailing";

const [STRONG_COLUMN, LEAST_STEEL, HELD_SPACING] = [1.3, 0.01, 200];

const axialRatio = formula({
  says: "Normalised axial force",
  clause: "5.4.3.2.1(3)",
  is: "nu_d = N_Ed / (A_c * f_cd)",
  gives: ratio,
});
const axialRule = rule({
  name: "Axial force in an earthquake",
  clause: "5.4.3.2.1(3)",
  is: "nu_d <= 0.65",
  kind,
  mend: ["enlargeSection", "strongerConcrete"],
});
const steel = { clause: "5.4.3.2.2(1)", kind } as const;
const leastRule = rule({
  ...steel,
  name: "Minimum reinforcement for ductility",
  is: "A_s >= 0.01 * A_c",
  mend: ["addBars"],
});
const mostRule = rule({
  ...steel,
  name: "Maximum reinforcement for ductility",
  is: "A_s <= 0.04 * A_c",
  mend: ["enlargeSection"],
});
const SYMMETRY = {
  name: "Symmetrical reinforcement",
  clause: cite(steel.clause),
  kind,
  mend: [{ does: "place the bars symmetrically about both axes" }],
} as const;
const between = { name: "Bars between the corners", clause: "5.4.3.2.2(2)", kind, mend: ["moreSmallerBars"] } as const;
const faceRule = rule({ ...between, is: "n_face >= 3" });
const ringRule = rule({ ...between, is: "n_bars >= 6" });
const heldRule = rule({
  name: "Bars held in a critical region",
  clause: "5.4.3.2.2(11)",
  is: "s_held <= 200",
  kind,
  mend: ["moreSmallerBars"],
});
const sizeRule = rule({
  name: "Size of a column where sway counts",
  clause: unconfirmed("5.4.1.2.2(1)"),
  is: "b >= l_v / 10",
  kind,
  mend: ["enlargeSection"],
});
const critical = { says: "Length of the critical region", gives: size };
const criticalLength = formula({ ...critical, clause: "(5.14)", is: "l_cr = max(b, h, l_cl / 6, 450)" });
const wholeLength = formula({ ...critical, clause: "5.4.3.2.2(5)", is: "l_cr = l_cl" });
const hoopSpacing = formula({
  says: "Maximum spacing of hoops",
  clause: "(5.18)",
  is: "s_cr_max = min(b_0 / 2, 175, 8 * d_bL)",
  gives: size,
});
const spacingRule = rule({ ...HOOP_SPACING, clause: "5.4.3.2.2(11)" });
const hoopRule = rule({ ...HOOP_SIZE, clause: "5.4.3.2.2(10)" });
const pulled = { clause: unconfirmed("5.6.2.1(2)"), gives: size };
const pulledAnchorage = formula({
  ...pulled,
  says: "Anchorage, where an earthquake pulls the column",
  is: "l_bd_E = 1.5 * l_bd",
});
const pulledLap = formula({ ...pulled, says: "Lap, where an earthquake pulls the column", is: "l0_E = 1.5 * l0_lap" });
const pulledLength = formula({
  ...pulled,
  says: "Length, where an earthquake pulls the column",
  is: "l_E = 1.5 * l_b",
});
const yieldForce = formula({
  says: "Tension in a bar of a critical region, which may yield",
  clause: unconfirmed("5.6.2.1(1)"),
  is: "F_bar = A_bar * f_yd",
  gives: force,
});
const jointRatio = formula({
  says: "Columns' resistance over the beams'",
  clause: "(4.29)",
  is: "strong_column = M_Rc_sum / M_Rb_sum",
  gives: ratio,
});
const jointRule = rule({
  name: "Strong column",
  title: "Columns stronger than the beams",
  clause: "4.4.2.3(4)",
  is: "strong_column >= 1.3",
  mend: ["addBars", "enlargeSection"],
});
const atEnd = { says: "Capacity moment at the end", clause: "(5.9)", gives: moment };
const ownHinge = formula({ ...atEnd, is: "M_d = 1.1 * M_Rc" });
const atJoint = formula({ ...atEnd, is: "M_d = 1.1 * M_Rc * min(1, M_Rb_sum / M_Rc_sum)" });
const capacityShear = formula({
  says: "Capacity design shear",
  clause: "5.4.2.3",
  is: "V_CD = (M_d_1 + M_d_2) / l_cl",
  gives: force,
});

const sidesOf = (shape: Shape): { b: number; h: number } => ({ b: depthAbout(shape, "z"), h: depthAbout(shape, "y") });

function endMoment(sheet: Sheet, M_Rc: number, end: ColumnEnd): number {
  if (end === "pinned") return 0;
  if (end === "hinge") return sheet.apply(ownHinge, { M_Rc });
  return sheet.apply(atJoint, { M_Rc, M_Rb_sum: end.beams, M_Rc_sum: end.columns });
}

export const ductileColumn = (basis: Basis): DuctileColumnRules => ({
  strongColumn: STRONG_COLUMN,
  detailing: (plain) => ({
    ...plain,
    tieRule: (bar, link) => ({ ...plain.tieRule(bar, link), heldSpacing: HELD_SPACING }),
    steelLimits(column, loads) {
      const { least, most } = plain.steelLimits(column, loads);
      return { least: Math.max(least, LEAST_STEEL * propertiesOf(column.shape).A), most };
    },
  }),
  resistance(column, axis, N) {
    const state = resistanceAt(modelOf(basis, column.shape, builtBars(column)), N, angleOf(axis, 1));
    return state ? momentOf(state) : 0;
  },
  axialRatio: (sheet, { shape }, N_Ed) =>
    sheet.apply(axialRatio, { N_Ed, A_c: propertiesOf(shape).A, f_cd: basis.f_cd }),
  checkSection(sheet, column, nu_d) {
    const { shape } = column;
    const areas = { A_s: builtArea(column), A_c: propertiesOf(shape).A };
    sheet.check(axialRule, { nu_d });
    sheet.check(leastRule, areas);
    sheet.check(mostRule, areas);
    const { b, h } = sidesOf(shape);
    if (Math.max(b / h, h / b) > 4)
      sheet.outOfScope(
        { name: "Wall as a ductile column", clause: cite("5.1.2") },
        "It is more than four times as long as it is thick, which makes it a wall.",
      );
    if (lopsidedAxes(column).length > 0)
      sheet.fail(SYMMETRY, "Opposite faces must have the same bars, in the same places.");
    if (shape.shape === "circle") return void sheet.check(ringRule, { n_bars: builtBars(column).length });
    sheet.check(faceRule, { n_face: Math.min(...AXES.map((along) => faceBars(column, along).length)) });
  },
  checkSize: (sheet, { shape }, l_v) =>
    void sheet.check(sizeRule, { b: Math.min(...Object.values(sidesOf(shape))), l_v }),
  hoopLimits(sheet, column, l_cl) {
    const { b, h } = sidesOf(column.shape);
    const short = l_cl < 3 * Math.max(b, h);
    if (short) sheet.note("It is less than three times as long as it is deep, so all of it is a critical region.");
    const { b_0, h_0 } = coreOf(column);
    const d_bL = barRange(column)?.smallest ?? ASSUMED_DIAMETER;
    return {
      length: short ? sheet.apply(wholeLength, { l_cl }) : sheet.apply(criticalLength, { b, h, l_cl }),
      spacing: sheet.apply(hoopSpacing, { b_0: Math.min(b_0, h_0), d_bL }),
    };
  },
  checkHoops(sheet, column, { spacing: s_cr_max }) {
    const { links, shape } = column;
    if (!links) return sheet.fail(spacingRule, "A critical region must have hoops.");
    sheet.check(hoopRule, { dia_w: links.size.diameter });
    sheet.check(spacingRule, { s: links.spacing, s_cr_max });
    if (shape.shape !== "circle") sheet.check(heldRule, { s_held: widestGap(column, true) });
  },
  checkConfinement: (sheet, column, demand) => checkConfinement(sheet, basis, column, demand),
  lapSpacing: (sheet, column) =>
    hoopsAlongLaps(sheet, basis.settings, {
      ...sidesOf(column.shape),
      dia: barRange(column)?.largest ?? ASSUMED_DIAMETER,
      A_leg: column.links?.size.area ?? 0,
    }),
  checkLaps,
  inTension: (sheet, { anchorage, lap }) => ({
    anchorage: sheet.apply(pulledAnchorage, { l_bd: anchorage }),
    lap: sheet.apply(pulledLap, { l0_lap: lap }),
  }),
  lengthened: (sheet, l_b) => sheet.apply(pulledLength, { l_b }),
  barAtYield: (sheet, A_bar) => sheet.apply(yieldForce, { A_bar, f_yd: basis.f_yd }),
  checkJoint: (sheet, M_Rc_sum, M_Rb_sum) =>
    void sheet.check(jointRule, { strong_column: sheet.apply(jointRatio, { M_Rc_sum, M_Rb_sum }) }),
  capacityShear(sheet, M_Rc, ends, l_cl) {
    const [M_d_1, M_d_2] = ends.map((end, at) => endMoment(sheet.spelling({ M_d: `M_d_${at + 1}` }), M_Rc, end));
    return sheet.apply(capacityShear, { M_d_1, M_d_2, l_cl });
  },
});
