/** Puts bars, secondary bars and links in their places in a column. */
import { quietly } from "../../../calc/sheet.js";
import type { Column } from "../../../rules/column.js";
import type { Links } from "../../../section/bars.js";
import { ASSUMED_DIAMETER } from "../../../section/beam-section.js";
import {
  barCoverOf,
  gridCage,
  placeCage,
  ringCage,
  secondaryBars,
  steelArea,
  type Cage,
} from "../../../section/column-section.js";
import type { ColumnInput } from "../input.js";
import { sum } from "../../../calc/numbers.js";
import type { Layout } from "../../../model/column.js";
import { coverOn } from "../../../model/settings.js";
import type { Axis } from "../../../section/shape.js";

/** From the faces that an axis crosses to the centres of the bars. A ring keeps the greater of the two. */
export function axisOf(input: ColumnInput, bar: number, link: number, toward: Axis): number {
  const { settings, bare, rules } = input;
  if (settings.axis_distance !== undefined) return settings.axis_distance;
  const cover = (face: Axis): number =>
    coverOn(settings, face) ?? quietly((sheet) => rules.cover(sheet, bar, link, face));
  const ring = settings.covers && bare.shape.shape === "circle";
  return (ring ? Math.max(cover("y"), cover("z")) : cover(toward)) + link + bar / 2;
}

function withSecondaryBars({ settings, rules }: ColumnInput, column: Column, cage: Cage): Column {
  const { shape } = column;
  const { secondary_bars: stated = {} } = settings;
  if (shape.shape === "circle" || stated === "none" || cage.placed) return column;
  const held = settings.bars ? undefined : rules.tieRule(cage.size.diameter, 0).heldSpacing;
  const spacing = stated.spacing ?? rules.greatestBarSpacing?.(shape) ?? held ?? Infinity;
  const { diameter: size = cage.size, counted = false } = stated;
  const bars = spacing < Infinity ? secondaryBars(column, size, spacing) : [];
  if (bars.length === 0) return column;
  return { ...column, secondary: { size, bars, counted }, bars: counted ? [...column.bars, ...bars] : column.bars };
}

/** An area is spread where the layout would put bars. It is that on each face for a layout of two, and otherwise the whole. */
function spreadOut({ settings, bare }: ColumnInput, area: number): Cage {
  const point = { name: "", diameter: 0, area: 0 };
  const { layout = "perimeter" } = settings;
  const round = bare.shape.shape === "circle";
  const along = (faces: Layout): number => (layout === "perimeter" || layout === faces ? 9 : 2);
  const places = round ? ringCage(point, 24) : gridCage(point, along("two-faces"), along("h-faces"));
  const total = (layout === "two-faces" || layout === "h-faces") && !round ? 2 * area : area;
  return { ...places, size: { ...point, area: total / places.count } };
}

function withPlacedBars({ bare }: ColumnInput, cage: Cage, links: Links | undefined): Column {
  const { shape } = bare;
  const bars = placeCage(shape, 0, cage);
  const centres = bars.map((bar) => ({ ...bar, diameter: 0 }));
  const axis =
    shape.shape === "circle"
      ? shape.d / 2 - sum(bars, ({ y, z, area }) => area * Math.hypot(y, z)) / steelArea({ bars })
      : barCoverOf(shape, centres);
  return { ...bare, cover: barCoverOf(shape, bars) - (links?.size.diameter ?? 0), axis, links, cage, bars };
}

/** Without its ties, which `withTies` adds. */
export function columnWith(input: ColumnInput, steel: Cage | number, links: Links | undefined): Column {
  const { bare, settings } = input;
  const cage = typeof steel === "number" ? undefined : steel;
  if (cage?.placed) return withPlacedBars(input, cage, links);
  const [bar, link] = [cage?.size.diameter ?? ASSUMED_DIAMETER, links?.size.diameter ?? 0];
  const endAxis = axisOf(input, bar, link, "z");
  const sideAxis = settings.covers ? axisOf(input, bar, link, "y") : endAxis;
  const axis = Math.min(endAxis, sideAxis);
  const cover = Math.min(settings.cover ?? Infinity, axis - bar / 2 - link);
  const bars = placeCage(bare.shape, endAxis, typeof steel === "number" ? spreadOut(input, steel) : steel, sideAxis);
  const column = { cover, axis, links, cage, bars, secondary: undefined, ties: undefined, ...bare };
  return cage ? withSecondaryBars(input, column, cage) : column;
}
