/** Columns that stand on a building's wall, and load a short length of it. */
import type { AnalysedBuilding } from "../../analysis/building/analyse-building.js";
import type { BuildingColumn } from "../../analysis/building/building.js";
import { footForces } from "../../analysis/building/forces/uprights.js";
import { coincide, direction, distance, distanceToSegment } from "../../analysis/plan/polygon.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { greatest } from "../../calc/numbers.js";
import { force, size, stress } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import { checkWorst } from "../../design/trials.js";
import type { ColumnLoad } from "../../model/column.js";
import { rulesOf } from "../../rules/code.js";
import type { WallDesign } from "./design.js";
import { keepStrip } from "./end-strip.js";
import { SPREAD } from "./loaded-strips.js";
import { legSection } from "./section.js";
import type { VerifiedLeg } from "./verify.js";

const t = terms({
  N_c: [force, "Greatest force from the column"],
  l_0: [size, "Length of the wall under it"],
  t_0: [size, "Thickness of the wall under it"],
  l_s: [size, "Length that it spreads to, two thicknesses each way"],
  f_b: [stress, "Bearing strength"],
});
const { rule } = vocabulary("", t);
const bearingRule = rule({
  name: "Bearing of a column on the wall",
  clause: "statics",
  is: "N_c <= f_b * l_0 * t_0",
  mend: [{ does: "thicken the wall" }, { does: "carry the column down" }],
});

interface Standing {
  readonly column: BuildingColumn;
  readonly on: VerifiedLeg;
  readonly N: number;
}

function checkUnder(sheet: Sheet, { code }: Context, { wall }: WallDesign, { column, on, N }: Standing): void {
  const { leg, section } = on;
  const { thickness, length, vertical, horizontal, cover } = section;
  const [x, y] = direction(leg.from, leg.to);
  const shape = column.section;
  const [h, b] = shape.shape === "circle" ? [0, 1].map(() => (shape.d * Math.sqrt(Math.PI)) / 2) : [shape.h, shape.b];
  const [along, across] = Math.abs(x) > 0.99 ? [h, b] : Math.abs(y) > 0.99 ? [b, h] : [Math.min(b, h), Math.min(b, h)];
  const at = (column.at[0] - leg.from[0]) * x + (column.at[1] - leg.from[1]) * y;
  // Past a corner the wall goes on, in the next leg.
  const [start, stop] = [leg.from, leg.to].map((end) =>
    wall.legs.some((other) => other !== leg && [other.from, other.to].some((own) => coincide(own, end))),
  );
  const within = (reach: number): number =>
    Math.min(at + reach, stop ? Infinity : length) - Math.max(at - reach, start ? -Infinity : 0);
  const { value, clause } = rulesOf(code, "wall", wall.settings).bearing;
  const name = `under ${column.name}`;
  const page = sheet.fresh().under(name);
  page.heading(`Under column ${column.name}`);
  const N_c = page.given(t.N_c, N, "at its foot, under any ultimate load");
  page.check(bearingRule, {
    N_c,
    l_0: page.given(t.l_0, within(along / 2), "geometry"),
    t_0: page.given(t.t_0, Math.min(thickness, across), "geometry"),
    f_b: page.given(t.f_b, value, clause),
  });
  // Away from corners, the leg has a strip of its own there.
  if (leg.strips?.some(({ bearers }) => bearers.includes(column.name))) return sheet.absorb(page);
  const l_s = page.given(t.l_s, within(along / 2 + SPREAD * thickness), "geometry");
  const strip = legSection(
    wall,
    { ...section.column.buckling, y: "none" },
    l_s,
    { vertical, horizontal, ends: undefined },
    cover,
  );
  const load: ColumnLoad = { name, N, y: { ends: [0, 0] }, z: { ends: [0, 0] }, Vy: 0, Vz: 0, T: 0 };
  keepStrip(page, name, (own) => rulesOf(code, "column", wall.settings).checkLoad(own, strip.column, load));
  sheet.absorb(page);
}

export function checkLocalLoads(
  context: Context,
  design: WallDesign,
  analysis: AnalysedBuilding,
  storey: number,
): void {
  const { model } = analysis;
  const { storeys } = model.building;
  const { sheet, legs, wall } = design;
  if (storeys[storey].beams.length > 0)
    sheet.assume("A beam is cast into its wall, so its own struts crush before its bearing does.");
  const standing = (storeys[storey + 1]?.columns ?? []).flatMap((column, index): Standing[] => {
    const off = ({ leg }: VerifiedLeg): number => distanceToSegment(column.at, leg.from, leg.to);
    const on = greatest(legs, (one) => -off(one));
    const carriedDown = storeys[storey].columns.some(({ at }) => distance(at, column.at) <= wall.thickness);
    if (off(on) > wall.thickness / 2 || carriedDown) return [];
    const sets = analysis.concurrent("uls", (state) => ({ N: footForces(model, state, storey + 1)[index][2] }), {
      axial: "N",
      moments: [],
    });
    const N = sets.reduce((most, { forces }) => Math.max(most, forces.N), 0);
    return N > 0 ? [{ column, on, N }] : [];
  });
  if (standing.length > 0) checkWorst(sheet, standing, (page, one) => checkUnder(page, context, design, one));
}
