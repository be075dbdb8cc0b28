/** Chooses the bars of each span and each support of a line. Those over a support serve both its sides. */
import { greatest, roundUp } from "../../../calc/numbers.js";
import { passes, Sheet } from "../../../calc/sheet.js";
import { tipOf } from "../../../rules/span.js";
import { FACES, otherFace, type BeamLoad, type Face } from "../../../model/beam.js";
import { NO_BARS, type Bars, type BarSize, type Links } from "../../../section/bars.js";
import { faceCover, type BeamSection } from "../../../section/beam-section.js";
import { arrangements, ROOM_TO_PASS } from "../section/arrangements.js";
import { coversFor, type SectionInput } from "../section/input.js";
import { chooseBars } from "../section/choose.js";
import { barSizes } from "../../../design/links.js";
import { ENDS, type End } from "../../../design/topology.js";
import { isHeld, opposite } from "../lines/beam-line.js";
import type { Place } from "../demands/bending.js";
import { anchorsAt } from "./endings.js";
import { PartCage, type Loaded, type Rebars } from "./part-cage.js";
import { areaOf, compareRebars, edgeOf, fitsIn, rebarsFor, type CoverAndLinks } from "./rebars.js";
import { checkStrength, hasItsSteel, holdsAt } from "./trials.js";
import { capsOf } from "../section/preferences.js";
import { groupBy } from "../../../calc/lists.js";
import { crackedInShear, keepsDuctile } from "../ductile/hinges.js";

/** Where one choice of bars goes: a face of a span, or the top at one end of it. */
export interface BarLocation {
  readonly loaded: Loaded;
  readonly cage: PartCage;
  readonly face: Face;
  readonly end?: End;
}

/** Room between the bars, or one size fewer, is worth this factor on the steel. */
const MOST_FOR_ROOM = 1.2;

const rebarsIn = ({ cage, face, end }: BarLocation): Rebars =>
  end === undefined ? cage[face] : (cage.supports[end] ?? cage.top);

function put({ cage, face, end }: BarLocation, rebars: Rebars): void {
  if (end === undefined) cage[face] = rebars;
  else cage.supports[end] = rebars;
}

export const givenFor = ({ loaded: { part }, face, end }: BarLocation): Bars | undefined =>
  (end === undefined ? undefined : part.given.tops[end]) ?? part.given[face];

const widthInside = ({ loaded, cage }: BarLocation): number => loaded.part.shape.b - 2 * edgeOf(cage.coverAndLinks);

/** Bars are laid out for the narrowest of the locations that share them. */
function laid(locations: readonly BarLocation[], bars: Bars): Rebars {
  const { loaded, cage, face } = greatest(
    locations,
    (location) => 1e-3 * edgeOf(location.cage.coverAndLinks) - widthInside(location),
  );
  return rebarsFor(loaded.part, cage.coverAndLinks, face, bars);
}

/** Puts the cheapest bars that pass the test in the locations, if any do; else leaves them as they were. */
export function improve(
  locations: readonly BarLocation[],
  test: () => boolean,
  least = 0.85,
  most = Infinity,
  spare: readonly BarSize[] = [],
): boolean {
  if (test()) return true;
  if (locations.some(givenFor)) return false;
  const before = locations.map(rebarsIn);
  const { context, part } = locations[0].loaded;
  const area = areaOf(before[0]);
  const depth = Math.min(
    ...locations.map(({ loaded, cage, face }) => loaded.part.shape.h / 2 - edgeOf(cage.coverAndLinks, face)),
  );
  const room = { width: Math.min(...locations.map(widthInside)), depth, spacing: capsOf(context, part.settings).bars };
  const legs = Math.max(...locations.map(({ cage }) => cage.coverAndLinks.links?.legs ?? 2));
  for (const bars of arrangements(
    [...spare, ...barSizes(context, part.settings)],
    room,
    part.rules.clearSpacing,
    legs,
  )) {
    if (bars.area < least * area || bars.area > most * area) continue;
    const rebars = laid(locations, bars);
    for (const location of locations) put(location, rebars);
    if (test()) return true;
  }
  locations.forEach((location, index) => put(location, before[index]));
  return false;
}

