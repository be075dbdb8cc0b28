/** The tree of a formula: parsing it, compiling it, and writing it back as plain arithmetic. */
import jsep from "jsep";

export type Operator = "+" | "-" | "*" | "/" | "^";

export type Expression =
  | { readonly kind: "number"; readonly text: string }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "negate"; readonly operand: Expression }
  | { readonly kind: "binary"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "call"; readonly name: FunctionName; readonly operands: readonly Expression[] };

const DEGREE = Math.PI / 180;

/** Angles are in degrees, as on a calculator. */
const FUNCTIONS = {
  sqrt: Math.sqrt,
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  sin: (x: number) => Math.sin(x * DEGREE),
  cos: (x: number) => Math.cos(x * DEGREE),
  tan: (x: number) => Math.tan(x * DEGREE),
  cot: (x: number) => 1 / Math.tan(x * DEGREE),
  asin: (x: number) => Math.asin(x) / DEGREE,
  atan: (x: number) => Math.atan(x) / DEGREE,
};
export type FunctionName = keyof typeof FUNCTIONS;

jsep.addBinaryOp("^", 11, true);

export function parse(text: string): Expression {
  const convert = (tree: jsep.Expression): Expression => {
    const node = tree as jsep.CoreExpression;
    if (node.type === "Literal") return { kind: "number", text: node.raw };
    if (node.type === "Identifier")
      return node.name === "pi" ? { kind: "number", text: "pi" } : { kind: "symbol", name: node.name };
    if (node.type === "UnaryExpression" && node.operator === "-")
      return { kind: "negate", operand: convert(node.argument) };
    if (node.type === "BinaryExpression" && "+-*/^".includes(node.operator)) {
      const left = convert(node.left);
      // The parser reads -x^2 as (-x)^2, which no calculator does.
      if (node.operator === "^" && left.kind === "negate")
        throw new Error(`Write -(x^n) with its brackets in: ${text}`);
      return { kind: "binary", operator: node.operator as Operator, left, right: convert(node.right) };
    }
    if (node.type === "CallExpression" && Object.hasOwn(FUNCTIONS, String(node.callee.name))) {
      return { kind: "call", name: node.callee.name as FunctionName, operands: node.arguments.map(convert) };
    }
    throw new Error(`Not a formula: ${text}`);
  };
  return convert(jsep(text));
}

/** The same tree with each symbol replaced. */
export function replaceSymbols(node: Expression, replace: (name: string) => Expression): Expression {
  switch (node.kind) {
    case "number":
      return node;
    case "symbol":
      return replace(node.name);
    case "negate":
      return { kind: "negate", operand: replaceSymbols(node.operand, replace) };
    case "binary":
      return {
        kind: "binary",
        operator: node.operator,
        left: replaceSymbols(node.left, replace),
        right: replaceSymbols(node.right, replace),
      };
    case "call":
      return {
        kind: "call",
        name: node.name,
        operands: node.operands.map((operand) => replaceSymbols(operand, replace)),
      };
  }
}

export function symbolsOf(node: Expression): string[] {
  const names = new Set<string>();
  replaceSymbols(node, (name) => (names.add(name), node));
  return [...names];
}

const OPERATIONS: Record<Operator, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

/** The value of a tree of numbers; NaN if a symbol is left in it. */
export function evaluate(node: Expression): number {
  switch (node.kind) {
    case "number":
      return node.text === "pi" ? Math.PI : Number(node.text);
    case "symbol":
      return NaN;
    case "negate":
      return -evaluate(node.operand);
    case "binary":
      return OPERATIONS[node.operator](evaluate(node.left), evaluate(node.right));
    case "call":
      return (FUNCTIONS[node.name] as (...operands: number[]) => number)(...node.operands.map(evaluate));
  }
}

export type Inputs = Readonly<Record<string, number>>;

/** Native code for one of the program's own formulas. Each input is divided by its scale, and the result multiplied. */
export function compile(
  node: Expression,
  scaleOf: (name: string) => number,
  resultScale: number,
): (inputs: Inputs) => number {
  const source = (part: Expression): string => {
    switch (part.kind) {
      case "number":
        return String(evaluate(part));
      case "symbol":
        return scaleOf(part.name) === 1 ? `v.${part.name}` : `(v.${part.name} / ${scaleOf(part.name)})`;
      case "negate":
        return `(-${source(part.operand)})`;
      case "binary":
        return `(${source(part.left)} ${part.operator === "^" ? "**" : part.operator} ${source(part.right)})`;
      case "call":
        return `f.${part.name}(${part.operands.map(source).join(", ")})`;
    }
  };
  return new Function("f", `return (v) => ${source(node)} * ${resultScale};`)(FUNCTIONS) as (inputs: Inputs) => number;
}

const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

function precedence(node: Expression): number {
  if (node.kind === "negate" || (node.kind === "number" && node.text.startsWith("-"))) return SUM;
  if (node.kind !== "binary") return ATOM;
  return node.operator === "^" ? POWER : node.operator === "+" || node.operator === "-" ? SUM : PRODUCT;
}

/** Whether an operand needs brackets when its operation is written on one line. */
export function needsBrackets(operator: Operator, side: "left" | "right", operand: Expression): boolean {
  const inner = precedence(operand);
  if (operator === "^") return inner < ATOM;
  if (operator === "+" || operator === "-") return side === "right" && inner === SUM;
  return inner < PRODUCT || (side === "right" && operator === "/" && inner === PRODUCT);
}

export const isSum = (node: Expression): boolean => precedence(node) === SUM;

export function toPlainText(node: Expression): string {
  const bracketed = (part: Expression, needed: boolean): string =>
    needed ? `(${toPlainText(part)})` : toPlainText(part);
  switch (node.kind) {
    case "number":
      return node.text;
    case "symbol":
      return node.name;
    case "negate":
      return `-${bracketed(node.operand, isSum(node.operand))}`;
    case "binary": {
      const side = (which: "left" | "right"): string =>
        bracketed(node[which], needsBrackets(node.operator, which, node[which]));
      return side("left") + node.operator + side("right");
    }
    case "call":
      return `${node.name}(${node.operands.map(toPlainText).join(",")})`;
  }
}
