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

/** `between` has the text before each number, and after the last. */
function writeRow(
  view: DataView,
  from: number,
  between: readonly Uint8Array[],
  values: Float64Array,
  first: number,
): number {
  let at = from;
  for (let index = 0; ; index++) {
    at = writeBytes(view, at, between[index]);
    if (index === between.length - 1) return at;
    at = writeNumber(view, at, values, first + index);
  }
}

const keyText = (key: string, first: boolean): Buffer => Buffer.from(`${first ? "" : ","}${JSON.stringify(key)}:`);

/** The text before each row, in the order of an object's keys, which puts whole numbers first. */
const headsOf = rememberedFor((names: readonly string[]) =>
  Object.entries(Object.fromEntries(names.map((name, row) => [name, row]))).map(([name, row], index) => ({
    row,
    head: keyText(name, index === 0),
  })),
);

function rowsOf({ names, form, width, values }: NumberTable<unknown>): Uint8Array {
  const empty = JSON.stringify(form);
  const between = empty.split(/(?<=[:,[])0/).map((text) => Buffer.from(text));
  const heads = headsOf(names);
  const room = heads.reduce((total, { head }) => total + head.length + empty.length + LONGEST_NUMBER * width, 0);
  const view = new DataView(new ArrayBuffer(room));
  const end = heads.reduce(
    (at, { head, row }) => writeRow(view, writeBytes(view, at, head), between, values, row * width),
    0,
  );
  return new Uint8Array(view.buffer, 0, end);
}

/** Tables stand in the load cases of `analysis`, and designs that are still to be made under `designs`. */
function* piecesOf(value: unknown, path: readonly string[]): Generator<Uint8Array> {
  const inParts =
    path.length === 0 || (path[0] === "analysis" && path.length < 3) || (path[0] === "designs" && path.length < 2);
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
