/** Walls, as a project describes them. A leg has a column's axes: y across it, z along it, and x up. */
import type { Point } from "../calc/pictures.js";
import type { BarSize } from "../section/bars.js";
import type { Mat } from "../section/mat.js";
import type { ColumnLoad, ColumnService } from "./column.js";
import type { Settings } from "./settings.js";

/** The bars that replace each end row: half of them on each face, at a spacing along it. */
export interface EndBars {
  readonly count: number;
  readonly size: BarSize;
  /** Left out, two on a face are bundled, and more are as close as they may be. */
  readonly spacing?: number | undefined;
}

/** Each face's. Whatever is left out is designed. */
export interface WallBars {
  readonly vertical?: Mat | undefined;
  readonly horizontal?: Mat | undefined;
  readonly ends?: EndBars | "none" | undefined;
}

/** A length of a leg that is loaded more than the rest, measured from the leg's middle, with its own forces. */
export interface LoadedStrip {
  readonly place: string;
  readonly bearers: readonly string[];
  readonly from: number;
  readonly to: number;
  readonly loads: readonly ColumnLoad[];
  readonly service: ColumnService;
}

/** A straight length of wall, under its own forces: `My` and `Vz` are in its plane. */
export interface Leg extends WallBars {
  readonly name: string;
  /** The ends of its centre line, on plan. */
  readonly from: Point;
  readonly to: Point;
  readonly loads: readonly ColumnLoad[];
  readonly strips?: readonly LoadedStrip[];
  /** Where columns or shorter walls stand on it: its greatest moment as a deep beam, and that beam's depth and lowest level. */
  readonly spreading?:
    { readonly M: number; readonly load: string; readonly depth: number; readonly foot: number } | undefined;
  /** Known where its forces come from load cases. */
  readonly service?: ColumnService | undefined;
  /** The bars of the storey above, which lap with these. Designed ones are no lighter. */
  readonly above?: { readonly vertical: Mat; readonly ends: EndBars | undefined } | undefined;
}

/** One storey of a wall. */
export interface Wall {
  readonly name: string;
  readonly settings: Settings;
  readonly thickness: number;
  /** Between the floors that hold it, and from here to the top of the whole wall. */
  readonly height: number;
  readonly totalHeight: number;
  readonly legs: readonly Leg[];
  /** Of its foot, where it has a place in a structure. */
  readonly level?: number | undefined;
  /** Whether its vertical bars run on, to lap with those of a storey above. */
  readonly continues: boolean;
  /** Whether floors hold its foot and its head against twisting, so that its torsion is only an uneven shear across it. */
  readonly betweenFloors?: boolean;
  /** Where it stands in the weather: the wind's greatest net pressure on its face, and the factor on that. */
  readonly wind?: { readonly pressure: number; readonly factor: number } | undefined;
  /** Where a floor beside it is open: the length that it buckles and spans over, in place of its height. */
  readonly unheld?: number | undefined;
}
