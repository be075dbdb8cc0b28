/** Links along a part: the least that will do in the middle, and closer ones next to each end and under a beam. */
import { clamp, greatest, overlapOf, roundDown } from "../../../calc/numbers.js";
import { passes, quietly, type Sheet } from "../../../calc/sheet.js";
import { linkAreaOf, type Links } from "../../../section/bars.js";
import { legWidth } from "../../../section/beam-section.js";
import { combineNeeds, linksFor, linksSuit, spacingSteps } from "../../../design/links.js";
import { both, inward, lengthOf, middleOf, ordered, type LineRun, type Range } from "../lines/beam-line.js";
import type { LinkZone, Loaded, PartCage } from "../bars/part-cage.js";
import { mostAt } from "../demands/forces.js";
import { firstFrom, joined, leastAlong } from "../bars/search.js";
import { isContinuous } from "../bars/trials.js";
import { confinementAt, shearInFire, suspensionsOf, websOf, type Suspension, type Web } from "./webs.js";
import { targetOf } from "../../../model/settings.js";
import { capsOf, overShear } from "../section/preferences.js";

/** Links that save less than this share over those beside them get no zone of their own. */
const LEAST_SAVING = 0.15;

function checkWebs(sheet: Sheet, loaded: Loaded, webs: readonly Web[], links: Links | undefined): void {
  const { rules, fire } = loaded.part;
  for (const web of webs) {
    const section = { ...web.section, links };
    for (const load of web.loads) rules.checkShear(sheet, section, load);
    fire?.checkSpan(sheet, [{ place: "", section, loads: shearInFire(web) }], isContinuous(loaded));
  }
}

const sameLinks = (a: Links | undefined, b: Links | undefined): boolean =>
  a?.spacing === b?.spacing && a?.legs === b?.legs && a?.size.name === b?.size.name;

/** Whether the first links do all that the second do. */
const serveFor = (a: Links | undefined, b: Links | undefined): boolean =>
  !b || (!!a && a.spacing <= b.spacing && a.legs >= b.legs && a.size.area >= b.size.area);

export const tidied = (zones: readonly LinkZone[]): LinkZone[] => joined(zones, (a, b) => sameLinks(a.links, b.links));

function withSuspension(
  loaded: Loaded,
  zones: readonly LinkZone[],
  { range, reaction }: Suspension,
): readonly LinkZone[] {
  const area = quietly((sheet) => loaded.part.spanRules.suspension(sheet, reaction));
  const under = zones.filter((zone) => zone.range[1] > range[0] && zone.range[0] < range[1]);
  const { links } = greatest(under, (zone) => linkAreaOf(zone.links));
  if (!links) return zones;
  const { step, closest } = spacingSteps(loaded.context.units);
  const needed = linkAreaOf(links) + area / lengthOf(range);
  const spacing = Math.min(links.spacing, Math.max(closest, roundDown((links.legs * links.size.area) / needed, step)));
  const cut = (from: number, to: number): LinkZone[] =>
    zones.map((zone) => ({ ...zone, range: [Math.max(from, zone.range[0]), Math.min(to, zone.range[1])] }));
  return tidied([...cut(-Infinity, range[0]), { range, links: { ...links, spacing } }, ...cut(range[1], Infinity)]);
}

/** Where runs overlap the heavier counts, and where none reaches there are no links. */
function zoneAsBuilt({ part: { clear } }: Loaded, cage: PartCage, runs: readonly LineRun<Links>[]): void {
  const edges = [...new Set([...clear, ...runs.flatMap(({ range }) => range.map((x) => clamp(x, ...clear)))])].sort(
    (a, b) => a - b,
  );
  const zones = edges.slice(1).map((to, at): LinkZone => {
    const range: Range = [edges[at], to];
    const there = runs.filter((run) => overlapOf(run.range, range) > 0).map(({ what }) => what);
    return { range, links: greatest(there, linkAreaOf) };
  });
  // The first link lies half a spacing or so from a support, so a shorter gap there is none.
  const filled = zones.map((zone, at) => {
    const next = at === 0 ? zones.at(1) : at === zones.length - 1 ? zones[at - 1] : undefined;
    return !zone.links && next?.links && lengthOf(zone.range) <= next.links.spacing
      ? { ...zone, links: next.links }
      : zone;
  });
  cage.shearZones = cage.linkZones = tidied(filled);
  cage.links = { middle: cage.linksAt(middleOf(clear)), ends: [undefined, undefined] };
}

