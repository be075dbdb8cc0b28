/**
 * Puts a frame's cages together in the order in which they are fixed: the columns' bars, each line of beams between
 * what is already there, and last the links.
 */
import type { Analysis } from "../../analysis/analyse.js";
import { cached } from "../../calc/memo.js";
import { sum } from "../../calc/numbers.js";
import { type Context, type Design } from "../../design/design.js";
import type { Topology } from "../../design/topology.js";
import type { LinearCage, LinkSet } from "../../detailing/cage.js";
import { rodIn, sameRods, type Rod } from "../../detailing/rods.js";
import { isSpanDesign } from "../beam/beam-design.js";
import { designBeams } from "../beam/design-in-frame.js";
import { LEGS_CLASH } from "../column/cage/column-bars.js";
import { columnCage, type ColumnCage } from "../column/cage/column-cage.js";
import { isColumnDesign } from "../column/cage/layout.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";
import { CLASH, finishLines, junctionAt, type Assembly } from "./finish-lines.js";
import { fixColumns, type Standing } from "./fix-columns.js";
import { fixLines, withLooseBars } from "./fix-lines.js";
import { designHinge } from "./hinge.js";
import { verifyHooks } from "./hooks.js";
import { designKink } from "./kink.js";
import { findMeetings } from "./meetings.js";
import { withElbowRoom, withLargerBars, withSmallerColumnBars } from "./retries.js";

interface Attempt extends Assembly {
  readonly designs: readonly Design[];
}

function attempt(context: Context, analysis: Analysis, topology: Topology, designs: readonly Design[]): Attempt {
  const standing = fixColumns(context, analysis, topology, designs);
  const found = findMeetings(analysis, topology, designs.filter(isSpanDesign));
  const meetings = found.meetings.map((meeting) =>
    meeting.hinged ? designHinge(context, meeting) : designKink(context, topology, meeting),
  );
  const lines = withLooseBars(context, standing, fixLines(context, topology, standing, { designs, meetings }), [
    ...standing.columns.flatMap(({ joint }) => joint.diagonals),
    ...meetings.flatMap(({ sides }) => sides.flatMap(({ loose }) => loose)),
  ]);
  return { topology, designs, standing, lines, meetings, looseEnds: found.looseEnds };
}

/** A span that fails its own checks counts for more than one whose bars are stuck. */
const failuresOf = ({ lines }: Attempt): number =>
  1.5 * sum(lines, ({ spans }) => spans.filter(({ sheet }) => sheet.found.failed).length);

const troubleOf = (tried: Attempt): number =>
  failuresOf(tried) + sum(tried.lines, ({ stuck, crowded, spans }) => (stuck.length > 0 || crowded ? spans.length : 0));

const hindranceIn = (tried: Attempt): number =>
  troubleOf(tried) - failuresOf(tried) + tried.standing.columns.filter(({ joint }) => joint.unanchored).length;

const failingIn = ({ designs }: Attempt): number => designs.filter(({ sheet }) => sheet.found.failed).length;

/** Gives a column its cage among the bars of its beams, in its own axes. Like columns among like bars share one. */
function cageMaker({
  code,
  units,
}: Context): (column: Standing["columns"][number], rods: readonly Rod[]) => ColumnCage | undefined {
  const madeLike = cached<string, { rods: readonly Rod[]; cage: ColumnCage | undefined }[]>(() => []);
  return ({ setting, joint, likeness }, ofBeams) => {
    const [made, rods] = [madeLike(likeness + JSON.stringify(joint.links)), ofBeams.concat(joint.links.rods)];
    const known = made.find((one) => sameRods(one.rods, rods));
    const { members, specification, placement } = setting;
    if (known) return known.cage && { ...known.cage, members, specification, placement };
    made.push({ rods, cage: columnCage(setting, code.bends, units, { ...joint.links, rods }) });
    return made.at(-1)!.cage;
  };
}

