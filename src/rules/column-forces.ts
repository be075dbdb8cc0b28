/** Prints a column's forces: as sums of load cases where they have them, and otherwise as given. */
import type { Term } from "../calc/formula.js";
import type { Sheet } from "../calc/sheet.js";
import { COLUMN_FORCES, type ColumnLoad } from "../model/column.js";
import type { Axis } from "../section/shape.js";

const sourceOf = ({ source = "given" }: ColumnLoad): string => source;

const derivationsOn = ({ detail }: Sheet, load: ColumnLoad) =>
  detail === "working" ? load.derivations?.() : undefined;

export const stateAxialForce = (sheet: Sheet, load: ColumnLoad, term: Term): number =>
  derivationsOn(sheet, load)?.bending.derive(sheet, "N", term, load.N) ?? sheet.given(term, load.N, sourceOf(load));

const WITH_SHEAR: Term = { ...COLUMN_FORCES.N, says: "Axial force with this shear, positive in compression" };

/** The table by load case that a check of shear reads, and the sum of the axial force that its resistance counts on. */
export function tabulateShears(sheet: Sheet, load: ColumnLoad): void {
  const derivation = derivationsOn(sheet, load)?.shear;
  if (!derivation) return;
  derivation.tabulate(sheet, { pictures: false });
  if (load.N === 0) return;
  // Its lines are printed, but the results have this force already.
  const page = sheet.fresh();
  derivation.derive(page, "N", WITH_SHEAR, load.N);
  sheet.found.lines.push(...page.found.lines);
}

/** A shear or the torsion, as a magnitude. */
export const stateAcross = (sheet: Sheet, load: ColumnLoad, key: "Vy" | "Vz" | "T", term: Term): number =>
  derivationsOn(sheet, load)?.shear.derive(sheet, key, term, Math.abs(load[key])) ??
  sheet.given(term, Math.abs(load[key]), sourceOf(load));

/** `value` is the moment at one end or the greatest between them, with whatever sign the code gives it. */
export function stateMoment(sheet: Sheet, load: ColumnLoad, axis: Axis, term: Term, value: number): number {
  const derivation = value === 0 ? undefined : derivationsOn(sheet, load)?.bending;
  if (!derivation) return sheet.given(term, value, value === 0 ? "none acts" : sourceOf(load));
  const size = Math.abs(value);
  const end = load[axis].ends.findIndex((M) => Math.abs(Math.abs(M) - size) <= 1e-9 * size);
  const key = `M${axis}${end < 0 ? "" : end === 0 ? "_a" : "_b"}` as const;
  if (value > 0) return derivation.derive(sheet, key, term, value);
  derivation.derive(sheet, key, { ...term, symbol: key, says: `Moment at the ${end === 0 ? "start" : "end"}` }, size);
  return sheet.given(term, value, "with the code's sign");
}
