/** Strips of a leg that bend across it on their own: the more compressed end, the web, and those that beams or columns load. */
import { terms, vocabulary } from "../../calc/formula.js";
import type { Check, Line } from "../../calc/lines.js";
import { spread, sum } from "../../calc/numbers.js";
import { areaLoad, force, moment, ratio, size, span } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { peakMoment, type ColumnBending, type ColumnLoad, type EndMoments } from "../../model/column.js";
import type { LoadedStrip } from "../../model/wall.js";
import { stateAxialForce, stateMoment } from "../../rules/column-forces.js";
import type { Column, ColumnRules } from "../../rules/column.js";
import type { WallRules } from "../../rules/wall.js";
import { gridCage } from "../../section/column-section.js";
import { barsIn, rowsBetween, type LegSection } from "./section.js";

const known = terms({
  t: [size, "Thickness"],
  l_w: [span, "Length"],
  N: [force, "Compression of the whole leg"],
  M: [moment, "Its moment in the plane"],
  M_w: [moment, "Its moment across the wall"],
  l_s: [span, "Length of the strip"],
  M_a: [moment, "The strip's moment across the wall, at its foot"],
  M_b: [moment, "The same, at its head"],
  l: [span, "Height between floors"],
  gamma_W: [ratio, "Greatest factor on the wind"],
  w_net: [areaLoad, "Greatest net pressure on any wall"],
  l_0: [span, "Length that the wall spans"],
});
const { formula } = vocabulary("", known);

const stripLength = formula({
  says: "Length of the strip",
  clause: "geometry",
  is: "l_e = min(4 * t, l_w / 2)",
  gives: span,
});
const stripForce = formula({
  says: "Compression of the strip, from linear stresses",
  clause: "statics",
  is: "N_e = N * l_e / l_w + 6 * M * l_e * (l_w - l_e) / l_w ^ 3",
  gives: force,
});

const meanForce = formula({
  says: "Compression of the strip, at the mean stress",
  clause: "statics",
  is: "N_w = max(N, 0) * l_e / l_w",
  gives: force,
});

const stripMoment = formula({
  says: "The strip's share of it",
  clause: "statics",
  is: "M_e = M_w * l_e / l_w",
  gives: moment,
});

const stripShear = formula({
  says: "The strip's shear across the wall",
  clause: "statics",
  is: "V_e = abs(M_b - M_a) / l",
  gives: force,
});

const windMoment = formula({
  says: "Moment from the wind on its face, which is added at both ends",
  clause: "statics",
  is: "M_wind = gamma_W * w_net * l_e * l_0 ^ 2 / 8",
  gives: moment,
});

/** In the sense of the greater end moment, and whatever the load's own wind. */
function withWind(sheet: Sheet, { wind }: LegSection, l_e: number, bending: ColumnBending): ColumnBending {
  if (!wind) return bending;
  const inputs = { gamma_W: wind.factor, w_net: wind.pressure, l_e, l_0: wind.span };
  const [a, b] = bending.ends;
  const M = sheet.apply(windMoment, inputs) * (a + b < 0 ? -1 : 1);
  return { ...bending, ends: [a + M, b + M] };
}

const OF_THE_STRIP = "the strip's, from above";

/** The leg's forces from their load cases, and then the strip's. They leave no values, which are the whole leg's. */
function show(sheet: Sheet, derive: (page: Sheet) => void): void {
  if (sheet.detail !== "working") return;
  const page = sheet.fresh();
  derive(page);
  sheet.found.lines.push(...page.found.lines);
}

function showLegForces(sheet: Sheet, load: ColumnLoad, inPlane: boolean): void {
  show(sheet, (page) => {
    load.derivations?.().bending.tabulate(page, { pictures: false });
    stateAxialForce(page, load, known.N);
    if (inPlane) stateMoment(page, load, "y", known.M, peakMoment(load.y));
  });
}

