/** How a set of a slab's bars is drawn and named on a plan. */
import type { Vector } from "../../../analysis/frame.js";
import { between, boundsOf, direction, distance, type Point } from "../../../analysis/plan/polygon.js";
import { greatest } from "../../../calc/numbers.js";
import { countOf } from "../../../detailing/cage.js";
import type { Drawing } from "../../../figures/drawing.js";
import { barsText, type Notation } from "../../../figures/reinforcement/notation.js";
import { describeSize } from "../../../section/bars.js";
import type { SlabSet } from "../cage/fixer.js";

const flat = ([x, y]: Vector): Point => [x, y];

/** The longest leg of a set's first bar, in plan. */
export function longLeg({ paths: [path] }: SlabSet): [Point, Point] {
  const legs = path.slice(1).map((point, at): [Point, Point] => [flat(path[at]), flat(point)]);
  return greatest(legs, (leg) => distance(...leg));
}

export const shifted = ({ run }: SlabSet, [x, y]: Point, bars: number): Point => [
  x + bars * (run?.step[0] ?? 0),
  y + bars * (run?.step[1] ?? 0),
];

/** For the bars along X and along Y: where other lines run the same way. */
export type Lanes = readonly [number[], number[]];

/** On paper: what a bar and its label take beside another line. */
const LANE = 6;

/** The bar nearest to `wanted` that has a lane to itself; or else that which has the most room. */
function barToDraw(set: SlabSet, wanted: number, lanes: Lanes, scale: number): number {
  const leg = longLeg(set);
  const [dx, dy] = direction(...leg);
  const along = Math.abs(dx) >= Math.abs(dy) ? 0 : 1;
  const placeOf = (bar: number): number => shifted(set, leg[0], bar)[1 - along];
  const roomAt = (bar: number): number =>
    Math.min(LANE, ...lanes[along].map((at) => Math.abs(at - placeOf(bar)) / scale));
  const bar = greatest([...Array(countOf(set)).keys()], (own) => 1e4 * roomAt(own) - Math.abs(own - wanted));
  if (set.role === "mat") lanes[along].push(placeOf(bar));
  return bar;
}

/** One bar stands for a set, with a line across it from the first bar to the last. `turn` keeps neighbours apart. */
export function drawSet(
  drawing: Drawing,
  set: SlabSet,
  text: string,
  turn: number,
  lanes: Lanes = [[], []],
): () => void {
  const last = countOf(set) - 1;
  const leg = longLeg(set);
  const wanted = last * (set.role === "mat" ? 0.3 + 0.13 * (turn % 4) : set.role === "edge" ? 0.3 : 0.5);
  const bar = barToDraw(set, wanted, lanes, drawing.scale);
  const [from, to] = leg.map((end) => shifted(set, end, bar));
  drawing.line(from, to, "rebar");
  const [dx, dy] = direction(from, to);
  const hooks = set.paths[0].length > 2 ? [flat(set.paths[0][1])] : [];
  for (const hook of hooks) {
    const end = distance(hook, leg[0]) < distance(hook, leg[1]) ? from : to;
    const way = end === from ? 1 : -1;
    drawing.path(
      [end, drawing.moved(end, -dy, dx), drawing.moved(end, -dy + 2 * way * dx, dx + 2 * way * dy)],
      "rebar",
    );
  }
  const share = set.role === "edge" ? 0.5 : 0.2 + 0.07 * (turn % 3);
  if (last > 0) {
    const ends = [0, last].map((bar) => shifted(set, between(...leg, share), bar));
    drawing.path(ends, "dimension");
    for (const end of ends) drawing.line(drawing.moved(end, -dx, -dy), drawing.moved(end, dx, dy), "edge");
    drawing.circle(between(from, to, share), 0.5 * drawing.scale, "dimension");
  }
  if (set.role === "edge" && last > 0) {
    // Named along the edge, from the open end of the U.
    const [bend, tip] = hooks.some((hook) => distance(hook, leg[0]) < 1) ? leg : leg.toReversed();
    const upright = Math.abs(dy) <= Math.abs(dx);
    const [x, y] = direction(bend, tip);
    const away: Point = upright ? [Math.sign(x), 0] : [0, Math.sign(y)];
    const bars = [bar, ...[0.5, 0.7, 0.15, 0.85].map((part) => part * last)];
    const places = [0, 4].flatMap((off) =>
      bars.map((own) => [drawing.moved(shifted(set, tip, own), off * away[0], off * away[1]), away] as const),
    );
    return () => void drawing.labelAtAny(places, text, { upright });
  }
  const upright = Math.abs(dy) > Math.abs(dx);
  const sides: Point[] = [1, -1].map((side) => (upright ? [-side, 0] : [0, side]));
  const places = [
    ...sides.flatMap((away) => [0.6, 0.75, 0.45, 0.85, 0.35].map((part) => [between(from, to, part), away] as const)),
    // A bar that is shorter than its label is named from an end.
    [to, [dx, dy]] as const,
    [from, [-dx, -dy]] as const,
  ];
  return () => void drawing.labelAtAny(places, text, { upright });
}

/** The bars through a column and the legs round it, under one label. */
export function drawColumn(drawing: Drawing, sets: readonly SlabSet[], middle: Point, notation: Notation): () => void {
  const [through, linked] = ["integrity", "link"].map((own) => sets.filter(({ role }) => role === own));
  for (const set of through)
    for (let bar = 0; bar < countOf(set); bar++)
      drawing.path(
        longLeg(set).map((end) => shifted(set, end, bar)),
        "edge",
      );
  const legs = linked.flatMap(({ paths }) => paths.map(([foot]) => flat(foot)));
  for (const leg of legs) drawing.circle(leg, 0.2 * drawing.scale, "bar");
  const [least, most] = boundsOf([...legs, ...through.flatMap(longLeg)]);
  const marks = [...new Set(through.map(({ piece }) => notation.markOf(piece)))].join(", ");
  const lines = [
    ...(through.length > 0 ? [`${countOf(through[0])}${describeSize(through[0].piece.size)} each way [${marks}]`] : []),
    ...linked.map((set) => `legs ${barsText(set, notation)}`),
  ];
  lines[0] = `${sets[0].at}: ${lines[0]}`;
  // On a diagonal, between the bars and clear of the legs; toward the middle of the slab if there is room.
  const crossing =
    through.length > 1 ? [through.at(-1)!, through[0]].map((set, axis) => longLeg(set)[0][axis]) : undefined;
  const centre = crossing ?? between(least, most, 0.5);
  const core = boundsOf([...legs, ...[-3, 3].map((by) => drawing.moved([centre[0], centre[1]], by, by))]);
  const [right, up] = [0, 1].map((axis) => (middle[axis] >= centre[axis] - 1 ? 1 : -1));
  const places = [0, 4].flatMap((off) =>
    [
      [right, up],
      [-right, up],
      [right, -up],
      [-right, -up],
    ].map(([x, y]) => {
      const corner: Point = [core[x > 0 ? 1 : 0][0], core[y > 0 ? 1 : 0][1]];
      return [drawing.moved(corner, off * x, off * y + (y > 0 ? 3.4 * (lines.length - 1) : 0)), [x, y]] as const;
    }),
  );
  return () => {
    const [at, away] = drawing.labelAtAny(places, lines[0]);
    lines.slice(1).forEach((line, row) => drawing.label(drawing.moved(at, 0, -3.4 * (row + 1)), line, away));
  };
}
