/** A link just outside each end of a lap in compression, where the bar's end bears on the concrete. */
import { terms, vocabulary } from "../../../calc/formula.js";
import { gather } from "../../../calc/lists.js";
import { rememberedFor } from "../../../calc/memo.js";
import { greatest } from "../../../calc/numbers.js";
import { size, span as length } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { ENDS } from "../../../design/topology.js";
import type { LinkSet } from "../../../detailing/cage.js";
import { blockedRanges, freeStations } from "../../../detailing/link-stations.js";
import type { Rod } from "../../../detailing/rods.js";
import type { LineLap, LineReinforcement, LineSpan } from "./line-reinforcement.js";

const t = terms({
  a_link: [size, "From the end of the lap to the next link"],
  a_link_max: [size, "Its limit"],
});
const endRule = vocabulary("", t).rule({
  name: "Link beyond a lap in compression",
  clause: "geometry",
  is: "a_link <= a_link_max",
  kind: "detailing",
  mend: ["closerLinks"],
});

interface BearingEnd {
  readonly x: number;
  /** The way that leads out of the lap. */
  readonly outward: number;
  readonly limit: NonNullable<LineLap["bearing"][0]>;
}

/** Where the bars end as they are cut. An end within a support is held by the support. */
const bearingEnds = rememberedFor(({ laps, bars, spans }: LineReinforcement): BearingEnd[] =>
  laps.flatMap(({ face, range, bearing }) =>
    ENDS.flatMap((end) => {
      const [limit, outward] = [bearing[end], 2 * end - 1];
      const cutEnds = bars.filter((cut) => cut.face === face).map(({ from, to }) => [from, to][end]);
      const x = greatest(cutEnds, (own) => -Math.abs(own - range[end]));
      const inSpan = limit && spans.some(({ faces }) => x - limit.reach > faces[0] && x + limit.reach < faces[1]);
      return inSpan ? { x, outward, limit } : [];
    }),
  ),
);

function gapAt({ x, outward }: BearingEnd, zones: readonly LinkSet[]): number {
  let least = Infinity;
  for (const { stations } of zones)
    for (const at of stations) if (outward * (at - x) > 0) least = Math.min(least, outward * (at - x));
  return least;
}

/** Adds a link at each such end that has none near enough. `rods` are the bars that cross the line. */
export function withLapEndLinks(
  line: LineReinforcement,
  links: readonly LinkSet[],
  rods: readonly Rod[],
): { links: LinkSet[]; added: number[] } {
  const [zones, added]: [LinkSet[], number[]] = [[...links], []];
  for (const end of zones.length > 0 ? bearingEnds(line) : []) {
    const { x, outward, limit } = end;
    if (gapAt(end, zones) <= limit.reach) continue;
    const wanted = Math.round((x + (outward * limit.reach) / 2) / 10) * 10;
    const zone = greatest(zones, ({ from, to }) => Math.min(wanted - from, to - wanted));
    const { diameter } = zone.loops[0].piece.size;
    const [first, last] = [x - limit.reach - 2 * diameter, x + limit.reach + 2 * diameter];
    const near = zones.filter(({ stations }) => stations[0] < last && stations[stations.length - 1] > first);
    const taken = gather(near, ({ stations }) => stations.map((at) => [at - diameter, at + diameter] as const));
    const within = [x + outward, x + outward * limit.reach].sort((a, b) => a - b) as [number, number];
    const blocked = [...taken, ...blockedRanges(zone.loops, rods)];
    const found = freeStations([wanted], blocked, within, { diameter, farthest: limit.reach });
    zones[zones.indexOf(zone)] = { ...zone, stations: [...zone.stations, ...found].sort((a, b) => a - b) };
    added.push(...found);
  }
  return { links: zones, added: added.sort((a, b) => a - b) };
}

export function verifyLapEnds(whole: Sheet, line: LineReinforcement, span: LineSpan, links: readonly LinkSet[]): void {
  const ends = bearingEnds(line).filter(({ x }) => x > span.from && x <= span.to);
  if (ends.length === 0) return;
  const worst = greatest(ends, (end) => gapAt(end, links) / end.limit.reach);
  const sheet = whole.at(`at ${whole.show(worst.x - span.from, length)}`);
  const [rule, a_link] = [{ ...endRule, clause: worst.limit.clause }, gapAt(worst, links)];
  sheet.heading("Ends of laps in compression");
  if (Number.isFinite(a_link)) sheet.check(rule, { a_link, a_link_max: worst.limit.reach });
  else sheet.fail(rule, "No link stands beyond the end of this lap.");
}
