/** A leg's cross-section with its bars in place. */
import { roundUp, spread, sum } from "../../calc/numbers.js";
import type { EndBars, Wall } from "../../model/wall.js";
import { FIRST_ORDER, type Column } from "../../rules/column.js";
import type { WallSection } from "../../rules/wall.js";
import type { BarSize, PlacedBar } from "../../section/bars.js";
import type { Mat } from "../../section/mat.js";

/** In millimetres, between the rows that stand for bars of which only the area is known. */
const NOMINAL_SPACING = 200;

/** A bar on each face, at one place along the wall. */
export interface Row {
  readonly z: number;

  readonly area: number;
  readonly size: BarSize | undefined;
  readonly atEnd: boolean;
}

export interface LegSection extends WallSection {
  readonly cover: number;
  readonly ends: EndBars | undefined;
  readonly rows: readonly Row[];
  /** For a column's rules. */
  readonly column: Column;
  /** With the length that it bends the wall over. */
  readonly wind: (NonNullable<Wall["wind"]> & { readonly span: number }) | undefined;
}

/** In millimetres: the least clear distance of any code, with the usual aggregate. */
const CLEAR = 27;

export const isBundled = (ends: EndBars | undefined): boolean => ends?.count === 4 && !ends.spacing;

/** The rows that each end's bars take, their spacing, and the length from the first to the last. */
export function endZoneOf(ends: EndBars | undefined): { rows: number; pitch: number; reach: number } {
  if (!ends) return { rows: 1, pitch: 0, reach: 0 };
  const { diameter } = ends.size;
  const pitch = ends.spacing ?? (isBundled(ends) ? diameter : roundUp(diameter + Math.max(diameter, CLEAR), 5));
  return { rows: ends.count / 2, pitch, reach: (ends.count / 2 - 1) * pitch };
}

/** Even, within their spacing, between the two outermost. */
export function rowsBetween(from: number, to: number, vertical: Mat, ends: EndBars | undefined): Row[] {
  const zone = endZoneOf(ends);
  // Bars that are packed together stand for one row, and leave the others where they were.
  const packed = !ends?.spacing && 2 * zone.reach < (vertical.spacing || NOMINAL_SPACING);
  const [start, stop] = packed ? [from, to] : [from + zone.reach, to - zone.reach];
  const gaps = Math.max(1, Math.ceil((stop - start) / (vertical.spacing || NOMINAL_SPACING) - 1e-6));
  const area = vertical.size?.area ?? (vertical.area * (stop - start)) / gaps;
  const web = spread(start, stop, gaps + 1).map((z): Row => ({ z, area, size: vertical.size, atEnd: false }));
  if (!ends) return web;
  const end = (first: number): Row[] =>
    Array.from({ length: zone.rows }, (_, index) => ({
      z: first + index * zone.pitch,
      area: ends.size.area,
      size: ends.size,
      atEnd: true,
    }));
  return [...end(from), ...web.slice(1, -1), ...end(to - zone.reach)];
}

export const barsIn = (rows: readonly Row[], thickness: number, axis: number): PlacedBar[] =>
  rows.flatMap(({ z, area, size }) =>
    [axis - thickness / 2, thickness / 2 - axis].map((y) => ({ y, z, area, diameter: size?.diameter ?? 0 })),
  );

/** Out of its plane it is braced by its floors, and pinned to them; in its plane it is stocky. */
export function bucklingOf({ settings: { buckling }, height, unheld = height }: Wall): Column["buckling"] {
  const across = buckling?.z ?? {};
  const stated = across !== "none" && (across.beta !== undefined || across.restraint);
  return {
    y: buckling?.y ?? "none",
    z: across === "none" ? across : { braced: true, ...across, ...(stated ? {} : { beta: unheld / height }) },
  };
}

export function legSection(
  wall: Wall,
  buckling: Column["buckling"],
  length: number,
  bars: { vertical: Mat; horizontal: Mat; ends: EndBars | undefined },
  cover: number,
): LegSection {
  const { thickness, height, totalHeight, settings } = wall;
  const { vertical, horizontal, ends } = bars;
  const largest = Math.max(vertical.size?.diameter ?? 12, ends?.size.diameter ?? 0);
  const axis = settings.axis_distance ?? cover + (horizontal.size?.diameter ?? 10) + largest / 2;
  const rows = rowsBetween(axis - length / 2, length / 2 - axis, vertical, ends);
  const column: Column = {
    shape: { shape: "rectangle", b: thickness, h: length },
    cover,
    axis,
    cage: undefined,
    links: undefined,
    bars: barsIn(rows, thickness, axis),
    length: height,
    clearLength: height,
    buckling,
    swayAnalysed: FIRST_ORDER,
  };
  const As = sum(rows, ({ area }) => 2 * area);
  const wind = wall.wind && { ...wall.wind, span: wall.unheld ?? height };
  return { thickness, length, height, totalHeight, axis, cover, vertical, horizontal, ends, rows, As, column, wind };
}

/** The least clear distance between vertical bars. */
export function clearBetween({ rows, thickness, axis, ends }: LegSection): number {
  const diameter = ({ size }: Row): number => size?.diameter ?? 0;
  return Math.min(
    ...rows.map((row) => thickness - 2 * axis - diameter(row)),
    ...rows
      .slice(1)
      .map((row, index) => row.z - rows[index].z - (diameter(row) + diameter(rows[index])) / 2)
      .filter((clear) => !isBundled(ends) || Math.abs(clear) > 1e-6),
  );
}
