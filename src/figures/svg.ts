/** A drawing as SVG, at its size on paper. The report's stylesheet gives each layer its look. */
import type { Point } from "../calc/pictures.js";
import { TEXT_HEIGHT, type Drawing, type Mark } from "./drawing.js";
import { lineSteps, pointList } from "./svg-points.js";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

const MARKUP = /[&<>"']/g;
export const escapeMarkup = (text: string): string =>
  text.search(MARKUP) < 0 ? text : text.replace(MARKUP, (character) => ESCAPES[character]);

const MARGIN = 1.5;
const short = (value: number): number => Math.round(value * 100) / 100 + 0;

const LEAST_JOINED = 4;

const isPlainLine = (mark: Mark): boolean =>
  mark.kind === "path" && mark.points.length === 2 && !mark.closed && mark.width === undefined && !mark.link;

/** Plain lines of one layer that follow each other; and every other mark on its own. */
function runsOf(marks: readonly Mark[]): Mark[][] {
  const runs: Mark[][] = [];
  marks.forEach((mark, at) => {
    const last = marks[at - 1];
    if (last?.layer === mark.layer && isPlainLine(last) && isPlainLine(mark)) runs.at(-1)!.push(mark);
    else runs.push([mark]);
  });
  return runs;
}

export function toSvg(drawing: Drawing, title: string): string {
  const [left, bottom, right, top] = drawing.bounds();
  const { scale } = drawing;
  const inHundredths = (point: Point): Point => [
    Math.round(((point[0] - left) / scale + MARGIN) * 100),
    Math.round(((top - point[1]) / scale + MARGIN) * 100),
  ];
  const onPaper = (point: Point): number[] => inHundredths(point).map((value) => value / 100);

  const element = (mark: Mark): string => {
    const layer = `class="${escapeMarkup(mark.layer)}"`;
    if (mark.kind === "path") {
      const width = mark.width === undefined ? "" : ` style="stroke-width:${short(mark.width / scale)}"`;
      return `<${mark.closed ? "polygon" : "polyline"} ${layer}${width} points="${pointList(mark.points.map(inHundredths))}"/>`;
    }
    const [x, y] = onPaper(mark.kind === "circle" ? mark.centre : mark.at);
    if (mark.kind === "circle") return `<circle ${layer} cx="${x}" cy="${y}" r="${short(mark.radius / scale)}"/>`;
    const turn = mark.upright ? ` transform="rotate(-90 ${x} ${y})"` : "";
    return `<text ${layer} x="${x}" y="${short(y + 0.35 * TEXT_HEIGHT)}" text-anchor="${mark.anchor}"${turn}>${escapeMarkup(mark.text)}</text>`;
  };
  const linked = (mark: Mark): string =>
    mark.link
      ? `<a href="${escapeMarkup(mark.link)}"${mark.kind === "text" ? "" : ' tabindex="-1" aria-hidden="true"'}>${element(mark)}</a>`
      : element(mark);

  /** Many lines of one layer in a row are one element, which is a third of the bytes. */
  const joined = (run: readonly Mark[]): string[] => {
    if (run.length < LEAST_JOINED) return run.map(linked);
    const lines = run.map((mark) => (mark.kind === "path" ? mark.points.map(inHundredths) : []));
    // A firm's own stylesheet may give a path no look.
    return [
      `<path class="${escapeMarkup(run[0].layer)}" fill="none" stroke="#000" stroke-width=".18" d="${lineSteps(lines)}"/>`,
    ];
  };

  // Texts go on top, and one that could not be kept off a line breaks it.
  const texts = drawing.marks.filter((mark) => mark.kind === "text");
  const masks = texts
    .filter((mark) => drawing.isStruck(mark))
    .map((mark) => {
      const [x0, y0, x1, y1] = drawing.inkOf(mark, 0.15);
      const [x, y] = onPaper([x0, y1]);
      return `<rect class="mask" x="${x}" y="${y}" width="${short((x1 - x0) / scale)}" height="${short((y1 - y0) / scale)}"/>`;
    });
  const body = [
    ...runsOf(drawing.marks.filter(({ kind }) => kind !== "text")).flatMap(joined),
    ...masks,
    ...texts.map(linked),
  ];

  const [width, height] = [short((right - left) / scale + 2 * MARGIN), short((top - bottom) / scale + 2 * MARGIN)];
  const role = drawing.marks.some((mark) => mark.link) ? "group" : "img";
  return `<svg class="drawing" role="${role}" aria-label="${escapeMarkup(title)}" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}" font-size="${TEXT_HEIGHT}">${body.join("")}</svg>`;
}

/** The size of a finished picture, in millimetres. */
export function paperSize(svg: string): { width: number; height: number } {
  const [, width, height] = / width="([\d.]+)mm" height="([\d.]+)mm"/.exec(svg) ?? [];
  return { width: Number(width ?? 0), height: Number(height ?? 0) };
}
