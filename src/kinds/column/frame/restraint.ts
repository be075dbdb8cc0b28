/** What holds the ends of a frame's column, and so how it buckles. */
import { farEnd } from "../../../design/topology.js";
import { cross, dot, norm } from "../../../analysis/axes.js";
import type { Vector } from "../../../analysis/frame.js";
import { sum } from "../../../calc/numbers.js";
import type { Sheet } from "../../../calc/sheet.js";
import type { Column, ColumnBuckling, Joint, Restraining } from "../../../rules/column.js";
import { propertiesOf, type Axis } from "../../../section/shape.js";
import type { MemberEnd } from "../../../design/topology.js";
import { bendsAbout, type InLine, type UnbracedLengths } from "./unbraced-lengths.js";
import { statedBuckling } from "../stated-joints.js";

function rigidity({ topology }: UnbracedLengths, member: number, about: Vector): number {
  const { shape, settings } = topology.model.members[member];
  const { y, z } = topology.axes[member];
  const { Iy, Iz } = propertiesOf(shape);
  return settings.concrete.E * (Iy * dot(y, about) ** 2 + Iz * dot(z, about) ** 2);
}

const UP: Vector = [0, 0, 1];

/** A column that only stands on a level beam is a load on it. */
function standsOn(unbraced: UnbracedLengths, column: MemberEnd, beam: MemberEnd): boolean {
  const { axes } = unbraced.topology;
  const rises = axes[column.member].x[2] * (column.end === 0 ? 1 : -1) > 0.9;
  return unbraced.isColumn(column) && rises && Math.abs(axes[beam.member].x[2]) < 0.1;
}

/** The beams that meet one at its end; undefined where a support or a column holds it up there. */
function beamsMeeting(unbraced: UnbracedLengths, at: MemberEnd): MemberEnd[] | undefined {
  const { topology } = unbraced;
  const all = unbraced.holding(at);
  const others = all.filter((other) => !standsOn(unbraced, other, at));
  const support = topology.support(at);
  const held = others.length < all.length ? stiffness(support, 0, UP) > 0 : support;
  return held || others.some((other) => unbraced.isColumn(other)) ? undefined : others;
}

/** The member that takes a beam on through a node that nothing holds up, as at mid-span or at a ridge. */
function beamOnward(unbraced: UnbracedLengths, at: MemberEnd): MemberEnd | undefined {
  const { topology } = unbraced;
  const others = beamsMeeting(unbraced, at);
  if (!others || topology.hinged(at)) return undefined;
  const next = others.length === 1 ? others[0] : others.find(({ member }) => topology.inLine(at.member, member));
  return next && !topology.hinged(next) ? next : undefined;
}

/** Where a straight run of beams ends with nothing under it, and the beams that it meets there. */
function looseEnd(unbraced: UnbracedLengths, from: MemberEnd): { at: MemberEnd; meets: MemberEnd[] } | undefined {
  const at = farEnd(from);
  const meets = beamsMeeting(unbraced, at);
  const next = meets?.find(({ member }) => unbraced.topology.inLine(at.member, member));
  return next ? looseEnd(unbraced, next) : meets && { at, meets };
}

/** Whether a beam's tip meets only cross beams that do not span between supports, and so turn with it. */
function isCantilever(unbraced: UnbracedLengths, from: MemberEnd): boolean {
  const { axes } = unbraced.topology;
  const tip = looseEnd(unbraced, from);
  if (!tip || tip.meets.some(({ member }) => Math.abs(dot(axes[member].x, axes[tip.at.member].y)) < 0.7)) return false;
  return tip.meets.filter((other) => !looseEnd(unbraced, other)).length < 2;
}

