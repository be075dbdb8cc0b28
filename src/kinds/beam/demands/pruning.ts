/** Drops the sets of forces that another is at least as bad as, all along a span. */
import { spread } from "../../../calc/numbers.js";
import type { Span } from "../lines/beam-line.js";
import type { Forces } from "./forces.js";
import { axialWeight, pullsIfItDoes } from "./governing.js";

const INTERVALS = 12;

/** Marks the sets that are to be kept. */
class Sieve {
  readonly kept: Uint8Array;
  private readonly sets: readonly Forces[];
  private readonly stations: readonly number[];
  private readonly ultimate: boolean;
  /** Tension is positive. In service compression counts as none. */
  private readonly axial: Float64Array;
  /** For each interval, the value of each set at its start; and then at its end. */
  private readonly samples: Float64Array;
  /** The sets that are still in question. */
  private readonly open: Int32Array;

  constructor(sets: readonly Forces[], stations: readonly number[], ultimate: boolean) {
    this.sets = sets;
    this.stations = stations;
    this.ultimate = ultimate;
    this.kept = new Uint8Array(sets.length);
    this.open = new Int32Array(sets.length);
    this.axial = new Float64Array(sets.length);
    this.samples = new Float64Array(2 * (stations.length - 1) * sets.length);
    const middle = (stations[0] + stations[stations.length - 1]) / 2;
    for (let k = 0; k < sets.length; k++)
      this.axial[k] = Math.max(ultimate ? -Infinity : 0, sets[k].axial.at(middle, "after"));
  }

  keepWorst(which: "My" | "Vz", depth: number): void {
    const { sets, stations, samples } = this;
    for (let k = 0; k < sets.length; k++) sets[k].diagram(which).sample(stations, samples, k, sets.length);
    for (let starts = 0; starts < samples.length; starts += 2 * sets.length)
      for (let sign = 1; sign >= -1; sign -= 2) {
        const count = this.openActing(starts, sign);
        if (count > 0 && which === "My") this.keepMostPulled(starts, sign, count);
        this.keepUncovered(starts, sign, count, axialWeight(which, depth));
      }
  }

  /** Of the moments just sampled: the sets that bow the span furthest down and up. They need not be the worst at any one station. */
  keepFurthestMoved(): void {
    const { stations, samples, kept } = this;
    const count = kept.length;
    const from = stations[0];
    const to = stations[stations.length - 1];
    const bows = new Float64Array(count);
    for (let at = 1, starts = 0; at < stations.length; at++, starts += 2 * count) {
      const weight =
        (stations[at] - stations[at - 1]) * (to - from - Math.abs(stations[at] + stations[at - 1] - from - to));
      for (let k = 0; k < count; k++) bows[k] += weight * (samples[starts + k] + samples[starts + count + k]);
    }
    kept[bows.indexOf(Math.max(...bows))] = kept[bows.indexOf(Math.min(...bows))] = 1;
  }

  keepPeak(which: "My" | "N", sign: number): void {
    const { sets, stations } = this;
    let best = 0;
    let most = -Infinity;
    for (let k = 0; k < sets.length; k++) {
      const { value } = sets[k].diagram(which).peak(sign, stations[0], stations[stations.length - 1]);
      if (value <= most) continue;
      best = k;
      most = value;
    }
    this.kept[best] = 1;
  }

  /** Opens the sets that have this sign somewhere in an interval, and counts them. */
  private openActing(starts: number, sign: number): number {
    const { samples, open } = this;
    let count = 0;
    for (let k = 0; k < open.length; k++)
      if (sign * samples[starts + k] > 0 || sign * samples[starts + open.length + k] > 0) open[count++] = k;
    return count;
  }

  /** By how much one set exceeds another, at the two ends of an interval together. */
  private excess(starts: number, one: number, other: number): number {
    const { samples } = this;
    const ends = starts + this.open.length;
    return samples[starts + one] - samples[starts + other] + (samples[ends + one] - samples[ends + other]);
  }

  /** Of several with the most tension, the greatest. */
  private keepMostPulled(starts: number, sign: number, count: number): void {
    const { open, axial } = this;
    let p = open[0];
    for (let at = 1; at < count; at++)
      if ((axial[open[at]] - axial[p] || sign * this.excess(starts, open[at], p)) > 0) p = open[at];
    this.kept[p] = 1;
  }

  /** Takes the greatest, drops all that it is at least as bad as, and so on. */
  private keepUncovered(starts: number, sign: number, count: number, weight: number): void {
    const { samples, open, axial, ultimate } = this;
    const ends = starts + open.length;
    while (count > 0) {
      let p = open[0];
      for (let at = 1; at < count; at++) if (sign * this.excess(starts, open[at], p) > 0) p = open[at];
      this.kept[p] = 1;
      let left = 0;
      for (let at = 0; at < count; at++) {
        const q = open[at];
        const lead =
          Math.min(sign * (samples[starts + p] - samples[starts + q]), sign * (samples[ends + p] - samples[ends + q])) +
          1e-3;
        const gap = ultimate ? Math.abs(axial[q] - axial[p]) : Math.max(0, axial[q] - axial[p]);
        if (q !== p && !(lead >= weight * gap && pullsIfItDoes(axial[p], axial[q]))) open[left++] = q;
      }
      count = left;
    }
  }
}

/** In service, only the moment and a tension count. */
export function pruned(sets: readonly Forces[], { clear }: Span, depth: number, ultimate: boolean): readonly Forces[] {
  if (sets.length < 3 || sets.some((set) => set.spatial)) return sets;
  const [from, to] = clear;
  const places = new Set(spread(from, to, INTERVALS + 1));
  for (const set of sets) for (const x of set.shears.breaksWithin(from, to)) places.add(x);
  const sieve = new Sieve(
    sets,
    [...places].sort((a, b) => a - b),
    ultimate,
  );
  sieve.keepWorst("My", depth);
  if (ultimate) sieve.keepWorst("Vz", depth);
  else sieve.keepFurthestMoved();
  // A peak may lie between stations, and an axial force may act with no moment at all.
  for (const sign of [1, -1]) for (const which of ["My", "N"] as const) sieve.keepPeak(which, sign);
  return sets.filter((_, k) => sieve.kept[k]);
}
