import type { SwayRules } from "../../rules/actions.js";
import type { StabilityRules } from "../../rules/stability.js";
import { evenlyCracked, stabilityRules, UNEVEN_WIND, WIND_BY_AXES } from "../common/stability.js";
import { tieRules } from "./ties.js";

export const buildingStability = (sway: SwayRules, annex: string): StabilityRules =>
  stabilityRules({
    checkTies: tieRules(annex),
    cracked: evenlyCracked(sway),
    // The index at which the second-order effects are that share of the first-order ones.
    nonSway: { index: sway.negligible.share / (1 + sway.negligible.share), source: sway.negligible.clause },
    diagonalWind: WIND_BY_AXES,
    windEccentricity: { share: UNEVEN_WIND, source: "EN 1991-1-4, 7.1.2, Figure 7.1, with the whole force" },
    secondOrder: sway.clause,
    overturning: "EN 1990, (6.7), Table A1.2(A)",
    destabilising: 1.1,
  });
