/** Gives each line of beams its cage, once all the bars are in place, and checks its links as they came to lie. */
import { formatQuantity } from "../../calc/format.js";
import { byKey } from "../../calc/lists.js";
import { cached, kept } from "../../calc/memo.js";
import { size } from "../../calc/quantities.js";
import type { Context } from "../../design/design.js";
import { stepsOf } from "../../design/steps.js";
import type { Topology } from "../../design/topology.js";
import { specificationOf, type Junction, type LinearCage } from "../../detailing/cage.js";
import { CRITICAL_REGIONS } from "../../detailing/critical-regions.js";
import { clearOfRods } from "../../detailing/link-stations.js";
import { cutLength } from "../../detailing/pieces.js";
import { leastOf, mostOf, rodIn, type Rod } from "../../detailing/rods.js";
import type { FrameModel } from "../../model/members.js";
import { describeSize, metricBar } from "../../section/bars.js";
import type { SpanDesign } from "../beam/beam-design.js";
import { beamCage, beamLinks, type BeamLinks, type Passing } from "../beam/cage/beam-cage.js";
import { verifyLapEnds, withLapEndLinks } from "../beam/cage/lap-links.js";
import type { LineBars, LineReinforcement } from "../beam/cage/line-reinforcement.js";
import { stockRule } from "../beam/verify/terms.js";
import type { Standing } from "./fix-columns.js";
import { crosses, crossingRods, visitingRods, type FixedLine } from "./fix-lines.js";
import type { LooseEnd, MeetingDesign } from "./meetings.js";

export const CLASH = {
  name: "Bars clash",
  title: "Room for the bars in the joints",
  clause: "geometry",
  kind: "detailing",
  mend: ["widenSection", "fewerLargerBars", { does: "give the column fewer bars" }],
} as const;

const describeStuck = (stuck: readonly LineBars[]): string =>
  `The ${[...new Set(stuck.map(({ face, size }) => `${describeSize(size)} ${face}`))].join(" and ")} bars meet other bars in a joint, with no room to set them aside.`;
const NO_ROOM = "The beam's own bars leave no room for those of its joint.";

export const junctionAt = (
  { frame }: FrameModel,
  { fixedAt }: Standing,
  title: string,
  node: number,
  column: readonly string[] = [],
): Junction => ({
  title,
  node: frame.nodes[node].name,
  at: frame.nodes[node].at,
  members: [...column, ...fixedAt(node).beams.map(({ name }) => name)],
});

const passingOf = (rods: readonly Rod[]): Passing[] =>
  rods
    .filter(({ from, to }) => Math.abs(from[1] - to[1]) < 1)
    .map((rod) => ({ y: [rod.from[1]], size: metricBar(rod.diameter), from: leastOf(rod, 0), to: mostOf(rod, 0) }));

export interface Assembly {
  readonly topology: Topology;
  readonly standing: Standing;
  readonly lines: readonly FixedLine[];
  readonly meetings: readonly MeetingDesign[];
  readonly looseEnds: readonly LooseEnd[];
}

