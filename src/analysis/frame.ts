/** The structure and its loads, as the solver takes them: newtons, millimetres, radians. */
import type { Sheet } from "../calc/sheet.js";

export type Vector = readonly [number, number, number];

export const FREEDOMS = ["ux", "uy", "uz", "rx", "ry", "rz"] as const;
export const NODE_FORCES = ["Fx", "Fy", "Fz", "Mx", "My", "Mz"] as const;

/** Indices of the freedoms that a frame in the X–Z plane has. */
export const PLANE_FREEDOMS: readonly number[] = [0, 2, 4];
const ALL_FREEDOMS: readonly number[] = [0, 1, 2, 3, 4, 5];

export interface FrameNode {
  readonly name: string;
  readonly at: Vector;
  /** Stiffness per freedom: 0 is free, and Infinity is fixed. */
  readonly support?: readonly number[];
}

export interface FrameMember {
  readonly name: string;
  /** Indices of nodes. */
  readonly from: number;
  readonly to: number;
  /** In degrees. */
  readonly roll: number;
  readonly hinges: readonly [boolean, boolean];
  readonly EA: number;
  readonly EIy: number;
  readonly EIz: number;
  readonly GJ: number;
  /** Self-weight per length. */
  readonly weight: number;
  /** Where a node divides one of the project file's members: its name, and how far along it this piece starts. */
  readonly pieceOf?: { readonly name: string; readonly start: number };
}

export type Direction = "down" | "x" | "y" | "z" | "local-x" | "local-y" | "local-z";

export type MemberLoad = { readonly member: number } & (
  | {
      readonly kind: "line";
      readonly direction: Direction;
      readonly projected: boolean;
      readonly start: number;
      readonly end: number;
      readonly w: readonly [number, number];
      /** The area load and the width that it comes from. */
      readonly tributary?: { readonly area: number; readonly width: number };
    }
  | { readonly kind: "point"; readonly direction: Direction; readonly at: number; readonly P: number }
  | { readonly kind: "moment"; readonly at: number; readonly M: number }
  | { readonly kind: "temperature"; readonly change: number }
);

/** Global forces on a node, and movements of its support, per freedom. */
export interface NodeLoad {
  readonly node: number;
  readonly forces: readonly number[];
  readonly settlement: readonly number[];
}

export interface Loading {
  readonly selfWeight: boolean;
  readonly memberLoads: readonly MemberLoad[];
  readonly nodeLoads: readonly NodeLoad[];
}

/** Temperature and settlement are indirect actions. */
export const LOAD_TYPES = ["permanent", "imposed", "snow", "wind", "temperature", "settlement", "accidental"] as const;
export type LoadType = (typeof LOAD_TYPES)[number];

export interface LoadCase extends Loading {
  readonly name: string;
  readonly type: LoadType;
  readonly category?: string | undefined;
  /** Lateral earth pressure: permanent, but with factors of its own. */
  readonly earth?: boolean | undefined;
  /** Each loaded span is on or off, whichever is worse. */
  readonly pattern?: boolean | undefined;
  /** Snow by ASCE 7-22, which takes that standard's factors. */
  readonly strength_level?: boolean | undefined;
  /** Cases that share this name never act together. */
  readonly exclusive?: string | undefined;
  /** Cases that share this name are parts of one action, and lead a combination together. */
  readonly action?: string | undefined;
  /** The case's own partial factor, and its own ψ0, ψ1 and ψ2, in place of the code's. */
  readonly gamma?: number | undefined;
  readonly psi?: readonly number[] | undefined;
  /** For the equivalent forces of a sway imperfection: the case whose weight leans. */
  readonly leaning?: string | undefined;
  /** And, in a building, the axis that it pushes along: X, Y, or a skew plan's U and V. */
  readonly leansAlong?: number;
}

export const COMBINATION_KINDS = ["uls", "characteristic", "frequent", "quasi_permanent", "fire"] as const;
export type CombinationKind = (typeof COMBINATION_KINDS)[number];

export interface Combination {
  readonly name: string;
  readonly kind: CombinationKind;
  /** One per load case, in the frame's order. */
  readonly factors: readonly number[];
  /** The clause that generated it; undefined where the project file wrote it. */
  readonly clause?: string;
  /** Indices of the load cases that are left out wherever they are favourable. */
  readonly optional?: readonly number[];
}

export interface Frame {
  readonly plane: boolean;
  readonly nodes: readonly FrameNode[];
  readonly members: readonly FrameMember[];
  readonly loadCases: readonly LoadCase[];
  readonly combinations: readonly Combination[];
  readonly order: "linear" | "p-delta";
  /** The working for the frame's inclination, where its load cases include a sway imperfection. */
  readonly imperfection?: Sheet;
  /** Where a design rests on how the frame sways. */
  readonly cracking?: Cracking;
  /** What the code asks for and the project file has turned off, in sentences. */
  readonly waived?: readonly string[];
}

/** How a frame sways at the ultimate limit state. */
export interface Cracking {
  /** Per member, the factor on its EI: under a brief load, and under one that lasts. */
  readonly brief: readonly number[];
  readonly lasting: readonly number[];
  /** Per load case. */
  readonly lastingCases: readonly boolean[];
  /** Per member, about y and about z: false where something outside the frame braces it. */
  readonly sways: readonly (readonly boolean[])[];
  /** Second-order effects under this share of the first-order ones are left out. */
  readonly negligible: number;
  readonly working: Sheet;
}

/** Indices of the freedoms that each of a frame's nodes has. */
export const freedomsOf = ({ plane }: Pick<Frame, "plane">): readonly number[] =>
  plane ? PLANE_FREEDOMS : ALL_FREEDOMS;

/** Something about a frame that its author has to know, and the part of the frame that it concerns. */
export interface FrameRemark {
  readonly message: string;
  readonly about: { readonly kind: "node" | "member" | "load case" | "combination"; readonly name: string };
}

/** The frame cannot be analysed as it is described. */
export class FrameError extends Error implements FrameRemark {
  readonly about: FrameRemark["about"];

  constructor(message: string, about: FrameRemark["about"]) {
    super(message);
    this.about = about;
  }
}
