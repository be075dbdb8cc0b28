/** Design values of concrete and steel (3.1 and 3.2). */
import { terms } from "../../calc/formula.js";
import { ratio, strain, stress } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import type { Settings } from "../../model/settings.js";
import type { Parameters } from "./parameters.js";
import { eurocode, shared } from "./terms.js";
import { cylinderStrength } from "../../model/cube-strength.js";

const t = terms({
  alpha_cc: [ratio, "Long-term factor on compressive strength"],
  alpha_ct: [ratio, "Long-term factor on tensile strength"],
  eps_c2: [strain, "Strain at the peak stress"],
  eps_cu2: [strain, "Ultimate strain"],
  n_c: [ratio, "Exponent of the parabola"],
});
const { formula, cite } = eurocode(t);
const clause = "Table 3.1";

const meanStrength = formula({ says: "Mean compressive strength", clause, is: "f_cm = f_ck + 8", gives: stress });
const tensile = formula({ says: "Mean tensile strength", clause, is: "f_ctm = 0.3 * f_ck ^ (2 / 3)", gives: stress });
const strongTensile = formula({
  says: "Mean tensile strength",
  clause,
  is: "f_ctm = 2.12 * ln(1 + f_cm / 10)",
  gives: stress,
});
const modulus = formula({ says: "Secant modulus", clause, is: "E_cm = 22000 * (f_cm / 10) ^ 0.3", gives: stress });
const designStrength = formula({
  says: "Design compressive strength",
  clause: "(3.15)",
  is: "f_cd = alpha_cc * f_ck / gamma_c",
  gives: stress,
});
const designTensile = formula({
  says: "Design tensile strength",
  clause: "(3.16)",
  is: "f_ctd = alpha_ct * 0.7 * f_ctm / gamma_c",
  gives: stress,
});
const designYield = formula({
  says: "Design yield strength",
  clause: "3.2.7(2)",
  is: "f_yd = f_yk / gamma_s",
  gives: stress,
});
const peakStrain = formula({
  says: t.eps_c2.says,
  clause,
  is: "eps_c2 = (2 + 0.085 * (f_ck - 50) ^ 0.53) / 1000",
  gives: strain,
});
const ultimateStrain = formula({
  says: t.eps_cu2.says,
  clause,
  is: "eps_cu2 = (2.6 + 35 * ((90 - f_ck) / 100) ^ 4) / 1000",
  gives: strain,
});
const exponent = formula({ says: t.n_c.says, clause, is: "n_c = 1.4 + 23.4 * ((90 - f_ck) / 100) ^ 4", gives: ratio });

export const meanModulus = (f_ck: number): number => modulus.evaluate({ f_cm: meanStrength.evaluate({ f_ck }) });

export const meanTensile = (f_ck: number): number =>
  f_ck > 50 ? strongTensile.evaluate({ f_cm: meanStrength.evaluate({ f_ck }) }) : tensile.evaluate({ f_ck });

export type Materials = Readonly<
  Record<
    "f_ck" | "f_cm" | "f_cd" | "f_ctm" | "f_ctd" | "E_cm" | "f_yk" | "f_yd" | "E_s" | "eps_c2" | "eps_cu2" | "n_c",
    number
  >
>;

export function designValues(sheet: Sheet, { concrete, steel }: Settings, parameters: Parameters): Materials {
  const FILE = "project file";
  const { alpha_cc, alpha_ct, gamma_c, gamma_s } = parameters;
  const f_ck = concrete.fcu ? cylinderStrength(sheet, concrete.fcu) : sheet.given(shared.f_ck, concrete.fck, FILE);
  const strong = f_ck > 50;
  const f_cm = sheet.apply(meanStrength, { f_ck });
  const f_cd = concrete.fcd
    ? sheet.given(shared.f_cd, concrete.fcd, FILE)
    : sheet.apply(designStrength, { alpha_cc, f_ck, gamma_c });
  const f_ctm = strong ? sheet.apply(strongTensile, { f_cm }) : sheet.apply(tensile, { f_ck });
  const f_ctd = sheet.apply(designTensile, { alpha_ct, f_ctm, gamma_c });
  const E_cm = concrete.statedE ? sheet.given(shared.E_cm, concrete.E, FILE) : sheet.apply(modulus, { f_cm });
  const eps_c2 = strong ? sheet.apply(peakStrain, { f_ck }) : sheet.given(t.eps_c2, 0.002, cite(clause));
  const eps_cu2 = strong ? sheet.apply(ultimateStrain, { f_ck }) : sheet.given(t.eps_cu2, 0.0035, cite(clause));
  const n_c = strong ? sheet.apply(exponent, { f_ck }) : sheet.given(t.n_c, 2, cite(clause));
  const f_yk = sheet.given(shared.f_yk, steel.fyk, FILE);
  const f_yd = steel.fyd ? sheet.given(shared.f_yd, steel.fyd, FILE) : sheet.apply(designYield, { f_yk, gamma_s });
  const E_s = sheet.given(shared.E_s, steel.E, steel.E === 200_000 ? cite("3.2.7(4)") : FILE);
  // At C90/105 the two expressions cross by a hair.
  return { f_ck, f_cm, f_cd, f_ctm, f_ctd, E_cm, f_yk, f_yd, E_s, eps_c2: Math.min(eps_c2, eps_cu2), eps_cu2, n_c };
}
