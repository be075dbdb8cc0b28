/** Gathers the bars that tie a building together, for the code to check. */
import { plantedOn } from "../analysis/building/floors/floor-plan.js";
import { liesWithin, reachAlong } from "../analysis/building/footprint.js";
import { cellsOf } from "../analysis/building/tributary.js";
import { within } from "../analysis/plan/clipping.js";
import { boundsOf, direction, distanceToSegment, type Point } from "../analysis/plan/polygon.js";
import { covers } from "../analysis/plan/region.js";
import { greatest, sum } from "../calc/numbers.js";
import { membersOf, type Context, type Design } from "../design/design.js";
import { isSpanDesign } from "../kinds/beam/beam-design.js";
import { isFloor, type FloorDesign } from "../kinds/slab/floor/design-slabs.js";
import { keyOf } from "../kinds/slab/layers.js";
import { PLAN_AXES } from "../model/site.js";
import type { TiedColumn, TiedFloor } from "../rules/stability.js";
import type { SolvedBuilding } from "./building.js";

/** In millimetres. A column is at the edge if the slab ends this near its face; its mats tie a beam over this width. */
const NEAR = 1200;

const matOf = ({ steel }: FloorDesign, axis: number): number =>
  steel.bars.layers[keyOf("bottom", PLAN_AXES[axis])].mat.area;

/** Whatever else stops short, a beam's four corner bars are anchored in its supports. */
function cornerBars(designs: readonly Design[], beam: string): number | undefined {
  const spans = designs.filter(isSpanDesign);
  const own = spans.find((span) => membersOf(span).some((name) => name === beam || name.startsWith(`${beam}.`)));
  const cage = spans.find((span) => span.line === own?.line && span.cage)?.cage;
  return (
    cage &&
    sum(
      ["top", "bottom"],
      (face) => 2 * Math.min(...cage.bars.filter((set) => set.face === face).map(({ piece }) => piece.size.area)),
    )
  );
}

function tiedColumns(
  { described, analysis }: SolvedBuilding,
  designs: readonly Design[],
  floor: FloorDesign,
  storey: number,
): TiedColumn[] {
  const own = described.building.storeys[storey];
  const { slab, beams, height } = own;
  return own.columns.flatMap(({ name, place, at, section }, index) =>
    [0, 1].flatMap((axis): TiedColumn[] => {
      const way: Point = [1 - axis, axis];
      const reach = reachAlong(section, way) + NEAR;
      if ([reach, -reach].every((by) => covers(slab, [at[0] + by * way[0], at[1] + by * way[1]]))) return [];
      const [least, most] = boundsOf(
        within(slab.outline, cellsOf(own).find(({ upright }) => upright === index)!.corners),
      );
      const beam = beams.find(
        ({ from, to, b }) => distanceToSegment(at, from, to) <= b && Math.abs(direction(from, to)[axis]) > 0.7,
      );
      const ofBeam = beam && cornerBars(designs, beam.name);
      const through = floor.steel.integrity.find((bars) => bars.place.name === place);
      const [area, bars] = ofBeam
        ? [ofBeam, `the corner bars of ${beam.name}`]
        : through
          ? [
              through.count * through.size.area + 2 * reachAlong(section, [way[1], way[0]]) * matOf(floor, axis),
              "the bottom bars through the column, with the mat in its width",
            ]
          : [NEAR * matOf(floor, axis), "1.2 m of the bottom mat, through the beam at the edge"];
      const compression = (): number => {
        const forces = analysis.frame();
        return -forces.extremes(
          "uls",
          forces.frame.members.findIndex((member) => member.name === name),
          "N",
        ).min;
      };
      const facade = most[1 - axis] - least[1 - axis];
      return [
        { name: `${name} along ${"XY"[axis]}`, facade, height, area, bars, fyk: floor.settings.steel.fyk, compression },
      ];
    }),
  );
}

/** Adds the check to the building's stability. */
export function checkTies({ code }: Context, solved: SolvedBuilding, designs: readonly Design[]): void {
  const { building, areaLoads } = solved.described;
  const designed = building.storeys.flatMap(({ slab }, storey) => {
    const floor = designs.filter(isFloor).find(({ name }) => name === slab.name);
    return floor ? { floor, storey, slab } : [];
  });
  if (!code.stability.checkTies || !solved.stability || designed.length === 0) return;
  const floors = designed.map(({ floor, storey, slab }): TiedFloor => {
    const { permanent, imposed, partitions } = areaLoads[storey];
    const sizes = solved.analysis
      .floor(storey)
      .panels.map(({ corners }) => boundsOf(corners))
      .flatMap(([least, most]) => [most[0] - least[0], most[1] - least[1]]);
    return {
      name: slab.name,
      span: greatest(sizes, Number),
      load: slab.depth * slab.material.density + permanent + imposed + partitions,
      mat: Math.min(matOf(floor, 0), matOf(floor, 1)),
      fyk: floor.settings.steel.fyk,
    };
  });
  const columns = designed.flatMap(({ floor, storey }) => tiedColumns(solved, designs, floor, storey));
  const planted = building.storeys.flatMap((below, at) =>
    plantedOn(below, building.storeys[at + 1])
      .filter((column) => !liesWithin(column, below.walls))
      .map(({ name }) => name),
  );
  const sheet = solved.stability.part("ties");
  sheet.heading("Ties");
  code.stability.checkTies(sheet, { storeys: building.storeys.length, floors, columns, planted });
}
