/** A symmetric sparse matrix, and its supernodal Cholesky factors LDLᵀ. */
import { divideRows, subtractProducts } from "./kernels.js";
import type { Layout, Supernode } from "./layout.js";
import {
  divideByPivots,
  substituteDown,
  substituteUp,
  substituteUpThree,
  subtractAbove,
  subtractAboveThree,
  subtractBelow,
} from "./substitution.js";

export interface Scatter {
  readonly places: Int32Array;
  readonly entries: Int32Array;
  readonly weights: Float64Array;
}

type Mend = (row: number, pivot: number) => number;

export class SparseMatrix {
  readonly layout: Layout;
  private readonly values: Float64Array;

  constructor(layout: Layout) {
    this.layout = layout;
    this.values = new Float64Array(layout.entries);
  }

  /** The column may not exceed the row. */
  add(row: number, column: number, value: number): void {
    this.values[this.layout.place(row, column)] += value;
  }

  /** Adds weighted entries of a stiffness at places that the layout gave. */
  scatter({ places, entries, weights }: Scatter, from: number, to: number, stiffness: Float64Array): void {
    const { values } = this;
    for (let at = from; at < to; at++) values[places[at]] += weights[at] * stiffness[entries[at]];
  }

  diagonal(): Float64Array {
    const diagonal = new Float64Array(this.layout.size);
    for (const { first, width, offset } of this.layout.supernodes)
      for (let at = 0; at < width; at++) diagonal[first + at] = this.values[offset + at * (width + 1)];
    return diagonal;
  }

  /**
   * Factorises in place, and says whether the matrix is positive definite. `mend` may give another pivot in place of
   * each one that it is shown.
   */
  factorise(mend?: Mend): boolean {
    const { supernodes, eliminated, largestPanel, mostBelow } = this.layout;
    const scaled = new Float64Array(largestPanel);
    const targets = new Int32Array(mostBelow);
    for (const supernode of supernodes) {
      const { first, width, below, offset } = supernode;
      if (first >= eliminated) break;
      if (!this.factoriseTop(supernode, scaled, mend)) return false;
      divideRows(this.values, offset, width, width, width + below.length, scaled);
      this.updateLater(supernode, scaled, targets);
    }
    return true;
  }

  private factoriseTop({ first, width, offset }: Supernode, scaled: Float64Array, mend: Mend | undefined): boolean {
    const { values } = this;
    for (let row = 0; row < width; row++) {
      const here = offset + row * width;
      let pivot = values[here + row];
      for (let column = 0; column < row; column++) {
        const top = offset + column * width;
        let entry = values[here + column];
        for (let k = 0; k < column; k++) entry -= scaled[k] * values[top + k];
        scaled[column] = entry;
        values[here + column] = entry / values[top + column];
        pivot -= entry * values[here + column];
      }
      if (mend) pivot = mend(first + row, pivot);
      if (!(pivot > 0)) return false;
      values[here + row] = pivot;
    }
    return true;
  }

  private updateLater({ width, below, offset }: Supernode, scaled: Float64Array, targets: Int32Array): void {
    const { supernodes, supernodeOf } = this.layout;
    for (let from = 0; from < below.length;) {
      const later = supernodes[supernodeOf[below[from]]];
      const origin = later.offset - later.first;
      let to = from;
      for (; to < below.length && below[to] < later.first + later.width; to++)
        targets[to] = origin + (below[to] - later.first) * later.width;
      for (let at = to, there = 0; at < below.length; at++) {
        while (later.below[there] < below[at]) there++;
        targets[at] = origin + (later.width + there) * later.width;
      }
      subtractProducts(this.values, offset, width, scaled, below, targets, from, to);
      from = to;
    }
  }

  /** What is left of the kept rows once it is factorised: a full matrix, row by row. */
  condensed(): Float64Array {
    const size = this.layout.size - this.layout.eliminated;
    const matrix = this.values.slice(this.values.length - size * size);
    for (let row = 0; row < size; row++)
      for (let column = 0; column < row; column++) matrix[column * size + row] = matrix[row * size + column];
    return matrix;
  }

  /** The first half of a solution. It leaves the condensed loads in the kept rows. */
  forward(x: Float64Array): void {
    const { values } = this;
    const { supernodes, eliminated } = this.layout;
    for (let index = 0; index < supernodes.length; index++) {
      const { first, width, below, offset } = supernodes[index];
      if (first >= eliminated) break;
      // A load on one span or one panel reaches few supernodes.
      let start = 0;
      while (start < width && x[first + start] === 0) start++;
      if (start === width) continue;
      substituteDown(values, offset, width, start, x, first);
      subtractBelow(values, offset + width * width, width, below, x, first);
      divideByPivots(values, offset, width, start, x, first);
    }
  }

  /** The second half, once the kept rows hold their displacements. Several sides share each reading of a panel. */
  back(sides: readonly Float64Array[]): void {
    const { values } = this;
    const { supernodes, eliminated } = this.layout;
    for (let index = supernodes.length - 1; index >= 0; index--) {
      const { first, width, below, offset } = supernodes[index];
      if (first >= eliminated) continue;
      const under = offset + width * width;
      let at = 0;
      for (; at + 2 < sides.length; at += 3) {
        subtractAboveThree(values, under, width, below, sides[at], sides[at + 1], sides[at + 2], first);
        substituteUpThree(values, offset, width, sides[at], sides[at + 1], sides[at + 2], first);
      }
      for (; at < sides.length; at++) {
        subtractAbove(values, under, width, below, sides[at], first);
        substituteUp(values, offset, width, sides[at], first);
      }
    }
  }

  /** Overwrites the right-hand side with the solution. No row may be kept. */
  solve(x: Float64Array): void {
    this.forward(x);
    this.back([x]);
  }
}
