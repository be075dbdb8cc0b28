/** Walls (9.6). In their plane they carry shear as a beam does, with the horizontal bars as links. */
import { terms, type Term } from "../../../calc/formula.js";
import type { Sheet } from "../../../calc/sheet.js";
import { force, ratio, size } from "../../../calc/quantities.js";
import { stateAcross } from "../../../rules/column-forces.js";
import type { WallRules } from "../../../rules/wall.js";
import { suffixed } from "../../common/spelling.js";
import {
  asLinks,
  depthInPlane,
  jointForces,
  ratiosOf,
  SLIDING,
  THICKEN,
  WALL_LIMITS,
  wallTerms,
} from "../../common/wall.js";
import { barLengths } from "../anchorage.js";
import type { Basis } from "../basis.js";
import { clearSpacing, cover } from "../cover.js";
import { checkWeb } from "../shear.js";
import { eurocode, shared } from "../terms.js";
import { resistanceWithoutLinks, shearConcrete } from "../web.js";
import { axisInFire, checkFire } from "./fire.js";

const t = terms({
  V_Rd_c: [force, "Resistance without links"],
  c_j: [ratio, "Cohesion of a rough joint, which tension takes away"],
  k_link: [ratio, "Maximum spacing of links, in bar diameters"],
  s_link: [size, "Maximum spacing of links"],
});
const { formula, rule, cite } = eurocode({ ...wallTerms, ...t });

const leastHorizontal = formula({
  says: wallTerms.rho_h_min.says,
  clause: "9.6.3(1)",
  is: "rho_h_min = max(0.25 * rho_v, 0.001)",
  gives: ratio,
});
const widest = formula({
  says: wallTerms.s_max_v.says,
  clause: "9.6.2(3)",
  is: "s_max_v = min(3 * t, 400)",
  gives: size,
});
const linkSpacing = formula({
  says: t.s_link.says,
  clause: "9.6.4(1), 9.5.3(3), (4)",
  is: "s_cl_max = 0.6 * min(k_link * dia, t, s_link)",
  gives: size,
});
const jointResistance = formula({
  says: "Resistance of a rough joint",
  clause: "(6.25)",
  is: "V_Rd_j = min(c_j * f_ctd * t * l_w + 0.7 * max(N_j + A_s * f_yd, 0), 0.3 * (1 - f_ck / 250) * f_cd * t * l_w)",
  gives: force,
});
const jointRule = rule({ ...SLIDING, clause: "(6.23)", is: "V_j <= V_Rd_j" });
const verticalRule = rule({ ...WALL_LIMITS.vertical, clause: "9.6.2(1)" });
const horizontalRule = rule({ ...WALL_LIMITS.horizontal, clause: "9.6.3(1)" });
const verticalSpacingRule = rule({ ...WALL_LIMITS.verticalSpacing, clause: "9.6.2(3)" });
const horizontalSpacingRule = rule({ ...WALL_LIMITS.horizontalSpacing, clause: "9.6.3(2)" });
const greatestRule = rule({
  name: "Maximum vertical reinforcement",
  clause: "9.6.2(1)",
  is: "A_s <= 0.04 * t * l_w",
  kind: "detailing",
  mend: [THICKEN],
});
const acrossRule = rule({ name: "Shear across the wall", clause: "6.2.1(3)", is: "V_Ed <= V_Rd_c", mend: [THICKEN] });

const ACROSS = suffixed(["V_Ed", "V_Rd_c", "d", "k", "rho_l", "v_min", "v_c"], "y");
/** Above this share of vertical steel, the bars need a column's links. */
const LINKED = 0.02;

