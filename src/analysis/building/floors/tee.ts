/** A beam with the slab as its flange. */
import { propertiesOf } from "../../../section/shape.js";
import {
  between,
  direction,
  distance,
  onRim,
  onSegment,
  sidesOf,
  turn,
  type Point,
  type Segment,
} from "../../plan/polygon.js";
import { inside, rimsOf } from "../../plan/region.js";
import { legsOf, type BuildingBeam, type Storey } from "../building.js";

/** The distance between points of no moment, as a share of the member's length. */
const BETWEEN_ZEROS = 0.7;
/** A little off them, to miss what meets the beam there. */
const QUARTERS = [0.26, 0.51, 0.76];

/** How far along a ray a segment lies. */
function hit(origin: Point, [dx, dy]: Point, [a, b]: Segment): number {
  const ahead: Point = [origin[0] + dx, origin[1] + dy];
  const [left, right] = [turn(origin, ahead, a), turn(origin, ahead, b)];
  if (left * right > 0 || left === right || onSegment(origin, a, b)) return Infinity;
  const [x, y] = between(a, b, left / (left - right));
  const away = (x - origin[0]) * dx + (y - origin[1]) * dy;
  return away > 0 ? away : Infinity;
}

/**
 * The slab that belongs to a beam on each side of its web: to the edge, or half-way to the next web. It is the least at
 * the quarter points, and at any `further` shares of the length.
 */
export function outstandsOf(
  { slab, beams, walls }: Storey,
  beam: BuildingBeam,
  further: readonly number[] = [],
): number[] {
  const [dx, dy] = direction(beam.from, beam.to);
  const webs = [
    ...beams.map(({ from, to, b }) => ({ line: [from, to] as const, b })),
    ...walls.flatMap((wall) => legsOf(wall).map((line) => ({ line, b: wall.thickness }))),
  ];
  const rims = rimsOf(slab);
  return [1, -1].map((side) => {
    const way: Point = [-side * dy, side * dx];
    const widths = [...QUARTERS, ...further].map((share, at) => {
      const origin = between(beam.from, beam.to, share);
      if (!inside(slab, [origin[0] + 3 * way[0], origin[1] + 3 * way[1]])) return 0;
      return Math.min(
        ...rims.map((rim) => hit(origin, way, rim) - beam.b / 2),
        ...(at < QUARTERS.length ? webs : []).map(({ line, b }) => (hit(origin, way, line) - (beam.b + b) / 2) / 2),
      );
    });
    return Math.max(0, Math.min(...widths));
  });
}

/** Whether no other beam or wall lies between the middle of a beam and the slab's outline, on one side. */
export function isOutermost({ slab, beams, walls }: Storey, { from, to }: BuildingBeam): boolean {
  const [[dx, dy], origin] = [direction(from, to), between(from, to, 0.51)];
  const webs = [...beams.map((beam): Segment => [beam.from, beam.to]), ...walls.flatMap(legsOf)];
  return [1, -1].some((side) => {
    const nearest = (lines: readonly Segment[]): number =>
      Math.min(...lines.map((line) => hit(origin, [-side * dy, side * dx], line)));
    const [web, rim] = [nearest(webs), nearest(sidesOf(slab.outline))];
    return web === Infinity || rim < web - 1 || onRim(origin, slab.outline);
  });
}

export interface Tee {
  /** The flange that counts in the analysis, with the web. */
  readonly width: number;
  /** Of the gross tee, less what the plate supplies. */
  readonly I: number;
  readonly J: number;
  /** Of the web below the slab, per length. */
  readonly weight: number;
}

/** In every code the model takes the effective width of EN 1992-1-1, 5.3.2.1. */
export function teeOf(storey: Storey, beam: BuildingBeam): Tee {
  const { b, h, material } = beam;
  const hf = storey.slab.depth;
  const l0 = BETWEEN_ZEROS * distance(beam.from, beam.to);
  const bf = outstandsOf(storey, beam).reduce((total, own) => total + Math.min(0.2 * own + 0.1 * l0, 0.2 * l0, own), b);
  return {
    width: bf,
    I: propertiesOf({ shape: "tee", b, h, bf, hf }).Iy - (bf * hf ** 3) / 12,
    J: propertiesOf({ shape: "rectangle", b, h }).J,
    weight: material.density * b * (h - hf),
  };
}
