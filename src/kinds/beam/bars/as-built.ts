/** The stretches in which bars count, where the file says where each one starts and ends. */
import { groupBy } from "../../../calc/lists.js";
import { clamp, overlapOf, sum } from "../../../calc/numbers.js";
import { ENDS, type End } from "../../../design/topology.js";
import type { Face } from "../../../model/beam.js";
import { barsOf, type Bars, type BarSize } from "../../../section/bars.js";
import { both, endsLine, inward, lengthOf, middleOf, opposite, type LineRun, type Range } from "../lines/beam-line.js";
import { anchorageStart } from "./endings.js";
import type { Loaded, PartCage, Rebars, Zone } from "./part-cage.js";
import { areaOf, diameterOf, layersOf, rebarsFor, sameRebars } from "./rebars.js";
import { joined } from "./search.js";

interface Laid extends LineRun<Bars> {
  readonly rebars: Rebars;
}

const sizesOf = ({ groups }: Bars): BarSize[] =>
  groups.flatMap(({ count, size }) => new Array<BarSize>(count).fill(size));

/** The runs that reach into a part. Like bars that meet end to end at a node are one, which the file gives span by span. */
function runsIn({ beamLine, part }: Loaded, face: Face): LineRun<Bars>[] {
  const all = beamLine.parts.flatMap(({ given }) => given.runs?.[face] ?? []);
  const nodes = beamLine.parts.flatMap(({ members }) => members.map(({ range }) => range[1])).slice(0, -1);
  const goesOn = (run: LineRun<Bars>, end: End): boolean =>
    nodes.some((x) => Math.abs(x - run.range[end]) < 1) &&
    all.some(({ what, range }) => what.area >= run.what.area && Math.abs(range[opposite(end)] - run.range[end]) < 1);
  return all
    .filter(({ range }) => overlapOf(range, part.range) > 1)
    .map((run) => ({ ...run, open: both((end) => run.open[end] || goesOn(run, end)) }));
}

/** Bars that follow one another share a place across the face. The longest lie in the corners. */
function laidOut({ part }: Loaded, cage: PartCage, face: Face, runs: readonly LineRun<Bars>[]): Laid[] {
  const lanes: { size: BarSize; taken: Range[] }[] = [];
  const longestFirst = runs.toSorted((a, b) => lengthOf(b.range) - lengthOf(a.range));
  const used = longestFirst.map(({ what, range }) =>
    sizesOf(what).map((size) => {
      const free = lanes.findIndex(
        (lane) => lane.size.name === size.name && lane.taken.every((own) => overlapOf(own, range) <= 1),
      );
      const index = free < 0 ? lanes.push({ size, taken: [] }) - 1 : free;
      lanes[index].taken.push(range);
      return index;
    }),
  );
  if (lanes.length === 0) return [];
  const together = barsOf(
    ...groupBy(lanes, ({ size }) => size.name).map((own) => ({ count: own.length, size: own[0].size })),
  );
  const places = layersOf(rebarsFor(part, cage.coverAndLinks, face, together), face).flatMap((layer) =>
    layer.toSorted((a, b) => Math.abs(b.y) - Math.abs(a.y)),
  );
  const placeOf = lanes.map(
    ({ size }) =>
      places.splice(
        places.findIndex((own) => own.size.name === size.name),
        1,
      )[0],
  );
  return longestFirst.map((run, index) => {
    const ends = ENDS.map((end) => (run.open[end] ? undefined : run.range[end]));
    return { ...run, rebars: used[index].map((lane) => ({ ...placeOf[lane], ends })) };
  });
}

/** The outermost bars that end within the support of a line count up to it, and their anchorage there is checked. */
function bearsAt(loaded: Loaded, laid: readonly Laid[], run: Laid, end: End): boolean {
  const reach = (own: Laid): number => (own.open[end] ? Infinity : -inward(end) * own.range[end]);
  const reaching = laid.filter(
    (own) =>
      overlapOf(own.range, loaded.part.range) > 0 &&
      Math.abs(own.range[end] - run.range[end]) < lengthOf(loaded.part.range) / 2,
  );
  return (
    endsLine(loaded.beamLine, loaded.part, end) &&
    inward(end) * (anchorageStart(loaded, end) - run.range[end]) > 0 &&
    reaching.every((own) => reach(own) <= reach(run) + 1)
  );
}