function showShares(sheet: Sheet, load: ColumnLoad, l_e: number, l_w: number): void {
  show(sheet, (page) =>
    load.z.ends.forEach((M, end) => {
      if (M === 0) return;
      const own = page.spelling({ M_w: `M_w_${"ab"[end]}`, M_e: `M_e_${"ab"[end]}` });
      const term = { ...known.M_w, says: `${known.M_w.says}, at the ${end === 0 ? "start" : "end"}` };
      own.apply(stripMoment, { M_w: stateMoment(own, load, "z", term, Math.abs(M)), l_e, l_w });
    }),
  );
}

function scaled({ ends, loadedPeak, lasting, sway, storey }: ColumnBending, by: number): ColumnBending {
  const both = ([start, end]: EndMoments): EndMoments => [by * start, by * end];
  return {
    ends: both(ends),
    loadedPeak: loadedPeak && by * loadedPeak,
    lasting: lasting && by * lasting,
    sway: sway && both(sway),
    storey,
  };
}

export const hasEndStrip = ({ column, length }: LegSection, load: ColumnLoad): boolean =>
  column.buckling.z !== "none" && peakMoment(load.y) > 0 && load.N + (6 * peakMoment(load.y)) / length > 0;

/** It takes its share of the moment across the wall. Its bars are spread evenly along it, so that it bends one way only. */
export function checkEndStrip(sheet: Sheet, rules: ColumnRules, section: LegSection, load: ColumnLoad): void {
  const { thickness: t, length: l_w, column } = section;
  showLegForces(sheet, load, true);
  const l_e = sheet.apply(stripLength, { t, l_w });
  const N = sheet.apply(stripForce, { N: load.N, M: peakMoment(load.y), l_e, l_w });
  if (N <= 0) return sheet.note("The whole leg is in tension.");
  showShares(sheet, load, l_e, l_w);
  const bars = column.bars
    .filter(({ z }) => z >= l_w / 2 - l_e)
    .flatMap((bar) => [-1, 1].map((side) => ({ ...bar, area: bar.area / 2, z: (side * l_e) / 4 })));
  keepStrip(sheet, "compressed end", (page) => checkStrip(page, rules, section, load, { l_e, N, bars }));
}

const stripColumn = ({ thickness, column }: LegSection, length: number, bars: Column["bars"]): Column => ({
  ...column,
  shape: { shape: "rectangle", b: thickness, h: length },
  bars,
  buckling: { ...column.buckling, y: "none" },
});

/** An area of bars on each face, spread evenly along a strip so that it bends one way only. */
const evenBars = ({ thickness, axis, vertical }: LegSection, length: number, area: number): Column["bars"] =>
  barsIn(
    [-1, 1].map((side) => ({ z: (side * length) / 4, area: area / 2, size: vertical.size, atEnd: false })),
    thickness,
    axis,
  );

/** A length `l_e` of the leg as a column that bends across the wall, under its share of the moment. */
function checkStrip(
  sheet: Sheet,
  rules: ColumnRules,
  section: LegSection,
  load: ColumnLoad,
  { l_e, N, bars }: { l_e: number; N: number; bars: Column["bars"] },
): void {
  const l_w = section.length;
  rules.checkLoad(sheet, stripColumn(section, l_e, bars), {
    name: load.name,
    N,
    y: { ends: [0, 0] },
    z: withWind(sheet, section, l_e, scaled(load.z, l_e / l_w)),
    Vy: 0,
    Vz: 0,
    T: 0,
    lastingN: load.lastingN && (load.lastingN * l_e) / l_w,
    source: OF_THE_STRIP,
  });
}

export const hasWebStrip = ({ ends, wind }: LegSection, load: ColumnLoad): boolean =>
  wind !== undefined || (ends !== undefined && peakMoment(load.z) > 0);

