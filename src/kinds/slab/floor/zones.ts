/** The rectangles of bars that a mat lacks: few of them, and of few kinds. */
import { clamp, greatest, roundUp, sum } from "../../../calc/numbers.js";
import { INCH } from "../../../calc/quantities.js";
import { passes } from "../../../calc/sheet.js";
import { stepsOf } from "../../../design/steps.js";
import { layerOf, matOf, type Mat } from "../../../section/mat.js";
import { barSizesOf, costOf, type Layer } from "../layers.js";
import { withAdded, type Zone } from "./bars.js";
import { both, Choice, needAt, type Need, type Needs } from "./choice.js";
import { indexOf } from "./floor.js";
import { columnSpans, type Layout } from "./layout.js";

/** In cubic millimetres of steel: what a mat may cost more to save one zone, and bars to save one kind of zone. */
export const ONE_ZONE = 20e6;
const ONE_KIND = 4e6;
/** What may be spent to join two zones, round by round: those that lie side by side, and at last any. */
const JOINING = [
  { beside: 1e6, apart: 0 },
  { beside: 12e6, apart: 0 },
  { beside: 12e6, apart: 2.5e6 },
];
/** In millimetres: bars whose ends would be nearer than this run through. */
const LEAST_GAP = 500;

/** From `start` to `end` are the sections that count on the bars. */
type Box = Omit<Zone, "bars">;

interface Patch extends Box {
  readonly need: Need;
  readonly choice: Choice;
  /** Whether its bars also serve for shear, and fit in the supports at an edge. */
  readonly sound: boolean;
  readonly steel: number;
}

const steelIn = ({ start, end, from, to }: Box, choice: Choice): number =>
  costOf(choice.added!) * (to - from) * (end - start + 2 * choice.runOn);

const around = (a: Box, b: Box): Box => ({
  start: Math.min(a.start, b.start),
  end: Math.max(a.end, b.end),
  from: Math.min(a.from, b.from),
  to: Math.max(a.to, b.to),
});

const overlap = (a: Box, b: Box, margin: number): boolean =>
  Math.max(a.from - b.to, b.from - a.to) < -1 && Math.max(a.start - b.end, b.start - a.end) < margin;

const clash = (a: Patch, b: Patch): boolean => overlap(a, b, a.choice.runOn + b.choice.runOn + LEAST_GAP);

const sideBySide = (a: Box, b: Box): boolean =>
  Math.max(a.from - b.to, b.from - a.to) < 1 && Math.max(a.start - b.end, b.start - a.end) < 0;

/** The bars that may be added to one mat, and where they are needed. */
export class Additions {
  /** Of the zones, as cubic millimetres of steel. */
  readonly cost: number;
  /** Whether every section gets what it needs. */
  readonly sound: boolean;
  private readonly layout: Layout;
  private readonly layer: Layer;
  private readonly choices: readonly Choice[];
  /** Where bars end in a bend, with the room for it. */
  private readonly bends: readonly (Box & { readonly room: number })[];
  private readonly patches: readonly Patch[];

