/** Terms, formulas and rules. One text gives a formula's value, its symbols and its substitution. */
import { compile, parse, symbolsOf, type Expression, type FunctionName, type Inputs } from "./expression.js";
import { comesOutIn } from "./homogeneity.js";
import { once } from "./memo.js";
import { coherentSize, type Quantity, type UnitSystem } from "./quantities.js";
import type { Mend } from "./remedies.js";

/** A symbol, with what it means. */
export interface Term {
  readonly symbol: string;
  readonly quantity: Quantity;
  readonly says: string;
  /** A table gives its value, so a formula that reads it need not explain it. */
  readonly tabulated?: boolean;
}

export type Terms = Readonly<Record<string, Term>>;

export function terms<Name extends string>(entries: Record<Name, readonly [Quantity, string]>): Record<Name, Term> {
  const pairs = Object.entries<readonly [Quantity, string]>(entries);
  return Object.fromEntries(pairs.map(([symbol, [quantity, says]]) => [symbol, { symbol, quantity, says }])) as Record<
    Name,
    Term
  >;
}

/** An expression whose symbols are all known. */
export interface Arithmetic {
  readonly expression: Expression;
  readonly inputs: Terms;
  readonly quantity: Quantity;
  /** Set where the expression is empirical, and so holds only in N and mm, or only in lb and in. */
  readonly onlyIn: UnitSystem | undefined;
  /** Whether it holds in that system's printed units instead, such as ft and psf. */
  readonly printed?: boolean;
  evaluate(inputs: Inputs): number;
}

export interface Formula<Name extends string = string> extends Arithmetic, Term {
  readonly clause: string;
  evaluate(inputs: Readonly<Record<Name, number>>): number;
}

/** Strength and service checks make up a design's utilisation; a detailing rule can only fail it. */
export type CheckKind = "strength" | "service" | "detailing";

export interface Rule<Name extends string = string> {
  /** As released in the results, where scripts read it. */
  readonly name: string;
  /** The words that are printed. */
  readonly title: string;
  readonly clause: string;
  readonly kind: CheckKind;
  /** What would make it pass. */
  readonly mend: Mend;
  readonly relation: "<=" | ">=";
  readonly left: Arithmetic;
  readonly right: Arithmetic;
  /** Only carries the names of the inputs to the type checker. */
  readonly needs?: Name[];
}

type Separator = " " | "(" | ")" | "," | "+" | "-" | "*" | "/" | "^" | "<" | ">" | "=";
type Words<Text, Word extends string = "", Found = never> = Text extends `${infer Head}${infer Rest}`
  ? Head extends Separator
    ? Words<Rest, "", Found | Word>
    : Words<Rest, `${Word}${Head}`, Found>
  : Found | Word;
type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** The symbols in a formula's text, so that a missing or misspelt input does not compile. */
type SymbolsIn<Text> = Exclude<Words<Text>, "" | "pi" | FunctionName | `${Digit}${string}`> & string;
type InputsOf<Text> = Text extends `${string} = ${infer Right}` ? SymbolsIn<Right> : never;

interface Cited {
  /** Within the vocabulary's document; or, with no number to cite, `statics` or `geometry`. */
  readonly clause: string;
  /** Another document than the vocabulary's. */
  readonly document?: string;
  /** The units of an empirical expression, where they are not the vocabulary's. */
  readonly units?: UnitSystem;
}

export interface Vocabulary {
  formula<const Text extends string>(
    spec: Cited & { says: string; is: Text; gives: Quantity; printed?: boolean },
  ): Formula<InputsOf<Text>>;
  /** `is` reads `demand <= capacity` or `provided >= required`. Strength is the default kind, and the name the default title. */
  rule<const Text extends string>(
    spec: Cited & { name: string; title?: string; is: Text; mend: Mend; kind?: CheckKind },
  ): Rule<SymbolsIn<Text>>;
  /** The clause with its document, for notes and looked-up values. */
  cite(clause: string): string;
}

/** Unrelated scales for force and length: only a homogeneous expression survives them. */
const trialUnit = ({ dimension }: Quantity): number => 3 ** dimension[0] * 7 ** dimension[1];

