/** Members' diagrams at even stations, and their extremes. */
import { diagramNamesOf, type Diagram, type Diagrams } from "../analysis/forces/diagrams.js";
import type { Frame } from "../analysis/frame.js";
import type { Piecewise } from "../analysis/polynomials/piecewise.js";
import { spread, zeros } from "../calc/numbers.js";
import { force, moment, rotation, size, span, type Quantity, type UnitSystem } from "../calc/quantities.js";
import { NumberTable } from "./number-table.js";

export interface Extremes {
  readonly max: Record<string, number>;
  readonly min: Record<string, number>;
}

export type MemberResults = Extremes & { readonly x: number[] } & Partial<Record<Diagram, number[]>>;

export const STATIONS = 11;

export const quantityOf = (name: string): Quantity =>
  name.startsWith("u") ? size : name.startsWith("r") ? rotation : /^[MT]/.test(name) ? moment : force;

export const zeroFor = (names: readonly string[]): Record<string, number> =>
  Object.fromEntries(names.map((name) => [name, 0]));

export class MemberTable extends NumberTable<MemberResults> {
  private readonly diagrams: readonly Diagram[];
  /** Of each diagram's unit. */
  private readonly sizes: Float64Array;
  private readonly spanSize: number;
  /** The stations of the last member, which the next is likely to share. */
  private points: readonly number[] = zeros(STATIONS);

  constructor(frame: Pick<Frame, "plane" | "members">, names: readonly string[], units: UnitSystem) {
    const diagrams = diagramNamesOf(frame);
    const lists = Object.fromEntries(diagrams.map((which) => [which, zeros(STATIONS)]));
    super(names, { x: zeros(STATIONS), ...lists, max: zeroFor(diagrams), min: zeroFor(diagrams) });
    this.diagrams = diagrams;
    this.sizes = Float64Array.from(diagrams, (which) => quantityOf(which)[units].size);
    this.spanSize = span[units].size;
  }

  /** A member that nodes divide is set piece by piece, in order: each with its start, and the length of the whole. */
  set(row: number, diagrams: Diagrams, start = 0, length = diagrams("N").length): void {
    const points = length === this.points[STATIONS - 1] ? this.points : (this.points = spread(0, length, STATIONS));
    for (let at = 0; at < STATIONS; at++) this.values[row * this.width + at] = points[at] / this.spanSize;
    for (let index = 0; index < this.diagrams.length; index++) {
      const diagram = diagrams(this.diagrams[index]);
      this.setStations(row * this.width + (index + 1) * STATIONS, diagram, points, start, this.sizes[index]);
      this.widen((row + 1) * this.width - 2 * this.diagrams.length + index, diagram, start, this.sizes[index]);
    }
  }

  private setStations(first: number, diagram: Piecewise, points: readonly number[], start: number, unit: number): void {
    for (let at = 0; at < STATIONS; at++)
      if (points[at] >= start) this.values[first + at] = diagram.at(points[at] - start) / unit;
  }

  private widen(maxAt: number, diagram: Piecewise, start: number, unit: number): void {
    const { values } = this;
    const minAt = maxAt + this.diagrams.length;
    const { max, min } = diagram.range();
    values[maxAt] = start === 0 ? max / unit : Math.max(values[maxAt], max / unit);
    values[minAt] = start === 0 ? min / unit : Math.min(values[minAt], min / unit);
  }
}
