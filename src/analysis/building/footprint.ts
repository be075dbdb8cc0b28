/** What a column covers in plan. */
import { COINCIDENT, distance, rectangle, shareAlong, turn, type Point, type Polygon } from "../plan/polygon.js";
import type { Footprint } from "../plates/slab.js";
import { legsOf, type BuildingWall } from "./building.js";

export interface Placed {
  readonly at: Point;
  readonly section: Footprint;
}

const SIDES = 12;

export function cornersOf({ at: [x, y], section }: Placed): Polygon {
  if (section.shape === "rectangle")
    return rectangle([x - section.h / 2, y - section.b / 2], [x + section.h / 2, y + section.b / 2]);
  return Array.from({ length: SIDES }, (_, corner): Point => {
    const angle = (2 * Math.PI * corner) / SIDES;
    return [x + (section.d / 2) * Math.cos(angle), y + (section.d / 2) * Math.sin(angle)];
  });
}

/** The rim counts. */
export function standsOver({ at, section }: Placed, point: Point): boolean {
  const slack = 1.5 * COINCIDENT;
  if (section.shape === "circle") return distance(at, point) <= section.d / 2 + slack;
  return Math.abs(point[0] - at[0]) <= section.h / 2 + slack && Math.abs(point[1] - at[1]) <= section.b / 2 + slack;
}

/** How far it reaches from its centre, along a unit vector. */
export const reachAlong = (section: Footprint, [dx, dy]: Point): number =>
  section.shape === "circle" ? section.d / 2 : (Math.abs(dx) * section.h + Math.abs(dy) * section.b) / 2;

/** Whether all its corners lie in some walls. A leg runs on to the far face of one that it meets. */
export function liesWithin(column: Placed, walls: readonly BuildingWall[]): boolean {
  const ends = walls.flatMap(legsOf).flat();
  return cornersOf(column).every((corner) =>
    walls.some(({ thickness, through }) =>
      legsOf({ through }).some(([from, to]) => {
        const [length, half] = [distance(from, to), thickness / 2 + COINCIDENT];
        const past = (end: Point): number =>
          ends.filter((other) => distance(other, end) <= half).length > 1 ? half : 1;
        const along = length * shareAlong(corner, from, to);
        return Math.abs(turn(from, to, corner)) <= half * length && along >= -past(from) && along <= length + past(to);
      }),
    ),
  );
}
