/** A unit width of a one-way or a two-way slab. */
import { terms } from "../../../calc/formula.js";
import {
  density,
  INCH,
  inUnits,
  lineLoad,
  linkArea,
  momentPerWidth,
  PSI,
  ratio,
  size,
  span,
  stress,
} from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import { ONLY_AN_AREA } from "../../../rules/member.js";
import type { SlabRules } from "../../../rules/slab.js";
import { metricBar, US_BARS } from "../../../section/bars.js";
import { depthOf, type SlabLayer } from "../../../section/mat.js";
import { climateOf } from "../../common/exposure.js";
import { THICKEN } from "../../common/punching.js";
import { CRUSHING_STRAIN } from "../../common/section-laws.js";
import { slabDeflection } from "../../common/slab-deflection.js";
import { CLOSER_BARS, MORE_BARS, roomOf, showDepth, slabTerms, SYSTEM_NAMES } from "../../common/slab-section.js";
import { greatestBarSpacing } from "../beam/bending.js";
import { coverOn } from "../../../model/settings.js";
import { checkSpacing, memberRules, UP_TO } from "../cover.js";
import { checkUntied, hookLength, tensionLengths } from "../development.js";
import { topic } from "../edition.js";
import { underRoot, type Basis } from "../materials.js";

const t = terms({
  Mu: [momentPerWidth, "Factored moment"],
  Vu: [lineLoad, "Factored shear force"],
  L: [span, "Span"],
  n_h: [ratio, "Span over the least thickness"],
  k_lw: [ratio, "The greater of 1.65 − 0.005 times the weight in pcf, and 1.09"],
  k_tc: [ratio, "Depth of the neutral axis over the effective depth, at the tension-controlled limit"],
  rho_min: [ratio, "Minimum ratio of reinforcement"],
  s_bar_max: [size, "Greatest spacing for crack control"],
  c_c: [size, "Clear cover to the bars"],
  c_min: [size, "Least cover"],
});

