/** A beam along its span: effective width, where bars stop, and how they end in a support. */
import { terms } from "../../calc/formula.js";
import { area, INCH, ratio, size, span } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import { tensionFace } from "../../model/beam.js";
import { metricBar } from "../../section/bars.js";
import { effectiveDepth, largestBar, type BeamSection } from "../../section/beam-section.js";
import { angleOf, resistanceAt } from "../../section/resistance.js";
import { anchoring, lengthToEnd } from "../common/bar-ends.js";
import { modelOf } from "../common/section-laws.js";
import type { BarEnd, Bend, Confinement, SpanRules } from "../../rules/span.js";
import { checkDeflection } from "./beam/deflection.js";
import { embedded } from "./beam/index.js";
import { bendsOf, UP_TO } from "./cover.js";
import { hookLength, tensionLengths } from "./development.js";
import { shared, topic } from "./edition.js";
import { checkIntegrity } from "./integrity.js";
import type { Basis } from "./materials.js";
import { torsionOf } from "./torsion.js";
import { PHI_V } from "./shear.js";
import { shearClauses } from "./shear-clauses.js";
import { lateralLimit, lateralWidth } from "../common/lateral.js";
import type { Term } from "../../calc/formula.js";

const t = terms({
  L: [span, "Span"],
  l_n: [span, "Clear span"],
  l_b: [span, "Spacing of the lateral bracing"],
  b: [size, "Width"],
  b_f: [size, "Width of the flange"],
  h_f: [size, "Its thickness"],
  l_e: [size, "Length of bar that anchors it"],
  l_e_min: [size, "Minimum length within the support"],
  ld: [size, "Development length in tension"],
  ldh: [size, "Development length of a standard hook"],
  Mn: [shared.Mu.quantity, "Nominal strength of the bars that reach this point"],
  psi_conf: [ratio, "Credit for a hook within a column's ties"],
  l_leg: [size, "Outside length of the hook's leg"],
  l_room: [size, "Room for it"],
});

const clauses = topic(t, ({ formula, rule, cite, by, form }) => {
  const [width, positive, hooks] = by(
    ["8.12.2", "12.11.1", "12.5.3"],
    ["Table 6.3.2.1", "9.7.3.8.1", "Table 25.4.3.2"],
  );
  const ending = { kind: "detailing", mend: ["widenSupport", "smallerBars"] } as const;
  return {
    width: formula({
      says: "Effective width",
      clause: width,
      is: by("b_eff = min(b_f, max(L / 4, b_w), b_w + 16 * h_f)", "b_eff = min(b_f, b_w + l_n / 4, b_w + 16 * h_f)"),
      gives: size,
    }),
    edgeWidth: formula({
      says: "Effective width, with one overhang",
      clause: by("8.12.3", width),
      is: by("b_eff = min(b_f, b_w + L / 12, b_w + 6 * h_f)", "b_eff = min(b_f, b_w + l_n / 12, b_w + 6 * h_f)"),
      gives: size,
    }),
    simpleEnd: formula({
      says: "Maximum development length that the shear at a simple support allows",
      clause: by("12.11.3", "9.7.3.8.3"),
      is: "ld_max = 1.3 * Mn / Vu",
      gives: size,
    }),
    unconfinedEnd: formula({
      says: "Maximum development length that the shear allows, where no reaction confines the bars",
      clause: by("12.11.3", "9.7.3.8.3"),
      is: "ld_max = Mn / Vu",
      gives: size,
    }),
    atInflection: formula({
      says: "Maximum development length that the shear at the point of inflection allows",
      clause: by("12.11.3", "9.7.3.8.3"),
      is: "ld_max = Mn / Vu + max(d, 12 * d_b)",
      gives: size,
    }),
    inflectionRule: rule({
      name: "Size of bottom bars at a point of inflection",
      clause: by("12.11.3", "9.7.3.8.3"),
      is: "ld <= ld_max",
      kind: "detailing",
      mend: ["smallerBars", "addBars"],
    }),
    reduced: formula({
      says: "Development length for the force that the moment gives",
      clause: by("12.2.5", "25.4.10.1"),
      is: form("ld_red = max(ld * Mu / (0.9 * Mn), 12)", "ld_red = max(ld * Mu / (0.9 * Mn), 300)"),
      gives: size,
    }),
    confined: formula({
      says: "Development length of the confined hook",
      clause: hooks,
      is: form("ldh_conf = max(psi_conf * ldh, 8 * d_b, 6)", "ldh_conf = max(psi_conf * ldh, 8 * d_b, 150)"),
      gives: size,
    }),
    hanger: formula({
      says: "Stirrups that hang up the reaction",
      clause: "statics",
      is: "A_hang = Vu / (0.75 * f_yt)",
      gives: area,
    }),
    embedment: form(6 * INCH, 150),
    sideCover: form(2.5 * INCH, 65),
    tailCover: form(2 * INCH, 50),
    embedmentRule: rule({
      ...ending,
      name: "Bars into the support",
      title: "Bottom bars into the support",
      clause: positive,
      is: "l_e >= l_e_min",
    }),
    straightRule: rule({ ...ending, name: "Anchorage", clause: by("12.1.1", "25.4.1.1"), is: "ld <= l_e" }),
    hookRule: rule({ ...ending, name: "Anchorage", clause: by("12.5.1", "25.4.3.1"), is: "ldh <= l_e" }),
    legRule: rule({ ...ending, name: "Room for the hook", clause: by("7.1.2", "Table 25.3.1"), is: "l_leg <= l_room" }),
    bracingRule: rule({
      name: "Lateral buckling",
      title: "Spacing of lateral bracing",
      clause: by("10.4.1", "9.2.3.1"),
      is: "l_b <= 50 * b",
      kind: "detailing",
      mend: ["widenSection"],
    }),
    torsion: cite(by("11.5.4.3", "9.7.5.4")),
    stiffness: `${cite(by("10.10.6", "6.6.4.4.4, 6.6.4.5.2"))}, with all the load sustained`,
    integrity: cite(by("7.13.2.2", "9.7.7.4")),
    largeSplices: cite(by("12.14.2.1", "25.5.1.1")),
    lateral: cite(by("12.11.2", "9.7.3.8.2")),
    curtailment: cite(by("12.10", "9.7.3")),
    deepBeams: cite(by("10.7.1", "9.9.1.1")),
  };
});

