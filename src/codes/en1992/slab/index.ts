import { size } from "../../../calc/quantities.js";
import type { SlabRules } from "../../../rules/slab.js";
import { metricBar } from "../../../section/bars.js";
import { roomOf } from "../../common/slab-section.js";
import { barLengths } from "../anchorage.js";
import type { Basis } from "../basis.js";
import { checkSpanDepth } from "./span-depth.js";
import { checkRealCover, cover } from "../cover.js";
import { footingParameters } from "../footing/parameters.js";
import { eurocode } from "../terms.js";
import { slabFire } from "./fire.js";
import { slabService } from "./service.js";
import { EDGE_BARS, slabStrength } from "./strength.js";

const { formula, cite } = eurocode();

const beforeBend = formula({
  says: "Straight length before a bend; the rest of the anchorage follows the bend",
  clause: "8.4.3(3), (8.6)",
  is: "l_b_min = max(10 * dia, 100)",
  gives: size,
});

export function slabRules(basis: Basis, overrides: Readonly<Record<string, number>>): SlabRules {
  const factors = footingParameters(basis.annex, overrides);
  const { settings } = basis;
  return {
    barSizes: [10, 12, 16, 20, 25].map(metricBar),
    symbols: { moment: "M_Ed", resistance: "M_Rd", shear: "V_Ed", shearResistance: "V_Rd_c" },
    edgeClause: EDGE_BARS,
    inPlane: { share: 1 / basis.parameters.gamma_s, clause: cite("Annex F") },
    equilibrium: {
      stabilising: factors.value("gamma_G_stb"),
      destabilising: factors.value("gamma_G_dst"),
      clause: "EN 1990, Table A1.2(A)",
    },
    columnStrip: {
      share: { value: 0.5, clause: cite("9.4.1(2)") },
      transfer({ c_2, d, toEdge }) {
        if (toEdge === undefined) return undefined;
        // Within what the bars reach without compression steel, whatever the partial factors.
        const most = {
          value:
            Math.min(0.17 * basis.f_ck, 0.255 * basis.f_cd, basis.f_ck > 50 ? 0.18 * basis.f_cd : Infinity) * d * d,
          clause: cite("I.1.2(5)"),
        };
        return { share: 1, width: c_2 + toEdge, behind: 0, most, clause: cite("9.4.2(1), Figure 9.9") };
      },
      integrity: cite("9.4.1(3)"),
    },
    ...slabStrength(basis),
    ...slabService(basis),

    cover(sheet, diameter, face, real) {
      const nominal = cover(sheet, basis, diameter, 0, face);
      if (real !== undefined) checkRealCover(sheet, basis, diameter, 0, real);
      return nominal;
    },

    checkSpanDepth: (sheet, layer, required, length, system) =>
      checkSpanDepth(sheet, basis, layer, required, length, system),

    barLengths(sheet, layer, face) {
      const { cover: c, clear } = roomOf(layer);
      const dia = layer.diameter;
      const goodBond = face === "bottom" || layer.h <= 250;
      const lengths = barLengths(sheet, basis, { dia, goodBond, c_d: Math.min(c, clear / 2) });
      return { hooked: sheet.apply(beforeBend, { dia }), ...lengths };
    },

    fire: settings.fire && slabFire(basis, settings.fire),
  };
}
