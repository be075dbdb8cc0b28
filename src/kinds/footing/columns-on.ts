/** A designed column, as its footing sees it: with its own second-order moments, and its starter bars. */
import { dot, type Axes } from "../../analysis/axes.js";
import type { Context } from "../../design/design.js";
import { spacingSteps } from "../../design/links.js";
import type { Carried, FootingSet } from "../../model/footing.js";
import { rulesOf } from "../../rules/code.js";
import { COUPLED_AT } from "../column/cage/column-bars.js";
import type { ColumnDesign } from "../column/cage/layout.js";
import { added, forcesOf, NO_FORCES } from "./actions.js";
import { neededShare, startersOf } from "./starters.js";

type Turned = Pick<Axes, "x" | "y" | "z">;

/** What the design of a swaying column adds to its first-order moments, its fixed base takes too. */
function magnifierOf({ layout }: ColumnDesign, axes: Turned, support: readonly number[]): Carried["magnify"] {
  const addedMoments = layout.addedMoments?.() ?? [];
  const about = (["y", "z"] as const).flatMap((axis) => {
    const loads = addedMoments.filter((load) => load.N > 0 && load[axis] > 0);
    const held = Math.abs(axes[axis][0]) > Math.abs(axes[axis][1]) ? support[3] : support[4];
    if (loads.length === 0 || !held) return [];
    return {
      along: axes[axis],
      e: Math.max(...loads.map((load) => load[axis] / load.N)),
      most: Math.max(...loads.map((load) => load[axis])),
    };
  });
  if (about.length === 0) return undefined;
  return (first) =>
    about.reduce((forces, { along, e, most }) => {
      const M = (dot(along, [first.Mx, first.My, 0]) < 0 ? -1 : 1) * Math.min(most, e * Math.max(0, first.N));
      return added(forces, { ...NO_FORCES, Mx: along[0], My: along[1] }, M);
    }, first);
}

/** `support` has the stiffness of its base in each freedom, and `sets` are its ultimate forces there. */
export function designedColumn(
  { code, units }: Context,
  bare: Carried,
  design: ColumnDesign,
  axes: Turned,
  support: readonly number[],
  sets: readonly FootingSet[],
): Carried {
  const carried = { ...bare, magnify: magnifierOf(design, axes, support) };
  const { section, barLengths, critical, pulled } = design.layout;
  if (!barLengths || Math.abs(axes.x[2]) <= 0.999) return carried;
  const above = barLengths.coupled ? COUPLED_AT * spacingSteps(units).step : barLengths.lap;
  const loads = sets.map((set) => forcesOf([carried], set, true)[0]);
  // The base of a ductile column yields, whatever its bars.
  const needed = critical ? 1 : neededShare(rulesOf(code, "column", design.settings), section, axes, loads);
  const lengthened = pulled ? code.ductile!(design.settings).column.lengthened : undefined;
  return { ...carried, starters: startersOf(section, axes, above).map((one) => ({ ...one, needed, lengthened })) };
}
