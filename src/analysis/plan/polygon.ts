/** Points, segments and polygons in plan. */

export type Point = readonly [number, number];
/** Its corners in order, the first not repeated. */
export type Polygon = readonly Point[];
export type Segment = readonly [Point, Point];

/** Points nearer than this, in millimetres, are one. */
export const COINCIDENT = 1;

export const distance = (a: Point, b: Point): number => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
export const coincide = (a: Point, b: Point): boolean => distance(a, b) <= COINCIDENT;
export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** The unit vector from a to b. */
export function direction(a: Point, b: Point): Point {
  const length = distance(a, b);
  return [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

/** Twice the area of the triangle; positive if c is to the left of the way from a to b. */
export const turn = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const sidesOf = (polygon: Polygon): Segment[] =>
  polygon.map((corner, index) => [corner, polygon[(index + 1) % polygon.length]]);

/** Positive if the corners run anticlockwise. */
export const signedArea = (polygon: Polygon): number =>
  sidesOf(polygon).reduce((sum, [a, b]) => sum + turn(polygon[0], a, b), 0) / 2;

export const areaOf = (polygon: Polygon): number => Math.abs(signedArea(polygon));
export const anticlockwise = (polygon: Polygon): Polygon => (signedArea(polygon) < 0 ? polygon.toReversed() : polygon);

export function centroidOf(polygon: Polygon): Point {
  const [origin] = polygon;
  let [x, y, total] = [0, 0, 0];
  for (const [a, b] of sidesOf(polygon)) {
    const weight = turn(origin, a, b);
    x += (weight * (origin[0] + a[0] + b[0])) / 3;
    y += (weight * (origin[1] + a[1] + b[1])) / 3;
    total += weight;
  }
  return [x / total, y / total];
}

/** Anticlockwise, from two opposite corners. */
export function rectangle(a: Point, b: Point): Polygon {
  const [[left, bottom], [right, top]] = boundsOf([a, b]);
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** The least and the greatest corner. */
export function boundsOf(points: readonly Point[]): Segment {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return [
    [left, bottom],
    [right, top],
  ];
}

/** How far along the line from a to b the foot of the point is: 0 at a, and 1 at b. */
export const shareAlong = (point: Point, a: Point, b: Point): number =>
  ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / ((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  const share = Math.min(1, Math.max(0, shareAlong(point, a, b) || 0));
  return Math.sqrt((a[0] + share * (b[0] - a[0]) - point[0]) ** 2 + (a[1] + share * (b[1] - a[1]) - point[1]) ** 2);
}

export const onSegment = (point: Point, a: Point, b: Point): boolean => distanceToSegment(point, a, b) <= COINCIDENT;

export function distanceToRim(point: Point, polygon: Polygon): number {
  let least = Infinity;
  for (let at = 0, before = polygon.length - 1; at < polygon.length; before = at++)
    least = Math.min(least, distanceToSegment(point, polygon[before], polygon[at]));
  return least;
}

export const onRim = (point: Point, polygon: Polygon): boolean => distanceToRim(point, polygon) <= COINCIDENT;

/** A point on the rim may go either way. */
export function encloses(polygon: Polygon, point: Point): boolean {
  let inside = false;
  for (let at = 0, before = polygon.length - 1; at < polygon.length; before = at++) {
    const a = polygon[before];
    const b = polygon[at];
    if (a[1] > point[1] !== b[1] > point[1] && point[0] < a[0] + ((point[1] - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
      inside = !inside;
  }
  return inside;
}

/** The share of the way along the first segment at which the second crosses it, if it does. */
export function crossing([a, b]: Segment, [c, d]: Segment): number | undefined {
  const [fromA, fromB] = [turn(c, d, a), turn(c, d, b)];
  if (fromA * fromB >= 0 || turn(a, b, c) * turn(a, b, d) >= 0) return undefined;
  return fromA / (fromA - fromB);
}

/** The pieces of a segment between the places where others cross or touch it. */
export function splitBy(segment: Segment, others: readonly Segment[]): Segment[] {
  const [a, b] = segment;
  const length = distance(a, b);
  const shares = others.flatMap((other) => {
    const ends = other.filter((end) => onSegment(end, a, b)).map((end) => shareAlong(end, a, b));
    return ends.length > 0 ? ends : (crossing(segment, other) ?? []);
  });
  const kept = [0];
  for (const share of shares.sort((one, other) => one - other))
    if (Math.min(share - kept[kept.length - 1], 1 - share) * length > COINCIDENT) kept.push(share);
  return kept.map((share, index) => [between(a, b, share), between(a, b, kept[index + 1] ?? 1)]);
}

/** Whether two sides cross, touch or fold back on one another. */
export function crossesItself(polygon: Polygon): boolean {
  const sides = sidesOf(polygon);
  return sides.some((side, one) =>
    sides.some(
      (next, other) =>
        other !== one &&
        (crossing(side, next) !== undefined ||
          (other !== (one + 1) % sides.length && onSegment(next[0], side[0], side[1]))),
    ),
  );
}

/** Anticlockwise. */
export function convexHull(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => (Math.abs(a[0] - b[0]) > 1e-6 ? a[0] - b[0] : a[1] - b[1]));
  return [sorted, sorted.toReversed()].flatMap((side) => {
    const chain: Point[] = [];
    for (const point of side) {
      while (chain.length > 1 && turn(chain.at(-2)!, chain.at(-1)!, point) <= 1e-3) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}
