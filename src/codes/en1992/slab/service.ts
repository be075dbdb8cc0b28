/** A unit width of slab in service: stresses (7.2), cracking (7.3) and deflection (7.4). */
import { terms } from "../../../calc/formula.js";
import {
  area,
  curvature,
  linkArea,
  momentPerWidth,
  ratio,
  secondMomentPerWidth,
  size,
  span,
  strain,
  stress,
} from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import { ONLY_AN_AREA } from "../../../rules/member.js";
import type { SlabRules } from "../../../rules/slab.js";
import { depthOf, type SlabLayer } from "../../../section/mat.js";
import { THICKEN } from "../../common/punching.js";
import { barStress, crackedSection, MORE_BARS, roomOf, slabTerms } from "../../common/slab-section.js";
import type { Basis } from "../basis.js";
import { crackFormulas as crack } from "../beam/cracking.js";
import { exposuresOf, isSheltered } from "../cover.js";
import { creep, shrinkage } from "../creep.js";
import { eurocode } from "../terms.js";
import { checkAfterFinishes, initialDeflection } from "../finishes.js";

const t = terms({
  L: [span, "Span"],
  eps_cs: [strain, "Final shrinkage strain"],
  h_c_ef: [size, "Depth of the effective tension area"],
  sigma_s_char: [stress, "Steel stress, characteristic"],
  k_1: [ratio, "Limit of characteristic concrete stress"],
  k_2: [ratio, "Limit of quasi-permanent concrete stress"],
  k_3: [ratio, "Limit of characteristic steel stress"],
  delta_qp: [size, "Deflection under the quasi-permanent load, with creep"],
  delta_cs: [size, "Deflection from shrinkage"],
});
const { formula, rule, cite } = eurocode({ ...slabTerms, ...t });

const modular = formula({
  says: "Long-term modular ratio",
  clause: "(7.20)",
  is: "n = E_s * (1 + phi) / E_cm",
  gives: ratio,
});
const cracking = formula({
  says: "Cracking moment",
  clause: "7.1(2)",
  is: "M_cr = f_ctm * h ^ 2 / 6",
  gives: momentPerWidth,
});
const crackSteel = formula({
  says: "Minimum reinforcement against cracking",
  clause: "(7.1)",
  is: "As_min_w = 0.4 * f_ctm * (h / 2) / f_yk",
  gives: linkArea,
});
const concreteStress = formula({
  says: "Stress in the concrete",
  clause: "statics",
  is: "sigma_c = M_char * x_II / I_II",
  gives: stress,
});
const effectiveRatio = formula({
  says: "Effective ratio of steel",
  clause: "(7.10)",
  is: "rho_p_eff = As_prov / h_c_ef",
  gives: ratio,
});
const service = { kind: "service", mend: MORE_BARS } as const;
const steelRule = rule({ ...service, name: "Steel stress", clause: "7.2(5)", is: "sigma_s_char <= k_3 * f_yk" });
const creepRule = rule({
  ...service,
  name: "Concrete stress, for linear creep",
  clause: "7.2(3)",
  is: "sigma_c <= k_2 * f_ck",
});
const splittingRule = rule({
  ...service,
  name: "Concrete stress, against splitting",
  clause: "7.2(2)",
  is: "sigma_c <= k_1 * f_ck",
});
const crackSteelRule = rule({
  name: "Minimum reinforcement against cracking",
  clause: "7.3.2(2)",
  is: "As_prov >= As_min_w",
  kind: "detailing",
  mend: ["addBars"],
});

