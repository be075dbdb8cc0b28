/** What a code asks of members that yield in an earthquake. */
import type { Sheet } from "../calc/sheet.js";
import type { Face } from "../model/beam.js";
import type { DuctilityDemand } from "../model/earthquake.js";
import type { Links } from "../section/bars.js";
import type { BeamSection } from "../section/beam-section.js";
import type { ColumnSection } from "../section/column-section.js";
import type { Axis } from "../section/shape.js";
import type { ColumnRules } from "./column.js";
import type { SpanRules } from "./span.js";
import type { BarLengths } from "./member.js";

/** A critical region's length, and the widest spacing of its hoops. */
export interface HoopLimits {
  readonly length: number;
  readonly spacing: number;
}

/** A beam's section, with the area of the slab's bars that yield with its top ones. */
export interface HingeSection {
  readonly section: BeamSection;
  readonly slabSteel: number;
}

/** The column that a beam's bars pass through or end in. */
export interface BondedJoint {
  readonly depth: number;
  readonly nu_d: number;
  readonly interior: boolean;
}

export interface DuctileBeamRules {
  /** The clause that keeps the ends of bars out of the critical regions. */
  readonly continuity: string;
  /** That which says what may carry a column. */
  readonly transfer: string;
  /** The same rules, with hoops in the critical regions and along laps, and bars anchored at yield. */
  span(plain: SpanRules): SpanRules;
  /** A slab's bars along the beam, over its section: those `stated`, or as many as the control of cracks needs. */
  slabRatio(section: Pick<BeamSection, "shape">, stated: number): number;
  /** `ratio` is the slab's bars along the beam, over its section. */
  slabSteel(sheet: Sheet, section: BeamSection, columnWidth: number, ratio: number): number;
  resistance(hinge: HingeSection, tension: Face): number;
  checkLeastSteel(sheet: Sheet, section: BeamSection, face: Face): void;
  checkHinge(sheet: Sheet, hinge: HingeSection, mu_phi: number): void;
  checkHoops(sheet: Sheet, section: BeamSection, hoops: Links | undefined): HoopLimits;
  /** Before its bars are known. */
  largestBar(joint: BondedJoint): number;
  checkAtColumn(sheet: Sheet, hinge: HingeSection, mu_phi: number, joint: BondedJoint & { width: number }): void;
  /** `compression` is the greatest in an earthquake. */
  checkAxial(sheet: Sheet, section: BeamSection, compression: number): void;
  /** With one end yielding in hogging and the other in sagging. */
  capacityShear(sheet: Sheet, span: Readonly<Record<"V_0" | "M_Rb_hog" | "M_Rb_sag" | "l_cl", number>>): number;
}

/** What limits the moment at a column's end: the column alone, the beams of a joint, or a pin. */
export type ColumnEnd = "hinge" | "pinned" | { readonly beams: number; readonly columns: number };

export interface DuctileColumnRules {
  /** The same rules, with the minimum reinforcement and the ties of a ductile column. */
  detailing(plain: ColumnRules): ColumnRules;
  /** The least ratio of the columns' resistance to the beams', at a joint. */
  readonly strongColumn: number;
  resistance(column: ColumnSection, axis: Axis, N: number): number;
  axialRatio(sheet: Sheet, column: Pick<ColumnSection, "shape">, N: number): number;
  checkSection(sheet: Sheet, column: ColumnSection, nu_d: number): void;
  /** Where second-order effects count. */
  checkSize(sheet: Sheet, column: ColumnSection, toContraflexure: number): void;
  hoopLimits(sheet: Sheet, column: ColumnSection, clearLength: number): HoopLimits;
  /** In these two, the section's links are the hoops. */
  checkHoops(sheet: Sheet, column: ColumnSection, limits: HoopLimits): void;
  checkConfinement(
    sheet: Sheet,
    column: ColumnSection,
    demand: { readonly mu_phi: number; readonly nu_d: number; readonly axes: readonly Axis[]; readonly base: boolean },
  ): void;
  lapSpacing(sheet: Sheet, column: ColumnSection): number;
  checkLaps(sheet: Sheet, spacing: number, allowed: number): void;
  /** For a column that an earthquake pulls. */
  inTension(sheet: Sheet, lengths: BarLengths): BarLengths;
  /** The same for one length, which was found elsewhere. */
  lengthened(sheet: Sheet, length: number): number;
  /** The force for which a bar of a critical region is anchored or lapped. */
  barAtYield(sheet: Sheet, area: number): number;
  checkJoint(sheet: Sheet, columns: number, beams: number): void;
  capacityShear(sheet: Sheet, M_Rc: number, ends: readonly [ColumnEnd, ColumnEnd], clearLength: number): number;
}

