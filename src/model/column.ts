/** Columns, as a project describes them. */
import type { Derivation } from "../calc/derivation.js";
import type { Point } from "../calc/pictures.js";
import type { Bars, BarSize } from "../section/bars.js";
import type { PlacedGroup } from "../section/column-section.js";
import type { Axis, Shape } from "../section/shape.js";
import { force, moment } from "../calc/quantities.js";

export type Layout = "two-faces" | "h-faces" | "perimeter" | "corners";

/** The bars of a rectangle. The counts include the corners. */
export interface BarGrid {
  readonly diameter: BarSize;
  readonly along_b: number;
  readonly along_h: number;
  /** The number behind each of the two `b` faces. */
  readonly second_layer?: number | undefined;
}

/** Bars that keep the spacing along the faces of a rectangle. */
export interface SecondaryBars {
  readonly spacing?: number;
  readonly diameter?: BarSize;
  /** Whether they count in the resistance. */
  readonly counted?: boolean;
}

export interface Buckling {
  readonly braced?: boolean;
  readonly beta?: number;
  /** The code's relative flexibilities, at the start and at the end. */
  readonly restraint?: readonly [number, number];
  /** In place of those, the members that meet each end. */
  readonly meeting?: readonly [StatedJoint, StatedJoint];
  /** Set where `beta` is to come from the frame's critical load. */
  readonly analysed?: true;
}

/** A member at a column's end, which bends about its own y. */
export interface StatedMember {
  readonly section: Shape;
  readonly length: number;
  readonly far_end?: "fixed" | "pinned" | undefined;
}

/** A number is the code's relative flexibility. */
export type StatedJoint =
  | number
  | "fixed"
  | "pinned"
  | { readonly beams?: readonly StatedMember[] | undefined; readonly columns?: readonly StatedMember[] | undefined };

export interface ColumnSettings {
  readonly bars?: BarGrid | Bars | { readonly placed: readonly PlacedGroup[] };
  readonly layout?: Layout;
  /** The most layers that the design may put on each face of `two-faces`. */
  readonly column_layers?: number;
  readonly secondary_bars?: SecondaryBars | "none";
  readonly buckling?: Readonly<Partial<Record<Axis, Buckling | "none">>>;
  readonly second_order?: "nominal-curvature" | "nominal-stiffness";
  readonly curvature_factor?: number;
  readonly moment_factor?: number;
  readonly creep_ratio?: number;
  readonly biaxial?: "exact" | "exponent";
  readonly effective_stiffness?: "gross" | "reinforced";
  readonly ties?: "tied" | "spiral";
  readonly min_clear_spacing?: number;
  readonly splices?: "laps" | "couplers";
  readonly end_anchorage?: "straight" | "hook" | "bend";
  readonly K_r?: number;
  readonly n_bal?: number;
  readonly alpha_m?: number;
}

/** At the start and at the end. Like signs are single curvature. */
export type EndMoments = readonly [number, number];

/** The sums of the storey that a column stands in. */
export interface Storey {
  readonly compression: number;
  readonly critical_load?: number;
  readonly shear?: number;
  readonly drift?: number;
  readonly height?: number;
  /** In a frame: the load that gives that shear and drift. */
  readonly pushedBy?: string;
  /** Where the analysis is of the second order: the same drift, with the stiffnesses of that analysis. */
  readonly analysedDrift?: number;
  /** In a frame: the permanent shares of its compression, and of its shear if it has any. The sums leave creep out. */
  readonly lasting?: { readonly compression: number; readonly shear: number | undefined };
}

export interface FrameMoment {
  readonly peak: number;
  readonly upright: () => number;
  readonly derivation: () => Derivation<"M">;
}

export interface ColumnBending {
  readonly ends: EndMoments;
  /** The greatest magnitude along the column, where a load acts across it. */
  readonly loadedPeak?: number;
  /** Distance and moment along the column, where the diagram is not straight. */
  readonly diagram?: () => readonly Point[];
  /** The part of `ends` that comes with sway. */
  readonly sway?: EndMoments;
  /** Where the analysis is of the second order: the greatest magnitude in one of the first. */
  readonly firstOrderPeak?: number;
  /** Where `ends` leave out the frame's imperfection and sway: the greatest magnitude with both, and with sway alone. */
  readonly inFrame?: FrameMoment | undefined;
  /** The quasi-permanent moment, the greatest magnitude along the column. */
  readonly lasting?: number;
  readonly storey?: Storey;
  /** In a storey of a frame that sways: the permanent share of the column's own compression. */
  readonly permanentShare?: number;
}

/** The heads of a table of forces by load case. */
export const COLUMN_FORCES = {
  N: { symbol: "N", quantity: force },
  My_a: { symbol: "My_a", quantity: moment, where: "at the start" },
  My_b: { symbol: "My_b", quantity: moment, where: "at the end" },
  My: { symbol: "My", quantity: moment, where: "between" },
  Mz_a: { symbol: "Mz_a", quantity: moment, where: "at the start" },
  Mz_b: { symbol: "Mz_b", quantity: moment, where: "at the end" },
  Mz: { symbol: "Mz", quantity: moment, where: "between" },
  Vy: { symbol: "Vy", quantity: force },
  Vz: { symbol: "Vz", quantity: force },
  T: { symbol: "T", quantity: moment },
} as const;

/** How a load's forces come from load cases. A moment is at the start (a), at the end (b), or between them. */
export interface ColumnDerivations {
  readonly bending: Derivation<"N" | `M${Axis}${"" | "_a" | "_b"}`>;
  readonly shear: Derivation<"N" | "Vy" | "Vz" | "T">;
}

/** Forces that act together on a column. N is positive in compression. */
export interface ColumnLoad extends Readonly<Record<Axis, ColumnBending>> {
  readonly name: string;
  readonly N: number;
  readonly Vy: number;
  readonly Vz: number;
  readonly T: number;
  /** Where this is one of many patterns: the greatest compression under any of them. */
  readonly patternN?: number | undefined;
  /** The quasi-permanent compression. */
  readonly lastingN?: number;
  /** The load's factor on permanent cases, which makes `lastingN` a factored force. */
  readonly lastingFactor?: number;
  readonly derivations?: (() => ColumnDerivations) | undefined;
  /** Where its forces come from, if they are neither sums of load cases nor given. */
  readonly source?: string;
}

/** A column's forces in service. Either list is empty where the project does not give them. */
export interface ColumnService {
  readonly lasting: readonly ColumnLoad[];
  /** Few columns need these, so they are found when asked for. */
  characteristic(): readonly ColumnLoad[];
}

/** The greatest magnitude along the column. */
export const peakMoment = ({ ends, loadedPeak }: ColumnBending): number =>
  loadedPeak ?? Math.max(Math.abs(ends[0]), Math.abs(ends[1]));

/** Whether the member is pulled under every load. */
export const isHanger = (loads: readonly ColumnLoad[]): boolean =>
  loads.some(({ N }) => N < 0) && loads.every(({ N }) => N <= 0);

export function scaledColumnLoad(load: ColumnLoad, factor: number): ColumnLoad {
  const bending = ({ ends, loadedPeak }: ColumnBending): ColumnBending => ({
    ends: [ends[0] * factor, ends[1] * factor],
    loadedPeak: loadedPeak && loadedPeak * factor,
  });
  const [N, Vy, Vz, T] = [load.N, load.Vy, load.Vz, load.T].map((value) => value * factor);
  return { name: load.name, N, Vy, Vz, T, y: bending(load.y), z: bending(load.z) };
}
