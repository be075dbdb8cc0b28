/** The ends of a ductile column may yield, whatever the analysis puts on them, and its bars are anchored for that. */
import type { Context } from "../../design/design.js";
import type { DuctileColumnRules } from "../../rules/ductile.js";
import type { JointRules } from "../../rules/joint.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";

export const yieldingOf = ({ code }: Context, { design }: StandingColumn): DuctileColumnRules | undefined =>
  design.layout.critical ? code.ductile!(design.settings).column : undefined;

/** The same rules, with the longer bars of a column that an earthquake pulls. */
export function withPulledBars(context: Context, column: StandingColumn, rules: JointRules): JointRules {
  const ductile = column.design.layout.pulled && yieldingOf(context, column);
  if (!ductile) return rules;
  return {
    ...rules,
    anchorage: (sheet, bar) => ductile.lengthened(sheet, rules.anchorage(sheet, bar)),
    lap: (sheet, bar) => ductile.lengthened(sheet, rules.lap(sheet, bar)),
  };
}
