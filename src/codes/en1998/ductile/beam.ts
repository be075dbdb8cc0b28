/** Beams of class M: EN 1998-1, 5.4.2.2, 5.4.3.1 and 5.6. */
import { terms } from "../../../calc/formula.js";
import { roundUp } from "../../../calc/numbers.js";
import { area, force, moment, ratio, size } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import type { BondedJoint, DuctileBeamRules, HingeSection, HoopLimits } from "../../../rules/ductile.js";
import type { Links } from "../../../section/bars.js";
import { ASSUMED_DIAMETER, effectiveDepth, largestBar, type BeamSection } from "../../../section/beam-section.js";
import { angleOf, momentOf, resistanceAt } from "../../../section/resistance.js";
import { propertiesOf } from "../../../section/shape.js";
import { modelOf, type Basis } from "../../en1992/basis.js";
import { spacingAlongLaps } from "./laps.js";
import { eurocode8, HOOP_SIZE, HOOP_SPACING, unconfirmed } from "./terms.js";

const t = terms({
  As_top: [area, "Top bars"],
  As_bot: [area, "Bottom bars"],
  As_slab: [area, "The slab's bars that yield with the beam"],
  rho_slab: [ratio, "The slab's bars along the beam, over its section"],
  b_f: [size, "Width of the flange"],
  h_f: [size, "Depth of the flange"],
  b_c: [size, "Width of the column"],
  h_c: [size, "Depth of the column, along the bars"],
  rho_2: [ratio, "Ratio of the compression reinforcement"],
  V_0: [force, "Shear from the gravity load, on a simple span"],
  M_Rb_hog: [moment, "Resistance in hogging at one end"],
  M_Rb_sag: [moment, "Resistance in sagging at the other"],
});
const { formula, rule, cite } = eurocode8(t);
const kind = "detailing";

const slabArea = formula({
  says: t.As_slab.says,
  clause: unconfirmed("5.4.3.1.1(3)"),
  is: "As_slab = rho_slab * h_f * (min(b_f, b_c + 8 * h_f) - b_w)",
  gives: area,
});
const leastRatio = formula({
  says: "Minimum ratio of tension reinforcement",
  clause: "(5.12)",
  is: "rho_min = 0.5 * f_ctm / f_yk",
  gives: ratio,
});
const leastRule = rule({
  name: "Minimum reinforcement for ductility",
  clause: "5.4.3.1.2(5)",
  is: "As_prov >= rho_min * b_w * d",
  kind,
  mend: ["addBars"],
});
const ratios = { clause: "5.4.3.1.2(4)", gives: ratio };
const topRatio = formula({ ...ratios, says: "Ratio of the top bars", is: "rho_1 = (As_top + As_slab) / (b_w * d)" });
const bottomRatio = formula({ ...ratios, says: "Ratio of the bottom bars", is: "rho_2 = As_bot / (b_w * d)" });
const mostRatio = formula({
  says: "Maximum ratio of tension reinforcement",
  clause: "(5.11)",
  is: "rho_max = rho_2 + 0.0018 * f_cd / (mu_phi * eps_syd * f_yd)",
  gives: ratio,
});
const most = { name: "Maximum reinforcement for ductility", clause: "5.4.3.1.2(4)" } as const;
const mostRule = rule({ ...most, is: "rho_1 <= rho_max", mend: ["addBottomBars", "enlargeSection"] });
const saggingRule = rule({
  ...most,
  name: "Maximum bottom reinforcement for ductility",
  is: "As_bot <= As_top + As_slab + (rho_max - rho_2) * b_f * d",
  mend: [{ does: "add top bars" }, "enlargeSection"],
});
const halfRule = rule({
  name: "Bottom bars in a critical region",
  clause: "5.4.3.1.2(4)",
  is: "As_bot >= 0.5 * (As_top + As_slab)",
  kind,
  mend: ["addBottomBars"],
});
const criticalLength = formula({
  says: "Length of the critical region",
  clause: "5.4.3.1.2(1)",
  is: "l_cr = h",
  gives: size,
});
const hoopSpacing = formula({
  says: "Maximum spacing of hoops",
  clause: "(5.13)",
  is: "s_cr_max = min(h / 4, 24 * dia_w, 225, 8 * d_bL)",
  gives: size,
});
const spacingRule = rule({ ...HOOP_SPACING, clause: "5.4.3.1.2(6)" });
const sizeRule = rule({ ...HOOP_SIZE, clause: "5.4.3.1.2(6)" });
const bonded = { says: "Maximum diameter of bars in the joint", gives: size };
const throughJoint = formula({
  ...bonded,
  clause: "(5.50a)",
  is: "dia_max = 7.5 * h_c * f_ctm / f_yd * (1 + 0.8 * nu_d) / (1 + 0.5 * rho_2 / rho_max)",
});
const intoJoint = formula({
  ...bonded,
  clause: "(5.50b)",
  is: "dia_max = 7.5 * h_c * f_ctm / f_yd * (1 + 0.8 * nu_d)",
});
const bondRule = rule({
  name: "Bond of bars in a joint",
  clause: "5.6.2.2(2)",
  is: "dia <= dia_max",
  kind,
  mend: ["smallerBars", "widenSupport"],
});
const widthRule = rule({
  name: "Width of a beam at a column",
  clause: "(5.6)",
  is: "b_w <= min(b_c + h, 2 * b_c)",
  kind,
  mend: ["widenSupport"],
});
const capacityShear = formula({
  says: "Capacity design shear",
  clause: "5.4.2.2, (5.8)",
  is: "V_CD = V_0 + (M_Rb_hog + M_Rb_sag) / l_cl",
  gives: force,
});

