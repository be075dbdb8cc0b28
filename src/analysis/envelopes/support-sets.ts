/** Reactions that act together at some supports: the corners of the cloud of all combinations and patterns. */
import { distinct, groupBy } from "../../calc/lists.js";
import { greatest, sumOfProducts } from "../../calc/numbers.js";
import type { Influence } from "../forces/influence.js";
import type { Combination, CombinationKind } from "../frame.js";

export interface SupportSet {
  readonly combination: Combination;
  /** The factor on each part of the loads. */
  readonly weights: readonly number[];
  /** For each load case, whether any of it acts and whether all of it does. */
  readonly acting: readonly ("all" | "some" | "none")[];
  /** Factored and to first order: by load case, then six for each support. */
  readonly byCase: readonly (readonly number[])[];
  /** Six for each support, with any second-order effects. */
  readonly whole: readonly number[];
}

/** A set that an analysis has solved on its own. */
export interface SolvedReactions {
  readonly combination: Combination;
  readonly weights: readonly number[];
  readonly reactions: Float64Array;
}

/** In millimetres: the levers at which an axial force is weighed against a moment, and the depth of a usual footing. */
const LEVERS = [0, 150, -150, 400, -400, 1200, -1200, 3000, -3000];
const DEPTH = 600;
/** About the friction under a footing. */
const FRICTION = 0.35;

/** In millimetres: the levers at which a twist is weighed against a push, under a pad and under a core. */
const TWIST_LEVERS = [500, -500, 2000, -2000];

const TURNS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => (x || y ? [[x, y]] : [])));

/** Weightings of a support's six reactions for sliding with a twist, which only a structure in space has. */
const TWISTING = TURNS.flatMap(([x, y]) => TWIST_LEVERS.map((lever) => [x, y, -FRICTION, 0, 0, 1 / lever]));

const placed = (count: number, of: (support: number) => readonly number[] | undefined): number[] =>
  Array.from({ length: count }, (_, support) => of(support) ?? [0, 0, 0, 0, 0, 0]).flat();

/** Each support pressed while its neighbour is lifted. */
const opposed = (count: number): number[][] =>
  [...Array(count).keys()]
    .slice(1)
    .flatMap((one) =>
      [1, -1].map((sign) =>
        placed(count, (support) => [0, 0, support === one ? sign : support === one - 1 ? -sign : 0, 0, 0, 0]),
      ),
    );

/** The weightings that a search of axial force with moments leaves out: sliding, and one support against the next. */
export const slidingAndRocking = (count: number): number[][] => [
  ...TWISTING.map((direction) => placed(count, () => direction)),
  ...opposed(count),
];

/** Weightings of one support's six reactions, one of which is greatest in any set that can govern a footing. */
function directionsOf(plane: boolean): number[][] {
  const turns = plane
    ? [
        [1, 0],
        [-1, 0],
      ]
    : TURNS;
  return [
    [0, 0, 1, 0, 0, 0],
    [0, 0, -1, 0, 0, 0],
    ...turns.flatMap(([x, y]) => [
      [x, y, -FRICTION, 0, 0, 0],
      ...LEVERS.map((lever) => [x * DEPTH, y * DEPTH, lever, -y, x, 0]),
    ]),
    ...(plane ? [] : TWISTING),
  ];
}

/** For each support alone; then all pressed or lifted together, and each against the next. */
function probesOf(plane: boolean, count: number): number[][] {
  const directions = directionsOf(plane);
  const own = [...Array(count).keys()].flatMap((one) =>
    directions.map((direction) => placed(count, (support) => (support === one ? direction : undefined))),
  );
  if (count === 1) return own;
  return [...own, ...opposed(count), ...directions.map((direction) => placed(count, () => direction))];
}

/** Of sets that are listed, those that can govern. `total` has six reactions for each support; each `kindOf` has its own. */
export function governingAtSupports<Item extends { readonly total: readonly number[] }>(
  items: readonly Item[],
  kindOf: (item: Item) => unknown,
  plane: boolean,
  count: number,
): Item[] {
  const probes = probesOf(plane, count);
  return distinct(
    groupBy(items, kindOf).flatMap((group) =>
      probes.map((probe) => greatest(group, ({ total }) => sumOfProducts(probe, total))),
    ),
  );
}

/** `whole` holds any sway that counts in this kind. `solved` are the sets of a second-order analysis, where there is one. */
export function supportSets(
  first: Influence,
  whole: Influence,
  solved: readonly SolvedReactions[] | undefined,
  kind: CombinationKind,
  nodes: readonly number[],
  each = false,
): SupportSet[] {
  const { parts, firstPart, structure } = first;
  const { loadCases, combinations, plane } = structure.frame;
  const own = nodes.flatMap((node) => first.reactionsAt(node));
  const swayed = whole === first ? own : nodes.flatMap((node) => whole.reactionsAt(node));
  const probes = probesOf(plane, nodes.length);
  // A footing's own weight takes the permanent factor, so each value of that has its own corners.
  const permanent = loadCases.findIndex(({ type, earth }) => type === "permanent" && !earth);
  const weightOf = ({ combination }: { combination: Combination }): unknown =>
    each ? combination : combination.factors[permanent];

  const setOf = (combination: Combination, weights: readonly number[], total: readonly number[]): SupportSet => ({
    combination,
    weights,
    whole: total,
    byCase: loadCases.map((_, index) =>
      own.map((reactions) => sumOfProducts(reactions, weights, firstPart[index], firstPart[index + 1])),
    ),
    acting: loadCases.map((_, index) => {
      const on = weights.slice(firstPart[index], firstPart[index + 1]).filter(Boolean).length;
      return on === 0 ? "none" : on === firstPart[index + 1] - firstPart[index] ? "all" : "some";
    }),
  });
  if (solved) {
    const all = solved.map((one) => ({
      ...one,
      total: nodes.flatMap((node) => [...one.reactions.subarray(6 * node, 6 * node + 6)]),
    }));
    return governingAtSupports(all, weightOf, plane, nodes.length).map(({ combination, weights, total }) =>
      setOf(combination, weights, total),
    );
  }

  const groups = groupBy(
    combinations.filter((one) => one.kind === kind).map((combination) => ({ combination })),
    weightOf,
  );
  const corners = probes.flatMap((probe) => {
    const harm = parts.map((_, part) => probe.reduce((total, by, row) => total + by * swayed[row][part], 0));
    const weightsOf = (combination: Combination): number[] =>
      parts.map(({ loadCase }, part) => {
        const factor = combination.factors[loadCase];
        return factor * harm[part] < 0 && first.switches(combination, loadCase) ? 0 : factor;
      });
    return groups.map((group) =>
      greatest(
        group.map(({ combination }) => ({ combination, weights: weightsOf(combination) })),
        ({ weights }) => sumOfProducts(weights, harm),
      ),
    );
  });
  return distinct(corners, ({ weights }) => weights.join()).map(({ combination, weights }) =>
    setOf(
      combination,
      weights,
      swayed.map((reactions) => sumOfProducts(reactions, weights)),
    ),
  );
}
