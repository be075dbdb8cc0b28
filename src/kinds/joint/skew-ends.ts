/** Ends of a line that are not square to it: against a column that it meets on the slope, at a mitre, or at a hinge. */
import { dot } from "../../analysis/axes.js";
import type { Vector } from "../../analysis/frame.js";
import { greatest, roundDown, roundUp } from "../../calc/numbers.js";
import type { UnitSystem } from "../../calc/quantities.js";
import type { Context } from "../../design/design.js";
import { stepsOf } from "../../design/steps.js";
import { ENDS, type End, type Topology } from "../../design/topology.js";
import { barsAlong, type BarSet } from "../../detailing/cage.js";
import { beamPicture } from "../../illustrations/beam-picture.js";
import type { Face } from "../../model/beam.js";
import type { BeamSection } from "../../section/beam-section.js";
import { propertiesOf } from "../../section/shape.js";
import { SQUARE } from "../beam/cage/bar-set.js";
import type { LineBars, LineLinks, LineReinforcement } from "../beam/cage/line-reinforcement.js";
import { descends } from "../beam/lines/joints.js";
import { hookLeg } from "./head.js";

/** The cosine of the steepest slope at which a beam's end is fitted to its column. */
export const STEEPEST = Math.cos((50 * Math.PI) / 180);
/** A lesser skew counts as square. */
const LEAST_SKEW = 0.014;
/** Links that fan out stand this far apart where they are closest, and a wedge narrower than this needs none. */
const [FAN_PITCH, BARE_WEDGE] = [25, 150];

/** A plane across a line: where it cuts the top face, and how far it moves along the line for each unit of depth. */
export interface Plane {
  readonly x: number;
  readonly skew: number;
}

export const outwardOf = (end: End): number => 2 * end - 1;

export const replaced = <Value>(pair: readonly [Value, Value], end: End, value: Value): [Value, Value] =>
  end === 0 ? [value, pair[1]] : [pair[0], value];

export function sectionNear({ spans }: LineReinforcement, x: number): BeamSection {
  return greatest(
    spans.flatMap(({ sections }) => sections),
    (cut) => -Math.abs(cut.x - x),
  ).section;
}

/** From a face to the inside of the bars that lie along it near the node, with their cranks. */
export function steelDepth(
  { line, x }: { line: LineReinforcement; x: number },
  face: Face,
  h: number,
  within: number,
): number {
  const near = line.bars.filter((cut) => cut.face === face && cut.from < x + within && cut.to > x - within);
  return Math.max(
    0,
    ...near.map(({ z, size: { diameter }, cranks }) => {
      const axis = face === "top" ? line.top - z : h - (line.top - z);
      return axis + diameter / 2 + Math.max(0, ...cranks.map((crank) => crank?.offset ?? 0));
    }),
  );
}

/** The bars with one end moved to `x`. A crank there keeps its slope where it was. */
export function endedAt(cut: LineBars, end: End, x: number, leg: number, turn = SQUARE): LineBars {
  const crank = cut.cranks[end];
  const longer = outwardOf(end) * (x - [cut.from, cut.to][end]);
  return {
    ...cut,
    [end === 0 ? "from" : "to"]: x,
    bends: replaced(cut.bends, end, leg),
    turns: replaced(cut.turns ?? [SQUARE, SQUARE], end, turn),
    cranks: replaced(cut.cranks, end, crank && { ...crank, length: Math.max(1, crank.length + longer) }),
    anchorage: replaced(cut.anchorage, end, Math.max(0, cut.anchorage[end] + longer)),
  };
}

export const withEndFace = (line: LineReinforcement, end: End, { x, skew }: Plane): LineReinforcement => ({
  ...line,
  [end === 0 ? "from" : "to"]: x,
  skews: replaced(line.skews ?? [0, 0], end, skew),
});

/**
 * Bars that were ended against a square face keep their distance from the skew one, and `setBack` more. Their legs
 * lie along it, unless `staysSquare` says otherwise of one that would then turn less than a right angle.
 */
export function endedAgainst(
  line: LineReinforcement,
  end: End,
  face: Plane,
  { setBack, staysSquare }: { setBack: number; staysSquare(cut: LineBars): boolean },
): LineReinforcement {
  const [outward, edge] = [outwardOf(end), [line.from, line.to][end]];
  const { h } = sectionNear(line, edge).shape;
  const stretch = Math.hypot(1, face.skew);
  const bars = line.bars.map((cut) => {
    const gap = outward * (edge - [cut.from, cut.to][end]);
    const [leg, { diameter }] = [cut.bends[end], cut.size];
    const down = cut.face === "top" ? 1 : -1;
    // A bend is placed by its outer corner, and a straight end by the edge that comes nearest to the face.
    const rim = leg > 0 ? -down : -Math.sign(outward * face.skew);
    const x = face.x + face.skew * (line.top - cut.z + (rim * diameter) / 2) - outward * (gap + setBack) * stretch;
    const inTheEnd = leg > 0 ? gap < (line.to - line.from) / 4 : gap < h / 2;
    if (!inTheEnd && outward * (x - [cut.from, cut.to][end]) > -gap / 2) return cut;
    if (leg === 0) return endedAt(cut, end, x, 0);
    const along = SQUARE - Math.atan(outward * down * face.skew);
    if (along < SQUARE && staysSquare(cut)) return endedAt(cut, end, x, leg);
    // A sharper bend takes more of the leg.
    const taken = ((cut.mandrels[end] ?? 8 * diameter) + 2 * diameter) * Math.max(0, Math.tan(along / 2) - 1);
    return endedAt(cut, end, x, leg + roundUp(taken + setBack, 10), along);
  });
  return withEndFace({ ...line, bars }, end, face);
}

