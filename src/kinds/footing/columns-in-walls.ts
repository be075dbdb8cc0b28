/** Columns that are cast with a wall, as their footing sees them. */
import { cornersOf } from "../../analysis/building/footprint.js";
import { within } from "../../analysis/plan/clipping.js";
import { areaOf, type Point, type Polygon } from "../../analysis/plan/polygon.js";
import { sum } from "../../calc/numbers.js";
import type { Carried } from "../../model/footing.js";
import type { FootingDesign } from "./design.js";
import { across, bothWays, extentOf, facesOf, WAYS, type Way } from "./pad.js";
import { rectanglesOf } from "./strips/layout.js";

const outlineOf = ({ at, shape }: Carried): Polygon => cornersOf({ at, section: shape });
const lengthwise = (wall: Carried): Way => (extentOf(wall, 0) > extentOf(wall, 1) ? 0 : 1);

/** Whether they share more than a rounding error of concrete. */
export function standsIn(column: Carried, walls: Carried): boolean {
  const legs = walls.walls?.outlines.map((leg) => leg.map(([x, y]): Point => [x + walls.at[0], y + walls.at[1]]));
  return sum(legs ?? [outlineOf(walls)], (leg) => areaOf(within(outlineOf(column), leg))) > 100;
}

/** Whether it takes in the whole end of a straight wall. */
export function endsWall(column: Carried, wall: Carried): boolean {
  const way = lengthwise(wall);
  const [[first, last], [from, to]] = [facesOf(wall, way), facesOf(column, way)];
  const offset = Math.abs(column.at[across(way)] - wall.at[across(way)]);
  const isInLine = 2 * offset + extentOf(wall, across(way)) <= extentOf(column, across(way)) + 2;
  return wall.kind === "wall" && isInLine && from <= first + 1 !== to >= last - 1;
}

/** A wall that stops at the faces of the columns at its ends, so that they form a row. */
export function between(wall: Carried, columns: readonly Carried[]): Carried {
  const way = lengthwise(wall);
  const [from, to] = columns.reduce<readonly number[]>(
    ([first, last], column) => {
      const faces = facesOf(column, way);
      return faces[0] <= first + 1 ? [faces[1], last] : [first, faces[0]];
    },
    facesOf(wall, way),
  );
  if (columns.length === 0 || to - from < extentOf(wall, across(way))) return wall;
  const [h, b] = bothWays((own) => (own === way ? to - from : extentOf(wall, own)));
  return {
    ...wall,
    at: bothWays((own) => (own === way ? (from + to) / 2 : wall.at[own])),
    shape: { shape: "rectangle", h, b },
  };
}

const CAST_IN = {
  name: "Column in a wall",
  clause: "statics",
  mend: [{ does: "omit the column, and let the wall carry its load" }],
};
const OFF_THE_FOOTING = { ...CAST_IN, name: "Column on its footing", clause: "geometry", kind: "detailing" } as const;

/** For the footing of walls that a column stands within, which takes their forces as one. */
export function judgeCastIn({ sheet, origin, reinforced: { pad } }: FootingDesign, column: Carried): void {
  sheet.outOfScope(
    CAST_IN,
    `${column.name} stands within a wall, and the footing takes their forces as one. The shear with which the wall spreads the column's load is not checked.`,
  );
  const boxes = rectanglesOf(pad, 0);
  const isOnIt = (corner: Point): boolean =>
    boxes.some(([least, most]) =>
      WAYS.every((way) => {
        const at = corner[way] - origin![way] - pad.centre[way];
        return least[way] <= at && at <= most[way];
      }),
    );
  if (!outlineOf(column).every(isOnIt))
    sheet.fail(OFF_THE_FOOTING, `${column.name} reaches past the edge of the wall's footing.`);
}
