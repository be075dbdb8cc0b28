import { quietly } from "../../../calc/sheet.js";
import { AXES } from "../../../section/shape.js";
import type { ColumnRules } from "../../../rules/column.js";
import type { Basis } from "../basis.js";
import { checkRealCover, clearSpacing, cover } from "../cover.js";
import { creep } from "../creep.js";
import { plasticForce } from "./biaxial.js";
import {
  checkDetailing,
  greatestBarSpacing,
  lapsFit,
  lapsForbidden,
  LARGEST_LAPPED,
  steelLimits,
  wallLinkArea,
} from "./detailing.js";
import { anchorAndLap, linkLimits, tieRule } from "./links.js";
import { columnModel, preparer } from "./prepared.js";
import { checkLoad, stretches } from "./resistance.js";
import { checkShear, twistOf } from "./shear.js";
import { slendernessOf } from "./slenderness.js";
import { spliced } from "../../common/couplers.js";
import { checkCracks } from "./cracking.js";

export function columnRules(basis: Basis): ColumnRules {
  const prepare = preparer(basis);
  return {
    cover: (sheet, bar, link) => cover(sheet, basis, bar, link),
    clearSpacing: (diameter) => clearSpacing(basis, diameter),
    model: (column, skew) => columnModel(basis, column, skew),
    chartStrength: { symbol: "f_cd", value: basis.f_cd },
    steelLimits: (column, loads) => quietly((sheet) => steelLimits(sheet, basis, column, loads)),
    checkLoad: (sheet, column, load) => checkLoad(sheet, prepare(column), load),
    checkShear: (sheet, column, load) => void checkShear(sheet, basis, column, load),
    checkDetailing: (sheet, column, loads) => checkDetailing(sheet, basis, column, loads),
    slenderness: (column, axis) => prepare(column).slender[axis]?.lambda,
    tieRule: (_, link) => tieRule(basis, link),
    greatestBarSpacing: (shape) => greatestBarSpacing(basis, shape),
    lapsFit: (column) => !column.cage?.second && lapsFit(basis, column),
    torsionSteel: (column, load) => quietly((sheet) => twistOf(sheet, basis, column, load, "bars"))?.bars ?? 0,
    checkService: (sheet, column, service, ultimate) => checkCracks(sheet, basis, column, service, ultimate),
    checkRealCover: (sheet, bar, link, real) => checkRealCover(sheet, basis, bar, link, real),

    barLengths(sheet, column, loads = []) {
      if (!column.cage) return undefined;
      const prepared = prepare(column);
      const stretched = loads.some((load) => stretches(prepared, load));
      const lengths = anchorAndLap(sheet, basis, column, loads, stretched);
      if (stretched && column.cage.size.diameter > LARGEST_LAPPED && !sheet.found.values.has("w_k"))
        sheet.notChecked(
          "Cracking over bars above 32 mm",
          "No forces in service crack the section, or none are given. Otherwise it needs surface reinforcement or a calculated width (8.8(2)).",
        );
      return spliced(sheet, basis.settings, lengths, lapsForbidden(basis, column, stretched));
    },

    describe(sheet, column) {
      const { A_c, A_s } = prepare(column);
      const plastic = (): number => sheet.apply(plasticForce, { A_c, A_s, f_cd: basis.f_cd, f_yd: basis.f_yd });
      if (basis.settings.biaxial === "exponent") plastic();
      else sheet.aside(plastic);
      const slender = AXES.map((axis) => slendernessOf(sheet, basis, column, axis));
      if (slender.some(Boolean)) sheet.shared("Creep and shrinkage", () => creep(sheet, basis, column.shape));
    },

    linkNeeds: (column, loads) =>
      quietly((sheet) => {
        const limits = linkLimits(basis, column);
        const twists = loads.flatMap((load) => twistOf(sheet, basis, column, load) ?? []);
        const leg = Math.max(wallLinkArea(sheet, column) / 2, ...twists.map((twist) => twist.leg));
        return {
          area: loads.reduce((most, load) => Math.max(most, checkShear(sheet, basis, column, { ...load, T: 0 })), 0),
          legArea: leg > 0 ? () => leg : undefined,
          ...limits,
          spacing: Math.min(limits.spacing, ...twists.map(({ spacing }) => spacing)),
        };
      }),
  };
}
