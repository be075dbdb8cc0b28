/** Geometry in a model's own units, with y up. Sizes of text and marks are in millimetres on paper. */
import { remembered } from "../calc/memo.js";
import type { Point } from "../calc/pictures.js";
import { boxAround, Clearance, type Box } from "./clearance.js";

export interface TextStyle {
  readonly anchor?: "start" | "middle" | "end";
  /** Turned to read upwards. */
  readonly upright?: boolean;
  readonly layer?: string;
  readonly link?: string | undefined;
}

type LabelStyle = TextStyle & { readonly slide?: Point; readonly onlyClear?: boolean };

/** A layer is a class in SVG, and a layer in CAD. */
export type Mark = { readonly layer: string; readonly link?: string | undefined } & (
  | {
      readonly kind: "path";
      readonly points: readonly Point[];
      readonly closed: boolean;
      readonly width?: number | undefined;
    }
  | { readonly kind: "circle"; readonly centre: Point; readonly radius: number }
  | {
      readonly kind: "text";
      readonly at: Point;
      readonly text: string;
      readonly anchor: "start" | "middle" | "end";
      readonly upright: boolean;
    }
);

export { boxAround, type Box };

export type TextMark = Mark & { kind: "text" };

export const TEXT_HEIGHT = 2.6;
const SQUARE = 16;

/** Steps in millimetres that may take a label off a line, the shortest first; and steps of its own size, off a text. */
const grid = (reach: number): Point[] =>
  Array.from({ length: (2 * reach + 1) ** 2 }, (_, at): Point => [
    reach - (at % (2 * reach + 1)),
    reach - Math.floor(at / (2 * reach + 1)),
  ]).sort((a, b) => Math.hypot(1.01 * a[0], a[1]) - Math.hypot(1.01 * b[0], b[1]));
const SHIFTS = grid(2);
const NUDGES: readonly Point[] = [...grid(1), [0, 2], [0, -2]];

