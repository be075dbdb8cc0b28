/** The imposed loads of a building's floors, and their reduction in its columns. */
import type { BuildingColumn, Storey } from "../../analysis/building/building.js";
import { reachAlong } from "../../analysis/building/footprint.js";
import type { Reduction } from "../../analysis/building/frame/bar-sets.js";
import { cellsOf, slabAreaIn } from "../../analysis/building/tributary.js";
import { within } from "../../analysis/plan/clipping.js";
import { coincide, distanceToRim, onRim } from "../../analysis/plan/polygon.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { groupBy } from "../../calc/lists.js";
import { someOf } from "../../calc/format.js";
import { greatest, sum } from "../../calc/numbers.js";
import { areaLoad, planArea, ratio } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import { mostOnerous, type AreaLoads, type DescribedBuilding } from "../../model/building.js";
import type { CarriedFloors } from "../../rules/site.js";
import { Action } from "../action.js";
import type { Context } from "../design.js";

const t = terms({
  q_k: [areaLoad, "Imposed load"],
  q_p: [areaLoad, "Movable partitions"],
  alpha: [ratio, "Reduction factor"],
});
const { formula } = vocabulary("", t);
const withPartitions = formula({ says: "Load of case Q", clause: "statics", is: "q = q_k + q_p", gives: areaLoad });
const onColumn = formula({
  says: "Factor on the column's axial force from Q, with the partitions whole",
  clause: "statics",
  is: "k_Q = (alpha * q_k + q_p) / (q_k + q_p)",
  gives: ratio,
});

/** In millimetres. A slab that reaches further than this past a column's face is a cantilever. */
const OVERHANG = 300;

/** "1 to 3, 5". */
export function inRanges(numbers: readonly number[]): string {
  const starts = numbers.filter((number) => !numbers.includes(number - 1));
  const endOf = (number: number): number => (numbers.includes(number + 1) ? endOf(number + 1) : number);
  return starts.map((start) => (endOf(start) > start ? `${start} to ${endOf(start)}` : String(start))).join(", ");
}

function showLoads(sheet: Sheet, { imposed, source, partitions }: AreaLoads): void {
  const q_k = sheet.given(t.q_k, imposed, source ?? "project file");
  if (partitions > 0) sheet.apply(withPartitions, { q_k, q_p: sheet.given(t.q_p, partitions, "project file") });
}

/** Whether a column of any higher storey has none under it. */
const plantsAbove = (storeys: readonly Storey[], storey: number): boolean =>
  storeys.some(
    ({ columns }, at) =>
      at > storey && columns.some((one) => !storeys[at - 1].columns.some((other) => coincide(one.at, other.at))),
  );

/** The floors that rest on a column and on those that stand on it, as far as they may be reduced and are alike in use. */
function carriedBy(
  { code }: Context,
  { building, areaLoads }: DescribedBuilding,
  storey: number,
  { at }: BuildingColumn,
): (CarriedFloors & Pick<AreaLoads, "partitions">) | undefined {
  const floors = [];
  for (let index = storey; index < building.storeys.length - 1; index++) {
    const own = building.storeys[index];
    const column = own.columns.findIndex((other) => coincide(other.at, at));
    if (column < 0) break;
    const cell = cellsOf(own).find(({ upright }) => upright === column)!;
    const atEdge = within(own.slab.outline, cell.corners).some((corner) => onRim(corner, own.slab.outline));
    const reach = Math.max(
      reachAlong(own.columns[column].section, [1, 0]),
      reachAlong(own.columns[column].section, [0, 1]),
    );
    floors.push({
      ...areaLoads[index],
      area: slabAreaIn(own, cell),
      overhang: atEdge && distanceToRim(at, own.slab.outline) > reach + OVERHANG,
    });
  }
  // Through a transfer, it may also carry any floor above.
  const borne = plantsAbove(building.storeys, storey) ? areaLoads.slice(storey, -1) : floors;
  if (!borne.every(({ reduce }) => reduce) || !areaLoads[Math.min(storey, areaLoads.length - 2)]?.reduce)
    return undefined;
  const unstated = code.factorsOf ? "E" : "B";
  const categoryOf = (floor: AreaLoads): string => floor.category ?? unstated;
  const imposed = Math.max(0, ...borne.map((floor) => floor.imposed));
  const whole = {
    area: sum(floors, ({ area }) => area),
    imposed,
    partitions: imposed * Math.max(0, ...borne.map((floor) => floor.partitions / (floor.imposed || 1))),
    overhang: floors.some(({ overhang }) => overhang),
  };
  // Parking, storage or assembly is not reduced as the other floors may be.
  const factors = borne.map((floor) =>
    quietly((sheet) => code.site.reduction(sheet, { ...whole, count: borne.length, category: categoryOf(floor) })),
  );
  const leastReduced = borne.filter((_, at) => factors[at] === Math.max(...factors));
  const category = mostOnerous(leastReduced.map(categoryOf)) ?? unstated;
  return { ...whole, category, count: floors.filter((floor) => categoryOf(floor) === category).length };
}

