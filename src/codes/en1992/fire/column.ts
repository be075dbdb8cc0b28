/** A column in fire, from its temperatures to its rating. */
import { workThrough, type Outcome } from "../../../calc/governing.js";
import type { Table } from "../../../calc/lines.js";
import { greatest } from "../../../calc/numbers.js";
import { force, moment } from "../../../calc/quantities.js";
import { passes, quietly, type Sheet } from "../../../calc/sheet.js";
import { scaledColumnLoad, type ColumnLoad } from "../../../model/column.js";
import { columnPicture } from "../../../illustrations/column-picture.js";
import { AXES, type Axis } from "../../../section/shape.js";
import type { Column } from "../../../rules/column.js";
import type { FireLoads } from "../../../rules/fire.js";
import { columnRules } from "../column/index.js";
import { heatColumn, type HotColumn } from "./column-moments.js";
import { checkBending } from "./column-resistance.js";
import { checkShear } from "./column-shear.js";
import {
  describeExposure,
  describeForces,
  exposureOf,
  forcesInFire,
  shareInFire,
  withinMethod,
  type FireBasis,
} from "./exposure.js";
import { describeBarTemperatures, heatBar, listBars } from "./hot-bars.js";
import { showMethodA } from "./method-a.js";
import { hotAndColdChart, isothermPicture } from "./pictures.js";
import { reportRating, type Reducer, type Trial } from "./rating.js";
import { reduceSection } from "./reduced-section.js";
import { judgeTorsion } from "./minor-actions.js";
import { assumeDryness, checkBond, EXPLOSIVE, maySpall, specifyMesh } from "./cover-loss.js";

const hasShear = ({ Vy, Vz }: ColumnLoad): boolean => Vy !== 0 || Vz !== 0;
const valueOf = ({ values }: Outcome<ColumnLoad>, name: string): number | undefined => values.get(name)?.value;

function trialsOf(hot: HotColumn, loads: readonly ColumnLoad[]): Trial[] {
  return loads.map((load) => (sheet) => {
    checkBending(sheet, hot, load);
    if (hasShear(load)) checkShear(sheet, hot, load);
  });
}

function loadTable(outcomes: readonly Outcome<ColumnLoad>[]): Table {
  const names = ["M_Ed_fi_y", "M_Rd_fi_y", "M_Ed_fi_z", "M_Rd_fi_z"];
  return {
    caption: "Every load in fire",
    columns: [
      { head: "Load" },
      { head: "{N_Ed_fi}", quantity: force },
      ...names.map((name) => ({ head: `{${name}}`, quantity: moment })),
      { head: "Utilisation", utilisation: true },
    ],
    rows: outcomes.map((outcome) => [
      outcome.load.name,
      outcome.load.N,
      ...names.map((name) => valueOf(outcome, name)),
      outcome.utilisation,
    ]),
  };
}

export function carriesShear(
  fireBasis: FireBasis,
  reduced: Reducer,
  column: Column,
  given: FireLoads<ColumnLoad>,
): boolean {
  const loads = forcesInFire(shareInFire(fireBasis, [given]), given, scaledColumnLoad).filter(hasShear);
  return passes((sheet) => {
    if (loads.length === 0 || !withinMethod(sheet, fireBasis, column.cage !== undefined)) return;
    const section = reduced(exposureOf(fireBasis, "column", column.shape), fireBasis.fire.rating);
    const hot = heatColumn(sheet, section, column);
    for (const load of loads) if (!sheet.found.failed) checkShear(sheet, hot, load);
  });
}

export function checkColumn(
  whole: Sheet,
  fireBasis: FireBasis,
  reduced: Reducer,
  column: Column,
  given: FireLoads<ColumnLoad>,
): Outcome<ColumnLoad>[] {
  const share = shareInFire(fireBasis, [given]);
  const loads = forcesInFire(share, given, scaledColumnLoad);
  if (!withinMethod(whole, fireBasis, column.cage !== undefined) || loads.length === 0) return [];
  const { rating } = fireBasis.fire;
  const exposure = exposureOf(fireBasis, "column", column.shape);
  const after = (minutes: number): HotColumn =>
    quietly((silent) => heatColumn(silent, reduced(exposure, minutes), column));
  if (whole.detail === "verdict") {
    for (const trial of trialsOf(after(rating), loads)) if (!whole.found.failed) trial(whole);
    return [];
  }

  const sheet = whole.fresh();
  sheet.heading(`Fire, R${rating}: temperatures and the reduced section`);
  describeExposure(sheet, exposure);
  const section = reduceSection(sheet, exposure, rating);
  sheet.picture(`After ${rating} minutes: isotherms, and the reduced section shaded`, () =>
    isothermPicture(section, columnPicture(column, sheet.units)),
  );
  const bars = column.bars.map((bar) => heatBar(section, bar));
  describeBarTemperatures(
    sheet,
    fireBasis.fire,
    bars.map(({ theta }) => theta),
  );
  listBars(sheet, section, bars);
  const hot = heatColumn(sheet, section, column);
  describeForces(sheet, fireBasis, share);

  const moments = new Map<ColumnLoad, Record<Axis, number>>();
  const bent = workThrough(sheet, loads, (page, load) => {
    page.heading(`Fire, axial force and bending: ${load.name}`);
    moments.set(load, checkBending(page, hot, load));
  });
  if (loads.length > 1) sheet.table(() => loadTable(bent));
  const ranked = bent.toSorted((a, b) => b.utilisation - a.utilisation);
  const axis = greatest(
    AXES,
    (about) => valueOf(ranked[0], `M_Ed_fi_${about}`)! / valueOf(ranked[0], `M_Rd_fi_${about}`)!,
  );
  const rules = columnRules(fireBasis.basis);
  sheet.picture(`Axial force against moment about ${axis}, hot and cold`, () =>
    hotAndColdChart(
      hot,
      rules.model(column),
      axis,
      loads.map((load) => [moments.get(load)![axis], load.N]),
    ),
  );
  const sheared = workThrough(sheet, loads.filter(hasShear), (page, load) => {
    page.heading(`Fire, shear: ${load.name}`);
    checkShear(page, hot, load);
  });
  if (sheared.length === 0 && !column.inFrame) sheet.notChecked("Shear in fire", "No load in fire has a shear force.");
  judgeTorsion(sheet, section, loads);
  specifyMesh(sheet, fireBasis.fire, column.axis);
  sheet.aside(() => checkBond(sheet, exposure, bars, 1));
  assumeDryness(sheet, exposure);

  const met = !sheet.found.failed;
  const worstFirst = ranked.map(({ load }) => load);
  reportRating(sheet, rating, met, (minutes) => trialsOf(after(minutes), worstFirst));
  // The tabulated method allows for spalling, and the code has no calculation of it for a column.
  const tabulated = showMethodA(sheet, rules, hot, worstFirst, met);
  if (maySpall(fireBasis) && tabulated)
    sheet.assume(`A column that meets method A needs no check of spalling (${EXPLOSIVE}).`);
  else if (maySpall(fireBasis))
    sheet.outOfScope(
      { name: "Explosive spalling in fire", clause: EXPLOSIVE, mend: [{ does: "state what keeps it from spalling" }] },
      "In this exposure the moisture may pass 3 %. The column does not meet method A, and the project file gives no measure against spalling.",
    );
  whole.absorb(sheet);
  return [...bent, ...sheared];
}
