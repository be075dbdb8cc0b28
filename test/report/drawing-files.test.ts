import fc from "fast-check";
import { expect, test } from "vitest";
import { Drawing } from "../../src/figures/drawing.js";
import { toDxf } from "../../src/figures/dxf.js";
import { lineSteps, pointList } from "../../src/figures/svg-points.js";

const points = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));

test("a line loses the points that it runs straight through, and keeps one at which it turns back", () => {
  expect(pointList(points("0,0 0,0 100,50 200,100 200,100 200,300 200,150"))).toBe("0,0 2,1 2,3 2,1.5");
});

test("the steps of a path lead to each line's own ends", () => {
  const point = fc.tuple(fc.constantFrom(0, 7, 1234, 40001), fc.constantFrom(0, 99, 29700));
  const property = fc.property(fc.array(fc.tuple(point, point)), (lines) => {
    let [x, y] = [0, 0];
    const reached = [...lineSteps(lines).matchAll(/([mlhv])([-\d.]+),?([-\d.]*)/g)].map(([, how, first, second]) => {
      [x, y] = how === "v" ? [x, y + Number(first)] : [x + Number(first), y + Number(second)];
      return [x, y].map((value) => Math.round(100 * value) + 0);
    });
    expect(reached).toEqual(lines.flat());
  });
  fc.assert(property, { seed: 1 });
});

test("in the DXF, what drawings have in common is one block, which stands under each one's own marks", () => {
  const rows = [1000, 3000].map((x) => {
    const drawing = new Drawing(50);
    drawing.line([500, 200], [4500, 200], "hidden");
    drawing.circle([x, 260], 10, "bar");
    return [{ title: "Key plan", drawing, common: "hidden" }];
  });
  const entities = toDxf(rows, "SI").split(/\n0\n(?=[A-Z])/);
  const all = (kind, code) =>
    entities
      .filter((text) => text.startsWith(`${kind}\n`))
      .flatMap((text) => text.split("\n").filter((_, at, lines) => at % 2 === 0 && lines[at - 1] === code))
      .map(Number);
  const fromBlock = (code) => all("CIRCLE", code).map((value, at) => value - all("INSERT", code)[at]);
  expect([all("LWPOLYLINE", "10"), all("LWPOLYLINE", "20")]).toEqual(points("0,4000 0,0"));
  expect([fromBlock("10"), fromBlock("20")]).toEqual(points("500,2500 60,60"));
});
