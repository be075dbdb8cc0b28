/** The load cases that the site's wind and snow put on one plane frame of a row. */
import { dot } from "../../analysis/axes.js";
import type { Frame, LoadCase, MemberLoad, NodeLoad, Vector } from "../../analysis/frame.js";
import { formatQuantity } from "../../calc/format.js";
import { overlapOf, sum } from "../../calc/numbers.js";
import { areaLoad, span } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import type { SiteShape } from "../../model/site.js";
import type { SnowLoads, WindLoads, WindPattern, WindZone } from "../../rules/site.js";
import type { WrittenFrame } from "../schema/frame.js";
import { envelopeOf, type Envelope, type Exposed } from "./envelope.js";
import type { Scope } from "./scope.js";

type Range = readonly [number, number];
type Loads = Pick<LoadCase, "memberLoads" | "nodeLoads">;

/** An area load over a range of the building's width, measured from one side. */
interface Band {
  readonly range: Range;
  readonly load: number;
}

/** One frame of the row. `strip` is the length of the building that it carries, from the gable. */
interface Bay extends Envelope {
  readonly shape: SiteShape;
  readonly strip: Range;
  readonly spacing: number;
}

const overlap = (one: Range, other: Range): number => Math.max(0, overlapOf(one, other));

/** How far the building reaches past the frame's centre lines, on each side. */
const marginOf = ({ shape, left, right }: Bay): number => Math.max(0, (shape.x - (right - left)) / 2);

/** Nothing where the force is under a newton. */
const atNode = (node: number, Fx: number, Fz: number): NodeLoad[] =>
  Math.hypot(Fx, Fz) < 1 ? [] : [{ node, forces: [Fx, 0, Fz, 0, 0, 0], settlement: [0, 0, 0, 0, 0, 0] }];

/** What lies on the roof beyond the frame bears on its ends. */
function beyondRoof(bay: Bay, fromLeft: boolean, bands: readonly Band[]): NodeLoad[] {
  const [margin, width] = [marginOf(bay), bay.shape.x];
  return bay.tips.flatMap((node, side) => {
    const edge: Range = (side === 0) === fromLeft ? [0, margin] : [width - margin, width];
    return atNode(node, 0, -bay.spacing * sum(bands, ({ range, load }) => load * overlap(range, edge)));
  });
}

/** The bands as stretches of the roof's members. */
function alongRoof(
  bay: Bay,
  fromLeft: boolean,
  ranges: readonly Band[],
): (Exposed & { start: number; end: number; area: number })[] {
  const toX = (at: number): number => (fromLeft ? bay.left + at - marginOf(bay) : bay.right - at + marginOf(bay));
  const edges = [...new Set(ranges.flatMap(({ range }) => range))].sort((a, b) => a - b);
  const steps: { range: Range; area: number }[] = [];
  edges.slice(1).forEach((to, index) => {
    const middle = (edges[index] + to) / 2;
    const area = sum(ranges, ({ range, load }) => (range[0] < middle && middle < range[1] ? load : 0));
    const same = Math.abs((steps.at(-1)?.area ?? Infinity) - area) < 1e-12;
    steps.push({ range: [same ? steps.pop()!.range[0] : edges[index], to], area });
  });
  return bay.roof.flatMap((exposed) =>
    steps.flatMap(({ range, area }) => {
      const { length, x } = exposed.axes;
      const [start, end] = range
        .map((at) => Math.min(length, Math.max(0, (toX(at) - exposed.from[0]) / x[0])))
        .sort((a, b) => a - b);
      return end - start > 1e-3 ? [{ ...exposed, start, end, area }] : [];
    }),
  );
}

/** A pressure toward the surface whose outer side is `outward`. */
function pressed(
  { member, axes }: Exposed,
  outward: Vector,
  area: number,
  width: number,
  [start, end]: Range = [0, axes.length],
): MemberLoad[] {
  const axis = Math.abs(axes.z[1]) < 0.5 ? "z" : "y";
  const signed = -Math.sign(dot(axes[axis], outward)) * area;
  const w = signed * width;
  return w === 0
    ? []
    : [
        {
          member,
          kind: "line",
          direction: `local-${axis}`,
          projected: false,
          start,
          end,
          w: [w, w],
          tributary: { area: signed, width },
        },
      ];
}

