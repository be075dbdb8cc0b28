/** The second stage: each line of beams is passed between what is already there. */
import { cross, dot, minus, norm } from "../../analysis/axes.js";
import { byKey, groupBy } from "../../calc/lists.js";
import { cached } from "../../calc/memo.js";
import { sum } from "../../calc/numbers.js";
import type { Context, Design } from "../../design/design.js";
import type { BarSet } from "../../detailing/cage.js";
import { rodsWithin, slice } from "../../detailing/clip.js";
import { barRods, placedRod, rodIn, rodsAlong, type Rod } from "../../detailing/rods.js";
import type { Topology } from "../../design/topology.js";
import { rulesOf } from "../../rules/code.js";
import { isSpanDesign, type SpanDesign } from "../beam/beam-design.js";
import { barSet, inCuttingSteps } from "../beam/cage/bar-set.js";
import type { LineReinforcement } from "../beam/cage/line-reinforcement.js";
import { fitAlike, obstaclesOf, withEndsInPlace, type Fitted } from "./fit-line.js";
import type { Standing } from "./fix-columns.js";
import { berthsOf, inBerth } from "./interleave.js";
import { withCorners } from "./knee.js";
import { placeLoose, type LooseBars } from "./loose-bars.js";
import type { MeetingDesign } from "./meetings.js";
import { fittedToColumns } from "./skew-ends.js";

export interface FixedLine extends Fitted {
  readonly spans: readonly SpanDesign[];
  /** As it was designed, before its ends took their shape. */
  readonly designed: LineReinforcement;
  /** The bars of its joints, and whether any of them has found no room. */
  readonly loose: readonly BarSet[];
  readonly crowded: boolean;
}

/** How far along a line its bars count as being at a node, beyond the faces of what it meets there. */
const AROUND_A_NODE = 600;
/** The same at a skew end, where bars go on into the beam beyond. */
const AROUND_A_SKEW = 2500;

export const crosses = (a: LineReinforcement, b: LineReinforcement): boolean =>
  norm(cross(a.placement.y, b.placement.y)) > 0.3;

/** The bars of the lines that have been fixed across this one. */
export const crossingRods = ({ fixedAt }: Standing, line: LineReinforcement): Rod[] =>
  line.nodes.flatMap(({ node }) => fixedAt(node).beams.flatMap((beam) => (crosses(line, beam.line) ? beam.rods : [])));

/** The bars of the lines that have been fixed in the plane of this one, and come into its ends. */
export const visitingRods = ({ fixedAt }: Standing, line: LineReinforcement): Rod[] =>
  line.skews
    ? line.nodes.flatMap(({ node }) =>
        fixedAt(node).beams.flatMap((beam) => (beam.line === line || crosses(line, beam.line) ? [] : beam.rods)),
      )
    : [];

/** What there is of a line's bars about each of its nodes, in the structure's axes. */
function rodsAtNodes(
  rodsOf: (bars: LineReinforcement["bars"]) => readonly Rod[],
  { nodes, supports, placement, bars, skews, fanned = [] }: LineReinforcement,
): Map<number, Rod[]> {
  const rods = rodsOf(bars).concat(...fanned.map(({ piece, paths }) => rodsAlong(paths[0], piece.size.diameter)));
  return new Map(
    nodes.map(({ node, x }) => {
      const reach =
        (skews ? AROUND_A_SKEW : AROUND_A_NODE) + Math.max(0, ...supports.map((one) => (one.x === x ? one.to - x : 0)));
      return [node, rodsWithin(rods, slice(x - reach, x + reach)).map((rod) => placedRod(placement, rod))];
    }),
  );
}

/** The lines with the most steel have the least room to give way, so they come first. */
const crowding = ([{ bars, from, to }]: readonly LineReinforcement[]): number =>
  sum(bars, (cut) => cut.y.length * cut.size.diameter * (cut.to - cut.from)) / (to - from);

