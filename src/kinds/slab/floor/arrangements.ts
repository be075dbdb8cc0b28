/** Loads that act together on a slab, as a checker reads them. */
import { titleOfCombination } from "../../../analysis/loads/titles.js";
import type { Arrangement } from "../../../analysis/plates/combine.js";
import type { Actions } from "../../../analysis/plates/slab.js";
import { caseHeading, Derivation, type Tabulated } from "../../../calc/derivation.js";
import { someOf } from "../../../calc/format.js";
import { sum } from "../../../calc/numbers.js";

/** The parts of a load case that are on; undefined if all are. */
function partsOn(slab: Actions, { factors }: Arrangement, loadCase: number): string[] | undefined {
  const own = slab
    .parts()
    .flatMap((part, at) => (part.loadCase === loadCase ? { name: part.name, on: factors[at] !== 0 } : []));
  return own.every(({ on }) => on) ? undefined : own.filter(({ on }) => on).map(({ name }) => name);
}

/** In a building, the name of its floor comes first. */
const PANEL = /^(?:[^ ,]+ )?panel (\d+)$/;

/** "panels 1, 2, 5", and then whatever else is on. */
function listed(names: readonly string[]): string {
  const numbers = names.flatMap((name) => PANEL.exec(name)?.[1] ?? []);
  const others = names.filter((name) => !PANEL.test(name));
  const panels = numbers.length > 0 ? `panel${numbers.length > 1 ? "s" : ""} ${someOf(numbers, 30)}` : "";
  return [panels, someOf(others, 8)].filter(Boolean).join("; ");
}

export function titleOfArrangement(slab: Actions, arrangement: Arrangement): string {
  const cases = slab.loadCases.map((loadCase) => ({ leansAlong: 0, ...loadCase, memberLoads: [], nodeLoads: [] }));
  const on = slab.loadCases.map((_, loadCase) => partsOn(slab, arrangement, loadCase));
  const factors = arrangement.combination.factors.map((factor, loadCase) => (on[loadCase]?.length === 0 ? 0 : factor));
  const patterned = on.some((parts, loadCase) => parts && factors[loadCase] !== 0);
  return titleOfCombination(cases, { ...arrangement.combination, factors }) + (patterned ? ", patterned" : "");
}

export const valueUnder = ({ factors }: Arrangement, values: ArrayLike<number>): number =>
  factors.reduce((total, factor, part) => total + factor * values[part], 0);

/** `values` holds each force under each of the slab's parts. */
export function derivationUnder<Key extends string>(
  slab: Actions,
  arrangement: Arrangement,
  columns: Readonly<Record<Key, Tabulated>>,
  values: Readonly<Record<Key, ArrayLike<number>>>,
): Derivation<Key> {
  const { combination, factors } = arrangement;
  return new Derivation(columns, () => ({
    title: titleOfArrangement(slab, arrangement),
    clause: combination.clause ?? "project file",
    cases: slab.loadCases.flatMap(({ name, leaning }, loadCase) => {
      const acting = [...slab.parts().keys()].filter(
        (part) => slab.parts()[part].loadCase === loadCase && factors[part] !== 0,
      );
      if (acting.length === 0) return [];
      const on = partsOn(slab, arrangement, loadCase);
      const forces = (Object.keys(columns) as Key[]).map((key) => [key, sum(acting, (part) => values[key][part])]);
      return {
        ...caseHeading(name, leaning, on && `${name}: ${listed(on)}`),
        factor: combination.factors[loadCase],
        forces: Object.fromEntries(forces) as Record<Key, number>,
      };
    }),
  }));
}
