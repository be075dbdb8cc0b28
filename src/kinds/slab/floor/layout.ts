/** What like floors share before any force is known: their strips, their places of punching and their rules. */
import { SIDES, sizesOf } from "../../../analysis/plan/control-perimeter.js";
import { boundsOf, type Point, type Segment } from "../../../analysis/plan/polygon.js";
import type { AnalysedSlab } from "../../../analysis/plates/slab.js";
import type { Context } from "../../../design/design.js";
import { across, type PlanAxis } from "../../../model/site.js";
import { rulesOf } from "../../../rules/code.js";
import type { PunchingRules } from "../../../rules/punching.js";
import type { Placing } from "../layers.js";
import { indexOf, type Floor } from "./floor.js";
import { placesOf, type Place } from "./places.js";
import { BESIDE, spanOfFloor, Strips } from "./strips.js";

export interface Layout extends Placing {
  readonly context: Context;
  /** The first of the floors, for its geometry. */
  readonly slab: AnalysedSlab;
  readonly bounds: Segment;
  readonly h: number;
  /** An effective depth that places sections and widths, before the bars are known. */
  readonly d: number;
  readonly strips: Readonly<Record<PlanAxis, Strips>>;
  readonly places: readonly Place[];
  readonly punching: PunchingRules;
}

export function layoutOf(context: Context, { analysis: slab, settings, bars }: Floor): Layout {
  const { code, units } = context;
  const span = spanOfFloor(slab);
  const places = placesOf(slab);
  const rules = rulesOf(code, "slab", settings);
  const [h, d] = [slab.depth, Math.max(slab.depth / 2, slab.depth - (settings.cover ?? 35) - 32)];
  const builtIn = places.filter(({ kind, support }) => kind === "column" && slab.pointSupports[support!].rigidHead);
  const stripsAlong = (along: PlanAxis): Strips => {
    const faces = builtIn
      .flatMap((place) => facesOf({ slab, h }, place, along))
      .filter(({ toEdge }) => toEdge !== undefined);
    const narrow = faces.flatMap((face): Point[] => {
      const width = rules.columnStrip.transfer({ ...face, h, d })?.width;
      return width ? [[face.middle - width / 2, face.middle + width / 2]] : [];
    });
    return new Strips(slab, along, span, narrow);
  };
  return {
    ...{ context, slab, settings, bars, units, rules, h, d, places },
    punching: rulesOf(code, "punching", settings),
    flat: places.some(({ kind }) => kind === "column"),
    bounds: boundsOf(slab.outline),
    strips: { x: stripsAlong("x"), y: stripsAlong("y") },
  };
}

/** One side of a column, as the bars that run one way meet it. */
export interface ColumnFace {
  /** 1 on the side of the greater coordinate. */
  readonly sign: 1 | -1;
  readonly station: number;
  /** The column's middle across the bars, and its sizes along and across them. */
  readonly middle: number;
  readonly c_1: number;
  readonly c_2: number;
  /** From the column's other face to a free edge; infinite where none is near. */
  readonly behind: number;
  /** From here to a free edge just behind the column. */
  readonly toEdge: number | undefined;
}

/** The faces beyond which the slab goes on. */
export function facesOf(
  { slab, h }: Pick<Layout, "slab" | "h">,
  { area, centre, at, support }: Place,
  along: PlanAxis,
): ColumnFace[] {
  const index = indexOf(along);
  const [c_1, c_2] = [sizesOf(area.column)[index], sizesOf(area.column)[1 - index]];
  const own = support === undefined ? undefined : slab.pointSupports[support];
  const half = own?.rigidHead && own.column ? sizesOf(own.column)[index] / 2 : 0;
  const gap = (sign: number): number => area.edges[SIDES[sign > 0 ? index : index + 2]] ?? Infinity;
  return ([1, -1] as const)
    .filter((sign) => gap(sign) > h)
    .map((sign) => ({
      sign,
      station: at[index] + sign * (half + BESIDE),
      middle: centre[1 - index],
      c_1,
      c_2,
      behind: gap(-sign),
      toEdge: gap(-sign) <= h ? c_1 + gap(-sign) : undefined,
    }));
}

/** From a column's face to the next line of support's, taken to be as wide. Undefined toward a cantilever. */
function clearSpanFrom(
  { strips, h }: Layout,
  along: PlanAxis,
  place: Place,
  { sign, c_1 }: ColumnFace,
): number | undefined {
  const gaps = strips[across(along)].lines
    .map((line) => sign * (line - place.centre[indexOf(along)]))
    .filter((gap) => gap > 4 * h);
  return gaps.length > 0 ? Math.min(...gaps) - c_1 : undefined;
}

/** Each face of each column of a flat slab that has a span beyond it. */
export const columnSpans = (layout: Layout, along: PlanAxis): (ColumnFace & { place: Place; span: number })[] =>
  layout.places
    .filter(({ kind }) => kind === "column")
    .flatMap((place) =>
      facesOf(layout, place, along).flatMap((face) => {
        const span = clearSpanFrom(layout, along, place, face);
        return span === undefined ? [] : { ...face, place, span };
      }),
    );

/** The lines of support on each side of a column, across the bars. */
export const neighboursOf = ({ strips, h }: Layout, along: PlanAxis, place: number): (number | undefined)[] => [
  strips[along].lines.findLast((line) => line < place - 4 * h),
  strips[along].lines.find((line) => line > place + 4 * h),
];

/** Across the bars: from half-way to the line of support on each side of a column, or from the slab's edge. */
export function bayRound(layout: Layout, along: PlanAxis, middle: number): Point {
  const [{ borders }, [before, after]] = [layout.strips[along], neighboursOf(layout, along, middle)];
  return [
    before === undefined ? borders[0] : (before + middle) / 2,
    after === undefined ? borders.at(-1)! : (after + middle) / 2,
  ];
}
