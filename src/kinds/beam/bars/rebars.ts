/** Single bars in place, and the sections that they make. The top of a line of beams is flush. */
import { rememberedFor } from "../../../calc/memo.js";
import { groupBy } from "../../../calc/lists.js";
import { sum } from "../../../calc/numbers.js";
import type { Face } from "../../../model/beam.js";
import { areaOnly, barsOf, type Bars, type BarSize, type Links } from "../../../section/bars.js";
import {
  faceCover,
  withSideBars,
  type BeamSection,
  type FaceSteel,
  type Layer,
} from "../../../section/beam-section.js";
import { propertiesOf, type Rectangle, type Tee } from "../../../section/shape.js";
import { sectionWith, type Covers } from "../section/input.js";
import type { Part } from "../lines/beam-line.js";

/** Steel that is known only by its area is one bar with no diameter. */
export interface Rebar {
  readonly size: BarSize;
  readonly y: number;
  /** Below the top. */
  readonly depth: number;
  /** Of a bar as built: where along the line it ends, unless it runs on. */
  readonly ends?: readonly (number | undefined)[];
}

/** What places the bars of a part. `links` has their size, with a spacing that is still to be settled. */
export interface CoverAndLinks extends Covers {
  readonly links: Links | undefined;
}

/** From a face to the inside of the links. With none named, it is a side or an end. */
export const edgeOf = (own: CoverAndLinks, face?: Face): number =>
  (face ? faceCover(own, face) : own.cover) + (own.links?.size.diameter ?? 0);
export const areaOf = (rebars: readonly Rebar[]): number => sum(rebars, ({ size }) => size.area);
export const diameterOf = (rebars: readonly Rebar[]): number => Math.max(0, ...rebars.map(({ size }) => size.diameter));
export const keyOf = ({ size, y, depth }: Rebar): string => `${size.name} ${Math.round(y + 1e-6)} ${Math.round(depth)}`;
export const without = (rebars: readonly Rebar[], others: readonly Rebar[]): Rebar[] =>
  rebars.filter((rebar) => !others.some((other) => keyOf(other) === keyOf(rebar)));
export const sameRebars = (a: readonly Rebar[], b: readonly Rebar[]): boolean =>
  a === b || (a.length === b.length && without(a, b).length === 0);
/** Positive where `a` is the heavier: by area, and then by size. */
export const compareRebars = (a: readonly Rebar[], b: readonly Rebar[]): number =>
  Math.round(areaOf(a) - areaOf(b)) || diameterOf(a) - diameterOf(b);

/** From the face inwards, each from left to right. */
export const layersOf = (rebars: readonly Rebar[], face: Face): Rebar[][] =>
  groupBy(
    rebars.toSorted((a, b) => a.y - b.y),
    ({ depth }) => Math.round(depth),
  ).sort((a, b) => (face === "top" ? 1 : -1) * (a[0].depth - b[0].depth));

export const barsIn = rememberedFor((rebars: readonly Rebar[]): Bars => {
  if (diameterOf(rebars) === 0) return areaOnly(areaOf(rebars));
  const sizes = groupBy(rebars, ({ size }) => size.name).map((own) => ({ count: own.length, size: own[0].size }));
  return barsOf(...sizes.sort((a, b) => b.size.diameter - a.size.diameter));
});

function bareSection(
  part: Part,
  shape: Rectangle | Tee,
  coverAndLinks: CoverAndLinks,
  bars: Record<Face, Bars>,
): BeamSection {
  const { rules, settings } = part;
  return sectionWith({ rules, settings, shape, covered: coverAndLinks }, bars, coverAndLinks.links);
}

/** Where these bars lie on a face of the part. */
export function rebarsFor(part: Part, coverAndLinks: CoverAndLinks, face: Face, bars: Bars): Rebar[] {
  const { shape } = part;
  const { layers, placed } = bareSection(part, shape, coverAndLinks, { top: bars, bottom: bars })[face];
  const sizes = layers.flatMap((layer) => layer.bars);
  const { top } = propertiesOf(shape);
  return placed.map(({ y, z, area }, index) => ({
    size: sizes[index] ?? { name: `${area} alone`, diameter: 0, area },
    y,
    depth: top - z,
  }));
}