  constructor(layout: Layout, layer: Layer, needs: Needs, mat: Mat, axis: number) {
    const { rules, h, units } = layout;
    const strips = layout.strips[layer.along];
    this.layout = layout;
    this.layer = layer;
    const base = new Choice(layout, layer, layerOf(mat, h, axis));
    const pitch = mat.spacing || (units === "SI" ? 200 : 8 * INCH);
    const sizes = barSizesOf(layout);
    // Two bars to each gap lie a quarter of the pitch from the mat's, and concrete must pass between.
    const paired = sizes.filter(
      ({ diameter }) => pitch / 4 - (diameter + base.layer.diameter) / 2 >= Math.max(diameter, 25),
    );
    const all = [...sizes.map((bar) => matOf(bar, pitch)), ...paired.slice(-3).map((bar) => matOf(bar, pitch / 2))].map(
      (added) => new Choice(layout, layer, withAdded(base.layer, added), added),
    );
    const allowed = all.filter((choice) => passes((sheet) => rules.checkMainBars(sheet, choice.layer, true)));
    this.choices = allowed.length > 0 ? allowed : all.slice(0, 1);
    const bends: (Box & { room: number })[] = [];
    needs.room.forEach((room, section) => {
      if (room === Infinity) return;
      const [station, [from, to]] = [strips.stationOf(section), strips.sidesOf(section)];
      bends.push({ start: station, end: station, from, to, room });
    });
    this.bends = bends;
    this.patches = JOINING.reduce<readonly Patch[]>(
      (patches, spent) => this.joined(patches, spent),
      this.lacking(needs, base),
    );
    this.cost = sum(this.patches, ({ steel }) => steel + ONE_ZONE);
    this.sound = this.patches.every(({ sound }) => sound);
  }

  private patchOver(box: Box, wanted: Need): Patch {
    const { choices } = this;
    let { room } = wanted;
    for (const bend of this.bends) if (bend.room < room && overlap(bend, box, this.layout.h)) room = bend.room;
    const need = room < wanted.room ? { ...wanted, room } : wanted;
    const sound = choices.find((choice) => choice.meets(need, true));
    const choice =
      sound ??
      choices.find((one) => one.meets(need, false)) ??
      greatest(choices, ({ moment }) => Math.min(need.M, moment));
    const { start, end, from, to } = box;
    return { start, end, from, to, need, choice, sound: Boolean(sound), steel: steelIn(box, choice) };
  }

  /** Each run of sections along a strip for which the mat is too little. */
  private lacking(needs: Needs, base: Choice): Patch[] {
    const { stations, borders, extents } = this.layout.strips[this.layer.along];
    // Bars are added for shear only while a few more will do.
    const mostShear = this.choices[Math.min(2, this.choices.length - 1)].shear;
    const patches: Patch[] = [];
    for (let band = 0; band < borders.length - 1; band++) {
      let open: { first: number; need: Need } | undefined;
      for (let station = 0; station <= stations.length; station++) {
        const section = band * stations.length + station;
        const doubtful = station < stations.length && extents[section] > 0 && !base.plainlyMeets(needs, section);
        const need = doubtful ? needAt(needs, section) : undefined;
        if (need && need.V > mostShear) need.V = 0;
        if (need && (need.V > base.shear || !base.meets(need, false)))
          open = { first: open?.first ?? station, need: open ? both(open.need, need) : need };
        else if (open) {
          const [start, end] = [
            stations[Math.max(0, open.first - 1)],
            stations[Math.min(station, stations.length - 1)],
          ];
          patches.push(this.patchOver({ start, end, from: borders[band], to: borders[band + 1] }, open.need));
          open = undefined;
        }
      }
    }
    return patches;
  }

  /** Joins patches whose bars would meet, and others where the steel that this adds is worth the zones saved. */
  private joined(all: readonly Patch[], { beside, apart }: (typeof JOINING)[0]): readonly Patch[] {
    let patches = all;
    for (let one = 0; one < patches.length; one++)
      for (let other = 0; other < patches.length; other++) {
        const a = patches[one];
        const b = patches[other];
        if (a === b) continue;
        const forced = clash(a, b);
        const heavier = a.choice.layer.area > b.choice.layer.area ? a.choice : b.choice;
        const worth = sideBySide(a, b) ? beside : apart;
        if (!forced && steelIn(around(a, b), heavier) > a.steel + b.steel + 2 * worth) continue;
        const taken = [a];
        let whole = a;
        for (
          let next: Patch | undefined = b;
          next;
          next = patches.find((own) => clash(own, whole) && !taken.includes(own))
        ) {
          taken.push(next);
          whole = this.patchOver(around(whole, next), both(whole.need, next.need));
        }
        const added = whole.steel - sum(taken, ({ steel }) => steel);
        const spoilt = !whole.sound && taken.some(({ sound }) => sound);
        if (!forced && (spoilt || added > worth * (taken.length - 1) + 1)) continue;
        patches = patches.with(one, whole).filter((own) => !taken.includes(own));
        [one, other] = [patches.indexOf(whole), -1];
      }
    return patches;
  }

