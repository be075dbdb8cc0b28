/** A support in plan, with its perimeters, the edges and openings that cut them, and its legs. */
import { SIDES, sizesOf, tangentsTo, type LoadedArea, type Piece } from "../../analysis/plan/control-perimeter.js";
import { within } from "../../analysis/plan/clipping.js";
import { boundsOf, coincide, rectangle, type Point } from "../../analysis/plan/polygon.js";
import { formatQuantity } from "../../calc/format.js";
import { size, type UnitSystem } from "../../calc/quantities.js";
import { Drawing } from "../../figures/drawing.js";
import { standardScale } from "../../figures/scales.js";
import type { PunchingOutcome } from "../../rules/punching.js";

/** In millimetres on paper. */
const ROOM = 70;

/** Pieces that follow one another, as lines. */
function joined(pieces: readonly Piece[]): Point[][] {
  const lines: Point[][] = [];
  for (const { from, to } of pieces) {
    const last = lines.at(-1);
    if (last && coincide(last.at(-1)!, from)) last.push(to);
    else lines.push([from, to]);
  }
  return lines;
}

export function drawPerimeters(
  real: LoadedArea,
  { area, perimeters }: PunchingOutcome,
  legs: readonly Point[][],
  units: UnitSystem,
): Drawing {
  const [c_x, c_y] = sizesOf(real.column);
  const reached = perimeters.flatMap(({ perimeter }) => perimeter.whole.flatMap(({ from, to }) => [from, to]));
  const half =
    1.25 *
    Math.max(
      c_x,
      c_y,
      ...boundsOf([...reached, ...legs.flat(), [0, 0]])
        .flat()
        .map(Math.abs),
    );
  const drawing = new Drawing(standardScale((2 * half) / ROOM, units));
  const [right, top, left, bottom] = SIDES.map((side, at) =>
    Math.min(half, (at % 2 ? c_y : c_x) / 2 + (real.edges[side] ?? Infinity)),
  );
  const window = rectangle([-half, -half], [half, half]);
  const slab = real.outline ? within(real.outline, window) : rectangle([-left, -bottom], [right, top]);
  if (slab.length > 2) drawing.path(slab, "concrete", { closed: true });
  for (const opening of [...real.openings, ...(real.voids ?? [])]) {
    const seen = within(opening, window);
    if (seen.length > 2) drawing.path(seen, "support", { closed: true });
  }
  for (const angle of area.openings.flatMap(tangentsTo))
    drawing.line([0, 0], [half * Math.cos(angle), half * Math.sin(angle)], "dimension");
  if (real.column.shape === "circle") drawing.circle([0, 0], c_x / 2, "bar");
  else drawing.path(rectangle([-c_x / 2, -c_y / 2], [c_x / 2, c_y / 2]), "bar", { closed: true });
  for (const leg of legs.flat()) drawing.circle(leg, 0.35 * drawing.scale, "bar");

  perimeters.forEach(({ label, perimeter: { pieces, length } }, index) => {
    if (pieces.length === 0) return;
    const layer = index === 0 ? "deflected" : "deflected axis";
    for (const line of joined(pieces)) drawing.path(line, layer);
    // Under the plan, where no leg or perimeter can run through it.
    const key = drawing.moved([-half, -half], 10, -4 - 4 * index);
    drawing.line(key, drawing.moved(key, 8, 0), layer);
    drawing.text(drawing.moved(key, 10, 0), `${label} = ${formatQuantity(length, size, units)}`, { anchor: "start" });
  });
  const corner = drawing.moved([-half, -half], -3, -3);
  for (const [name, x, y] of [
    ["X", 7, 0],
    ["Y", 0, 7],
  ] as const) {
    drawing.arrow(corner, drawing.moved(corner, x, y), "dimension");
    drawing.label(drawing.moved(corner, x, y), name, [x, y]);
  }
  return drawing;
}