/** The ratio of compression reinforcement to its limit that the choice of bar sizes allows for. */
const USUAL_COMPRESSION = 0.75;

function hoopLimits(sheet: Sheet, { shape: { h }, top, bottom }: BeamSection, hoops: Links | undefined): HoopLimits {
  const diameters = [top, bottom].flatMap(({ bars }) => bars.groups.map((group) => group.size.diameter));
  const d_bL = diameters.length > 0 ? Math.min(...diameters) : ASSUMED_DIAMETER;
  return {
    length: sheet.apply(criticalLength, { h }),
    spacing: sheet.apply(hoopSpacing, { h, d_bL, dia_w: hoops?.size.diameter ?? 6 }),
  };
}

export function ductileBeam(basis: Basis): DuctileBeamRules {
  const { f_cd, f_yd, f_ctm, f_yk, E_s } = basis;
  const areasOf = ({ section, slabSteel }: HingeSection) => ({
    As_top: section.top.bars.area,
    As_bot: section.bottom.bars.area,
    As_slab: slabSteel,
    b_w: section.shape.b,
    d: effectiveDepth(section, "top"),
  });
  const limitsOf = (sheet: Sheet, hinge: HingeSection, mu_phi: number) => {
    const rho_2 = sheet.apply(bottomRatio, areasOf(hinge));
    return { rho_2, rho_max: sheet.apply(mostRatio, { rho_2, f_cd, f_yd, mu_phi, eps_syd: f_yd / E_s }) };
  };
  const bondLimit = (sheet: Sheet, joint: BondedJoint, limits: { rho_2: number; rho_max: number }): number => {
    const inputs = { h_c: joint.depth, nu_d: joint.nu_d, f_ctm, f_yd };
    return joint.interior ? sheet.apply(throughJoint, { ...inputs, ...limits }) : sheet.apply(intoJoint, inputs);
  };
  return {
    continuity: cite(unconfirmed("5.6.2.2(4)")),
    transfer: cite(unconfirmed("5.4.1.2.5(2)")),
    span: (plain) => ({
      ...plain,
      endLinks: (section) => ({
        ...quietly((sheet) => hoopLimits(sheet, section, section.links)),
        clause: spacingRule.clause,
      }),
      anchorEnd: (sheet, bars) =>
        plain.anchorEnd(sheet, bars.end === "continuous" ? { ...bars, yields: cite("5.6.2.2") } : bars),
      lapLinks(sheet, bar, length, depth, width) {
        const needs = plain.lapLinks?.(sheet, bar, length, depth, width);
        const spacing = Math.min(needs?.spacing ?? Infinity, spacingAlongLaps(sheet, width, depth));
        return { legArea: needs?.legArea ?? 0, spacing };
      },
    }),
    slabRatio({ shape }, stated) {
      if (shape.shape !== "tee") return 0;
      // The most that (7.1) of EN 1992-1-1 can ask of a flange in tension, as it is specified.
      const least = (Math.max(0.9 * (1 - shape.hf / shape.h), 0.5) * f_ctm * shape.hf) / f_yk;
      return Math.max(stated, roundUp(least, 0.05) / shape.hf);
    },
    slabSteel: (sheet, { shape }, width, rho_slab) =>
      shape.shape === "tee"
        ? sheet.apply(slabArea, { rho_slab, h_f: shape.hf, b_f: shape.bf, b_c: Math.max(width, shape.b), b_w: shape.b })
        : 0,
    resistance({ section: { shape, top, bottom, side }, slabSteel }, tension) {
      const slab = { y: 0, z: propertiesOf(shape).top - top.axis, area: slabSteel, diameter: 0 };
      const bars = [...top.placed, ...bottom.placed, ...(side?.placed ?? []), ...(slabSteel > 0 ? [slab] : [])];
      const state = resistanceAt(modelOf(basis, shape, bars), 0, angleOf("y", tension === "bottom" ? 1 : -1));
      return state ? momentOf(state) : 0;
    },
    checkLeastSteel(sheet, section, face) {
      const rho_min = sheet.apply(leastRatio, { f_ctm, f_yk });
      const [As_prov, d] = [section[face].bars.area, effectiveDepth(section, face)];
      sheet.check(leastRule, { As_prov, rho_min, b_w: section.shape.b, d });
    },
    checkHinge(sheet, hinge, mu_phi) {
      const [areas, { shape }] = [areasOf(hinge), hinge.section];
      const rho_1 = sheet.apply(topRatio, areas);
      const limits = limitsOf(sheet, hinge, mu_phi);
      sheet.check(mostRule, { rho_1, ...limits });
      sheet.check(halfRule, areas);
      if (limits.rho_2 > rho_1)
        sheet.check(saggingRule, { ...areas, ...limits, b_f: shape.shape === "tee" ? shape.bf : shape.b });
    },
    checkHoops(sheet, section, hoops) {
      const limits = hoopLimits(sheet, section, hoops);
      if (!hoops) sheet.fail(spacingRule, "A critical region must have hoops.");
      else {
        sheet.check(sizeRule, { dia_w: hoops.size.diameter });
        sheet.check(spacingRule, { s: hoops.spacing, s_cr_max: limits.spacing });
      }
      return limits;
    },
    largestBar: (joint) => quietly((sheet) => bondLimit(sheet, joint, { rho_2: USUAL_COMPRESSION, rho_max: 1 })),
    checkAtColumn(sheet, hinge, mu_phi, joint) {
      const { section } = hinge;
      const limits = quietly((silent) => limitsOf(silent, hinge, mu_phi));
      sheet.check(bondRule, { dia: largestBar(section), dia_max: bondLimit(sheet, joint, limits) });
      sheet.check(widthRule, { b_w: section.shape.b, h: section.shape.h, b_c: joint.width });
    },
    checkAxial(sheet, { shape }, compression) {
      if (compression > 0.1 * propertiesOf(shape).A * f_cd)
        sheet.outOfScope(
          { name: "Axial force in a ductile beam", clause: cite("5.1.2"), mend: ["enlargeSection"] },
          "Its normalised axial force in an earthquake passes 0.1, which makes it a column.",
        );
    },
    capacityShear: (sheet, span) => sheet.apply(capacityShear, span),
  };
}
