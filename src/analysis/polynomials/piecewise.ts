/** Piecewise polynomials along a member, so that sums, integrals and extremes are exact. */
import { zeros } from "../../calc/numbers.js";
import { findRoot } from "../../calc/roots.js";

/** Coefficients of rising powers of x. */
export type Polynomial = readonly number[];

export function valueOf(polynomial: Polynomial, x: number): number {
  let value = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) value = value * x + polynomial[power];
  return value;
}

/** The total must be long enough. */
export function addMultiple(total: number[], factor: number, polynomial: Polynomial): void {
  for (let power = 0; power < polynomial.length; power++) total[power] += factor * polynomial[power];
}

export function derivative(polynomial: Polynomial): number[] {
  const lowered = zeros(Math.max(0, polynomial.length - 1));
  for (let power = 1; power < polynomial.length; power++) lowered[power - 1] = power * polynomial[power];
  return lowered;
}

/** A polynomial is monotonic between the roots of its derivative, so each stretch has one root at most. */
function rootsOf(polynomial: Polynomial, from: number, to: number): number[] {
  if (polynomial.length > 3) return rootsBetweenTurns(polynomial, from, to);
  const roots: number[] = [];
  if (polynomial.length < 2) return roots;
  let low = -polynomial[0] / polynomial[1];
  let high = NaN;
  if (polynomial.length === 3) {
    const c = polynomial[0];
    const b = polynomial[1];
    const a = polynomial[2];
    // This form loses no digits where one root is far away.
    const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
    low = q / a < c / q ? q / a : c / q;
    high = q / a < c / q ? c / q : q / a;
  }
  if (low > from && low < to) roots.push(low);
  if (high > from && high < to) roots.push(high);
  return roots;
}

function rootsBetweenTurns(polynomial: Polynomial, from: number, to: number): number[] {
  const turns = rootsOf(derivative(polynomial), from, to);
  const value = (x: number): number => valueOf(polynomial, x);
  const roots: number[] = [];
  for (let index = 0; index <= turns.length; index++) {
    const root = findRoot(value, index > 0 ? turns[index - 1] : from, index < turns.length ? turns[index] : to);
    if (root !== undefined) roots.push(root);
  }
  return roots;
}

export interface Peak {
  readonly x: number;
  readonly value: number;
}

function united(some: readonly number[], others: readonly number[]): readonly number[] {
  if (others.length === 2 || some === others) return some;
  if (some.length === 2) return others;
  return [...new Set([...some, ...others])].sort((a, b) => a - b);
}

/** Wherever any of these functions, which have one length, changes its polynomial. */
export function commonBreaks(functions: readonly Piecewise[]): readonly number[] {
  let breaks = functions[0].breaks;
  for (let index = 1; index < functions.length; index++) breaks = united(breaks, functions[index].breaks);
  return breaks;
}

export class Piecewise {
  /** From 0 to the length; one more than there are pieces. */
  readonly breaks: readonly number[];
  readonly pieces: readonly Polynomial[];

  constructor(breaks: readonly number[], pieces: readonly Polynomial[]) {
    this.breaks = breaks;
    this.pieces = pieces;
  }

  static of(length: number, polynomial: Polynomial): Piecewise {
    return new Piecewise([0, length], [polynomial]);
  }

  /** The polynomial between two points, and zero elsewhere. */
  static between(length: number, start: number, end: number, polynomial: Polynomial): Piecewise {
    const breaks = [...new Set([0, start, end, length])];
    return new Piecewise(
      breaks,
      breaks.slice(1).map((to, index) => (breaks[index] >= start && to <= end ? polynomial : [])),
    );
  }

  /** The sum of each function times its factor. All have the same length, and there is at least one. */
  static sum(terms: readonly (readonly [number, Piecewise])[]): Piecewise {
    return Piecewise.weighted(
      [],
      terms.map((term) => term[0]),
      terms.map((term) => term[1]),
    );
  }

  /** The same from two lists, added to a polynomial. */
  static weighted(base: Polynomial, factors: readonly number[], functions: readonly Piecewise[]): Piecewise {
    const breaks = commonBreaks(functions);
    const pieces = new Array<Polynomial>(breaks.length - 1);
    for (let index = 0; index < pieces.length; index++) {
      let order = base.length;
      for (let term = 0; term < functions.length; term++)
        if (factors[term] !== 0) order = Math.max(order, functions[term].pieceAt(breaks[index]).length);
      const total = (pieces[index] = zeros(order));
      addMultiple(total, 1, base);
      for (let term = 0; term < functions.length; term++)
        if (factors[term] !== 0) addMultiple(total, factors[term], functions[term].pieceAt(breaks[index]));
    }
    return new Piecewise(breaks, pieces);
  }

