/**
 * The exact extreme of a diagram, over every pattern and every point of a member. Each part's effect is written in
 * Bernstein form. The sum of their harmful coefficients bounds the envelope, so a stretch is halved only while it might
 * hold something worse.
 */
import { rememberedFor } from "../../calc/memo.js";
import { bernstein, type Extreme } from "../polynomials/bernstein.js";
import { shapesOf, type Diagram } from "../forces/diagrams.js";
import type { Combination } from "../frame.js";
import type { Influence } from "../forces/influence.js";
import { commonBreaks, type Piecewise } from "../polynomials/piecewise.js";

const PRECISION = 1e-11;
const DEEPEST = 40;

/** Stretches are made by the million and last for one search, so their numbers share one store. */
let store = new Float64Array(0);
let stored = 0;

/** Where so many numbers may be kept. */
function reserve(count: number): number {
  if (stored + count > store.length) {
    const larger = new Float64Array(2 * (stored + count));
    larger.set(store);
    store = larger;
  }
  return (stored += count) - count;
}

function reserveZeros(count: number): number {
  const first = reserve(count);
  store.fill(0, first, stored);
  return first;
}

/** De Casteljau's rule: the left half of a form goes to `left`, and the right half takes its place. */
function halve(forms: Float64Array, first: number, left: number, order: number): void {
  forms[left] = forms[first];
  for (let round = 1; round < order; round++) {
    for (let k = first; k < first + order - round; k++) forms[k] = (forms[k] + forms[k + 1]) / 2;
    forms[left + round] = forms[first];
  }
}

function greatestIn(form: number, order: number): number {
  let most = -Infinity;
  for (let k = 0; k < order; k++) if (store[form + k] > most) most = store[form + k];
  return most;
}

/** Its lists of numbers are given by where they start in the store. */
class Stretch {
  /** Its start and its end. */
  readonly ends: number;
  readonly order: number;
  /** Per load case, the sums of the positive coefficients of its parts, and then of the negative ones. */
  readonly bounds: number;
  /** The same, of only the parts that keep one sign over the stretch. */
  private readonly settled: number;
  /** How many numbers each of those two has. */
  private readonly sums: number;
  /** The parts that may change sign, each as its load case and its form; and where they end. */
  private readonly open: number;
  private openEnd: number;
  private parted: Stretch[] | undefined;

  /** Of the parts from `open` to `openEnd`, it keeps those that may change sign, in their place. */
  constructor(from: number, to: number, order: number, settled: number, sums: number, open: number, openEnd: number) {
    this.ends = reserve(2 + sums);
    this.order = order;
    this.bounds = this.ends + 2;
    this.settled = settled;
    this.sums = sums;
    this.open = open;
    this.openEnd = openEnd;
    store[this.ends] = from;
    store[this.ends + 1] = to;
    this.settle();
  }

  private settle(): void {
    const { order, bounds, settled, sums, openEnd } = this;
    const forms = store;
    for (let index = 0; index < sums; index++) forms[bounds + index] = 0;
    let kept = this.open;
    for (let at = kept; at < openEnd; at += order + 1) {
      const positive = (2 * order * forms[at]) | 0;
      let least = forms[at + 1];
      let most = least;
      for (let k = 2; k <= order; k++) {
        const value = forms[at + k];
        if (value < least) least = value;
        else if (value > most) most = value;
      }
      if (least >= 0 || most <= 0) {
        const total = settled + (least >= 0 ? positive : positive + order);
        for (let k = 0; k < order; k++) forms[total + k] += forms[at + 1 + k];
        continue;
      }
      forms[kept++] = forms[at];
      for (let k = 0; k < order; k++) {
        const value = (forms[kept++] = forms[at + 1 + k]);
        forms[bounds + positive + k + (value < 0 ? order : 0)] += value;
      }
    }
    for (let index = 0; index < sums; index++) forms[bounds + index] += forms[settled + index];
    this.openEnd = kept;
  }

  /** Where no part changes sign, the envelope under these harmful factors is one form. Says where it is stored. */
  oneForm(factors: readonly number[]): number | undefined {
    if (this.openEnd > this.open) return undefined;
    const { order, bounds } = this;
    const form = reserve(order);
    for (let k = 0; k < order; k++) {
      let value = 0;
      for (let sum = 0; sum < factors.length; sum++) value += factors[sum] * store[bounds + sum * order + k];
      store[form + k] = value;
    }
    return form;
  }

  halves(): Stretch[] {
    if (this.parted) return this.parted;
    const { ends, order, settled, sums, open, openEnd } = this;
    const leftSettled = reserve(sums + openEnd - open);
    const left = leftSettled + sums;
    const forms = store;
    for (let at = 0; at < sums; at += order) halve(forms, settled + at, leftSettled + at, order);
    for (let at = 0; at < openEnd - open; at += order + 1) {
      forms[left + at] = forms[open + at];
      halve(forms, open + at + 1, left + at + 1, order);
    }
    const middle = (forms[ends] + forms[ends + 1]) / 2;
    return (this.parted = [
      new Stretch(forms[ends], middle, order, leftSettled, sums, left, left + openEnd - open),
      new Stretch(middle, forms[ends + 1], order, settled, sums, open, openEnd),
    ]);
  }
}

const ownersIn = rememberedFor(({ parts }: Influence) => parts.map(({ loadCase }) => loadCase));

/** Makes room for a form of each part, and says where they start. */
function emptyForms(owners: readonly number[], order: number): number {
  const first = reserveZeros(owners.length * (order + 1));
  const forms = store;
  for (let part = 0; part < owners.length; part++) forms[first + part * (order + 1)] = owners[part];
  return first;
}

