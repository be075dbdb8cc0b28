/** The model's floors hold every column, but one that only a strip along an opening reaches is not held across it. */
import type { BuildingColumn, BuildingSlab } from "../../analysis/building/building.js";
import { reachAlong, standsOver } from "../../analysis/building/footprint.js";
import { boundsOf, distance, distanceToRim, distanceToSegment, type Point } from "../../analysis/plan/polygon.js";
import { piecesOn } from "../../analysis/plan/region.js";
import { membersOf, type Design } from "../../design/design.js";
import type { DescribedBuilding } from "../../model/building.js";

const UNHELD = {
  name: "Column beside an opening",
  clause: "statics",
  mend: [{ does: "tie it back to the floor" }, { does: "give its effective length" }],
};

/** In millimetres: how far from its face a floor can hold a column, and the width of a strip that holds it sideways. */
const [NEAR, STIFF] = [1000, 1500];

function isHeld(slab: BuildingSlab, { at, section }: BuildingColumn, axis: number): boolean {
  const [least, most] = boundsOf(slab.outline);
  const half = reachAlong(section, [axis, 1 - axis]);
  return [0, 1, -1, 0.5, -0.5].some((share) => {
    const aside = at[1 - axis] + Math.sign(share) * half + share * NEAR;
    const pointAt = (along: number): Point => (axis === 0 ? [along, aside] : [aside, along]);
    return piecesOn(slab, [pointAt(least[axis]), pointAt(most[axis])]).some(
      (piece) => distanceToSegment(pointAt(at[axis]), ...piece) <= NEAR / 2 && distance(...piece) >= STIFF,
    );
  });
}

export function judgeRestraint(
  { building: { storeys }, members }: DescribedBuilding,
  designs: readonly Design[],
): void {
  storeys.forEach(({ slab, columns }, storey) => {
    for (const column of slab.openings.length > 0 ? columns : []) {
      const reach = NEAR + Math.max(reachAlong(column.section, [1, 0]), reachAlong(column.section, [0, 1]));
      if (slab.openings.every(({ corners }) => distanceToRim(column.at, corners) > reach)) continue;
      const above = storeys[storey + 1]?.columns.filter(({ at }) => standsOver(column, at)) ?? [];
      // It bends about its own y as it moves along X.
      for (const [axis, about] of (["y", "z"] as const).entries()) {
        if (isHeld(slab, column, axis)) continue;
        for (const { name } of [column, ...above]) {
          const stated = members.get(name)!.settings.buckling?.[about];
          if (stated === "none" || stated?.beta !== undefined) continue;
          designs
            .find((design) => membersOf(design).includes(name))
            ?.sheet.outOfScope(
              UNHELD,
              `Only a strip of ${slab.name} reaches it, which does not hold it along ${"XY"[axis]}, so it buckles over more than its storey.`,
            );
        }
      }
    }
  });
}
