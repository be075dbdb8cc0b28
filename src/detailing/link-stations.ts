/** Where links stand along a cage: at round spacings, and clear of the bars that cross it. */
import { minus, plus, scaled } from "../analysis/axes.js";
import { roundUp, spread } from "../calc/numbers.js";
import type { LinkSet, Loop } from "./cage.js";
import { distanceBetween, leastOf, loopRods, mostOf, nearAlong, reachOf, type Rod } from "./rods.js";

export type Zone = Omit<LinkSet, "stations">;

/** No further apart than the spacing, with one at each end. */
export const stationsOf = (from: number, to: number, spacing: number): number[] =>
  to - from < 1 ? [from] : spread(from, to, Math.ceil((to - from) / spacing - 1e-6) + 1);

const adjoin = (a: Zone | undefined, b: Zone | undefined): boolean => !!a && !!b && b.from - a.to < 1;

/** Whether one zone's links may stand in for another's. */
const serves = (own: Zone, other: Zone): boolean =>
  own.spacing < other.spacing &&
  own.loops.length >= other.loops.length &&
  own.loops[0].piece.size.diameter >= other.loops[0].piece.size.diameter;

/** Closer links run on into wider ones until they fill a whole number of spacings, and meet them at a round figure. */
export function inWholeSpacings(zones: readonly Zone[], step: number): Zone[] {
  const all = zones.toSorted((a, b) => a.from - b.from).map((zone) => ({ ...zone }));
  for (const zone of all.toSorted((a, b) => a.spacing - b.spacing)) {
    const at = all.indexOf(zone);
    const [before, after] = [all[at - 1], all[at + 1]];
    const room = (other: Zone, adjoins: boolean): number =>
      adjoins && serves(zone, other) ? other.to - other.from - zone.spacing : 0;
    const back = roundUp(-zone.from, step) + zone.from;
    if (back > 0 && room(before, adjoin(before, zone)) >= back && room(after, adjoin(zone, after)) > 0)
      before.to = zone.from -= back;
    const lacking = roundUp(zone.to - zone.from, zone.spacing) - (zone.to - zone.from);
    if (lacking < 1e-6) continue;
    if (room(after, adjoin(zone, after)) >= lacking) after.from = zone.to += lacking;
    else if (room(before, adjoin(before, zone)) >= lacking) before.to = zone.from -= lacking;
  }
  return all;
}

/** The link where two zones meet belongs to the closer. */
export function withStations(zones: readonly Zone[]): LinkSet[] {
  const sets = zones.map((zone, at) => {
    const [before, after] = [zones[at - 1], zones[at + 1]];
    const stations = stationsOf(zone.from, zone.to, zone.spacing);
    const first = Number(adjoin(before, zone) && before.spacing <= zone.spacing);
    const last = stations.length - Number(adjoin(zone, after) && after.spacing < zone.spacing);
    return { ...zone, stations: stations.slice(first, last) };
  });
  return sets.filter(({ stations }) => stations.length > 0);
}

/** A sloping rod is judged in lengths that rise no more than this. */
const RISE = 15;

/** The ranges of x in which these loops would meet one of the rods. */
export function blockedRanges(loops: readonly Loop[], rods: readonly Rod[]): [number, number][] {
  if (rods.length === 0) return [];
  const sides = loops.flatMap((loop) => loopRods(loop, 0));
  const meets = (side: Rod, rod: Rod): boolean =>
    nearAlong(side, rod, 1) && nearAlong(side, rod, 2) && distanceBetween(side, rod, 0, 0) < reachOf(side, rod);
  return rods.flatMap((rod) => {
    const met = sides.filter((side) => meets(side, rod));
    if (met.length === 0) return [];
    const along = minus(rod.to, rod.from);
    const count = Math.max(1, Math.ceil(Math.abs(along[0]) / RISE));
    const reach = (rod.diameter + met[0].diameter) / 2;
    return Array.from({ length: count }, (_, at) => {
      const [from, to] = [at, at + 1].map((share) => plus(rod.from, scaled(along, share / count)));
      return { from, to, diameter: rod.diameter };
    })
      .filter((part) => met.some((side) => meets(side, part)))
      .map((part): [number, number] => [leastOf(part, 0) - reach, mostOf(part, 0) + reach]);
  });
}

const GRID = 5;

/**
 * The free station nearest to each that is wanted, within `range`. One that has none within `farthest` is left out.
 * Links may lie against each other.
 */
export function freeStations(
  wanted: readonly number[],
  blocked: readonly (readonly [number, number])[],
  [least, most]: readonly [number, number],
  { diameter, farthest }: { diameter: number; farthest: number },
): number[] {
  const placed: number[] = [];
  const isFree = (x: number): boolean =>
    x >= least - 1e-6 &&
    x <= most + 1e-6 &&
    blocked.every(([from, to]) => x <= from + 1e-6 || x >= to - 1e-6) &&
    placed.every((other) => Math.abs(other - x) >= diameter - 1e-6);
  const moved = wanted.filter((x) => !(isFree(x) && placed.push(x)));
  for (const x of moved) {
    const near = Math.round(x / GRID) * GRID;
    const tried = Array.from({ length: Math.ceil(farthest / GRID) }, (_, at) => [near - at * GRID, near + at * GRID]);
    const found = tried.flat().find(isFree);
    if (found !== undefined) placed.push(found);
  }
  return placed.sort((a, b) => a - b);
}

/** As `freeStations`, with more links wherever that has left a gap above `spacing`. */
export function steppedAside(
  wanted: readonly number[],
  blocked: readonly (readonly [number, number])[],
  range: readonly [number, number],
  { diameter, spacing }: { diameter: number; spacing: number },
): number[] {
  const search = { diameter, farthest: 2 * spacing };
  let stations = freeStations(wanted, blocked, range, search);
  for (let round = 0; round < 2; round++) {
    const added = stations
      .slice(1)
      .flatMap((x, at) => (x - stations[at] > spacing + 1e-6 ? (x + stations[at]) / 2 : []));
    if (added.length > 0)
      stations = freeStations([...stations, ...added.map((x) => Math.round(x / GRID) * GRID)], blocked, range, search);
  }
  return stations;
}

/** A zone's links step aside for the bars that cross it. */
export function clearOfRods(zone: LinkSet, rods: readonly Rod[]): LinkSet {
  const { from, to, spacing, stations, loops } = zone;
  const { diameter } = loops[0].piece.size;
  const near = rods.filter(
    (rod) => mostOf(rod, 0) > from - rod.diameter - diameter && leastOf(rod, 0) < to + rod.diameter + diameter,
  );
  const blocked = blockedRanges(loops, near);
  if (!stations.some((x) => blocked.some(([start, end]) => x > start && x < end))) return zone;
  return { ...zone, stations: steppedAside(stations, blocked, [stations[0], stations.at(-1)!], { diameter, spacing }) };
}
