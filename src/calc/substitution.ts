/** A formula with its numbers put in, rounded as printed and with any unit factor written out. */
import { evaluate, replaceSymbols, toPlainText, type Expression, type Inputs } from "./expression.js";
import { plainNumber, rounded, withExponent } from "./format.js";
import type { Arithmetic } from "./formula.js";
import { comesOutIn } from "./homogeneity.js";
import { cached, keep, rememberedFor } from "./memo.js";
import { coherentSize, force, moment, strain, type Quantity, type UnitSystem } from "./quantities.js";

/** How closely the printed numbers give the printed result. */
const AGREEMENT = 1e-3;

const number = (text: string): Expression => ({ kind: "number", text });

/** Forces and moments keep the digits that they have in kN and kNm, so that a reader knows them again. */
function coherentText(value: number, quantity: Quantity, system: UnitSystem, digits: number): string {
  const exponent = quantity === force ? 3 : quantity === moment && system === "SI" ? 6 : 0;
  if (exponent === 0 || Math.abs(value) < 10 ** (exponent - 3)) return plainText(value, quantity, digits);
  return withExponent(value, exponent, digits);
}

function plainText(value: number, quantity: Quantity, digits: number): string {
  return quantity === strain && Math.abs(value) >= 1e-6 ? String(rounded(value, digits)) : plainNumber(value, digits);
}

function withFactor(expression: Expression, factor: number): Expression {
  if (Math.abs(factor - 1) < 1e-9) return expression;
  const power = Math.round(Math.log10(factor));
  if (Math.abs(factor / 10 ** power - 1) < 1e-9)
    return { kind: "binary", operator: "*", left: expression, right: number(`1e${power}`) };
  const [operator, constant] = factor > 1 ? (["*", factor] as const) : (["/", 1 / factor] as const);
  return { kind: "binary", operator, left: expression, right: number(plainNumber(constant, 6)) };
}

/** Whether a formula holds with each of its terms in the unit that is printed. */
const holdsAsPrinted = ({ expression, inputs, quantity, onlyIn }: Arithmetic, system: UnitSystem): boolean =>
  !onlyIn && comesOutIn(expression, (name) => inputs[name].quantity[system].size, quantity[system].size);

interface Substitution {
  /** In the order of the formula's inputs. */
  readonly values: readonly number[];
  readonly numbers: Expression;
  text: string | undefined;
}

const recordOf = rememberedFor((arithmetic: Arithmetic) => ({
  names: Object.keys(arithmetic.inputs),
  inSystem: cached((system: UnitSystem) => ({
    asPrinted: holdsAsPrinted(arithmetic, system),
    made: new Map<number, Substitution>(),
  })),
}));

/** Like members share many of these. Each is filed under a weighted sum of its values, which is quicker than their text. */
function substitution(arithmetic: Arithmetic, inputs: Inputs, system: UnitSystem): Substitution {
  const { names, inSystem } = recordOf(arithmetic);
  const { asPrinted, made } = inSystem(system);
  const values = names.map((name) => inputs[name]);
  const key = values.reduce((total, value) => Math.SQRT2 * total + value, 0);
  const known = made.get(key);
  if (known?.values.every((value, at) => value === values[at])) return known;
  return keep(made, key, { values, numbers: withNumbers(arithmetic, inputs, system, asPrinted), text: undefined });
}

/** A tree of numbers alone, which evaluates to the result in its printed unit. */
export const substitute = (arithmetic: Arithmetic, inputs: Inputs, system: UnitSystem): Expression =>
  substitution(arithmetic, inputs, system).numbers;

/** The same as plain arithmetic. */
export function substitutedText(arithmetic: Arithmetic, inputs: Inputs, system: UnitSystem): string {
  const found = substitution(arithmetic, inputs, system);
  return (found.text ??= toPlainText(found.numbers));
}

function withNumbers(arithmetic: Arithmetic, values: Inputs, system: UnitSystem, asPrinted: boolean): Expression {
  const { expression, inputs, quantity, onlyIn, printed } = arithmetic;
  const resultSize = quantity[system].size;
  const working = onlyIn ?? system;
  const expected = arithmetic.evaluate(values) / resultSize;

  const withDigits = (digits: number): Expression => {
    const numbers = replaceSymbols(expression, (name) => {
      const of = inputs[name].quantity;
      if (asPrinted || printed) return number(plainText(values[name] / of[working].size, of, digits));
      return number(coherentText(values[name] / coherentSize(of, working), of, working, digits));
    });
    return asPrinted
      ? numbers
      : withFactor(numbers, (printed ? quantity[working].size : coherentSize(quantity, working)) / resultSize);
  };

  // A difference of near-equal numbers needs more digits than the usual four.
  for (let digits = 4; ; digits++) {
    const numbers = withDigits(digits);
    if (digits === 17 || Math.abs(evaluate(numbers) - expected) <= AGREEMENT * Math.abs(expected) + 1e-10)
      return numbers;
  }
}
