/** The places where a slab can punch: columns, the ends and corners of walls, and point loads. */
import { standsOver } from "../../../analysis/building/footprint.js";
import {
  controlPerimeter,
  gapTo,
  SIDES,
  sizesOf,
  squareOf,
  type LoadedArea,
  type Side,
} from "../../../analysis/plan/control-perimeter.js";
import {
  between,
  boundsOf,
  coincide,
  crossing,
  direction,
  distance,
  distanceToRim,
  distanceToSegment,
  encloses,
  sidesOf,
  type Point,
  type Polygon,
  type Segment,
} from "../../../analysis/plan/polygon.js";
import type { AnalysedSlab, Footprint, PointSupport } from "../../../analysis/plates/slab.js";
import { goesPast, inside } from "../../../analysis/plan/region.js";
import { PlanAxes } from "../../../analysis/plan/plan-axes.js";
import { greatest } from "../../../calc/numbers.js";
import { distinct } from "../../../calc/lists.js";
import { bearingsOn, gapBetween, groupsOf } from "./concentrated-loads.js";
import { supportLinesOf } from "./floor.js";

/** In millimetres: the side of what a point load, or a support of no stated size, bears on. */
export const POINT_SIZE = 50;
/** In slab depths: an edge or an opening further off than this does nothing. */
const NEAR = 10;
/** In slab depths: the perimeters of two columns, with their links, can meet across this gap. */
const NEIGHBOURS = 8;
/** The cosine of the least turn at which two line supports make a corner. */
const BLUNTEST = 0.75;

export interface Place {
  readonly name: string;
  /** Its place among the slab's point supports; undefined for a point load, and at the end of a line. */
  readonly support: number | undefined;
  readonly kind:
    | PointSupport["kind"]
    | "column under beams"
    | "end of a line support"
    | "corner of line supports"
    | "end of a beam"
    | "point load";
  /** Where its forces act, and the centre and the two axes of its loaded area. */
  readonly at: Point;
  readonly centre: Point;
  readonly axes: Segment;
  readonly area: LoadedArea;
  readonly sized: boolean;
  /** Whether it is the end of a wall, or of a line support, that stops partway along the slab's edge. */
  readonly alongEdge?: boolean;
  /** The box round a load, or a group of loads. */
  readonly patch?: Segment | undefined;
  /** Of a column at an edge that is skew to the bars: the area that punches, square to that edge. */
  readonly turned?: Loaded | undefined;
}

type Loaded = Pick<Place, "centre" | "axes" | "area">;

export const punchedAt = (place: Place): Loaded => place.turned ?? place;

const UPRIGHT: Segment = [
  [1, 0],
  [0, 1],
];
const OUTWARD: readonly Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

export const inPlan = ({ centre, axes: [u, v] }: Omit<Loaded, "area">, [x, y]: Point): Point => [
  centre[0] + x * u[0] + y * v[0],
  centre[1] + x * u[1] + y * v[1],
];

function surroundings(
  slab: AnalysedSlab,
  centre: Point,
  [u, v]: Segment,
  column: Footprint,
): { outline: Polygon; voids: Polygon[] } {
  const local = (polygon: Polygon): Polygon =>
    polygon.map(([x, y]) => [
      (x - centre[0]) * u[0] + (y - centre[1]) * u[1],
      (x - centre[0]) * v[0] + (y - centre[1]) * v[1],
    ]);
  const reach = 2 * NEAR * slab.depth + Math.max(...sizesOf(column));
  const voids = slab.openings
    .map(({ corners }) => local(corners))
    .filter((corners) => {
      const [least, most] = boundsOf(corners);
      return Math.max(least[0], least[1], -most[0], -most[1]) < reach;
    });
  return { outline: local(slab.outline), voids };
}

/** How far it is from the centre to a rim, on three lines out through one side. Each is infinite if it meets none. */
function reaches(rims: readonly Polygon[], side: number, aside: number, furthest: number): number[] {
  const [x, y] = OUTWARD[side];
  return [-aside, 0, aside].map((offset) => {
    // From a little behind the centre, which may itself be on the rim.
    const ray: Segment = [
      [-2 * x - offset * y + 0.01, -2 * y + offset * x + 0.013],
      [furthest * x - offset * y + 0.01, furthest * y + offset * x + 0.013],
    ];
    const shares = rims.flatMap(sidesOf).map((rim) => crossing(ray, rim) ?? Infinity);
    // To a tenth of a millimetre, which keeps whole inches.
    return Math.round(10 * (Math.min(...shares) * (furthest + 2) - 2)) / 10;
  });
}

