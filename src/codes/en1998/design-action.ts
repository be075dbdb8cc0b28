/** The factors on an earthquake's forces in design, and where the rules hold: EN 1998-1, 4.3.2 to 4.4.2, and 5.3. */
import { terms, vocabulary } from "../../calc/formula.js";
import { acceleration, force, moment, ratio, size } from "../../calc/quantities.js";
import type { SeismicDesignRules } from "../../rules/earthquake.js";
import { checkSteelClass } from "./ductile/index.js";
import { unconfirmed } from "./ductile/terms.js";
import { DOCUMENT, LOW_DISSIPATION } from "./spectrum.js";
import { behaviourOf } from "./system.js";

const t = terms({
  theta: [ratio, "Greatest sensitivity coefficient of any storey"],
  x_L: [ratio, "Distance of the frame from the centre of mass, over that between the outermost frames"],
  L: [size, "Length of the level, across the shaking"],
  F: [force, "Lateral force on the level"],
  M_Rd: [moment, "Resistance of the column at its base"],
  M_Ed: [moment, "Its moment in the seismic design situation"],
  q: [ratio, "Behaviour factor"],
  gamma_Rd: [ratio, "Overstrength factor"],
  M_dst: [moment, "Overturning moment at the base"],
  W: [force, "Weight of the masses"],
  a: [size, "From their centre to the outside of the lowest columns and walls"],
  d_primary: [size, "Displacement of the top, without the secondary members"],
  d_whole: [size, "Displacement of the top, with them"],
});
const { formula, rule, cite } = vocabulary(DOCUMENT, t);

const amplification = formula({
  says: "Factor for second-order effects",
  clause: "4.4.2.2(3)",
  is: "k_theta = 1 / (1 - theta)",
  gives: ratio,
});
const planeTorsion = formula({
  says: "Factor for accidental torsion, in a plane model",
  clause: "(4.12), 4.3.3.2.4(2)",
  is: "delta = 1 + 1.2 * x_L",
  gives: ratio,
});
const torque = formula({ says: "Accidental torque", clause: "(4.3), (4.17)", is: "M_a = 0.05 * L * F", gives: moment });
const reserve = formula({
  says: "Overstrength of the column",
  clause: "4.4.2.6(4)",
  is: "Omega = min(M_Rd / M_Ed, q)",
  gives: ratio,
});
const onFooting = formula({
  says: "Factor on the earthquake's forces, up to those of an elastic structure",
  clause: "(4.30), 4.4.2.6(2)",
  is: "k_F = min(gamma_Rd * max(Omega, 1), q)",
  gives: ratio,
});

const secondaryShare = formula({
  says: "Lateral stiffness of the secondary members, over that of the primary",
  clause: "4.2.2(4)",
  is: "k_secondary = d_primary / d_whole - 1",
  gives: ratio,
});
const MOST_SECONDARY = 0.15;
const SECONDARY = {
  name: "Stiffness of the flat slabs",
  clause: "4.2.2(4)",
  mend: [{ does: "add or thicken walls, or add beams between the columns", enlarges: "support" }],
} as const;
const secondaryRule = rule({ ...SECONDARY, is: "k_secondary <= 0.15", kind: "detailing" });

const TIPPING = { name: "Overturning in an earthquake", clause: unconfirmed("4.4.2.4(1)") };
const stabilising = formula({ says: "Stabilising moment", clause: "statics", is: "M_stb = W * a", gives: moment });
const tippingRule = rule({ ...TIPPING, is: "M_dst <= M_stb", mend: [] });

/** In g: the limits of low seismicity, on rock and on the site's ground; and that past which vertical shaking counts. */
const [LOW_ON_ROCK, LOW_ON_GROUND, VERTICAL] = [0.08, 0.1, 0.25];

