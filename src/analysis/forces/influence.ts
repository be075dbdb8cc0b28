/** What each part of each load case does to the frame on its own: to first order, or with the couples of its sway. */
import { diagramsOf, END_STATE, endState, type Diagrams } from "./diagrams.js";
import { BASIC, LEANS, resist } from "../stiffness/element.js";
import { freedomsOf, type Combination, type Loading } from "../frame.js";
import { commonBreaks } from "../polynomials/piecewise.js";
import { lessFree, LoadMix, type SpanLoads } from "../loads/span-loads.js";
import { loadParts, type LoadPart } from "../loads/load-parts.js";
import { PatternCode, type Pattern } from "../loads/pattern.js";
import type { Structure } from "../stiffness/structure.js";

/** Adds a multiple of one list to another. */
export function addTimes(total: Float64Array, factor: number, values: Float64Array): void {
  for (let index = 0; index < total.length; index++) total[index] += factor * values[index];
}

export class Influence {
  readonly structure: Structure;
  readonly parts: readonly LoadPart[];
  /** Where each load case's parts start; one more than there are cases. */
  readonly firstPart: readonly number[];
  readonly code: PatternCode;
  /** Per member, the parts that load it. */
  readonly own: readonly (readonly { readonly part: number; readonly loads: SpanLoads }[])[];
  /** Per part, where sway counts. */
  readonly couples: readonly Float64Array[] | undefined;
  /** Per freedom that the frame has, its displacement under each part. Members' forces follow when asked for. */
  private readonly moved: readonly (Float64Array | undefined)[];
  /** Those of a node's six that the frame has. */
  private readonly freedoms: readonly number[];
  private readonly endStates: readonly Float64Array[];
  private endStatesFor = -1;
  private readonly scratch: Float64Array;
  private readonly acting: Int32Array;
  private readonly unloaded = new LoadMix();

  constructor(structure: Structure, couplesOf?: (loading: Loading, loadCase: number) => Float64Array) {
    const { frame } = structure;
    const parts = loadParts(structure);
    const count = parts.length;
    const own = frame.members.map((): { part: number; loads: SpanLoads }[] => []);
    const perNode = freedomsOf(frame);
    const freedoms = frame.nodes.flatMap((_, node) => perNode.map((freedom) => 6 * node + freedom));
    const table = new Float64Array(freedoms.length * count);
    const couples = (this.couples = couplesOf && parts.map((part) => couplesOf(part, part.loadCase)));
    parts.forEach((loading, part) => {
      const { spans, nodeLoads } = structure.actionsOf(loading);
      const actions = { spans, nodeLoads, couples: couples?.[part] };
      spans.forEach((loads, member) => own[member].push({ part, loads }));
      // Only a full solution finds a load on a rotation that nothing holds.
      const displacements =
        structure.idle.length > 0 ? structure.solve(actions, structure).displacements : structure.displace(actions);
      for (let row = 0; row < freedoms.length; row++) table[row * count + part] = displacements[freedoms[row]];
    });
    const moved = new Array<Float64Array | undefined>(6 * frame.nodes.length).fill(undefined);
    freedoms.forEach((freedom, row) => (moved[freedom] = table.subarray(row * count, (row + 1) * count)));
    this.structure = structure;
    this.parts = parts;
    this.own = own;
    this.moved = moved;
    this.freedoms = perNode;
    this.firstPart = [...frame.loadCases, undefined].map(
      (_, index) => parts.filter(({ loadCase }) => loadCase < index).length,
    );
    this.code = new PatternCode(this.firstPart);
    this.acting = new Int32Array(count);
    this.endStates = Array.from({ length: END_STATE }, () => new Float64Array(count));
    this.scratch = new Float64Array(6 * frame.nodes.length);
  }

  /** Whether a load case's parts are left off wherever they are favourable. */
  switches(combination: Combination, loadCase: number): boolean {
    return Boolean(this.structure.frame.loadCases[loadCase].pattern || combination.optional?.includes(loadCase));
  }

  /** The places within a member where a load acts, starts or stops. */
  breaksIn(member: number): number[] {
    const diagrams = this.own[member].flatMap(({ loads }) =>
      (["N", "My", "Mz"] as const).flatMap((which) => loads.diagram(which) ?? []),
    );
    return diagrams.length > 0 ? commonBreaks(diagrams).slice(1, -1) : [];
  }

