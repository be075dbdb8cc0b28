/** Bars that belong to a joint and to no face of a beam. They go in last, wherever the others leave room. */
import type { Vector } from "../../analysis/frame.js";
import { greatest, roundDown, roundUp, spread } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import type { Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import { barSizes } from "../../design/links.js";
import { stepsOf } from "../../design/steps.js";
import type { BarSet } from "../../detailing/cage.js";
import { cuttingSteps, DEGREE, pieceOf, withTurns } from "../../detailing/pieces.js";
import { distanceBetween, nearAlong, reachOf, rodsOfBar, type Rod } from "../../detailing/rods.js";
import type { Settings } from "../../model/settings.js";
import { rulesOf } from "../../rules/code.js";
import type { HeldBar, JointRules } from "../../rules/joint.js";
import { barsOf, describeBars, type BarSize } from "../../section/bars.js";
import type { LineReinforcement } from "../beam/cage/line-reinforcement.js";
import { chooseMandrel } from "./mandrel.js";
import { anchorageRule, turnedLeg } from "./terms.js";

export interface LooseChoice {
  readonly size: BarSize;
  readonly count: number;
  /** The least clear distance between them. */
  readonly clear: number;
  readonly text: string;
}

export interface LooseBars extends LooseChoice {
  /** The line, as designed, that they are scheduled with. */
  readonly line: LineReinforcement;
  readonly node: number;
  /** The centre line, with two bends, as x and z of that line. */
  readonly profile: readonly Point[];
  readonly mandrel: number | undefined;
  /** How far from the line's middle they may reach. */
  readonly half: number;
  /** And how far they go from the node. */
  readonly reach: number;
  readonly purpose: string;
}

const SMALLEST = 11.5;
/** More bars than this to a set give way to a larger size. */
const MOST = 3;
/** Two bars pass the others most easily, and are worth this much more diameter than the line has. */
const NEXT_SIZE = 1.35;

/** At least two bars, of a size that the line has already if one will do. `sets` of them lie side by side in `width`. */
export function chooseLoose(
  context: Context,
  { line, span: { settings } }: { line: LineReinforcement; span: { settings: Settings } },
  { area, width, sets }: { area: number; width: number; sets: number },
): LooseChoice {
  const { clearSpacing } = rulesOf(context.code, "beam", settings);
  const { largestLapped } = rulesOf(context.code, "span", settings);
  const own = line.bars.map(({ size }) => size).sort((a, b) => a.diameter - b.diameter);
  const sizes = [...own, ...barSizes(context, settings)];
  const suitable = sizes.filter(({ diameter }) => diameter > SMALLEST && diameter <= largestLapped.diameter);
  const choices = (suitable.length > 0 ? suitable : sizes).map((size) => {
    const clear = Math.max(clearSpacing(size.diameter), 2 * size.diameter);
    const most = Math.max(2, Math.floor((width + clear) / (sets * size.diameter + clear)));
    const needed = Math.max(2, Math.ceil(area / size.area - 1e-9));
    return { size, clear, count: Math.min(most, needed), enough: needed <= most };
  });
  const { size, count, clear } =
    choices.find(
      (choice) => choice.enough && choice.count === 2 && choice.size.diameter <= NEXT_SIZE * own.at(-1)!.diameter,
    ) ??
    choices.find((choice) => choice.enough && choice.count <= MOST) ??
    choices.findLast(({ enough }) => enough) ??
    greatest(choices, (choice) => choice.count * choice.size.area);
  return { size, count, clear, text: describeBars(barsOf({ count, size }), context.units) };
}

/** The mandrel of a bar that turns to run beside the main bars; and the tail that it needs, as far as there is room. */
export function tailOf(
  sheet: Sheet,
  { code, units }: Context,
  rules: JointRules,
  bar: HeldBar,
  {
    needs,
    turn,
    room,
    depth,
    width,
  }: { needs: "lap" | "anchorage"; turn: number; room: number; depth: number; width: number },
): { tail: number; mandrel: number | undefined } {
  const least = code.bends.mandrel(bar.size, false);
  const dia_m_have = chooseMandrel(sheet, units, rules, bar, { least, room: depth / Math.tan(turn / 2) });
  const l_need = rules[needs](sheet, bar);
  const bend = {
    dia_m_have,
    dia_j: bar.size.diameter,
    phi_j: Math.round(turn / DEGREE),
    a_apart: roundUp(width / 4, cuttingSteps(units).dimension),
  };
  const { step } = stepsOf(units);
  const wanted = roundUp(l_need - turnedLeg.evaluate({ ...bend, l_turned: 0 }), step);
  const tail = Math.max(step, Math.min(wanted, roundDown(room, step)));
  const l_have = sheet.apply(turnedLeg, { ...bend, l_turned: tail });
  sheet.check({ ...anchorageRule, clause: rules.clauses[needs], mend: ["smallerBars"] }, { l_need, l_have });
  return { tail, mandrel: dia_m_have > least ? dia_m_have : undefined };
}

function setOf({ size, profile, mandrel, purpose }: LooseBars, places: readonly number[], { units }: Context): BarSet {
  const sides = profile.slice(1).map(([x, z], at) => [x - profile[at][0], z - profile[at][1]]);
  const turns = sides.slice(1).map(([x, z], at) => {
    const [backX, backZ] = sides[at];
    return Math.atan2(backX * z - backZ * x, backX * x + backZ * z);
  });
  const corners = turns.map((turn) => (size.diameter / 2) * Math.tan(Math.abs(turn) / 2));
  const dimensions = sides.map((side, at) => Math.hypot(...side) + (corners[at - 1] ?? 0) + (corners[at] ?? 0));
  // A bar is the same bar end for end.
  const listed = <Item>(items: Item[]): Item[] =>
    Math.abs(turns[0]) > Math.abs(turns[1]) + 1e-6 ? items.toReversed() : items;
  return {
    piece: withTurns(pieceOf(size, "U", listed(dimensions), units, undefined, mandrel), listed(turns)),
    paths: places.map((y) => profile.map(([x, z]): Vector => [x, y, z])),
    purpose,
  };
}

/** As evenly as these bars, and a column's ties along the line, let them lie. They are `stuck` where those leave no room. */
export function placeLoose(
  context: Context,
  bars: LooseBars,
  { rods, ties }: Record<"rods" | "ties", readonly Rod[]>,
): { set: BarSet; stuck: boolean } {
  const { size, count, clear, half } = bars;
  const { piece, paths } = setOf(bars, [0], context);
  const met = rodsOfBar(piece, paths[0], context.code.bends).flatMap((own) =>
    rods.filter((rod) => nearAlong(own, rod, 0) && nearAlong(own, rod, 2)).map((rod) => [own, rod] as const),
  );
  const edge = Math.max(0, Math.floor(half - size.diameter / 2));
  const free = spread(-edge, edge, 2 * edge + 1).filter(
    (y) =>
      met.every(([own, rod]) => distanceBetween(own, rod, y) >= reachOf(own, rod) + 0.5) &&
      ties.every(({ from, diameter }) => Math.abs(from[1] - y) >= (diameter + size.diameter) / 2),
  );
  const even = spread(-edge, edge, count);
  const taking = (pick: (open: number[], at: number) => number): number[] =>
    even.reduce<number[]>((taken, _, at) => {
      const open = free.filter((y) => taken.every((other) => Math.abs(y - other) >= size.diameter + clear));
      return open.length > 0 ? [...taken, pick(open, at)] : taken;
    }, []);
  const found = [taking((open, at) => greatest(open, (y) => -Math.abs(y - even[at]))), taking(([y]) => y)].find(
    ({ length }) => length === count,
  );
  return { set: setOf(bars, found ?? even, context), stuck: !found };
}
