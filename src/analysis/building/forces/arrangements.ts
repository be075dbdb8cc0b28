/** The worst combination and pattern for any effect that adds up, and the names of those that are found. */
import { cached, rememberedFor } from "../../../calc/memo.js";
import type { Combination, CombinationKind } from "../../frame.js";
import type { DesignLoads, Part } from "../design-loads.js";

/** Loads that act together. */
export interface Arranged {
  /** The combination's name, and the number of the pattern if any part is left off. */
  readonly name: string;
  readonly combination: Combination;
  /** The factor on each part. */
  readonly weights: Float64Array;
}

export interface WorstArrangement {
  readonly value: number;
  arranged(): Arranged;
}

/** An effect this much smaller than the greatest is rounding error, and no reason to unload a panel. */
const NOISE = 1e-9;

/** For each combination in turn, its factors on the sums of each case's positive and negative effects. */
interface Rows {
  readonly ends: Int32Array;
  readonly sums: Int32Array;
  readonly factors: Float64Array;
}

export class Arrangements {
  private readonly design: DesignLoads;
  private readonly parts: readonly Part[];
  /** Of each part. Those of one load case lie together. */
  private readonly cases: Int32Array;
  private readonly byKey = new Map<string, Arranged>();
  private readonly byName = new Map<string, Arranged>();
  private readonly counts = new Map<Combination, number>();
  private readonly bySign: Float64Array;
  readonly ofKind: (kind: CombinationKind) => readonly Combination[];

  constructor(design: DesignLoads) {
    this.design = design;
    this.parts = design.parts();
    this.cases = Int32Array.from(this.parts, ({ loadCase }) => loadCase);
    this.ofKind = cached((kind) => design.combinations.filter((combination) => combination.kind === kind));
    this.bySign = new Float64Array(2 * design.loadCases.length);
  }

  private switches({ optional }: Combination, loadCase: number): boolean {
    return Boolean(this.design.loadCases[loadCase].pattern || optional?.includes(loadCase));
  }

  /** `effects` has a value for each part, and must stay as it is until `arranged` is called. */
  worst(combinations: readonly Combination[], effects: ArrayLike<number>): WorstArrangement {
    const { cases, bySign } = this;
    for (let part = 0; part < cases.length;) {
      const loadCase = cases[part];
      let total = 0;
      let size = 0;
      for (; part < cases.length && cases[part] === loadCase; part++) {
        total += effects[part];
        size += Math.abs(effects[part]);
      }
      bySign[2 * loadCase] = (total + size) / 2;
      bySign[2 * loadCase + 1] = (total - size) / 2;
    }
    let largest = 0;
    for (let at = 0; at < bySign.length; at++) largest = Math.max(largest, Math.abs(bySign[at]));
    const { ends, sums, factors } = this.rowsOf(combinations);
    let governing = 0;
    let value = -Infinity;
    for (let row = 0, at = 0; row < ends.length; row++) {
      let total = 0;
      for (const end = ends[row]; at < end; at++) total += factors[at] * bySign[sums[at]];
      if (total <= value) continue;
      governing = row;
      value = total;
    }
    return { value, arranged: () => this.arrange(combinations[governing], effects, NOISE * largest) };
  }

  private readonly rowsOf = rememberedFor((combinations: readonly Combination[]): Rows => {
    const [ends, sums, factors]: number[][] = [[], [], []];
    for (const combination of combinations) {
      combination.factors.forEach((by, loadCase) =>
        (this.switches(combination, loadCase) ? [Math.max(0, by), Math.min(0, by)] : [by, by]).forEach((own, sign) => {
          if (own === 0) return;
          sums.push(2 * loadCase + sign);
          factors.push(own);
        }),
      );
      ends.push(sums.length);
    }
    return { ends: Int32Array.from(ends), sums: Int32Array.from(sums), factors: Float64Array.from(factors) };
  });

  /** With every part acting, or without those whose effect would help. */
  arrange(combination: Combination, effects?: ArrayLike<number>, noise = 0): Arranged {
    const { cases } = this;
    const { factors } = combination;
    const switches = factors.map((_, loadCase) => this.switches(combination, loadCase));
    const weights = new Float64Array(cases.length);
    const off: number[] = [];
    for (let part = 0; part < cases.length; part++) {
      const factor = factors[cases[part]];
      if (effects && factor * effects[part] < -noise && switches[cases[part]]) off.push(part);
      else weights[part] = factor;
    }
    const key = `${combination.name}\n${String.fromCharCode(...off)}`;
    if (!this.byKey.has(key)) {
      const count = (this.counts.get(combination) ?? 0) + Math.sign(off.length);
      const name = off.length > 0 ? `${combination.name} (pattern ${count})` : combination.name;
      this.counts.set(combination, count);
      this.byKey.set(key, { name, combination, weights });
      this.byName.set(name, this.byKey.get(key)!);
    }
    return this.byKey.get(key)!;
  }

  /** The arrangement whose name starts a load's name, and the words that a design has added. */
  behind(load: string): { arranged: Arranged; rest: string } | undefined {
    for (let end = load.length; end > 0; end--) {
      const arranged = /^[,;: ]?$/.test(load[end] ?? "") ? this.byName.get(load.slice(0, end)) : undefined;
      if (arranged) return { arranged, rest: load.slice(end) };
    }
    return undefined;
  }
}
