/** A sheet's lines, as blocks of the report. */
import { toPlainText, type Expression, type Inputs } from "../calc/expression.js";
import { formatQuantity, formatResult, formatUtilisation, lowerFirst } from "../calc/format.js";
import type { Arithmetic, Formula, Term, Terms } from "../calc/formula.js";
import type { Check, FormulaLine, Line, Spelling, Table } from "../calc/lines.js";
import { cached, remembered } from "../calc/memo.js";
import type { Picture } from "../calc/pictures.js";
import type { Quantity, UnitSystem } from "../calc/quantities.js";
import { NO_RESISTANCE } from "../calc/sheet.js";
import { substitute } from "../calc/substitution.js";
import { drawPicture } from "../figures/picture.js";
import { escapeMarkup } from "../figures/svg.js";
import { describeMend } from "../calc/remedies.js";
import { isSum } from "./abridge/forces.js";
import type { PaperLine } from "./abridge/passages.js";
import { figures, sectionCell, table, textCell, words, type Block } from "./blocks.js";
import { retitling, tableWithLoads } from "./load-titles.js";
import { folded } from "./long-tables.js";
import { withoutRepeats } from "./repeats.js";
import { symbolHtml } from "./symbols.js";
import { tidied } from "./tidy-working.js";
import { typeset, typesetInLine, typesetNumbers } from "./typeset.js";

/** Where each symbol was last given, and its value there. */
export type Origins = Map<string, { readonly chapter: string; readonly id: string; readonly value: number }>;

export interface Drawn {
  readonly kind: Picture["kind"];
  readonly html: string;
}

export interface WorkingPlace {
  /** The chapter's id, and a prefix that makes its lines' anchors unique. */
  readonly chapter: string;
  readonly prefix: string;
  readonly units: UnitSystem;
  /** The code whose name a clause need not repeat. */
  readonly codeName: string;
  /** Updated as lines are set. */
  readonly origins: Origins;
  readonly withoutPictures?: boolean;
  /** For a sheet that is set more than once: its pictures so far. Updated as lines are set. */
  readonly drawn?: Map<Line, Drawn> | undefined;
  /** The sheet from which the lines were taken. A line's anchor comes from its place there, on paper as on the site. */
  readonly whole?: readonly Line[];
  /** On paper: the formulas that have been set in symbols, and the symbols that have been explained. A formula that comes again has only its numbers. Updated as lines are set. */
  readonly stated?: Set<string> | undefined;
  /** A load's name as it is printed. */
  readonly titleOfLoad?: (load: string) => string;
  /** The address of a load case's forces in the analysis. */
  readonly linkToCase?: (text: string) => string | undefined;
}

export const lineAnchor = (index: number, prefix = "line"): string => `${prefix}-${index}`;

/** Unlike a line's, it is in the PDF too, where all chapters are one document. */
export const headingAnchor = (chapter: string, index: number, prefix = "line"): string =>
  `${chapter}-${lineAnchor(index, prefix)}`;

export const shortClause = (clause: string, codeName: string): string => clause.replace(`${codeName}, `, "");

/** A symbol or its magnitude, which has no arithmetic to show. */
const isPlain = (node: Expression): boolean =>
  node.kind === "symbol" || (node.kind === "call" && node.name === "abs" && isPlain(node.operands[0]));

/** A value that is worked in closed form, and read as the iteration found it, is still one value. */
const isSame = (given: number | undefined, read: number): boolean =>
  given === read || (given !== undefined && Math.abs(given - read) <= 1e-5 * Math.abs(given));

/** About the other axis, b and h change places, and so do their meanings. */
function termOf(inputs: Terms, name: string, spelling: Spelling): Term {
  const spelt = spelling[name];
  if (spelling[spelt] !== name) return inputs[name];
  return inputs[spelt] ?? { ...inputs[name], says: "Side of the section" };
}

const titleOf = remembered((says) => `<a title="${escapeMarkup(says)}"`);
const meaningOf = remembered((says) => escapeMarkup(lowerFirst(says)));
/** A code may make one formula afresh for each use. */
export const textOf = ({ symbol, expression }: Formula): string => `${symbol} = ${toPlainText(expression)}`;
const wordsOf = remembered(words);
const citing = remembered((codeName) => remembered((clause) => shortClause(clause, codeName)));

const readsAs = (cell: unknown, other: unknown): boolean =>
  cell === other ||
  (typeof cell === "number" && typeof other === "number" && Math.abs(cell - other) <= 1e-8 * Math.abs(cell));

const isSameTable = (one: Table, other: Table): boolean =>
  one.rows.length === other.rows.length &&
  one.columns.length === other.columns.length &&
  one.columns.every(({ head }, at) => head === other.columns[at].head) &&
  one.rows.every((row, at) => row.every((cell, column) => readsAs(cell, other.rows[at][column])));

/** On paper, a table of load cases with so few columns is set in two lengths. */
const MOST_FOLDED = 4;

/** Each part may start a new row, so that a long line breaks at an equals sign first. */
const PART = '<span class="eq">';