/** A beam restrains over its whole span, however many members make it up, with the least of their stiffnesses. */
function beamRestraint(unbraced: UnbracedLengths, from: MemberEnd, about: Vector, column: number): Restraining[] {
  if (isCantilever(unbraced, from)) return [];
  const pieces = [from];
  for (let next = beamOnward(unbraced, farEnd(from)); next; next = beamOnward(unbraced, farEnd(next))) {
    if (next.member === from.member) break;
    pieces.push(next);
  }
  const { topology } = unbraced;
  const { members } = topology.model;
  const far = farEnd(pieces[pieces.length - 1]);
  // A strut whose far end is free to follow the joint's turn resists nothing.
  const follows = stiffness(topology.support(far), 0, cross(about, topology.axes[far.member].x)) === 0;
  if (follows && unbraced.holding(far).length === 0) return [];
  // The codes already take a beam as twice as cracked as its column.
  const softening = (member: number): number =>
    Math.min(1, (2 * members[member].stiffness) / members[column].stiffness);
  const bending = pieces
    .map(({ member }) => softening(member) * rigidity(unbraced, member, about))
    .filter((EI) => EI > 0);
  const length = sum(pieces, ({ member }) => topology.axes[member].length);
  return [
    { name: members[from.member].name, EI: Math.min(...bending), length, farEndPinned: !topology.takesMoment(far) },
  ];
}

function columnRestraint(unbraced: UnbracedLengths, { member, end }: MemberEnd, about: Vector): Restraining {
  const { ends, length } = unbraced.of(member);
  const far = ends[0].member === member && ends[0].end === end ? ends[1] : ends[0];
  const { name } = unbraced.topology.model.members[member];
  return { name, EI: rigidity(unbraced, member, about), length, farEndPinned: !unbraced.topology.takesMoment(far) };
}

/** A support's stiffness along or about a direction: `first` is 0 for movement and 3 for turning. */
function stiffness(support: readonly number[] | undefined, first: 0 | 3, direction: Vector): number {
  const parts = [0, 1, 2].filter((index) => Math.abs(direction[index]) > 1e-6);
  // The freedoms act in series, so a support that is free in one of them holds nothing.
  return support ? 1 / sum(parts, (index) => direction[index] ** 2 / support[first + index]) : 0;
}

function jointAt(unbraced: UnbracedLengths, at: MemberEnd, about: Vector): Joint {
  const { topology } = unbraced;
  const own = columnRestraint(unbraced, at, about);
  const free = unbraced.free(at);
  if (topology.hinged(at)) return { columns: [own], beams: [], spring: 0, free };
  const bends = (other: MemberEnd): boolean =>
    !topology.hinged(other) && norm(cross(topology.axes[other.member].x, about)) > 1e-6;
  const columns = topology.others(at).filter((other) => unbraced.isColumn(other) && bends(other));
  const beams = free ? [] : unbraced.holding(at).filter((other) => !unbraced.isColumn(other) && bends(other));
  return {
    columns: [own, ...columns.map((other) => columnRestraint(unbraced, other, about))],
    beams: beams.flatMap((other) => beamRestraint(unbraced, other, about, at.member)),
    spring: stiffness(topology.support(at), 3, about),
    free,
  };
}

const restrains = ({ beams, spring }: Joint): boolean => beams.length > 0 || spring > 0;

/** A swaying column bends as one with those that carry on from it, as far as a joint that resists turning. */
function swayingEnd(unbraced: UnbracedLengths, from: MemberEnd, about: Vector): { joint: Joint; beyond: number } {
  let [at, beyond] = [from, 0];
  for (;;) {
    const joint = jointAt(unbraced, at, about);
    const next = restrains(joint) ? undefined : unbraced.continuing(at);
    if (!next) return { joint, beyond };
    beyond += unbraced.topology.axes[next.member].length;
    at = farEnd(next);
  }
}

/** How far a column runs on from an end before a support or a member holds it in one direction. */
function unheldBeyond(unbraced: UnbracedLengths, from: MemberEnd, sideways: Vector): number {
  const { topology } = unbraced;
  const next = unbraced.continuing(from);
  const held =
    stiffness(topology.support(from), 0, sideways) > 0 ||
    unbraced.holding(from).some(({ member }) => Math.abs(dot(topology.axes[member].x, sideways)) > 0.1);
  if (held || !next || unbraced.free(farEnd(next))) return 0;
  return topology.axes[next.member].length + unheldBeyond(unbraced, farEnd(next), sideways);
}

