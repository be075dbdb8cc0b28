/** Designs a footing under a column, a wall, a core or a row of them, and prints the working. */
import { terms } from "../../calc/formula.js";
import { formatValue, plainNumber } from "../../calc/format.js";
import type { Line, Table } from "../../calc/lines.js";
import { distinct } from "../../calc/lists.js";
import { greatest } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import { areaLoad, density, force, moment, size, span, type UnitSystem } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { sheetFor, type Context, type Design } from "../../design/design.js";
import type { BaseForces, FootingActions, FootingOptions } from "../../model/footing.js";
import type { Settings } from "../../model/settings.js";
import { rulesOf } from "../../rules/code.js";
import type { Perimeter } from "../../rules/footing.js";
import { resultantOf } from "./actions.js";
import { checkJoints } from "./concrete/joint.js";
import { describeLayers, writeLayers } from "./concrete/mats.js";
import { checkConcrete, type Reinforced } from "./concrete/reinforce.js";
import type { Loading } from "./concrete/loading.js";
import { loadingTable, momentChart } from "./concrete/show-loadings.js";
import { baseTerms, deriveTop, weigh } from "./ground/base.js";
import { checkGround, type Pressed } from "./ground/check-ground.js";
import { across, facesOf, rowOf, WAYS, type Pad } from "./pad.js";
import { sizedForAll } from "./critical.js";
import type { Station } from "./sizing.js";
import { judgeLaps } from "../../design/scope.js";
import { listUncheckedCracks } from "./concrete/cracks.js";
import { stepsOf } from "../../design/steps.js";

const t = terms({
  size_x: [span, "Size along X"],
  size_y: [span, "Size along Y"],
  depth: [size, "Depth"],
  D: [span, "Depth of the base below the ground"],
});

export interface FootingDesign extends Design {
  readonly reinforced: Reinforced;
  readonly pressed: Pressed | undefined;
  readonly perimeter: Perimeter | undefined;
  /** In the structure: the origin of the axes that it was described in, at the level of its top. */
  readonly origin?: readonly [...Point, number] | undefined;
}

export const isFootingDesign = (design: Design): design is FootingDesign => design.kind === "footing";

/** A footing is always in the ground, whatever the exposure of the rest. */
export const buried = (settings: Settings): Settings => ({
  ...settings,
  exposure: [...new Set([...(settings.exposure ?? []), "XC2"])],
});

const COMPONENTS = [
  ["N", "Compression", force],
  ["Fx", "{F_x}", force],
  ["Fy", "{F_y}", force],
  ["Mx", "{M_x}", moment],
  ["My", "{M_y}", moment],
  ["Mz", "{M_z}", moment],
] as const;

function caseTable({ carried }: Pad, { cases }: FootingActions): Table {
  const acts = (forces: BaseForces, key: keyof BaseForces): boolean =>
    Math.abs(forces[key]) > (key[0] === "M" ? 1e3 : 1);
  // The sums that follow read each case about the centre of the footing.
  const central = cases.map(({ loadCase, forces }) => ({ name: loadCase.name, forces: resultantOf(carried, forces) }));
  const all =
    carried.length === 1
      ? central
      : [
          ...carried.flatMap(({ name }, index) =>
            cases.map(({ loadCase, forces }) => ({ name: `${name}: ${loadCase.name}`, forces: forces[index] })),
          ),
          ...central.map(({ name, forces }) => ({ name: `All, about the centre: ${name}`, forces })),
        ];
  const shown = COMPONENTS.filter(([key]) => key === "N" || all.some(({ forces }) => acts(forces, key)));
  const offCentre = carried.length === 1 && carried[0].at.some(Boolean);
  return {
    caption: `Unfactored forces on the top of the footing${offCentre ? ", about its centre" : ""}`,
    columns: [{ head: "Load case" }, ...shown.map(([, head, quantity]) => ({ head, quantity }))],
    rows: all
      .filter(({ forces }) => shown.some(([key]) => acts(forces, key)))
      .map(({ name, forces }) => [name, ...shown.map(([key]) => (acts(forces, key) ? forces[key] : 0))]),
  };
}

