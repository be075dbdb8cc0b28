/** Points on paper as SVG's text. They are in whole hundredths of a millimetre, so that steps between them add up exactly. */
import type { Point } from "../calc/pictures.js";

/** Whether the way from `before` to `after` leads straight through a point. */
function isOnTheWay(before: Point, point: Point, after: Point): boolean {
  const x0 = point[0] - before[0];
  const y0 = point[1] - before[1];
  const x1 = after[0] - point[0];
  const y1 = after[1] - point[1];
  return x0 * y1 === x1 * y0 && x0 * x1 + y0 * y1 >= 0;
}

/** For a polyline or a polygon, without the points that change nothing. */
export function pointList(points: readonly Point[]): string {
  const kept: Point[] = [];
  points.forEach((point, at) => {
    if (at === 0 || at === points.length - 1 || !isOnTheWay(kept[kept.length - 1], point, points[at + 1]))
      kept.push(point);
  });
  return kept.map((point) => `${point[0] / 100},${point[1] / 100}`).join(" ");
}

/** For a path of separate lines. Each is given by its step from the last, which takes half the digits. */
export function lineSteps(lines: readonly (readonly Point[])[]): string {
  let pen: Point = [0, 0];
  const steps = lines.map(([from, to]) => {
    const move = `m${(from[0] - pen[0]) / 100},${(from[1] - pen[1]) / 100}`;
    const across = (to[0] - from[0]) / 100;
    const down = (to[1] - from[1]) / 100;
    pen = to;
    return move + (down === 0 ? `h${across}` : across === 0 ? `v${down}` : `l${across},${down}`);
  });
  return steps.join("");
}