function nominalStrength(sheet: Sheet, basis: Basis, { section, face }: Pick<BarEnd, "section" | "face">): number {
  const model = modelOf({ ...basis, reduction: undefined }, section.shape, section[face].placed);
  const state = resistanceAt(model, 0, angleOf("y", face === "bottom" ? 1 : -1));
  return sheet.given(t.Mn, Math.abs(state?.My ?? 0), "by strain compatibility");
}

/** Whether straight bars can develop their force as fast as the shear at a simple support asks. */
function developsInTime(sheet: Sheet, basis: Basis, bars: BarEnd, ld: number): boolean {
  const Vu = Math.abs(bars.load.Vz);
  if (Vu === 0) return true;
  const { simpleEnd, unconfinedEnd } = clauses(basis);
  const enough =
    ld <=
    sheet.apply(bars.face === "bottom" ? simpleEnd : unconfinedEnd, { Mn: nominalStrength(sheet, basis, bars), Vu });
  sheet.note(enough ? "{ld} is within that, so the bars are straight." : "{ld} is more, so the bars end in hooks.");
  return enough;
}

function checkInflection(sheet: Sheet, basis: Basis, section: BeamSection, stateShear: (term: Term) => number): void {
  const c = clauses(basis);
  const placed = embedded(basis, section, "bottom");
  const ld = sheet.given(t.ld, quietly((silent) => tensionLengths(silent, basis, placed)).anchorage, "of these bars");
  const ld_max = sheet.apply(c.atInflection, {
    Mn: nominalStrength(sheet, basis, { section, face: "bottom" }),
    Vu: stateShear(shared.Vu),
    d: effectiveDepth(section, "bottom"),
    d_b: placed.d_b,
  });
  sheet.check(c.inflectionRule, { ld, ld_max });
}

/** Whether sway, sagging next to a support or a tension asks more of the bottom bars than their straight length gives. */
function needsItsHook(sheet: Sheet, basis: Basis, bars: BarEnd, ld: number, l_e: number): boolean {
  const buckling = basis.settings.buckling?.y;
  if (bars.end === "continuous" && (buckling === "none" || !buckling?.braced)) {
    sheet.note("The frame may resist sway, so the bars develop their yield strength.", clauses(basis).lateral);
    return true;
  }
  const sagging = bars.end === "continuous" ? Math.max(0, bars.load.My) : 0;
  const pull = Math.max(0, -bars.load.N) * 0.9 * effectiveDepth(bars.section, "bottom");
  if (sagging + pull === 0) return false;
  const source = `the greatest sagging next to the support${pull > 0 ? ", and the axial tension times 0.9 d" : ""}`;
  const Mu = sheet.given(shared.Mu, sagging + pull, source);
  const needed = sheet.apply(clauses(basis).reduced, { ld, Mu, Mn: nominalStrength(sheet, basis, bars) }) > l_e;
  if (!needed) sheet.note("{ld_red} ≤ {l_e}, so this moment does not rely on the hooks.");
  return needed;
}

/** A hook that does not fit as it is may still fit in a column, with the side cover and ties that a joint gives it. */
function checkHook(sheet: Sheet, basis: Basis, bars: BarEnd, l_e: number): Confinement | undefined {
  const c = clauses(basis);
  const placed = embedded(basis, bars.section, bars.face);
  const { d_b } = placed;
  const ldh = hookLength(sheet, basis, placed);
  if (ldh <= l_e || bars.end !== "continuous" || bars.oversails || d_b > UP_TO.no11)
    return void sheet.check(c.hookRule, { ldh, l_e });
  const older = basis.year === 2011;
  const tied = !older && placed.clear < 5 * d_b && c.confined.evaluate({ psi_conf: 1 / 1.25, ldh, d_b }) > l_e;
  const credited = tied ? "side cover and ties" : older ? "side cover and cover beyond the hook" : "side cover";
  const credit = older ? 0.7 : 1 / (1.25 * (tied ? 1.6 : 1));
  const psi_conf = sheet.given(t.psi_conf, credit, `${c.confined.clause}: for ${credited}`);
  const confined = sheet.apply(c.confined, { psi_conf, ldh, d_b });
  sheet.spelling({ ldh: "ldh_conf" }).check(c.hookRule, { ldh: confined, l_e });
  return {
    clause: c.confined.clause,
    sideCover: c.sideCover,
    ...(older && { tailCover: c.tailCover }),
    ...(tied && { ties: { share: 0.4, reach: 15 * d_b, spacing: 8 * d_b } }),
  };
}

