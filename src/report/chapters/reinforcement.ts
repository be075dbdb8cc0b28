/** The drawings and the bar schedule as pages of the site, the quantities, and the files for CAD and a spreadsheet. */
import { cageScene } from "../../figures/reinforcement/cage-scene.js";
import { usesOf, type Detail } from "../../figures/reinforcement/views.js";
import { toSvg } from "../../figures/svg.js";
import { heading, numberCell, paragraph, table, type Block, type Chapter } from "../blocks.js";
import type { Book } from "../book.js";
import type { PlainTable } from "../drawings/bar-schedule.js";
import { ARRANGEMENT, captionOf, drawingSetOf, type DrawingSet } from "../drawings/drawing-set.js";
import { ifcOf } from "../drawings/ifc.js";
import { notesOn } from "../drawings/notes.js";
import { dxfOf, svgOf } from "../drawings/printed.js";
import { scheduleCsv } from "../drawings/schedule-csv.js";
import { sceneBlock } from "../scene-block.js";
import { quantityBlocks } from "./quantities.js";

export interface Reinforcement {
  readonly chapters: readonly Chapter[];
  readonly drawings: DrawingSet;
  /** For the summary: what cannot be built as it is drawn. */
  readonly faults: readonly string[];
  /** For download, by their names within the project's folder. */
  readonly files: readonly { readonly name: string; readonly label: string; readonly content: string }[];
}

/** Of each kind of detail. A browser keeps only so many views in three dimensions open. */
const MOST_SCENES = 4;

function drawingBlocks({ series, notation, schedule, sheets }: DrawingSet): Block[] {
  const { units } = notation;
  const blocksOf = (detail: Detail, turns: boolean): Block[] => {
    const { title, rows, cages, notes = [], scene } = detail;
    const numbers = sheets.filter(({ details }) => details.includes(detail)).map(({ number }) => number);
    return [
      heading(title),
      ...rows.map((row): Block => ({
        kind: "figures",
        figures: row.map((view) => ({ html: svgOf(view), caption: captionOf(view, units) })),
      })),
      { kind: "list", items: [...notes, `Drawing ${numbers.join(", ")}.`] },
      ...(turns && cages.length > 0 ? [sceneBlock(scene?.() ?? cageScene([cages[0]], notation), title)] : []),
    ];
  };
  return [
    {
      kind: "list",
      items: notesOn(
        schedule.types.flatMap(({ copies }) => copies),
        units,
      ),
    },
    ...series.flatMap(({ title, details }) =>
      details.flatMap((detail, at) => blocksOf(detail, title !== ARRANGEMENT && at < MOST_SCENES)),
    ),
  ];
}

const tableBlock = ({ head, rows }: PlainTable, { units }: Book): Block =>
  table(
    {
      columns: head.map((text) => ({ head: text.replace("\n", " ") })),
      rows: rows.map((row) =>
        row.map((cell) => {
          if (typeof cell !== "string") return { html: toSvg(cell, "Shape") };
          return /^[\d.]+$/.test(cell) ? numberCell(cell) : cell.replace("\n", " ");
        }),
      ),
    },
    units,
  );

/** Undefined where no member has bars along its length. */
export function reinforcementOf(book: Book): Reinforcement | undefined {
  const drawings = drawingSetOf(book);
  if (!drawings) return undefined;
  const { project, code, units } = book;
  const { schedule, bars } = drawings;
  const listed = (): Block[] => [
    tableBlock(bars.bars, book),
    ...bars.notes.map(paragraph),
    heading("Totals"),
    tableBlock(bars.totals, book),
  ];
  const revision = project.details.revisions?.at(-1)?.rev;
  const model = ifcOf(drawings, project.name, project.details.title);
  return {
    chapters: [
      { id: "quantities", title: "Quantities", blocks: quantityBlocks(book, schedule) },
      {
        id: "drawings",
        title: "Reinforcement drawings",
        only: "site",
        get blocks() {
          return drawingBlocks(drawings);
        },
      },
      {
        id: "schedule",
        title: "Bar schedule",
        only: "site",
        get blocks() {
          return listed();
        },
      },
    ],
    drawings,
    faults: schedule.types.flatMap((type) =>
      type.cage.fault ? `${type.name} (${usesOf(type)}): ${type.cage.fault}` : [],
    ),
    files: [
      { name: "reinforcement.dxf", label: "Drawings (DXF)", content: dxfOf(drawings, revision) },
      { name: "bar-schedule.csv", label: "Bar schedule (CSV)", content: scheduleCsv(schedule, code.bends, units) },
      ...(model ? [{ name: "model.ifc", label: "Model (IFC)", content: model }] : []),
    ],
  };
}
