/** A knee that closes: the beam's top bars turn the corner, and lap with the column's outer bars. */
import { dot } from "../../analysis/axes.js";
import { greatest, roundDown, roundUp } from "../../calc/numbers.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import { NEGLIGIBLE } from "../../design/negligible.js";
import { stepsOf } from "../../design/steps.js";
import type { End } from "../../design/topology.js";
import { cuttingSteps, DEGREE } from "../../detailing/pieces.js";
import type { HeldBar, JointRules } from "../../rules/joint.js";
import { builtBars } from "../../section/column-section.js";
import type { LineBars, LineReinforcement } from "../beam/cage/line-reinforcement.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";
import { pulledBar } from "./head.js";
import { chooseMandrel } from "./mandrel.js";
import { areaOfCuts, barsToward, type JointPanel } from "./panels.js";
import { isKnee } from "./shear.js";
import { STEEPEST } from "./skew-ends.js";
import { beamBarForce, lapRule, straightLeg, t, turnedLeg } from "./terms.js";

/** The bend that the top bars take at one end of a line. */
export interface Corner {
  readonly line: LineReinforcement;
  readonly end: End;
  readonly bars: readonly LineBars[];
  readonly leg: number;
  readonly mandrel: number | undefined;
}

/** A leg goes no further down than this share of the column. */
const LONGEST_LEG = 0.6;

/** Whether the beam lies in a principal plane of a rectangular column, and its top bars can go down inside the column's. */
function canTurn({ setting }: StandingColumn, panel: JointPanel, bars: readonly LineBars[]): boolean {
  const [{ line }] = panel.arms;
  const { shape, cover } = setting.layout.section;
  return (
    shape.shape === "rectangle" &&
    bars.length > 0 &&
    Math.abs(dot(line!.placement.y, setting.placement[panel.toward === "z" ? "y" : "z"])) > 0.9999 &&
    dot(line!.placement.z, setting.placement.x) > STEEPEST &&
    bars.every(({ y, size }) => size.diameter > 0 && y.every((at) => Math.abs(at) + cover < panel.b_c / 2))
  );
}

/** Undefined where the joint is no such knee. Each member's bars are then anchored by themselves. */
export function turnCorner(
  sheet: Sheet,
  { code, units }: Context,
  rules: JointRules,
  column: StandingColumn,
  panel: JointPanel,
): Corner | undefined {
  const [{ line, x, cosine, bars: there }] = panel.arms;
  if (!line || !isKnee(panel) || panel.sets.length === 0) return undefined;
  const end = x < (line.from + line.to) / 2 ? 0 : 1;
  const bars = there.filter(({ face, from, to }) => face === "top" && Math.abs([from, to][end] - x) < panel.h_c / 2);
  const closing = panel.sets.filter((set) => panel.moment(set) < -NEGLIGIBLE.moment);
  if (closing.length === 0 || !canTurn(column, panel, bars)) return undefined;

  const { layout, height } = column.setting;
  const set = greatest(closing, (own) => -panel.moment(own));
  const page = sheet.under(set.name);
  const { size } = greatest(bars, (cut) => cut.size.diameter);
  const dia_j = size.diameter;
  const outer = greatest(bars, ({ z }) => z).z;
  const places = bars.flatMap(({ y, z }) => (outer - z < dia_j ? y : [])).sort((a, b) => a - b);
  const analysed = (): number => {
    const M_knee = page.given(t.M_knee, -panel.moment(set), "the greatest, from the analysis");
    return page.apply(beamBarForce, { M_knee, d_b: panel.d_b, A_bar: size.area, A_face: areaOfCuts(bars) });
  };
  const bar: HeldBar = {
    size,
    force: panel.yielding?.barAtYield(page, size.area) ?? analysed(),
    cover: panel.b_c / 2 - Math.max(...places.map(Math.abs)) - dia_j / 2,
    clear: Math.min(panel.b_c, ...places.slice(1).map((y, at) => y - places[at])) - dia_j,
  };

  const least = Math.max(code.bends.mandrel(size, false), ...bars.map(({ mandrels }) => mandrels[end] ?? 0));
  const inset = Math.max(...bars.map(({ z }) => line.top - z)) + dia_j;
  const room = 2 * (Math.min(panel.h_c, panel.h_b) - inset);
  const dia_m_have = chooseMandrel(page, units, rules, bar, { least, room });

  // The lap serves both sets of bars, so it is as long as the needier asks.
  const side = -Math.sign(cosine);
  const lapped = {
    ...bar,
    cover: Math.min(bar.cover, layout.section.cover + (layout.section.links?.size.diameter ?? 0)),
  };
  const pulled = (own: Sheet): HeldBar | undefined => pulledBar(own, layout.section, panel, side, closing);
  const ofColumn = quietly((silent) => {
    const own = pulled(silent);
    return own ? rules.lap(silent, own) : 0;
  });
  const l_need = rules.lap(page, ofColumn > quietly((silent) => rules.lap(silent, lapped)) ? pulled(page)! : lapped);
  const across = panel.toward === "z" ? "y" : "z";
  const outside = barsToward(builtBars(layout.section), panel.toward, side);
  const gaps = outside.map(
    (own) => Math.min(...places.map((y) => Math.abs(y - own[across]))) - (own.diameter + dia_j) / 2,
  );
  const a_apart = roundUp(Math.max(0, ...gaps), cuttingSteps(units).dimension);
  const given = Math.max(...bars.map(({ bends }) => bends[end]));
  const phi_j = Math.acos((2 * end - 1) * -dot(line.placement.x, column.setting.placement.x)) / DEGREE;
  const ofLeg = Math.abs(phi_j - 90) < 0.5 ? straightLeg : turnedLeg;
  const bend = { dia_m_have, dia_j, a_apart, phi_j };
  const wanted = roundUp(l_need - ofLeg.evaluate({ ...bend, l_turned: 0 }), stepsOf(units).step);
  const leg = Math.max(given, Math.min(wanted, roundDown(LONGEST_LEG * height, stepsOf(units).step)));
  const l_have = page.apply(ofLeg, { ...bend, l_turned: leg });
  page.check({ ...lapRule, clause: rules.clauses.lap }, { l_need, l_have });
  const usual = code.bends.mandrel(size, false);
  return { line, end, bars, leg, mandrel: dia_m_have > usual ? dia_m_have : undefined };
}

export const withCorners = (line: LineReinforcement, corners: readonly Corner[]): LineReinforcement => ({
  ...line,
  bars: line.bars.map((cut) =>
    corners
      .filter(({ bars }) => bars.includes(cut))
      .reduce(
        (own, { end, leg, mandrel }) => ({
          ...own,
          bends: end === 0 ? [leg, own.bends[1]] : [own.bends[0], leg],
          mandrels: end === 0 ? [mandrel, own.mandrels[1]] : [own.mandrels[0], mandrel],
        }),
        cut,
      ),
  ),
});
