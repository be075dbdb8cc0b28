/** The loads that the sections of a beam are designed for. */
import { clamp, greatest, spread } from "../../../calc/numbers.js";
import { Sheet } from "../../../calc/sheet.js";
import { tensionFace, type Face, type Service, type ServiceKind } from "../../../model/beam.js";
import type { Rectangle, Tee } from "../../../section/shape.js";
import { ENDS, type End } from "../../../design/topology.js";
import { NEGLIGIBLE } from "../../../design/negligible.js";
import { inward, isHeld, lengthOf, middleOf, opposite, ordered } from "../lines/beam-line.js";
import type { BeamLine, Part, Range } from "../lines/beam-line.js";
import { sideWithin, signOf, type Forces, type PlacedLoad } from "./forces.js";
import { governing } from "./governing.js";
import type { Loading } from "./loading.js";
import { withBowing } from "./second-order.js";
import { isPressed } from "../section/service.js";

export interface PlacedService extends Service {
  readonly loads: Readonly<Record<ServiceKind, PlacedLoad | undefined>>;
}

/** A section that is checked in full, with one face in tension. */
export interface Place {
  readonly part: Part;
  /** The end of the part, for a support. */
  readonly end: End | undefined;
  readonly face: Face;
  readonly x: number;
  readonly shape: Rectangle | Tee;
  readonly loads: readonly PlacedLoad[];
  readonly service: PlacedService | undefined;
  readonly fire: readonly PlacedLoad[];
}

/** A moment about z below this share of that about y is left out in service. */
const SLIGHT_SIDEWAYS = 0.01;
/** As a share of the depth. */
const FURTHEST_SHIFT = 1.35;

/** The greatest moment of a stretch that puts a face in tension, or 0. */
export function peakMoment(sets: readonly Forces[], face: Face, range: Range): number {
  const sign = signOf(face);
  const from = range[0];
  const to = range[1];
  let most = 0;
  for (let index = 0; index < sets.length; index++)
    most = Math.max(most, sets[index].moments.peak(sign, from, to).value);
  return most;
}

/**
 * Each set's loads where it bends a face most. Given the depth, also those in which torsion, weak-axis bending or tension
 * pulls on a face that the moment does not; the moment's relief is then not counted.
 */
export function peaksOf(sets: readonly Forces[], face: Face, range: Range, depth = 0): PlacedLoad[] {
  const sign = signOf(face);
  const from = range[0];
  const to = range[1];
  const loads: PlacedLoad[] = [];
  for (let index = 0; index < sets.length; index++) {
    const set = sets[index];
    const before = loads.length;
    const { x, value } = set.moments.peak(sign, from, to);
    const bends = value > NEGLIGIBLE.moment;
    const pulls = depth > 0 && !bends && (set.spatial || set.axial.at((from + to) / 2, "after") > NEGLIGIBLE.force);
    const load = bends || pulls ? set.at(x, sideWithin(from, to, x)) : undefined;
    if (load && bends) {
      load.My = sign * value;
      loads.push(load);
    }
    if (set.spatial) loads.push(...asideOf(set, face, range));
    if (load && loads.length === before && (set.spatial || (-load.N * depth) / 2 > Math.abs(load.My))) {
      load.My = 0;
      loads.push(load);
    }
  }
  return loads;
}

const asideOf = (set: Forces, face: Face, range: Range): PlacedLoad[] =>
  (["Mz", "T"] as const)
    .map((which) => set.within(range, set.extreme(which, range).x))
    .filter(({ My }) => tensionFace(My) === face);

/** The loads of a stretch that can govern the bars of one face. */
export const bendingLoads = (sets: readonly Forces[], face: Face, range: Range, depth: number): PlacedLoad[] =>
  governing(peaksOf(sets, face, range, depth), "My", depth);

/** A stretch widened by the shift, as far as the faces of its span's supports. */
export const shifted = ([from, to]: Range, shift: number, clear: Range): Range => [
  clamp(from - shift, ...clear),
  clamp(to + shift, ...clear),
];