function steelOf(rebars: readonly Rebar[], shape: Rectangle | Tee, face: Face, edge: number): FaceSteel {
  const { top } = propertiesOf(shape);
  const axisOf = ({ depth }: Rebar): number => (face === "top" ? depth : shape.h - depth);
  const rows = layersOf(rebars, face);
  const layer = (row: readonly Rebar[]): Layer => {
    const [first] = row;
    const gaps = row.slice(1).map(({ y, size }, at) => y - row[at].y - (size.diameter + row[at].size.diameter) / 2);
    const clear = Math.min(shape.b - 2 * edge - first.size.diameter, ...gaps);
    const placed = row.map(({ size, y, depth }) => ({ y, z: top - depth, area: size.area, diameter: size.diameter }));
    return { bars: row.map(({ size }) => size), axis: axisOf(first), clear, placed };
  };
  const layers = rows.map(layer);
  const diameter = diameterOf(rebars);
  return {
    bars: barsIn(rebars),
    layers: diameter > 0 ? layers : [],
    axis: sum(rebars, (rebar) => rebar.size.area * axisOf(rebar)) / areaOf(rebars),
    diameter,
    placed: layers.flatMap(({ placed }) => placed),
  };
}

export function sectionOf(
  part: Part,
  shape: Rectangle | Tee,
  coverAndLinks: CoverAndLinks,
  rebars: Readonly<Record<Face, readonly Rebar[]>>,
  side: Bars | undefined,
): BeamSection {
  const bare = bareSection(part, shape, coverAndLinks, { top: barsIn(rebars.top), bottom: barsIn(rebars.bottom) });
  const steel = (face: Face): FaceSteel =>
    rebars[face].length > 0 ? steelOf(rebars[face], shape, face, edgeOf(coverAndLinks)) : bare[face];
  return withSideBars({ ...bare, top: steel("top"), bottom: steel("bottom"), side: undefined }, side);
}

/** The bars that may stop short: a second layer, or some inner ones. At least half go on, with those in the corners. */
export function spareRebars(rebars: readonly Rebar[], face: Face): Rebar[] {
  const [outer = [], ...inner] = layersOf(rebars, face);
  const count = outer.length;
  const spare =
    inner.length > 0
      ? inner.flat()
      : outer.filter((_, index) =>
          count % 2 === 1 ? index % 2 === 1 : count > 2 && Math.abs(index - (count - 1) / 2) < 1,
        );
  return 2 * areaOf(spare) <= areaOf(rebars) * (1 + 1e-9) ? spare : [];
}

/** Whether bars from elsewhere can run on inside a part's links. */
export function fitsIn(rebars: readonly Rebar[], { shape }: Part, within: CoverAndLinks): boolean {
  const [side, top, bottom] = [edgeOf(within), edgeOf(within, "top"), edgeOf(within, "bottom")];
  return rebars.every(({ size, y, depth }) => {
    const reach = size.diameter / 2 - 0.5;
    const between = depth + reach + bottom <= shape.h && (!within.covers || depth - reach >= top);
    return between && Math.abs(y) + reach + side <= shape.b / 2;
  });
}

/** The widest clear gap from one of the lighter bars to its nearest partner, if that is above 4 diameters or 50 mm. */
export function lapGap(lighter: readonly Rebar[], heavier: readonly Rebar[]): number {
  if (diameterOf(heavier) === 0) return 0;
  const gaps = lighter.map(({ y, depth, size }) => {
    const gap = Math.min(
      ...heavier.map(
        (other) => Math.hypot(y - other.y, depth - other.depth) - (size.diameter + other.size.diameter) / 2,
      ),
    );
    return size.diameter > 0 && gap > Math.min(4 * size.diameter, 50) ? gap : 0;
  });
  return Math.max(0, ...gaps);
}
