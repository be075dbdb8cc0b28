/** The stability index of a storey, and the magnifier of its moments. */
import { terms } from "../../../calc/formula.js";
import { force, ratio, size, span } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import type { ColumnLoad, Storey } from "../../../model/column.js";
import type { Column } from "../../../rules/column.js";
import { bracedAxes, showCompression, showDrift, weakestStorey } from "../../common/storey-sums.js";
import type { Drifting, StoreyRules } from "../../../rules/storey.js";
import { turkish } from "../terms.js";
import { slendernessOf, stiffness } from "./slenderness.js";

const t = terms({
  Sum_N: [force, "Design compression of the storey"],
  Sum_V: [force, "Shear of the storey"],
  drift: [size, "First-order drift of the storey"],
  l_c: [span, "Height of the storey"],
  Sum_N_k: [force, "Critical load of the storey"],
  Sum_N_k_0: [force, "Critical load of the storey, without creep"],
  share: [ratio, "Lasting share of the load"],
  stability_index: [ratio, "Stability index"],
});
const { formula, rule, cite } = turkish(t);
const SPELLING = { Sum_N: "Sum_N_d", Sum_V: "V_f", drift: "Delta", l_c: "l_i" };

const index = formula({
  says: t.stability_index.says,
  clause: "(7.13)",
  is: "Psi = 1.5 * drift * Sum_N / (Sum_V * l_c)",
  gives: ratio,
});
const crept = formula({
  says: t.Sum_N_k.says,
  clause: "(7.21)",
  is: "Sum_N_k = Sum_N_k_0 / (1 + share)",
  gives: force,
});
const magnifier = formula({
  says: "Magnifier of the storey",
  clause: "(7.27)",
  is: "beta_s = 1 / (1 - 1.3 * Sum_N / Sum_N_k)",
  gives: ratio,
});
const bracedRule = rule({
  name: "Storey is braced",
  clause: "7.6.2.1",
  is: "Psi <= 0.05",
  kind: "detailing",
  mend: [{ does: "design the column as not braced" }, { does: "stiffen the storey, with its bracing in the model" }],
});
const storeyRule = rule({
  name: "Stability of the storey",
  clause: "(7.28)",
  is: "Sum_N <= 0.45 * Sum_N_k",
  kind: "detailing",
  mend: [{ does: "enlarge the storey's columns" }, { does: "brace it" }],
});

function stabilityIndex(whole: Sheet, storey: Drifting): number {
  const sheet = whole.spelling(SPELLING);
  return sheet.apply(index, showDrift(sheet, storey));
}

/** Puts the greatest index of these loads in the results. */
export function reportIndex(sheet: Sheet, loads: readonly ColumnLoad[]): void {
  const weakest = sheet.detail === "verdict" ? undefined : weakestStorey(loads);
  if (weakest)
    sheet.report(
      t.stability_index,
      quietly((silent) => stabilityIndex(silent, weakest.storey)),
    );
}

/** A column that is not called braced shows its index too, so that the reader sees whether it could be. */
export function checkBraced(sheet: Sheet, column: Column, loads: readonly ColumnLoad[]): void {
  const braced = weakestStorey(loads, bracedAxes(column));
  const weakest = braced ?? (sheet.detail === "working" ? weakestStorey(loads) : undefined);
  if (!weakest) return;
  const page = sheet.under(weakest.load).at(`about ${weakest.axis}`);
  page.heading("The storey", 2);
  const Psi = stabilityIndex(page, weakest.storey);
  if (braced) page.check(bracedRule, { Psi });
  else page.note("Up to 0.05 a storey may be taken as braced. This column is not.", bracedRule.clause);
  page.heading("The column", 2);
}

/** Of a storey in a frame: the permanent share of its shear; or, where it has none, of its compression. The storey has every span loaded, so a column's `own` share counts where it is greater. */
export function lastingShare(sheet: Sheet, { shear, compression }: NonNullable<Storey["lasting"]>, own = 0): number {
  if (shear === undefined && own > compression + 1e-6)
    return sheet.given(t.share, own, cite("(7.22), of this column, in a storey with no shear"));
  return shear === undefined
    ? sheet.given(t.share, compression, cite("(7.22), of the storey, which has no shear"))
    : sheet.given(t.share, shear, cite("(7.23), from the model"));
}

/** Checks the storey. Undefined where it buckles. */
export function storeyMagnifier(whole: Sheet, storey: Storey, critical: number): number | undefined {
  const sheet = whole.spelling(SPELLING);
  const { lasting } = storey;
  const Sum_N = showCompression(sheet, storey);
  const Sum_N_k = lasting
    ? sheet.apply(crept, {
        Sum_N_k_0: sheet.given(t.Sum_N_k_0, critical, "sum over the storey's columns, with their gross sections"),
        share: lastingShare(sheet, lasting),
      })
    : sheet.given(t.Sum_N_k, critical, "as given");
  sheet.check(storeyRule, { Sum_N, Sum_N_k });
  return 1.3 * Sum_N < Sum_N_k ? sheet.apply(magnifier, { Sum_N, Sum_N_k }) : undefined;
}

export const storeyRules: StoreyRules = {
  // The factor of 1.5 in the stability index stands for cracking.
  stiffness: { beam: 1, column: 1 },
  describesStiffness: `A storey's drift is found with gross sections, and the restraint of its columns with half of the beams' gross stiffness (${cite("7.6.2.1, 7.6.2.2")}). Beams take the storey's magnifier on their sway moments, and the name of the load says by how much.`,
  magnifier: (storey) => quietly((sheet) => storeyMagnifier(sheet, storey, storey.critical_load ?? 0)) ?? 1,
  criticalLoad: (settings, column, axis) =>
    quietly((sheet) => {
      const slender = slendernessOf(sheet, column, axis);
      if (!slender || slender.braced || slender.leaning) return 0;
      return stiffness.criticalLoad(sheet, settings, { shape: column.shape }, { ...slender, axis, share: 0 });
    }),
};
