/** The ties that hold a building together after local damage. */
import { terms } from "../../calc/formula.js";
import { greatest } from "../../calc/numbers.js";
import { area, areaLoad, force, lineLoad, linkArea, ratio, span, stress } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { StabilityRules, TiedColumn, TiedFloor } from "../../rules/stability.js";
import { eurocode } from "./terms.js";

const t = terms({
  l_i: [span, "Longest span"],
  q_1: [lineLoad, "Force of a peripheral tie for each length of span"],
  Q_2: [force, "Least force of a peripheral tie"],
  F_int: [lineLoad, "Force of the internal ties"],
  f_fac: [lineLoad, "Force for each length of façade"],
  l_fac: [span, "Length of façade at the column"],
  F_col_max: [force, "Greatest force of a column's tie"],
  n_0: [ratio, "Number of storeys"],
  p_k: [areaLoad, "Permanent and imposed load of the floor"],
  l_s: [span, "Height of the storey"],
  N_Ed: [force, "Greatest design compression of the column"],
  a_s: [linkArea, "Lighter of the two bottom mats"],
  b_per: [span, "Width of slab that counts as the peripheral tie"],
  A_tie: [area, "Bars that tie the column into the floor"],
  f_yk: [stress, "Characteristic yield strength"],
});
const { formula, rule, cite } = eurocode(t);

const ofPeripheral = { says: "Force of the peripheral tie", gives: force };
const ofColumn = { says: "Force of the column's tie", gives: force };
const peripheral = formula({ ...ofPeripheral, clause: "(9.15)", is: "F_per = max(l_i * q_1, Q_2)" });
const columnTie = formula({ ...ofColumn, clause: "9.10.2.4(2)", is: "F_col = min(f_fac * l_fac, F_col_max)" });

const british = (clause: string) => ({ clause, document: "UK annex" });
const basic = formula({ ...ofPeripheral, ...british("9.10.2.2(2)"), is: "F_t = min(20 + 4 * n_0, 60) * 1000" });
const britishInternal = formula({
  says: t.F_int.says,
  ...british("9.10.2.3(3)"),
  is: "F_int = max(p_k / 0.0075 * l_i / 5000, 1) * F_t / 1000",
  gives: lineLoad,
});
const britishColumn = formula({
  ...ofColumn,
  ...british("9.10.2.4(2), unconfirmed"),
  is: "F_col = max(min(2, l_s / 2500) * F_t, 0.03 * N_Ed)",
});

const tie = { kind: "detailing", mend: ["addBottomBars"] } as const;
const peripheralRule = rule({ ...tie, name: "Peripheral tie", clause: "9.10.2.2", is: "F_per <= a_s * b_per * f_yk" });
const internalRule = rule({ ...tie, name: "Internal ties", clause: "9.10.2.3", is: "F_int <= a_s * f_yk" });
const columnRule = rule({ ...tie, name: "Tie to an edge column", clause: "9.10.2.4", is: "F_col <= A_tie * f_yk" });

/** The recommended values, in newtons and millimetres. */
const USUAL = { q_1: 10, Q_2: 70e3, F_int: 20, f_fac: 20, F_col_max: 150e3, b_per: 1200 };

function checkFloor(sheet: Sheet, { span: l_i, load, mat, fyk: f_yk }: TiedFloor, F_t: number | undefined): void {
  const a_s = sheet.given(t.a_s, mat, "from the slab's design");
  sheet.check(peripheralRule, { ...USUAL, F_per: F_t ?? sheet.apply(peripheral, { ...USUAL, l_i }), a_s, f_yk });
  const F_int = F_t
    ? sheet.apply(britishInternal, { p_k: load, l_i, F_t })
    : sheet.given(t.F_int, USUAL.F_int, cite("9.10.2.3(3)"));
  sheet.check(internalRule, { F_int, a_s, f_yk });
}

function checkColumn(sheet: Sheet, column: TiedColumn, F_t: number | undefined): void {
  const F_col = F_t
    ? sheet.apply(britishColumn, { l_s: column.height, F_t, N_Ed: column.compression() })
    : sheet.apply(columnTie, { ...USUAL, l_fac: column.facade });
  sheet.check(columnRule, { F_col, A_tie: sheet.given(t.A_tie, column.area, column.bars), f_yk: column.fyk });
}

export const tieRules =
  (annex: string): StabilityRules["checkTies"] =>
  (sheet, { storeys, floors, columns, planted = [] }) => {
    sheet.note(
      "The bars that the design gives the floors are their ties, at their characteristic strength. Mats are lapped, and so are continuous; they also tie the walls. The bars of columns and walls are lapped through every floor, and are the vertical ties. The worst floor and the worst column are worked.",
      cite("9.10.1"),
    );
    if (planted.length > 0)
      sheet.notChecked(
        "Accidental loss of a transfer beam or slab",
        `The vertical ties of ${planted.join(", ")} do not reach a foundation. Show another path for their load, should what carries them be lost (9.10.2.5(3), unconfirmed).`,
      );
    if (annex !== "UK" && annex !== "recommended")
      sheet.assume("The ties have the recommended values, which are unconfirmed for this annex.");
    const F_t = annex === "UK" ? sheet.apply(basic, { n_0: storeys }) : undefined;
    const work = <Tied extends { readonly name: string }>(
      all: readonly Tied[],
      check: (page: Sheet, own: Tied, F_t?: number) => void,
    ): void => {
      const worst: Tied | undefined = greatest(all, (own) =>
        quietly((silent) => (check(silent, own, F_t), silent.found.worst)),
      );
      if (worst) check(sheet.at(worst.name), worst, F_t);
    };
    work(floors, checkFloor);
    work(columns, checkColumn);
  };
