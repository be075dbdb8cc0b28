/** Loads of the site by ASCE 7-22. */
import { terms, vocabulary } from "../../../calc/formula.js";
import { areaLoad, planArea, ratio } from "../../../calc/quantities.js";
import type { SiteRules } from "../../../rules/site.js";
import { snowLoads } from "./snow.js";
import { windLoads } from "./wind.js";

const t = terms({
  K_LL: [ratio, "Live load element factor"],
  A_T: [planArea, "Tributary area, over all floors"],
  R_min: [ratio, "Lower limit of the factor"],
});
const { formula, cite } = vocabulary("ASCE 7-22", t, "US");

const byArea = formula({
  says: "Live load reduction factor",
  clause: "(4.7-1)",
  is: "R = min(max(0.25 + 15 / sqrt(K_LL * A_T), R_min), 1)",
  gives: ratio,
  printed: true,
});

/** In psf, with the occupancy that stands for each category. */
const LIVE: Readonly<Record<string, readonly [number, string] | undefined>> = {
  A: [40, "private rooms"],
  B: [50, "offices"],
  C: [100, "assembly"],
  D: [100, "retail"],
  E: [250, "heavy storage"],
  F: [40, "passenger vehicles"],
  H: [20, "ordinary roofs"],
};

const LOADS = "ASCE 7-22, Minimum Design Loads and Associated Criteria for Buildings and Other Structures";

export const siteRules: SiteRules = {
  documents: { imposed: LOADS, snow: LOADS, wind: LOADS },
  wind: windLoads,
  snow: snowLoads,
  imposed(category) {
    const live = LIVE[category];
    return live && { load: live[0] * areaLoad.US.size, source: `${cite("Table 4.3-1")}, ${live[1]}: unconfirmed` };
  },
  reduction(sheet, { count, area, category, imposed, overhang }) {
    if (count === 0 || category === "C")
      return sheet.given(byArea, 1, `${cite("4.7")}: roofs and assembly uses are not reduced`);
    const heavy = imposed > 100.001 * areaLoad.US.size || "FG".includes(category);
    const [one, several] = heavy ? [1, 0.8] : [0.5, 0.4];
    const R_min = sheet.given(t.R_min, count > 1 ? several : one, cite(heavy ? "4.7.3, 4.7.4, unconfirmed" : "4.7.2"));
    // Beside a cantilever slab, the least factor of any column.
    const K_LL = sheet.given(t.K_LL, overhang ? 2 : 4, cite("Table 4.7-1: 4, or 2 by a cantilever"));
    return sheet.apply(byArea, { K_LL, A_T: area, R_min });
  },
};