/** By the first span of each line. */
export function finishLines({ code, units }: Context, assembly: Assembly): Map<SpanDesign, LinearCage> {
  const {
    topology: { model },
    standing,
    lines,
    meetings,
    looseEnds,
  } = assembly;
  const { columns, fixedAt } = standing;
  const shapes = new Map(model.members.map(({ name, shape }) => [name, shape]));
  const headed = new Set(columns.map(({ node }) => node));
  const joined = byKey(
    meetings.flatMap((meeting) => meeting.sides.map((side, at) => ({ ...side, drawn: at === 0 && meeting }))),
    ({ side }) => side.line,
  );
  const met = new Set(meetings.map(({ sides }) => sides[0].side.node));
  for (const { side, report } of looseEnds) report(side.span.sheet);

  // Lines that were fitted alike share their bars, and so their links too.
  const knownLinks = cached<unknown, Map<unknown, BeamLinks>>(() => new Map());
  const linksOf = (line: LineReinforcement, visiting: readonly Passing[]): BeamLinks => {
    const make = (): BeamLinks => beamLinks(line, { code, units }, visiting);
    return visiting.length > 0 ? make() : kept(knownLinks(line.bars), line.links, make);
  };
  const cageOf = ({ line, designed, stuck, spans, loose, crowded }: FixedLine): LinearCage => {
    const own = (rods: readonly Rod[]): Rod[] => rods.map((rod) => rodIn(line.placement, rod));
    const inLine = loose.length > 0 ? line.nodes.flatMap(({ node }) => fixedAt(node).loose) : [];
    const cage = beamCage(
      line,
      {
        members: spans.map(({ name }) => name),
        specification: specificationOf(spans[0].settings, line.spans[0].sections[0].section.cover),
      },
      ({ name }) => ({ designed: spans.find((span) => span.name === name)!.shape, analysed: shapes.get(name)! }),
      units,
      { loose, linked: linksOf(line, passingOf(own([...visitingRods(standing, line), ...inLine]))) },
    );
    const rods = own(crossingRods(standing, line));
    const { links, added } = withLapEndLinks(
      line,
      rods.length > 0 ? cage.links.map((zone) => clearOfRods(zone, rods)) : cage.links,
      rods,
    );
    for (const span of spans) {
      const part = line.spans.find(({ name }) => name === span.name)!;
      verifyLapEnds(span.sheet, line, part, links);
      const there = stuck.filter((cut) => cut.from < part.to && cut.to > part.from);
      if (there.length > 0) span.sheet.fail(CLASH, describeStuck(there), 1.01);
    }
    const ends = joined.get(designed) ?? [];
    for (const end of ends) end.finish(line, links);
    if (crowded) spans[0].sheet.fail(CLASH, NO_ROOM, 1.01);
    // The joints may have made a bar longer than it was when its laps were planned.
    const l_bar = Math.max(...cage.bars.map(({ piece }) => cutLength(piece, code.bends, units)));
    const l_stock = Math.min(...spans.map(({ settings }) => settings.stock_length ?? stepsOf(units).stock));
    if (l_bar > l_stock + stepsOf(units).step / 2 || (line.skews && l_bar <= l_stock))
      spans[0].sheet.check(stockRule, { l_bar, l_stock });

    const crossed = line.nodes.filter(({ node }) => {
      const { beams } = fixedAt(node);
      const drawn = headed.has(node) || met.has(node);
      return !drawn && beams[0].line === line && beams.some((beam) => crosses(line, beam.line));
    });
    const places = added.map((x) => formatQuantity(x - line.from, size, units)).join(", ");
    const critical = spans.flatMap((span) => span.critical?.map(([from, to]) => ({ from, to })) ?? []);
    return {
      ...cage,
      ...(critical.length > 0 && { critical }),
      links,
      remarks: [
        ...cage.remarks,
        ...(critical.length > 0 ? [CRITICAL_REGIONS] : []),
        ...looseEnds
          .filter(({ side }) => side.line === designed)
          .map(
            ({ side }) =>
              `The joint at node ${model.frame.nodes[side.node].name} is not detailed. The bars are drawn up to it, and any moment there needs them carried through.`,
          ),
        ...(added.length > 0
          ? [`The links include one more beyond the end of a lap, at ${places} from the left end.`]
          : []),
      ],
      junctions: [
        ...crossed.map(({ node }) => junctionAt(model, standing, "Beams that cross", node)),
        ...ends.flatMap(({ drawn, side }) =>
          drawn
            ? { ...junctionAt(model, standing, drawn.title, side.node), reach: drawn.reach, notes: drawn.notes }
            : [],
        ),
      ],
      ...((stuck.length > 0 || crowded) && { fault: stuck.length > 0 ? describeStuck(stuck) : NO_ROOM }),
    };
  };
  return new Map(lines.map((fixed) => [fixed.spans[0], cageOf(fixed)]));
}
