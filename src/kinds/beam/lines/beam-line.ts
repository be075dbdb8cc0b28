/** A line of beams as the frame has it: its joints, its spans, and their parts. Distances are along the line. */
import type { Vector } from "../../../analysis/frame.js";
import type { BeamRules } from "../../../rules/beam.js";
import type { FireRules } from "../../../rules/fire.js";
import type { SpanRules, SpanShape } from "../../../rules/span.js";
import type { Settings } from "../../../model/settings.js";
import type { Bars, Links } from "../../../section/bars.js";
import type { Axis, Rectangle, Tee } from "../../../section/shape.js";
import type { End } from "../../../design/topology.js";

export type Pair<Value> = readonly [Value, Value];
export type Range = Pair<number>;

export const both = <Value>(of: (end: End) => Value): [Value, Value] => [of(0), of(1)];
export const opposite = (end: End): End => (end === 0 ? 1 : 0);
/** The direction that leads from an end into its stretch. */
export const inward = (end: End): number => (end === 0 ? 1 : -1);
export const middleOf = ([from, to]: Range): number => (from + to) / 2;
export const lengthOf = ([from, to]: Range): number => to - from;
export const ordered = (a: number, b: number): Range => (a <= b ? [a, b] : [b, a]);

export interface Along {
  readonly member: number;
  readonly range: Range;
  /** Whether the member runs against the line. */
  readonly reversed: boolean;
  /** Its local z, and its bending stiffness in the analysis. */
  readonly up: Vector;
  readonly rigidity: number;
}

/**
 * - `column`, `beam`: it rests on one, and is cast with it. `bearing`: it rests on a support of the model.
 * - `open`: it carries on as another beam, beyond a bend or a hinge.
 */
export type JointKind = "column" | "beam" | "bearing" | "open" | "free";

export interface Joint {
  readonly node: string;
  readonly x: number;
  readonly kind: JointKind;
  /** Whether the support presses on the beam's underside. */
  readonly direct: boolean;
  /** Whether it is a spring, or is itself held up by beams. */
  readonly sinks: boolean;
  /** Half the support's length: for the design forces, and for anchoring bars. */
  readonly face: number;
  /** To the face of the column below, which may be larger than the one above. */
  readonly faceBelow?: number | undefined;
  readonly halfBearing: number;
  /** Whether the project file leaves the length of the bearing open. */
  readonly assumed: boolean;
  /** Whether another beam in line has the far half of the bearing. */
  readonly shared: boolean;
  /** How far below the beam a bar may go on, in a column or a wall. */
  readonly below: number;
  /** Of a column, across the beam; else 0. */
  readonly width: number;
  /** Whether it is a spring so soft that the beam spans past it, as on soil. */
  readonly bedded: boolean;
  /** Whether other beams cross the line there. */
  readonly crossed: boolean;
  /** Where only beams that cross the line hold it up, the depth of the deepest. */
  readonly carrierDepth?: number | undefined;
}

/** Bars or links as built. An open end lies at the end of its member, and runs on. */
export interface LineRun<What> {
  readonly what: What;
  readonly range: Range;
  readonly open: Pair<boolean>;
}

/** The bars that are settled before the design starts. The pairs are for the part's two ends. */
export interface Given {
  readonly bottom: Bars | undefined;
  readonly top: Bars | undefined;
  readonly tops: Pair<Bars | undefined>;
  readonly links: Links | "none" | undefined;
  readonly endLinks: Pair<Links | "none" | undefined>;
  /** Where the file says where they start and end. */
  readonly runs?: {
    readonly top?: readonly LineRun<Bars>[];
    readonly bottom?: readonly LineRun<Bars>[];
    readonly links?: readonly LineRun<Links>[];
  };
}

/** Members in a row, within one span, that have the same section and settings. */
export interface Part {
  /** Its place in the line, and its span's. */
  readonly index: number;
  readonly span: number;
  readonly members: readonly Along[];
  readonly range: Range;
  /** The range, less what lies within the supports. */
  readonly clear: Range;
  /** The index of the joint at each end; undefined where another part of the span follows. */
  readonly joints: Pair<number | undefined>;
  /** With the whole flange; and with what works of it in the span, and at each end. */
  readonly shape: Rectangle | Tee;
  readonly spanShape: Rectangle | Tee;
  readonly endShapes: Pair<Rectangle | Tee>;
  /** Its span's effective lengths as a strut. That about z is between the points that hold it sideways. */
  readonly lengths: Readonly<Record<Axis, number>>;
  readonly settings: Settings;
  readonly given: Given;
  /** How far from its top and its soffit its bars must keep, to pass those of the beams that cross it. */
  readonly within: Readonly<Record<"top" | "bottom", number>> | undefined;
  readonly rules: BeamRules;
  readonly spanRules: SpanRules;
  readonly fire: FireRules | undefined;
}

export interface Span extends SpanShape {
  readonly range: Range;
  readonly clear: Range;
  readonly members: readonly Along[];
  /** Where other beams rest on it, or columns hang from it. */
  readonly carried: readonly { readonly node: string; readonly x: number }[];
}

/** Span `i` lies between joints `i` and `i + 1`. */
export interface BeamLine {
  readonly joints: readonly Joint[];
  readonly spans: readonly Span[];
  readonly parts: readonly Part[];
}

export const isHeld = ({ kind }: Joint): boolean => kind !== "free";

/** Whether the line stops at this end of the part. */
export const endsLine = ({ parts }: BeamLine, { index }: Part, end: End): boolean => index === end * (parts.length - 1);

export const spansAt = ({ spans }: Pick<BeamLine, "spans">, joint: number): Span[] =>
  spans.slice(Math.max(0, joint - 1), joint + 1);

/** Of a list of ranges in order, the index of the one that holds a point; or of the nearest. */
export function indexAt<Item>(items: readonly Item[], endOf: (item: Item) => number, x: number): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const half = (low + high) >> 1;
    if (x > endOf(items[half])) low = half + 1;
    else high = half;
  }
  return low;
}
