/** The members of one kind as rows: enough of each to check it against the one that is worked. */
import { worstChecks } from "../../calc/governing.js";
import type { Check, Column, Table } from "../../calc/lines.js";
import { byKey, distinct, numberer } from "../../calc/lists.js";
import { greatest } from "../../calc/numbers.js";
import { ratio } from "../../calc/quantities.js";
import type { Design } from "../../design/design.js";
import { linkCell, words, type Block, type Cell, type RichTable } from "../blocks.js";
import type { Book } from "../book.js";
import { sidesOf } from "../comparison.js";
import { describeCheck } from "../groups.js";
import { tableWithLoads } from "../load-titles.js";

/** Of a member whose kind gives no rows of its own. */
const MOST_CHECKS = 5;

const CHECK_COLUMNS: readonly Column[] = [
  { head: "Check" },
  { head: "Load" },
  { head: "Demand" },
  { head: "Capacity" },
  { head: "Ratio", quantity: ratio, utilisation: true },
];

type Row = RichTable["rows"][number];

function checkRows({ units }: Book, { sheet }: Design): RichTable {
  const counted = worstChecks(sheet.found.checks).filter(({ category, passes }) => category !== "detailing" || !passes);
  const worst = [...byKey(counted, ({ title }) => title).values()].map((all) =>
    greatest(all, (check) => check.utilisation),
  );
  const nearest = worst.toSorted((a, b) => b.utilisation - a.utilisation).slice(0, MOST_CHECKS);
  const row = (check: Check): Row => {
    const { demand, capacity } = sidesOf(check, units);
    return [describeCheck(check), check.load, demand, capacity, check.utilisation];
  };
  return { columns: CHECK_COLUMNS, rows: worst.filter((check) => nearest.includes(check)).map(row) };
}

/** Columns with one head and quantity are told apart by their order. */
function keysOf({ columns }: Pick<Table, "columns">): string[] {
  const numbered = numberer();
  return columns.map(({ head, quantity }) => numbered(`${head}\n${quantity?.name}`));
}

/** Tables with one caption become one. A column that only some members have is blank for the rest, and one that none has is left out. */
export function kindTables(book: Book, designs: readonly Design[]): Block[] {
  const all = designs.flatMap((design) =>
    (design.tabulated?.() ?? [checkRows(book, design)]).map((own: Table | RichTable) => ({
      design,
      own,
      keys: keysOf(own),
    })),
  );
  return [...byKey(all, ({ own }) => own.caption as string | undefined)].flatMap(([caption, parts]) => {
    const widestFirst = parts.toSorted((a, b) => b.own.columns.length - a.own.columns.length);
    const columns = distinct(
      widestFirst.flatMap(({ own, keys }) => keys.map((key, at) => ({ key, column: own.columns[at] }))),
      ({ key }) => key,
    );
    const rows = parts.flatMap(({ design: { name }, own, keys }) => {
      const places = columns.map(({ key }) => keys.indexOf(key));
      const first: Cell = linkCell(book.chapterIds.get(name)!, name);
      return own.rows.map((row, index): Row => [index === 0 ? first : "", ...places.map((place) => row[place])]);
    });
    if (rows.length === 0) return [];
    const heads = [{ head: "Member" }, ...columns.map(({ column }) => column)];
    const filled = [...heads.keys()].filter((at) => rows.some((row) => row[at] !== undefined && row[at] !== ""));
    const content = { columns: filled.map((at) => heads[at]), rows: rows.map((row) => filled.map((at) => row[at])) };
    return tableWithLoads({ ...content, caption: caption && { html: words(caption) } }, book.titleOfLoad, book.units);
  });
}
