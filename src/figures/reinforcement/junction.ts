/** Joints, drawn from the cages that meet there: in elevation along each line of beams, and in plan. */
import { cross, dot, minus, norm, scaled } from "../../analysis/axes.js";
import type { Vector } from "../../analysis/frame.js";
import { someOf } from "../../calc/format.js";
import { distinct, groupBy } from "../../calc/lists.js";
import { greatest, sum } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import { countOf, type Cage, type LinearCage, type Placement } from "../../detailing/cage.js";
import { clippedOutline, type Bounds } from "../../detailing/clip.js";
import { inAxes } from "../../detailing/rods.js";
import { crossingAt, datumAt } from "../../detailing/setting-out.js";
import { cornersOf, inStructure, placedSolid } from "../../detailing/solids.js";
import { boxAround, type Box } from "../drawing.js";
import { standardScale } from "../scales.js";
import { outlinesOf } from "../sheets/projection.js";
import { cageScene } from "./cage-scene.js";
import { drawChain, drawGridLine, taped } from "./datums.js";
import { drawView, flat, isEndOn, type Meeting } from "./junction-view.js";
import { type Notation } from "./notation.js";
import type { Detail, View } from "./views.js";

/** How far the members are shown beyond the joint, and the most that a view may take on paper. */
const [STUB, ROOM] = [300, 115];
const SCALES = { usual: 15, smaller: 20 };
const UP: Vector = [0, 0, 1];

/** Where the concrete of a cage lies about the joint, in a view's axes. */
const boxOf = (cage: Cage, axes: Placement): Box =>
  boxAround(
    flat(
      cage.solids
        .flatMap((solid) => cornersOf(placedSolid(cage.placement!, solid)))
        .map((corner) => inAxes(axes, corner)),
    ),
  );

function viewsOf(
  meeting: Meeting,
  notation: Notation,
  least = SCALES.usual,
): { views: View[]; reach: number; depth: number } {
  const { junction, column, beams } = meeting;
  const { units, settingOut } = notation;
  const levelled = (axis: Vector): Vector => {
    const along = minus(axis, scaled(UP, axis[2]));
    return scaled(along, (along[0] + along[1] / 2 < 0 ? -1 : 1) / norm(along));
  };
  const levelOf = ({ placement }: Cage): Vector => levelled(placement!.x);
  const ways = beams.length > 0 ? beams.map(levelOf) : [column!.placement!.z, column!.placement!.y].map(levelled);
  const directions = distinct(ways, (along) => along.map((part) => Math.round(5 * part) + 0).join());
  const upright = (x: Vector): Placement => ({ origin: junction.at, x, y: UP, z: cross(x, UP) });
  const plan: Placement = { origin: junction.at, x: directions[0], y: cross(UP, directions[0]), z: UP };
  const core = column ? boxOf(column, plan) : ([-200, -200, 200, 200] as const);
  const reach = Math.max(...core.map((edge) => Math.abs(edge) + STUB), junction.reach ?? 0);
  // The least and the greatest level of each beam near the node, and its depth.
  const near = beams.map((beam) => {
    const outlines = beam.solids.flatMap((solid) => {
      const axes = upright(levelOf(beam));
      const [outline] = outlinesOf(placedSolid(beam.placement!, solid), [axes.x, UP]);
      const own = outline.map(([x, z]): Point => [x - dot(axes.x, junction.at), z - junction.at[2]]);
      return clippedOutline(own, [-reach, -1e9, reach, 1e9]);
    });
    return boxAround(outlines);
  });
  const sloping = beams.some(({ placement }) => Math.abs(placement!.x[2]) > 0.01);
  const crossing = (column as LinearCage | undefined)?.crossings[0];
  const beamDepth = crossing ? crossing.to - crossing.from : Math.max(300, ...near.map((box) => -box[1]));
  const rise = Math.max(STUB, ...near.map((box) => box[3]));
  const pour = column && inStructure(column.placement!, [column.pour!, 0, 0])[2] - junction.at[2];
  const depth = Math.max(beamDepth, -(pour ?? 0), ...near.map((box) => -box[1])) + (column ? 0.6 * STUB : 0);
  const scale = standardScale(
    Math.max(least, (depth + rise) / ROOM, (2 * reach) / (junction.reach ? 1.5 * ROOM : ROOM)),
    units,
  );

  const across = Math.max(...core.map(Math.abs));
  const elevations = directions.map((x, at): View => {
    const axes = upright(x);
    const bounds: Bounds = [
      [-reach, -depth, -across],
      [reach, rise, across],
    ];
    const { drawing, box } = drawView(meeting, axes, bounds, scale, notation);
    const alongX = Math.abs(x[0]) >= Math.abs(x[1]);
    const name = datumAt(settingOut[alongX ? "x" : "y"], junction.at[alongX ? 0 : 1])?.name ?? "";
    drawGridLine(drawing, [0, box[1] - 2 * scale], [0, box[3] + 3 * scale], name);
    if (column && pour !== undefined) {
      const [left, , right] = boxOf(column, axes);
      drawing.line([left - 4 * scale, pour], [right + 4 * scale, pour], "pour");
      const height = inAxes(column.placement!, junction.at)[0];
      const links = column.links?.find(({ inJoint }) => inJoint);
      const stations = (links?.stations ?? []).filter((own, index, every) => !(own - every[index - 1] < 20));
      drawChain(drawing, "y", [0, ...stations.map((own) => own - height), -beamDepth], box[0] - 6 * scale, units);
      drawChain(drawing, "y", [0, pour], box[0] - 15 * scale, units);
      drawChain(drawing, "x", [left, 0, right], box[1] - 6 * scale, units);
    }
    return {
      title: directions.length > 1 ? `Elevation along ${alongX ? "X" : "Y"}${at > 1 ? ", askew" : ""}` : "Elevation",
      drawing,
    };
  });

  const bounds: Bounds = [
    [-reach, -across - STUB, sloping || junction.notes || beams.length === 0 ? -depth : -0.35 * beamDepth],
    [reach, across + STUB, sloping ? rise : 0],
  ];
  const { drawing, seen, box } = drawView(meeting, plan, bounds, scale, notation);
  for (const axis of [0, 1]) {
    const running = seen.filter(
      ({ cage, isLink, path }) =>
        !isLink && beams.includes(cage) && path.every((point) => Math.abs(point[axis] - path[0][axis]) < 1),
    );
    const places = running
      .filter((one) => !isEndOn(one))
      .map(({ path }) => path[0][axis])
      .filter((at, index, every) => !every.slice(0, index).some((other) => Math.abs(other - at) < 6));
    const faces = column ? [core[axis], core[axis + 2]] : junction.notes ? [box[axis], box[axis + 2]] : [0];
    const round = places.map((at) =>
      taped(
        at,
        greatest(faces, (face) => -Math.abs(face - at)),
        units,
      ),
    );
    if (places.length > 0)
      drawChain(drawing, axis === 0 ? "x" : "y", [...faces, ...round], box[1 - axis] - 7 * scale, units);
  }
  return {
    views: [...elevations, { title: bounds[0][2] > -depth ? "Plan of the top bars" : "Plan", drawing }],
    reach,
    depth,
  };
}

