/** Footings, as a project describes them. Axes are the structure's, with Z up. */
import type { Sheet } from "../calc/sheet.js";
import type { LoadCase } from "../analysis/frame.js";
import type { Point } from "../calc/pictures.js";
import type { BarSize } from "../section/bars.js";
import type { Mat } from "../section/mat.js";
import type { Circle, Rectangle } from "../section/shape.js";
import type { Settings } from "./settings.js";

/** Its unit weight. */
export const WATER = 9.81e-6;

export interface Soil {
  /** The presumed bearing pressure: gross, under unfactored loads. */
  readonly bearing?: number;
  readonly unit_weight?: number;
  readonly friction?: number;
  readonly cohesion?: number;
  readonly undrained?: number;
  readonly base_friction?: number;
  /** From the ground down to the highest groundwater. */
  readonly water_depth?: number;
}

/** What a column or a wall puts on the top of a footing, about its own centre. N is positive in compression. */
export type BaseForces = Readonly<Record<"N" | "Fx" | "Fy" | "Mx" | "My" | "Mz", number>>;

/** The bars that rise out of a footing. */
export interface Starters {
  readonly size: BarSize;
  /** From the centre of what they start. */
  readonly at: readonly Point[];
  /** Above the footing. */
  readonly lap: number;
  /** The share of their area that strength needs. Left out, it is all. */
  readonly needed?: number;
  /** Where a rule for earthquakes asks for more than the usual anchorage. */
  readonly lengthened?: ((sheet: Sheet, length: number) => number) | undefined;
}

/** The slab inside a core, which spans between its walls or, where no two face each other, out from one. */
export interface Panel {
  readonly axis: 0 | 1;
  readonly span: number;
  readonly cantilever: boolean;
  /** For the two sides along the span, in order across it: whether it has no wall. */
  readonly open: BothWays<boolean>;
  /** Where walls close it all round: its span the other way. */
  readonly across?: number | undefined;
}

/** What stands on a footing. A rectangle's `h` lies along X; a core's is the box round its walls. */
export interface Carried {
  readonly name: string;
  readonly kind: "column" | "wall" | "core";
  readonly at: Point;
  readonly shape: Rectangle | Circle;
  /** One entry for each size. */
  readonly starters?: readonly Starters[] | undefined;
  readonly panel?: Panel | undefined;
  /** A core's walls in plan, from `at`, and the area that they stand on. */
  readonly walls?: { readonly outlines: readonly (readonly Point[])[]; readonly area: number } | undefined;
  /** Adds a slender column's own imperfection and second-order moments to first-order ultimate forces. */
  readonly magnify?: ((forces: BaseForces) => BaseForces) | undefined;
}

export interface FactoredCase {
  readonly name: string;
  readonly factor: number;
  readonly permanent: boolean;
  readonly forces: readonly BaseForces[];
}

/** Forces that act together. Each list of forces runs parallel to what the footing carries. */
export interface FootingSet {
  /** Printed after its factors, such as which spans are loaded. */
  readonly remark?: string | undefined;
  /** Set where it holds the twist of the wind, which is not among the load cases. */
  readonly twisted?: boolean;
  /** Set where it holds an earthquake: its factors are final, and it holds its own second-order effects. */
  readonly seismic?: boolean;
  /** Each load case that acts, with its forces already factored. */
  readonly terms: readonly FactoredCase[];
  /** Set on an ultimate set with a load case that no service combination has, such as an accident. */
  readonly exceptional?: boolean | undefined;
  /** The factor on the weight of the footing and its fill. */
  readonly weight: number;
  /** What the imperfection and the sway of the whole structure add to the sum of the terms. */
  readonly secondOrder?: readonly BaseForces[] | undefined;
}

export interface FootingActions {
  /** Unfactored, for the report. */
  readonly cases: readonly {
    readonly loadCase: Pick<LoadCase, "name" | "type">;
    readonly forces: readonly BaseForces[];
  }[];
  readonly uls: readonly FootingSet[];
  readonly characteristic: readonly FootingSet[];
  /** The quasi-permanent sets, which few footings have a use for. */
  lasting(): readonly FootingSet[];
}

export type BothWays<Value> = readonly [Value, Value];
export type Approach = 1 | 2 | 3;

/** What the project says of a footing. Whatever is left out is designed. */
export interface FootingOptions {
  readonly settings: Settings;
  readonly soil: Soil;
  readonly size?: BothWays<number> | undefined;
  readonly depth?: number | undefined;
  /** From the ground to the base. */
  readonly embedment?: number | undefined;
  readonly approach?: Approach | undefined;
  readonly bottom?: BothWays<Mat | undefined> | undefined;
  readonly top?: BothWays<Mat | undefined> | undefined;
  readonly axisDistance?: BothWays<number | undefined> | undefined;
}

/** The footings that a site's soil puts under a structure. */
export interface SiteFootings {
  /** By the name of a support. Supports that the file does not single out share one object. */
  optionsAt(name: string): FootingOptions;
  /** Where the structure is one of a row of like frames: the distance between them. */
  readonly repeat?: number | undefined;
}
