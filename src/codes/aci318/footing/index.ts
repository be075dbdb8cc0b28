/** Shallow foundations: flexure, one-way shear, minimum reinforcement and cover. */
import { terms } from "../../../calc/formula.js";
import { area, force, INCH, moment, ratio, size, strain } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import type { FootingRules, Strip } from "../../../rules/footing.js";
import { allowableGround } from "../../common/allowable-ground.js";
import { DEEPEN, footingTerms } from "../../common/footing.js";
import { checkSpacing, judgeCorrosion, UP_TO } from "../cover.js";
import { checkUntied, tensionLengths } from "../development.js";
import { topic } from "../edition.js";
import { underRoot, type Basis } from "../materials.js";
import { checkDevelopment, checkDowels } from "./development.js";
import { checkPunching, checkSteelAgainstPunching, steelAgainstPunching } from "./punching.js";

const t = terms({
  eps_tc: [strain, "Net tensile strain from which a section is tension-controlled"],
  rho_min: [ratio, "Minimum ratio of reinforcement"],
  beta: [ratio, "Long side of the footing over its short side"],
});

const clauses = topic({ ...footingTerms, ...t }, ({ formula, rule, cite, by, form }) => {
  const [flexure, least, plain] = by(
    ["10.2.7", "10.5.4", "(22-2), 22.4.7"],
    ["22.2.2.4", "8.6.1.1", "14.5.2.1, 14.5.1.7"],
  );
  const [spacing, band, covers] = by(["10.5.4", "15.4.4.2", "7.7.1"], ["8.7.2.2", "13.3.3.3", "Table 20.5.1.3.1"]);
  const [bearing, kind] = [by("10.14.1, 15.8.1", "22.8.3.2, 16.3.3.4"), "detailing"] as const;
  return {
    required: formula({
      says: footingTerms.As_req.says,
      clause: flexure,
      is: "As_req = 0.85 * fc * b * (d - sqrt(max(d ^ 2 - 2 * M_Ed / (0.9 * 0.85 * fc * b), 0))) / f_y",
      gives: area,
    }),
    block: formula({
      says: "Depth of the stress block",
      clause: flexure,
      is: "a_c = As_prov * f_y / (0.85 * fc * b)",
      gives: size,
    }),
    strain: formula({
      says: "Net tensile strain",
      clause: flexure,
      is: "eps_t = 0.003 * (beta_1 * d / a_c - 1)",
      gives: strain,
    }),
    strength: formula({
      says: "Design moment strength",
      clause: by("9.3.2.1", "Table 21.2.2"),
      is: "phi_Mn = 0.9 * As_prov * f_y * (d - a_c / 2)",
      gives: moment,
    }),
    bendingRule: rule({
      name: "Bending",
      title: "Flexure",
      clause: by("15.4", "13.2.7.1"),
      is: "M_Ed <= phi_Mn",
      mend: ["addBars", DEEPEN],
    }),
    strainRule: rule({
      name: "Tension-controlled section",
      clause: by("10.3.4", "8.3.3.1"),
      is: "eps_t >= eps_tc",
      kind,
      mend: [DEEPEN],
    }),
    plain: formula({
      says: "Design moment strength without bars",
      clause: plain,
      is: form(
        "phi_Mn_pl = 0.6 * 5 * sqrt(fc) * b * (h - 2) ^ 2 / 6",
        "phi_Mn_pl = 0.6 * 0.42 * sqrt(fc) * b * (h - 50) ^ 2 / 6",
      ),
      gives: moment,
    }),
    plainRule: rule({
      name: "Bending without bars",
      title: "Flexure without bars",
      clause: plain,
      is: "M_Ed <= phi_Mn_pl",
      mend: [DEEPEN],
    }),
    steelRatio: formula({
      says: "Ratio of tension steel",
      clause: "Table 22.5.5.1",
      is: "rho_w = As_prov / (b * d)",
      gives: ratio,
    }),
    shear: formula({
      says: by("Design shear strength", "Design shear strength, with no size effect in a footing"),
      clause: by("(11-3)", "Table 22.5.5.1(c), 13.2.6.2"),
      is: by(
        form("phi_Vn = 0.75 * 2 * sqrt(fc) * b * d", "phi_Vn = 0.75 * 0.17 * sqrt(fc) * b * d"),
        form(
          "phi_Vn = 0.75 * 8 * rho_w ^ (1 / 3) * sqrt(fc) * b * d",
          "phi_Vn = 0.75 * 0.66 * rho_w ^ (1 / 3) * sqrt(fc) * b * d",
        ),
      ),
      gives: force,
    }),
    shearRule: rule({
      name: "Shear",
      title: "One-way shear",
      clause: by("15.5.2", "13.2.7.2"),
      is: "V_Ed <= phi_Vn",
      mend: by([DEEPEN], [DEEPEN, "addBars"]),
    }),
    minimum: formula({ says: "Minimum reinforcement", clause: least, is: "As_min = rho_min * b * h", gives: area }),
    minimumRule: rule({
      name: "Minimum reinforcement",
      clause: least,
      is: "As_prov >= As_min",
      kind,
      mend: ["addBars"],
    }),
    band: formula({
      says: "Evenly spaced bars that fill the central band",
      clause: band,
      is: "As_band = As_req * 2 * beta / (beta + 1)",
      gives: area,
    }),
    bandRule: rule({
      name: "Bars in the central band",
      clause: band,
      is: "As_prov >= As_band",
      kind,
      mend: ["addBars"],
    }),
    widest: formula({
      says: "Maximum spacing",
      clause: spacing,
      is: by(
        form("s_max = min(3 * h, 18)", "s_max = min(3 * h, 450)"),
        form("s_max = min(2 * h, 18)", "s_max = min(2 * h, 450)"),
      ),
      gives: size,
    }),
    spacingRule: rule({ name: "Maximum spacing", clause: spacing, is: "s <= s_max", kind, mend: ["moreSmallerBars"] }),
    depthRule: rule({
      name: "Minimum depth",
      clause: by("15.7", "13.3.1.2"),
      is: form("d >= 6", "d >= 150"),
      kind,
      mend: [DEEPEN],
    }),
    seat: formula({
      says: "Design bearing strength, with the dowels",
      clause: bearing,
      is: "phi_Bn = 0.65 * (0.85 * fc * A_0 * min(sqrt(A_1 / A_0), 2) + A_st * f_y)",
      gives: force,
    }),
    seatRule: rule({
      name: "Bearing of the column",
      clause: bearing,
      is: "N_c <= phi_Bn",
      mend: ["strongerConcrete", DEEPEN],
    }),
    coverRule: rule({
      name: "Cover against the ground",
      clause: covers,
      is: "c_nom >= c_ground",
      kind,
      mend: ["increaseCover"],
    }),
    /** Cast against the ground; and in contact with it, for large bars and for small. */
    covers: form([3 * INCH, 2 * INCH, 1.5 * INCH], [75, 50, 40]),
    ground: allowableGround(cite(by("15.2.2", "13.3.1.1"))),
  };
});

