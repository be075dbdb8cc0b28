/** Where top bars end in a bend: in a column, a wall or a beam at the slab's edge, or in a short overhang beyond it. */
import { between, direction, distance, type Point } from "../../../analysis/plan/polygon.js";
import { inside, piecesOn } from "../../../analysis/plan/region.js";
import type { SlabBeam } from "../../../analysis/plates/slab.js";
import { rememberedFor } from "../../../calc/memo.js";
import { PLAN_AXES, type PlanAxis } from "../../../model/site.js";
import { facesOf, type Layout } from "./layout.js";

export interface EdgeAnchorage {
  readonly name: string;
  readonly support: "column" | "wall" | "beam";
  readonly along: PlanAxis;
  readonly sections: readonly number[];
  /** From the support's inner face. */
  readonly toEdge: number;
  /** Of the slab past the support, in which a bar may be anchored straight. 0 where that is too little to count. */
  readonly overhang: number;
}

/** In slab depths: a longer overhang anchors any bar straight. */
const LONG_OVERHANG = 10;

/** Whether bars with this straight anchorage must be bent there. */
export const needsBend = ({ overhang }: EdgeAnchorage, anchorage: number, cover: number): boolean =>
  anchorage > overhang - cover;

const inColumns = (layout: Layout): EdgeAnchorage[] =>
  layout.places
    .filter(({ kind }) => kind === "column")
    .flatMap((place) =>
      PLAN_AXES.flatMap((along) =>
        facesOf(layout, place, along).flatMap(({ station, middle, c_1, c_2, behind, toEdge }): EdgeAnchorage[] => {
          const sections = layout.strips[along].within(station - 1, station + 1, middle - c_2 / 2, middle + c_2 / 2);
          const { rigidHead } = layout.slab.pointSupports[place.support!];
          const overhang = toEdge === undefined ? behind : 0;
          // A column that is not built in has a moment over it only from an overhang, and that is read at its centre.
          if (behind > LONG_OVERHANG * layout.h || sections.length === 0 || !(rigidHead || overhang)) return [];
          const room = behind + (rigidHead ? c_1 : c_1 / 2);
          return [{ name: place.name, support: "column", along, sections, toEdge: room, overhang }];
        }),
      ),
    );

function inLine(
  { slab, strips, h }: Layout,
  { name, from, to, width }: Omit<SlabBeam, "depth">,
  support: "wall" | "beam",
): EdgeAnchorage[] {
  const [dx, dy] = direction(from, to);
  const along = Math.abs(dy) >= Math.abs(dx) ? "x" : "y";
  const steps = Math.ceil(distance(from, to) / (2 * h));
  const found = new Map<number, Set<number>>();
  for (let step = 0; step < steps; step++) {
    const [x, y] = between(from, to, (step + 0.5) / steps);
    for (const side of [1, -1]) {
      const inward = (by: number): Point => [x - side * by * dy, y + side * by * dx];
      const [inner, outer] = [inward(width / 2 + h), inward(-width / 2 - LONG_OVERHANG * h)];
      if (!inside(slab, inner)) continue;
      const overhangs = inside(slab, inward(-width / 2 - h));
      if (overhangs && inside(slab, outer)) continue;
      const [piece] = piecesOn(slab, [inner, outer]);
      const section = strips[along].nearest(inward(width / 2));
      // Where the slab stops short of the support, no bar is anchored in it.
      if (!piece || section === undefined || distance(...piece) < h - 1) continue;
      const toEdge = Math.round(Math.max(width, distance(...piece) - h));
      found.set(toEdge, (found.get(toEdge) ?? new Set<number>()).add(section));
    }
  }
  return [...found].map(([toEdge, sections]) => {
    const overhang = toEdge - width > h ? toEdge - width : 0;
    return { name, support, along, sections: [...sections], toEdge, overhang };
  });
}

export const edgeAnchorages = rememberedFor((layout: Layout): EdgeAnchorage[] => [
  ...inColumns(layout),
  ...layout.slab.lineSupports
    .filter(({ kind, planted }) => kind === "wall" && !planted)
    .flatMap((wall) => inLine(layout, wall, "wall")),
  ...layout.slab.beams.flatMap((beam) => inLine(layout, beam, "beam")),
]);
