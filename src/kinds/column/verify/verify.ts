/** Verifies a column with its bars in place, and prints the working. */
import { terms } from "../../../calc/formula.js";
import { workThrough, type Outcome } from "../../../calc/governing.js";
import { greatest } from "../../../calc/numbers.js";
import { area, force, ratio, size, span } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import type { Column, ColumnBarLengths, DesignPoint } from "../../../rules/column.js";
import type { Table } from "../../../calc/lines.js";
import type { ColumnLoad } from "../../../model/column.js";
import { describeLinks } from "../../../section/bars.js";
import { describeCage } from "../../../illustrations/column-picture.js";
import { steelArea } from "../../../section/column-section.js";
import { axialLimits } from "../../../section/resistance.js";
import { keepValues, type LoadValues } from "../../../design/design.js";
import type { ColumnInput } from "../input.js";
import { contourChart, interactionChart, slendererAxis, slendernessChart } from "./charts.js";
import type { EndLinks } from "../bars/choose-links.js";
import { loadTable, placeOf, type Checked } from "./load-table.js";
import { rayUnder, requiredArea } from "./reserve.js";
import type { LoadRatings, Ratings } from "../bars/rate-loads.js";
import { CRANK_SLOPE } from "../../../detailing/pieces.js";
import { checkBending } from "./bending.js";
import { checkCover, checkRoom } from "./placing.js";
import { columnRows } from "./rows.js";
import { showLengths } from "../frame/lengths.js";
import { showDesignChart } from "./design-chart.js";
import { tabulateShears } from "../../../rules/column-forces.js";

const t = terms({
  l: [span, "Length of the column"],
  N_Ed: [force, "Design axial force, positive in compression"],
  As_prov: [area, "Reinforcement provided"],
  As_req: [area, "Reinforcement required for strength"],
  a: [size, "Axis distance"],
  utilisation_ray: [ratio, "Utilisation at constant eccentricity"],
});
const BY_ITERATION = "by iteration, with the bars in these places";

/** How many of the worst loads a report tables and draws. */
const ROWS = { frame: 6, check: 30 };
/** Under these ratios, a frame's column has the check in its table of checks, and its working on the site. */
const SLIGHT = { shear: 0.2, cracking: 0.8 };
const POINTS = 200;
/** A frame's column with more loads than this gives the values of only its worst. */
const FEW = 24;

function describeSection(sheet: Sheet, input: ColumnInput, column: Column): void {
  const { settings, rules } = input;
  const { axis, secondary, cage } = column;
  sheet.given(t.l, column.length, column.inFrame ? "between the nodes" : "project file");
  checkCover(sheet, input, column);
  sheet.given(t.a, axis, settings.axis_distance || cage?.placed ? "project file" : "cover, link and half a bar");
  sheet.given(t.As_prov, steelArea(column), describeCage(column, sheet.units));
  if (secondary) sheet.note(`The secondary bars ${secondary.counted ? "count" : "do not count"} in the resistance.`);
  showLengths(sheet, column);
  rules.describe(sheet, column);
}

const worstFirst = <Row extends { utilisation: number }>(rows: readonly Row[], count: number): Row[] =>
  rows.toSorted((a, b) => b.utilisation - a.utilisation).slice(0, count);

/** A frame's loads have all been rated, so only those that matter are worked again for their values. */
function toWork(
  sheet: Sheet,
  { loads, tried, bare }: ColumnInput,
  { all, governing }: Ratings,
  count: number,
): readonly ColumnLoad[] {
  const shown = sheet.detail === "working";
  if (!bare.inFrame || (shown && loads.length <= FEW)) return loads;
  const worst = worstFirst(all, shown ? count : 1).map(({ load }) => load);
  const chosen = new Set([...governing, ...worst, ...(shown ? tried : [])]);
  return loads.filter((load) => chosen.has(load));
}

