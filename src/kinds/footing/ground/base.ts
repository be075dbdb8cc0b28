/** The forces on the underside of a footing. */
import { Derivation } from "../../../calc/derivation.js";
import { terms, vocabulary } from "../../../calc/formula.js";
import { rememberedFor } from "../../../calc/memo.js";
import { density, force, moment, planArea, ratio, span } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import { WATER, type BaseForces, type FootingSet } from "../../../model/footing.js";
import type { Base } from "../../../rules/footing.js";
import { added, forcesOf, NO_FORCES, resultantOf, titleOf } from "../actions.js";
import type { Pad } from "../pad.js";
import { plainArea } from "./pressure.js";

export const baseTerms = terms({
  L_x: [span, "Size along X"],
  L_y: [span, "Size along Y"],
  A: [planArea, "Area of the strips"],
  x_c: [span, "Their centroid, along X from the centre"],
  y_c: [span, "Their centroid, along Y from the centre"],
  h: [span, "Depth of the footing"],
  D: [span, "Depth of the base below the ground"],
  z_w: [span, "Depth of the groundwater"],
  gamma_rc: [density, "Unit weight of the concrete"],
  gamma: [density, "Unit weight of the soil"],
  gamma_w: [density, "Unit weight of water"],
  gamma_G: [ratio, "Factor on the permanent load"],
  N: [force, "Compression on the top"],
  F_x: [force, "Horizontal force along X"],
  F_y: [force, "Horizontal force along Y"],
  M_x: [moment, "Moment about X, at the top"],
  M_y: [moment, "Moment about Y, at the top"],
  M_z: [moment, "Twist about Z"],
});
const t = baseTerms;
const { formula } = vocabulary("", t);

const clause = "statics";
const weighs = { clause, gives: force };
const bare = formula({ ...weighs, says: "Weight of the footing", is: "W = L_x * L_y * h * gamma_rc" });
const filled = formula({
  ...weighs,
  says: "Weight of the footing and its fill",
  is: "W = L_x * L_y * (h * gamma_rc + (D - h) * gamma)",
});
const buoyancy = formula({ ...weighs, says: "Uplift of the water", is: "U = L_x * L_y * (D - z_w) * gamma_w" });
const vertical = { says: "Vertical force on the base", clause, gives: force };
const dry = formula({ ...vertical, is: "V_d = N + gamma_G * W" });
const wet = formula({ ...vertical, is: "V_d = N + gamma_G * (W - U)" });
const alongX = formula({ says: "Eccentricity along X", clause, is: "e_x = (M_y + F_x * h) / V_d", gives: span });
const alongY = formula({ says: "Eccentricity along Y", clause, is: "e_y = (F_y * h - M_x) / V_d", gives: span });
const ofStrips = {
  weight: formula({ ...weighs, says: filled.says, is: "W = A * (h * gamma_rc + max(D - h, 0) * gamma)" }),
  buoyancy: formula({ ...weighs, says: buoyancy.says, is: "U = A * (D - z_w) * gamma_w" }),
  e_x: formula({
    says: "Eccentricity along X",
    clause,
    is: "e_x = (M_y + F_x * h + (V_d - N) * x_c) / V_d",
    gives: span,
  }),
  e_y: formula({
    says: "Eccentricity along Y",
    clause,
    is: "e_y = (F_y * h - M_x + (V_d - N) * y_c) / V_d",
    gives: span,
  }),
};
const horizontal = { says: "Horizontal force on the base", clause, gives: force };
const pushed = formula({ ...horizontal, is: "H_d = sqrt(F_x ^ 2 + F_y ^ 2)" });
const twisted = formula({
  ...horizontal,
  says: "Horizontal force, with the twist at a quarter of the longer side",
  is: "H_d = sqrt(F_x ^ 2 + F_y ^ 2) + 4 * abs(M_z) / max(L_x, L_y)",
});

export interface Weights {
  readonly W: number;
  readonly U: number;
}

/** Where its weight acts. */
export const centroidOf = rememberedFor((pad: Pad): readonly number[] =>
  pad.hollow ? plainArea(pad).centroid.map((at) => (Math.abs(at) < 1e-3 ? 0 : at)) : [0, 0],
);

