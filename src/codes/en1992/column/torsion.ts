/** Torsion in a column (6.3.2), beside its shears and at one strut angle with them. */
import { terms } from "../../../calc/formula.js";
import { clamp } from "../../../calc/numbers.js";
import { area, force, linkArea, moment, ratio, size, stress } from "../../../calc/quantities.js";
import { Sheet } from "../../../calc/sheet.js";
import type { ColumnLoad } from "../../../model/column.js";
import { stateAcross } from "../../../rules/column-forces.js";
import type { Column } from "../../../rules/column.js";
import { linkAreaOf } from "../../../section/bars.js";
import { axisDistance, steelArea } from "../../../section/column-section.js";
import { depthAbout, propertiesOf } from "../../../section/shape.js";
import type { Basis } from "../basis.js";
import {
  crackingTorsion,
  torsionBars,
  torsionLinks,
  torsionStruts,
  torsionTerms,
  wallFormulas,
} from "../beam/torsion.js";
import { crushing, neededLinks } from "../shear.js";
import { eurocode, german } from "../terms.js";
import {
  leverArmOf,
  linkStrength,
  resistanceWithoutLinks,
  shearConcrete,
  shearTension,
  strutFactor,
  strutLimit,
  struts,
  type Web,
} from "../web.js";

const t = terms({
  D: [size, "Diameter of the column"],
  u: [size, "Perimeter of the section"],
  T_Rd: [moment, "Resistance to torsion"],
  u_V: [ratio, "Share that the shear uses"],
  V_1: [force, "Shear that acts with the torsion"],
  V_2: [force, "The shear at right angles to it"],
  R_1: [force, "Resistance to that shear"],
  R_2: [force, "Resistance to the other"],
  V_Rd_c: [force, "Resistance to shear without links"],
  Asw_s_prov: [linkArea, "Links that cross the shear"],
  z: [size, "Lever arm"],
  f_ywd: [stress, "Design strength of the links"],
  Asw_s_T_req: [linkArea, "Links needed for torsion, in one leg"],
  A_leg: [area, "Area of one leg"],
  s: [size, "Spacing of the links"],
  cot_theta: [ratio, "Cotangent of the strut angle"],
});
const { formula, rule, cite } = eurocode({ ...torsionTerms, ...t });

const ringWall = formula({
  says: "Thickness of the wall",
  clause: "6.3.2(1)",
  is: "t_ef = min(max(D / 4, 2 * a), D / 2)",
  gives: size,
});
const solidWall = { ...wallFormulas.thickness, says: ringWall.says };
const wallByBars: typeof solidWall = { ...wallFormulas.thicknessByBars, says: ringWall.says };
const ringArea = formula({
  says: "Area within the wall's centre line",
  clause: "Figure 6.11",
  is: "A_k = pi * (D - t_ef) ^ 2 / 4",
  gives: area,
});
const ringPerimeter = formula({ says: "Its perimeter", clause: "6.3.2(3)", is: "u_k = pi * (D - t_ef)", gives: size });
const oneShare = formula({ says: t.u_V.says, clause: "6.3.2(4), (5)", is: "u_V = V_1 / R_1", gives: ratio });
const bothShares = formula({
  says: "Share that both shears use",
  clause: "statics",
  is: "u_V = sqrt((V_1 / R_1) ^ 2 + (V_2 / R_2) ^ 2)",
  gives: ratio,
});
const linksResist = formula({
  says: "Resistance of the links to shear",
  clause: "(6.8)",
  is: "V_Rd_s = Asw_s_prov * z * f_ywd * cot_theta",
  gives: force,
});
const share = (says: string, clause: string) => formula({ says, clause, is: "eta = T_Ed / T_Rd + u_V", gives: ratio });
const concreteShare = share("Share of the concrete's resistance that torsion and shear use", "(6.31)");
const strutShare = share("Share of the struts' resistance that torsion and shear use", "(6.29)");
const linkShare = formula({
  says: "Share of an outer leg that torsion and shear use",
  clause: "6.3.2(2)",
  is: "eta_w = Asw_s_T_req * s / A_leg + u_V",
  gives: ratio,
});
const strutRule = rule({ ...crushing, name: "Struts in torsion and shear", clause: "(6.29)", is: "eta <= 1" });
const linkRule = rule({ name: "Torsion", clause: "6.3.2(2)", is: "eta_w <= 1", mend: ["moreLinks"] });
const spacingRule = rule({
  name: "Spacing of links in torsion",
  clause: "9.2.3(3)",
  is: "s <= u / 8",
  kind: "detailing",
  mend: ["closerLinks"],
});

