/** The mandrel of a bar that is bent in a joint. */
import { roundDown, roundUp } from "../../calc/numbers.js";
import type { Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import { cuttingSteps } from "../../detailing/pieces.js";
import type { HeldBar, JointRules } from "../../rules/joint.js";
import { mandrelRule } from "./terms.js";

/** What bearing in the bend needs, as far as there is `room`, and no less than `least`. Checked if the code has a rule. */
export function chooseMandrel(
  sheet: Sheet,
  units: Context["units"],
  rules: JointRules,
  bar: HeldBar,
  { least, room }: { least: number; room: number },
): number {
  const step = cuttingSteps(units).leg;
  const dia_m_need = rules.mandrel?.(sheet, bar);
  const dia_m_have = Math.max(least, Math.min(roundUp(dia_m_need ?? 0, step), roundDown(room, step)));
  if (dia_m_need !== undefined)
    sheet.check({ ...mandrelRule, clause: rules.clauses.anchorage }, { dia_m_need, dia_m_have });
  return dia_m_have;
}
