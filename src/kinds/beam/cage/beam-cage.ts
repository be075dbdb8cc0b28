/** The cage of a line of beams, from the very bars that its design checked. */
import { groupBy } from "../../../calc/lists.js";
import { greatest, roundDown, sum } from "../../../calc/numbers.js";
import type { Point } from "../../../calc/pictures.js";
import type { UnitSystem } from "../../../calc/quantities.js";
import type { Context } from "../../../design/design.js";
import { spacingSteps } from "../../../design/links.js";
import {
  barsAlong,
  loopOf,
  type BarSet,
  type LinearCage,
  type LinkSet,
  type Loop,
  type Prism,
} from "../../../detailing/cage.js";
import { inWholeSpacings, withStations, type Zone } from "../../../detailing/link-stations.js";
import { hookRemarks, withHooksClear, type Enclosed } from "../../../detailing/link-hooks.js";
import { prismSolid } from "../../../detailing/solids.js";
import { TOUCHING } from "../../../detailing/rods.js";
import { beamPicture } from "../../../illustrations/beam-picture.js";
import type { Links } from "../../../section/bars.js";
import type { BeamSection } from "../../../section/beam-section.js";
import {
  depthAbout,
  drawnOutline,
  outlineOf,
  propertiesOf,
  type Rectangle,
  type Shape,
  type Tee,
} from "../../../section/shape.js";
import { barSet } from "./bar-set.js";
import type { LineBars, LineLinks, LineReinforcement, LineSpan } from "./line-reinforcement.js";

const spanAt = ({ spans }: LineReinforcement, x: number): LineSpan =>
  spans.find((span) => x <= span.to) ?? spans[spans.length - 1];

const sectionAt = (line: LineReinforcement, x: number): BeamSection =>
  greatest(spanAt(line, x).sections, (cut) => -Math.abs(cut.x - x)).section;

/** Every face but the top. A flange runs on as the slab, so it has no edges. */
const formedGirth = (shape: Shape): number =>
  shape.shape === "tee" ? shape.bf + 2 * (shape.h - shape.hf) : propertiesOf(shape).perimeter - depthAbout(shape, "z");

/** Bars that run along the line. */
export type Passing = Pick<LineBars, "y" | "size" | "from" | "to">;

/** An inner leg stands against the bar that is nearest to its even place, and clear of all the others. */
function besideBars(loops: readonly Loop[], bars: readonly Passing[]): Loop[] {
  const [outer, ...ties] = loops;
  const { diameter } = outer.piece.size;
  const taken = bars.flatMap(({ y, size }) => y.map((at) => ({ at, reach: (size.diameter + diameter) / 2 })));
  const places = taken.flatMap(({ at, reach }) => [-1, 1].map((side) => ({ y: at + side * reach, bar: at })));
  const edge = Math.max(...outer.path.map(([y]) => y)) - diameter;
  return [
    outer,
    ...ties.map((tie): Loop => {
      const [[wanted, low], [, high]] = tie.path;
      const free = places.filter(
        ({ y }) => Math.abs(y) <= edge && taken.every(({ at, reach }) => Math.abs(y - at) >= reach - 0.01),
      );
      if (free.length === 0) return tie;
      const { y, bar } = greatest(free, (place) => -Math.abs(place.y - wanted));
      taken.push({ at: y, reach: diameter });
      return { ...tie, path: [low, high].map((z) => [y, z]), round: [bar, low] };
    }),
  ];
}

/** Where they lie in a zone, and where they are cranked to. */
const enclosedBy = ({ from, to }: Zone, bars: readonly LineBars[]): Enclosed[] =>
  bars.flatMap((cut) => {
    if (cut.from >= to || cut.to <= from) return [];
    const [start, end] = cut.cranks;
    const offsets = [
      0,
      ...(start && cut.from + start.length > from ? [start.offset] : []),
      ...(end && cut.to - end.length < to ? [end.offset] : []),
    ];
    const levels = offsets.map((offset) => cut.z + (cut.face === "top" ? -offset : offset));
    return levels.flatMap((z) =>
      cut.y.map((y): Enclosed => ({ at: [y, z], diameter: cut.size.diameter, lapping: z !== cut.z })),
    );
  });

/** The place for the first of a row of bars, nearest to `wanted`, at which the fewest of them meet a link. */
function betweenLinks(wanted: number, { spacing, size }: Links, count: number, zones: readonly LinkSet[]): number {
  const stations = zones.flatMap((zone) => zone.stations);
  const reach = (size.diameter + Math.max(0, ...zones.map(({ loops }) => loops[0].piece.size.diameter))) / 2 - TOUCHING;
  const met = (first: number): number =>
    stations.filter((x) => {
      const nearest = Math.round((x - first) / spacing);
      return nearest >= 0 && nearest < count && Math.abs(x - first - nearest * spacing) < reach;
    }).length;
  return greatest(
    [0, 10, -10, 15, -15, 35, -35].map((by) => wanted + by),
    (first) => -met(first),
  );
}

