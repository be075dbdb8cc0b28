/** The schedule of footings, with a typical section; and a plan and sections of each that is not a plain pad. */
import { groupBy } from "../../../calc/lists.js";
import { sum } from "../../../calc/numbers.js";
import type { Point } from "../../../calc/pictures.js";
import { countOf, pathsOf, type BarSet } from "../../../detailing/cage.js";
import type { CageType } from "../../../detailing/schedule.js";
import { boxAround, Drawing } from "../../../figures/drawing.js";
import { drawChain, drawGrid } from "../../../figures/reinforcement/datums.js";
import { barsText, dimensionText, type Notation } from "../../../figures/reinforcement/notation.js";
import { tableViews } from "../../../figures/reinforcement/table.js";
import { detailOf, usesOf, type Detail, type View } from "../../../figures/reinforcement/views.js";
import { standardScale } from "../../../figures/scales.js";
import type { FootingCage } from "../cage.js";
import { across, WAYS, type Way } from "../pad.js";
import { lengthsAt, outlineOf, rangeOf } from "../strips/layout.js";
import { boundsOf } from "../../../analysis/plan/polygon.js";
import { drawElevation, drawPlan, footprintsOf, sectionPlace } from "./outlines.js";

type Type = CageType<FootingCage>;

/** B1 and T1 are the outer layers. */
const layerName = ({ face, way }: FootingCage["layers"][number]): string => `${face === "top" ? "T" : "B"}${way + 1}`;
const textOf = (sets: readonly BarSet[], notation: Notation, joint = "\n"): string =>
  sets.map((set) => barsText(set, notation)).join(joint);

/** The legs of a wall each have a set, and those of one mark are counted together. */
const startersText = ({ starters }: FootingCage, notation: Notation, joint = "\n"): string =>
  groupBy(starters, ({ piece }) => notation.markOf(piece))
    .map((own) => barsText(own[0], notation, sum(own, countOf)))
    .join(joint);

/** What a section through strips cuts: the bars of the first strip that it crosses, and that strip's starters. */
function firstStrip(cage: FootingCage, way: Way): { cut: FootingCage; range: readonly number[] } {
  const over = sectionPlace(cage, way);
  const [range] = lengthsAt(cage, way, over);
  const isIn = (point: readonly number[]): boolean => point[way] >= range[0] && point[way] <= range[1];
  const layers = cage.layers.filter(({ sets }) => {
    const points = sets.flatMap(pathsOf).flat();
    const [from, to] = rangeOf(boundsOf(points.map(([x, y]) => [x, y])), across(way));
    return points.every(isIn) && from <= over && over <= to;
  });
  const near = (path: BarSet["paths"][number]): boolean => isIn(path[0]) && Math.abs(path[0][across(way)] - over) < 300;
  const starters = cage.starters.map((set) => ({ ...set, paths: set.paths.filter(near) }));
  return { cut: { ...cage, layers, starters: starters.filter(({ paths }) => paths.length > 0) }, range };
}