  /** Each entry of a member's end state but its couples, under each part. It holds until another member is asked for. */
  endStatesOf(member: number): readonly Float64Array[] {
    const { endStates } = this;
    if (member === this.endStatesFor) return endStates;
    const element = this.structure.elements[member];
    for (const values of endStates) values.fill(0);
    for (let end = 0; end < 12; end++) {
      const moved = this.moved[element.freedom(end)];
      if (!moved) continue;
      element.unitForces(end).forEach((force, index) => force !== 0 && addTimes(endStates[index], force, moved));
      if (end % 6 < 3) endStates[BASIC + (end < 6 ? end : end - 3)].set(moved);
    }
    for (const { part, loads } of this.own[member])
      resist(element.stiffness, [...loads.free]).forEach((force, index) => (endStates[index][part] -= force));
    this.endStatesFor = member;
    return endStates;
  }

  /** A support's six reactions, under each part. */
  reactionsAt(node: number): Float64Array[] {
    const { elements, frame } = this.structure;
    const reactions = Array.from({ length: 6 }, () => new Float64Array(this.parts.length));
    const forces = this.scratch.subarray(6 * node, 6 * node + 6);
    elements.forEach((element, member) => {
      if (element.member.from !== node && element.member.to !== node) return;
      const states = this.endStatesOf(member);
      for (let basic = 0; basic < BASIC; basic++) {
        forces.fill(0);
        element.spread(new Float64Array(BASIC).with(basic, 1), this.scratch);
        const plane = LEANS.indexOf(basic);
        const values =
          plane >= 0 && this.couples
            ? Float64Array.from(this.couples, (own) => own[2 * member + plane])
            : states[basic];
        forces.forEach((force, freedom) => addTimes(reactions[freedom], force, values));
      }
      for (const { part, loads } of this.own[member]) {
        forces.fill(0);
        loads.addReactions(element, this.scratch);
        forces.forEach((force, freedom) => (reactions[freedom][part] += force));
      }
    });
    this.parts.forEach(({ nodeLoads }, part) => {
      for (const load of nodeLoads)
        if (load.node === node) load.forces.forEach((force, freedom) => (reactions[freedom][part] -= force));
    });
    return reactions.map((values, freedom) => (frame.nodes[node].support?.[freedom] ? values : values.fill(0)));
  }

  /** The factor on each part. */
  weightsOf({ factors, on }: Pattern): Float64Array {
    const { acting } = this;
    const weights = new Float64Array(acting.length);
    factors.forEach((factor, loadCase) => {
      for (let count = this.code.read(on, loadCase, acting); count > 0;) weights[acting[--count]] = factor;
    });
    return weights;
  }

  /** Six, global. */
  displacement(node: number, pattern: Pattern): number[] {
    this.displace(node, node, pattern);
    return [...this.scratch.subarray(6 * node, 6 * node + 6)];
  }

  diagrams(member: number, pattern: Pattern): Diagrams {
    const { scratch } = this;
    const element = this.structure.elements[member];
    this.displace(element.member.from, element.member.to, pattern);
    const own = this.own[member];
    let mix = this.unloaded;
    for (let at = 0; at < own.length; at++) {
      const factor = this.code.factorOn(pattern, this.parts[own[at].part].loadCase, own[at].part);
      if (factor !== 0) mix = mix.with(factor, own[at].loads);
    }
    const { loads } = mix;
    const basic = resist(element.stiffness, lessFree(element.deformations(scratch), loads));
    return diagramsOf(element, endState(element, basic, scratch), loads);
  }

  /** Two nodes, into `scratch`. */
  private displace(one: number, other: number, { factors, on }: Pattern): void {
    const { scratch } = this;
    for (let freedom = 0; freedom < 6; freedom++) scratch[6 * one + freedom] = scratch[6 * other + freedom] = 0;
    for (let loadCase = 0; loadCase < factors.length; loadCase++) {
      if (factors[loadCase] === 0) continue;
      const count = this.code.read(on, loadCase, this.acting);
      this.addActing(one, count, factors[loadCase]);
      if (other !== one) this.addActing(other, count, factors[loadCase]);
    }
  }

  /** Three sums in one pass take little longer than one. */
  private addActing(node: number, count: number, factor: number): void {
    const { scratch, moved, freedoms, acting } = this;
    const first = 6 * node;
    for (let at = 0; at < freedoms.length; at += 3) {
      const a = moved[first + freedoms[at]]!;
      const b = moved[first + freedoms[at + 1]]!;
      const c = moved[first + freedoms[at + 2]]!;
      let p = scratch[first + freedoms[at]];
      let q = scratch[first + freedoms[at + 1]];
      let r = scratch[first + freedoms[at + 2]];
      for (let index = 0; index < count; index++) {
        const part = acting[index];
        p += factor * a[part];
        q += factor * b[part];
        r += factor * c[part];
      }
      scratch[first + freedoms[at]] = p;
      scratch[first + freedoms[at + 1]] = q;
      scratch[first + freedoms[at + 2]] = r;
    }
  }
}
