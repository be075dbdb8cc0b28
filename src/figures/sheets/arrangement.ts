/** The general arrangement: plans and elevations of the concrete, and the key plan that each sheet carries. */
import { distinct, groupBy } from "../../calc/lists.js";
import { greatest, sum } from "../../calc/numbers.js";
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

/** On paper: what the grid, the levels and their dimensions take, across and up; and what a name beside them may add. */
const [BORDER, NAME] = [[46, 40], 16];
/** It shows no bars, so more would only fill sheets. */
const LARGEST_SCALE = 48;
/** At less, the names of members no longer fit between them. A section has none. */
const SMALLEST_SHARED = { plan: 128, section: 150 };

/** At less, a frame's names would bury it, so each member has its type written on it; and then not even that. */
const [SMALLEST_NAMED, SMALLEST_NUMBERED] = [250, 600];
/** So few members are named at any scale. */
const FEW = 40;

const boxOf = (all: readonly Placed[], outlook: Outlook): Box =>
  boxAround(all.flatMap(({ solid }) => outlinesOf(solid, outlook)[0]));

const sizeOf = (box: Box, axis: number): number => box[axis + 2] - box[axis];

/** The largest scale at which some boxes fit a sheet, side by side (`axis` 0) or one under another. */
function scaleFor(boxes: readonly Box[], { room, units }: Notation, axis = 0): number {
  // Two views that then miss sharing a sheet lose little, but one alone must fit.
  const spare = boxes.length === 1 ? NAME : 0;
  const along = sum(boxes, (box) => sizeOf(box, axis)) / (room[axis] - boxes.length * BORDER[axis] - spare);
  const across = Math.max(...boxes.map((box) => sizeOf(box, 1 - axis))) / (room[1 - axis] - BORDER[1 - axis]);
  return standardScale(Math.max(along, across, LARGEST_SCALE), units);
}

/** The scale at which any two of the boxes share a sheet; undefined where that is smaller than `smallest`. */
function sharedScale(boxes: readonly Box[], notation: Notation, smallest: number): number | undefined {
  const scales = [0, 1].map((axis) =>
    scaleFor(boxes.toSorted((a, b) => sizeOf(b, axis) - sizeOf(a, axis)).slice(0, 2), notation, axis),
  );
  return Math.min(...scales) <= smallest ? Math.min(...scales) : undefined;
}

function drawConcrete(all: readonly Placed[], outlook: Outlook, scale: number): Drawing {
  const drawing = new Drawing(scale);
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
    const corners = [-1, 1].flatMap((up) =>
      [1, -1].map(
        (side) =>
          [
            [side > 0 ? right : left, up > 0 ? top : bottom],
            [side, up],
          ] as const,
      ),
    );
    const slopes = placed.cage.kind === "beam" && Math.abs(end - start) > 0.02 * wide;
    if (slopes) drawing.label([middle[0], (start + end) / 2], text, [Math.sign(start - end), 1]);
    // A footing has its column above it.
    else if (placed.cage.kind === "footing" && outlook !== PLAN) drawing.label([right, bottom], text, [1, -1]);
    // Off the middle of a slab, where a column so often stands.
    else if (placed.cage.kind !== "footing" && Math.min(wide, high) > textWidth(text) * drawing.scale)
      drawing.label([left + 0.37 * wide, bottom + 0.63 * high], text, [0, 1]);
    else if (wide > 2 * high)
      drawing.labelAtAny(
        [
          [
            [middle[0], top],
            [0, 1],
          ],
          [
            [middle[0], bottom],
            [0, -1],
          ],
        ],
        text,
      );
    else if (high > 2 * wide)
      drawing.labelAtAny(
        [
          [
            [right, middle[1]],
            [1, 0],
          ],
          [
            [left, middle[1]],
            [-1, 0],
          ],
        ],
        text,
        { upright: true },
      );
    else drawing.labelAtAny(corners, text);
  }
}

/** With more corners than this, only the ends of an outline are dimensioned. */
const MOST_CORNERS = 12;

/** What the grid alone does not place: the edges of slabs, openings, walls and strips, and centres that are off it. */
function stopsOf(all: readonly Placed[], grid: readonly number[], axis: 0 | 1): number[] {
  const isOnGrid = (at: number): boolean => grid.some((line) => Math.abs(line - at) < 1);
  return all.flatMap(({ cage, solid, ranges }) => {
    const [outline, ...holes] = outlinesOf(solid, PLAN);
    const [size, other] = [axis, 1 - axis].map((own) => ranges[own][1] - ranges[own][0]);
    const centre = (ranges[axis][0] + ranges[axis][1]) / 2;
    if (cage.kind === "beam" && size > other) return [];
    if (cage.kind === "beam" || cage.kind === "column") return isOnGrid(centre) ? [] : centre;
    if (cage.kind === "footing" && outline.length === 4 && holes.length === 0 && isOnGrid(centre)) return [];
    return [outline, ...holes].flatMap((loop) => {
      const places = loop.map((corner) => corner[axis]);
      return loop.length > MOST_CORNERS ? [Math.min(...places), Math.max(...places)] : places;
    });
  });
}

