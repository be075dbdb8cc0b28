/** Punching of a slab (6.4), with the detailing of its links (9.4.3). */
import {
  controlPerimeter,
  keptFor,
  perimeterOpenOn,
  SIDES,
  sizesOf,
  squareOf,
  widened,
  withOpeningsWithin,
  type LoadedArea,
  type Perimeter,
  type Side,
} from "../../../analysis/plan/control-perimeter.js";
import { terms } from "../../../calc/formula.js";
import { area, linkArea, ratio, size, stress } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { linkSteelOf } from "../../../model/settings.js";
import type { PunchingLinks, PunchingLoad } from "../../../model/slab.js";
import { linkDistance, type Connection, type PunchingRules } from "../../../rules/punching.js";
import { depthOf } from "../../../section/mat.js";
import {
  CLOSER_PERIMETERS,
  distanceWhere,
  ENLARGE_COLUMN,
  MORE_PERIMETERS,
  layoutRules,
  legSpacing,
  punchingRulesFrom,
  punchingTerms,
  showDepth,
  showLinks,
  showPerimeter,
  THICKEN,
  type Concrete,
} from "../../common/punching.js";
import type { Basis } from "../basis.js";
import { eurocode, shared } from "../terms.js";
import { shearConcrete, shearStress } from "../web.js";
import { eccentricityFactor } from "./eccentricity.js";

const t = terms({
  beta: [ratio, "Factor for eccentricity"],
  u_0: [size, "Perimeter at the column's face"],
  u_1: [size, "Basic control perimeter, at twice the effective depth"],
  As_x: [linkArea, "X bars in tension"],
  As_y: [linkArea, "Y bars in tension"],
  d_x: [size, "Effective depth of the X bars"],
  d_y: [size, "Effective depth of the Y bars"],
  k_nu: [ratio, "Factor of the strength of cracked concrete"],
  k_v_Rd_max: [ratio, "Factor of the greatest punching stress"],
  k_max: [ratio, "Greatest gain from links"],
  k_sw: [ratio, "National factor on the links"],
  v_Rd_c: [stress, "Punching resistance without links"],
  f_ywk: [stress, "Characteristic yield strength of the links"],
  a_out: [size, "From the face to the perimeter that needs no links"],
  a_last: [size, "From the face to the outermost legs"],
  s_t: [size, "Greatest spacing of legs along a perimeter"],
  s_t_1: [size, "Greatest spacing of legs within the basic perimeter"],
});
const { formula, rule, cite } = eurocode({ ...punchingTerms, ...t });

const faceStress = formula({
  says: "Stress at the column's face",
  clause: "(6.53)",
  is: "v_Ed_0 = beta * V_Ed / (u_0 * d)",
  gives: stress,
});
const crushing = formula({
  says: "Greatest punching stress",
  clause: "6.4.5(3), (6.6N)",
  is: "v_Rd_max = k_v_Rd_max * k_nu * (1 - f_ck / 250) * f_cd",
  gives: stress,
});
const basicStress = formula({
  says: "Stress on the basic perimeter",
  clause: "(6.38)",
  is: "v_Ed = beta * V_Ed / (u_1 * d)",
  gives: stress,
});
const steelRatio = formula({
  says: "Ratio of tension reinforcement",
  clause: "6.4.4(1)",
  is: "rho_l = min(sqrt(As_x / d_x * As_y / d_y), 0.02)",
  gives: ratio,
});
const linkStrength = formula({
  says: "Effective strength of the links",
  clause: "6.4.5(1)",
  is: "f_ywd_ef = min(250 + 0.25 * d, f_ywk / gamma_s)",
  gives: stress,
});
const neededLinks = formula({
  says: "Legs required on a perimeter, over the perimeters' spacing",
  clause: "(6.52)",
  is: "Asw_s_req = (v_Ed - 0.75 * v_Rd_c) * u_1 / (1.5 * f_ywd_ef)",
  gives: linkArea,
});
const linkedStrength = formula({
  says: "Punching resistance with links",
  clause: "(6.52)",
  is: "v_Rd_cs = 0.75 * v_Rd_c + 1.5 * Asw_s_prov * f_ywd_ef / u_1",
  gives: stress,
});
const outerLength = formula({
  says: "Perimeter that needs no links",
  clause: "(6.54)",
  is: "u_out = beta * V_Ed / (v_Rd_c * d)",
  gives: size,
});
const leastLeg = formula({
  says: "Minimum area of a leg",
  clause: "(9.11)",
  is: "Asw_min = 0.08 * sqrt(f_ck) / f_ywk * s_r * s_t / 1.5",
  gives: area,
});

