/** A design force as a checker rebuilds it: a table of forces by load case, and their sum with the factors. */
import { parse } from "./expression.js";
import { lowerFirst, plainNumber } from "./format.js";
import type { Formula, Term } from "./formula.js";
import type { Table } from "./lines.js";
import { remembered } from "./memo.js";
import { sum } from "./numbers.js";
import type { Picture } from "./pictures.js";
import type { Quantity } from "./quantities.js";
import type { Sheet } from "./sheet.js";

/** A column of the table. A case's name is added to the symbol: `M` gives `M_G`. */
export interface Tabulated {
  readonly symbol: string;
  readonly quantity: Quantity;
  /** Where it acts, such as "at the face". */
  readonly where?: string;
}

export interface CaseForces<Key extends string> {
  readonly name: string;
  /** In the table, where that says more than the name. */
  readonly label?: string;
  readonly factor: number;
  /** Whether these are the forces of the case's sway imperfection. */
  readonly imperfection?: boolean;
  /** Without the factor. */
  readonly forces: Readonly<Record<Key, number>>;
}

/** How a load case is named in the table. `leaning` is the case whose sway imperfection it is, if it is one. */
export const caseHeading = (
  name: string,
  leaning: string | undefined,
  label?: string,
): Omit<CaseForces<never>, "factor" | "forces"> =>
  leaning === undefined
    ? { name, ...(label !== undefined && { label }) }
    : { name: leaning, label: `${leaning}, imperfection`, imperfection: true };

export interface Breakdown<Key extends string> {
  /** The combination, by its factors. */
  readonly title: string;
  readonly clause: string;
  readonly cases: readonly CaseForces<Key>[];
  /** Where the forces are more than the sum of their cases: the whole of them, and how the rest was found. */
  readonly secondOrder?: { readonly forces: Readonly<Record<Key, number>>; readonly source: string } | undefined;
  readonly pictures?: readonly { readonly caption: string; readonly picture: () => Picture }[];
}

/** A term that is less than this share of the sum is not printed. */
const UNSEEN = 1e-4;
/** In newtons, or in newton metres: what rounding leaves of nothing. */
const NOTHING = 1e-3;

const denoised = (value: number, { dimension }: Quantity): number =>
  Math.abs(value) < NOTHING * 1e3 ** (dimension[0] * dimension[1]) ? 0 : value;

interface Summand {
  readonly term: Term;
  readonly factor: number | undefined;
  readonly value: number;
}

const shareOf = ({ factor = 1, value }: Summand): number => factor * value;

const parsed = remembered(parse);

/** Prints a sum of which `value` is the exact result. */
function printSum(sheet: Sheet, term: Term, clause: string, summands: Summand[], value: number, asSize: boolean): void {
  const text = summands
    .map(({ term: { symbol }, factor }) =>
      factor === undefined ? `+${symbol}` : `${factor < 0 ? "-" : "+"}${plainNumber(Math.abs(factor), 6)}*${symbol}`,
    )
    .join("")
    .replace(/^\+/, "");
  const formula: Formula = {
    ...term,
    clause,
    expression: parsed(asSize ? `abs(${text})` : text),
    inputs: Object.fromEntries(summands.map((one) => [one.term.symbol, one.term])),
    onlyIn: undefined,
    evaluate: (inputs) => {
      const total = sum(summands, (one) => (one.factor ?? 1) * inputs[one.term.symbol]);
      return Math.abs(Math.abs(total) - Math.abs(value)) <= 10 * UNSEEN * Math.abs(value) ? value : total;
    },
  };
  sheet.apply(formula, Object.fromEntries(summands.map((one) => [one.term.symbol, one.value])));
}

/** A user's name as a subscript; or the case's place in the table, where the name would not make a symbol. */
function subscriptsOf(cases: readonly { readonly name: string }[]): string[] {
  const names = [...new Set(cases.map(({ name }) => name))];
  // Of a wind's two senses only one acts, so its sign is not needed; nor are the places that a case loads.
  const stems = names.map((name) => name.replace(/[+-]?(:.*| on .*)?$/, ""));
  const usable =
    new Set(stems).size === names.length &&
    stems.every((stem) => /^[A-Za-z][A-Za-z0-9]{0,7}$/.test(stem) && !/^(i|II|Ed|u|d)$/.test(stem));
  return cases.map(({ name }) => (usable ? stems[names.indexOf(name)] : `case${names.indexOf(name) + 1}`));
}

/** Nothing is worked out until a sheet that keeps its working asks, so one may be made for every load. */
export class Derivation<Key extends string> {
  private readonly columns: Readonly<Record<Key, Tabulated>>;
  private readonly find: () => Breakdown<Key>;
  private found: Breakdown<Key> | undefined;

