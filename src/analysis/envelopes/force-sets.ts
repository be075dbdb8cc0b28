/** Sets of forces that act together: a combination, with each part of its loads on or off. */
import type { Point } from "../../calc/pictures.js";
import type { Extreme } from "../polynomials/bernstein.js";
import type { Diagram, Diagrams } from "../forces/diagrams.js";
import type { Combination, CombinationKind, Frame, Loading } from "../frame.js";
import type { Influence } from "../forces/influence.js";
import { sumOfLoadings } from "../loads/loading.js";

export interface Effects {
  member(index: number): Diagrams;
  /** Six, global. */
  displacement(node: number): number[];
}

/** The spans on which a load case acts. A case that is not patterned is its own one span. */
export interface LoadedSpans {
  readonly loadCase: string;
  readonly on: readonly string[];
  readonly off: readonly string[];
  /** The members of the spans that are on, and the loaded nodes that lie in no span. */
  readonly members: readonly number[];
  readonly nodes: readonly number[];
  /** In a building: each panel that the case can load, on plan. A load that only changes its sense has none. */
  readonly panels?: () => readonly {
    readonly level: number;
    readonly outline: readonly Point[];
    readonly loaded: boolean;
  }[];
  readonly inOneSense?: boolean;
}

/** Forces that act together. */
export interface ForceSet extends Effects {
  /** The combination's name, and the loaded spans if it is a pattern. */
  readonly name: string;
  readonly frame: Frame;
  readonly combination: Combination;
  /** Where the forces are more than the sum of their parts: how the rest was found. */
  readonly secondOrder?: string | undefined;
  /** Whether it holds an earthquake. */
  readonly seismic?: boolean;
  /** The factored, first-order share of one load case. */
  part(loadCase: number): Effects;
  /** To first order, and without the sway imperfection, for a member that allows for both by its own rules. */
  upright?(): Effects;
  /** In a frame: the factor on each part of its loads. */
  weights?(): Float64Array;
  /** The factored loads, to be put on another structure. */
  loading(): Loading;
  /** In full, for each load case of which something is left off. */
  loadedSpans(): LoadedSpans[];
}

/** A weighted sum of values of one member's diagrams. */
export type Probe = readonly {
  readonly by: number;
  readonly which: Diagram;
  readonly x: number;
  readonly side?: "before" | "after" | undefined;
}[];

export function measure(diagrams: Diagrams, probe: Probe): number {
  let total = 0;
  for (let index = 0; index < probe.length; index++) {
    const { by, which, x, side } = probe[index];
    total += by * diagrams(which).at(x, side);
  }
  return total;
}

/** A sum of probes of several members, such as the moments that meet at a joint. */
export type Probes = readonly { readonly member: number; readonly probe: Probe }[];

export const measureAll = (effects: Pick<Effects, "member">, probes: Probes): number =>
  probes.reduce((total, { member, probe }) => total + measure(effects.member(member), probe), 0);

export const scaledProbes = (probes: Probes, factor: number): Probes =>
  probes.map(({ member, probe }) => ({ member, probe: probe.map((term) => ({ ...term, by: factor * term.by })) }));

/** The greatest value of a probe, and the set that gives it. */
export interface Worst {
  readonly value: number;
  set(): ForceSet;
}

/** All the sets of forces that a frame can have, however many they are. */
export interface Candidates {
  /** Every set of a kind; undefined where they are too many to list. */
  all(kind: CombinationKind): readonly ForceSet[] | undefined;
  worst(kind: CombinationKind, member: number, probe: Probe): Worst;
  worstTogether(kind: CombinationKind, probes: Probes, under?: Combination): ForceSet;
  extremes(kind: CombinationKind, member: number, which: Diagram): { max: Extreme; min: Extreme };
  /** The range of a support's reaction, in each of its six freedoms. */
  reactions(kind: CombinationKind, node: number): Range[];
}

export interface Range {
  readonly max: number;
  readonly min: number;
}

/** A name lists its spans while they fit in this many characters. */
const LONGEST_LIST = 36;

const SWAYED = "Analysis with the sway of the cracked frame, less the first-order analysis";

/** Which load cases count. */
type Cases = (loadCase: number) => boolean;

