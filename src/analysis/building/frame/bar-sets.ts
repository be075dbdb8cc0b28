/** All the sets of forces that a building's columns and beams can have. */
import { cached, rememberedLately } from "../../../calc/memo.js";
import { clamp, greatest, zeros } from "../../../calc/numbers.js";
import type {
  Candidates,
  Effects,
  ForceSet,
  LoadedSpans,
  Probe,
  Probes,
  Range,
  Worst,
} from "../../envelopes/force-sets.js";
import type { Diagram } from "../../forces/diagrams.js";
import type { Combination, CombinationKind } from "../../frame.js";
import { sumOfLoadings } from "../../loads/loading.js";
import { between, distanceToRim, encloses } from "../../plan/polygon.js";
import type { Extreme } from "../../polynomials/bernstein.js";
import type { DesignLoads } from "../design-loads.js";
import type { Arranged, Arrangements, WorstArrangement } from "../forces/arrangements.js";
import { BarTables, diagramOf, locate, type BarPlace, type Tables } from "../forces/bar-tables.js";
import { footForces } from "../forces/uprights.js";
import type { BuildingModel } from "../model.js";
import { panelsOn } from "../parts.js";
import { swayOf, type State } from "../states.js";
import type { Skeleton } from "./skeleton.js";

const SWAYED = "Analysis with the sway of the cracked building, less the first-order analysis";

/** The tables of a frame's members and nodes under a list of states. */
export class SkeletonTables {
  readonly states: readonly State[];
  readonly of: (place: BarPlace) => Tables;
  /** Six for each state. */
  readonly movements: (node: number) => number[][];
  private readonly places: readonly BarPlace[];

  constructor(
    { model, skeleton: { frame, places }, withSlabShear }: Pick<BarSources, "model" | "skeleton" | "withSlabShear">,
    states: readonly State[],
  ) {
    const bars = new BarTables(model, states, { withSlabShear });
    this.states = states;
    this.places = places;
    this.of = rememberedLately((place: BarPlace) => bars.of(place));
    this.movements = cached((node) => {
      const member = frame.members.findIndex(({ from, to }) => from === node || to === node);
      if (member >= 0) return bars.movements(places[member], frame.members[member].from === node ? 0 : 1);
      return states.map((state) => swayOf(model, state, node + 1).toSpliced(2, 0, 0, 0, 0));
    });
  }

  /** `axialWeights` gives other weights for a member's axial force. */
  effects(weights: Float64Array, axialWeights?: (place: BarPlace) => Float64Array | undefined): Effects {
    return {
      member: cached((member) => {
        const place = this.places[member];
        return cached((which) => diagramOf(this.of(place)(which), (which === "N" && axialWeights?.(place)) || weights));
      }),
      displacement: (node) =>
        [0, 1, 2, 3, 4, 5].map((freedom) =>
          this.movements(node).reduce((sum, own, at) => sum + weights[at] * own[freedom], 0),
        ),
    };
  }
}

/** The factor on the axial force that one imposed load case puts on each column, where that case leads. */
export interface Reduction {
  readonly loadCase: number;
  factorOn(column: string): number;
}

export interface BarSources {
  readonly model: BuildingModel;
  readonly design: DesignLoads;
  readonly arrangements: Arrangements;
  readonly skeleton: Skeleton;
  readonly reduction: Reduction | undefined;
  readonly withSlabShear: boolean;
}

export class BarSets implements Candidates {
  private readonly sources: BarSources;
  private readonly firstOrder: SkeletonTables;
  private readonly ultimate: SkeletonTables;
  /** The combinations of a kind in which the imposed load is reduced, and then the others. */
  private readonly byReduction: (kind: CombinationKind) => readonly Combination[][];
  private readonly found = new Map<string, { max: Extreme; min: Extreme }>();

  constructor(sources: BarSources) {
    const { design, arrangements, reduction } = (this.sources = sources);
    this.firstOrder = new SkeletonTables(sources, design.firstOrderStates());
    const swayed = design.ultimateStates() !== design.firstOrderStates();
    this.ultimate = swayed ? new SkeletonTables(sources, design.ultimateStates()) : this.firstOrder;
    this.byReduction = cached((kind) => {
      const all = arrangements.ofKind(kind);
      const factorIn = ({ factors }: Combination): number =>
        reduction && kind === "uls" ? factors[reduction.loadCase] : 0;
      const most = Math.max(...all.map(factorIn));
      // A load that accompanies another has its own factor already, and the two may not be taken together.
      const leads = (own: Combination): boolean =>
        most > 0 && factorIn(own) === most && !own.optional?.includes(reduction!.loadCase);
      return [all.filter(leads), all.filter((own) => !leads(own))];
    });
  }