/** A moment across the wall acts all along it, where the end bars cannot help. Any tension is left to the whole section. */
export function checkWebStrip(sheet: Sheet, rules: ColumnRules, section: LegSection, load: ColumnLoad): void {
  const { thickness: t, length: l_w, vertical } = section;
  showLegForces(sheet, load, false);
  const l_e = sheet.apply(stripLength, { t, l_w });
  const N = sheet.apply(meanForce, { N: load.N, l_e, l_w });
  showShares(sheet, load, l_e, l_w);
  const bars = evenBars(section, l_e, vertical.area * l_e);
  const place = section.ends ? "between the end bars" : "web";
  keepStrip(sheet, place, (page) => checkStrip(page, rules, section, load, { l_e, N, bars }));
}

export function checkLoadedStrip(
  sheet: Sheet,
  rules: ColumnRules,
  section: LegSection,
  { place, from, to }: LoadedStrip,
  load: ColumnLoad,
): void {
  const within = section.rows.filter(({ z }) => z > from && z < to);
  const area = within.some(({ atEnd }) => atEnd) ? sum(within, (row) => row.area) : section.vertical.area * (to - from);
  const l_s = sheet.given(known.l_s, to - from, "geometry");
  show(sheet, (page) => load.derivations?.().bending.tabulate(page, { pictures: false }));
  const { thickness, axis, vertical } = section;
  const bars =
    peakMoment(load.y) > 0
      ? barsIn(rowsBetween(axis - l_s / 2, l_s / 2 - axis, vertical, undefined), thickness, axis)
      : evenBars(section, l_s, area);
  const z = withWind(sheet, section, l_s, load.z);
  const bent = z === load.z ? load : { ...load, z, derivations: undefined, source: OF_THE_STRIP };
  keepStrip(sheet, place, (page) => rules.checkLoad(page, stripColumn(section, l_s, bars), bent));
}

/** The shear across the wall that a strip's end moments need. */
export function checkStripShear(
  sheet: Sheet,
  rules: WallRules,
  section: LegSection,
  { place, from, to }: LoadedStrip,
  load: ColumnLoad,
): void {
  const [M_a, M_b] = load.z.ends;
  if (M_a === M_b) return;
  keepStrip(sheet, place, (page) => {
    const Vy = page.apply(stripShear, { M_a, M_b, l: section.height });
    rules.checkShearAcross(page, { ...section, length: to - from }, { ...load, Vy });
  });
}

/** With the bars of the mat alone, at their own spacing. */
export function checkStripCracks(sheet: Sheet, rules: ColumnRules, section: LegSection, strip: LoadedStrip): void {
  const { thickness, axis, vertical } = section;
  if (!vertical.size) return;
  const length = strip.to - strip.from;
  const count = Math.max(2, Math.round(length / vertical.spacing));
  const reach = (length * (1 - 1 / count)) / 2;
  const area = (vertical.area * length) / count;
  const rows = spread(-reach, reach, count).map((z) => ({ z, area, size: vertical.size, atEnd: false }));
  const column = {
    ...stripColumn(section, length, barsIn(rows, thickness, axis)),
    cage: gridCage(vertical.size, 2, 2),
  };
  keepStrip(sheet, strip.place, (page) => rules.checkService?.(page, column, strip.service, strip.loads));
}

/** Keeps a strip's working and strength. The results' values, the pictures and the limits on a member are the leg's. */
export function keepStrip(sheet: Sheet, place: string, check: (sheet: Sheet) => unknown): void {
  const page = sheet.fresh(sheet.detail === "verdict" ? "values" : sheet.detail);
  check(page);
  const placed = (own: Check): Check => ({ ...own, place: [own.place, place].filter(Boolean).join(", ") });
  const isOwn = (line: Line): boolean =>
    line.kind === "check" ? line.category !== "detailing" : !["picture", "table", "heading"].includes(line.kind);
  const kept = sheet.fresh();
  const checks = page.found.checks.filter(isOwn);
  for (const own of checks) kept.adopt(placed(own));
  kept.found.lines.splice(
    0,
    Infinity,
    ...page.found.lines
      .filter(isOwn)
      .map((line) => (line.kind === "check" ? kept.found.checks[checks.indexOf(line)] : line)),
  );
  sheet.absorb(kept);
}