/** A frame takes each set of forces at its greatest and its least compression. The worse of the two stands for both. */
const withoutTwins = (worst: readonly Checked[]): Checked[] =>
  worst.filter(
    ({ load }, index) => worst.findIndex((other) => other.load.y === load.y && other.load.z === load.z) === index,
  );

function showLoads(
  sheet: Sheet,
  { rules, loads, bare }: ColumnInput,
  column: Column,
  checked: readonly Checked[],
): void {
  const worst = worstFirst(checked, POINTS);
  const [{ load, point }] = worst;
  const most = bare.inFrame ? ROWS.frame : ROWS.check;
  sheet.heading("All loads");
  const tabulate = (): void =>
    sheet.table(() =>
      loadTable(
        rules,
        column,
        checked.length > most ? (bare.inFrame ? withoutTwins(worst) : worst).slice(0, most) : checked,
        loads.length,
      ),
    );
  if (bare.inFrame) sheet.aside(tabulate);
  else tabulate();
  sheet.picture("Axial force against moment", () => interactionChart(rules, column, worst));
  const { tension, compression } = axialLimits(rules.model(column, true));
  if (point?.together && load.N > tension && load.N < compression)
    sheet.picture(`Both moments, under the axial force of ${load.name}`, () =>
      contourChart(rules, column, load.N, worst),
    );
  const axis = bare.inFrame || load.N <= 0 ? undefined : slendererAxis(rules, column);
  sheet.aside(() => {
    if (axis)
      sheet.picture(`Greatest compression at the eccentricities of ${load.name}`, () =>
        slendernessChart(rules, column, load, axis),
      );
    if (point) showDesignChart(sheet, rules, column, load.N, point);
  });
}

function showRequired(sheet: Sheet, needed: number, source: string): void {
  if (needed > 0) return void sheet.given(t.As_req, needed, source);
  sheet.report(t.As_req, 0);
  sheet.note("The concrete alone carries this, so the minimum reinforcement governs.");
}

function workBending(
  sheet: Sheet,
  input: ColumnInput,
  column: Column,
  ratings: LoadRatings,
  values: LoadValues,
): Checked[] {
  const { rules, bare } = input;
  const points = new Map<ColumnLoad, DesignPoint | undefined>();
  const outcomes = workThrough(sheet, toWork(sheet, input, ratings.bending, 2 * ROWS.frame), (page, load) => {
    page.heading(`Axial force and bending: ${load.name}`);
    if (page.detail === "working") load.derivations?.().bending.tabulate(page);
    // The results have this name under every code; it is not printed.
    page.report(t.N_Ed, load.N);
    const point = checkBending(page, rules, column, load);
    points.set(load, point);
    // A frame reports these two for the loads that it prints, and a check for each of its loads.
    if (bare.inFrame && page.detail !== "working") return;
    page.note(`The section that governs is ${placeOf({ load, point })}.`);
    const ray = point && rayUnder(rules, column, load, point);
    if (ray !== undefined) page.aside(() => page.given(t.utilisation_ray, ray, "by iteration"));
    const needed = bare.inFrame ? undefined : requiredArea(rules, column, [load]);
    if (needed !== undefined) showRequired(page, needed, BY_ITERATION);
  });
  const many = bare.inFrame && input.loads.length > FEW;
  keepValues(values, many ? worstFirst(outcomes, ROWS.frame) : outcomes);
  const checked = outcomes.map(({ load, utilisation }) => ({ load, utilisation, point: points.get(load) }));
  if (sheet.detail !== "working") return checked;
  // A few loads make no cloud of points, and the table of checks has the worst of them.
  if (bare.inFrame && input.loads.length <= ROWS.frame) sheet.aside(() => showLoads(sheet, input, column, checked));
  else showLoads(sheet, input, column, checked);

  const needs = outcomes.map((outcome) => outcome.values.get("As_req")?.value ?? Infinity);
  const needed = bare.inFrame
    ? requiredArea(
        rules,
        column,
        worstFirst(checked, Infinity).map(({ load }) => load),
      )
    : greatest(needs, (each) => each);
  if (needed === undefined || needed === Infinity) sheet.note("No area of steel in these places would be enough.");
  else if (bare.inFrame || needs.length > 1) showRequired(sheet, needed, `${BY_ITERATION}, for every load`);
  return checked;
}

