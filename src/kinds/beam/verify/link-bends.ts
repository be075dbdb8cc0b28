/** All along a part, each leg of its links has a bar to hold it. */
import { overlapOf } from "../../../calc/numbers.js";
import type { Sheet } from "../../../calc/sheet.js";
import { FACES } from "../../../model/beam.js";
import { fewestAsBuilt } from "../bars/as-built.js";
import type { Loaded, PartCage } from "../bars/part-cage.js";
import { diameterOf, layersOf } from "../bars/rebars.js";
import { judgeBends } from "../section/link-bends.js";

export function verifyLinkBends(sheet: Sheet, loaded: Loaded, cage: PartCage): void {
  for (const { range, links } of cage.shearZones) {
    if (!links) continue;
    for (const face of FACES) {
      const zones = cage.zones[face].filter((zone) => overlapOf(zone.range, range) > 1);
      const counts = loaded.part.given.runs?.[face]
        ? [fewestAsBuilt(loaded, face, range)]
        : zones.flatMap(({ rebars }) => (diameterOf(rebars) > 0 ? layersOf(rebars, face)[0].length : []));
      judgeBends(sheet, face, Math.min(...counts), links.legs);
    }
  }
}
