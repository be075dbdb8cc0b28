/** The bars across the flange of a part, and the stretch that can do without them. */
import { quietly } from "../../../calc/sheet.js";
import { stepsOf } from "../../../design/steps.js";
import { flangeLoads, flangeStretches } from "../demands/shears.js";
import { both, lengthOf, middleOf, ordered, type Range } from "../lines/beam-line.js";
import { flangeBarsFor } from "../section/flange-bars.js";
import type { Loaded, PartCage } from "./part-cage.js";
import { firstFrom } from "./search.js";

/** A shorter gap is not worth setting out. */
const LEAST_GAP = 1000;

/** Where no shear needs bars, and outside every length over which the mean shear does. */
function bareStretch({ context, part, loading }: Loaded, needsBars: (shear: number) => boolean): Range | undefined {
  const { clear } = part;
  const middle = middleOf(clear);
  const averaged = loading.uls.flatMap((set) => flangeStretches(set, clear)).filter(({ V }) => needsBars(V));
  const isBare = (range: Range): boolean =>
    averaged.every(({ over }) => Math.min(...over) >= range[1] || Math.max(...over) <= range[0]) &&
    !needsBars(Math.max(...loading.uls.map((set) => Math.abs(set.extreme("Vz", range).value))));
  const { step } = stepsOf(context.units);
  const [from, to] = both((end) =>
    firstFrom(clear[end], middle + (2 * end - 1) * step, 2 * step, (x) => isBare(ordered(x, middle))),
  );
  return from !== undefined && to !== undefined && lengthOf([from, to]) >= LEAST_GAP ? [from, to] : undefined;
}

export function withFlangeBars(loaded: Loaded, cage: PartCage): PartCage {
  const { context, part, places, loading } = loaded;
  const sagging = part.shape.shape === "tee" ? places.find(({ face }) => face === "bottom") : undefined;
  if (!sagging) return cage;
  const [section, loads] = [cage.sectionFor(sagging), flangeLoads(loading.uls, part.clear)];
  cage.flange = flangeBarsFor({ ...part, context }, section, loads);
  const needsBars = (Vz: number): boolean =>
    (quietly((sheet) => part.rules.checkFlange!(sheet, section, { ...loads[0], Vz }))?.area ?? 0) > 0;
  if (cage.flange && !part.settings.flange_bars) cage.bareFlange = bareStretch(loaded, needsBars);
  return cage;
}
