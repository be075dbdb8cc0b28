/** A building's storeys, the plan of each floor that differs, and how its loads are built up. */
import { legsOf, levelsOf, STIFFNESS_KEYS, type Storey } from "../../../analysis/building/building.js";
import { lateralForces } from "../../../analysis/building/states.js";
import { distance, sidesOf } from "../../../analysis/plan/polygon.js";
import { piecesOn } from "../../../analysis/plan/region.js";
import { nodalLoads, totalOf } from "../../../analysis/plates/nodal-loads.js";
import type { SlabLoad } from "../../../analysis/plates/slab.js";
import { formatNumber, formatValue } from "../../../calc/format.js";
import { byKey, distinct, groupBy } from "../../../calc/lists.js";
import { greatest, sum } from "../../../calc/numbers.js";
import {
  areaLoad,
  force,
  inertia,
  lineLoad,
  moment,
  planArea,
  size,
  span,
  type UnitSystem,
} from "../../../calc/quantities.js";
import { inRanges } from "../../../design/building/imposed.js";
import { describeSize } from "../../../design/building/size-classes.js";
import type { DesignedBuilding } from "../../../pipeline/building-sizing.js";
import { drawSlabPlan } from "../../../figures/plan/slab-plan.js";
import { describeScale } from "../../../figures/scales.js";
import { describeShape } from "../../../illustrations/describe-shape.js";
import type { SolvedBuilding } from "../../../pipeline/building.js";
import { figure, figures, heading, paragraph, table, type Block, type Chapter } from "../../blocks.js";
import type { Book } from "../../book.js";
import { ifShort } from "../../long-tables.js";
import { combinationBlocks } from "../model/combinations.js";
import { describePoint, isLocal, LOAD_COLUMNS, loadCells, marked } from "./loads.js";
import { RESTRAINT } from "../../../analysis/building/frame/skeleton.js";

type Row = (string | number | undefined)[];

/** Storeys whose rows are alike share one, under their numbers. The top comes first. */
function byStoreys(count: number, rowsOf: (storey: number) => Row[]): Row[] {
  const all = Array.from({ length: count }, (_, at) => count - 1 - at).flatMap((storey) =>
    rowsOf(storey).map((row) => ({ storey, row })),
  );
  return groupBy(all, ({ row }) => JSON.stringify(row)).map((alike) => [
    inRanges(distinct(alike.map(({ storey }) => storey + 1)).reverse()),
    ...alike[0].row,
  ]);
}

const counted = (sizes: readonly string[]): string =>
  [...byKey(sizes, String)].map(([own, { length }]) => `${length} of ${own}`).join("; ");

const sizeOfBeam = ({ b, h }: Storey["beams"][number], units: UnitSystem): string =>
  describeShape({ shape: "rectangle", b, h }, units);

function storeyBlocks({ units }: Book, { described: { building, members } }: SolvedBuilding): Block[] {
  const { storeys } = building;
  const rows = byStoreys(storeys.length, (at) => {
    const { height, slab, columns, beams, walls } = storeys[at];
    const concretes = [slab, ...columns, ...beams, ...walls].map(
      ({ name }) => members.get(name)!.settings.concrete.name,
    );
    return [
      [
        height,
        slab.depth,
        counted(columns.map(({ section }) => describeShape(section, units))),
        counted(beams.map((beam) => sizeOfBeam(beam, units))),
        walls.map(({ place, thickness }) => `${place} ${formatValue(thickness, size, units)}`).join("; "),
        distinct(concretes).join(", "),
      ],
    ];
  });
  const columns = [
    { head: "Storey" },
    { head: "Height", quantity: span },
    { head: "Slab", quantity: size },
    ...["Columns", "Beams", "Walls", "Concrete"].map((head) => ({ head })),
  ];
  const factors = byStoreys(storeys.length, (at) => [
    STIFFNESS_KEYS.map((key) => formatNumber(storeys[at].stiffness[key])),
  ]);
  const scaled = storeys.some(({ stiffness }) => Object.values(stiffness).some((factor) => factor !== 1));
  const heads = ["Storey", "Slabs", "Beams", "Columns", "Walls", "Beams in torsion"].map((head) => ({ head }));
  return [
    heading("Storeys"),
    paragraph(
      `A storey is the columns and walls under a level, with the slab and beams at that level. Level 0 is the fixed bases. A column or wall starts at its foot. A column's first size lies along Y, and its second along X. Against buckling, a slab with no beam holds it by ${RESTRAINT} of the plate's own stiffness at that joint, since the slab cracks and the next joints turn too.`,
    ),
    table({ columns, rows }, units),
    ...(scaled ? [table({ caption: "Factors on gross stiffness", columns: heads, rows: factors }, units)] : []),
  ];
}

