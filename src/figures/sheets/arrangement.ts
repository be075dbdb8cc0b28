/** The general arrangement: plans and elevations of the concrete, and the key plan that each sheet carries. */
import { distinct, groupBy } from "../../calc/lists.js";
import { greatest } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import type { Cage } from "../../detailing/cage.js";
import type { CageType } from "../../detailing/schedule.js";
import type { Datum, SettingOut } from "../../detailing/setting-out.js";
import { boxAround, Drawing, textWidth, type Box } from "../drawing.js";
import { drawChain, drawGrid, drawGridLine, drawLevel, levelText } from "../reinforcement/datums.js";
import type { Notation } from "../reinforcement/notation.js";
import type { Detail, View } from "../reinforcement/views.js";
import { standardScale } from "../scales.js";
import { ALONG_X, ALONG_Y, outlinesOf, placedOf, PLAN, type Outlook, type Placed } from "./projection.js";

type Naming = (placed: Placed) => string;

/** On paper: what the grid, the levels and their dimensions take; and the size that a small structure is drawn to. */
const BORDER = 62;
const ENOUGH = 200;
/** It shows no bars, so more would only fill sheets. */
const LARGEST_SCALE = 48;

const boxOf = (all: readonly Placed[], outlook: Outlook): Box =>
  boxAround(all.flatMap(({ solid }) => outlinesOf(solid, outlook)[0]));

function drawConcrete(all: readonly Placed[], outlook: Outlook, { room, units }: Notation): Drawing {
  const [left, bottom, right, top] = boxOf(all, outlook);
  const longest = Math.max(right - left, top - bottom);
  const fitted = Math.max((right - left) / (room[0] - BORDER), (top - bottom) / (room[1] - BORDER / 2));
  const drawing = new Drawing(standardScale(Math.max(fitted, Math.min(75, longest / ENOUGH), LARGEST_SCALE), units));
  const seen = all.map(({ solid }) => outlinesOf(solid, outlook));
  const spread = ([outline]: Point[][]): number => {
    const box = boxAround(outline);
    return (box[2] - box[0]) * (box[3] - box[1]);
  };
  // The smaller stand in front of the larger.
  for (const [outline, ...holes] of seen.sort((a, b) => spread(b) - spread(a))) {
    drawing.path(outline, "concrete", { closed: true });
    for (const hole of holes) drawing.path(hole, "edge opening", { closed: true });
  }
  return drawing;
}

function nameMembers(drawing: Drawing, all: readonly Placed[], outlook: Outlook, naming: Naming): void {
  for (const placed of all.filter(({ name }) => name !== undefined)) {
    const [outline] = outlinesOf(placed.solid, outlook);
    const [left, bottom, right, top] = boxAround(outline);
    const [wide, high] = [right - left, top - bottom];
    const middle: Point = [(left + right) / 2, (bottom + top) / 2];
    const text = naming(placed);
    const [start, end] = [-1, 1].map((side) =>
      Math.max(...outline.flatMap(([x, y]) => (side * (x - middle[0]) > 0 ? y : []))),
    );
    const slopes = placed.cage.kind === "beam" && Math.abs(end - start) > 0.02 * wide;
    if (slopes) drawing.label([middle[0], (start + end) / 2], text, [Math.sign(start - end), 1]);
    // A footing has its column above it.
    else if (placed.cage.kind === "footing" && outlook !== PLAN) drawing.label([right, bottom], text, [1, -1]);
    // Off the middle of a slab, where a column so often stands.
    else if (Math.min(wide, high) > textWidth(text) * drawing.scale)
      drawing.label([left + 0.37 * wide, bottom + 0.63 * high], text, [0, 1]);
    else if (wide > 2 * high) drawing.label([middle[0], top], text, [0, 1]);
    else if (high > 2 * wide) drawing.label([right, middle[1]], text, [1, 0], { upright: true });
    else drawing.label([right, bottom], text, [1, -1]);
  }
}

function plans(all: readonly Placed[], notation: Notation, naming: Naming): View[] {
  const { levels } = notation.settingOut;
  // A member belongs to the level that it holds up, and a footing to the lowest.
  const levelOf = ({ ranges }: Placed): Datum => greatest(levels, ({ at }) => -Math.abs(at - ranges[2][1]));
  const byLevel = groupBy(all, levelOf).sort((a, b) => levelOf(a[0]).at - levelOf(b[0]).at);
  return byLevel.map((own) => {
    const drawing = drawConcrete(own, PLAN, notation);
    drawGrid(drawing, notation.settingOut, boxOf(own, PLAN), notation.units);
    nameMembers(drawing, own, PLAN, naming);
    return { title: `Plan at ${levelText(levelOf(own[0]), notation.units)}`, drawing };
  });
}