function checkBending(sheet: Sheet, basis: Basis, { b, d, As: As_prov }: Strip, M_Ed: number): number {
  const c = clauses(basis);
  const { fc, f_y, beta_1, eps_tc } = basis;
  const As_req = sheet.apply(c.required, { fc, b, d, M_Ed, f_y });
  const a_c = sheet.apply(c.block, { As_prov, f_y, fc, b });
  sheet.check(c.bendingRule, { M_Ed, phi_Mn: sheet.apply(c.strength, { As_prov, f_y, d, a_c }) });
  sheet.check(c.strainRule, { eps_t: sheet.apply(c.strain, { beta_1, d, a_c }), eps_tc });
  return As_req;
}

function cover(sheet: Sheet, basis: Basis, d_b: number): number {
  const { covers, coverRule } = clauses(basis);
  const { cast_against, cover: stated } = basis.settings;
  const onSoil = cast_against ? cast_against === "ground" : (stated ?? Infinity) >= covers[0] - 1e-6;
  if (!cast_against && !onSoil)
    sheet.assume("Footings with less cover than the ground needs are cast on a mud slab, within forms.");
  const source = `${coverRule.clause}: ${onSoil ? "cast against" : "in contact with"} the ground`;
  const c_ground = sheet.given(footingTerms.c_ground, covers[onSoil ? 0 : d_b > UP_TO.no5 ? 1 : 2], source);
  const least = Math.max(c_ground, judgeCorrosion(sheet, basis, stated, "other"));
  const c_nom = sheet.given(footingTerms.c_nom, stated ?? least, stated ? "project file" : "as needed");
  sheet.check(coverRule, { c_nom, c_ground });
  return c_nom;
}

