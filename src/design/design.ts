/** The outcome of designing one member. */
import type { Outcome } from "../calc/governing.js";
import type { Check, Table, Value } from "../calc/lines.js";
import { greatest } from "../calc/numbers.js";
import type { SectionPicture } from "../calc/pictures.js";
import type { UnitSystem } from "../calc/quantities.js";
import { Sheet } from "../calc/sheet.js";
import type { DesignCode } from "../rules/code.js";
import type { Concrete } from "../model/materials.js";
import type { Settings } from "../model/settings.js";
import type { Ductility } from "./earthquake/ductility.js";
import type { Shape } from "../section/shape.js";

/** `depth` is from the slab's top to the centre of its largest bars. */
export interface SlabBarLayer {
  readonly face: "top" | "bottom";
  readonly along: readonly [number, number, number];
  readonly depth: number;
  readonly diameter: number;
}

export interface Context {
  readonly code: DesignCode;
  readonly units: UnitSystem;
  /** Set where only the checks will be read. A frame's designs then keep no working, nor what only it would print. */
  readonly checksOnly?: boolean;
  /** Whether a footing is designed under the support of this name. It then holds the starter bars. */
  readonly hasFooting?: (support: string) => boolean;
  /** The diameters of the main bars that the members designed so far have. Each line of beams adds its own. */
  readonly sizesInUse?: Set<number>;
  /** Set where the members are to yield in an earthquake. */
  readonly ductility?: Ductility;
  /** The depth of the slab at a level, in a building. */
  readonly slabDepthAt?: (level: number) => number;
  readonly slabConcreteAt?: (level: number) => Concrete | undefined;
  /** Its layers of bars, once those are chosen. */
  readonly slabBarsAt?: (level: number) => readonly SlabBarLayer[];
  /** The height of the wall under a column's foot, where it holds the whole section; or else 0. */
  readonly wallDepthUnder?: (foot: readonly [number, number, number], shape: Shape) => number;
  /** Whether a point at the level of a floor is on its slab. */
  readonly isOnSlab?: (point: readonly [number, number, number]) => boolean;
}

export const sheetFor = ({ checksOnly, units }: Context): Sheet => new Sheet(checksOnly ? "values" : "working", units);

/** The values found under each load, by the load's name. */
export type LoadValues = Map<string, Map<string, Value>>;

export interface Design {
  readonly name: string;
  /** The name of its kind of member. */
  readonly kind: string;
  /** Its dimensions, in a few characters. */
  readonly size: string;
  readonly settings: Settings;
  readonly sheet: Sheet;
  readonly loads: LoadValues;
  /** The reinforcement: in a few words, drawn, and as lines for a project file. */
  readonly summary: string;
  readonly sections: readonly { readonly label: string; readonly picture: () => SectionPicture }[];
  readonly input: readonly string[];
  /** The frame's members that this design covers, in order, where it is more than the one that it is named for. */
  readonly members?: readonly string[];
  /** Designs with the same group have the same bars. The PDF works through the one with the greatest utilisation. */
  readonly group?: string;
  /**
   * Its rows in the tables of its kind: forces, bars, resistances and ratios, enough to check it against a worked one.
   * Tables with one caption are joined, under a column of names. Left out, its rows are those of its checks.
   */
  readonly tabulated?: () => readonly Table[];
  /** Set where its working holds checks that others of its kind lack, so that it is the one to print. */
  readonly fullest?: boolean;
  /** Where members of one kind are worked in different ways, which of them this is. One of each is printed. */
  readonly form?: string;
}

export const membersOf = ({ name, members }: Design): readonly string[] => members ?? [name];

export function keepValues(into: LoadValues, outcomes: readonly Outcome<{ name: string }>[]): void {
  for (const { load, values } of outcomes) {
    const merged = new Map(values);
    into.get(load.name)?.forEach((value, name) => merged.set(name, value));
    into.set(load.name, merged);
  }
}

/** The strength or service check with the greatest utilisation, unless only another kind fails. */
export function governingCheck({ sheet }: Pick<Design, "sheet">): Check | undefined {
  const { checks, utilisation, failed } = sheet.found;
  const counted = failed && utilisation <= 1 ? checks : checks.filter((check) => check.category !== "detailing");
  return greatest(counted, (check) => check.utilisation);
}

/** A check with its place and its load. */
export const describeCheck = (check: Check | undefined): string =>
  [check?.title, check?.place, check?.load].filter(Boolean).join(", ");
