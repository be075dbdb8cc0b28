/** What holds a line of beams at each of its nodes. */
import type { Analysis } from "../../../analysis/analyse.js";
import { cross, dot } from "../../../analysis/axes.js";
import { sum } from "../../../calc/numbers.js";
import type { UnitSystem } from "../../../calc/quantities.js";
import { depthAbout } from "../../../section/shape.js";
import type { MemberEnd, Topology } from "../../../design/topology.js";
import { inward, opposite, type Joint, type JointKind } from "./beam-line.js";
import { stepsOf } from "../../../design/steps.js";

export interface Surroundings {
  readonly topology: Topology;
  readonly analysis: Analysis;
  readonly units: UnitSystem;
}

const UZ = 2;

/** The upward force that the node puts on these ends under the permanent loads, or else under all of them. */
function lift({ topology, analysis }: Surroundings, ends: readonly MemberEnd[]): number {
  const under = (cases: Analysis["cases"]): number =>
    sum(cases, (response) =>
      sum(ends, ({ member, end }) => {
        const { length, z } = topology.axes[member];
        return (
          response
            .member(member)("Vz")
            .at(end * length) *
          (end === 0 ? 1 : -1) *
          (z[2] < 0 ? -1 : 1)
        );
      }),
    );
  const permanent = under(analysis.cases.filter((_, index) => analysis.frame.loadCases[index].type === "permanent"));
  return Math.abs(permanent) > 1 ? permanent : under(analysis.cases);
}

/** Whether columns alone lead from this one to a support. If not, it hangs from beams or stands on them. */
function isGrounded(topology: Topology, first: MemberEnd): boolean {
  const [open, seen] = [[first], new Set([first.member])];
  for (const { member, end } of open) {
    const far = { member, end: opposite(end) };
    if ((topology.support(far)?.[UZ] ?? 0) > 0) return true;
    for (const next of topology.others(far)) {
      if (topology.model.members[next.member].role === "column" && !seen.has(next.member)) open.push(next);
      seen.add(next.member);
    }
  }
  return false;
}

/** Whether a member goes down from this end. */
export const descends = ({ axes }: Topology, { member, end }: MemberEnd): boolean =>
  axes[member].x[2] * inward(end) < -0.1;

/** A support that only holds a beam's twist takes no moment about its own y. */
function supportHoldsBending(topology: Topology, at: MemberEnd): boolean {
  const { y } = topology.axes[at.member];
  const turning = topology.support(at)?.slice(3) ?? [];
  return !topology.hinged(at) && turning.some((stiffness, axis) => stiffness > 0 && Math.abs(y[axis]) > 0.1);
}

/** Whether a moment about the beam's own y can pass out of this end. */
export const holdsBending = (topology: Topology, at: MemberEnd): boolean =>
  supportHoldsBending(topology, at) ||
  (!topology.hinged(at) && topology.others(at).some((other) => !topology.hinged(other)));

