/** Packs details on sheets. Places are in millimetres from the top left of a sheet's field. */
import { greatest } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import { textWidth } from "../drawing.js";
import type { Detail, View } from "../reinforcement/views.js";
import { Space } from "./space.js";

/** Details that are listed under one name, such as "Beams". */
export interface Series {
  readonly title: string;
  readonly details: readonly Detail[];
  /** Set where they must come after all the others. */
  readonly last?: boolean;
}

export type Item = { readonly left: number; readonly top: number; readonly width: number } & (
  { readonly kind: "heading" | "note"; readonly text: string } | { readonly kind: "view"; readonly view: View }
);

export interface Layout {
  readonly titles: string[];
  readonly details: Detail[];
  readonly items: Item[];
}

/** Between views and between details; a line of a heading and of small text; the margin within a view. */
const [GAP, APART, HEADING, LINE, MARGIN] = [5, 9, 5.5, 3.6, 3];
const LEAST_WIDTH = { view: 30, detail: 75 };
const LONGEST_SCALE = `, 3/16" = 1'-0"`;

/** What a heading and a caption take of a sheet's height. */
export const TRIMMINGS: Point = [MARGIN, HEADING + 2 * LINE + MARGIN + 1];

/** A detail goes back to fill a gap on one of so many sheets. */
const OPEN_SHEETS = 4;
/** No detail is drawn again at a smaller scale for less room than this. */
const LEAST_GAP: Point = [100, 60];

/** Items from their own top left corner. */
interface Block {
  readonly items: readonly Item[];
  readonly size: Point;
}

const linesOf = (text: string, width: number, size = 1): number => Math.ceil((1.05 * size * textWidth(text)) / width);

const moved = (items: readonly Item[], [left, top]: Point): Item[] =>
  items.map((item) => ({ ...item, left: item.left + left, top: item.top + top }));

function textBlock(kind: "heading" | "note", texts: readonly string[], width: number): Block {
  let top = 0;
  const items = texts.map((text): Item => {
    const item = { kind, text, left: 0, top, width };
    top += kind === "heading" ? HEADING * linesOf(text, width, 1.45) : LINE * linesOf(text, width);
    return item;
  });
  return { items, size: [width, top] };
}

function viewBlock(view: View): Block {
  const [wide, high] = view.drawing.paperSize();
  const width = Math.max(wide + MARGIN, LEAST_WIDTH.view);
  const caption = view.title + (view.unscaled ? "" : LONGEST_SCALE);
  return {
    items: [{ kind: "view", view, left: 0, top: 0, width }],
    size: [width, high + MARGIN + LINE * linesOf(caption, width) + 1],
  };
}

const isTable = ({ items: [item] }: Block): boolean => item.kind === "view" && Boolean(item.view.unscaled);

/** A detail within a width: one block, or several where it is higher than a sheet. */
function blocksOf({ title, notes = [], loose }: Detail, views: readonly Block[], [wide, high]: Point): Block[] {
  const blocks: Block[] = [];
  for (let left = views, noted = notes.length === 0; left.length > 0 || !noted || blocks.length === 0;) {
    const text = blocks.length > 0 ? `${title}, continued` : title;
    const space = new Space([wide, high - textBlock("heading", [text], wide).size[1]], [GAP, 0]);
    const items: Item[] = [];
    const put = (block: Block, at = space.roomFor(block.size)): boolean => {
      if (at) space.take(at, block.size);
      if (at) items.push(...moved(block.items, at));
      return at !== undefined;
    };
    // The lengths of a table keep their order.
    const passed: Block[] = [];
    for (const view of left) {
      const waits = passed.length > 0 && (!loose || (isTable(view) && passed.some(isTable)));
      if (waits || !put(view)) passed.push(view);
    }
    left = passed;
    let width = Math.max(LEAST_WIDTH.detail, items.length > 0 ? space.extent[0] : wide);
    if (left.length === 0 && !noted) {
      // The notes fill a gap beside the views, if that takes less height than a line under them.
      const tried = [1, 0.75, 0.5, 0.35]
        .map((share) => textBlock("note", notes, Math.max(LEAST_WIDTH.detail, share * width)))
        .map((block) => ({ block, at: space.roomFor(block.size, width) }))
        .filter(({ at }) => at);
      const depthOf = ({ block, at }: (typeof tried)[number]): number =>
        Math.max(space.extent[1], at![1] + block.size[1]);
      const best = greatest(tried, (own) => -depthOf(own));
      noted = tried.length > 0 && put(best.block, best.at);
      // Rather than take a sheet of their own, they widen the detail.
      noted ||= put(textBlock("note", notes, LEAST_WIDTH.detail));
      width = Math.max(width, space.extent[0]);
    }
    const heading = textBlock("heading", [text], width);
    blocks.push({
      items: [...heading.items, ...moved(items, [0, heading.size[1]])],
      size: [width, heading.size[1] + space.extent[1]],
    });
  }
  return blocks;
}

