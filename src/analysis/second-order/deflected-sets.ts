/** In second order, each combination is solved whole, under each of a few arrangements of its patterned loads. */
import { cached } from "../../calc/memo.js";
import { greatest } from "../../calc/numbers.js";
import { arrangementsOf, unloaded } from "../loads/arrangements.js";
import { extremesAmong, type Extreme } from "../polynomials/bernstein.js";
import { diagramNamesOf, forcesOf, type Diagram, type Diagrams } from "../forces/diagrams.js";
import {
  measureAll,
  type Candidates,
  type ForceSet,
  type Probe,
  type Probes,
  type Range,
  type Worst,
} from "../envelopes/force-sets.js";
import type { Patterns } from "../envelopes/patterns.js";
import type { SolvedReactions } from "../envelopes/support-sets.js";
import type { Combination, CombinationKind, Frame, FrameRemark } from "../frame.js";
import { addTimes, type Influence } from "../forces/influence.js";
import type { Response } from "../stiffness/structure.js";

/** With up to this many optional cases, every choice of them is solved. */
const FEW_OPTIONAL = 4;

/** The lists of cases that are left out in turn: past a few, none, each alone, all but each, and all. */
function omissions(optional: readonly number[]): number[][] {
  if (optional.length <= FEW_OPTIONAL)
    return optional.reduce((lists: number[][], one) => [...lists, ...lists.map((list) => [...list, one])], [[]]);
  const allBut = optional.map((one) => optional.filter((other) => other !== one));
  return [[], ...optional.map((one) => [one]), ...allBut, [...optional]];
}

interface Solved {
  /** The factor on each part of the loads. */
  readonly weights: readonly number[];
  readonly set: ForceSet;
  readonly response: Response;
}

/** One member under every set of a kind. */
interface InHand {
  readonly member: number;
  readonly diagrams: readonly Diagrams[];
  /** By the point that was probed. */
  readonly values: Map<string, Float64Array>;
}

function solvedSet(set: ForceSet, response: Response, weights: readonly number[]): Solved {
  return {
    weights,
    response,
    set: {
      ...set,
      secondOrder: "Second-order analysis",
      member: cached((index: number) => response.member(index)),
      displacement: (node) => [...response.displacements.subarray(6 * node, 6 * node + 6)],
    },
  };
}

export class DeflectedSets implements Candidates {
  /** With every span loaded. */
  readonly full = new Map<Combination, Solved>();
  readonly warnings: FrameRemark[] = [];
  private readonly frame: Frame;
  private readonly solved = new Map<CombinationKind, Solved[]>();
  private readonly inHand = new Map<CombinationKind, InHand>();
  private readonly found = new Map<string, { max: Extreme; min: Extreme }>();

  /** `solve` gives the second-order response to a set's loads, which are these multiples of the parts. */
  constructor(
    influence: Influence,
    patterns: Patterns,
    solve: (set: ForceSet, weights: readonly number[]) => Response,
  ) {
    const { parts, structure } = influence;
    const { loadCases, combinations } = (this.frame = structure.frame);
    const arrangements = arrangementsOf(structure.frame, parts);
    // Combinations are often alike once their optional cases are left out.
    const seen = new Set<string>();
    const responses = new Map<string, Response>();
    const add = (combination: Combination, on: readonly boolean[], label: string): void => {
      const factors = parts.map(({ loadCase }) => combination.factors[loadCase]);
      const weights = factors.map((factor, part) => (on[part] ? factor : 0));
      const key = `${this.frame.cracking !== undefined && combination.kind === "uls"} ${weights.join()}`;
      if (seen.has(combination.kind + key) && this.full.has(combination)) return;
      seen.add(combination.kind + key);
      const set = patterns.set(
        combination,
        Float64Array.from(factors, (by, part) => (on[part] ? by : -by)),
        0,
        label,
      );
      if (!responses.has(key)) responses.set(key, solve(set, weights));
      const solved = solvedSet(set, responses.get(key)!, weights);
      if (!this.full.has(combination)) this.full.set(combination, solved);
      if (!this.solved.get(combination.kind)?.push(solved)) this.solved.set(combination.kind, [solved]);
    };
    for (const combination of combinations)
      add(
        combination,
        parts.map(() => true),
        "",
      );
    for (const combination of combinations) {
      const optional = (combination.optional ?? []).filter((index) => loadCases[index].leaning === undefined);
      if (optional.length > FEW_OPTIONAL && this.warnings.length === 0)
        this.warnings.push({
          about: { kind: "load case", name: loadCases[optional[0]].name },
          message: `${combination.name} has ${optional.length} load cases that may be absent, and second order does not try every choice of them: only all, none, each alone, and all but each. Mark those that never act together as exclusive, or write the combinations.`,
        });
      // Generated combinations include one without the patterned case.
      const tried = combination.clause === undefined ? [...arrangements, unloaded(this.frame, parts)] : arrangements;
      for (const omitted of omissions(optional)) {
        const names = omitted.map((index) => loadCases[index].name);
        const absent = loadCases.map(({ name, leaning }) => names.includes(leaning ?? name));
        for (const { name, loaded } of tried) {
          const on = parts.map(({ loadCase }, part) => loaded[part] && !absent[loadCase]);
          add(combination, on, [name, ...names.map((one) => `no ${one}`)].join("; "));
        }
      }
    }
  }