/** They lie on the top bars, level with the links; or under those bars, where they are thicker than the links. */
function flangeSets(line: LineReinforcement, zones: readonly LinkSet[], units: UnitSystem): BarSet[] {
  return line.flangeBars.flatMap(({ bars: { size, spacing }, from, to, y: [left, right] }) => {
    const tops = line.bars.filter((cut) => cut.face === "top" && cut.from < to && cut.to > from);
    if (tops.length === 0) return [];
    const over = Math.max(...tops.map((cut) => cut.z + cut.size.diameter / 2)) + size.diameter / 2;
    const under = Math.min(...tops.map((cut) => cut.z - cut.size.diameter / 2)) - size.diameter / 2;
    const z = size.diameter <= (sectionAt(line, (from + to) / 2).links?.size.diameter ?? 0) ? over : under;
    const count = Math.ceil((to - from) / spacing - 1e-6);
    const even = from + roundDown((to - from - (count - 1) * spacing) / 2, spacingSteps(units).step);
    const x = betweenLinks(even, { size, spacing, legs: 1 }, count, zones);
    const length = roundDown(right - left, 2 * spacingSteps(units).step);
    const [start, end] = [-1, 1].map((side) => (left + right + side * length) / 2);
    return barsAlong(
      size,
      [
        [x, start, z],
        [x, end, z],
      ],
      units,
      { step: [spacing, 0, 0], count },
    );
  });
}

/** From the axes of a section to those of its line, whose top is flush. */
function hung({ top }: LineReinforcement, points: readonly Point[], shape: Shape): Point[] {
  const drop = propertiesOf(shape).top - top;
  return points.map(([y, z]) => [y, z - drop]);
}

/** A line's links, and the stretch that their zones cover. */
export interface BeamLinks {
  readonly links: readonly LinkSet[];
  readonly extent: readonly [number, number] | undefined;
}

/** `visiting` are the bars of its joints, and those that come in from the beams beyond. */
export function beamLinks(
  line: LineReinforcement,
  { code, units }: Pick<Context, "code" | "units">,
  visiting: readonly Passing[],
): BeamLinks {
  const zoneOf = ({ links, from, to }: LineLinks): Zone => {
    const section = { ...sectionAt(line, (from + to) / 2), links };
    const loops = beamPicture(section, units).links.map(({ path }) =>
      loopOf(hung(line, path, section.shape), links.size, units),
    );
    return { from, to, spacing: links.spacing, loops };
  };
  const zones = groupBy(line.links, ({ from, to }) => spanAt(line, (from + to) / 2)).flatMap((own) =>
    inWholeSpacings(own.map(zoneOf), spacingSteps(units).step),
  );
  const links = withStations(zones).map((zone): LinkSet => {
    const passing = [...line.bars, ...visiting].filter(({ from, to }) => from < zone.to && to > zone.from);
    return { ...zone, loops: withHooksClear(besideBars(zone.loops, passing), enclosedBy(zone, line.bars), code.bends) };
  });
  return { links, extent: zones.length > 0 ? [zones[0].from, zones.at(-1)!.to] : undefined };
}

/** A span is drawn with the slab that is its flange, but its concrete counts as it was analysed. */
export function beamCage(
  line: LineReinforcement,
  { members, specification }: Pick<LinearCage, "members" | "specification">,
  shapesOf: (span: LineSpan) => { readonly designed: Rectangle | Tee; readonly analysed: Shape },
  units: UnitSystem,
  /** `loose` are the bars of its joints. */
  { loose, linked: { links, extent: linkedOver } }: { readonly loose: readonly BarSet[]; readonly linked: BeamLinks },
): LinearCage {
  const last = line.spans.length - 1;
  const extent = (span: LineSpan, index: number): { from: number; to: number } => ({
    from: index === 0 ? line.from : span.from,
    to: index === last ? line.to : span.to,
  });
  const skewed = (index: number): Pick<Prism, "skews"> =>
    line.skews ? { skews: [index === 0 ? line.skews[0] : 0, index === last ? line.skews[1] : 0] } : {};
  const prisms = line.spans.map((span, index) => {
    const { designed } = shapesOf(span);
    const outline = hung(line, drawnOutline(designed), designed);
    const handed = span.mirrored ? outline.map(([y, z]): Point => [-y, z]).reverse() : outline;
    return { ...extent(span, index), ...skewed(index), outline: handed };
  });
  const webs = line.spans.map((span, index) => {
    const { designed } = shapesOf(span);
    const web = { shape: "rectangle", b: designed.b, h: designed.h } as const;
    return { ...extent(span, index), ...skewed(index), outline: hung(line, outlineOf(web), web) };
  });
  return {
    kind: "beam",
    title: "Beam line",
    members,
    specification,
    placement: line.placement,
    prisms,
    solids: webs.map(prismSolid),
    formwork: sum(line.spans, (span) => formedGirth(shapesOf(span).analysed) * (span.faces[1] - span.faces[0])),
    volume: sum(line.spans, (span) => propertiesOf(shapesOf(span).analysed).A * (span.faces[1] - span.faces[0])),
    bars: [
      ...line.bars.map((bars) => barSet(bars, units)),
      ...flangeSets(line, links, units),
      ...(line.fanned ?? []),
      ...loose,
    ],
    links,
    laps: [],
    crossings: line.supports,
    parts: line.spans.map((span, index) => {
      const linked = (line.skews && linkedOver) ?? span.faces;
      const [start, end] = [Math.max(span.faces[0], linked[0]), Math.min(span.faces[1], linked[1])];
      const inset = Math.min(100, (end - start) / 10);
      return { ...extent(span, index), cuts: [start + inset, (start + end) / 2, end - inset] };
    }),
    remarks: hookRemarks(links),
  };
}
