/** A building's column that stands only in part on the one below, and so bears on what they share. */
import type { Analysis } from "../../analysis/analyse.js";
import { cornersOf, standsOver } from "../../analysis/building/footprint.js";
import { within } from "../../analysis/plan/clipping.js";
import { areaOf } from "../../analysis/plan/polygon.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { greatest } from "../../calc/numbers.js";
import { area, force, stress } from "../../calc/quantities.js";
import { membersOf, type Context, type Design } from "../../design/design.js";
import type { DescribedBuilding } from "../../model/building.js";
import { rulesOf } from "../../rules/code.js";

const t = terms({
  N_c: [force, "Greatest compression"],
  A_0: [area, "Area that the two columns share"],
  f_b: [stress, "Bearing strength of the weaker"],
});
const bearingRule = vocabulary("", t).rule({
  name: "Bearing on the column below",
  clause: "statics",
  is: "N_c <= f_b * A_0",
  mend: [{ does: "bring the columns into line" }, { does: "enlarge the columns", enlarges: "section" }],
});

/** Where the two share this much of the smaller, that one's own checks cover it. */
const NESTED = 0.99;

export function checkStepping(
  { code }: Context,
  { building: { storeys }, members }: DescribedBuilding,
  analysis: Analysis,
  designs: readonly Design[],
): void {
  storeys.slice(1).forEach(({ columns }, below) => {
    for (const column of columns) {
      const under = storeys[below].columns.find((other) => standsOver(other, column.at));
      if (!under) continue;
      const [upper, lower] = [cornersOf(column), cornersOf(under)];
      const shared = areaOf(within(upper, lower));
      if (shared >= NESTED * Math.min(areaOf(upper), areaOf(lower))) continue;
      const sheet = designs.find((design) => membersOf(design).includes(column.name))?.sheet;
      if (!sheet) continue;
      const strengths = [column, under].map(({ name }) => rulesOf(code, "wall", members.get(name)!.settings).bearing);
      const { value, clause } = greatest(strengths, (own) => -own.value);
      const member = analysis.frame.members.findIndex(({ name }) => name === column.name);
      sheet.heading(`Bearing on ${under.name}`);
      sheet.note("Neither column lies within the other. No credit is taken for their bars, or for the floor between.");
      sheet.check(bearingRule, {
        N_c: sheet.given(t.N_c, Math.max(0, -analysis.extremes("uls", member, "N").min), "under any ultimate load"),
        A_0: sheet.given(t.A_0, shared, "geometry"),
        f_b: sheet.given(t.f_b, value, clause),
      });
    }
  });
}
