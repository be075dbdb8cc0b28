/** Sets a formula's tree as HTML, which prints far faster than MathML and wraps at its operators. */
import { isSum, needsBrackets, type Expression } from "../calc/expression.js";
import { rememberedFor } from "../calc/memo.js";

interface Set {
  readonly html: string;
  /** Whether it holds a stacked fraction, so that brackets round it must stretch. */
  readonly tall: boolean;
}

interface Style {
  readonly symbol: (name: string) => string;
  /** Within a fraction or an exponent, a fraction is written with a slash. */
  readonly flat: boolean;
  /** All that is being set. */
  readonly whole: Expression;
}

const flattened = (style: Style): Style =>
  style.flat ? style : { symbol: style.symbol, flat: true, whole: style.whole };

type Binary = Expression & { kind: "binary" };

const SIGNS = { "+": " +\u00a0", "-": " −\u00a0", "*": "\u200a·\u200a", "/": "/" };

function numberHtml(text: string): string {
  if (text === "pi") return "π";
  if (!text.includes("e")) return text[0] === "-" ? `−${text.slice(1)}` : text;
  const [mantissa, power] = text.replaceAll("-", "−").split("e");
  return power === undefined ? mantissa : `${mantissa === "1" ? "" : `${mantissa}×`}10<sup>${power}</sup>`;
}

const bracketed = ({ html, tall }: Set): Set => ({
  tall,
  html: tall ? `<span class="br"><span>${html}</span></span>` : `(${html})`,
});

const isScaled = (node: Expression): boolean => node.kind === "number" && node.text.includes("e");
const isQuotient = (node: Expression): boolean => node.kind === "binary" && node.operator === "/";

function termsIn(node: Expression): number {
  if (node.kind === "negate") return termsIn(node.operand);
  if (node.kind === "call") return node.operands.reduce((count, operand) => count + termsIn(operand), 0);
  if (node.kind !== "binary") return 1;
  // The factor of units is in the numbers and not in the symbols, and both must be set alike.
  if (node.right.kind === "number" && /^1e-?\d+$/.test(node.right.text)) return termsIn(node.left);
  return termsIn(node.left) + (node.operator === "^" ? 0 : termsIn(node.right));
}

function divides(node: Expression): boolean {
  if (node.kind === "negate") return divides(node.operand);
  if (node.kind === "call") return node.operands.some(divides);
  return (
    node.kind === "binary" && (isQuotient(node) || divides(node.left) || (node.operator !== "^" && divides(node.right)))
  );
}

/** A formula of so few terms is read at a glance. */
const FEW_TERMS = 6;

/** A stacked fraction doubles a line's height. That pays where a divisor divides, or a long formula has a compound fraction. */
const stacks = ({ left, right }: Binary, whole: Expression): boolean =>
  divides(right) || (termsIn(whole) > FEW_TERMS && (termsIn(right) > 1 || termsIn(left) > 3));

function binary(node: Binary, style: Style): Set {
  const { operator } = node;
  const flat = flattened(style);
  if (operator === "/" && !style.flat && stacks(node, style.whole)) {
    const [top, bottom] = [set(node.left, flat).html, set(node.right, flat).html];
    return { tall: true, html: `<span class="fr"><span>${top}</span><span>${bottom}</span></span>` };
  }
  const operand = (side: "left" | "right"): Set => {
    const own = node[side];
    const inner = set(own, operator === "/" || operator === "^" ? flat : style);
    // A factor that has a slash is bracketed, lest what follows it be read as part of its divisor.
    if (isQuotient(own) && (operator === "*" || operator === "/")) return inner.tall ? inner : bracketed(inner);
    const scaled = isScaled(own) && (operator === "^" || (operator === "/" && side === "right"));
    return scaled || needsBrackets(operator, side, own) ? bracketed(inner) : inner;
  };
  const left = operand("left");
  if (operator === "^") return { tall: false, html: `${left.html}<sup>${set(node.right, flat).html}</sup>` };
  const right = operand("right");
  return { tall: left.tall || right.tall, html: left.html + SIGNS[operator] + right.html };
}

/** The value and the limits of `min(max(value, least), most)`, which reads better in words. */
function clampOf({ name, operands }: Expression & { kind: "call" }): Expression[] | undefined {
  const [inner, outer] = operands;
  if (operands.length !== 2 || inner.kind !== "call" || inner.operands.length !== 2) return undefined;
  return name === "min" && inner.name === "max" ? [...inner.operands, outer] : undefined;
}

function set(node: Expression, style: Style): Set {
  switch (node.kind) {
    case "number":
      return { html: numberHtml(node.text), tall: false };
    case "symbol":
      return { html: style.symbol(node.name), tall: false };
    case "negate": {
      const inner = set(node.operand, style);
      return { tall: inner.tall, html: `−${(isSum(node.operand) ? bracketed(inner) : inner).html}` };
    }
    case "binary":
      return binary(node, style);
    case "call": {
      const clamp = clampOf(node);
      if (clamp) {
        const [value, least, most] = clamp.map((part, at) => set(part, at > 0 ? flattened(style) : style));
        const words = (text: string): string => ` <span class="limits">${text}</span> `;
        const kept = {
          ...value,
          html: `${value.html}${words("(kept between")}${least.html}${words("and")}${most.html}<span class="limits">)</span>`,
        };
        return style.whole === node ? kept : bracketed(kept);
      }
      const operands = node.operands.map((operand) => set(operand, style));
      const inner = { html: operands.map(({ html }) => html).join("; "), tall: operands.some(({ tall }) => tall) };
      if (node.name === "sqrt") return { tall: inner.tall, html: `<span class="rt"><span>${inner.html}</span></span>` };
      if (node.name === "abs")
        return { tall: inner.tall, html: inner.tall ? `<span class="ab">${inner.html}</span>` : `|${inner.html}|` };
      return { tall: inner.tall, html: node.name + bracketed(inner).html };
    }
  }
}

/** No formula holds this character. */
const GAP = "\0";

/** The HTML between the symbols, with each symbol's name at an odd place. */
const piecesOf = rememberedFor((expression: Expression) =>
  set(expression, { symbol: (name) => GAP + name + GAP, flat: false, whole: expression }).html.split(GAP),
);

const asWritten = (name: string): string => name;

/** A formula with its numbers put in. */
export const typesetNumbers = (numbers: Expression): string =>
  set(numbers, { symbol: asWritten, flat: false, whole: numbers }).html;

/** The same with no stacked fraction, for a row of a table. */
export const typesetInLine = (numbers: Expression): string =>
  set(numbers, { symbol: asWritten, flat: true, whole: numbers }).html;

export function typeset(expression: Expression, symbol: (name: string) => string = asWritten): string {
  const pieces = piecesOf(expression);
  let html = pieces[0];
  for (let index = 1; index < pieces.length; index += 2) html += symbol(pieces[index]) + pieces[index + 1];
  return html;
}