const faceRule = rule({
  name: "Punching at the column's face",
  clause: "(6.53)",
  is: "v_Ed_0 <= v_Rd_max",
  mend: [ENLARGE_COLUMN, THICKEN, "strongerConcrete"],
});
const plainRule = rule({
  name: "Punching",
  clause: "6.4.3(2)",
  is: "v_Ed <= v_Rd_c",
  mend: [THICKEN, "addLinks", "addBars"],
});
const linkedRule = rule({
  name: "Punching",
  clause: "6.4.5(1)",
  is: "v_Ed <= v_Rd_cs",
  mend: ["addLegs", "largerLinks"],
});
const gainRule = rule({
  name: "Greatest gain from punching links",
  title: "Maximum punching resistance with links",
  clause: "6.4.5(1)",
  is: "v_Ed <= k_max * v_Rd_c",
  mend: [THICKEN, ENLARGE_COLUMN, "addBars"],
});
const kind = "detailing";
const nationalRule = rule({
  name: "Punching links, with the national factor",
  clause: "6.4.5(1)",
  is: "Asw_s_prov >= k_sw * Asw_s_req",
  kind,
  mend: ["addLegs", "largerLinks"],
});
const reachRule = rule({
  name: "Reach of the punching links",
  clause: "6.4.5(4)",
  is: "a_last + 1.5 * d >= a_out",
  kind,
  mend: MORE_PERIMETERS,
});
const along = { clause: "9.4.3(1)", kind, mend: ["addLegs"] } as const;
const countRule = rule({ ...along, name: "Perimeters of links", is: "n_p >= 2", mend: MORE_PERIMETERS });
const radialRule = rule({ ...along, name: "Spacing of perimeters", is: "s_r <= 0.75 * d", mend: CLOSER_PERIMETERS });
const innerRule = rule({ ...along, name: "Spacing of legs within the basic perimeter", is: "s_t_1 <= 1.5 * d" });
const outerRule = layoutRules.legs(cite(along.clause));
const legRule = rule({
  name: "Minimum area of a leg",
  clause: "9.4.3(2)",
  is: "A_leg >= Asw_min",
  kind,
  mend: ["largerLinks", "addLegs"],
});
const depthRule = layoutRules.depth(cite("9.3.2(1)"));

/** 6.4.5(3): at an edge or a corner, only three effective depths of the faces that run out to it count. */
function facePerimeter(loaded: LoadedArea, open: readonly Side[], d: number): Perimeter {
  if (open.length === 0) return perimeterOpenOn(loaded, 0, "round", open);
  const column = loaded.column.shape === "circle" ? squareOf((Math.PI * loaded.column.d) / 4) : loaded.column;
  const sizes = sizesOf(column);
  const edges = open.map((side): [Side, number] => {
    const at = SIDES.indexOf(side);
    if (open.includes(SIDES[(at + 2) % 4])) return [side, 0];
    const [own, other] = [sizes[at % 2], sizes[1 - (at % 2)]];
    const counted = open.length === 2 ? Math.max(1.5 * d, 3 * d - other) : 1.5 * d;
    return [side, Math.min(0, counted - own)];
  });
  return perimeterOpenOn({ ...loaded, column, edges: Object.fromEntries(edges) }, 0, "round", open);
}

function checkLayout(
  sheet: Sheet,
  basis: Basis,
  loaded: LoadedArea,
  basic: Perimeter,
  links: PunchingLinks,
  d: number,
): void {
  const { spacing: s_r, perimeters: n_p } = links;
  const apart = (index: number): number => legSpacing(loaded, linkDistance(links, d, index), "round", basic, links);
  const SPREAD = "a perimeter's length over its legs";
  sheet.check(countRule, { n_p });
  sheet.check(radialRule, { s_r, d });
  const within = Math.min(n_p - 1, Math.floor((1.5 * d) / s_r + 1e-9));
  const s_t_1 = sheet.given(t.s_t_1, apart(within), SPREAD);
  sheet.check(innerRule, { s_t_1, d });
  const s_t = sheet.given(t.s_t, Math.max(s_t_1, apart(n_p - 1)), SPREAD);
  sheet.check(outerRule, { s_t, d });
  const Asw_min = sheet.apply(leastLeg, { f_ck: basis.f_ck, f_ywk: linkSteelOf(basis.settings).fyk, s_r, s_t });
  sheet.check(legRule, { A_leg: links.size.area, Asw_min });
}

