/** What is already on a drawing, so that a label can find a free place. */
import type { Point } from "../calc/pictures.js";

/** Least x and y, then greatest. */
export type Box = readonly [number, number, number, number];

type Segment = readonly [Point, Point];

export function boxAround(points: readonly Point[]): Box {
  let left = Infinity;
  let bottom = Infinity;
  let right = -Infinity;
  let top = -Infinity;
  for (const point of points) {
    left = Math.min(left, point[0]);
    bottom = Math.min(bottom, point[1]);
    right = Math.max(right, point[0]);
    top = Math.max(top, point[1]);
  }
  return [left, bottom, right, top];
}

const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Where their boxes overlap, a segment crosses a box that has corners on both sides of it. */
function crosses(segment: Segment, box: Box): boolean {
  if (!overlap(boxAround(segment), box)) return false;
  const [[x0, y0], [x1, y1]] = segment;
  const sides = [box[0], box[2]].flatMap((x) =>
    [box[1], box[3]].map((y) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)),
  );
  return Math.min(...sides) < 0 && Math.max(...sides) > 0;
}

/** Squares that are so many apart share a key, which costs only a few needless comparisons. */
const ROW = 4096;

/** Things filed under each square of a grid that their boxes touch. */
class Squares<Item> {
  private readonly side: number;
  private readonly filed = new Map<number, Item[]>();

  constructor(side: number) {
    this.side = side;
  }

  add(box: Box, item: Item): void {
    for (const key of this.keysUnder(box)) if (!this.filed.get(key)?.push(item)) this.filed.set(key, [item]);
  }

  some(box: Box, test: (item: Item) => boolean): boolean {
    return this.keysUnder(box).some((key) => this.filed.get(key)?.some(test));
  }

  private keysUnder(box: Box): number[] {
    const keys: number[] = [];
    if (!Number.isFinite(box[2] - box[0] + box[3] - box[1])) return keys;
    const { side } = this;
    for (let x = Math.floor(box[0] / side); x <= Math.floor(box[2] / side); x++)
      for (let y = Math.floor(box[1] / side); y <= Math.floor(box[3] / side); y++) keys.push(ROW * y + x);
    return keys;
  }
}

export class Clearance {
  private readonly texts: Squares<Box>;
  private readonly lines: Squares<Segment>;

  constructor(side: number) {
    this.texts = new Squares(side);
    this.lines = new Squares(side);
  }

  addText(box: Box): void {
    this.texts.add(box, box);
  }

  addLine(segment: Segment): void {
    this.lines.add(boxAround(segment), segment);
  }

  hasText(box: Box): boolean {
    return this.texts.some(box, (other) => overlap(box, other));
  }

  hasLine(box: Box): boolean {
    return this.lines.some(box, (segment) => crosses(segment, box));
  }
}
