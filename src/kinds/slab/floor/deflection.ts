/** Each panel's deflection against its supports, from the cracked plate. */
import type { Mesh } from "../../../analysis/plan/mesh.js";
import {
  between,
  boundsOf,
  distance,
  distanceToRim,
  encloses,
  onRim,
  shareAlong,
  sidesOf,
  type Point,
  type Polygon,
  type Segment,
} from "../../../analysis/plan/polygon.js";
import { pointGauge, read, type Gauge } from "../../../analysis/plan/sampling.js";
import { nodesNear, placeOf } from "../../../analysis/plan/seams.js";
import { greatest as worstArrangement } from "../../../analysis/plates/combine.js";
import { deflectionGauge } from "../../../analysis/plates/cracked-plate.js";
import { groupBy } from "../../../calc/lists.js";
import { once } from "../../../calc/memo.js";
import { clamp, greatest, sum } from "../../../calc/numbers.js";
import { size } from "../../../calc/quantities.js";
import { Sheet } from "../../../calc/sheet.js";
import { PLAN_AXES, type PlanAxis } from "../../../model/site.js";
import type { PanelDeflection } from "../../../rules/slab.js";
import { derivationUnder } from "./arrangements.js";
import { crackFloor, creepOf, type CrackedFloor } from "./cracked-floor.js";
import type { LoadedFloor } from "./demands.js";
import { combinationsOf, greatestUnder, type Envelopes, type State } from "./envelopes.js";
import { isColumn, supportLinesOf } from "./floor.js";
import type { Layout } from "./layout.js";
import type { Reinforced } from "./reinforce.js";
import type { Softened } from "./softening.js";

export interface RatedDeflection extends PanelDeflection {
  readonly panel: string;
  readonly at: Point;
  /** Of the gross slab under the lasting load, with no creep. */
  readonly elastic: number;
  /** The element at the point, or at the root of a cantilever; or if that is whole, the panel's softest. */
  critical(): ReturnType<typeof moreCurved>;
  elements(): CrackedFloor["elements"];
  readonly deflection: number;
  readonly limit: number;
}

export interface Deflections {
  readonly cracked: CrackedFloor;
  /** The worst point of each panel, the worst first. */
  readonly panels: readonly RatedDeflection[];
}

/** A cantilever sags most at its rim. Within the slab, a point spans even to a support that is much further off. */
const [AT_RIM, WITHIN] = [2, 5];

/** The nearest support, and the nearest on the far side of a point if there is one within `further` times as far. */
function supportsAbout(segments: readonly Segment[], point: Point, further: number): Point[] {
  const feet = segments
    .map(([a, b]) => between(a, b, clamp(shareAlong(point, a, b) || 0, 0, 1)))
    .map((foot) => ({ foot, gap: distance(foot, point) }))
    .sort((a, b) => a.gap - b.gap);
  const [near] = feet;
  const cosine = ({ foot, gap }: (typeof feet)[0]): number =>
    ((foot[0] - point[0]) * (near.foot[0] - point[0]) + (foot[1] - point[1]) * (near.foot[1] - point[1])) /
    (gap * near.gap);
  const beyond = feet.filter((other) => cosine(other) < -0.5 && other.gap <= further * near.gap);
  return beyond.length > 0 ? [near.foot, beyond[0].foot] : [near.foot];
}

/** Where a panel sags most and, if it rises more than that, where it rises most. The second of each is 1 or −1. */
function extremesIn(mesh: Mesh, corners: Polygon, { sag, rise }: Pick<Envelopes, "sag" | "rise">): [Point, number][] {
  const nodes = nodesNear(mesh, corners).filter(
    (node) => encloses(corners, placeOf(mesh, node)) || onRim(placeOf(mesh, node), corners),
  );
  if (nodes.length === 0) return [];
  const [lowest, highest] = [sag, rise].map((field) => greatest(nodes, (node) => field[node]));
  const found: [Point, number][] = [[placeOf(mesh, lowest), 1]];
  return rise[highest] > sag[lowest] ? [...found, [placeOf(mesh, highest), -1]] : found;
}

/** An element, in the direction in which it curves more. */
function moreCurved(element: CrackedFloor["elements"][0]): Softened & { at: Point; along: PlanAxis } {
  const along = greatest(PLAN_AXES, (way) => element[way].factor * element[way].section.moments.characteristic);
  return { ...element[along], at: element.at, along };
}

/** `sags` are under each of the floor's parts. */
function derived(floor: CrackedFloor, state: State, sags: readonly number[]): PanelDeflection["lasting"] {
  const value = greatestUnder(floor, state, sags);
  return {
    value,
    show(sheet, term) {
      if (sheet.detail !== "working" || value === 0) return sheet.given(term, value, "from the analysis");
      const arrangement = worstArrangement(floor.parts(), combinationsOf(floor, state), sags);
      const derivation = derivationUnder(floor, arrangement, { w: { symbol: "w", quantity: size } }, { w: sags });
      derivation.tabulate(sheet, { caption: "Deflection of the softened slab, by load case" });
      return derivation.derive(sheet, "w", term, value);
    },
  };
}

