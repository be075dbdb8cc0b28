/** A footing's bars in place, from the centre of its top. */
import type { Vector } from "../../analysis/frame.js";
import { distance, sidesOf, type Segment } from "../../analysis/plan/polygon.js";
import { formatQuantity } from "../../calc/format.js";
import { byKey } from "../../calc/lists.js";
import { greatest, roundDown, roundUp, spread, sum } from "../../calc/numbers.js";
import { areaLoad, size as sizeOf, span, type UnitSystem } from "../../calc/quantities.js";
import type { Context } from "../../design/design.js";
import { linkSizes, spacingSteps } from "../../design/links.js";
import { stepsOf } from "../../design/steps.js";
import { barsAlong, loopOf, specificationOf, type BarSet, type Cage } from "../../detailing/cage.js";
import { placedAt, uprightSolid } from "../../detailing/solids.js";
import type { Carried, Starters } from "../../model/footing.js";
import type { Face, Layer } from "./concrete/mats.js";
import { starterRoom } from "./concrete/seating.js";
import type { FootingDesign } from "./design.js";
import type { Outlined } from "./figures/outlines.js";
import { plainArea } from "./ground/pressure.js";
import { across, bothWays, WAYS, type Way } from "./pad.js";
import { lengthsAt, outlineOf, rectanglesOf } from "./strips/layout.js";

export interface FootingCage extends Cage, Outlined {
  /** One for each rectangle of the base that a layer has its own bars in. */
  readonly layers: readonly { readonly face: Face; readonly way: Way; readonly sets: readonly BarSet[] }[];
  readonly starters: readonly BarSet[];
  readonly starterLinks: readonly BarSet[];
  /** How far the starters rise above it. */
  readonly lap: number;
}

/** In one rectangle of the base. Bars that are longer than the stock are lapped, for their full strength. */
function layerBars(
  { reinforced, settings }: FootingDesign,
  [least, most]: Segment,
  face: Face,
  way: Way,
  { bars, d, leg }: Layer,
  units: UnitSystem,
): BarSet[] {
  const { pad, cover } = reinforced;
  const [size, { step, stock }] = [bars.size!, stepsOf(units)];
  const [length, width] = [way, across(way)].map((own) => most[own] - least[own]);
  const middle = bothWays((own) => (least[own] + most[own]) / 2);
  // Bars along Y are turned inside those along X.
  const inset = cover + size.diameter / 2;
  const room = width - 2 * (cover + 1.5 * size.diameter);
  const count = Math.max(Math.ceil(room / bars.spacing - 1e-6) + 1, Math.ceil(width / bars.spacing - 1e-6));
  const pitch = Math.min(bars.spacing, roundDown(room / (count - 1), step / 10));
  const [level, sign] = face === "bottom" ? [-d, 1] : [d - pad.depth, -1];
  // Top bars lie beside the bottom ones, so that their turned ends pass.
  const first = (-pitch * (count - 1)) / 2 + (face === "top" ? size.diameter : 0);
  const point = (along: number, z: number): Vector =>
    way === 0 ? [middle[0] + along, middle[1] + first, z] : [middle[0] + first, middle[1] + along, z];
  const reach = roundDown(length - 2 * cover, step / 10) / 2 - (leg > 0 ? inset - cover : 0);
  const lap = roundUp(pad.rules.lapLength(size.diameter, face === "top"), step);
  const pieces = Math.max(1, Math.ceil((2 * reach - lap) / ((settings.stock_length ?? stock) - lap - 2 * leg)));
  const each = (2 * reach - lap) / pieces;
  const turned = level + sign * (leg - size.diameter / 2);
  return Array.from({ length: pieces }, (_, index) => {
    const [from, to] = [-reach + index * each, -reach + (index + 1) * each + lap];
    const path = [
      ...(leg > 0 && index === 0 ? [point(from, turned)] : []),
      point(from, level),
      point(to, level),
      ...(leg > 0 && index === pieces - 1 ? [point(to, turned)] : []),
    ];
    return barsAlong(size, path, units, { step: way === 0 ? [0, pitch, 0] : [pitch, 0, 0], count });
  });
}

/** In diameters: a starter's foot is a standard hook, and long enough to stand on two bars of the mat. */
const FOOT = 16;

function startersOf(
  { reinforced }: FootingDesign,
  { at, kind }: Carried,
  starters: Starters,
  units: UnitSystem,
): BarSet[] {
  const { pad, mats, cover } = reinforced;
  const { size, lap } = starters;
  const { step } = stepsOf(units);
  const [foot, level] = [
    roundUp(Math.max(FOOT * size.diameter, 6 * step), step),
    size.diameter / 2 - starterRoom(mats),
  ];
  const reach = WAYS.map((way) => Math.max(1, ...starters.at.map((point) => Math.abs(point[way]))));
  const spanOf = (way: Way): number =>
    Math.max(...starters.at.map((point) => point[way])) - Math.min(...starters.at.map((point) => point[way]));
  const sets = starters.at.map((offset) => {
    const [x, y] = [at[0] + offset[0], at[1] + offset[1]];
    // A column's feet point out from its nearer face, and a wall's across it.
    const outward = Math.abs(offset[0]) / reach[0] >= Math.abs(offset[1]) / reach[1] - 1e-6 ? 0 : 1;
    const way = kind === "column" ? outward : spanOf(0) > spanOf(1) ? 1 : 0;
    const out = (Math.sign(offset[way]) || 1) * (foot - size.diameter / 2);
    const tip = [x, y][way] + out;
    const fits = lengthsAt(pad, way, [x, y][across(way)]).some(
      ([from, to]) => tip >= from + cover && tip <= to - cover,
    );
    const toe = fits ? out : -out;
    return barsAlong(
      size,
      [
        [x, y, roundUp(lap, spacingSteps(units).step)],
        [x, y, level],
        way === 0 ? [x + toe, y, level] : [x, y + toe, level],
      ],
      units,
    );
  });
  return [...byKey(sets, ({ piece }) => String(piece.dimensions)).values()].map((alike) => ({
    ...alike[0],
    paths: alike.flatMap(({ paths }) => paths),
  }));
}

