/** A slab's drawings: a plan of each layer, of its edges and openings, and of the legs round each support. */
import { sizesOf } from "../../../analysis/plan/control-perimeter.js";
import {
  between,
  boundsOf,
  distance,
  rectangle,
  sidesOf,
  type Point,
  type Polygon,
} from "../../../analysis/plan/polygon.js";
import { piecesOn } from "../../../analysis/plan/region.js";
import type { Opening } from "../../../analysis/plates/slab.js";
import { someOf } from "../../../calc/format.js";
import { groupBy } from "../../../calc/lists.js";
import { countOf } from "../../../detailing/cage.js";
import type { CageType } from "../../../detailing/schedule.js";
import { Drawing } from "../../../figures/drawing.js";
import { drawChain, drawGrid, taped } from "../../../figures/reinforcement/datums.js";
import { barsText, dimensionText, type Notation } from "../../../figures/reinforcement/notation.js";
import { tableViews } from "../../../figures/reinforcement/table.js";
import { detailOf, type Detail, type View } from "../../../figures/reinforcement/views.js";
import { standardScale } from "../../../figures/scales.js";
import { FACES } from "../../../model/beam.js";
import { PLAN_AXES } from "../../../model/site.js";
import { linkDistance, meanDepth } from "../../../rules/punching.js";
import { describeSize } from "../../../section/bars.js";
import { describeMat } from "../../../section/mat.js";
import type { SlabSet } from "../cage/fixer.js";
import type { SlabCage } from "../cage/slab-cage.js";
import { inPlan, punchedAt } from "../floor/places.js";
import { keyOf, LAYERS } from "../layers.js";
import { drawColumn, drawSet, longLeg, shifted, type Lanes } from "./bar-sets.js";
import { drawAxes, drawSlab, planWithin } from "./plan.js";

function plan(
  cage: SlabCage,
  notation: Notation,
  title: string,
  sets: readonly SlabSet[],
  textOf: (set: SlabSet) => string,
): View {
  const { slab, bounds, units } = cage.steel.layout;
  const small = slab.openings.length === 0 && bounds[1][0] - bounds[0][0] < 6000;
  const drawing = planWithin(slab, [notation.room[0] / (small ? 2 : 1) - 50, notation.room[1] - 50], units);
  drawSlab(drawing, slab, false);
  const [[left, bottom], [right, top]] = bounds;
  if (cage.placement) drawGrid(drawing, notation.settingOut, [left, bottom, right, top], units);
  const corners = [
    ...(slab.outline.length <= 12 ? slab.outline : bounds),
    ...slab.openings.flatMap((opening) => boundsOf(opening.corners)),
    ...(cage.placement ? [] : slab.pointSupports.map(({ at }) => at)),
  ];
  const reach = boundsOf([...bounds, ...sets.flatMap(longLeg)]);
  drawChain(
    drawing,
    "x",
    corners.map(([x]) => x),
    reach[0][1] - 9 * drawing.scale,
    units,
  );
  drawChain(
    drawing,
    "y",
    corners.map(([, y]) => y),
    reach[1][0] + 9 * drawing.scale,
    units,
  );
  drawAxes(drawing, drawing.moved(reach[0], -12, -12));
  const isAtColumn = ({ role }: SlabSet): boolean => role === "link" || role === "integrity";
  const held = [...slab.lineSupports, ...slab.beams];
  const laneOf = (axis: 0 | 1): number[] => [
    ...bounds.map((corner) => corner[axis]),
    ...(cage.placement ? notation.settingOut[axis ? "y" : "x"].map(({ at }) => at) : []),
    ...held.flatMap(({ from, to, width }) =>
      Math.abs(from[axis] - to[axis]) < 1 ? [from[axis] - width / 2, from[axis] + width / 2] : [],
    ),
  ];
  const lanes: Lanes = [laneOf(1), laneOf(0)];
  const labels = sets.filter((set) => !isAtColumn(set)).map((set, at) => drawSet(drawing, set, textOf(set), at, lanes));
  for (const own of groupBy(sets.filter(isAtColumn), ({ at }) => at))
    labels.unshift(drawColumn(drawing, own, between(...bounds, 0.5), notation));
  for (const label of labels) label();
  return { title, drawing };
}

