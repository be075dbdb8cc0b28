/** Sets a beam's bars aside, within their layers, so that they pass the bars that are already in place. */
import { greatest, sum } from "../../../calc/numbers.js";
import type { UnitSystem } from "../../../calc/quantities.js";
import { distanceBetween, leastOf, mostOf, nearAlong, reachOf, rodsOfBar, type Rod } from "../../../detailing/rods.js";
import type { BendRules } from "../../../rules/bends.js";
import { barSet } from "./bar-set.js";
import type { LineBars, LineReinforcement } from "./line-reinforcement.js";

/** In the line's axes. */
export interface Obstacles {
  readonly bars: readonly Rod[];
  /** A column's links, at any level: they can step round a level bar, but not round a leg. */
  readonly links: readonly Rod[];
}

export interface Spacing {
  readonly bends: BendRules;
  readonly units: UnitSystem;
  clearSpacing(diameter: number): number;
}

/** One bar of the line. */
interface Rebar {
  readonly cut: LineBars;
  readonly y: number;
  /** Where it is clear of every obstacle, the least move first. */
  places: number[];
  readonly neighbours: { readonly other: Rebar; readonly least: number; readonly most: number }[];
}

/** In millimetres, the least first. */
const MOVES = [0, ...Array.from({ length: 35 }, (_, index) => [2 * index + 2, -2 * index - 2]).flat()];
/** Bars that lap stay within this clear distance, and within four diameters, so that their lap need be no longer. */
const LAP_GAP = 50;
/** How many places the search may try for each bar. */
const PATIENCE = 60;

const overlap = (a: LineBars, b: LineBars): boolean => a.from < b.to && b.from < a.to;

/** Each pair of rods that come within reach, seen along y. */
function pairsOf(own: readonly Rod[], others: readonly Rod[]): (readonly [Rod, Rod])[] {
  const pairs: [Rod, Rod][] = [];
  for (const rod of own)
    for (const other of others)
      if (
        nearAlong(rod, other, 0) &&
        nearAlong(rod, other, 2) &&
        distanceBetween(rod, other, 0, 1) < reachOf(rod, other)
      )
        pairs.push([rod, other]);
  return pairs;
}

/** Whether the first rod of any pair, moved across by `y`, runs into the second; seen along the axis `flat`, or −1 for none. */
function anyMeet(pairs: readonly (readonly [Rod, Rod])[], y: number, flat: number): boolean {
  for (let at = 0; at < pairs.length; at++) {
    const rod = pairs[at][0];
    const other = pairs[at][1];
    const reach = reachOf(rod, other);
    const apart = Math.max(leastOf(other, 1) - y - mostOf(rod, 1), leastOf(rod, 1) + y - mostOf(other, 1));
    if (apart <= reach && distanceBetween(rod, other, y, flat) < reach) return true;
  }
  return false;
}

/** How far cutting may move a bar's end from that of its lap. */
const ROUNDING = 30;

/**
 * A lap is as long as the gap between its bars asked for when they were designed (EN 1992-1-1, 8.7.2(3)), so each of
 * the lighter bars keeps its partner within that gap, or within one that adds nothing.
 */
