/** The size of the bottom bars where the sagging ends, for a code that limits it. */
import { gather } from "../../../calc/lists.js";
import { greatest } from "../../../calc/numbers.js";
import { span as length } from "../../../calc/quantities.js";
import { findRoot } from "../../../calc/roots.js";
import type { Sheet } from "../../../calc/sheet.js";
import { NEGLIGIBLE } from "../../../design/negligible.js";
import type { Loaded, PartCage } from "../bars/part-cage.js";
import { areaOf, diameterOf } from "../bars/rebars.js";
import type { Forces, PlacedLoad } from "../demands/forces.js";
import type { Range } from "../lines/beam-line.js";
import { deriveShear } from "./origins.js";

/** On each side of the greatest sagging, if the end there hogs. */
function inflectionsOf(set: Forces, clear: Range): PlacedLoad[] {
  const peak = set.peak("My", 1, clear);
  if (peak.value <= NEGLIGIBLE.moment) return [];
  return clear.flatMap((edge) => {
    const moment = (x: number): number => set.within(clear, x).My;
    const x = moment(edge) < 0 ? findRoot(moment, peak.x, edge, 1) : undefined;
    return x === undefined ? [] : set.within(clear, x);
  });
}

export function verifyInflection(sheet: Sheet, { beamLine, part, loading }: Loaded, cage: PartCage): void {
  if (!part.spanRules.checkInflection) return;
  const { clear, range } = beamLine.spans[part.span];
  const points = gather(loading.uls, (set) => inflectionsOf(set, clear)).filter(
    ({ x, Vz }) => x >= part.range[0] && x <= part.range[1] && Vz !== 0 && diameterOf(cage.rebarsAt("bottom", x)) > 0,
  );
  if (points.length === 0) return;
  const worst = greatest(points, ({ x, Vz }) => Math.abs(Vz) / areaOf(cage.rebarsAt("bottom", x)));
  const page = sheet.under(worst.name).fresh();
  page.heading(`Point of inflection at ${sheet.show(worst.x - range[0], length)}: ${worst.name}`, 2);
  part.spanRules.checkInflection(page, cage.sectionAt(part.spanShape, worst.x), (term) =>
    deriveShear(page, worst, term),
  );
  sheet.absorb(page);
}
