/** The sums of each storey of a frame under each combination, for a code that magnifies moments by them. */
import type { Analysis, ForceSet } from "../../../analysis/analyse.js";
import type { Combination } from "../../../analysis/frame.js";
import { driftOf } from "../../../analysis/forces/storeys.js";
import { measureAll, type Probes } from "../../../analysis/envelopes/force-sets.js";
import { distinct } from "../../../calc/lists.js";
import { cached, rememberedFor } from "../../../calc/memo.js";
import { clamp, greatest, sum } from "../../../calc/numbers.js";
import { KIP, type UnitSystem } from "../../../calc/quantities.js";
import { quietly } from "../../../calc/sheet.js";
import { analysedMagnifier, type StoreyRules } from "../../../rules/storey.js";
import type { Storey } from "../../../model/column.js";
import { AXES, type Axis } from "../../../section/shape.js";
import { bareColumn } from "../frame/columns.js";
import { UnbracedLengths } from "../frame/unbraced-lengths.js";
import type { Topology } from "../../../design/topology.js";
import { crackedSway, isLateral, type CrackedSway } from "./cracked-sway.js";
import { crossing, cutsOf, type Crossing, type Cut } from "./cuts.js";

/** A shear below this share of the storey's load is none. */
const NO_SHEAR = 1e-3;
const ROUNDING = 1e-6;
/** Less than this share of the sway moments is not added. */
export const LEAST_LACKING = 0.005;
/** A set that comes within this share of the worst stands for it. */
const CLOSE = 0.002;

export type FrameStorey = Storey & Required<Pick<Storey, "critical_load" | "shear" | "drift" | "height">>;

interface Known {
  /** Per load case. */
  readonly forces: readonly Crossing[];
  readonly criticalLoad: number;
  readonly sums: Map<Combination, FrameStorey>;
  lacking(combination: Combination): number;
}

export class Storeys {
  readonly rules: StoreyRules;
  readonly analysis: Analysis;
  readonly unbraced: UnbracedLengths;
  readonly cuts: readonly Cut[];
  readonly sway: CrackedSway;
  readonly swayOf = rememberedFor((set: ForceSet) => this.sway.under(set.weights!()));
  private readonly floorForce: number;
  private readonly known: ReadonlyMap<Cut, Known>;

  constructor(rules: StoreyRules, units: UnitSystem, analysis: Analysis, topology: Topology) {
    const { model, axes } = topology;
    this.rules = rules;
    this.analysis = analysis;
    this.unbraced = new UnbracedLengths(topology);
    this.cuts = cutsOf(model.frame);
    this.floorForce = units === "US" ? 10 * KIP : 1e5;
    this.sway = crackedSway(model, analysis, this.cuts, rules, this.floorForce);
    this.known = new Map(
      this.cuts.map((cut) => [
        cut,
        {
          forces: crossing(model.frame, axes, cut, analysis.cases),
          criticalLoad: this.criticalLoad(cut),
          sums: new Map(),
          lacking: cached((combination: Combination) => {
            const sums = this.sums(cut, combination);
            const share = sums.critical_load > 0 ? rules.magnifier(sums) - analysedMagnifier(sums) : 0;
            return Number.isFinite(share) && share > ROUNDING ? share : 0;
          }),
        },
      ]),
    );
  }

  /** The axis about which a column bends as the storey sways. */
  axisOf(member: number, { axis }: Cut): Axis {
    const { y, z } = this.unbraced.topology.axes[member];
    return AXES[Math.abs(z[axis]) >= Math.abs(y[axis]) ? 0 : 1];
  }

  /** The analysis chooses sets by their first-order forces, so one that governs only once magnified could be missed. */
  private withLateral(sets: readonly ForceSet[]): ForceSet[] {
    const { combinations, loadCases } = this.analysis.frame;
    const lateral = combinations
      .filter(({ kind, factors }) => kind === "uls" && loadCases.some((one, at) => isLateral(one) && factors[at] !== 0))
      .filter((combination) => !sets.some(({ name }) => name === combination.name));
    return [...sets, ...lateral.map((combination) => this.analysis.fullSet(combination))];
  }

  /** The greatest share of its sway that the analysis lacks in any of these storeys. One that is unstable has failed its columns. */
  lacking(cuts: readonly Cut[], combination: Combination): number {
    return Math.max(0, ...cuts.map((cut) => this.known.get(cut)!.lacking(combination)));
  }

  /** What a set gives a sum of forces, once its sway is magnified by these storeys. */
  magnifiedValue(cuts: readonly Cut[], set: ForceSet, probes: Probes): number {
    const sway = this.swayOf(set);
    const swayed = sum(probes, (one) => sum(sway(one.member), ([by, response]) => by * measureAll(response, [one])));
    return measureAll(set, probes) + this.lacking(cuts, set.combination) * swayed;
  }

