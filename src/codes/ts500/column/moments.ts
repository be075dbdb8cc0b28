/** A column's design moment about one axis: the least eccentricity, then the magnifiers. */
import { terms } from "../../../calc/formula.js";
import { force, moment, ratio, size } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import type { ColumnLoad } from "../../../model/column.js";
import { depthAbout, propertiesOf, type Axis } from "../../../section/shape.js";
import type { Column } from "../../../rules/column.js";
import { firstOrder, type AxisMoment } from "../../common/column-strength.js";
import { orderEnds, peakOf, type Slenderness } from "../../common/slenderness.js";
import type { Basis } from "../materials.js";
import { shared, turkish } from "../terms.js";
import { about, stiffness } from "./slenderness.js";
import { lastingShare, storeyMagnifier } from "./sway.js";
import { stateMoment } from "../../../rules/column-forces.js";

const t = terms({
  M_1: [moment, "Lesser end moment"],
  M_2: [moment, "Greatest moment of the analysis"],
  M_first: [moment, "Greatest first-order moment"],
  M_mag: [moment, "Magnified moment"],
  r_M: [ratio, "Ratio of the end moments"],
  lambda: [ratio, "Slenderness"],
  lambda_lim: [ratio, "Slenderness up to which it may be neglected"],
  Cm: [ratio, "Factor for the shape of the moment diagram"],
  Pc: [force, "Critical load"],
  beta_s: [ratio, "Magnifier of the storey"],
});
const { formula, rule, cite } = turkish(t);

const eccentricity = formula({
  says: "Minimum eccentricity",
  clause: "6.3.10",
  is: "e_min = 15 + 0.03 * h",
  gives: size,
});
const bracedLimit = formula({
  says: t.lambda_lim.says,
  clause: "(7.17)",
  is: "lambda_lim = min(34 - 12 * r_M, 40)",
  gives: ratio,
});
const shape = formula({ says: t.Cm.says, clause: "(7.25)", is: "Cm = max(0.6 + 0.4 * r_M, 0.4)", gives: ratio });
const magnifier = formula({
  says: "Magnifier of the column",
  clause: "(7.24)",
  is: "beta = max(Cm / (1 - 1.3 * N_d / Pc), 1)",
  gives: ratio,
});
const productLimit = formula({
  says: "Slenderness above which both magnifiers apply",
  clause: "(7.29)",
  is: "lambda_1 = 35 / sqrt(N_d / (f_ck * A_c))",
  gives: ratio,
});
const design = { says: shared.M_d.says, gives: moment };
const short = formula({ ...design, clause: "6.3.10", is: "M_d = max(M_2, N_d * e_min)" });
const braced = formula({ ...design, clause: "7.6.2", is: "M_d = beta * max(M_2, N_d * e_min)" });
const byGreater = formula({ ...design, clause: "7.6.2", is: "M_d = max(beta, beta_s) * max(M_2, N_d * e_min)" });
const byProduct = formula({ ...design, clause: "(7.29)", is: "M_d = beta * beta_s * max(M_2, N_d * e_min)" });
const atLeastAnalysed = formula({ ...design, clause: "7.6.1", is: "M_d = max(M_mag, M_2)" });
const mend = ["enlargeSection", "shortenColumn", "braceColumn"] as const;
const bucklingRule = rule({ name: "Buckling", clause: "(7.24)", is: "1.3 * N_d <= Pc", mend });
const methodRule = rule({ name: "Slenderness", clause: "7.6.2", is: "lambda <= 100", kind: "detailing", mend });

interface Case {
  readonly basis: Basis;
  readonly column: Column;
  readonly load: ColumnLoad;
  readonly axis: Axis;
  readonly slender: Slenderness;
}

/** Single curvature is positive. A load between the ends counts as the worst. */
function endRatio(sheet: Sheet, { load, axis }: Case): number {
  const { ends, loadedPeak } = load[axis];
  if (loadedPeak !== undefined) return sheet.given(t.r_M, 1, "a load acts between the ends");
  const { single } = orderEnds(ends);
  return sheet.given(t.r_M, single || 0, `${single < 0 ? "double" : "single"} curvature`);
}

function criticalLoad(sheet: Sheet, { basis: { settings }, column, load, axis, slender }: Case): number {
  const lasting = !slender.braced && settings.creep_ratio === undefined ? load[axis].storey?.lasting : undefined;
  const share = lasting
    ? lastingShare(sheet, lasting, load[axis].permanentShare)
    : stiffness.lastingShare(sheet, settings, load);
  return stiffness.criticalLoad(sheet, settings, column, { ...slender, axis, share });
}

