/** The stability of a whole building. The codes differ in their limits, and in the stiffness that they allow. */
import { stiffnessBy, type Stiffness } from "../../analysis/building/building.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { once } from "../../calc/memo.js";
import { force, moment, ratio, size, span } from "../../calc/quantities.js";
import type { SwayRules } from "../../rules/actions.js";
import type { StabilityRules } from "../../rules/stability.js";

const t = terms({
  alpha_cr: [ratio, "Multiple of the vertical load at which the cracked building buckles"],
  k_phi: [ratio, "Share of the stiffness that creep leaves"],
  delta_max: [ratio, "Greatest factor allowed"],
  P: [force, "Design vertical load of the storey"],
  V: [force, "Shear of the storey under the trial load"],
  Delta: [size, "Drift of the cracked storey under that shear"],
  h: [span, "Height of the storey"],
  gamma_stb: [ratio, "Factor on a permanent load that stabilises"],
  G: [force, "Permanent load"],
  a: [span, "Distance of the permanent load from the tipping line"],
  gamma_dst: [ratio, "Factor on a permanent load that overturns"],
  M_G: [moment, "Moment of the permanent load that lies beyond the line"],
  M_dst: [moment, "Design moment that overturns"],
});

export interface StabilityBasis extends Pick<
  StabilityRules,
  "checkTies" | "cracked" | "nonSway" | "windEccentricity" | "diagonalWind"
> {
  /** Each with its document. */
  readonly secondOrder: string;
  readonly overturning: string;
  /** Where permanent load that overturns has a factor of its own. */
  readonly destabilising?: number;
  readonly greatestMagnifier?: { readonly value: number; readonly clause: string };
}

/** Pressure that falls evenly across the windward face is half of its force, at a sixth of the width. */
export const UNEVEN_WIND = 1 / 12;

export const WIND_BY_AXES: StabilityRules["diagonalWind"] = {
  source: {
    says: "The wind is taken along each axis in turn: its coefficients are the worst within 45° of that axis.",
    clause: "EN 1991-1-4, 7.2.1(2), unconfirmed",
  },
};

const STABILISING = 0.9;

function clausesOf({ secondOrder, overturning, greatestMagnifier }: StabilityBasis) {
  const { formula, rule } = vocabulary("", t);
  const stiffen = [{ does: "add walls" }, { does: "enlarge the columns", enlarges: "section" }] as const;
  return {
    crept: formula({
      says: "The same with creep",
      clause: secondOrder,
      is: "alpha_cr_phi = k_phi * alpha_cr",
      gives: ratio,
    }),
    magnifier: formula({
      says: "Greatest factor on the sway under a brief load",
      clause: "statics",
      is: "delta = 1 / (1 - 1 / alpha_cr)",
      gives: ratio,
    }),
    index: formula({ says: "Stability index", clause: "statics", is: "theta = P * Delta / (V * h)", gives: ratio }),
    stabilising: formula({
      says: "Moment that stabilises",
      clause: overturning,
      is: "M_stb = gamma_stb * G * a",
      gives: moment,
    }),
    unbalanced: formula({
      says: "Moment that stabilises",
      clause: overturning,
      is: "M_stb = gamma_stb * (G * a + M_G) - gamma_dst * M_G",
      gives: moment,
    }),
    stands: rule({
      name: "Stability of the cracked building",
      clause: secondOrder,
      is: "alpha_cr_phi >= 1",
      mend: stiffen,
    }),
    limited: rule({
      name: "Limit of second-order effects",
      clause: greatestMagnifier?.clause ?? secondOrder,
      is: "delta <= delta_max",
      kind: "detailing",
      mend: stiffen,
    }),
    upright: rule({
      name: "Overturning",
      clause: overturning,
      is: "M_dst <= M_stb",
      mend: [{ does: "widen the base of the building" }],
    }),
  };
}

export function stabilityRules(basis: StabilityBasis): StabilityRules {
  const clauses = once(() => clausesOf(basis));
  return {
    cracked: basis.cracked,
    checkTies: basis.checkTies,
    nonSway: basis.nonSway,
    windEccentricity: basis.windEccentricity,
    diagonalWind: basis.diagonalWind,
    checkBuckling(sheet, criticalFactor, k_phi) {
      const { crept, stands, magnifier, limited } = clauses();
      const alpha_cr = sheet.given(t.alpha_cr, criticalFactor, "From the model");
      if (!sheet.check(stands, { alpha_cr_phi: sheet.apply(crept, { k_phi, alpha_cr }) })) return 1;
      const delta = sheet.apply(magnifier, { alpha_cr });
      if (basis.greatestMagnifier) sheet.check(limited, { delta, delta_max: basis.greatestMagnifier.value });
      return delta;
    },
    stabilityIndex: (sheet, { compression, shear, drift, height }) =>
      sheet.apply(clauses().index, { P: compression, V: shear, Delta: drift, h: height }),
    checkOverturning(sheet, overturning, { weight, arm, overhanging }) {
      const { stabilising, unbalanced, upright } = clauses();
      const M_dst = overturning(t.M_dst);
      const [whole, gamma_dst] = [{ gamma_stb: STABILISING, G: weight, a: arm }, basis.destabilising];
      const M_G = gamma_dst === undefined ? 0 : overhanging();
      const M_stb =
        gamma_dst !== undefined && M_G > 0
          ? sheet.apply(unbalanced, { ...whole, gamma_dst, M_G })
          : sheet.apply(stabilising, whole);
      if (M_dst <= M_stb) sheet.check(upright, { M_dst, M_stb });
      else sheet.outOfScope(upright, "The building's own weight does not hold it upright, so its foundations have to.");
    },
  };
}

/** One factor for every member. */
export const evenlyCracked =
  (sway: SwayRules): StabilityRules["cracked"] =>
  (...inputs) => {
    const { brief, lasting } = sway.stiffness(...inputs);
    return { factors: stiffnessBy(() => brief), lasting: lasting / brief };
  };

const BY_MEMBER: Stiffness = { slabs: 0.25, beams: 0.35, columns: 0.7, walls: 0.35, torsion: 0.35 };

/** A factor for each kind of member, with walls as cracked. A load that is wholly sustained halves them. */
export const crackedByMember =
  (source: string): StabilityRules["cracked"] =>
  (sheet) => {
    for (const key of ["columns", "walls", "beams", "slabs"] as const)
      sheet.given(
        { symbol: `k_${key}`, quantity: ratio, says: `Cracked stiffness of the ${key}, as a share of the gross` },
        BY_MEMBER[key],
        source,
      );
    return { factors: BY_MEMBER, lasting: 0.5 };
  };
