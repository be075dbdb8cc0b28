/** How each series of a chart looks. Chart.js's own legend has samples too short to show a dash. */
import type { Series } from "../calc/pictures.js";
import { TEXT_HEIGHT, textWidth } from "./drawing.js";
import { escapeMarkup } from "./svg.js";

const COLOURS = ["#17457a", "#a3281c", "#23683a", "#555555", "#7a4b00"];
const WIDTHS = [1.2, 2.8, 0.6];
const DASHES = [
  [5, 3],
  [1.5, 2],
  [8, 2, 1.5, 2],
];
const [SAMPLE, GAP, ROW] = [22, 10, 14];
export const MARKER_RADIUS = 3;

interface Look {
  readonly colour: string;
  readonly fill: string;
  readonly width: number;
  readonly dash: number[];
  /** Undefined for a line. */
  readonly marker: "circle" | "rect" | undefined;
}

/** Series of one style differ by more than colour, so that the chart reads in black and white. */
export function lookOf(series: Series, all: readonly Series[]): Look {
  const { style } = series;
  const colour = COLOURS[all.indexOf(series) % COLOURS.length];
  const turn = all.filter((other) => other.style === style).indexOf(series) % WIDTHS.length;
  return {
    colour,
    fill: style === "marked" ? colour : "#ffffff",
    width: style === "line" ? WIDTHS[turn] : WIDTHS[0],
    dash: style === "dashed" ? DASHES[turn] : [],
    marker: style === "line" || style === "dashed" ? undefined : turn === 0 ? "circle" : "rect",
  };
}

const paintOf = ({ colour, fill, width }: Look): string => `fill="${fill}" stroke="${colour}" stroke-width="${width}"`;

export function drawMarkers(look: Look, places: readonly { readonly x: number; readonly y: number }[]): string {
  const short = (value: number): number => Math.round(100 * value) / 100;
  const markers = places.map(({ x, y }) =>
    look.marker === "circle"
      ? `<circle cx="${short(x)}" cy="${short(y)}" r="${MARKER_RADIUS}"/>`
      : `<path d="M${short(x - 2)} ${short(y - 2)}h4v4h-4z"/>`,
  );
  return `<g ${paintOf(look)}>${markers.join("")}</g>`;
}

function sample(look: Look, x: number, y: number): string {
  if (look.marker) return drawMarkers(look, [{ x: x + SAMPLE - MARKER_RADIUS, y }]);
  return `<path d="M${x} ${y}h${SAMPLE}" ${paintOf(look)} stroke-dasharray="${look.dash.join(" ") || "none"}"/>`;
}

/** In centred rows at the top of a chart. */
export function drawLegend(all: readonly Series[], width: number, fontSize: number): { svg: string; height: number } {
  const rows = [{ width: 0, items: [] as { series: Series; x: number }[] }];
  for (const series of all) {
    const own = SAMPLE + GAP + Math.ceil((textWidth(series.label) * fontSize) / TEXT_HEIGHT);
    if (rows.at(-1)!.width + own > width) rows.push({ width: 0, items: [] });
    const row = rows.at(-1)!;
    row.items.push({ series, x: row.width });
    row.width += own;
  }
  const items = rows.flatMap((row, index) =>
    row.items.map(({ series, x }) => {
      const [left, y] = [Math.round((width - row.width + GAP) / 2 + x), ROW * (index + 0.5)];
      const text = `<text x="${left + SAMPLE + 4}" y="${y + 4}" font-size="${fontSize}" fill="#222">${escapeMarkup(series.label)}</text>`;
      return sample(lookOf(series, all), left, y) + text;
    }),
  );
  return { svg: items.join(""), height: ROW * rows.length + 2 };
}