  /**
   * Each combination has its own magnifier, so the one that is worst to first order need not stay so. This adds the
   * set that makes each sum of forces greatest, by each way to value it, where none of `sets` does.
   */
  withWorst(
    sets: readonly ForceSet[],
    cuts: readonly Cut[],
    all: readonly Probes[],
    values = [(set: ForceSet, probes: Probes): number => this.magnifiedValue(cuts, set, probes)],
  ): ForceSet[] {
    const { analysis } = this;
    const chosen = this.withLateral(sets);
    const magnified = analysis.frame.combinations.filter(
      (combination) => combination.kind === "uls" && this.lacking(cuts, combination) >= LEAST_LACKING,
    );
    if (magnified.length === 0) return chosen;
    const swayed = all.map(this.sway.bySpan);
    const worst = magnified.map((combination) => {
      const share = this.lacking(cuts, combination);
      const added = swayed.map((byPart) => byPart.map((value) => share * value));
      return analysis.worstSets(all, combination, added);
    });
    all.forEach((probes, index) => {
      for (const value of values) {
        const set = greatest(worst, (under) => value(under[index], probes))[index];
        const most = value(set, probes);
        if (most > 0 && chosen.every((one) => value(one, probes) < (1 - CLOSE) * most)) chosen.push(set);
      }
    });
    return distinct(chosen, ({ name }) => name);
  }

  /** With every span loaded, and without any variable case that lifts the storey and may be left out. */
  sums(cut: Cut, combination: Combination): FrameStorey {
    const { forces, criticalLoad, sums } = this.known.get(cut)!;
    const found = sums.get(combination);
    if (found) return found;
    const { loadCases } = this.analysis.frame;
    const total = (key: keyof Crossing, counts: (index: number) => boolean): number =>
      sum([...loadCases.keys()].filter(counts), (index) => combination.factors[index] * forces[index][key]);
    const permanent = (index: number): boolean => loadCases[index].type === "permanent";
    const share = (part: number, whole: number): number =>
      Math.abs(part) > ROUNDING * whole && whole > 0 ? Math.min(1, Math.abs(part) / whole) : 0;
    const compression = total("compression", (at) => forces[at].compression > 0 || !combination.optional?.includes(at));
    const shear = Math.abs(total("shear", () => true));
    const lastingShear = total("shear", permanent);
    const sheared = Math.max(shear, Math.abs(lastingShear)) > NO_SHEAR * Math.abs(compression);
    const pushed = this.drift(cut, combination, forces);
    const storey = {
      compression,
      critical_load: criticalLoad,
      height: cut.top - cut.bottom,
      ...pushed,
      ...this.analysed(cut, pushed.drift),
      lasting: {
        compression: share(total("compression", permanent), compression),
        shear: sheared ? share(lastingShear, Math.max(shear, Math.abs(lastingShear))) : undefined,
      },
    };
    sums.set(combination, storey);
    return storey;
  }

  /** How much further than its storey one of the columns drifts. */
  leanOf(cut: Cut, member: number): number {
    const column = cut.columns[cut.uprights.indexOf(member)];
    const { trial } = this.sway;
    const mean = driftOf(cut, trial, cut.axis);
    return mean > 0 ? driftOf({ ...cut, columns: [column] }, trial, cut.axis) / mean : 1;
  }

  private analysed(cut: Cut, drift: number): Pick<Storey, "analysedDrift"> {
    const { trial, analysedTrial } = this.sway;
    if (!analysedTrial) return {};
    const [own, cracked] = [analysedTrial, trial].map((response) => driftOf(cut, response, cut.axis));
    return { analysedDrift: cracked > 0 ? drift * clamp(own / cracked, 0, 1) : drift };
  }

  /** Under the wind, if it really pushes the storey this way; that shows in a flexibility like the trial load's. */
  private drift(
    cut: Cut,
    { factors }: Combination,
    forces: readonly Crossing[],
  ): Pick<FrameStorey, "shear" | "drift" | "pushedBy"> {
    const { loadCases } = this.analysis.frame;
    const trial = { shear: cut.floors * this.floorForce, drift: driftOf(cut, this.sway.trial, cut.axis) };
    const winds = [...loadCases.keys()].filter((index) => isLateral(loadCases[index]) && factors[index] !== 0);
    const shear = sum(winds, (index) => factors[index] * forces[index].shear);
    const drift = sum(winds, (index) => factors[index] * driftOf(cut, this.sway.cases[index], cut.axis));
    const likeness = drift / shear / (trial.drift / trial.shear);
    return likeness > 0.8 && likeness < 1.5
      ? { shear: Math.abs(shear), drift: Math.abs(drift), pushedBy: "the factored wind" }
      : { shear: trial.shear, drift: Math.max(0, trial.drift), pushedBy: "a trial force at each floor" };
  }

  private criticalLoad(cut: Cut): number {
    const { unbraced, rules } = this;
    return sum(cut.uprights, (member) => {
      const { shape, settings, role } = unbraced.topology.model.members[member];
      if (role !== "column" || shape.shape === "tee") return 0;
      const bare = quietly((sheet) => bareColumn(sheet, unbraced, member, shape));
      return rules.criticalLoad(settings, bare, this.axisOf(member, cut));
    });
  }
}
