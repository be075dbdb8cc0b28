/** Punching at each place of like floors, with the bars that are there. */
import { greatest, sum } from "../../../calc/numbers.js";
import { passes } from "../../../calc/sheet.js";
import { FACES, type Face } from "../../../model/beam.js";
import { PLAN_AXES, type PlanAxis } from "../../../model/site.js";
import type { PunchingLinks } from "../../../model/slab.js";
import type { Connection } from "../../../rules/punching.js";
import type { SlabLayer } from "../../../section/mat.js";
import { chooseLinks } from "../../punching/choose-links.js";
import { keyOf, type ByLayer } from "../layers.js";
import type { Provision } from "./bars.js";
import type { LoadedFloor } from "./demands.js";
import { indexOf } from "./floor.js";
import type { Layout } from "./layout.js";
import { boxRound, punchedAt, type Place } from "./places.js";
import type { FacedLoad } from "./punching-loads.js";

/** The sections whose bars count at a place, with the width of each that does. */
export function sectionsAt(layout: Layout, place: Place, along: PlanAxis): { section: number; width: number }[] {
  const { strips, punching, h, d } = layout;
  const index = indexOf(along);
  const [near, wide] = [boxRound(place, d / 2), boxRound(place, punching.barReach(h, d))];
  const [from, to] = [wide[0][1 - index], wide[1][1 - index]];
  const found = strips[along].within(near[0][index], near[1][index], from, to);
  const nearest = strips[along].nearest(place.centre);
  if (found.length === 0) return nearest === undefined ? [] : [{ section: nearest, width: 1 }];
  return found.map((section) => ({ section, width: strips[along].overlap(section, from, to) }));
}

export function connectionAt(
  layout: Layout,
  provisions: ByLayer<readonly Provision[]>,
  place: Place,
  face: Face,
): Connection {
  const [x, y] = PLAN_AXES.map((along): SlabLayer => {
    const own = provisions[keyOf(face, along)];
    // Each strip counts with the least that it has beside the support.
    const bands = new Map<number, { area: number; width: number }>();
    for (const { section, width } of sectionsAt(layout, place, along)) {
      const band = layout.strips[along].bandOf(section);
      bands.set(band, { width, area: Math.min(own[section].layer.area, bands.get(band)?.area ?? Infinity) });
    }
    const all = [...bands.values()];
    return {
      ...own[0].layer,
      area: sum(all, ({ area, width }) => area * width) / (sum(all, ({ width }) => width) || 1),
    };
  });
  return { area: punchedAt(place).area, x, y, studs: layout.bars.studs };
}

/** Of a floor's loads at a place, those that can govern: for each face, the worst stress and the greatest force. */
export function governingLoads(
  layout: Layout,
  connections: (face: Face) => Connection,
  loads: readonly FacedLoad[],
): FacedLoad[] {
  return FACES.flatMap((face) => {
    const own = loads.filter((load) => load.face === face);
    if (own.length <= 1) return own;
    const connection = connections(face);
    return [
      ...new Set([greatest(own, (load) => layout.punching.ratio(connection, load)), greatest(own, ({ V }) => V)]),
    ];
  });
}

export interface Outcome {
  readonly links: PunchingLinks | undefined;
  readonly passes: boolean;
}

function givenLinks({ bars: { links } }: Layout, { name }: Place): PunchingLinks | "none" | undefined {
  return links === "none" ? links : links?.get(name);
}

/** The links that are given, or those that all the floors need. */
export function linksAt(
  layout: Layout,
  place: Place,
  connections: (face: Face) => Connection,
  loads: readonly FacedLoad[],
): Outcome {
  const { context, settings, punching } = layout;
  const given = givenLinks(layout, place);
  const chosen = (): PunchingLinks | undefined => {
    if (loads.length === 0) return undefined;
    const { face } = greatest(loads, (load) => punching.ratio(connections(load.face), load));
    return chooseLinks(
      context,
      settings,
      punching,
      connections(face),
      loads.filter((load) => load.face === face),
    );
  };
  const links = given === "none" ? undefined : (given ?? chosen());
  return {
    links,
    passes: passes((sheet) => loads.forEach((load) => punching.check(sheet, connections(load.face), load, links))),
  };
}

/** The most of the slab's depth that bars are raised to for punching. */
const MOST_RATIO = 0.016;

/** The area of bars each way with which a place would pass; undefined where none would. */
export function areaToPass(
  layout: Layout,
  place: Place,
  connections: (face: Face) => Connection,
  loads: readonly FacedLoad[],
): { face: Face; area: number } | undefined {
  const { face } = greatest(loads, (load) => layout.punching.ratio(connections(load.face), load));
  const now = connections(face);
  const passesWith = (area: number): boolean => {
    const raised = {
      ...now,
      x: { ...now.x, area: Math.max(area, now.x.area) },
      y: { ...now.y, area: Math.max(area, now.y.area) },
    };
    return linksAt(layout, place, (own) => (own === face ? raised : connections(own)), loads).passes;
  };
  let [low, high] = [Math.min(now.x.area, now.y.area), MOST_RATIO * layout.h];
  if (!passesWith(high)) return undefined;
  for (let step = 0; step < 4; step++) {
    const middle = (low + high) / 2;
    if (passesWith(middle)) high = middle;
    else low = middle;
  }
  return { face, area: 1.05 * high };
}

export const loadsAt = (floors: readonly LoadedFloor[], place: number): FacedLoad[] =>
  floors.flatMap(({ loads }) => loads[place]);
