/** The bottom bars through each column, and the legs round it. */
import type { Vector } from "../../../analysis/frame.js";
import { sizesOf } from "../../../analysis/plan/control-perimeter.js";
import { roundDown, roundUp } from "../../../calc/numbers.js";
import { pieceOf } from "../../../detailing/pieces.js";
import { PLAN_AXES } from "../../../model/site.js";
import { matOf } from "../../../section/mat.js";
import { indexOf } from "../floor/floor.js";
import { inPlan, punchedAt } from "../floor/places.js";
import { LAYERS } from "../layers.js";
import { linesAcross, runsOf, stretchesAt } from "./runs.js";
import type { Fixer } from "./fixer.js";
import { layRun } from "./mats.js";

export function layIntegrity(fixer: Fixer): void {
  const { layout, integrity } = fixer.steel;
  for (const { place, size, count } of integrity)
    for (const along of PLAN_AXES) {
      const index = indexOf(along);
      const sizes = sizesOf(place.area.column);
      const gap = Math.max(
        2.5 * size.diameter,
        roundDown(Math.min(100, sizes[1 - index] / (2 * count)), fixer.step / 2),
      );
      const lengths = fixer.lengths("bottom", fixer.layerWith("bottom", along, matOf(size, Math.max(gap, 75))));
      // They are anchored beyond the cone that punching would leave.
      const reach = roundUp(sizes[index] / 2 + 2 * layout.d + lengths.anchorage, 2 * fixer.step);
      const [u, v] = [place.centre[index], place.centre[1 - index]];
      const lines = linesAcross(
        layout.slab,
        along,
        [v - (count * gap) / 2, v + (count * gap) / 2],
        gap,
        fixer.cover + size.diameter,
      );
      const runs = runsOf(lines, (line) =>
        stretchesAt(layout.slab, along, line, fixer.cover, u - reach, u + reach).filter(
          ({ start, end }) => start < u + sizes[index] / 2 && end > u - sizes[index] / 2,
        ),
      );
      const own = { role: "integrity", layer: LAYERS[index], at: place.name } as const;
      for (const run of runs) layRun(fixer, own, matOf(size, gap), run, lengths);
    }
}

export function layLinks(fixer: Fixer): void {
  const { layout, bars, linked } = fixer.steel;
  const [top, bottom] = [-bars.covers.top, bars.covers.bottom - layout.h];
  for (const { place, design } of linked) {
    const piece = pieceOf(design.links!.size, layout.bars.studs ? "straight" : "tie", [top - bottom], layout.units);
    const paths = design
      .legs()
      .flat()
      .map((leg): Vector[] => [
        [...inPlan(punchedAt(place), leg), bottom],
        [...inPlan(punchedAt(place), leg), top],
      ]);
    fixer.sets.push({ piece, paths, role: "link", at: place.name });
  }
}