function finish(context: Context, assembly: Attempt): Design[] {
  const {
    topology: { model },
    standing,
    lines,
    designs,
  } = assembly;
  const { columns, fixedAt } = standing;
  const cages = new Map<Design, LinearCage>(finishLines(context, assembly));
  const lifts = new Map<Design, LinearCage[]>();
  const tiesAt = new Map<number, { column: StandingColumn; links: readonly LinkSet[] }>();
  const cageOf = cageMaker(context);
  for (const column of columns) {
    const { design, setting, joint, node, atFoot } = column;
    const { beams } = fixedAt(node);
    const rods = beams.flatMap((beam) => beam.rods.map((rod) => rodIn(setting.placement, rod)));
    const cage = cageOf(column, rods);
    joint.finish(cage);
    if (atFoot) design.sheet.absorb(atFoot);
    if (!cage) continue;
    if (cage.fault === LEGS_CLASH) design.sheet.fail({ ...CLASH, mend: ["enlargeSection"] }, LEGS_CLASH, 1.01);
    tiesAt.set(node, { column, links: cage.links });
    const title = beams.length > 0 ? joint.title : `Column head in a flat ${setting.above ? "floor" : "roof"}`;
    const drawn = beams.length > 0 || (context.slabDepthAt !== undefined && setting.beamDepth > 0);
    const reach = Math.max(0, ...joint.bends.map(({ leg }) => leg), ...joint.diagonals.map(({ reach: own }) => own));
    const junctions = drawn
      ? [
          {
            ...junctionAt(model, standing, joint.diagonals.length > 0 ? `${title} that opens` : title, node, [
              cage.members[0],
            ]),
            ...(reach > 600 && { reach }),
          },
        ]
      : [];
    lifts.set(design, [
      ...(lifts.get(design) ?? []),
      { ...cage, junctions, remarks: [...cage.remarks, ...joint.remarks] },
    ]);
  }
  for (const fixed of lines) verifyHooks(assembly, fixed, tiesAt);
  return designs.map((design) => {
    if (!isColumnDesign(design)) return cages.has(design) ? { ...design, cage: cages.get(design) } : design;
    const own = lifts.get(design) ?? [];
    const lapped =
      own.length > 0 &&
      own.every(({ links }) => links.findLast(({ inJoint }) => !inJoint)?.spacing === design.layout.endSpacing);
    return { ...design, ...(lapped && { summary: design.lappedSummary }), cages: own };
  });
}

/**
 * Gives each design its cage, checks the joints, and fails bars that cannot pass. `designAll` designs the members
 * again under other settings.
 */
export function assemble(
  context: Context,
  analysis: Analysis,
  topology: Topology,
  designAll: (topology: Topology) => readonly Design[],
): Design[] {
  const designs = designAll(topology);
  const others = designs.filter((design) => !isSpanDesign(design));
  // Ductile columns are designed for the very bars that the beams have, and bond limits the size of those.
  const again = (next: Topology): readonly Design[] =>
    context.ductility ? designAll(next) : [...designBeams(context, analysis, next), ...others];
  const courses = context.ductility ? [[withElbowRoom]] : [[withElbowRoom], [withLargerBars, withLargerBars]];
  const first = attempt(context, analysis, topology, designs);
  let best = first;
  for (const course of courses) {
    let last = first;
    for (const remedy of course) {
      const next = troubleOf(best) > failuresOf(first) && remedy(context, last);
      if (!next) break;
      last = attempt(context, analysis, next, again(next));
      if (troubleOf(last) < troubleOf(best)) best = last;
    }
  }
  // A ductile column's bars are anchored at yield, which a roof's beams may be too shallow or too crowded for.
  for (let last = best; context.ductility && hindranceIn(best) > 0;) {
    const next = withSmallerColumnBars(context, last);
    if (!next) break;
    last = attempt(context, analysis, next, again(next));
    if (failingIn(last) > failingIn(best)) break;
    if (hindranceIn(last) < hindranceIn(best)) best = last;
  }
  return finish(context, best);
}
