import { toPlainText } from "../calc/expression.js";
import { worstChecks } from "../calc/governing.js";
import type { Accepted, Check, FormulaLine, Omission, Value, ValueLine } from "../calc/lines.js";
import { rememberedFor } from "../calc/memo.js";
import type { UnitSystem } from "../calc/quantities.js";
import type { Sheet } from "../calc/sheet.js";
import { substitutedText } from "../calc/substitution.js";
import { governingCheck, type Design } from "../design/design.js";
import { resultValue } from "./digits.js";

/** A printed line. One that is given, looked up or found by iteration has a `source`, and no `numbers`. */
export interface Step {
  readonly symbol: string;
  readonly clause?: string;
  readonly source?: string;
  readonly formula?: string;
  readonly numbers?: string;
  readonly value: number;
  readonly unit: string;
}

export interface CheckResult {
  readonly name: string;
  /** The words that the report prints, which may change between versions. */
  readonly title: string;
  readonly clause: string;
  readonly utilisation: number;
  readonly status: "pass" | "fail";
  readonly kind: "strength" | "service" | "detailing";
  readonly load?: string | undefined;
  readonly place?: string | undefined;
  /** Why it fails, where no comparison says so. */
  readonly reason?: string | undefined;
}

export interface DesignResults {
  readonly status: "pass" | "fail";
  readonly utilisation: number;
  readonly governing: string | null;
  /** Members of one role with the same group have the same bars. */
  readonly group?: string;
  /** Lines of a project file that give the bars of this design. */
  readonly reinforcement: readonly string[];
  readonly values: Record<string, number>;
  readonly loads: Record<string, { readonly values: Record<string, number> }>;
  readonly checks: readonly CheckResult[];
  readonly not_checked: readonly Omission[];
  /** Limits of scope that the engineer has lifted. */
  readonly accepted: readonly Accepted[];
  readonly steps: readonly Step[];
}

const plainText = rememberedFor(toPlainText);

function isRespelt({ formula, spelling }: FormulaLine): boolean {
  for (const name in spelling) if (name in formula.inputs) return true;
  return false;
}

function stepOf(line: FormulaLine | ValueLine, units: UnitSystem): Step {
  const { spelling } = line;
  const term = line.kind === "formula" ? line.formula : line.term;
  const symbol = spelling[term.symbol] ?? term.symbol;
  const value = resultValue(line.value, term.quantity, units);
  const unit = term.quantity[units].name;
  if (line.kind === "value") return { symbol, source: line.source, value, unit };
  const { clause, expression } = line.formula;
  const formula = isRespelt(line)
    ? plainText(expression).replace(/\b[A-Za-z]\w*/g, (name) => spelling[name] ?? name)
    : plainText(expression);
  return { symbol, clause, formula, numbers: substitutedText(line.formula, line.inputs, units), value, unit };
}

export const stepsOf = ({ found, units }: Sheet): Step[] =>
  found.lines.filter((line) => line.kind === "formula" || line.kind === "value").map((line) => stepOf(line, units));

export function checkResult({
  name,
  title,
  clause,
  utilisation,
  passes,
  category,
  load,
  place,
  working,
}: Check): CheckResult {
  const reason = typeof working === "string" ? working : undefined;
  return { name, title, clause, utilisation, status: passes ? "pass" : "fail", kind: category, load, place, reason };
}

type Numbers = Map<string, number>;

function withValues(numbers: Numbers, values: ReadonlyMap<string, Value>, units: UnitSystem): Numbers {
  values.forEach(({ value, quantity }, name) => {
    if (Number.isFinite(value)) numbers.set(name, resultValue(value, quantity, units));
  });
  return numbers;
}

/** With no prototype it is a hash table from the start, which is several times quicker to fill with so many keys. */
function recordOf(...all: Numbers[]): Record<string, number> {
  const record = Object.create(null) as Record<string, number>;
  for (const numbers of all) numbers.forEach((value, name) => (record[name] = value));
  return Object.setPrototypeOf(record, Object.prototype) as Record<string, number>;
}

export function designResults(design: Design, materials: Sheet): DesignResults {
  const { found, units } = design.sheet;
  const values = withValues(withValues(new Map(), materials.found.values, units), found.values, units);
  // What no load enters holds under each of them.
  const common = new Map(design.loads.size > 0 ? values : []);
  for (const own of design.loads.values()) for (const name of own.keys()) common.delete(name);
  const under = (own: ReadonlyMap<string, Value>): Record<string, number> =>
    recordOf(common, withValues(new Map(), own, units));
  return {
    status: found.failed ? "fail" : "pass",
    utilisation: found.utilisation,
    governing: governingCheck(design)?.load ?? null,
    ...(design.group === undefined ? {} : { group: design.group }),
    reinforcement: design.input,
    values: recordOf(values),
    loads: Object.fromEntries([...design.loads].map(([name, own]) => [name, { values: under(own) }])),
    checks: worstChecks(found.checks).map(checkResult),
    not_checked: found.omissions,
    accepted: found.accepted,
    steps: [...stepsOf(materials), ...stepsOf(design.sheet)],
  };
}
