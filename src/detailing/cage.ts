/** A cage: the bars of one member, or of one line of beams, in its own axes. */
import { minus, norm, plus, scaled, type Axes } from "../analysis/axes.js";
import type { Vector } from "../analysis/frame.js";
import type { Point } from "../calc/pictures.js";
import type { UnitSystem } from "../calc/quantities.js";
import type { BarSize } from "../section/bars.js";
import { linkSteelOf, type Settings } from "../model/settings.js";
import { pieceOf, type Piece } from "./pieces.js";
import type { Solid } from "./solids.js";

/** Like main bars, each given by its centre line. */
export interface BarSet {
  readonly piece: Piece;
  readonly paths: readonly (readonly Vector[])[];
  /** Bars at a spacing: each path stands `count` times, a `step` further each time. */
  readonly run?: { readonly step: Vector; readonly count: number } | undefined;
  /** In a beam. */
  readonly face?: "top" | "bottom" | "side";
  /** What they are for, where they belong to a joint. */
  readonly purpose?: string;
}

export interface Loop {
  readonly piece: Piece;
  readonly path: readonly Point[];
  /** A bar that a tie is hooked round. */
  readonly round?: Point | undefined;
  /** The corner of its path that a link's hooks go in, where that is not the third. */
  readonly corner?: number;
  /** Set where their tails meet a bar even there. */
  readonly tight?: boolean;
}

/** One link, tie or set of them, repeated along a zone. */
export interface LinkSet {
  readonly from: number;
  readonly to: number;
  readonly spacing: number;
  readonly stations: readonly number[];
  /** At each station; the outer link is first. */
  readonly loops: readonly Loop[];
  /** Set where its links stand two together, and where they stand between the bars of beams and so are uneven. */
  readonly paired?: boolean;
  readonly inJoint?: boolean;
}

/** A length of concrete with one outline. */
export interface Prism {
  readonly from: number;
  readonly to: number;
  readonly outline: readonly Point[];
  /** Where its ends are not square: how far each moves along x for each unit of depth below the top. */
  readonly skews?: readonly [number, number] | undefined;
}

/** What the notes of a drawing say of a cage. */
export interface Specification {
  readonly concrete: Settings["concrete"];
  readonly steel: Settings["steel"];
  readonly linkSteel: Settings["steel"];
  readonly cover: number;
  /** Where the faces differ: each of them, with its own. */
  readonly covers?: Readonly<Record<string, number>> | undefined;
}

/** Where a cage's own axes lie in the structure. */
export interface Placement extends Pick<Axes, "x" | "y" | "z"> {
  readonly origin: Vector;
}

/** A place where cages pass through each other. */
export interface Junction {
  /** Its sort, such as "Knee". */
  readonly title: string;
  readonly node: string;
  readonly at: Vector;
  /** A member of each cage. */
  readonly members: readonly string[];
  /** How far from the node its own bars go, where that is further than usual. */
  readonly reach?: number;
  /** How it is built, in place of the usual order. */
  readonly notes?: readonly string[];
}

/** A kind of member extends this with what its drawings need. */
export interface Cage {
  /** The name of its kind of member. */
  readonly kind: string;
  /** What its type is called in the schedule, before its number. */
  readonly title: string;
  /** The members that it lies in. */
  readonly members: readonly string[];
  readonly specification: Specification;
  readonly bars: readonly BarSet[];
  /** Links that stand square to its x. */
  readonly links?: readonly LinkSet[];
  /** Of its concrete, and of the faces that need formwork; none of it counted by another member. */
  readonly volume: number;
  readonly formwork: number;
  /** Its concrete, in its own axes. */
  readonly solids: readonly Solid[];
  /** A member that stands alone has none, and is on no general arrangement. */
  readonly placement?: Placement | undefined;
  /** How such a member stands, where its axes are not those of a structure. */
  readonly stance?: Placement | undefined;
  /** Where its pour stops along its x, if it is cast before what it carries. */
  readonly pour?: number;
  /** Each is listed by one of its cages. */
  readonly junctions?: readonly Junction[];
  /** What the drawing has to say beside its lines. */
  readonly remarks: readonly string[];
  /** Why it cannot be built as it is drawn. */
  readonly fault?: string;
}

/** The cage of a line of beams or of a column, with x along it. */
export interface LinearCage extends Cage {
  readonly prisms: readonly Prism[];
  readonly links: readonly LinkSet[];
  /** Lengths to dimension in elevation, such as laps. */
  readonly laps: readonly { readonly from: number; readonly to: number }[];
  /** Where a ductile member may yield in an earthquake. */
  readonly critical?: readonly { readonly from: number; readonly to: number }[];
  /** What crosses the member: the supports of a beam, or the beam on a column. */
  readonly crossings: readonly { readonly x: number; readonly from: number; readonly to: number }[];
  /** The stretches that are drawn one at a time, each with the places of its sections. */
  readonly parts: readonly { readonly from: number; readonly to: number; readonly cuts: readonly number[] }[];
}

export const specificationOf = (settings: Settings, cover: number): Specification => ({
  concrete: settings.concrete,
  steel: settings.steel,
  linkSteel: linkSteelOf(settings),
  cover,
});

export const countOf = ({ paths, run }: BarSet): number => paths.length * (run?.count ?? 1);

/** The centre line of every bar of a set. */
export const pathsOf = ({ paths, run }: BarSet): (readonly Vector[])[] =>
  Array.from({ length: run?.count ?? 1 }, (_, at) =>
    paths.map((path) => (run ? path.map((point) => plus(point, scaled(run.step, at))) : path)),
  ).flat();

/** Bars from a centre line with square corners: straight, an L or a U; or a closed link, which repeats its first point. */
export function barsAlong(size: BarSize, path: readonly Vector[], units: UnitSystem, run?: BarSet["run"]): BarSet {
  const closed = path.length === 5;
  const sides = path.slice(1).map((point, at) => {
    const corners = closed ? 2 : Number(at > 0) + Number(at < path.length - 2);
    return norm(minus(point, path[at])) + (corners * size.diameter) / 2;
  });
  const shape = (["straight", "L", "U", "link"] as const)[sides.length - 1];
  const dimensions = shape === "L" ? sides.toSorted((a, b) => b - a) : closed ? sides.slice(0, 2) : sides;
  return { piece: pieceOf(size, shape, dimensions, units), paths: [path], run };
}

/** The piece that follows a link's centre line: a rectangle, a circle, or a straight tie. */
export function loopOf(path: readonly Point[], size: BarSize, units: UnitSystem): Loop {
  const extent = (axis: 0 | 1): number =>
    Math.max(...path.map((point) => point[axis])) - Math.min(...path.map((point) => point[axis]));
  const [first, last] = [path[0], path[path.length - 1]];
  const reach = Math.hypot(last[0] - first[0], last[1] - first[1]);
  if (reach > 1) return { path, piece: pieceOf(size, "tie", [reach + size.diameter], units) };
  if (path.length > 12) return { path, piece: pieceOf(size, "hoop", [extent(0) + size.diameter], units) };
  return { path, piece: pieceOf(size, "link", [extent(0) + size.diameter, extent(1) + size.diameter], units) };
}
