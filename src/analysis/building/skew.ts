/** The axes that a building is pushed along: X and Y, and U and V where its plan is skew to them. */
import { greatest, sum } from "../../calc/numbers.js";
import { PlanAxes } from "../plan/plan-axes.js";
import { distance, sidesOf } from "../plan/polygon.js";
import { levelsOf, type Storey } from "./building.js";

/** The sine of 5°. A plan that is turned by less loses under 1 % of the wind on its faces. */
const SKEW = 0.087;

export const SQUARE = new PlanAxes([0, 0], [1, 0]);

/** U lies between X and Y. Where storeys are skew in several ways, those whose longest sides tip it most decide. */
export function axesOf(storeys: readonly Storey[]): PlanAxes[] {
  const levels = levelsOf({ storeys });
  const skew = storeys.flatMap(({ slab: { outline }, height }, storey) => {
    const way = PlanAxes.of(outline, [0, 0]).global(1, 0);
    const [x, y] = way.map(Math.abs);
    if (Math.min(x, y) <= SKEW) return [];
    const longest = Math.max(...sidesOf(outline).map((side) => distance(...side)));
    const along = way[0] * way[1] > 0 ? ([x, y] as const) : ([y, x] as const);
    return { along, tipping: longest * height * levels[storey + 1] };
  });
  if (skew.length === 0) return [SQUARE];
  const { along } = greatest(skew, (one) =>
    sum(skew, (other) => (distance(one.along, other.along) <= SKEW ? other.tipping : 0)),
  );
  return [SQUARE, new PlanAxes([0, 0], along)];
}
