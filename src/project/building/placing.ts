/** Where a storey's walls, columns and beams lie. */
import { legsOf, type BuildingBeam, type BuildingColumn, type BuildingWall } from "../../analysis/building/building.js";
import {
  between,
  coincide,
  distance,
  onRim,
  onSegment,
  sidesOf,
  splitBy,
  type Point,
  type Polygon,
  type Segment,
} from "../../analysis/plan/polygon.js";
import { covers, piecesOn, rimsOf, strayPoint, type Region } from "../../analysis/plan/region.js";
import type { Footprint } from "../../analysis/plates/slab.js";
import type { Rectangle, Shape } from "../../section/shape.js";
import type { Scope } from "../read/scope.js";
import type { PlanReader } from "../slabs/plan-reader.js";
import type { Path } from "../source/source.js";
import type { FirstSizes } from "./first-sizes.js";
import type { GridLines } from "./grid-lines.js";
import { isWord, type Members, type Written } from "./members.js";
import type { WrittenPoint } from "./schema.js";
import type { StoreyKeys } from "./storey-keys.js";

export interface Reader {
  readonly scope: Scope;
  readonly grid: GridLines;
  readonly plan: PlanReader<WrittenPoint>;
  readonly members: Members;
  readonly first: FirstSizes;
  /** Where each member is placed in the file, by its name. */
  readonly paths: Map<string, Path>;
}

/** In millimetres. Less of a bay than this gets no beam. */
const SHORTEST_BEAM = 500;

export function readWalls(
  { scope, grid, plan, members, first, paths }: Reader,
  { number, written, pathOf }: StoreyKeys,
): BuildingWall[] {
  const { source } = scope;
  const walls = written.walls === "none" ? {} : written.walls;
  plan.limit(
    pathOf("walls"),
    Object.values(walls ?? {}).flatMap(({ through }) => through),
  );
  return source.entries(pathOf("walls"), walls).flatMap(([place, wall]) => {
    const [path, name] = [[...pathOf("walls"), place], `${place}-${number}`];
    if (grid.crossings.has(place) || /^p\d+$/.test(place))
      source.error(path, `${place} names the place of a column. Rename the wall.`, "key");
    const through = plan.points([...path, "through"], wall.through);
    if (!through) return [];
    legsOf({ through }).forEach((leg, at) => {
      if (distance(...leg) < 100)
        source.error(
          [...path, "through", at + 1],
          `this leg of wall ${place} has no length. Move this point, or remove it.`,
        );
    });
    paths.set(name, path);
    const { size: thickness, material } = members.thickness("wall", name, { value: wall.thickness, path }, first.wall);
    return { name, place, through, thickness, material };
  });
}

const onWall = (walls: readonly BuildingWall[], point: Point): boolean =>
  walls.some((wall) => legsOf(wall).some((leg) => onSegment(point, ...leg)));

function blockOf<Block extends object>(
  value: Block | Shape | string,
  path: Path,
): { block?: Block; section: Written<Shape | string | undefined> } {
  if (typeof value === "string" || "shape" in value) return { section: { value, path } };
  return {
    block: value,
    section: { value: (value as { section?: Shape | string }).section, path: [...path, "section"] },
  };
}

/** `slab` is the region that crossings have to lie under. */
export function readColumns(
  reader: Reader,
  keys: StoreyKeys,
  slab: Region,
  walls: readonly BuildingWall[],
): BuildingColumn[] {
  const { scope, grid, plan, members, first, paths } = reader;
  const [{ columns }, path] = [keys.written, keys.pathOf("columns")];
  if (columns === undefined || isWord(scope, columns, "none")) return [];
  const { block, section } = blockOf(columns, path);
  for (const key of ["at", "omit"] as const) plan.limit([...path, key], block?.[key]);
  const omitted = plan.points([...path, "omit"], block?.omit ?? []) ?? [];
  const places = block?.at
    ? (plan.points([...path, "at"], block.at) ?? []).map((at, index) => ({ at, path: [...path, "at", index] }))
    : [...grid.crossings.values()].filter((at) => covers(slab, at) && !onWall(walls, at)).map((at) => ({ at, path }));
  const possible = [...grid.crossings.values(), ...places.map(({ at }) => at)];
  omitted.forEach((point, index) => {
    if (!possible.some((at) => coincide(point, at)))
      scope.source.error([...path, "omit", index], "no column would stand here. Name a crossing, or remove this.");
  });
  return places.flatMap(({ at, path: own }, index) => {
    if (omitted.some((point) => coincide(point, at))) return [];
    const place = grid.nameOf(at);
    if (block?.at && places.slice(0, index).some((other) => coincide(other.at, at))) {
      scope.source.error(own, `${place} is listed twice. Remove one.`);
      return [];
    }
    const name = `C${keys.number}-${place}`;
    paths.set(name, own);
    const { shape, material } = members.section("column", name, { ...section, value: section.value! }, first.column);
    return { name, place, at, section: shape as Footprint, material };
  });
}