function checkShear(sheet: Sheet, input: ColumnInput, column: Column, ratings: LoadRatings, values: LoadValues): void {
  const sheared = toWork(sheet, input, ratings.shear, 1)
    .filter((load) => load.Vy !== 0 || load.Vz !== 0 || load.T !== 0)
    // Compression helps, so of loads that fare alike the one with the least is shown.
    .sort((a, b) => a.N - b.N);
  if (sheared.length === 0 && !input.bare.inFrame) sheet.notChecked("Shear", "No load has a shear force.");
  const work = (): Outcome<ColumnLoad>[] =>
    workThrough(sheet, sheared, (page, load) => {
      page.heading(`${load.T === 0 ? "Shear" : "Shear and torsion"}: ${load.name}`);
      tabulateShears(page, load);
      input.rules.checkShear(page, column, load);
    });
  const slight = input.bare.inFrame && ratings.shear.all.every(({ utilisation }) => utilisation < SLIGHT.shear);
  const outcomes = slight ? sheet.aside(work) : work();
  keepValues(
    values,
    outcomes.filter(({ load }) => values.has(load.name)),
  );
}

function checkService(sheet: Sheet, { rules, service, loads }: ColumnInput, column: Column): void {
  if (!service) return;
  const page = sheet.fresh();
  rules.checkService?.(page, column, service, loads);
  if (column.inFrame && page.found.utilisation < SLIGHT.cracking) sheet.aside(() => sheet.absorb(page));
  else sheet.absorb(page);
}

function describeLinkZones(sheet: Sheet, { links }: Column, { endZone, endSpacing, headSpacing }: EndLinks): void {
  if (!links || endSpacing >= links.spacing) return;
  const [close, atHead, wide] = [endSpacing, headSpacing, links.spacing].map((spacing) =>
    describeLinks({ ...links, spacing }, sheet.units),
  );
  const ends = endZone > 0 ? `over ${sheet.show(endZone, span)} at each end and ` : "";
  sheet.note(`Links are ${atHead} ${ends}${atHead === close ? "" : `${close} `}along laps, and ${wide} elsewhere.`);
}

export function verifyColumn(
  sheet: Sheet,
  input: ColumnInput,
  column: Column,
  ends: EndLinks,
  ratings: LoadRatings,
): { values: LoadValues; barLengths: ColumnBarLengths | undefined; tabulated: () => Table[] } {
  const { context, settings, rules, loads, fireLoads } = input;
  const values: LoadValues = new Map();
  sheet.heading("Section and slenderness");
  describeSection(sheet, input, column);
  if (loads.length === 0) sheet.notChecked("Strength", "There is no ultimate combination.");
  const checked = loads.length === 0 ? [] : workBending(sheet, input, column, ratings, values);
  checkShear(sheet, input, column, ratings, values);
  sheet.absorbRemarks(ratings.remarks.found);
  checkService(sheet, input, column);

  sheet.heading("Detailing");
  rules.checkDetailing(sheet, column, loads);
  checkRoom(sheet, input, column);
  if (column.cage) sheet.heading("Anchorage and laps");
  const lengths = rules.barLengths(sheet, column, loads);
  const cranked = lengths && !lengths.coupled && column.inFrame;
  const barLengths = cranked ? { ...lengths, crankLinks: rules.crankLinks?.(sheet, column, CRANK_SLOPE) } : lengths;
  if (column.cage) describeLinkZones(sheet, column, ends);
  const fire = settings.fire && context.code.fire?.(settings);
  if (fire) keepValues(values, fire.checkColumn(sheet, column, { fire: fireLoads, ultimate: loads }));
  return { values, barLengths, tabulated: () => columnRows(sheet, column, checked) };
}
