/** To first order, effects add up. So the worst of all patterns is the sum of the harmful parts, and none is tried. */
import { zeros } from "../../calc/numbers.js";
import type { Extreme } from "../polynomials/bernstein.js";
import { END_STATE, shapesOf, slotOf, SLOTS, type Diagram } from "../forces/diagrams.js";
import { greatestOver, harmfulFactors, stretchesOf } from "./envelope.js";
import type { Candidates, ForceSet, Probe, Probes, Range, Worst } from "./force-sets.js";
import type { Patterns } from "./patterns.js";
import { COMBINATION_KINDS, type Combination, type CombinationKind } from "../frame.js";
import { addTimes, type Influence } from "../forces/influence.js";
import { valueOf } from "../polynomials/piecewise.js";

/** An effect this much smaller than the greatest is rounding error, and no reason to unload a span. */
const NOISE = 1e-9;

interface OfKind {
  readonly combinations: readonly Combination[];
  /** The load cases that any of them has. */
  readonly loadCases: readonly number[];
  readonly most: readonly number[][];
  readonly least: readonly number[][];
  readonly all: readonly ForceSet[] | undefined;
}

function greatestSum(combinations: readonly number[][], sums: readonly number[]): { value: number; governing: number } {
  let value = -Infinity;
  let governing = 0;
  for (let index = 0; index < combinations.length; index++) {
    const factors = combinations[index];
    let total = 0;
    for (let sum = 0; sum < sums.length; sum++) total += factors[sum] * sums[sum];
    if (total <= value) continue;
    value = total;
    governing = index;
  }
  return { value, governing };
}

function noiseOf(sums: readonly number[]): number {
  let size = 0;
  for (let index = 0; index < sums.length; index++) size = Math.max(size, Math.abs(sums[index]));
  return NOISE * size;
}

export class EveryPattern implements Candidates {
  private readonly influence: Influence;
  private readonly patterns: Patterns;
  private readonly kinds = new Map<CombinationKind, OfKind>();
  private readonly found = new Map<number, Map<CombinationKind, { max: Extreme; min: Extreme }>>();
  private readonly effects: Float64Array;
  /** The sums of what `effects` now holds. */
  private inHand: readonly number[] | undefined;
  /** The factor on each entry of an end state. */
  private readonly factors = new Float64Array(END_STATE);

  constructor(influence: Influence, patterns: Patterns, kinds: readonly CombinationKind[] = COMBINATION_KINDS) {
    this.influence = influence;
    this.patterns = patterns;
    this.effects = new Float64Array(influence.parts.length);
    const every = influence.structure.frame.combinations.filter(({ kind }) => kinds.includes(kind));
    for (const kind of new Set(every.map((combination) => combination.kind))) {
      const combinations = every.filter((combination) => combination.kind === kind);
      const patterned = combinations.some((combination) =>
        combination.factors.some((factor, loadCase) => factor !== 0 && influence.switches(combination, loadCase)),
      );
      this.kinds.set(kind, {
        combinations,
        loadCases: [...influence.structure.frame.loadCases.keys()].filter((at) =>
          combinations.some(({ factors }) => factors[at] !== 0),
        ),
        most: combinations.map((combination) => harmfulFactors(influence, combination, 1)),
        least: combinations.map((combination) => harmfulFactors(influence, combination, -1)),
        all: patterned ? undefined : combinations.map((combination) => patterns.whole(combination)),
      });
    }
  }

  all(kind: CombinationKind): readonly ForceSet[] | undefined {
    return this.kinds.has(kind) ? this.kinds.get(kind)!.all : [];
  }

  worst(kind: CombinationKind, member: number, probe: Probe): Worst {
    const { combinations, loadCases, most } = this.kinds.get(kind)!;
    const sums = this.findEffects(loadCases, member, probe);
    const { value, governing } = greatestSum(most, sums);
    return {
      value,
      set: () => {
        if (this.inHand !== sums) this.findEffects(loadCases, member, probe);
        return this.patterns.set(combinations[governing], this.effects, noiseOf(sums));
      },
    };
  }

  worstTogether(kind: CombinationKind, probes: Probes, under?: Combination, added?: Float64Array): ForceSet {
    const { combinations, most } = this.kinds.get(kind)!;
    const harm = this.byPart(probes);
    if (added) addTimes(harm, 1, added);
    const sums = this.sumsBySign(harm);
    return this.patterns.set(under ?? combinations[greatestSum(most, sums).governing], harm, noiseOf(sums));
  }

