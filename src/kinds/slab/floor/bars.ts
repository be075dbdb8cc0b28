/** A slab's bars: a mat in each layer and zones of added bars, and what they come to at each section. */
import { boundsOf } from "../../../analysis/plan/polygon.js";
import { inside } from "../../../analysis/plan/region.js";
import { kept } from "../../../calc/memo.js";
import { quietly } from "../../../calc/sheet.js";
import type { Face } from "../../../model/beam.js";
import type { AddedBars } from "../../../model/slab.js";
import { depthOf, describeMat, type Mat, type SlabLayer } from "../../../section/mat.js";
import type { UnitSystem } from "../../../calc/quantities.js";
import { byLayer, keyOf, placeFace, placingDiameter, type ByLayer, type Layer } from "../layers.js";
import { indexOf, pointOf } from "./floor.js";
import type { Layout } from "./layout.js";

/** Added bars: from `start` to `end` along them, and from `from` to `to` across. */
export interface Zone {
  readonly start: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
  readonly bars: Mat;
}

export interface LayerBars {
  readonly mat: Mat;
  readonly zones: readonly Zone[];
}

/** Where the layers lie. Each is placed by its largest bar. */
export interface Depths {
  readonly diameters: ByLayer<number>;
  readonly axes: ByLayer<number>;
  readonly covers: Readonly<Record<Face, number>>;
}

export interface Reinforcement extends Depths {
  readonly layers: ByLayer<LayerBars>;
}

export const largestOf = ({ mat, zones }: LayerBars): number =>
  Math.max(placingDiameter(mat), ...zones.map(({ bars }) => placingDiameter(bars)));

/** `thinnest` is the smallest of the bottom's outer bars, which fire heats most. */
export function depthsOf(layout: Layout, diameters: ByLayer<number>, thinnest: number): Depths {
  const faceOf = (face: Face): ReturnType<typeof placeFace> => {
    const own = { x: diameters[keyOf(face, "x")], y: diameters[keyOf(face, "y")] };
    const placed = placeFace(layout, face, own);
    const more =
      face === "top" || layout.bars.axis_distance
        ? 0
        : Math.max(0, placeFace(layout, face, { x: thinnest, y: 0 }).cover - placed.cover);
    return { x: placed.x + more, y: placed.y + more, cover: placed.cover + more };
  };
  const faces = { top: faceOf("top"), bottom: faceOf("bottom") };
  return {
    diameters,
    axes: byLayer(({ face, along }) => faces[face][along]),
    covers: { top: faces.top.cover, bottom: faces.bottom.cover },
  };
}

export function zoneOf({ along, over, bars }: AddedBars): Zone {
  const [[least, most], index] = [boundsOf(over), indexOf(along)];
  return { start: least[index], end: most[index], from: least[1 - index], to: most[1 - index], bars };
}

/** A mat with some added bars between its own. `share` is of the width that they cover. */
export function withAdded(layer: SlabLayer, { size, spacing, area }: Mat, share = 1): SlabLayer {
  const known = size && (layer.diameter > 0 || layer.area === 0);
  return {
    ...layer,
    area: layer.area + share * area,
    diameter: known ? Math.max(layer.diameter, size.diameter) : 0,
    spacing: known ? 1 / ((layer.spacing && 1 / layer.spacing) + share / spacing) : 0,
  };
}

/** How far added bars run past the last section that counts on them: the shift of the tension, then their anchorage. */
export function runOn({ rules }: Layout, face: Face, layer: SlabLayer): number {
  const real =
    layer.diameter > 0
      ? layer
      : { ...layer, diameter: placingDiameter({ size: undefined, spacing: 0, area: 1 }), spacing: 100 };
  return depthOf(layer) + quietly((sheet) => rules.barLengths(sheet, real, face)).anchorage;
}

/** Bars that are alike, and the sections that have them. */
export interface Provision {
  readonly layer: SlabLayer;
  /** The zones that count, by their place in the layer's list. */
  readonly zones: readonly number[];
  readonly bars: readonly Mat[];
}

export const describeProvision = ({ bars }: Provision, units: UnitSystem): string =>
  bars.map((mat) => describeMat(mat, units)).join(" + ");

/** In millimetres: an end this near to the slab's edge is bent down there, or runs on into what holds the edge. */
export const AT_EDGE = 120;

/** For each section, its bars. Those of a zone count only where they are anchored both ways. */
export function provisionsOf(
  layout: Layout,
  { layers, axes }: Reinforcement,
  { key, face, along }: Layer,
): Provision[] {
  const { mat, zones } = layers[key];
  const strips = layout.strips[along];
  const base: Provision = {
    layer: { h: layout.h, axis: axes[key], area: mat.area, diameter: mat.size?.diameter ?? 0, spacing: mat.spacing },
    zones: [],
    bars: [mat],
  };
  const provisions = new Array<Provision>(strips.count).fill(base);
  zones.forEach((zone, index) => {
    const { start, end, from, to, bars } = zone;
    const reach = runOn(layout, face, withAdded(base.layer, bars)) - 1;
    const made = new Map<Provision, Map<number, Provision>>();
    for (const section of strips.within(start - AT_EDGE, end + AT_EDGE, from, to)) {
      const [station, [low, high]] = [strips.stationOf(section), strips.sidesOf(section)];
      const middle = (Math.max(low, from) + Math.min(high, to)) / 2;
      const held = (gap: number, beyond: number): boolean =>
        gap >= reach || !inside(layout.slab, pointOf(along, beyond, middle));
      if (!held(station - start, start - AT_EDGE) || !held(end - station, end + AT_EDGE)) continue;
      // A zone that is written to the millimetre still covers its strips.
      const share = Math.min(1, (strips.overlap(section, from, to) + 2) / (high - low));
      const before = provisions[section];
      const known = kept(made, before, () => new Map());
      if (!known.has(share))
        known.set(share, {
          layer: withAdded(before.layer, bars, share),
          zones: [...before.zones, index],
          bars: [...before.bars, bars],
        });
      provisions[section] = known.get(share)!;
    }
  });
  return provisions;
}
