/** Whether the sway of the cracked frame counts in the ultimate combinations. */
import { EveryPattern } from "../envelopes/every-pattern.js";
import { Patterns } from "../envelopes/patterns.js";
import { Influence } from "../forces/influence.js";
import type { Response, Structure } from "../stiffness/structure.js";
import { swayCouples, type SwayCouples } from "./cracked-sway.js";

/** In newton millimetres: a moment too small to judge by. */
const SLIGHT = 1e6;

export type SwayEffects =
  | { readonly state: "unstable" }
  | ({ readonly state: "negligible" } & Growth)
  | ({ readonly state: "counted"; readonly couples: SwayCouples; readonly influence: Influence } & Growth);

/** The greatest share by which sway raises a member's greatest end moment, and that member. */
interface Growth {
  readonly growth: number;
  readonly member: number;
}

function growthOf(first: Influence, second: Influence): Growth {
  const { frame, elements } = first.structure;
  const [before, after] = [first, second].map(
    (influence) => new EveryPattern(influence, new Patterns(influence), ["uls"]),
  );
  let most = { growth: 0, member: 0 };
  elements.forEach(({ axes }, member) => {
    for (const which of frame.plane && Math.abs(axes.y[1]) > 0.5 ? (["My"] as const) : (["My", "Mz"] as const)) {
      const probes = [0, axes.length].flatMap((x) => [1, -1].map((by) => [{ by, which, x }]));
      const [from, to] = [before, after].map((all) => probes.map((probe) => all.worst("uls", member, probe).value));
      const growth = Math.max(...to.map((value, at) => value - from[at])) / Math.max(SLIGHT, ...from);
      if (growth > most.growth * (1 + 1e-6)) most = { growth, member };
    }
  });
  return most;
}

/** Undefined where no design rests on the frame's sway. */
export function swayEffects(
  structure: Structure,
  cases: readonly Response[],
  firstOrder: () => Influence,
): SwayEffects | undefined {
  const { cracking, order, combinations } = structure.frame;
  if (!cracking || !combinations.some(({ kind }) => kind === "uls")) return undefined;
  const couples = swayCouples(structure, cases, cracking);
  if (!couples) return { state: "unstable" };
  const influence = new Influence(structure, couples);
  const growth = growthOf(firstOrder(), influence);
  return order === "linear" && growth.growth < cracking.negligible
    ? { state: "negligible", ...growth }
    : { state: "counted", couples, influence, ...growth };
}