/** A column that stands past the slab's edge bears only on what is under the slab. */
function trimmed(slab: AnalysedSlab, at: Point, column: Footprint): { centre: Point; column: Footprint } {
  const { outline } = surroundings(slab, at, UPRIGHT, column);
  const sizes = sizesOf(column);
  const halves = SIDES.map((_, side) => {
    const [half, aside] = [sizes[side % 2] / 2, sizes[1 - (side % 2)] / 2 - 2];
    const [x, y] = OUTWARD[side];
    const overhangs = [-aside, 0, aside].every(
      (offset) => !encloses(outline, [(half - 2) * x - offset * y, (half - 2) * y + offset * x]),
    );
    return overhangs ? Math.max(0, Math.min(half, ...reaches([outline], side, aside, half))) : half;
  });
  const [right, top, left, bottom] = halves;
  if (right + left === sizes[0] && top + bottom === sizes[1]) return { centre: at, column };
  const share = column.shape === "circle" ? Math.PI / 4 : 1;
  const [h, b] = [right + left, top + bottom].map((side) => Math.max(POINT_SIZE / 2, share * side));
  return { centre: [at[0] + (right - left) / 2, at[1] + (top - bottom) / 2], column: { shape: "rectangle", b, h } };
}

function underColumn(slab: AnalysedSlab, at: Point, whole: Footprint): Loaded {
  const { centre, column } = trimmed(slab, at, whole);
  const { outline, voids } = surroundings(slab, centre, UPRIGHT, column);
  const sizes = sizesOf(column);
  const edges: Partial<Record<Side, number>> = {};
  const asEdges = new Set<Polygon>();
  SIDES.forEach((name, side) => {
    const [half, aside] = [sizes[side % 2] / 2, sizes[1 - (side % 2)] / 2 - 2];
    const furthest = half + NEAR * slab.depth;
    // An opening that is wider than the whole perimeter, and close, is a free edge too.
    for (const [rim, offset, limit] of [
      [outline, aside, furthest] as const,
      ...voids.map((corners) => [corners, aside + 2 * slab.depth, half + slab.depth] as const),
    ]) {
      const found = reaches([rim], side, offset, limit);
      if (found.filter(Number.isFinite).length < (rim === outline ? 2 : 3)) continue;
      const nearest = Math.min(...found);
      const met: Point = [centre[0] + nearest * OUTWARD[side][0], centre[1] + nearest * OUTWARD[side][1]];
      // No cone runs far out to an edge that is held up.
      if (
        nearest - half > 2 * slab.depth &&
        supportLinesOf(slab).some((line) => distanceToSegment(met, ...line) < slab.depth)
      )
        continue;
      edges[name] = Math.min(edges[name] ?? Infinity, Math.max(0, nearest - half));
      asEdges.add(rim);
    }
  });
  const openings = voids.filter((corners) => !asEdges.has(corners) && !encloses(corners, [0, 0]));
  return { centre, axes: UPRIGHT, area: { column, edges, openings, outline, voids } };
}

/** The sine of 5°, and the longest column, for its width, that is worth turning. */
const [SKEW, OBLONG] = [0.087, 2];

/** The largest area of the column's own shape that lies within it, square to its nearest edge if that is skew. */
function turnedToEdge(slab: AnalysedSlab, at: Point, column: Footprint): Loaded | undefined {
  const [h, b] = sizesOf(column);
  const isSkew = (side: Segment): boolean => Math.min(...direction(...side).map(Math.abs)) > SKEW;
  const gap = (side: Segment): number => distanceToSegment(at, ...side) + (isSkew(side) ? slab.depth / 2 : 0);
  const edge = greatest(sidesOf(slab.outline), (side) => -gap(side));
  if (!isSkew(edge) || gap(edge) > Math.max(h, b) / 2 + 3 * slab.depth || Math.max(h / b, b / h) > OBLONG)
    return undefined;
  const [x, y] = direction(...edge);
  const [cos, sin] = Math.abs(x) >= Math.abs(y) ? [Math.abs(x), y * Math.sign(x)] : [Math.abs(y), -x * Math.sign(y)];
  const axes: Segment = [
    [cos, sin],
    [-sin, cos],
  ];
  const plan = new PlanAxes(at, axes[0]);
  const local = (points: Polygon): Polygon => points.map((point) => plan.local(point));
  const line = <Line extends { from: Point; to: Point }>(own: Line): Line => ({
    ...own,
    from: plan.local(own.from),
    to: plan.local(own.to),
  });
  const seen: AnalysedSlab = {
    ...slab,
    outline: local(slab.outline),
    openings: slab.openings.map((opening) => ({ ...opening, corners: local(opening.corners) })),
    lineSupports: slab.lineSupports.map(line),
    beams: slab.beams.map(line),
  };
  const share = Math.min(h / (h * cos + b * Math.abs(sin)), b / (b * cos + h * Math.abs(sin)));
  const within = column.shape === "circle" ? column : { ...column, h: share * h, b: share * b };
  const { centre, area } = underColumn(seen, [0, 0], within);
  return { centre: plan.global(...centre), axes, area };
}

