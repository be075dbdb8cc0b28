/** The snow on the parts of a floor that no slab covers, with its drift against the storeys above. */
import { levelsOf, type Storey } from "../../analysis/building/building.js";
import { within } from "../../analysis/plan/clipping.js";
import { outwardsOf } from "../../analysis/plan/offset.js";
import {
  areaOf,
  between,
  centroidOf,
  distanceToRim,
  encloses,
  sidesOf,
  type Point,
  type Polygon,
  type Segment,
} from "../../analysis/plan/polygon.js";
import { uncovered } from "../../analysis/plan/uncovered.js";
import type { SlabLoad } from "../../analysis/plates/slab.js";
import type { SnowLoads } from "../../rules/site.js";

/** In millimetres: a ledge this narrow only shows that the columns above are smaller. */
const LEDGE = 300;
/** In millimetres: storeys that stand back no more than this from a side make one wall with it. */
const FLUSH = 1500;
/** A drift's triangle is so many even bands. */
const BANDS = 4;

/** In square millimetres: a smaller opening is a shaft or a rooflight. */
const COURTYARD = 9e6;

const courtyardsOf = ({ slab }: Storey): Polygon[] =>
  slab.openings.map(({ corners }) => corners).filter((rim) => areaOf(rim) >= COURTYARD);

/** The parts of a floor that are open to the sky, beside the storeys above or through them. */
export function terraceOf(storeys: readonly Storey[], storey: number): Polygon[] {
  const [own, ...above] = storeys.slice(storey);
  const { outline } = own.slab;
  const outlines = above.map(({ slab }) => slab.outline);
  if (String([outline, courtyardsOf(own)]) === String([outlines[0], courtyardsOf(above[0])])) return [];
  const covers = above.flatMap((one, at) =>
    courtyardsOf(one).length > 0 ? uncovered(outlines[at], courtyardsOf(one)) : [outlines[at]],
  );
  const isLedge = (centre: Point): boolean =>
    distanceToRim(centre, outline) + Math.min(...outlines.map((cover) => distanceToRim(centre, cover))) <= LEDGE;
  return uncovered(outline, [...covers, ...courtyardsOf(own)]).filter((piece) => !isLedge(centroidOf(piece)));
}

/** The sides of a storey that face the weather, each with the way that it faces. */
const facadesOf = (storey: Storey): (readonly [Segment, Point])[] =>
  [storey.slab.outline, ...courtyardsOf(storey)].flatMap((rim, at) => {
    const sign = at === 0 ? 1 : -1;
    return outwardsOf(rim).map(([x, y], side) => [sidesOf(rim)[side], [sign * x, sign * y]] as const);
  });

/** The drifts against every side act at once, and add where they meet. */
export function snowOnTerrace(storeys: readonly Storey[], storey: number, snow: SnowLoads): SlabLoad[] {
  const pieces = terraceOf(storeys, storey);
  if (pieces.length === 0) return [];
  const [levels, upper] = [levelsOf({ storeys }), storeys[storey + 1].slab.outline];
  const drifts = facadesOf(storeys[storey + 1]).flatMap(([side, [x, y]]): SlabLoad[] => {
    const out = ([u, v]: Point, by: number): Point => [u + by * x, v + by * y];
    const beside = (from: number, to: number): Polygon[] =>
      pieces
        .map((piece) => within(piece, [out(side[0], from), out(side[1], from), out(side[1], to), out(side[0], to)]))
        .filter((part) => areaOf(part) > LEDGE ** 2 / 100);
    if (beside(0, LEDGE).length === 0) return [];
    const reaches = (points: Polygon): number[] => points.map(([u, v]) => (u - side[0][0]) * x + (v - side[0][1]) * y);
    const inner = out(between(...side, 0.5), -FLUSH);
    const top = Math.max(
      storey + 1,
      storeys.findLastIndex(({ slab }) => encloses(slab.outline, inner)),
    );
    const { surcharge, length } = snow.atStep({
      name: storeys[storey].slab.name,
      height: levels[top + 1] - levels[storey + 1],
      upper: -Math.min(...reaches(upper)),
      lower: Math.max(...reaches(beside(0, 1e6).flat())),
    });
    return Array.from({ length: surcharge > 0 ? BANDS : 0 }, (_, band) =>
      beside((band * length) / BANDS, ((band + 1) * length) / BANDS).map((over): SlabLoad => ({
        kind: "area",
        q: surcharge * (1 - (band + 0.5) / BANDS),
        over,
      })),
    ).flat();
  });
  return [...pieces.map((over): SlabLoad => ({ kind: "area", q: snow.uniform, over })), ...drifts];
}