const RAFT = { name: "Raft", title: "Columns that form no row", clause: "statics", mend: [{ does: "design a raft" }] };
const FLEXIBLE = { name: "Flexible footing", clause: "statics", mend: [{ does: "deepen the footing" }] };
/** The greatest clear span of a row, in depths, over which the base is taken as rigid. */
const RIGID_SPAN = 10;

function checkScope(sheet: Sheet, { carried, size: sides, depth }: Pad): void {
  if (carried.length === 1) return;
  const along = rowOf(carried);
  if (along === undefined || carried.some(({ at }) => Math.abs(at[across(along)]) > sides[across(along)] / 10))
    return sheet.outOfScope(
      RAFT,
      "What it carries does not stand on one centre line, so it twists and bends both ways as a raft does.",
    );
  // A wall holds the length under it straight.
  const held = carried
    .map((one) => (one.kind === "wall" ? facesOf(one, along) : [one.at[along], one.at[along]]))
    .sort((a, b) => a[0] - b[0]);
  if (held.some(([from], index) => index > 0 && from - held[index - 1][1] > RIGID_SPAN * depth))
    sheet.outOfScope(
      FLEXIBLE,
      `Its columns are more than ${RIGID_SPAN} depths apart, so the pressure under it is not linear.`,
    );
}

const OFF_THE_FOOTING = {
  name: "Standing on the footing",
  clause: "geometry",
  kind: "detailing",
  mend: [{ does: "enlarge the footing" }],
} as const;

/** A size that a site gives to all its footings may be too small for a wall. */
function checkFit(sheet: Sheet, { carried, size: sides }: Pad): void {
  const over = carried.filter((one) =>
    WAYS.some((way) => facesOf(one, way).some((face) => Math.abs(face) > sides[way] / 2 + 1)),
  );
  if (over.length > 0)
    sheet.fail(OFF_THE_FOOTING, `It does not reach under the whole of ${over.map(({ name }) => name).join(", ")}.`);
}

function describe(
  sheet: Sheet,
  options: FootingOptions,
  { pad }: Reinforced,
  actions: FootingActions,
  grouped: boolean,
): void {
  const source = (stated: unknown, least: string): string =>
    stated ? "project file" : grouped ? "the greatest of its group" : least;
  const [plan, deep] = [
    source(options.size, "the least that the ground allows"),
    source(options.depth, "the least that needs no links and anchors the bars"),
  ];
  sheet.heading("Sizes and loads");
  sheet.given(baseTerms.L_x, pad.size[0], plan);
  sheet.given(baseTerms.L_y, pad.size[1], plan);
  sheet.given(baseTerms.h, pad.depth, deep);
  // The results name them as the project file does.
  sheet.report(t.size_x, pad.size[0]);
  sheet.report(t.size_y, pad.size[1]);
  sheet.report(t.depth, pad.depth);
  sheet.given(
    t.D,
    pad.embedment,
    options.embedment === undefined ? "its top is level with the ground" : "project file",
  );
  weigh(sheet, pad);
  sheet.table(() => caseTable(pad, actions));
  if (
    pad.carried.some(({ magnify }) => magnify) ||
    actions.uls.some(({ secondOrder }) => secondOrder?.some(({ Mx, My }) => Math.hypot(Mx, My) > 1e3))
  )
    sheet.note(
      "Ultimate moments hold the imperfection and second-order effects: those of the structure or of the column, whichever are greater.",
    );
  sheet.assume(
    "A footing is rigid, on level ground, and the pressure under it is linear. Passive pressure is ignored.",
  );
  if (
    options.soil.unit_weight === undefined &&
    (pad.embedment > pad.depth || (options.soil.friction ?? options.soil.undrained))
  )
    sheet.assume(`Soil weighs ${sheet.show(pad.soil.unit_weight, density)}.`);
  if (options.soil.water_depth === undefined) sheet.assume("Groundwater stays well below the footings.");
  sheet.notChecked(
    "Settlement, piles, frost and the stability of the site",
    "They need the ground investigation; only spread footings are designed.",
  );
}