/** Pin-ended between the nodes that are held sideways, which may lie beyond its own. */
function pinEnded(sheet: Sheet, unbracedLength: InLine, beyond: number): ColumnBuckling {
  if (beyond > 0)
    sheet.assume(
      "Where no member or support holds a node in one direction, a column buckles that way as one with the next, pin-ended. Give its effective length if a slab holds it.",
    );
  return { braced: true, beta: 1 + beyond / unbracedLength.length };
}

/** Undefined where neither end is held against turning. */
function swaying(
  sheet: Sheet,
  unbraced: UnbracedLengths,
  unbracedLength: InLine,
  about: Vector,
): ColumnBuckling | undefined {
  const [start, end] = unbracedLength.ends.map((at) => swayingEnd(unbraced, at, about));
  const length = unbracedLength.length + start.beyond + end.beyond;
  const joints = [start.joint, end.joint] as const;
  if (!joints.some((joint) => restrains(joint) || joint.free)) return undefined;
  if (length > unbracedLength.length)
    sheet.assume("Where nothing holds a floor against turning, a swaying column buckles as one with the next.");
  return joints.some(restrains)
    ? { braced: false, joints, length }
    : { braced: false, beta: (2 * length) / unbracedLength.length };
}

const GIVE_A_LENGTH = { does: "give its effective length factor or its restraints" };

function outOfPlane(sheet: Sheet, axis: Axis, braced: boolean | undefined): ColumnBuckling {
  sheet.assume("Out of the frame's plane, a column is braced, with an effective length equal to its length.");
  if (braced === false)
    sheet.outOfScope(
      { name: `Sway out of the frame's plane, about ${axis}`, clause: "statics", mend: [GIVE_A_LENGTH] },
      "The column is said to sway that way, and a plane frame does not show what resists it.",
    );
  return { braced: true, beta: 1 };
}

/** How a member of an unbraced length buckles about one of its own axes. */
export function bucklingOf(
  sheet: Sheet,
  unbraced: UnbracedLengths,
  member: number,
  axis: Axis,
): Column["buckling"][Axis] {
  const { topology } = unbraced;
  const stated = topology.model.members[member].settings.buckling?.[axis];
  if (stated === "none") return stated;
  const unbracedLength = unbraced.of(member);
  const about = topology.axes[member][axis];
  const told = stated?.beta !== undefined || stated?.restraint !== undefined || stated?.meeting !== undefined;
  const acrossPlane = !bendsAbout(topology, member, axis);
  if (acrossPlane && !told) return outOfPlane(sheet, axis, stated?.braced);

  const sideways = topology.axes[member][axis === "y" ? "z" : "y"];
  const propped =
    !acrossPlane && unbracedLength.ends.every((at) => stiffness(topology.support(at), 0, sideways) === Infinity);
  if (stated?.braced === undefined)
    sheet.assume(
      propped
        ? "A column whose ends are both supported sideways is braced."
        : "A column is unbraced, unless it is stated to be braced.",
    );
  const braced = stated?.braced ?? propped;
  if (told) {
    const { settings, shape } = topology.model.members[member];
    return { ...(statedBuckling(settings, shape, unbracedLength.length, axis) as ColumnBuckling), braced };
  }
  const joints = [
    jointAt(unbraced, unbracedLength.ends[0], about),
    jointAt(unbraced, unbracedLength.ends[1], about),
  ] as const;
  const beyond = sum(unbracedLength.ends, (at) => unheldBeyond(unbraced, at, sideways));
  if (braced && !joints.some(({ free }) => free))
    return beyond > 0 ? pinEnded(sheet, unbracedLength, beyond) : { braced, joints };
  const sways = swaying(sheet, unbraced, unbracedLength, about);
  if (sways) return sways;
  sheet.assume("A column with neither end held against turning leans on the rest of the frame, and is pin-ended.");
  return { ...pinEnded(sheet, unbracedLength, beyond), leans: true };
}
