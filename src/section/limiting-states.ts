/** The planes of strain at which a section, turned one way, reaches its limit. */
import { rootBetween } from "../calc/roots.js";
import { TurnedSection, type Resultant, type SectionModel, type StrainPlane } from "./forces.js";

/** A section at its limit of strain. The forces include the model's strength reduction. */
export interface UltimateState extends Resultant {
  readonly section: TurnedSection;
  readonly plane: StrainPlane;
  /** Its place among the limiting planes. */
  readonly stage: number;
  /** The depth of the neutral axis; infinite under even strain. */
  readonly x: number;
  /** Of the deepest bar, positive in tension. */
  readonly tensileStrain: number;
  readonly reduction: number;
}

/** Stands in for "no limit" on the steel's strain: far past yield, yet finite. */
const FREE_STRAIN = 1;
export const LAST_STAGE = 3;
/** The axial force is kept at this many marks in each stage, so that the next search starts close to its root. */
const MARKS = 32;
const PRECISION = 1e-11;

/**
 * They run from even tension (stage 0) to even compression (3). They turn about the deepest bar up to 1, about the top
 * fibre up to 2, and then about the concrete's pivot.
 */
export class LimitingStates {
  readonly section: TurnedSection;
  /** The depth of the deepest bar, and the greatest strain that the bars may have. */
  private readonly d: number;
  private readonly limit: number;
  private marked: (number | undefined)[] | undefined;

  constructor(model: SectionModel, angle: number) {
    const section = new TurnedSection(model, angle);
    const { bars } = model;
    let d = bars.length > 0 ? 1e-3 * section.depth : section.depth;
    let limit = FREE_STRAIN;
    for (let index = 0; index < bars.length; index++) {
      d = Math.max(d, section.barDepths[index]);
      limit = Math.min(limit, bars[index].law.limit);
    }
    this.section = section;
    this.d = d;
    this.limit = limit;
  }

  at(stage: number): UltimateState {
    const { section } = this;
    const plane = this.planeAt(stage);
    const { N, My, Mz } = section.forces(plane);
    const tensileStrain = plane.curvature * this.d - plane.top;
    const reduction = section.model.reduction?.(tensileStrain) ?? 1;
    return {
      N: N * reduction,
      My: My * reduction,
      Mz: Mz * reduction,
      section,
      plane,
      stage,
      x: plane.top / plane.curvature,
      tensileStrain,
      reduction,
    };
  }

  /** The axial force at a whole stage, or at a mark between two. */
  forceAt(stage: number): number {
    this.marked ??= new Array<number | undefined>(LAST_STAGE * MARKS + 1);
    return (this.marked[stage * MARKS] ??= this.at(stage).N);
  }

  /** The mark at which the axial force is reached, or the one before. Undefined past the axial resistances. */
  markFor(N: number): number | undefined {
    let low = this.holds(1, 2, N) ? 1 : this.holds(0, 1, N) ? 0 : this.holds(2, LAST_STAGE, N) ? 2 : undefined;
    if (low === undefined) return undefined;
    if (this.forceAt(low) !== N && this.forceAt(low + 1) === N) return low + 1;
    for (let step = 0.5; step * MARKS >= 1; step /= 2) if (!this.holds(low, low + step, N)) low += step;
    return low;
  }

  /** The state that balances an axial force. */
  under(N: number): UltimateState | undefined {
    const low = this.markFor(N);
    if (low === undefined) return undefined;
    if (this.forceAt(low) === N) return this.at(low);
    const high = low + 1 / MARKS;
    const short = this.forceAt(low) - N;
    const over = this.forceAt(high) - N;
    const balanced = PRECISION * MARKS * Math.abs(over - short);
    let last: UltimateState | undefined;
    const excess = (stage: number): number => {
      last = this.at(stage);
      return Math.abs(last.N - N) <= balanced ? 0 : last.N - N;
    };
    const stage = rootBetween(excess, low, short, high, over, PRECISION, short / (short - over));
    return stage === undefined ? undefined : stage === last?.stage ? last : this.at(stage);
  }

  private holds(from: number, to: number, N: number): boolean {
    return (this.forceAt(from) - N) * (this.forceAt(to) - N) <= 0;
  }

  private planeAt(stage: number): StrainPlane {
    const { d, limit } = this;
    const { depth, model } = this.section;
    const { ultimate, pivot } = model.concrete;
    let top = ultimate;
    let curvature: number;
    if (stage < 1) {
      top = (stage < 0.5 ? limit : ultimate) * (2 * stage - 1);
      curvature = (top + limit) / d;
    } else if (stage <= 2) {
      const shallowest = (d * ultimate) / (ultimate + limit);
      curvature = ultimate / (shallowest + (stage - 1) * (depth - shallowest));
    } else {
      curvature = ((LAST_STAGE - stage) * ultimate) / depth;
      top = pivot + curvature * depth * (1 - pivot / ultimate);
    }
    return { top, curvature };
  }
}
