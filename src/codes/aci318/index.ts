/** ACI 318-11 and ACI 318-19, in inch-pound units or as their metric editions. */
import type { Settings } from "../../model/settings.js";
import { metricBar, US_BARS } from "../../section/bars.js";
import type { CodeDefinition } from "../../rules/code.js";
import { combinationsFrom, KIND_NAMES } from "../common/combinations.js";
import { deflectionRatio, inUse } from "../common/parameters.js";
import { IGNORED_SETTINGS, OMISSIONS, ON_CLAUSES } from "../common/scope.js";
import { beamRules } from "./beam/index.js";
import { columnRules } from "./column/index.js";
import { buildingStability } from "./stability.js";
import { storeyRules } from "./column/sway.js";
import { patternsOf } from "./combinations.js";
import { bendsOf } from "./cover.js";
import { documentOf, type Edition } from "./edition.js";
import { basisOf, catalogueOf, designValues, type Basis } from "./materials.js";
import { earthquakeRules } from "../en1998/index.js";
import { siteRules } from "./site/index.js";
import { slabRules } from "./slab/index.js";
import { punchingRules } from "./slab/punching.js";
import { jointRules } from "./joint.js";
import { spanRules } from "./span.js";
import { wallRules } from "./wall.js";
import { footingRules } from "./footing/index.js";
import { WORDS } from "./words.js";

const numbered = (from: number, to: number): typeof US_BARS =>
  US_BARS.filter(({ name }) => Number(name.slice(1)) >= from && Number(name.slice(1)) <= to);

function definitionOf(year: Edition["year"]): CodeDefinition {
  const name = documentOf({ year, units: "US" });
  const older = year === 2011;
  const parameters = { n_long: deflectionRatio(older ? "Table 9.5(b)" : "Table 24.2.2") };
  return {
    name,
    annexes: [],
    parameters,

    create({ units, parameters: stated }) {
      const edition = { year, units };
      const US = units === "US";
      const patterns = patternsOf(edition);
      const basis = (settings: Settings): Basis =>
        basisOf(edition, settings, stated.n_long ?? parameters.n_long.value, false);
      return {
        name,
        documents: [
          `${documentOf(edition)}, Building Code Requirements for Structural Concrete, with the expressions in their ${US ? "inch-pound form (psi, in, lb)" : "metric form (MPa, mm, N)"}`,
        ],
        annex: undefined,
        parameters: inUse(parameters, stated),
        omissions: [
          ...OMISSIONS,
          {
            what: "Structural integrity of perimeter beams",
            why: `The model does not say which they are. A sixth of their top bars must run through, lapped near midspan, and all such bars must pass inside the columns' bars (${older ? "7.13.2" : "9.7.7"}).`,
            ofFrames: true,
          },
        ],
        assumptions: [
          ON_CLAUSES,
          "Bars are deformed, and uncoated unless stated. Stirrups are vertical.",
          `In a frame, at least half of the bottom bars reach the supports, and a third of the top bars pass the point of inflection by d, 12 diameters and 1/16 of the clear span (${older ? "12.11.1, 12.12.3" : "9.7.3.8"}).`,
          "In generated combinations wind is at strength level, live load is reduced only where its chapter shows it, and only dead load and stored goods (category E) are sustained.",
        ],
        catalogue: catalogueOf(edition),
        barSizes: US ? numbered(5, 11) : [12, 16, 20, 25, 32].map(metricBar),
        spareBarSizes: US ? numbered(4, 4) : [],
        linkSizes: US ? numbered(3, 5) : [10, 12, 16].map(metricBar),
        bends: bendsOf(edition),
        lightweight: ["slab", "punching", "beam", "column"],
        ignoredSettings: older ? IGNORED_SETTINGS : [...IGNORED_SETTINGS, "concrete_shear"],
        site: siteRules,
        earthquake: earthquakeRules("recommended", name),
        words: WORDS,
        kindNames: KIND_NAMES,
        storeys: storeyRules(edition),
        stability: buildingStability(edition),
        combinations: (kind, loadCases) => combinationsFrom(patterns, kind, loadCases),
        materials: (sheet, settings) => void designValues(sheet, edition, settings),
        rules: {
          beam: (settings) => beamRules(basis(settings)),
          span: (settings) => spanRules(basis(settings)),
          joint: (settings) => jointRules(basis(settings)),
          column: (settings) => columnRules(basis(settings)),
          slab: (settings) => slabRules(basis(settings)),
          punching: (settings) => punchingRules(basis(settings)),
          wall: (settings) => wallRules(basis(settings)),
          footing: (settings) => footingRules(basis(settings)),
        },
      };
    },
  };
}

export const aci318_11 = definitionOf(2011);
export const aci318_19 = definitionOf(2019);
