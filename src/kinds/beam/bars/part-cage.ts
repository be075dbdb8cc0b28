/** The bars of one part of a line, while they are chosen and once they are settled. */
import { kept } from "../../../calc/memo.js";
import { greatest, overlapOf } from "../../../calc/numbers.js";
import { quietly } from "../../../calc/sheet.js";
import type { BarLengths } from "../../../rules/member.js";
import type { Face } from "../../../model/beam.js";
import type { Bars, Links } from "../../../section/bars.js";
import type { BeamSection } from "../../../section/beam-section.js";
import type { Rectangle, Tee } from "../../../section/shape.js";
import type { Context } from "../../../design/design.js";
import { indexAt, type BeamLine, type Pair, type Part, type Range } from "../lines/beam-line.js";
import { placesOf, type Place } from "../demands/bending.js";
import type { Loading } from "../demands/loading.js";
import { areaOf, compareRebars, lapGap, sectionOf, type CoverAndLinks, type Rebar } from "./rebars.js";

export type Rebars = readonly Rebar[];

/** A part with what acts on it: its own forces, or those of its whole group. */
export interface Loaded {
  readonly context: Context;
  readonly beamLine: BeamLine;
  readonly part: Part;
  readonly loading: Loading;
  readonly places: readonly Place[];
}

export const loadPart = (context: Context, beamLine: BeamLine, part: Part, loading: Loading): Loaded => ({
  context,
  beamLine,
  part,
  loading,
  places: placesOf(beamLine, part, loading),
});

/** A stretch in which these bars count in full. Their anchorage lies beyond it. */
export interface Zone {
  readonly range: Range;
  readonly rebars: Rebars;
}

export interface LinkZone {
  readonly range: Range;
  readonly links: Links | undefined;
}

export class PartCage {
  /** In the span, and on top over each support. */
  bottom: Rebars = [];
  top: Rebars = [];
  readonly supports: [Rebars | undefined, Rebars | undefined] = [undefined, undefined];
  /** Across the flange, but for any stretch in the middle that needs none. */
  flange: Links | undefined;
  bareFlange: Range | undefined;
  /** The shift of the moment diagram. */
  shift = 0;
  /** From end to end of the part. Empty until the bars are curtailed. */
  readonly zones: Record<Face, readonly Zone[]> = { top: [], bottom: [] };
  /** Between the faces of the supports: what the shear needs; and that with the links that hang up other beams. */
  shearZones: readonly LinkZone[] = [];
  linkZones: readonly LinkZone[] = [];
  /** In the middle, and at each end where they differ from those. */
  links: { readonly middle: Links | undefined; readonly ends: Pair<Links | "none" | undefined> } | undefined;
  /** Those of the whole line, by part. */
  line: readonly PartCage[] = [];

  readonly part: Part;
  readonly coverAndLinks: CoverAndLinks;
  readonly side: Bars | undefined;
  private readonly sections = new Map<Rebars, Map<Rebars, Map<Rectangle | Tee, BeamSection>>>();
  private readonly lengths = { top: new Map<Rebars, BarLengths>(), bottom: new Map<Rebars, BarLengths>() };

  constructor(part: Part, coverAndLinks: CoverAndLinks, side: Bars | undefined) {
    this.part = part;
    this.coverAndLinks = coverAndLinks;
    this.side = side;
  }

  /** The same bars always give the same object, so that what is known of a section can be kept. */
  section(shape: Rectangle | Tee, top: Rebars, bottom: Rebars): BeamSection {
    const byShape = kept(
      kept(this.sections, top, () => new Map<Rebars, Map<Rectangle | Tee, BeamSection>>()),
      bottom,
      () => new Map<Rectangle | Tee, BeamSection>(),
    );
    return kept(byShape, shape, () => sectionOf(this.part, shape, this.coverAndLinks, { top, bottom }, this.side));
  }

  /** With these bars on one face, and the lightest that the stretch has on the other. */
  sectionAlong(shape: Rectangle | Tee, face: Face, { rebars, range }: Zone): BeamSection {
    const other = face === "top" ? "bottom" : "top";
    const adjacent = this.zones[other].filter((zone) => overlapOf(zone.range, range) > 0).map((zone) => zone.rebars);
    const lightest = adjacent.length > 0 ? greatest(adjacent, (own) => -areaOf(own)) : this[other];
    return face === "top" ? this.section(shape, rebars, lightest) : this.section(shape, lightest, rebars);
  }

  rebarsAt(face: Face, x: number): Rebars {
    const zones = this.zones[face];
    return zones.length > 0 ? zones[indexAt(zones, ({ range }) => range[1], x)].rebars : this[face];
  }

  sectionAt(shape: Rectangle | Tee, x: number): BeamSection {
    return this.section(shape, this.rebarsAt("top", x), this.rebarsAt("bottom", x));
  }

  sectionFor({ shape, end, x }: Place): BeamSection {
    if (end === undefined || this.zones.top.length > 0) return this.sectionAt(shape, x);
    return this.section(shape, this.supports[end] ?? this.top, this.rebarsAt("bottom", x));
  }

  linksAt(x: number): Links | undefined {
    return this.linkZones[indexAt(this.linkZones, ({ range }) => range[1], x)].links;
  }

  /** A lap passes on the force of the lighter bars, across any gap to the others, and leaves the heavier ones anchored. */
  lapWith(face: Face, own: Rebars, others: Rebars, theirs: PartCage = this): number {
    const [a, b] = [this.lengthsOf(face, own), theirs.lengthsOf(face, others)];
    const gap = compareRebars(own, others) > 0 ? lapGap(others, own) : lapGap(own, others);
    return Math.max(a.anchorage, b.anchorage, Math.min(a.lap, b.lap) + gap);
  }

  /** Nothing, for steel that is known only by its area. */
  lengthsOf(face: Face, rebars: Rebars): BarLengths {
    return kept(this.lengths[face], rebars, () => {
      const section = this.section(this.part.spanShape, face === "top" ? rebars : [], face === "top" ? [] : rebars);
      return quietly((sheet) => this.part.rules.barLengths(sheet, section, face)) ?? { anchorage: 0, lap: 0 };
    });
  }
}