const clauses = topic({ ...slabTerms, ...t }, ({ formula, rule, cite, open, by, form }) => {
  const flexure = { clause: by("10.2.7", "22.2.2.4") };
  const kind = "detailing";
  const widest = { says: "Maximum spacing", gives: size };
  const thinnest = { says: "Minimum thickness without a calculation of deflection", gives: size };
  const covers = by("7.7.1", "Table 20.5.1.3.1");
  const block = formula({
    ...flexure,
    says: "Depth of the stress block that the moment needs",
    is: "a_req = d - sqrt(d ^ 2 - 2 * Mu / (phi * 0.85 * fc))",
    gives: size,
  });
  const sizeEffect = formula({
    says: "Size effect factor",
    clause: "22.5.5.1.3",
    is: form("lambda_s = min(sqrt(2 / (1 + d / 10)), 1)", "lambda_s = min(sqrt(2 / (1 + 0.004 * d)), 1)"),
    gives: ratio,
  });
  return {
    block,
    sizeEffect,
    needed: formula({
      ...flexure,
      says: slabTerms.As_req.says,
      is: "As_req = Mu / (phi * f_y * (d - a_req / 2))",
      gives: linkArea,
    }),
    provided: formula({
      ...flexure,
      says: "Depth of the stress block, within the tension-controlled limit",
      is: "a = min(As_prov * f_y / (0.85 * fc), beta_1 * k_tc * d)",
      gives: size,
    }),
    strength: formula({
      says: "Design moment strength",
      clause: by("9.3.2.1", "Table 21.2.2"),
      is: "phi_Mn = phi * 0.85 * fc * a * (d - a / 2)",
      gives: momentPerWidth,
    }),
    bendingRule: rule({
      name: "Bending",
      title: "Flexure",
      clause: by("9.1.1", "7.5.1.1, 8.5.1.1"),
      is: "Mu <= phi_Mn",
      mend: MORE_BARS,
    }),
    most: formula({
      says: "Maximum reinforcement",
      clause: by("10.3.5", "7.3.3.1, 8.3.3.1"),
      is: "As_max = 0.85 * fc * beta_1 * k_tc * d / f_y",
      gives: linkArea,
    }),
    least: formula({
      says: "Minimum reinforcement",
      clause: by("10.5.4, 7.12.2.1", "7.6.1.1, 8.6.1.1, 24.4.3.2"),
      is: "As_min = rho_min * h",
      gives: linkArea,
    }),
    oneWaySpacing: formula({
      ...widest,
      clause: by("7.6.5, 10.6.4", "7.7.2.3, 24.3.2"),
      is: form("s_max = min(3 * h, 18, s_bar_max)", "s_max = min(3 * h, 450, s_bar_max)"),
    }),
    twoWaySpacing: formula({
      ...widest,
      clause: by("13.3.2", "8.7.2.2"),
      is: form("s_max = min(2 * h, 18, s_bar_max)", "s_max = min(2 * h, 450, s_bar_max)"),
    }),
    secondarySpacing: formula({
      ...widest,
      clause: by("7.12.2.2", "24.4.3.3"),
      is: form("s_max = min(5 * h, 18)", "s_max = min(5 * h, 450)"),
    }),
    leastRule: rule({
      name: "Minimum reinforcement",
      clause: by("10.5.4", "7.6.1.1"),
      is: "As_prov >= As_min",
      kind,
      mend: ["addBars"],
    }),
    mostRule: rule({
      name: "Maximum reinforcement",
      clause: by("10.3.5", "7.3.3.1"),
      is: "As_prov <= As_max",
      kind,
      mend: [THICKEN],
    }),
    spacingRule: rule({
      name: "Maximum spacing of bars",
      clause: by("7.6.5", "7.7.2"),
      is: "s <= s_max",
      kind,
      mend: CLOSER_BARS,
    }),
    shear: formula({
      says: "Design shear strength without stirrups",
      clause: by("(11-3)", "Table 22.5.5.1(c)"),
      is: by(
        form("phi_Vn = phi_v * 2 * lambda * sqrt(fc) * d", "phi_Vn = phi_v * 0.17 * lambda * sqrt(fc) * d"),
        form(
          "phi_Vn = phi_v * min(8 * lambda_s * (As_prov / d) ^ (1 / 3), 5) * lambda * sqrt(fc) * d",
          "phi_Vn = phi_v * min(0.66 * lambda_s * (As_prov / d) ^ (1 / 3), 0.42) * lambda * sqrt(fc) * d",
        ),
      ),
      gives: lineLoad,
    }),
    shearRule: rule({
      name: "Shear",
      title: "One-way shear",
      clause: by("11.1.1", "7.5.1.1"),
      is: "Vu <= phi_Vn",
      mend: [THICKEN, "addTensionBars"],
    }),
    oneWayDepth: formula({
      ...thinnest,
      clause: by("Table 9.5(a)", "Table 7.3.1.1"),
      is: form("h_min = (L / n_h) * (0.4 + f_y / 100000)", "h_min = (L / n_h) * (0.4 + f_y / 700)"),
    }),
    lightDepth: formula({
      says: "The same, in lightweight concrete",
      clause: by("Table 9.5(a)", "7.3.1.1.2"),
      is: "h_min_lw = h_min * k_lw",
      gives: size,
    }),
    flatDepth: formula({
      ...thinnest,
      clause: by("Table 9.5(c)", "Table 8.3.1.1"),
      is: form("h_min = max(L / n_h, 5)", "h_min = max(L / n_h, 125)"),
    }),
    depthRule: rule({
      name: "Span/depth",
      title: "Minimum thickness",
      clause: by("9.5", "7.3.1, 8.3.1"),
      is: "h >= h_min",
      kind: "service",
      mend: [THICKEN],
    }),
    covers: cite(covers),
    coverRule: rule({ name: "Cover", clause: covers, is: "c_c >= c_min", kind, mend: ["increaseCover"] }),
    /** Indoors; in the weather, for small bars and for large. */
    leastCovers: form([0.75 * INCH, 1.5 * INCH, 2 * INCH], [20, 40, 50]),
    freshConcrete: form(12 * INCH, 300),
    rupture: formula({
      says: "Modulus of rupture",
      clause: by("(9-10)", "19.2.3.1"),
      is: form("f_r = 7.5 * lambda * sqrt(fc)", "f_r = 0.62 * lambda * sqrt(fc)"),
      gives: stress,
    }),
    deflection: slabDeflection(open, {
      inertia: by("Branson", "Bischoff"),
      clauses: by(
        { cracking: "(9-9)", inertia: "(9-8)", elastic: "9.5.3.4", time: "(9-11)", limits: "Table 9.5(b)" },
        {
          cracking: "24.2.3.5",
          inertia: "Table 24.2.3.5",
          elastic: "24.2.3.3",
          time: "24.2.4.1.1",
          limits: "Table 24.2.2",
        },
      ),
    }),
    transfer: cite(by("13.5.3.2", "8.4.2.2")),
    extensions: cite(by("Figure 13.3.8", "Figure 8.7.4.1.3")),
    integrity: cite(by("13.3.8.5", "8.7.4.2.2")),
    diaphragm: cite(by("21.11.9, unconfirmed", "12.5.2, 12.5.3, unconfirmed")),
    deadLoad: cite(by("the factors of (9-2) and (9-6)", "the factors of (5.3.1b) and (5.3.1f)")),
    edges: cite(by("13.3.3, 13.3.4", "8.7.4.1.1")),
  };
});

