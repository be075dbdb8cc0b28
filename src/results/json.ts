/** The results as JSON: the bytes that `JSON.stringify` would give, with tables written straight from their numbers. */
import type { Calculation } from "../pipeline/calculation.js";
import { isMapping } from "../project/source/keys.js";
import { NumberTable } from "./number-table.js";
import { resultsOf } from "./results.js";
import { keyText, rowsOf } from "./table-json.js";

const [OPEN, CLOSE] = [Buffer.from("{"), Buffer.from("}")];

/** How deep in each part of the results there may be a table, or a design that is still to be made. */
const DEPTHS = new Map([
  ["analysis", 3],
  ["envelopes", 2],
  ["designs", 2],
]);

function* piecesOf(value: unknown, path: readonly string[]): Generator<Uint8Array> {
  const inParts = path.length < (DEPTHS.get(path[0]) ?? 1);
  if (value instanceof NumberTable) yield* [OPEN, ...rowsOf(value), CLOSE];
  else if (typeof value === "function") yield Buffer.from(JSON.stringify((value as () => unknown)()));
  else if (!inParts || !isMapping(value)) yield Buffer.from(JSON.stringify(value));
  else {
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    yield OPEN;
    for (const key of keys) {
      yield Buffer.from(keyText(key, key === keys[0]));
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
