/** A span's envelopes against the resistance provided. They are worked out only when they are drawn. */
import { clamp, spread } from "../../../calc/numbers.js";
import type { ChartPicture, Point, Series } from "../../../calc/pictures.js";
import { force, moment, span as length, type Quantity } from "../../../calc/quantities.js";
import { Sheet } from "../../../calc/sheet.js";
import { FACES, tensionFace, type BeamLoad } from "../../../model/beam.js";
import type { Range } from "../lines/beam-line.js";
import { peakMoment, shifted } from "../demands/bending.js";
import { signOf } from "../demands/forces.js";
import type { Loaded, PartCage } from "../bars/part-cage.js";
import { trialOf } from "../bars/trials.js";
import { shearLimitsOf, websOf } from "../links/webs.js";

const POINTS = 41;
const UNLOADED: BeamLoad = { name: "", N: 0, My: 0, Mz: 0, Vz: 0, Vy: 0, T: 0 };

/** The greatest value that the strength checks allow. */
function resistance(guess: number, check: (sheet: Sheet, value: number) => void): number {
  const allows = (value: number): boolean => {
    const sheet = new Sheet("verdict");
    check(sheet, value);
    return sheet.found.utilisation <= 1;
  };
  let [low, high] = [0, guess];
  for (let tries = 0; tries < 12 && allows(high); tries++) [low, high] = [high, 2 * high];
  for (let tries = 0; tries < 10; tries++) {
    const half = (low + high) / 2;
    if (allows(half)) low = half;
    else high = half;
  }
  return low;
}

/** Even points, and a pair round each point load. */
function pointsOf({ part: { clear }, loading }: Loaded): number[] {
  const breaks = loading.uls.flatMap((set) => set.shears.breaksWithin(clear[0] + 1, clear[1] - 1));
  return [...spread(...clear, POINTS), ...[...new Set(breaks)].flatMap((x) => [x - 0.1, x + 0.1])].sort(
    (a, b) => a - b,
  );
}

/** Each curve is one line: out along one sign, and back along the other. */
function chart(
  { beamLine, part }: Loaded,
  label: string,
  quantity: Quantity,
  curves: readonly [string, Series["style"], Point[][]][],
): ChartPicture {
  const origin = beamLine.spans[part.span].range[0];
  const series = curves.map(([name, style, [out, back]]): Series => {
    const points = [...out, ...back.toReversed(), out[0]].map(([x, y]): Point => [x - origin, y]);
    return { label: name, style, points };
  });
  return {
    kind: "chart",
    x: { label: "Distance", quantity: length },
    y: { label, quantity, reversed: quantity === moment },
    series,
  };
}

const level = (range: Range, { clear }: Loaded["part"], value: number): Point[] =>
  range.map((x) => [clamp(x, ...clear), value]);

export function momentChart(loaded: Loaded, cage: PartCage): ChartPicture {
  const { beamLine, part, loading } = loaded;
  const points = pointsOf(loaded);
  const envelope = (shift: number): Point[][] =>
    FACES.map((face) =>
      points.map((x) => [
        x,
        signOf(face) * peakMoment(loading.uls, face, shifted([x, x], shift, beamLine.spans[part.span].clear)),
      ]),
    );
  const resisted = FACES.map((face) =>
    cage.zones[face].flatMap((zone) => {
      const { section, loads } = trialOf(loaded, cage, face, zone);
      const load = loads.find(({ My }) => tensionFace(My) === face) ?? UNLOADED;
      const most = resistance(Math.max(1e7, Math.abs(load.My)), (sheet, M) =>
        part.rules.checkBending(sheet, section, { ...load, My: signOf(face) * M }),
      );
      return level(zone.range, part, signOf(face) * most);
    }),
  );
  return chart(loaded, "Moment, sagging down", moment, [
    ["Envelope", "line", envelope(0)],
    ["Resistance", "line", resisted],
    ["Shifted", "dashed", envelope(cage.shift)],
  ]);
}

export function shearChart(loaded: Loaded, cage: PartCage): ChartPicture {
  const { part, loading } = loaded;
  const points = pointsOf(loaded);
  const webs = websOf(loaded, cage);
  const signs = [1, -1];
  const envelope = (shearsAt: (x: number) => number[]): Point[][] => {
    const shears = points.map(shearsAt);
    return signs.map((sign) => points.map((x, at) => [x, sign * Math.max(0, ...shears[at].map((V) => sign * V))]));
  };
  const limits = shearLimitsOf(loaded, cage);
  const resisted = cage.shearZones.flatMap(({ range, links }) =>
    webs(range).flatMap(({ range: own, section, loads: [{ name, N, My, Mz, Vz: shear, Vy, T, pulled = false }] }) => {
      const most = resistance(Math.max(1e4, Math.abs(shear)), (sheet, Vz) =>
        part.rules.checkShear(sheet, { ...section, links }, { name, N, My, Mz, Vz, Vy, T, pulled }),
      );
      return level(own, part, most);
    }),
  );
  return chart(loaded, "Shear", force, [
    [
      "Design shear",
      "line",
      envelope((x) => loading.uls.map((set) => set.within(part.clear, clamp(x, ...limits(set))).Vz)),
    ],
    ["Resistance", "line", signs.map((sign) => resisted.map(([x, V]) => [x, sign * V]))],
    ["Envelope", "dashed", envelope((x) => loading.uls.map((set) => set.within(part.clear, x).Vz))],
  ]);
}
