/** Sets of forces that act together: a combination, with each part of its loads on or off. */
import type { Point } from "../../calc/pictures.js";
import type { Extreme } from "../polynomials/bernstein.js";
import type { Diagram, Diagrams } from "../forces/diagrams.js";
import type { Combination, CombinationKind, Frame, Loading } from "../frame.js";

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
  worstTogether(kind: CombinationKind, probes: Probes, under?: Combination, added?: Float64Array): ForceSet;
  extremes(kind: CombinationKind, member: number, which: Diagram): { max: Extreme; min: Extreme };
  /** The range of a support's reaction, in each of its six freedoms. */
  reactions(kind: CombinationKind, node: number): Range[];
}

export interface Range {
  readonly max: number;
  readonly min: number;
}
