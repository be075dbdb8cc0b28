import fc from "fast-check";
import { expect, test } from "vitest";
import { Ranges } from "../../src/analysis/plates/ranges.js";

const CASES = 4;
const NODES = 300;
const combinations = fc.array(
  fc.record({
    kind: fc.constantFrom("uls", "characteristic"),
    factors: fc.array(fc.constantFrom(0, 0, 1, 1.5, -1), { minLength: CASES, maxLength: CASES }),
    optional: fc.subarray([2, 3]),
  }),
  { maxLength: 12 },
);

test("a field's envelope is the worst of every combination, with each panel and optional case on or off", () => {
  const parts = [0, 1, 1, 1, 2, 3].map((loadCase) => ({ loadCase, patterned: loadCase === 1 }));
  const fields = parts.map((_, part) => Float64Array.from({ length: NODES }, (_, node) => Math.sin(node * (part + 1))));
  const check = (all, sign) => {
    const slab = { loadCases: Array(CASES).fill({}), combinations: all, parts: () => parts };
    const found = new Ranges(slab, NODES, fields).raise(new Float64Array(NODES), "uls", sign);
    for (const node of [0, 1, 7, 255, 256, NODES - 1]) {
      const sums = all
        .filter(({ kind }) => kind === "uls")
        .flatMap(({ factors, optional }) =>
          parts.reduce(
            (totals, { loadCase, patterned }, part) => [
              ...totals.map((total) => total + sign * factors[loadCase] * fields[part][node]),
              ...(patterned || optional.includes(loadCase) ? totals : []),
            ],
            [0],
          ),
        );
      expect(found[node]).toBeCloseTo(Math.max(0, ...sums), 10);
    }
  };
  fc.assert(fc.property(combinations, fc.constantFrom(1, -1), check), { seed: 23, numRuns: 60 });
});