function anchorEnd(sheet: Sheet, basis: Basis, bars: BarEnd, twisted: boolean): Bend {
  const c = clauses(basis);
  const { section, face, end } = bars;
  const placed = embedded(basis, section, face);
  const l_e = sheet.given(t.l_e, ...lengthToEnd(bars));
  const ld = sheet.given(t.ld, quietly((silent) => tensionLengths(silent, basis, placed)).anchorage, "of these bars");
  if (ld <= l_e) {
    sheet.check(c.straightRule, { ld, l_e });
    return { leg: 0 };
  }
  if (face === "bottom") sheet.check(c.embedmentRule, { l_e, l_e_min: c.embedment });
  const tying = basis.settings.perimeter === true && end !== "free";
  if (twisted) sheet.note("The bars serve torsion, so they are developed at the face of the support.", c.torsion);
  else if (tying)
    sheet.note("The bars tie the perimeter, so they are developed at the face of the support.", c.integrity);
  else if (end === "pinned" && bars.load.N >= 0 && developsInTime(sheet, basis, bars, ld)) return { leg: 0 };
  const relied = twisted || tying || face === "top" || needsItsHook(sheet, basis, bars, ld, l_e);
  const confinement = relied ? checkHook(sheet, basis, bars, l_e) : undefined;
  const leg = bendsOf(basis).mandrel(metricBar(placed.d_b), false) / 2 + 13 * placed.d_b;
  const l_leg = sheet.given(t.l_leg, leg, c.legRule.clause);
  // In a column the leg may run on beyond the beam.
  if (end !== "continuous") sheet.check(c.legRule, { l_leg, l_room: bars.room });
  return { leg, confinement };
}

export function spanRules(basis: Basis): SpanRules {
  const c = clauses(basis);
  return {
    clauses: { curtailment: c.curtailment },
    effectiveShape(sheet, shape, { length: L, clearLength: l_n }) {
      if (shape.shape !== "tee") return shape;
      return {
        ...shape,
        bf: sheet.apply(shape.ell ? c.edgeWidth : c.width, { b_w: shape.b, b_f: shape.bf, h_f: shape.hf, L, l_n }),
      };
    },
    outOfScope: (shape, { clearLength, ends }) =>
      clearLength * (ends.includes("free") ? 2 : 1) <= 4 * shape.h
        ? `The clear span is no more than four times the depth, so this is a deep beam (${c.deepBeams}).`
        : undefined,
    checkIntegrity: (sheet, faces, clearLength) => checkIntegrity(sheet, basis, faces, clearLength),
    checkInflection: (sheet, section, stateShear) => checkInflection(sheet, basis, section, stateShear),
    limitsCutoffs: true,
    pastInflection: (shift, { clearLength }) => ({ share: 1 / 3, length: Math.max(shift, clearLength / 16) }),
    shift: (section, load) => Math.max(effectiveDepth(section, tensionFace(load.My)), 12 * largestBar(section)),
    suspension: (sheet, Vu) => sheet.apply(c.hanger, { Vu, f_yt: basis.f_yt }),
    anchorEnd: anchoring(
      (sheet, bars, twisted) => anchorEnd(sheet, basis, bars, twisted),
      ({ section, load }) => quietly((silent) => torsionOf(silent, basis, section, load)) !== undefined,
    ),
    mostRedistribution: 0.2,
    torsionReach: ({ b, h }) => b + h,
    strut: { stiffness: (0.75 * 0.4) / 2, source: c.stiffness },
    largestLapped: { diameter: UP_TO.no11, clause: c.largeSplices },
    loadNearSupport: ({ b, h }, distance, load) =>
      // The web would carry a smaller load with no stirrups at all, whatever its path.
      distance < 2 * h &&
      load > PHI_V * shearClauses(basis).plain.evaluate({ ...basis, fc: basis.fc_v, b_w: b, d: 0.9 * h })
        ? `A heavy load is concentrated within twice the depth of a support's face, so this is a deep beam (${c.deepBeams}).`
        : undefined,
    checkLateral(sheet, shape, l_b) {
      const b = lateralWidth(shape);
      if (l_b <= 50 * b) return void sheet.check(c.bracingRule, { l_b, b });
      sheet.outOfScope(
        lateralLimit(c.bracingRule.clause),
        `The lateral bracing is ${sheet.show(l_b, span)} apart, which is more than 50 times the width.`,
      );
    },
    checkDeflection: (sheet, along) => checkDeflection(sheet, basis, along),
  };
}