function drawSection(whole: FootingCage, way: Way, scale: number, notation: Notation): Drawing {
  const drawing = new Drawing(scale);
  const { cut: cage, range } = whole.hollow
    ? firstStrip(whole, way)
    : { cut: whole, range: [-whole.size[way] / 2, whole.size[way] / 2] };
  const { depth, lap, layers, starters, starterLinks } = cage;
  const [middle, half] = [(range[0] + range[1]) / 2, (range[1] - range[0]) / 2];
  drawElevation(drawing, cage, way, lap + 6 * scale, notation.units, range);
  const flat = (path: BarSet["paths"][number]): Point[] => path.map((point) => [point[way], point[2]]);
  const callout = (from: Point, to: Point, text: string): void => {
    drawing.line(from, to, "dimension");
    drawing.label(to, text, [Math.sign(to[0] - middle) * Number(to[1] < -depth - 6 * scale), -1]);
  };
  for (const layer of layers) {
    // The top bars are named below too, where no starters are in the way.
    const level = -depth - (layer.face === "top" ? 10 : 4) * scale;
    const share = layer.face === "top" ? 0.2 : 0.75;
    const text = `${layerName(layer)} ${textOf(layer.sets, notation, " + ")}`;
    const [set] = layer.sets;
    const z = set.paths[0][1][2];
    if (layer.way === way) {
      for (const { paths } of layer.sets) drawing.path(flat(paths[0]), "rebar");
      callout([middle - share * half, z], [middle - share * half, level], text);
    } else {
      const dots = pathsOf(set).map((path): Point => [path[1][way], z]);
      for (const dot of dots) drawing.circle(dot, Math.max(set.piece.size.diameter / 2, 0.35 * scale), "bar");
      const dot = dots[Math.round(((1 + share) / 2) * (dots.length - 1))];
      callout(dot, [dot[0], level], text);
    }
  }
  for (const path of starters.flatMap(pathsOf)) drawing.path(flat(path), "rebar");
  for (const path of starterLinks.flatMap(pathsOf)) {
    const [left, level, right] = boxAround(flat(path));
    drawing.line([left, level], [right, level], "link");
  }
  if (starters.length === 0) return drawing;
  const faces = starters.flatMap(pathsOf).map(([top]) => top[way]);
  const right = Math.max(...faces);
  const notes = [
    `${notation.words("Starters")} ${startersText(whole, notation, " + ")}`,
    ...(starterLinks.length > 0 ? [`${notation.words("in links")} ${textOf(starterLinks, notation, " + ")}`] : []),
  ];
  drawing.line([right, lap], drawing.moved([right, lap], 7, 3.5), "dimension");
  notes.forEach((note, line) =>
    drawing.text(drawing.moved([right, lap], 8, 3.5 - 3.5 * line), note, { anchor: "start" }),
  );
  drawChain(drawing, "y", [0, lap], Math.min(...faces) - 7 * scale, notation.units);
  return drawing;
}

/** One bar of each layer, with the range that it is repeated over. */
function drawBarPlan(cage: FootingCage, scale: number, notation: Notation): Drawing {
  const drawing = new Drawing(scale);
  drawPlan(drawing, cage, notation.units);
  for (const layer of cage.layers) {
    const { way, sets, face } = layer;
    const all = pathsOf(sets[0]);
    const ends = sets.flatMap(({ paths: [path] }) => path.map((corner) => corner[way]));
    const [from, to] = [Math.min(...ends), Math.max(...ends)];
    // A bar across a strip is named from its end in the hollow, where there is room. Opposite ones stand apart.
    const inward = cage.hollow && to - from < cage.size[way] / 2 ? -Math.sign(from + to) : 0;
    const share = inward ? 0.5 + 0.05 * inward + (face === "top" ? 0.2 : 0) : face === "top" ? 0.88 : 0.12;
    const over = all[Math.round(share * (all.length - 1))][1][across(way)];
    const point = (along: number, own: number): Point => (way === 0 ? [along, own] : [own, along]);
    sets.forEach(({ paths: [path] }, index) =>
      drawing.path(
        path.map((corner) => point(corner[way], over + (index % 2) * 0.8 * scale)),
        face === "top" ? "rebar hidden" : "rebar",
      ),
    );
    const text = `${layerName(layer)} ${textOf(sets, notation, " + ")}`;
    const [at, away] = inward
      ? [point(inward > 0 ? to : from, over), point(inward, 0)]
      : [point(cage.hollow ? 0.3 * from : 0, over), point(0, face === "top" ? -1 : 1)];
    drawing.label(at, text, away, { upright: way === 1 });
  }
  for (const [[x, y]] of cage.starters.flatMap(pathsOf)) drawing.circle([x, y], 0.4 * scale, "bar");
  return drawing;
}

function viewsOf({ cage }: Type, notation: Notation, ways: readonly Way[], prefix = ""): View[] {
  const { size, depth, lap } = cage;
  const { room, units } = notation;
  const long = Math.max(...size);
  const scaleFor = (wide: number, high: number): number => {
    const paper = wide > 10_000 ? room[0] - 40 : wide > 4500 ? room[0] / 2 - 25 : 100;
    return standardScale(Math.max(wide / paper, high / (room[1] / 2), (depth + lap) / 100, 20), units);
  };
  const scale = scaleFor(long, size[1]);
  const widthOf = (way: Way): number => lengthsAt(cage, way, sectionPlace(cage, way)).map(([from, to]) => to - from)[0];
  return [
    { title: prefix ? `${prefix} plan` : "Plan", drawing: drawBarPlan(cage, scale, notation) },
    ...ways.map((way) => ({
      title: `${prefix ? `${prefix} section` : "Section"} along ${"XY"[way]}`,
      drawing: drawSection(
        cage,
        way,
        cage.hollow
          ? scaleFor(Math.max(...ways.map(widthOf)), 0)
          : size[way] < long / 3
            ? scaleFor(size[way], 0)
            : scale,
        notation,
      ),
    })),
  ];
}

