/** Two-way shear, with the transfer of moment by eccentricity of shear. */
import {
  controlPerimeter,
  keptFor,
  propertiesOfPerimeter,
  sizesOf,
  squareOf,
  withOpeningsWithin,
  type LoadedArea,
  type Perimeter,
} from "../../../analysis/plan/control-perimeter.js";
import type { Point } from "../../../analysis/plan/polygon.js";
import { terms } from "../../../calc/formula.js";
import { greatest } from "../../../calc/numbers.js";
import { INCH, inertia, linkArea, moment, PSI, ratio, size, stress } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import { linkSteelOf } from "../../../model/settings.js";
import type { PunchingLoad } from "../../../model/slab.js";
import { type Connection, type PunchingRules } from "../../../rules/punching.js";
import {
  CLOSER_PERIMETERS,
  ENLARGE_COLUMN,
  MORE_PERIMETERS,
  layoutRules,
  legSpacing,
  punchingRulesFrom,
  punchingTerms,
  reachWhere,
  showDepth,
  showLinks,
  showPerimeter,
  THICKEN,
  type Concrete,
} from "../../common/punching.js";
import { suffixed } from "../../common/spelling.js";
import { shared, topic } from "../edition.js";
import { underRoot, type Basis } from "../materials.js";
import { statePolarMoment } from "../polar-moment.js";

const t = terms({
  b_o: [size, "Perimeter of the critical section"],
  b_1: [size, "Size of the section along the eccentricity"],
  b_2: [size, "Its size across that"],
  x_c: [size, "The section's centroid, along X"],
  y_c: [size, "The section's centroid, along Y"],
  J_c_x: [inertia, "Property of the section, for eccentricity along X"],
  J_c_y: [inertia, "Property of the section, for eccentricity along Y"],
  J_xy: [inertia, "Its product of inertia"],
  gamma_v_x: [ratio, "Share of the moment that shear transfers"],
  gamma_v_y: [ratio, "Share of the moment that shear transfers"],
  x_p: [size, "From the centroid to the worst point, along X"],
  y_p: [size, "The same, along Y"],
  v_u: [stress, "Greatest factored shear stress"],
  lambda_s: [ratio, "Size effect factor"],
  beta: [ratio, "Long side of the column over the short"],
  alpha_s: [ratio, "Factor for the column's location"],
  phi_vc: [stress, "Design strength of the concrete"],
  k_c: [ratio, "Factor of the concrete's strength beside shear reinforcement"],
  k_max: [ratio, "Factor of the greatest stress"],
  Av_s_prov: [linkArea, "Legs provided"],
  As_prov_v: [linkArea, "The lesser of the two layers"],
  As_min_v: [linkArea, "Minimum reinforcement over the column"],
  s_max: [size, "Greatest spacing of the peripheral lines"],
  s_t: [size, "Spacing of legs on the first peripheral line"],
  d_min: [size, "Least effective depth with stirrups"],
});

