/** What the plan says of a wall between its floors: whether the wind meets its face, and whether the floors hold it. */
import { legsOf, levelsOf, type Building, type BuildingWall, type Storey } from "../../analysis/building/building.js";
import {
  between,
  direction,
  distance,
  distanceToRim,
  distanceToSegment,
  splitBy,
  type Point,
  type Segment,
} from "../../analysis/plan/polygon.js";
import { inside, rimsOf } from "../../analysis/plan/region.js";
import type { Wall } from "../../model/wall.js";

/** In millimetres. A wall this near the slab's edge is taken to stand in the weather. */
const OUTSIDE = 1500;
/** In millimetres, past the wall's face. A slab that is narrower than this cannot hold it. */
const LEDGE = 150;

export function windOnFace(
  { storeys, loadCases, combinations }: Building,
  storey: number,
  wall: BuildingWall,
): Wall["wind"] {
  const { outline } = storeys[storey].slab;
  if (legsOf(wall).every((leg) => distanceToRim(between(...leg, 0.5), outline) > OUTSIDE)) return undefined;
  const winds = [...loadCases.keys()].filter((at) => loadCases[at].onWalls);
  const factor = Math.max(
    0,
    ...combinations.flatMap(({ kind, factors }) => (kind === "uls" ? winds.map((at) => Math.abs(factors[at])) : [])),
  );
  return factor > 0 ? { factor, pressure: loadCases[winds[0]].onWalls! } : undefined;
}

/** The longest stretch of a leg that has no slab beside it. Between two legs that cross it, half counts. */
function unheldLength({ slab }: Storey, { walls }: Storey, leg: Segment, thickness: number): number {
  const [dx, dy] = direction(...leg);
  const aside = ([x, y]: Point, side: number): Point => {
    const by = side * (thickness / 2 + LEDGE);
    return [x - by * dy, y + by * dx];
  };
  const others = walls
    .flatMap(legsOf)
    .filter((other) => Math.abs(direction(...other)[0] * dy - direction(...other)[1] * dx) > 0.5);
  const rims = [1, -1].flatMap((side) =>
    rimsOf(slab).map((rim): Segment => [aside(rim[0], side), aside(rim[1], side)]),
  );
  const crossed = (at: Point): boolean => others.some((other) => distanceToSegment(at, ...other) <= 2 * thickness);
  return Math.max(
    ...splitBy(leg, others).flatMap((panel) => {
      const free: Segment[] = [];
      for (const piece of splitBy(panel, rims)) {
        if ([1, -1].some((side) => inside(slab, aside(between(...piece, 0.5), side)))) continue;
        const joins = free.length > 0 && distance(free.at(-1)![1], piece[0]) < 1;
        free.push([joins ? free.pop()![0] : piece[0], piece[1]]);
      }
      return [0, ...free.map((stretch) => distance(...stretch) / (stretch.every(crossed) ? 2 : 1))];
    }),
  );
}

/** Beside an opening a wall spans along itself, or as a cantilever of its whole height. Undefined where that is no worse. */
export function spanPastOpenings(building: Building, storey: number, wall: BuildingWall): number | undefined {
  const { storeys } = building;
  const floors = storeys.slice(Math.max(0, storey - 1), storey + 1).filter(({ slab }) => slab.openings.length > 0);
  const lengths = floors.flatMap((floor) =>
    legsOf(wall).map((leg) => unheldLength(floor, storeys[storey], leg, wall.thickness)),
  );
  const span = Math.min(Math.max(0, ...lengths), 2 * levelsOf(building).at(-1)!);
  return span > storeys[storey].height ? span : undefined;
}