const placesAt = ({ loaded, face, end }: BarLocation): Place[] =>
  loaded.places.filter((place) => place.face === face && place.end === end);

function utilisationOf(check: (sheet: Sheet) => void): number {
  const sheet = new Sheet("verdict");
  check(sheet);
  return sheet.found.utilisation;
}

const isStrong = (location: BarLocation): boolean =>
  placesAt(location).every(
    (place) =>
      utilisationOf((sheet) =>
        checkStrength(sheet, location.loaded, { ...place, section: location.cage.sectionFor(place) }),
      ) <= 1,
  );

/** Heavy tension bars push the neutral axis down, so the face that they compress may need more than its own loads do. */
function balanceFaces(loaded: Loaded, cage: PartCage): void {
  for (const place of loaded.places) {
    const location: BarLocation = { loaded, cage, face: otherFace(place.face) };
    const held = (): boolean => holdsAt(loaded, cage, place);
    if (held()) continue;
    const anchored = isAnchored(location);
    if (!improve([location], () => held() && serves(location) && (!anchored || isAnchored(location)), 1))
      improve([location], () => held() && serves(location), 1);
  }
}

/** Whether the sections that these bars are in tension in meet every check. */
export function serves(location: BarLocation): boolean {
  const { loaded, cage } = location;
  const { rules } = loaded.part;
  if (!keepsDuctile(loaded, cage, location.face, location.end)) return false;
  return placesAt(location).every((place) => {
    const section = cage.sectionFor(place);
    return (
      hasItsSteel(loaded, { loads: place.loads, section }) &&
      passes((sheet) => rules.checkDetailing(sheet, section)) &&
      passes((sheet) => {
        const link = cage.coverAndLinks.links?.size.diameter ?? 0;
        for (const face of section.covers ? [location.face, "sides" as const] : [undefined])
          rules.cover(sheet, section[location.face].diameter, link, face);
      }) &&
      holdsAt(loaded, cage, place)
    );
  });
}

export const isAnchored = (location: BarLocation): boolean =>
  (location.end === undefined
    ? ENDS.filter((end) => location.face === "bottom" || !location.cage.supports[end])
    : [location.end]
  ).every((end) => anchorsAt(location.loaded, location.cage, end, location.face, rebarsIn(location)));

export function coverAndLinksFor(
  { part }: Loaded,
  size: BarSize | undefined,
  legs: number,
  largest: number,
): CoverAndLinks {
  const { given, shape } = part;
  const named = [given.links, ...given.endLinks].filter((links): links is Links => typeof links === "object");
  const sizes = [...named.map((links) => links.size), ...(size && !given.links ? [size] : [])];
  const thickest = sizes.length > 0 ? greatest(sizes, ({ diameter }) => diameter) : undefined;
  const covered = coversFor(part, largest, thickest?.diameter ?? 0);
  const passing = (face: Face): number =>
    Math.max(faceCover(covered, face), roundUp(part.within![face] - (thickest?.diameter ?? 0), 5));
  return {
    ...covered,
    ...(part.within && { covers: { top: passing("top"), bottom: passing("bottom") } }),
    links: thickest && { size: thickest, legs: Math.max(legs, ...named.map((links) => links.legs)), spacing: shape.h },
  };
}

const heaviest = (all: readonly Bars[]): Bars => greatest(all, ({ area }) => area);

