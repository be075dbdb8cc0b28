/** A beam's section in service: the limits of stress (7.2), then cracking and deflection. */
import { terms } from "../../../calc/formula.js";
import { force, inertia, moment, ratio, size, stress } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { otherFace, stateForce, tensionFace, type Face, type Service, type ServiceKind } from "../../../model/beam.js";
import type { BeamSection } from "../../../section/beam-section.js";
import { transformed } from "../../../section/elastic.js";
import { propertiesOf } from "../../../section/shape.js";
import { steelLayers } from "../../common/beam-statics.js";
import type { Basis } from "../basis.js";
import { exposuresOf } from "../cover.js";
import { eurocode } from "../terms.js";
import { checkCrackSteel } from "./crack-steel.js";
import { checkCrackWidth } from "./cracking.js";
import { checkSectionDeflection } from "./deflection.js";
import { serviceState, serviceTerms } from "./service-state.js";
import { stressesOf, type Stresses } from "./stresses.js";

const t = terms({
  k_1: [ratio, "Limit of characteristic concrete stress"],
  k_2: [ratio, "Limit of quasi-permanent concrete stress"],
  k_3: [ratio, "Limit of characteristic steel stress"],
  x_II_0: [size, "Depth of the neutral axis, before creep"],
  I_II_0: [inertia, "Second moment of area, before creep"],
  N_0: [force, "Axial tension"],
  N_c: [force, "Axial compression"],
  sigma_c: [stress, "Concrete stress from the moment"],
  M_z: [moment, "Moment about z"],
  sigma_s_char: [stress, "Steel stress, characteristic"],
  sigma_c_char: [stress, "Concrete stress, characteristic"],
  sigma_c_qp: [stress, "Concrete stress, quasi-permanent"],
});
const { formula, rule, cite } = eurocode({ ...serviceTerms, ...t });

export const pulledCracking = formula({
  says: "Cracking moment beside the tension",
  clause: "7.1(2)",
  is: "M_cr_N = M_cr * (1 - N_t / (A_c * f_ctm))",
  gives: moment,
});
const mend = ["addBars", "deepenSection"] as const;
const steelRule = rule({
  name: "Steel stress",
  clause: "7.2(5)",
  is: "sigma_s_char <= k_3 * f_yk",
  kind: "service",
  mend,
});
const creepRule = rule({
  name: "Concrete stress, for linear creep",
  title: "Quasi-permanent concrete stress",
  clause: "7.2(3)",
  is: "sigma_c_qp <= k_2 * f_ck",
  kind: "service",
  mend,
});
const splittingRule = rule({
  name: "Concrete stress, against splitting",
  title: "Characteristic concrete stress",
  clause: "7.2(2)",
  is: "sigma_c_char <= k_1 * f_ck",
  kind: "service",
  mend,
});

const youngStress = formula({
  says: "Stress in the concrete, before creep",
  clause: "statics",
  is: "sigma_c_0 = M_char * x_II_0 / I_II_0",
  gives: stress,
});
const youngRule = rule({
  name: "Concrete stress before creep",
  clause: "7.2(2)",
  is: "sigma_c_0 <= k_1 * f_ck",
  kind: "service",
  mend,
});
const sidewaysPull = formula({
  says: "Axial tension, with that which stresses the corner bars as the moment about z does",
  clause: "statics",
  is: "N_t = N_0 + 2 * M_z / (0.8 * b_w)",
  gives: force,
});

const compressedStress = formula({
  says: "Stress in the concrete, with the compression",
  clause: "statics",
  is: "sigma_c_N = sigma_c + N_c / A_c",
  gives: stress,
});

const maySplit = (basis: Basis): boolean => exposuresOf(basis).some((name) => /^X[DFS]/.test(name));

/** Creep moves stress from the concrete to the bars, so a young section may pass a limit that an old one keeps. */
function checkFirstLoading(sheet: Sheet, basis: Basis, section: BeamSection, face: Face, M_char: number): void {
  if (!maySplit(basis)) return;
  const young = transformed(section.shape, face === "bottom", steelLayers(section, face), basis.E_s / basis.E_cm, true);
  const source = "as in the cracked section's table, with the secant modulus";
  const [x_II_0, I_II_0] = [sheet.given(t.x_II_0, young.x, source), sheet.given(t.I_II_0, young.I, source)];
  const sigma_c_0 = sheet.apply(youngStress, { M_char, x_II_0, I_II_0 });
  sheet.check(youngRule, { sigma_c_0, k_1: basis.parameters.k_1_stress, f_ck: basis.f_ck });
}

/** The bars of one side carry a moment about z on an arm of 0.8 b, as half of them would carry an axial tension. */
function tensionOf(
  sheet: Sheet,
  { shape }: BeamSection,
  service: Service,
  kind: "characteristic" | "quasi_permanent",
): number {
  const suffix = kind === "characteristic" ? "char" : "qp";
  const [N, M_z] = [service.tension?.[kind] ?? 0, service.sideways?.[kind] ?? 0];
  const page = sheet.spelling({ N_t: `N_t_${suffix}`, N_0: `N_${suffix}`, M_z: `M_z_${suffix}` });
  if (M_z > 0) return page.apply(sidewaysPull, { N_0: N, M_z, b_w: shape.b });
  return N > 0 ? stateForce(page, { origin: service.axialOrigin }, kind, serviceTerms.N_t, N) : 0;
}

