/** The loads on one leg of a building's wall: the few sets that can govern, each traceable to its load cases. */
import type { AnalysedBuilding } from "../../analysis/building/analyse-building.js";
import type { Concurrent } from "../../analysis/building/forces/concurrent.js";
import type { LegForces } from "../../analysis/building/forces/uprights.js";
import type { State } from "../../analysis/building/states.js";
import type { CombinationKind } from "../../analysis/frame.js";
import { caseHeading, Derivation } from "../../calc/derivation.js";
import { plainNumber } from "../../calc/format.js";
import { distinct, numberer, recordOf } from "../../calc/lists.js";
import { greatest, sumOfProducts } from "../../calc/numbers.js";
import { actingIn, patternRemark } from "../../design/building/sets.js";
import { above, NEGLIGIBLE } from "../../design/negligible.js";
import { COLUMN_FORCES, type ColumnDerivations, type ColumnLoad } from "../../model/column.js";
import type { LoadedStrip } from "../../model/wall.js";

/** At the foot (a) and at the head (b). N is positive in compression. */
type Key = `${keyof LegForces}_${"a" | "b"}`;
type Forces = Readonly<Record<Key, number>>;

const atEnds = ([a, b]: readonly LegForces[]): Forces => ({
  ...{ N_a: -a.N, Vy_a: a.Vy, Vz_a: a.Vz, T_a: a.T, My_a: a.My, Mz_a: a.Mz },
  ...{ N_b: -b.N, Vy_b: b.Vy, Vz_b: b.Vz, T_b: b.T, My_b: b.My, Mz_b: b.Mz },
});

/** Less compression can mean less resistance, so a set is tried with the axial force of each end. */
interface Candidate {
  readonly set: Concurrent<Key>;
  readonly axial: "N_a" | "N_b";
}

const ACROSS = ["My", "Mz", "Vz", "Vy", "T"] as const;
const greaterEnd = (forces: Forces, key: (typeof ACROSS)[number]): Key =>
  Math.abs(forces[`${key}_a`]) >= Math.abs(forces[`${key}_b`]) ? `${key}_a` : `${key}_b`;

/** The weights of the axial force beside the others, each scaled by its own peak. */
const AXIAL_WEIGHTS = [-10, -3, -1, -0.3, 0, 0.3, 1, 3, 10];
/** On the sizes of `ACROSS`. */
const WAYS = [
  [1, 0, 0, 0, 0],
  [0, 1, 0, 0, 0],
  [1, 1, 0, 0, 0],
  [1, 0.3, 0, 0, 0],
  [0.3, 1, 0, 0, 0],
  [0, 0, 1, 0, 0],
  [0, 0, 0, 1, 0],
  [0, 0, 0, 1, 1],
];

function cornersOf(sets: readonly Concurrent<Key>[]): Candidate[] {
  const all = sets.flatMap((set) => {
    const sizes = ACROSS.map((key) => Math.abs(set.forces[greaterEnd(set.forces, key)]));
    return (["N_a", "N_b"] as const).map((axial) => ({
      set,
      axial,
      sizes: Float64Array.of(...sizes, set.forces[axial]),
    }));
  });
  if (all.length === 0) return [];
  const peaks = all[0].sizes.map((_, at) => all.reduce((most, { sizes }) => Math.max(most, Math.abs(sizes[at])), 1));
  const probes = [[0, 0, 0, 0, 1, 0], ...WAYS.flatMap((way) => AXIAL_WEIGHTS.map((by) => [...way, by]))];
  return distinct(
    probes.map((probe) => {
      const weights = Float64Array.from(probe, (by, at) => by / peaks[at]);
      return greatest(all, ({ sizes }) => sumOfProducts(weights, sizes));
    }),
  );
}

