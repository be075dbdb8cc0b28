/** Bars as they are cut and bent. Dimensions are to the outside of the bar. */
import { roundDown, roundUp, sum } from "../calc/numbers.js";
import { INCH, type UnitSystem } from "../calc/quantities.js";
import type { BendRules } from "../rules/bends.js";
import type { BarSize } from "../section/bars.js";

/**
 * - `straight`: A. `L`: A, then B square to it. `U`: legs A and C on a base B.
 * - `link`: a closed rectangle A by B, with two hooks. `hoop`: a circle of diameter A, with two hooks.
 * - `tie`: A, with a hook at each end. `spiral`: diameter A, pitch B, height C.
 */
export type PieceShape = "straight" | "L" | "U" | "link" | "hoop" | "tie" | "spiral";

export interface Piece {
  readonly size: BarSize;
  readonly shape: PieceShape;
  readonly dimensions: readonly number[];
  /** Of a main bar: at the start and at the end of its long side. */
  readonly cranks: Cranks;
  /** The former for its square bends, where that is more than the code's least. */
  readonly mandrel: number | undefined;
  /**
   * In whole degrees, where an L or a U has a bend that is not square; negative for one that turns the other way. Its
   * dimensions then reach to where the outsides of its sides would meet.
   */
  readonly turns?: readonly number[];
}

/** The last `length` of a bar is set over by `offset`, away from its face, to lie against the bar that it laps. */
export interface Crank {
  readonly length: number;
  readonly offset: number;
}

type Cranks = readonly [Crank | undefined, Crank | undefined];
/** A crank slopes one in this many. */
export const CRANK_SLOPE = 10;
const NO_CRANKS: Cranks = [undefined, undefined];

export const DEGREE = Math.PI / 180;

/** In kilograms per cubic millimetre. */
const STEEL_DENSITY = 7850e-9;

/** The steps of a dimension, of a leg or a former, and of a cut length. */
export const cuttingSteps = (units: UnitSystem): { dimension: number; leg: number; length: number } =>
  units === "SI" ? { dimension: 5, leg: 10, length: 25 } : { dimension: INCH / 4, leg: INCH / 2, length: INCH };

export const isLink = ({ shape }: Piece): boolean => ["link", "hoop", "tie", "spiral"].includes(shape);

/** Along the bar's centre line, rounded up. */
export function cutLength(piece: Piece, bends: BendRules, units: UnitSystem): number {
  const { size, shape, dimensions, cranks, mandrel } = piece;
  const { diameter } = size;
  const inner = (mandrel ?? bends.mandrel(size, isLink(piece))) / 2;
  const [centre, outer] = [inner + diameter / 2, inner + diameter];
  // A square bend cuts its corner. A hook turns through 135° from the end of the straight, and runs on as its tail.
  const cornerOf = (turn: number): number => 2 * outer * Math.tan(turn / 2) - turn * centre;
  const corner = cornerOf(Math.PI / 2);
  const turned = piece.turns && sum(piece.turns, (turn) => cornerOf(Math.abs(turn) * DEGREE));
  const hook = 0.75 * Math.PI * centre + bends.linkTail(size) - outer;
  const total = sum(dimensions, (dimension) => dimension);
  const circle = Math.PI * (dimensions[0] - diameter);
  const lengths: Record<PieceShape, () => number> = {
    straight: () => total,
    L: () => total - (turned ?? corner),
    U: () => total - (turned ?? 2 * corner),
    link: () => 2 * total - 3 * corner + 2 * hook,
    tie: () => total + 2 * hook,
    // The hooks of a hoop overlap round a bar.
    hoop: () => circle + 2 * (hook + 2 * outer),
    // A spiral is anchored by a turn and a half at each end.
    spiral: () => (dimensions[2] / dimensions[1]) * Math.hypot(circle, dimensions[1]) + 3 * circle,
  };
  const slopes = sum(cranks, (crank) => (crank?.offset ?? 0) * (Math.hypot(CRANK_SLOPE, 1) - CRANK_SLOPE));
  // A straight bar has no bend to take up the rounding, which would come off its cover.
  if (shape === "straight" && slopes === 0) return total;
  return roundUp(lengths[shape]() + slopes, cuttingSteps(units).length);
}

export const massOf = (size: BarSize, length: number): number => size.area * length * STEEL_DENSITY;

/** Pieces with the same key share a mark. */
export const pieceKey = ({ size, shape, dimensions, cranks, mandrel, turns }: Piece): string =>
  JSON.stringify([size.name, shape, dimensions, cranks, mandrel, turns]);

/** The piece with these bends, in radians and in order along it. */
export function withTurns(piece: Piece, radians: readonly number[]): Piece {
  const turns = radians.map((turn) => Math.round((turn * Math.sign(radians[0])) / DEGREE));
  return turns.every((turn) => turn === 90) ? piece : { ...piece, turns };
}

/** A main bar's dimensions round up, so that no anchorage is lost; a link's round down, so that no cover is. */
export function pieceOf(
  size: BarSize,
  shape: PieceShape,
  dimensions: readonly number[],
  units: UnitSystem,
  cranks = NO_CRANKS,
  mandrel?: number,
): Piece {
  const step = cuttingSteps(units).dimension;
  const rounded = (length: number): number =>
    ["straight", "L", "U"].includes(shape) ? roundUp(length - 0.01, step) : roundDown(length + 0.5, step);
  const [start, end] = cranks.map(
    (crank) => crank && { length: rounded(crank.length), offset: Number(crank.offset.toFixed(1)) },
  );
  // A straight bar is the same bar end for end.
  const turned = shape === "straight" && (start?.length ?? 0) > (end?.length ?? 0);
  return {
    size,
    shape,
    dimensions: dimensions.map(rounded),
    cranks: turned ? [end, start] : [start, end],
    mandrel: mandrel && roundUp(mandrel, step),
  };
}
