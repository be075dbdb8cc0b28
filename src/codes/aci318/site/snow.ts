/** Snow on a roof: ASCE 7-22, chapter 7. Its loads are at strength level. */
import { terms, vocabulary } from "../../../calc/formula.js";
import { areaLoad, density, FOOT, ratio, span } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { across, type SiteShape, type SiteSnow } from "../../../model/site.js";
import type { ActionSheets, SnowLoads } from "../../../rules/site.js";
import { FROM_FILE, givenSnow, needed, onlyKeys, siteTerms, snowPicture } from "../../common/site.js";
import { eachStep } from "../../common/snow-step.js";

const t = terms({
  p_g: [areaLoad, "Ground snow load"],
  C_e: [ratio, "Exposure factor"],
  C_t: [ratio, "Thermal factor"],
  pm_max: [areaLoad, "Upper limit of the minimum snow load"],
  p_r: [areaLoad, "Rain-on-snow surcharge"],
  W: [span, "Length of roof upwind of the drift"],
  h_r: [span, "Height of the step"],
  h_d_lee: [span, "Leeward drift height, from the upper roof"],
  h_d_wind: [span, "Drift height from the lower roof"],
  W_2: [ratio, "Winter wind parameter"],
});
const { formula, cite } = vocabulary("ASCE 7-22", { ...t, alpha: siteTerms.alpha }, "US");

const flat = formula({
  says: "Flat roof snow load",
  clause: "(7.3-1)",
  is: "p_f = 0.7 * C_e * C_t * p_g",
  gives: areaLoad,
});
const minimum = formula({ says: "Minimum snow load", clause: "7.3.3", is: "p_m = min(p_g, pm_max)", gives: areaLoad });
const balanced = formula({
  says: siteTerms.s.says,
  clause: "7.3.3, 7.10",
  is: "s = max(p_f + p_r, p_m)",
  gives: areaLoad,
});
const unitWeight = formula({
  says: "Snow density",
  clause: "(7.7-1)",
  is: "gamma = min(0.13 * p_g + 14, 30)",
  gives: density,
  printed: true,
});
const driftHeight = formula({
  says: "Drift height",
  clause: "(7.6-1)",
  is: "h_d = 1.5 * sqrt(p_g^0.74 * W^0.7 * W_2^1.7 / gamma)",
  gives: span,
  printed: true,
});
const unbalanced = { clause: "7.6.1, unconfirmed", gives: areaLoad };
const windwardSlope = formula({
  ...unbalanced,
  says: "Unbalanced snow on the windward slope",
  is: "s_drifted = 0.3 * p_f",
});
const surcharged = formula({
  ...unbalanced,
  says: "Snow under the drift",
  is: "p_d = p_f + h_d * gamma * sqrt(tan(alpha))",
});
const driftWidth = formula({
  ...unbalanced,
  says: "Width of the drift",
  is: "l_d = min(8 * h_d / (3 * sqrt(tan(alpha))), W)",
  gives: span,
});

const atRoofStep = { clause: "7.7.1, unconfirmed", gives: span };
const clearHeight = formula({
  ...atRoofStep,
  says: "Height clear of the balanced snow",
  is: "h_c = max(h_r - p_f / gamma, 0)",
});
const stepSurcharge = formula({
  ...atRoofStep,
  says: "Surcharge at the step",
  is: "p_d = gamma * min(max(h_d_lee, 0.75 * h_d_wind), h_c)",
  gives: areaLoad,
});
const stepWidth = formula({
  ...atRoofStep,
  says: "Width of the drift, the greater of leeward and windward",
  is: "w = min(max(4 * h_d_lee, 4 * h_d_lee ^ 2 / h_c, 6 * h_d_wind), 8 * h_c)",
});

/** In psf, by risk category. */
const MINIMUM = { I: 25, II: 30, III: 35, IV: 40 };
const RAIN = 8;
const WINTER_WIND = 0.65;
/** Slopes of ½ and of 7 on 12. */
const DRIFTING = [2.38, 30.3];