const distribution = formula({
  says: "Distribution coefficient, for sustained load",
  clause: "(7.19)",
  is: "zeta = 1 - 0.5 * (M_cr / max(M_qp, M_cr)) ^ 2",
  gives: ratio,
});
const wholeAxis = formula({
  says: "Depth of the neutral axis, uncracked",
  clause: "statics",
  is: "x_I = (h ^ 2 / 2 + n * (As_prov * d + As2 * d_2)) / (h + n * (As_prov + As2))",
  gives: size,
});
const wholeInertia = formula({
  says: "Second moment of area, uncracked",
  clause: "statics",
  is: "I_I = h ^ 3 / 12 + h * (h / 2 - x_I) ^ 2 + n * (As_prov * (d - x_I) ^ 2 + As2 * (x_I - d_2) ^ 2)",
  gives: secondMomentPerWidth,
});
const barMoment = { says: "First moment of the bars", clause: "statics", gives: area };
const wholeBars = formula({ ...barMoment, is: "S_I = As_prov * (d - x_I) - As2 * (x_I - d_2)" });
const crackedBars = formula({ ...barMoment, is: "S_II = As_prov * (d - x_II) - As2 * (x_II - d_2)" });
const softer = {
  says: "Softening: the curvature over that of the gross section at first",
  clause: "(7.18), (7.20)",
  gives: ratio,
};
const wholeSoftening = formula({ ...softer, is: "k_s = (1 + phi) * h ^ 3 / (12 * I_I)" });
const crackedSoftening = formula({
  ...softer,
  is: "k_s = (1 + phi) * (h ^ 3 / 12) * (zeta / I_II + (1 - zeta) / I_I)",
});
const shrunk = { says: "Curvature from shrinkage", clause: "(7.21)", gives: curvature };
const wholeShrinkage = formula({ ...shrunk, is: "kappa_cs = eps_cs * n * S_I / I_I" });
const crackedShrinkage = formula({
  ...shrunk,
  is: "kappa_cs = eps_cs * n * (zeta * S_II / I_II + (1 - zeta) * S_I / I_I)",
});
const total = formula({ says: "Deflection", clause: "7.4.3(7)", is: "delta = delta_qp + delta_cs", gives: size });
const limit = { says: "Limit of deflection", clause: "7.4.1(4)", gives: size };
const spanLimit = formula({ ...limit, is: "delta_max = L / 250" });
const cantileverLimit = formula({ ...limit, is: "delta_max = 2 * L / 250" });
const deflectionRule = rule({
  name: "Deflection",
  clause: "7.4.1(4)",
  is: "delta <= delta_max",
  kind: "service",
  mend: [THICKEN, "addBars"],
});

interface LongTerm {
  readonly phi: number;
  readonly eps_cs: number;
  readonly n: number;
}

function longTermOf(sheet: Sheet, basis: Basis, h: number): LongTerm {
  const shape = { shape: "slab", h } as const;
  const [phi, eps_cs] = [creep(sheet, basis, shape), shrinkage(sheet, basis, shape)];
  return { phi, eps_cs, n: sheet.apply(modular, { E_s: basis.E_s, phi, E_cm: basis.E_cm }) };
}

function crackSpacing(
  sheet: Sheet,
  basis: Basis,
  layer: SlabLayer,
  x_II: number,
  rho_p_eff: number,
  sigma_s_qp: number,
): number {
  const { h, diameter: dia, spacing, axis } = layer;
  const { k_3_crack: k_3, k_4_crack: k_4 } = basis.parameters;
  if (spacing > 5 * axis) {
    sheet.note("The bars are further apart than 5 ({c} + {dia}/2).", cite("7.3.4(3)"));
    return sheet.apply(crack.wideSpacing, { h, x_II });
  }
  if (basis.annex.forms["cracks-by-bond"])
    return sheet.apply(crack.bondSpacing, { dia, rho_p_eff, sigma_s_qp, f_ctm: basis.f_ctm });
  return sheet.apply(crack.closeSpacing, { k_3, c: roomOf(layer).cover, k_2: 0.5, k_4, dia, rho_p_eff });
}

const CHARACTERISTIC = { sigma_s: "sigma_s_char", sigma_c: "sigma_c_char" };
const LASTING = { sigma_s: "sigma_s_qp", sigma_c: "sigma_c_qp", M_char: "M_qp" };