export function footingRules(basis: Basis): FootingRules {
  const c = clauses(basis);
  const { fc, fc_v, f_y } = basis;
  const rho_min = basis.year === 2011 && f_y < 413 ? 0.002 : 0.0018;
  return {
    ground: c.ground,
    symbols: { M_Ed: "Mu", V_Ed: "Vu" },
    directed: "a_c eps_t phi_Mn phi_Mn_pl rho_w phi_Vn As_band ld ld_0 ld_req ldh lst s_min s_clear".split(" "),
    shearDistance: 1,
    cover: (sheet, d_b) => cover(sheet, basis, d_b),
    checkSize: (sheet, { d }) => void sheet.check(c.depthRule, { d }),
    checkBending: (sheet, strip, M) => checkBending(sheet, basis, strip, M),
    checkAnchorage: (sheet, projection) => checkDevelopment(sheet, basis, projection),
    checkPunching: (sheet, punch) => checkPunching(sheet, basis, punch),
    steelAgainstPunching:
      basis.year === 2019
        ? {
            needed: (punch) => steelAgainstPunching(basis, punch),
            check: (sheet, punch) => checkSteelAgainstPunching(sheet, basis, punch),
          }
        : undefined,
    lapLength(d_b, high) {
      const embedded = { d_b, high, cover: d_b, clear: 2 * d_b, links: undefined, count: 1, enclosed: false };
      return quietly((sheet) => tensionLengths(sheet, basis, embedded)).lap;
    },
    checkStarters: (sheet, foot) => checkDowels(sheet, basis, foot),

    checkBars(sheet, { b, h, As: As_prov }, { size: bar, spacing }, { As_req, aspect }) {
      sheet.check(c.minimumRule, { As_prov, As_min: sheet.apply(c.minimum, { rho_min, b, h }) });
      if (aspect > 1) sheet.check(c.bandRule, { As_prov, As_band: sheet.apply(c.band, { As_req, beta: aspect }) });
      if (!bar || !spacing) return;
      sheet.check(c.spacingRule, { s: spacing, s_max: sheet.apply(c.widest, { h }) });
      checkSpacing(sheet, basis, "beam", bar.diameter, spacing - bar.diameter);
      checkUntied(sheet, basis, spacing);
    },

    checkPlain(sheet, { b, h }, M_Ed) {
      sheet.check(c.plainRule, { M_Ed, phi_Mn_pl: underRoot(sheet, basis).apply(c.plain, { fc: fc_v, b, h }) });
    },

    checkShear(sheet, { b, d, As: As_prov }, V_Ed) {
      const rho_w = basis.year === 2019 ? sheet.apply(c.steelRatio, { As_prov, b, d }) : 0;
      sheet.check(c.shearRule, { V_Ed, phi_Vn: underRoot(sheet, basis).apply(c.shear, { rho_w, fc: fc_v, b, d }) });
    },

    checkSeating(sheet, { N, loaded, spread, As }) {
      sheet.check(c.seatRule, { N_c: N, phi_Bn: sheet.apply(c.seat, { fc, f_y, A_0: loaded, A_1: spread, A_st: As }) });
    },
  };
}
