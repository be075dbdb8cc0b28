/** Designs a line of beams: its bars, where they stop, and its links. */
import { passes } from "../../../calc/sheet.js";
import { verifyInflection } from "../verify/inflection.js";
import { distinct } from "../../../calc/lists.js";
import { greatest } from "../../../calc/numbers.js";
import { FACES } from "../../../model/beam.js";
import type { BarSize } from "../../../section/bars.js";
import { ASSUMED_DIAMETER } from "../../../section/beam-section.js";
import { linkSizes } from "../../../design/links.js";
import { ENDS, type End } from "../../../design/topology.js";
import { endsLine, lengthOf, opposite } from "../lines/beam-line.js";
import {
  coverAndLinksFor,
  chooseCages,
  givenFor,
  improve,
  isAnchored,
  serves,
  spareSizes,
  stiffeningLocations,
  supportLocations,
  type BarLocation,
} from "./choose-bars.js";
import { curtail } from "./curtail.js";
import { verifyDeflection } from "../verify/deflection.js";
import { zoneLinks } from "../links/link-zones.js";
import type { Loaded, PartCage, Rebars } from "./part-cage.js";
import { areaOf, compareRebars, diameterOf, edgeOf, fitsIn, sameRebars, type CoverAndLinks } from "./rebars.js";
import { holds, holdsAt, trialOf } from "./trials.js";
import { withFlangeBars } from "./flange.js";
import { keepsWithin } from "../section/preferences.js";
import { targetOf } from "../../../model/settings.js";
import { ductileSpan, keepsDuctile } from "../ductile/hinges.js";

/** Bars are not raised by more than this factor to stiffen a span. */
const MOST_FOR_STIFFNESS = 3;

const largestIn = ({ top, bottom, supports }: PartCage): number =>
  Math.max(...[top, bottom, ...supports].map((rebars) => diameterOf(rebars ?? [])));

/** The cover may depend on the largest bar, which is known only once the bars are chosen. */
function coveredCages(parts: readonly Loaded[], size: BarSize | undefined, legs: number): PartCage[] {
  const sizeFor = ({ context, part }: Loaded): BarSize | undefined => {
    const allowed = linkSizes(context, part.settings);
    return allowed.find((own) => (own?.diameter ?? 0) >= (size?.diameter ?? 0)) ?? allowed.at(-1);
  };
  const named = parts.flatMap(({ part: { given } }) =>
    [given.top, given.bottom, ...given.tops].flatMap((bars) => bars?.groups ?? []),
  );
  const start = Math.max(ASSUMED_DIAMETER, ...named.map((group) => group.size.diameter));
  let coversAndLinks = parts.map((loaded) => coverAndLinksFor(loaded, sizeFor(loaded), legs, start));
  for (;;) {
    const cages = chooseCages(parts, coversAndLinks);
    const largest = Math.max(...cages.map(largestIn));
    const needed = parts.map((loaded) => coverAndLinksFor(loaded, sizeFor(loaded), legs, largest));
    const enough = (own: CoverAndLinks, index: number): boolean =>
      [undefined, ...FACES].every((face) => edgeOf(own, face) <= edgeOf(coversAndLinks[index], face));
    if (needed.every(enough)) return cages;
    coversAndLinks = needed;
  }
}

/** The flattest struts, which go with the least shear, shift the moments furthest. */
function shiftOf({ part, places }: Loaded, cage: PartCage): number {
  const shifts = places.flatMap((place) => {
    const sections = distinct([cage.sectionFor(place), cage.section(place.shape, cage.top, cage.bottom)]);
    const loads = place.loads.flatMap((load) => [load, { ...load, Vz: 0, Vy: 0, T: 0 }]);
    return sections.flatMap((section) => loads.map((load) => part.spanRules.shift(section, load)));
  });
  return Math.max(...shifts);
}

const zonesHold = ({ loaded, cage, face }: BarLocation): boolean =>
  cage.zones[face].every((zone) => holds(loaded, trialOf(loaded, cage, face, zone)));