  private tablesFor(kind: CombinationKind): SkeletonTables {
    return kind === "uls" ? this.ultimate : this.firstOrder;
  }

  /** The factor on each part's axial force in a column; undefined where nothing is reduced. */
  private readonly reductionAt = rememberedLately(({ role, storey, index }: BarPlace): Float64Array | undefined => {
    const { reduction, model, design } = this.sources;
    const factor =
      role === "column" ? reduction?.factorOn(model.building.storeys[storey].columns[index].name) : undefined;
    if (factor === undefined || factor === 1) return undefined;
    return Float64Array.from(design.parts(), ({ loadCase }) => (loadCase === reduction!.loadCase ? factor : 1));
  });

  all(kind: CombinationKind): readonly ForceSet[] | undefined {
    return this.sources.arrangements.ofKind(kind).length > 0 ? undefined : [];
  }

  private worstAt(kind: CombinationKind, place: BarPlace, probe: Probe): WorstArrangement {
    const { arrangements } = this.sources;
    const { of, states } = this.tablesFor(kind);
    const tables = of(place);
    const reduction = probe.some(({ which }) => which === "N") ? this.reductionAt(place) : undefined;
    const effects = zeros(states.length);
    const reduced = reduction && zeros(states.length);
    for (const { by, which, x, side } of probe) {
      const { places, values } = tables(which);
      const [at, share] = locate(places, x, side);
      const [before, after, scale] = [values[at], values[at + 1], which === "N" ? reduction : undefined];
      for (let part = 0; part < effects.length; part++) {
        const effect = by * (before[part] + share * (after[part] - before[part]));
        effects[part] += effect;
        if (reduced) reduced[part] += scale ? scale[part] * effect : effect;
      }
    }
    if (!reduced) return arrangements.worst(arrangements.ofKind(kind), effects);
    const both = this.byReduction(kind).map((own, at) => arrangements.worst(own, at === 0 ? reduced : effects));
    return greatest(both, ({ value }) => value);
  }

  worst(kind: CombinationKind, member: number, probe: Probe): Worst {
    const { value, arranged } = this.worstAt(kind, this.sources.skeleton.places[member], probe);
    return { value, set: () => this.setOf(arranged()) };
  }

  /** Reads a force at one place, under any of the design's states. */
  gauge(place: BarPlace, which: Diagram, x: number): (state: State) => number {
    const found = new Map<State, number>();
    for (const { of, states } of new Set([this.firstOrder, this.ultimate])) {
      const { places, values } = of(place)(which);
      const [at, share] = locate(places, x);
      states.forEach((state, part) => found.set(state, (1 - share) * values[at][part] + share * values[at + 1][part]));
    }
    return (state) => found.get(state)!;
  }

  /** The pattern is chosen with no reduction of the imposed load. */
  worstTogether(kind: CombinationKind, probes: Probes, under?: Combination): ForceSet {
    const { arrangements, skeleton } = this.sources;
    const { of, states } = this.tablesFor(kind);
    const effects = zeros(states.length);
    for (const { member, probe } of probes)
      for (const { by, which, x, side } of probe) {
        const { places, values } = of(skeleton.places[member])(which);
        const [at, share] = locate(places, x, side);
        for (let part = 0; part < effects.length; part++)
          effects[part] += by * ((1 - share) * values[at][part] + share * values[at + 1][part]);
      }
    return this.setOf(arrangements.worst(under ? [under] : arrangements.ofKind(kind), effects).arranged());
  }

  /** Between stations each part is straight, so the extremes lie at them. */
  extremesAt(kind: CombinationKind, place: BarPlace, which: Diagram): { max: Extreme; min: Extreme } {
    const { places } = this.tablesFor(kind).of(place)(which);
    const [max, min] = [1, -1].map((by): Extreme => {
      const peaks = places.map((x, at): Extreme => {
        const side = x < places[at + 1] ? "after" : "before";
        return { x, side, value: 0 + by * this.worstAt(kind, place, [{ by, which, x, side }]).value };
      });
      return greatest(peaks, ({ value }) => by * value);
    });
    return { max, min };
  }

