/** A line of beams in elevation, with its bars drawn out above and below it. */
import type { Vector } from "../../../analysis/frame.js";
import { clamp, greatest } from "../../../calc/numbers.js";
import type { Point } from "../../../calc/pictures.js";
import type { UnitSystem } from "../../../calc/quantities.js";
import type { BarSet, LinearCage } from "../../../detailing/cage.js";
import { bentPath, withBends } from "../../../detailing/centre-line.js";
import { clipped, slice } from "../../../detailing/clip.js";
import { isLink } from "../../../detailing/pieces.js";
import type { Datum } from "../../../detailing/setting-out.js";
import { boxAround, Drawing, textWidth } from "../../../figures/drawing.js";
import { drawChain, drawGridLine, taped } from "../../../figures/reinforcement/datums.js";
import {
  dimensionText,
  extentOf,
  linksText,
  scheduledText,
  type Notation,
} from "../../../figures/reinforcement/notation.js";
import { criticalMark } from "../../../detailing/critical-regions.js";

/** The length of a line that one view shows. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly scale: number;
  readonly grid: readonly Datum[];
  readonly cuts: readonly { readonly x: number; readonly name: string }[];
}

/** On paper: the pitch of the bars that are drawn out, and as much of a leg as is shown there. */
const [ROW, LEG] = [9, 3];

/** An end this near to that of the concrete is a poor one to set out from. */
const NEAR_AN_END = 700;

const level = (from: number, to: number, z: number): Point[] => [
  [from, z],
  [to, z],
];
const plumb = (x: number, from: number, to: number): Point[] => [
  [x, from],
  [x, to],
];

/** Gives each item the first row in which its range is free. */
function inRows<Item>(items: readonly Item[], rangeOf: (item: Item) => readonly [number, number]): [Item, number][] {
  const taken: (readonly [number, number])[][] = [];
  return items.map((item) => {
    const [from, to] = rangeOf(item);
    const free = taken.findIndex((row) => row.every(([start, end]) => end < from || start > to));
    const row = free < 0 ? taken.length : free;
    (taken[row] ??= []).push([from, to]);
    return [item, row];
  });
}

function drawConcrete(drawing: Drawing, cage: LinearCage, { from: left, to: right }: Stretch): void {
  const { scale } = drawing;
  const prisms = cage.prisms.filter(({ from, to }) => to > left && from < right);
  const edges = prisms.map(({ from, to, outline, skews = [0, 0] }) => {
    const [, low, , high] = boxAround(outline);
    const flange = Math.min(...outline.map(([, z]) => z).filter((z) => z > low + 1));
    const at = (z: number): Point[] =>
      level(Math.max(left, from + skews[0] * (high - z)), Math.min(right, to + skews[1] * (high - z)), z);
    return { from: Math.max(left, from), to: Math.min(right, to), low, high, flange, at };
  });
  const soffit = edges.flatMap(({ at, low }) => at(low));
  drawing.path([...soffit, ...level(edges.at(-1)!.to, edges[0].from, edges[0].high)], "concrete", { closed: true });
  for (const { at, flange, high } of edges) if (flange < high - 1) drawing.path(at(flange), "hidden");
  for (const { x, from, to } of cage.crossings.filter((support) => support.x >= left && support.x <= right)) {
    const low = Math.min(...edges.filter((edge) => edge.from <= x + 1 && edge.to >= x - 1).map((edge) => edge.low));
    const below = low - 3 * scale;
    const { x: along, z: up } = cage.placement!;
    // A column under a sloping beam is plumb.
    const skew = cage.prisms.some(({ skews }) => skews) ? -along[2] / up[2] : 0;
    const faceAt = (face: number, z: number): Point => [
      x + (face - x) * Math.hypot(1, skew) + skew * (edges[0].high - z),
      z,
    ];
    if (to > from) for (const face of [from, to]) drawing.path([faceAt(face, low), faceAt(face, below)], "edge");
    else drawing.path([[x, low], ...level(x - 1.6 * scale, x + 1.6 * scale, below)], "support", { closed: true });
  }
}