/** A bar counts from a full anchorage inside each end; or, at a lap, from where the heavier bars stop counting. */
function countedRanges(loaded: Loaded, cage: PartCage, face: Face, laid: readonly Laid[]): [number, number][] {
  const counted = laid.map((run) => {
    const beside = laid.filter((own) => overlapOf(own.range, run.range) > 1).flatMap(({ rebars }) => rebars);
    const { anchorage } = cage.lengthsOf(
      face,
      beside.filter(({ size }) => size.diameter <= diameterOf(run.rebars)),
    );
    return both((end) =>
      run.open[end]
        ? run.range[end]
        : bearsAt(loaded, laid, run, end)
          ? loaded.part.range[end]
          : run.range[end] + inward(end) * anchorage,
    );
  });
  const spare = laid.map(({ rebars }) => both(() => areaOf(rebars)));
  laid.forEach((run, index) => {
    for (const end of ENDS.filter((own) => !run.open[own])) {
      const far = opposite(end);
      const partner = laid.findIndex(
        (other, at) =>
          !other.open[far] &&
          spare[at][far] >= areaOf(run.rebars) - 1e-6 &&
          ENDS.every((own) => inward(end) * (run.range[own] - other.range[own]) > 0) &&
          overlapOf(run.range, other.range) >= cage.lapWith(face, other.rebars, run.rebars) - 1,
      );
      if (partner < 0) continue;
      spare[partner][far] -= areaOf(run.rebars);
      if (inward(end) * (counted[index][end] - counted[partner][far]) > 0) counted[index][end] = counted[partner][far];
    }
  });
  return counted;
}

/** Sets the zones of a face, and the bars that stand for it in the span and over each support. */
export function layAsBuilt(loaded: Loaded, cage: PartCage, face: Face): void {
  const { range, clear } = loaded.part;
  const laid = laidOut(loaded, cage, face, runsIn(loaded, face));
  const counted = countedRanges(loaded, cage, face, laid);
  const edges = [...new Set([...range, ...counted.flat().map((x) => clamp(x, ...range))])].sort((a, b) => a - b);
  const zones = edges.slice(1).map((to, at): Zone => {
    const x = middleOf([edges[at], to]);
    const rebars = laid.flatMap((run, index) => (counted[index][0] < x && x < counted[index][1] ? run.rebars : []));
    return { range: [edges[at], to], rebars };
  });
  cage.zones[face] = joined(zones, (a, b) => sameRebars(a.rebars, b.rebars));
  const heaviest = cage.zones[face].reduce((a, b) => (areaOf(b.rebars) > areaOf(a.rebars) ? b : a));
  cage[face] = face === "bottom" ? heaviest.rebars : cage.rebarsAt(face, middleOf(clear));
  if (face === "top") for (const end of ENDS) cage.supports[end] &&= cage.rebarsAt(face, clear[end]);
}

/** The fewest bars that lie anywhere in a stretch, anchored or not. The ends of a bearing may have none. */
export function fewestAsBuilt(loaded: Loaded, face: Face, stretch: Range): number {
  const runs = runsIn(loaded, face);
  const within = both((end) =>
    endsLine(loaded.beamLine, loaded.part, end) ? clamp(anchorageStart(loaded, end), ...stretch) : stretch[end],
  );
  const edges = [...within, ...runs.flatMap(({ range }) => range.map((x) => clamp(x, ...within)))].sort(
    (a, b) => a - b,
  );
  const places = edges.slice(1).flatMap((to, at) => (to - edges[at] > 1 ? middleOf([edges[at], to]) : []));
  return Math.min(
    ...places.map((x) => sum(runs, ({ what, range }) => (range[0] < x && x < range[1] ? sizesOf(what).length : 0))),
  );
}

/** Whether a bar stops in a hinge at this end, or so near it that it crosses the face with less than its anchorage. */
export function stopsInHinge(loaded: Loaded, cage: PartCage, face: Face, end: End, hinge: Range): boolean {
  const runs = runsIn(loaded, face);
  // A neighbour's bars are not counted in a part whose own are left to the design.
  if (!loaded.part.given.runs?.[face]) return runs.some(({ range }) => overlapOf(range, hinge) > 1);
  const laid = laidOut(loaded, cage, face, runs);
  const counted = countedRanges(loaded, cage, face, laid);
  const atFace = loaded.part.clear[end] + inward(end);
  const covers = ([from, to]: Range): boolean => from < atFace && atFace < to;
  const stopsInside = (run: Laid, own: End): boolean =>
    !run.open[own] &&
    overlapOf(hinge, [run.range[own] - 1, run.range[own] + 1]) > 0 &&
    Math.abs(run.range[own] - hinge[opposite(end)]) > 1 &&
    !bearsAt(loaded, laid, run, own);
  return laid.some(
    (run, index) => ENDS.some((own) => stopsInside(run, own)) || (covers(run.range) && !covers(counted[index])),
  );
}
