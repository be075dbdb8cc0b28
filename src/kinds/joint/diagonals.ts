/** Bars across the inner corner of a knee that opens hard. They hold shut the crack that starts there. */
import { dot } from "../../analysis/axes.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { greatest } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import { area, force as pull, moment, ratio, size, stress } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import { NEGLIGIBLE } from "../../design/negligible.js";
import type { JointRules } from "../../rules/joint.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";
import { chooseLoose, tailOf, type LooseBars } from "./loose-bars.js";
import { areaOfCuts, type JointPanel } from "./panels.js";
import { isKnee } from "./shear.js";
import { sectionNear, STEEPEST, steelDepth } from "./skew-ends.js";

const t = terms({
  M_open: [moment, "Opening moment at the column's face"],
  d_b: [size, "Effective depth of the member"],
  b_b: [size, "Its width"],
  h_b: [size, "Its depth"],
  As_bottom: [area, "Bottom bars of the beam"],
  f_bar: [stress, "Design strength of the bars"],
  k_diag: [ratio, "Share of that steel that the diagonal bars must have"],
  A_diag: [area, "Area of the diagonal bars"],
});
const { formula, rule } = vocabulary("", t);
const yieldMoment = formula({
  says: "Opening moment at which the beam's bottom bars yield",
  clause: "statics",
  is: "M_open = 0.9 * d_b * As_bottom * f_bar",
  gives: moment,
});
const tension = formula({
  says: "Steel that the opening moment needs",
  clause: "statics",
  is: "A_open = M_open / (0.9 * d_b * f_bar)",
  gives: area,
});
const share = formula({
  says: "As a share of its section",
  clause: "geometry",
  is: "rho_open = A_open / (b_b * h_b)",
  gives: ratio,
});
const diagonalRule = rule({
  name: "Diagonal bars in an opening corner",
  clause: "statics",
  is: "k_diag * A_open <= A_diag",
  kind: "detailing",
  mend: ["enlargeSection"],
});

/** Corners without diagonal bars fall short of their members' strength in tests with more steel than about this. */
const [MODERATE, LARGE] = [0.01, 0.02];