/** Returns the lowest level that it takes. */
function drawLinks(drawing: Drawing, cage: LinearCage, stretch: Stretch, base: number, notation: Notation): number {
  const { scale } = drawing;
  const shown = (x: number): boolean => x >= stretch.from - 1 && x <= stretch.to + 1;
  for (const { loops, stations } of cage.links) {
    const [, low, , high] = boxAround(loops[0].path);
    for (const x of stations.filter(shown)) drawing.path(plumb(x, low, high), "link");
  }
  const ofJoints = cage.bars.filter(({ purpose, paths: [[[x]]] }) => purpose && shown(x));
  for (const { piece, paths } of ofJoints) {
    const line = bentPath(piece, paths[0], notation.bends).map(([x, , z]): Point => [x, z]);
    if (isLink(piece)) drawing.path(line, "link");
    else drawing.path(line, "rebar", { width: Math.max(0.3 * scale, piece.size.diameter) });
  }
  const zones = cage.links.filter(({ from, to }) => shown(from) && shown(to));
  if (zones.length === 0) return base;
  // The faces of a column are skew to a sloping beam, so its links are set out along the top, from the node.
  const skew = cage.prisms.some(({ skews }) => skews);
  const supports = cage.crossings.flatMap(({ x, from, to }) => (skew ? x : [from, to]));
  const faces = [cage.prisms[0].from, cage.prisms.at(-1)!.to, ...supports];
  drawChain(
    drawing,
    "x",
    [...faces.filter(shown), ...zones.flatMap(({ from, to }) => [from, to])],
    base,
    notation.units,
  );
  const rows = inRows(zones, (zone) => {
    const half = (textWidth(linksText(zone, notation) + criticalMark(cage, zone)) / 2 + 0.5) * scale;
    return [(zone.from + zone.to) / 2 - half, (zone.from + zone.to) / 2 + half];
  });
  const levelOf = (row: number): number => base - (7 + 3.6 * row) * scale;
  for (const [zone, row] of rows) {
    const middle = (zone.from + zone.to) / 2;
    drawing.text([middle, levelOf(row)], linksText(zone, notation) + criticalMark(cage, zone));
    drawing.path(plumb(middle, base, levelOf(row) + 1.6 * scale), "dimension");
  }
  return levelOf(Math.max(...rows.map(([, row]) => row)));
}

/** An end in a span is set out from the nearest support's centre; failing that, one is from the end of the concrete. */
function setOut(
  cage: LinearCage,
  set: BarSet,
  shown: (x: number) => boolean,
  units: UnitSystem,
): [number, number] | undefined {
  const edges = [cage.prisms[0].from, cage.prisms.at(-1)!.to];
  const centres = cage.crossings.map(({ x }) => x);
  const [path] = set.paths;
  // A leg that is not square is placed by its bend.
  const corner = (end: 0 | 1): number | undefined => {
    const [tip, next] = end === 0 ? path : path.toReversed();
    return set.piece.turns && Math.abs(tip[2] - next[2]) > 1 ? next[0] : undefined;
  };
  const choices = extentOf(set)
    .map((x, end) => corner(end as 0 | 1) ?? x)
    .filter(shown)
    .map((x) => {
      const nearestOf = (datums: readonly number[]): number => greatest(datums, (at) => -Math.abs(at - x));
      const outside = centres.length === 0 || x < centres[0] || x > centres.at(-1)!;
      const datum = nearestOf(
        outside ? [...edges, ...centres.filter((at) => Math.abs(at - x) > NEAR_AN_END)] : centres,
      );
      const atEdge = outside && Math.abs(nearestOf(edges) - x) < NEAR_AN_END;
      const end = taped(x, datum, units);
      return {
        ends: [datum, end] as [number, number],
        merit: (atEdge ? -1e6 : 0) - Math.abs(datum - x) - 1e4 * Number(Math.abs(end - x) > 0.5),
      };
    });
  const within = choices.filter(({ ends }) => shown(ends[0]));
  return within.length > 0 ? greatest(within, ({ merit }) => merit).ends : undefined;
}

interface DrawnLap {
  readonly at: Point;
  readonly length: number;
}

