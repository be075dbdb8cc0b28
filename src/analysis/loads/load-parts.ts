/** Divides load cases into the parts that are on or off together. */
import { dot } from "../axes.js";
import type { Loading, MemberLoad, NodeLoad } from "../frame.js";
import { memberLoadsOf } from "./loading.js";
import type { Structure } from "../stiffness/structure.js";

/** Members that run on in line from one support, joint or hinge to the next. */
export interface Span {
  readonly name: string;
  readonly members: readonly number[];
  readonly ends: readonly [number, number];
}

/** A whole load case or, of a patterned one, the loads on one span or one node. */
export interface LoadPart extends Loading {
  readonly loadCase: number;
  readonly name: string;
  readonly span?: Span | undefined;
}

/** The span of each member, and of each node that lies inside one. */
function spansOf({ frame, elements }: Structure): { ofMember: Span[]; ofNode: Map<number, Span> } {
  const meeting = frame.nodes.map((): number[] => []);
  const cut = frame.nodes.map(({ support }) => support !== undefined);
  frame.members.forEach(({ from, to, hinges }, member) =>
    [from, to].forEach((node, end) => {
      meeting[node].push(member);
      cut[node] ||= hinges[end];
    }),
  );
  const runsOn = meeting.map(
    (members, node) =>
      !cut[node] &&
      members.length === 2 &&
      Math.abs(dot(elements[members[0]].axes.x, elements[members[1]].axes.x)) > 0.999,
  );
  const ofMember: Span[] = [];
  const ofNode = new Map<number, Span>();
  frame.members.forEach(({ from, to }, first) => {
    if (ofMember[first]) return;
    const inner: number[] = [];
    const walk = (node: number): { members: number[]; end: number } => {
      const members: number[] = [];
      for (let member = first; runsOn[node] && members.length < elements.length;) {
        inner.push(node);
        member = meeting[node][0] + meeting[node][1] - member;
        members.push(member);
        node = frame.members[member].from + frame.members[member].to - node;
      }
      return { members, end: node };
    };
    const [back, on] = [walk(from), walk(to)];
    const members = [...back.members.reverse(), first, ...on.members];
    const names = new Set([members[0], members[members.length - 1]].map((member) => frame.members[member].name));
    const span: Span = { name: [...names].join("…"), members, ends: [back.end, on.end] };
    for (const member of members) ofMember[member] = span;
    for (const node of inner) ofNode.set(node, span);
  });
  return { ofMember, ofNode };
}

/** The names of these parts, with a new line wherever a span does not run on from the one before. */
export function inLines(parts: readonly LoadPart[]): string[][] {
  const lines: string[][] = [];
  parts.forEach(({ name, span }, index) => {
    const before = parts[index - 1]?.span;
    if (index === 0 || (span && !span.ends.some((node) => before?.ends.includes(node)))) lines.push([]);
    lines[lines.length - 1].push(name);
  });
  return lines;
}

/** In the order of the load cases. */
export function loadParts(structure: Structure): LoadPart[] {
  const { frame } = structure;
  const spans = frame.loadCases.some(({ pattern }) => pattern) ? spansOf(structure) : undefined;
  return frame.loadCases.flatMap((whole, loadCase): LoadPart[] => {
    if (!whole.pattern || !spans) return [{ ...whole, loadCase }];
    const parts = new Map<Span | number, LoadPart & { memberLoads: MemberLoad[]; nodeLoads: NodeLoad[] }>();
    const partOn = (place: Span | number): { memberLoads: MemberLoad[]; nodeLoads: NodeLoad[] } => {
      const where =
        typeof place === "number" ? { name: `node ${frame.nodes[place].name}` } : { name: place.name, span: place };
      if (!parts.has(place))
        parts.set(place, { loadCase, selfWeight: false, memberLoads: [], nodeLoads: [], ...where });
      return parts.get(place)!;
    };
    for (const load of memberLoadsOf(frame, whole)) partOn(spans.ofMember[load.member]).memberLoads.push(load);
    for (const load of whole.nodeLoads) partOn(spans.ofNode.get(load.node) ?? load.node).nodeLoads.push(load);
    return [...parts.values()];
  });
}
