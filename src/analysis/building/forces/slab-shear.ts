/**
 * Near a column the slab carries part of the load past the beams, straight to its head. Where beams run both ways they
 * draw that shear once the slab cracks, so for design they take it too. So does a beam that carries a column.
 */
import { rememberedFor } from "../../../calc/memo.js";
import { sum } from "../../../calc/numbers.js";
import { direction, distance, type Point } from "../../plan/polygon.js";
import { placeOf } from "../../plan/seams.js";
import type { Floor } from "../floors/floor.js";
import type { State } from "../states.js";

/** A beam where it leaves a head. */
export interface Arm {
  readonly head: number;
  readonly beam: number;
  /** The first of its bars outside the head, and 1 if the beam runs on from there toward its end, or else −1. */
  readonly bar: number;
  readonly way: number;
  /** To the next head, or to the beam's end. */
  readonly length: number;
  /** How many bars it has, as far as that. */
  readonly count: number;
  /** Whether a column stands on its far end, so that its shear does not fall along it. */
  readonly transfers: boolean;
  /** Of the slab's shear at that head. */
  readonly share: number;
}

/** Those at heads that have beams both ways, or a transfer beam. A longer beam takes more. */
export const armsOf = rememberedFor((floor: Floor): Arm[] => {
  const { headOf, mesh } = floor;
  const all = floor.beams.flatMap(({ nodes, bars }, beam) =>
    bars.flatMap((own, bar) =>
      (own ? [1, -1] : []).flatMap((way) => {
        const onward = way > 0 ? nodes.slice(bar) : nodes.slice(0, bar + 2).reverse();
        const head = headOf[onward[0]];
        if (head < 0) return [];
        const far = onward.slice(1).find((node) => headOf[node] >= 0) ?? onward[onward.length - 1];
        const ends: [Point, Point] = [placeOf(mesh, onward[0]), placeOf(mesh, far)];
        const transfers = floor.plan.heads[headOf[far]]?.planted === true;
        const count = onward.indexOf(far);
        return { head, beam, bar, way, count, transfers, length: distance(...ends), along: direction(...ends) };
      }),
    ),
  );
  return all.flatMap((arm) => {
    const meeting = all.filter(({ head }) => head === arm.head);
    const framed = meeting.some((a) =>
      meeting.some((b) => Math.abs(a.along[0] * b.along[1] - a.along[1] * b.along[0]) > 0.5),
    );
    const whole = framed || meeting.some(({ transfers }) => transfers);
    return whole ? { ...arm, share: arm.length / sum(meeting, ({ length }) => length) } : [];
  });
});

/** The upward force that each head puts on the slab alone. `shearIn` gives the shear of an arm's first bar. */
export function slabShears(
  floor: Floor,
  loads: State["floors"][number],
  joints: Float64Array,
  shearIn: (arm: Arm) => number,
): Float64Array {
  const stiffness = floor.condensed();
  const shears = Float64Array.from(floor.plan.heads, (_, head) => {
    let force = -sum(loads, ([factor, { onJoints, onHeads }]) => factor * (onJoints[3 * head] + onHeads[head]));
    for (let at = 0; at < joints.length; at++) force += stiffness[3 * head * joints.length + at] * joints[at];
    return force;
  });
  for (const arm of armsOf(floor)) shears[arm.head] -= arm.way * shearIn(arm);
  return shears;
}
