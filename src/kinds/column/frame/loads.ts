/** The loads on a frame's column, from the forces along its members. */
import type { ForceSet } from "../../../analysis/analyse.js";
import { dot } from "../../../analysis/axes.js";
import type { Piecewise } from "../../../analysis/polynomials/piecewise.js";
import { gather } from "../../../calc/lists.js";
import { spread } from "../../../calc/numbers.js";
import type { Point } from "../../../calc/pictures.js";
import {
  peakMoment,
  type ColumnBending,
  type ColumnDerivations,
  type ColumnLoad,
  type EndMoments,
} from "../../../model/column.js";
import type { Axis } from "../../../section/shape.js";
import { above, NEGLIGIBLE } from "../../../design/negligible.js";
import type { Topology } from "../../../design/topology.js";
import { bendsAbout, type InLine } from "./unbraced-lengths.js";
import { derivationsOf } from "./derivations.js";

const STRAIGHT: ColumnBending = { ends: [0, 0], lasting: 0 };

/** Reads the forces of members that lie end to end as those of one column, in the axes of the first. */
export class ColumnForces {
  private readonly topology: Topology;
  private readonly inLine: InLine;
  /** Whether the run is only a part of the length that buckles, so that its end moments are not those of that length. */
  private readonly partial: (axis: Axis) => boolean;

  constructor(topology: Topology, inLine: InLine, partial: (axis: Axis) => boolean) {
    this.topology = topology;
    this.inLine = inLine;
    this.partial = partial;
  }

  /** Less compression can mean less resistance, so a force that varies is taken at both its extremes. */
  loads(
    sets: readonly ForceSet[],
    lastingSets: readonly ForceSet[],
    complete: (load: ColumnLoad, set: ForceSet) => ColumnLoad = (load) => load,
  ): ColumnLoad[] {
    const most = (of: (set: ForceSet) => number): number => Math.max(...lastingSets.map(of));
    const known = lastingSets.length > 0;
    const lastingN = known ? most((set) => this.compression(set).most) : undefined;
    const lastingAbout = (axis: Axis): number => (known ? most((set) => peakMoment(this.bending(set, axis, 0, 0))) : 0);
    const lasting = { y: lastingAbout("y"), z: lastingAbout("z") };
    const { plane } = this.topology.model.frame;
    return gather(sets, (set) => {
      const { most: N, least } = this.compression(set);
      const load = complete(
        {
          name: set.name,
          N,
          y: this.bending(set, "y", N, lasting.y),
          z: this.bending(set, "z", N, lasting.z),
          Vy: this.bends("z") ? above(this.peak(set, "Vy"), NEGLIGIBLE.force) : 0,
          Vz: this.bends("y") ? above(this.peak(set, "Vz"), NEGLIGIBLE.force) : 0,
          T: plane ? 0 : above(this.peak(set, "T"), NEGLIGIBLE.moment),
          lastingN,
          patternN: undefined,
          derivations: undefined,
        },
        set,
      );
      if (N - least < NEGLIGIBLE.force) return [this.traced(set, load)];
      const lighter = { ...load, name: `${set.name}, least N`, N: least };
      return [this.traced(set, load), this.traced(set, lighter)];
    });
  }

  /** Only a load that is printed is ever traced. */
  private traced(set: ForceSet, load: ColumnLoad): ColumnLoad {
    let found: ColumnDerivations | undefined;
    const members = (): number[] => this.inLine.pieces.map(({ member }) => member);
    return Object.assign(load, { derivations: () => (found ??= derivationsOf(this, members(), set, load)) });
  }

  endMoments(effects: Pick<ForceSet, "member">, axis: Axis, least = NEGLIGIBLE.moment): EndMoments {
    if (!this.bends(axis)) return STRAIGHT.ends;
    const points = this.moments(effects, axis, (M) => stationsOf(M, 2));
    return [above(points[0][1], least), above(points[points.length - 1][1], least)];
  }

  private bends(axis: Axis): boolean {
    return bendsAbout(this.topology, this.inLine.pieces[0].member, axis);
  }

  private compression(set: ForceSet): { most: number; least: number } {
    let [most, least] = [-Infinity, Infinity];
    for (const { member } of this.inLine.pieces) {
      const { max, min } = set.member(member)("N").extremes();
      [most, least] = [Math.max(most, -min.value), Math.min(least, -max.value)];
    }
    return { most: above(most, NEGLIGIBLE.force), least: above(least, NEGLIGIBLE.force) };
  }

  private peak(set: ForceSet, which: "Vy" | "Vz" | "T"): number {
    return Math.max(...this.inLine.pieces.map(({ member }) => Math.abs(set.member(member)(which).peak().value)));
  }

  /** Distance and moment, in order along the column, at the places that `within` picks in each member. */
  private moments(set: Pick<ForceSet, "member">, axis: Axis, within: (M: Piecewise) => Point[]): Point[] {
    const { axes } = this.topology;
    const across = axis === "y" ? "z" : "y";
    const reference = axes[this.inLine.pieces[0].member][across];
    let reached = 0;
    return this.inLine.pieces.flatMap(({ member, end }) => {
      const { length } = axes[member];
      const [from, sign] = [reached, Math.sign(dot(axes[member][across], reference))];
      reached += length;
      const points = within(set.member(member)(`M${axis}`));
      return (end === 0 ? points : points.toReversed()).map(([x, M]): Point => [
        from + (end === 0 ? x : length - x),
        sign * M,
      ]);
    });
  }

  /** How far a second-order analysis can bend the diagram of a column with no load across it. */
  private bowing(axis: Axis, N: number, peak: number): number {
    const { frame } = this.topology.model;
    if (frame.order === "linear") return 0;
    const EI = frame.members[this.inLine.pieces[0].member][`EI${axis}`];
    return (Math.abs(N) * peak * this.inLine.length ** 2) / (8 * EI);
  }

  private bending(set: ForceSet, axis: Axis, N: number, lasting: number): ColumnBending {
    if (!this.bends(axis)) return STRAIGHT;
    const points = this.moments(set, axis, (M) =>
      stationsOf(M, M.pieces.length === 1 && M.pieces[0].length <= 2 ? 2 : 5),
    );
    const [start, end] = [points[0][1], points[points.length - 1][1]];
    let [peak, off] = [0, 0];
    for (const [x, M] of points) {
      peak = Math.max(peak, Math.abs(M));
      off = Math.max(off, Math.abs(M - start - ((end - start) * x) / this.inLine.length));
    }
    const ends = [above(start, NEGLIGIBLE.moment), above(end, NEGLIGIBLE.moment)] as const;
    const between = peak > Math.max(Math.abs(start), Math.abs(end)) + NEGLIGIBLE.moment;
    const loaded =
      between ||
      off > NEGLIGIBLE.moment + this.bowing(axis, N, peak) ||
      (this.partial(axis) && peak > NEGLIGIBLE.moment);
    if (!loaded) return { ends, lasting, inFrame: undefined };
    return { ends, lasting, loadedPeak: peak, diagram: () => this.moments(set, axis, (M) => stationsOf(M, 17)) };
  }
}

/** Even stations, with every point that can be an extreme. */
function stationsOf(M: Piecewise, count: number): Point[] {
  const even = spread(0, M.length, count).map((x): Point => [x, M.at(x)]);
  if (count === 2) return even;
  const turning = M.turningPoints().map(({ x, value }): Point => [x, value]);
  return [...turning, ...even.slice(1, -1)].sort((a, b) => a[0] - b[0]);
}