/** The struts are steepened, where the links allow, until torsion takes no more than this share of the bars. */
const SPARE_STEEL = 0.25;

type Wall = Readonly<Record<"T_Ed" | "t_ef" | "A_k" | "u_k", number>>;

function wallOf(sheet: Sheet, { annex }: Basis, column: Column, load: ColumnLoad): Wall {
  const { shape } = column;
  const T_Ed = stateAcross(sheet, load, "T", torsionTerms.T_Ed);
  const a = Math.max(axisDistance(column, "y"), axisDistance(column, "z"));
  const byBars = annex.forms["wall-through-corner-bars"];
  const sizes = { b_w: depthAbout(shape, "z"), h: depthAbout(shape, "y"), D: depthAbout(shape, "y"), a };
  const round = shape.shape === "circle";
  const wall: typeof wallFormulas.thickness = byBars ? wallFormulas.thicknessByBars : wallFormulas.thickness;
  const solid = Math.min(sizes.b_w, sizes.h) / 2;
  const page = sheet.spelling({ b_w: "b" });
  const t_ef =
    round && !byBars
      ? sheet.apply(ringWall, sizes)
      : wall.evaluate(sizes) <= solid
        ? page.apply(byBars ? wallByBars : solidWall, sizes)
        : sheet.given(ringWall, solid, cite("6.3.2(1), held to half the section"));
  const inputs = { b_w: sizes.b_w, h: sizes.h, D: sizes.D, t_ef };
  return round
    ? { T_Ed, t_ef, A_k: sheet.apply(ringArea, inputs), u_k: sheet.apply(ringPerimeter, inputs) }
    : { T_Ed, t_ef, A_k: page.apply(wallFormulas.enclosed, inputs), u_k: page.apply(wallFormulas.perimeter, inputs) };
}

export interface Twist {
  readonly cot_theta: number;
  /** The longitudinal steel that it takes; 0 where the concrete is enough. */
  readonly bars: number;
  /** What a design should give one leg, and the greatest spacing. */
  readonly leg: number;
  readonly spacing: number;
}

/** Where only the bars are wanted, the checks and the angle may be left out. */
export type Wanted = "checks" | "bars";