export function wallRules(basis: Basis): WallRules {
  const { k_link_column: k_link, s_link_column: s_link } = basis.parameters;
  return {
    leastAspect: { value: 4, clause: cite("9.6.1(1)") },
    negligibleTwist: basis.f_ctd / 4,
    cover: (sheet, vertical, horizontal) => cover(sheet, basis, vertical, horizontal),
    clearSpacing: (dia) => clearSpacing(basis, dia),
    axisInFire: axisInFire(basis),
    checkFire: (sheet, wall) => checkFire(sheet, basis, wall),
    barLengths: (sheet, { diameter: dia, cover: c, clear, horizontal }) =>
      barLengths(sheet, basis, { dia, goodBond: !horizontal, c_d: horizontal ? Math.min(c, clear / 2) : undefined }),

    checkShear(sheet, wall, load) {
      const { N, Vz } = load;
      if (Vz === 0) return;
      const { thickness, length, As, axis } = wall;
      sheet.note("The wall is a web with half of its vertical bars in tension, and its horizontal bars as links.");
      const d = depthInPlane(sheet, wall);
      const derive = (page: Sheet, term: Term): number => stateAcross(page, load, "Vz", term);
      const web = { b_w: thickness, d, A_c: thickness * length, A_sl: As / 2, N_Ed: N, c_v: axis };
      // Its horizontal bars are of the main steel, whatever its links are of.
      const bars = basis.settings.link_steel
        ? { ...basis, settings: { ...basis.settings, link_steel: undefined } }
        : basis;
      checkWeb(sheet, bars, { V_Ed: Math.abs(Vz), derive, links: asLinks(wall), ...web });
    },

    checkShearAcross(whole, { thickness, length, axis, vertical }, { N, Vy }) {
      const sheet = whole.spelling(ACROSS);
      const V_Ed = sheet.given(shared.V_Ed, Math.abs(Vy), "as above");
      const web = { b_w: length, d: thickness - axis, A_c: thickness * length, A_sl: vertical.area * length, N_Ed: N };
      const V_Rd_c = resistanceWithoutLinks(shearConcrete(sheet, basis), basis, { V_Ed, links: undefined, ...web });
      sheet.check(acrossRule, { V_Ed, V_Rd_c });
    },

    bearing: { value: basis.f_cd, clause: cite("6.7(2)") },

    checkJoint(sheet, { thickness, length: l_w, As: A_s }, load) {
      const { f_ck, f_cd, f_ctd, f_yd } = basis;
      const { N_j, V_j } = jointForces(sheet, load);
      const inputs = { c_j: N_j < 0 ? 0 : 0.4, f_ck, f_cd, f_ctd, f_yd, t: thickness, l_w, A_s, N_j };
      sheet.check(jointRule, { V_j, V_Rd_j: sheet.apply(jointResistance, inputs) });
    },

    checkDetailing(sheet, wall) {
      const { thickness, length, As, vertical, horizontal } = wall;
      const { rho_v, rho_h } = ratiosOf(sheet, wall);
      if (basis.annex.document)
        sheet.assume("The recommended limits on a wall's reinforcement stand in for the annex's: unconfirmed.");
      sheet.check(verticalRule, { rho_v, rho_v_min: sheet.given(wallTerms.rho_v_min, 0.002, verticalRule.clause) });
      sheet.check(greatestRule, { A_s: As, t: thickness, l_w: length });
      sheet.check(horizontalRule, { rho_h, rho_h_min: sheet.apply(leastHorizontal, { rho_v }) });
      const s_max_v = sheet.apply(widest, { t: thickness });
      const s_max_h = sheet.given(wallTerms.s_max_h, 400, horizontalSpacingRule.clause);
      if (vertical.size) sheet.check(verticalSpacingRule, { s_v: vertical.spacing, s_max_v });
      if (horizontal.size) sheet.check(horizontalSpacingRule, { s_h: horizontal.spacing, s_max_h });
    },

    restraint(sheet, { thickness }, { rho, diameter: dia }) {
      if (rho <= LINKED) return undefined;
      const spacing = sheet.apply(linkSpacing, { k_link, dia, t: thickness, s_link });
      return { spacing, leastDiameter: Math.max(6, dia / 4), pitch: 300 };
    },
  };
}
