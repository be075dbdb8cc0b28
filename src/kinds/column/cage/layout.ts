/** Where a column's bars lie. */
import type { ColumnBarLengths } from "../../../rules/column.js";
import type { ColumnSection } from "../../../section/column-section.js";
import type { ColumnCage } from "./column-cage.js";
import type { Design } from "../../../design/design.js";
import type { AddedMoments } from "../frame/added-moments.js";
import type { Axis } from "../../../section/shape.js";

export interface ColumnLayout {
  readonly length: number;
  /** With the links of the middle. */
  readonly section: ColumnSection;
  /** The length at each end with closer links, and their spacing. */
  readonly endZone: number;
  readonly endSpacing: number;
  /** The same at a head where no bars lap. */
  readonly headSpacing: number;
  readonly barLengths: ColumnBarLengths | undefined;
  /** Set where those ends are the critical regions of a ductile column. */
  readonly critical?: boolean;
  /** Set where an earthquake can put a ductile column in tension. */
  readonly pulled?: boolean;
  /** In a frame. */
  readonly addedMoments?: () => AddedMoments[];
}

/** All that a cage is made from. The types see to it that nothing is left out. */
export function layoutKey(layout: ColumnLayout): string {
  const { shape, cover, axis, cage, bars, links, secondary, ties, senses } = layout.section;
  const section = { shape, cover, axis, cage, bars, links, secondary, ties, senses } satisfies Record<
    keyof ColumnSection,
    unknown
  >;
  return JSON.stringify({ ...layout, section });
}

export interface ColumnDesign extends Design {
  readonly layout: ColumnLayout;
  /** In place of its summary, where its joint turns out to have bars that lap at its head. */
  readonly lappedSummary: string;
  /** Of a ductile column: its greatest resistance about each axis in an earthquake. */
  readonly hinge?: Readonly<Record<Axis, number>>;
  /** In a frame, once the joints have been put together. */
  readonly cages?: readonly ColumnCage[];
}

export const isColumnDesign = (design: Design): design is ColumnDesign => design.kind === "column";