const SPAN_TO_DEPTH = { simple: 20, end: 24, inner: 28, cantilever: 10 };
const [PHI_FLEXURE, PHI_SHEAR] = [0.9, 0.75];
const GRADE_60 = 60_000 * PSI;

/** An exterior panel with no edge beam: 33, 30 and 27 at Grades 40, 60 and 80, the thickness being linear between. */
function flatRatio(f_y: number): number {
  const step = (f_y - GRADE_60) / (20_000 * PSI);
  return 1 / (1 / 30 + (step < 0 ? step * (1 / 30 - 1 / 33) : step * (1 / 27 - 1 / 30)));
}

export function slabRules(basis: Basis): SlabRules {
  const c = clauses(basis);
  const { fc, f_y, beta_1, eps_tc, year, units, lambda, settings } = basis;
  const k_tc = CRUSHING_STRAIN / (CRUSHING_STRAIN + eps_tc);
  const phi = PHI_FLEXURE;
  const rho_min =
    year === 2019
      ? 0.0018
      : f_y < 0.99 * GRADE_60
        ? 0.002
        : Math.max(0.0014, 0.0018 * Math.min(1, (units === "US" ? GRADE_60 : 420) / f_y));

  function required(sheet: Sheet, d: number, Mu: number): number {
    if (d <= 0 || Mu > c.strength.evaluate({ phi, fc, a: beta_1 * k_tc * d, d })) return Infinity;
    return sheet.apply(c.needed, { Mu, phi, f_y, d, a_req: sheet.apply(c.block, { d, Mu, phi, fc }) });
  }

  function checkLimits(sheet: Sheet, layer: SlabLayer, greatestSpacing: () => number): void {
    sheet.check(c.leastRule, { As_prov: layer.area, As_min: sheet.apply(c.least, { rho_min, h: layer.h }) });
    const s_max = greatestSpacing();
    if (layer.diameter === 0) return sheet.notChecked("Spacing of bars", ONLY_AN_AREA);
    sheet.check(c.spacingRule, { s: layer.spacing, s_max });
    checkSpacing(sheet, basis, "beam", layer.diameter, roomOf(layer).clear);
    checkUntied(sheet, basis, layer.spacing);
  }

  return {
    barSizes: units === "US" ? US_BARS.slice(1, 6) : [10, 12, 16, 20, 25].map(metricBar),
    symbols: { moment: "Mu", resistance: "phi_Mn", shear: "Vu", shearResistance: "phi_Vn" },
    edgeClause: c.edges,
    inPlane: { share: PHI_SHEAR, clause: c.diaphragm },
    equilibrium: { stabilising: 0.9, destabilising: 1.2, clause: c.deadLoad },
    columnStrip: {
      transfer({ c_1, c_2, h, d, toEdge }) {
        const b_1 = toEdge === undefined ? c_1 + d : Math.min(toEdge + d / 2, c_1 + d);
        const behind = toEdge === undefined ? c_1 / 2 : b_1 ** 2 / (2 * b_1 + c_2 + d) - d / 2;
        return {
          behind,
          share: 1 / (1 + (2 / 3) * Math.sqrt(b_1 / (c_2 + d))),
          width: c_2 + 3 * h,
          clause: c.transfer,
        };
      },
      reach: { value: 0.3, clause: c.extensions },
      integrity: c.integrity,
    },
    ...c.deflection({ ...basis, rupture: (sheet) => sheet.apply(c.rupture, { lambda, fc }) }),

    cover(sheet, diameter, face, real) {
      const climate = climateOf(settings);
      // Against the ground or salts, a slab needs what a beam does.
      if (settings.cast_against || climate === "aggressive")
        return memberRules(basis, "beam").cover(sheet, diameter, 0, face);
      const given = coverOn(settings, face);
      if (!settings.exposure) sheet.assume("The concrete is not exposed to weather or in contact with the ground.");
      const exposed = climate !== "dry";
      const row = exposed ? (diameter > UP_TO.no5 ? 2 : 1) : diameter > UP_TO.no11 ? 1 : 0;
      const c_min = sheet.given(
        t.c_min,
        c.leastCovers[row],
        `${c.covers}: a slab ${exposed ? "" : "not "}exposed to weather`,
      );
      const c_c = real ?? given;
      if (c_c !== undefined)
        sheet.check(c.coverRule, {
          c_c: sheet.given(t.c_c, c_c, real === undefined ? "project file" : "geometry"),
          c_min,
        });
      return given ?? (real === undefined ? sheet.given(t.c_c, c_min, "as required") : c_min);
    },

    requiredSteel: (layer, M) => quietly((sheet) => required(sheet, depthOf(layer), M)),

    checkBending(sheet, layer, Mu) {
      const d = showDepth(sheet, layer);
      const As_req = required(sheet, d, Mu);
      if (As_req === Infinity) sheet.note("The slab is too thin to be tension-controlled under this moment.");
      const a = sheet.apply(c.provided, { As_prov: layer.area, f_y, fc, beta_1, k_tc, d });
      const phi_Mn = sheet.apply(c.strength, { phi, fc, a, d });
      sheet.check(As_req === Infinity ? { ...c.bendingRule, mend: [THICKEN] } : c.bendingRule, { Mu, phi_Mn });
      return { required: As_req, resistance: phi_Mn };
    },

    checkMainBars(sheet, layer, twoWay) {
      checkLimits(sheet, layer, () =>
        sheet.apply(twoWay ? c.twoWaySpacing : c.oneWaySpacing, {
          h: layer.h,
          s_bar_max: greatestBarSpacing(sheet, basis, roomOf(layer).cover),
        }),
      );
      // The older edition allows a net tensile strain down to 0.004.
      const limit = year === 2011 ? CRUSHING_STRAIN / (CRUSHING_STRAIN + 0.004) : k_tc;
      sheet.check(c.mostRule, {
        As_prov: layer.area,
        As_max: sheet.apply(c.most, { fc, beta_1, k_tc: limit, d: depthOf(layer), f_y }),
      });
    },

    checkSecondaryBars: (sheet, layer) => checkLimits(sheet, layer, () => sheet.apply(c.secondarySpacing, layer)),

    checkShear(sheet, layer, Vu) {
      const d = depthOf(layer);
      const lambda_s = year === 2019 ? sheet.apply(c.sizeEffect, { d }) : 1;
      const phi_Vn = underRoot(sheet, basis).apply(c.shear, {
        phi_v: PHI_SHEAR,
        lambda_s,
        As_prov: layer.area,
        d,
        lambda,
        fc: basis.fc_v,
      });
      sheet.check(c.shearRule, { Vu, phi_Vn });
      return phi_Vn;
    },

    checkSpanDepth(sheet, { h }, _, L, system) {
      const flat = system === "flat";
      const source = flat
        ? `${c.flatDepth.clause}: exterior panel, no edge beam`
        : `${c.oneWayDepth.clause}: ${SYSTEM_NAMES[system]}`;
      const n_h = sheet.given(t.n_h, flat ? flatRatio(f_y) : SPAN_TO_DEPTH[system], source);
      const h_min = flat ? sheet.apply(c.flatDepth, { L, n_h }) : sheet.apply(c.oneWayDepth, { L, n_h, f_y });
      const pcf = inUnits(settings.concrete.density, density, "US");
      if (lambda === 1 || pcf > 115 || flat) sheet.check(c.depthRule, { h, h_min });
      else {
        const k_lw = sheet.given(t.k_lw, Math.max(1.65 - 0.005 * pcf, 1.09), c.lightDepth.clause);
        const h_min_lw = sheet.apply(c.lightDepth, { h_min, k_lw });
        sheet.spelling({ h_min: "h_min_lw" }).check(c.depthRule, { h, h_min: h_min_lw });
      }
      if (!flat)
        sheet.assume(
          "A slab whose thickness is taken from the table carries no partitions that deflection would damage.",
        );
      if (flat && lambda < 1)
        sheet.outOfScope(
          { name: "Thickness of a lightweight flat plate", clause: c.flatDepth.clause },
          "The table has no factor for lightweight concrete. Write the slab under `slabs`, where its deflection is calculated.",
        );
    },

    barLengths(sheet, layer, face) {
      const d_b = layer.diameter;
      const high = face === "top" && depthOf(layer) - d_b / 2 > c.freshConcrete;
      const bars = { ...roomOf(layer), d_b, high, links: undefined, count: 1, enclosed: false };
      return { ...tensionLengths(sheet, basis, bars), hooked: hookLength(sheet, basis, bars) };
    },
  };
}