/** Of the bars that are too long to come in one piece; 0 if there are none. */
function largestLapped({ pad, mats }: Reinforced, { stock_length }: Settings, units: UnitSystem): number {
  const stock = stock_length ?? stepsOf(units).stock;
  const lapped = [mats.bottom, mats.top ?? []].flatMap((layers) =>
    layers.filter(({ leg }, way) => pad.size[way] + 2 * leg > stock),
  );
  return Math.max(0, ...lapped.map(({ bars }) => bars.size?.diameter ?? 0));
}

const describeSize = ({ size: sides, depth, hollow }: Pad, units: UnitSystem): string =>
  `${sides.map((side) => formatValue(side, span, units)).join(" × ")} ${span[units].name}, ${formatValue(depth, size, units)} deep${hollow ? ", in strips" : ""}`;

function summaryRow({ sheet, reinforced: { pad } }: Pick<FootingDesign, "sheet" | "reinforced">): Table[] {
  const { values, checks } = sheet.found;
  const worst = (...names: string[]): number | undefined => {
    const own = checks.filter(({ name }) => names.includes(name));
    return own.length > 0 ? Math.max(...own.map(({ utilisation }) => utilisation)) : undefined;
  };
  const most = (symbol: string): number =>
    Math.max(...["x", "y"].map((way) => values.get(`${symbol}_${way}`)?.value ?? 0));
  const { M_Ed, V_Ed } = pad.rules.symbols;
  return [
    {
      caption: "The greatest forces, and the ratio of each check",
      columns: [
        { head: "{V_k}", quantity: force },
        { head: "{q_max}", quantity: areaLoad },
        { head: `{${M_Ed}}`, quantity: moment },
        { head: `{${V_Ed}}`, quantity: force },
        ...["Bearing", "Stability", "Bending", "Shear", "Punching"].map((head) => ({ head, utilisation: true })),
      ],
      rows: [
        [
          values.get("V_k")?.value,
          values.get("q_max")?.value,
          most("M_Ed"),
          most("V_Ed"),
          worst("Bearing pressure", "Bearing resistance"),
          worst("Sliding", "Overturning", "Uplift"),
          worst("Bending"),
          worst("Shear"),
          worst("Punching", "Punching at the column's face"),
        ],
      ],
    },
  ];
}