/** The span's top bars, if they are heavier than those at this end, and their lap has no room or comes too late. */
function overrunning(location: BarLocation): Rebars | undefined {
  const { loaded, cage, end } = location;
  if (end === undefined || cage.zones.top.length < 2) return undefined;
  const [own, next] = end === 0 ? cage.zones.top : cage.zones.top.toReversed();
  if (compareRebars(next.rebars, own.rebars) <= 0) return undefined;
  const lap = cage.lapWith("top", next.rebars, own.rebars);
  const fits =
    lengthOf(own.range) >= lap + edgeOf(cage.coverAndLinks) && holds(loaded, trialOf(loaded, cage, "top", own));
  return fits ? undefined : next.rebars;
}

/** Those bars then go on to the end of the line instead. */
function takeOverLap(location: BarLocation): boolean {
  const rebars = givenFor(location) ? undefined : overrunning(location);
  if (rebars) location.cage.supports[location.end!] = rebars;
  return rebars !== undefined;
}

/** The bar locations of a part whose bars stop at an end of the line. */
function endLocations(own: Pick<BarLocation, "loaded" | "cage">, supports: readonly BarLocation[][]): BarLocation[] {
  const { beamLine, part } = own.loaded;
  const ends = ENDS.filter((end) => endsLine(beamLine, part, end));
  const tops = ends.map((end): BarLocation =>
    own.cage.supports[end] ? supports.at(-end)![0] : { ...own, face: "top" },
  );
  return ends.length > 0 ? [...tops, { ...own, face: "bottom" }] : [];
}

/** Where a lap of the bottom bars would run off a tip, those of the span behind go on to it instead. */
function runOnToTip(parts: readonly Loaded[], cages: readonly PartCage[], end: End): boolean {
  const [cage, behind] = end === 0 ? cages : cages.toReversed();
  const { part } = cage;
  if (!behind || part.given.bottom || parts[0].beamLine.spans[part.span].ends[end] !== "free") return false;
  const rebars = behind.rebarsAt("bottom", part.range[opposite(end)]);
  if (compareRebars(rebars, cage.bottom) <= 0 || !fitsIn(rebars, part, cage.coverAndLinks)) return false;
  const lap = behind.lapWith("bottom", rebars, cage.bottom, cage);
  if (behind.part.shape.h !== part.shape.h || lengthOf(part.range) >= lap + edgeOf(cage.coverAndLinks)) return false;
  cage.bottom = rebars;
  return true;
}