function sizingBlocks({ units }: Book, { sizes, trials }: DesignedBuilding): Block[] {
  if (trials.length === 0) return [];
  const classes = [...sizes.keys()];
  const rows = trials.map(({ sizes: tried, fault }) => [
    ...classes.map((own) => describeSize(tried.get(own)!, units)),
    `${tried === sizes ? "Taken" : "Not taken"}${fault ? `. ${fault}` : ""}`,
  ]);
  const columns = [...classes.map(({ name }) => name.replace(/[{}]/g, "")), "Outcome"].map((head) => ({ head }));
  const caption =
    "Sizes left to the design. They start from the spans and the tributary loads, grow where a check fails, and are tried smaller where there is room to spare.";
  return [table({ caption, columns, rows }, units)];
}

/** What the file adds under `loads`, without the even loads and the cladding that the building makes itself. */
function ownLoads(
  { described: { building, areaLoads } }: SolvedBuilding,
  storey: number,
): { loadCase: string; load: SlabLoad }[] {
  const { slab } = building.storeys[storey];
  const { permanent, imposed, partitions, cladding } = areaLoads[storey];
  const edges = cladding > 0 ? sidesOf(slab.outline).flatMap((side) => piecesOn(slab, side)).length : 0;
  const made = new Map([
    ["G", Math.sign(permanent) + edges],
    [storey === areaLoads.length - 1 ? "Qr" : "Q", Math.sign(imposed + partitions)],
  ]);
  return building.loadCases.flatMap(({ name, levels }) =>
    levels[storey].vertical.slice(made.get(name) ?? 0).map((load) => ({ loadCase: name, load })),
  );
}

function planBlocks({ units }: Book, solved: SolvedBuilding): Block[] {
  const {
    analysis,
    described: { building, grid },
  } = solved;
  const marksOn = (storey: number) =>
    ownLoads(solved, storey)
      .filter(({ load }) => isLocal(load))
      .map(({ loadCase, load }) => marked(loadCase, load, units));
  const floors = distinct(analysis.model.storeys.map(({ floor }) => floor));
  const alike = groupBy(
    building.storeys.keys(),
    (at) => `${floors.indexOf(analysis.model.storeys[at].floor)} ${JSON.stringify(marksOn(at))}`,
  );
  const plans = alike.map((same) => {
    const { columns, beams } = building.storeys[same[0]];
    const sizes = [
      columns.map(({ place, section }) => ({
        name: place,
        size: describeShape(section, units),
        onGrid: !/^p\d/.test(place),
      })),
      beams.map((beam) => ({ name: beam.name, size: sizeOfBeam(beam, units), onGrid: true })),
    ];
    // The usual column and the usual beam go without saying.
    const labels = new Map(
      sizes.flatMap((own) => {
        const usual = greatest(
          groupBy(own, (member) => member.size),
          ({ length }) => length,
        )?.[0].size;
        return own.map(
          ({ name, size: text, onGrid }) =>
            [name, [onGrid ? "" : name, text === usual ? "" : text].join(" ").trim()] as const,
        );
      }),
    );
    const plan = drawSlabPlan(
      analysis.floor(same[0]),
      { loads: marksOn(same[0]), grid, labelOf: (name) => labels.get(name) ?? name },
      units,
    );
    return figures(
      figure(
        plan,
        `${same.length > 1 ? "Levels" : "Level"} ${inRanges(same.map((at) => at + 1))}, ${describeScale(plan, units)}. What is below the slab is black or dashed; a column that stands on it is white.`,
      ),
    );
  });
  const tees = byStoreys(building.storeys.length, (at) =>
    building.storeys[at].beams.map((beam, index) => {
      const { width, I } = analysis.model.storeys[at].floor.plan.beams[index];
      return [
        sizeOfBeam(beam, units),
        Math.round(distance(beam.from, beam.to)),
        Math.round(width),
        Number(I.toPrecision(5)),
      ];
    }),
  );
  const columns = [
    { head: "Level" },
    { head: "Beam" },
    { head: "Length", quantity: span },
    { head: "{b_eff}", quantity: size },
    { head: "{I}", quantity: inertia },
  ];
  const caption =
    "Beams in the model: the gross tee, with the flange of EN 1992-1-1, 5.3.2.1 for 0.7 of the length, less the slab's own stiffness";
  return [
    heading("Floors"),
    ...plans,
    ...(tees.length > 0 ? ifShort("the stiffness of each beam", { caption, columns, rows: tees }, units, 12) : []),
  ];
}