/** The loaded area takes in the lengths of wall whose force is counted, and the perimeter ends where they do. */
function underWall(
  slab: AnalysedSlab,
  { at, wall }: Pick<PointSupport, "at" | "wall">,
): Pick<Place, "centre" | "axes" | "area" | "alongEdge"> | undefined {
  if (!wall || wall.legs.length > 2) return undefined;
  const { thickness, legs } = wall;
  const u = direction(legs[0], at);
  const turn = legs.length === 2 && (legs[1][0] - at[0]) * -u[1] + (legs[1][1] - at[1]) * u[0] > 0 ? -1 : 1;
  const v: Point = [-turn * u[1], turn * u[0]];
  const corner = legs.length === 2;
  const h = distance(legs[0], at) + (corner ? thickness / 2 : 0);
  const b = corner ? distance(legs[1], at) + thickness / 2 : thickness;
  const [back, aside] = [h / 2 - (corner ? thickness / 2 : 0), b / 2 - thickness / 2];
  const centre: Point = [at[0] - back * u[0] - aside * v[0], at[1] - back * u[1] - aside * v[1]];
  const column: Footprint = { shape: "rectangle", b, h };
  const { outline, voids } = surroundings(slab, centre, [u, v], column);
  const openings = voids.filter((corners) => gapTo(column, corners) > thickness);
  const area = { column, edges: corner ? { "x-": 0, "y-": 0 } : { "x-": 0 }, openings, outline, voids };
  // With the slab on one side of it only, a wall is a line support and no more, unless it stops partway along the edge.
  const { length, lost } = controlPerimeter({ ...area, openings: [] }, slab.depth, "round");
  const alongEdge = lost > 0 && !corner && goesPast(slab, [legs[0], at], 2 * slab.depth);
  return alongEdge || length > 1.3 * lost ? { centre, axes: [u, v], area, alongEdge } : undefined;
}

/** The directions of the beams at a support that are deep enough to bring most of its load, and its moments. */
const beamsAt = ({ beams, depth }: AnalysedSlab, { at, onBeam, wall }: PointSupport): Point[] =>
  beams
    .filter(
      (beam) => onBeam && !wall && beam.depth >= 1.25 * depth && distanceToSegment(at, beam.from, beam.to) < beam.width,
    )
    .map(({ from, to }) => direction(from, to));

/** Whether beams run both ways from it. */
export function isFramed(slab: AnalysedSlab, support: PointSupport): boolean {
  const ways = beamsAt(slab, support);
  return ways.some((one) => ways.some((other) => Math.abs(one[0] * other[1] - one[1] * other[0]) > 0.5));
}

/** The end of a line support, or the corner where two meet, punches as a thin wall's if the slab goes on round it. */
function lineEnds(slab: AnalysedSlab): Place[] {
  const { lineSupports, depth } = slab;
  const ends = lineSupports
    .filter(({ kind }) => kind !== "wall")
    .flatMap((line) =>
      [
        [line.from, line.to],
        [line.to, line.from],
      ].map(([at, other], end) => ({
        name: `${line.name}.${end + 1}`,
        at,
        leg: between(at, other, Math.min(0.5, (1.5 * depth) / distance(at, other))),
      })),
    );
  return ends.flatMap((own): Place[] => {
    const { name, at } = own;
    const near = lineSupports.filter(({ from, to }) => distanceToSegment(at, from, to) < depth);
    const meeting = ends.filter((end) => distance(end.at, at) < depth);
    if (meeting[0] !== own || near.length > meeting.length) return [];
    const legs = meeting.map(({ leg }) => leg);
    const [u, v] = legs.map((leg) => direction(at, leg));
    if (v && u[0] * v[0] + u[1] * v[1] < -BLUNTEST) return [];
    const loaded = underWall(slab, { at, wall: { thickness: POINT_SIZE, legs } });
    const kind = v ? "corner of line supports" : "end of a line support";
    return loaded ? [{ name, support: undefined, kind, at, sized: false, ...loaded }] : [];
  });
}

/** A beam that stops in the slab, on nothing else, passes its last shear through it. */
function beamEnds(slab: AnalysedSlab): Place[] {
  const { beams, depth, lineSupports, pointSupports } = slab;
  return beams.flatMap((beam) =>
    [beam.from, beam.to].flatMap((at, end): Place[] => {
      const held =
        [...beams, ...lineSupports].some(
          (other) => other !== beam && distanceToSegment(at, other.from, other.to) <= other.width / 2 + 1,
        ) || pointSupports.some(({ at: own, column }) => column && standsOver({ at: own, section: column }, at));
      if (held || distanceToRim(at, slab.outline) <= beam.width) return [];
      const other = end === 0 ? beam.to : beam.from;
      const legs = [between(at, other, Math.min(0.5, (1.5 * depth) / distance(at, other)))];
      const loaded = underWall(slab, { at, wall: { thickness: beam.width, legs } });
      // Like floors share their places, so the storey's number is left out.
      const name = `${beam.name.replace(/^B\d+-(?=.*-)|-\d+$/, "")}.${end + 1}`;
      return loaded ? [{ name, support: undefined, kind: "end of a beam", at, sized: true, ...loaded }] : [];
    }),
  );
}