/** What each place would have on its own. */
function firstChoices(loaded: Loaded, coverAndLinks: CoverAndLinks): { cage: PartCage; atEnds: (Bars | undefined)[] } {
  const { context, part, places, loading } = loaded;
  const { given, rules, clear } = part;
  const settings = { ...part.settings, links: coverAndLinks.links ?? ("none" as const) };
  const inputFor = (shape: Place["shape"], bending: readonly BeamLoad[], top = given.top): SectionInput => {
    const bars = { ...(top && { top }), ...(given.bottom && { bottom: given.bottom }) };
    return { context, rules, settings, shape, covered: coverAndLinks, given: bars, bending, shear: [], service: [] };
  };
  const choose = ({ shape, loads, service, end }: Place): BeamSection => {
    const input = inputFor(shape, loads, end === undefined ? undefined : given.tops[end]);
    return chooseBars({ ...input, service: service ? [service] : [] }, coverAndLinks.links?.size);
  };
  const sections = places.map(choose);
  // Where the moment dies away, nothing relieves the pull of torsion and of weak-axis bending.
  const twists = loading.uls.flatMap((set) =>
    set.spatial ? { ...set.within(clear, set.extreme("T", clear).x), My: 0, Mz: 0 } : [],
  );
  const twisted = inputFor(part.spanShape, twists.length > 0 ? [greatest(twists, ({ T }) => Math.abs(T))] : []);
  const sheared = twisted.bending.flatMap((load) => crackedInShear(loaded, load));
  const within = [
    chooseBars({ ...twisted, shear: sheared }, coverAndLinks.links?.size),
    ...sections.filter((_, index) => places[index].end === undefined),
  ];

  const all = [...within, ...sections];
  const side = heaviest(all.map((section) => section.side?.bars ?? NO_BARS));
  const cage = new PartCage(part, coverAndLinks, side.area > 0 ? side : undefined);
  for (const face of FACES) {
    const bars = given[face] ?? heaviest((face === "top" ? within : all).map((section) => section[face].bars));
    cage[face] = rebarsFor(part, coverAndLinks, face, bars);
  }
  return { cage, atEnds: ENDS.map((end) => sections[places.findIndex((place) => place.end === end)]?.top.bars) };
}

/** For each support, the ends of the parts that meet over it. */
export function supportLocations(parts: readonly Loaded[], cages: readonly PartCage[]): BarLocation[][] {
  const { joints } = parts[0].beamLine;
  const locations = joints.map((): BarLocation[] => []);
  parts.forEach((loaded, index) => {
    for (const end of ENDS) {
      const joint = loaded.part.joints[end];
      if (joint !== undefined && isHeld(joints[joint]))
        locations[joint].push({ loaded, cage: cages[index], face: "top", end });
    }
  });
  return locations;
}

/** Whether the bars over a column can be set aside far enough to pass between its own. */
function isRoomy(location: BarLocation): boolean {
  const {
    loaded: { beamLine, part },
    cage,
    end,
  } = location;
  if (end === undefined || beamLine.joints[part.span + end].kind !== "column") return true;
  const { layers, diameter } = cage.section(part.spanShape, rebarsIn(location), cage.bottom).top;
  return layers.every(({ clear }) => clear >= part.rules.clearSpacing(diameter) + ROOM_TO_PASS);
}

/** Smaller bars than the usual, for an end where none of those can be anchored. */
export const spareSizes = ({ context, part }: Loaded): readonly BarSize[] =>
  part.settings.bar_diameters ? [] : (context.code.spareBarSizes ?? []);

function settle(locations: readonly BarLocation[]): void {
  const served = (): boolean => locations.every(serves);
  const ideal = (): boolean => locations.every(isRoomy) && served() && locations.every(isAnchored);
  if (improve(locations, ideal, 0.85, MOST_FOR_ROOM)) return;
  const anchored = (): boolean => locations.every(isAnchored) && served();
  if (improve(locations, anchored)) return;
  const spare = spareSizes(locations[0].loaded);
  if ((spare.length > 0 && improve(locations, anchored, 0.85, Infinity, spare)) || improve(locations, served)) return;
  improve(locations, () => locations.every(isStrong));
}

/** A project that has this many sizes of main bars takes another only where that saves much. */
const MOST_SIZES = 4;

/**
 * Beside its smallest size, which hangs the links, a line keeps to its two most used sizes, or to those that the
 * project has already, where that costs little.
 */
