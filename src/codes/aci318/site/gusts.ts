/** Whether a building may take the gust-effect factor of a rigid one: ASCE 7-22, 26.11. */
import { terms, vocabulary } from "../../../calc/formula.js";
import { FOOT, ratio, seconds, span, speed } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import type { SiteShape } from "../../../model/site.js";

const t = terms({
  h: [span, "Mean roof height"],
  B: [span, "Width across the wind"],
  L: [span, "Depth along the wind"],
  V: [speed, "Basic wind speed"],
  z_min: [span, "Least equivalent height"],
  l: [span, "Integral length scale factor"],
  c: [ratio, "Turbulence intensity factor"],
  eps: [ratio, "Exponent of the length scale"],
  b_m: [ratio, "Mean hourly wind speed factor"],
  alpha_m: [ratio, "Exponent of the mean hourly wind speed"],
  beta: [ratio, "Damping ratio"],
  eta: [ratio, "Reduced size"],
  R_h: [ratio, "Size reduction, over the height"],
  R_B: [ratio, "Size reduction, over the width"],
  R_L: [ratio, "Size reduction, over the depth"],
});
const { formula, cite } = vocabulary("ASCE 7-22", t, "US");

const clause = "26.11.4, 26.11.5, unconfirmed";
const step = (says: string, is: string, gives = ratio, printed = false) =>
  formula({ says, clause, is, gives, printed });
const period = formula({
  says: "Period, the longer of the estimates for a concrete frame and for other systems",
  clause: "26.11.3, unconfirmed",
  is: "T_a = max(h ^ 0.9 / 43.5, h / 75)",
  gives: seconds,
  printed: true,
});
const height = step("Equivalent height", "z = max(0.6 * h, z_min)", span);
const turbulence = step("Turbulence intensity", "I_z = c * (33 / z) ^ (1 / 6)", ratio, true);
const lengthScale = step("Integral length scale", "L_z = l * (z / 33) ^ eps", span, true);
const meanSpeed = step("Mean hourly wind speed", "V_z = b_m * (z / 33) ^ alpha_m * V", speed, true);
const background = step("Background response", "Q = sqrt(1 / (1 + 0.63 * ((B + h) / L_z) ^ 0.63))");
const frequency = step("Reduced frequency", "N_1 = 60 * L_z / (88 * T_a * V_z)", ratio, true);
const spectrum = step("Spectral density", "R_n = 7.47 * N_1 / (1 + 10.3 * N_1) ^ (5 / 3)");
const SIZES = {
  h: step("Reduced height", "eta = 4.6 * N_1 * h / L_z"),
  B: step("Reduced width", "eta = 4.6 * N_1 * B / L_z"),
  L: step("Reduced depth", "eta = 15.4 * N_1 * L / L_z"),
};
const admittance = step("Size reduction", "R_l = 1 / eta - (1 - exp(-2 * eta)) / (2 * eta ^ 2)");
const resonant = step("Resonant response", "R = sqrt(R_n * R_h * R_B * (0.53 + 0.47 * R_L) / beta)");
const peak = step("Peak factor", "g_R = sqrt(2 * ln(3600 / T_a)) + 0.577 / sqrt(2 * ln(3600 / T_a))", ratio, true);
const flexible = step(
  "Gust-effect factor of a flexible building",
  "G_f = 0.925 * (1 + 1.7 * I_z * sqrt((3.4 * Q) ^ 2 + (g_R * R) ^ 2)) / (1 + 1.7 * 3.4 * I_z)",
);

const TERRAIN = {
  B: { z_min: 30 * FOOT, l: 320 * FOOT, c: 0.3, eps: 1 / 3, b_m: 0.47, alpha_m: 1 / 4.5 },
  C: { z_min: 15 * FOOT, l: 500 * FOOT, c: 0.2, eps: 1 / 5, b_m: 0.66, alpha_m: 1 / 6.4 },
  D: { z_min: 7 * FOOT, l: 650 * FOOT, c: 0.15, eps: 1 / 8, b_m: 0.78, alpha_m: 1 / 8 },
};
export const RIGID = 0.85;
/** The height to which the standard's estimates of the frequency reach. */
const HIGHEST = 300 * FOOT;

interface Gusty {
  readonly h: number;
  readonly V: number;
  readonly exposure: keyof typeof TERRAIN;
}

function flexibleFactor(sheet: Sheet, { h, V, exposure }: Gusty, { B, L }: { B: number; L: number }): number {
  const terrain = TERRAIN[exposure];
  const T_a = sheet.apply(period, { h });
  const z = sheet.apply(height, { h, ...terrain });
  const [I_z, L_z, V_z] = [turbulence, lengthScale, meanSpeed].map((own) => sheet.apply(own, { z, V, ...terrain }));
  const N_1 = sheet.apply(frequency, { L_z, T_a, V_z });
  const [R_h, R_B, R_L] = Object.entries(SIZES).map(([side, reduced]) => {
    const page = sheet.spelling({ eta: `eta_${side}`, R_l: `R_${side}` });
    return page.apply(admittance, { eta: page.apply(reduced, { N_1, h, B, L, L_z }) });
  });
  const beta = sheet.given(t.beta, 0.02, "usual for concrete");
  const R = sheet.apply(resonant, { R_n: sheet.apply(spectrum, { N_1 }), R_h, R_B, R_L, beta });
  const Q = sheet.apply(background, { B, h, L_z });
  return sheet.apply(flexible, { I_z, Q, R, g_R: sheet.apply(peak, { T_a }) });
}

const DYNAMIC = { name: "Dynamic response to wind", clause: cite("26.11.2"), mend: [{ does: "give G" }] };

/** For a project that gives no factor of its own. */
export function judgeRigidity(sheet: Sheet, gusty: Gusty, { x, y, slenderest }: SiteShape): void {
  if (period.evaluate(gusty) <= 1) return;
  if (gusty.h > HIGHEST)
    return sheet.outOfScope(
      DYNAMIC,
      `A building over ${sheet.show(HIGHEST, span)} high is flexible, and needs a gust-effect factor of its own.`,
    );
  // The narrowest face, which may be a tower's, responds most.
  const plan = { B: Math.min(x, y, slenderest?.narrow ?? Infinity), L: Math.max(x, y) };
  sheet.heading("Gust-effect factor, for wind on the narrower face", 2);
  const found = flexibleFactor(sheet, gusty, plan);
  if (found <= RIGID) sheet.note(`That is not above ${RIGID}, so the factor of a rigid building is safe.`);
  else
    sheet.outOfScope(
      DYNAMIC,
      `The building is too tall to be taken as rigid, and as a flexible one its factor is ${sheet.show(found, ratio)}.`,
    );
}
