/** What a code says of a beam along its span. */
import type { Sheet } from "../calc/sheet.js";
import type { BeamLoad, Face, Origin, ServiceKind } from "../model/beam.js";
import type { BarSize } from "../section/bars.js";
import type { BeamSection } from "../section/beam-section.js";
import type { Rectangle, Tee } from "../section/shape.js";
import type { Term } from "../calc/formula.js";

/** How a span ends. `continuous` takes moment, from a column, a support or the next span. */
export type SpanEnd = "free" | "pinned" | "continuous";

export interface SpanShape {
  /** Between the nodes, and between the faces of the supports. */
  readonly length: number;
  readonly clearLength: number;
  readonly ends: readonly [SpanEnd, SpanEnd];
  /** Whether another span carries on beyond each end. */
  readonly neighbours: readonly [boolean, boolean];
}

/** The free end of a cantilever. */
export const tipOf = ({ ends }: SpanShape): 0 | 1 | undefined =>
  ends[0] === "free" ? 0 : ends[1] === "free" ? 1 : undefined;

export interface ServiceStation {
  readonly x: number;
  readonly section: BeamSection;
  /** The lasting moment, and the characteristic one of the same sign that is greatest there. */
  readonly lasting: number;
  readonly characteristic: number;
  /** Of the permanent load alone. */
  readonly permanent: number;
  readonly origin?: Origin<ServiceKind>;
  /** The name of the load that gives that characteristic moment. */
  readonly heaviest?: string;
  /** The axial tension with the lasting moment, and the greatest characteristic one. */
  readonly tension: { readonly lasting: number; readonly characteristic: number };
}

export interface SpanDeflection extends SpanShape {
  /** An odd number, evenly spaced over the length. */
  readonly stations: readonly ServiceStation[];
  /** For a cantilever: the sag of its tip from the turning of its root, in the elastic analysis. */
  readonly rootSag: number;
  /** The most that a characteristic load adds to that. */
  readonly addedRootSag: number;
  /** The bending stiffness of that analysis. */
  readonly rigidity: number;
}

/** The bars of one face where a line of beams ends. `section` holds only the bars that reach there. */
export interface BarEnd {
  readonly section: BeamSection;
  readonly face: Face;
  readonly end: SpanEnd;
  /** The shifted moment that the bars carry where their anchorage starts, with the greatest of the other forces. */
  readonly load: BeamLoad;
  /** The shift of the moment diagram. */
  readonly shift: number;
  /** The steel on this face in the span. */
  readonly spanSteel: number;
  /** From there to the bars' outer end; and the longest leg, outside, that a square bend may have. */
  readonly straight: number;
  readonly room: number;
  /** Whether it ends in a column that is narrower than itself, so that its outer bars pass the core by. */
  readonly oversails: boolean;
  /** Of the span. */
  readonly clearLength: number;
  /** Where the bars must be anchored at yield, as in an earthquake: the clause. */
  readonly yields?: string;
  /** Set once the bars have their shape, which is then verified. */
  readonly bend?: Bend | undefined;
}

/** What a column must give a hook, if that is to be developed in the length that it has. */
export interface Confinement {
  readonly clause: string;
  readonly sideCover: number;
  readonly tailCover?: number;
  /** A share of the hooked bars' area, within `reach` of them. */
  readonly ties?: { readonly share: number; readonly reach: number; readonly spacing: number };
}

export interface Bend {
  /** The outside length of the leg; 0 for a straight bar. */
  readonly leg: number;
  /** Where it is larger than the code's least. */
  readonly mandrel?: number | undefined;
  readonly confinement?: Confinement | undefined;
}

/** The bars of one face that run the whole length of a span. */
export interface RunningBars {
  readonly face: Face;
  /** The least area and number, at any place, that would pass inside the columns' bars; and the greatest area of all. */
  readonly through: number;
  readonly count: number;
  readonly most: number;
  /** How far the worst of their laps lies from midspan, for the top, or from a support, for the bottom. */
  readonly lapOffset: number | undefined;
}

