/** Checks that a building stands: its second-order effects, its bracing, its sway in service, and overturning. */
import type { AnalysedBuilding } from "../../analysis/building/analyse-building.js";
import { levelsOf } from "../../analysis/building/building.js";
import type { CrackedSway } from "../../analysis/building/design-loads.js";
import { IN_SERVICE, serviceSway, swayingStoreys, tipping, TRIAL, type Tipping } from "../../analysis/building/sway.js";
import type { Combination } from "../../analysis/frame.js";
import { titleOfCombination } from "../../analysis/loads/titles.js";
import { caseHeading, Derivation } from "../../calc/derivation.js";
import { formatNumber } from "../../calc/format.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { greatest } from "../../calc/numbers.js";
import { force, moment, ratio, size, span } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { DescribedBuilding } from "../../model/building.js";
import { PLAN_AXES, type PlanAxis } from "../../model/site.js";
import type { StabilityRules } from "../../rules/stability.js";

const t = terms({
  u: [size, "Sway of the top"],
  H: [span, "Height of the building"],
  n_H: [ratio, "Least ratio of the height to the sway"],
  d_r: [size, "Drift of the storey"],
  h: [span, "Height of the storey"],
  n_h: [ratio, "Least ratio of a storey's height to its drift"],
});
const { rule } = vocabulary("", t);
const inService = {
  clause: "limit of the project",
  kind: "service",
  mend: [{ does: "add walls" }, { does: "enlarge the columns", enlarges: "section" }],
} as const;
const swayRule = rule({ ...inService, name: "Sway", is: "u <= H / n_H" });
const driftRule = rule({ ...inService, name: "Storey drift", is: "d_r <= h / n_h" });

const USUAL_LIMITS = { sway: 500, drift: 300 };
/** Walls brace a storey if they are so many times as stiff as its columns. */
const BRACING = 12;
/** Past this, a critical load factor is not sought. */
const FAR = 1000;

/** For each storey, whether its columns are held against sway along each axis. */
export type Bracing = readonly Readonly<Record<PlanAxis, boolean>>[];

interface Subject {
  readonly rules: StabilityRules;
  readonly described: DescribedBuilding;
  readonly analysis: AnalysedBuilding;
  readonly sway: CrackedSway;
}

const titleOf = ({ analysis }: Subject, combination: Combination): string => {
  const { loadCases } = analysis.skeleton().frame;
  // Neither the sway nor the tipping of the whole depends on the wind's twist.
  const factors = analysis.design.loadCases.map(({ torques }, at) => (torques ? 0 : (combination.factors[at] ?? 0)));
  return titleOfCombination(loadCases, { ...combination, factors });
};

function checkBuckling(sheet: Sheet, subject: Subject): number {
  const { rules, sway, described } = subject;
  sheet.heading("Second-order effects");
  const magnifier = rules.checkBuckling(
    sheet.under(titleOf(subject, { ...sway.combination, factors: sway.pressing })),
    Math.min(FAR, sway.criticalFactor),
    sway.lasting,
  );
  sheet.note(
    described.order === "linear"
      ? "The project file leaves the second-order effects of sway out of the design forces."
      : "Every ultimate force holds the second-order effects of sway and twist. They are found for each load from the cracked building, with creep for loads that last, and always under this, the greatest vertical load.",
  );
  return magnifier;
}

function findBracing(sheet: Sheet, { rules, analysis, sway }: Subject): Bracing {
  const { index: limit, source } = rules.nonSway;
  const rows = PLAN_AXES.flatMap((axis, at) =>
    swayingStoreys(analysis.model, sway, at).map((own, storey) => {
      const index = quietly((silent) => rules.stabilityIndex(silent, own));
      return { ...own, axis, storey, index, braced: index <= limit && own.bracing >= BRACING };
    }),
  );
  const worst = greatest(rows, ({ index }) => index);
  sheet.heading("Bracing");
  sheet.note(
    `A storey is braced if its stability index is at most ${formatNumber(limit, 2)}, and its walls are at least ${BRACING} times as stiff as its columns. The trial load is ${100 * TRIAL} % of each level's design load. The greatest index is that of storey ${worst.storey + 1} along ${worst.axis.toUpperCase()}.`,
    source,
  );
  rules.stabilityIndex(sheet, worst);
  sheet.table(() => ({
    columns: [
      { head: "Along" },
      { head: "Storey" },
      { head: "{P}", quantity: force },
      { head: "{V}", quantity: force },
      { head: "{Delta}", quantity: size },
      { head: "{h}", quantity: span },
      { head: "{theta}", quantity: ratio },
      { head: "Walls over columns", quantity: ratio },
      { head: "Columns are" },
    ],
    rows: rows.map(({ axis, storey, compression, shear, drift, height, index, bracing, braced }) => [
      axis.toUpperCase(),
      String(storey + 1),
      ...[compression, shear, drift, height, index],
      bracing > 0 && bracing < Infinity ? bracing : undefined,
      bracing === Infinity ? "none" : braced ? "braced" : "not braced",
    ]),
  }));
  const count = rows.length / 2;
  return rows.slice(0, count).map(({ braced }, storey) => ({ x: braced, y: rows[count + storey].braced }));
}

