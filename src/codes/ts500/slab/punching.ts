/** Punching (8.3). */
import {
  controlPerimeter,
  keptFor,
  propertiesOfPerimeter,
  withOpeningsWithin,
  type LoadedArea,
  type Perimeter,
} from "../../../analysis/plan/control-perimeter.js";
import { terms } from "../../../calc/formula.js";
import { force, linkArea, ratio, size, stress } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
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
import type { Basis } from "../materials.js";
import { shared, turkish } from "../terms.js";

const t = terms({
  u_p: [size, "Punching perimeter, at half the effective depth"],
  u_out: [size, "Perimeter at half the effective depth beyond the links"],
  b_x: [size, "Size of the perimeter along X"],
  b_y: [size, "Size of the perimeter along Y"],
  x_c: [size, "The perimeter's centroid, along X"],
  y_c: [size, "The perimeter's centroid, along Y"],
  d_0: [size, "Diameter of the column"],
  gamma: [ratio, "Factor for the effect of bending"],
  f_ywd: [stress, "Design yield strength of the links"],
  s_t: [size, "Spacing of legs on the outermost perimeter"],
});
const { formula, rule, cite } = turkish({ ...punchingTerms, ...t });
const eccentric = { says: "Eccentricity, from 40 % of the moment", clause: "8.3.1", gives: size };
const factor = { says: t.gamma.says, clause: "8.3.1, unconfirmed", gives: ratio };
const LINKED = "8.3.2, unconfirmed";

const alongX = formula({ ...eccentric, is: "e_x = 0.4 * abs(M_y) / V_d" });
const alongY = formula({ ...eccentric, is: "e_y = 0.4 * abs(M_x) / V_d" });
const offsetX = formula({ ...eccentric, is: "e_x = 0.4 * max(abs(M_y / V_d), abs(M_y / V_d - x_c))" });
const offsetY = formula({ ...eccentric, is: "e_y = 0.4 * max(abs(M_x / V_d), abs(M_x / V_d + y_c))" });
const oblong = formula({ ...factor, is: "gamma = 1 / (1 + 1.5 * (e_x + e_y) / sqrt(b_x * b_y))" });
const round = formula({
  ...factor,
  is: "gamma = 1 / (1 + max(2 * sqrt(e_x ^ 2 + e_y ^ 2), 1.5 * (e_x + e_y)) / (d_0 + d))",
});
const resistance = formula({
  says: "Punching resistance",
  clause: "8.3.1",
  is: "V_pr = gamma * f_ctd * u_p * d",
  gives: force,
});
const needed = formula({
  says: "Legs required on a perimeter, over the perimeters' spacing",
  clause: LINKED,
  is: "Asw_s_req = (V_d - V_pr / 2) / (gamma * f_ywd * d)",
  gives: linkArea,
});
const linked = formula({
  says: "Resistance with links, beside half that of the concrete",
  clause: LINKED,
  is: "V_pr_w = V_pr / 2 + gamma * Asw_s_prov * f_ywd * d",
  gives: force,
});
const outside = formula({
  says: "Resistance outside the links, at half the stress",
  clause: LINKED,
  is: "V_pr_out = gamma * (f_ctd / 2) * u_out * d",
  gives: force,
});

const plainRule = rule({
  name: "Punching",
  clause: "8.3.1",
  is: "V_d <= V_pr",
  mend: [THICKEN, ENLARGE_COLUMN, "strongerConcrete"],
});
const linkedRule = rule({ name: "Punching", clause: LINKED, is: "V_d <= V_pr_w", mend: ["addLegs", "largerLinks"] });
const gainRule = rule({
  name: "Greatest gain from punching links",
  title: "Maximum punching resistance with links",
  clause: LINKED,
  is: "V_d <= 1.5 * V_pr",
  mend: [THICKEN, ENLARGE_COLUMN],
});
const outerRule = rule({
  name: "Punching outside the links",
  clause: LINKED,
  is: "V_d <= V_pr_out",
  mend: MORE_PERIMETERS,
});
const detail = { clause: LINKED, kind: "detailing" } as const;
const depthRule = layoutRules.depth(cite(LINKED));
const radialRule = rule({ ...detail, name: "Spacing of perimeters", is: "s_r <= d / 2", mend: CLOSER_PERIMETERS });
const legsRule = layoutRules.legs(cite(LINKED));

