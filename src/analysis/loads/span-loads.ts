/** What a member's own loads do to it when it is simply supported. */
import { cached, kept } from "../../calc/memo.js";
import { zeros } from "../../calc/numbers.js";
import { cross, norm, scaled, toLocal, type Axes } from "../axes.js";
import { ownDiagrams, type Diagram, type MemberForce, type OwnEffect } from "../forces/diagrams.js";
import { ABOUT_Y, ABOUT_Z, BASIC, type Element } from "../stiffness/element.js";
import type { Direction, MemberLoad, Vector } from "../frame.js";
import { factored } from "./loading.js";
import { Piecewise } from "../polynomials/piecewise.js";

const THERMAL_EXPANSION = 1e-5;

const UNIT_VECTORS: Record<string, Vector> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1], down: [0, 0, -1] };

/** Three Gauss points on 0 to 1, and their weights: exact for what a varying line load does at the ends. */
const PLACES = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** The local components of a unit load. */
export function localDirection(axes: Axes, direction: Direction): Vector {
  return direction.startsWith("local-") ? UNIT_VECTORS[direction.slice(6)] : toLocal(axes, UNIT_VECTORS[direction]);
}

/** The local components, per length of member, of a unit line load. */
export function lineDirection(axes: Axes, load: { direction: Direction; projected: boolean }): Vector {
  const local = localDirection(axes, load.direction);
  return load.projected ? scaled(local, norm(cross(local, [1, 0, 0]))) : local;
}

/** The running total of the load along one local axis; undefined where there is none. */
function runningTotal(axes: Axes, loads: readonly MemberLoad[], axis: number): Piecewise | undefined {
  const terms: [number, Piecewise][] = [];
  for (const load of loads) {
    if (load.kind === "line") {
      const share = lineDirection(axes, load)[axis];
      const slope = (load.w[1] - load.w[0]) / (load.end - load.start);
      const intensity = slope === 0 ? [load.w[0]] : [load.w[0] - slope * load.start, slope];
      if (share !== 0) terms.push([share, Piecewise.between(axes.length, load.start, load.end, intensity).integral()]);
    } else if (load.kind === "point") {
      const P = localDirection(axes, load.direction)[axis] * load.P;
      if (P !== 0) terms.push([P, Piecewise.between(axes.length, load.at, axes.length, [1])]);
    }
  }
  return terms.length > 0 ? Piecewise.sum(terms) : undefined;
}

/** The far end holds all of the axial load. What the ends feel is found at once, and diagrams when asked for. */
export class SpanLoads implements OwnEffect {
  /** The basic deformations of the member, left free. */
  readonly free = zeros(BASIC);
  /** The local forces that the supports put on the member: three at the start, three at the end. */
  private readonly reactions = zeros(6);
  private readonly element: Element;
  private readonly loads: readonly MemberLoad[];
  private diagrams: OwnEffect["diagram"] | undefined;

  constructor(element: Element, loads: readonly MemberLoad[]) {
    this.element = element;
    this.loads = loads;
    const { axes } = element;
    for (const load of loads) {
      if (load.kind === "temperature") this.free[0] += load.change * THERMAL_EXPANSION * axes.length;
      else if (load.kind === "moment") this.addCouple(load.M, load.at);
      else if (load.kind === "point") this.addForce(localDirection(axes, load.direction), load.P, load.at);
      else {
        const direction = lineDirection(axes, load);
        const reach = load.end - load.start;
        for (let point = 0; point < 3; point++) {
          const w = load.w[0] + (load.w[1] - load.w[0]) * PLACES[point];
          this.addForce(direction, w * reach * WEIGHTS[point], load.start + reach * PLACES[point]);
        }
      }
    }
  }

  times(factor: number): MemberLoad[] {
    return this.loads.map((load) => factored(load, factor));
  }

  /** Adds the global forces that the two nodes put on an element that has these loads. */
  addReactions(element: Element, forces: Float64Array): void {
    const { reactions } = this;
    const { x, y, z } = element.axes;
    for (let first = 0; first < 6; first += 3) {
      const node = element.freedom(2 * first);
      for (let axis = 0; axis < 3; axis++)
        forces[node + axis] +=
          reactions[first] * x[axis] + reactions[first + 1] * y[axis] + reactions[first + 2] * z[axis];
    }
  }