function derivationsOf(analysis: AnalysedBuilding, { set, axial }: Candidate, title: string): ColumnDerivations {
  function derivation<Own extends keyof typeof COLUMN_FORCES>(sources: Record<Own, Key | undefined>): Derivation<Own> {
    const keys = Object.keys(sources) as Own[];
    const read = (forces: Forces, factor: number): Record<Own, number> =>
      recordOf(keys, (key) => (sources[key] ? forces[sources[key]] / factor : 0));
    return new Derivation<Own>(
      recordOf(keys, (key) => COLUMN_FORCES[key]),
      () => ({
        title,
        clause: set.combination.clause ?? `Combination ${set.combination.name}`,
        cases: actingIn(analysis, set).map(({ index, name, factor, leaning }) => ({
          ...caseHeading(name, leaning),
          factor,
          forces: read(set.part(index), factor),
        })),
        secondOrder:
          analysis.options.secondOrder && set.combination.kind === "uls"
            ? { forces: read(set.forces, 1), source: "Second-order analysis" }
            : undefined,
      }),
    );
  }
  const [Vy, Vz, T] = (["Vy", "Vz", "T"] as const).map((key) => greaterEnd(set.forces, key));
  return {
    bending: derivation({
      N: axial,
      My_a: "My_a",
      My_b: "My_b",
      My: undefined,
      Mz_a: "Mz_a",
      Mz_b: "Mz_b",
      Mz: undefined,
    }),
    shear: derivation({ N: axial, Vy, Vz, T }),
  };
}

const MOMENTS = ["My_a", "Mz_a", "My_b", "Mz_b"] as const;

type Loads = Pick<LoadedStrip, "loads" | "service">;
type Read = (state: State) => readonly LegForces[];

/** Tension is left to the whole leg, unless something stands on the strip that can pull it. */
export function stripLoads(analysis: AnalysedBuilding, read: Read, pulled: boolean): Loads {
  const { loads, service } = legLoads(analysis, read, pulled ? ["My_b", "Mz_b"] : ["Mz_a", "Mz_b"], "N at the head");
  const kept = (own: readonly ColumnLoad[]): ColumnLoad[] =>
    own.map((load) =>
      load.N >= 0 || pulled
        ? load
        : { ...load, N: 0, derivations: undefined, source: "the strip's, without its tension" },
    );
  return {
    loads: kept(loads),
    service: { lasting: kept(service.lasting), characteristic: () => kept(service.characteristic()) },
  };
}

/** `read` gives the leg's forces at its foot and its head. `atHead` marks a load with the head's axial force. */
export function legLoads(
  analysis: AnalysedBuilding,
  read: Read,
  moments: readonly Key[] = MOMENTS,
  atHead = "least N",
): Loads {
  const setsOf = (kind: CombinationKind): Concurrent<Key>[] =>
    analysis.concurrent(kind, (state) => atEnds(read(state)), { axial: "N_a", moments });
  const lastingSets = setsOf("quasi_permanent");
  const lasting = lastingSets.map(({ forces }) => forces);
  const most = (of: (forces: Forces) => number): number | undefined =>
    lasting.length > 0 ? Math.max(0, ...lasting.map(of)) : undefined;
  const [lastingY, lastingZ] = (["My", "Mz"] as const).map((key) =>
    most((forces) => Math.abs(forces[greaterEnd(forces, key)])),
  );
  const loadOf = (candidate: Candidate, numbered: (name: string) => string): ColumnLoad => {
    const { set, axial } = candidate;
    const cases = actingIn(analysis, set);
    const terms = cases.flatMap(({ name, factor, leaning }) =>
      leaning !== undefined ? [] : factor === 1 ? name : `${plainNumber(factor)} ${name}`,
    );
    const name = numbered(
      [terms.join(" + "), patternRemark(cases), axial === "N_b" && atHead].filter(Boolean).join(", "),
    );
    const moment = (key: Key): number => above(set.forces[key], NEGLIGIBLE.moment);
    const shear = (key: "Vy" | "Vz"): number => above(set.forces[greaterEnd(set.forces, key)], NEGLIGIBLE.force);
    return {
      name,
      N: above(set.forces[axial], NEGLIGIBLE.force),
      y: { ends: [moment("My_a"), moment("My_b")], lasting: lastingY },
      z: { ends: [moment("Mz_a"), moment("Mz_b")], lasting: lastingZ },
      Vy: shear("Vy"),
      Vz: shear("Vz"),
      T: moment(greaterEnd(set.forces, "T")),
      lastingN: most(({ N_a }) => N_a),
      lastingFactor: cases.find(({ permanent }) => permanent)?.factor,
      derivations: () => derivationsOf(analysis, candidate, name),
    };
  };
  const loadsOf = (sets: readonly Concurrent<Key>[]): ColumnLoad[] => {
    const numbered = numberer();
    return cornersOf(sets).map((candidate) => loadOf(candidate, numbered));
  };
  let rare: ColumnLoad[] | undefined;
  return {
    loads: loadsOf(setsOf("uls")),
    service: {
      lasting: loadsOf(lastingSets),
      characteristic: () => (rare ??= loadsOf(setsOf("characteristic"))),
    },
  };
}
