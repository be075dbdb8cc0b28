/** Finds where the bars of a part may stop. */
import { clamp } from "../../../calc/numbers.js";
import type { Face } from "../../../model/beam.js";
import { ENDS, type End } from "../../../design/topology.js";
import { NEGLIGIBLE } from "../../../design/negligible.js";
import { both, inward, isHeld, lengthOf, middleOf, opposite, ordered, type Range } from "../lines/beam-line.js";
import { peakMoment } from "../demands/bending.js";
import { mostAt } from "../demands/forces.js";
import { anchorsAt } from "./endings.js";
import type { Loaded, PartCage, Rebars, Zone } from "./part-cage.js";
import { areaOf, compareRebars, sameRebars, spareRebars, without } from "./rebars.js";
import { firstFrom, joined, leastAlong } from "./search.js";
import { stepsOf } from "../../../design/steps.js";
import { compressionSteel, hasItsSteel, holds, trialOf } from "./trials.js";
import { needsIntegrity } from "../verify/integrity.js";
import { layAsBuilt } from "./as-built.js";
import { targetOf } from "../../../model/settings.js";

/** A group is designed for the sets that govern at stations, so this, and a step more shift, allow for those between. */
const MOST_AT_A_STOP = 0.99;
/** In fire the hogging spreads, so the bars over a support go on for this share of the span. */
const REACH_IN_FIRE = 0.3;

const tidied = (zones: readonly Zone[]): Zone[] => joined(zones, (a, b) => sameRebars(a.rebars, b.rebars));

function enough(loaded: Loaded, cage: PartCage, face: Face, rebars: Rebars, range: Range): boolean {
  const { step } = stepsOf(loaded.context.units);
  const trial = trialOf(loaded, cage, face, { rebars, range }, step);
  return holds(loaded, trial, MOST_AT_A_STOP * targetOf(loaded.part.settings)) && hasItsSteel(loaded, trial);
}

/** The bars that go on where the spare ones stop. Torsion needs them all, and each leg of a link needs one. */
function throughRebars(
  { loading }: Loaded,
  { coverAndLinks }: PartCage,
  face: Face,
  rebars: Rebars,
): Rebars | undefined {
  const spare = loading.uls.some((set) => set.spatial) ? [] : spareRebars(rebars, face);
  return spare.length > 0 && rebars.length - spare.length >= (coverAndLinks.links?.legs ?? 2)
    ? without(rebars, spare)
    : undefined;
}

function bottomZones(loaded: Loaded, cage: PartCage, sparing: boolean): Zone[] {
  const { context, beamLine, part, places } = loaded;
  const { range, clear } = part;
  const { step, saving } = stepsOf(context.units);
  const peak = places.find(({ face }) => face === "bottom")?.x;
  const through = sparing ? throughRebars(loaded, cage, "bottom", cage.bottom) : undefined;
  // Bars that are not needed even at the peak have been put there for another reason, and are left whole.
  if (!through || peak === undefined || enough(loaded, cage, "bottom", through, clear))
    return [{ range, rebars: cage.bottom }];

  const { anchorage } = cage.lengthsOf("bottom", cage.bottom);
  const stops = both((end) => {
    const joint = part.joints[end];
    if (joint === undefined || beamLine.joints[joint].kind === "open") return range[end];
    const first = peak - inward(end) * step;
    const last = clear[end] + inward(end) * (anchorage + saving);
    const hogging = places.filter((place) => place.face === "top" && place.end !== opposite(end));
    const relieved = hogging.every((place) => {
      const section = cage.section(place.shape, cage.supports[place.end ?? end] ?? cage.top, through);
      const trial = { section, loads: place.loads, service: place.service, fire: place.fire };
      return (
        compressionSteel(loaded, trial, "bottom") <= areaOf(through) &&
        holds(loaded, trial, MOST_AT_A_STOP * targetOf(loaded.part.settings))
      );
    });
    if (inward(end) * (first - last) <= 0 || !relieved || !anchorsAt(loaded, cage, end, "bottom", through))
      return range[end];
    const test = (x: number): boolean => enough(loaded, cage, "bottom", through, ordered(clear[end], x));
    const inner = last + inward(end) * step * Math.floor(Math.abs(first - last) / step);
    return firstFrom(inner, last, step, test) ?? range[end];
  });
  return tidied([
    { range: [range[0], stops[0]], rebars: through },
    { range: stops, rebars: cage.bottom },
    { range: [stops[1], range[1]], rebars: through },
  ]);
}

/** Whether a support's bars, if they count up to `x`, pass the last hogging as far as the code asks of some of them. */
function clearsHogging(
  { beamLine, part, loading }: Loaded,
  cage: PartCage,
  end: End,
  x: number,
  furthest: number,
): boolean {
  const rebars = cage.supports[end] ?? cage.top;
  const past = part.spanRules.pastInflection?.(cage.shift, beamLine.spans[part.span]);
  if (!past || areaOf(cage.top) >= past.share * areaOf(rebars)) return true;
  const from = x + inward(end) * (cage.lengthsOf("top", rebars).anchorage - past.length);
  const rest = ordered(clamp(from, ...ordered(part.clear[end], furthest)), furthest);
  return peakMoment(loading.uls, "top", rest) <= NEGLIGIBLE.moment;
}

