/** Designs a building's members, each by the rules that design it alone. */
import { levelsOf, type Storey } from "../analysis/building/building.js";
import { liesWithin } from "../analysis/building/footprint.js";
import { inside } from "../analysis/plan/region.js";
import { cached } from "../calc/memo.js";
import type { Context, Design, SlabBarLayer } from "../design/design.js";
import { settledUnder } from "../design/scope.js";
import { Topology } from "../design/topology.js";
import { judgeRestraint } from "../kinds/column/beside-openings.js";
import { checkStepping } from "../kinds/column/stepping.js";
import { designBuildingFootings } from "../kinds/footing/under-building.js";

import { assemble } from "../kinds/joint/assemble.js";
import { designSlabs, isFloor, type SlabSteel } from "../kinds/slab/floor/design-slabs.js";
import { LAYERS } from "../kinds/slab/layers.js";
import { designBuildingWalls } from "../kinds/wall/in-building.js";
import type { Project } from "../project/project.js";
import type { SolvedBuilding } from "./building.js";
import { designKinds } from "./design-all.js";
import type { ShakenBuilding } from "./seismic-building.js";
import { withYieldingSlabs } from "./yielding-slabs.js";

/** The slabs, with their punching. */
export function designFloors(
  context: Context,
  { described, analysis }: SolvedBuilding,
  shaken?: ShakenBuilding,
): Design[] {
  const levels = levelsOf(described.building);
  const floors = described.building.storeys.flatMap(({ slab }, storey) => {
    const { settings, bars = {} } = described.members.get(slab.name)!;
    return settings.design === false
      ? []
      : { analysis: (shaken ?? analysis).floor(storey), settings, bars, elevation: levels[storey + 1] };
  });
  return designSlabs(context, floors);
}

const layersOf = ({ bars, layout }: SlabSteel): SlabBarLayer[] =>
  LAYERS.filter(({ key }) => bars.layers[key].mat.area > 0 || bars.layers[key].zones.length > 0).map(
    ({ key, face, along }) => ({
      face,
      along: along === "x" ? [1, 0, 0] : [0, 1, 0],
      depth: face === "top" ? bars.axes[key] : layout.h - bars.axes[key],
      diameter: bars.diameters[key],
    }),
  );

/** The beams and the columns, with their joints. Their forces hold the building's sway already. */
export function designBars(
  context: Context,
  { footings }: Project,
  solved: SolvedBuilding,
  floors: readonly Design[],
  shaken?: ShakenBuilding,
): Design[] {
  const plain = shaken?.model ?? solved.bars();
  const model = shaken?.context.ductility ? withYieldingSlabs(plain, solved.described.building, floors) : plain;
  if (model.members.every(({ settings }) => settings.design === false)) return [];
  const hasFooting = (node: string): boolean =>
    node.startsWith("N0-") && footings !== undefined && footings.optionsAt(node.slice(3)).settings.design !== false;
  const { building } = solved.described;
  const levels = levelsOf(building).slice(1);
  const storeyAt = (level: number): Storey | undefined =>
    building.storeys[levels.findIndex((at) => Math.abs(at - level) < 1)];
  const slabDepthAt = (level: number): number => storeyAt(level)?.slab.depth ?? 0;
  const slabConcreteAt: Context["slabConcreteAt"] = (level) =>
    solved.described.members.get(storeyAt(level)?.slab.name ?? "")?.settings.concrete;
  const isOnSlab: Context["isOnSlab"] = ([x, y, level]) => {
    const storey = storeyAt(level);
    return storey !== undefined && inside(storey.slab, [x, y]);
  };
  const wallDepthUnder: Context["wallDepthUnder"] = ([x, y, level], section) => {
    const storey = storeyAt(level);
    return storey && section.shape !== "tee" && liesWithin({ at: [x, y], section }, storey.walls) ? storey.height : 0;
  };
  const slabBarsAt = cached((level: number): SlabBarLayer[] => {
    const steel = floors.filter(isFloor).find(({ name }) => name === storeyAt(level)?.slab.name)?.steel;
    return steel ? layersOf(steel) : [];
  });
  const own = {
    ...(shaken?.context ?? context),
    hasFooting,
    slabDepthAt,
    slabConcreteAt,
    slabBarsAt,
    isOnSlab,
    wallDepthUnder,
  };
  const [analysis, topology] = [shaken?.analysis ?? solved.analysis.frame(), new Topology(model)];
  const order = new Map(model.members.map(({ name }, index) => [name, index]));
  const designs = assemble(own, analysis, topology, (next) =>
    designKinds(own, { analysis, topology: next, storeys: undefined }),
  );
  judgeRestraint(solved.described, designs);
  checkStepping(context, solved.described, analysis, designs);
  return designs
    .map((design) => settledUnder(context, design))
    .sort((a, b) => (order.get(a.name) ?? order.size) - (order.get(b.name) ?? order.size));
}

export const designWalls = (
  context: Context,
  { described, analysis }: SolvedBuilding,
  shaken?: ShakenBuilding,
): Design[] => designBuildingWalls(shaken?.context ?? context, described, analysis, shaken?.leg);

/** `above` are the designs of the columns and the walls, whose bars start in them. */
export const designFootings = (
  context: Context,
  { footings }: Project,
  { described, analysis }: SolvedBuilding,
  above: readonly Design[],
  shaken?: ShakenBuilding,
): Design[] =>
  footings ? designBuildingFootings(context, footings, described, analysis, above, shaken?.supports) : [];
