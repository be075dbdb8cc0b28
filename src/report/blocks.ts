/** What a chapter is made of. Templates lay these out; a field named `html` is already escaped, and all else is text. */
import { decimalsFor, formatFixed, formatNumber, formatUtilisation } from "../calc/format.js";
import type { Column, Table } from "../calc/lines.js";
import { remembered } from "../calc/memo.js";
import { force, inUnits, moment, type UnitSystem } from "../calc/quantities.js";
import { NO_RESISTANCE } from "../calc/sheet.js";
import type { Drawing } from "../figures/drawing.js";
import { escapeMarkup, toSvg } from "../figures/svg.js";
import { withSymbols } from "./symbols.js";

export interface Cell {
  readonly html: string;
  readonly style?: "number" | "pass" | "fail";
}

export interface Figure {
  readonly html: string;
  readonly caption: string;
}

type Content =
  /** A section of level 2 is given its number, and an anchor if it has none. */
  | {
      readonly kind: "heading";
      readonly level: 2 | 3;
      readonly text: string;
      readonly id?: string;
      readonly number?: string;
    }
  /** `quoted` marks the user's own words. */
  | { readonly kind: "prose"; readonly html: string; readonly quoted?: boolean }
  /** With scripts, the site shows one option at a time; without, each folds open. */
  | {
      readonly kind: "choice";
      readonly label: string;
      readonly options: readonly { readonly id: string; readonly title: string; readonly blocks: readonly Block[] }[];
    }
  | { readonly kind: "list"; readonly items: readonly string[] }
  | {
      readonly kind: "listing";
      readonly lines: readonly string[];
      readonly numbered: boolean;
      readonly inColumns?: boolean;
    }
  | {
      readonly kind: "table";
      readonly caption: Cell | undefined;
      readonly head: readonly Cell[];
      readonly rows: readonly (readonly Cell[])[];
      readonly id?: string;
      /** Set under it, to explain its marks. */
      readonly key?: Cell | undefined;
      /** Its rows are verdicts, which a narrow screen sets one under another so that no figure is out of sight. */
      readonly stacks?: boolean;
      /** On the site it can be sorted and filtered. */
      readonly sortable?: boolean | undefined;
    }
  /** Turned and zoomed on the site. `data` is JSON that is safe within a script element. */
  | { readonly kind: "scene"; readonly caption: string; readonly data: string }
  | {
      readonly kind: "figures";
      readonly figures: readonly Figure[];
      /** Set beside the table that follows, where there is room. */
      readonly aside?: boolean;
      /** Kept on one sheet with the block that follows. */
      readonly leads?: boolean;
    }
  | {
      readonly kind: "step";
      readonly id: string;
      readonly says: string;
      readonly clause: string;
      readonly html: string;
    }
  | { readonly kind: "note"; readonly clause: string | undefined; readonly html: string }
  | {
      readonly kind: "check";
      readonly id: string;
      readonly name: string;
      /** Unless the heading above names it. */
      readonly load: string | undefined;
      readonly clause: string;
      readonly html: string;
      /** What its symbols are, as HTML. */
      readonly where: string;
      readonly utilisation: string;
      readonly passes: boolean;
      /** As HTML. */
      readonly mend: string;
    }
  | { readonly kind: "verdict"; readonly passes: boolean; readonly text: string };

/** A block or a chapter that is `only: "site"` is left out of the PDF. */
export type Block = Content & {
  readonly only?: "site";
  /** It is in the user's own words. */
  readonly quoted?: boolean;
  /** What the PDF says is left to the site, as in "The site also has …". */
  readonly omitted?: string;
  /** On paper, it opens or closes a row of two blocks. */
  readonly abreast?: "first" | "last";
};

export interface Chapter {
  /** Names its page on the site, and its anchor in the PDF. */
  readonly id: string;
  readonly title: string;
  readonly member?: { readonly passes: boolean } | undefined;
  readonly only?: "site" | undefined;
  /** Neighbours with the same one are printed without a break between them. */
  readonly part?: string | undefined;
  /** The chapter that stands for this one in the PDF, where it is only on the site. */
  readonly printedAs?: string | undefined;
  readonly blocks: readonly Block[];
  /** What the PDF has, where that is not simply those of its blocks that are not only for the site. */
  readonly printed?: readonly Block[];
  /** The kind of member that it is about, if it is about one. */
  readonly about?: string;
}

/** As `siteOnly`, and the chapter in the PDF ends by naming `what` it leaves out. */
export const leftToSite = (what: string, ...blocks: Block[]): Block[] =>
  blocks.map((block) => ({ ...block, only: "site", omitted: what }));

export const siteOnly = (...blocks: Block[]): Block[] => blocks.map((block) => ({ ...block, only: "site" }));

export const heading = (text: string, level: 2 | 3 = 2, id?: string): Block => ({
  kind: "heading",
  level,
  text,
  ...(id && { id }),
});

