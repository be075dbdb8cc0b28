/** A table's rows as JSON, written straight from its numbers. */
import { rememberedFor } from "../calc/memo.js";
import type { NumberTable } from "./number-table.js";
import { LONGEST_NUMBER, writeNumber } from "./number-text.js";

/** In bytes. */
const PIECE = 2 ** 18;

export const keyText = (key: string, first: boolean): string => `${first ? "" : ","}${JSON.stringify(key)}:`;

/** Texts end to end, with room to read a word past the last. */
class Texts {
  readonly view: DataView;
  /** Where each starts, and where the last ends. */
  readonly starts: Int32Array;

  constructor(texts: readonly string[]) {
    let at = 0;
    this.view = new DataView(new TextEncoder().encode(`${texts.join("")}   `).buffer);
    this.starts = Int32Array.from(["", ...texts], (text) => (at += Buffer.byteLength(text)));
  }
}

/** In words of four bytes, which may run past the end. Returns where the copy ends. */
function copy(source: DataView, from: number, to: number, target: DataView, at: number): number {
  for (let index = 0; index < to - from; index += 4)
    target.setUint32(at + index, source.getUint32(from + index, true), true);
  return at + to - from;
}

/** The rows in the order of an object's keys, which puts whole numbers first; and the text before each. */
const headsOf = rememberedFor((names: readonly string[]) => {
  const byName = Object.create(null) as Record<string, number>;
  names.forEach((name, row) => (byName[name] = row));
  const keys = Object.keys(byName);
  return { rows: keys.map((name) => byName[name]), heads: new Texts(keys.map((name, at) => keyText(name, at === 0))) };
});

/** `between` has the text before each number, and after the last. A number that repeats the one before it is copied. */
function writeRow(view: DataView, from: number, between: Texts, values: Float64Array, first: number): number {
  const { view: source, starts } = between;
  const width = starts.length - 2;
  let at = from;
  let last = 0;
  let lastEnd = 0;
  for (let column = 0; ; column++) {
    at = copy(source, starts[column], starts[column + 1], view, at);
    if (column === width) return at;
    const start = at;
    const repeats = column > 0 && values[first + column] === values[first + column - 1];
    at = repeats ? copy(view, last, lastEnd, view, at) : writeNumber(view, at, values, first + column);
    last = start;
    lastEnd = at;
  }
}

/** Without the braces round them. */
export function* rowsOf({ names, form, width, values }: NumberTable<unknown>): Generator<Uint8Array> {
  const between = new Texts(JSON.stringify(form).split(/(?<=[:,[])0/));
  const { rows, heads } = headsOf(names);
  const longestRow = between.view.byteLength + LONGEST_NUMBER * width;
  const roomFor = (index: number): number => heads.starts[index + 1] - heads.starts[index] + longestRow;
  for (let index = 0; index < rows.length;) {
    const view = new DataView(new ArrayBuffer(Math.min(PIECE, longestRow * rows.length) + roomFor(index)));
    let at = 0;
    for (; index < rows.length && at + roomFor(index) <= view.byteLength; index++) {
      at = copy(heads.view, heads.starts[index], heads.starts[index + 1], view, at);
      at = writeRow(view, at, between, values, rows[index] * width);
    }
    yield new Uint8Array(view.buffer, 0, at);
  }
}
