/**
 * Joints. EN 1992-1-1 has rules for knees (J.2) but none for the shear of other joints, which are taken as a short
 * length of the column; their links follow the diagonal tension of EN 1998-1, under the design loads.
 */
import { terms } from "../../calc/formula.js";
import { area, force, ratio, size, stress } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import { linkSteelOf } from "../../model/settings.js";
import type { HeldBar, JointRules } from "../../rules/joint.js";
import { JOINT_SHEAR, jointTerms, wholeShear } from "../common/joint.js";
import { barLengths } from "./anchorage.js";
import type { Basis } from "./basis.js";
import { eurocode } from "./terms.js";

const t = terms({
  d_c: [size, "Effective depth of the column"],
  z_c: [size, "Distance between the column's outer bars"],
  h_jw: [size, "Distance between the beam's top and bottom bars"],
  N_j: [force, "Compression in the column above"],
  A_col: [area, "Area of the column"],
  l_b_full: [size, "Anchorage length at yield"],
  l0_full: [size, "Lap length at yield"],
  a_b_j: [size, "Half the spacing of the bars, or the side cover to their centre"],
});
const { formula, rule, cite } = eurocode({ ...jointTerms, ...t });
const seismic = { document: "EN 1998-1" };

const width = formula({
  ...seismic,
  says: "Effective width of the joint",
  clause: "(5.34), unconfirmed",
  is: "b_j = min(max(b_c, b_b), min(b_c, b_b) + h_c / 2)",
  gives: size,
});
const cracked = formula({
  says: "Strength of concrete cracked in shear, as a share",
  clause: "(6.6N)",
  is: "nu_j = 0.6 * (1 - f_ck / 250)",
  gives: ratio,
});
const strut = formula({
  says: "Resistance of the joint's strut",
  clause: "(6.5)",
  is: "V_Rd_j = 0.5 * b_j * d_c * nu_j * f_cd",
  gives: force,
});
const strutRule = rule({ ...JOINT_SHEAR, clause: "6.2.2(6)", is: "V_j <= V_Rd_j" });
const shearStress = formula({ says: "Shear stress", clause: "statics", is: "v_j = V_j / (b_j * z_c)", gives: stress });
const hoops = formula({
  ...seismic,
  says: "Horizontal legs for the diagonal tension, up to those that carry the whole shear",
  clause: "(5.35), unconfirmed",
  is: "A_sh = min(max(v_j ^ 2 / (f_ctd + N_j / A_col) - f_ctd, 0) * b_j * h_jw, V_j) / f_tie",
  gives: area,
});
const barStress = formula({
  says: "Stress in the bars",
  clause: "8.4.3(2)",
  is: "sigma_j = min(F_bar / A_bar, f_yd)",
  gives: stress,
});
const anchored = formula({
  says: "Anchorage needed",
  clause: "(8.4), (8.6)",
  is: "l_bd_j = max(l_b_full * sigma_j / f_yd, 10 * dia, 100)",
  gives: size,
});
const lapped = formula({
  says: "Lap needed",
  clause: "(8.10), (8.11)",
  is: "l0_j = max(l0_full * sigma_j / f_yd, 15 * dia, 200)",
  gives: size,
});
const leastMandrel = formula({
  says: "Least mandrel, against crushing within the bend",
  clause: "(8.1)",
  is: "dia_m_j = F_bar * (1 / a_b_j + 1 / (2 * dia)) / f_cd",
  gives: size,
});

const STRONGEST_IN_A_BEND = 55;
/** Above this share of steel, a corner that opens needs a diagonal bar. */
const LARGE_OPENING = 0.02;

export function jointRules(basis: Basis): JointRules {
  const { f_ck, f_cd, f_ctd, f_yd, settings } = basis;
  const f_tie = (f_yd * linkSteelOf(settings).fyk) / settings.steel.fyk;
  const stressed = (sheet: Sheet, { size: bar, force: F_bar }: HeldBar) => ({
    sigma_j: sheet.apply(barStress, { F_bar, A_bar: bar.area, f_yd }),
    f_yd,
    dia: bar.diameter,
  });
  const atYield = ({ size: bar, cover, clear, high }: HeldBar) =>
    quietly((sheet) =>
      barLengths(sheet, basis, { dia: bar.diameter, goodBond: !high, c_d: Math.min(cover, clear / 2) }),
    );
  const bondOf = ({ high }: HeldBar): string => `${high ? "poor" : "good"} bond`;
  return {
    strengths: { bars: f_yd, links: f_tie },
    largeOpening: { ratio: LARGE_OPENING, clause: cite("J.2.3, unconfirmed") },
    clauses: { links: cite("J.2, 9.5.3"), anchorage: cite("8.4"), lap: cite("8.7.3, J.2.2") },

    checkShear(sheet, panel, V_j) {
      const [b_j, nu_j] = [sheet.apply(width, panel), sheet.apply(cracked, { f_ck })];
      sheet.check(strutRule, { V_j, V_Rd_j: sheet.apply(strut, { b_j, d_c: panel.d_c, nu_j, f_cd }) });
    },

    linksNeeded(sheet, panel, { V_j, N_j, corner }) {
      const depths = panel.h_c / panel.h_b;
      if (corner === "lapped" && depths > 2 / 3 && depths < 3 / 2) {
        sheet.note(
          "The knee closes, its members are about equally deep, and all the top bars turn the corner: it needs only the column's links.",
          cite("J.2.2(1), unconfirmed"),
        );
        return 0;
      }
      // Tension in the column above can crack the joint by itself.
      if (corner === "opening" || -N_j / panel.A_col >= f_ctd) return sheet.apply(wholeShear, { V_j, f_tie });
      const b_j = width.evaluate(panel);
      const v_j = sheet.apply(shearStress, { V_j, b_j, z_c: panel.z_c });
      return sheet.apply(hoops, { A_col: panel.A_col, h_jw: panel.h_jw, v_j, f_ctd, N_j, b_j, V_j, f_tie });
    },

    anchorage: (sheet, bar) =>
      sheet.apply(anchored, {
        ...stressed(sheet, bar),
        l_b_full: sheet.given(t.l_b_full, atYield(bar).anchorage, cite(`(8.4), ${bondOf(bar)}`)),
      }),

    lap: (sheet, bar) =>
      sheet.apply(lapped, {
        ...stressed(sheet, bar),
        l0_full: sheet.given(t.l0_full, atYield(bar).lap, cite(`(8.10), ${bondOf(bar)}`)),
      }),

    mandrel(sheet, { size: { diameter: dia }, force: F_bar, cover, clear }) {
      const a_b_j = sheet.given(t.a_b_j, Math.min(cover, clear / 2) + dia / 2, cite("8.3(3)"));
      return sheet.apply(leastMandrel, { F_bar, a_b_j, dia, f_cd: f_cd * Math.min(1, STRONGEST_IN_A_BEND / f_ck) });
    },
  };
}