function concreteAt(sheet: Sheet, basis: Basis, connection: Connection, load: PunchingLoad): Concrete {
  const { k_nu, k_v_Rd_max, k_max, k_sw, gamma_s } = basis.parameters;
  const { x, y } = connection;
  const V_Ed = load.V;
  const d = showDepth(sheet, connection);
  const near = withOpeningsWithin(connection.area, 6 * d);
  const loaded = keptFor(near, "widened", () => ({ ...near, openings: near.openings.map(widened) }));
  const basic = controlPerimeter(loaded, 2 * d, "round");
  const u_1 = showPerimeter(sheet, t.u_1, cite("6.4.2"), basic);
  const beta = eccentricityFactor(sheet, basis, loaded, basic, d, load, connection.beta);

  const u_0 = showPerimeter(
    sheet,
    t.u_0,
    cite("6.4.5(3)"),
    keptFor(loaded, `face ${d}`, () => facePerimeter(loaded, basic.open, d)),
  );
  const v_Ed_0 = sheet.apply(faceStress, { beta, V_Ed, u_0, d });
  const concrete = shearConcrete(sheet, basis);
  const v_Rd_max = concrete.sheet.apply(crushing, { k_v_Rd_max, k_nu, f_ck: concrete.f_ck, f_cd: concrete.f_cd });
  sheet.check(faceRule, { v_Ed_0, v_Rd_max });

  const v_Ed = sheet.apply(basicStress, { beta, V_Ed, u_1, d });
  const rho_l = sheet.apply(steelRatio, { As_x: x.area, d_x: depthOf(x), As_y: y.area, d_y: depthOf(y) });
  const v_Rd_c = shearStress({ ...concrete, sheet: concrete.sheet.spelling({ v_c: "v_Rd_c" }) }, basis, d, rho_l);

  const check: Concrete["check"] = (links, spare) => {
    if (v_Ed <= v_Rd_c && !spare) {
      sheet.check(plainRule, { v_Ed, v_Rd_c });
      sheet.report(neededLinks, 0);
      if (links) sheet.note("{v_Ed} ≤ {v_Rd_c}, so the links are not needed.", cite("6.4.3(2)"));
      return {};
    }

    if (!links) sheet.check(plainRule, { v_Ed, v_Rd_c });
    else if (!spare) sheet.note("{v_Ed} > {v_Rd_c}, so links are needed.", cite("6.4.3(2)"));
    sheet.check(gainRule, { v_Ed, k_max, v_Rd_c });
    const f_ywd_ef = sheet.apply(linkStrength, { d, f_ywk: linkSteelOf(basis.settings).fyk, gamma_s });
    const checkLinked = (own: PunchingLinks): { area: number; reach: number } => {
      const shown = showLinks(sheet, own, d);
      const v_Rd_cs = sheet.apply(linkedStrength, { v_Rd_c, Asw_s_prov: shown.area, f_ywd_ef, u_1 });
      sheet.check(linkedRule, { v_Ed, v_Rd_cs });
      return shown;
    };
    if (links && spare) {
      sheet.report(neededLinks, 0);
      checkLinked(links);
      sheet.check(depthRule, { h: x.h, h_min: 200 });
      checkLayout(sheet, basis, loaded, basic, links, d);
      return {};
    }
    const Asw_s_req = sheet.apply(neededLinks, { v_Ed, v_Rd_c, u_1, f_ywd_ef });
    const u_out = sheet.apply(outerLength, { beta, V_Ed, v_Rd_c, d });
    const away = distanceWhere(loaded, "round", d, 2 * d, ({ length }) => u_out - length);
    const a_out = sheet.given(t.a_out, away, "geometry");
    const outer = { label: "u,out", perimeter: controlPerimeter(loaded, a_out, "round") };
    const needs = { area: k_sw * Asw_s_req, spacing: 0.75 * d, reach: a_out - 1.5 * d };
    if (!links) return { needs, outer };

    const { area: Asw_s_prov, reach: a_last } = checkLinked(links);
    if (k_sw > 1) sheet.check(nationalRule, { Asw_s_prov, k_sw, Asw_s_req });
    sheet.check(reachRule, { a_out, a_last, d });
    if (outer.perimeter.length < 0.999 * u_out)
      sheet.fail(reachRule, "The slab has no room for a perimeter that needs no links.");
    sheet.check(depthRule, { h: x.h, h_min: 200 });
    checkLayout(sheet, basis, loaded, basic, links, d);
    return { needs, outer };
  };
  return {
    basic: { label: "u1", perimeter: basic },
    demand: v_Ed,
    resistance: v_Rd_c,
    area: loaded,
    corners: "round",
    check,
  };
}

export const punchingRules = (basis: Basis): PunchingRules =>
  punchingRulesFrom((sheet, connection, load) => concreteAt(sheet, basis, connection, load), {
    terms: { force: shared.V_Ed, perimeter: t.u_1, demand: basicStress, resistance: t.v_Rd_c },
    takesBeta: true,
    wallShearAt: 2,
    linksAre: "links",
    barReach: (_, d) => 3 * d,
  });