/** `webs` are those that have a shear. Their own checks are made apart, at the angle that this returns. */
export function checkTorsion(
  sheet: Sheet,
  basis: Basis,
  column: Column,
  load: ColumnLoad,
  webs: readonly Web[],
  wanted: Wanted,
): Twist {
  const { f_yd, parameters, settings } = basis;
  const { links } = column;
  const wall = wallOf(sheet, basis, column, load);
  const { T_Ed, A_k, t_ef, u_k } = wall;
  const side = depthAbout(column.shape, "y");
  const silent = new Sheet("verdict");
  const concrete = shearConcrete(webs.length > 0 ? silent : sheet, basis);
  const { f_cd } = concrete;
  const hidden = { sheet: silent, f_ck: concrete.f_ck, f_cd };
  const nu_1 = strutFactor(concrete, basis);
  const fixed = basis.annex.forms["fixed-strut-strength"];
  const nu_T = fixed ? sheet.given(torsionTerms.nu_T, 0.7 * nu_1, `${german.document}, 6.3.2(4)`) : nu_1;
  const arms = webs.map((web) => leverArmOf(silent, basis, web));
  const shearShare = (of: (web: Web, z: number) => number): number =>
    Math.sqrt(webs.reduce((total, web, at) => total + of(web, arms[at]) ** 2, 0));
  /** `resisted` works out what one web resists, under the symbol `against`. */
  const stated = (name: string, against: string, resisted: (page: Sheet, web: Web, z: number) => number): number => {
    if (webs.length === 0) return 0;
    const [V_1, V_2] = webs.map(({ V_Ed }) => V_Ed);
    if (sheet.detail === "verdict") {
      const [R_1, R_2] = webs.map((web, at) => resisted(sheet, web, arms[at]));
      return webs.length > 1 ? bothShares.evaluate({ V_1, V_2, R_1, R_2 }) : oneShare.evaluate({ V_1, R_1 });
    }
    const spelt = (stem: string, at: number): string => (webs.length > 1 ? `${stem}_${at + 1}` : stem);
    const [R_1, R_2] = webs.map((web, at) =>
      resisted(sheet.spelling({ [against]: spelt(`${against}_T`, at) }), web, arms[at]),
    );
    const page = sheet.spelling({
      u_V: name,
      V_1: spelt("V_Ed", 0),
      V_2: "V_Ed_2",
      R_1: spelt(`${against}_T`, 0),
      R_2: `${against}_T_2`,
    });
    return webs.length > 1 ? page.apply(bothShares, { V_1, V_2, R_1, R_2 }) : page.apply(oneShare, { V_1, R_1 });
  };

  const tension = shearTension(sheet, basis);
  const T_Rd_c = tension.sheet.apply(crackingTorsion, { A_k, t_ef, f_ctd: tension.f_ctd });
  const unlinked = webs.map((web) => resistanceWithoutLinks(hidden, basis, web));
  const inConcrete = shearShare((web) => web.V_Ed / unlinked[webs.indexOf(web)]);
  const eta_c = Number.isFinite(inConcrete)
    ? sheet.spelling({ eta: "eta_c", T_Rd: "T_Rd_c", u_V: "u_V_c" }).apply(concreteShare, {
        T_Ed,
        T_Rd: T_Rd_c,
        u_V: stated("u_V_c", "V_Rd_c", (own, web) =>
          own.given(t.V_Rd_c, unlinked[webs.indexOf(web)], cite("(6.2), as in the check of shear")),
        ),
      })
    : Infinity;
  // The German annex lets torsion go without steel only where it is small beside the shear.
  const equivalent = (4.5 * T_Ed) / Math.min(side, depthAbout(column.shape, "z"));
  const V_Ed = Math.hypot(load.Vy, load.Vz);
  const slight = equivalent <= V_Ed && inConcrete * (1 + equivalent / V_Ed) <= 1;
  const enough = eta_c <= 1 && (slight || !basis.annex.forms["torsion-beside-shear"]);
  if (enough && wanted === "bars") return { cot_theta: 1, bars: 0, leg: 0, spacing: Infinity };

  const inStruts = (cot_theta: number): number =>
    shearShare(({ V_Ed, b_w }, z) => V_Ed / struts.evaluate({ b_w, z, nu_1, f_cd, cot_theta }));
  const steepest = T_Ed / torsionStruts.evaluate({ A_k, t_ef, nu_T, f_cd, cot_theta: 1 }) + inStruts(1);
  const twisted = {
    b_w: t_ef,
    d: side,
    A_c: side * depthAbout(column.shape, "z"),
    A_sl: 0,
    N_Ed: load.N,
    V_Ed: 0,
    links,
  };
  // The shear in one wall, over the wall's own width.
  const flow = T_Ed / (2 * A_k);
  const limits = [
    strutLimit(hidden, basis, twisted, side, flow * side),
    ...webs.map((web, at) => strutLimit(hidden, basis, web, arms[at], web.V_Ed + (flow * arms[at] * web.b_w) / t_ef)),
  ];
  const byStruts = steepest < 1 ? 1 / steepest + Math.sqrt(1 / steepest ** 2 - 1) : 1;
  const flattest = Math.max(1, Math.min(...limits, parameters.cot_theta_max, (1 - 1e-9) * byStruts));

  const f_ywd = linkStrength(silent, basis).f_yd;
  const forTorsion = (cot_theta: number): number => torsionLinks.evaluate({ T_Ed, A_k, f_yd: f_ywd, cot_theta });
  const inLinks = (cot_theta: number): number =>
    shearShare((web, z) => neededLinks.evaluate({ V_Ed: web.V_Ed, z, f_yd: f_ywd, cot_theta }) / linkAreaOf(web.links));
  const perLeg = links ? links.size.area / links.spacing : 0;
  const linksAt45 = links ? forTorsion(1) / perLeg + inLinks(1) : Infinity;
  const barsAt45 = torsionBars.evaluate({ T_Ed, A_k, u_k, f_yd, cot_theta: 1 }) / (SPARE_STEEL * steelArea(column));
  const own = settings.cot_theta && settings.cot_theta <= Math.min(...limits) ? settings.cot_theta : undefined;
  const balanced = Math.max((1 + 1e-9) * linksAt45, Math.sqrt(linksAt45 / barsAt45));

  const cot_theta = own ?? (enough ? flattest : clamp(balanced, 1, flattest));
  const page = sheet.spelling({ cot_theta: "cot_theta_T", ...(fixed ? {} : { nu_T: "nu_1" }) });
  page.given(t.cot_theta, cot_theta, own ? "project file" : cite("6.3.2(2): to suit the struts, links and bars"));
  const T_Rd_max = page.apply(torsionStruts, { A_k, t_ef, nu_T, f_cd, cot_theta });
  const crushed = sheet.spelling({ eta: "eta_max", T_Rd: "T_Rd_max", u_V: "u_V_max" });
  const u_V = stated("u_V_max", "V_Rd_max", (own, { b_w }, z) =>
    own.spelling({ cot_theta: "cot_theta_T" }).apply(struts, { b_w, z, nu_1, f_cd, cot_theta }),
  );
  crushed.check(strutRule, { eta: crushed.apply(strutShare, { T_Ed, T_Rd: T_Rd_max, u_V }) });
  if (enough) {
    sheet.note("{eta_c} ≤ 1, so torsion needs no more than the minimum reinforcement.", cite("6.3.2(5)"));
    return { cot_theta, bars: 0, leg: 0, spacing: Infinity };
  }

  sheet.note("The concrete alone is not enough, so reinforcement carries the torsion.", cite("6.3.2(5)"));
  const Asw_s_T_req = linkStrength(page, basis).sheet.apply(torsionLinks, { T_Ed, A_k, f_yd: f_ywd, cot_theta });
  if (!links || links.legs < 2) sheet.fail(linkRule, "Torsion needs closed links, and there are none.");
  else {
    const inShear = stated("u_V_s", "V_Rd_s", (own, web, z) =>
      own
        .spelling({ cot_theta: "cot_theta_T" })
        .apply(linksResist, { Asw_s_prov: linkAreaOf(web.links), z, f_ywd, cot_theta }),
    );
    const leg = { Asw_s_T_req, s: links.spacing, A_leg: links.size.area, u_V: inShear };
    sheet.check(linkRule, { eta_w: sheet.spelling({ u_V: "u_V_s" }).apply(linkShare, leg) });
    sheet.check(spacingRule, { s: links.spacing, u: propertiesOf(column.shape).perimeter });
  }
  const aimedAt = own ?? clamp(1 / barsAt45, 1, flattest);
  return {
    cot_theta,
    bars: page.apply(torsionBars, { T_Ed, A_k, u_k, f_yd, cot_theta }),
    leg: links ? forTorsion(aimedAt) + inLinks(aimedAt) * perLeg : 0,
    spacing: propertiesOf(column.shape).perimeter / 8,
  };
}
