/** Solves a frame's load cases, and gives its combinations, envelopes and sets of design forces. */
import { formatNumber } from "../calc/format.js";
import { cached, once } from "../calc/memo.js";
import { spread } from "../calc/numbers.js";
import { DeflectedSets } from "./second-order/deflected-sets.js";
import { forcesOf, diagramsOf, type Diagram, type Diagrams } from "./forces/diagrams.js";
import { EveryPattern } from "./envelopes/every-pattern.js";
import type { Candidates, ForceSet, Probes, Range } from "./envelopes/force-sets.js";
import { Patterns } from "./envelopes/patterns.js";
import {
  COMBINATION_KINDS,
  FrameError,
  type Combination,
  type CombinationKind,
  type Frame,
  type FrameRemark,
} from "./frame.js";
import { addTimes, Influence } from "./forces/influence.js";
import type { Peak } from "./polynomials/piecewise.js";
import { criticalFactor, SecondOrder } from "./second-order/second-order.js";
import { designSetsBy, Selection } from "./envelopes/selection.js";
import { supportSets, type SupportSet } from "./envelopes/support-sets.js";
import { geometryWarnings } from "./stiffness/geometry-warnings.js";
import { inLines } from "./loads/load-parts.js";
import type { SpanLoads } from "./loads/span-loads.js";
import { titleOf } from "./loads/titles.js";
import { Stability, standsWith, type Critical } from "./second-order/stability.js";
import { swayEffects, type SwayEffects } from "./second-order/sway-effects.js";
import { Structure, type Response } from "./stiffness/structure.js";
import type { Seismic } from "./vibration/seismic-sets.js";

export type { ForceSet };

export interface Analysis {
  readonly frame: Frame;
  readonly structure: Structure;
  readonly warnings: readonly FrameRemark[];
  /** Where the ultimate sets for design include those of an earthquake. Envelopes and reactions never do. */
  readonly seismic?: Seismic;
  /** Where a design rests on the sway of the cracked frame. If that is counted, every ultimate force holds it. */
  readonly sway?: SwayEffects | undefined;
  /** One per load case, to first order and with every span loaded. */
  readonly cases: readonly Response[];
  /** With every span loaded. */
  combined(combination: Combination): Response;
  fullSet(combination: Combination): ForceSet;
  /** The multiple of a combination's first-order axial forces at which the frame buckles; Infinity past 1000. */
  criticalFactor(combination: Combination): number;
  /** Among the ultimate combinations. */
  lowestCriticalFactor(): Critical | undefined;
  /** Every set that can govern the design of these members: those chosen for each of them. */
  designSets(kind: CombinationKind, members: readonly number[], role: "beam" | "column"): ForceSet[];
  /**
   * The ultimate set that makes each of these greatest, under any combination or one. An earthquake's are not among them.
   * `added` is what a design adds to each sum, by part; where effects add up, the pattern is chosen with it.
   */
  worstSets(all: readonly Probes[], under?: Combination, added?: readonly Float64Array[]): ForceSet[];
  /** In a frame: where each load case's parts start among them all, and what each part gives each sum, to first order. */
  byPart?(all: readonly Probes[]): { firstPart: readonly number[]; values: Float64Array[] };
  /** A set that `designSets` has given, if its name is too short to list its loaded spans. */
  patternNamed(name: string): ForceSet | undefined;
  /** The set behind the name of a check's load, with any words that the design has added. */
  setBehind(load: string): ForceSet | undefined;
  /** That name as it is printed: the combination by its factors. Any other name stays as it is. */
  titleOf(load: string): string;
  /** The names of the spans of a patterned load case, line by line. */
  spansOf(loadCase: number): string[][];
  /** The range of each of a support's six reactions, over every combination of a kind and every pattern. */
  reactions(kind: CombinationKind, node: number): Range[];
  /** Every set of reactions that can govern a footing under these supports of a frame; with `each`, of every combination by itself. */
  supportSets?(kind: CombinationKind, nodes: readonly number[], each?: boolean): SupportSet[];
  /** The upper and lower edges of the envelope: at so many even points, at each jump, and at the extremes. */
  outline(kind: CombinationKind, member: number, which: Diagram, count: number): Peak[][];
  /** The exact extremes over every combination of a kind, of which there must be one. */
  extremes(kind: CombinationKind, member: number, which: Diagram): Range;
  /** The envelope at chosen points. */
  envelope(
    kind: CombinationKind,
    member: number,
    which: Diagram,
    points: readonly number[],
  ): { max: number[]; min: number[] };
}

/** So few sets are all designed for, without choosing among them. */
const FEW = 12;

/** With more members than this, keeping every combination's diagrams costs more than making them again. */
const MANY = 500;

export function superpose(cases: readonly Response[], factors: readonly number[]): Omit<Response, "member"> {
  const total = (key: "displacements" | "reactions" | "basicForces"): Float64Array => {
    const values = new Float64Array(cases[0][key].length);
    cases.forEach((response, index) => factors[index] !== 0 && addTimes(values, factors[index], response[key]));
    return values;
  };
  return { displacements: total("displacements"), reactions: total("reactions"), basicForces: total("basicForces") };
}

function deflectedSets(influence: Influence, patterns: Patterns, swayed: Influence | undefined): DeflectedSets {
  const secondOrder = new SecondOrder(influence);
  return new DeflectedSets(influence, patterns, (set, weights) => {
    const response = secondOrder.respond(weights, set.combination.kind === "uls" ? swayed?.couples : undefined);
    if (response) return response;
    const factor = criticalFactor(standsWith(influence.structure, set));
    const state =
      factor <= 1 ? "is past the critical load" : "is so near the critical load that it finds no equilibrium";
    throw new FrameError(
      `combination ${set.name} ${state}: the frame buckles at ${formatNumber(factor, 3)} times its loads. Stiffen or brace the frame.`,
      { kind: "combination", name: set.combination.name },
    );
  });
}

