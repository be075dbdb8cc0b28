/** The least steel against cracking (7.3.2). */
import { terms } from "../../../calc/formula.js";
import { clamp } from "../../../calc/numbers.js";
import { area, linkArea, ratio, size, stress } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { otherFace, type Face } from "../../../model/beam.js";
import type { BeamSection } from "../../../section/beam-section.js";
import { propertiesOf, type Tee } from "../../../section/shape.js";
import type { Basis } from "../basis.js";
import { eurocode, german } from "../terms.js";
import { serviceTerms } from "./service-state.js";
import { specifyAlongFlange } from "../../common/beam-bars.js";

const t = terms({
  k_c: [ratio, "Coefficient for the distribution of stress"],
  k_c_f: [ratio, "The same, in the flange"],
  k_size: [ratio, "Coefficient for self-equilibrating stresses"],
  f_ct_eff: [stress, "Tensile strength when the first crack forms"],
  A_ct: [area, "Concrete of the web in tension before it cracks"],
  h_f: [size, "Depth of the flange"],
  h_t: [size, "Depth in tension before the section cracks"],
});
const { formula, rule, cite } = eurocode({ ...serviceTerms, ...t });

const pulledFactor = formula({
  says: t.k_c.says,
  clause: "(7.2), (7.4)",
  is: "k_c = min(0.4 * (1 + 1.5 * N_t / (A_c * f_ct_eff)), 1)",
  gives: ratio,
});
const leastSteel = formula({
  says: "Minimum reinforcement against cracking",
  clause: "(7.1)",
  is: "As_min_crack = k_c * k_size * f_ct_eff * A_ct / f_yk",
  gives: area,
});
const flangeFactor = formula({
  says: "Coefficient for the distribution of stress in the flange",
  clause: "(7.3)",
  is: "k_c_f = max(0.9 * (1 - h_f / (2 * h_t)), 0.5)",
  gives: ratio,
});
const flangeSteel = formula({
  says: "Minimum reinforcement along the flange, per width",
  clause: "(7.1)",
  is: "As_s_min_f = k_c_f * k_size * f_ct_eff * h_f / f_yk",
  gives: linkArea,
});
const leastRule = rule({
  name: "Least steel against cracking",
  title: "Minimum reinforcement for crack control",
  clause: "7.3.2(1)",
  is: "A_s >= As_min_crack",
  kind: "detailing",
  mend: ["addTensionBars"],
});

const sizeFactor = (extent: number): number => clamp(1 - (0.35 * (extent - 300)) / 500, 0.65, 1);

function stateFlangeSteel(
  sheet: Sheet,
  shape: Tee,
  { f_ct_eff, f_yk, h_t }: Record<"f_ct_eff" | "f_yk" | "h_t", number>,
): void {
  const k_c_f = sheet.apply(flangeFactor, { h_t, h_f: shape.hf });
  const k_size = sizeFactor((shape.bf - shape.b) / (shape.ell ? 1 : 2));
  const page = sheet.spelling({ k_size: "k_size_f" });
  specifyAlongFlange(
    sheet,
    page.apply(flangeSteel, { f_ct_eff, f_yk, k_c_f, k_size, h_f: shape.hf }),
    flangeSteel.clause,
  );
}

/** `N_t` is the characteristic axial tension. */
export function checkCrackSteel(
  sheet: Sheet,
  basis: Basis,
  section: BeamSection,
  face: Face,
  N_t: number,
  M_char: number,
): void {
  const { f_ctm, f_yk, annex } = basis;
  const { shape } = section;
  const { top, A: A_c } = propertiesOf(shape);
  const raised = annex.forms["least-tensile-strength"] && f_ctm < 3;
  const f_ct_eff = raised ? sheet.given(t.f_ct_eff, 3, `${german.document}, 7.3.2(2)`) : f_ctm;
  const page = raised ? sheet : sheet.spelling({ f_ct_eff: "f_ctm" });
  // A trace of tension at a pinned end makes no tie.
  const tie = M_char === 0 && N_t > 0.01 * A_c * f_ct_eff;
  const leftForBending = tie ? 0 : Math.max(0, 1 - N_t / (A_c * f_ct_eff));
  const h_t = Math.min(shape.h, (face === "top" ? top : shape.h - top) / leftForBending);
  const A_ct = page.given(t.A_ct, shape.b * h_t, "geometry");
  const k_size = page.given(t.k_size, sizeFactor(shape.h), cite("7.3.2(2)"));
  const k_c =
    N_t > 0 && !tie
      ? page.apply(pulledFactor, { N_t, A_c, f_ct_eff })
      : page.given(t.k_c, tie ? 1 : 0.4, cite(tie ? "7.3.2(2), in pure tension" : "(7.2), in bending"));
  const As_min_crack = page.apply(leastSteel, { k_c, k_size, f_ct_eff, A_ct, f_yk });
  const whole = h_t === shape.h;
  if (whole) page.note("The whole depth is in tension, so the bars of both faces count.");
  page.check(leastRule, {
    A_s: section[face].bars.area + (whole ? section[otherFace(face)].bars.area : 0),
    As_min_crack,
  });
  if (shape.shape === "tee" && shape.bf > shape.b && (face === "top" || whole))
    stateFlangeSteel(page, shape, { f_ct_eff, f_yk, h_t });
}
