/** Curvature with creep and shrinkage, and deflection from it (7.4.3). */
import { terms } from "../../../calc/formula.js";
import { curvature, ratio, size, span } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { clamp } from "../../../calc/numbers.js";
import { tensionFace, type Service } from "../../../model/beam.js";
import type { BeamSection } from "../../../section/beam-section.js";
import type { Basis } from "../basis.js";
import { checkAfterFinishes, initialCurvature, initialDeflection, type Deflected } from "../finishes.js";
import { DEFLECTION_FACTORS } from "../../common/beam-statics.js";
import { eurocode } from "../terms.js";
import { serviceTerms, type ServiceState } from "./service-state.js";

const t = terms({
  L: [span, "Span"],
  k_delta: [ratio, "Coefficient for the shape of the moment diagram"],
  kappa_N: [curvature, "Curvature under the moment and the tension, cracked"],
  delta: [size, "Deflection"],
});
const { formula, rule, cite } = eurocode({ ...serviceTerms, ...t });

const distribution = formula({
  says: "Distribution coefficient, for sustained load",
  clause: "(7.19)",
  is: "zeta = 1 - 0.5 * (M_cr / max(M_qp, M_cr)) ^ 2",
  gives: ratio,
});
const wholeCurvature = formula({
  says: "Curvature from load and shrinkage, uncracked",
  clause: "(7.21)",
  is: "kappa_I = M_qp / (E_c_eff * I_I) + eps_cs * alpha_e_eff * S_I / I_I",
  gives: curvature,
});
const crackedCurvature = formula({
  says: "Curvature from load and shrinkage, cracked",
  clause: "(7.21)",
  is: "kappa_II = M_qp / (E_c_eff * I_II) + eps_cs * alpha_e_eff * S_II / I_II",
  gives: curvature,
});
const pulledCurvature = formula({
  says: "Curvature from load and shrinkage, cracked",
  clause: "(7.21)",
  is: "kappa_II = kappa_N + eps_cs * alpha_e_eff * S_II / I_II",
  gives: curvature,
});
const meanCurvature = formula({
  says: "Mean curvature",
  clause: "(7.18)",
  is: "kappa = zeta * kappa_II + (1 - zeta) * kappa_I",
  gives: curvature,
});
const fromCurvature = formula({
  says: "Deflection",
  clause: "7.4.3(7)",
  is: "delta = k_delta * L ^ 2 * abs(kappa)",
  gives: size,
});
const spanLimit = formula({ says: "Limit of deflection", clause: "7.4.1(4)", is: "delta_max = L / 250", gives: size });
const cantileverLimit = formula({
  says: "Limit of deflection, for a cantilever",
  clause: "7.4.1(4)",
  is: "delta_max = 2 * L / 250",
  gives: size,
});
const deflectionRule = rule({
  name: "Deflection",
  clause: "7.4.1(4)",
  is: "delta <= delta_max",
  kind: "service",
  mend: ["deepenSection", "addBars"],
});

/** Magnitudes, with the state's face in tension. */
export interface ServiceMoments {
  readonly M_char: number;
  readonly M_qp: number;
  /** Of the cracked section under the quasi-permanent load, where that has an axial tension. */
  readonly kappa_N?: number | undefined;
}

export function curvatureOf(
  sheet: Sheet,
  state: ServiceState,
  { M_char, M_qp, kappa_N }: ServiceMoments,
): { zeta: number; kappa: number } {
  sheet.given(serviceTerms.S_I, state.S_I, "area of the bars times their depth below the axis");
  const { E_c_eff, eps_cs, alpha_e_eff, I_I, S_I, I_II, S_II } = state;
  const kappa_I = sheet.apply(wholeCurvature, { M_qp, E_c_eff, eps_cs, alpha_e_eff, I_I, S_I });
  if (M_char <= state.M_cr)
    return {
      zeta: sheet.given(distribution, 0, cite("7.4.3(3), not cracked")),
      kappa: sheet.given(meanCurvature, kappa_I, cite("(7.18)")),
    };
  sheet.given(serviceTerms.S_II, state.S_II, "area of the bars times their depth below the axis");
  const kappa_II =
    kappa_N === undefined
      ? sheet.apply(crackedCurvature, { M_qp, E_c_eff, eps_cs, alpha_e_eff, I_II, S_II })
      : sheet.apply(pulledCurvature, {
          eps_cs,
          alpha_e_eff,
          I_II,
          S_II,
          kappa_N: sheet.given(t.kappa_N, kappa_N, "the bars' strain over their distance from the axis"),
        });
  const zeta = sheet.apply(distribution, { M_cr: state.M_cr, M_qp });
  return { zeta, kappa: sheet.apply(meanCurvature, { zeta, kappa_I, kappa_II }) };
}

export function checkAgainstLimits(sheet: Sheet, basis: Basis, deflected: Deflected): void {
  const { delta, L, cantilever } = deflected;
  sheet.check(deflectionRule, { delta, delta_max: sheet.apply(cantilever ? cantileverLimit : spanLimit, { L }) });
  checkAfterFinishes(sheet, basis, deflected);
}

export function checkSectionDeflection(
  sheet: Sheet,
  basis: Basis,
  section: BeamSection,
  state: ServiceState,
  moments: ServiceMoments,
  service: Service & { readonly span: number },
): void {
  const { span: L, scheme = "simple-udl" } = service;
  if (!service.scheme) sheet.assume("A simply supported span under uniform load, where no other is given.");
  const { kappa } = curvatureOf(sheet, state, moments);
  const k_delta = sheet.given(t.k_delta, DEFLECTION_FACTORS[scheme], `statics: ${scheme}`);
  const initial = (): number => {
    if (service.permanent === undefined) return sheet.given(initialDeflection, 0, "no permanent moment is given");
    const face = tensionFace(service.characteristic);
    const M_G = clamp(face === "bottom" ? service.permanent : -service.permanent, 0, moments.M_qp);
    const first = { k_delta, L, kappa: initialCurvature(sheet, basis, section, face, M_G) };
    return sheet.spelling({ delta: "delta_0", kappa: "kappa_0" }).apply(fromCurvature, first);
  };
  const delta = sheet.apply(fromCurvature, { k_delta, L, kappa });
  checkAgainstLimits(sheet, basis, { delta, L, cantilever: scheme.startsWith("cantilever"), initial });
}