function holdLaps({ laps }: LineReinforcement, rebars: readonly Rebar[]): void {
  const reachBetween = (a: Rebar, b: Rebar): number => reachOfCuts(a.cut, b.cut);
  const gapBetween = (a: Rebar, b: Rebar): number => Math.hypot(a.y - b.y, a.cut.z - b.cut.z) - reachBetween(a, b);
  const areaOf = (own: readonly Rebar[]): number => sum(own, ({ cut }) => cut.size.area);
  for (const { face, range } of laps) {
    const along = rebars.filter(
      ({ cut }) => cut.face === face && cut.from < range[0] + ROUNDING && cut.to > range[1] - ROUNDING,
    );
    const starting = along.filter(({ cut }) => cut.from > range[0] - ROUNDING);
    const stopping = along.filter(({ cut }) => cut.to < range[1] + ROUNDING);
    const lighter = areaOf(starting) < areaOf(stopping) ? starting : stopping;
    const others = along.filter((rebar) => !lighter.includes(rebar));
    if (others.length === 0) continue;
    const pairs = lighter.map((rebar) => [rebar, greatest(others, (other) => -gapBetween(rebar, other))] as const);
    const widest = Math.max(...pairs.map(([rebar, other]) => gapBetween(rebar, other)));
    for (const [rebar, other] of pairs) {
      const gap = Math.max(widest, Math.min(LAP_GAP, 4 * rebar.cut.size.diameter));
      const most = Math.sqrt((gap + reachBetween(rebar, other)) ** 2 - (rebar.cut.z - other.cut.z) ** 2) + 1e-6;
      rebar.neighbours.push({ other, least: 0, most });
      other.neighbours.push({ other: rebar, least: 0, most });
    }
  }
}

/** Bars of one cut, with the rods that any one of them makes at y = 0. */
interface Row {
  readonly cut: LineBars;
  readonly profile: readonly Rod[];
  readonly rebars: readonly Rebar[];
}

const reachOfCuts = (a: LineBars, b: LineBars): number => (a.size.diameter + b.size.diameter) / 2;
const inOneLayer = (a: LineBars, b: LineBars): boolean => Math.abs(a.z - b.z) < reachOfCuts(a, b) - 1e-6;

/** Tells each bar of a row how near and how far those of another may be. */
function keepApart({ cut, profile, rebars }: Row, next: Row, clearSpacing: Spacing["clearSpacing"]): void {
  const [reach, inLayer] = [reachOfCuts(cut, next.cut), inOneLayer(cut, next.cut)];
  const diameters = [cut.size.diameter, next.cut.size.diameter];
  const apart = reach + clearSpacing(Math.max(...diameters));
  const lapped = reach / 2 + Math.min(LAP_GAP, 4 * Math.min(...diameters));
  const gaps = pairsOf(profile, next.profile).map(([a, b]) => distanceBetween(a, b, 0, 1));
  const passing = gaps.length > 0 ? Math.sqrt(reach ** 2 - Math.min(...gaps) ** 2) : 0;
  for (const rebar of rebars)
    for (const other of next.rebars) {
      // Bars of one layer that lie closer than their diameter are lapped, one cranked over the other.
      const gap = Math.abs(other.y - rebar.y);
      const least = inLayer && gap >= reach && gaps.length > 0 ? Math.min(apart, gap) : passing;
      const most = inLayer && gap < reach ? lapped : Infinity;
      if (other !== rebar && (least > 0 || most < Infinity))
        rebar.neighbours.push({ other, least: least - 1e-6, most });
    }
}

/** How far out a cut's bars may go: to the corner of their layer. */
function edgeOf(cut: LineBars, beside: readonly Row[]): number {
  const corners = beside.flatMap(({ cut: next }) =>
    inOneLayer(cut, next) ? next.y.map((y) => Math.abs(y) + reachOfCuts(cut, next) - cut.size.diameter - 1e-6) : [],
  );
  return Math.max(...cut.y.map(Math.abs), ...corners);
}

function findPlaces({ profile, rebars }: Row, obstacles: Obstacles, edge: number, lean: number): void {
  const met = pairsOf(profile, obstacles.bars);
  const legs = profile.filter(({ from, to }) => Math.abs(from[0] - to[0]) < 1e-6 + lean * Math.abs(from[2] - to[2]));
  const beside = legs.flatMap((leg) =>
    obstacles.links.filter((link) => nearAlong(leg, link, 0)).map((link) => [leg, link] as const),
  );
  for (const rebar of rebars)
    for (const move of MOVES) {
      const y = rebar.y + move * (rebar.y < 0 ? -1 : 1);
      if (Math.abs(y) <= edge + 1e-6 && !anyMeet(met, y, -1) && !anyMeet(beside, y, 2)) rebar.places.push(y);
    }
}