/** The program's own words as HTML. They may hold symbols; and keys of the project file in backquotes, which a checker reads as words. */
export const words = (text: string): string =>
  withSymbols(text).replace(/`([^`]+)`/g, (_, key: string) => key.replaceAll("_", " "));

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

/** The words of some HTML, without its pictures. */
export const plainText = (html: string): string =>
  html.replace(/<svg[^]*?<\/svg>|<[^>]*>/g, "").replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ENTITIES[name]);

export const paragraph = (text: string): Block => ({ kind: "prose", html: `<p>${words(text)}</p>` });

export const figure = (drawing: Drawing, caption: string): Figure => ({ html: toSvg(drawing, caption), caption });

export const figures = (...list: Figure[]): Block => ({ kind: "figures", figures: list });

/** A long name may break anywhere, lest it push its table off the sheet. A short one, such as B2-1, may not. */
function breaking(text: string, html = escapeMarkup(text)): string {
  if (text.length >= 20 && /(^| )[^ ]{20}/.test(text)) return `<span class="breaks">${html}</span>`;
  return text.includes("-") ? html.replace(/\b[A-Z]\w{0,5}-\d{1,3}\b/g, '<span class="whole">$&</span>') : html;
}

const headHtml = remembered((text) => breaking(text, withSymbols(text)));

export const textCell = (text: string | undefined): Cell => ({ html: breaking(text ?? "") });

/** A few words stay on one line, so that their column is not squeezed. */
export const unbrokenCell = (text: string): Cell =>
  text.length > 18 ? textCell(text) : { html: `<span class="whole">${escapeMarkup(text)}</span>` };

export const numberCell = (html: string): Cell => ({ html, style: "number" });

export const verdictCell = (passes: boolean): Cell => ({
  html: passes ? "Pass" : "FAIL",
  style: passes ? "pass" : "fail",
});

/** A link to a chapter, which works on the site and in the PDF. */
export const linkTo = (id: string, anchor = id): string => `${id}.html#${anchor}`;

export const linkCell = (id: string, text: string): Cell => ({
  html: `<a href="${linkTo(id)}">${breaking(text)}</a>`,
});

/** Filled with a sheet number when the PDF is printed. */
export const sheetCell = (id: string): Cell => numberCell(`<span data-sheet="${id}"></span>`);

/** When the PDF is printed, the section's number takes the place of `words`. */
export const sectionCell = (chapter: string, id: string, words = ""): Cell =>
  numberCell(`<a href="${chapter}.html#${id}"><span data-section="${id}">${words}</span></a>`);

interface ColumnFormat {
  readonly unit: string;
  print(value: number): string;
}

/** One unit and one number of decimals. Very large values share a power of ten, which goes in the head. */
function columnFormat({ quantity, utilisation }: Column, numbers: readonly number[], units: UnitSystem): ColumnFormat {
  if (utilisation)
    return {
      unit: "",
      print: (value) =>
        value >= NO_RESISTANCE
          ? "–"
          : value > 1
            ? `<b class="fail">${formatUtilisation(value)}</b>`
            : formatUtilisation(value),
    };
  if (!quantity) return { unit: "", print: (value) => formatNumber(value) };
  const large = numbers.some((value) => Math.abs(inUnits(value, quantity, units)) >= 1e6);
  const shown = (value: number): number => inUnits(value, quantity, units) / (large ? 1e6 : 1);
  const values = numbers.map(shown);
  const whole = (decimals: number): boolean =>
    values.every((value) => Math.abs(value - Number(value.toFixed(decimals))) < 1e-9);
  const least = values.reduce((most, value) => (Math.abs(value) > 1e-3 ? Math.min(most, Math.abs(value)) : most), 1e3);
  let decimals = large ? Math.max(decimalsFor(values), decimalsFor([least]) - 1) : decimalsFor(values);
  if (quantity === force || quantity === moment) decimals = Math.min(decimals, 3);
  while (decimals > 0 && whole(decimals - 1)) decimals--;
  return {
    unit: `${large ? "10⁶\u00a0" : ""}${quantity[units].name}`,
    print: (value) => formatFixed(shown(value), decimals),
  };
}

/** A table whose cells may also be ready-made. */
export interface RichTable extends Omit<Table, "caption" | "rows"> {
  readonly caption?: string | Cell | undefined;
  readonly sortable?: boolean;
  readonly key?: Cell;
  readonly rows: readonly (readonly (string | number | Cell | undefined)[])[];
}

/** A column in which no row has anything is left out. One with no head is a gap, and stays. */
function withoutEmptyColumns(content: RichTable): RichTable {
  const { columns, rows } = content;
  const filled = columns.map(
    ({ head }, at) => !head.trim() || rows.some((row) => row[at] !== undefined && row[at] !== ""),
  );
  if (rows.length === 0 || filled.every(Boolean)) return content;
  const isFilled = (_: unknown, at: number): boolean => filled[at];
  return { ...content, columns: columns.filter(isFilled), rows: rows.map((row) => row.filter(isFilled)) };
}

export function table(content: RichTable, units: UnitSystem): Block {
  const { caption, columns, rows, sortable, key } = withoutEmptyColumns(content);
  // A folded table has each column more than once, and all its lengths print alike.
  const formats = columns.map((column) => {
    const numbers: number[] = [];
    if (column.quantity)
      for (let at = columns.indexOf(column); at >= 0; at = columns.indexOf(column, at + 1))
        for (const row of rows) if (Number.isFinite(row[at])) numbers.push(row[at] as number);
    return columnFormat(column, numbers, units);
  });
  const cell = (value: RichTable["rows"][number][number], index: number): Cell => {
    if (typeof value === "number") return numberCell(Number.isFinite(value) ? formats[index].print(value) : "–");
    if (typeof value === "object") return value;
    // A word among figures, such as "none", stands under them.
    return value && columns[index]?.quantity ? numberCell(textCell(value).html) : textCell(value);
  };
  const cells = rows.map((row) => row.map(cell));
  const head = columns.map(({ head: text, quantity }, index): Cell => {
    const { unit } = formats[index];
    return {
      html: headHtml(text) + (unit ? ` <small>${unit}</small>` : ""),
      style: quantity || cells.some((row) => row[index]?.style === "number") ? "number" : undefined,
    };
  });
  return {
    kind: "table",
    caption: typeof caption === "string" ? textCell(caption) : caption,
    head,
    rows: cells,
    key,
    stacks: columns.length > 4 && columns.some(({ utilisation }) => utilisation),
    sortable,
  };
}