/** Where each set starts, from the slab's least X and Y. A label that finds no room on a plan is still here. */
function settingOut(cage: SlabCage, notation: Notation): View[] {
  const {
    bounds: [origin],
    units,
  } = cage.steel.layout;
  const rows = cage.bars
    .filter(({ role }) => role !== "link")
    .map((set) => {
      const [least, most] = boundsOf(longLeg(set).flatMap((end) => [end, shifted(set, end, countOf(set) - 1)]));
      const range = (axis: number): string =>
        [least, most].map((corner) => dimensionText(taped(corner[axis] - origin[axis], 0, units), units)).join(" to ");
      const where = {
        mat: `${set.layer?.title} mat`,
        added: `${set.layer?.title}, added`,
        integrity: `${set.layer?.title} at ${set.at}`,
        edge: set.at ? `Edge of ${set.at}` : "Edge",
        trimming: `Beside ${set.at}, ${set.paths[0][0][2] > -cage.steel.layout.h / 2 ? "top" : "bottom"}`,
        link: "",
      };
      return [where[set.role], barsText(set, notation), range(0), range(1)];
    });
  return tableViews(
    "Setting out, from the slab's least X and least Y",
    ["Place", "Bars", "X", "Y"],
    rows,
    // In short lengths, which fit under the other views.
    [notation.room[0], notation.room[1] / 4],
  );
}

function linkViews(cage: SlabCage, notation: Notation): View[] {
  const { layout, bars, linked } = cage.steel;
  const { units } = layout;
  const alike = groupBy(linked, ({ place, design }) =>
    JSON.stringify([
      design.links,
      punchedAt(place).axes,
      design
        .legs()
        .flat()
        .map((leg) => leg.map((value) => Math.round(value / 5))),
    ]),
  );
  return alike.map((own) => {
    const [{ place, design }] = own;
    const { axes, area } = punchedAt(place);
    const inPlanFrom = (point: Point): Point => inPlan({ axes, centre: [0, 0] }, point);
    const rings = design.legs().map((legs) => legs.map(inPlanFrom));
    const [a, b] = sizesOf(area.column).map((side) => side / 2);
    const [least, most] = boundsOf([...rings.flat(), inPlanFrom([-a, -b]), inPlanFrom([a, b])]);
    const drawing = new Drawing(standardScale(Math.max(most[0] - least[0], most[1] - least[1]) / 70, units));
    const window = rectangle(drawing.moved(least, -7, -7), drawing.moved(most, 7, 7));
    const { outline, voids = [] } = area;
    for (const side of [outline ?? [], ...voids].flatMap((rim) => sidesOf(rim.map(inPlanFrom))))
      for (const piece of piecesOn({ outline: window, openings: [] }, side)) drawing.line(...piece, "edge");
    if (area.column.shape === "circle") drawing.circle([0, 0], a, "concrete");
    else drawing.path(rectangle([-a, -b], [a, b]).map(inPlanFrom), "concrete", { closed: true });
    for (const ring of rings) {
      const usual = Math.min(...sidesOf(ring).map((side) => distance(...side)));
      for (const side of sidesOf(ring)) if (distance(...side) < 1.5 * usual) drawing.line(...side, "hidden");
      for (const leg of ring) drawing.circle(leg, 0.5 * drawing.scale, "bar");
    }
    const face = place.turned && area.column.shape !== "circle" ? "the face drawn, within the column" : "the face";
    const links = design.links!;
    const d = meanDepth(bars.connections[layout.places.indexOf(place)]("top"));
    const set = cage.bars.find(({ role, at }) => role === "link" && at === place.name)!;
    const lines = [
      `${links.perimeters} rows of ${links.legs}${describeSize(links.size)} [${notation.markOf(set.piece)}], evenly spaced`,
      `First at ${dimensionText(linkDistance(links, d, 0), units)} from ${face}, then at ${dimensionText(links.spacing, units)}`,
    ];
    const under: Point = [(least[0] + most[0]) / 2, drawing.bounds()[1]];
    lines.forEach((line, at) => drawing.text(drawing.moved(under, 0, -4 - 3.6 * at), line));
    return {
      title: `Punching legs at ${someOf(
        own.map((one) => one.place.name),
        8,
      )}`,
      drawing,
    };
  });
}