/** A little more than the report's font needs. */
export const textWidth = remembered(
  (text) =>
    TEXT_HEIGHT *
    [...text].reduce(
      (total, letter) =>
        total +
        (/[MWmw@%]/.test(letter) ? 0.92 : /[\p{Lu}#]/u.test(letter) ? 0.7 : /[ .,:il]/.test(letter) ? 0.28 : 0.58),
      0,
    ),
);

export class Drawing {
  /** Model units per millimetre of paper. */
  readonly scale: number;
  readonly marks: Mark[] = [];
  private readonly clearance: Clearance;
  /** How many marks have been searched for lines. A drawing with no text never is. */
  private filed = 0;
  /** The box round so many of the first marks. */
  private measured: { readonly count: number; readonly box: Box } = { count: 0, box: boxAround([]) };

  constructor(scale: number) {
    this.scale = scale;
    this.clearance = new Clearance(SQUARE * scale);
  }

  /** A point moved by so many millimetres on paper. */
  moved([x, y]: Point, right: number, up: number): Point {
    return [x + right * this.scale, y + up * this.scale];
  }

  /** `width` is in model units, for a line that has a real thickness. */
  path(
    points: readonly Point[],
    layer: string,
    options: { closed?: boolean; width?: number; link?: string | undefined } = {},
  ): void {
    this.marks.push({
      kind: "path",
      points,
      layer,
      closed: options.closed ?? false,
      width: options.width,
      link: options.link,
    });
  }

  line(from: Point, to: Point, layer: string): void {
    this.path([from, to], layer);
  }

  /** Another drawing at its own size on paper, with its top left corner at a point. */
  place(other: Drawing, corner: Point): void {
    const [left, , , top] = other.bounds();
    const ratio = this.scale / other.scale;
    const at = ([x, y]: Point): Point => [corner[0] + (x - left) * ratio, corner[1] + (y - top) * ratio];
    for (const mark of other.marks) {
      if (mark.kind === "text") this.text(at(mark.at), mark.text, mark);
      else if (mark.kind === "circle") this.circle(at(mark.centre), mark.radius * ratio, mark.layer);
      else this.path(mark.points.map(at), mark.layer, { ...mark, width: mark.width && mark.width * ratio });
    }
  }

  circle(centre: Point, radius: number, layer: string): void {
    this.marks.push({ kind: "circle", centre, radius, layer });
  }

  /** Centred on `at` vertically. */
  text(at: Point, text: string, style: TextStyle = {}): void {
    const mark = textMark(at, text, style);
    this.marks.push(mark);
    this.clearance.addText(this.boxOf(mark));
  }

  /**
   * Text beside a point, on the side that `away` points to, and off every line if a short step or a share of `slide`
   * allows. It is left out rather than cover another; or, if `onlyClear`, rather than break a line.
   */
  label(at: Point, text: string, away: Point, style: LabelStyle = {}): boolean {
    const length = Math.hypot(...away) || 1;
    const [across, up] = [away[0] / length, away[1] / length];
    const halves = [textWidth(text) / 2, TEXT_HEIGHT * 0.6];
    const [halfWidth, halfHeight] = style.upright ? halves.reverse() : halves;
    const reach = Math.min(halfWidth / Math.abs(across), halfHeight / Math.abs(up)) + 0.9;
    // Set off on a diagonal, it clears both the level and the plumb line through its point.
    const centre =
      Math.min(Math.abs(across), Math.abs(up)) > 0.6
        ? this.moved(at, Math.sign(across) * (halfWidth + 0.3), Math.sign(up) * (halfHeight + 0.3))
        : this.moved(at, across * reach, up * reach);
    const markAt = ([right, higher]: Point): TextMark => textMark(this.moved(centre, right, higher), text, style);
    const isFree = (step: Point): boolean => !this.clearance.hasText(this.boxOf(markAt(step)));
    const { slide } = style;
    const slid = slide ? [0.2, 0.4, 0.6, 0.8, 1].map((share): Point => [share * slide[0], share * slide[1]]) : [];
    const isClear = (step: Point): boolean => isFree(step) && !this.isStruck(markAt(step), 0.3);
    const nearStep = (): Point | undefined => {
      for (const [x, y] of [[0, 0], ...slid])
        for (const [right, higher] of SHIFTS) if (isClear([x + right, y + higher])) return [x + right, y + higher];
      return undefined;
    };
    const farStep = (): Point | undefined => {
      const far = NUDGES.map(([right, higher]): Point => [right * (halfWidth + 1), higher * 2.1 * halfHeight]);
      return [far[0], ...slid, ...far].find(isFree);
    };
    const step = nearStep() ?? (style.onlyClear ? undefined : farStep());
    if (step) this.text(markAt(step).at, text, style);
    return step !== undefined;
  }

  /** At the first of the places where no line runs through it, or else at the first. Returns that place. */
  labelAtAny<Place extends readonly [at: Point, away: Point]>(
    places: readonly Place[],
    text: string,
    style: TextStyle = {},
  ): Place {
    const clear = places.find(([at, away]) => this.label(at, text, away, { ...style, onlyClear: true }));
    if (!clear) this.label(places[0][0], text, places[0][1], style);
    return clear ?? places[0];
  }

  /** The letters alone, with a margin in millimetres. */
  inkOf(mark: TextMark, margin = 0): Box {
    const [left, bottom, right, top] = this.boxOf(mark);
    const [along, above] = [0.1 - margin, 0.17 * TEXT_HEIGHT - margin];
    const [x, y] = mark.upright ? [above, along] : [along, above];
    return [...this.moved([left, bottom], x, y), ...this.moved([right, top], -x, -y)];
  }

  /** Whether a line runs through a text. */
  isStruck(mark: TextMark, margin = 0): boolean {
    for (const path of this.marks.slice(this.filed)) {
      if (path.kind !== "path") continue;
      const { points, closed } = path;
      for (let at = closed ? 0 : 1; at < points.length; at++) this.clearance.addLine([points.at(at - 1)!, points[at]]);
    }
    this.filed = this.marks.length;
    return this.clearance.hasLine(this.inkOf(mark, margin));
  }

  arrow(from: Point, to: Point, layer: string): void {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length < 0.3 * this.scale) return;
    const head = Math.min(1.6, length / this.scale);
    const [x, y] = [(head * (to[0] - from[0])) / length, (head * (to[1] - from[1])) / length];
    this.path([from, to], layer);
    this.path(
      [to, this.moved(to, -x - 0.3 * y, -y + 0.3 * x), this.moved(to, -x + 0.3 * y, -y - 0.3 * x)],
      `${layer} solid`,
      { closed: true },
    );
  }

  /** A level or plumb dimension, drawn `offset` millimetres above or to the right of its two points. */
  dimension(from: Point, to: Point, offset: number, text: string): void {
    const level = Math.abs(to[0] - from[0]) > Math.abs(to[1] - from[1]);
    const out = (point: Point, by: number): Point => this.moved(point, level ? 0 : by, level ? by : 0);
    const ends = [out(from, offset), out(to, offset)];
    this.path(ends, "dimension");
    for (const end of ends) {
      this.path([out(end, -1.5), out(end, 1.5)], "dimension");
      this.path([this.moved(end, -0.7, -0.7), this.moved(end, 0.7, 0.7)], "dimension");
    }
    const middle: Point = [(ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2];
    if (level) this.label(middle, text, [0, Math.sign(offset)]);
    else {
      const cramped = Math.abs(to[1] - from[1]) / this.scale < textWidth(text) + 1;
      this.text(out(middle, (cramped ? 3 : 2.2) * Math.sign(offset)), text, { upright: true });
    }
  }

  bounds(): Box {
    let [left, bottom, right, top] = this.measured.box;
    for (let at = this.measured.count; at < this.marks.length; at++) {
      const box = this.boxOf(this.marks[at]);
      left = Math.min(left, box[0]);
      bottom = Math.min(bottom, box[1]);
      right = Math.max(right, box[2]);
      top = Math.max(top, box[3]);
    }
    this.measured = { count: this.marks.length, box: [left, bottom, right, top] };
    return this.measured.box;
  }

  /** Its width and height, in millimetres. */
  paperSize(): Point {
    const [left, bottom, right, top] = this.bounds();
    return [(right - left) / this.scale, (top - bottom) / this.scale];
  }

  private boxOf(mark: Mark): Box {
    if (mark.kind === "path") return boxAround(mark.points);
    if (mark.kind === "circle")
      return [
        mark.centre[0] - mark.radius,
        mark.centre[1] - mark.radius,
        mark.centre[0] + mark.radius,
        mark.centre[1] + mark.radius,
      ];
    const [long, half] = [textWidth(mark.text), TEXT_HEIGHT * 0.6];
    const before = long * { start: 0, middle: 0.5, end: 1 }[mark.anchor];
    if (mark.upright) return [...this.moved(mark.at, -half, -before), ...this.moved(mark.at, half, long - before)];
    return [...this.moved(mark.at, -before, -half), ...this.moved(mark.at, long - before, half)];
  }
}

const textMark = (at: Point, text: string, style: TextStyle): TextMark => ({
  kind: "text",
  at,
  text,
  anchor: style.anchor ?? "middle",
  upright: style.upright ?? false,
  layer: style.layer ?? "text",
  link: style.link,
});
