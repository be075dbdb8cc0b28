import { afterAll, expect, test, vi } from "vitest";
import { force, moment } from "../../src/calc/quantities.js";

afterAll(() => vi.unstubAllGlobals());

test("a chart is drawn even where another library has set a global Path2D", async () => {
  vi.stubGlobal("Path2D", class {});
  const { drawChart } = await import("../../src/figures/chart.js");
  const series = [{ label: "Limit", style: "dashed", points: [0, 1, 2].map((at) => [at * 1e6, at * at * 1e3]) }];
  const axes = { x: { label: "M", quantity: moment }, y: { label: "N", quantity: force } };
  expect(drawChart({ kind: "chart", ...axes, series }, "SI", "Chart")).toMatch(/<path [^>]*#17457A/);
});

test("a marker stands where a line through the same point passes", async () => {
  const { drawChart } = await import("../../src/figures/chart.js");
  const points = [0, 1, 2].map((at) => [at * 1e6, at * at * 1e3]);
  const series = [
    { label: "Limit", style: "line", points },
    { label: "Load", style: "marked", points: [points[1]] },
  ];
  const axes = { x: { label: "M", quantity: moment }, y: { label: "N", quantity: force } };
  const svg = drawChart({ kind: "chart", ...axes, series }, "SI", "Chart");
  const corners = /#17457A[^>]* d="M([^"]*)"/
    .exec(svg)[1]
    .split("L")
    .map((pair) => pair.split(" ").map(Number));
  const marker = /<circle cx="([\d.]+)" cy="([\d.]+)"/.exec(svg).slice(1).map(Number);
  expect(corners.at(-2)).toEqual(marker.map((value) => expect.closeTo(value, 1)));
});