function stopBars(parts: readonly Loaded[], cages: readonly PartCage[]): void {
  const supports = supportLocations(parts, cages);
  const sparing = parts.map((loaded) => !ductileSpan(loaded));
  const recut = ({ loaded, cage }: Pick<BarLocation, "loaded" | "cage">): void => {
    cage.zones.top = cage.zones.bottom = [];
    cage.shift = shiftOf(loaded, cage);
    curtail(loaded, cage, sparing[loaded.part.index]);
  };
  /** Where a test fails, first no bars are stopped early; then heavier ones are tried, or `lighter` ones too. */
  const mend = (
    own: Pick<BarLocation, "loaded" | "cage">,
    locations: readonly BarLocation[],
    test: () => boolean,
    lighter = false,
  ): void => {
    if (test()) return;
    sparing[own.loaded.part.index] = false;
    const sound = locations.map((location) => serves(location) && isAnchored(location));
    const trial = (): boolean => {
      for (const location of [own, ...locations.filter(({ cage }) => cage !== own.cage)]) recut(location);
      return (
        test() && locations.every((location, index) => !sound[index] || (serves(location) && isAnchored(location)))
      );
    };
    if (!improve(locations, trial, lighter ? 0 : 1, MOST_FOR_STIFFNESS, lighter ? spareSizes(own.loaded) : [])) trial();
  };
  const all = parts.map((loaded, index) => ({ loaded, cage: cages[index] }));
  all.forEach(recut);
  for (const end of ENDS) {
    const [location] = supports.at(-end)!;
    if (supports.at(-end)!.length > 0 && takeOverLap(location)) recut(location);
  }
  for (const own of all) {
    const { loaded, cage } = own;
    // A section that no bars can mend is left to fail as it is.
    if (!loaded.places.every((place) => holdsAt(loaded, cage, place))) continue;
    for (const location of FACES.map((face) => ({ ...own, face }))) mend(own, [location], () => zonesHold(location));
    const bottom = { ...own, face: "bottom" } as const;
    const develops = (): boolean => passes((sheet) => verifyInflection(sheet, loaded, cage));
    if (!develops()) mend(own, [bottom], () => develops() && zonesHold(bottom));
    // Only now is the shift known, which sets the force at an end.
    for (const location of endLocations(own, supports).filter((one) => !isAnchored(one)))
      mend(
        own,
        [location],
        () => isAnchored(location) && serves(location) && zonesHold(location) && !overrunning(location),
        true,
      );
    const stiff = (): boolean =>
      keepsWithin(targetOf(loaded.part.settings), (sheet) => verifyDeflection(sheet, loaded, cages));
    const stiffening = stiffeningLocations(loaded, cage, supports);
    if (stiff()) continue;
    mend(own, stiffening, stiff);
    if (stiffening[0].face !== "bottom" || stiff()) continue;
    // Heavier bottom bars may need more on top, to keep the neutral axis within its limit.
    const [top, before] = [{ ...own, face: "top" } as const, cage.top];
    if (!improve([top], () => areaOf(cage.top) >= 1.8 * areaOf(before) && serves(top) && isAnchored(top))) continue;
    recut(own);
    mend(own, stiffening, stiff);
    if (stiff()) continue;
    cage.top = before;
    recut(own);
  }
  // Any top bars that were raised above need more below them, and heavy bottom bars need more on top.
  for (const own of all)
    for (const face of ["bottom", "top"] as const)
      mend(own, [{ ...own, face }], () => keepsDuctile(own.loaded, own.cage, "bottom", undefined));
  // Between ductile spans the bottom bars run through, since a lap at a joint would lie in the hinges.
  const ductile = all.filter(({ loaded }) => ductileSpan(loaded));
  const heaviest = greatest(ductile, ({ cage }) => areaOf(cage.bottom))?.cage;
  for (const own of ductile) {
    const [{ cage }, location] = [own, { ...own, face: "bottom" } as const];
    const before = cage.bottom;
    if (givenFor(location) || cage.part.shape.h !== heaviest.part.shape.h || sameRebars(before, heaviest.bottom))
      continue;
    if (!fitsIn(heaviest.bottom, cage.part, cage.coverAndLinks)) continue;
    cage.bottom = heaviest.bottom;
    recut(own);
    if (
      serves(location) &&
      zonesHold(location) &&
      endLocations(own, supports).every(isAnchored) &&
      keepsDuctile(own.loaded, cage, "bottom", undefined)
    )
      continue;
    cage.bottom = before;
    recut(own);
  }
  for (const end of ENDS) if (runOnToTip(parts, cages, end)) recut(all.at(-end)!);
}

/** A line has links of one size, the smallest that suits it all along. */
export function planLine(parts: readonly Loaded[]): PartCage[] {
  const open = parts.filter(({ part }) => !part.given.links);
  const allowed = open.flatMap(({ context, part }) => linkSizes(context, part.settings).flatMap((size) => size ?? []));
  const sizes = distinct(allowed, (size) => size.diameter).sort((a, b) => a.diameter - b.diameter);
  for (let [index, legs] = [0, 2]; ;) {
    const last = index >= sizes.length - 1;
    const cages = coveredCages(parts, sizes.at(index), legs);
    stopBars(parts, cages);
    const suit = parts.map((loaded, at) => zoneLinks(loaded, cages[at], last)).every(Boolean);
    // Inner legs need bars to hold them, so the bars are then chosen again.
    const most = Math.max(
      ...open.flatMap(({ part }) => cages[part.index].shearZones.map(({ links }) => links?.legs ?? 0)),
    );
    if (!suit && !last) index++;
    else if (most > legs) legs = most;
    else return cages.map((cage, at) => withFlangeBars(parts[at], cage));
  }
}