const clauses = topic({ ...punchingTerms, ...t }, ({ formula, rule, cite, by, form }) => {
  const transfer = by("11.11.7.2", "R8.4.4.2.3");
  const moved = { says: "Moment about the section's centroid", clause: "statics", gives: moment };
  const greatestStress = { says: t.v_u.says, clause: transfer, gives: stress };
  const kind = "detailing";
  const direct = formula({
    says: "Stress from the force alone",
    clause: by("11.11.7.2", "8.4.4.2.1"),
    is: "v_uv = Vu / (b_o * d)",
    gives: stress,
  });
  const aboutX = formula({ ...moved, is: "Msc_x = M_y - Vu * x_c" });
  const aboutY = formula({ ...moved, is: "Msc_y = -M_x - Vu * y_c" });
  const beside = formula({
    says: "Strength of the concrete beside shear reinforcement",
    clause: by("11.11.3.1, 11.11.5.1", "Table 22.6.6.1"),
    is: "v_c = min(k_c * lambda_s * lambda * sqrt(fc), phi_vc / phi_v)",
    gives: stress,
  });
  const reinforced = formula({
    says: "Design strength with shear reinforcement",
    clause: by("11.11.3.1, 11.11.5.1", "22.6.7.2, 22.6.8.2"),
    is: "phi_vn = phi_v * (v_c + Av_s_prov * f_yt / b_o)",
    gives: stress,
  });
  const outerStrength = formula({
    says: "Design strength outside the shear reinforcement",
    clause: by("11.11.7.2", "Table 22.6.6.1"),
    is: form(
      "phi_vc_out = phi_v * 2 * lambda_s * lambda * sqrt(fc)",
      "phi_vc_out = phi_v * 0.17 * lambda_s * lambda * sqrt(fc)",
    ),
    gives: stress,
  });
  return {
    section: cite(by("11.11.1.2", "22.6.4.1")),
    outerSection: cite(by("11.11.7.2", "22.6.4.2")),
    transfer: cite(transfer),
    openings: by(10, 4),
    direct,
    aboutX,
    aboutY,
    beside,
    reinforced,
    outerStrength,
    share: formula({
      says: t.gamma_v_x.says,
      clause: by("(11-37), (13-1)", "8.4.4.2.2, 8.4.2.2.2"),
      is: "gamma_v = 1 - 1 / (1 + (2 / 3) * sqrt(b_1 / b_2))",
      gives: ratio,
    }),
    principal: formula({
      ...greatestStress,
      is: "v_u = v_uv + gamma_v_x * Msc_x * x_p / J_c_x + gamma_v_y * Msc_y * y_p / J_c_y",
    }),
    skew: formula({
      ...greatestStress,
      is: "v_u = v_uv + (gamma_v_x * Msc_x * (J_c_y * x_p - J_xy * y_p) + gamma_v_y * Msc_y * (J_c_x * y_p - J_xy * x_p)) / (J_c_x * J_c_y - J_xy ^ 2)",
    }),
    sizeEffect: formula({
      says: t.lambda_s.says,
      clause: "22.5.5.1.3",
      is: form("lambda_s = min(sqrt(2 / (1 + d / 10)), 1)", "lambda_s = min(sqrt(2 / (1 + 0.004 * d)), 1)"),
      gives: ratio,
    }),
    concrete: formula({
      says: t.phi_vc.says,
      clause: by("11.11.2.1", "Table 22.6.5.2"),
      is: form(
        "phi_vc = phi_v * min(4, 2 + 4 / beta, 2 + alpha_s * d / b_o) * lambda_s * lambda * sqrt(fc)",
        "phi_vc = phi_v * min(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha_s * d / b_o)) * lambda_s * lambda * sqrt(fc)",
      ),
      gives: stress,
    }),
    needed: formula({
      says: "Legs required on a peripheral line, over the lines' spacing",
      clause: by("11.11.3.1, 11.11.5.1", "22.6.7.2, 22.6.8.2"),
      is: "Av_s_req = (v_u / phi_v - v_c) * b_o / f_yt",
      gives: linkArea,
    }),
    leastStuds: formula({
      says: "Minimum area of studs",
      clause: by("11.11.5.1", "22.6.8.3"),
      is: form("Av_s_min = 2 * sqrt(fc) * b_o / f_yt", "Av_s_min = 0.17 * sqrt(fc) * b_o / f_yt"),
      gives: linkArea,
    }),
    leastBars: formula({
      says: t.As_min_v.says,
      clause: "8.6.1.2",
      is: "As_min_v = 5 * v_uv * b_o / (phi_v * alpha_s * f_y)",
      gives: linkArea,
    }),
    /** The factors on the root of the strength: of the concrete, and of the greatest stress. */
    stirrups: form({ k_c: 2, k_max: 6 }, { k_c: 0.17, k_max: 0.5 }),
    studs: form({ k_c: 3, k_max: 8 }, { k_c: 0.25, k_max: 0.66 }),
    greatestYield: form(60_000 * PSI, 420),
    leastDepth: form(6 * INCH, 150),
    plainRule: rule({
      name: "Punching",
      title: "Two-way shear",
      clause: by("11.11.7.2", "8.5.1.1(d)"),
      is: "v_u <= phi_vc",
      mend: [THICKEN, { does: "add stirrups or studs" }, ENLARGE_COLUMN],
    }),
    reinforcedRule: rule({
      name: "Punching",
      title: "Two-way shear",
      clause: by("11.11.7.2", "8.5.1.1(d)"),
      is: "v_u <= phi_vn",
      mend: ["addLegs", "moreStirrups"],
    }),
    limitRule: rule({
      name: "Greatest two-way shear stress",
      title: "Maximum two-way shear stress",
      clause: by("11.11.3.2, 11.11.5.1", "Table 22.6.6.3"),
      is: "v_u <= phi_v * k_max * sqrt(fc)",
      mend: [THICKEN, ENLARGE_COLUMN, "strongerConcrete"],
    }),
    outerRule: rule({
      name: "Two-way shear outside the reinforcement",
      clause: by("11.11.7.2", "22.6.4.2"),
      is: "v_u <= phi_vc_out",
      mend: MORE_PERIMETERS,
    }),
    barsRule: rule({
      name: "Minimum reinforcement over the column",
      clause: "8.6.1.2",
      is: "As_prov_v >= As_min_v",
      kind,
      mend: ["addBars"],
    }),
    studsRule: rule({
      name: "Minimum area of studs",
      clause: by("11.11.5.1", "22.6.8.3"),
      is: "Av_s_prov >= Av_s_min",
      kind,
      mend: ["addLegs"],
    }),
    radialRule: rule({
      name: "Spacing of peripheral lines",
      clause: by("11.11.3.3, 11.11.5.2", "8.7.6.3, 8.7.7.1.2"),
      is: "s_r <= s_max",
      kind,
      mend: CLOSER_PERIMETERS,
    }),
    legsRule: layoutRules.legs(cite(by("11.11.3.3, 11.11.5.3", "8.7.6.3, 8.7.7.1.2"))),
    depthRule: rule({
      name: "Depth of a slab with stirrups",
      clause: by("11.11.3", "22.6.7.1"),
      is: "d >= max(d_min, 16 * d_tie)",
      kind,
      mend: [THICKEN, { does: "use smaller stirrups, or studs" }],
    }),
  };
});