/** The hogging moment at one end of a stretch, were both its ends fixed. Simpson's rule is exact under even loads. */
function fixedEndMoment({ moments, shears }: Forces, far: number, even: readonly number[]): number {
  const from = even[0];
  const to = even[even.length - 1];
  const length = to - from;
  const start = moments.at(from, "after");
  const rise = moments.at(to, "before") - start;
  const breaks = shears.breaksWithin(from, to);
  const edges = breaks.length > 0 ? [...even, ...breaks].sort((a, b) => a - b) : even;
  let total = 0;
  for (let index = 1; index < edges.length; index++) {
    const a = edges[index - 1];
    const b = edges[index];
    let panel = 0;
    for (let point = 0; point < 3; point++) {
      const x = point === 0 ? a : point === 1 ? (a + b) / 2 : b;
      const free = moments.at(x, point < 2 ? "after" : "before") - start - (rise * (x - from)) / length;
      panel += (point === 1 ? 4 : 1) * (free * ((6 * Math.abs(x - far)) / length - 2));
    }
    total += ((b - a) / 6) * panel;
  }
  return total / length;
}

/** The load and the length, where an even load gives this fixed-end moment. */
function evenLoad(set: Forces, clear: Range, fixed: number): { w: number; l_n: number } | undefined {
  const l_n = clear[1] - clear[0];
  const w = (set.within(clear, clear[0]).Vz - set.within(clear, clear[1]).Vz) / l_n;
  return Math.abs((w * l_n ** 2) / 12 - fixed) <= 1e-9 * fixed ? { w, l_n } : undefined;
}

function supportLoads(beamLine: BeamLine, part: Part, end: End, sets: readonly Forces[], near: Range): PlacedLoad[] {
  const { spanRules } = part;
  const span = beamLine.spans[part.span];
  const { kind } = beamLine.joints[part.span + end];
  const elastic = peaksOf(sets, "top", near);
  if (span.ends.includes("free")) return elastic;
  const { clear } = span;
  const silent = new Sheet("verdict");
  const [atFace, side] = [clear[end], sideWithin(...clear, clear[end])];
  const raised = (derivationOf: (set: Forces) => (sheet: Sheet) => number): PlacedLoad[] => {
    const loads: PlacedLoad[] = [];
    for (const set of sets) {
      const derive = derivationOf(set);
      const moment = derive(silent);
      if (!(moment > NEGLIGIBLE.moment)) continue;
      const load = set.at(atFace, side);
      load.My = -moment;
      load.derive = derive;
      loads.push(load);
    }
    return loads;
  };
  const [from, to] = near;
  const [far, even] = [clear[opposite(end)], spread(...clear, 5)];
  const floored = (set: Forces): ((sheet: Sheet) => number) => {
    const hogging = Math.max(0, set.moments.peak(-1, from, to).value);
    const fixed = Math.max(0, fixedEndMoment(set, far, even));
    return (sheet) =>
      spanRules.faceMoment!(
        sheet,
        hogging,
        fixed,
        sheet.detail === "working" ? evenLoad(set, clear, fixed) : undefined,
      );
  };
  const partlyFixed = (set: Forces): ((sheet: Sheet) => number) => {
    const sagging = peakMoment([set], "bottom", clear);
    return (sheet) => spanRules.endFixity?.(sheet, sagging) ?? 0;
  };
  const cast = kind === "column" || kind === "beam";
  return (spanRules.faceMoment && kind === "column" && span.ends[end] === "continuous" ? raised(floored) : []).concat(
    elastic,
    cast && !span.neighbours[end] ? raised(partlyFixed) : [],
  );
}

/** In service a tension counts as a moment at about the lever arm. */
function heaviest(loads: readonly PlacedLoad[], depth: number): PlacedLoad | undefined {
  let best: PlacedLoad | undefined;
  let most = -Infinity;
  for (let index = 0; index < loads.length; index++) {
    const size = Math.abs(loads[index].My) + Math.max(0, -loads[index].N) * 0.8 * depth;
    if (size <= most) continue;
    best = loads[index];
    most = size;
  }
  return best;
}

type LoadsOf = (sets: readonly Forces[]) => PlacedLoad[];

export function serviceOf(loading: Loading, depth: number, loadsOf: LoadsOf): PlacedService | undefined {
  const rare = heaviest(loadsOf(loading.characteristic), depth);
  if (!rare) return undefined;
  const lasting = heaviest(loadsOf(loading.quasi_permanent), depth);
  const tension = { characteristic: Math.max(0, -rare.N), quasi_permanent: Math.max(0, -(lasting?.N ?? 0)) };
  const pressed = isPressed(rare, depth);
  const aside = Math.abs(rare.Mz) > SLIGHT_SIDEWAYS * Math.abs(rare.My);
  const sideways = aside
    ? { characteristic: Math.abs(rare.Mz), quasi_permanent: Math.abs(lasting?.Mz ?? 0) }
    : undefined;
  return {
    names: { characteristic: rare.name, quasi_permanent: (lasting ?? rare).name },
    loads: { characteristic: rare, quasi_permanent: lasting },
    characteristic: rare.My,
    quasi_permanent: lasting?.My ?? 0,
    tension,
    compression: pressed ? { characteristic: rare.N, quasi_permanent: Math.max(0, lasting?.N ?? 0) } : undefined,
    sideways,
  };
}

