/** Where one line of beams carries on as another, beyond a kink or a hinge, with nothing to support either. */
import type { Analysis, ForceSet } from "../../analysis/analyse.js";
import { dot, scaled } from "../../analysis/axes.js";
import type { Effects } from "../../analysis/envelopes/force-sets.js";
import type { MemberForce } from "../../analysis/forces/diagrams.js";
import { byKey } from "../../calc/lists.js";
import { force, moment } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { membersOf } from "../../design/design.js";
import { NEGLIGIBLE } from "../../design/negligible.js";
import { ENDS, type End, type MemberEnd, type Topology } from "../../design/topology.js";
import type { LinkSet } from "../../detailing/cage.js";
import { DEGREE } from "../../detailing/pieces.js";
import { ONLY_AN_AREA } from "../../rules/member.js";
import type { BeamSection } from "../../section/beam-section.js";
import type { SpanDesign } from "../beam/beam-design.js";
import type { LineReinforcement } from "../beam/cage/line-reinforcement.js";
import type { LooseBars } from "./loose-bars.js";
import { outwardOf, sectionNear } from "./skew-ends.js";

/** The end of one line. */
export interface Side {
  readonly line: LineReinforcement;
  readonly end: End;
  readonly span: SpanDesign;
  readonly at: MemberEnd;
  readonly node: number;
  /** The node's place on the line. */
  readonly x: number;
  readonly sets: readonly ForceSet[];
  read(effects: Effects, which: MemberForce): number;
}

export interface Meeting {
  readonly sides: readonly [Side, Side];
  readonly name: string;
  /** In radians: how far the beam turns down. It is positive at a ridge, and negative in a valley. */
  readonly angle: number;
  readonly hinged: boolean;
  /** The other members at the node. */
  readonly hung: readonly MemberEnd[];
  /** Whether anything acts outside the plane of the web. */
  readonly spatial: boolean;
}

/** What the design of a meeting does to one of its lines. */
export interface SideDesign {
  readonly side: Side;
  reshape(line: LineReinforcement): LineReinforcement;
  readonly loose: readonly LooseBars[];
  /** Checks the links as they came to lie, and adds all the working to the span's sheet. */
  finish(line: LineReinforcement, links: readonly LinkSet[]): void;
}

export interface MeetingDesign {
  readonly title: string;
  readonly sides: readonly SideDesign[];
  /** How far from the node its bars go. */
  readonly reach: number;
  readonly notes: readonly string[];
}

/** An end whose joint is not designed, and what its span's sheet is told. */
export interface LooseEnd {
  readonly side: Side;
  report(sheet: Sheet): void;
}

const OPEN_JOINT = { name: "Bars through a ridge or a hinge", clause: "geometry" } as const;
/** In degrees. */
const SHARPEST = { kink: 100, hinge: 60 };

export const sectionOf = ({ line, x }: Side): BeamSection => sectionNear(line, x);

const greatestAt = (side: Side, which: MemberForce, sign?: number): number =>
  Math.max(0, ...side.sets.map((set) => side.read(set, which)).map((value) => (sign ? sign * value : Math.abs(value))));

function beyondScope(
  side: Side,
  name: string,
  [why, does]: readonly [string, string],
  how = "turns or is hinged",
): LooseEnd {
  const forces = [
    [greatestAt(side, "My", 1), moment, NEGLIGIBLE.moment, "sagging"],
    [greatestAt(side, "My", -1), moment, NEGLIGIBLE.moment, "hogging"],
    [greatestAt(side, "Vz"), force, NEGLIGIBLE.force, "of shear"],
    [greatestAt(side, "N", 1), force, NEGLIGIBLE.force, "of tension"],
    [greatestAt(side, "T"), moment, NEGLIGIBLE.moment, "of torsion"],
  ] as const;
  return {
    side,
    report(sheet) {
      const carried = forces.flatMap(([value, quantity, least, what]) =>
        value > least ? `${sheet.show(value, quantity)} ${what}` : [],
      );
      sheet.outOfScope(
        { ...OPEN_JOINT, mend: [{ does }, { does: "put a support or a column at that node" }] },
        `The beam ${how} at node ${name}, ${why}. Its bars are drawn only up to the node, and the joint needs a detail of its own${carried.length > 0 ? ` for up to ${carried.join(", ")}` : ""}.`,
      );
    },
  };
}