const isPlain = ({ cage: { carried, title } }: Type): boolean =>
  title === "Pad" && carried.length === 1 && !carried[0].walls;

/** The general arrangement of a plane frame is an elevation, which leaves its footings without a plan. */
function rowPlan(types: readonly Type[], { room, units, settingOut }: Notation): View[] {
  const placed = types.flatMap(({ name, copies }) =>
    copies.flatMap((cage) => (cage.placement ? { name, cage, at: cage.placement.origin } : [])),
  );
  if (placed.length === 0 || placed.some(({ at }) => Math.abs(at[1]) > 1)) return [];
  const moved = (outline: readonly Point[], [x, y]: readonly number[]): Point[] =>
    outline.map(([u, v]) => [x + u, y + v]);
  const box = boxAround(placed.flatMap(({ cage, at }) => moved(outlineOf(cage).outline, at)));
  const drawing = new Drawing(
    standardScale(Math.max((box[2] - box[0]) / (room[0] - 60), (box[3] - box[1]) / 45), units),
  );
  for (const { name, cage, at } of placed) {
    drawing.path(moved(outlineOf(cage).outline, at), "concrete", { closed: true });
    for (const outline of cage.carried.flatMap(footprintsOf))
      drawing.path(moved(outline, at), "edge mask", { closed: true });
    drawing.label([at[0], box[1] - 9 * drawing.scale], `${cage.members[0]}: ${name.replace(" type", "")}`, [0, -1]);
  }
  drawGrid(drawing, settingOut, box, units);
  const stops = placed.flatMap(({ cage, at }) =>
    [-cage.size[0] / 2, ...cage.carried.map((one) => one.at[0]), cage.size[0] / 2].map((x) => at[0] + x),
  );
  drawChain(drawing, "x", stops, box[1] - 7 * drawing.scale, units);
  return [{ title: "Foundation plan", drawing }];
}

function schedule(types: readonly Type[], notation: Notation): Detail {
  const length = (value: number): string => dimensionText(value, notation.units);
  const faces = types.some(({ cage }) => cage.layers.some(({ face }) => face === "top"))
    ? ["bottom", "top"]
    : ["bottom"];
  const head = [
    "Type",
    "Footings",
    "X × Y",
    "Depth",
    ...faces.flatMap((face) =>
      WAYS.map((way) => `${face === "top" ? "T" : "B"}${way + 1}: ${face}\nalong ${"XY"[way]}`),
    ),
    "Starters",
    "Above\nthe top",
    "Links",
  ];
  const rows = types.map((type) => {
    const { size, depth, layers, starterLinks, lap } = type.cage;
    const bars = faces.flatMap((face) =>
      WAYS.map((way) => layers.filter((one) => one.face === face && one.way === way).flatMap(({ sets }) => sets)),
    );
    return [
      type.name.replace(" type", ""),
      usesOf(type).replace(/((?:[^,]*,){3}) /g, "$1\n"),
      size.map(length).join(" × "),
      length(depth),
      ...bars.map((sets) => textOf(sets, notation) || "–"),
      startersText(type.cage, notation) || "–",
      lap > 0 ? length(lap) : "–",
      textOf(starterLinks, notation) || "–",
    ];
  });
  const typical = types.find(isPlain);
  return {
    title: "Footings",
    cages: types.flatMap(({ copies }) => copies),
    rows: [
      ...rowPlan(types, notation).map((view) => [view]),
      tableViews("Schedule of footings", head.map(notation.words), rows, notation.room),
      ...(typical ? [viewsOf(typical, notation, [0], `${typical.name}: typical`)] : []),
    ],
    notes: [
      "A pad is central under its column unless its own plan shows otherwise. Bars are central in it, and those along X lie outermost.",
      ...new Set(types.filter(isPlain).flatMap(({ cage }) => cage.remarks)),
    ],
  };
}

export function footingDetails(all: readonly CageType[], notation: Notation): Detail[] {
  const types = all as readonly Type[];
  if (types.length === 0) return [];
  return [
    schedule(types, notation),
    ...types.filter((type) => !isPlain(type)).map((type) => detailOf(type, [viewsOf(type, notation, WAYS)])),
  ];
}
