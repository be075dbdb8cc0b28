/** Makes sets whose parts add up, and remembers their patterns so that a name always means the same loads. */
import { cached } from "../../calc/memo.js";
import type { Diagrams } from "../forces/diagrams.js";
import type { Influence } from "../forces/influence.js";
import type { Combination } from "../frame.js";
import { sumOfLoadings } from "../loads/loading.js";
import type { Pattern } from "../loads/pattern.js";
import type { ForceSet, LoadedSpans } from "./force-sets.js";

/** A name lists its spans while they fit in this many characters. */
const LONGEST_LIST = 36;

const SWAYED = "Analysis with the sway of the cracked frame, less the first-order analysis";

const NO_HARM = new Float64Array(0);

interface Named extends Pattern {
  readonly name: string;
  readonly combination: Combination;
}

/** The patterns of one combination. */
interface Family {
  /** Per load case: the sign of its factor, or 0 where its parts are never left off. */
  readonly signs: readonly number[];
  readonly whole: Named;
  /** By their bits. */
  readonly numbered: Map<string, Named>;
  readonly listed: Map<string, Named>;
}

export class Patterns {
  private readonly influence: Influence;
  private readonly ultimate: Influence;
  private readonly acting: Int32Array;
  private readonly familyOf = cached((combination: Combination): Family => {
    const { influence } = this;
    const { name, factors } = combination;
    const on = influence.code.write(
      Array.from(factors, () => 0),
      NO_HARM,
      0,
    );
    return {
      signs: factors.map((factor, loadCase) => (influence.switches(combination, loadCase) ? Math.sign(factor) : 0)),
      whole: { name, combination, factors, on },
      numbered: new Map(),
      listed: new Map(),
    };
  });
  /** In the order in which they were made. Few are ever looked for, so `byName` takes them in only then. */
  private readonly unindexed: Named[] = [];
  private readonly byName = new Map<string, Named>();

  /** `ultimate` serves the ultimate combinations, where sway counts in them. */
  constructor(influence: Influence, ultimate = influence) {
    this.ultimate = ultimate;
    this.influence = influence;
    this.acting = new Int32Array(influence.parts.length);
  }

  whole(combination: Combination): ForceSet {
    return this.build(this.familyOf(combination).whole);
  }

  /**
   * Parts whose `harm`, times their factor, is negative are left off, unless it is within `noise`. A long name shows the
   * most harmful.
   */
  set(combination: Combination, harm: Float64Array, noise: number, describe?: string): ForceSet {
    const { signs, whole, numbered, listed } = this.familyOf(combination);
    const on = this.influence.code.write(signs, harm, -noise);
    const known = on === whole.on ? whole : (numbered.get(on) ?? listed.get(on));
    if (known) return this.build(known);
    const pattern = { factors: combination.factors, on };
    const list = this.list(pattern);
    const label = list ?? describe ?? this.label(pattern, harm, noise, numbered.size + 1);
    // Joined, a name is one string, where a template would keep all its pieces.
    const named = {
      name: [combination.name, " (", label, ")"].join(""),
      combination,
      factors: combination.factors,
      on,
    };
    (list ? listed : numbered).set(on, named);
    this.unindexed.push(named);
    return this.build(named);
  }

  /** A set whose name does not list its loaded spans. */
  find(name: string): ForceSet | undefined {
    const found = this.named(name);
    return found && this.familyOf(found.combination).numbered.has(found.on) ? this.build(found) : undefined;
  }

  /** The set that a load is named after. A design may add words to the name, after a comma: these are `rest`. */
  behind(load: string): { set: ForceSet; rest: string } | undefined {
    const { combinations } = this.influence.structure.frame;
    for (let end = load.length; end > 0; end = load.lastIndexOf(", ", end - 1)) {
      const name = load.slice(0, end);
      const whole = combinations.find((combination) => combination.name === name);
      const found = whole ? this.familyOf(whole).whole : this.named(name);
      if (found) return { set: this.build(found), rest: load.slice(end) };
    }
    return undefined;
  }

  private named(name: string): Named | undefined {
    for (const named of this.unindexed.splice(0)) this.byName.set(named.name, named);
    return this.byName.get(name);
  }