export interface SpanRules {
  /** For a code that has rules for a beam on a building's perimeter. Its top bars then lap at midspan. */
  checkIntegrity?(sheet: Sheet, faces: readonly RunningBars[], clearLength: number): void;
  /** The section with the part of its flange that works in the span. */
  effectiveShape(sheet: Sheet, shape: Rectangle | Tee, span: SpanShape): Rectangle | Tee;
  /** Why a span lies outside the rules for beams, if it does. */
  outOfScope(shape: Rectangle | Tee, span: SpanShape): string | undefined;
  /** Why a load that is concentrated this far from a support's face makes it a deep beam, if it does. */
  loadNearSupport?(shape: Rectangle | Tee, distance: number, load: number): string | undefined;
  /** Whether the links are closer between a support and a load within twice the effective depth of it. */
  readonly heedsNearLoads?: boolean;
  /** `length` is between the points that hold the beam sideways, and `moment` the greatest. */
  checkLateral?(sheet: Sheet, shape: Rectangle | Tee, length: number, moment: number): void;
  /** The rules for a beam that frames into a column of this width. */
  checkAtColumn?(sheet: Sheet, shape: Rectangle | Tee, width: number): void;
  /** The share of the gross bending stiffness that resists buckling, after cracking and creep. */
  readonly strut: { readonly stiffness: number; readonly source: string };
  /** How far beyond the point of need the links for torsion go on. */
  torsionReach?(shape: Rectangle | Tee): number;
  /** The greatest share of a support's moment that may be moved to the spans. */
  readonly mostRedistribution: number;
  /** Bars thicker than this may not be lapped. */
  readonly largestLapped: { readonly diameter: number; readonly clause: string };
  /** The hogging moment to design for at the face of a monolithic support. All are magnitudes. */
  faceMoment?(
    sheet: Sheet,
    elastic: number,
    fixedEnd: number,
    even?: { readonly w: number; readonly l_n: number },
  ): number;
  /** How far beyond the moment diagram the force in the bars reaches. */
  shift(section: BeamSection, load: BeamLoad): number;
  checkDeflection(sheet: Sheet, span: SpanDeflection): void;
  /** The section over a support, between spans of these lengths. Without it, the span's own holds there. */
  supportShape?(sheet: Sheet, shape: Rectangle | Tee, spans: readonly SpanShape[]): Rectangle | Tee;
  /** The least hogging moment at an end that is cast with its support, from the span's greatest sagging moment. */
  endFixity?(sheet: Sheet, sagging: number): number;
  /** Chooses the bend, if one is needed, and verifies the anchorage. */
  anchorEnd(sheet: Sheet, bars: BarEnd): Bend;
  /** The area of the legs of links that hang up the reaction of another beam. */
  suspension(sheet: Sheet, reaction: number): number;
  /** Where the code wants closer links next to a column: over what length from its face, and how close. */
  endLinks?(section: BeamSection): { readonly length: number; readonly spacing: number; readonly clause: string };
  /** Whether the shear is checked once more where bars stop on a face in tension, with `stoppedShare` in its load. */
  readonly limitsCutoffs?: boolean;
  /** Where the code wants it: the share of a support's top bars that runs past the last hogging, and how far. */
  pastInflection?(shift: number, span: SpanShape): { readonly share: number; readonly length: number };
  /** For a code that limits the size of the bottom bars by the shear where the sagging ends. */
  checkInflection?(sheet: Sheet, section: BeamSection, stateShear: (term: Term) => number): void;
  /** What a lap of these bars needs across it: the area of one leg per length. Undefined where any links will do. */
  lapLinks?(
    sheet: Sheet,
    bar: BarSize,
    length: number,
    depth: number,
    width: number,
  ): { readonly legArea: number; readonly spacing: number } | undefined;
  /** Where the code wants a link outside each end of a lap in compression: within how many diameters. */
  readonly beyondLap?: { readonly diameters: number; readonly clause: string };
  /** The clauses that let bars stop, and that ask for links where one beam carries another and along laps. */
  readonly clauses: { readonly curtailment: string; readonly suspension?: string; readonly laps?: string };
}