  /** From end to end of a patch's bars: anchored, and as long as the code asks over a column. */
  private reachOf({ start, end, from, to }: Box, choice: Choice): [number, number] {
    const { layout, layer } = this;
    const index = indexOf(layer.along);
    const { reach } = layout.rules.columnStrip;
    const reaches = (reach && layer.face === "top" ? columnSpans(layout, layer.along) : [])
      .filter(
        ({ station, middle, span }) =>
          station >= start && station <= end && middle > from - span / 4 && middle < to + span / 4,
      )
      .map(({ place, sign, c_1, span }) => place.centre[index] + sign * (c_1 / 2 + reach!.value * span));
    const [first, last] = [Math.min(start - choice.runOn, ...reaches), Math.max(end + choice.runOn, ...reaches)];
    const [least, most] = layout.bounds.map((corner) => corner[index]);
    return [Math.max(least, first), Math.min(most, last)];
  }

  /** Zones of one bar and one round length. */
  private alike(patches: readonly Patch[], choice: Choice): Zone[] {
    const { bounds, units, h } = this.layout;
    const { step } = stepsOf(units);
    const [least, most] = bounds.map((corner) => corner[indexOf(this.layer.along)]);
    const reaches = patches.map((patch) => this.reachOf(patch, choice));
    const longest = Math.max(...reaches.map(([first, last]) => last - first));
    const length = Math.min(most - least, roundUp(longest + step, units === "SI" ? 250 : 12 * INCH));
    return patches.map(({ from, to }, at) => {
      const middle = (reaches[at][0] + reaches[at][1]) / 2;
      const start = clamp(least + step * Math.round((middle - length / 2 - least) / step), least, most - length);
      // A bar is not stopped just short of the edge.
      const end = start + length > most - 2 * h ? most : start + length;
      return { start: start < least + 2 * h ? least : start, end, from, to, bars: choice.added! };
    });
  }

  zones(): Zone[] {
    const steel = (zones: readonly Zone[]): number =>
      sum(zones, ({ start, end, from, to, bars }) => bars.area * (end - start) * (to - from));
    const kinds: { patches: Patch[]; choice: Choice; zones: Zone[] }[] = [];
    const sorted = this.patches.toSorted(
      (a, b) => b.choice.layer.area - a.choice.layer.area || b.end - b.start - (a.end - a.start),
    );
    for (const patch of sorted) {
      const alone = { patches: [patch], choice: patch.choice, zones: this.alike([patch], patch.choice) };
      const [best] = kinds
        .filter(({ choice }) => choice === patch.choice || choice.meets(patch.need, true))
        .map((kind) => {
          const zones = this.alike([...kind.patches, patch], kind.choice);
          return { kind, zones, added: steel(zones) - steel(kind.zones) - steel(alone.zones) };
        })
        .filter(({ kind, zones, added }) => {
          const others = this.patches.filter((own) => own !== patch && !kind.patches.includes(own));
          const meets = (zone: Zone): boolean =>
            others.some((own) => overlap(own, zone, own.choice.runOn)) ||
            zones.some((own) => own !== zone && overlap(own, zone, 0));
          return added <= ONE_KIND && !meets(zones.at(-1)!);
        })
        .sort((a, b) => a.added - b.added);
      if (!best) kinds.push(alone);
      else Object.assign(best.kind, { patches: [...best.kind.patches, patch], zones: best.zones });
    }
    return kinds.flatMap(({ zones }) => zones).sort((a, b) => a.from - b.from || a.start - b.start);
  }
}