/** A beam's compression is slight. It eases the bars and the cracks, which take no credit for it. */
function withCompression(
  sheet: Sheet,
  { shape }: BeamSection,
  service: Service,
  kind: ServiceKind,
  sigma_c: number,
): { sigma_c: number; page: Sheet } {
  const N_c = service.compression?.[kind];
  if (!N_c) return { sigma_c, page: sheet };
  const own = kind === "characteristic" ? "char" : "qp";
  const [plain, raised] = [`sigma_c_${own}`, `sigma_c_${own}_N`];
  const page = sheet.spelling({ sigma_c: plain, sigma_c_N: raised, N_c: `N_c_${own}` });
  const inputs = {
    sigma_c,
    N_c: stateForce(page, { origin: service.axialOrigin }, kind, t.N_c, N_c),
    A_c: propertiesOf(shape).A,
  };
  return { sigma_c: page.apply(compressedStress, inputs), page: sheet.spelling({ [plain]: raised }) };
}

function checkCharacteristic(sheet: Sheet, basis: Basis, section: BeamSection, service: Service, rare: Stresses): void {
  const { f_ck, f_yk, parameters } = basis;
  const { sigma_s, sigma_s2 = 0 } = rare;
  const page = sigma_s2 > sigma_s ? sheet.spelling({ sigma_s_char: "sigma_s2_char" }) : sheet;
  page.check(steelRule, { sigma_s_char: Math.max(sigma_s, sigma_s2), k_3: parameters.k_3_stress, f_yk });
  if (!maySplit(basis))
    return sheet.note("{sigma_c_char} has a limit only in exposures XD, XF and XS.", splittingRule.clause);
  const concrete = withCompression(sheet, section, service, "characteristic", rare.sigma_c);
  concrete.page.check(splittingRule, { sigma_c_char: concrete.sigma_c, k_1: parameters.k_1_stress, f_ck });
}

/** With the whole depth in tension, both faces crack. */
function checkTieCracks(sheet: Sheet, basis: Basis, section: BeamSection, face: Face, near: number, far: number): void {
  const k_2 = Math.max(0.5, (near + far) / (2 * Math.max(near, far)));
  checkCrackWidth(sheet, basis, section, face, { x_II: 0, sigma_s_qp: near, k_2 });
  const page = sheet.spelling({ sigma_s_qp: "sigma_s2_qp" }).fresh();
  page.heading(`Cracking of the ${otherFace(face)} face`, 2);
  checkCrackWidth(page, basis, section, otherFace(face), { x_II: 0, sigma_s_qp: far, k_2 });
  sheet.absorb(page);
}

export function checkService(sheet: Sheet, basis: Basis, section: BeamSection, service: Service): void {
  const { f_ck, f_ctm, parameters } = basis;
  const face = tensionFace(service.characteristic || service.quasi_permanent);
  const M_char = stateForce(sheet, service, "characteristic", serviceTerms.M_char, Math.abs(service.characteristic));
  const M_qp = stateForce(sheet, service, "quasi_permanent", serviceTerms.M_qp, Math.abs(service.quasi_permanent));
  const [N_t, N_qp] = [
    tensionOf(sheet, section, service, "characteristic"),
    tensionOf(sheet, section, service, "quasi_permanent"),
  ];
  const pulled = sheet.spelling({ N_t: "N_t_char" });
  const state = serviceState(sheet, basis, section, face);
  const M_cr =
    N_t > 0 ? pulled.apply(pulledCracking, { N_t, A_c: propertiesOf(section.shape).A, f_ctm, ...state }) : state.M_cr;
  const cracked = M_char > M_cr;
  const verdict = N_t > 0 ? sheet.spelling({ M_cr: "M_cr_N" }) : sheet;
  verdict.note(
    cracked
      ? "{M_char} > {M_cr}, so the section is cracked in every service check."
      : "{M_char} ≤ {M_cr}, so the section is not cracked.",
    cite("7.1(2)"),
  );
  const bare = (): void => sheet.fail(steelRule, "The section cracks, and has no bars on a face in tension.");
  if (cracked && section[face].bars.area === 0) return bare();

  const judged = { cracked, ...state };
  const rare = stressesOf(sheet, section, face, judged, { kind: "char", M: M_char, N_t });
  if (rare.sigma_s2 === Infinity) return bare();
  const whole = service.names ? sheet.under(service.names.characteristic) : sheet;
  checkCharacteristic(whole, basis, section, service, rare);
  if (cracked) checkFirstLoading(whole, basis, section, face, M_char);
  const lasting = stressesOf(sheet, section, face, judged, { kind: "qp", M: M_qp, N_t: N_qp });
  if (lasting.sigma_s2 === Infinity) return bare();
  const creep = withCompression(sheet, section, service, "quasi_permanent", lasting.sigma_c);
  creep.page.check(creepRule, { sigma_c_qp: creep.sigma_c, k_2: parameters.k_2_stress, f_ck });

  checkCrackSteel(pulled, basis, section, face, N_t, M_char);
  const bending = { x_II: lasting.x, sigma_s_qp: lasting.sigma_s, k_2: 0.5 };
  if (lasting.sigma_s2 === undefined)
    checkCrackWidth(
      N_qp > 0 ? sheet.spelling({ x_II: "x_qp" }) : sheet,
      basis,
      section,
      face,
      cracked ? bending : undefined,
    );
  else checkTieCracks(sheet, basis, section, face, lasting.sigma_s, lasting.sigma_s2);
  // A section that tension alone cracks still needs a cracking moment to divide by.
  if (service.span !== undefined)
    checkSectionDeflection(
      verdict,
      basis,
      section,
      { ...state, M_cr: Math.max(M_cr, 1) },
      { M_char, M_qp, kappa_N: cracked && N_qp > 0 ? lasting.fall / basis.E_s : undefined },
      { ...service, span: service.span },
    );
}