/** Makes sets whose parts add up, and remembers their patterns so that a name always means the same loads. */
export class Patterns {
  private readonly influence: Influence;
  private readonly ultimate: Influence;
  private readonly names: ReadonlyMap<Combination, Map<string, string>>;
  private readonly named = new Map<string, { combination: Combination; off: string }>();
  private readonly listed = new Map<string, { combination: Combination; off: string }>();
  private readonly weights: Float64Array;
  /** A bit for each part that is off. As a string, it stands for one of a large frame's many patterns. */
  private readonly packed: number[];

  /** `ultimate` serves the ultimate combinations, where sway counts in them. */
  constructor(influence: Influence, ultimate = influence) {
    this.ultimate = ultimate;
    this.influence = influence;
    this.names = new Map(influence.structure.frame.combinations.map((combination) => [combination, new Map()]));
    this.packed = new Array<number>(Math.ceil(influence.parts.length / 8)).fill(0);
    this.weights = new Float64Array(influence.parts.length);
  }

  /** Parts whose `harm`, times their factor, is negative are left off. A long name shows the most harmful. */
  set(combination: Combination, harm?: Float64Array, describe?: string): ForceSet {
    const { firstPart } = this.influence;
    const packed = this.packed.fill(0);
    for (let loadCase = 0; harm && loadCase < combination.factors.length; loadCase++) {
      const factor = this.influence.switches(combination, loadCase) ? combination.factors[loadCase] : 0;
      const end = factor === 0 ? 0 : firstPart[loadCase + 1];
      for (let part = firstPart[loadCase]; part < end;) {
        let byte = packed[part >> 3];
        for (const stop = Math.min(end, (part | 7) + 1); part < stop; part++)
          byte |= +(factor * harm[part] < 0) << (part & 7);
        packed[(part - 1) >> 3] = byte;
      }
    }
    const off = String.fromCharCode.apply(null, packed);
    if (packed.every((byte) => byte === 0)) return this.build(combination.name, combination, off);
    const list = this.list(combination, off);
    if (list) {
      this.listed.set(`${combination.name} (${list})`, { combination, off });
      return this.build(`${combination.name} (${list})`, combination, off);
    }
    const names = this.names.get(combination)!;
    let name = names.get(off);
    if (name === undefined) {
      name = `${combination.name} (${describe ?? this.label(combination, harm!, names.size + 1)})`;
      names.set(off, name);
      this.named.set(name, { combination, off });
    }
    return this.build(name, combination, off);
  }

  /** A set whose name does not list its loaded spans. */
  find(name: string): ForceSet | undefined {
    const found = this.named.get(name);
    return found && this.build(name, found.combination, found.off);
  }

  /** The set that a load is named after. A design may add words to the name, after a comma: these are `rest`. */
  behind(load: string): { set: ForceSet; rest: string } | undefined {
    const { combinations } = this.influence.structure.frame;
    for (let end = load.length; end > 0; end = load.lastIndexOf(", ", end - 1)) {
      const name = load.slice(0, end);
      const whole = combinations.find((combination) => combination.name === name);
      const found = this.named.get(name) ?? this.listed.get(name);
      const set = whole ? this.set(whole) : found && this.build(name, found.combination, found.off);
      if (set) return { set, rest: load.slice(end) };
    }
    return undefined;
  }

  /** Undefined where it would be long. */
  private list(combination: Combination, off: string): string | undefined {
    if (this.influence.parts.length >= LONGEST_LIST) return undefined;
    const list = this.spansOf(combination, off)
      .map(({ loadCase, on }) => (on.length > 0 ? `${loadCase} on ${on.join(", ")}` : `no ${loadCase}`))
      .join("; ");
    return list.length <= LONGEST_LIST ? list : undefined;
  }