  constructor(columns: Readonly<Record<Key, Tabulated>>, find: () => Breakdown<Key>) {
    this.columns = columns;
    this.find = find;
  }

  get title(): string {
    return this.breakdown.title;
  }

  /** With one more row, for what design adds to the analysis. */
  plus(row: CaseForces<Key>): Derivation<Key> {
    return new Derivation(this.columns, () => ({ ...this.breakdown, cases: [...this.breakdown.cases, row] }));
  }

  /** The table by load case, without the forces that are nil; and a picture of each pattern. */
  tabulate(sheet: Sheet, { caption = "Forces by load case", pictures = true } = {}): void {
    if (sheet.detail !== "working") return;
    sheet.table(() => this.table(caption));
    for (const one of (pictures && this.breakdown.pictures) || []) sheet.picture(one.caption, one.picture);
  }

  /**
   * In place of `sheet.given(term, value, …)`, where `value` is the force `key` or its magnitude. The imperfection and
   * the second-order addition each get a line, and then the sum. A value that is neither is printed as given.
   */
  derive(sheet: Sheet, key: Key, term: Term, value: number): number {
    if (sheet.detail !== "working") return sheet.given(term, value, "");
    const { symbol, quantity } = this.columns[key];
    const { title, clause, cases, secondOrder } = this.breakdown;
    const subscripts = subscriptsOf(cases);
    const seen = (one: Summand): boolean => Math.abs(shareOf(one)) > UNSEEN * Math.abs(value);
    const summandsOf = (leaning: boolean): Summand[] =>
      cases.flatMap(({ name, factor, forces, imperfection = false }, index) => {
        const says = leaning ? `From the imperfection under ${name}` : `From load case ${name}`;
        const own = `${symbol}_${subscripts[index]}${leaning ? "_i" : ""}`;
        const term = { symbol: own, quantity, says, tabulated: true };
        return imperfection === leaning ? { term, factor, value: denoised(forces[key], quantity) } : [];
      });
    const [loads, leans] = [summandsOf(false), summandsOf(true)];
    const firstOrder = sum([...loads, ...leans], shareOf);
    const total = secondOrder?.forces[key] ?? firstOrder;
    if (value === 0 || Math.abs(Math.abs(total) - Math.abs(value)) > 10 * UNSEEN * Math.abs(value))
      return sheet.given(term, value, `Analysis, ${title}`);

    const addition = (suffix: string, says: string, value: number): Summand => ({
      term: { symbol: `${symbol}_${suffix}`, quantity, says },
      factor: undefined,
      value,
    });
    const lean = addition("i", "From the sway imperfection", sum(leans, shareOf));
    const second = addition("II", "Second-order addition", total - firstOrder);
    const acting = leans.filter((one) => one.value !== 0);
    if (secondOrder && ![...loads, lean].some(seen))
      return sheet.given(term, value, `all from ${lowerFirst(secondOrder.source)}`);
    if (seen(lean)) printSum(sheet, lean.term, clause, acting, lean.value, false);
    if (secondOrder && seen(second)) sheet.given(second.term, second.value, secondOrder.source);
    printSum(sheet, term, clause, [...loads, lean, second].filter(seen), value, total * value < 0);
    return value;
  }

  private get breakdown(): Breakdown<Key> {
    return (this.found ??= this.find());
  }

  private table(caption: string): Table {
    const { cases } = this.breakdown;
    const subscripts = subscriptsOf(cases);
    const valueOf = ({ forces }: CaseForces<Key>, key: Key): number =>
      denoised(forces[key], this.columns[key].quantity);
    const keys = (Object.keys(this.columns) as Key[]).filter((key) => cases.some((one) => valueOf(one, key) !== 0));
    const total = (key: Key, imperfection: boolean): number =>
      Math.abs(sum(cases, (one) => (Boolean(one.imperfection) === imperfection ? one.factor * valueOf(one, key) : 0)));
    // The imperfection has no rows where no sum is likely to show it.
    const leans = keys.some((key) => total(key, true) > 0.5 * UNSEEN * total(key, false));
    return {
      caption,
      columns: [
        { head: "Load case" },
        { head: "Factor" },
        ...keys.map((key) => {
          const { symbol, quantity, where } = this.columns[key];
          return { head: `{${symbol}}${where ? ` ${where}` : ""}`, quantity };
        }),
      ],
      rows: cases.flatMap((one, index) =>
        one.imperfection && !leans
          ? []
          : [
              [
                (one.name.replace(/[+-]$/, "") === subscripts[index]
                  ? ""
                  : `${subscripts[index].replace("case", "Case ")}: `) + (one.label ?? one.name),
                plainNumber(one.factor, 6).replace("-", "−"),
                ...keys.map((key) => valueOf(one, key)),
              ],
            ],
      ),
    };
  }
}
