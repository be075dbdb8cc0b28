/** A column's links: closer at its ends, along its laps and at its cranks, and on through the joint. */
import { clamp, greatest, roundDown, roundUp, spread } from "../../../calc/numbers.js";
import type { Point } from "../../../calc/pictures.js";
import type { UnitSystem } from "../../../calc/quantities.js";
import { spacingSteps } from "../../../design/links.js";
import { loopOf, type LinearCage, type LinkSet, type Loop } from "../../../detailing/cage.js";
import {
  blockedRanges,
  clearOfRods,
  freeStations,
  steppedAside,
  withStations,
  type Zone,
} from "../../../detailing/link-stations.js";
import { cuttingSteps, CRANK_SLOPE, pieceOf } from "../../../detailing/pieces.js";
import { leastOf, TOUCHING, type Rod } from "../../../detailing/rods.js";
import { columnPicture } from "../../../illustrations/column-picture.js";
import { builtBars } from "../../../section/column-section.js";
import { runsOn, type ColumnPlace } from "./column-bars.js";

/** What the joint at a column's head asks of its links. Levels are from the column's foot. */
export interface JointLinks {
  /** The beams' bars, in the column's axes. */
  readonly rods: readonly Rod[];
  /** How many must lie between the soffit and the beams' top bars, and how far apart at most. */
  readonly count: number;
  readonly spacing: number;
  readonly topBars: number;
  /** Whether bars of the beams lap with the column's own. */
  readonly lapped: boolean;
}

/** A tie steps further aside where a larger bar from below laps the one that it holds, and to its other side where a leg is in the way. */
export function columnLoops(
  { layout: { section }, below }: ColumnPlace,
  units: UnitSystem,
  rods: readonly Rod[] = [],
): Loop[] {
  const { links } = section;
  if (!links) return [];
  const own = builtBars(section);
  const legs = rods.filter(({ from, to }) => Math.hypot(from[1] - to[1], from[2] - to[2]) < 1);
  const bars = [...own, ...(below && runsOn(below.section, section) ? builtBars(below.section) : [])];
  return columnPicture(section, units).links.map(({ path }, index) => {
    if (index === 0) return loopOf(path, links.size, units);
    const [axis, name] = Math.abs(path[0][0] - path[1][0]) < 1 ? ([0, "y"] as const) : ([1, "z"] as const);
    const held = greatest(own, ({ y, z }) => -Math.hypot(y - path[0][0], z - path[0][1]));
    const places = Array.from({ length: 60 }, (_, at) => path[0][axis] + (at % 2 ? 1 : -1) * Math.ceil(at / 2));
    const isClear = (place: number): boolean =>
      bars.every((bar) => Math.abs(bar[name] - place) >= (bar.diameter + links.size.diameter) / 2 - 0.01);
    const meetsLeg = (place: number): boolean =>
      legs.some(
        ({ from, diameter }) => Math.abs(from[axis + 1] - place) < (diameter + links.size.diameter) / 2 - TOUCHING,
      );
    const sides = [1, -1].map((side) => places.map((at) => held[name] + side * (at - held[name])).find(isClear));
    const place = sides.find((at) => at !== undefined && !meetsLeg(at)) ?? sides[0] ?? places[0];
    const moved = path.map(([y, z]): Point => (axis === 0 ? [place, z] : [y, place]));
    return { ...loopOf(moved, links.size, units), round: [held.y, held.z] };
  });
}

/** The links that a crank asks for lie within this length of its bend. */
const BY_A_CRANK = 150;

/** Links that would stand closer than this go in pairs, so that the concrete can pass. */
const CLOSEST_IN_A_JOINT = 70;

/** Closer where a knee's bars, or the starters of the column above, lap there. */
const headSpacingOf = ({ layout, above }: ColumnPlace, joint: JointLinks | undefined): number =>
  joint?.lapped || (above && !runsOn(layout.section, above.section)) ? layout.endSpacing : layout.headSpacing;

function throughJoint(place: ColumnPlace, loops: readonly Loop[], joint: JointLinks, units: UnitSystem): LinkSet {
  const { height, beamDepth, layout, above, held } = place;
  const { diameter } = loops[0].piece.size;
  const { step } = spacingSteps(units);
  const fine = cuttingSteps(units).dimension;
  const [from, to] = [height - beamDepth + step, roundDown(joint.topBars - diameter, fine)];
  const spacing = Math.min(
    joint.spacing,
    headSpacingOf(place, joint),
    place.above?.barLengths && !runsOn(layout.section, place.above.section) ? place.above.endSpacing : Infinity,
  );
  const length = Math.max(0, to - from);
  const most = Math.floor(length / CLOSEST_IN_A_JOINT) + 1;
  const paired = joint.count > most;
  const places = Math.max(
    Math.ceil(length / spacing) + 1,
    paired ? Math.min(most, Math.ceil(joint.count / 2)) : joint.count,
  );
  const even = spread(from, to, places).map((x) => Math.round(x / fine) * fine);
  const wanted = paired ? even.flatMap((x) => [x, x]) : even;
  // One more lies over the beams' bars, just outside the lap that starts at the floor.
  const over = above || held ? [roundDown(height - 2 * diameter, fine)] : [];
  const blocked = blockedRanges(loops, joint.rods);
  const stations = [
    ...steppedAside(wanted, blocked, [from - step / 2, to + 2], { diameter, spacing }),
    ...freeStations(over, blocked, [to + diameter + 2, height], { diameter, farthest: step }),
  ];
  const pitch = places > 1 ? roundUp(length / (places - 1), fine) : spacing;
  return {
    from: stations[0] ?? from,
    to: stations.at(-1) ?? to,
    spacing: pitch,
    loops,
    stations,
    paired,
    inJoint: true,
  };
}

