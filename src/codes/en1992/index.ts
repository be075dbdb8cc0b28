/** EN 1992-1-1:2004, with the combinations of EN 1990 and the fire design of EN 1992-1-2. */
import { rememberedLately } from "../../calc/memo.js";
import type { Settings } from "../../model/settings.js";
import { metricBar } from "../../section/bars.js";
import type { CodeDefinition } from "../../rules/code.js";
import { actionRules } from "./actions.js";
import { annexInUse, parametersInUse, rulesInUse } from "./annex.js";
import { ANNEXES } from "./annexes/index.js";
import { basisOf, type Basis } from "./basis.js";
import { beamRules } from "./beam/index.js";
import { bends } from "./bends.js";
import { catalogue } from "./catalogue.js";
import { columnRules } from "./column/index.js";
import { fireRules } from "./fire/index.js";
import { FIRE_PARAMETERS } from "./fire/parameters.js";
import { designValues } from "./materials.js";
import { PARAMETERS, type Parameters } from "./parameters.js";
import { earthquakeRules } from "../en1998/index.js";
import { siteRules } from "./site/index.js";
import { slabRules } from "./slab/index.js";
import { punchingRules } from "./slab/punching.js";
import { jointRules } from "./joint.js";
import { spanRules } from "./span/index.js";
import { wallRules } from "./wall/index.js";
import { footingRules } from "./footing/index.js";
import { FOOTING_PARAMETERS } from "./footing/parameters.js";
import { buildingStability } from "./stability.js";
import { swayRules } from "./sway-stiffness.js";
import { ductileBends, ductileRules } from "../en1998/ductile/index.js";

const name = "EN 1992-1-1";

export const en1992: CodeDefinition = {
  name,
  annexes: ANNEXES.map((annex) => annex.name),
  parameters: { ...PARAMETERS, ...FIRE_PARAMETERS, ...FOOTING_PARAMETERS },

  create(options) {
    const annex = annexInUse(ANNEXES.find((known) => known.name === options.annex) ?? ANNEXES[0], options.parameters);
    const inUse = parametersInUse(annex, options.parameters);
    const parameters = Object.fromEntries(inUse.map(({ symbol, value }) => [symbol, value])) as Parameters;
    const basis = rememberedLately((settings: Settings): Basis => basisOf(settings, annex, parameters));
    return {
      name,
      documents: [
        "EN 1990:2002, Basis of structural design",
        "EN 1992-1-1:2004, Design of concrete structures: general rules and rules for buildings",
        ...(annex.document ? [annex.document] : []),
      ],
      annex: annex.name,
      parameters: inUse,
      annexRules: rulesInUse(annex),
      omissions: [
        {
          what: "Bearings, and joints other than a frame's column heads, ridges and hinges",
          why: "They are outside this program.",
        },
        { what: "Slabs on a frame", why: "There a slab counts only as load and as a beam's flange.", ofFrames: true },
        { what: "Fatigue and vibration", why: "They are outside this program." },
        {
          what: "Robustness",
          why: "Only a whole building's ties are checked; key elements and the loss of a member are not.",
        },
      ],
      assumptions: ["Bars are ribbed, and links are vertical."],
      catalogue,
      criticalFactorSymbol: "alpha_cr",
      barSizes: [12, 16, 20, 25, 32].map(metricBar),
      linkSizes: [8, 10, 12].map(metricBar),
      bends: annex.name === "UK" ? { ...bends, shapeCodes: "BS 8666" } : bends,
      ignoredSettings: ["effective_stiffness", "ties", "development", "determinate", "concrete_shear", "coating"],
      site: siteRules(annex.name),
      earthquake: earthquakeRules(annex.name),
      ...actionRules(annex, parameters),
      sway: swayRules(basis),
      stability: buildingStability(swayRules(basis), annex.name),
      materials: (sheet, settings) => void designValues(sheet, settings, parameters),
      rules: {
        beam: (settings) => beamRules(basis(settings)),
        span: (settings) => spanRules(basis(settings)),
        joint: (settings) => jointRules(basis(settings)),
        column: (settings) => columnRules(basis(settings)),
        slab: (settings) => slabRules(basis(settings), options.parameters),
        punching: (settings) => punchingRules(basis(settings)),
        wall: (settings) => wallRules(basis(settings)),
        footing: (settings) => footingRules(basis(settings), options.parameters),
      },
      fire: (settings) => fireRules(basis(settings), options.parameters),
      ductileBends,
      ductile: (settings) => ductileRules(basis(settings)),
    };
  },
};
