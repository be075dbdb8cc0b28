/** A leg spreads what stands on it to a rigid footing, and so bends along its length as a deep beam. */
import { legsOf, levelsOf } from "../../analysis/building/building.js";
import { legForces } from "../../analysis/building/forces/uprights.js";
import type { State } from "../../analysis/building/states.js";
import { distance, distanceToSegment, shareAlong, type Point } from "../../analysis/plan/polygon.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { greatest, spread, sum } from "../../calc/numbers.js";
import { linkArea, moment, ratio, span, stress } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import type { Leg } from "../../model/wall.js";
import { rulesOf } from "../../rules/code.js";
import type { WallInput } from "./checks.js";
import { columnsOn, pointLoadsOn, shorterLegsOn, type Subject } from "./loaded-strips.js";
import type { LegSection } from "./section.js";

const t = terms({
  M_s: [moment, "Moment along the wall"],
  H_s: [span, "Depth that spreads the load"],
  As_h: [linkArea, "Horizontal bars of both faces"],
  k_y: [ratio, "Share of the yield strength that counts"],
  f_yk: [stress, "Characteristic yield strength"],
});
const spreadingRule = vocabulary("", t).rule({
  name: "Spreading of loads along the wall",
  clause: "statics",
  is: "M_s <= 0.4 * k_y * f_yk * As_h * H_s ^ 2",
  mend: [{ does: "add horizontal bars" }, { does: "carry the columns down" }],
});

const STATIONS = 21;

/** A downward force, and its distance from the leg's start. */
type Force = readonly [number, number];

/** Under some forces, and the linear pressure that balances them. */
function momentAt(forces: readonly Force[], length: number, x: number): number {
  const slope = (12 * sum(forces, ([P, at]) => P * (at - length / 2))) / length ** 3;
  const first = sum(forces, ([P]) => P) / length - (slope * length) / 2;
  return (first * x ** 2) / 2 + (slope * x ** 3) / 6 - sum(forces, ([P, at]) => P * Math.max(0, x - at));
}

function ownSpreading(subject: Subject): Leg["spreading"] {
  const { analysis, storey, line, thickness } = subject;
  const { model, design } = analysis;
  const { columns, walls } = model.building.storeys[storey];
  const length = distance(...line);
  const along = (point: Point): number => length * shareAlong(point, ...line);
  const legs = walls.flatMap(legsOf);
  const bearers = [...columnsOn(subject), ...pointLoadsOn(subject)]
    .filter(({ at }) => !columns.some((column) => distance(column.at, at) <= thickness))
    .map((own) => ({
      ...own,
      sharing: legs.filter((leg) => distanceToSegment(own.at, ...leg) <= thickness).length || 1,
    }));
  const above = shorterLegsOn(subject);
  const combinations = analysis.arrangements().ofKind("uls");
  if (bearers.length + above.length === 0 || combinations.length === 0) return undefined;
  const forcesUnder = (state: State): Force[] => [
    ...bearers.map(({ read, at, sharing }): Force => [read(state)[0] / sharing, along(at)]),
    // Two forces stand for a leg's linear stresses. A positive My pulls its start.
    ...above.flatMap(({ leg, line: own }): Force[] => {
      const [{ N, My }] = legForces(model, state, storey + 1)[leg];
      const [[start, end], couple] = [own.map(along), (2 * My) / distance(...own)];
      return [
        [-N / 2 - couple, (3 * start + end) / 4],
        [-N / 2 + couple, (start + 3 * end) / 4],
      ];
    }),
  ];
  const parts = design.ultimateStates().map(forcesUnder);
  const worst = greatest(
    [...spread(0, length, STATIONS), ...parts[0].map(([, at]) => at)].flatMap((x) =>
      [1, -1].map((sign) =>
        analysis.arrangements().worst(
          combinations,
          parts.map((forces) => sign * momentAt(forces, length, x)),
        ),
      ),
    ),
    ({ value }) => value,
  );
  const head = levelsOf(model.building)[storey + 1];
  return {
    M: worst.value,
    load: analysis.frame().titleOf(worst.arranged().name),
    depth: Math.min(length, head),
    foot: Math.max(0, head - length),
  };
}

/** A leg above counts on the bars of all its depth, so this one takes that leg's moment too, for the same bars. */
export function spreadingOf(subject: Subject, above: readonly Leg[]): Leg["spreading"] {
  const head = levelsOf(subject.analysis.model.building)[subject.storey + 1];
  const reaching = above.flatMap(({ spreading }) => (spreading && spreading.foot < head - 1 ? spreading : []));
  const own = ownSpreading(subject);
  if (reaching.length === 0) return own;
  const upper = greatest(reaching, ({ M, depth }) => M / depth ** 2);
  if (!own) return upper;
  return { ...own, M: own.M + upper.M * (own.depth / upper.depth) ** 2, foot: Math.min(own.foot, upper.foot) };
}

export function checkSpreading(whole: Sheet, { context, wall }: WallInput, section: LegSection, leg: Leg): void {
  if (!leg.spreading) return;
  const { M, load, depth } = leg.spreading;
  const sheet = whole.under(load);
  sheet.heading("Spreading of loads along the wall");
  sheet.note(
    "What stands on the leg is balanced by a linear pressure under it. The horizontal bars yield over 0.8 of its depth, with half of the whole as their lever arm. The floor and the footing do not help.",
  );
  sheet.check(spreadingRule, {
    M_s: sheet.given(t.M_s, M, "the greatest, of either sign, with its share of any in the storeys above"),
    H_s: sheet.given(t.H_s, depth, "to the ground, and at most its length"),
    As_h: 2 * section.horizontal.area,
    k_y: rulesOf(context.code, "slab", wall.settings).inPlane.share,
    f_yk: wall.settings.steel.fyk,
  });
}