/** The hogging that the supports' own bars do not stand for: at the middle, at a peak within, and at a change of section. */
function hoggingWithin(sets: readonly Forces[], [from, to]: Range, { joints }: Part): PlacedLoad[] {
  const loads: PlacedLoad[] = [];
  const add = (set: Forces, x: number): void => {
    const side = sideWithin(from, to, x);
    if (set.moments.at(x, side) <= -NEGLIGIBLE.moment) loads.push(set.at(x, side));
  };
  for (const set of sets) {
    add(set, (from + to) / 2);
    const { x } = set.moments.peak(-1, from, to);
    if (Math.min(x - from, to - x) > 1) add(set, x);
    if (joints[0] === undefined) add(set, from);
    if (joints[1] === undefined) add(set, to);
  }
  return loads;
}

/** Whether the top bars at the root of a cantilever serve the whole of this part. */
const hangsFrom = ({ spans }: BeamLine, part: Part): End | undefined =>
  ENDS.find((end) => part.joints[end] !== undefined && spans[part.span].ends[opposite(end)] === "free");

/** A face that is in tension has the flange that works with it: over the nearer support that takes moment, if it hogs. */
export function shapeAt({ spans }: BeamLine, part: Part, face: Face, x: number): Rectangle | Tee {
  const held = face === "top" ? ENDS.filter((end) => spans[part.span].ends[end] === "continuous") : [];
  if (held.length === 0) return part.spanShape;
  const widthOf = (shape: Rectangle | Tee): number => (shape.shape === "tee" ? shape.bf : shape.b);
  // Midway, the wider flange is taken, whichever way the line runs.
  const nearness = (end: End): number => 1e-6 * widthOf(part.endShapes[end]) - Math.abs(x - part.clear[end]);
  return part.endShapes[greatest(held, nearness)];
}

/** The span's sagging comes first, if there is any. */
export function placesOf(beamLine: BeamLine, part: Part, loading: Loading): Place[] {
  const { clear, shape } = part;
  const { clear: whole } = beamLine.spans[part.span];
  // Where the section changes within a span, the shifted moments come from beyond the part.
  const reach = shifted(clear, FURTHEST_SHIFT * shape.h, whole);
  const place = (
    face: Face,
    end: End | undefined,
    own: Rectangle | Tee,
    loadsOf: LoadsOf,
    ultimate: readonly PlacedLoad[] = withBowing(part, loadsOf(loading.uls)),
  ): Place[] => {
    const loads = governing(ultimate, "My", shape.h);
    if (loads.length === 0) return [];
    const x = end === undefined ? clamp(loads[0].x, ...clear) : clear[end];
    const fire = governing(loadsOf(loading.fire), "My", shape.h);
    return [{ part, end, face, x, shape: own, loads, service: serviceOf(loading, shape.h, loadsOf), fire }];
  };
  const supports = ENDS.flatMap((end) => {
    const joint = part.joints[end];
    if (joint === undefined || !isHeld(beamLine.joints[joint])) return [];
    const near = ordered(clear[end], clear[end] + inward(end) * Math.min(shape.h, lengthOf(clear) / 4));
    const shed = loading.uls.reduce((most, set) => Math.max(most, set.shed[end]), 0);
    const elastic = supportLoads(beamLine, part, end, loading.uls, near);
    const loads = shed > 0 ? elastic.map((load) => ({ ...load, redistributed: shed })) : elastic;
    return place(
      "top",
      end,
      part.endShapes[end],
      (sets) => peaksOf(sets, "top", near),
      hangsFrom(beamLine, part) === end ? withBowing(part, loads) : loads,
    );
  });
  const hoggingShape = shapeAt(beamLine, part, "top", middleOf(clear));
  const rootServes = hangsFrom(beamLine, part) !== undefined;
  const places = [
    ...place("bottom", undefined, part.spanShape, (sets) => peaksOf(sets, "bottom", reach)),
    ...supports,
    ...(rootServes ? [] : place("top", undefined, hoggingShape, (sets) => hoggingWithin(sets, reach, part))),
  ];
  if (places.length > 0) return places;
  return place("bottom", undefined, part.spanShape, (sets) => sets.map((set) => set.at(middleOf(clear))));
}
