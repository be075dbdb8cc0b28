/** The two sides of a check, as cells of a table. */
import { formatResult } from "../calc/format.js";
import type { Arithmetic, Term } from "../calc/formula.js";
import type { Check, FormulaLine, Line } from "../calc/lines.js";
import type { UnitSystem } from "../calc/quantities.js";
import { substitute } from "../calc/substitution.js";
import { figureOf } from "./abridge/passages.js";
import { numberCell, type Cell } from "./blocks.js";
import { symbolHtml } from "./symbols.js";
import { typesetInLine } from "./typeset.js";

type Comparison = Exclude<Check["working"], string>;

function symbolOf({ expression }: Arithmetic, { spelling }: Comparison): string | undefined {
  const lone = expression.kind === "call" && expression.name === "abs" ? expression.operands[0] : expression;
  return lone.kind === "symbol" ? (spelling[lone.name] ?? lone.name) : undefined;
}

const math = (html: string): string => `<span class="m">${html}</span>`;

function amountOf(side: Arithmetic, { inputs }: Comparison, units: UnitSystem): string {
  const unit = side.quantity[units].name;
  return formatResult(side.evaluate(inputs), side.quantity, units) + (unit && `\u00a0${unit}`);
}

function sideCell(side: Arithmetic, working: Comparison, units: UnitSystem): Cell {
  const symbol = symbolOf(side, working);
  return numberCell((symbol ? `${math(symbolHtml(symbol))} = ` : "") + amountOf(side, working, units));
}

/** Of a rule that reads `provided >= required`, the demand is what is required. A failure with a reason has neither. */
export function sidesOf({ working }: Check, units: UnitSystem): { demand?: Cell; capacity?: Cell } {
  if (typeof working === "string") return {};
  const [left, right] = [working.rule.left, working.rule.right].map((side) => sideCell(side, working, units));
  return working.rule.relation === "<=" ? { demand: left, capacity: right } : { demand: right, capacity: left };
}

/** A value that a rule's arithmetic reads. */
export interface Operand {
  readonly term: Term;
  readonly value: number;
}

/** The last formula before `end` that gave a symbol this value. */
function originOf(symbol: string, value: number, lines: readonly Line[], end: number): FormulaLine | undefined {
  for (let at = end - 1; at >= 0; at--) {
    const line = lines[at];
    if (line.kind === "formula" && line.value === value && figureOf(line).symbol === symbol) return line;
  }
  return undefined;
}

/** A detailing rule's limit and what is there, each with the arithmetic that gave it among `lines`, and what that reads. */
export function requirementOf(
  check: Check,
  lines: readonly Line[],
  units: UnitSystem,
): { required?: Cell; provided?: Cell; operands: Operand[] } {
  const { working } = check;
  const operands: Operand[] = [];
  if (typeof working === "string") return { operands };
  const { left, right, relation } = working.rule;
  // `s <= s_max` has its limit on the right, and `l_bd <= l_prov` on the left.
  const ceiling = relation === "<=" && /max|lim|stock|allow|^s_|^$/.test(symbolOf(right, working) ?? "");
  const [limit, actual] = ceiling || relation === ">=" ? [right, left] : [left, right];
  const end = lines.indexOf(check) + 1 || lines.length;
  const worked = (side: Arithmetic): string => {
    const [symbol, value] = [symbolOf(side, working), side.evaluate(working.inputs)];
    const origin = symbol === undefined ? undefined : originOf(symbol, value, lines, end);
    const numbers = origin
      ? substitute(origin.formula, origin.inputs, units)
      : symbol === undefined && substitute(side, working.inputs, units);
    const [terms, values] = origin ? [origin.formula.inputs, origin.inputs] : [side.inputs, working.inputs];
    if (numbers) for (const name in terms) operands.push({ term: terms[name], value: values[name] });
    // The rule's title says what the arithmetic is of.
    const lead = numbers && numbers.kind !== "number" ? typesetInLine(numbers) : symbol && symbolHtml(symbol);
    return [...(lead ? [math(lead)] : []), `<span class="whole">${amountOf(side, working, units)}</span>`].join(
      " =\u00a0",
    );
  };
  return {
    required: { html: `${ceiling ? "≤" : "≥"}\u00a0${worked(limit)}` },
    provided: { html: worked(actual) },
    operands,
  };
}