export function fixLines(
  context: Context,
  topology: Topology,
  standing: Standing,
  { designs, meetings }: { designs: readonly Design[]; meetings: readonly MeetingDesign[] },
): FixedLine[] {
  const { columns, fixedAt } = standing;
  const byLine = byKey(
    designs.filter(isSpanDesign).filter(({ line }) => line.bars.length > 0),
    ({ line }) => line,
  );
  const corners = byKey(
    columns.flatMap(({ joint }) => joint.corners),
    ({ line }) => line,
  );
  // A tie across the line changes sides to miss its legs; one along it stays.
  const linksAlong = ({ nodes, placement }: LineReinforcement): Rod[] =>
    nodes.flatMap(({ node }) => [
      ...fixedAt(node).columnLinks,
      ...fixedAt(node).columnTies.filter(({ from, to }) => Math.abs(dot(minus(to, from), placement.x)) > 1),
    ]);
  const insets = new Map(
    columns.map(({ node, setting: { layout } }) => [
      node,
      layout.section.cover + (layout.section.links?.size.diameter ?? 0),
    ]),
  );
  const sides = byKey(
    meetings.flatMap((meeting) => meeting.sides),
    ({ side }) => side.line,
  );
  const hinges = meetings.flatMap((meeting) => meeting.sides.flatMap(({ loose }) => loose.map(({ node }) => node)));
  const berths = berthsOf([...byLine.keys()], new Set(hinges));
  const prepared = cached((line: LineReinforcement) => {
    const [{ settings }] = byLine.get(line)!;
    const own = corners.get(line) ?? [];
    const fitted = fittedToColumns(context, topology, withEndsInPlace(withCorners(line, own), linksAlong(line)), {
      insetAt: (node) => insets.get(node) ?? 0,
      lapped: ({ face }, end) => face === "top" && own.some((corner) => corner.end === end),
      hooked: () => rulesOf(context.code, "joint", settings).hookDepth !== undefined,
    });
    const joined = (sides.get(line) ?? []).reduce((shaped, side) => side.reshape(shaped), fitted);
    const berth = berths.get(line);
    const aside = berth ? inBerth(joined, berth, rulesOf(context.code, "beam", settings).clearSpacing) : joined;
    return inCuttingSteps(aside, context.units);
  });
  const likeness = (line: LineReinforcement): string =>
    JSON.stringify([
      line.group,
      line.placement.y.map((part) => Math.round(5 * Math.abs(part))),
      berths.get(line),
      prepared(line).bars.map(({ from, to, bends, mandrels, turns }) => [from, to, bends, mandrels, turns]),
    ]);

  const waiting = new Set(byLine.keys());
  const passing = byKey(
    [...waiting].flatMap((line) => line.nodes.map(({ node }) => ({ node, line }))),
    ({ node }) => node,
  );
  // Lines that are fitted alike share their bars.
  const rodsOf = cached((bars: LineReinforcement["bars"]) =>
    barRods({ bars: bars.map((cut) => barSet(cut, context.units)) }, context.code.bends),
  );
  const mainBarsOf = cached((line: LineReinforcement) =>
    rodsAtNodes(rodsOf, { ...prepared(line), bars: prepared(line).bars.filter(({ face }) => face !== "side") }),
  );
  const coming = (line: LineReinforcement, meets = crosses): Rod[] =>
    line.nodes
      .flatMap(({ node }) => passing.get(node)!)
      .flatMap((other) =>
        waiting.has(other.line) && meets(line, other.line) ? mainBarsOf(other.line).get(other.node)! : [],
      );

  const fixed = new Map<LineReinforcement, FixedLine>();
  for (const alike of groupBy(byLine.keys(), likeness).sort((a, b) => crowding(b) - crowding(a))) {
    const lines = alike.map((designed) => {
      const [line, later] = [prepared(designed), coming(designed)];
      // A leg that is still to come cannot step round a bar that crosses it, so its place is kept for it.
      const legs = later.filter(({ from, to }) => Math.abs(from[2] - to[2]) > 0.2 * norm(minus(to, from)));
      const bars = [
        ...line.nodes.flatMap(({ node }) => fixedAt(node).columnBars),
        ...crossingRods(standing, line),
        ...visitingRods(standing, line),
        ...legs,
      ];
      const onward = berths.has(designed)
        ? coming(designed, (own, other) => own !== other && !crosses(own, other))
        : [];
      const near = (rods: readonly Rod[]): readonly Rod[] => (rods.length > 0 ? obstaclesOf(line, rods, []).bars : []);
      return {
        line,
        obstacles: { ...obstaclesOf(line, bars, linksAlong(line)), coming: near(later), reserved: near(onward) },
      };
    });
    fitAlike(context, byLine.get(alike[0])![0].settings, lines).forEach(({ line, stuck }, index) => {
      const spans = byLine.get(alike[index])!;
      waiting.delete(alike[index]);
      fixed.set(alike[index], { line, stuck, spans, designed: alike[index], loose: [], crowded: false });
      for (const [node, rods] of rodsAtNodes(rodsOf, line))
        fixedAt(node).beams.push({ line, name: spans[0].name, rods });
    });
  }
  return [...byLine.keys()].map((line) => fixed.get(line)!);
}

/** The last stage before the links: the joints' own bars go in between all the others. */
export function withLooseBars(
  context: Context,
  { fixedAt }: Standing,
  lines: readonly FixedLine[],
  all: readonly LooseBars[],
): FixedLine[] {
  const byLine = byKey(all, ({ line }) => line);
  return lines.map((fixed) =>
    (byLine.get(fixed.designed) ?? []).reduce((own, bars) => {
      const { line } = own;
      const { columnBars, columnTies, beams, loose } = fixedAt(bars.node);
      const others = beams.flatMap((beam) => (beam.line === line ? [] : beam.rods));
      const inLine = (rods: readonly Rod[]): Rod[] => rods.map((rod) => rodIn(line.placement, rod));
      const { set, stuck } = placeLoose(context, bars, {
        rods: [
          ...barRods({ bars: line.bars.map((cut) => barSet(cut, context.units)) }, context.code.bends),
          ...inLine([...columnBars, ...others, ...loose]),
        ],
        ties: inLine(columnTies).filter(({ from, to }) => Math.abs(from[1] - to[1]) < 1),
      });
      const rods = barRods({ bars: [set] }, context.code.bends).map((rod) => placedRod(line.placement, rod));
      loose.push(...rods);
      beams.find((beam) => beam.line === line)!.rods.push(...rods);
      return { ...own, loose: [...own.loose, set], crowded: own.crowded || stuck };
    }, fixed),
  );
}
