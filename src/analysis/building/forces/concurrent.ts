/** Forces that act together, for whatever is designed from a few of them: a footing, or a wall. */
import { sumOfProducts } from "../../../calc/numbers.js";
import { distinct, recordOf } from "../../../calc/lists.js";
import type { CombinationKind } from "../../frame.js";
import { addTo } from "../../solver/dense.js";
import type { DesignLoads } from "../design-loads.js";
import type { State } from "../states.js";
import type { Arranged, Arrangements } from "./arrangements.js";

export interface Concurrent<Key extends string> extends Arranged {
  readonly forces: Readonly<Record<Key, number>>;
  /** The factored, first-order share of one load case. */
  part(loadCase: number): Readonly<Record<Key, number>>;
}

export interface Interaction<Key extends string> {
  readonly axial: Key;
  readonly moments: readonly Key[];
  /** Further sums to find the greatest of: each has a weight for the forces in turn, in their own units. */
  readonly sums?: readonly (readonly number[])[];
}

/** The weights of the axial force beside a moment, each scaled by its own peak, that trace the hull of the two. */
const AXIAL_WEIGHTS = [-3, -1, -0.3, 0.3, 1, 3];

/**
 * Every combination at its greatest and its least axial force; the extremes of each force; and the corners of the hull
 * of the axial force with the moments. `read` must be linear.
 */
export function concurrent<Key extends string>(
  { design, arrangements }: { readonly design: DesignLoads; readonly arrangements: Arrangements },
  kind: CombinationKind,
  read: (state: State) => Readonly<Record<Key, number>>,
  { axial, moments, sums = [] }: Interaction<Key>,
): Concurrent<Key>[] {
  const combinations = arrangements.ofKind(kind);
  if (combinations.length === 0) return [];
  const firstOrder = design.firstOrderStates().map(read);
  const values = kind === "uls" ? design.ultimateStates().map(read) : firstOrder;
  const keys = Object.keys(values[0]) as Key[];
  const scaled = new Map(
    keys.map((key) => {
      const [effects, opposite] = [1, -1].map((sign) => Float64Array.from(values, (own) => sign * own[key]));
      const peak = Math.max(...[effects, opposite].map((own) => arrangements.worst(combinations, own).value));
      return [key, effects.map((effect) => (peak > 1e-3 ? effect / peak : 0))];
    }),
  );
  type Way = readonly (readonly [Key, number])[];
  const effectsOf = (way: Way): Float64Array =>
    way.reduce<Float64Array>((total, [key, by]) => addTo(total, scaled.get(key)!, by), new Float64Array(values.length));
  const eitherWay = (key: Key): Way[] => [[[key, 1]], [[key, -1]]];
  const biaxial = moments.reduce<Way[]>(
    (ways, key) => ways.flatMap((way) => eitherWay(key).map((own) => [...way, ...own])),
    [[]],
  );
  const hull = [...moments.flatMap(eitherWay), ...biaxial].flatMap((way) =>
    AXIAL_WEIGHTS.map((by): Way => [...way, [axial, by]]),
  );
  const [ultimate, plain] = [values, firstOrder].map((from) =>
    keys.map((key) => Float64Array.from(from, (own) => own[key])),
  );
  const summed = (weights: readonly number[]): Float64Array =>
    weights.reduce<Float64Array>(
      (total, by, at) => (by === 0 ? total : addTo(total, ultimate[at], by)),
      new Float64Array(values.length),
    );
  const found = [
    ...eitherWay(axial)
      .map(effectsOf)
      .flatMap((effects) => combinations.map((own) => arrangements.arrange(own, effects, 1e-9))),
    ...[...keys.flatMap(eitherWay), ...hull].map((way) => arrangements.worst(combinations, effectsOf(way)).arranged()),
    ...sums.map((weights) => arrangements.worst(combinations, summed(weights)).arranged()),
  ];
  const parts = design.parts();
  const total = (byKey: readonly Float64Array[], weights: Float64Array): Record<Key, number> =>
    recordOf(keys, (_, at) => sumOfProducts(byKey[at], weights));
  return distinct(found).map(({ name, combination, weights }) => ({
    name,
    combination,
    weights,
    forces: total(ultimate, weights),
    part: (loadCase) =>
      total(
        plain,
        weights.map((weight, part) => (parts[part].loadCase === loadCase ? weight : 0)),
      ),
  }));
}
