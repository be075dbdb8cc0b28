/** Designs analysed slabs. Floors that are alike share their bars, and each is verified under its own forces. */
import { boundsOf } from "../../../analysis/plan/polygon.js";
import { formatQuantity, plainNumber } from "../../../calc/format.js";
import { groupBy } from "../../../calc/lists.js";
import { greatest } from "../../../calc/numbers.js";
import { inUnits, size, span } from "../../../calc/quantities.js";
import { sheetFor, type Context, type Design } from "../../../design/design.js";
import { settledUnder } from "../../../design/scope.js";
import { FACES, type Face } from "../../../model/beam.js";
import { targetOf } from "../../../model/settings.js";
import { PLAN_AXES } from "../../../model/site.js";
import { describeMat, writeMat } from "../../../section/mat.js";
import { verifyPunching, writePunchingLinks, type PunchingDesign } from "../../punching/design.js";
import { keyOf, LAYERS } from "../layers.js";
import { deflectionsOf, type Deflections } from "./deflection.js";
import { loadFloor, type LoadedFloor } from "./demands.js";
import { integrityBars, trimmingBars, type IntegrityBars, type TrimmingBars } from "./extras.js";
import { pointOf, type Floor } from "./floor.js";
import { layoutOf, type Layout } from "./layout.js";
import { isFramed, POINT_SIZE, type Place } from "./places.js";
import { reinforce, type Reinforced } from "./reinforce.js";
import { governingLoads } from "./supports.js";
import { bendingTable, type Subject } from "./verify-sections.js";
import { verifyFloor } from "./verify.js";
import { perimeterRoundWall } from "./wall-ends.js";

/** What a slab's cage is made from. Like floors have the same one. */
export interface SlabSteel {
  readonly layout: Layout;
  readonly bars: Reinforced;
  readonly integrity: readonly IntegrityBars[];
  readonly trimming: readonly TrimmingBars[];
  readonly linked: readonly { readonly place: Place; readonly design: PunchingDesign }[];
}

export interface FloorDesign extends Design {
  readonly steel: SlabSteel;
  readonly elevation: number | undefined;
}

export const isFloor = (design: Design): design is FloorDesign => design.kind === "slab" && "steel" in design;

function punchingOf({ layout, bars, floor }: Subject): { place: Place; design: PunchingDesign }[] {
  const { context, places, punching: rules, units } = layout;
  const { name: slab, level } = floor.analysis;
  const checked = places.flatMap((place, at) => {
    const connections = bars.connections[at];
    const all = governingLoads(layout, connections, floor.loads[at]);
    if (all.length === 0) return [];
    const { face } = greatest(all, (load) => rules.ratio(connections(load.face), load));
    const sheet = sheetFor(context);
    if (!place.sized)
      sheet.assume(
        `A point load, or a support of no stated size, bears on a width of ${formatQuantity(POINT_SIZE, size, units)}.`,
      );
    if (place.kind.startsWith("wall"))
      sheet.assume(
        `The end or corner of a wall punches as an edge or corner column would, under ${
          perimeterRoundWall(floor.analysis, place, (rules.wallShearAt ?? 0) * layout.d)
            ? "the slab's shear across the basic perimeter and the load inside it"
            : "the reaction of its last lengths"
        }.`,
      );
    if (place.turned)
      sheet.assume(
        "At a skew edge, a column punches as the largest area of its shape that lies within it, square to that edge. X and Y turn with that area.",
      );
    if (place.kind === "column under beams")
      sheet.assume(
        "At a column under beams, punching is checked for the column's force and moments, less those that the beams bring.",
      );
    const [name, links] = [`${level === undefined ? slab : `P${level}`}-${place.name}`, bars.links[at]];
    const barsFrom = `mean of the ${face} bars round the ${place.kind}`;
    const loads = all.filter((load) => load.face === face);
    const design = verifyPunching(sheet, {
      name,
      settings: floor.settings,
      rules,
      connection: connections(face),
      loads,
      links,
      barsFrom,
    });
    for (const load of all.filter((other) => other.face !== face)) {
      const page = sheet.under(load.name).at("Reversed").fresh();
      page.heading("With the force reversed", 2);
      load.derive?.(page);
      rules.check(page, connections(load.face), load, links);
      sheet.aside(() => sheet.absorb(page));
    }
    if (!place.sized && sheet.found.failed && !place.kind.includes("line support")) {
      const does =
        place.kind === "column"
          ? "give the support its `column`"
          : "write the load as an `area` load `over` what it bears on";
      sheet.fail(
        { name: "Size of the loaded area", clause: "geometry", kind: "detailing", mend: [{ does }] },
        "It has no stated size, and the least that could be meant does not pass.",
        1.01,
      );
    }
    return { place, design: settledUnder(context, { ...design, input: [] }) };
  });
  // Beams both ways leave the slab little to carry, so the worst of such columns speaks for those that need nothing.
  const quiet = checked.filter(
    ({ place: { support }, design }) =>
      support !== undefined &&
      isFramed(floor.analysis, floor.analysis.pointSupports[support]) &&
      !design.links &&
      !design.sheet.found.failed,
  );
  const worst = greatest(quiet, ({ design }) => design.outcome.ratio);
  return checked.filter((one) => one === worst || !quiet.includes(one));
}