const PHI = 0.75;
const OUTER = suffixed(
  "b_o x_c y_c Msc_x Msc_y J_c_x J_c_y J_xy gamma_v_x gamma_v_y x_p y_p v_u v_uv l_s u_lost".split(" "),
  "out",
);

/** The direct stress on a section, and the greatest with the moments. */
function stressOn(
  sheet: Sheet,
  basis: Basis,
  section: Perimeter,
  b_o: number,
  d: number,
  load: PunchingLoad,
  suffix = "",
): { v_uv: number; v_u: number } {
  const c = clauses(basis);
  const Vu = load.V;
  const v_uv = sheet.apply(c.direct, { Vu, b_o, d });
  if (section.pieces.length === 0) return { v_uv, v_u: sheet.given(t.v_u, v_uv, "no section is left") };
  const { second, along, ...own } = propertiesOfPerimeter(section.pieces);
  const { centroid, product } = load.alongEdge ? { centroid: [own.centroid[0], 0], product: 0 } : own;
  const bent = load.Mx !== 0 || load.My !== 0 || centroid.some((offset) => offset !== 0);
  const page = bent ? sheet : sheet.fresh(sheet.detail === "verdict" ? "verdict" : "values");
  const { sizes } = propertiesOfPerimeter(section.whole);
  const alongAxis = (axis: number): Sheet => page.spelling({ b_1: `b_${"xy"[axis]}`, b_2: `b_${"yx"[axis]}` });
  const [gamma_v_x, gamma_v_y] = [0, 1].map((axis) =>
    alongAxis(axis)
      .spelling({ gamma_v: `gamma_v_${"xy"[axis]}${suffix}` })
      .apply(c.share, { b_1: sizes[axis], b_2: Math.max(sizes[1 - axis], 1) }),
  );
  const SUMMED = `${c.transfer}, summed over the faces`;
  const [J_c_x, J_c_y] = [t.J_c_x, t.J_c_y].map((term, axis) =>
    statePolarMoment(
      alongAxis(axis),
      basis,
      { term, value: Math.max(1, d * second[axis] + (d ** 3 * along[axis]) / 12), source: SUMMED },
      { d, b_1: sizes[axis], b_2: sizes[1 - axis], along: along[axis] },
    ),
  );
  if (!bent) {
    sheet.absorb(page);
    return { v_uv, v_u: sheet.given(t.v_u, v_uv, "no moment is transferred") };
  }
  // At a corner the outer section is nearly one straight line, which has no stiffness about its own principal axis.
  const J_xy = product === 0 || suffix ? 0 : sheet.given(t.J_xy, d * product, SUMMED);
  const [x_c, y_c] = [t.x_c, t.y_c].map(
    (term, axis) => centroid[axis] && sheet.given(term, centroid[axis], "geometry"),
  );
  const Msc_x = sheet.apply(c.aboutX, { M_y: load.My, Vu, x_c });
  const Msc_y = sheet.apply(c.aboutY, { M_x: load.Mx, Vu, y_c });
  const at = ([x, y]: Point) => ({
    v_uv,
    gamma_v_x,
    gamma_v_y,
    Msc_x,
    Msc_y,
    J_c_x,
    J_c_y,
    J_xy,
    x_p: x - x_c,
    y_p: y - y_c,
  });
  const corners = section.pieces.flatMap(({ from, to }) => [from, to]);
  const worst = at(greatest(corners, (corner) => c.skew.evaluate(at(corner))));
  return { v_uv, v_u: sheet.apply(J_xy === 0 ? c.principal : c.skew, worst) };
}

