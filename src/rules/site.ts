/** What a code says of wind, snow and imposed load. */
import type { Sheet } from "../calc/sheet.js";
import type { PlanAxis, SiteShape, SiteSnow, SiteWind } from "../model/site.js";

/** Thrown for input that the code cannot use. `at` is the path under `site`. */
export class SiteError extends Error {
  readonly at: readonly string[];

  constructor(at: readonly string[], message: string) {
    super(message);
    this.at = at;
  }
}

/** The sheets of one action. The values of a part are reported under its key, such as `x` or `x.storeys.1`. */
export interface ActionSheets {
  readonly main: Sheet;
  part(key: string): Sheet;
}

type Range = readonly [number, number];

/** `along` runs downwind from the windward face, and `across` from the low side. Pressure is toward the surface. */
export interface WindZone {
  readonly name: string;
  readonly along: Range;
  readonly across: Range;
  readonly pressure: number;
}

/** External pressures that act together. */
export interface WindPattern {
  readonly axis: PlanAxis;
  readonly says: string;
  readonly withoutInternal?: boolean;
  /** Set where it holds only for wind onto that side of a monopitch. */
  readonly onto?: "low" | "high";
  readonly windward: number;
  readonly leeward: number;
  readonly sides: readonly WindZone[];
  readonly roof: readonly WindZone[];
  /** A level pressure on the roof as it is seen in elevation. */
  readonly onRise?: number;
}

/** A plan's width across the wind, and its depth along it. */
export interface WindBlock {
  readonly b: number;
  readonly d: number;
}

/** The overall force on the walls between two heights. */
export type WindForce = (from: number, to: number) => number;

export interface WindLoads {
  /** Works the wind on a building of the same height and another plan. */
  onBlock(sheet: Sheet, block: WindBlock): WindForce;
  /** The pressure along the walls and the roof, past `start` from the windward face. Undefined where the code has none. */
  friction?(sheet: Sheet, block: WindBlock): { readonly pressure: number; readonly start: number } | undefined;
  /** The overall force along an axis on the walls between two heights. */
  force(axis: PlanAxis, from: number, to: number): number;
  readonly patterns: readonly WindPattern[];
  readonly internal: readonly number[];
}

/** Where a lower roof meets a taller part. The lengths of the two roofs are square to it. */
export interface RoofStep {
  readonly name: string;
  readonly height: number;
  readonly upper: number;
  readonly lower: number;
}

/** A triangle of snow on top of the even load, deepest at the step. */
export interface SnowDrift {
  readonly surcharge: number;
  readonly length: number;
}

export interface SnowLoads {
  /** On plan. */
  readonly uniform: number;
  /** Drifted to the leeward slope of a duopitch: loads on plan, by distance from the windward eave. */
  readonly drifted: readonly { readonly along: Range; readonly load: number }[];
  /** Whether it is at strength level already. */
  readonly strengthLevel: boolean;
  /** Whether the code has it lie on some spans and not on others. */
  readonly partial?: boolean;
  /** Prints the drift against a taller part. */
  atStep(step: RoofStep): SnowDrift;
}

/** What a column or a wall carries of the floors above it, without the roof. */
export interface CarriedFloors {
  readonly count: number;
  /** Summed over the floors. */
  readonly area: number;
  /** The most onerous among them. */
  readonly category: string;
  readonly imposed: number;
  readonly overhang: boolean;
}

export interface SiteRules {
  /** The standard behind each kind of action, where the code's own list does not name it. */
  readonly documents?: Readonly<Record<string, string>>;
  wind(sheets: ActionSheets, wind: SiteWind, shape: SiteShape): WindLoads;
  snow(sheets: ActionSheets, snow: SiteSnow, shape: SiteShape): SnowLoads;
  /** The code's imposed load for a category, H being a roof's; undefined where the engineer must give it. */
  imposed(category: string): { readonly load: number; readonly source: string } | undefined;
  /** The factor on the imposed load that a member carries. */
  reduction(sheet: Sheet, carried: CarriedFloors): number;
}
