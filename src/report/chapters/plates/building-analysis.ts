/** How a building is analysed, and the checks that a reader can make of the model. */
import { analyseBuilding } from "../../../analysis/building/analyse-building.js";
import { levelsOf } from "../../../analysis/building/building.js";
import { heaviest } from "../../../analysis/building/design-loads.js";
import { footForces, movedTo, uprightsOf } from "../../../analysis/building/forces/uprights.js";
import { BuildingModel } from "../../../analysis/building/model.js";
import { sumOfStates, swayOf, wholeWeight, type State } from "../../../analysis/building/states.js";
import { NODE_FORCES } from "../../../analysis/frame.js";
import { titleOfCombination } from "../../../analysis/loads/titles.js";
import { otherScale } from "../../../analysis/plates/refinement.js";
import { formatQuantity } from "../../../calc/format.js";
import { distinct } from "../../../calc/lists.js";
import { greatest, sum } from "../../../calc/numbers.js";
import { force, moment, size } from "../../../calc/quantities.js";
import type { SolvedBuilding } from "../../../pipeline/building.js";
import { heading, paragraph, table, type Block, type Chapter } from "../../blocks.js";
import type { Book } from "../../book.js";
import { ifShort } from "../../long-tables.js";
import { seismicReactionBlocks, type Support } from "../analysis/seismic-reactions.js";
import { cached } from "../../../calc/memo.js";
import { meshBlocks, type Comparison } from "./mesh.js";
import { readingBlocks } from "./readings.js";
import { takeDownBlocks } from "./take-down.js";

const FORCE_COLUMNS = NODE_FORCES.map((name) => ({
  head: `{${name[0]}_${name[1]}}`,
  quantity: name[0] === "F" ? force : moment,
}));

/** In newtons, or in newton metres: what rounding leaves of nothing. */
const denoised = (forces: readonly number[]): number[] =>
  forces.map((value, at) => (Math.abs(value) < (at < 3 ? 0.5 : 500) ? 0 : value));

function method({ units }: Book, { analysis: { model, design } }: SolvedBuilding): Block[] {
  const { storeys } = model.building;
  const sizes = distinct(model.storeys.map(({ floor }) => formatQuantity(floor.mesh.size, size, units, 3)));
  const sentences = [
    "The building is one elastic model in three dimensions, with gross sections times any factor on stiffness, and fixed bases.",
    `Each floor is rigid in its plane, and bends as a thin plate with Poisson's ratio 0.2, by triangles of ${sizes.join(" or ")} that are smaller near columns and walls.`,
    storeys.some(({ columns }) => columns.length > 0) &&
      "A column is a bar from level to level, and the floor is rigid over its section.",
    storeys.some(({ beams }) => beams.length > 0) &&
      "A beam is a bar in the slab's plane; its forces are its own, and the slab beside it carries the rest. Near a column with beams both ways, their design shear also holds the slab's, so it is more at the face than at the node.",
    storeys.some(({ walls }) => walls.length > 0) &&
      "A wall is a shell on its centre line, joined rigidly to the floors.",
    "The whole weight acts on the finished structure: the order of building is not followed.",
    design.loadCases.some(({ pattern }) => pattern) &&
      "For each result, a patterned load acts on just those panels where it does harm; for a slab, the floors above count as one panel, and those below as another.",
    "The figures in this chapter are of first order, with every panel loaded and no imperfection.",
  ];
  return [paragraph(sentences.filter(Boolean).join(" "))];
}

/** All six, about the centre of the grid at level 0. */
function appliedBy(model: BuildingModel, state: State): number[] {
  const { centre, storeys } = model.building;
  const levels = levelsOf(model.building).slice(1);
  const { total, x, y } = wholeWeight(model, state);
  const pushing = (own: number, arm: (level: number) => number): number =>
    sum([...storeys.keys()], (level) => state.lateral[3 * level + own] * arm(level));
  const height = (level: number): number => levels[level];
  return [
    pushing(0, () => 1),
    pushing(1, () => 1),
    -total,
    total * centre[1] - y - pushing(1, height),
    x - total * centre[0] + pushing(0, height),
    pushing(2, () => 1),
  ];
}