export function verifyFooting(
  context: Context,
  options: FootingOptions,
  station: Station,
  reinforced: Reinforced,
  grouped = false,
): FootingDesign {
  const { units } = context;
  const { pad, mats } = reinforced;
  const sheet = sheetFor(context);
  describe(sheet, options, reinforced, station.actions, grouped);
  checkScope(sheet, pad);
  checkFit(sheet, pad);
  listUncheckedCracks(sheet, context, options.settings);
  judgeLaps(sheet, context, options.settings, largestLapped(reinforced, options.settings, units));
  sheet.heading("Ground");
  const pressed = checkGround(sheet, pad, station.actions);
  sheet.heading("Concrete");
  if (pad.hollow)
    sheet.note(
      "Each strip is a cantilever both ways from its wall, and past the wall's end. The walls make the strips act as one base.",
    );
  for (const { panel } of pad.carried)
    if (panel && !pad.hollow)
      sheet.note(
        panel.cantilever
          ? `No two walls face each other, so the slab beside them is a cantilever both ways, of ${sheet.show(panel.span, span)} and the projection, with a quarter of that moment in the top.`
          : `Inside the core the slab spans ${sheet.show(panel.span, span)} along ${"XY"[panel.axis]}, with wL²/8 in the top and wL²/12 in the bottom${panel.across ? `, sharing the load with a span of ${sheet.show(panel.across, span)} across it by their fourth powers` : ""}${panel.open.includes(true) ? "; its edge also carries the open side's projection" : ""}.`,
      );
  checkCover(sheet, context, options, reinforced);
  const governing = (): Loading[] => {
    const named = new Set(sheet.found.checks.filter(({ category }) => category === "strength").map(({ load }) => load));
    return distinct(
      reinforced.loadings.filter(({ name }) => named.has(name)),
      ({ name }) => name,
    );
  };
  const [along, opening] = [rowOf(pad.carried), sheet.found.lines.length];
  if (reinforced.loadings.length > 0) {
    sheet.table(() => loadingTable(pad, governing()));
    if (along !== undefined) sheet.picture("Moments along the row", () => momentChart(pad, along, governing()));
  }
  const perimeter = checkConcrete(sheet, reinforced);
  if (sheet.detail === "working") {
    // After the rules that open the chapter, with which the PDF would leave them out.
    const { lines } = sheet.found;
    const first = lines.findIndex(({ kind }, at) => at >= opening && (kind === "heading" || kind === "aside"));
    lines.splice(first < 0 ? opening : first, 0, ...ultimateForces(sheet, pad, governing()));
  }
  checkJoints(sheet, rulesOf(context.code, "column", options.settings), reinforced);
  const number = (value: number, of = span): string => plainNumber(value / of[units].size, 6);
  return {
    name: station.name,
    kind: "footing",
    form: pad.carried.length === 1 && pad.carried[0].kind === "column" ? "pad" : "combined or strip",
    size: describeSize(pad, units),
    settings: options.settings,
    sheet,
    loads: new Map(),
    summary: describeLayers(mats.bottom, units) + (mats.top ? `; top ${describeLayers(mats.top, units)}` : ""),
    sections: [],
    input: [
      ...(pad.centre.every((at) => at === 0) && !pad.hollow
        ? [`size: [${pad.size.map((side) => number(side)).join(", ")}]`]
        : []),
      `depth: ${number(pad.depth, size)}`,
      `bottom: ${writeLayers(mats.bottom, units)}`,
      ...(mats.top ? [`top: ${writeLayers(mats.top, units)}`] : []),
    ],
    tabulated: () => summaryRow({ sheet, reinforced }),
    reinforced,
    pressed,
    perimeter,
  };
}

/** The forces on the top under each load that governs the concrete. The PDF has those that govern its bending. */
function ultimateForces(sheet: Sheet, pad: Pad, loadings: readonly Loading[]): Line[] {
  const page = sheet.fresh();
  const bending = sheet.found.checks.filter(({ name }) => name === "Bending");
  const worked = greatest(bending, ({ utilisation }) => utilisation)?.load;
  for (const { name, set, forces } of loadings) {
    const derive = (): void => {
      page.heading(`Forces on the top: ${name}`, 2);
      deriveTop(page, pad, set, resultantOf(pad.carried, forces));
    };
    if (name === worked) derive();
    else page.aside(derive);
  }
  return page.found.lines;
}

/** Where the project places the bars, the cover that counts is the one that they leave. */
function checkCover(sheet: Sheet, { code }: Context, options: FootingOptions, { pad, mats, cover }: Reinforced): void {
  const diameters = mats.bottom.map(({ bars }) => bars.size?.diameter ?? 0);
  const left = Math.min(...WAYS.map((way) => pad.depth - mats.bottom[way].d - diameters[way] / 2));
  const real = options.axisDistance && left < cover - 1e-6 ? Math.max(1, left) : cover;
  const rules =
    real === cover && options.settings.cover === undefined
      ? pad.rules
      : rulesOf(code, "footing", buried({ ...options.settings, cover: real }));
  rules.cover(sheet, Math.max(...diameters));
}

/** `station.carried` stand about the footing's centre where `options.size` is given, and about any origin where it is not. */
export function designFooting(context: Context, options: FootingOptions, station: Station): FootingDesign {
  const rules = rulesOf(context.code, "footing", buried(options.settings));
  return verifyFooting(context, options, station, sizedForAll(context, rules, options, station));
}