export function weigh(sheet: Sheet, pad: Pad): Weights {
  const { size, depth: h, embedment: D, density: gamma_rc, soil } = pad;
  const { unit_weight: gamma, water_depth: z_w = Infinity } = soil;
  const inputs = { L_x: size[0], L_y: size[1], h, D, gamma, gamma_rc, z_w, gamma_w: WATER };
  if (pad.hollow) {
    const A = sheet.given(t.A, plainArea(pad).A, "geometry");
    centroidOf(pad).forEach((at, way) => at && sheet.given(way ? t.y_c : t.x_c, at, "geometry"));
    return {
      W: sheet.apply(ofStrips.weight, { A, ...inputs }),
      U: D > z_w ? sheet.apply(ofStrips.buoyancy, { A, ...inputs }) : 0,
    };
  }
  return { W: sheet.apply(D > h ? filled : bare, inputs), U: D > z_w ? sheet.apply(buoyancy, inputs) : 0 };
}

export const weightsOf = rememberedFor((pad: Pad): Weights => quietly((sheet) => weigh(sheet, pad)));

const OF_STRUCTURE = "imperfection and sway";
const OF_EITHER = "imperfection and sway, or the column's own design moment";

const ON_TOP = { N: t.N, Fx: t.F_x, Fy: t.F_y, Mx: t.M_x, My: t.M_y, Mz: t.M_z };

/** Each force on the top, as the sum of its load cases. Under several columns they are about the centre. */
export function deriveTop(sheet: Sheet, { carried }: Pad, set: FootingSet, total: BaseForces): void {
  if (sheet.detail !== "working") return void sheet.report(t.N, total.N);
  const derivation = new Derivation<keyof BaseForces>(ON_TOP, () => ({
    title: titleOf(set),
    clause:
      carried.length > 1
        ? "all columns, about the centre"
        : carried[0].at.some(Boolean)
          ? "about the centre"
          : "statics",
    cases: set.terms.map(({ name, factor, forces }) => ({
      name,
      factor,
      forces: added(NO_FORCES, resultantOf(carried, forces), 1 / factor),
    })),
    secondOrder: { forces: total, source: carried.some(({ magnify }) => magnify) ? OF_EITHER : OF_STRUCTURE },
  }));
  // The footing's own table has each case whole, and no twist.
  if (set.twisted || (set.remark && !set.seismic))
    derivation.tabulate(sheet, { caption: "The load cases as they act in it" });
  if (total.N === 0) sheet.given(t.N, 0, "none acts");
  else derivation.derive(sheet, "N", t.N, total.N);
  const page = sheet.fresh();
  for (const key of ["Fx", "Fy", "Mx", "My", "Mz"] as const)
    if (Math.abs(total[key]) > (key[0] === "M" ? 1e4 : 10)) derivation.derive(page, key, ON_TOP[key], total[key]);
  sheet.found.lines.push(...page.found.lines);
}

/** Prints the way from the forces on the top to those on the base. `show` leaves out what a check does not use. */
export function baseUnder(
  sheet: Sheet,
  pad: Pad,
  set: FootingSet,
  ultimate: boolean,
  show: { readonly H?: boolean } = {},
): Base {
  const { size, depth: h, embedment, soil, carried } = pad;
  const [gamma_G, total] = [set.weight, resultantOf(carried, forcesOf(carried, set, ultimate))];
  const { N, Fx: F_x, Fy: F_y, Mx: M_x, My: M_y, Mz: M_z } = total;
  const { W, U } = weightsOf(pad);
  deriveTop(sheet, pad, set, total);
  const downward = { N, gamma_G, W, U };
  const V_d = sheet.apply(U > 0 ? wet : dry, downward);
  const inputs = { F_x, F_y, M_x, M_y, M_z, h, V_d, L_x: size[0], L_y: size[1] };
  const offCentre = (M: number, F: number): boolean => V_d > 0 && Math.abs(M) + Math.abs(F) * h > 1e3;
  const [x_c, y_c] = V_d > 0 ? centroidOf(pad) : [0, 0];
  const e = [
    x_c ? sheet.apply(ofStrips.e_x, { N, x_c, ...inputs }) : offCentre(M_y, F_x) ? sheet.apply(alongX, inputs) : 0,
    y_c ? sheet.apply(ofStrips.e_y, { N, y_c, ...inputs }) : offCentre(M_x, F_y) ? sheet.apply(alongY, inputs) : 0,
  ] as const;
  const across = Math.abs(M_z) > 1e3 ? twisted : pushed;
  const H = across.evaluate(inputs) < 1 ? 0 : show.H ? sheet.apply(across, inputs) : across.evaluate(inputs);
  return { size, embedment, soil, V: V_d, U: gamma_G * U, H, along: [F_x, F_y], e };
}
