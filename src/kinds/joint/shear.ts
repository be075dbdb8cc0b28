/** The shear across a joint: its strut, and the links that it needs and has. */
import { derivationOf } from "../../analysis/forces/derivation.js";
import { greatest } from "../../calc/numbers.js";
import { force, moment } from "../../calc/quantities.js";
import { Sheet } from "../../calc/sheet.js";
import { NEGLIGIBLE } from "../../design/negligible.js";
import type { LinkSet, Loop } from "../../detailing/cage.js";
import type { JointRules, PanelLoad } from "../../rules/joint.js";
import type { Axis } from "../../section/shape.js";
import type { JointPanel } from "./panels.js";
import { gapRule, jointShear, legsProvided, linksRule, t } from "./terms.js";

export const isKnee = ({ columnGoesOn, beamGoesOn, arms }: JointPanel): boolean =>
  !columnGoesOn && !beamGoesOn && arms.length === 1;

/** The two of the link, and each tie that runs that way. */
export const legsToward = (loops: readonly Loop[], toward: Axis): number =>
  2 + loops.slice(1).filter(({ path: [from, to] }) => Math.abs(from[0] - to[0]) > 1 === (toward === "y")).length;

/** Returns the area of horizontal legs that the joint needs. `lapped` says whether the top bars turn a knee. */
export function checkShear(sheet: Sheet, rules: JointRules, panel: JointPanel, lapped: boolean): number {
  const { d_b } = panel;
  const [silent, knee] = [new Sheet("verdict"), isKnee(panel)];
  const loads = panel.sets.map((set) => {
    const signed = panel.moment(set);
    const whole = panel.wholeMoment === panel.moment ? signed : panel.wholeMoment(set);
    const read = Math.abs(whole) > Math.abs(signed) ? panel.wholeMoment : panel.moment;
    const M_j = Math.max(Math.abs(whole), Math.abs(signed));
    const turning = signed > NEGLIGIBLE.moment ? "opening" : lapped ? "lapped" : "closing";
    const V_j = jointShear.evaluate({ M_j, d_b });
    const load: PanelLoad = { V_j, N_j: panel.compressionAbove(set), corner: knee ? turning : undefined };
    return { set, M_j, read, load, needed: rules.linksNeeded(silent, panel, load) };
  });
  if (loads.length === 0) return 0;
  const worked = ({ set, M_j, read }: (typeof loads)[number]): Sheet => {
    const page = sheet.under(set.name);
    const derivation = derivationOf<string>(set, {
      M: { symbol: "M", quantity: moment, where: "across the joint", read },
      ...(panel.columnGoesOn && { N: { symbol: "N", quantity: force, where: "above", read: panel.compressionAbove } }),
    });
    derivation.tabulate(page, { pictures: false });
    page.apply(jointShear, { M_j: derivation.derive(page, "M", t.M_j, M_j), d_b });
    return page;
  };
  const sheared = greatest(loads, ({ load }) => load.V_j);
  const page = worked(sheared);
  rules.checkShear(page, panel, sheared.load.V_j);
  const neediest = greatest([sheared, ...loads], ({ needed }) => needed);
  return rules.linksNeeded(neediest === sheared ? page : worked(neediest), panel, neediest.load);
}

/** `range` is from the soffit to the beam's top bars. */
export function checkLinks(
  sheet: Sheet,
  rules: JointRules,
  { toward }: JointPanel,
  { needed, spacing, range }: { needed: number; spacing: number; range: readonly [number, number] },
  links: readonly LinkSet[],
): void {
  const clause = rules.clauses.links;
  const own = links.find(({ inJoint }) => inJoint);
  const within = own?.stations.filter((x) => x >= range[0] && x <= range[1]) ?? [];
  if (needed > 0) {
    const A_sh_prov = sheet.apply(legsProvided, {
      n_j: within.length,
      n_legs: legsToward(own?.loops ?? [], toward),
      A_leg: own?.loops[0].piece.size.area ?? 0,
    });
    sheet.check({ ...linksRule, clause }, { A_sh: needed, A_sh_prov });
  }
  if (!own) return;
  const stops = [range[0], ...within, range[1]];
  const s_joint = Math.max(...stops.slice(1).map((x, at) => x - stops[at]));
  sheet.check({ ...gapRule, clause }, { s_joint, s_max: spacing });
}
