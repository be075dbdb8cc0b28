/** What Chart.js is asked to draw, on whatever canvas. */
import type { ChartConfiguration, ChartDataset } from "chart.js";
import { formatNumber } from "../calc/format.js";
import { distinct } from "../calc/lists.js";
import type { ChartPicture, Series } from "../calc/pictures.js";
import { inUnits, type UnitSystem } from "../calc/quantities.js";
import { drawLegend, lookOf, MARKER_RADIUS } from "./chart-legend.js";
import { boxAround } from "./drawing.js";
import { escapeMarkup } from "./svg.js";

export const [WIDTH, HEIGHT] = [370, 189];
const PAPER_WIDTH = 86;

/** Of markers that would fall on each other, one is drawn. */
function apart(points: Series["points"]): Series["points"] {
  const [left, bottom, right, top] = boxAround(points);
  const cell = (value: number, extent: number): number => Math.round((120 * value) / (extent || 1));
  return distinct(points, ([x, y]) => `${cell(x, right - left)} ${cell(y, top - bottom)}`);
}

/** The legend is SVG, to lay over the chart. */
export function chartPlan(
  picture: ChartPicture,
  units: UnitSystem,
  family: string,
): { config: ChartConfiguration<"scatter">; legend: string } {
  const font = { family, size: 11 };
  const dataset = (series: Series): ChartDataset<"scatter"> => {
    const { label, points } = series;
    const { colour, fill, width, dash, marker } = lookOf(series, picture.series);
    return {
      label,
      data: (marker ? apart(points) : points).map(([x, y]) => ({
        x: inUnits(x, picture.x.quantity, units),
        y: inUnits(y, picture.y.quantity, units),
      })),
      // The widest line goes underneath.
      order: marker ? 0 : width,
      // Without this, Chart.js uses any global Path2D, and another library may have set one that this canvas refuses.
      ...("Path2D" in globalThis && { segment: {} }),
      // The axes hold every point.
      clip: false,
      showLine: !marker,
      borderColor: colour,
      backgroundColor: fill,
      borderWidth: width,
      borderDash: dash,
      pointRadius: marker ? MARKER_RADIUS : 0,
      pointStyle: marker,
    };
  };
  const axis = ({ label, quantity, fromZero }: ChartPicture["x"]): object => ({
    beginAtZero: fromZero ?? false,
    title: {
      display: true,
      font,
      color: "#222",
      text: quantity[units].name ? `${label} (${quantity[units].name})` : label,
    },
    ticks: { font, color: "#222", callback: (value: number) => formatNumber(value) },
    grid: { color: ({ tick }: { tick?: { value: number } }) => (tick?.value === 0 ? "#777" : "#e0e0e0") },
  });

  const legend = drawLegend(picture.series, WIDTH, font.size);
  const config: ChartConfiguration<"scatter"> = {
    type: "scatter",
    data: { datasets: picture.series.map(dataset) },
    options: {
      animation: false,
      responsive: false,
      devicePixelRatio: 1,
      scales: { x: axis(picture.x), y: { ...axis(picture.y), reverse: picture.y.reversed ?? false } },
      layout: { padding: { right: 4, top: legend.height + 4 } },
    },
  };
  return { config, legend: legend.svg };
}

/** The opening tag of a chart's SVG. */
export function chartFrame(title: string): string {
  const size = `width="${PAPER_WIDTH}mm" height="${((PAPER_WIDTH * HEIGHT) / WIDTH).toFixed(1)}mm" viewBox="0 0 ${WIDTH} ${HEIGHT}"`;
  return `<svg class="chart" role="img" aria-label="${escapeMarkup(title)}" ${size}>`;
}
