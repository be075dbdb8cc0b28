/** A link is anchored by the bar that lies in each of its bends. */
import type { Sheet } from "../../../calc/sheet.js";
import { FACES, type Face } from "../../../model/beam.js";
import type { BeamSection } from "../../../section/beam-section.js";

const BENDS = {
  name: "Anchorage of the links",
  clause: "geometry",
  mend: [{ does: "give that face a bar for each leg of the links" }],
} as const;

export function judgeBends(sheet: Sheet, face: Face, bars: number, legs: number): void {
  if (bars >= legs) return;
  const has = ["no bar", "one bar"][bars] ?? `${bars} bars`;
  sheet.outOfScope(BENDS, `Each leg of a link needs a bar in its bend, and the ${face} has ${has} for ${legs} legs.`);
}

/** A face that is given no steel at all is taken to leave out only the bars that hang the links. */
export function judgeLinkBends(sheet: Sheet, section: BeamSection): void {
  const { links } = section;
  if (!links) return;
  for (const face of FACES) {
    const { bars, layers } = section[face];
    if (layers.length > 0) judgeBends(sheet, face, layers[0].bars.length, links.legs);
    else if (bars.area === 0)
      sheet.specify(`${face} hangers`, `A bar, which is not counted, lies in each ${face} bend of the links.`);
  }
}