const onOutline = (outline: Polygon, [from, to]: Segment): boolean =>
  [0, 0.5, 1].every((share) => onRim(between(from, to, share), outline));

/** From each crossing to the next. */
function baysOf({ x, y }: GridLines, on: string): { name: string; line: Segment }[] {
  const bay = (i: number, j: number, k: number, l: number): { name: string; line: Segment } => ({
    name: `${y[j].name}${x[i].name}-${y[l].name}${x[k].name}`,
    line: [
      [x[i].at, y[j].at],
      [x[k].at, y[l].at],
    ],
  });
  const alongX = y.flatMap((_, j) => x.slice(1).map((_, i) => bay(i, j, i + 1, j)));
  const alongY = x.flatMap((_, i) => y.slice(1).map((_, j) => bay(i, j, i, j + 1)));
  return on === "none" ? [] : on === "x" ? alongX : on === "y" ? alongY : [...alongX, ...alongY];
}

/** The stretches of a line that `keeps` wants, with neighbours joined. */
function stretchesWhere(line: Segment, cutters: readonly Segment[], keeps: (piece: Segment) => boolean): Segment[] {
  const kept: Segment[] = [];
  for (const piece of splitBy(line, cutters).filter(keeps)) {
    const last = kept.at(-1);
    if (last && coincide(last[1], piece[0])) kept[kept.length - 1] = [last[0], piece[1]];
    else kept.push(piece);
  }
  return kept.filter((piece) => distance(...piece) >= Math.min(SHORTEST_BEAM, distance(...line) - 1));
}

export interface Bounds {
  /** Before its overhang, and with the overhang that the file gives. */
  readonly inner: Region;
  readonly outer: Region;
  readonly depth: number;
}

export function readBeams(
  reader: Reader,
  keys: StoreyKeys,
  { inner, outer, depth }: Bounds,
  walls: readonly BuildingWall[],
): BuildingBeam[] {
  const { scope, grid, plan, members, first, paths } = reader;
  const { source } = scope;
  const [{ beams }, path] = [keys.written, keys.pathOf("beams")];
  if (beams === undefined || isWord(scope, beams, "none")) return [];
  const { block, section } = blockOf(beams, path);
  const beam = (
    name: string,
    [from, to]: Segment,
    at: Path,
    written: typeof section,
    length?: number,
  ): BuildingBeam[] => {
    if (written.value === undefined) {
      source.error(at, "these beams have no section. Add one.", "key");
      return [];
    }
    paths.set(name, at);
    const own = members.section("beam", name, { ...written, value: written.value }, () => first.beam(depth, length));
    const { b, h } = own.shape as Rectangle;
    if (h <= depth)
      source.error(own.path, "the beam is no deeper than the slab. Give its overall depth, with the slab.");
    return [{ name, from, to, b, h, material: own.material }];
  };

  plan.limit([...path, "extra"], block?.extra);
  const extra = source.entries([...path, "extra"], block?.extra).flatMap(([name, written]) => {
    const own = [...path, "extra", name];
    const line = plan.segment(own, written, `beam ${name}`);
    const given = written.section === undefined ? section : { value: written.section, path: [...own, "section"] };
    return line ? beam(`${name}-${keys.number}`, line, own, given, distance(...line)) : [];
  });

  const on = block?.on ?? (block?.extra && section.value === undefined ? "none" : "all");
  const taken = [...walls.flatMap(legsOf), ...extra.map(({ from, to }): Segment => [from, to])];
  const isFree = (piece: Segment): boolean => !taken.some((line) => piece.every((end) => onSegment(end, ...line)));
  const onGrid = baysOf(grid, on).flatMap(({ name, line }) => {
    const region = strayPoint(outer, line) ? inner : outer;
    const keeps = (piece: Segment): boolean =>
      covers(region, between(...piece, 0.5)) && isFree(piece) && (on !== "edge" || onOutline(inner.outline, piece));
    const stretches = stretchesWhere(line, [...rimsOf(inner), ...taken], keeps);
    if (stretches.length > 0 && piecesOn({ ...region, openings: [] }, line).some((piece) => strayPoint(region, piece)))
      source.warn(
        path,
        `an opening cuts the beam ${name}, which stops at its edge. Move the opening, or add a beam to trim it.`,
      );
    return stretches.flatMap((own, at) =>
      beam(`B${keys.number}-${name}${at > 0 ? `-${at + 1}` : ""}`, own, path, section),
    );
  });
  const bare = (side: Segment): boolean =>
    side.every(
      (_, axis) =>
        Math.abs(side[0][axis] - side[1][axis]) > 1 ||
        ![grid.x, grid.y][axis].some(({ at }) => Math.abs(at - side[0][axis]) <= 1),
    );
  if (on === "edge" && sidesOf(inner.outline).some((side) => bare(side) && isFree(side)))
    source.warn(
      [...path, "on"],
      "a side of the outline is off the grid, and so has no beam. Add one under extra, if it is to have one.",
    );
  return [...onGrid, ...extra];
}
