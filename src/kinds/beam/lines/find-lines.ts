/** Finds a frame's lines of beams. A line ends where the beams turn, are hinged, or stop being designed. */
import { dot } from "../../../analysis/axes.js";
import { quietly } from "../../../calc/sheet.js";
import type { SpanEnd } from "../../../rules/span.js";
import type { Member } from "../../../model/members.js";
import type { Settings } from "../../../model/settings.js";
import type { Rectangle, Tee } from "../../../section/shape.js";
import type { Context } from "../../../design/design.js";
import { ENDS, type End, type MemberEnd, type Topology } from "../../../design/topology.js";
import { both, inward, isHeld, lengthOf, opposite, spansAt } from "./beam-line.js";
import type { Along, BeamLine, Joint, LineRun, Part, Range, Span } from "./beam-line.js";
import { descends, holdsBending, jointAt, type Surroundings } from "./joints.js";
import { isDeterminate, partRules, SharedByBeams } from "./shared.js";
import { heldLength, strutLengths } from "../demands/second-order.js";
import type { Run } from "../../../model/beam.js";

const isDesigned = ({ role, shape, settings }: Member): boolean =>
  role === "beam" && shape.shape !== "circle" && settings.design !== false;

/** The end of a member that faces an end of its line. */
export const memberEnd = ({ member, reversed }: Along, end: End): MemberEnd => ({
  member,
  end: reversed ? opposite(end) : end,
});

function following(topology: Topology, at: MemberEnd): MemberEnd | undefined {
  const { axes, model } = topology;
  if (topology.hinged(at)) return undefined;
  return topology.others(at).find((other) => {
    const onward = dot(axes[at.member].x, axes[other.member].x) * (at.end === other.end ? -1 : 1);
    const upright = dot(axes[at.member].z, axes[other.member].z);
    return isDesigned(model.members[other.member]) && !topology.hinged(other) && Math.min(onward, upright) > 0.9999;
  });
}

function rowsOfMembers(topology: Topology): Along[][] {
  const taken = new Set<number>();
  return topology.model.members.flatMap((first, member) => {
    if (!isDesigned(first) || taken.has(member)) return [];
    taken.add(member);
    const [before, after] = both((side) => {
      const found: { member: number; reversed: boolean }[] = [];
      let next = following(topology, { member, end: side });
      while (next && !taken.has(next.member)) {
        taken.add(next.member);
        found.push({ member: next.member, reversed: next.end === side });
        next = following(topology, { member: next.member, end: opposite(next.end) });
      }
      return found;
    });
    let x = 0;
    const row = [...before.reverse(), { member, reversed: false }, ...after];
    const along = (one: (typeof row)[number]): Along => {
      const { length, z: up } = topology.axes[one.member];
      const rigidity = topology.model.frame.members[one.member].EIy;
      return { member: one.member, range: [x, (x += length)], reversed: one.reversed, up, rigidity };
    };
    return [row.map(along)];
  });
}

const OF_ONE_END = { top_start: undefined, top_end: undefined, links_start: undefined, links_end: undefined };

/** What makes two stretches of beam alike, whichever way they run. */
export const likeness = (shape: Rectangle | Tee, settings: Settings): string =>
  JSON.stringify([shape, { ...settings, ...OF_ONE_END, notes: undefined }]);

function splitWhere<Item>(items: readonly Item[], splits: (before: Item, after: Item) => boolean): Item[][] {
  const lists: Item[][] = [];
  items.forEach((item, index) => {
    if (index === 0 || splits(items[index - 1], item)) lists.push([]);
    lists[lists.length - 1].push(item);
  });
  return lists;
}

/** Whether another member brings its load into the side or the underside of a beam. */
const hangsFrom = (topology: Topology, own: MemberEnd, other: MemberEnd): boolean =>
  topology.model.members[other.member].role === "beam"
    ? !topology.inLine(own.member, other.member)
    : descends(topology, other);

const rangeOf = (members: readonly Along[]): Range => [members[0].range[0], members[members.length - 1].range[1]];

const onLine = <What>(runs: readonly Run<What>[] | undefined, members: readonly Along[]): LineRun<What>[] | undefined =>
  runs &&
  members.flatMap(({ range, reversed }) =>
    runs.map(({ what, start, end }): LineRun<What> => {
      const stated = reversed ? [end, start] : [start, end];
      const at = (own: End): number =>
        stated[own] === undefined ? range[own] : reversed ? range[1] - stated[own] : range[0] + stated[own];
      return { what, range: both(at), open: both((own) => stated[own] === undefined) };
    }),
  );

/** A beam's top bars lie under those of the slab that cross them. */
function underSlab({ slabBarsAt }: Context, { model, axes }: Topology, { member }: Along): Part["within"] {
  const layers = slabBarsAt?.(model.frame.nodes[model.frame.members[member].from].at[2]) ?? [];
  const crossing = layers.filter(({ face, along }) => face === "top" && Math.abs(dot(along, axes[member].x)) < 0.99);
  const top = Math.max(0, ...crossing.map(({ depth, diameter }) => depth + diameter / 2));
  return top > 0 ? { top, bottom: 0 } : undefined;
}

/** The part under other settings, such as those with which a design is tried again. */
export function withSettings({ code }: Context, { spans }: BeamLine, part: Part, change: Partial<Settings>): Part {
  const settings = { ...part.settings, ...change };
  return { ...part, settings, ...partRules(code, settings, isDeterminate(spans[part.span], spans)) };
}

/** The longest stretch of a span that no other beam joins. */
function freeLength({ range, carried }: Span): number {
  const points = [range[0], ...carried.map(({ x }) => x), range[1]];
  return Math.max(...points.slice(1).map((x, at) => x - points[at]));
}