/** Undefined where the column or its storey buckles. */
function magnify(
  sheet: Sheet,
  own: Case,
  r_M: number | undefined,
  moments: Record<"M_2" | "N_d" | "e_min", number>,
): number | undefined {
  const { basis, column, load, axis, slender } = own;
  const { N_d } = moments;
  const swaying = !slender.braced;
  sheet.check(methodRule, slender);
  const Cm = r_M === undefined ? sheet.given(t.Cm, 1, cite("7.6.2, in sway")) : sheet.apply(shape, { r_M });
  const Pc = criticalLoad(sheet, own);
  sheet.check(bucklingRule, { N_d, Pc });
  const beta = 1.3 * N_d < Pc ? sheet.apply(magnifier, { Cm, N_d, Pc }) : undefined;
  if (!swaying) return beta && sheet.apply(braced, { ...moments, beta });

  const { storey } = load[axis];
  if (storey?.critical_load === undefined)
    sheet.assume("Where the critical load of its storey is not known, a swaying column stands for the whole of it.");
  const beta_s =
    storey?.critical_load === undefined
      ? storeyMagnifier(sheet, { compression: N_d }, Pc)
      : storeyMagnifier(sheet.spelling({ share: `R_m_s_${axis}` }), storey, storey.critical_load);
  if (!beta || !beta_s) return undefined;
  const both = slender.lambda > sheet.apply(productLimit, { N_d, f_ck: basis.f_ck, A_c: propertiesOf(column.shape).A });
  sheet.note(
    both ? "{lambda} > {lambda_1}, so both magnifiers apply." : "{lambda} ≤ {lambda_1}, so the greater one applies.",
  );
  return sheet.apply(both ? byProduct : byGreater, { ...moments, beta, beta_s });
}

/** Undefined where the column or its storey buckles. */
export function designMoment(
  whole: Sheet,
  basis: Basis,
  column: Column,
  load: ColumnLoad,
  axis: Axis,
  slender: Slenderness | undefined,
): AxisMoment | undefined {
  const sheet = about(whole, axis);
  const [N_d, bending] = [load.N, load[axis]];
  if (N_d <= 0) {
    stateMoment(sheet, load, axis, shared.M_d, peakOf(bending));
    return firstOrder(bending);
  }
  if (slender) stateMoment(sheet, load, axis, t.M_1, orderEnds(bending.ends).M1);
  else sheet.note("There is no buckling about this axis, so the minimum eccentricity is a floor about it alone.");
  const M_2 = stateMoment(sheet, load, axis, t.M_2, peakOf(bending));
  const moments = { M_2, N_d, e_min: sheet.apply(eccentricity, { h: depthAbout(column.shape, axis) }) };
  if (!slender) return { floored: sheet.apply(short, moments), bare: M_2, alone: true };
  const own = { basis, column, load, axis, slender };
  const r_M = slender.braced ? endRatio(sheet, own) : undefined;
  const lambda_lim =
    r_M === undefined ? sheet.given(t.lambda_lim, 22, cite("(7.18)")) : sheet.apply(bracedLimit, { r_M });
  if (slender.lambda <= lambda_lim) {
    sheet.note("{lambda} ≤ {lambda_lim}, so the column is short.");
    sheet.report(magnifier, 1);
    const { storey } = bending;
    if (!slender.braced && storey?.critical_load) storeyMagnifier(sheet, storey, storey.critical_load);
    return { floored: sheet.apply(short, moments), bare: M_2 };
  }
  sheet.note("{lambda} > {lambda_lim}, so the moment is magnified.");
  const { firstOrderPeak } = bending;
  const analysed = firstOrderPeak !== undefined;
  if (analysed)
    sheet.note("An elastic analysis of the second order lacks cracking and creep, so the magnifiers still apply.");
  const M_first = analysed ? sheet.given(t.M_first, firstOrderPeak, "from a first-order analysis") : M_2;
  const page = analysed ? sheet.spelling({ M_2: `M_first_${axis}`, M_d: `M_mag_${axis}` }) : sheet;
  const M_mag = magnify(page, own, r_M, { ...moments, M_2: M_first });
  if (M_mag === undefined) return undefined;
  const unmagnified = short.evaluate({ ...moments, M_2: M_first });
  const bare = M_first < unmagnified ? (M_mag * M_first) / unmagnified : M_mag;
  return { floored: analysed ? sheet.apply(atLeastAnalysed, { M_mag, M_2 }) : M_mag, bare: Math.max(bare, M_2) };
}
