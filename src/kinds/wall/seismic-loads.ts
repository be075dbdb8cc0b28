/** The loads of an earthquake on one leg of a building's wall. */
import type { LegForces } from "../../analysis/building/forces/uprights.js";
import { cornersOf, weighted, type SeismicAction, type SignGroup } from "../../analysis/vibration/seismic-action.js";
import { Derivation } from "../../calc/derivation.js";
import { plainNumber } from "../../calc/format.js";
import { recordOf } from "../../calc/lists.js";
import { sum } from "../../calc/numbers.js";
import { above, NEGLIGIBLE } from "../../design/negligible.js";
import { COLUMN_FORCES, type ColumnLoad } from "../../model/column.js";

/** Each has the forces at the leg's foot and at its head. */
export interface ShakenLeg {
  readonly action: SeismicAction;
  readonly patterns: readonly (readonly LegForces[])[];
  readonly gravity: readonly {
    readonly name: string;
    readonly factor: number;
    readonly forces: readonly LegForces[];
  }[];
}

type Key = "N" | "My_a" | "My_b" | "Mz_a" | "Mz_b" | "Vy" | "Vz" | "T";

/** The axial force is positive in compression, and is that of the `end` whose moment is the greater. */
const reader =
  (key: Key, end: number) =>
  (forces: readonly LegForces[]): number =>
    key === "N"
      ? -forces[end].N
      : forces[key.endsWith("_b") ? 1 : key.endsWith("_a") ? 0 : end][key.replace(/_.$/, "") as keyof LegForces];

/** `lasting` is any other load on the leg, for the quasi-permanent forces that creep follows from. */
export function seismicLoads({ action, patterns, gravity }: ShakenLeg, lasting: ColumnLoad | undefined): ColumnLoad[] {
  const size = (key: Key): number => Math.hypot(...patterns.map(reader(key, 0)));
  const end = size("My_b") > size("My_a") ? 1 : 0;
  const valuesOf = (key: Key): number[] => patterns.map(reader(key, end));
  const standing = (key: Key): number => sum(gravity, ({ factor, forces }) => factor * reader(key, end)(forces));
  const adding = (key: Key): number[] => [standing(key) < 0 ? -1 : 1];
  const groups: SignGroup<Key>[] = [
    { keys: end === 0 ? ["My_a", "My_b", "Vz"] : ["My_b", "My_a", "Vz"], signs: [1, -1] },
    { keys: ["N"], signs: [1, -1] },
    { keys: ["Mz_a", "Mz_b", "Vy"], signs: [1, -1] },
    { keys: ["T"], signs: adding("T") },
  ];
  const factored = (factor: number, name: string): string => (factor === 1 ? name : `${plainNumber(factor)} ${name}`);
  return action.combinations.flatMap((factors) =>
    cornersOf(action, factors, groups, valuesOf).map(({ signs, weights }): ColumnLoad => {
      const [My, N, Mz] = signs;
      const shares = (key: Key): number[] => weights[key].map((own) => weighted(own, valuesOf(key)));
      const total = (key: Key): number =>
        above(
          standing(key) + sum(shares(key), (share) => share),
          /^[MT]/.test(key) ? NEGLIGIBLE.moment : NEGLIGIBLE.force,
        );
      const shaking = action.cases.map(({ name }, at) => ` ${My > 0 ? "+" : "−"} ${factored(factors[at], name)}`);
      const name = `${gravity.map(({ factor, name }) => factored(factor, name)).join(" + ")}${shaking.join("")}, ${N > 0 ? "pressing" : "pulling"}, ${Mz > 0 ? "+" : "−"}Mz`;
      const derivation = <Own extends keyof typeof COLUMN_FORCES>(keys: readonly Own[]): Derivation<Own> => {
        const read = (of: (key: Key) => number) => recordOf(keys, (key) => (key in weights ? of(key as Key) : 0));
        return new Derivation(
          recordOf(keys, (key) => COLUMN_FORCES[key]),
          () => ({
            title: name,
            clause: action.clause,
            cases: [
              ...gravity.map((one) => ({ ...one, forces: read((key) => reader(key, end)(one.forces)) })),
              ...action.cases.map(({ name }, at) => {
                const factor = My * factors[at];
                return { name, factor, forces: read((key) => shares(key)[at] / factor) };
              }),
            ],
          }),
        );
      };
      return {
        name,
        N: total("N"),
        y: { ends: [total("My_a"), total("My_b")], lasting: lasting?.y.lasting },
        z: { ends: [total("Mz_a"), total("Mz_b")], lasting: lasting?.z.lasting },
        Vy: total("Vy"),
        Vz: total("Vz"),
        T: total("T"),
        lastingN: lasting?.lastingN,
        lastingFactor: 1,
        derivations: () => ({
          bending: derivation(["N", "My_a", "My_b", "My", "Mz_a", "Mz_b", "Mz"]),
          shear: derivation(["N", "Vy", "Vz", "T"]),
        }),
      };
    }),
  );
}