function checkSway(sheet: Sheet, subject: Subject): void {
  const { building, limits } = subject.described;
  const found = serviceSway(subject.analysis.model, subject.sway);
  if (!found) {
    if (building.loadCases.some(({ type }) => type === "wind"))
      sheet.notChecked("Sway in service", "No characteristic combination has a horizontal load.");
    return;
  }
  const levels = levelsOf(building);
  const loadOf = (factors: readonly number[]): string =>
    titleOf(subject, {
      name: "",
      kind: "characteristic",
      clause: "",
      factors,
    });
  const limitOf = (key: "sway" | "drift", term: typeof t.n_H): number =>
    sheet.given(
      term,
      limits[key] ?? USUAL_LIMITS[key],
      limits[key] ? "project file" : "usual practice, as the project file sets no limit",
    );
  sheet.heading("Sway in service");
  sheet.note(
    `Under the horizontal loads of each characteristic combination, at the worst corner of each slab, with ${IN_SERVICE} times the cracked stiffness but no more than the model's own.`,
  );
  const { sway } = found[found.length - 1];
  sheet.under(loadOf(sway.factors)).check(swayRule, {
    u: sheet.given(t.u, sway.size, "From the model"),
    H: levels[found.length],
    n_H: limitOf("sway", t.n_H),
  });
  const n_h = limitOf("drift", t.n_h);
  const rows = found.map((own, storey) => ({ ...own, storey, h: building.storeys[storey].height }));
  const { drift, storey, h } = greatest(rows, (own) => own.drift.size / own.h);
  sheet
    .under(loadOf(drift.factors))
    .at(`storey ${storey + 1}`)
    .check(driftRule, { d_r: sheet.given(t.d_r, drift.size, "From the model"), h, n_h });
  sheet.table(() => ({
    columns: [
      { head: "Storey" },
      { head: "Load" },
      { head: "Sway of its top", quantity: size },
      { head: "{d_r}", quantity: size },
      { head: "Limit", quantity: size },
      { head: "Ratio", utilisation: true },
    ],
    rows: rows.map((own) => [
      String(own.storey + 1),
      loadOf(own.drift.factors),
      own.sway.size,
      own.drift.size,
      own.h / n_h,
      (own.drift.size * n_h) / own.h,
    ]),
  }));
}

/** Only the load cases that tip the building are named. */
function tippingMoment(subject: Subject, { load: { combination }, byCase, moment: total }: Tipping): Derivation<"M"> {
  const factors = combination.factors.map((factor, at) => (Math.abs(factor * byCase[at]) > 1e-6 * total ? factor : 0));
  return new Derivation({ M: { symbol: "M", quantity: moment, where: "about the line, times {delta}" } }, () => ({
    title: titleOf(subject, { ...combination, factors }),
    clause: combination.clause ?? "project file",
    cases: subject.analysis.design.loadCases.flatMap(({ name, leaning }, at) =>
      factors[at] === 0 ? [] : { ...caseHeading(name, leaning), factor: factors[at], forces: { M: byCase[at] } },
    ),
  }));
}

const bearingOf = ({ toward: [x, y] }: Tipping): string =>
  x * y === 0
    ? `${x + y > 0 ? "+" : "−"}${x === 0 ? "Y" : "X"}`
    : `${formatNumber(((180 / Math.PI) * Math.atan2(y, x) + 360) % 360, 0)}° from X`;

function checkOverturning(sheet: Sheet, subject: Subject, magnifier: number): void {
  const { analysis, rules } = subject;
  const ways = tipping(analysis, analysis.arrangements().ofKind("uls"), magnifier).map((way) => ({
    ...way,
    towards: bearingOf(way),
    derivation: tippingMoment(subject, way),
  }));
  const worst = greatest(ways, (way) => (way.arm > 0 ? way.moment / way.arm : Infinity));
  sheet.heading("Overturning");
  sheet.note(
    `About the outer face of the lowest columns and walls, at level 0. The horizontal loads are multiplied by {delta}. The foundations' weight is left out, and so is any variable load that would help. Tipping toward ${worst.towards} governs.`,
  );
  const page = sheet.under(worst.derivation.title).at(`toward ${worst.towards}`);
  worst.derivation.tabulate(page, { caption: "Overturning moments by load case" });
  rules.checkOverturning(page, (term) => worst.derivation.derive(page, "M", term, worst.moment), worst);
  sheet.table(() => ({
    columns: [
      { head: "Toward" },
      { head: "Load" },
      { head: "{M_dst}", quantity: moment },
      { head: "{G}", quantity: force },
      { head: "{a}", quantity: span },
    ],
    rows: ways.map((way) => [way.towards, way.derivation.title, way.moment, way.weight, way.arm]),
  }));
}

/** Without an ultimate combination, nothing is checked and nothing is braced. */
export function checkStability(
  sheet: Sheet,
  rules: StabilityRules,
  described: DescribedBuilding,
  analysis: AnalysedBuilding,
): Bracing {
  const sway = analysis.design.sway();
  if (!sway) return described.building.storeys.map(() => ({ x: false, y: false }));
  const subject = { rules, described, analysis, sway };
  const magnifier = checkBuckling(sheet, subject);
  const bracing = findBracing(sheet, subject);
  checkSway(sheet, subject);
  checkOverturning(sheet, subject, magnifier);
  return bracing;
}