/** The ways to set a detail out, each as its blocks; the one that takes least paper first. */
function waysOf(detail: Detail, rows: Detail["rows"], [wide, high]: Point): Block[][] {
  const views = rows.flat().map(viewBlock);
  const whole = blocksOf(detail, views, [wide, high]);
  if (whole.length > 1) return [whole];
  const least = Math.max(LEAST_WIDTH.detail, ...views.map(({ size }) => size[0]));
  const narrower = [0, 0.25, 0.5, 0.75].map((share) => blocksOf(detail, views, [least + share * (wide - least), high]));
  const areaOf = ([{ size }]: readonly Block[]): number => size[0] * size[1];
  return [whole, ...narrower.filter((way) => way.length === 1 && way[0].size[1] <= high)].sort(
    (a, b) => areaOf(a) - areaOf(b),
  );
}

export function layOut(all: readonly Series[], field: Point): Layout[] {
  const sheets: (Layout & { readonly space: Space })[] = [];
  /** Puts one of the blocks on the first sheet from `from` that has room, and returns that sheet's place. */
  const put = (title: string, detail: Detail, blocks: readonly Block[], from: number): number => {
    for (let index = from; ; index++) {
      const sheet = (sheets[index] ??= {
        titles: [],
        details: [],
        items: [],
        space: new Space(field, [APART, APART / 2]),
      });
      const fitting = blocks.flatMap((block) => {
        const at = sheet.space.roomFor(block.size);
        return at ? { block, at } : [];
      });
      if (fitting.length === 0) continue;
      // That which leaves the most height free.
      const { block, at } = greatest(fitting, (own) => -Math.round((own.at[1] + own.block.size[1]) / APART));
      sheet.space.take(at, block.size);
      if (!sheet.titles.includes(title)) sheet.titles.push(title);
      if (!sheet.details.includes(detail)) sheet.details.push(detail);
      sheet.items.push(...moved(block.items, at));
      return index;
    }
  };
  for (const { title, details, last } of all)
    for (const detail of details) {
      const first = Math.max(0, sheets.length - (last ? 1 : OPEN_SHEETS));
      const fits = (own: readonly Block[][]): boolean =>
        own[0].length === 1 && sheets.slice(first).some(({ space }) => own.some(([{ size }]) => space.roomFor(size)));
      const usual = waysOf(detail, detail.rows, field);
      const hasGap = sheets.slice(first).some(({ space }) => space.roomFor(LEAST_GAP));
      const smaller = detail.smaller && hasGap && !fits(usual) ? waysOf(detail, detail.smaller(), field) : undefined;
      const ways = smaller && fits(smaller) ? smaller : usual;
      if (ways[0].length === 1) put(title, detail, ways.flat(), first);
      else ways[0].reduce((from, block) => put(title, detail, [block], from), Math.max(0, sheets.length - 1));
    }
  return sheets;
}
