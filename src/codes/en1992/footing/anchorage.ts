/** Anchorage of a footing's bars (9.8.2.2) and of its starter bars (8.4). */
import { terms } from "../../../calc/formula.js";
import { force, size, stress } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import type { Projection, StarterFoot } from "../../../rules/footing.js";
import { DEEPEN, ENLARGE, footingTerms } from "../../common/footing.js";
import { barLengths } from "../anchorage.js";
import type { Basis } from "../basis.js";
import { eurocode } from "../terms.js";

const t = terms({
  R: [force, "Net reaction within half the depth of the edge"],
  b_c: [size, "Width of the column"],
  f_bd: [stress, "Ultimate bond stress"],
  c_d: [size, "Least of the cover and half the clear distance"],
  sigma_sd: [stress, "Stress in the bars"],
});
const { formula, rule, cite } = eurocode({ ...footingTerms, ...t });

const edgeStress = formula({
  says: "Stress in the bars, half the depth from the edge",
  clause: "(9.13)",
  is: "sigma_sd = min(R * (a + 0.15 * b_c - h / 4) / (0.9 * d * As_prov), f_yd)",
  gives: stress,
});
const faceStress = formula({
  says: "Stress in the bars, at the face",
  clause: "8.4.3(2)",
  is: "sigma_sd = f_yd * min(As_req / As_prov, 1)",
  gives: stress,
});
const basic = formula({
  says: "Basic anchorage length",
  clause: "(8.3)",
  is: "l_b_rqd = (dia / 4) * (sigma_sd / f_bd)",
  gives: size,
});
const needed = { says: "Design anchorage length", clause: "(8.4), (8.6)", gives: size };
const straight = formula({
  ...needed,
  is: "l_bd = max(min(max(1 - 0.15 * (c_d - dia) / dia, 0.7), 1) * l_b_rqd, 10 * dia, 100)",
});
const unreduced = formula({ ...needed, is: "l_bd = max(l_b_rqd, 10 * dia, 100)" });
const available = { says: footingTerms.l_prov.says, clause: "geometry", gives: size };
const pastCrack = formula({ ...available, is: "l_prov = h / 2 - c_nom + l_leg" });
const pastFace = formula({ ...available, is: "l_prov = a - c_nom + l_leg" });
const roundFoot = formula({
  ...available,
  says: "With the foot, which counts in tension",
  is: "l_round = l_prov + 12 * dia",
});
const starterStress = formula({
  says: "Stress in the starter bars",
  clause: "8.4.3(2)",
  is: "sigma_sd = k_As * f_yd",
  gives: stress,
});
const pushed = formula({
  ...needed,
  says: "Anchorage length in compression, where a bend does not count",
  clause: "(8.4), (8.7), 8.4.1(3)",
  is: "l_bd = max(l_b_rqd, 10 * dia, 100)",
});
const anchored = { is: "l_prov >= l_bd", kind: "detailing" } as const;
const edgeRule = rule({
  ...anchored,
  name: "Anchorage at the edge",
  clause: "9.8.2.2",
  mend: ["moreSmallerBars", DEEPEN],
});
const faceRule = rule({
  ...anchored,
  name: "Anchorage from the face",
  clause: "8.4.4",
  mend: ["moreSmallerBars", ENLARGE],
});
const starterRule = rule({
  ...anchored,
  name: "Anchorage of the starter bars",
  clause: "8.4.4",
  mend: [DEEPEN, { does: "use smaller bars in the column" }],
});

/** Bond does not depend on the stress, so it is read back from the length of a bar at its yield strength. */
function bondStress(sheet: Sheet, basis: Basis, dia: number, goodBond: boolean): number {
  const { anchorage } = barLengths(sheet.fresh("verdict"), basis, { dia, goodBond, c_d: undefined });
  return sheet.given(t.f_bd, (dia * basis.f_yd) / (4 * anchorage), cite(`(8.2): ${goodBond ? "good" : "poor"} bond`));
}

export function checkAnchorage(sheet: Sheet, basis: Basis, projection: Projection): void {
  const { a, h, d, bars, cover: c_nom, leg: l_leg, top, As: As_prov, As_req } = projection;
  const { f_yd } = basis;
  const dia = bars.size.diameter;
  const f_bd = bondStress(sheet, basis, dia, !top);
  const c_d = Math.min(c_nom, (bars.spacing - dia) / 2);
  const gains = l_leg === 0 && !basis.annex.forms["laps-by-bar-size"];
  const lengthFor = (page: Sheet, sigma_sd: number): number => {
    const inputs = { l_b_rqd: page.apply(basic, { dia, sigma_sd, f_bd }), dia, c_d };
    return page.apply(gains ? straight : unreduced, inputs);
  };
  const l_bd = lengthFor(sheet, sheet.apply(faceStress, { f_yd, As_req, As_prov }));
  sheet.check(faceRule, { l_bd, l_prov: sheet.apply(pastFace, { a, c_nom, l_leg }) });
  if (top || a <= h / 2) return;
  const page = sheet.spelling({ sigma_sd: "sigma_sd_e", l_b_rqd: "l_b_rqd_e", l_bd: "l_bd_e", l_prov: "l_prov_e" });
  const R = sheet.given(t.R, Math.max(0, projection.forceWithin(h / 2)), "from the net pressure");
  const sigma_sd = page.apply(edgeStress, { R, a, b_c: projection.support, h, d, As_prov, f_yd });
  page.check(edgeRule, { l_bd: lengthFor(page, sigma_sd), l_prov: page.apply(pastCrack, { h, c_nom, l_leg }) });
}

/** The straight part anchors them in compression, and so in tension too. */
export function checkStarters(sheet: Sheet, basis: Basis, { starters, room }: StarterFoot): void {
  const dia = starters.size.diameter;
  const k_As = sheet.given(
    footingTerms.k_As,
    starters.needed ?? 1,
    starters.needed ? "from the column's base" : "assumed",
  );
  const sigma_sd = sheet.apply(starterStress, { k_As, f_yd: basis.f_yd });
  const l_b_rqd = sheet.apply(basic, { dia, sigma_sd, f_bd: bondStress(sheet, basis, dia, true) });
  const l_bd = sheet.apply(pushed, { l_b_rqd, dia });
  const l_prov = sheet.given(footingTerms.l_prov, room, "down to the bottom bars");
  sheet.check(starterRule, { l_bd, l_prov });
  if (!starters.lengthened) return;
  const l_E = starters.lengthened(sheet, l_bd);
  sheet.spelling({ l_bd: "l_E", l_prov: "l_round" }).check(starterRule, {
    l_bd: l_E,
    l_prov: sheet.apply(roundFoot, { l_prov, dia }),
  });
}
