/** A section of a footing, and the forces on it from what projects beyond. */
import { rectangle } from "../../../analysis/plan/polygon.js";
import type { BothWays } from "../../../model/footing.js";
import { valueAt } from "../ground/pressure.js";
import type { Way } from "../pad.js";
import { netOn, pointOf, type Loading } from "./loading.js";

export interface Cut {
  /** Of the bars that cross it. */
  readonly way: Way;
  readonly load: string;
  readonly where: string;
  /** The width that carries it. */
  readonly b: number;
  /** Positive with the bottom in tension. */
  readonly M: number;
  /** A magnitude. */
  readonly V: number;
  /** Where the net pressure on a projection is linear: its length, and the mean pressures at the cut and at the edge. */
  readonly linear?: { readonly a: number; readonly q_cut: number; readonly q_edge: number } | undefined;
  readonly projection?: {
    readonly side: number;
    readonly a: number;
    readonly support: number;
    forceWithin(x: number): number;
  };
}

/** In millimetres: a wall's projection is taken so much at a time, or twice the depth. */
export const BAND = 1000;

/** What lies between a section `at` some place and an edge. */
export function beyond(
  loading: Loading,
  way: Way,
  at: number,
  edge: number,
  band: BothWays<number>,
  side = Math.sign(edge - at),
): Omit<Cut, "where"> & { force: number } {
  const { force, moment } = netOn(loading, way, [at, edge], band);
  const b = band[1] - band[0];
  const bears = rectangle(pointOf(way, at, band[0]), pointOf(way, edge, band[1])).every(
    (corner) => valueAt(loading.pressure.plane, corner) >= 0,
  );
  const mean = (along: number): number =>
    loading.pressure.at(pointOf(way, along, (band[0] + band[1]) / 2)) - loading.weight;
  const linear = bears ? { a: Math.abs(edge - at), q_cut: mean(at), q_edge: mean(edge) } : undefined;
  return { way, load: loading.name, b, M: side * (moment[way] - force * at), V: Math.abs(force), force, linear };
}

export interface Cantilever extends Pick<Cut, "way" | "where"> {
  readonly face: number;
  readonly edge: number;
  readonly band: BothWays<number>;
  /** The width, along it, of what it projects from. */
  readonly support: number;
}

/** The cut `offset` out from its face, unless that lies past its edge. */
export function cantileverOf(
  loading: Loading,
  { way, face, edge, band, support, where }: Cantilever,
  offset: number,
): Cut[] {
  const [a, side] = [Math.abs(edge - face), Math.sign(edge - face)];
  if (a - offset < 1) return [];
  const forceWithin = (x: number): number => netOn(loading, way, [edge - side * x, edge], band).force;
  return [
    { where, projection: { side, a, support, forceWithin }, ...beyond(loading, way, face + side * offset, edge, band) },
  ];
}