/** A level pressure on the slopes that face the wind, as they are seen in elevation. */
function againstRise({ roof, spacing }: Bay, sense: number, pressure: number): MemberLoad[] {
  const w = sense * pressure * spacing;
  return roof
    .filter(({ axes: { x } }) => sense * x[0] * x[2] > 1e-6)
    .map(({ member, axes }) => ({
      member,
      kind: "line",
      direction: "x",
      projected: true,
      start: 0,
      end: axes.length,
      w: [w, w],
    }));
}

function windOn(bay: Bay, pattern: WindPattern, fromLeft: boolean, internal: number): Loads {
  const inPlane = pattern.axis === "x";
  const share = (zone: WindZone): number => overlap(inPlane ? zone.across : zone.along, bay.strip) / bay.spacing;
  const onSides = sum(pattern.sides, (zone) => zone.pressure * share(zone));
  const [near, far] = inPlane ? [pattern.windward, pattern.leeward] : [onSides, onSides];
  const zones = pattern.roof.map((zone) => ({
    range: inPlane ? zone.along : zone.across,
    load: zone.pressure * share(zone),
  }));
  // An overhang has the wall's pressure under it.
  const [first, last] = (fromLeft ? bay.overhangs : bay.overhangs.toReversed()).map((own) =>
    own > 0 ? own + marginOf(bay) : 0,
  );
  const bands: Band[] = [
    ...zones,
    { range: [0, first], load: -near },
    { range: [first, bay.shape.x - last], load: -internal },
    { range: [bay.shape.x - last, bay.shape.x], load: -far },
  ];
  const [onLeft, onRight] = (fromLeft ? [near, far] : [far, near]).map((pressure) => pressure - internal);
  // Where the building is taller than the frame, the rest of each wall bears on its top.
  const above = Math.max(0, bay.shape.height - bay.height) * bay.spacing;
  return {
    memberLoads: [
      ...bay.leftWall.flatMap((wall) => pressed(wall, [-1, 0, 0], onLeft, bay.spacing)),
      ...alongRoof(bay, fromLeft, bands).flatMap((part) =>
        pressed(part, [0, 0, 1], part.area, bay.spacing, [part.start, part.end]),
      ),
      ...(inPlane && pattern.onRise ? againstRise(bay, fromLeft ? 1 : -1, pattern.onRise) : []),
      ...bay.rightWall.flatMap((wall) => pressed(wall, [1, 0, 0], onRight, bay.spacing)),
    ],
    nodeLoads: [
      ...beyondRoof(bay, fromLeft, bands),
      ...atNode(bay.eaves[0], onLeft * above, 0),
      ...atNode(bay.eaves[1], -onRight * above, 0),
    ],
  };
}

function windCases(sheet: Sheet, bay: Bay, { patterns, internal }: WindLoads): LoadCase[] {
  const found = new Map<string, LoadCase>();
  const rows: (string | number)[][] = [];
  // The wind may meet either gable, and the zones start at the one that it meets.
  const turned: Bay = { ...bay, strip: [bay.shape.y - bay.strip[1], bay.shape.y - bay.strip[0]] };
  const counts = new Map<string, number>();
  for (const [name, axis, fromLeft, seen, says] of [
    ["Wx+", "x", true, bay, "Toward +X"],
    ["Wx-", "x", false, bay, "Toward −X"],
    ["Wy", "y", bay.lowOnLeft, bay, "Onto the first gable"],
    ["Wy", "y", bay.lowOnLeft, turned, "Onto the other gable"],
  ] as const) {
    const acting = patterns.filter(
      ({ axis: own, onto }) => own === axis && (!onto || (onto === "low") === (fromLeft === bay.lowOnLeft)),
    );
    for (const pattern of acting)
      for (const inside of pattern.withoutInternal ? [0] : internal) {
        const loads = windOn(seen, pattern, fromLeft, inside);
        const key = JSON.stringify(loads, (_, value) => (typeof value === "number" ? value.toPrecision(9) : value));
        if (loads.memberLoads.length === 0 || found.has(key)) continue;
        counts.set(name, (counts.get(name) ?? 0) + 1);
        const own = `${name}${counts.get(name)}`;
        found.set(key, { name: own, type: "wind", exclusive: "site wind", selfWeight: false, ...loads });
        rows.push([own, says, pattern.says, inside]);
      }
  }
  sheet.heading("Wind on the frame");
  sheet.note(
    `The frame carries the building from ${bay.strip.map((at) => sheet.show(at, span)).join(" to ")} from the gable. Each pressure is the mean of the zones in that strip, less the internal pressure. The windward wall takes the pressure of its top.`,
  );
  if (Math.max(...bay.overhangs) > 0)
    sheet.note("Under an overhang, the wall's external pressure stands for the internal one.");
  if (marginOf(bay) > 1 || bay.shape.height > bay.height + 1)
    sheet.note("Wind and snow on the roof and the walls beyond the frame's centre lines are forces at its nodes.");
  sheet.table(() => ({
    caption: "Load cases, of which one acts at a time",
    columns: [
      { head: "Case" },
      { head: "Wind" },
      { head: "External pressures" },
      { head: "Internal pressure", quantity: areaLoad },
    ],
    rows,
  }));
  sheet.notChecked("Stability along the building", "A plane frame takes no wind from the gables.");
  return [...found.values()];
}

