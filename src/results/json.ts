/** The results as JSON: the bytes that `JSON.stringify` would give, with tables written straight from their numbers. */
import { rememberedFor } from "../calc/memo.js";
import type { Calculation } from "../pipeline/calculation.js";
import { isMapping } from "../project/source/keys.js";
import { NumberTable } from "./number-table.js";
import { LONGEST_NUMBER, writeNumber } from "./number-text.js";
import { resultsOf } from "./results.js";

const [OPEN, CLOSE] = [Buffer.from("{"), Buffer.from("}")];

function writeBytes(view: DataView, at: number, text: Uint8Array): number {
  for (let index = 0; index < text.length; index++) view.setUint8(at + index, text[index]);
  return at + text.length;
}

/** Copies a number's text in words of four bytes, which may run past its end. */
function repeat(view: DataView, at: number, from: number, to: number): number {
  for (let index = 0; index < to - from; index += 4) view.setUint32(at + index, view.getUint32(from + index));
  return at + to - from;
}

/**
 * `between` has the text before each number, and after the last. Four numbers in ten are those before or above them,
 * so `spans` keeps where each column's last was written.
 */
function writeRow(
  view: DataView,
  from: number,
  between: readonly Uint8Array[],
  values: Float64Array,
  first: number,
  above: number,
  spans: Int32Array,
): number {
  let at = from;
  for (let column = 0; ; column++) {
    at = writeBytes(view, at, between[column]);
    if (column === between.length - 1) return at;
    const start = at;
    const value = values[first + column];
    if (column > 0 && value === values[first + column - 1])
      at = repeat(view, at, spans[2 * column - 2], spans[2 * column - 1]);
    else if (above >= 0 && value === values[above + column])
      at = repeat(view, at, spans[2 * column], spans[2 * column + 1]);
    else at = writeNumber(view, at, values, first + column);
    spans[2 * column] = start;
    spans[2 * column + 1] = at;
  }
}

const keyText = (key: string, first: boolean): Buffer => Buffer.from(`${first ? "" : ","}${JSON.stringify(key)}:`);

/** The text before each row, in the order of an object's keys, which puts whole numbers first. */
const headsOf = rememberedFor((names: readonly string[]) => {
  const rows = Object.create(null) as Record<string, number>;
  names.forEach((name, row) => (rows[name] = row));
  return Object.keys(rows).map((name, index) => ({ row: rows[name], head: keyText(name, index === 0) }));
});

function rowsOf({ names, form, width, values }: NumberTable<unknown>): Uint8Array {
  const empty = JSON.stringify(form);
  const between = empty.split(/(?<=[:,[])0/).map((text) => Buffer.from(text));
  const heads = headsOf(names);
  const room = heads.reduce((total, { head }) => total + head.length + empty.length + LONGEST_NUMBER * width, 0);
  const view = new DataView(new ArrayBuffer(room));
  const spans = new Int32Array(2 * width);
  let [end, above] = [0, -1];
  for (const { head, row } of heads) {
    end = writeRow(view, writeBytes(view, end, head), between, values, row * width, above, spans);
    above = row * width;
  }
  return new Uint8Array(view.buffer, 0, end);
}

/** How deep in each part of the results there may be a table, or a design that is still to be made. */
const DEPTHS = new Map([
  ["analysis", 3],
  ["envelopes", 2],
  ["designs", 2],
]);

function* piecesOf(value: unknown, path: readonly string[]): Generator<Uint8Array> {
  const inParts = path.length < (DEPTHS.get(path[0]) ?? 1);
  if (value instanceof NumberTable) yield* [OPEN, rowsOf(value), CLOSE];
  else if (typeof value === "function") yield Buffer.from(JSON.stringify((value as () => unknown)()));
  else if (!inParts || !isMapping(value)) yield Buffer.from(JSON.stringify(value));
  else {
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    yield OPEN;
    for (const key of keys) {
      yield keyText(key, key === keys[0]);
      yield* piecesOf(value[key], [...path, key]);
    }
    yield CLOSE;
  }
}

/** In pieces, so that neither one string nor the heap has to hold it all. */
export const resultsJson = (calculation: Calculation): Generator<Uint8Array> =>
  piecesOf(
    resultsOf(
      calculation,
      (table) => table as never,
      (make) => make as never,
    ),
    [],
  );
