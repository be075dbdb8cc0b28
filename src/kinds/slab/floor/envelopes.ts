/** The worst that any combination and pattern does at each node of a slab. */
import type { Combination, CombinationKind } from "../../../analysis/frame.js";
import { greatestValue } from "../../../analysis/plates/combine.js";
import type { Moments } from "../../../analysis/plates/cracked-plate.js";
import { Ranges } from "../../../analysis/plates/ranges.js";
import type { Actions, AnalysedSlab } from "../../../analysis/plates/slab.js";
import type { PlanAxis } from "../../../model/site.js";
import type { ByLayer } from "../layers.js";

export const combinationsOf = (slab: Actions, kind: CombinationKind): Combination[] =>
  slab.combinations.filter((combination) => combination.kind === kind);

/** The greatest of a result, given its value under each part; no less than 0, which it is under no load at all. */
export function greatestUnder(slab: Actions, kind: CombinationKind, values: ArrayLike<number>): number {
  const combinations = combinationsOf(slab, kind);
  return combinations.length === 0 ? 0 : Math.max(0, greatestValue(slab.parts(), combinations, values));
}

export const STATES = ["uls", "characteristic", "quasi_permanent"] as const;
export type State = (typeof STATES)[number];

export interface Envelopes {
  /**
   * Wood–Armer magnitudes, m ± |m_xy| and no less than 0. Each is the greater of two linear results, so its worst
   * pattern is found exactly. The rule's reduction for a layer that needs no bars is not taken: it holds for one load.
   */
  readonly moments: Readonly<Record<State, ByLayer<Float64Array>>>;
  /** Ultimate magnitudes. */
  readonly shears: Readonly<Record<PlanAxis, Float64Array>>;
  /** Downward, quasi-permanent. */
  readonly sag: Float64Array;
  /** Upward, likewise. */
  readonly rise: Float64Array;
}

/** `fields` are under each part, and have `count` values. */
export function layerMoments(
  slab: Actions,
  fields: readonly Moments[],
  count: number,
): (state: State) => ByLayer<Float64Array> {
  const twisting = fields.map(({ mxy }) => mxy);
  const [x, y] = (["mx", "my"] as const).map((moment) =>
    [1, -1].map(
      (sign) =>
        new Ranges(
          slab,
          count,
          fields.map((own) => own[moment]),
          twisting,
          sign,
        ),
    ),
  );
  const layer = (both: Ranges[], state: State, sign: 1 | -1): Float64Array =>
    both.reduce<Float64Array>((most, ranges) => ranges.raise(most, state, sign), new Float64Array(count));
  return (state) => ({
    bottom_x: layer(x, state, 1),
    bottom_y: layer(y, state, 1),
    top_x: layer(x, state, -1),
    top_y: layer(y, state, -1),
  });
}

export function movementsOf(
  slab: Actions,
  uz: readonly Float64Array[],
  count: number,
): Pick<Envelopes, "sag" | "rise"> {
  const moved = new Ranges(slab, count, uz);
  const [sag, rise] = ([-1, 1] as const).map((sign) => moved.raise(new Float64Array(count), "quasi_permanent", sign));
  return { sag, rise };
}

export function envelopesOf(slab: AnalysedSlab): Envelopes {
  const count = slab.mesh.x.length;
  const responses = slab.parts().map(({ response }) => response);
  const moments = layerMoments(slab, responses, count);
  const shear = (field: "vx" | "vy"): Float64Array => {
    const ranges = new Ranges(
      slab,
      count,
      responses.map((own) => own[field]),
    );
    return ranges.raise(ranges.raise(new Float64Array(count), "uls", 1), "uls", -1);
  };
  return {
    moments: {
      uls: moments("uls"),
      characteristic: moments("characteristic"),
      quasi_permanent: moments("quasi_permanent"),
    },
    shears: { x: shear("vx"), y: shear("vy") },
    ...movementsOf(
      slab,
      responses.map(({ uz }) => uz),
      count,
    ),
  };
}
