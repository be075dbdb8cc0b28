/** Forces that act together along a span, whichever way its members run. */
import type { ForceSet } from "../../../analysis/analyse.js";
import { MEMBER_DISPLACEMENTS, type Diagram, type MemberForce } from "../../../analysis/forces/diagrams.js";
import type { Peak } from "../../../analysis/polynomials/piecewise.js";
import { kept } from "../../../calc/memo.js";
import { sum } from "../../../calc/numbers.js";
import type { BeamLoad, Face } from "../../../model/beam.js";
import { above, NEGLIGIBLE } from "../../../design/negligible.js";
import type { Along, Pair, Range } from "../lines/beam-line.js";
import { HAIR, SpanDiagram, type Side } from "./span-diagram.js";
import type { Sheet } from "../../../calc/sheet.js";

/** A load, and where along the line it acts. */
export interface PlacedLoad extends BeamLoad {
  readonly x: number;
  readonly forces: Forces;
  /** Where its shear and its torsion are taken, if not at `x`. */
  readonly x_V?: number;
  readonly x_T?: number;
  /** For a shear that follows from the span's own resistances: works it out. */
  readonly capacity?: (sheet: Sheet) => number;
}

/** One that has just been made, which its caller may still change. */
export type FreshLoad = { -readonly [Key in keyof PlacedLoad]: PlacedLoad[Key] };

/** The sign of the moment that puts a face in tension. */
export const signOf = (face: Face): number => (face === "bottom" ? 1 : -1);

/** The inside of a stretch, where its forces jump at its end. */
export const sideWithin = (from: number, to: number, x: number): Side => (x > (from + to) / 2 ? "before" : "after");

/** The greatest size of a force at a point of a stretch, or its greatest value times a sign. */
export function mostAt(sets: readonly Forces[], which: "My" | "Vz", range: Range, x: number, sign?: number): number {
  const side = sideWithin(range[0], range[1], x);
  let most = -Infinity;
  for (let index = 0; index < sets.length; index++) {
    const value = sets[index].diagram(which).at(x, side);
    most = Math.max(most, sign === undefined ? Math.abs(value) : sign * value);
  }
  return above(most, which === "My" ? NEGLIGIBLE.moment : NEGLIGIBLE.force);
}

const NONE_SHED = [0, 0] as const;

export class Forces {
  readonly name: string;
  /** Whether anything acts outside the plane of the web. */
  readonly spatial: boolean;
  readonly set: ForceSet;
  /** The same, before any redistribution. */
  readonly elastic: ForceSet;
  /** The share of the greatest elastic moment that is moved away from each end of the span. */
  readonly shed: Pair<number>;
  readonly members: readonly Along[];
  readonly moments: SpanDiagram;
  readonly shears: SpanDiagram;
  /** Tension is positive. */
  readonly axial: SpanDiagram;
  private others: Map<Diagram, SpanDiagram> | undefined;

  constructor(set: ForceSet, members: readonly Along[], plane: boolean, elastic = set, shed: Pair<number> = NONE_SHED) {
    this.name = set.name;
    this.set = set;
    this.elastic = elastic;
    this.shed = shed;
    this.members = members;
    this.moments = new SpanDiagram(set, members, "My");
    this.shears = new SpanDiagram(set, members, "Vz");
    this.axial = new SpanDiagram(set, members, "N");
    this.spatial = !plane && (this.acts("T") || this.acts("Mz"));
  }

  /** The same forces on a line of this length that is turned end for end. */
  mirrored(length: number): Forces {
    const members: Along[] = [];
    for (const { member, range, reversed, up, rigidity } of this.members)
      members.unshift({ member, range: [length - range[1], length - range[0]], reversed: !reversed, up, rigidity });
    return new Forces(this.set, members, !this.spatial, this.elastic, [this.shed[1], this.shed[0]]);
  }

  value(which: Diagram, x: number, side: Side = "after"): number {
    return this.diagram(which).at(x, side);
  }

  diagram(which: Diagram): SpanDiagram {
    if (which === "My") return this.moments;
    if (which === "Vz") return this.shears;
    if (which === "N") return this.axial;
    const others = (this.others ??= new Map<Diagram, SpanDiagram>());
    return kept(others, which, () => new SpanDiagram(this.set, this.members, which));
  }

  /** The displacement towards the top of the section. */
  rise(x: number): number {
    const { up } = this.members[0];
    return sum([...up.keys()], (axis) => (up[axis] === 0 ? 0 : up[axis] * this.value(MEMBER_DISPLACEMENTS[axis], x)));
  }

  /** The greatest of a force times a sign. */
  peak(which: MemberForce, sign: number, range: Range): Peak {
    return this.diagram(which).peak(sign, range[0], range[1]);
  }

  /** The value of the greatest magnitude, with its sign. */
  extreme(which: MemberForce, range: Range): Peak {
    return this.diagram(which).extreme(range[0], range[1]);
  }

  /** The step up in the shear at a point, taken a hair apart so that rounding cannot hide it. */
  jump(x: number): number {
    return this.shears.at(x + HAIR, "after") - this.shears.at(x - HAIR, "after");
  }

  at(x: number, side: Side = "after"): FreshLoad {
    const { force, moment } = NEGLIGIBLE;
    const load: FreshLoad = {
      name: this.name,
      x,
      forces: this,
      N: above(-this.axial.at(x, side), force),
      My: above(this.moments.at(x, side), moment),
      Vz: above(this.shears.at(x, side), force),
      Mz: 0,
      Vy: 0,
      T: 0,
      derive: undefined,
    };
    if (!this.spatial) return load;
    load.Mz = above(this.value("Mz", x, side), moment);
    load.Vy = above(this.value("Vy", x, side), force);
    load.T = above(this.value("T", x, side), moment);
    return load;
  }

  within(range: Range, x: number): FreshLoad {
    return this.at(x, sideWithin(range[0], range[1], x));
  }

  private acts(moment: "T" | "Mz"): boolean {
    const whole: Range = [this.members[0].range[0], this.members[this.members.length - 1].range[1]];
    return Math.abs(this.extreme(moment, whole).value) > NEGLIGIBLE.moment;
  }
}
