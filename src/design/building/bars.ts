/** A building's columns and beams, as the design of a frame takes them. */
import type { AnalysedBuilding } from "../../analysis/building/analyse-building.js";
import { legsOf, type BuildingBeam, type Storey } from "../../analysis/building/building.js";
import { isOutermost, outstandsOf } from "../../analysis/building/floors/tee.js";
import {
  direction,
  distance,
  distanceToSegment,
  shareAlong,
  type Point,
  type Segment,
} from "../../analysis/plan/polygon.js";
import { rimsOf } from "../../analysis/plan/region.js";
import type { DescribedBuilding } from "../../model/building.js";
import type { FrameModel, Member } from "../../model/members.js";
import type { Settings } from "../../model/settings.js";
import type { Bracing } from "./stability.js";

/** What the project file says of a column's buckling stands. Its local y is Y, so it bends about y as it sways along X. */
function withBracing(settings: Settings, braced: Bracing[number]): Settings {
  const [y, z] = (["y", "z"] as const).map((axis) => {
    const stated = settings.buckling?.[axis];
    return stated === "none" ? stated : { ...stated, braced: stated?.braced ?? braced[axis === "y" ? "x" : "y"] };
  });
  return { ...settings, buckling: { y, z } };
}

/** The thinnest wall that a beam's ends bear across. A wall that runs on in line with the beam has room for its bars. */
function bearingOf({ walls }: Storey, ends: Segment): number | undefined {
  const [dx, dy] = direction(...ends);
  const widths = ends.flatMap((end) => {
    const under = walls.flatMap((wall) =>
      legsOf(wall)
        .filter((leg) => distanceToSegment(end, ...leg) <= wall.thickness / 2)
        .map((leg) => ({ thickness: wall.thickness, way: direction(...leg) })),
    );
    const inLine = under.some(({ way }) => Math.abs(way[0] * dx + way[1] * dy) > 0.99);
    return inLine ? [] : under.map(({ thickness }) => thickness);
  });
  return widths.length > 0 ? Math.min(...widths) : undefined;
}

/** 0 where the end lies in no wall. */
function wallWidthAt({ walls }: Storey, end: Point, [dx, dy]: Point): number {
  const reaches = walls.flatMap((wall) =>
    legsOf(wall)
      .filter((leg) => distanceToSegment(end, ...leg) <= wall.thickness / 2)
      .flatMap((leg) => {
        const [x, y] = direction(...leg);
        const half = (Math.abs(x * dx + y * dy) * wall.thickness) / 2;
        return leg.flatMap(([u, v]) => [half, -half].map((by) => (v - end[1]) * dx - (u - end[0]) * dy + by));
      }),
  );
  return reaches.length > 0 ? Math.max(1, 2 * Math.min(Math.max(...reaches), -Math.min(...reaches))) : 0;
}

/** Of a beam's length: with less slab than this on one side, it has more flange as an edge beam. */
const NARROW = 0.05;

/** Of a beam's length: it hogs so far from a column or a wall, and needs no flange there. */
const HOGGING = 0.15;

/** The shares of a beam's length, where it may sag, that lie just beside a corner of the slab or of an opening. */
function besideCorners({ slab, columns, walls }: Storey, { from, to, b }: BuildingBeam): number[] {
  const hair = 5 / distance(from, to);
  const isHeld = (end: Point): boolean =>
    columns.some(({ at }) => distance(at, end) <= b) ||
    walls.flatMap(legsOf).some((leg) => distanceToSegment(end, ...leg) <= b);
  const [start, stop] = [from, to].map((end) => (isHeld(end) ? HOGGING : 2 * hair));
  const shares = rimsOf(slab)
    .map(([corner]) => shareAlong(corner, from, to))
    .flatMap((share) => [share - hair, share + hair])
    .filter((share) => share > start && share < 1 - stop);
  // An opening may also reach into that length from beyond it.
  return slab.openings.length > 0 ? [...shares, start, 1 - stop] : shares;
}

/** The design takes a flange as even on both sides, or as on one side only. */
function flangeOf(storey: Storey, beam: BuildingBeam): Pick<Member, "flange" | "flangeToward"> {
  const [{ from, to, b }, hf] = [beam, storey.slab.depth];
  const [left, right] = outstandsOf(storey, beam, besideCorners(storey, beam));
  const [least, most] = [Math.min(left, right), Math.max(left, right)];
  if (most < hf) return {};
  if (least >= Math.min(most / 2, NARROW * distance(from, to))) return { flange: { bf: b + 2 * least, hf } };
  const [[x, y], side] = [direction(from, to), Math.sign(left - right)];
  return { flange: { bf: b + most, hf, ell: true }, flangeToward: [-side * y, side * x] };
}

export function barsOf(
  { building, members }: DescribedBuilding,
  analysis: AnalysedBuilding,
  bracing: Bracing,
): FrameModel {
  const { frame, places } = analysis.skeleton();
  return {
    frame,
    members: places.map(({ role, storey, index }, member): Member => {
      const own = building.storeys[storey];
      const { name } = frame.members[member];
      const { settings, sectionName } = members.get((role === "column" ? own.columns : own.beams)[index].name)!;
      const common = { name, role, sectionName, stiffness: own.stiffness[role === "column" ? "columns" : "beams"] };
      if (role === "column")
        return { ...common, shape: own.columns[index].section, settings: withBracing(settings, bracing[storey]) };
      const { b, h } = own.beams[index];
      const [from, to] = (["from", "to"] as const).map((end): Point => {
        const [x, y] = frame.nodes[frame.members[member][end]].at;
        return [x, y];
      });
      const support_width = settings.support_width ?? bearingOf(own, [from, to]);
      return {
        ...common,
        shape: { shape: "rectangle", b, h },
        settings: {
          ...settings,
          ...(support_width !== undefined && { support_width }),
          ...(isOutermost(own, own.beams[index]) && { perimeter: true }),
        },
        wallWidths: [from, to].map((end) => wallWidthAt(own, end, direction(from, to))),
        ...flangeOf(own, own.beams[index]),
      };
    }),
  };
}