type Sizes<Key extends string> = Readonly<Record<Key, number>>;

/** The confined end of a wall: its length and its core, its bars, and their spacings along the wall and across it. */
export interface Boundary extends Sizes<"b_w" | "l_c" | "b_0" | "n_ties" | "s_b" | "s_t" | "A_s" | "d_bL"> {
  readonly hoops: Links;
}

/** The width of the webs at one edge of a section, and what presses on them: `A_sv` is steel that pulls. */
export type CompressedEdge = Sizes<"b_c" | "N_Ed" | "A_sv">;

/** `z` is the height of a storey's foot above the base, and `h_s` a storey's clear height. */
export interface DuctileWallRules {
  readonly clause: string;
  /** The clause that makes one section of joined walls. */
  readonly composite: string;
  criticalHeight(sheet: Sheet, wall: Sizes<"l_w" | "h_w" | "h_s" | "storeys">): number;
  designMoment(sheet: Sheet, wall: Sizes<"l_w" | "h_w" | "z" | "M_0" | "M_max" | "M_E">): number;
  designShear(sheet: Sheet, wall: Sizes<"l_w" | "h_w" | "z" | "V_E" | "V_base">, dual: boolean): number;
  /** How far a flange acts from the face of a web, if it is that wide and no other web is nearer. */
  flangeOutstand(sheet: Sheet, wall: Sizes<"h_w" | "z">): number;
  checkBending(sheet: Sheet, M_Ed: number, M_Rd: number): void;
  checkThickness(sheet: Sheet, wall: Sizes<"b_w" | "h_s">): void;
  checkAxial(sheet: Sheet, wall: Sizes<"N_Ed" | "A_c">): void;
  /** Unconfined concrete that passes `strain` needs more bars, to a depth that follows from the neutral axis. */
  readonly strainedEdge: {
    readonly strain: number;
    readonly clause: string;
    depth(sheet: Sheet, section: Sizes<"x" | "b_w">): number;
    check(sheet: Sheet, within: Sizes<"A_s" | "A_c">): void;
  };
  /** The behaviour factor that sets the curvature of a base which is stronger than it need be. */
  reducedFactor(sheet: Sheet, base: Sizes<"q_0" | "M_Ed" | "M_Rd">): number;
  readonly yieldStrain: number;
  /** Whether a section turns far enough with no hoops, from its neutral axis at yield and at its resistance. */
  turnsUnconfined(sheet: Sheet, section: Sizes<"d" | "x_y" | "x" | "mu_phi">): boolean;
  /** Whether the compressed flange of such a section is stout enough to need no boundary element. */
  flangeSuffices(sheet: Sheet, flange: Sizes<"l_f" | "b_f" | "h_s">): boolean;
  /** With no `edge`, the element need not confine, and has the least length and hoops. */
  checkBoundary(sheet: Sheet, wall: Sizes<"l_w" | "h_s" | "mu_phi">, boundary: Boundary, edge?: CompressedEdge): void;
}

export interface DuctileRules {
  /** The heading of its working. */
  readonly title: string;
  checkMaterials(sheet: Sheet): void;
  curvatureDuctility(sheet: Sheet, demand: DuctilityDemand): number;
  readonly beam: DuctileBeamRules;
  readonly column: DuctileColumnRules;
  readonly wall: DuctileWallRules;
}