function drift(sheet: Sheet, snow: SiteSnow, shape: SiteShape, p_g: number, p_f: number): SnowLoads["drifted"] {
  const [alpha, W] = [shape.pitch, shape[across(shape.ridge)] / 2];
  if (shape.roof !== "duopitch" || alpha < DRIFTING[0] || alpha > DRIFTING[1]) return [];
  const W_2 = sheet.given(t.W_2, snow.W2 ?? WINTER_WIND, snow.W2 === undefined ? "The greatest on the map" : FROM_FILE);
  const gamma = sheet.apply(unitWeight, { p_g });
  const h_d = sheet.apply(driftHeight, { p_g, W: Math.max(W, 20 * FOOT), W_2, gamma });
  const edge = W + sheet.apply(driftWidth, { h_d, alpha, W });
  const blocks: SnowLoads["drifted"] = [
    { along: [0, W], load: sheet.apply(windwardSlope, { p_f }) },
    { along: [W, edge], load: sheet.apply(surcharged, { p_f, h_d, gamma, alpha }) },
    { along: [edge, 2 * W], load: p_f },
  ];
  return blocks.filter(({ along: [from, to] }) => to > from);
}

function liesInPart(sheet: Sheet): true {
  sheet.note(
    "For partial loading, each span has all its snow or none, which is more severe than all or half.",
    cite("7.5, unconfirmed"),
  );
  return true;
}

export function snowLoads(sheets: ActionSheets, snow: SiteSnow, shape: SiteShape): SnowLoads {
  if (snow.load !== undefined) {
    onlyKeys("snow", snow, ["load"], "beside load");
    return { ...givenSnow(sheets, snow.load, shape), partial: liesInPart(sheets.main) };
  }
  const sheet = sheets.main;
  onlyKeys("snow", snow, ["pg", "Ce", "Ct", "risk", "W2"], "under ASCE 7-22");
  const p_g = sheet.given(t.p_g, needed(snow.pg, ["snow"], "the snow has no load. Add pg, on the ground."), FROM_FILE);
  const C_e = sheet.given(t.C_e, snow.Ce ?? 1, snow.Ce === undefined ? "Default" : FROM_FILE);
  const C_t = sheet.given(t.C_t, snow.Ct ?? 1, snow.Ct === undefined ? "Default" : FROM_FILE);
  const p_f = sheet.apply(flat, { C_e, C_t, p_g });
  const risk = snow.risk ?? "II";
  const pm_max = sheet.given(t.pm_max, MINIMUM[risk] * areaLoad.US.size, `${cite("7.3.3")}, Risk Category ${risk}`);
  const p_m = sheet.apply(minimum, { p_g, pm_max });
  const rains = p_g > 0 && p_g <= pm_max * (1 + 1e-9);
  const p_r = sheet.given(t.p_r, rains ? RAIN * areaLoad.US.size : 0, cite("7.10"));
  const s = sheet.apply(balanced, { p_f, p_r, p_m });
  sheet.note(
    "This is a strength-level load: its factor is 1.0 where it leads, 0.3 where it accompanies, and 0.7 in service. No reduction is taken for slope.",
    cite("2.3.1"),
  );
  const atStep = eachStep(sheets, (page, { height: h_r, upper, lower }) => {
    const gamma = page.apply(unitWeight, { p_g });
    const heightFrom = (fetch: number, h_d: string, says: string): number =>
      page
        .spelling({ W: "l_u", h_d })
        .apply({ ...driftHeight, says }, { p_g, W: Math.max(fetch, 20 * FOOT), W_2: snow.W2 ?? WINTER_WIND, gamma });
    const heights = {
      h_d_lee: heightFrom(upper, "h_d_lee", "Leeward drift height, from the upper roof"),
      h_d_wind: heightFrom(lower, "h_d_wind", "Windward drift height, from the lower roof"),
    };
    const h_c = page.apply(clearHeight, { h_r, p_f, gamma });
    if (h_c === 0) return { surcharge: 0, length: 0 };
    return {
      surcharge: page.apply(stepSurcharge, { ...heights, gamma, h_c }),
      length: page.apply(stepWidth, { ...heights, h_c }),
    };
  });
  const drifted = drift(sheet, snow, shape, p_g, p_f);
  // A gable that drifts has its unbalanced snow instead.
  const partial = drifted.length === 0 && liesInPart(sheet);
  const loads = { uniform: s, drifted, partial, strengthLevel: true, atStep };
  if (shape.roof !== "flat") sheet.picture("Snow on the roof", () => snowPicture(sheet, shape, loads));
  sheet.notChecked(
    "Snow drifted against parapets and neighbours, and ponding",
    "The project file describes none. Add a load case where the roof has any.",
  );
  return loads;
}