function verticalBlocks({ units }: Book, solved: SolvedBuilding): Block[] {
  const {
    analysis: { model },
    described: { building, areaLoads },
  } = solved;
  const count = building.storeys.length;
  const areaOf = (at: number): number => totalOf(nodalLoads(model.storeys[at].floor.mesh, [{ kind: "area", q: 1 }]));
  const edgeOf = ({ slab }: Storey): number =>
    sum(
      sidesOf(slab.outline).flatMap((side) => piecesOn(slab, side)),
      (piece) => distance(...piece),
    );
  const given = byStoreys(count, (at) => {
    const [storey, { permanent, cladding, imposed, partitions }] = [building.storeys[at], areaLoads[at]];
    return [
      [
        areaOf(at),
        storey.slab.depth * storey.slab.material.density,
        permanent,
        edgeOf(storey),
        cladding,
        imposed + partitions,
      ],
    ];
  });
  const weights = byStoreys(count, (at) => {
    const [storey, { floor, columns }, { permanent, cladding, imposed, partitions }] = [
      building.storeys[at],
      model.storeys[at],
      areaLoads[at],
    ];
    const parts = [
      areaOf(at) * (storey.slab.depth * storey.slab.material.density + permanent),
      edgeOf(storey) * cladding,
      sum(floor.plan.beams, ({ line, weight }) => weight * distance(...line)),
      sum(columns, ({ member }) => member.weight * storey.height),
      sum(
        storey.walls,
        (wall) => wall.material.density * wall.thickness * storey.height * sum(legsOf(wall), (leg) => distance(...leg)),
      ),
    ];
    return [[...parts, sum(parts, Number), areaOf(at) * (imposed + partitions)]];
  });
  const others = byStoreys(count, (at) =>
    ownLoads(solved, at).map(({ loadCase, load }) => [
      loadCase,
      ...loadCells(model.storeys[at].floor.mesh, load, units),
    ]),
  );
  const of = (quantity: typeof force, ...heads: string[]) => heads.map((head) => ({ head, quantity }));
  return [
    heading("Vertical loads"),
    table(
      {
        columns: [
          { head: "Level" },
          ...of(planArea, "Area"),
          ...of(areaLoad, "Slab", "Finishes"),
          ...of(span, "Edge"),
          ...of(lineLoad, "Cladding"),
          ...of(areaLoad, "Imposed"),
        ],
        rows: given,
      },
      units,
    ),
    table(
      {
        caption: "Of each storey. A beam weighs its web below the slab; all lengths are between centre lines.",
        columns: [
          { head: "Storey" },
          ...of(force, "Slab and finishes", "Cladding", "Beams", "Columns", "Walls", "Permanent", "Imposed"),
        ],
        rows: weights,
      },
      units,
    ),
    ...(others.length > 0
      ? ifShort(
          "the other loads",
          { caption: "Other loads", columns: [{ head: "Level" }, { head: "Case" }, ...LOAD_COLUMNS], rows: others },
          units,
          30,
        )
      : []),
  ];
}

function horizontalBlocks({ units }: Book, { described: { building } }: SolvedBuilding): Block[] {
  const pushes = building.loadCases.map(({ name, levels }) => ({
    name,
    forces: lateralForces(
      levels.map(({ lateral }) => lateral),
      building.centre,
    ),
  }));
  const reverses = (one: Float64Array, other: Float64Array): boolean =>
    one.every((value, at) => Math.abs(value + other[at]) < 1e-6);
  const acting = pushes.filter(({ forces }) => forces.some(Boolean));
  const shown = acting.filter(({ forces }, at) => !acting.slice(0, at).some((other) => reverses(forces, other.forces)));
  const parts = shown.flatMap(({ name, forces }) =>
    ["{F_x}", "{F_y}", "{M_z}"].flatMap((symbol, own) => {
      const values = building.storeys.map((_, level) => forces[3 * level + own]);
      return values.some((value) => Math.abs(value) > (own === 2 ? 1e3 : 1))
        ? { head: `${name.replace(/[{}]/g, "")}: ${symbol}`, quantity: own === 2 ? moment : force, values }
        : [];
    }),
  );
  if (parts.length === 0) return [];
  const reversed = acting.filter((own) => !shown.includes(own)).map(({ name }) => name);
  const rows = levelsOf(building)
    .slice(1)
    .map((z, level) => [String(level + 1), z, ...parts.map(({ values }) => values[level])])
    .reverse();
  const caption = `At each level, about the centre of the grid, ${describePoint(building.centre, units)}. The site's wind on the wall between the middles of two storeys goes to the level between them, and that on the lower half of the first storey to the ground.${reversed.length > 0 ? ` The same reversed: ${reversed.join(", ")}.` : ""}`;
  return [
    heading("Horizontal loads"),
    table({ caption, columns: [{ head: "Level" }, { head: "Height", quantity: span }, ...parts], rows }, units),
  ];
}

export function buildingModelChapter(book: Book): Chapter | undefined {
  const { building } = book;
  if (!building) return undefined;
  return {
    id: "building-model",
    title: "Model and loads",
    part: "Model and loads",
    blocks: [
      ...storeyBlocks(book, building),
      ...sizingBlocks(book, building),
      ...planBlocks(book, building),
      ...verticalBlocks(book, building),
      ...horizontalBlocks(book, building),
      ...combinationBlocks(book, building.analysis.skeleton().frame),
    ],
  };
}