  /** Takes from basic deformations the part that these loads cause with no force at the ends. */
  relieve(deformations: number[], factor = 1): void {
    for (let index = 0; index < BASIC; index++) deformations[index] -= factor * this.free[index];
  }

  diagram(which: Diagram): Piecewise | undefined {
    return (this.diagrams ??= ownDiagrams(this.element, (force) => this.force(force)))(which);
  }

  private force(which: MemberForce): Piecewise | undefined {
    const { axes } = this.element;
    if (which === "T") return undefined;
    if (which === "N") return runningTotal(axes, this.loads, 0)?.times(-1);
    if (which === "Mz") return this.diagram("Vy")?.integral();
    const couples = which === "Vy" ? [] : this.loads.filter((load) => load.kind === "moment");
    if (which === "My") {
      const shear = this.diagram("Vz");
      const steps = couples.map(({ M, at }) => [M, Piecewise.between(axes.length, at, axes.length, [1])] as const);
      return shear && Piecewise.sum([[1, shear.integral()], ...steps]);
    }
    const axis = which === "Vy" ? 1 : 2;
    const running = runningTotal(axes, this.loads, axis);
    const start = [this.reactions[axis]];
    return running?.plus(start) ?? (couples.length > 0 ? Piecewise.of(axes.length, start) : undefined);
  }

  private addForce(direction: Vector, P: number, before: number): void {
    const { free, reactions } = this;
    const { member, axes } = this.element;
    const { length } = axes;
    const after = length - before;
    free[0] -= (direction[0] * P * after) / member.EA;
    reactions[3] -= direction[0] * P;
    for (let axis = 1; axis < 3; axis++) {
      const across = (direction[axis] * P) / length;
      const first = axis === 1 ? ABOUT_Z : ABOUT_Y;
      const turn = (across * before * after) / (6 * (axis === 1 ? member.EIz : member.EIy));
      reactions[axis] -= across * after;
      reactions[3 + axis] -= across * before;
      free[first] -= turn * (length + after);
      free[first + 1] -= turn * (length + before);
    }
  }

  private addCouple(M: number, before: number): void {
    const { member, axes } = this.element;
    const { length } = axes;
    this.reactions[2] -= M / length;
    this.reactions[5] += M / length;
    this.free[ABOUT_Y] += (M * (3 * (length - before) ** 2 - length ** 2)) / (6 * length * member.EIy);
    this.free[ABOUT_Y + 1] += (M * (length ** 2 - 3 * before ** 2)) / (6 * length * member.EIy);
  }
}

/** Like elements under like loads share what those do, since a large frame has few that differ. */
export function sharedSpanLoads(): (element: Element, loads: readonly MemberLoad[]) => SpanLoads {
  const knownOn = cached<Element, Map<string, SpanLoads>>(() => new Map());
  return ({ like }, loads) => {
    const known = knownOn(like);
    const key = JSON.stringify(loads.map((load) => ({ ...load, member: 0 })));
    return kept(known, key, () => new SpanLoads(like, loads));
  };
}

/** Each of a member's sets of loads, with its factor. */
export type FactoredLoads = readonly (readonly [number, SpanLoads])[];

/** Each such list is made once, since a frame's many patterns put few that differ on its members. */
export class LoadMix {
  readonly loads: FactoredLoads;
  private readonly next = cached((added: SpanLoads) =>
    cached((factor: number) => new LoadMix([...this.loads, [factor, added]])),
  );

  constructor(loads: FactoredLoads = []) {
    this.loads = loads;
  }

  with(factor: number, added: SpanLoads): LoadMix {
    return this.next(added)(factor);
  }
}

/** Basic deformations, relieved by each of these. */
export function lessFree(deformations: number[], loads: FactoredLoads): number[] {
  for (let at = 0; at < loads.length; at++) loads[at][1].relieve(deformations, loads[at][0]);
  return deformations;
}