function elevation(title: string, all: readonly Placed[], axis: "x" | "y", notation: Notation, naming?: Naming): View {
  const { settingOut, units } = notation;
  const outlook = axis === "x" ? ALONG_X : ALONG_Y;
  const drawing = drawConcrete(all, outlook, notation);
  const { scale } = drawing;
  const [left, bottom, right, top] = boxOf(all, outlook);
  const lines = settingOut[axis].filter(({ at }) => at >= left - 1 && at <= right + 1);
  for (const { name, at } of lines) drawGridLine(drawing, [at, top + 3 * scale], [at, bottom - 12 * scale], name);
  drawChain(
    drawing,
    "x",
    lines.map(({ at }) => at),
    bottom - 8 * scale,
    units,
  );
  const levels = settingOut.levels.filter(({ at }) => at >= bottom - 1 && at <= top + 200);
  for (const level of levels) drawLevel(drawing, [right + 7 * scale, level.at], levelText(level, units));
  drawChain(
    drawing,
    "y",
    levels.map(({ at }) => at),
    left - 6 * scale,
    units,
  );
  if (naming) nameMembers(drawing, all, outlook, naming);
  return { title, drawing };
}

/** Those that a grid line passes through. */
const onLine = (all: readonly Placed[], axis: 0 | 1, { at }: Datum): Placed[] =>
  all.filter(({ ranges }) => ranges[axis][0] <= at + 1 && ranges[axis][1] >= at - 1);

const isPlane = ({ y }: SettingOut, all: readonly Placed[]): boolean =>
  y.length === 0 && all.every(({ ranges }) => ranges[1][0] < all[0].ranges[1][1] && all[0].ranges[1][0] < ranges[1][1]);

/** Nothing, where no member has a place in a structure. */
export function generalArrangement(
  types: readonly CageType[],
  sizes: ReadonlyMap<string, string>,
  notation: Notation,
): Detail[] {
  const cages = types.flatMap(({ copies }) => copies);
  const all = cages.flatMap(placedOf);
  if (all.length === 0) return [];
  const numbers = new Map(types.flatMap(({ copies, number }) => copies.map((cage) => [cage, number])));
  const naming: Naming = ({ cage, name }) =>
    `${name!.slice(0, 24)} (${numbers.get(cage)}) ${sizes.get(name!)?.split(",")[0] ?? ""}`.trim();
  const { settingOut } = notation;
  const through = (axis: "x" | "y"): View[] => {
    const lines = settingOut[axis === "x" ? "y" : "x"].map((line) => ({
      line,
      own: onLine(all, axis === "x" ? 1 : 0, line),
    }));
    if (lines.length === 0) return [];
    const { line, own } = greatest(lines, (one) => one.own.length);
    return own.length > 1 ? [elevation(`Section on line ${line.name}`, own, axis, notation)] : [];
  };
  const views = isPlane(settingOut, all)
    ? [elevation("Elevation", all, "x", notation, naming)]
    : [...plans(all, notation, naming), ...through("x"), ...through("y")];
  const notes = ["The number in brackets is the type of a member's cage. A level is the top of the concrete."];
  return [{ title: "General arrangement", cages, rows: [views], notes }];
}

/** The layer of the whole structure, which every key plan has. */
export const KEY_OUTLINE = "hidden key";

/** Gives the key plan that picks out some of the cages; undefined where none has a place. */
export function keyPlans(
  cages: readonly Cage[],
  settingOut: SettingOut,
  [wide, high]: Point,
): (chosen: readonly Cage[]) => Drawing | undefined {
  const all = cages.flatMap(placedOf);
  if (all.length === 0) return () => undefined;
  const plane = isPlane(settingOut, all);
  const outlook = plane ? ALONG_X : PLAN;
  const [left, bottom, right, top] = boxOf(all, outlook);
  const outlines = (own: readonly Placed[]): Point[][] =>
    distinct(
      own.map(({ solid }) => outlinesOf(solid, outlook)[0]),
      (outline) => outline.flat().map(Math.round).join(),
    );
  const whole = outlines(all);
  return (chosen) => {
    const drawing = new Drawing(Math.max((right - left) / (wide - 8), (top - bottom) / (high - 6)));
    for (const outline of whole) drawing.path(outline, KEY_OUTLINE, { closed: true });
    for (const outline of outlines(chosen.flatMap(placedOf))) drawing.path(outline, "picked", { closed: true });
    for (const { name, at } of settingOut.x) drawing.label([at, bottom], name, [0, -1]);
    for (const { name, at } of plane ? [] : settingOut.y) drawing.label([left, at], name, [-1, 0]);
    return drawing;
  };
}