type Parsed = Pick<Arithmetic, "expression" | "inputs" | "onlyIn">;

const onFirstUse = (key: keyof Parsed): PropertyDescriptor => ({
  enumerable: true,
  get(this: { parsed(): Parsed }) {
    return this.parsed()[key];
  },
});

/** Each formula has these as its own, so that a copy of it under another clause has them too. */
const PARSED = { expression: onFirstUse("expression"), inputs: onFirstUse("inputs"), onlyIn: onFirstUse("onlyIn") };

/** Parsed and compiled on first use: most runs need one code's formulas, and few of those. */
function arithmetic<Own extends Pick<Arithmetic, "quantity" | "printed">>(
  own: Own,
  text: string,
  termNamed: (symbol: string) => Term,
  native: UnitSystem,
): Own & Arithmetic {
  const { quantity, printed } = own;
  const parsed = once((): Parsed => {
    const expression = parse(text);
    const inputs = Object.fromEntries(symbolsOf(expression).map((name) => [name, termNamed(name)]));
    const homogeneous =
      !printed && comesOutIn(expression, (name) => trialUnit(inputs[name].quantity), trialUnit(quantity));
    return { expression, inputs, onlyIn: homogeneous ? undefined : native };
  });
  const compiled = once(() => {
    const { expression, inputs, onlyIn: system = "SI" } = parsed();
    const sizeOf = (of: Quantity): number => (printed ? of[system].size : coherentSize(of, system));
    return compile(expression, (name) => sizeOf(inputs[name].quantity), sizeOf(quantity));
  });
  function evaluate(this: Arithmetic, values: Inputs): number {
    return (this.evaluate = compiled())(values);
  }
  return Object.defineProperties(Object.assign(own, { parsed, evaluate }), PARSED) as unknown as Own & Arithmetic;
}

/**
 * Opens a set of formulas from one document. Their inputs are the given terms and the results of the formulas
 * before them. An expression that is not dimensionally homogeneous is worked in `units`: in N and mm or lb and in, or,
 * if it is `printed`, with each term in the unit that is printed.
 */
export function vocabulary(document: string, given: Terms, units: UnitSystem = "SI"): Vocabulary {
  const results: Term[] = [];
  const cite = (clause: string, within = document): string =>
    clause === "statics" || clause === "geometry" || within === "" ? clause : `${within}, ${clause}`;

  /** The terms as they stand now, though a later formula may give one of their symbols another meaning. */
  function termsFor(text: string): (symbol: string) => Term {
    const count = results.length;
    return (name) => {
      const result = results.findLast(({ symbol }, index) => index < count && symbol === name);
      if (!result && !Object.hasOwn(given, name)) throw new Error(`${name} is not declared, in: ${text}`);
      return result ?? given[name];
    };
  }

  return {
    cite: (clause) => cite(clause),

    formula(spec) {
      const [symbol, right] = spec.is.split(" = ");
      const { gives: quantity, says, printed = false } = spec;
      const termNamed = termsFor(spec.is);
      results.push({ symbol, quantity, says });
      const own = { symbol, quantity, says, printed, clause: cite(spec.clause, spec.document) };
      return arithmetic(own, right, termNamed, spec.units ?? units);
    },

    rule(spec) {
      const parts = /^(.+) (<=|>=) (.+)$/.exec(spec.is);
      if (!parts) throw new Error(`Not a rule: ${spec.is}`);
      const sides = [parts[1], parts[3]];
      const lone = sides.find((side) => /^(?!pi$)[a-z]\w*$/i.test(side));
      if (!lone) throw new Error(`One side must be a single symbol, in: ${spec.is}`);
      const termNamed = termsFor(spec.is);
      const { quantity } = termNamed(lone);
      const [left, right] = sides.map((side) =>
        arithmetic({ quantity, printed: false }, side, termNamed, spec.units ?? units),
      );
      const { name, title = name, mend, kind = "strength" } = spec;
      return {
        name,
        title,
        mend,
        kind,
        clause: cite(spec.clause, spec.document),
        relation: parts[2] as Rule["relation"],
        left,
        right,
      };
    },
  };
}
