/** The bars of a column that ends in its beams or its slab: anchored straight if they can be, or else with a square bend. */
import type { ForceSet } from "../../analysis/analyse.js";
import { greatest, roundDown, roundUp, sum } from "../../calc/numbers.js";
import type { UnitSystem } from "../../calc/quantities.js";
import { passes, quietly, type Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import { NEGLIGIBLE } from "../../design/negligible.js";
import { stepsOf } from "../../design/steps.js";
import { cuttingSteps } from "../../detailing/pieces.js";
import type { HeldBar, JointRules } from "../../rules/joint.js";
import { builtBars, clearDistance, type ColumnSection } from "../../section/column-section.js";
import type { HeadBend } from "../column/cage/column-bars.js";
import { barsToward, type Head } from "./panels.js";
import { anchorageRule, columnBarForce, legRule, mandrelRule, roundBend, straightLeg, t } from "./terms.js";

/** The most pulled bar of one face at the soffit; undefined where none is in tension. */
export function pulledBar(
  sheet: Sheet,
  section: ColumnSection,
  panel: Head,
  side: number,
  sets: readonly ForceSet[],
): HeldBar | undefined {
  const bars = barsToward(builtBars(section), panel.toward, side);
  const { size } = section.cage!;
  const held = (force: number): HeldBar => ({
    size,
    force,
    cover: section.axis - size.diameter / 2,
    clear: clearDistance({ bars }) < Infinity ? clearDistance({ bars }) : panel.b_c,
  });
  if (panel.yielding) return held(panel.yielding.barAtYield(sheet, size.area));
  const known = { z_c: panel.z_c, A_bar: size.area, A_face: sum(bars, ({ area }) => area) };
  const forceIn = (set: ForceSet): number => columnBarForce.evaluate(Object.assign({}, known, panel.head(set)));
  const set = greatest(sets, forceIn);
  if (!set || forceIn(set) < NEGLIGIBLE.force) return undefined;
  const { M_head, N_head } = panel.head(set);
  sheet.given(t.M_head, M_head, "from the analysis, where it pulls most on the bars");
  sheet.given(t.N_head, N_head, "from the analysis");
  return held(sheet.apply(columnBarForce, { ...known, M_head, N_head }));
}

/** The tail of a standard square hook, and the tail within which a bend needs no more than the least mandrel. */
const [HOOK_TAIL, SHORT_TAIL] = [12, 5];

/** The outside length of the leg of a standard square hook. */
export const hookLeg = (mandrel: number, diameter: number, units: UnitSystem): number =>
  roundUp(mandrel / 2 + (1 + HOOK_TAIL) * diameter, cuttingSteps(units).leg);

/** From one layer of legs to the next. Bars are cut in steps, so a lesser pitch could be rounded away. */
export const layerPitch = (diameter: number, { units }: Context): number =>
  roundUp(diameter, cuttingSteps(units).dimension);

interface Faces {
  readonly sides: readonly number[];
  readonly sets: readonly ForceSet[];
  readonly depth: number;
  /** Whether to bend bars that would hold straight. */
  readonly alwaysBent?: boolean;
  /** The longest leg that the slab beyond the column has room for. */
  readonly intoSlab?: number;
  /** Whether the legs of a face point into a beam. */
  readonly intoBeam?: (side: number) => boolean;
  /** The slab beside the column, which covers the sides of the bends. */
  readonly beside?: number;
}

/**
 * Anchors the bars of these faces. Each face that is bent lies a layer lower than the last, from `depth` below the
 * top, which is under the beams' top bars.
 */
export function anchorHead(
  sheet: Sheet,
  context: Context,
  rules: JointRules,
  section: ColumnSection,
  panel: Head,
  { sides, sets, depth, alwaysBent, intoSlab = 0, intoBeam, beside = 0 }: Faces,
): HeadBend[] {
  const forceOn = (side: number): number => quietly((own) => pulledBar(own, section, panel, side, sets)?.force ?? 0);
  const bar = pulledBar(sheet, section, panel, greatest(sides, forceOn), sets);
  if (!bar) return [];
  const { code, units } = context;
  const steps = cuttingSteps(units);
  const dia_j = bar.size.diameter;
  const pitch = layerPitch(dia_j, context);
  const clause = rules.clauses.anchorage;
  const straight = roundDown(panel.h_b - section.cover, steps.dimension);
  const anchor = (page: Sheet, l_need: number, l_have: number): boolean =>
    page.check({ ...anchorageRule, clause }, { l_need, l_have });
  const needed = quietly((silent) => rules.anchorage(silent, bar));
  if (needed <= straight && !alwaysBent) {
    anchor(sheet, rules.anchorage(sheet, bar), straight);
    return [];
  }

  const l_up = roundDown(panel.h_b - depth - (sides.length - 1) * pitch, steps.dimension);
  const least = code.bends.mandrel(bar.size, false);
  const room = Math.max(intoSlab, roundDown(panel.z_c - dia_j, steps.leg));
  const beforeBend = roundDown(l_up - least / 2 - dia_j, steps.dimension);
  const holdsBeforeBend = needed <= beforeBend;
  const hookHolds = rules.hookDepth && quietly((silent) => rules.hookDepth!(silent, bar)) <= l_up;
  // A hook gains nothing from a longer tail. A bar that runs on into the slab is no hook: it laps with the top bars.
  const lapsInSlab = rules.hookDepth && !hookHolds && !holdsBeforeBend && intoSlab > panel.z_c;
  const legFor = (dia_m_have: number): number => {
    const bend = dia_m_have / 2 + dia_j;
    if (lapsInSlab)
      return Math.min(room, roundUp(bend + quietly((silent) => rules.lap(silent, bar)), stepsOf(units).step));
    if (rules.hookDepth) return hookLeg(dia_m_have, dia_j, units);
    const lacking = needed - roundBend.evaluate({ l_up, l_turned: 0, dia_m_have, dia_j });
    return Math.min(room, roundUp(Math.max(lacking, bend + SHORT_TAIL * dia_j), steps.leg));
  };
  const checkBend = (page: Sheet, dia_m_have: number): void => {
    const l_turned = legFor(dia_m_have);
    if (lapsInSlab) {
      page.note("The slab is too thin for a standard hook, so the bars turn into it and lap with its own.");
      const l_need = rules.lap(page, bar);
      const l_have = page.apply(straightLeg, { l_turned, dia_m_have, dia_j, a_apart: 0 });
      return void page.check({ ...anchorageRule, clause: rules.clauses.lap }, { l_need, l_have });
    }
    if (holdsBeforeBend) return void anchor(page, rules.anchorage(page, bar), beforeBend);
    if (rules.hookDepth) return void anchor(page, rules.hookDepth(page, bar), l_up);
    const l_need = rules.anchorage(page, bar);
    anchor(page, l_need, page.apply(roundBend, { l_up, l_turned, dia_m_have, dia_j }));
    const before = Math.max(0, l_up - dia_m_have / 2 - dia_j);
    if (!rules.mandrel || l_turned - dia_m_have / 2 - dia_j < SHORT_TAIL * dia_j + 10) return;
    page.note("Bond along the straight takes its share of the force before the bend.");
    const dia_m_need = rules.mandrel(page, {
      ...bar,
      cover: bar.cover + beside,
      force: bar.force * (1 - before / l_need),
    });
    page.check({ ...mandrelRule, clause }, { dia_m_need, dia_m_have });
  };
  const count = Math.max(1, Math.floor((2 * (Math.min(l_up, room) - dia_j) - least) / dia_j));
  const mandrels = Array.from({ length: count }, (_, at) => least + at * dia_j);
  const mandrel = mandrels.find((own) => passes((page) => checkBend(page, own))) ?? least;
  checkBend(sheet, mandrel);
  // A standard hook may be longer than the column is wide.
  const l_room = Math.max(intoSlab, panel.z_c + section.axis + dia_j / 2 - section.cover);
  if (legFor(mandrel) > l_room && !sides.every((side) => intoBeam?.(side)))
    sheet.check(legRule, { l_leg: legFor(mandrel), l_room });
  return sides.map((side, at) => ({
    toward: panel.toward,
    side,
    bars: barsToward(builtBars(section), panel.toward, side),
    depth: depth + at * pitch,
    leg: legFor(mandrel),
    mandrel: mandrel > least ? mandrel : undefined,
    force: bar.force,
  }));
}
