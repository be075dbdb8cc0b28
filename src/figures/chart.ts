/** Charts, drawn by Chart.js on an SVG canvas when the report is built. */
import { createRequire } from "node:module";
import type * as Canvas from "@napi-rs/canvas";
import type * as ChartJs from "chart.js";
import type { ChartItem, Plugin } from "chart.js";
import { once } from "../calc/memo.js";
import type { ChartPicture } from "../calc/pictures.js";
import type { UnitSystem } from "../calc/quantities.js";
import { drawMarkers, lookOf } from "./chart-legend.js";
import { chartFrame, chartPlan, HEIGHT, WIDTH } from "./chart-plan.js";

const SUBSETS = ["latin", "latin-ext", "greek"];

/** Loaded for the first chart, since `check` draws none and has to start quickly. */
const libraries = once(() => {
  const load = createRequire(import.meta.url);
  const { Chart, LinearScale, LineElement, PointElement, ScatterController } = load("chart.js") as typeof ChartJs;
  const { createCanvas, GlobalFonts, SvgExportFlag } = load("@napi-rs/canvas") as typeof Canvas;
  Chart.register(ScatterController, LineElement, PointElement, LinearScale);
  for (const subset of SUBSETS)
    GlobalFonts.registerFromPath(
      load.resolve(`@fontsource/roboto/files/roboto-${subset}-400-normal.woff2`),
      `calcpack-${subset}`,
    );
  return { Chart, createCanvas, SvgExportFlag };
});
const FAMILY = SUBSETS.map((subset) => `calcpack-${subset}`).join(", ");

export function drawChart(picture: ChartPicture, units: UnitSystem, title: string): string {
  const { Chart, createCanvas, SvgExportFlag } = libraries();
  const { config, legend } = chartPlan(picture, units, FAMILY);
  const canvas = createCanvas(WIDTH, HEIGHT, SvgExportFlag.NoPrettyXML);
  let markers = "";
  const plugin: Plugin<"scatter"> = {
    id: "svg",
    // This turns ligatures off: the SVG would have no letters for them.
    beforeDraw: ({ ctx }) => void Object.assign(ctx, { textRendering: "optimizeSpeed" }),
    // The canvas would write each round marker as 128 curves, in three kilobytes.
    beforeDatasetDraw(_, { index, meta }) {
      const look = lookOf(picture.series[index], picture.series);
      if (look.marker)
        markers += drawMarkers(
          look,
          meta.data.filter(({ x, y }) => Number.isFinite(x + y)),
        );
      return !look.marker;
    },
  };
  const chart = new Chart(canvas.getContext("2d") as unknown as ChartItem, { ...config, plugins: [plugin] });
  const drawn = canvas.getContent().toString();
  chart.destroy();
  return forPage(
    drawn.replace("</svg>", () => `${markers}${legend}</svg>`),
    title,
  );
}

/** The axes hold every point, so the clip paths do nothing; and their running numbers would differ between builds. */
function forPage(svg: string, title: string): string {
  const body = svg
    .slice(svg.indexOf(">", svg.indexOf("<svg")) + 1)
    .replace(/<clipPath .*?<\/clipPath>| clip-path="[^"]*"| font-family="[^"]*"/gs, "")
    .replace(/ (d|x|y|transform)="[^"]*"/g, (numbers) => numbers.replace(/(\.\d\d)\d+/g, "$1"));
  return chartFrame(title) + body;
}
