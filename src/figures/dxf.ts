/** Drawings as one DXF file, at full size, on layers named after the drawings' own. */
import {
  type DxfBlock,
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
} from "@tarikjabiri/dxf";
import type { Point } from "../calc/pictures.js";
import { size, type UnitSystem } from "../calc/quantities.js";
import { TEXT_HEIGHT, type Drawing, type Mark } from "./drawing.js";

/** A layer's name in CAD and its colour number, by the drawing's layer. */
const LAYERS: Record<string, readonly [string, number]> = {
  concrete: ["CONCRETE", 7],
  support: ["CONCRETE", 7],
  hidden: ["CONCRETE", 7],
  rebar: ["BARS", 1],
  bar: ["BARS", 1],
  link: ["LINKS", 5],
  dimension: ["DIMENSIONS", 8],
  axis: ["AXES", 3],
  grid: ["AXES", 3],
  frame: ["TABLES", 7],
  rule: ["TABLES", 7],
  pour: ["POURS", 6],
  text: ["TEXT", 7],
};

const layerOf = ({ layer }: Mark): string => (LAYERS[layer.split(" ")[0]] ?? LAYERS.dimension)[0];

const LINE_TYPES: Record<string, string> = { hidden: "DASHED", pour: "DASHED", axis: "CENTER", grid: "CENTER" };

/** It has Latin, Greek, Cyrillic, Hebrew and Arabic letters, and a CAD program falls back from it for others. */
const FONT = "arial.ttf";

/** Of a length, to a millimetre or an inch. */
const STEPS: Record<UnitSystem, number> = { SI: 100, US: 1000 };

const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};

/** A line break would end the value, and `%%`, `^` and `\` start a CAD program's own codes. */
const literal = (text: string): string =>
  text
    .replace(/[\p{Cc}\u00a0\u2028\u2029]/gu, " ")
    .replace(/%(?=%)/g, "% ")
    .replaceAll("^", "^ ")
    .replaceAll("\\", "/")
    .slice(0, 250);

export interface Titled {
  readonly title: string;
  readonly drawing: Drawing;
  /** A layer that is the same in every drawing of this title, and so is written once, as a block. */
  readonly common?: string;
}

/** Rows go down the page. */
export function toDxf(rows: readonly (readonly Titled[])[], units: UnitSystem): string {
  const writer = new DxfWriter();
  writer.setUnits(units === "SI" ? Units.Millimeters : Units.Inches);
  // Text is UTF-8 in this version of the format. The code page is for readers that ask for one.
  writer.setVariable("$DWGCODEPAGE", { 3: "ANSI_1252" });
  writer.document.styleStandard.fontFileName = FONT;
  writer.addLType("DASHED", "Dashed", [1.2, -0.8]);
  writer.addLType("CENTER", "Chain", [5, -1, 0.6, -1]);
  for (const [name, colour] of new Map(Object.values(LAYERS))) writer.addLayer(name, colour, "Continuous");
  const unit = size[units].size;
  const length = (value: number): number => Math.round((value / unit) * STEPS[units]) / STEPS[units] + 0;
  const whole = (value: number): number => unit * Math.round(value / unit);

  const write = (mark: Mark, [right, up]: Point, scale: number, block: DxfBlock = writer.modelSpace): void => {
    const at = ([x, y]: Point): ReturnType<typeof point3d> => point3d(length(x + right), length(y + up));
    const [layer] = mark.layer.split(" ");
    const layerName = layerOf(mark);
    const dashes = layer in LINE_TYPES ? { lineType: LINE_TYPES[layer], lineTypeScale: length(scale) } : {};
    if (mark.kind === "path")
      block.addLWPolyline(
        mark.points.map((point) => ({ point: at(point) })),
        { layerName, ...dashes, flags: mark.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None },
      );
    else if (mark.kind === "circle") block.addCircle(at(mark.centre), length(mark.radius), { layerName });
    else {
      // CAD measures text by its capitals, which are about 0.7 of the font's size.
      const placing = {
        secondAlignmentPoint: at(mark.at),
        horizontalAlignment: ALIGNMENTS[mark.anchor],
        verticalAlignment: TextVerticalAlignment.Middle,
      };
      block.addText(at(mark.at), length(0.7 * TEXT_HEIGHT * scale), literal(mark.text), {
        layerName,
        rotation: mark.upright ? 90 : 0,
        ...placing,
      });
    }
  };

  const blocks = new Map<string, DxfBlock>();
  /** The block's origin is the first point of its marks. */
  const insert = (title: string, marks: readonly Mark[], [right, up]: Point, scale: number): void => {
    const [first] = marks;
    const [x, y] = first.kind === "path" ? first.points[0] : first.kind === "circle" ? first.centre : first.at;
    const name = title.toUpperCase().replace(/\W/g, "_");
    if (!blocks.has(name)) {
      blocks.set(name, writer.addBlock(name));
      for (const mark of marks) write(mark, [-x, -y], scale, blocks.get(name));
    }
    writer.addInsert(name, point3d(length(x + right), length(y + up)), { layerName: layerOf(first) });
  };

  let ceiling = 0;
  for (const row of rows) {
    let [edge, floor] = [0, ceiling];
    for (const { title, drawing, common } of row) {
      const { scale } = drawing;
      const [left, bottom, right, top] = drawing.bounds();
      // A whole number of units keeps round figures round.
      const shift: Point = [whole(edge - left), whole(ceiling - top - 8 * scale)];
      write(
        { kind: "text", at: [left, top + 4 * scale], text: title, anchor: "start", upright: false, layer: "text" },
        shift,
        scale,
      );
      const shared = drawing.marks.filter(({ layer }) => layer === common);
      if (shared.length > 0) insert(title, shared, shift, scale);
      for (const mark of drawing.marks) if (mark.layer !== common) write(mark, shift, scale);
      edge += Math.max(right - left, 2 * title.length * scale) + 15 * scale;
      floor = Math.min(floor, bottom + shift[1] - 15 * scale);
    }
    ceiling = floor;
  }
  return writer.stringify();
}
