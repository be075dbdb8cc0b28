/** What a code says of a whole building's stability. */
import type { Term } from "../calc/formula.js";
import type { Allowances } from "../analysis/building/design-loads.js";
import type { Sheet } from "../calc/sheet.js";
import type { SwayRules } from "./actions.js";

/** A storey of the cracked building, under a trial load. */
export interface StoreySway {
  readonly compression: number;
  readonly shear: number;
  readonly drift: number;
  readonly height: number;
}

export interface TiedFloor {
  readonly name: string;
  /** Its longest, and its permanent and imposed load. */
  readonly span: number;
  readonly load: number;
  /** The lighter of its bottom mats. */
  readonly mat: number;
  readonly fyk: number;
}

/** A column at the edge of a floor, in one direction. */
export interface TiedColumn {
  readonly name: string;
  readonly facade: number;
  readonly height: number;
  /** Of the bars that tie it in, and what those are. */
  readonly area: number;
  readonly bars: string;
  readonly fyk: number;
  compression(): number;
}

export interface StabilityRules {
  /** For a code that asks for ties against progressive collapse. */
  checkTies?(
    sheet: Sheet,
    building: {
      readonly storeys: number;
      readonly floors: readonly TiedFloor[];
      readonly columns: readonly TiedColumn[];
      /** The names of the columns that stand on a beam or a slab. */
      readonly planted?: readonly string[];
    },
  ): void;
  /** The stiffness with which the building sways at the ultimate limit state. */
  cracked(...inputs: Parameters<SwayRules["stiffness"]>): Allowances["cracked"];
  /** Gives the greatest factor on its sway. `lasting` is the share of the stiffness that creep leaves. */
  checkBuckling(sheet: Sheet, criticalFactor: number, lasting: number): number;
  stabilityIndex(sheet: Sheet, storey: StoreySway): number;
  /** The greatest index of a storey that counts as held against sway. */
  readonly nonSway: { readonly index: number; readonly source: string };
  /** How far off centre the whole wind is also taken, as a share of the width that it blows on. */
  readonly windEccentricity: { readonly share: number; readonly source: string };
  /** The share of the wind along each axis that acts with the other's, where the code asks for that. */
  readonly diagonalWind: {
    readonly share?: number;
    readonly source: { readonly says: string; readonly clause: string };
  };
  /** `arm` runs from the weight to the line about which the building would tip. `overhanging` is the moment of what lies past it. */
  checkOverturning(
    sheet: Sheet,
    overturning: (term: Term) => number,
    permanent: { readonly weight: number; readonly arm: number; overhanging(): number },
  ): void;
}