/** Through an edge that the X bars run to. */
function edgeSection({ steel: { layout, bars }, specification: { cover } }: SlabCage): View {
  const { h, units } = layout;
  const length = 3.2 * h;
  const drawing = new Drawing(standardScale(length / 80, units));
  drawing.path(rectangle([0, -h], [length, 0]), "concrete", { closed: true });
  const level = (face: "top" | "bottom", along: "x" | "y"): number =>
    face === "top" ? -bars.axes[keyOf(face, along)] : bars.axes[keyOf(face, along)] - h;
  const [top, bottom] = [level("top", "x") - 0.6 * drawing.scale, level("bottom", "x") + 0.6 * drawing.scale];
  drawing.path(
    [
      [2.6 * h, top],
      [cover, top],
      [cover, bottom],
      [2.6 * h, bottom],
    ],
    "rebar link",
  );
  for (const face of FACES) {
    const [x, y] = PLAN_AXES.map((along) => bars.layers[keyOf(face, along)].mat);
    if (x.size) drawing.line([cover, level(face, "x")], [length, level(face, "x")], "rebar");
    for (let at = cover + 2 * (y.size?.diameter ?? 0); y.size && at < length; at += y.spacing)
      drawing.circle([at, level(face, "y")], y.size.diameter / 2, "bar");
    const text = `X ${describeMat(x, units)}, Y ${describeMat(y, units)}; cover ${dimensionText(bars.covers[face], units)}`;
    drawing.text(drawing.moved([length / 2, face === "top" ? 0 : -h], 0, face === "top" ? 3 : -3), text);
  }
  drawing.text([1.3 * h, -h / 2], "U-bar");
  drawing.dimension([0, -h], [0, 0], -5, dimensionText(h, units));
  return { title: "Typical edge", drawing };
}

/** The two faces' bars along a side lie one over the other. Returns the sets that are drawn, and their labels. */
function oneFace(sets: readonly SlabSet[], notation: Notation): [SlabSet[], (set: SlabSet) => string] {
  const seen = groupBy(sets, (set) =>
    set.role === "link" || set.layer ? set : longLeg(set).flat().map(Math.round).join(),
  );
  const twins = new Set(seen.filter((own) => own.length > 1).map(([set]) => set));
  return [
    seen.map(([set]) => set),
    (set) => barsText(set, notation) + (twins.has(set) ? " each face" : set.piece.shape === "U" ? " U-bars" : ""),
  ];
}

/** An opening whose bars could not be read on the slab's plan is drawn again, larger. */
const MOST_ENLARGED = 6;
const isSmall = ({ steel: { layout } }: SlabCage, corners: Polygon): boolean =>
  distance(...boundsOf(corners)) < distance(...layout.bounds) / 8;

function openingView(
  { steel: { layout } }: SlabCage,
  { name, corners }: Opening,
  sets: readonly SlabSet[],
  textOf: (set: SlabSet) => string,
): View {
  const [least, most] = boundsOf([...corners, ...sets.flatMap(longLeg)]);
  const drawing = new Drawing(standardScale(Math.max(most[0] - least[0], most[1] - least[1]) / 115, layout.units));
  drawing.path(corners, "support edge", { closed: true });
  for (const label of sets.map((set, at) => drawSet(drawing, set, textOf(set), at))) label();
  drawAxes(drawing, least);
  return { title: `Bars beside ${name}`, drawing };
}

/** With more sets than this, each layer of a face has a plan of its own. */
const CROWDED = 10;

export function slabDetails(types: readonly CageType[], notation: Notation): Detail[] {
  return types.map((type) => {
    const cage = type.cage as SlabCage;
    const text = (set: SlabSet): string => barsText(set, notation);
    const faces = FACES.flatMap((face) => {
      const sets = cage.bars.filter(({ layer, role }) => layer?.face === face && role !== "integrity");
      if (sets.length <= CROWDED)
        return sets.length > 0 ? plan(cage, notation, `${face === "top" ? "Top" : "Bottom"} bars`, sets, text) : [];
      return LAYERS.filter((layer) => layer.face === face).map((layer) =>
        plan(
          cage,
          notation,
          `${layer.title} bars`,
          sets.filter((set) => set.layer === layer),
          text,
        ),
      );
    });
    const rest = cage.bars.filter(({ role, layer }) => !layer || role === "integrity");
    const small = cage.steel.layout.slab.openings
      .filter(({ corners }) => isSmall(cage, corners))
      .slice(0, MOST_ENLARGED);
    const round = (name: string): SlabSet[] =>
      rest.filter(({ role, at }) => at === name && (role === "edge" || role === "trimming"));
    const enlarged = new Set(small.flatMap(({ name }) => round(name)));
    const others = plan(
      cage,
      notation,
      cage.steel.integrity.length > 0 ? "Edges, openings, and bottom bars through the columns" : "Edges and openings",
      ...oneFace(
        rest.filter((set) => !enlarged.has(set)),
        notation,
      ),
    );
    const openings = small
      .filter(({ name }) => round(name).length > 0)
      .map((opening) => openingView(cage, opening, ...oneFace(round(opening.name), notation)));
    const rows = [
      [...faces, others],
      [edgeSection(cage), ...openings, ...linkViews(cage, notation)],
      settingOut(cage, notation),
    ];
    return { ...detailOf(type, rows), loose: true };
  });
}