  extremes(kind: CombinationKind, member: number, which: Diagram): { max: Extreme; min: Extreme } {
    const key = `${kind} ${member} ${which}`;
    if (!this.found.has(key)) this.found.set(key, this.extremesAt(kind, this.sources.skeleton.places[member], which));
    return this.found.get(key)!;
  }

  /** Of a column's base. */
  reactions(kind: CombinationKind, node: number): Range[] {
    const { model, skeleton, arrangements } = this.sources;
    const place = skeleton.places[skeleton.frame.members.findIndex(({ from }) => from === node)];
    const isBase = place?.role === "column" && place.storey === 0;
    const forces = this.tablesFor(kind).states.map((state) => (isBase ? footForces(model, state, 0)[place.index] : []));
    return [0, 1, 2, 3, 4, 5].map((freedom) => {
      const [max, min] = [1, -1].map(
        (by) =>
          by *
          arrangements.worst(
            arrangements.ofKind(kind),
            Float64Array.from(forces, (own) => by * (own[freedom] ?? 0)),
          ).value,
      );
      return { max, min };
    });
  }

  setOf({ name, combination, weights }: Arranged): ForceSet {
    const { design, skeleton } = this.sources;
    const { frame } = skeleton;
    const parts = design.parts();
    const reduces = this.byReduction(combination.kind)[0].includes(combination);
    const effects = (tables: SkeletonTables, own: Float64Array): Effects =>
      tables.effects(own, (place) =>
        reduces ? this.reductionAt(place)?.map((by, part) => by * own[part]) : undefined,
      );
    const only = (counts: (loadCase: number) => boolean): Effects =>
      effects(
        this.firstOrder,
        weights.map((weight, part) => (counts(parts[part].loadCase) ? weight : 0)),
      );
    const tables = this.tablesFor(combination.kind);
    return {
      name,
      frame,
      combination,
      ...effects(tables, weights),
      secondOrder: tables === this.firstOrder ? undefined : SWAYED,
      part: (loadCase) => only((own) => own === loadCase),
      upright: () => only((own) => frame.loadCases[own].leaning === undefined),
      loading: () => sumOfLoadings(frame, frame.loadCases, combination.factors),
      loadedSpans: () => this.loadedPanels(combination, weights),
    };
  }

  /** The members of a loaded panel are the beams round it. */
  private loadedPanels({ factors }: Combination, weights: Float64Array): LoadedSpans[] {
    const { design, model, skeleton } = this.sources;
    const entries = [...design.parts().entries()];
    return design.loadCases.flatMap(({ name, torques }, loadCase) => {
      const [on, off] = [true, false].map((acts) =>
        entries
          .filter(([at, part]) => part.loadCase === loadCase && (weights[at] !== 0) === acts)
          .map(([, part]) => part),
      );
      if (factors[loadCase] === 0 || off.length === 0) return [];
      const borders = ({ role, storey, index }: BarPlace): boolean => {
        if (role !== "beam") return false;
        const { floor } = model.storeys[storey];
        const middle = between(...floor.plan.beams[index].line, 0.5);
        const panels = on.filter((part) => part.storey === storey).map(({ panel }) => panelsOn(floor)[panel!].corners);
        return panels.some((corners) => encloses(corners, middle) || distanceToRim(middle, corners) < floor.mesh.size);
      };
      const members = [...skeleton.places.keys()].filter((member) => borders(skeleton.places[member]));
      const panels: LoadedSpans["panels"] = () =>
        [...on, ...off].flatMap((part) => {
          if (part.storey === undefined) return [];
          const { floor } = model.storeys[part.storey];
          const within = (value: number, axis: number): number => {
            const edges = floor.plan.outline.map((corner) => corner[axis]);
            return clamp(value, Math.min(...edges), Math.max(...edges));
          };
          const outline = panelsOn(floor)[part.panel!].corners.map(([x, y]) => [within(x, 0), within(y, 1)] as const);
          return { level: part.storey + 1, outline, loaded: on.includes(part) };
        });
      const [onNames, offNames] = [on, off].map((own) => own.map((part) => part.name));
      return {
        loadCase: name,
        on: onNames,
        off: offNames,
        members,
        nodes: [],
        ...(torques ? { inOneSense: true } : { panels }),
      };
    });
  }
}
