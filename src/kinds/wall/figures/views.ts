/** A leg's elevation, with one bar of each set and the range that it fills, over its section. */
import { rectangle, type Point } from "../../../analysis/plan/polygon.js";
import { roundUp } from "../../../calc/numbers.js";
import { countOf, type BarSet } from "../../../detailing/cage.js";
import { cuttingSteps } from "../../../detailing/pieces.js";
import type { CageType } from "../../../detailing/schedule.js";
import { Drawing } from "../../../figures/drawing.js";
import { drawChain } from "../../../figures/reinforcement/datums.js";
import { barsText, dimensionText, type Notation } from "../../../figures/reinforcement/notation.js";
import { detailOf, type Detail } from "../../../figures/reinforcement/views.js";
import { standardScale } from "../../../figures/scales.js";
import type { WallCage } from "../cage.js";

const placesOf = ({ paths }: BarSet): number[] => [...new Set(paths.map(([[x]]) => x))].sort((a, b) => a - b);

/** Half of a set stands on each face, or at each end. */
const halved = (set: BarSet, notation: Notation, where: string, spacing = ""): string =>
  `${barsText(set, notation, countOf(set) / 2).replace(" [", `${spacing} [`)} ${where}`;

function drawRange(drawing: Drawing, from: Point, to: Point): void {
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  for (const end of [from, to]) drawing.arrow(middle, end, "dimension");
}

function drawElevation(cage: WallCage, scale: number, notation: Notation): Drawing {
  const { extent, height, vertical, ends, horizontal, closers, ties } = cage;
  const { units } = notation;
  const drawing = new Drawing(scale);
  const [left, right] = extent;
  const top = Math.max(height, ...[vertical, ends].map((set) => set?.paths[0][1][2] ?? 0));
  drawing.path(rectangle([left, 0], [right, height]), "concrete", { closed: true });
  const note = (from: Point, text: string): void => {
    const end = drawing.moved([right, from[1]], 5, 0);
    drawing.line(from, end, "dimension");
    drawing.circle(from, 0.45 * scale, "bar");
    drawing.text(drawing.moved(end, 1, 0), text, { anchor: "start" });
  };
  const level = (index: number): number => (height * (6 - index)) / 7;
  const pitchOf = (places: readonly number[]): string =>
    places.length > 1
      ? ` @ ${dimensionText(roundUp(places[1] - places[0] - 1e-3, cuttingSteps(units).dimension), units)}`
      : "";
  if (ends) {
    const places = placesOf(ends);
    for (const x of places) drawing.line([x, 0], [x, ends.paths[0][1][2]], "rebar");
    note([places.at(-1)!, level(0)], halved(ends, notation, "each end", pitchOf(places.slice(0, places.length / 2))));
  }
  if (vertical) {
    const places = placesOf(vertical);
    const shown = places[Math.floor(0.6 * (places.length - 1))];
    drawing.line([shown, 0], [shown, vertical.paths[0][1][2]], "rebar");
    drawRange(drawing, [places[0], level(1)], [places.at(-1)!, level(1)]);
    note([shown, level(1)], halved(vertical, notation, "each face", pitchOf(places)));
  }
  const flat = (path: BarSet["paths"][number], z: number): Point[] => path.map(([x]) => [x, z]);
  horizontal.forEach((set, index) => {
    const z = level(2) - index * Math.min(4 * scale, height / 14);
    drawing.path(flat(set.paths[0], z), "rebar");
    note(
      [set.paths[0][1][0] - 4 * scale, z],
      closers ? halved(set, notation, "each face") : `${barsText(set, notation)} ${notation.words("closed links")}`,
    );
  });
  const [{ paths, run }] = horizontal;
  const [first, across] = [paths[0][0][2], left + 0.35 * (right - left)];
  drawRange(drawing, [across, first], [across, first + (run!.count - 1) * run!.step[2]]);
  if (closers) {
    for (const path of closers.paths) drawing.path(flat(path, level(3)), "rebar");
    note([closers.paths[1][1][0] - 2 * scale, level(3)], halved(closers, notation, "U-bars, each end"));
  }
  ties.forEach((set, index) => {
    const places = placesOf(set);
    if (set.piece.shape === "link") for (const path of set.paths) drawing.path(flat(path, level(4 + index)), "link");
    else for (const x of places) drawing.circle([x, level(4 + index)], 0.6 * scale, "link");
    note(
      [places.at(-1)!, level(4 + index)],
      `${barsText(set, notation)} ${set.piece.shape === "link" ? "boundary hoops" : "ties"}, ${places.length} to a level`,
    );
  });
  drawChain(drawing, "x", [left, right], -6 * scale, units);
  drawChain(drawing, "y", [0, height, top], left - 6 * scale, units);
  drawing.label([across, 0], `first at ${dimensionText(first, units)}`, [1, 1]);
  return drawing;
}

function drawSection(
  { extent, thickness, vertical, ends, horizontal, closers, ties }: WallCage,
  scale: number,
  { units }: Notation,
): Drawing {
  const drawing = new Drawing(scale);
  drawing.path(rectangle([extent[0], -thickness / 2], [extent[1], thickness / 2]), "concrete", { closed: true });
  const flat = (path: BarSet["paths"][number]): Point[] => path.map(([x, y]) => [x, y]);
  for (const { paths, piece } of [...horizontal, ...ties, ...(closers ? [closers] : [])])
    for (const path of paths) drawing.path(flat(path), "link", { width: piece.size.diameter });
  const uprights = [vertical, ends].flatMap((set) => set ?? []);
  for (const { paths, piece } of uprights)
    for (const [[x, y]] of paths) drawing.circle([x, y], Math.max(piece.size.diameter / 2, 0.3 * scale), "bar");
  const places = uprights.flatMap(placesOf);
  drawChain(
    drawing,
    "x",
    [extent[0], Math.min(...places), Math.max(...places), extent[1]],
    -thickness / 2 - 6 * scale,
    units,
  );
  drawChain(drawing, "y", [-thickness / 2, thickness / 2], extent[0] - 6 * scale, units);
  return drawing;
}

/** On paper. */
const THINNEST = 4;

export function wallDetails(types: readonly CageType[], notation: Notation): Detail[] {
  const { room, units } = notation;
  return (types as readonly CageType<WallCage>[]).map((type) => {
    const { cage } = type;
    const length = cage.extent[1] - cage.extent[0];
    // Two to the width of a sheet, unless the section would then be too thin to read.
    const half = standardScale(Math.max(length / (room[0] / 2 - 20), cage.thickness / 20), units);
    const paired = cage.thickness / half >= THINNEST;
    const wide = paired ? room[0] / 2 - 62 : room[0] - 100;
    const elevation = standardScale(Math.max(length / wide, cage.height / (paired ? 65 : 85)), units);
    const section = paired ? half : standardScale(Math.max(length / (room[0] - 160), cage.thickness / 20), units);
    return detailOf(type, [
      [
        { title: "Elevation", drawing: drawElevation(cage, elevation, notation) },
        { title: "Section on plan", drawing: drawSection(cage, section, notation) },
      ],
    ]);
  });
}
