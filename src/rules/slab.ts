/** What a code says of a solid slab. Moments, shears and areas are magnitudes, per unit width. */
import type { Term } from "../calc/formula.js";
import type { Sheet } from "../calc/sheet.js";
import type { Face } from "../model/beam.js";
import type { ServiceMoments, SlabSystem } from "../model/slab.js";
import type { BarSize } from "../section/bars.js";
import type { SlabLayer } from "../section/mat.js";
import type { BarLengths } from "./member.js";

export interface SlabBarLengths extends BarLengths {
  /** The straight length that a bar needs before a bend at the slab's edge. */
  readonly hooked: number;
}

/** A section in service: the layer in tension, and that of the same direction on the other face. */
export interface ServiceSection {
  readonly layer: SlabLayer;
  readonly other: SlabLayer;
  readonly moments: ServiceMoments;
  /** Whether it cracked under a greater moment, which it has since shed. */
  readonly cracked?: boolean;
}

export interface Softening {
  /** Its curvature over that of the gross section with the short-term modulus. */
  readonly factor: number;
  /** The curvature from shrinkage, where the code treats that apart. */
  readonly shrinkage: number;
  readonly cracked: boolean;
}

/** A value that prints its own sum of load cases. */
export interface Derived {
  readonly value: number;
  show(sheet: Sheet, term: Term): number;
}

export interface PanelDeflection {
  /** Of the softened slab, against its supports. */
  readonly lasting: Derived;
  readonly whole: Derived;
  /** Of the gross slab at first, under the permanent load. */
  readonly initial: Derived;
  /** The deflection from shrinkage. */
  readonly shrinkage: number;
  readonly span: number;
  readonly cantilever: boolean;
  readonly section: ServiceSection;
}

/** How a panel is carried, with its clear spans. `continuous` is the share of its rim where the slab goes on. */
export type PanelSpans =
  | { readonly system: SlabSystem; readonly span: number }
  | { readonly system: "two-way"; readonly span: number; readonly longer: number; readonly continuous: number };

export interface Transfer {
  readonly share: number;
  readonly width: number;
  readonly clause: string;
  /** From the column's face back to where the moment is taken. */
  readonly behind: number;
  /** The most that the bars are asked to carry, per width. The rest is moved to the span. */
  readonly most?: { readonly value: number; readonly clause: string };
}

/** What the code asks of the bars over a column of a flat slab. */
export interface ColumnStripRules {
  /** The share of a bay's hogging that lies within an eighth of the bay each side of an inner column. */
  readonly share?: { readonly value: number; readonly clause: string };
  /** The share of an unbalanced moment that bars carry, and the width that they lie in. `c_1` is along the bars. */
  transfer(place: {
    readonly c_1: number;
    readonly c_2: number;
    readonly h: number;
    readonly d: number;
    /** From the column's inner face to the edge that the bars run to; undefined if the slab goes on. */
    readonly toEdge: number | undefined;
  }): Transfer | undefined;
  /** How far added top bars run from the face at least, as a share of the clear span. */
  readonly reach?: { readonly value: number; readonly clause: string };
  /** Where the code asks for bottom bars through a column. */
  readonly integrity: string;
}

export interface SlabRules {
  readonly barSizes: readonly BarSize[];
  /** The code's symbols, for tables. */
  readonly symbols: Readonly<Record<"moment" | "resistance" | "shear" | "shearResistance", string>>;
  readonly columnStrip: ColumnStripRules;
  /** Where it asks for bars round a free edge. */
  readonly edgeClause: string;
  /** The share of their yield strength with which bars carry forces in the floor's plane. */
  readonly inPlane: { readonly share: number; readonly clause: string };
  /** The factors on permanent load, where it holds a support down and where it lifts it. */
  readonly equilibrium: { readonly stabilising: number; readonly destabilising: number; readonly clause: string };

  /** The file's cover of a face, checked, or else the code's. `real` is what a given axis distance leaves. */
  cover(sheet: Sheet, diameter: number, face: Face, real?: number): number;
  /** For strength alone. Infinite where the slab is too thin. */
  requiredSteel(layer: Pick<SlabLayer, "h" | "axis">, M: number): number;
  checkBending(sheet: Sheet, layer: SlabLayer, M: number): { required: number; resistance: number };
  /** The limits on a layer that carries a moment. */
  checkMainBars(sheet: Sheet, layer: SlabLayer, twoWay: boolean): void;
  /** The limits on a layer that carries none, across one that does. */
  checkSecondaryBars(sheet: Sheet, layer: SlabLayer, main: SlabLayer): void;
  /** Returns the resistance without links. */
  checkShear(sheet: Sheet, layer: SlabLayer, V: number): number;
  checkSpanDepth(sheet: Sheet, layer: SlabLayer, required: number, length: number, system: SlabSystem): void;
  /** A depth that holds whatever the deflection. A panel of no usual kind has no `spans`. */
  readonly checkLeastDepth?: (sheet: Sheet, h: number, spans: PanelSpans | undefined) => void;
  /** Prints the creep and shrinkage that the checks in service use. */
  longTerm?(sheet: Sheet, h: number): void;
  /** Stresses and crack width. A code that controls cracks by the spacing of bars has none. */
  checkCracking?(sheet: Sheet, layer: SlabLayer, moments: ServiceMoments): void;
  softening(sheet: Sheet, section: ServiceSection): Softening;
  /** Returns the deflection that is nearest to its limit, with that limit. */
  checkDeflection(sheet: Sheet, panel: PanelDeflection): { deflection: number; limit: number };
  /** The layer must have real bars. */
  barLengths(sheet: Sheet, layer: SlabLayer, face: Face): SlabBarLengths;
  /** For a slab with a fire rating. */
  readonly fire?:
    | {
        leastAxis(flat: boolean): number;
        /** All that can be checked without the bottom bars. */
        checkDepth(sheet: Sheet, h: number, flat: boolean): void;
        /** `topShare` is a flat slab's top mat, over the most that a column strip needs. */
        check(sheet: Sheet, bottom: SlabLayer, flat: boolean, topShare?: number): void;
      }
    | undefined;
}