export function analyse(frame: Frame): Analysis {
  const structure = new Structure(frame);
  const cases = frame.loadCases.map((loadCase) => structure.respond(loadCase));
  // Patterns cost a solution for each span, and a frame that is only checked for its load cases never asks for them.
  const influence = once(() => new Influence(structure));
  const sway = swayEffects(structure, cases, influence);
  const counted = sway?.state === "counted" ? sway : undefined;
  const swayed = frame.order === "linear" ? counted : undefined;
  const patterns = once(() => new Patterns(influence(), swayed?.influence));
  const deflected = frame.order === "p-delta" ? deflectedSets(influence(), patterns(), counted?.influence) : undefined;
  const unswayed = COMBINATION_KINDS.filter((kind) => !swayed || kind !== "uls");
  const others = once((): Candidates => deflected ?? new EveryPattern(influence(), patterns(), unswayed));
  const ultimate = swayed ? once(() => new EveryPattern(swayed.influence, patterns(), ["uls"])) : others;
  const candidatesOf = (kind: CombinationKind): Candidates => (kind === "uls" ? ultimate() : others());
  // A moment on a node that nothing holds is found only by solving for it, and patterns may part two that balance.
  if (structure.idle.length > 0) influence();
  const forces = forcesOf(frame);

  const sumOf = (responses: readonly Response[]): ((combination: Combination) => Response) =>
    cached((combination: Combination): Response => {
      const sum = superpose(responses, combination.factors);
      const member = (index: number): Diagrams => {
        const loads: [number, SpanLoads][] = [];
        combination.factors.forEach((factor, loadCase) => {
          const own = factor !== 0 && cases[loadCase].spans.get(index);
          if (own) loads.push([factor, own]);
        });
        return diagramsOf(structure.elements[index], structure.endStateOf(sum, index), loads);
      };
      return { ...sum, member: frame.members.length > MANY ? member : cached(member) };
    });
  const firstOrder = sumOf(cases);
  const withSway = swayed && sumOf(frame.loadCases.map((one, at) => structure.respond(one, swayed.couples(one, at))));

  const selected = designSetsBy((kind, member, role) => {
    const selection = new Selection(candidatesOf(kind), kind, member, structure.elements[member], forces);
    return role === "beam" ? selection.forBeam(influence().breaksIn(member)) : selection.forColumn();
  });
  const stability = new Stability(structure, cases);
  const firstOrderDesign = !deflected && !sway && frame.combinations.some(({ kind }) => kind === "uls");

  return {
    frame,
    structure,
    sway,
    warnings: [
      ...geometryWarnings(structure),
      ...(deflected?.warnings ?? []),
      ...(sway?.state === "unstable" ? stability.crackedWarnings() : []),
      ...(firstOrderDesign ? stability.warnings() : []),
    ],
    cases,
    combined(combination) {
      const solved = deflected?.full.get(combination);
      if (solved) return { ...solved.response, member: solved.set.member };
      return ((combination.kind === "uls" && withSway) || firstOrder)(combination);
    },
    fullSet: cached(
      (combination: Combination) => deflected?.full.get(combination)?.set ?? patterns().whole(combination),
    ),
    criticalFactor: (combination) => stability.factor(combination),
    lowestCriticalFactor: () => stability.lowest(),
    patternNamed: (name) => patterns().find(name),
    setBehind: (load) => patterns().behind(load)?.set,
    titleOf: cached((load: string) => {
      const found = patterns().behind(load);
      return found ? titleOf(found.set) + found.rest : load;
    }),
    spansOf: (index) => inLines(influence().parts.filter(({ loadCase }) => loadCase === index)),
    reactions: (kind, node) => candidatesOf(kind).reactions(kind, node),
    supportSets: (kind, nodes, each) =>
      supportSets(
        influence(),
        (kind === "uls" && swayed?.influence) || influence(),
        deflected?.solvedReactions(kind),
        kind,
        nodes,
        each,
      ),
    outline(kind, member, which, count) {
      const { max, min } = candidatesOf(kind).extremes(kind, member, which);
      const jumps = influence().breaksIn(member);
      const places = new Set([...spread(0, structure.elements[member].axes.length, count), ...jumps, max.x, min.x]);
      const points = [...places]
        .sort((a, b) => a - b)
        .flatMap((x) => (jumps.includes(x) ? [{ x, side: "before" as const }, { x }] : { x }));
      return [1, -1].map((by) =>
        points.map((at) => ({
          x: at.x,
          value: by * candidatesOf(kind).worst(kind, member, [{ by, which, ...at }]).value,
        })),
      );
    },
    designSets(kind, members, role) {
      const all = candidatesOf(kind).all(kind);
      return all && all.length <= FEW ? [...all] : selected(kind, members, role);
    },
    worstSets: (all, under, added) =>
      frame.combinations.some(({ kind }) => kind === "uls")
        ? all.map((probes, at) => ultimate().worstTogether("uls", probes, under, added?.[at]))
        : [],
    byPart(all) {
      const every = new EveryPattern(influence(), patterns(), []);
      return { firstPart: influence().firstPart, values: all.map((probes) => every.byPart(probes)) };
    },
    extremes(kind, member, which) {
      const { max, min } = candidatesOf(kind).extremes(kind, member, which);
      return { max: max.value, min: min.value };
    },
    envelope(kind, member, which, points) {
      const side = (by: number): number[] =>
        points.map((x) => 0 + by * candidatesOf(kind).worst(kind, member, [{ by, which, x }]).value);
      return { max: side(1), min: side(-1) };
    },
  };
}