/** A round column stands for a square one of the same area, whose faces are that much further from any edge. */
function squared(loaded: LoadedArea): LoadedArea {
  if (loaded.column.shape !== "circle") return loaded;
  const { d } = loaded.column;
  const side = (d * Math.sqrt(Math.PI)) / 2;
  const edges = Object.entries(loaded.edges).map(([name, gap]) => [name, gap + (d - side) / 2] as const);
  return keptFor(loaded, "squared", () => ({ ...loaded, column: squareOf(side), edges: Object.fromEntries(edges) }));
}

function concreteAt(whole: Sheet, basis: Basis, connection: Connection, load: PunchingLoad): Concrete {
  const c = clauses(basis);
  const sheet = whole.spelling({ Asw_s_prov: "Av_s_prov", As_prov_v: "As_prov" });
  const rooted = underRoot(sheet, basis);
  const { x, y, studs } = connection;
  const d = showDepth(sheet, connection);
  const loaded = squared(withOpeningsWithin(connection.area, c.openings * x.h));
  if (connection.area.column.shape === "circle")
    sheet.note("A square column of the same area stands for the round one.");
  const section = controlPerimeter(loaded, d / 2, "square");
  const b_o = showPerimeter(sheet, t.b_o, c.section, section);
  const { v_uv, v_u } = stressOn(sheet, basis, section, b_o, d, load);
  const lambda_s = basis.year === 2019 ? sheet.apply(c.sizeEffect, { d }) : 1;
  const sizes = sizesOf(loaded.column);
  const alpha_s = 40 - 10 * Math.min(section.open.length, 2);
  const strength = { phi_v: PHI, lambda_s, lambda: basis.lambda, fc: basis.fc_v };
  const phi_vc = rooted.apply(c.concrete, {
    ...strength,
    beta: Math.max(...sizes) / Math.min(...sizes),
    alpha_s,
    d,
    b_o,
  });
  if (basis.year === 2019 && v_uv > c.outerStrength.evaluate(strength)) {
    const As_min_v = sheet.apply(c.leastBars, { v_uv, b_o, phi_v: PHI, alpha_s, f_y: basis.f_y });
    sheet.check(c.barsRule, { As_prov_v: Math.min(x.area, y.area), As_min_v });
  }

  const check: Concrete["check"] = (links, spare) => {
    if (v_u <= phi_vc && !spare) {
      sheet.check(c.plainRule, { v_u, phi_vc });
      sheet.report(c.needed, 0);
      if (links) sheet.note("{v_u} ≤ {phi_vc}, so the shear reinforcement is not needed.");
      return {};
    }

    if (!links) sheet.check(c.plainRule, { v_u, phi_vc });
    else if (!spare) sheet.note(`{v_u} > {phi_vc}, so ${studs ? "studs" : "stirrups"} are needed.`);
    const { k_c, k_max } = studs ? c.studs : c.stirrups;
    if (links) rooted.check(c.limitRule, { v_u, phi_v: PHI, k_max, fc: basis.fc_v });
    const f_yt = Math.min(linkSteelOf(basis.settings).fyk, c.greatestYield);
    const v_c = rooted.apply(c.beside, { ...strength, k_c, phi_vc });
    if (spare) sheet.report(c.needed, 0);
    const Av_s_req = spare ? 0 : sheet.apply(c.needed, { v_u, phi_v: PHI, v_c, b_o, f_yt });
    const Av_s_min = studs ? rooted.apply(c.leastStuds, { fc: basis.fc_v, b_o, f_yt }) : 0;
    const moderate = v_u <= c.limitRule.right.evaluate({ phi_v: PHI, k_max: c.stirrups.k_max, fc: basis.fc_v });
    const s_max = (studs && moderate ? 0.75 : 0.5) * d;
    const outerStress = (page: Sheet, outer: Perimeter): number =>
      stressOn(page, basis, outer, showPerimeter(page, t.b_o, c.outerSection, outer), d, load, "_out").v_u;
    const allowed = c.outerStrength.evaluate(strength);
    const needs = { area: Math.max(Av_s_req, Av_s_min), spacing: s_max, reach: d / 2 };
    if (!links) {
      const reach = reachWhere(loaded, d, (outer) => quietly((page) => outerStress(page, outer)) - allowed);
      return { needs: { ...needs, reach } };
    }

    const { area: Av_s_prov, reach } = showLinks(sheet, links, d);
    sheet.check(c.reinforcedRule, {
      v_u,
      phi_vn: sheet.apply(c.reinforced, { phi_v: PHI, v_c, Av_s_prov, f_yt, b_o }),
    });
    if (studs) sheet.check(c.studsRule, { Av_s_prov, Av_s_min });
    else sheet.check(c.depthRule, { d, d_min: c.leastDepth, d_tie: links.size.diameter });
    sheet.check(c.radialRule, { s_r: links.spacing, s_max: sheet.given(t.s_max, s_max, c.radialRule.clause) });
    sheet.check(c.legsRule, {
      s_t: sheet.given(t.s_t, legSpacing(loaded, d / 2, "chamfered", section, links), "its length over its legs"),
      d,
    });
    const outer = controlPerimeter(loaded, reach + d / 2, "chamfered");
    const page = sheet.spelling(OUTER);
    page.note("The outer section lies {d}/2 beyond the last peripheral line.");
    page.check(c.outerRule, { v_u: outerStress(page, outer), phi_vc_out: rooted.apply(c.outerStrength, strength) });
    return { needs: { ...needs, reach }, outer: { label: "bo,out", perimeter: outer } };
  };
  return {
    basic: { label: "bo", perimeter: section },
    demand: v_u,
    resistance: phi_vc,
    area: loaded,
    corners: "chamfered",
    check,
  };
}

export const punchingRules = (basis: Basis): PunchingRules =>
  punchingRulesFrom((sheet, connection, load) => concreteAt(sheet, basis, connection, load), {
    terms: { force: shared.Vu, perimeter: t.b_o, demand: t.v_u, resistance: t.phi_vc },
    linksAre: "stirrups",
    barReach: (h) => 1.5 * h,
  });
