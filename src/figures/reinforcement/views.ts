/** What a kind of member draws. The sheets, the site and the DXF file all show the same. */
import { someOf } from "../../calc/format.js";
import type { CageType } from "../../detailing/schedule.js";
import type { Cage } from "../../detailing/cage.js";
import type { Drawing } from "../drawing.js";
import type { SpaceScene } from "../space/scene.js";

export interface View {
  readonly title: string;
  readonly drawing: Drawing;
  /** A table or a sketch, whose title states no scale. */
  readonly unscaled?: boolean;
}

/** Views that belong together under one title. */
export interface Detail {
  readonly title: string;
  /** What it shows: they are picked out on the key plan, and their materials are in the notes. */
  readonly cages: readonly Cage[];
  /** The site keeps these rows. On paper the views fill each line, and run on to further sheets. */
  readonly rows: readonly (readonly View[])[];
  /** Set where each view reads alone, so that on paper a later one may fill the gap beside an earlier one. */
  readonly loose?: boolean;
  /** The same views at a smaller scale that still reads, for a gap on a sheet. */
  readonly smaller?: (() => Detail["rows"]) | undefined;
  readonly notes?: readonly string[];
  /** What the site shows of it in three dimensions; its first cage, if this is left out. */
  readonly scene?: () => SpaceScene;
}

const MOST_USES = 12;

/** The members that have a type of cage. */
export function usesOf({ uses }: CageType): string {
  const names = uses.map((members) =>
    members.length > 2 ? `${members[0]} to ${members.at(-1)}` : members.join(" and "),
  );
  return someOf(names, MOST_USES);
}

/** The detail of one type of cage, under its name and with its remarks. */
export const detailOf = (type: CageType, rows: Detail["rows"], notes: readonly string[] = []): Detail => ({
  title: `${type.name}: ${usesOf(type)}`,
  cages: type.copies,
  rows,
  notes: [...(type.cage.fault ? [type.cage.fault] : []), ...type.cage.remarks, ...notes],
});
