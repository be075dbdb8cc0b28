/** Every wall of a building, from the top down, so that a storey has at least the bars that stand on it. */
import type { AnalysedBuilding } from "../../analysis/building/analyse-building.js";
import { legsOf, levelsOf, wallAt, type BuildingWall, type Storey } from "../../analysis/building/building.js";
import { legForces, type LegForces } from "../../analysis/building/forces/uprights.js";
import type { State } from "../../analysis/building/states.js";
import { between, coincide, distanceToSegment, type Segment } from "../../analysis/plan/polygon.js";
import { byKey, groupBy } from "../../calc/lists.js";
import { cached } from "../../calc/memo.js";
import { greatest, spread } from "../../calc/numbers.js";
import type { Context } from "../../design/design.js";
import { settledUnder } from "../../design/scope.js";
import type { DescribedBuilding } from "../../model/building.js";
import type { Leg, Wall, WallBars } from "../../model/wall.js";
import { legLoads } from "./building-loads.js";
import { designWall, type WallDesign } from "./design.js";
import { spanPastOpenings, windOnFace } from "./exposure.js";
import { loadedStrips } from "./loaded-strips.js";
import { checkLocalLoads } from "./local-loads.js";
import type { VerifiedLeg } from "./verify.js";
import { spreadingOf } from "./spreading.js";
import { unevenStrips } from "./uneven-moments.js";
import { wallSettings } from "./settings.js";
import { seismicLoads, type ShakenLeg } from "./seismic-loads.js";
import { designDuctileWalls, type ShakenWall } from "./ductile/design.js";
import { towersOf } from "./ductile/towers.js";
import type { ColumnLoad } from "../../model/column.js";

const PLANTED = { name: "Wall on a slab", clause: "statics", mend: [{ does: "carry the wall down to the ground" }] };
const PARTLY = { name: "Part of a ductile section", clause: "statics" };
/** Along each leg, so many points must have a wall under them. */
const PROBES = 9;

const standsOn = (wall: BuildingWall, below: Storey): boolean =>
  legsOf(wall).every(([from, to]) =>
    spread(0, 1, PROBES).every((share) => wallAt(below.walls, between(from, to, share)) !== undefined),
  );

function legsOver(standing: readonly VerifiedLeg[], line: Segment, thickness: number): VerifiedLeg[] {
  const liesOn = (one: Segment, other: Segment): boolean =>
    distanceToSegment(between(...one, 0.5), ...other) <= thickness / 2;
  return standing.filter(({ leg: { from, to } }) => liesOn([from, to], line) || liesOn(line, [from, to]));
}

/** A leg that lies otherwise than this one laps only its mat with it. */
function barsAbove(over: readonly VerifiedLeg[], line: Segment): Leg["above"] {
  const same = over.find(({ leg }) => line.every((end) => coincide(leg.from, end) || coincide(leg.to, end)));
  if (same) return same.section;
  return over.length > 0
    ? {
        vertical: greatest(
          over.map(({ section }) => section.vertical),
          ({ area }) => area,
        ),
        ends: undefined,
      }
    : undefined;
}

/** Storeys of one wall that have come out with the same bars are a group. */
function grouped(designs: readonly (readonly [BuildingWall, WallDesign])[]): WallDesign[] {
  const groups = new Map<WallDesign, string>();
  for (const own of byKey(designs, ([{ place }]) => place).values()) {
    const alike = groupBy(own, ([{ through, thickness }, { legs, settings }]) =>
      JSON.stringify([
        through,
        thickness,
        settings,
        legs.map(({ section: { vertical, horizontal, ends } }) => [vertical, horizontal, ends]),
      ]),
    );
    for (const members of alike.filter(({ length }) => length > 1))
      for (const [, design] of members) groups.set(design, members[0][1].name);
  }
  return designs.map(([, design]) => (groups.has(design) ? { ...design, group: groups.get(design)! } : design));
}

export function designBuildingWalls(
  context: Context,
  described: DescribedBuilding,
  analysis: AnalysedBuilding,
  shaken?: (storey: number, leg: number) => ShakenLeg,
): WallDesign[] {
  const { model } = analysis;
  const { storeys } = model.building;
  const levels = levelsOf(model.building);
  const designs: (readonly [BuildingWall, WallDesign])[][] = [];
  const towers = context.ductility && towersOf(model, shaken!);
  for (const [storey, { walls, height }] of [...storeys.entries()].reverse()) {
    const forces = cached((state: State) => legForces(model, state, storey));
    const standing = designs[storey + 1]?.flatMap(([, { legs }]) => legs) ?? [];
    const wanted = walls.map((wall, index): ShakenWall | undefined => {
      const { settings } = described.members.get(wall.name)!;
      if (settings.design === false) return undefined;
      const quakes: ColumnLoad[][] = [];
      const { vertical, horizontal, ends } = settings as WallBars;
      const legs = model.storeys[storey].walls!.legs.flatMap(
        ({ wall: own, index: number, line: [from, to] }, leg): Leg[] => {
          if (own !== index) return [];
          const read = (state: State): readonly LegForces[] => forces(state)[leg];
          const { loads, service } = legLoads(analysis, read);
          quakes.push(shaken ? seismicLoads(shaken(storey, leg), loads[0]) : []);
          const subject = { analysis, storey, line: [from, to], thickness: wall.thickness } as const;
          const over = legsOver(standing, [from, to], wall.thickness);
          return [
            {
              name: String(number + 1),
              from,
              to,
              vertical,
              horizontal,
              ends,
              above: barsAbove(over, [from, to]),
              loads: towers ? loads : [...loads, ...quakes.at(-1)!],
              service,
              strips: [...loadedStrips(subject, read), ...unevenStrips(subject, leg, read)],
              spreading: spreadingOf(
                subject,
                over.map((one) => one.leg),
              ),
            },
          ];
        },
      );
      const present = storeys.map((own) => own.walls.some(({ place }) => place === wall.place));
      const whole: Wall = {
        name: wall.name,
        settings: wallSettings(settings),
        thickness: wall.thickness,
        height,
        totalHeight: levels[present.lastIndexOf(true) + 1] - levels[present.indexOf(true)],
        level: levels[storey],
        betweenFloors: true,
        wind: windOnFace(model.building, storey, wall),
        unheld: spanPastOpenings(model.building, storey, wall),
        continues: present[storey + 1] ?? false,
        legs,
      };
      return { wall: whole, shaken: quakes };
    });
    const ductile = towers?.(storey).flatMap((tower) => {
      const own = tower.walls.flatMap((index) => wanted[index] ?? []);
      const joined = own.length > 0 ? designDuctileWalls(context, own, tower) : [];
      if (own.length < tower.walls.length)
        for (const { sheet } of joined) sheet.outOfScope(PARTLY, "A wall that it is joined to is not designed.");
      return joined;
    });
    designs[storey] = walls.flatMap((wall, index) => {
      if (!wanted[index]) return [];
      const design = ductile?.find(({ name }) => name === wall.name) ?? designWall(context, wanted[index].wall);
      if (storey > 0 && !standsOn(wall, storeys[storey - 1]))
        design.sheet.outOfScope(
          PLANTED,
          "It has no wall under it, so it spans as a deep beam, which the model does not describe.",
        );
      checkLocalLoads(context, design, analysis, storey);
      return [[wall, settledUnder(context, design)] as const];
    });
  }
  return grouped(designs.flat());
}
