/** To first order, effects add up. So the worst of all patterns is the sum of the harmful parts, and none is tried. */
import { zeros } from "../../calc/numbers.js";
import type { Extreme } from "../polynomials/bernstein.js";
import { shapesOf, slotOf, SLOTS, type Diagram } from "../forces/diagrams.js";
import { greatestOver, harmfulFactors, stretchesOf } from "./envelope.js";
import type { Candidates, ForceSet, Patterns, Probe, Probes, Range, Worst } from "./force-sets.js";
import { COMBINATION_KINDS, type Combination, type CombinationKind } from "../frame.js";
import { addTimes, type Influence } from "../forces/influence.js";
import { valueOf } from "../polynomials/piecewise.js";

/** An effect this much smaller than the greatest is rounding error, and no reason to unload a span. */
const NOISE = 1e-9;

interface OfKind {
  readonly combinations: readonly Combination[];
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

/** Most probes read three lists at most, which one pass can sum. */
function weightedSum(total: Float64Array, lists: readonly Float64Array[], factors: readonly number[]): void {
  const used: number[] = [];
  for (let index = 0; index < factors.length; index++) if (factors[index] !== 0) used.push(index);
  while (used.length < 3) used.push(factors.indexOf(0));
  const i = used[0];
  const j = used[1];
  const k = used[2];
  const a = lists[i];
  const b = lists[j];
  const c = lists[k];
  const p = factors[i];
  const q = factors[j];
  const r = factors[k];
  for (let index = 0; index < total.length; index++) total[index] = p * a[index] + q * b[index] + r * c[index];
  for (let at = 3; at < used.length; at++) addTimes(total, factors[used[at]], lists[used[at]]);
}

export class EveryPattern implements Candidates {
  private readonly influence: Influence;
  private readonly patterns: Patterns;
  private readonly kinds = new Map<CombinationKind, OfKind>();
  private readonly found = new Map<number, Map<CombinationKind, { max: Extreme; min: Extreme }>>();
  private readonly effects: Float64Array;
  private effectsFor: { probe?: Probe; member?: number } = {};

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
        most: combinations.map((combination) => harmfulFactors(influence, combination, 1)),
        least: combinations.map((combination) => harmfulFactors(influence, combination, -1)),
        all: patterned ? undefined : combinations.map((combination) => patterns.set(combination)),
      });
    }
  }

  all(kind: CombinationKind): readonly ForceSet[] | undefined {
    return this.kinds.has(kind) ? this.kinds.get(kind)!.all : [];
  }

  worst(kind: CombinationKind, member: number, probe: Probe): Worst {
    const { combinations, most } = this.kinds.get(kind)!;
    const sums = this.sumsBySign(this.effectsOf(member, probe));
    const { value, governing } = greatestSum(most, sums);
    return { value, set: () => this.setOf(combinations[governing], this.effectsOf(member, probe), sums) };
  }

  worstTogether(kind: CombinationKind, probes: Probes, under?: Combination): ForceSet {
    const { combinations, most } = this.kinds.get(kind)!;
    const harm = this.byPart(probes);
    const sums = this.sumsBySign(harm);
    return this.setOf(under ?? combinations[greatestSum(most, sums).governing], harm, sums);
  }

  byPart(probes: Probes): Float64Array {
    const total = new Float64Array(this.effects.length);
    for (const { member, probe } of probes) addTimes(total, 1, this.effectsOf(member, probe));
    return total;
  }

  private setOf(combination: Combination, harm: Float64Array, sums: readonly number[]): ForceSet {
    const noise = NOISE * sums.reduce((size, sum) => Math.max(size, Math.abs(sum)), 0);
    for (let part = 0; part < harm.length; part++) if (Math.abs(harm[part]) < noise) harm[part] = 0;
    return this.patterns.set(combination, harm);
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

  /** A probe's value under each part. It holds until the next call. */
  private effectsOf(member: number, probe: Probe): Float64Array {
    const { influence } = this;
    const states = influence.endStatesOf(member);
    const { effects } = this;
    if (probe === this.effectsFor.probe && member === this.effectsFor.member) return effects;
    this.effectsFor = { probe, member };
    const factors = zeros(states.length);
    for (const { by, which, x } of probe)
      for (const shape of shapesOf(influence.structure.elements[member], which))
        factors[shape[0]] += by * valueOf(shape[1], x);
    weightedSum(effects, states, factors);
    for (const { by, which, x, side } of probe)
      for (const { part, loads } of influence.own[member])
        effects[part] += by * (loads.diagram(which)?.at(x, side) ?? 0);
    return effects;
  }
}
