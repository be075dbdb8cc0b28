/** Two-way shear of a footing without stirrups, at d/2 from the column. */
import { terms } from "../../../calc/formula.js";
import { greatest } from "../../../calc/numbers.js";
import { inertia, linkArea, ratio, size, stress } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import type { Perimeter, Punch } from "../../../rules/footing.js";
import { DEEPEN, footingTerms, punchingForces, worstPerimeter } from "../../common/footing.js";
import { topic } from "../edition.js";
import { underRoot, type Basis } from "../materials.js";
import { statePolarMoment } from "../polar-moment.js";

const t = terms({
  b_o: [size, "Length of the critical section"],
  b_1: [size, "Its size along the eccentricity"],
  b_2: [size, "Its size across it"],
  c_AB: [size, "From its centroid to its furthest side"],
  J_c: [inertia, "Its polar moment"],
  M_sc: [footingTerms.M_ex.quantity, "Column's moment"],
  a_s: [linkArea, "The lighter layer of bars"],
  beta: [ratio, "Long side of the column over its short side"],
  alpha_s: [ratio, "Factor for the position of the column"],
  v_M_x: [stress, "Shear stress from the moment along X"],
  v_M_y: [stress, "Shear stress from the moment along Y"],
});

const clauses = topic({ ...footingTerms, ...t }, ({ formula, rule, cite, by, form }) => {
  const transfer = by("11.11.7.2", "8.4.4.2.3");
  const demand = { says: "Factored shear stress", clause: transfer, gives: stress };
  return {
    share: formula({
      says: "Share of the moment in shear",
      clause: by("(11-37), (13-1)", "8.4.4.2.2, 8.4.2.2.2"),
      is: "gamma_v = 1 - 1 / (1 + (2 / 3) * sqrt(b_1 / b_2))",
      gives: ratio,
    }),
    fromMoment: formula({ ...demand, says: "Shear stress from that moment", is: "v_M = gamma_v * M_sc * c_AB / J_c" }),
    concentric: formula({ ...demand, is: "v_u = V_red / (b_o * d)" }),
    eccentric: formula({ ...demand, is: "v_u = V_red / (b_o * d) + v_M_x + v_M_y" }),
    strength: formula({
      says: "Design two-way shear strength, with no size effect in a footing",
      clause: by("11.11.2.1", "Table 22.6.5.2, 13.2.6.2"),
      is: form(
        "phi_vc = 0.75 * min(4, 2 + 4 / beta, 2 + alpha_s * d / b_o) * sqrt(fc)",
        "phi_vc = 0.75 * min(0.33, 0.17 * (1 + 2 / beta), 0.083 * (2 + alpha_s * d / b_o)) * sqrt(fc)",
      ),
      gives: stress,
    }),
    rule: rule({
      name: "Punching",
      title: "Two-way shear",
      clause: by("15.5.2", "13.2.7.2"),
      is: "v_u <= phi_vc",
      mend: [DEEPEN, "strongerConcrete"],
    }),
    heavyShear: formula({
      says: "Shear stress from which the bars have a further minimum",
      clause: "8.6.1.2",
      is: form("v_lim = 0.75 * 2 * sqrt(fc)", "v_lim = 0.75 * 0.17 * sqrt(fc)"),
      gives: stress,
    }),
    least: formula({
      says: "Minimum reinforcement under heavy two-way shear, per width",
      clause: "8.6.1.2",
      is: "as_min_v = 5 * V_red / (0.75 * alpha_s * f_y * d)",
      gives: linkArea,
    }),
    leastRule: rule({
      name: "Minimum reinforcement for two-way shear",
      clause: "8.6.1.2",
      is: "a_s >= as_min_v",
      kind: "detailing",
      mend: ["addBars", DEEPEN],
    }),
    section: cite(by("11.11.1.2", "22.6.4.1")),
    polar: cite(by("R11.11.7.2", "R8.4.4.2.3")),
  };
});

function checkSection(sheet: Sheet, basis: Basis, punch: Punch, perimeter: Perimeter): void {
  const c = clauses(basis);
  const { d, shape } = punch;
  const b_o = sheet.given(t.b_o, perimeter.length, c.section);
  const { V_red, M_ex, M_ey } = punchingForces(sheet, punch, perimeter);
  const [v_M_x, v_M_y] = [M_ex, M_ey].map((M_sc, axis) => {
    if (M_sc === 0) return 0;
    const way = "xy"[axis];
    const page = sheet.spelling({ gamma_v: `gamma_v_${way}`, J_c: `J_c_${way}`, v_M: `v_M_${way}`, M_sc: `M_e${way}` });
    const [b_1, b_2, along] = [perimeter.extent[axis], perimeter.extent[1 - axis], perimeter.runs[axis]];
    const gamma_v = page.apply(c.share, { b_1, b_2 });
    const summed = { term: t.J_c, value: d * perimeter.I[axis] + (along * d ** 3) / 12, source: c.polar };
    const J_c = statePolarMoment(page, basis, summed, { d, b_1, b_2, along });
    return page.apply(c.fromMoment, { gamma_v, M_sc, c_AB: perimeter.reach[axis], J_c });
  });
  const demand = { V_red, b_o, d, v_M_x, v_M_y };
  const v_u = sheet.apply(M_ex + M_ey > 0 ? c.eccentric : c.concentric, demand);
  const beta = shape.shape === "circle" ? 1 : Math.max(shape.b / shape.h, shape.h / shape.b);
  const inputs = { beta, alpha_s: 40 - 10 * perimeter.openSides, d, b_o, fc: basis.fc_v };
  sheet.check(c.rule, { v_u, phi_vc: underRoot(sheet, basis).apply(c.strength, inputs) });
}

const sectionsOf = (punch: Punch): Perimeter[] => punch.perimetersAt(punch.d / 2, "square");

/** By 8.6.1.2, per width; 0 where the shear is too light for that rule. */
function leastSteel(sheet: Sheet, basis: Basis, { V, d, walled }: Punch, perimeter: Perimeter): number {
  const c = clauses(basis);
  const { length: b_o, area, pressure, openSides } = perimeter;
  const V_red = Math.abs(V - pressure * area);
  if (walled || V_red / (b_o * d) <= c.heavyShear.evaluate({ fc: basis.fc_v })) return 0;
  return sheet.apply(c.least, { V_red, d, alpha_s: 40 - 10 * openSides, f_y: basis.f_y });
}

export const steelAgainstPunching = (basis: Basis, punch: Punch): number =>
  Math.max(0, ...sectionsOf(punch).map((one) => quietly((sheet) => leastSteel(sheet, basis, punch, one))));

export function checkPunching(sheet: Sheet, basis: Basis, punch: Punch): Perimeter | undefined {
  return worstPerimeter(sheet, sectionsOf(punch), (page, one) => checkSection(page, basis, punch, one));
}

export function checkSteelAgainstPunching(sheet: Sheet, basis: Basis, punch: Punch): void {
  const worst = greatest(sectionsOf(punch), (one) => quietly((silent) => leastSteel(silent, basis, punch, one)));
  const as_min_v = leastSteel(sheet, basis, punch, worst);
  sheet.check(clauses(basis).leastRule, { a_s: Math.min(...punch.rho) * punch.d, as_min_v });
}
