/** Forces and displacements along a member: what its ends cause, plus what happens between them. */
import { zeros } from "../../calc/numbers.js";
import { rememberedFor } from "../../calc/memo.js";
import { ABOUT_Y, ABOUT_Z, BASIC, type Element } from "../stiffness/element.js";
import type { Frame } from "../frame.js";
import { addMultiple, Piecewise, type Polynomial } from "../polynomials/piecewise.js";

export const MEMBER_FORCES = ["N", "Vy", "Vz", "T", "My", "Mz"] as const;
const PLANE_FORCES = ["N", "Vz", "My"] as const;
export const MEMBER_DISPLACEMENTS = ["ux", "uy", "uz"] as const;
export type MemberForce = (typeof MEMBER_FORCES)[number];
export type Diagram = MemberForce | (typeof MEMBER_DISPLACEMENTS)[number];

/** The forces that a frame's members can have. In a plane frame, one rolled on to its side bends about z. */
export const forcesOf = ({ plane, members }: Pick<Frame, "plane" | "members">): readonly MemberForce[] =>
  plane && members.every(({ roll }) => roll % 180 === 0) ? PLANE_FORCES : MEMBER_FORCES;

export const diagramNamesOf = (frame: Pick<Frame, "plane" | "members">): Diagram[] => [
  ...forcesOf(frame),
  ...MEMBER_DISPLACEMENTS.filter((which) => which !== "uy" || !frame.plane),
];

/** Forces are local and displacements global. Each diagram is made when it is first asked for. */
export type Diagrams = (which: Diagram) => Piecewise;

/** Something between a member's ends that leaves its end moments and its nodes as they are. */
export interface OwnEffect {
  /** Undefined where there is no effect. */
  diagram(which: Diagram): Piecewise | undefined;
}

/** The state of a member's ends: its basic forces, then the global translations of its start and of its end. */
export const END_STATE = BASIC + 6;

export function endState({ member }: Element, basic: ArrayLike<number>, moved: ArrayLike<number>): number[] {
  const state = zeros(END_STATE);
  for (let index = 0; index < BASIC; index++) state[index] = basic[index];
  for (let axis = 0; axis < 3; axis++) {
    state[BASIC + axis] = moved[6 * member.from + axis];
    state[BASIC + 3 + axis] = moved[6 * member.to + axis];
  }
  return state;
}

/** A diagram's place in a list of them all. It is asked for millions of times, and a switch is the quickest way. */
export function slotOf(which: Diagram): number {
  switch (which) {
    case "My":
      return 0;
    case "Vz":
      return 1;
    case "N":
      return 2;
    default:
      return 3 + RARER.indexOf(which);
  }
}

const RARER = ["Mz", "Vy", "T", ...MEMBER_DISPLACEMENTS];
export const SLOTS = 3 + RARER.length;

function remembered<Made>(make: (which: Diagram) => Made): (which: Diagram) => Made {
  const made = new Array<Made | undefined>(SLOTS);
  return (which) => (made[slotOf(which)] ??= make(which));
}

const axisOf = (which: Diagram): number => (MEMBER_DISPLACEMENTS as readonly Diagram[]).indexOf(which);

type Shapes = readonly (readonly [number, Polynomial])[];

const shapesIn = rememberedFor((element: Element) => remembered((which) => findShapes(element, which)));

/** The parts of the end state that a diagram depends on, each with the diagram that a unit of it gives. */
export const shapesOf = (element: Element, which: Diagram): Shapes => shapesIn(element.like)(which);

function findShapes({ axes, member }: Element, which: Diagram): Shapes {
  const { length } = axes;
  const ends = (start: number, end: number, a: Polynomial, b: Polynomial): [number, Polynomial][] => [
    [start, a],
    [end, b],
  ];
  const straight = (start: number, end: number): [number, Polynomial][] =>
    ends(start, end, [1, -1 / length], [0, 1 / length]);
  const bent = (first: number, by: number): [number, Polynomial][] =>
    by === 0
      ? []
      : ends(
          first,
          first + 1,
          [0, (-by * length) / 3, by / 2, -by / (6 * length)],
          [0, (-by * length) / 6, 0, by / (6 * length)],
        );
  if (which === "N" || which === "T") return [[which === "N" ? 0 : 1, [1]]];
  const first = which === "My" || which === "Vz" ? ABOUT_Y : ABOUT_Z;
  if (which === "My" || which === "Mz") return straight(first, first + 1);
  if (which === "Vy" || which === "Vz") return ends(first, first + 1, [-1 / length], [1 / length]);
  const axis = axisOf(which);
  return [
    ...straight(BASIC + axis, BASIC + 3 + axis),
    ...bent(ABOUT_Y, axes.z[axis] / member.EIy),
    ...bent(ABOUT_Z, axes.y[axis] / member.EIz),
  ];
}

/** The integral of a slope, tilted to be zero at both ends. */
export function fromChord(slope: Piecewise): Piecewise {
  const free = slope.integral();
  return free.plus([0, -free.at(free.length) / free.length]);
}

/** The diagrams of an own effect, from its forces. */
export function ownDiagrams(
  { axes, member }: Element,
  force: (which: MemberForce) => Piecewise | undefined,
): OwnEffect["diagram"] {
  const diagram: OwnEffect["diagram"] = (which) => known(which) || undefined;
  // False is remembered, where undefined would be sought again.
  const known = remembered((which): Piecewise | false => {
    const axis = axisOf(which);
    if (axis < 0) return force(which as MemberForce) ?? false;
    const slopes: [number, Piecewise][] = [];
    const add = (by: number, of: MemberForce): void => {
      const cause = by === 0 ? undefined : diagram(of);
      if (cause) slopes.push([by, of === "N" ? cause : cause.integral()]);
    };
    add(axes.x[axis] / member.EA, "N");
    add(axes.y[axis] / member.EIz, "Mz");
    add(axes.z[axis] / member.EIy, "My");
    return slopes.length > 0 && fromChord(Piecewise.sum(slopes));
  });
  return diagram;
}

export function diagramsOf(
  element: Element,
  state: readonly number[],
  effects: readonly (readonly [number, OwnEffect])[],
): Diagrams {
  return remembered((which) => {
    const shapes = shapesOf(element, which);
    // The last shape has the highest degree.
    const fromEnds = zeros(shapes[shapes.length - 1][1].length);
    for (let at = 0; at < shapes.length; at++) addMultiple(fromEnds, state[shapes[at][0]], shapes[at][1]);
    const factors: number[] = [];
    const owns: Piecewise[] = [];
    for (let at = 0; at < effects.length; at++) {
      const own = effects[at][1].diagram(which);
      if (own && owns.push(own)) factors.push(effects[at][0]);
    }
    return owns.length > 0 ? Piecewise.weighted(fromEnds, factors, owns) : Piecewise.of(element.axes.length, fromEnds);
  });
}