export function workingBlocks(lines: readonly PaperLine[], place: WorkingPlace): Block[] {
  const { units, origins, whole = lines, titleOfLoad = (load) => load } = place;
  const retitled = retitling(whole, titleOfLoad);
  /** The last table of forces by load case, and its anchor. */
  let lastByCase: Table | undefined;
  let byCase: string | undefined;
  const cite = citing(place.codeName);

  const symbolic = ({ expression, inputs }: Arithmetic, values: Inputs, spelling: Spelling): string =>
    typeset(expression, (name) => {
      const spelt = spelling[name] ?? name;
      const origin = origins.get(spelt);
      const title = titleOf(termOf(inputs, name, spelling).says);
      if (inputs[name].tabulated && byCase) return `${title} href="#${byCase}">${symbolHtml(spelt)}</a>`;
      if (origin === undefined || !isSame(origin.value, values[name])) return `${title}>${symbolHtml(spelt)}</a>`;
      const page = origin.chapter === place.chapter ? "" : `${origin.chapter}.html`;
      return `${title} href="${page}#${origin.id}">${symbolHtml(spelt)}</a>`;
    });

  const result = (value: number, quantity: Quantity): string => {
    const unit = quantity[units].name;
    return `<b>${formatResult(value, quantity, units)}</b>${unit ? `<span class="unit">${unit}</span>` : ""}`;
  };

  /** By symbol: the meanings and the values with which it has been explained. */
  const explainedOf = cached<string, Set<string | number>>(() => new Set());

  /** Says what each symbol is that no line has given, the first time that it is read. */
  const legend = (sides: readonly Arithmetic[], values: Inputs, spelling: Spelling): string => {
    const entries: string[] = [];
    for (const { inputs, expression } of sides)
      for (const name in inputs) {
        const [spelt, value] = [spelling[name] ?? name, values[name]];
        if (inputs[name].tabulated || isSame(origins.get(spelt)?.value, value)) continue;
        if (isPlain(expression) && origins.has(spelt)) continue;
        const [{ says, quantity }, known] = [termOf(inputs, name, spelling), explainedOf(spelt)];
        if (known.has(says) || known.has(value)) continue;
        known.add(says).add(value);
        // Its value is among the numbers of the line, so on paper a meaning need be given only once.
        if (place.stated?.has(`${spelt}: ${says}`)) continue;
        place.stated?.add(`${spelt}: ${says}`);
        const amount = Number.isFinite(value) ? formatQuantity(value, quantity, units) : "∞";
        const shown = isPlain(expression) ? "" : `\u00a0=\u00a0${amount}`;
        entries.push(`<span class="m">${symbolHtml(spelt)}</span>${shown}, ${meaningOf(says)}`);
      }
    return entries.length > 0 ? `<span class="where">with ${entries.join("; ")}</span>` : "";
  };

  const step = (
    index: number,
    term: Term,
    spelling: Spelling,
    value: number,
    clause: string,
    working: string[],
    where = "",
  ): Block => {
    const [id, symbol] = [lineAnchor(index, place.prefix), spelling[term.symbol] ?? term.symbol];
    origins.set(symbol, { chapter: place.chapter, id, value });
    explainedOf(symbol).add(term.says);
    let html = `${PART}${symbolHtml(symbol)} `;
    for (const part of working) html += `=\u00a0${part}</span> ${PART}`;
    html += `=\u00a0${result(value, term.quantity)}</span>`;
    // The margin has room for a clause, but not for a sentence.
    const cited = cite(clause);
    const inline = cited.length > 16 && working.length === 0;
    return {
      kind: "step",
      id,
      says: term.says,
      clause: inline ? "" : cited,
      html: html + (inline ? ` <span class="source">${escapeMarkup(cited)}</span>` : "") + where,
    };
  };

  const comparison = ({ working, passes }: Check): string => {
    if (typeof working === "string") return words(working);
    const { rule, inputs, spelling } = working;
    const side = (arithmetic: Arithmetic): string => {
      if (arithmetic.expression.kind === "number") return result(arithmetic.evaluate(inputs), arithmetic.quantity);
      const numbers = isPlain(arithmetic.expression) ? [] : [typesetNumbers(substitute(arithmetic, inputs, units))];
      return [
        symbolic(arithmetic, inputs, spelling),
        ...numbers,
        result(arithmetic.evaluate(inputs), arithmetic.quantity),
      ].join(" =\u00a0");
    };
    const relation = rule.relation === "<=" ? (passes ? "≤" : "&gt;") : passes ? "≥" : "&lt;";
    return `${PART}${side(rule.left)}</span> ${PART}${relation}\u00a0${side(rule.right)}</span>`;
  };

  /** A value that this sheet has just given is not derived again; its symbol links back to it. */
  const repeats = (line: PaperLine): boolean => {
    if (line.kind !== "formula" && line.kind !== "value") return false;
    const { symbol } = line.kind === "formula" ? line.formula : line.term;
    return origins.get(line.spelling[symbol] ?? symbol)?.value === line.value;
  };

  /** Whether the last table of load cases names every term of a sum. */
  const isReadOffTable = (line: FormulaLine): boolean =>
    isSum(line) &&
    Object.entries(line.formula.inputs).every(
      ([name, { tabulated }]) =>
        !tabulated || lastByCase?.rows.some((row) => row.some((cell) => readsAs(cell, line.inputs[name]))),
    );

  let headings: string[] = [];
  const blocks = (place.whole ? lines : withoutRepeats(lines)).flatMap((line): Block | [] => {
    const index = Math.max(0, whole.indexOf(line));
    if (repeats(line)) return [];
    switch (line.kind) {
      case "heading":
        headings = line.level === 1 ? [line.text] : [headings[0] ?? "", line.text];
        return {
          kind: "heading",
          level: line.level === 1 ? 2 : 3,
          text: retitled(line.text),
          id: headingAnchor(place.chapter, index, place.prefix),
        };
      case "recalled": {
        const all = line.figures.map(({ symbol, quantity, value }) => {
          origins.set(symbol, { chapter: "basis", id: line.anchor, value });
          return `${PART}${symbolHtml(symbol)} =\u00a0${result(value, quantity)}`;
        });
        const source = `<span class="source">worked as in ${sectionCell("basis", line.anchor, "the basis of design").html}</span>`;
        return {
          kind: "step",
          id: line.anchor,
          says: line.topic,
          clause: "",
          html: `${all.join(";</span> ")}</span> ${source}`,
        };
      }
      case "shared":
      case "shared-end":
      case "aside":
      case "aside-end":
        return [];
      case "note":
        return { kind: "note", html: wordsOf(line.text), clause: line.clause && cite(line.clause) };
      case "value":
        return step(index, line.term, line.spelling, line.value, retitled(line.source), []);
      case "formula": {
        const substituted = substitute(line.formula, line.inputs, units);
        if (place.stated && (isReadOffTable(line) || place.stated.has(textOf(line.formula))))
          return step(index, line.formula, line.spelling, line.value, line.formula.clause, [
            typesetInLine(substituted),
          ]);
        place.stated?.add(textOf(line.formula));
        const numbers = typesetNumbers(substituted);
        const constant = numbers === typeset(line.formula.expression);
        return step(
          index,
          line.formula,
          line.spelling,
          line.value,
          line.formula.clause,
          [symbolic(line.formula, line.inputs, line.spelling), ...(constant ? [] : [numbers])],
          legend([line.formula], line.inputs, line.spelling),
        );
      }
      case "check":
        return {
          kind: "check",
          id: lineAnchor(index, place.prefix),
          name: line.title,
          load:
            !line.load ||
            line.load === "service" ||
            headings.some((text) => retitled(text).endsWith(`: ${titleOfLoad(line.load!)}`))
              ? undefined
              : titleOfLoad(line.load),
          clause: cite(line.clause),
          html: comparison(line),
          where:
            typeof line.working === "string"
              ? ""
              : legend([line.working.rule.left, line.working.rule.right], line.working.inputs, line.working.spelling),
          utilisation: line.utilisation < NO_RESISTANCE ? formatUtilisation(line.utilisation) : "",
          passes: line.passes,
          mend: wordsOf(describeMend(line.mend)),
        };
      case "table": {
        const own = line.table();
        const { caption, columns } = own;
        // The head of such a table says what it is, and the heading above it may say of which load.
        const loads = headings.map((text) => retitled(text).replace(/^.*?: /, ", for "));
        const said = ["", ...loads].some((load) => caption === `Forces by load case${load}`);
        const content = { ...own, caption: caption && !said ? { html: words(retitled(caption)) } : undefined };
        if (columns[0]?.head !== "Load case") return tableWithLoads(content, titleOfLoad, units);
        if (place.stated && lastByCase && isSameTable(own, lastByCase)) return [];
        [byCase, lastByCase] = [lineAnchor(index, place.prefix), own];
        const rows = own.rows.map(([name, ...rest]) => {
          const [{ html }, link] = [textCell(String(name)), place.linkToCase?.(String(name))];
          return [{ html: link ? `<a href="${link}">${html}</a>` : html }, ...rest];
        });
        const narrow = place.stated && columns.length <= MOST_FOLDED && !(whole[index + 1]?.kind === "picture");
        const listed = { ...content, rows };
        return { ...table(narrow ? folded(listed, 2) : listed, units), id: byCase } as Block;
      }
      case "picture": {
        if (place.withoutPictures) return [];
        const isSection = (other: PaperLine | undefined): boolean =>
          other?.kind === "picture" && other.picture().kind === "section";
        const draw = (): Drawn => {
          const picture = line.picture();
          // The strains need no section of their own where the sheet draws one next to them.
          const beside = picture.kind === "strain" && [index - 1, index + 1].some((at) => isSection(whole[at]));
          return {
            kind: picture.kind,
            html: drawPicture(beside ? { ...picture, section: undefined } : picture, units, line.caption),
          };
        };
        const { kind, html } = place.drawn?.get(line) ?? draw();
        place.drawn?.set(line, { kind, html });
        return figures({ html, caption: kind === "strain" && place.stated ? "" : retitled(line.caption) });
      }
    }
  });
  return tidied(blocks);
}