  /** Undefined where it would be long. */
  private list(pattern: Pattern): string | undefined {
    if (this.influence.parts.length >= LONGEST_LIST) return undefined;
    const list = this.spansOf(pattern)
      .map(({ loadCase, on }) => (on.length > 0 ? `${loadCase} on ${on.join(", ")}` : `no ${loadCase}`))
      .join("; ");
    return list.length <= LONGEST_LIST ? list : undefined;
  }

  private label({ factors, on }: Pattern, harm: Float64Array, noise: number, number: number): string {
    const { acting } = this;
    const { parts, code, structure } = this.influence;
    let count = 0;
    // The two most harmful parts that are on, and their harm.
    let first = -1;
    let second = -1;
    let most = -1;
    let next = -1;
    for (let loadCase = 0; loadCase < factors.length; loadCase++) {
      const factor = Math.abs(factors[loadCase]);
      const own = factor !== 0 && structure.frame.loadCases[loadCase].pattern ? code.read(on, loadCase, acting) : 0;
      count += own;
      for (let index = 0; index < own; index++) {
        const part = acting[index];
        const effect = Math.abs(harm[part]);
        if (factor * effect <= next) continue;
        const size = effect < noise ? 0 : factor * effect;
        if (size <= next) continue;
        second = size > most ? first : part;
        next = size > most ? most : size;
        if (size > most) first = part;
        most = Math.max(size, most);
      }
    }
    if (first < 0) return `pattern ${number}`;
    if (second < 0) return `pattern ${number}: ${parts[first].name}`;
    const list = `${parts[Math.min(first, second)].name}, ${parts[Math.max(first, second)].name}`;
    return `pattern ${number}: ${list}${count > 2 ? ` +${count - 2}` : ""}`;
  }

  private spansOf(pattern: Pattern): LoadedSpans[] {
    const { parts, firstPart, code, structure } = this.influence;
    const absent = new Set<string | undefined>();
    return structure.frame.loadCases.flatMap((whole, loadCase) => {
      const [members, nodes]: number[][] = [[], []];
      const spans = { loadCase: whole.name, on: [] as string[], off: [] as string[], members, nodes };
      const factor = pattern.factors[loadCase];
      for (let part = firstPart[loadCase]; factor !== 0 && part < firstPart[loadCase + 1]; part++) {
        const { name, span, nodeLoads } = parts[part];
        const acts = code.factorOn(pattern, loadCase, part) !== 0;
        (acts ? spans.on : spans.off).push(name);
        if (!acts || !whole.pattern) continue;
        if (span) for (const member of span.members) members.push(member);
        else nodes.push(nodeLoads[0].node);
      }
      if (spans.on.length === 0) absent.add(whole.name);
      // That a load which is absent does not lean goes without saying.
      return spans.off.length > 0 && !absent.has(whole.leaning) ? [spans] : [];
    });
  }

  /** To first order, and of some load cases only. */
  private only(named: Named, counts: (loadCase: number) => boolean): ForceSet {
    const factors = named.factors.map((factor, loadCase) => (counts(loadCase) ? factor : 0));
    return this.build(named, { name: named.name, combination: named.combination, factors, on: named.on });
  }

  /** A large frame keeps very many of these, most for one member alone. */
  private build(named: Named, share = named): ForceSet {
    let first: Diagrams | undefined;
    let firstIndex = -1;
    let others: Map<number, Diagrams> | undefined;
    const influence = share !== named || named.combination.kind !== "uls" ? this.influence : this.ultimate;
    return {
      name: named.name,
      frame: influence.structure.frame,
      combination: named.combination,
      secondOrder: influence.couples && SWAYED,
      member: (index) => {
        const known = index === firstIndex ? first : others?.get(index);
        if (known) return known;
        const made = influence.diagrams(index, share);
        if (first) (others ??= new Map()).set(index, made);
        else {
          first = made;
          firstIndex = index;
        }
        return made;
      },
      displacement: (node) => influence.displacement(node, share),
      part: (loadCase) => this.only(named, (index) => index === loadCase),
      upright: () => this.only(named, (index) => influence.structure.frame.loadCases[index].leaning === undefined),
      weights: () => this.influence.weightsOf(share),
      loading: () => sumOfLoadings(influence.structure.frame, this.influence.parts, this.influence.weightsOf(named)),
      loadedSpans: () => this.spansOf(named),
    };
  }
}
