/** Where one-way shear is checked: beside every line of support, and across every strip clear of the supports. */
import {
  between,
  direction,
  distance,
  distanceToSegment,
  shareAlong,
  sidesOf,
  type Point,
  type Segment,
} from "../../../analysis/plan/polygon.js";
import { lineGauge, read, type Gauge } from "../../../analysis/plan/sampling.js";
import { rememberedFor } from "../../../calc/memo.js";
import { clamp, spread, sum } from "../../../calc/numbers.js";
import { PLAN_AXES, type PlanAxis } from "../../../model/site.js";
import type { Envelopes } from "./envelopes.js";
import { indexOf, linesOf, pointOf } from "./floor.js";
import { bayRound, facesOf, type Layout } from "./layout.js";
import { boxRound, type Place } from "./places.js";

export interface ShearSection {
  /** What it lies beside. */
  readonly name: string;
  readonly ends: Segment;
  readonly gauge: Gauge;
  /** Of vx and of vy, in the shear across it. */
  readonly shares: Point;
  readonly along: PlanAxis;
  readonly section: number;
}

/** In effective depths: the length over which a slab spreads its shear, and the reach of punching from a face. */
const [SPREAD, PUNCHING] = [5, 2];

/** In millimetres from a support's face: where it is read, clear of the support's own nodes. */
const FACE = 5;
/** In effective depths: the mesh spreads a load this near to a support over the section at d. */
const CLOSE = 3;

/** The loose end of a beam is a load, and so is a column that stands on the slab, unless a wall is under it. */
const isLoad = ({ slab }: Layout, { kind, at }: Place): boolean =>
  kind === "point load" ||
  kind === "end of a beam" ||
  (kind === "planted column" &&
    linesOf(slab).every(({ segment, width }) => distanceToSegment(at, ...segment) > width / 2));

/** Points of every load that does not cover the slab, no further apart than the effective depth. */
function concentratedPoints(layout: Layout): Point[] {
  const { slab, places, d } = layout;
  const along = (from: Point, to: Point): Point[] =>
    spread(0, 1, Math.ceil(distance(from, to) / d) + 1).map((share) => between(from, to, share));
  const loads = slab.loadCases.flatMap((loadCase) => loadCase.loads);
  return [
    ...loads.flatMap((load) => {
      if (load.kind === "area") return sidesOf(load.over ?? []).flatMap((side) => along(...side));
      return load.kind === "line" ? along(load.from, load.to) : [];
    }),
    ...places.flatMap((place) => (isLoad(layout, place) ? [place.at, ...(place.patch ?? boxRound(place, 0))] : [])),
  ];
}

const gapToBox = ([least, most]: Segment, x: number, y: number): number =>
  Math.hypot(Math.max(0, least[0] - x, x - most[0]), Math.max(0, least[1] - y, y - most[1]));