function equilibriumBlocks({ units }: Book, { analysis: { model, cases } }: SolvedBuilding): Block[] {
  const { loadCases, centre } = model.building;
  const bases = uprightsOf(model, 0);
  const reactions = cases.map((state) => footForces(model, state, 0));
  const rows = loadCases.flatMap(({ name }, index) => {
    const about = reactions[index].map((forces, base) => movedTo([...forces], bases[base].at, centre));
    return [
      [name, "Loads", ...denoised(appliedBy(model, cases[index]))],
      ["", "Reactions", ...denoised(NODE_FORCES.map((_, own) => sum(about, (forces) => forces[own])))],
    ];
  });
  const each = bases.flatMap(({ place }, base) =>
    loadCases.map(({ name }, index) => [place, name, ...denoised([...reactions[index][base]])]),
  );
  return [
    heading("Equilibrium and reactions"),
    table(
      {
        caption: "Sums about the centre of the grid at level 0",
        columns: [{ head: "Case" }, { head: "Of" }, ...FORCE_COLUMNS],
        rows,
      },
      units,
    ),
    ...ifShort(
      "the reactions of each base",
      {
        caption: "Reactions. A wall's are about the centroid of its centre lines.",
        columns: [{ head: "Base" }, { head: "Case" }, ...FORCE_COLUMNS],
        rows: each,
        sortable: true,
      },
      units,
      30,
    ),
  ];
}

function basesOf({ analysis: { model, cases } }: SolvedBuilding): Support[] {
  const under = cached((name: string) =>
    footForces(model, cases[model.building.loadCases.findIndex((own) => own.name === name)], 0),
  );
  return uprightsOf(model, 0).map(({ place }, index) => ({
    name: place,
    index,
    underCase: (name) => under(name)[index],
  }));
}

/** Of the lowest floor, and of the whole. */
function refinementBlocks({ units }: Book, { analysis }: SolvedBuilding): Block[] {
  const { model } = analysis;
  const found = heaviest(model, "uls");
  if (!found) return [];
  const nodes = sum(distinct(model.storeys.map(({ floor }) => floor)), ({ mesh }) => mesh.x.length);
  const other = analyseBuilding(new BuildingModel(model.building, { meshScale: otherScale(nodes) }), analysis.options);
  const both = [analysis, other].map((own) => ({ own, state: sumOfStates(own.cases, found.factors) }));
  const [used, second] = both.map(({ own, state }) => ({ slab: own.floor(0), response: own.floor(0).respond(state) }));
  const top = model.storeys.length;
  const sways = model.building.loadCases.flatMap(({ name, type }, index): Comparison[] => {
    const values = both.map(({ own }) => Math.hypot(...swayOf(own.model, own.cases[index], top).slice(0, 2)));
    return type === "wind" ? [{ what: "Sway of the top", where: `under ${name}`, quantity: size, values }] : [];
  });
  const title = titleOfCombination(analysis.skeleton().frame.loadCases.slice(0, found.factors.length), {
    ...found.combination,
    factors: found.factors,
  });
  return meshBlocks(
    `Slab ${used.slab.name} under ${title}`,
    used,
    second,
    units,
    sways.length > 0 ? [greatest(sways, ({ values }) => values[0])] : [],
  );
}

export function buildingAnalysisChapter(book: Book): Chapter | undefined {
  const { building, units } = book;
  if (!building) return undefined;
  const asked = building.described.building.storeys.flatMap(({ slab }, storey) =>
    slab.probes.length + slab.cuts.length > 0 ? [[building.analysis.floor(storey), slab] as const] : [],
  );
  return {
    id: "building-analysis",
    title: "Analysis",
    blocks: [
      ...method(book, building),
      ...takeDownBlocks(building, units),
      ...equilibriumBlocks(book, building),
      ...seismicReactionBlocks(book, building.shaken?.analysis.seismic, basesOf(building), [...NODE_FORCES.keys()]),
      ...readingBlocks(asked, units),
      ...refinementBlocks(book, building),
    ],
  };
}