/** Below a plan and to its right, in chains that pass through the grid lines. */
function dimension(drawing: Drawing, all: readonly Placed[], box: Box, { settingOut, units }: Notation): void {
  (["x", "y"] as const).forEach((along, at) => {
    const axis = at as 0 | 1;
    const grid = settingOut[along]
      .map((line) => line.at)
      .filter((own) => own > box[axis] - 1 && own < box[axis + 2] + 1);
    const stops = stopsOf(all, grid, axis);
    const line = axis === 0 ? box[1] - 11 * drawing.scale : box[2] + 11 * drawing.scale;
    if (stops.length > 0) drawChain(drawing, along, [...grid, ...stops], line, units);
  });
}

/** Levels that have the same concrete and the same cages share a plan. */
function plans(all: readonly Placed[], notation: Notation, naming: Naming, typeOf: (cage: Cage) => number): View[] {
  const { settingOut, units } = notation;
  // A member belongs to the level that it holds up, and a footing to the lowest.
  const levelOf = ({ ranges }: Placed): Datum => greatest(settingOut.levels, ({ at }) => -Math.abs(at - ranges[2][1]));
  const byLevel = groupBy(all, levelOf).sort((a, b) => levelOf(a[0]).at - levelOf(b[0]).at);
  const likenessOf = (own: readonly Placed[]): string =>
    own
      .map(({ cage, solid }) => `${cage.title} ${typeOf(cage)} ${outlinesOf(solid, PLAN).flat(2).map(Math.round)}`)
      .sort()
      .join();
  const shared = sharedScale(
    byLevel.map((own) => boxOf(own, PLAN)),
    notation,
    SMALLEST_SHARED.plan,
  );
  return groupBy(byLevel, likenessOf).map(([own, ...alike]) => {
    const [box, level] = [boxOf(own, PLAN), levelOf(own[0])];
    const drawing = drawConcrete(own, PLAN, shared ?? scaleFor([box], notation));
    const standing = own.every(({ cage }) => cage.kind === "footing")
      ? all.filter(({ ranges }) => Math.abs(ranges[2][0] - level.at) < 1)
      : [];
    for (const { solid } of standing) drawing.path(outlinesOf(solid, PLAN)[0], "hidden", { closed: true });
    drawGrid(drawing, settingOut, box, units);
    dimension(drawing, own, box, notation);
    nameMembers(drawing, own, PLAN, naming);
    const others = alike.map(([first]) => levelText(levelOf(first), units)).join("; ");
    return { title: `Plan at ${levelText(level, units)}${others && ` (the same at ${others})`}`, drawing };
  });
}

function elevation(
  title: string,
  all: readonly Placed[],
  axis: "x" | "y",
  notation: Notation,
  scale: number,
  naming?: Naming,
): View {
  const { settingOut, units } = notation;
  const outlook = axis === "x" ? ALONG_X : ALONG_Y;
  const drawing = drawConcrete(all, outlook, scale);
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
  const cuts = (["x", "y"] as const).flatMap((axis) => {
    const lines = settingOut[axis === "x" ? "y" : "x"].map((line) => ({
      line,
      own: onLine(all, axis === "x" ? 1 : 0, line),
    }));
    const busiest = greatest(lines, ({ own }) => own.length);
    return lines.length > 0 && busiest.own.length > 1 ? { axis, ...busiest } : [];
  });
  const sections = (): View[] => {
    const boxes = cuts.map(({ axis, own }) => boxOf(own, axis === "x" ? ALONG_X : ALONG_Y));
    const shared = sharedScale(boxes, notation, SMALLEST_SHARED.section);
    return cuts.map(({ axis, line, own }, at) =>
      elevation(`Section on line ${line.name}`, own, axis, notation, shared ?? scaleFor([boxes[at]], notation)),
    );
  };
  // A plane frame has one view, which leaves half of its sheet to the next detail where it can.
  const whole = boxOf(all, ALONG_X);
  const half = sharedScale([whole, whole], notation, SMALLEST_SHARED.plan) ?? scaleFor([whole], notation);
  const frame = (): View => {
    const crowded = half > SMALLEST_NAMED && all.length > FEW;
    const view = elevation("Elevation", all, "x", notation, half, crowded ? undefined : naming);
    if (crowded && half <= SMALLEST_NUMBERED)
      for (const { cage, ranges } of all.filter(({ name }) => name !== undefined))
        view.drawing.text(
          [(ranges[0][0] + ranges[0][1]) / 2, (ranges[2][0] + ranges[2][1]) / 2],
          `(${numbers.get(cage)})`,
        );
    return view;
  };
  const views = isPlane(settingOut, all)
    ? [frame()]
    : [...plans(all, notation, naming, (cage) => numbers.get(cage)!), ...sections()];
  const notes = ["The number in brackets is the type of a member's cage. A level is the top of the concrete."];
  return [{ title: "General arrangement", cages, rows: [views], loose: true, notes }];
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