  /** Of the pattern that has just been packed. */
  private label({ factors }: Combination, harm: Float64Array, number: number): string {
    const { packed, influence } = this;
    const { parts, firstPart } = influence;
    const { loadCases } = influence.structure.frame;
    let count = 0;
    // The two most harmful parts that are on, and their harm.
    let first = -1;
    let second = -1;
    let most = -1;
    let next = -1;
    for (let loadCase = 0; loadCase < factors.length; loadCase++) {
      if (factors[loadCase] === 0 || !loadCases[loadCase].pattern) continue;
      for (let part = firstPart[loadCase]; part < firstPart[loadCase + 1]; part++) {
        const on = 1 - ((packed[part >> 3] >> (part & 7)) & 1);
        const size = Math.abs(factors[loadCase] * harm[part]);
        count += on;
        if (size <= next || on === 0) continue;
        second = size > most ? first : part;
        next = size > most ? most : size;
        if (size > most) first = part;
        most = Math.max(size, most);
      }
    }
    if (first < 0) return `pattern ${number}`;
    if (second < 0) return `pattern ${number}: ${parts[first].name}`;
    const list = `${parts[Math.min(first, second)].name}, ${parts[Math.max(first, second)].name}`;
    return `pattern ${number}: ${list}${count > 2 ? ` +${count - 2}` : ""}`;
  }

  /** The factor on each part. It holds until the next call. */
  private weigh({ factors }: Combination, off: string, only?: Cases): Float64Array {
    const { weights } = this;
    const { firstPart } = this.influence;
    for (let loadCase = 0; loadCase < factors.length; loadCase++) {
      const by = !only || only(loadCase) ? factors[loadCase] : 0;
      const end = firstPart[loadCase + 1];
      for (let part = firstPart[loadCase]; part < end;) {
        const on = ~off.charCodeAt(part >> 3);
        for (const stop = Math.min(end, (part | 7) + 1); part < stop; part++)
          weights[part] = by * ((on >> (part & 7)) & 1);
      }
    }
    return weights;
  }

  private spansOf(combination: Combination, off: string): LoadedSpans[] {
    const { parts, firstPart, structure } = this.influence;
    const weights = this.weigh(combination, off);
    const absent = new Set<string | undefined>();
    return structure.frame.loadCases.flatMap(({ name, leaning, pattern }, loadCase) => {
      const [members, nodes]: number[][] = [[], []];
      const spans = { loadCase: name, on: [] as string[], off: [] as string[], members, nodes };
      for (let part = firstPart[loadCase]; part < firstPart[loadCase + 1]; part++) {
        const { name, span, nodeLoads } = parts[part];
        spans[weights[part] === 0 ? "off" : "on"].push(name);
        if (weights[part] === 0 || !pattern) continue;
        if (span) members.push(...span.members);
        else nodes.push(nodeLoads[0].node);
      }
      if (spans.on.length === 0) absent.add(name);
      // That a load which is absent does not lean goes without saying.
      return combination.factors[loadCase] !== 0 && spans.off.length > 0 && !absent.has(leaning) ? [spans] : [];
    });
  }

  /** To first order and of some load cases only, if those are given. A large frame keeps very many of these, most for one member alone. */
  private build(name: string, combination: Combination, off: string, only?: Cases): ForceSet {
    let first: Diagrams | undefined;
    let firstIndex = -1;
    let others: Map<number, Diagrams> | undefined;
    const influence = only || combination.kind !== "uls" ? this.influence : this.ultimate;
    const { frame } = influence.structure;
    return {
      name,
      frame,
      combination,
      secondOrder: influence.couples && SWAYED,
      member: (index) => {
        const known = index === firstIndex ? first : others?.get(index);
        if (known) return known;
        const made = influence.diagrams(index, this.weigh(combination, off, only));
        if (first) (others ??= new Map()).set(index, made);
        else [first, firstIndex] = [made, index];
        return made;
      },
      displacement: (node) => {
        const weights = this.weigh(combination, off, only);
        return [0, 1, 2, 3, 4, 5].map((freedom) => influence.displacement(6 * node + freedom, weights));
      },
      part: (loadCase) => this.build(name, combination, off, (index) => index === loadCase),
      upright: () => this.build(name, combination, off, (index) => frame.loadCases[index].leaning === undefined),
      weights: () => this.weigh(combination, off, only).slice(),
      loading: () => sumOfLoadings(this.influence.structure.frame, this.influence.parts, this.weigh(combination, off)),
      loadedSpans: () => this.spansOf(combination, off),
    };
  }
}
