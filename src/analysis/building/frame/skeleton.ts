/** A building's columns and beams as a frame. Its slabs and walls appear only as what holds the nodes. */
import type { Frame, FrameMember, FrameNode, LoadCase } from "../../frame.js";
import { PointSet } from "../../plan/point-set.js";
import {
  between,
  direction,
  distance,
  distanceToSegment,
  shareAlong,
  splitBy,
  type Point,
  type Segment,
} from "../../plan/polygon.js";
import { legsOf, levelsOf, wallAt, type Storey } from "../building.js";
import type { DesignLoads } from "../design-loads.js";
import { standsOver } from "../footprint.js";
import type { BarPlace } from "../forces/bar-tables.js";
import type { BuildingModel } from "../model.js";
import { levelWeights, loadsOfCase } from "../states.js";

export interface Skeleton {
  /** Its first nodes are the centres of the levels, from level 1, which carry the sums of the loads. */
  readonly frame: Frame;
  /** Parallel to its members. A beam that others meet along its length is several: `T-1.1`, `T-1.2`. */
  readonly places: readonly BarPlace[];
}

/** Of a joint's stiffness with its neighbours held: half, as they turn too, and half again for cracking. */
export const RESTRAINT = 1 / 4;

const NONE = [0, 0, 0, 0, 0, 0];

function supportAt(model: BuildingModel, level: number, at: Point): number[] | undefined {
  if (level === 0) return NONE.map(() => Infinity);
  const [storey, above]: (Storey | undefined)[] = model.building.storeys.slice(level - 1);
  const { floor } = model.storeys[level - 1];
  const beams = storey!.beams.filter(({ from, to }) => distanceToSegment(at, from, to) < 2);
  const isColumn = (own: Storey | undefined): boolean =>
    own?.columns.some((column) => distance(column.at, at) < 2) ?? false;
  const onWall = wallAt(storey!.walls, at) !== undefined;
  const onHead = storey!.columns.some((column) => standsOver(column, at));
  const propped = !isColumn(storey) && (onWall || onHead || (isColumn(above) && beams.length === 0));
  if (!isColumn(storey) && !isColumn(above)) return propped ? [0, 0, Infinity, Infinity, Infinity, 0] : undefined;
  const diagonal = (matrix: Float64Array, row: number): number => matrix[row * (Math.sqrt(matrix.length) + 1)];
  const sway = (axis: number): number =>
    diagonal(model.structure.condensed, 3 * (level - 1) + axis) / floor.joints.length;
  // Beams restrain the column as members of the frame.
  const turning = (axis: number): number =>
    beams.some(({ from, to }) => Math.abs(direction(from, to)[1 - axis]) > 0.3)
      ? 0
      : RESTRAINT * diagonal(floor.condensed(), 3 * floor.jointAt(at) + 1 + axis);
  return [sway(0), sway(1), propped ? Infinity : 0, turning(0), turning(1), 0];
}

function levelLoadCases(model: BuildingModel, { loadCases }: DesignLoads): LoadCase[] {
  return loadCases.map((loadCase) => {
    const loads = loadsOfCase(model, loadCase);
    const nodeLoads = levelWeights(model, loads).map(({ total }, node) => {
      const [Fx, Fy, Mz] = loads.lateral.subarray(3 * node);
      return { node, forces: [Fx, Fy, -total, 0, 0, Mz], settlement: NONE };
    });
    return {
      ...loadCase,
      selfWeight: false,
      memberLoads: [],
      nodeLoads: nodeLoads.filter(({ forces }) => forces.some(Boolean)),
    };
  });
}

export function skeletonOf(model: BuildingModel, design: DesignLoads, order: Frame["order"]): Skeleton {
  const { storeys, centre } = model.building;
  const levels = levelsOf(model.building);
  const nodes: FrameNode[] = levels.slice(1).map((z, index) => ({ name: `level ${index + 1}`, at: [...centre, z] }));
  const plan = new PointSet();
  const names = new Map(
    storeys.flatMap(({ columns }) => columns.map(({ at, place }) => [plan.add(at), place] as const)),
  );
  const numbers = new Map<string, number>();
  const nodeAt = (level: number, point: Point): number => {
    const place = plan.add(point);
    const name = `N${level}-${names.get(place) ?? place}`;
    if (!numbers.has(name)) {
      const support = supportAt(model, level, point);
      numbers.set(
        name,
        nodes.push({ name, at: [...plan.points[place], levels[level]], ...(support && { support }) }) - 1,
      );
    }
    return numbers.get(name)!;
  };
  const members: FrameMember[] = [];
  const places: BarPlace[] = [];
  storeys.forEach(({ columns, beams, walls }, storey) => {
    const { floor } = model.storeys[storey];
    columns.forEach(({ at }, index) => {
      members.push({
        ...model.storeys[storey].columns[index].member,
        from: nodeAt(storey, at),
        to: nodeAt(storey + 1, at),
      });
      places.push({ role: "column", storey, index });
    });
    const crossing = [...beams.map(({ from, to }): Segment => [from, to]), ...walls.flatMap(legsOf)];
    beams.forEach(({ name, from, to, b, h, material }, index) => {
      const length = distance(from, to);
      const feet = floor.plan.heads.flatMap((head): Segment[] => {
        const foot = between(from, to, shareAlong(head.at, from, to));
        return standsOver(head, foot) && ![from, to].some((end) => standsOver(head, end)) ? [[foot, foot]] : [];
      });
      const pieces = splitBy([from, to], [...crossing, ...feet]);
      const [EIy, GJ] = floor.rigidities(index);
      const section = {
        EA: material.E * b * h,
        EIy,
        EIz: (material.E * h * b ** 3) / 12,
        GJ,
        weight: floor.plan.beams[index].weight,
      };
      pieces.forEach(([start, end], piece) => {
        const own =
          pieces.length > 1
            ? { name: `${name}.${piece + 1}`, pieceOf: { name, start: distance(from, start) } }
            : { name };
        const ends = { from: nodeAt(storey + 1, start), to: nodeAt(storey + 1, end) };
        members.push({ ...own, ...ends, roll: 0, hinges: [false, false], ...section });
        const stretch = [distance(from, start), Math.min(length, distance(from, end))] as const;
        places.push({ role: "beam", storey, index, ...(pieces.length > 1 && { stretch }) });
      });
    });
  });
  const { combinations } = design;
  return {
    frame: { plane: false, nodes, members, loadCases: levelLoadCases(model, design), combinations, order },
    places,
  };
}
