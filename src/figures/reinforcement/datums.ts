/** Grid lines, levels, and the chains of dimensions that are measured from them. */
import { formatFixed } from "../../calc/format.js";
import type { Point } from "../../calc/pictures.js";
import { INCH, type UnitSystem } from "../../calc/quantities.js";
import type { Datum, SettingOut } from "../../detailing/setting-out.js";
import { textWidth, type Box, type Drawing } from "../drawing.js";
import { dimensionText } from "./notation.js";
import { cuttingSteps } from "../../detailing/pieces.js";

/** A grid line, with its name in a bubble beyond `to`. */
export function drawGridLine(drawing: Drawing, from: Point, to: Point, name: string): void {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const radius = Math.max(2.8, textWidth(name) / 2 + 0.6);
  const centre = drawing.moved(to, (radius * (to[0] - from[0])) / length, (radius * (to[1] - from[1])) / length);
  drawing.line(from, to, "grid");
  if (!name) return;
  drawing.circle(centre, radius * drawing.scale, "dimension");
  drawing.text(centre, name, { layer: "text bold" });
}

/** `Level 2, +7.100`. */
export function levelText({ name, at }: Datum, units: UnitSystem): string {
  const height = units === "SI" ? formatFixed(at / 1000, 3) : dimensionText(at, units, true);
  return `${name}, ${height.startsWith("−") ? "" : "+"}${height}`;
}

/** A level's arrow, with its words to the right or, where `side` is −1, to the left. */
export function drawLevel(drawing: Drawing, at: Point, text: string, side: 1 | -1 = 1): void {
  const end = drawing.moved(at, side * (textWidth(text) + 5), 0);
  const tip = drawing.moved(at, side * 2.2, 0);
  drawing.line(at, end, "dimension");
  drawing.path([tip, drawing.moved(tip, -1.1, 1.8), drawing.moved(tip, 1.1, 1.8)], "dimension", { closed: true });
  drawing.text(drawing.moved(at, side * 4.2, 2), text, { anchor: side > 0 ? "start" : "end" });
}

/** Where a tape puts a bar, measured from `datum`: to 5 mm, or to a quarter of an inch. */
export function taped(at: number, datum: number, units: UnitSystem): number {
  const step = cuttingSteps(units).dimension;
  return datum + Math.sign(at - datum) * step * Math.round(Math.abs(at - datum) / step);
}

/**
 * Dimensions end to end along x or y, on the line `at`. The stops are rounded, and not the lengths, so that the parts
 * add up to the whole. The figures stand above it or to its left; or, where `side` is −1, on the other side.
 */
export function drawChain(
  drawing: Drawing,
  along: "x" | "y",
  stops: readonly number[],
  at: number,
  units: UnitSystem,
  side: 1 | -1 = 1,
): void {
  const { scale } = drawing;
  const step = units === "SI" ? 1 : INCH / 4;
  const least = Math.min(...stops);
  const even = [...new Set(stops.map((stop) => Math.round((stop - least) / step)))].sort((a, b) => a - b);
  if (even.length < 2) return;
  /** `out` is in millimetres of paper, above the line or to its left. */
  const point = (steps: number, out = 0): Point =>
    along === "x" ? [least + steps * step, at + out * scale] : [at - out * scale, least + steps * step];
  drawing.line(point(0), point(even[even.length - 1]), "dimension");
  for (const stop of even) {
    drawing.line(point(stop, -1.2), point(stop, 1.2), "dimension");
    drawing.line(drawing.moved(point(stop), -0.6, -0.6), drawing.moved(point(stop), 0.6, 0.6), "dimension");
  }
  // A figure that has no room beside its neighbours takes the other side of the line, or a further tier.
  const taken: { middle: number; half: number; tier: number }[] = [];
  const lengths = even.slice(1).map((to, index) => ({ steps: to - even[index], middle: (to + even[index]) / 2 }));
  for (const { steps, middle } of lengths.sort((a, b) => b.steps - a.steps)) {
    const text = dimensionText(steps * step, units);
    const half = ((textWidth(text) / 2 + 0.25) * scale) / step;
    let tier = 0;
    while (taken.some((other) => other.tier === tier && Math.abs(other.middle - middle) < other.half + half)) tier++;
    taken.push({ middle, half, tier });
    const out = side * (tier % 2 === 0 ? 1 : -1) * ((2 * half > steps ? 2.5 : 1.8) + 3.3 * Math.floor(tier / 2));
    drawing.text(point(middle, out), text, { upright: along === "y" });
  }
}

/** The grid lines that cross a plan, named and dimensioned above it and to its left. */
export function drawGrid(drawing: Drawing, { x, y }: SettingOut, box: Box, units: UnitSystem): void {
  const [left, bottom, right, top] = box;
  const { scale } = drawing;
  const across = x.filter(({ at }) => at >= left - 1 && at <= right + 1);
  const up = y.filter(({ at }) => at >= bottom - 1 && at <= top + 1);
  for (const { name, at } of across) drawGridLine(drawing, [at, bottom - 3 * scale], [at, top + 13 * scale], name);
  for (const { name, at } of up) drawGridLine(drawing, [right + 3 * scale, at], [left - 13 * scale, at], name);
  drawChain(
    drawing,
    "x",
    across.map(({ at }) => at),
    top + 8 * scale,
    units,
  );
  drawChain(
    drawing,
    "y",
    up.map(({ at }) => at),
    left - 8 * scale,
    units,
  );
}