/** Where the bars of each support hand over to those of the span. The two are equal where the span needs none. */
function handovers(loaded: Loaded, cage: PartCage): Range {
  const { context, beamLine, part, loading } = loaded;
  const { range, clear, shape } = part;
  const { step, saving } = stepsOf(context.units);
  const over = both((end) => cage.supports[end] ?? cage.top);
  const differs = both((end) => !sameRebars(over[end], cage.top));
  if (!differs[0] && !differs[1]) return range;

  const heavier = both((end) => compareRebars(over[end], cage.top) > 0);
  const laps = both((end) => (differs[end] ? cage.lapWith("top", over[end], cage.top) : 0));
  const pivot = leastAlong(clear, (x) => mostAt(loading.uls, "My", clear, x, -1));
  const least = part.fire ? REACH_IN_FIRE * beamLine.spans[part.span].length - laps[0] / 2 - laps[1] / 2 : 0;
  // At the end of a line, heavier bars from the span must finish their lap within the beam.
  const wanted = both((end) =>
    !heavier[end] && !beamLine.spans[part.span].neighbours[end] ? Math.max(shape.h, laps[end]) : shape.h,
  );
  const roomAt = (end: End): number =>
    Math.max(Math.abs(pivot - clear[end]), Math.min(wanted[end], lengthOf(clear) / 2));
  const nearestTo = (end: End): number =>
    clear[end] + inward(end) * Math.min(roomAt(end), Math.max(shape.h, least, heavier[end] ? 0 : laps[end]));
  const lapsAtMidspan = needsIntegrity(loaded) && !beamLine.spans[part.span].ends.includes("free");
  const reaches = both((end) => {
    if (!differs[end]) return range[end];
    const [nearest, furthest] = [nearestTo(end), clear[end] + inward(end) * roomAt(end)];
    const swapped = without(over[end], cage.top).length > 0 && without(cage.top, over[end]).length > 0;
    if (swapped && lapsAtMidspan) return middleOf(clear) - ((heavier[end] ? 1 : -1) * inward(end) * laps[end]) / 2;
    if (!heavier[end]) return nearest;
    const mayStop = (x: number): boolean =>
      clearsHogging(loaded, cage, end, x, furthest) && enough(loaded, cage, "top", cage.top, ordered(x, furthest));
    return firstFrom(nearest, furthest, step, mayStop) ?? furthest;
  });
  const lapped = ENDS.reduce((total: number, end) => total + (heavier[end] ? laps[end] : 0), 0);
  if (lengthOf(reaches) >= (lapped > 0 ? lapped + saving : 0)) return reaches;
  // The span's own bars would be all lap, so those of the supports go on instead.
  const only = ENDS.find((end) => heavier[end] && !heavier[opposite(end)]);
  if (only !== undefined) return [reaches[opposite(only)], reaches[opposite(only)]];
  const order = compareRebars(over[0], over[1]);
  if (order === 0) return [middleOf(reaches), middleOf(reaches)];
  const strong = order > 0 ? 0 : 1;
  const weak = opposite(strong);
  const serves = (x: number): boolean => enough(loaded, cage, "top", over[weak], ordered(x, reaches[weak]));
  const meeting = firstFrom(nearestTo(strong), reaches[strong], step, serves) ?? reaches[strong];
  return [meeting, meeting];
}

/** The zones of one support's bars, outwards from it, as far as `reach`. */
function supportZones(
  loaded: Loaded,
  cage: PartCage,
  end: End,
  reach: number,
  lapped: boolean,
  sparing: boolean,
): Zone[] {
  const { context, beamLine, part } = loaded;
  const { range, clear, shape } = part;
  const { step, saving } = stepsOf(context.units);
  const rebars = cage.supports[end] ?? cage.top;
  const whole = [{ range: ordered(range[end], reach), rebars }];
  const through = sparing && !part.fire ? throughRebars(loaded, cage, "top", rebars) : undefined;
  if (!through || areaOf(through) < areaOf(cage.top) - 1e-6) return whole;

  const toTheEnd = reach === range[opposite(end)];
  const tip = part.joints[opposite(end)];
  if (
    toTheEnd &&
    (tip === undefined || isHeld(beamLine.joints[tip]) || !anchorsAt(loaded, cage, opposite(end), "top", through))
  )
    return whole;
  // The spare bars must be anchored before those of the other support come in.
  const last = reach - inward(end) * (saving + (lapped ? 0 : cage.lengthsOf("top", rebars).anchorage));
  const first = clear[end] + inward(end) * Math.min(shape.h, lengthOf(clear) / 4);
  if (inward(end) * (last - first) <= 0) return whole;
  if (enough(loaded, cage, "top", through, ordered(clear[end], reach))) return whole;
  const stop = firstFrom(first, last, step, (x) => enough(loaded, cage, "top", through, ordered(x, reach)));
  if (stop === undefined) return whole;
  return [
    { range: ordered(range[end], stop), rebars },
    { range: ordered(stop, reach), rebars: through },
  ];
}

/** Without `sparing`, the bars of each span and each support all stop together. */
export function curtail(loaded: Loaded, cage: PartCage, sparing: boolean): void {
  cage.zones.top = cage.zones.bottom = [];
  const { runs } = loaded.part.given;
  if (runs?.top) layAsBuilt(loaded, cage, "top");
  if (runs?.bottom) layAsBuilt(loaded, cage, "bottom");
  else cage.zones.bottom = bottomZones(loaded, cage, sparing);
  if (runs?.top) return;
  const middle = handovers(loaded, cage);
  const [start, finish] = both((end) => supportZones(loaded, cage, end, middle[end], lengthOf(middle) > 0, sparing));
  cage.zones.top = tidied([...start, { range: middle, rebars: cage.top }, ...finish.reverse()]);
}
