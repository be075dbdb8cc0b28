/** One diagram along a span, from those of its members, whichever way they run. */
import type { Effects } from "../../../analysis/envelopes/force-sets.js";
import type { Diagram } from "../../../analysis/forces/diagrams.js";
import type { Peak, Piecewise } from "../../../analysis/polynomials/piecewise.js";
import { zeros } from "../../../calc/numbers.js";
import type { Along } from "../lines/beam-line.js";

export type Side = "before" | "after";

export const HAIR = 1e-3;

/** Where a piece keeps its ends on the line, its member's start and sense, and the coefficients of its polynomial. */
const FROM = 0;
const TO = 1;
const ORIGIN = 2;
const WAY = 3;
const POWERS = 4;

/** Every search for bars reads these, and a large frame has very many, so each is one flat list of numbers. */
export class SpanDiagram {
  /** Its pieces, in order along the line; then the place and the value of each point within it that may be an extreme. */
  private readonly numbers: readonly number[];
  /** How many numbers a piece has, and where the last one starts. */
  private readonly stride: number;
  private readonly last: number;

  constructor(set: Effects, members: readonly Along[], which: Diagram) {
    const diagrams: Piecewise[] = [];
    let count = 0;
    let order = 0;
    for (let index = 0; index < members.length; index++) {
      const { pieces } = (diagrams[index] = set.member(members[index].member)(which));
      count += pieces.length;
      for (let at = 0; at < pieces.length; at++) order = Math.max(order, pieces[at].length);
    }
    const stride = POWERS + order;
    const backwards = which === "Vz" || which === "Mz" ? -1 : 1;
    const turns = count > 1 || order > 2 ? turnsOf(diagrams, members, backwards) : [];
    const numbers = zeros(count * stride + turns.length);
    for (let index = 0, first = 0; index < members.length; first += stride * diagrams[index++].pieces.length)
      writePieces(numbers, first, stride, diagrams[index], members[index], backwards);
    for (let at = 0; at < turns.length; at++) numbers[count * stride + at] = turns[at];
    this.numbers = numbers;
    this.stride = stride;
    this.last = (count - 1) * stride;
  }

  at(x: number, side: Side): number {
    const { numbers, stride, last } = this;
    let piece = 0;
    while (piece < last && (x > numbers[piece + TO] || (x === numbers[piece + TO] && side === "after")))
      piece += stride;
    const within = Math.min(numbers[piece + TO], Math.max(numbers[piece + FROM], x));
    const local = numbers[piece + WAY] * (within - numbers[piece + ORIGIN]);
    let value = 0;
    for (let power = piece + stride - 1; power >= piece + POWERS; power--) value = value * local + numbers[power];
    return value;
  }

  /** Writes the values at the start and at the end of each interval between these points, `stride` apart. */
  sample(points: readonly number[], into: Float64Array, first: number, stride: number): void {
    for (let at = 1, place = first; at < points.length; at++, place += 2 * stride) {
      into[place] = this.last === 0 && at > 1 ? into[place - stride] : this.at(points[at - 1], "after");
      into[place + stride] = this.at(points[at], "before");
    }
  }

  /** The greatest of the diagram times a sign. */
  peak(sign: number, from: number, to: number): Peak {
    const { numbers } = this;
    let x = from;
    let most = sign * this.at(from, "after");
    for (let turn = this.last + this.stride; turn < numbers.length; turn += 2) {
      if (numbers[turn] <= from + HAIR || numbers[turn] >= to - HAIR || sign * numbers[turn + 1] <= most) continue;
      x = numbers[turn];
      most = sign * numbers[turn + 1];
    }
    const last = sign * this.at(to, "before");
    return { x: last > most ? to : x, value: last > most ? last : most };
  }

  /** The value of the greatest magnitude, with its sign. */
  extreme(from: number, to: number): Peak {
    const most = this.peak(1, from, to);
    const least = this.peak(-1, from, to);
    return most.value >= least.value ? most : { x: least.x, value: -least.value };
  }

  /** Whether it only rises, or only falls, between two points. */
  isMonotonic(from: number, to: number): boolean {
    const { numbers } = this;
    for (let turn = this.last + this.stride; turn < numbers.length; turn += 2)
      if (numbers[turn] > from && numbers[turn] < to) return false;
    return true;
  }

  /** Where it changes its polynomial, and where members meet. */
  breaksWithin(from: number, to: number): readonly number[] {
    const { numbers, stride, last } = this;
    if (last === 0) return NO_BREAKS;
    const inner: number[] = [];
    for (let end = TO; end < last; end += stride)
      if (numbers[end] > from && numbers[end] < to) inner.push(numbers[end]);
    return inner;
  }
}

const NO_BREAKS: readonly number[] = [];

const onLine = ({ range, reversed }: Along, x: number): number => (reversed ? range[1] - x : range[0] + x);

/** `backwards` is the factor on the diagram of a member that runs against the line. */
function writePieces(
  numbers: number[],
  first: number,
  stride: number,
  { pieces, breaks }: Piecewise,
  along: Along,
  backwards: number,
): void {
  const { range, reversed } = along;
  for (let at = 0, piece = first; at < pieces.length; at++, piece += stride) {
    const own = reversed ? pieces.length - 1 - at : at;
    numbers[piece + FROM] = at === 0 ? range[0] : numbers[piece - stride + TO];
    numbers[piece + TO] = at === pieces.length - 1 ? range[1] : onLine(along, breaks[reversed ? own : own + 1]);
    numbers[piece + ORIGIN] = range[reversed ? 1 : 0];
    numbers[piece + WAY] = reversed ? -1 : 1;
    const polynomial = pieces[own];
    for (let power = 0; power < polynomial.length; power++)
      numbers[piece + POWERS + power] = (reversed ? backwards : 1) * polynomial[power];
  }
}

/** Those at the span's own ends lie within no stretch of it, so they are left out. */
function turnsOf(diagrams: readonly Piecewise[], members: readonly Along[], backwards: number): number[] {
  const from = members[0].range[0];
  const to = members[members.length - 1].range[1];
  const turns: number[] = [];
  for (let index = 0; index < members.length; index++)
    for (const turn of diagrams[index].turningPoints()) {
      const x = onLine(members[index], turn.x);
      if (x > from && x < to) turns.push(x, (members[index].reversed ? backwards : 1) * turn.value);
    }
  return turns;
}
