/** Fits the bars of lines of beams between those that are already in place. */
import { distinct } from "../../calc/lists.js";
import { kept } from "../../calc/memo.js";
import type { Context } from "../../design/design.js";
import { rodsWithin, type Bounds } from "../../detailing/clip.js";
import { leastOf, mostOf, rodIn, rodKey, type Rod } from "../../detailing/rods.js";
import { rulesOf } from "../../rules/code.js";
import type { Settings } from "../../model/settings.js";
import type { LineBars, LineReinforcement } from "../beam/cage/line-reinforcement.js";
import { setAside, type Obstacles } from "../beam/cage/set-aside.js";
import { cuttingSteps } from "../../detailing/pieces.js";

/** The furthest that a leg is drawn back to lie inside a column's links. */
const MOST_SET_BACK = 30;
/** How far from the end of a line the legs of its layers may lie, and how much a straight end may grow. */
const [NESTED, MOST_ROUNDING] = [150, 4];
const BEYOND_A_SKEW = 3000;
/** In steps of a dimension. */
const RISES = [0, ...Array.from({ length: 12 }, (_, at) => [at + 1, -at - 1]).flat()];

export const isLevel = ({ placement }: LineReinforcement): boolean => placement.z[2] > 0.9999;

/** Where the column has more cover or thicker links than the beam, legs move in, and grow by as much. */
function insideLinks(line: LineReinforcement, links: readonly Rod[]): LineReinforcement {
  const setBack = (end: 0 | 1): number => {
    const inward = end === 0 ? 1 : -1;
    const ends = line.bars.filter(({ bends }) => bends[end] > 0).map(({ from, to }) => inward * [from, to][end]);
    const outer = Math.min(...ends);
    const overlaps = links
      .filter(({ from, to }) => Math.abs(from[0] - to[0]) < 0.1)
      .map(({ from, diameter }) => inward * from[0] + diameter / 2 - outer)
      .filter((by) => by > 0.01 && by <= MOST_SET_BACK);
    return overlaps.length > 0 ? Math.min(...overlaps) : 0;
  };
  const [start, end] = [setBack(0), setBack(1)];
  if (start + end === 0) return line;
  const bars = line.bars.map((cut): LineBars => {
    const near = (x: number, edge: number): boolean => Math.abs(x - edge) < (line.to - line.from) / 4;
    const first = cut.bends[0] > 0 && near(cut.from, line.from) ? start : 0;
    const last = cut.bends[1] > 0 && near(cut.to, line.to) ? end : 0;
    return { ...cut, from: cut.from + first, to: cut.to - last, bends: [cut.bends[0] + first, cut.bends[1] + last] };
  });
  return { ...line, bars };
}

/** Side bars stop short of the legs that come down beside them. */
function shortOfLegs(line: LineReinforcement): LineReinforcement {
  const bars = line.bars.map((cut): LineBars => {
    if (cut.face !== "side") return cut;
    const passing = (end: 0 | 1): LineBars[] =>
      line.bars.filter(({ bends, z }) => bends[end] > Math.max(0, Math.abs(z - cut.z) - cut.size.diameter));
    const starts = passing(0).flatMap(({ from, size }) =>
      Math.abs(from - cut.from) < NESTED ? from + size.diameter : [],
    );
    const ends = passing(1).flatMap(({ to, size }) => (Math.abs(to - cut.to) < NESTED ? to - size.diameter : []));
    // Rounding may add to its length again.
    const from = Math.max(cut.from, ...starts.map((x) => x + MOST_ROUNDING));
    return { ...cut, from, to: Math.min(cut.to, ...ends.map((x) => x - MOST_ROUNDING)) };
  });
  return { ...line, bars };
}

/** The line with its ends, while they are still square, among the links of these columns. */
export const withEndsInPlace = (line: LineReinforcement, links: readonly Rod[]): LineReinforcement =>
  shortOfLegs(isLevel(line) ? insideLinks(line, obstaclesOf(line, [], links).links) : line);

