/** Floors can bend one length of a leg much more than the rest, or the other way, which its whole moment hides. */
import type { LegForces } from "../../analysis/building/forces/uprights.js";
import { gathered, type State } from "../../analysis/building/states.js";
import { distance } from "../../analysis/plan/polygon.js";
import { greatest, sumOfProducts } from "../../calc/numbers.js";
import type { LoadedStrip } from "../../model/wall.js";
import { stripLoads } from "./building-loads.js";
import type { Subject } from "./loaded-strips.js";

/** A wall can even out a moment that is up to so many times the mean, as that along one panel is. */
const UNEVEN = 1.5;
/** In megapascals. The least bars of any code resist this stress from bending. */
const SLIGHT = 1;

/** The length, of about a storey's height, that the greatest vertical load bends most. */
export function unevenStrips(
  { analysis, storey, line, thickness }: Subject,
  leg: number,
  whole: (state: State) => readonly LegForces[],
): LoadedStrip[] {
  const { walls, wallFreedoms } = analysis.model.storeys[storey];
  const { height, stiffness } = analysis.model.building.storeys[storey];
  const [l_w, heaviest] = [distance(...line), analysis.design.sway()?.state];
  if (!heaviest || l_w < 1.5 * height) return [];
  const momentsOf = (gauges: readonly Float64Array[], moved: Float64Array): number[] =>
    gauges.map((gauge) => stiffness.walls * sumOfProducts(gauge, moved));
  const moved = gathered(heaviest, wallFreedoms);
  const rated = walls!.lengthsOf(leg, height).map((own) => ({
    ...own,
    peak: Math.max(...momentsOf(own.gauges, moved).map(Math.abs)) / (own.to - own.from),
  }));
  const mean = Math.max(...whole(heaviest).map(({ Mz }) => Math.abs(Mz))) / l_w;
  const uneven = rated.filter(({ peak }) => peak > Math.max(UNEVEN * mean, (SLIGHT * thickness ** 2) / 6));
  if (uneven.length === 0) return [];
  const { from, to, gauges } = greatest(uneven, ({ peak }) => peak);
  const read = (state: State): LegForces[] => {
    const moments = momentsOf(gauges, gathered(state, wallFreedoms));
    return whole(state).map(({ N }, end) => ({
      Vy: 0,
      Vz: 0,
      T: 0,
      My: 0,
      N: (N * (to - from)) / l_w,
      Mz: moments[end],
    }));
  };
  const loads = stripLoads(analysis, read, false);
  return [{ place: "where the floors bend it most", bearers: [], from: from - l_w / 2, to: to - l_w / 2, ...loads }];
}
