import fc from "fast-check";
import { expect, test } from "vitest";
import { calculateProject } from "../../src/pipeline/calculation.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { withoutNoise } from "../../src/results/digits.js";
import { resultsJson } from "../../src/results/json.js";
import { writeNumber } from "../../src/results/number-text.js";
import { NumberTable } from "../../src/results/number-table.js";
import { resultsOf } from "../../src/results/results.js";
import { rowsOf } from "../../src/results/table-json.js";

const bytes = Buffer.alloc(40);
const expectAsJson = (value) =>
  expect(bytes.toString("latin1", 3, writeNumber(new DataView(bytes.buffer), 3, Float64Array.of(value), 0))).toBe(
    JSON.stringify(withoutNoise(value)),
  );

test("a number is written as JSON would write it once rounded", () => {
  const near = [1, 1 - 1e-16, 1 + 3e-16, 1 - 4e-11, 1 - 6e-11, 1 + 5e-10, 1.5, 1.00001, 9.87654321012];
  for (let power = -12; power <= 22; power++)
    for (const factor of near) for (const sign of [1, -1]) expectAsJson(sign * factor * Number(`1e${power}`));
  [0, -0, NaN, Infinity, -Number.MAX_VALUE].forEach(expectAsJson);
  const numbers = fc.tuple(fc.integer(), fc.integer({ min: -17, max: 2 }), fc.constantFrom(1, 3, 7));
  fc.assert(
    fc.property(numbers, ([digits, power, divisor]) => void expectAsJson((digits / divisor) * 10 ** power)),
    { seed: 1, numRuns: 3000 },
  );
});

test("a table that is written in several pieces is whole, with its repeated numbers", () => {
  const names = Array.from({ length: 6000 }, (_, row) => `Ş${row}`);
  const table = new NumberTable(names, { x: [0, 0, 0], max: { N: 0 } });
  table.values.forEach((_, at) => (table.values[at] = -(7 ** ((Math.floor(at / 3) % 23) - 11))));
  const pieces = [...rowsOf(table)];
  expect(pieces.length).toBeGreaterThan(1);
  expect(`{${Buffer.concat(pieces)}}`).toBe(JSON.stringify(table.byName()));
});

test("the file is the library's results, whatever the names", () => {
  const calculation = calculateProject(
    parseProject(
      "names",
      "names.yaml",
      `format: 1
project: {title: Names}
defaults: {concrete: C30/37, design: false}
sections: {s: {shape: rectangle, b: 300, h: 500}}
frame:
  nodes: {10: [0, 0], 2: [0, 3], 'Ş":0': [6, 3], mid: [2, 3]}
  supports: {10: fixed, 'Ş":0': pinned}
  members: {9: {from: 10, to: 2, section: s}, '[0,0': {from: 2, to: 'Ş":0', section: s}}
  load_cases: {G: {type: permanent, self_weight: true}, 1: {type: wind, loads: [{node: mid, Fx: 5}]}}
  combinations: {uls: {U: {G: 1.35, 1: 1.5}}}
`,
    ),
  );
  const results = resultsOf(calculation);
  expect(Object.keys(results.analysis.U.members)).toEqual(["9", "[0,0.1", "[0,0.2", "[0,0"]);
  expect(Buffer.concat([...resultsJson(calculation)]).toString()).toBe(JSON.stringify(results));
});