const sectionsOf = rememberedFor((layout: Layout): { lines: ShearSection[]; clear: Float64Array } => {
  const { slab, d, places, strips } = layout;
  const supports = linesOf(slab);
  const nearAny =
    (boxes: readonly Segment[]) =>
    (x: number, y: number, reach: number): boolean =>
      boxes.some((box) => x > box[0][0] - reach && x < box[1][0] + reach && gapToBox(box, x, y) < reach);
  const nearPlace = nearAny(places.map((place) => boxRound(place, 0)));
  // A load beside a line of support sends most of its force that way, which its own perimeter does not see.
  const nearHead = nearAny(places.filter((place) => !isLoad(layout, place)).map((place) => boxRound(place, 0)));
  const marks = concentratedPoints(layout);
  const nearLine = (point: Point, reach: number): boolean =>
    supports.some(({ segment, width }) => distanceToSegment(point, segment[0], segment[1]) < width / 2 + reach);

  const lines: ShearSection[] = [];
  /** `spots` are the places along it whose bars must resist its mean shear. */
  const add = (name: string, from: Point, to: Point, spots = [0.5]): void => {
    const [dx, dy] = direction(from, to);
    const along = Math.abs(dy) >= Math.abs(dx) ? "x" : "y";
    const gauge = lineGauge(slab.mesh, from, to);
    for (const section of spots.map((share) => strips[along].nearest(between(from, to, share))))
      if (section !== undefined && gauge.extent > 0.3 * distance(from, to))
        lines.push({ name, ends: [from, to], gauge, shares: [Math.abs(dy), Math.abs(dx)], along, section });
  };
  for (const { name, segment, width } of supports) {
    const [dx, dy] = direction(...segment);
    const steps = Math.ceil(distance(...segment) / (d / 2));
    const meeting = supports.filter((other) => {
      const [u, v] = direction(...other.segment);
      return other.width === 0 && steps > 6 * SPREAD && Math.abs(u * dx + v * dy) < 0.5;
    });
    for (const side of [1, -1]) {
      const at = (step: number, gap = d): Point => {
        const [[x, y], aside] = [between(...segment, step / steps), side * (width / 2 + gap)];
        return [x - aside * dy, y + aside * dx];
      };
      const close = marks.filter(([x, y]) => {
        const gap = side * ((y - segment[0][1]) * dx - (x - segment[0][0]) * dy) - width / 2;
        return gap > FACE && gap < CLOSE * d;
      });
      // Where two lines meet, a thin plate's shear has no finite value. A long line is read beyond there.
      const inCorner = (point: Point): boolean =>
        meeting.some((other) => distanceToSegment(point, ...other.segment) < PUNCHING * d) &&
        close.every((mark) => distance(mark, point) > 2 * CLOSE * d);
      // Each run of it that is clear of the punching at a support is cut into even lengths.
      for (let start = 0, end = 0; start < steps; start = ++end) {
        while (end <= steps && !nearHead(...at(end), PUNCHING * d) && !inCorner(at(end))) end++;
        const run = end - 1 - start;
        const pieces = run < 2 ? 0 : Math.max(1, Math.floor(run / (2 * SPREAD)));
        for (let piece = 0; piece < pieces; piece++) {
          const [first, last] = [start + (run * piece) / pieces, start + (run * (piece + 1)) / pieces];
          add(name, at(first), at(last));
          // The section at d would miss a load that lies before it, or on it.
          const face: Segment = [at(first, FACE), at(last, FACE)];
          if (close.some((mark) => distanceToSegment(mark, ...face) < CLOSE * d)) add(name, ...face);
        }
        // The even lengths may part a point load's shear between two of them.
        for (const { centre } of places.filter((place) => isLoad(layout, place))) {
          if (run < 2 * SPREAD || distanceToSegment(centre, at(start), at(start + run)) > SPREAD * d) continue;
          const half = Math.min(run / 2, SPREAD);
          const middle = clamp(shareAlong(centre, ...segment) * steps, start + half, start + run - half);
          const gap = close.some((mark) => distance(mark, centre) < CLOSE * d) ? FACE : d;
          add(name, at(middle - half, gap), at(middle + half, gap));
        }
      }
    }
  }

  // A narrow slab can shear across its whole width before it punches.
  for (const place of places.filter(({ kind }) => kind === "column"))
    for (const along of PLAN_AXES)
      for (const { sign, c_1, middle } of facesOf(layout, place, along)) {
        const station = place.centre[indexOf(along)] + sign * (c_1 / 2 + d);
        const [from, to] = bayRound(layout, along, middle).map((side) => pointOf(along, station, side));
        add(place.name, from, to, [0.25, 0.75]);
      }

  const { x, y } = slab.mesh;
  // Links round a support may reach this far, and its punching check covers the slab out to there.
  const clear = x.map((_, node) =>
    nearPlace(x[node], y[node], 2 * PUNCHING * d) || nearLine([x[node], y[node]], 2 * d) ? 0 : 1,
  );
  return { lines, clear };
});

/** The part of a strip's section that is clear of the supports. */
export function clearSection(layout: Layout, along: PlanAxis, section: number): Pick<ShearSection, "gauge" | "shares"> {
  const { clear } = sectionsOf(layout);
  const { nodes, weights: whole } = lineGauge(layout.slab.mesh, ...layout.strips[along].endsOf(section));
  const weights = whole.map((weight, at) => weight * clear[nodes[at]]);
  return { gauge: { nodes, weights, extent: sum(weights, (weight) => weight) }, shares: pointOf(along, 1, 0) };
}

/** The shear for each section of the strips that run one way. */
export function oneWayShears(
  layout: Layout,
  envelopes: Envelopes,
  along: PlanAxis,
): { shears: Float64Array; lines: Map<number, ShearSection> } {
  const { lines, clear } = sectionsOf(layout);
  const strips = layout.strips[along];
  const shares = strips.means(clear);
  const shears = strips
    .means(envelopes.shears[along].map((value, node) => value * clear[node]))
    .map((value, section) => (shares[section] > 0.7 ? value / shares[section] : 0));
  const governing = new Map<number, ShearSection>();
  for (const line of lines.filter((one) => one.along === along)) {
    const [vx, vy] = [read(line.gauge, envelopes.shears.x), read(line.gauge, envelopes.shears.y)];
    const V = (line.shares[0] * vx + line.shares[1] * vy) / line.gauge.extent;
    if (V <= shears[line.section]) continue;
    shears[line.section] = V;
    governing.set(line.section, line);
  }
  return { shears, lines: governing };
}