/** Undefined where the joint is no knee, or opens too little to need them. */
export function crossCorner(
  sheet: Sheet,
  context: Context,
  rules: JointRules,
  { design, setting }: StandingColumn,
  panel: JointPanel,
  node: number,
): LooseBars | undefined {
  const [{ line, x, bars }] = panel.arms;
  if (!line || !isKnee(panel) || panel.sets.length === 0) return undefined;
  const set = greatest(panel.sets, panel.moment);
  const [f_bar, As_bottom] = [rules.strengths.bars, areaOfCuts(bars.filter(({ face }) => face === "bottom"))];
  // In an earthquake, a ductile beam's bottom bars yield whatever the analysis puts on them.
  const atYield = panel.yielding ? yieldMoment.evaluate({ As_bottom, d_b: panel.d_b, f_bar }) : 0;
  const ofBeam = { ...panel, M_open: Math.max(panel.moment(set), atYield), f_bar };
  const ofColumn = { ...ofBeam, d_b: panel.d_c, b_b: panel.b_c, h_b: panel.h_c };
  const shareOf = (own: typeof ofBeam): number => share.evaluate({ ...own, A_open: tension.evaluate(own) });
  // The same moment passes through both members, and the one with more steel for its size decides.
  const known = greatest([ofBeam, ofColumn], shareOf);
  const needed = shareOf(known);
  const provided = As_bottom / (panel.b_b * panel.h_b);
  const { largeOpening } = rules;
  if (known.M_open < NEGLIGIBLE.moment || (needed <= MODERATE && provided <= (largeOpening?.ratio ?? Infinity)))
    return undefined;

  const clause = largeOpening?.clause ?? diagonalRule.clause;
  const { placement, layout, height } = setting;
  const across = Math.abs(dot(line.placement.y, placement[panel.toward === "z" ? "y" : "z"]));
  if (layout.section.shape.shape !== "rectangle" || across < 0.9999 || dot(line.placement.z, placement.x) <= STEEPEST)
    return void sheet.outOfScope(
      { name: "Opening corner", clause, mend: ["enlargeSection"] },
      "The knee opens enough to need diagonal bars, which are designed only for a beam that is square in plan to a rectangular column.",
    );
  const page = sheet.under(set.name);
  page.heading("Diagonal bars across the inner corner", 2);
  if (known.M_open === atYield) page.apply(yieldMoment, { As_bottom, d_b: panel.d_b, f_bar });
  else page.given(t.M_open, known.M_open, "the greatest, from the analysis");
  const member = known === ofBeam ? page : page.spelling({ d_b: "d_c", b_b: "b_c", h_b: "h_c" });
  const A_open = member.apply(tension, known);
  member.apply(share, { ...known, A_open });
  const k_diag = page.given(t.k_diag, needed > LARGE ? 1 : 0.5, "from practice: half, and all above 2 % of steel");
  const beam = sectionNear(line, x);
  const inColumn = layout.section.cover + (layout.section.links?.size.diameter ?? 0);
  const edge = beam.cover + (beam.links?.size.diameter ?? 0);
  const half = Math.min(panel.b_b / 2 - edge, panel.b_c / 2 - inColumn);
  const chosen = chooseLoose(context, { line, span: design }, { area: k_diag * A_open, width: 2 * half, sets: 2 });
  const A_diag = page.given(t.A_diag, chosen.count * chosen.size.area, chosen.text);
  page.check({ ...diagonalRule, clause }, { k_diag, A_open, A_diag });

  // In the line's x and z: along the beam into its span, and down the column.
  const inward = x < (line.from + line.to) / 2 ? 1 : -1;
  const down: Point = [-dot(placement.x, line.placement.x), -dot(placement.x, line.placement.z)];
  const inner: Point = [-inward * down[1], inward * down[0]];
  const { diameter } = chosen.size;
  /** The point at a depth in the beam that lies so far from the column's axis, toward the span. */
  const pointAt = (depth: number, aside: number): Point => [
    x + (aside + depth * inner[1]) / inner[0],
    line.top - depth,
  ];
  const corner = pointAt(panel.h_b - edge - diameter, panel.h_c / 2 - inColumn - diameter);
  const length = Math.hypot(inward - down[0], down[1]);
  const rising: Point = [(inward - down[0]) / length, -down[1] / length];
  const along = ([fromX, fromZ]: Point, [byX, byZ]: Point, by: number): Point => [fromX + by * byX, fromZ + by * byZ];
  const underTop = steelDepth({ line, x }, "top", panel.h_b, 4 * panel.h_b) + diameter / 2;
  const upper = along(corner, rising, (line.top - underTop - corner[1]) / rising[1]);
  // The tail in the column lies inside its bars, and inside the legs of the beam's.
  const legs = Math.max(
    inColumn,
    ...bars.map(({ from, to }) => Math.min(from - line.from, line.to - to)).filter((gap) => gap < 200),
  );
  const insideLegs = legs + Math.max(layout.section.cage!.size.diameter, ...bars.map((cut) => cut.size.diameter)) + 5;
  const lower = along(corner, rising, -(panel.h_c - inColumn - insideLegs - 1.5 * diameter) / rising[1]);

  const pulled = (k_diag * A_open * rules.strengths.bars) / chosen.count;
  const atCorner = { size: chosen.size, force: pulled, cover: edge, clear: chosen.clear, high: true };
  const straight = Math.min(...[upper, lower].map(([toX, toZ]) => Math.hypot(toX - corner[0], toZ - corner[1]))) / 2;
  const force = pulled * Math.max(0, 1 - straight / quietly((silent) => rules.anchorage(silent, atCorner)));
  page.note(
    `Each bar pulls with ${page.show(pulled, pull)} at the corner, and with ${page.show(force, pull)} at its bends, after the bond along ${page.show(straight, size)}.`,
  );
  const bar = { ...atCorner, force };
  const depth = Math.min(panel.h_b, panel.h_c);
  const room = Math.min(0.65 * height - (line.top - lower[1]), (line.to - line.from) / 2);
  const turn = Math.asin(rising[1]);
  const { tail, mandrel } = tailOf(page, context, rules, bar, { needs: "anchorage", turn, room, depth, width: 0 });
  const profile = [along(lower, down, tail), lower, upper, along(upper, [inward, 0], tail)];
  return {
    ...chosen,
    line,
    node,
    profile,
    mandrel,
    half,
    reach: Math.abs(profile[3][0] - x) + 100,
    purpose: "across the corner",
  };
}