/** Of the gross slab under its permanent cases, and no more than `most`. */
function atFirst(slab: LoadedFloor["analysis"], sags: readonly number[], most: number): PanelDeflection["initial"] {
  const cases = slab.loadCases.map(({ type }) => Number(type === "permanent"));
  const factors = slab.parts().map(({ loadCase }) => cases[loadCase]);
  const value = clamp(
    sum([...sags.keys()], (part) => factors[part] * sags[part]),
    0,
    most,
  );
  return {
    value,
    show(sheet, term) {
      if (sheet.detail !== "working" || value === 0) return sheet.given(term, value, "elastic and uncracked");
      const combination = {
        name: "",
        kind: "characteristic",
        clause: "elastic and uncracked",
        factors: cases,
      } as const;
      const derivation = derivationUnder(
        slab,
        { combination, factors, value },
        { w: { symbol: "w", quantity: size } },
        { w: sags },
      );
      derivation.tabulate(sheet, { caption: "Deflection of the uncracked slab, by load case" });
      return derivation.derive(sheet, "w", term, value);
    },
  };
}

function panelsOf(
  layout: Layout,
  { analysis: slab, envelopes }: LoadedFloor,
  cracked: CrackedFloor,
): RatedDeflection[] {
  const columns = slab.pointSupports.filter(isColumn).map(({ at }): Segment => [at, at]);
  const [segments, upright] = [slab, { ...slab, beams: [] }].map((held) => [...columns, ...supportLinesOf(held)]);
  if (segments.length === 0) return [];

  const rated = slab.panels.flatMap(({ name: panel, corners }) => {
    const [least, most] = boundsOf(corners);
    const elements = once(() =>
      cracked.elements.filter(
        ({ at }) =>
          at[0] >= least[0] && at[0] <= most[0] && at[1] >= least[1] && at[1] <= most[1] && encloses(corners, at),
      ),
    );

    function deflectedAt(at: Point, down: number, against = segments): RatedDeflection[] {
      const supports = supportsAbout(against, at, distanceToRim(at, slab.outline) < layout.h ? AT_RIM : WITHIN);
      const gaps = supports.map((support) => distance(support, at));
      const points = [at, ...supports];
      const fine = points.map((point) => pointGauge(slab.mesh, point));
      const coarse = points.map((point) => deflectionGauge(cracked.mesh, point));
      if (gaps[0] < 2 * layout.h || [...fine, ...coarse].includes(undefined)) return [];
      const [span, cantilever] = [sum(gaps, (gap) => gap), supports.length === 1];
      const weights = cantilever ? [-1, 1] : [-1, gaps[1] / span, gaps[0] / span];
      const sagOf = (gauges: readonly (Gauge | undefined)[], field: Float64Array): number =>
        down * weights.reduce((total, weight, end) => total + weight * read(gauges[end]!, field), 0);
      const sags = cracked.displacements.map((moved) => sagOf(coarse, moved));
      const elastic = slab.parts().map(({ response }) => slab.stiffness * sagOf(fine, response.uz));

      const bent = cantilever ? between(supports[0], at, layout.h / span) : at;
      const nearest = greatest(elements().length > 0 ? elements() : cracked.elements, (one) => -distance(one.at, bent));
      const local = moreCurved(nearest);
      const lasting = greatestUnder(slab, "quasi_permanent", elastic);
      const own = {
        ...{ span, cantilever, section: local.section },
        lasting: derived(cracked, "quasi_permanent", sags),
        whole: derived(cracked, "characteristic", sags),
        initial: atFirst(slab, elastic, lasting),
        // Where shrinkage would help, it is not counted on.
        shrinkage: Math.max(0, sagOf(coarse, cracked.shrunk)),
      };
      return [
        {
          ...{ ...own, panel, at, elements },
          ...layout.rules.checkDeflection(new Sheet("verdict"), own),
          elastic: lasting,
          critical: () =>
            greatest(
              [
                local,
                ...(local.cracked
                  ? []
                  : elements()
                      .map(moreCurved)
                      .filter((one) => one.cracked)),
              ],
              (one) => one.factor,
            ),
        },
      ];
    }

    const extremes = [...extremesIn(slab.mesh, corners, envelopes), ...extremesIn(cracked.mesh, corners, cracked)];
    // Between two columns a slab sags less than in the middle of the panel, but over a shorter span.
    const middles = sidesOf(corners).map((side) => between(...side, 0.5));
    const spans = ({ cantilever }: RatedDeflection): boolean => !cantilever;
    const own = [
      ...extremes.flatMap(([at, down]) => deflectedAt(at, down)),
      ...(layout.flat ? middles : []).flatMap((at) => deflectedAt(at, 1)).filter(spans),
    ];
    if (slab.beams.length === 0 || upright.length === 0) return own;
    // A beam sags with the slab, and a shallow one by far more than its own small moments show.
    return [
      ...own,
      ...extremes
        .flatMap(([at, down]) => deflectedAt(at, down, upright))
        .filter((one) => spans(one) || !own.every(spans)),
      ...middles.flatMap((at) => deflectedAt(at, 1, upright)).filter(spans),
    ];
  });
  const share = ({ deflection, limit }: RatedDeflection): number => deflection / limit;
  return groupBy(rated, ({ panel }) => panel)
    .map((own) => greatest(own, share))
    .sort((a, b) => share(b) - share(a));
}

/** For each of some like floors. Those that are also held alike are solved once. */
export function deflectionsOf(layout: Layout, bars: Reinforced, floors: readonly LoadedFloor[]): Deflections[] {
  const known = new Map<string, Deflections>();
  return floors.map((floor) => {
    const { likeness, model } = floor.analysis.inService();
    if (!known.has(likeness)) {
      const cracked = crackFloor(layout, bars, floor.analysis, model(creepOf(layout)));
      known.set(likeness, { cracked, panels: panelsOf(layout, floor, cracked) });
    }
    return known.get(likeness)!;
  });
}