function reduce(action: Action, context: Context, described: DescribedBuilding): Reduction | undefined {
  const { code } = context;
  const { storeys, loadCases } = described.building;
  const loadCase = loadCases.findIndex(({ name }) => name === "Q");
  const work = (
    sheet: Sheet,
    carried: NonNullable<ReturnType<typeof carriedBy>>,
  ): { alpha: number; factor: number } => {
    const alpha = code.site.reduction(sheet, carried);
    const whole = carried.partitions > 0 && carried.imposed > 0;
    return {
      alpha,
      factor: whole ? sheet.apply(onColumn, { alpha, q_k: carried.imposed, q_p: carried.partitions }) : alpha,
    };
  };
  const columns = storeys.flatMap((own, storey) =>
    own.columns.flatMap((column) => {
      const carried = carriedBy(context, described, storey, column);
      return carried ? { name: column.name, carried, ...quietly((sheet) => work(sheet, carried)) } : [];
    }),
  );
  if (columns.length === 0 || loadCase < 0) return undefined;
  const sheet = action.part("worked");
  const worked = greatest(columns, ({ alpha }) => -alpha);
  sheet.heading("Reduction in the columns");
  sheet.note(
    "Areas reach half-way to the next column or wall. The roof does not count. The column with the greatest reduction is worked.",
  );
  work(sheet, worked.carried);
  const results = action.part("reduction");
  for (const { name, alpha } of columns) results.report({ ...t.alpha, symbol: name }, alpha);
  // Only where the code tells such columns apart.
  const hasCantilever = columns.some(
    ({ carried, alpha }) => quietly((silent) => work(silent, { ...carried, overhang: false })).alpha !== alpha,
  );
  sheet.table(() => ({
    columns: [
      { head: "Columns" },
      { head: "Floors" },
      { head: "Least area", quantity: planArea },
      ...(hasCantilever ? [{ head: "By a cantilever" }] : []),
      { head: "{alpha}", quantity: ratio },
      { head: "{k_Q}", quantity: ratio },
    ],
    rows: groupBy(columns, ({ carried, factor }) => `${carried.count} ${factor.toFixed(3)}`).map((alike) => {
      const [{ carried, alpha, factor }] = alike;
      return [
        someOf(
          alike.map(({ name }) => name),
          6,
        ),
        String(carried.count),
        Math.min(...alike.map((own) => own.carried.area)),
        ...(hasCantilever ? [carried.overhang ? "yes" : "no"] : []),
        alpha,
        factor,
      ];
    }),
  }));
  const generatedAt = (storey: number): number => {
    const { imposed, partitions } = described.areaLoads[storey];
    return storey < storeys.length - 1 && imposed + partitions > 0 ? 1 : 0;
  };
  if (
    loadCases[loadCase].levels.some(({ vertical, lateral }, at) => vertical.length + lateral.length > generatedAt(at))
  ) {
    sheet.note("Case Q holds other loads too, so the design takes no reduction.");
    return undefined;
  }
  sheet.note(
    "It applies to the axial force of columns, in the ultimate combinations that Q leads. Slabs, beams, walls and foundations take the whole load.",
  );
  const factors = new Map(columns.map(({ name, factor }) => [name, factor]));
  return { loadCase, factorOn: (column) => factors.get(column) ?? 1 };
}

export function imposedLoads(
  context: Context,
  described: DescribedBuilding,
): { action: Action; reduction: Reduction | undefined } {
  const action = new Action("imposed", "Imposed loads", context.units);
  const levels = described.areaLoads.map((loads, index) => ({ loads, level: index + 1 }));
  const uses = groupBy(levels.slice(0, -1), ({ loads }) => JSON.stringify({ ...loads, permanent: 0, cladding: 0 }));
  [...uses, levels.slice(-1)].forEach((alike, index) => {
    const [{ loads, level }] = alike;
    const sheet =
      index === uses.length ? action.part("roof") : index === 0 ? action.main : action.part(`levels.${level}`);
    const where =
      index === uses.length
        ? "Roof"
        : `${alike.length > 1 ? "Levels" : "Level"} ${inRanges(alike.map((own) => own.level))}`;
    sheet.heading(loads.category ? `${where}: category ${loads.category}` : where);
    showLoads(sheet, loads);
  });
  return { action, reduction: reduce(action, context, described) };
}