function inputOf({ units, places }: Layout, { layers, links }: Reinforced): string[] {
  const mats = (face: Face): string =>
    `${face}: {${PLAN_AXES.map((along) => `${along}: ${writeMat(layers[keyOf(face, along)].mat, units)}`).join(", ")}}`;
  const added = LAYERS.flatMap(({ key, face, along }) =>
    layers[key].zones.map(({ start, end, from, to, bars }) => {
      const corners = boundsOf([pointOf(along, start, from), pointOf(along, end, to)]).map(
        (corner) =>
          `[${corner.map((value) => plainNumber(Number(inUnits(value, span, units).toFixed(4)), 8)).join(", ")}]`,
      );
      return `  - {face: ${face}, along: ${along}, bars: ${writeMat(bars, units)}, over: [${corners.join(", ")}]}`;
    }),
  );
  const linked = places.flatMap(({ name }, at) =>
    links[at] ? `  ${JSON.stringify(name)}: ${writePunchingLinks(links[at], units)}` : [],
  );
  return [
    ...FACES.map(mats),
    ...(added.length > 0 ? ["added:", ...added] : []),
    ...(linked.length > 0 ? ["links:", ...linked] : []),
  ];
}

function summaryOf({ units, punching, bars: given }: Layout, { layers, links }: Reinforced): string {
  const mats = FACES.map((face) => {
    const [x, y] = PLAN_AXES.map((along) => describeMat(layers[keyOf(face, along)].mat, units));
    return `${face} ${x === y ? `${x} each way` : `X ${x}, Y ${y}`}`;
  });
  const zones = LAYERS.reduce((count, { key }) => count + layers[key].zones.length, 0);
  const linked = links.filter(Boolean).length;
  return [
    ...mats,
    ...(zones > 0 ? [`added bars in ${zones} zone${zones === 1 ? "" : "s"}`] : []),
    ...(linked > 0
      ? [`${given.studs ? "studs" : punching.linksAre} at ${linked} place${linked === 1 ? "" : "s"}`]
      : []),
  ].join("; ");
}

/** Factors on the bottom bars that strength needs, which are tried in turn against deflection. */
const STIFFENINGS = [1.25, 1.6];
/** A deflection further over its limit than this needs a thicker slab. */
const MENDABLE = 1.3;

function stiffened(layout: Layout, floors: readonly LoadedFloor[]): { bars: Reinforced; deflections: Deflections[] } {
  const trial = (stiffening: number) => {
    const bars = reinforce(layout, floors, stiffening);
    const deflections = deflectionsOf(layout, bars, floors);
    return {
      bars,
      deflections,
      ratio:
        Math.max(0, ...deflections.flatMap(({ panels }) => panels).map(({ deflection, limit }) => deflection / limit)) /
        targetOf(layout.settings),
    };
  };
  const plain = trial(1);
  if (plain.ratio <= 1 || plain.ratio > MENDABLE || layout.bars.bottom) return plain;
  for (const stiffening of STIFFENINGS) {
    const next = trial(stiffening);
    if (next.ratio <= 1) return next;
  }
  return plain;
}

function designAlike(context: Context, alike: readonly Floor[]): Design[] {
  const layout = layoutOf(context, alike[0]);
  const floors = alike.map((floor) => loadFloor(layout, floor));
  const { bars, deflections } = stiffened(layout, floors);
  const subjects = floors.map((floor): Subject => ({ layout, bars, floor }));
  const punched = subjects.map(punchingOf);
  const linked = layout.places.flatMap(
    (place) => punched.flat().find((one) => one.place === place && one.design.links) ?? [],
  );
  const steel = {
    layout,
    bars,
    linked,
    integrity: integrityBars(layout, floors),
    trimming: trimmingBars(layout, bars),
  };
  const [input, summary] = [inputOf(layout, bars), summaryOf(layout, bars)];
  const names = alike.map(({ analysis }) => analysis.name);
  return subjects.flatMap((subject, at) => {
    const { analysis, settings, elevation } = subject.floor;
    const sheet = sheetFor(context);
    const punching = punched[at].map(({ design }) => design);
    const bent = verifyFloor(sheet, subject, { deflections: deflections[at], punching, integrity: steel.integrity });
    const design: FloorDesign = {
      name: analysis.name,
      kind: "slab",
      size: formatQuantity(layout.h, size, context.units),
      ...{ settings, sheet, summary, input, steel, elevation },
      loads: new Map(),
      sections: [],
      ...(names.length > 1 ? { group: `${names[0]} to ${names.at(-1)}` } : {}),
      tabulated: () => [bendingTable(subject, bent, "Slabs in bending: the worst section of each layer")],
    };
    return [settledUnder(context, design), ...punching];
  });
}

export function designSlabs(context: Context, floors: readonly Floor[]): Design[] {
  const meshes = [...new Set(floors.map(({ analysis }) => analysis.mesh))];
  const likeness = ({
    analysis: { mesh, depth, pointSupports, lineSupports, beams, loadCases },
    settings,
    bars,
  }: Floor): string =>
    JSON.stringify([
      [
        meshes.indexOf(mesh),
        depth,
        { ...settings, notes: "" },
        { ...bars, links: bars.links === "none" || [...(bars.links ?? [])] },
      ],
      [pointSupports, lineSupports, beams.map((beam) => ({ ...beam, name: "" }))],
      // Floors under other loads, such as a roof, need other bars.
      loadCases.map(({ loads }) => loads),
    ]);
  const designed = floors.filter(({ settings }) => settings.design !== false);
  return groupBy(designed, likeness).flatMap((alike) => designAlike(context, alike));
}