function notesOf({ junction, column, beams }: Meeting): readonly string[] {
  if (junction.notes) return junction.notes;
  const order = beams.length > 1 ? "Fix the beam with the lower top bars through the other." : "";
  if (!column) return [`${order} Links step aside where a bar crosses them.`];
  const endsInLegs = column.bars.some(({ piece }) => piece.shape === "L");
  if (beams.length === 0 && !endsInLegs) return ["Cast the column up to the dashed line, and the rest with the slab."];
  if (beams.length === 0)
    return [
      "Cast the column up to the dashed line. Turn each leg as in the plan, under the slab's top bars, and cast the rest with the slab.",
    ];
  return [
    `Cast the column up to the dashed line. Slip on the rest of its links as the beams' bars are passed between its own (grey), at the places in the plan. ${order} Cast the joint with the beams.`,
  ];
}

/** The most crowded of each sort of joint. */
export function junctionDetails(cages: readonly Cage[], notation: Notation): Detail[] {
  const byMember = new Map(cages.map((cage) => [cage.members[0], cage]));
  const feet = new Map(
    cages.flatMap((cage) =>
      cage.pour === undefined || !cage.placement ? [] : [[cage.placement.origin.join(), cage] as const],
    ),
  );
  const slabs = cages.filter(({ kind, placement }) => kind === "slab" && placement);
  const meetings = cages.flatMap(({ junctions = [] }) =>
    junctions.map((junction): Meeting => {
      const own = junction.members.flatMap((name) => byMember.get(name) ?? []);
      const above = feet.get(junction.at.join());
      const beams = own.filter(({ pour }) => pour === undefined);
      return {
        junction,
        column: own.find(({ pour }) => pour !== undefined),
        beams,
        slab:
          beams.length === 0
            ? slabs.find(({ placement }) => Math.abs(placement!.origin[2] - junction.at[2]) < 1)
            : undefined,
        all: above ? [...own, above] : own,
      };
    }),
  );
  return groupBy(meetings, ({ junction }) => junction.title).map((alike) => {
    const meeting = greatest(alike, ({ all }) =>
      sum(all, ({ bars }) => sum(bars, (set) => countOf(set) * set.piece.size.area)),
    );
    const { junction, all } = meeting;
    const { views, reach, depth } = viewsOf(meeting, notation);
    const [x, y, z] = junction.at;
    const place = [
      crossingAt(notation.settingOut, junction.at),
      datumAt(notation.settingOut.levels, z)?.name.toLowerCase(),
    ];
    const others = alike.filter((other) => other !== meeting).map((other) => other.junction.node);
    return {
      title: `${junction.title}: node ${junction.node}${place.every(Boolean) ? `, at ${place.join(", ")}` : ""}`,
      cages: all,
      rows: [views],
      smaller: () => [viewsOf(meeting, notation, SCALES.smaller).views],
      notes: [
        ...notesOf(meeting),
        ...(others.length > 0 ? [`Similar, with their own bars: node ${someOf(others, 12)}.`] : []),
      ],
      scene: () =>
        cageScene(all, notation, [
          [x - reach, y - reach, z - depth],
          [x + reach, y + reach, z + STUB],
        ]),
    };
  });
}
