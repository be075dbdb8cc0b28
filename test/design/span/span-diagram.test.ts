import { expect, test } from "vitest";
import { Piecewise } from "../../../src/analysis/polynomials/piecewise.js";
import { SpanDiagram } from "../../../src/kinds/beam/demands/span-diagram.js";

// From 10 to 14 a member carries x(4 − x). From 14 to 20 one runs backwards: 1 for its first 2, and then 5 − x.
const diagrams = [Piecewise.of(4, [0, 4, -1]), new Piecewise([0, 2, 6], [[1], [5, -1]])];
const members = [
  { member: 0, range: [10, 14], reversed: false },
  { member: 1, range: [14, 20], reversed: true },
];
const along = (which) => new SpanDiagram({ member: (index) => () => diagrams[index] }, members, which);

test("a span reads each side of a jump, also within a member that runs backwards", () => {
  const moments = along("My");
  const sides = (x) => [moments.at(x, "before"), moments.at(x, "after")];
  expect([12, 14, 16, 18].map(sides)).toEqual([
    [4, 4],
    [0, -1],
    [1, 1],
    [3, 1],
  ]);
  expect(moments.breaksWithin(10, 20)).toEqual([14, 18]);
  expect([11, 16].map((x) => along("Vz").at(x, "after"))).toEqual([3, -1]);
});

test("a span's peaks are found at its turns and jumps", () => {
  const moments = along("My");
  expect(moments.peak(1, 10, 20)).toEqual({ x: 12, value: 4 });
  expect(moments.peak(1, 15, 20)).toEqual({ x: 18, value: 3 });
  expect(moments.extreme(13.9, 15)).toEqual({ x: 14, value: -1 });
  expect([moments.isMonotonic(10, 12), moments.isMonotonic(11, 13)]).toEqual([true, false]);
});
