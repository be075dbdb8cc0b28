/** What a code says of a footing: of the ground under it, and of its concrete. */
import type { Point } from "../calc/pictures.js";
import type { Sheet } from "../calc/sheet.js";
import type { Approach, BothWays, Soil, Starters } from "../model/footing.js";
import type { BarSize } from "../section/bars.js";
import type { Mat } from "../section/mat.js";
import type { Circle, Rectangle } from "../section/shape.js";

/** The resultant on the base, with the weight of the footing and its fill. */
export interface Base {
  readonly size: BothWays<number>;
  readonly embedment: number;
  readonly soil: Soil & { readonly unit_weight: number };
  /** Less the water's uplift, which is `U`. */
  readonly V: number;
  readonly U: number;
  readonly H: number;
  /** The parts of the horizontal force, and the eccentricities. */
  readonly along: BothWays<number>;
  readonly e: BothWays<number>;
}

/** One of the ground's resistances, under one set of partial factors. */
export interface GroundCheck {
  readonly kind: "bearing" | "sliding";
  /** Of the checks with one title, the worst is printed. */
  readonly title: string;
  readonly loads: "uls" | "characteristic" | "exceptional";
  /** A further factor on the variable actions. */
  readonly onVariable: number;
  check(sheet: Sheet, base: Base): void;
}

export interface GroundRules {
  checkPressure(sheet: Sheet, q_max: number, q_allow: number): void;
  checkContact(sheet: Sheet, contact: number): void;
  resistances(soil: Soil, approach: Approach | undefined): GroundCheck[];
  /** The factors on characteristic actions, for loss of equilibrium. A variable action never stabilises. */
  readonly equilibrium: Readonly<Record<"stabilising" | "permanent" | "variable", number>> & {
    readonly clause: string;
    /** Whether these make ultimate loads, which hold the structure's imperfection and sway. */
    readonly ultimate: boolean;
  };
  checkOverturning(sheet: Sheet, M_dst: number, M_stb: number): void;
  checkUplift(sheet: Sheet, V_dst: number, G_stb: number): void;
  /** Whether the bearing resistance can be found from the soil's strengths, by a design approach. */
  readonly fromStrengths: boolean;
}

/** A width of a footing, with the bars of its tension face. */
export interface Strip {
  readonly b: number;
  readonly h: number;
  readonly d: number;
  readonly As: number;
}

/** The bars under a projection, and the net pressure on it. */
export interface Projection extends Strip {
  readonly bars: Mat & { readonly size: BarSize };
  readonly top: boolean;
  readonly cover: number;
  /** From the face of what it carries to the edge, and the width of that along the bars. */
  readonly a: number;
  readonly support: number;
  readonly M: number;
  readonly As_req: number;
  /** The net force within this distance of the edge. */
  forceWithin(x: number): number;
  /** The length of the bars' upturned ends; 0 if they are straight. */
  readonly leg: number;
}

/** A perimeter round a column, closed or run out to the footing's edges. */
export interface Perimeter {
  readonly a: number;
  readonly path: readonly Point[];
  readonly openSides: number;
  readonly length: number;
  /** Its overall sizes, and its centroid from the column's centre. */
  readonly extent: BothWays<number>;
  readonly centroid: Point;
  /** Along it, for the distance from the centroid along X and along Y: the sum of its magnitude and of its square, and its greatest. */
  readonly W: BothWays<number>;
  readonly I: BothWays<number>;
  readonly reach: BothWays<number>;
  /** The length of it that runs along X, and along Y. */
  readonly runs: BothWays<number>;
  /** The area inside it, and the mean net pressure there. */
  readonly area: number;
  readonly pressure: number;
  /** Under a wall: the part of its moment that the ground inside takes straight away. */
  readonly relief?: BothWays<number> | undefined;
}

export interface Punch {
  readonly shape: Rectangle | Circle;
  /** A wall or a core, whose long sides shear as a slab's do. */
  readonly walled: boolean;
  readonly V: number;
  /** V times its eccentricity along X, and along Y. */
  readonly M: BothWays<number>;
  readonly d: number;
  /** Of the bars in tension. */
  readonly rho: BothWays<number>;
  /** To the nearest edge, and the distance past which no perimeter lies on the footing. */
  readonly edge: number;
  readonly furthest: number;
  /** Those at this distance from the face that lie on the footing. */
  perimetersAt(a: number, corners: "round" | "square"): Perimeter[];
}

export interface StarterFoot {
  readonly starters: Starters;
  /** From the top of the footing down to the bottom bars. */
  readonly room: number;
  readonly pulled: boolean;
  /** Under a column: the area of all its starters over its own. */
  readonly ratio: number | undefined;
}

export interface Seating {
  readonly N: number;
  /** The loaded area, and the greatest like area that it spreads to. */
  readonly loaded: number;
  readonly spread: number;
  readonly As: number;
}

export interface FootingRules {
  readonly ground: GroundRules;
  /** What the basis of design lists once there is a footing. */
  readonly documents?: readonly string[];
  /** How the code spells a design moment and a design shear. */
  readonly symbols: { readonly M_Ed: string; readonly V_Ed: string };
  /** The symbols of its own that differ between the two directions. */
  readonly directed: readonly string[];
  /** How many effective depths from the face shear is checked. */
  readonly shearDistance: number;
  cover(sheet: Sheet, diameter: number): number;
  checkSize(sheet: Sheet, pad: { size: BothWays<number>; h: number; d: number; projection: number }): void;
  /** Returns the steel that strength needs. */
  checkBending(sheet: Sheet, strip: Strip, M: number): number;
  /** `aspect` is the footing's size across these bars over that along them, under one column. */
  checkBars(sheet: Sheet, strip: Strip, bars: Mat, need: { As_req: number; aspect: number }): void;
  /** A face that has no bars, or none that are anchored. */
  checkPlain(sheet: Sheet, strip: Pick<Strip, "b" | "h">, M: number): void;
  checkShear(sheet: Sheet, strip: Strip, V: number): void;
  checkAnchorage(sheet: Sheet, projection: Projection): void;
  /** Returns the perimeter that governs, if any lies on the footing. */
  checkPunching(sheet: Sheet, punch: Punch): Perimeter | undefined;
  /** The steel per width that keeps yielding from setting off a punching failure, where the code has such a rule. */
  readonly steelAgainstPunching?: { needed(punch: Punch): number; check(sheet: Sheet, punch: Punch): void } | undefined;
  checkSeating(sheet: Sheet, seating: Seating): void;
  lapLength(diameter: number, top: boolean): number;
  checkStarters(sheet: Sheet, foot: StarterFoot): void;
}
