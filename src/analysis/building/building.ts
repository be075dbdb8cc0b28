/** A building and its loads, as the solver takes them: newtons, millimetres, radians. */
import type { Combination } from "../frame.js";
import { distanceToSegment, type Point, type Polygon, type Segment } from "../plan/polygon.js";
import type { Readings } from "../plates/lone-slab.js";
import type { Action, Footprint, Opening, SlabLoad } from "../plates/slab.js";

export const POISSON = 0.2;

export interface Material {
  readonly E: number;
  readonly G: number;
  readonly density: number;
}

export interface BuildingColumn {
  /** Such as `C1-B2`, at the place `B2`. */
  readonly name: string;
  readonly place: string;
  readonly at: Point;
  readonly section: Footprint;
  readonly material: Material;
}

export interface BuildingBeam {
  readonly name: string;
  readonly from: Point;
  readonly to: Point;
  readonly b: number;
  /** With the slab. */
  readonly h: number;
  readonly material: Material;
}

export interface BuildingWall {
  /** Such as `core-1`, at the place `core`. */
  readonly name: string;
  readonly place: string;
  readonly through: readonly Point[];
  readonly thickness: number;
  readonly material: Material;
}

export const legsOf = ({ through }: Pick<BuildingWall, "through">): Segment[] =>
  through.slice(1).map((to, leg) => [through[leg], to]);

/** The first of these walls that has the point within its thickness. */
export const wallAt = (walls: readonly BuildingWall[], at: Point): BuildingWall | undefined =>
  walls.find((wall) => legsOf(wall).some((leg) => distanceToSegment(at, ...leg) <= wall.thickness / 2));

export interface BuildingSlab extends Readings {
  readonly name: string;
  readonly outline: Polygon;
  readonly openings: readonly Opening[];
  readonly depth: number;
  readonly material: Material;
  /** The size of the elements, if it is given. */
  readonly meshSize: number | undefined;
}

/** The columns and walls under a level, with the slab and beams at it. */
export interface Storey {
  readonly height: number;
  readonly slab: BuildingSlab;
  readonly columns: readonly BuildingColumn[];
  readonly beams: readonly BuildingBeam[];
  readonly walls: readonly BuildingWall[];
  readonly stiffness: Stiffness;
}

export interface LateralLoad {
  readonly Fx: number;
  readonly Fy: number;
  readonly at: Point;
}

export interface LevelLoads {
  readonly vertical: readonly SlabLoad[];
  readonly lateral: readonly LateralLoad[];
}

export interface BuildingLoadCase extends Action {
  readonly selfWeight: boolean;
  /** One for each storey. */
  readonly levels: readonly LevelLoads[];
  /** For the site's wind: the axis that it blows along (X, Y, or a skew plan's U and V), and each storey's width. */
  readonly blowsAlong?: number;
  readonly widths?: readonly number[];
  /** And its greatest net pressure on any wall, either way. */
  readonly onWalls?: number;
  /** For the twist of the wind: the torque at each level, which acts whichever way is worse. */
  readonly torques?: readonly number[];
}

export const STIFFNESS_KEYS = ["slabs", "beams", "columns", "walls", "torsion"] as const;

/** Factors on gross stiffness: the slabs' bending, the EI of beams and columns, the walls' E and G, the beams' GJ. */
export type Stiffness = Readonly<Record<(typeof STIFFNESS_KEYS)[number], number>>;

export const stiffnessBy = (factorOn: (key: keyof Stiffness) => number): Stiffness =>
  Object.fromEntries(STIFFNESS_KEYS.map((key) => [key, factorOn(key)])) as Stiffness;

/** The factors to take in place of a storey's own. */
export type Restiffen = (own: Stiffness) => Stiffness;

export const noStifferThan =
  (limits: Stiffness, times = 1): Restiffen =>
  (own) =>
    stiffnessBy((key) => Math.min(own[key], times * limits[key]));

export interface Building {
  /** From the ground up. Storey n, counted from 1, is `storeys[n - 1]`, and level 0 is the fixed bases. */
  readonly storeys: readonly Storey[];
  /** The point in plan to which each level's movement and forces are referred. */
  readonly centre: Point;
  readonly loadCases: readonly BuildingLoadCase[];
  readonly combinations: readonly Combination[];
}

/** The height of each level, from level 0. */
export function levelsOf({ storeys }: Pick<Building, "storeys">): number[] {
  const levels = [0];
  storeys.forEach(({ height }, index) => levels.push(levels[index] + height));
  return levels;
}

/** The building cannot be analysed as it is described. */
export class BuildingError extends Error {
  /** What is at fault: a storey, counted from 1, or a combination by its name. */
  readonly about: { readonly storey: number } | { readonly combination: Combination };

  constructor(message: string, about: BuildingError["about"]) {
    super(message);
    this.about = about;
  }
}