export const seismicDesignRules: SeismicDesignRules = {
  // γ_d of 4.4.2.5(2), as recommended against shear.
  onDiaphragms: 1.3,
  combination: { accompanying: 0.3, clause: `EN 1990, (6.12b); ${cite("4.3.3.5.1(3)")}` },
  behaviour: behaviourOf,
  secondOrder(sheet, theta) {
    if (theta > 0.1) return sheet.apply(amplification, { theta: Math.min(theta, 0.3) });
    sheet.note("No storey has {theta} above 0.1, so second-order effects are left out.", cite("4.4.2.2(2)"));
    return 1;
  },
  planeTorsion(sheet, { frame_position }) {
    sheet.assume(
      `The frame is one of a building whose plan is symmetrical and regular enough for plane models (${cite("4.3.3.1(7), (8)")}), and it resists the shaking of the mass that it carries. Something else resists the shaking across it.`,
    );
    const source =
      frame_position === undefined ? "the outermost frame, as `frame_position` is not given" : "project file";
    return sheet.apply(planeTorsion, { x_L: sheet.given(t.x_L, frame_position ?? 0.5, source) });
  },
  accidentalTorque: { of: (F, L) => torque.evaluate({ F, L }), says: "0.05 {L} {F}", clause: torque.clause },
  onFooting(sheet, { q = LOW_DISSIPATION }, bases) {
    const { M_Rd, M_Ed } = bases.toSorted((a, b) => a.M_Rd / a.M_Ed - b.M_Rd / b.M_Ed)[0] ?? {};
    const Omega = M_Ed
      ? sheet.apply(reserve, { M_Rd, M_Ed, q })
      : sheet.given(reserve, q, "no hinge limits the forces");
    return sheet.apply(onFooting, { gamma_Rd: q > 3 ? 1.2 : 1, Omega, q });
  },
  secondary: {
    clause: cite("4.2.2, 5.1.1(2), 5.7"),
    check(sheet, { ductility = "DCL" }, d_primary, d_whole, scope) {
      const k_secondary = sheet.apply(secondaryShare, { d_primary, d_whole });
      if (ductility !== "DCL" || k_secondary <= MOST_SECONDARY) return void sheet.check(secondaryRule, { k_secondary });
      sheet.note(`That passes ${MOST_SECONDARY}, which is a limit of scope.`, cite(SECONDARY.clause));
      scope.outOfScope(
        { ...SECONDARY, clause: cite(SECONDARY.clause), ratio: k_secondary / MOST_SECONDARY },
        `They add more than 15 % to the lateral stiffness, which is too much for secondary members, and ${cite("5.1.1(2)")} does not fully cover them as primary ones. The primary members still carry the whole action without them.`,
      );
    },
  },
  checkOverturning(sheet, whole, scope) {
    const M_dst = sheet.given(t.M_dst, whole.M_dst, "the levels' forces times their heights, in the worse combination");
    const M_stb = sheet.apply(stabilising, whole);
    if (M_dst <= M_stb) return void sheet.check(tippingRule, { M_dst, M_stb });
    scope.outOfScope(
      {
        ...TIPPING,
        clause: cite(TIPPING.clause),
        mend: [{ does: "add `site.soil`, so that the footings are designed" }],
      },
      "The building's own weight does not hold it upright, so its foundations have to.",
    );
  },
  checkLowDuctility: (sheet, settings) => checkSteelClass(sheet, settings, "5.3.2(1)"),
  checkSite(sheet, { ductility = "DCL", spectrum: type = "1" }, { a_g, S }, sensitive) {
    if (ductility === "DCL" && a_g > LOW_ON_ROCK + 1e-9 && a_g * S > LOW_ON_GROUND + 1e-9)
      sheet.outOfScope(
        {
          name: "Class L outside low seismicity",
          clause: cite("5.3.1, 3.2.1(4)"),
          mend: [{ does: "add `ductility: DCM`" }],
        },
        `Class L is recommended only where the design ground acceleration is at most ${sheet.show(LOW_ON_ROCK, acceleration)}, or ${sheet.show(LOW_ON_GROUND, acceleration)} with the soil factor.`,
      );
    if (sensitive && (type === "1" ? 0.9 : 0.45) * a_g > VERTICAL)
      sheet.outOfScope(
        { name: "Vertical shaking", clause: cite(unconfirmed("4.3.3.5.2(1)")) },
        `The vertical acceleration passes ${sheet.show(VERTICAL, acceleration)}, and is not analysed, though ${sensitive}.`,
      );
    sheet.assume(
      `The clauses of ${DOCUMENT} on regularity, the behaviour factor, torsion, secondary members and footings are unconfirmed against its text.`,
    );
    sheet.assume(
      "Where beams of twice a slab's depth hold all its columns and the ends of its walls, it sways as their flange, at under half their strain, and needs no check of its own.",
    );
    sheet.assume("Each beam is built on the centre line of its column, as the model has it.");
    sheet.assume(`No masonry infill stiffens the structure, or shortens its columns (${cite("4.3.6, 5.9")}).`);
    sheet.assume(
      `A building's floors take 1.3 times the forces in their planes (${cite("4.4.2.5(2), unconfirmed")}). Those of a frame, tie beams between footings, non-structural elements and the gaps to neighbours are designed elsewhere (${cite("5.8.2, 4.3.5, 4.4.2.7")}).`,
    );
  },
};
