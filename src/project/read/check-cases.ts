/** A check's unfactored forces by load case, and the code's combinations of them. */
import type { Combination, CombinationKind, LoadCase } from "../../analysis/frame.js";
import { recordOf } from "../../calc/lists.js";
import { Derivation, type Tabulated } from "../../calc/derivation.js";
import { plainNumber } from "../../calc/format.js";
import { sum } from "../../calc/numbers.js";
import type { WrittenCheck, WrittenForces } from "../schema/checks.js";
import { axialForce, type CheckEntry } from "./checks.js";
import { checkOptions } from "./loads.js";

/** Every variable case may act or not, so each one more doubles the combinations. */
const MOST_CASES = 8;

/** The axial force is `N`, and positive in compression. */
export type CaseForces = WrittenForces & { readonly N: number };

export interface Combined {
  /** By its factors: `1.35 G + 1.5 Q`. */
  readonly name: string;
  readonly forces: CaseForces;
  /** The factor on the permanent cases. */
  readonly permanentFactor: number | undefined;
  derivation<Key extends string>(
    columns: Record<Key, Tabulated & { read(forces: CaseForces): number }>,
  ): Derivation<Key>;
}

const SCALARS = ["N", "Vy", "Vz", "T"] as const;
const MOMENTS = ["My", "Mz", "My_sway", "Mz_sway"] as const;

function total(cases: readonly CaseForces[], factors: readonly number[]): CaseForces {
  const of = (read: (forces: CaseForces) => number | undefined): number =>
    sum([...cases.keys()], (index) => factors[index] * (read(cases[index]) ?? 0));
  const moments = MOMENTS.filter((key) => cases.some((forces) => forces[key])).map((key) => [
    key,
    [of((forces) => forces[key]?.[0]), of((forces) => forces[key]?.[1])],
  ]);
  const scalars = SCALARS.map((key) => [key, of((forces) => forces[key])]);
  return { ...Object.fromEntries([...scalars, ...moments]), axial_sign: "compression-positive" } as CaseForces;
}

/** Each way of keeping or leaving out the cases that may be favourable. */
const choicesOf = ({ factors, optional = [] }: Combination): (readonly number[])[] =>
  optional.reduce((lists, index) => lists.flatMap((list) => [list, list.with(index, 0)]), [factors]);

/** Undefined for a check that has no `load_cases`. */
export function readCheckCases(entry: CheckEntry<WrittenCheck>): ((kind: CombinationKind) => Combined[]) | undefined {
  const { scope, written: check } = entry;
  const { source, code } = scope;
  if (!check.load_cases) return undefined;
  const path = [...entry.path, "load_cases"];
  const written = source.entries(path, check.load_cases);
  if (written.length > MOST_CASES) {
    source.error(path, `a check may have ${MOST_CASES} load cases. Merge some, or give the combined loads.`, "key");
    return () => [];
  }
  const actions = written.map(([name, own]): LoadCase => {
    const loads = Object.keys(own).filter((key) => /^(compression|tension|[NT]|[MV][yz].*)$/.test(key));
    checkOptions(scope, [...path, name], { ...own, loads });
    const { type, category, earth, exclusive, gamma, psi } = own;
    return { name, type, category, earth, exclusive, gamma, psi, selfWeight: false, memberLoads: [], nodeLoads: [] };
  });
  const cases = written.map(([name, own]) => ({ ...own, N: axialForce(scope, [...path, name], own, check) }));
  const ultimate = code.combinations("uls", actions);
  actions.forEach(({ name }, index) => {
    if (!ultimate.some(({ factors }) => factors[index] !== 0))
      source.error([...path, name], `${code.name} has no rule here for combining ${name}. Give loads instead.`, "key");
  });

  function combined(factors: readonly number[], clause = ""): Combined {
    const acting = [...factors.keys()].filter((index) => factors[index] !== 0);
    const name = acting
      .map((index) => `${factors[index] === 1 ? "" : `${plainNumber(factors[index], 6)} `}${actions[index].name}`)
      .join(" + ");
    return {
      name,
      forces: total(cases, factors),
      permanentFactor: factors[actions.findIndex(({ type }) => type === "permanent")],
      derivation<Key extends string>(columns: Record<Key, Tabulated & { read(forces: CaseForces): number }>) {
        const keys = Object.keys(columns) as Key[];
        const row = (index: number) => ({
          name: actions[index].name,
          factor: factors[index],
          forces: recordOf(keys, (key) => columns[key].read(cases[index])),
        });
        return new Derivation<Key>(columns, () => ({ title: name, clause, cases: acting.map(row) }));
      },
    };
  }
  return (kind) => {
    const all = code
      .combinations(kind, actions)
      .flatMap((one) => choicesOf(one).map((factors) => combined(factors, one.clause)));
    return [...new Map(all.filter(({ name }) => name !== "").map((one) => [one.name, one])).values()];
  };
}