function addForm(at: number, form: readonly number[]): void {
  for (let k = 0; k < form.length; k++) store[at + 1 + k] += form[k];
}

/** Adds to each part's form its own multiple of one. */
function addForms(first: number, form: readonly number[], multiples: Float64Array): void {
  const forms = store;
  for (let k = 0; k < form.length; k++) {
    const coefficient = form[k];
    for (let part = 0, at = first + 1 + k; part < multiples.length; part++, at += form.length + 1)
      forms[at] += coefficient * multiples[part];
  }
}

/** A member cut wherever a load on it starts or stops. The stretches hold until the next call. */
export function stretchesOf(influence: Influence, member: number, which: Diagram): Stretch[] {
  const element = influence.structure.elements[member];
  const own: { part: number; diagram: Piecewise }[] = [];
  influence.own[member].forEach(({ part, loads }) => {
    const diagram = loads.diagram(which);
    if (diagram) own.push({ part, diagram });
  });
  const breaks = own.length > 0 ? commonBreaks(own.map(({ diagram }) => diagram)) : [0, element.axes.length];
  const states = influence.endStatesOf(member);
  const shapes = shapesOf(element, which);
  const stretches: Stretch[] = [];
  stored = 0;
  for (let index = 1; index < breaks.length; index++) {
    const from = breaks[index - 1];
    const to = breaks[index];
    // The last shape has the highest degree.
    let order = shapes[shapes.length - 1][1].length;
    for (let at = 0; at < own.length; at++) order = Math.max(order, own[at].diagram.pieceAt(from).length);
    const first = emptyForms(ownersIn(influence), order);
    for (let at = 0; at < shapes.length; at++)
      addForms(first, bernstein(shapes[at][1], from, to, order), states[shapes[at][0]]);
    for (let at = 0; at < own.length; at++)
      addForm(first + own[at].part * (order + 1), bernstein(own[at].diagram.pieceAt(from), from, to, order));
    const end = stored;
    const sums = 2 * order * influence.structure.frame.loadCases.length;
    stretches.push(new Stretch(from, to, order, reserveZeros(sums), sums, first, end));
  }
  return stretches;
}

/** Per load case, the factors on its positive effects and on its negative ones that give the most of `sign`. */
export function harmfulFactors(influence: Influence, combination: Combination, sign: 1 | -1): number[] {
  return combination.factors.flatMap((factor, loadCase) => {
    const by = sign * factor;
    return influence.switches(combination, loadCase) ? [Math.max(0, by), Math.min(0, by)] : [by, by];
  });
}

/** The greatest value that the ends of stretches have shown so far, and where. */
class Search {
  value = -Infinity;
  x = 0;
  side: Extreme["side"] = "after";
  private scale = 0;

  /** The most that a stretch may hold under these harmful factors. */
  bound({ bounds, order, ends }: Stretch, factors: readonly number[]): number {
    const forms = store;
    let most = -Infinity;
    for (let k = 0; k < order; k++) {
      let value = 0;
      for (let sum = 0; sum < factors.length; sum++) value += factors[sum] * forms[bounds + sum * order + k];
      if (value > this.value && (k === 0 || k === order - 1)) {
        this.value = value;
        this.x = forms[k === 0 ? ends : ends + 1];
        this.side = k === 0 ? "after" : "before";
      }
      if (value > most) most = value;
      if (Math.abs(value) > this.scale) this.scale = Math.abs(value);
    }
    return most;
  }

  within(stretch: Stretch, factors: readonly number[], most: number, depth: number): void {
    if (this.isDone(most, depth)) return;
    const form = stretch.oneForm(factors);
    if (form !== undefined)
      return this.withinForm(form, stretch.order, store[stretch.ends], store[stretch.ends + 1], depth);
    const halves = stretch.halves();
    const left = this.bound(halves[0], factors);
    const right = this.bound(halves[1], factors);
    const first = left >= right ? 0 : 1;
    this.within(halves[first], factors, Math.max(left, right), depth + 1);
    this.within(halves[1 - first], factors, Math.min(left, right), depth + 1);
  }

  /** The same search, with only one form to halve. */
  private withinForm(form: number, order: number, from: number, to: number, depth: number): void {
    const leftForm = reserve(order);
    halve(store, form, leftForm, order);
    const middle = (from + to) / 2;
    if (store[form] > this.value) {
      this.value = store[form];
      this.x = middle;
      this.side = "before";
    }
    const left = greatestIn(leftForm, order);
    const right = greatestIn(form, order);
    if (left < right && !this.isDone(right, depth + 1)) this.withinForm(form, order, middle, to, depth + 1);
    if (!this.isDone(left, depth + 1)) this.withinForm(leftForm, order, from, middle, depth + 1);
    if (left >= right && !this.isDone(right, depth + 1)) this.withinForm(form, order, middle, to, depth + 1);
  }

  private isDone(most: number, depth: number): boolean {
    return most <= this.value + PRECISION * this.scale || depth === DEEPEST;
  }
}

/** The greatest value under any of these lists of harmful factors. */
export function greatestOver(stretches: readonly Stretch[], combinations: readonly (readonly number[])[]): Extreme {
  const search = new Search();
  const starts: { stretch: Stretch; factors: readonly number[]; most: number }[] = [];
  combinations.forEach((factors) =>
    stretches.forEach((stretch) => {
      const most = search.bound(stretch, factors);
      if (most > search.value) starts.push({ stretch, factors, most });
    }),
  );
  starts
    .sort((a, b) => b.most - a.most)
    .forEach(({ stretch, factors, most }) => search.within(stretch, factors, most, 0));
  return { value: search.value, x: search.x, side: search.side };
}