function unifySizes(parts: readonly Loaded[], cages: readonly PartCage[]): void {
  const inSpans = parts.flatMap((loaded, index) =>
    FACES.map((face): BarLocation[] => [{ loaded, cage: cages[index], face }]),
  );
  const all = [...inSpans, ...supportLocations(parts, cages)].filter((locations) => locations.length > 0);
  const bySize = groupBy(
    all.flatMap(([first]) => rebarsIn(first)),
    ({ size }) => size.diameter,
  ).sort((a, b) => areaOf(b) - areaOf(a));
  const diameters = bySize.map(([{ size }]) => size.diameter);
  const own = [...diameters.slice(0, 2), Math.min(...diameters)];
  const inUse = parts[0].context.sizesInUse ?? new Set<number>();
  const novel = [...new Set(own)].filter((diameter) => !inUse.has(diameter));
  const turnedDown = novel.slice(Math.max(0, MOST_SIZES - inUse.size));
  const kept = new Set(turnedDown.length > 0 ? [...inUse, ...own.filter((size) => !turnedDown.includes(size))] : own);
  const sound = (location: BarLocation): boolean => {
    const { loaded, cage } = location;
    return serves(location) && loaded.places.every((place) => holdsAt(loaded, cage, place));
  };
  for (const locations of diameters.every((diameter) => kept.has(diameter)) ? [] : all) {
    const usual = (): boolean => rebarsIn(locations[0]).every(({ size }) => kept.has(size.diameter));
    if (usual()) continue;
    const [roomy, anchored] = [locations.every(isRoomy), locations.every(isAnchored)];
    const asGood = (location: BarLocation): boolean =>
      (!roomy || isRoomy(location)) && sound(location) && (!anchored || isAnchored(location));
    improve(locations, () => usual() && locations.every(asGood), 0.85, MOST_FOR_ROOM);
  }
}

export function chooseCages(parts: readonly Loaded[], coversAndLinks: readonly CoverAndLinks[]): PartCage[] {
  const first = parts.map((loaded, index) => firstChoices(loaded, coversAndLinks[index]));
  const cages = first.map(({ cage }) => cage);
  for (const cage of cages) cage.line = cages;
  for (const locations of supportLocations(parts, cages)) {
    const wanted = locations.flatMap(
      (location) => givenFor(location) ?? first[location.loaded.part.index].atEnds[location.end!] ?? [],
    );
    if (wanted.length === 0) continue;
    const open = locations.filter((location) => !givenFor(location));
    const fitting = open
      .map(({ cage }) => cage.top)
      .filter((rebars) => locations.every(({ loaded, cage }) => fitsIn(rebars, loaded.part, cage.coverAndLinks)));
    // Bars that are given on one side stand for the other too, unless they are not enough there.
    const [named] = locations.flatMap((location) => givenFor(location) ?? []) as (Bars | undefined)[];
    const shared = [laid(locations, named ?? heaviest(wanted)), ...(named ? [] : fitting)].reduce((a, b) =>
      compareRebars(b, a) > 0 ? b : a,
    );
    for (const location of locations) put(location, givenFor(location) ? laid(locations, givenFor(location)!) : shared);
    if (open.length > 0) settle(open);
  }
  parts.forEach((loaded, index) => {
    for (const face of ["top", "bottom"] as const) settle([{ loaded, cage: cages[index], face }]);
    balanceFaces(loaded, cages[index]);
  });
  unifySizes(parts, cages);
  return cages;
}

/** The locations whose bars hold a span's deflection back: the bottom, or the top at the root of a cantilever. */
export function stiffeningLocations(loaded: Loaded, cage: PartCage, supports: readonly BarLocation[][]): BarLocation[] {
  const { beamLine, part } = loaded;
  const tip = tipOf(beamLine.spans[part.span]);
  if (tip === undefined) return [{ loaded, cage, face: "bottom" }];
  const root = part.joints[opposite(tip)];
  return root === undefined ? [{ loaded, cage, face: "top" }] : supports[root];
}