/** Side bars are no part of the lever arm, so they rise or fall a little to pass the bars that cross them. */
function sideBarsClearOf(line: LineReinforcement, rods: readonly Rod[], step: number): LineReinforcement {
  const across = rods.filter(({ from, to }) => Math.abs(from[1] - to[1]) > Math.abs(from[2] - to[2]));
  const bars = line.bars.map((cut): LineBars => {
    if (cut.face !== "side") return cut;
    // Bars that lap move as one.
    const row = line.bars.filter(({ face, z }) => face === "side" && Math.abs(z - cut.z) < cut.size.diameter);
    const isClear = (rise: number): boolean =>
      row.every(({ z, size, cranks }) => {
        const [low, high] = [z + rise, z + rise + Math.max(0, ...cranks.map((crank) => crank?.offset ?? 0))];
        const reach = (rod: Rod): number => (rod.diameter + size.diameter) / 2;
        return across.every((rod) => leastOf(rod, 2) - high >= reach(rod) || low - mostOf(rod, 2) >= reach(rod));
      });
    return { ...cut, z: cut.z + step * (RISES.find((rise) => isClear(step * rise)) ?? 0) };
  });
  return { ...line, bars };
}

/** In the line's axes, and only as far as they come within its reach. */
export function obstaclesOf(line: LineReinforcement, bars: readonly Rod[], links: readonly Rod[]): Obstacles {
  const reach = Math.max(...line.bars.flatMap(({ y }) => y.map(Math.abs))) + 50;
  const lowest = Math.min(...line.bars.map(({ z, bends, face }) => z - (face === "top" ? Math.max(...bends) : 0)));
  // Bars that pass a skew end go on into the beam beyond.
  const beyond = line.skews ? BEYOND_A_SKEW : 0;
  const bounds: Bounds = [
    [line.from - 50 - beyond, -reach, lowest - 50 - beyond],
    [line.to + 50 + beyond, reach, line.top + beyond],
  ];
  const own = (rods: readonly Rod[]): Rod[] => rods.map((rod) => rodIn(line.placement, rod));
  const level = ({ from, to, diameter }: Rod): Rod => ({
    from: [from[0], from[1], 0],
    to: [to[0], to[1], 0],
    diameter,
  });
  // Under a sloping beam a leg keeps its distance from the links' far side, and must miss only the sides along it.
  const lengthwise = ({ from, to, diameter }: Rod): Rod[] =>
    Math.abs(from[1] - to[1]) > 1
      ? []
      : [{ from: [from[0] - beyond / 4, from[1], 0], to: [from[0] + beyond / 4, from[1], 0], diameter }];
  return {
    bars: rodsWithin(own(bars), bounds),
    links: (isLevel(line) ? own(links).map(level) : own(links).flatMap(lengthwise)).filter(
      (rod) => leastOf(rod, 1) < reach && mostOf(rod, 1) > -reach,
    ),
  };
}

export interface Surroundings extends Obstacles {
  /** The main bars of crossing lines that are still to be fixed. */
  readonly coming: readonly Rod[];
  /** Those of the lines still to come end to end with this one. Their places are kept if they can be. */
  readonly reserved: readonly Rod[];
}

export interface Fitted {
  readonly line: LineReinforcement;
  readonly stuck: readonly LineBars[];
}

/** Lines with the same bars keep them the same, where one arrangement passes all their obstacles. */
export function fitAlike(
  { code, units }: Context,
  settings: Settings,
  lines: readonly { readonly line: LineReinforcement; readonly obstacles: Surroundings }[],
): Fitted[] {
  const spacing = { bends: code.bends, units, clearSpacing: rulesOf(code, "beam", settings).clearSpacing };
  const fit = (all: readonly Surroundings[]): Fitted => {
    const [bars, links] = (["bars", "links"] as const).map((key) =>
      distinct(
        all.flatMap((own) => own[key]),
        rodKey,
      ),
    );
    const line = sideBarsClearOf(
      lines[0].line,
      [...bars, ...all.flatMap((own) => own.coming)],
      cuttingSteps(units).dimension,
    );
    const reserved = all.flatMap((own) => own.reserved);
    const obliging = reserved.length > 0 ? setAside(line, { bars: [...bars, ...reserved], links }, spacing) : undefined;
    return obliging?.stuck.length === 0 ? obliging : setAside(line, { bars, links }, spacing);
  };
  const common = fit(lines.map(({ obstacles }) => obstacles));
  const known = new Map<string, Fitted>();
  return lines.map(({ line, obstacles }) => {
    let fitted = common;
    if (common.stuck.length > 0 && lines.length > 1) {
      const key = [...obstacles.bars, ...obstacles.links, ...obstacles.coming].map(rodKey).join();
      fitted = kept(known, key, () => fit([obstacles]));
    }
    return { ...fitted, line: { ...line, bars: fitted.line.bars } };
  });
}