export function columnLinks(
  place: ColumnPlace & { readonly spiral: boolean },
  laps: LinearCage["laps"],
  joint: JointLinks | undefined,
  units: UnitSystem,
): LinkSet[] {
  const { layout, height, beamDepth, spiral, above, below, held } = place;
  const { section, endZone, endSpacing } = layout;
  const { links, cage, cover } = section;
  if (!links) return [];
  const loops = columnLoops(place, units, joint?.rods);
  const { step } = spacingSteps(units);
  const first = 2 * step;
  const soffit = height - beamDepth;
  const inJoint = joint && beamDepth > 0 ? [throughJoint(place, loops, joint, units)] : [];
  const top = above || held ? step : roundUp(cover + cage!.size.diameter + links.size.diameter, step);
  const last = inJoint.length > 0 ? soffit - step : height - top;
  // It holds the starter bars, just outside their lap.
  const inBase = below || place.footed ? [] : withStations([{ from: -step, to: -step, spacing: endSpacing, loops }]);
  // Legs of the beams' bars come down past the links below the soffit.
  const lowest = Math.min(soffit, ...(joint?.rods ?? []).map((rod) => leastOf(rod, 0)));
  if (spiral) {
    const piece = pieceOf(links.size, "spiral", [loops[0].piece.dimensions[0], links.spacing, last - first], units);
    const wound = withStations([{ from: first, to: last, spacing: links.spacing, loops: [{ ...loops[0], piece }] }]);
    return [...inBase, ...wound, ...inJoint];
  }

  // The starter bars of the column above lap with these bars, and need its links along that lap.
  const started = above?.barLengths && !runsOn(section, above.section) ? above : undefined;
  const starters = started ? roundUp(Math.max(started.barLengths!.lap, layout.barLengths!.lap) + cover, step) : 0;
  const { crankLinks = 1, coupled } = layout.barLengths!;
  const atCranks = clamp(roundDown((2 * BY_A_CRANK) / crankLinks + 5, step), spacingSteps(units).closest, endSpacing);
  const crank = CRANK_SLOPE * cage!.size.diameter;
  const atHead = Math.min(headSpacingOf(place, joint), started?.endSpacing ?? Infinity);
  const close = [
    ...laps
      .filter(({ from }) => from < height)
      .flatMap(({ from, to }, at) => [
        // A link stands just outside each end of a lap.
        { from: at === 0 ? first : from - step, to: to + step, spacing: endSpacing },
        ...(coupled || !layout.barLengths!.crankLinks
          ? []
          : [{ from: to + step, to: to + step + roundUp(crank + BY_A_CRANK - step, atCranks), spacing: atCranks }]),
        {
          from: to + step,
          to: to + step + roundUp(Math.max(0, at === 0 ? endZone - to - step : 0), endSpacing),
          spacing: endSpacing,
        },
      ]),
    {
      from: last - roundUp(last - Math.min(soffit - endZone, height - starters - step, lowest - step), atHead),
      to: last,
      spacing: atHead,
    },
  ];
  const zones: Zone[] = [];
  const add = (from: number, to: number, spacing: number): void => {
    if (to <= from) return;
    const joined = zones.at(-1)?.spacing === spacing && !laps.some((lap) => lap.to + step === from);
    zones.push({ from: joined ? zones.pop()!.from : from, to, spacing, loops });
  };
  let reached = first;
  for (const stretch of close) {
    const start = stretch.from - reached < links.spacing ? reached : Math.min(last, stretch.from);
    add(reached, start, links.spacing);
    reached = Math.max(start, Math.min(last, stretch.to));
    add(start, reached, stretch.spacing);
  }
  // Bars that come down on a slope cross the ties below the soffit.
  const sloping = (joint?.rods ?? []).filter(
    (rod) => leastOf(rod, 0) < soffit && Math.hypot(rod.from[1] - rod.to[1], rod.from[2] - rod.to[2]) > 1,
  );
  const stepped = withStations(zones).map((zone) => (sloping.length > 0 ? clearOfRods(zone, sloping) : zone));
  return [...inBase, ...stepped, ...inJoint];
}
