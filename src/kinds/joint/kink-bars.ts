/**
 * The bars through a kink. Those of the outer face turn the corner. Those of the inner face would burst their cover if
 * they did, so they run straight on and cross.
 */
import { terms, vocabulary } from "../../calc/formula.js";
import { greatest, roundDown, roundUp } from "../../calc/numbers.js";
import { force, size } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import { NEGLIGIBLE } from "../../design/negligible.js";
import { stepsOf } from "../../design/steps.js";
import { otherFace } from "../../model/beam.js";
import type { HeldBar, JointRules } from "../../rules/joint.js";
import type { LineBars } from "../beam/cage/line-reinforcement.js";
import { chooseMandrel } from "./mandrel.js";
import { sectionOf, type Meeting, type Side } from "./meetings.js";
import { areaOfCuts } from "./panels.js";
import { endedAt, outwardOf, replaced, steelDepth } from "./skew-ends.js";
import { anchorageRule } from "./terms.js";

const t = terms({
  l_b_k: [size, "Anchorage at full strength"],
  l_0_k: [size, "Lap at full strength"],
  l_have: [size, "Length beyond the mitre"],
});
const { formula } = vocabulary("", t);
const runOn = formula({
  says: "Length needed beyond the mitre, so that both beams' bars are anchored and lap with room to spare",
  clause: "geometry",
  is: "l_need = max(l_b_k, 0.6 * l_0_k)",
  gives: size,
});

/** Bars that stop this near to the mitre go through it. */
const NEAR = 200;

export const skewAt = ({ end }: Side, angle: number): number => -outwardOf(end) * Math.tan(angle / 2);

export function reaches(side: Side, angle: number, { from, to }: LineBars): boolean {
  const wedge = Math.max(0, Math.tan(angle / 2)) * sectionOf(side).shape.h;
  return Math.abs([from, to][side.end] - side.x) < NEAR + wedge;
}

export const barsAt = (side: Side, angle: number, face: LineBars["face"]): LineBars[] =>
  side.line.bars.filter((cut) => cut.face === face && reaches(side, angle, cut));

/** The largest bar of a face, at its full strength. The two beams' bars lie in pairs, which halves the room between. */
function heldBar(side: Side, angle: number, face: LineBars["face"], high: boolean): HeldBar | undefined {
  const cuts = barsAt(side, angle, face);
  if (cuts.length === 0) return undefined;
  const { size: bar } = greatest(cuts, (cut) => cut.size.diameter);
  const section = sectionOf(side);
  const cover = section.cover + section.links!.size.diameter;
  const between = face === "side" ? section.shape.b / 2 : (section[face].layers.at(0)?.clear ?? cover);
  const clear = Math.max(bar.diameter, between - bar.diameter);
  return { size: bar, force: bar.area * side.span.settings.steel.fyk, cover, clear, high };
}

function lengthBeyond(sheet: Sheet, rules: JointRules, bar: HeldBar): number {
  const source = `for ${bar.high ? "poor" : "good"} bond`;
  const [anchorage, lap] = [rules.anchorage, rules.lap].map((of) => quietly((silent) => of(silent, bar)));
  return sheet.apply(runOn, {
    l_b_k: sheet.given(t.l_b_k, anchorage, `${rules.clauses.anchorage}, ${source}`),
    l_0_k: sheet.given(t.l_0_k, lap, `${rules.clauses.lap}, ${source}`),
  });
}

/** How the bars of one face go through. */
interface Passage {
  readonly run: number;
  /** How far they go straight beyond the mitre before they turn; 0 for those that turn at it. */
  straight(cut: LineBars): number;
  readonly mandrel: number | undefined;
}

export function passageOf(
  sheet: Sheet,
  { code, units }: Context,
  rules: JointRules,
  { sides, angle }: Meeting,
  { side, face, pull }: { side: Side; face: LineBars["face"]; pull: number },
): Passage | undefined {
  const crosses = face === (angle > 0 ? "bottom" : "top");
  const bar = heldBar(side, angle, face, face !== "bottom" || crosses || !!side.span.settings.poor_bond);
  if (!bar) return undefined;
  const { diameter } = bar.size;
  const { h } = sectionOf(side).shape;
  sheet.heading(`The ${face} bars ${crosses ? "run straight on, and cross the other beam's" : "turn the corner"}`, 2);
  const l_need = lengthBeyond(sheet, rules, bar);
  const beyond = sides.find((other) => other !== side)!.line;
  const room = beyond.to - beyond.from - h * (1 + Math.tan(Math.abs(angle) / 2));
  // One step more makes up for the bend, and for cutting.
  const { step } = stepsOf(units);
  const run = Math.max(step, Math.min(roundUp(l_need, step), roundDown(room, step)));
  const l_have = sheet.given(t.l_have, run, "as drawn, at least");
  sheet.check({ ...anchorageRule, clause: rules.clauses.anchorage, mend: ["smallerBars"] }, { l_need, l_have });

  // Crossing bars turn again under the bars of the far face, each layer inside the one before.
  const far = crosses ? Math.max(...sides.map((one) => steelDepth(one, otherFace(face), h, run + h))) : 0;
  const axisOf = ({ z }: LineBars): number => (face === "top" ? side.line.top - z : h - (side.line.top - z));
  const straight = (cut: LineBars): number =>
    crosses ? Math.max(0, h - far - diameter / 2 - 3 - axisOf(cut)) / Math.sin(Math.abs(angle)) : 0;
  const cuts = barsAt(side, angle, face);
  const before = Math.min(...cuts.map(straight));
  const share = Math.max(0, 1 - before / l_need);
  const least = code.bends.mandrel(bar.size, false);
  if (!rules.mandrel || share * pull < NEGLIGIBLE.force || face === "side")
    return { run, straight, mandrel: undefined };
  const pulled = Math.min(rules.strengths.bars, pull / areaOfCuts(cuts)) * bar.size.area;
  sheet.note(
    `Where its bend starts, each bar pulls with ${sheet.show(share * pulled, force)}: its share of the chord's ${sheet.show(pull, force)}${crosses ? `, less the bond along ${sheet.show(before, size)} of straight` : ""}.`,
  );
  const limits = { least, room: h / Math.tan(Math.abs(angle) / 2) };
  const dia_m_have = chooseMandrel(sheet, units, rules, { ...bar, force: share * pulled }, limits);
  return { run, straight, mandrel: dia_m_have > least ? dia_m_have : undefined };
}

export function carriedThrough(
  side: Side,
  angle: number,
  cut: LineBars,
  { run, straight, mandrel }: Passage,
  least: number,
): LineBars {
  const { end, line } = side;
  const outward = outwardOf(end);
  const { diameter } = cut.size;
  const down = cut.face === "top" ? 1 : -1;
  const level = cut.z - down * (cut.cranks[end]?.offset ?? 0);
  const atMitre = side.x + skewAt(side, angle) * (line.top - level);
  const before = straight(cut);
  if (before >= run + 5) return endedAt(cut, end, atMitre + outward * (run + 5), 0);
  const half = Math.tan(Math.abs(angle) / 2);
  const radius = ((mandrel ?? least) + diameter) / 2;
  // The bend cuts its corner.
  const lost = radius * (2 * half - Math.abs(angle));
  const leg = Math.max(run - before + lost + 5, radius * half + 5 * diameter) + (diameter / 2) * half;
  const bent = endedAt(cut, end, atMitre + outward * (before + (diameter / 2) * half), roundUp(leg, 10), down * angle);
  return { ...bent, mandrels: replaced(cut.mandrels, end, mandrel) };
}
