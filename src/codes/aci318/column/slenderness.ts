/** Effective length, from the equations behind the alignment charts, and slenderness. */
import { terms } from "../../../calc/formula.js";
import { inertia, ratio, size, span } from "../../../calc/quantities.js";
import { findRoot } from "../../../calc/roots.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import { propertiesOf, type Axis } from "../../../section/shape.js";
import { columnStiffness, grossInertia } from "../../common/column-stiffness.js";
import { endRatios } from "../../common/restraint.js";
import { lengthAbout, type Slenderness as Common } from "../../common/slenderness.js";
import { suffixed } from "../../common/spelling.js";
import type { SwayingColumn } from "../../../rules/storey.js";
import { topic, type Edition } from "../edition.js";

const t = terms({
  k: [ratio, "Effective length factor"],
  k_ns: [ratio, "The same with sway prevented"],
  l_u: [span, "Unsupported length"],
  I_g: [inertia, "Second moment of the gross section"],
});

export const slenderClauses = topic(t, ({ formula, cite, open, by }) => ({
  radius: formula({
    says: "Radius of gyration",
    clause: by("10.10.1.2", "6.2.5.2"),
    is: "r = sqrt(I_g / A_g)",
    gives: size,
  }),
  slenderness: formula({
    says: "Slenderness",
    clause: by("10.10.1", "6.2.5.1"),
    is: "lambda = k * l_u / r",
    gives: ratio,
  }),
  charts: cite(by("Fig. R10.10.1.1", "Fig. R6.2.5.1")),
  unity: cite(by("10.10.6.3", "6.6.4.4.3")),
  cracked: cite(by("10.10.4.1", "Table 6.6.3.1.1(a)")),
  stiffness: columnStiffness(
    open,
    by(
      { share: "10.10.6.2", gross: "(10-15)", reinforced: "(10-14)", critical: "(10-13)" },
      { share: "6.6.4.4.4", gross: "6.6.4.4.4(a)", reinforced: "6.6.4.4.4(b)", critical: "6.6.4.4.2" },
    ),
  ),
}));

export interface Slenderness extends Common {
  /** With sway prevented, for the check between the ends. */
  readonly k_ns: number;
}

export const CRACKED = { beam: 0.35, column: 0.7 };

const SYMBOLS = (
  "k k_ns l_u r I_g I_se psi_A psi_B psi_A_ns psi_B_ns lambda lambda_lim r_M EI Pc Cm M1 M2 M2_min M2_first " +
  "M_span delta_s delta_a delta_ns Mc r_2 second_order_ratio"
).split(" ");
const spellingFor = (axis: Axis): Record<string, string> => ({
  ...suffixed(SYMBOLS, axis),
  share: "beta_dns",
  N: "Pu",
  N_sus: "P_sus",
  gamma_G: "gamma_D",
});
const SPELLINGS = { y: spellingFor("y"), z: spellingFor("z") };

export const about = (sheet: Sheet, axis: Axis): Sheet => sheet.at(`about ${axis}`).spelling(SPELLINGS[axis]);

/** Stands for a pin, which the equations reach only in the limit. */
const PINNED = 1e7;

function chartFactor(ratios: readonly [number, number], braced: boolean): number {
  const [A, B] = ratios.map((psi) => Math.min(PINNED, Math.max(1 / PINNED, psi)));
  const edge = 1e-12;
  const x = braced
    ? findRoot(
        (u) => ((A * B) / 4) * u ** 2 + ((A + B) / 2) * (1 - u / Math.tan(u)) + (2 * Math.tan(u / 2)) / u - 1,
        Math.PI + edge,
        2 * Math.PI - edge,
      )
    : findRoot((u) => (A * B * u ** 2 - 36) / (6 * (A + B)) - u / Math.tan(u), edge, Math.PI - edge);
  return x === undefined ? 1 : Math.PI / x;
}

export function slendernessOf(
  sheet: Sheet,
  edition: Edition,
  column: SwayingColumn,
  axis: Axis,
): Slenderness | undefined {
  const buckling = column.buckling[axis];
  if (buckling === "none") return undefined;
  const c = slenderClauses(edition);
  const page = about(sheet, axis);
  const { braced = false, beta } = buckling;
  const ratiosIf = (held: boolean, own: Sheet): [number, number] | undefined =>
    endRatios(own, { ...buckling, braced: held }, { symbols: [`psi_A_${axis}`, `psi_B_${axis}`], stiffness: CRACKED });
  const ratios = beta === undefined ? ratiosIf(braced, page) : undefined;
  const leaning = !braced && (ratios?.every((psi) => psi === Infinity) ?? false);
  let k: number;
  if (beta !== undefined) k = page.given(t.k, beta, "as stated or assumed");
  else if (leaning) k = page.given(t.k, 1, "pinned at both ends, it leans on the rest of its storey");
  else if (ratios) k = page.given(t.k, chartFactor(ratios, braced), `${c.charts}: ${braced ? "nonsway" : "sway"}`);
  else if (braced) k = page.given(t.k, 1, c.unity);
  else throw new Error("An unbraced column needs `beta` or `restraint`.");

  let k_ns = k;
  if (!braced) {
    const held = quietly((silent) => ratiosIf(true, silent));
    k_ns = page.given(t.k_ns, held ? chartFactor(held, true) : 1, held ? `${c.charts}: nonsway` : c.unity);
  }
  const measured = column.clearLength < column.length ? "clear length" : "between the nodes";
  const l_u = page.given(t.l_u, lengthAbout(column, buckling), measured);
  const I_g = page.given(t.I_g, grossInertia(column.shape, axis), "geometry");
  const r = page.apply(c.radius, { I_g, A_g: propertiesOf(column.shape).A });
  return { braced, leaning, k, k_ns, l_u, lambda: page.apply(c.slenderness, { k, l_u, r }) };
}