  byPart(probes: Probes): Float64Array {
    const total = new Float64Array(this.effects.length);
    const loadCases = [...this.influence.structure.frame.loadCases.keys()];
    for (const { member, probe } of probes) {
      this.findEffects(loadCases, member, probe);
      addTimes(total, 1, this.effects);
    }
    return total;
  }

  extremes(kind: CombinationKind, member: number, which: Diagram): { max: Extreme; min: Extreme } {
    const key = SLOTS * member + slotOf(which);
    if (!this.found.has(key)) {
      const stretches = stretchesOf(this.influence, member, which);
      const byKind = new Map<CombinationKind, { max: Extreme; min: Extreme }>();
      this.kinds.forEach(({ most, least }, each) => {
        const { value, x, side } = greatestOver(stretches, least);
        byKind.set(each, { max: greatestOver(stretches, most), min: { value: 0 - value, x, side } });
      });
      this.found.set(key, byKind);
    }
    return this.found.get(key)!.get(kind)!;
  }

  reactions(kind: CombinationKind, node: number): Range[] {
    const { most, least } = this.kinds.get(kind)!;
    return this.influence.reactionsAt(node).map((effects) => {
      const sums = this.sumsBySign(effects);
      return { max: greatestSum(most, sums).value, min: 0 - greatestSum(least, sums).value };
    });
  }

  /** Per load case, the sum of its parts' positive effects, and then of their negative ones. */
  private sumsBySign(effects: Float64Array): number[] {
    const { firstPart } = this.influence;
    const sums = zeros(2 * (firstPart.length - 1));
    for (let loadCase = 1; loadCase < firstPart.length; loadCase++) {
      let total = 0;
      let size = 0;
      const end = firstPart[loadCase];
      for (let part = firstPart[loadCase - 1]; part < end; part++) {
        total += effects[part];
        size += Math.abs(effects[part]);
      }
      sums[2 * loadCase - 2] = (total + size) / 2;
      sums[2 * loadCase - 1] = (total - size) / 2;
    }
    return sums;
  }

  /** Puts a probe's value under each part of these load cases in `effects`, and gives their sums by sign. */
  private findEffects(loadCases: readonly number[], member: number, probe: Probe): number[] {
    const { influence, effects, factors } = this;
    const own = influence.own[member];
    effects.fill(0);
    factors.fill(0);
    for (let term = 0; term < probe.length; term++) {
      const { by, which, x, side } = probe[term];
      const shapes = shapesOf(influence.structure.elements[member], which);
      for (let at = 0; at < shapes.length; at++) factors[shapes[at][0]] += by * valueOf(shapes[at][1], x);
      for (let at = 0; at < own.length; at++)
        effects[own[at].part] += by * (own[at].loads.diagram(which)?.at(x, side) ?? 0);
    }
    return (this.inHand = this.addEndStates(loadCases, influence.endStatesOf(member)));
  }

  /** Most probes read three entries of the end state at most, which the pass that sums them can add too. */
  private addEndStates(loadCases: readonly number[], states: readonly Float64Array[]): number[] {
    const { effects, factors } = this;
    const { firstPart } = this.influence;
    let i = -1;
    let j = -1;
    let k = -1;
    for (let index = 0; index < END_STATE; index++) {
      if (factors[index] === 0) continue;
      if (k >= 0) addTimes(effects, factors[k], states[k]);
      k = j;
      j = i;
      i = index;
    }
    const a = states[Math.max(0, i)];
    const b = states[Math.max(0, j)];
    const c = states[Math.max(0, k)];
    const p = i < 0 ? 0 : factors[i];
    const q = j < 0 ? 0 : factors[j];
    const r = k < 0 ? 0 : factors[k];
    const sums = zeros(2 * (firstPart.length - 1));
    for (let at = 0; at < loadCases.length; at++) {
      const loadCase = loadCases[at];
      const end = firstPart[loadCase + 1];
      let total = 0;
      let size = 0;
      for (let part = firstPart[loadCase]; part < end; part++) {
        const effect = (effects[part] += c[part] * r + b[part] * q + a[part] * p);
        total += effect;
        size += Math.abs(effect);
      }
      sums[2 * loadCase] = (total + size) / 2;
      sums[2 * loadCase + 1] = (total - size) / 2;
    }
    return sums;
  }
}