interface Fan {
  /** Of the last link. */
  readonly plane: Plane;
  /** The way along the line that leads to it. */
  readonly outward: number;
  /** Whether a link stands in that plane even where the wedge is narrow; and whether it is another line's. */
  readonly last?: "own" | "other's";
}

/** Square links stop where they would cut the plane, and others fan out from there to it. */
export function fannedTo(
  line: LineReinforcement,
  { plane: { x, skew }, outward, last }: Fan,
  units: UnitSystem,
): LineReinforcement {
  const section = sectionNear(line, x - outward);
  const nearest = greatest(line.links, ({ from, to }) => Math.min(x - outward * 100 - from, to - x + outward * 100));
  if (!nearest) return line;
  const { links } = nearest;
  const { h } = section.shape;
  const wedge = Math.abs(skew) * h;
  const count = last || wedge > BARE_WEDGE ? Math.ceil(wedge / Math.max(BARE_WEDGE, links.spacing)) : 0;
  const pivot = outward * skew < 0 ? h : 0;
  const atPivot = x + skew * pivot;
  const square = outward * roundDown(outward * atPivot - FAN_PITCH * count, FAN_PITCH);
  const zones = line.links.flatMap((zone): LineLinks | [] => {
    const [inner, outer] = outward > 0 ? [zone.from, zone.to] : [zone.to, zone.from];
    // Links on the far side of a column are not this fan's.
    if (zone !== nearest && outward * (inner - x) > 0) return zone;
    if (outward * (inner - square) > 0) return [];
    return zone === nearest || outward * (outer - square) > 0
      ? { ...zone, [outward > 0 ? "to" : "from"]: square }
      : zone;
  });
  const { top } = propertiesOf(section.shape);
  const [{ path }] = beamPicture({ ...section, links }, units).links;
  const fanned = Array.from({ length: count - Number(last === "other's") }, (_, at): BarSet => {
    const share = (at + 1) / count;
    const foot = square + share * (atPivot - square);
    const corners = path.map(([y, z]): Vector => [foot + share * skew * (top - z - pivot), y, line.top - (top - z)]);
    return { ...barsAlong(links.size, corners, units), purpose: share === 1 && last ? "along the joint" : "fanned" };
  });
  return { ...line, links: zones, fanned: [...(line.fanned ?? []), ...fanned] };
}

/** Beyond a column's axis, side bars would cross the main bars of the beam on its other side. */
function withSideBarsTo(line: LineReinforcement, end: End, axis: Plane): LineReinforcement {
  const bars = line.bars.map((cut) => {
    const x = axis.x + axis.skew * (line.top - cut.z) - outwardOf(end) * cut.size.diameter;
    return cut.face === "side" && outwardOf(end) * ([cut.from, cut.to][end] - x) > 0 ? endedAt(cut, end, x, 0) : cut;
  });
  return { ...line, bars };
}

/**
 * A sloping line's ends, and its links beside each column, follow the column's faces. `insetAt` is the depth of the
 * inside of that column's links, and `lapped` says whether a leg laps with its bars.
 */
export function fittedToColumns(
  { code, units }: Context,
  topology: Topology,
  designed: LineReinforcement,
  known: { insetAt(node: number): number; lapped(cut: LineBars, end: End): boolean; hooked(): boolean },
): LineReinforcement {
  const { members, frame } = topology.model;
  const { placement, nodes, supports } = designed;
  return supports.reduce((own, { node: name, x, to }) => {
    const { node } = nodes.find((one) => frame.nodes[one.node].name === name)!;
    const columns = topology.endsAt(node).filter(({ member }) => members[member].role === "column");
    const column = columns.find((one) => descends(topology, one)) ?? columns.at(0);
    if (!column || to === x) return own;
    const axis = topology.axes[column.member].x;
    const skew = -dot(axis, placement.x) / dot(axis, placement.z);
    const stretch = Math.hypot(1, skew);
    if (!(Math.abs(skew) > LEAST_SKEW && 1 / stretch > STEEPEST)) return own;
    return ENDS.reduce((line, end) => {
      const outward = outwardOf(end);
      if (x !== nodes.at(-end)!.x) {
        const first = x + outward * (to - x + stepsOf(units).step) * stretch;
        return fannedTo(line, { plane: { x: first, skew }, outward: -outward }, units);
      }
      const { cover, links } = sectionNear(line, x);
      const reach = [line.from, line.to][end] - x;
      const setBack = reach === 0 ? 0 : Math.max(0, known.insetAt(node) - cover - (links?.size.diameter ?? 0));
      const staysSquare = (cut: LineBars): boolean =>
        known.hooked() &&
        !known.lapped(cut, end) &&
        cut.bends[end] <= hookLeg(code.bends.mandrel(cut.size, false), cut.size.diameter, units) + cut.size.diameter;
      const ended = endedAgainst(line, end, { x: x + reach * stretch, skew }, { setBack, staysSquare });
      const inPlane = topology
        .endsAt(node)
        .filter(
          ({ member }) => members[member].role === "beam" && Math.abs(dot(topology.axes[member].x, placement.y)) < 0.1,
        );
      return inPlane.length > 1 ? withSideBarsTo(ended, end, { x, skew }) : ended;
    }, own);
  }, designed);
}