/** Returns whether a larger size of link would serve no better. Legs are added only if `crowd` is set. */
export function zoneLinks(loaded: Loaded, cage: PartCage, crowd: boolean): boolean {
  const { context, part, loading } = loaded;
  const { clear, given, rules, shape } = part;
  const { step, closest } = spacingSteps(context.units);
  if (given.runs?.links) {
    zoneAsBuilt(loaded, cage, given.runs.links);
    return true;
  }
  const webs = websOf(loaded, cage);
  const target = targetOf(part.settings);
  const carry = (links: Links | undefined, own: readonly Web[]): boolean =>
    passes((sheet) => checkWebs(sheet, loaded, own, links));
  const raised = (web: Web): Web =>
    target < 1 ? { ...web, loads: web.loads.map((load) => overShear(load, target)) } : web;
  let suit = true;
  const chosen = (range: Range, named: Links | "none" | undefined, widest = Infinity): Links | undefined => {
    if (named || !cage.coverAndLinks.links) return typeof named === "object" ? named : undefined;
    const own = webs(range);
    const all = combineNeeds(
      own.flatMap(({ section, loads }) => loads.map((load) => rules.linkNeeds(section, overShear(load, target)))),
    );
    const needs = { ...all, spacing: Math.min(all.spacing, widest, capsOf(context, part.settings).links) };
    const links = linksFor(needs, cage.coverAndLinks.links.size, legWidth(own[0].section), context.units, crowd);
    suit &&= linksSuit(links, needs, context.units);
    if (!part.fire) return links;
    const spacing = firstFrom(links.spacing, Math.min(closest, links.spacing), step, (trial) =>
      carry({ ...links, spacing: trial }, own),
    );
    return { ...links, spacing: spacing ?? links.spacing };
  };

  const pivot = leastAlong(clear, (x) => mostAt(loading.uls, "Vz", clear, x));
  const lightest = chosen(
    both((end) => clamp(pivot - inward(end) * shape.h, ...clear)),
    given.links,
  );
  const outer = both((end) => {
    const confined = confinementAt(loaded, cage, end);
    const reach = Math.max(Math.abs(pivot - clear[end]), Math.min(shape.h, lengthOf(clear) / 4), confined?.length ?? 0);
    const furthest = clamp(clear[end] + inward(end) * reach, ...clear);
    const links = chosen(ordered(clear[end], furthest), given.endLinks[end] ?? given.links, confined?.spacing);
    return { confined, furthest, links };
  });
  const near = outer
    .map(({ links }) => links)
    .filter((links) => (1 - LEAST_SAVING) * linkAreaOf(links) <= linkAreaOf(lightest));
  const middle = near.reduce((most, links) => (!given.links && serveFor(links, most) ? links : most), lightest);
  const ends = both((end): LinkZone => {
    const { confined, furthest, links } = outer[end];
    if (sameLinks(links, middle) || (!given.endLinks[end] && serveFor(middle, links)))
      return { range: [clear[end], clear[end]], links: middle };
    const pitch = links?.spacing ?? shape.h;
    const least = pitch * Math.ceil(Math.max(shape.h, confined?.length ?? 0) / pitch - 1e-9);
    const nearest = clear[end] + inward(end) * Math.min(least, Math.abs(furthest - clear[end]));
    const reach = firstFrom(nearest, furthest, pitch, (x) => carry(middle, webs(ordered(x, furthest)).map(raised)));
    return { range: ordered(clear[end], reach ?? furthest), links };
  });
  // Where the ends' zones overlap, or leave room for only a link or two, the heavier one goes on.
  const gap: Range = [ends[0].range[1], ends[1].range[0]];
  const heavier = linkAreaOf(ends[0].links) >= linkAreaOf(ends[1].links) ? 0 : 1;
  const edge = heavier === 0 ? Math.max(...gap) : Math.min(...gap);
  const filled = lengthOf(gap) < 0 || (lengthOf(gap) < shape.h && serveFor(ends[heavier].links, middle));
  const [from, to] = filled ? [edge, edge] : gap;
  // A zone is verified whole, so shear at one of its ends may meet torsion at the other.
  const between = to > from && !carry(middle, webs([from, to])) ? chosen([from, to], given.links) : middle;
  const zones = tidied([
    { ...ends[0], range: [clear[0], from] },
    { links: between, range: [from, to] },
    { ...ends[1], range: [to, clear[1]] },
  ]);
  cage.links = {
    middle: between,
    ends: both((end) =>
      sameLinks(ends[end].links, middle) || sameLinks(ends[end].links, between)
        ? undefined
        : (ends[end].links ?? "none"),
    ),
  };
  cage.shearZones = zones;
  cage.linkZones = suspensionsOf(loaded).reduce<readonly LinkZone[]>(
    (own, hung) => withSuspension(loaded, own, hung),
    zones,
  );
  return suit && (!!given.links || cage.linkZones.every(({ links }) => !links || links.spacing > closest));
}