  get length(): number {
    return this.breaks[this.breaks.length - 1];
  }

  /** `side` chooses at a jump. The ends give the value just inside the member. */
  at(x: number, side: "before" | "after" = "after"): number {
    return valueOf(this.pieces[this.indexAt(x, side)], x);
  }

  plus(polynomial: Polynomial): Piecewise {
    const pieces = this.pieces.map((piece) => {
      const total = zeros(Math.max(piece.length, polynomial.length));
      for (let power = 0; power < piece.length; power++) total[power] = piece[power];
      for (let power = 0; power < polynomial.length; power++) total[power] += polynomial[power];
      return total;
    });
    return new Piecewise(this.breaks, pieces);
  }

  times(factor: number): Piecewise {
    return Piecewise.sum([[factor, this]]);
  }

  multiplied(other: Piecewise): Piecewise {
    const breaks = united(this.breaks, other.breaks);
    const pieces = breaks.slice(0, -1).map((from) => {
      const a = this.pieceAt(from);
      const b = other.pieceAt(from);
      const product = zeros(Math.max(0, a.length + b.length - 1));
      for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
      return product;
    });
    return new Piecewise(breaks, pieces);
  }

  slope(): Piecewise {
    return new Piecewise(this.breaks, this.pieces.map(derivative));
  }

  /** The polynomial that holds at a point. */
  pieceAt(x: number): Polynomial {
    return this.pieces[this.indexAt(x, "after")];
  }

  /** The integral from 0. */
  integral(): Piecewise {
    let reached = 0;
    const pieces = this.pieces.map((piece, index) => {
      const raised = zeros(piece.length + 1);
      for (let power = 1; power < raised.length; power++) raised[power] = piece[power - 1] / power;
      raised[0] = reached - valueOf(raised, this.breaks[index]);
      reached = valueOf(raised, this.breaks[index + 1]);
      return raised;
    });
    return new Piecewise(this.breaks, pieces);
  }

  /** Every point of a stretch that can be an extreme: its ends, both sides of each break, and where the slope is zero. */
  turningPoints(from = 0, to = this.length): Peak[] {
    const points: Peak[] = [];
    for (let index = 0; index < this.pieces.length; index++) {
      const piece = this.pieces[index];
      const start = Math.max(from, this.breaks[index]);
      const end = Math.min(to, this.breaks[index + 1]);
      if (start > end || (start === end && from < to)) continue;
      points.push({ x: start, value: valueOf(piece, start) });
      if (piece.length > 2)
        for (const x of rootsOf(derivative(piece), start, end)) points.push({ x, value: valueOf(piece, x) });
      points.push({ x: end, value: valueOf(piece, end) });
    }
    return points;
  }

  extremes(from = 0, to = this.length): { max: Peak; min: Peak } {
    const points = this.turningPoints(from, to);
    let max = points[0];
    let min = max;
    for (const point of points) {
      if (point.value > max.value) max = point;
      if (point.value < min.value) min = point;
    }
    return { max, min };
  }

  /** The extremes without their places. */
  range(): { max: number; min: number } {
    let max = -Infinity;
    let min = Infinity;
    for (let index = 0; index < this.pieces.length; index++) {
      const piece = this.pieces[index];
      const from = this.breaks[index];
      const to = this.breaks[index + 1];
      const first = valueOf(piece, from);
      const last = valueOf(piece, to);
      max = Math.max(max, first, last);
      min = Math.min(min, first, last);
      if (piece.length < 3) continue;
      const turns = rootsOf(derivative(piece), from, to);
      for (let turn = 0; turn < turns.length; turn++) {
        const value = valueOf(piece, turns[turn]);
        max = Math.max(max, value);
        min = Math.min(min, value);
      }
    }
    return { max, min };
  }

  /** The point of a stretch with the greatest magnitude. */
  peak(from = 0, to = this.length): Peak {
    const { max, min } = this.extremes(from, to);
    return max.value >= -min.value ? max : min;
  }

  /** Where a piece passes through zero. */
  roots(): number[] {
    return this.pieces.flatMap((piece, index) => rootsOf(piece, this.breaks[index], this.breaks[index + 1]));
  }

  private indexAt(x: number, side: "before" | "after"): number {
    let low = 0;
    let high = this.pieces.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (side === "after" ? x >= this.breaks[middle] : x > this.breaks[middle]) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