/** Bars that are given over a support serve its other side too, in place of lighter ones given all along there. */
function withSharedTops(parts: readonly Part[]): Part[] {
  return parts.map((part, index) => {
    const { given, joints } = part;
    const tops = both((end) => {
      const beyond = joints[end] === undefined ? undefined : parts[index - inward(end)]?.given.tops[opposite(end)];
      return given.tops[end] ?? (given.top && beyond && beyond.area > given.top.area ? beyond : undefined);
    });
    return tops.every((top, end) => top === given.tops[end]) ? part : { ...part, given: { ...given, tops } };
  });
}

function beamLineOf(context: Context, around: Surroundings, shared: SharedByBeams, row: readonly Along[]): BeamLine {
  const { topology } = around;
  const { members, frame } = topology.model;
  const outer = both((end) => jointAt(around, [memberEnd(row.at(-end)!, end)], rangeOf(row)[end])!);
  const inner: Joint[] = [];
  const bays = splitWhere(row, (before, after) => {
    const joint = jointAt(around, [memberEnd(before, 1), memberEnd(after, 0)], after.range[0]);
    if (joint) inner.push(joint);
    return joint !== undefined;
  });
  const found = [outer[0], ...inner, outer[1]];
  const kind = ({ member }: Along): string => likeness(shared.shapeOf(members[member]), members[member].settings);
  const divided = bays.map((bay) => splitWhere(bay, (before, after) => kind(before) !== kind(after)));
  const joints = found.map((joint, index): Joint => {
    if (!found.some(isHeld)) return { ...joint, kind: "open", sinks: true };
    const adjacent = [divided[index - 1]?.at(-1), divided[index]?.[0]];
    const most = Math.min(...adjacent.map((part) => (part ? 0.4 * lengthOf(rangeOf(part)) : Infinity)));
    return { ...joint, face: Math.min(joint.face, most), halfBearing: Math.min(joint.halfBearing, most) };
  });

  const spans = bays.map((bay, index): Span => {
    const range = rangeOf(bay);
    const clear: Range = [range[0] + joints[index].face, range[1] - joints[index + 1].face];
    const ends = both((end) => memberEnd(bay.at(-end)!, end));
    const neighbours = both((end) => bays[end === 0 ? index - 1 : index + 1] !== undefined);
    const endOf = (end: End): SpanEnd =>
      !isHeld(joints[index + end]) ? "free" : holdsBending(topology, ends[end]) ? "continuous" : "pinned";
    const tips = ENDS.filter((end) => !isHeld(joints[index + end])).map((end) => ({ at: ends[end], x: range[end] }));
    const carried = [...bay.slice(1).map((after) => ({ at: memberEnd(after, 0), x: after.range[0] })), ...tips]
      .filter(({ at }) => topology.others(at).some((other) => hangsFrom(topology, at, other)))
      .map(({ at, x }) => ({ node: frame.nodes[topology.nodeAt(at)].name, x }))
      .sort((a, b) => a.x - b.x);
    return {
      length: lengthOf(range),
      clearLength: lengthOf(clear),
      range,
      clear,
      members: bay,
      ends: both(endOf),
      neighbours,
      carried,
    };
  });

  let count = 0;
  const parts = divided.flatMap((own, index) =>
    own.map((cut, place): Part => {
      const stated = members[cut[0].member].settings;
      // A section that is not cast the right way up may have any of its bars at the top of the pour.
      const settings = cut[0].up[2] < 0.1 ? { ...stated, poor_bond: true } : stated;
      const [span, shape] = [spans[index], shared.shapeOf(members[cut[0].member])];
      const { rules, spanRules, fire } = shared.rules(settings)(isDeterminate(span, spans));
      const range = rangeOf(cut);
      const at = both((end) => (place === end * (own.length - 1) ? index + end : undefined));
      const spanShape = shared.shape(quietly((sheet) => spanRules.effectiveShape(sheet, shape, span)));
      const atEnds = both((end) => {
        const { member, end: which } = memberEnd(cut.at(-end)!, end);
        const { top_start, top_end, links_start, links_end } = members[member].settings;
        const held = at[end] !== undefined && isHeld(joints[at[end]]);
        return { top: held ? [top_start, top_end][which] : undefined, links: [links_start, links_end][which] };
      });
      return {
        index: count++,
        span: index,
        members: cut,
        range,
        clear: [Math.max(range[0], span.clear[0]), Math.min(range[1], span.clear[1])],
        joints: at,
        shape,
        spanShape,
        lengths: strutLengths(span, heldLength(settings, span, freeLength(span))),
        endShapes: both((end) =>
          shared.shape(
            quietly((sheet) => spanRules.supportShape?.(sheet, shape, spansAt({ spans }, index + end))) ?? spanShape,
          ),
        ),
        settings,
        given: {
          bottom: settings.bottom,
          top: settings.top,
          tops: both((end) => atEnds[end].top),
          links: settings.links,
          endLinks: both((end) => atEnds[end].links),
          runs: {
            top: onLine(settings.top?.runs, cut),
            bottom: onLine(settings.bottom?.runs, cut),
            links: onLine(settings.links === "none" ? undefined : settings.links?.runs, cut),
          },
        },
        within: underSlab(context, topology, cut[0]),
        rules,
        spanRules,
        fire,
      };
    }),
  );
  return { joints, spans, parts: withSharedTops(parts) };
}

export function findLines(context: Context, around: Surroundings): BeamLine[] {
  const shared = new SharedByBeams(context.code);
  return rowsOfMembers(around.topology).map((row) => beamLineOf(context, around, shared, row));
}
