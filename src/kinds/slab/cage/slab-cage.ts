/** A slab's bars in place, with its concrete and the notes on its drawings. */
import { triangleArea } from "../../../analysis/plan/mesh.js";
import { distance } from "../../../analysis/plan/polygon.js";
import { piecesOn, rimsOf } from "../../../analysis/plan/region.js";
import { formatQuantity, lowerFirst } from "../../../calc/format.js";
import { rememberedFor } from "../../../calc/memo.js";
import { sum } from "../../../calc/numbers.js";
import { size } from "../../../calc/quantities.js";
import { specificationOf, type Cage } from "../../../detailing/cage.js";
import { placedAt, uprightSolid } from "../../../detailing/solids.js";
import type { FloorDesign, SlabSteel } from "../floor/design-slabs.js";
import { LAYERS } from "../layers.js";
import { layIntegrity, layLinks } from "./columns.js";
import { layEdges, layTrimming } from "./edges.js";
import { Fixer, type SlabSet } from "./fixer.js";
import { layMats } from "./mats.js";

export interface SlabCage extends Cage {
  readonly bars: readonly SlabSet[];
  readonly steel: SlabSteel;
}

function remarksOn({
  steel: {
    layout: { slab, bars: given, units },
    bars,
    linked,
  },
  laps,
}: Fixer): string[] {
  const lapped = [...laps].map(([{ title }, lap]) => `${lowerFirst(title)} ${formatQuantity(lap, size, units)}`);
  const has = (kind: string): boolean => slab.lineSupports.some((support) => support.kind === kind);
  return [
    "X bars lie outermost in both faces. Added bars lie in their mat's layer, between its bars. The top mat stands on chairs, which are not scheduled.",
    ...(lapped.length > 0 ? [`The mats lap by at least: ${lapped.join(", ")}.`] : []),
    "Where a U-bar is wider than the space between the mats, it leans. In a column it stands just inside the links.",
    ...(has("fixed") ? ["At a fixed edge the bars run on into what holds it, as drawn."] : []),
    ...(has("simple")
      ? ["A simple edge is drawn on its line of support. Carry the slab and its U-bars on over the whole bearing."]
      : []),
    ...(has("wall") || slab.beams.length > 0
      ? ["In a wall or a beam at the edge, U-bars and bent bars pass round that member's outer bars."]
      : []),
    ...(linked.length === 0
      ? []
      : [
          given.studs
            ? "Each stud has a head at both ends, of ten times its area, and lies within the covers."
            : "Each punching leg is hooked round a bar at top and bottom. Add a short bar where the mats have none.",
        ]),
    ...(LAYERS.some(({ key }) => bars.layers[key].mat.area > 0 && !bars.layers[key].mat.size)
      ? ["A layer that is given only as an area is not drawn or scheduled."]
      : []),
  ];
}

const shared = rememberedFor((steel: SlabSteel): Omit<SlabCage, "members" | "placement"> => {
  const { slab, h, settings } = steel.layout;
  const fixer = new Fixer(steel);
  for (const lay of [layMats, layEdges, layTrimming, layIntegrity, layLinks]) lay(fixer);
  const plan = sum([...Array(slab.mesh.triangles.length / 3).keys()], (triangle) => triangleArea(slab.mesh, triangle));
  const rim = sum(
    rimsOf(slab).flatMap((side) => piecesOn(slab, side)),
    (side) => distance(...side),
  );
  const { top, bottom } = steel.bars.covers;
  const holes = slab.openings.map(({ corners }) => corners);
  return {
    kind: "slab",
    title: "Slab",
    specification: {
      ...specificationOf(settings, fixer.cover),
      covers: Math.abs(top - bottom) > 0.5 ? { bottom, top, edges: fixer.cover } : undefined,
    },
    bars: fixer.sets,
    volume: plan * h,
    formwork: plan + rim * h,
    solids: [uprightSolid(slab.outline, -h, 0, holes)],
    remarks: remarksOn(fixer),
    steel,
  };
});

export const slabCage = ({ name, steel, elevation }: FloorDesign): SlabCage => ({
  ...shared(steel),
  members: [name],
  placement: elevation === undefined ? undefined : placedAt([0, 0, elevation]),
});
