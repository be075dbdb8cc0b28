/** A slab's deflection from an effective second moment of area, with a multiplier for time, as in ACI 318 and TS 500. */
import { terms, type Terms, type Vocabulary } from "../../calc/formula.js";
import { momentPerWidth, ratio, secondMomentPerWidth, size, span, stress } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import type { Settings } from "../../model/settings.js";
import type { SlabRules } from "../../rules/slab.js";
import { depthOf } from "../../section/mat.js";
import { THICKEN } from "./punching.js";
import { crackedSection, slabTerms } from "./slab-section.js";
import { ratioAfterFinishes } from "./parameters.js";

const t = terms({
  L: [span, "Span"],
  E_c: [stress, "Modulus of the concrete"],
  E_s: [stress, "Modulus of the steel"],
  f_r: [stress, "Modulus of rupture"],
  M_a: [momentPerWidth, "Greatest service moment"],
  I_cr: [secondMomentPerWidth, "Second moment of the cracked section"],
  Delta_sus: [size, "Immediate deflection under the sustained load"],
  Delta_tot: [size, "Immediate deflection under the whole load"],
  Delta_0: [size, "Deflection of the uncracked slab under its permanent load"],
  n_live: [ratio, "Span over the deflection allowed under live load"],
  n_long: [ratio, "Span over the deflection allowed after finishes are fixed"],
});

interface DeflectionCode {
  readonly clauses: Readonly<Record<"cracking" | "inertia" | "elastic" | "time" | "limits", string>>;
  readonly inertia: "Branson" | "Bischoff";
}

interface DeflectionBasis {
  readonly settings: Settings;
  readonly deflection_ratio: number;
  rupture(sheet: Sheet): number;
}

type Rules = Pick<SlabRules, "softening" | "checkDeflection">;

export function slabDeflection(
  open: (own: Terms) => Vocabulary,
  { clauses, inertia }: DeflectionCode,
): (basis: DeflectionBasis) => Rules {
  const { formula, rule, cite } = open({ ...slabTerms, ...t });
  const gross = formula({
    says: "Second moment of the gross section",
    clause: "geometry",
    is: "I_g = h ^ 3 / 12",
    gives: secondMomentPerWidth,
  });
  const cracking = formula({
    says: "Cracking moment",
    clause: clauses.cracking,
    is: "M_cr = f_r * h ^ 2 / 6",
    gives: momentPerWidth,
  });
  const modular = formula({ says: "Modular ratio", clause: clauses.inertia, is: "n = E_s / E_c", gives: ratio });
  const effective = formula({
    says: "Effective second moment of area",
    clause: clauses.inertia,
    is:
      inertia === "Branson"
        ? "I_e = min((M_cr / M_a) ^ 3 * I_g + (1 - (M_cr / M_a) ^ 3) * I_cr, I_g)"
        : "I_e = min(I_cr / (1 - (2 * M_cr / (3 * M_a)) ^ 2 * (1 - I_cr / I_g)), I_g)",
    gives: secondMomentPerWidth,
  });
  const softer = formula({ says: "Its softening", clause: clauses.elastic, is: "k_s = I_g / I_e", gives: ratio });
  const live = formula({
    says: "Deflection that the load which is not sustained adds",
    clause: clauses.elastic,
    is: "Delta_live = max(Delta_tot - Delta_sus, 0)",
    gives: size,
  });
  const wholeLive = formula({
    says: "Deflection under all of the live load, with any cracking put down to it",
    clause: clauses.elastic,
    is: "Delta_L = max(Delta_tot - Delta_0, Delta_live)",
    gives: size,
  });
  const multiplier = formula({
    says: "Multiplier for creep and shrinkage over five years or more",
    clause: clauses.time,
    is: "lambda_Delta = 2 / (1 + 50 * As2 / d)",
    gives: ratio,
  });
  const longTerm = formula({
    says: "Deflection after finishes are fixed",
    clause: clauses.limits,
    is: "Delta_long = lambda_Delta * Delta_sus + Delta_live",
    gives: size,
  });
  const limit = { clause: clauses.limits, kind: "service", mend: [THICKEN, "addBars"] } as const;
  const liveRule = rule({ ...limit, name: "Deflection under live load", is: "Delta_L <= L / n_live" });
  const longRule = rule({ ...limit, name: "Long-term deflection", is: "Delta_long <= L / n_long" });

  return ({ settings, deflection_ratio, rupture }) => ({
    softening(sheet, { layer, moments }) {
      const { h } = layer;
      const M_a = sheet.given(t.M_a, moments.characteristic, "the last round");
      const I_g = sheet.apply(gross, { h });
      const M_cr = sheet.apply(cracking, { f_r: rupture(sheet), h });
      if (M_a <= (inertia === "Branson" ? 1 : 2 / 3) * M_cr)
        return { factor: sheet.given(softer, 1, cite(`${clauses.inertia}: uncracked`)), shrinkage: 0, cracked: false };
      const n = sheet.apply(modular, { E_s: settings.steel.E, E_c: settings.concrete.E });
      const I_cr = crackedSection(sheet.spelling({ x_II: "x_cr", I_II: "I_cr" }), n, layer).I_II;
      const I_e = sheet.apply(effective, { M_cr, M_a, I_g, I_cr });
      return { factor: sheet.apply(softer, { I_g, I_e }), shrinkage: 0, cracked: true };
    },

    checkDeflection(sheet, { lasting, whole, initial, span: L, section }) {
      const Delta_sus = lasting.show(sheet, t.Delta_sus);
      const Delta_tot = whole.show(sheet, t.Delta_tot);
      const Delta_live = sheet.apply(live, { Delta_tot, Delta_sus });
      const Delta_0 = initial.show(sheet, t.Delta_0);
      const Delta_L = sheet.apply(wholeLive, { Delta_tot, Delta_0, Delta_live });
      sheet.check(liveRule, { Delta_L, L, n_live: 360 });
      const lambda_Delta = sheet.apply(multiplier, { As2: section.other.area, d: depthOf(section.layer) });
      const Delta_long = sheet.apply(longTerm, { lambda_Delta, Delta_sus, Delta_live });
      const n_long = ratioAfterFinishes(deflection_ratio, settings);
      sheet.check(longRule, { Delta_long, L, n_long });
      return Delta_L * 360 > Delta_long * n_long
        ? { deflection: Delta_L, limit: L / 360 }
        : { deflection: Delta_long, limit: L / n_long };
    },
  });
}
