/** J_c of a critical section for two-way shear, worked where its faces are two, three or four sides of a rectangle. */
import { terms, type Term } from "../../calc/formula.js";
import { inertia, ratio, size } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { topic } from "./edition.js";
import type { Basis } from "./materials.js";

const t = terms({
  d: [size, "Effective depth"],
  b_1: [size, "Size of the section along the eccentricity"],
  b_2: [size, "Its size across it"],
  n_1: [ratio, "Number of faces along the eccentricity"],
});

const clauses = topic(t, ({ formula, by }) => ({
  twoAcross: formula({
    says: "Property of the section, with two faces across the eccentricity",
    clause: by("R11.11.7.2", "R8.4.4.2.3"),
    is: "J_c = n_1 * (d * b_1 ^ 3 + b_1 * d ^ 3) / 12 + d * b_2 * b_1 ^ 2 / 2",
    gives: inertia,
  }),
  oneAcross: formula({
    says: "Property of the section, with one face across the eccentricity",
    clause: "geometry",
    is: "J_c = n_1 * (d * b_1 ^ 3 + b_1 * d ^ 3) / 12 + n_1 * d * b_2 * b_1 ^ 3 / (4 * (n_1 * b_1 + b_2))",
    gives: inertia,
  }),
}));

export interface PolarMoment {
  readonly term: Term;
  /** Summed over the faces, whatever their shape. */
  readonly value: number;
  readonly source: string;
}

/** `along` is the length of the faces that lie along the eccentricity. */
export function statePolarMoment(
  sheet: Sheet,
  basis: Basis,
  { term, value, source }: PolarMoment,
  { d, b_1, b_2, along }: Readonly<Record<"d" | "b_1" | "b_2" | "along", number>>,
): number {
  if (sheet.detail !== "working") return sheet.given(term, value, source);
  const inputs = { d, b_1, b_2, n_1: Math.round(along / b_1) };
  const { twoAcross, oneAcross } = clauses(basis);
  const fitting = [twoAcross, oneAcross].find((one) => Math.abs(one.evaluate(inputs) / value - 1) < 1e-9);
  return fitting ? sheet.apply({ ...fitting, symbol: term.symbol }, inputs) : sheet.given(term, value, source);
}