function snowCases(bay: Bay, { uniform, drifted, strengthLevel, partial }: SnowLoads): LoadCase[] {
  const caseOf = (name: string, fromLeft: boolean, blocks: SnowLoads["drifted"]): LoadCase => {
    const bands = blocks.map(({ along, load }) => ({ range: along, load }));
    return {
      name,
      type: "snow",
      exclusive: "site snow",
      strength_level: strengthLevel,
      pattern: partial,
      selfWeight: false,
      nodeLoads: beyondRoof(bay, fromLeft, bands),
      memberLoads: alongRoof(bay, fromLeft, bands).map(({ member, start, end, area }) => ({
        member,
        kind: "line",
        direction: "down",
        projected: true,
        start,
        end,
        w: [area * bay.spacing, area * bay.spacing],
        tributary: { area, width: bay.spacing },
      })),
    };
  };
  const undrifted = caseOf("S", true, [{ along: [0, bay.shape.x], load: uniform }]);
  return drifted.length > 0 ? [undrifted, caseOf("Sx+", true, drifted), caseOf("Sx-", false, drifted)] : [undrifted];
}

const UNLOADED = { name: "Site loads on the frame", clause: "statics", mend: [{ does: "add the load case" }] };

function warnOfUnloaded({ source, site }: Scope, written: WrittenFrame): void {
  for (const { kind, main } of site?.actions ?? []) {
    if (Object.values(written.load_cases).some(({ type }) => type === kind)) continue;
    source.warn(
      ["site", kind],
      `no ${kind} acts on the frame. Give the frame a spacing, or a load case of type ${kind}.`,
    );
    main.outOfScope(UNLOADED, `The site has ${kind}, and no load case puts it on the frame.`);
  }
}

/** `members` are those of the frame, in its order. */
export function readSiteLoads(
  scope: Scope,
  written: WrittenFrame,
  frame: Pick<Frame, "plane" | "nodes" | "members">,
): LoadCase[] {
  const { source, site, units } = scope;
  const { spacing } = written;
  if (!site?.shape || !(site.wind ?? site.snow)) return [];
  if (spacing === undefined || !frame.plane) return (warnOfUnloaded(scope, written), []);
  const { shape } = site;
  const envelope = envelopeOf(frame, shape, (length) => formatQuantity(length, span, units));
  if (typeof envelope === "string") return (source.error(["site", "shape"], envelope, "key"), []);
  const position = written.position ?? Math.min(spacing, shape.y / 2);
  if (position > shape.y)
    return (source.error(["frame", "position"], "the frame lies beyond the building. Check site.shape.y."), []);
  const strip = [Math.max(0, position - spacing / 2), Math.min(shape.y, position + spacing / 2)] as const;
  const bay = { ...envelope, shape, strip, spacing: strip[1] - strip[0] };
  const wind = site.actions.find(({ kind }) => kind === "wind");
  const cases = [
    ...(site.snow ? snowCases(bay, site.snow) : []),
    ...(site.wind && wind ? windCases(wind.lastPart("frame"), bay, site.wind) : []),
  ];
  for (const [name, { type }] of Object.entries(written.load_cases)) {
    const path = ["frame", "load_cases", name];
    if (cases.some((own) => own.name === name))
      source.error(path, `the site already makes a load case ${name}. Give this one another name.`, "key");
    else if (cases.some((own) => own.type === type))
      source.warn(path, `${name} acts together with the ${type} that the site puts on the frame.`);
  }
  return cases;
}