/** A column counts as no more than three times as long as it is wide. */
function shortened(loaded: LoadedArea): LoadedArea {
  const { column } = loaded;
  if (column.shape === "circle") return loaded;
  return {
    ...loaded,
    column: { shape: "rectangle", b: Math.min(column.b, 3 * column.h), h: Math.min(column.h, 3 * column.b) },
  };
}

function bendingFactor(
  sheet: Sheet,
  { column }: LoadedArea,
  perimeter: Perimeter,
  d: number,
  { V, Mx, My }: PunchingLoad,
): number {
  const atEdge = perimeter.open.length > 0;
  if (Mx === 0 && My === 0 && !atEdge) return sheet.given(t.gamma, 1, cite("8.3.1: no moment"));
  const { centroid, sizes } = propertiesOfPerimeter(perimeter.whole);
  const inputs = { M_x: Mx, M_y: My, V_d: V, x_c: centroid[0], y_c: centroid[1] };
  if (atEdge)
    sheet.note("Each eccentricity is the greater of those about the column's centre and the perimeter's centroid.");
  const [e_x, e_y] = [sheet.apply(atEdge ? offsetX : alongX, inputs), sheet.apply(atEdge ? offsetY : alongY, inputs)];
  if (column.shape === "circle" && !atEdge) return sheet.apply(round, { e_x, e_y, d_0: column.d, d });
  return sheet.apply(oblong, { e_x, e_y, b_x: Math.max(sizes[0], d / 2), b_y: Math.max(sizes[1], d / 2) });
}

function concreteAt(sheet: Sheet, basis: Basis, connection: Connection, load: PunchingLoad): Concrete {
  const { f_ctd, f_yd, f_yk } = basis;
  const V_d = load.V;
  const d = showDepth(sheet, connection);
  const near = withOpeningsWithin(connection.area, 5 * d);
  const counted = keptFor(near, "shortened", () => shortened(near));
  const basic = controlPerimeter(counted, d / 2, "square");
  const u_p = showPerimeter(sheet, t.u_p, cite("8.3.1"), basic);
  const gamma = bendingFactor(sheet, counted, basic, d, load);
  const V_pr = sheet.apply(resistance, { gamma, f_ctd, u_p, d });

  const check: Concrete["check"] = (links, spare) => {
    const plain = V_d <= V_pr && !spare;
    if (plain || !links) sheet.check(plainRule, { V_d, V_pr });
    if (plain) return {};

    const f_ywd = (f_yd * linkSteelOf(basis.settings).fyk) / f_yk;
    const area = spare ? 0 : sheet.apply(needed, { V_d, V_pr, gamma, f_ywd, d });
    const needs = { area, spacing: d / 2, reach: d / 2 };
    if (!links) {
      const reach = reachWhere(near, d, ({ length }) => V_d - outside.evaluate({ gamma, f_ctd, u_out: length, d }));
      return { needs: { ...needs, reach } };
    }
    sheet.check(gainRule, { V_d, V_pr });
    const { area: Asw_s_prov, reach } = showLinks(sheet, links, d);
    sheet.check(linkedRule, { V_d, V_pr_w: sheet.apply(linked, { V_pr, gamma, Asw_s_prov, f_ywd, d }) });
    const outer = controlPerimeter(near, reach + d / 2, "chamfered");
    const u_out = showPerimeter(sheet, t.u_out, "geometry", outer);
    sheet.check(outerRule, { V_d, V_pr_out: sheet.apply(outside, { gamma, f_ctd, u_out, d }) });
    sheet.check(depthRule, { h: connection.x.h, h_min: 250 });
    sheet.check(radialRule, { s_r: links.spacing, d });
    sheet.check(legsRule, {
      s_t: sheet.given(t.s_t, legSpacing(near, reach, "chamfered", basic, links), "its length over its legs"),
      d,
    });
    return { needs: { ...needs, reach }, outer: { label: "u,out", perimeter: outer } };
  };
  return {
    basic: { label: "up", perimeter: basic },
    demand: V_d,
    resistance: V_pr,
    area: near,
    corners: "chamfered",
    check,
  };
}

export const punchingRules = (basis: Basis): PunchingRules =>
  punchingRulesFrom((sheet, connection, load) => concreteAt(sheet, basis, connection, load), {
    terms: { force: shared.V_d, perimeter: t.u_p, demand: shared.V_d, resistance },
    linksAre: "links",
    barReach: (h) => 1.5 * h,
  });
