/** What there is to design: the members of a frame, and members with given forces. */
import type { Frame } from "../analysis/frame.js";
import type { Circle, Rectangle, Shape, Tee } from "../section/shape.js";
import type { BeamLoad, Service } from "./beam.js";
import type { ColumnLoad, ColumnService } from "./column.js";
import type { Settings } from "./settings.js";
import type { SeismicCheck } from "./earthquake.js";

export type Role = "beam" | "column";

/** What design knows of a frame's member, beyond what the solver does. */
export interface Member {
  readonly name: string;
  readonly role: Role;
  readonly shape: Shape;
  /** Its name under `sections`, if it has one. */
  readonly sectionName: string | undefined;
  /** A slab that is the beam's flange in design, though the analysis leaves it out. */
  readonly flange?: { readonly bf: number; readonly hf: number; readonly ell?: true };
  /** For a flange on one side only: the way, in plan, that it lies from the web. */
  readonly flangeToward?: readonly [number, number];
  /** At each end that lies in a wall: the width of wall that is centred on it. */
  readonly wallWidths?: readonly number[];
  /** The factor on EI in the analysis. */
  readonly stiffness: number;
  readonly stiffnessGiven?: boolean;
  readonly settings: Settings;
}

/** `members` runs parallel to the frame's own. */
export interface FrameModel {
  readonly frame: Frame;
  readonly members: readonly Member[];
}

/** A member with given forces. Its kind adds the rest. */
export interface MemberCheck {
  /** The name of its kind of member. */
  readonly type: string;
  readonly name: string;
  readonly settings: Settings;
}

export interface BeamCheck extends MemberCheck {
  readonly type: "beam";
  readonly shape: Rectangle | Tee;
  readonly loads: readonly BeamLoad[];
  readonly fireLoads: readonly BeamLoad[];
  readonly service: Service | undefined;
  /** Whether its forces come from load cases, and so are all known in service; and any that bend it the other way there. */
  readonly fromCases?: boolean;
  readonly reversed?: Service | undefined;
  readonly seismic?: SeismicCheck | undefined;
}

export interface ColumnCheck extends MemberCheck {
  readonly type: "column";
  readonly shape: Rectangle | Circle;
  readonly length: number;
  readonly loads: readonly ColumnLoad[];
  readonly fireLoads: readonly ColumnLoad[];
  readonly service?: ColumnService | undefined;
  readonly seismic?: SeismicCheck | undefined;
}