/** `ends` are the line's own at the node: two within the line, and one at its end. Undefined where a span runs on. */
export function jointAt(around: Surroundings, ends: readonly MemberEnd[], x: number): Joint | undefined {
  const { topology, units } = around;
  const { frame, members } = topology.model;
  const [own] = ends;
  const node = frame.nodes[topology.nodeAt(own)];
  const { x: along, y: across, z: up } = topology.axes[own.member];
  const others = topology.others(own).filter(({ member }) => !ends.some((end) => end.member === member));
  const columns = others.filter(({ member }) => members[member].role === "column");
  const beams = others.filter(({ member }) => members[member].role === "beam");
  const under = columns.find((column) => descends(topology, column));
  const inPlane = ({ member }: MemberEnd): boolean =>
    topology.inLine(own.member, member) || Math.abs(dot(topology.axes[member].x, across)) < 0.1;
  const crossing = beams.filter((beam) => !inPlane(beam));
  const continued = beams.filter(({ member }) => topology.inLine(own.member, member));
  // A wall that holds only one way still bears a beam that leans on it.
  const spring = Math.max(
    0,
    ...up.map((share, axis) => (axis === UZ || Math.abs(share) > 0.1 ? (node.support?.[axis] ?? 0) : 0)),
  );
  const propped = spring > 0;
  const grounded = under !== undefined && isGrounded(topology, under);
  const lifted = !(grounded || propped) && others.length > 0 && lift(around, ends) > 1;

  const kindOf = (): JointKind | undefined => {
    if (columns.length > 0 && (grounded || propped || lifted)) return "column";
    if (propped) return "bearing";
    const bent = beams.some((beam) => inPlane(beam) && !topology.hinged(beam)) && !topology.hinged(own);
    // The bars of a kink go on into the beam beyond, whatever else lifts it there.
    const kinked = beams.some(
      ({ member }) => Math.abs(dot(topology.axes[member].x, across)) < 0.01 && !topology.inLine(own.member, member),
    );
    if (bent && kinked && ends.length === 1) return "open";
    if (lifted && crossing.length > 0) return "beam";
    if (ends.length > 1) return lifted ? "beam" : undefined;
    if (bent || lifted) return "open";
    // A support that slides, yet holds the end against turning.
    return columns.length === 0 && supportHoldsBending(topology, own) ? "bearing" : "free";
  };
  const kind = kindOf();
  if (!kind) return undefined;

  const halfOf = ({ member }: MemberEnd): number => {
    const { x: axis, y, z } = topology.axes[member];
    const square = cross(axis, cross(along, axis));
    return depthAbout(members[member].shape, Math.abs(dot(z, square)) >= Math.abs(dot(y, square)) ? "y" : "z") / 2;
  };
  const widthOf = ({ member }: MemberEnd): number => {
    const { y, z } = topology.axes[member];
    return depthAbout(members[member].shape, Math.abs(dot(z, across)) >= Math.abs(dot(y, across)) ? "y" : "z");
  };
  const isSoft = ({ member }: MemberEnd): boolean =>
    spring * topology.axes[member].length ** 3 < frame.members[member].EIy;
  const width = ends.map(({ member }) => members[member].settings.support_width).find((given) => given !== undefined);
  // What holds a beam's end against turning is a wall or a base, and no mere pad.
  const builtIn = kind === "bearing" && ends.length === 1 && holdsBending(topology, own);
  const depth = depthAbout(members[own.member].shape, "y");
  const halfBearings: Record<JointKind, () => number> = {
    column: () => Math.min(...columns.map(halfOf)),
    beam: () => Math.min(...beams.map(halfOf)),
    bearing: () => (width ?? Math.max(stepsOf(units).bearing, builtIn ? depth : 0)) / 2,
    open: () => 0,
    free: () => 0,
  };
  const halfBearing = halfBearings[kind]();
  // Legs can go on down only inside a column that is square to the beam and no narrower.
  const takesLegs = ({ member }: MemberEnd): boolean => {
    const { shape } = members[member];
    const [y, z] = [topology.axes[member].y, topology.axes[member].z].map((axis) => Math.abs(dot(axis, across)));
    const web = members[own.member].shape as { readonly b: number };
    return shape.shape === "rectangle" && Math.max(y, z) > 0.999 && (y > z ? shape.b : shape.h) >= web.b;
  };
  const carriers = lifted && !under && lift(around, crossing) < -1 ? crossing : [];
  return {
    node: node.name,
    x,
    kind,
    direct: propped || under !== undefined,
    sinks: kind === "bearing" ? propped && Number.isFinite(spring) : kind !== "free" && !grounded && !propped,
    face: kind === "column" ? halfBearing : 0,
    faceBelow: under && halfOf(under),
    halfBearing,
    assumed: kind === "bearing" && width === undefined,
    shared: ends.length === 1 && continued.length > 0,
    below:
      under && !topology.hinged(under) && !topology.hinged(own) && takesLegs(under)
        ? topology.axes[under.member].length / 3
        : builtIn
          ? depth
          : 0,
    width: kind === "column" ? Math.min(...(under ? [under] : columns).map(widthOf)) : 0,
    bedded: kind === "bearing" && propped && ends.every(isSoft),
    crossed: crossing.length > 0,
    carrierDepth:
      carriers.length > 0 && kind !== "open"
        ? Math.max(...carriers.map(({ member }) => depthAbout(members[member].shape, "y")))
        : undefined,
  };
}