  all(kind: CombinationKind): readonly ForceSet[] {
    return this.solved.get(kind)?.map(({ set }) => set) ?? [];
  }

  solvedReactions(kind: CombinationKind): SolvedReactions[] {
    return (this.solved.get(kind) ?? []).map(({ set, weights, response }) => ({
      combination: set.combination,
      weights,
      reactions: response.reactions,
    }));
  }

  worst(kind: CombinationKind, member: number, probe: Probe): Worst {
    const { diagrams, values } = this.take(kind, member);
    const totals = new Float64Array(diagrams.length);
    for (const { by, which, x, side } of probe) {
      const key = `${which}${side}${x}`;
      if (!values.has(key)) values.set(key, Float64Array.from(diagrams.map((of) => of(which).at(x, side))));
      addTimes(totals, by, values.get(key)!);
    }
    let governing = 0;
    for (let index = 1; index < totals.length; index++) if (totals[index] > totals[governing]) governing = index;
    return { value: totals[governing], set: () => this.solved.get(kind)![governing].set };
  }

  worstTogether(kind: CombinationKind, probes: Probes, under?: Combination): ForceSet {
    const among = this.solved.get(kind)!.filter(({ set }) => !under || set.combination === under);
    return greatest(among, ({ response }) => measureAll(response, probes)).set;
  }

  reactions(kind: CombinationKind, node: number): Range[] {
    return [0, 1, 2, 3, 4, 5].map((freedom) => {
      const values = this.solved.get(kind)!.map(({ response }) => response.reactions[6 * node + freedom]);
      return { max: Math.max(...values), min: Math.min(...values) };
    });
  }

  extremes(kind: CombinationKind, member: number, which: Diagram): { max: Extreme; min: Extreme } {
    const keyOf = (each: Diagram): string => `${kind}${each}${member}`;
    // Taking a member in hand costs the most, so all its forces are searched at once. Movements are seldom wanted.
    const together = which.startsWith("u") ? diagramNamesOf(this.frame) : forcesOf(this.frame);
    for (const each of this.found.has(keyOf(which)) ? [] : [which, ...together]) {
      if (this.found.has(keyOf(each))) continue;
      const diagrams = this.take(kind, member).diagrams.map((of) => of(each));
      this.found.set(keyOf(each), extremesAmong(diagrams));
    }
    return this.found.get(keyOf(which))!;
  }

  /** Only one member is kept, since a large frame has hundreds of sets. */
  private take(kind: CombinationKind, member: number): InHand {
    if (this.inHand.get(kind)?.member !== member) {
      const diagrams = this.solved.get(kind)!.map(({ response }) => response.member(member));
      this.inHand.set(kind, { member, diagrams, values: new Map() });
    }
    return this.inHand.get(kind)!;
  }
}