function rebarsOf(
  line: LineReinforcement,
  obstacles: Obstacles,
  { bends, units, clearSpacing }: Spacing,
): (readonly Rebar[])[] {
  const rows = line.bars.map((cut): Row => {
    const { piece, paths } = barSet({ ...cut, y: [0] }, units);
    const rebars = cut.y.map((y): Rebar => ({ cut, y, places: [], neighbours: [] }));
    return { cut, profile: rodsOfBar(piece, paths[0], bends), rebars };
  });
  for (const row of rows) {
    const beside = rows.filter(({ cut }) => overlap(row.cut, cut));
    for (const next of beside) keepApart(row, next, clearSpacing);
    findPlaces(row, obstacles, edgeOf(row.cut, beside), line.skews ? 1 : 0);
  }
  const byCut = rows.map(({ rebars }) => rebars);
  holdLaps(line, byCut.flat());
  return byCut;
}

/** Drops each place that would leave a neighbour none. False if a bar is left with none itself. */
function narrow(changed: Rebar[]): boolean {
  for (const rebar of changed) {
    const [low, high] = [Math.min(...rebar.places), Math.max(...rebar.places)];
    for (const { other, least, most } of rebar.neighbours) {
      const kept = other.places.filter(
        (y) => (y - low >= least || high - y >= least) && y >= low - most && y <= high + most,
      );
      if (kept.length === 0) return false;
      if (kept.length < other.places.length) changed.push(Object.assign(other, { places: kept }));
    }
  }
  return true;
}

/** Leaves each bar one place: the most hemmed in first, and going back where that leads nowhere. */
function settle(rebars: readonly Rebar[], tries: { left: number }): boolean {
  const open = rebars.filter(({ places }) => places.length > 1);
  if (open.length === 0) return true;
  const rebar = open.reduce((most, own) => (own.places.length < most.places.length ? own : most));
  const before = rebars.map(({ places }) => places);
  return rebar.places.some((y) => {
    if (tries.left-- <= 0) return false;
    rebar.places = [y];
    if (narrow([rebar]) && settle(rebars, tries)) return true;
    rebars.forEach((each, at) => (each.places = before[at]));
    return false;
  });
}

/** The bars that hem each other in, however indirectly. */
function bundlesOf(rebars: readonly Rebar[]): Rebar[][] {
  const seen = new Set<Rebar>();
  return rebars.flatMap((first) => {
    if (seen.has(first)) return [];
    const bundle = new Set([first]);
    for (const rebar of bundle) for (const { other } of rebar.neighbours) bundle.add(other);
    for (const rebar of bundle) seen.add(rebar);
    return [[...bundle]];
  });
}

/**
 * Only the place across the beam changes; no bar moves outwards past its layer's corner, and none comes closer to a
 * neighbour than the code allows. `stuck` are the bars for which there is no way, which stay where they were.
 */
export function setAside(
  line: LineReinforcement,
  obstacles: Obstacles,
  spacing: Spacing,
): { line: LineReinforcement; stuck: LineBars[] } {
  const byCut = rebarsOf(line, obstacles, spacing);
  const stuck = bundlesOf(byCut.flat()).flatMap((bundle) => {
    const hindered = bundle.filter(({ y, places }) => places[0] !== y);
    const open = bundle.every(({ places }) => places.length > 0) && narrow([...bundle]);
    if (open && settle(bundle, { left: PATIENCE * bundle.length })) return [];
    for (const rebar of bundle) rebar.places = [rebar.y];
    return (hindered.length > 0 ? hindered : bundle).map(({ cut }) => cut);
  });
  const bars = line.bars.map((cut, index) => ({ ...cut, y: byCut[index].map(({ places }) => places[0]) }));
  return { line: { ...line, bars }, stuck: [...new Set(stuck)] };
}
