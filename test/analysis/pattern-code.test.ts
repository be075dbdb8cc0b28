import fc from "fast-check";
import { expect, test } from "vitest";
import { PatternCode } from "../../src/analysis/loads/pattern.js";

test("a pattern gives back the parts that were left on, however its load cases fall across its characters", () => {
  const loadCase = fc.record({
    sign: fc.constantFrom(-1, 0, 1),
    harm: fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 50, size: "max" }),
  });
  fc.assert(
    fc.property(fc.array(loadCase, { minLength: 1, maxLength: 4 }), (cases) => {
      const firstPart = cases.reduce((all, { harm }) => [...all, all.at(-1) + harm.length], [0]);
      const code = new PatternCode(firstPart);
      const signs = cases.map(({ sign }) => sign);
      const on = code.write(signs, Float64Array.from(cases.flatMap(({ harm }) => harm)), -1);
      const pattern = { on, factors: cases.map(() => 1.5) };
      cases.forEach(({ sign, harm }, index) => {
        const parts = harm.map((_, at) => firstPart[index] + at);
        const acting = parts.filter((_, at) => sign * harm[at] >= -1);
        const listed = new Int32Array(harm.length);
        expect([...listed.subarray(0, code.read(on, index, listed))]).toEqual(acting);
        expect(parts.filter((part) => code.factorOn(pattern, index, part) === 1.5)).toEqual(acting);
      });
    }),
    { seed: 23, numRuns: 60 },
  );
});