/** They hold a column's starters upright while the footing is cast. */
function linksRound(
  context: Context,
  { reinforced, settings }: FootingDesign,
  { at, starters: all = [], shape, kind }: Carried,
): BarSet[] {
  const starters: Starters | undefined = greatest(all, (one) => one.size.diameter);
  const [size] = linkSizes(context, { ...settings, links: undefined });
  if (!starters || !size || kind !== "column") return [];
  const { step } = stepsOf(context.units);
  const [x, y] = WAYS.map(
    (way) =>
      Math.max(...starters.at.map((point) => Math.abs(point[way]))) + (starters.size.diameter + size.diameter) / 2,
  );
  const height = starterRoom(reinforced.mats) - 4 * step;
  const count = Math.max(2, Math.ceil(height / (6 * step)) + 1);
  const run = { step: [0, 0, -Math.max(step / 2, roundDown(height / (count - 1), step / 2))], count } as const;
  const placed = (plan: readonly (readonly number[])[]): Vector[] =>
    plan.map(([u, v]) => [at[0] + u, at[1] + v, -2 * step]);
  if (shape.shape === "circle") {
    const radius =
      Math.max(...starters.at.map((point) => Math.hypot(...point))) + (starters.size.diameter + size.diameter) / 2;
    const ring = spread(0, 2 * Math.PI, 25).map(
      (angle) => [radius * Math.cos(angle), radius * Math.sin(angle)] as const,
    );
    return [{ piece: loopOf(ring, size, context.units).piece, paths: [placed(ring)], run }];
  }
  const corners = [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
    [-x, -y],
  ];
  return [barsAlong(size, placed(corners), context.units, run)];
}

/** Less cover than this is too little against bare ground. */
const AGAINST_GROUND = 75;

/** What the design counts on, and only the site can see to. */
function groundRemarks({ reinforced: { pad, cover }, settings }: FootingDesign, units: UnitSystem): string[] {
  const { soil, embedment, depth } = pad;
  return [
    ...(soil.bearing
      ? [`The ground must bear ${formatQuantity(soil.bearing, areaLoad, units)}. Have that confirmed before casting.`]
      : []),
    ...(embedment > depth + 1
      ? [`The base lies ${formatQuantity(embedment, span, units)} below the finished ground.`]
      : []),
    ...(settings.cast_against !== "ground" && cover < AGAINST_GROUND ? ["Cast on blinding, within formwork."] : []),
  ];
}

export function footingCage(context: Context, design: FootingDesign): FootingCage[] {
  const { units } = context;
  const { pad, mats, cover } = design.reinforced;
  const { size, depth, carried, centre, hollow } = pad;
  const faces = (["bottom", "top"] as const).flatMap((face) =>
    WAYS.flatMap((way) => (mats[face] ? { face, way, layer: mats[face][way] } : [])),
  );
  if (faces.some(({ layer }) => !layer.bars.size)) return [];
  const layers = faces.flatMap(({ face, way, layer }) =>
    rectanglesOf(pad, way).map((box) => ({ face, way, sets: layerBars(design, box, face, way, layer, units) })),
  );
  const { outline, holes } = outlineOf(pad);
  const rim = sum([outline, ...holes].flatMap(sidesOf), (side) => distance(...side));
  const starters = carried.flatMap((one) => (one.starters ?? []).flatMap((own) => startersOf(design, one, own, units)));
  const starterLinks = carried.flatMap((one) => linksRound(context, design, one));
  const { origin, settings } = design;
  return [
    {
      kind: "footing",
      title: hollow || (carried.length === 1 && carried[0].kind === "wall") ? "Strip" : "Pad",
      members: [design.name],
      specification: specificationOf(settings, cover),
      bars: [...layers.flatMap(({ sets }) => sets), ...starters, ...starterLinks],
      volume: plainArea(pad).A * depth,
      formwork: settings.cast_against === "ground" ? 0 : rim * depth,
      solids: [uprightSolid(outline, -depth, 0, holes)],
      placement: origin && placedAt([origin[0] + centre[0], origin[1] + centre[1], origin[2]]),
      remarks: [
        ...groundRemarks(design, units),
        ...(carried.some((one) => !one.starters?.length)
          ? ["Starter bars are not shown: take them from what the footing carries."]
          : []),
        ...layers.flatMap(({ sets: [first, next], way, face }) =>
          next
            ? `The ${face} bars along ${"XY"[way]} lap by ${formatQuantity(first.paths[0].at(-1)![way] - next.paths[0][0][way], sizeOf, units)}.`
            : [],
        ),
        ...(mats.top ? ["Stand the top bars on chairs, which are not scheduled."] : []),
      ],
      size,
      hollow,
      depth,
      carried: carried.map(({ shape, at, walls }) => ({ shape, at, walls })),
      layers,
      starters,
      starterLinks,
      lap: Math.max(0, ...starters.map(({ paths }) => paths[0][0][2])),
    },
  ];
}
