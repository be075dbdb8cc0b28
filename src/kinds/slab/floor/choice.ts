/** What a section needs of its bars, and what some bars can give. */
import { Sheet } from "../../../calc/sheet.js";
import { targetOf } from "../../../model/settings.js";
import type { Mat, SlabLayer } from "../../../section/mat.js";
import type { Layer } from "../layers.js";
import { runOn } from "./bars.js";
import type { Layout } from "./layout.js";

/** The worst of like floors, for each section. `room` is the straight length to a bend at an edge. */
export type Needs = Readonly<Record<"M" | "characteristic" | "quasi_permanent" | "V" | "area" | "room", Float64Array>>;
export type Need = Record<keyof Needs, number>;

export const needAt = (needs: Needs, section: number): Need => ({
  M: needs.M[section],
  characteristic: needs.characteristic[section],
  quasi_permanent: needs.quasi_permanent[section],
  V: needs.V[section],
  area: needs.area[section],
  room: needs.room[section],
});

export const both = (a: Need, b: Need): Need => ({
  M: Math.max(a.M, b.M),
  characteristic: Math.max(a.characteristic, b.characteristic),
  quasi_permanent: Math.max(a.quasi_permanent, b.quasi_permanent),
  V: Math.max(a.V, b.V),
  area: Math.max(a.area, b.area),
  room: Math.min(a.room, b.room),
});

/** A mat, alone or with added bars, and what it can take. */
export class Choice {
  readonly added: Mat | undefined;
  readonly layer: SlabLayer;
  readonly moment: number;
  readonly shear: number;
  readonly hooked: number;
  readonly runOn: number;
  private readonly layout: Layout;
  /** Service moments that are known to pass. */
  private passed = { characteristic: 0, quasi_permanent: 0 };

  constructor(layout: Layout, { face }: Layer, layer: SlabLayer, added?: Mat) {
    const { rules, settings } = layout;
    const sheet = new Sheet("verdict");
    this.layout = layout;
    this.added = added;
    this.layer = layer;
    this.moment = targetOf(settings) * rules.checkBending(sheet, layer, 0).resistance;
    this.shear = targetOf(settings) * rules.checkShear(sheet, layer, 0);
    this.hooked = layer.diameter > 0 ? rules.barLengths(sheet, layer, face).hooked : 0;
    this.runOn = runOn(layout, face, layer);
  }

  /** Whether a section needs no more than these bars are already known to give. */
  plainlyMeets({ M, area, V, characteristic, quasi_permanent }: Needs, section: number): boolean {
    return (
      M[section] <= this.moment &&
      area[section] <= this.layer.area &&
      V[section] <= this.shear &&
      this.knownToPass(characteristic[section], quasi_permanent[section])
    );
  }

  private knownToPass(characteristic: number, quasi_permanent: number): boolean {
    return characteristic <= this.passed.characteristic && quasi_permanent <= this.passed.quasi_permanent;
  }

  /** With `strict`, also what more bars may not be able to mend. */
  meets(need: Need, strict: boolean): boolean {
    if (need.M > this.moment || need.area > this.layer.area) return false;
    if (strict && (need.V > this.shear || need.room < this.hooked)) return false;
    if (this.knownToPass(need.characteristic, need.quasi_permanent)) return true;
    const sheet = new Sheet("verdict");
    this.layout.rules.checkCracking?.(sheet, this.layer, need);
    if (sheet.found.failed || sheet.found.utilisation > targetOf(this.layout.settings)) return false;
    this.passed = { characteristic: need.characteristic, quasi_permanent: need.quasi_permanent };
    return true;
  }
}