/** Rows go up from `base` or, where `direction` is −1, down. Returns the level of the last, and where the laps are. */
function drawOut(
  drawing: Drawing,
  cage: LinearCage,
  stretch: Stretch,
  { sets, base, direction }: { sets: readonly BarSet[]; base: number; direction: 1 | -1 },
  notation: Notation,
): { last: number; laps: DrawnLap[] } {
  const { scale } = drawing;
  const laps: DrawnLap[] = [];
  const shown = (x: number): boolean => x >= stretch.from - 1 && x <= stretch.to + 1;
  const bounds = slice(stretch.from, stretch.to);
  const items = sets.map((set) => {
    const [start, end] = extentOf(set).map((x) => clamp(x, stretch.from, stretch.to));
    const caption = scheduledText(set, notation) + (set.face === "side" ? ", sides" : "");
    const [middle, half] = [(start + end) / 2, (textWidth(caption) * scale) / 2];
    const dimension = setOut(cage, set, shown, notation.units);
    const xs = [start, end, middle - half, middle + half, ...(dimension ?? [])];
    return {
      set,
      caption,
      middle,
      dimension,
      range: [Math.min(...xs) - 2 * scale, Math.max(...xs) + 2 * scale] as const,
    };
  });
  const rows = inRows(
    items.toSorted((a, b) => a.range[0] - b.range[0]),
    ({ range }) => range,
  );
  for (const [{ set, caption, middle, dimension }, row] of rows) {
    const z = base + direction * row * ROW * scale;
    const [path] = set.paths;
    // Of its level lengths, that which is not cranked lies nearest to its face.
    const levels = path.slice(1).flatMap(([, , own], at) => (own === path[at][2] ? own : []));
    const main = set.face === "top" ? Math.max(...levels) : Math.min(...levels);
    for (const part of clipped(bentPath(set.piece, path, notation.bends), bounds)) {
      drawing.path(
        part.map(([x, , own]): Point => [x, own]),
        "rebar",
        { width: Math.max(0.3 * scale, set.piece.size.diameter) },
      );
    }
    const short = path.map(([x, , own], at): Vector => {
      const rise = clamp(own - main, -LEG * scale, LEG * scale);
      // A leg keeps its slope as it is cut short.
      const bend = at === 0 ? path[1] : at === path.length - 1 ? path.at(-2) : undefined;
      const share = bend && rise !== own - main ? rise / (own - main) : 1;
      return [bend ? bend[0] + share * (x - bend[0]) : x, 0, z + rise];
    });
    for (const part of clipped(withBends(short, 0.8 * scale), bounds))
      drawing.path(
        part.map(([x, , own]): Point => [x, own]),
        "rebar",
      );
    drawing.text([middle, z + 2.1 * scale], caption);
    if (dimension) drawChain(drawing, "x", dimension, z - 1.6 * scale, notation.units, -1);
    // The length that is set over is the lap.
    path.slice(1).forEach((to, at) => {
      const from = path[at];
      const lap = set.piece.cranks.find((crank) => crank && Math.abs(crank.length - (to[0] - from[0])) < 10);
      if (lap && from[2] !== main && from[2] === to[2] && shown(from[0]) && shown(to[0]))
        laps.push({ at: [(from[0] + to[0]) / 2, z], length: lap.length });
    });
  }
  return { last: base + direction * Math.max(0, ...rows.map(([, row]) => row)) * ROW * scale, laps };
}

export function drawBeamElevation(cage: LinearCage, stretch: Stretch, notation: Notation): Drawing {
  const drawing = new Drawing(stretch.scale);
  const { scale, from, to } = stretch;
  const [, soffit, , top] = boxAround(cage.prisms.flatMap(({ outline }) => outline));
  // Bars that go on into a beam beyond leave this one's outline. Legs in a column may cross the dimensions.
  const levels = cage.bars.flatMap(({ piece, paths: [path] }) =>
    piece.turns
      ? path
          .slice(1)
          .flatMap(([x, , z], at) => (Math.abs(x - path[at][0]) > Math.abs(z - path[at][2]) ? [z, path[at][2]] : []))
      : [],
  );
  const [bottom, crest] = [Math.min(soffit, ...levels.map((z) => z + 4 * scale)), Math.max(top, ...levels)];
  drawConcrete(drawing, cage, stretch);
  for (const { x, name } of stretch.cuts) {
    drawing.path(plumb(x, top + 0.5 * scale, top + 3 * scale), "rebar");
    drawing.text([x + 0.8 * scale, top + 2 * scale], name, { anchor: "start", layer: "text bold" });
  }
  const underLinks = drawLinks(drawing, cage, stretch, bottom - 8 * scale, notation);
  const visible = cage.bars.filter(
    (set) => !set.run && !set.purpose && extentOf(set)[1] > from + 1 && extentOf(set)[0] < to - 1,
  );
  const [upper, lower] = [true, false].map((wanted) => visible.filter(({ face }) => (face === "top") === wanted));
  const over = drawOut(drawing, cage, stretch, { sets: upper, base: crest + 9.5 * scale, direction: 1 }, notation);
  const under = drawOut(
    drawing,
    cage,
    stretch,
    { sets: lower, base: underLinks - 6.5 * scale, direction: -1 },
    notation,
  );
  const [highest, lowest] = [over.last, under.last];

  const centres = cage.crossings.map(({ x }) => x).filter((x) => x >= from && x <= to);
  for (const x of centres) {
    const name = stretch.grid.find(({ at }) => Math.abs(at - x) < 2)?.name ?? "";
    drawGridLine(drawing, [x, lowest - 3 * scale], [x, highest + 11.5 * scale], name);
  }
  const edges = [cage.prisms[0].from, cage.prisms.at(-1)!.to].filter((x) => x >= from && x <= to);
  for (const x of edges) drawing.path(plumb(x, lowest - 3 * scale, highest + 7 * scale), "rule other");
  drawChain(drawing, "x", [...edges, ...centres], highest + 7 * scale, notation.units);
  // Last, so that they keep off every line and figure.
  for (const { at, length } of [...over.laps, ...under.laps]) {
    const places = [1, -1].flatMap((up) => [0, 4, -4].map((by) => [drawing.moved(at, by, 0), [0, up]] as const));
    drawing.labelAtAny(places, `lap ${dimensionText(length, notation.units)}`, { layer: "text faint" });
  }
  return drawing;
}