/** Why the joint is not one of those that are designed, and what would make it so. */
function obstacleTo({ sides, angle, hinged, hung, spatial }: Meeting): readonly [string, string] | undefined {
  const [own, other] = sides.map(({ line }) => line.placement);
  const [first, second] = sides.map(sectionOf);
  if (Math.abs(dot(own.y, other.y)) < 0.9999 || Math.abs(dot(own.z, other.z) - Math.cos(angle)) > 1e-3)
    return ["and the beam beyond is not in the plane of its web", "keep both beams in one plane"];
  if (Math.abs(angle) > SHARPEST[hinged ? "hinge" : "kink"] * DEGREE)
    return ["too sharply for the usual detail", "ease the angle"];
  if (first.shape.b !== second.shape.b || first.shape.h !== second.shape.h)
    return ["where its section changes", "keep one section through the joint"];
  if (!first.links || !second.links) return ["where it has no links", "add links"];
  if (sides.some(({ span: { settings } }) => settings.top?.runs ?? settings.bottom?.runs))
    return ["and its bars are given as built", "leave the ends of the bars to the design"];
  if (hinged && (spatial || hung.length > 0))
    return [spatial ? "where it is twisted or pushed sideways" : "where other members meet it", "make the joint rigid"];
  return undefined;
}

export function findMeetings(
  analysis: Analysis,
  topology: Topology,
  spans: readonly SpanDesign[],
): { meetings: Meeting[]; looseEnds: LooseEnd[] } {
  const { members, frame } = topology.model;
  const sides = spans.flatMap((span) =>
    ENDS.flatMap((end): Side | [] => {
      const { line } = span;
      if (!line.open[end] || line.spans.at(-end)!.name !== span.name) return [];
      const { node, x } = line.nodes.at(-end)!;
      const at = topology.endsAt(node).find(({ member }) => membersOf(span).includes(members[member].name))!;
      const read: Side["read"] = (effects, which) =>
        effects
          .member(at.member)(which)
          .at(at.end * topology.axes[at.member].length);
      return { line, end, span, at, node, x, read, sets: analysis.designSets("uls", [at.member], "beam") };
    }),
  );
  const atNode = byKey(sides, ({ node }) => node);
  const [meetings, looseEnds]: [Meeting[], LooseEnd[]] = [[], []];
  for (const side of sides) {
    const { line, end, at, node } = side;
    const { name } = frame.nodes[node];
    const others = topology.others(at);
    const onward = others.filter(
      ({ member }) => members[member].role === "beam" && Math.abs(dot(topology.axes[member].x, line.placement.y)) < 0.1,
    );
    if (onward.length === 0) continue;
    const other = atNode.get(node)!.find((one) => one.at.member === onward[0].member);
    if (onward.every(({ member }) => members[member].settings.design === false))
      looseEnds.push(beyondScope(side, name, ["as a beam that is not designed", "design that beam too"], "runs on"));
    else if (!other || onward.length > 1)
      looseEnds.push(
        beyondScope(side, name, ["where it is not simply carried on by one other", "join two beams only"]),
      );
    else {
      const leaving = scaled(other.line.placement.x, -outwardOf(other.end));
      const pair = [side, other] as const;
      const meeting: Meeting = {
        sides: pair,
        name,
        angle: Math.atan2(-dot(leaving, line.placement.z), outwardOf(end) * dot(leaving, line.placement.x)),
        hinged: pair.some((one) => topology.hinged(one.at)),
        hung: others.filter(({ member }) => member !== other.at.member),
        spatial: pair.some(
          (one) =>
            Math.max(greatestAt(one, "T"), greatestAt(one, "Mz")) > NEGLIGIBLE.moment ||
            greatestAt(one, "Vy") > NEGLIGIBLE.force,
        ),
      };
      const obstacle = obstacleTo(meeting);
      if (obstacle) looseEnds.push(beyondScope(side, name, obstacle));
      else if (pair.some((one) => one.line.bars.length === 0))
        looseEnds.push({
          side,
          report: (sheet) => sheet.notChecked(`Bars through the joint at node ${name}`, ONLY_AN_AREA),
        });
      else if (sides.indexOf(side) < sides.indexOf(other)) meetings.push(meeting);
    }
  }
  return { meetings, looseEnds };
}
