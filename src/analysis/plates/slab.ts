/** An analysed slab, which is a slab on its own or one floor of a building: newtons, millimetres, radians. */
import type { Combination, LoadCase } from "../frame.js";
import type { Mesh } from "../plan/mesh.js";
import type { Point, Polygon, Segment } from "../plan/polygon.js";
import type { Elements, Substructure } from "../solver/substructure.js";
import type { Plate } from "./plate.js";

export interface Opening {
  readonly name: string;
  readonly corners: Polygon;
}

/** What a column covers in plan: `h` lies along X, and `b` along Y. */
export type Footprint =
  | { readonly shape: "rectangle"; readonly b: number; readonly h: number }
  | { readonly shape: "circle"; readonly d: number };

/** Downward. An area load with no `over` covers the whole slab. */
export type SlabLoad =
  | { readonly kind: "area"; readonly q: number; readonly over?: Polygon | undefined }
  | { readonly kind: "line"; readonly w: number; readonly from: Point; readonly to: Point }
  | { readonly kind: "point"; readonly P: number; readonly at: Point };

/** What the rules of combination need of a load case. */
export type Action = Omit<LoadCase, "selfWeight" | "memberLoads" | "nodeLoads">;

export interface SlabLoadCase extends Action {
  readonly selfWeight: boolean;
  readonly loads: readonly SlabLoad[];
}

/** A place where the slab can punch. */
export interface PointSupport {
  /** A support's own name; in a building, such as `B2` or `core.1`. */
  readonly name: string;
  /** A planted column stands on the slab, with none below it. */
  readonly kind: "column" | "planted column" | "wall end" | "wall corner";
  readonly at: Point;
  /** Undefined for a point support with no `column`, and for a wall. */
  readonly column: Footprint | undefined;
  /** For a wall: its thickness, and the far end of each length of it whose force is counted here. */
  readonly wall?: { readonly thickness: number; readonly legs: readonly Point[] };
  /** Whether it is rigid over its footprint, where the slab's own moments are then not to be read. */
  readonly rigidHead: boolean;
  /** Whether a beam frames into it. */
  readonly onBeam: boolean;
}

export interface LineSupport {
  /** Such as `edge1`, a support's own name, or `core.1` for the first leg of a wall. */
  readonly name: string;
  readonly kind: "simple" | "fixed" | "wall";
  readonly from: Point;
  readonly to: Point;
  /** 0 unless it is a wall. */
  readonly width: number;
  /** A wall that stands on the slab, with none below it, is a stiff load and no support. */
  readonly planted?: boolean;
}

export interface SlabBeam {
  readonly name: string;
  readonly from: Point;
  readonly to: Point;
  readonly width: number;
  /** With the slab. */
  readonly depth: number;
}

/** The fields hold one value for each node of the mesh, and are linear over each triangle. */
export interface SlabResponse {
  /** Positive up. */
  readonly uz: Float64Array;
  /** Per width. `mx` is carried by bars along X, and is positive in sagging. */
  readonly mx: Float64Array;
  readonly my: Float64Array;
  readonly mxy: Float64Array;
  /** Per width: vx = ∂mx/∂x + ∂mxy/∂y, and vy likewise. */
  readonly vx: Float64Array;
  readonly vy: Float64Array;
  /** Fz, Mx and My that each point support puts on the floor, in global axes; Fz is positive up. */
  readonly pointReactions: Float64Array;
  /** Of each point support's Fz, Mx and My, the part that beams take. The rest passes through the slab. */
  readonly throughBeams: Float64Array;
  /** Fz of each line support. */
  readonly lineReactions: Float64Array;
}

/** A whole load case or, of a patterned one, the loads that are on or off together. A case's parts add up to it. */
export interface SlabPart {
  readonly loadCase: number;
  readonly name: string;
  /** Whether it is left out wherever it is favourable. */
  readonly patterned: boolean;
  /** Those on this slab, with its own weight as an area load. */
  readonly loads: readonly SlabLoad[];
  readonly response: SlabResponse;
}

/** The slab between neighbouring lines of support, or a cantilever beyond the last. */
export interface Panel {
  readonly name: string;
  /** It may reach past the slab. */
  readonly corners: Polygon;
}

/** A reaction of a support that the slab only rests on. */
export interface Bearing {
  readonly support: string;
  /** All of the support, the length of a line round a point, or the corner where two lines meet. */
  readonly kind: "whole" | "length" | "corner";
  readonly at: Point;
  /** For each load case, from its loads that press on the support and from those that lift it. Both are magnitudes. */
  readonly cases: readonly { readonly pressing: number; readonly lifting: number }[];
}

/** What a column or a leg of a wall puts on a floor: Fx, Fy and Mz about its middle, under each part. */
export interface InPlaneForces {
  readonly name: string;
  /** A column has no length and no width. */
  readonly line: Segment;
  readonly width: number;
  readonly parts: readonly (readonly number[])[];
}

/** A slab on a mesh of its own, to be solved again when it has cracked. */
export interface ServiceModel {
  /** With the gross section. */
  readonly plate: Plate;
  readonly parts: readonly (Pick<SlabPart, "loadCase" | "name" | "patterned"> & { readonly forces: Float64Array })[];
  /** How what holds the slab is modelled, where it is not rigid. */
  readonly restraint?: string;
  /** Factorises these elements in place of the plate's. */
  assemble(elements: Elements, like: Substructure | undefined): Substructure;
}

/** What acts on a slab, and how it is combined. */
export interface Actions extends Pick<AnalysedSlab, "loadCases" | "combinations"> {
  parts(): readonly Pick<SlabPart, "loadCase" | "name" | "patterned">[];
}

export interface InPlaneLoading extends Actions {
  readonly holds: readonly InPlaneForces[];
}

export interface AnalysedSlab {
  readonly name: string;
  /** For a building's floor: its level, from 1. */
  readonly level: number | undefined;
  /** Anticlockwise. */
  readonly outline: Polygon;
  readonly openings: readonly Opening[];
  readonly depth: number;
  /** The modulus, Poisson's ratio and the factor on gross stiffness that gave the deflections. */
  readonly E: number;
  readonly poisson: number;
  readonly stiffness: number;
  /** Floors that repeat share one. */
  readonly mesh: Mesh;
  readonly pointSupports: readonly PointSupport[];
  readonly lineSupports: readonly LineSupport[];
  readonly beams: readonly SlabBeam[];
  readonly panels: readonly Panel[];
  readonly loadCases: readonly SlabLoadCase[];
  readonly combinations: readonly Combination[];
  /** With every load acting. */
  caseResponse(loadCase: number): SlabResponse;
  /** For design, in the order of the load cases: imposed load is patterned by panel. Solved when first asked for. */
  parts(): readonly SlabPart[];
  /** Floors with one mesh, the same loads and the same `likeness` deflect alike. `creep` softens what holds them. */
  inService(): { readonly likeness: string; model(creep: number): ServiceModel };
  /** A building's floor has none, since it is cast with its columns and walls. */
  bearings?(): readonly Bearing[];
  /** Only a building's floor has these. An earthquake brings loadings of its own. */
  inPlane?(): readonly InPlaneLoading[];
}