export function slabService(
  basis: Basis,
): Pick<SlabRules, "longTerm" | "checkCracking" | "softening" | "checkDeflection"> {
  const { f_ctm, f_ck, f_yk, E_s, E_cm, parameters } = basis;
  const known = new Map<number, LongTerm>();
  const longTerm = (h: number): LongTerm =>
    known.get(h) ??
    known
      .set(
        h,
        quietly((sheet) => longTermOf(sheet, basis, h)),
      )
      .get(h)!;
  const maySplit = exposuresOf(basis).some((name) => /^X[DFS]/.test(name));
  const widest = isSheltered(basis) ? parameters.w_max_dry : parameters.w_max;
  const [EXPOSURE, CRACKING] = [cite("7.3.1(5), for the exposure"), cite("7.1(2)")];

  return {
    longTerm: (sheet, h) => void longTermOf(sheet, basis, h),

    checkCracking(sheet, layer, { characteristic: M_char, quasi_permanent: M_qp }) {
      const { h, area: As_prov } = layer;
      const w_max = sheet.given(crack.terms.w_max, widest, EXPOSURE);
      if (M_char <= sheet.apply(cracking, { f_ctm, h })) {
        sheet.note("{M_char} ≤ {M_cr}, so the section is not cracked.", CRACKING);
        return void sheet.check(crack.widthRule, { w_k: sheet.given(crack.crackWidth, 0, "not cracked"), w_max });
      }
      sheet.check(crackSteelRule, { As_prov, As_min_w: sheet.apply(crackSteel, { f_ctm, h, f_yk }) });
      const [{ n }, d] = [longTerm(h), depthOf(layer)];
      const { x_II, I_II } = crackedSection(sheet, n, layer);
      const [rare, lasting] = [sheet.spelling(CHARACTERISTIC), sheet.spelling(LASTING)];
      const sigma_s_char = rare.apply(barStress, { n, M_char, d, x_II, I_II });
      sheet.check(steelRule, { sigma_s_char, k_3: parameters.k_3_stress, f_yk });
      if (maySplit)
        rare.check(splittingRule, {
          sigma_c: rare.apply(concreteStress, { M_char, x_II, I_II }),
          k_1: parameters.k_1_stress,
          f_ck,
        });
      const sigma_c = lasting.apply(concreteStress, { M_char: M_qp, x_II, I_II });
      lasting.check(creepRule, { sigma_c, k_2: parameters.k_2_stress, f_ck });
      const sigma_s_qp = lasting.apply(barStress, { n, M_char: M_qp, d, x_II, I_II });
      if (layer.diameter === 0) return sheet.notChecked(crack.widthRule.name, ONLY_AN_AREA);
      const h_c_ef = sheet.apply(crack.bentHeight, { h, d, x_II });
      const rho_p_eff = sheet.apply(effectiveRatio, { As_prov, h_c_ef });
      const s_r_max = crackSpacing(sheet, basis, layer, x_II, rho_p_eff, sigma_s_qp);
      const alpha_e = sheet.apply(crack.shortRatio, { E_s, E_cm });
      const Delta_eps = sheet.apply(crack.strainDifference, { sigma_s_qp, k_t: 0.4, f_ctm, rho_p_eff, alpha_e, E_s });
      sheet.check(crack.widthRule, { w_k: sheet.apply(crack.crackWidth, { s_r_max, Delta_eps }), w_max });
    },

    softening(sheet, { layer, other, moments, cracked }) {
      const { h, area: As_prov } = layer;
      const { n, phi, eps_cs } = longTerm(h);
      const [d, As2, d_2] = [depthOf(layer), other.area, other.axis];
      const M_char = sheet.given(slabTerms.M_char, moments.characteristic, "the last round");
      const M_qp = sheet.given(slabTerms.M_qp, moments.quasi_permanent, "the last round");
      const M_cr = sheet.apply(cracking, { f_ctm, h });
      const x_I = sheet.apply(wholeAxis, { h, n, As_prov, d, As2, d_2 });
      const I_I = sheet.apply(wholeInertia, { h, x_I, n, As_prov, d, As2, d_2 });
      const S_I = sheet.apply(wholeBars, { As_prov, d, x_I, As2, d_2 });
      if (M_char <= M_cr && !cracked) sheet.note("{M_char} ≤ {M_cr}, so it is not cracked.", CRACKING);
      if (M_char <= M_cr && !cracked)
        return {
          cracked: false,
          factor: sheet.apply(wholeSoftening, { phi, h, I_I }),
          shrinkage: sheet.apply(wholeShrinkage, { eps_cs, n, S_I, I_I }),
        };
      if (M_char <= M_cr) sheet.note("It cracked before it shed some of its moment.");
      const { x_II, I_II } = crackedSection(sheet, n, layer, other);
      const S_II = sheet.apply(crackedBars, { As_prov, d, x_II, As2, d_2 });
      const zeta = sheet.apply(distribution, { M_cr, M_qp });
      return {
        cracked: true,
        factor: sheet.apply(crackedSoftening, { phi, h, zeta, I_II, I_I }),
        shrinkage: sheet.apply(crackedShrinkage, { eps_cs, n, zeta, S_II, I_II, S_I, I_I }),
      };
    },

    checkDeflection(sheet, panel) {
      const delta = sheet.apply(total, {
        delta_qp: panel.lasting.show(sheet, t.delta_qp),
        delta_cs: sheet.given(t.delta_cs, panel.shrinkage, "the plate, with each element's own curvature"),
      });
      const delta_max = sheet.apply(panel.cantilever ? cantileverLimit : spanLimit, { L: panel.span });
      sheet.check(deflectionRule, { delta, delta_max });
      const initial = (): number => panel.initial.show(sheet, initialDeflection);
      checkAfterFinishes(sheet, basis, { delta, L: panel.span, cantilever: panel.cantilever, initial });
      // The limit after finishes is half of the other.
      const later = basis.settings.brittle_finishes ? delta - panel.initial.value : 0;
      return 2 * later > delta ? { deflection: later, limit: delta_max / 2 } : { deflection: delta, limit: delta_max };
    },
  };
}