/** Columns that stand close share the slab between them: each one's perimeters stop half-way across the gap. */
function sharing(place: Place, others: readonly Place[], depth: number): Place {
  const [box, far] = [boxRound(place, 0), 4 * NEAR * depth];
  const taken = others.flatMap((other): Polygon[] => {
    const gap = gapBetween(box, boxRound(other, 0));
    if (other.kind !== place.kind || gap > NEIGHBOURS * depth || coincide(other.centre, place.centre)) return [];
    const [x, y] = direction(place.centre, other.centre);
    const [own, theirs] = [place, other].map(({ area }) => {
      const [a, b] = sizesOf(area.column);
      return (area.column.shape === "circle" ? a : Math.abs(a * x) + Math.abs(b * y)) / 2;
    });
    const middle = (distance(place.centre, other.centre) + own - theirs) / 2;
    const corners: Point[] = [
      [middle, -far],
      [middle + far, -far],
      [middle + far, far],
      [middle, far],
    ];
    return [corners.map(([out, aside]) => [out * x - aside * y, out * y + aside * x])];
  });
  if (taken.length === 0) return place;
  const less = ({ centre, axes, area }: Loaded): Loaded => {
    const plan = new PlanAxes([centre[0] - place.centre[0], centre[1] - place.centre[1]], axes[0]);
    return { centre, axes, area: { ...area, taken: taken.map((corners) => corners.map((own) => plan.local(own))) } };
  };
  return { ...place, ...less(place), turned: place.turned && less(place.turned) };
}

function underLoads(slab: AnalysedSlab): Place[] {
  const free = ({ box }: { box: Segment }): boolean => {
    const at = between(...box, 0.5);
    return (
      inside(slab, at) &&
      !slab.pointSupports.some((support) => coincide(support.at, at)) &&
      ![...slab.lineSupports, ...slab.beams].some(
        ({ from, to, width }) => distanceToSegment(at, from, to) <= width / 2 + 1,
      )
    );
  };
  const single = bearingsOn(slab).filter(free);
  const all = distinct([...single, ...groupsOf(single, slab.depth).filter(free)], ({ box }) => box.join());
  return all.map(({ box: patch, sized }, index): Place => {
    const at = between(...patch, 0.5);
    const [h, b] = [0, 1].map((axis) => Math.max(sized ? 0 : POINT_SIZE, patch[1][axis] - patch[0][axis]));
    const loaded = underColumn(slab, at, { shape: "rectangle", h, b });
    return { name: `load${index + 1}`, support: undefined, kind: "point load", at, patch, sized, ...loaded };
  });
}

export function placesOf(slab: AnalysedSlab): Place[] {
  const supports = slab.pointSupports.flatMap((own, support): Place[] => {
    const { name, at, column } = own;
    const kind = beamsAt(slab, own).length > 0 ? "column under beams" : own.kind;
    const loaded = own.wall ? underWall(slab, own) : underColumn(slab, at, column ?? squareOf(POINT_SIZE));
    if (!loaded) return [];
    // Beams both ways carry the load past an opening, so only the perimeter that crosses it is lost.
    const framed = <Own extends Loaded>(one: Own): Own =>
      isFramed(slab, own) ? { ...one, area: { ...one.area, openings: [] } } : one;
    const turned = column && turnedToEdge(slab, at, column);
    const sized = Boolean(column ?? own.wall);
    return [{ name, support, kind, at, sized, ...framed(loaded), turned: turned && framed(turned) }];
  });
  const shared = supports.map((place) =>
    place.kind.startsWith("wall") ? place : sharing(place, supports, slab.depth),
  );
  return [...shared, ...lineEnds(slab), ...beamEnds(slab), ...underLoads(slab)];
}

/** The slab's reach from a place, along X and Y in plan, with a margin. */
export function boxRound(place: Place, margin: number): Segment {
  const [x, y] = sizesOf(place.area.column).map((side) => side / 2);
  const [least, most] = boundsOf([
    inPlan(place, [-x, -y]),
    inPlan(place, [x, y]),
    inPlan(place, [-x, y]),
    inPlan(place, [x, -y]),
  ]);
  return [
    [least[0] - margin, least[1] - margin],
    [most[0] + margin, most[1] + margin],
  ];
}
