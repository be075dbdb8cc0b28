/** A project's drawings: every detail, and the sheets that they are printed on. */
import { someOf } from "../../calc/format.js";
import type { Point } from "../../calc/pictures.js";
import type { UnitSystem } from "../../calc/quantities.js";
import { membersOf } from "../../design/design.js";
import type { Cage } from "../../detailing/cage.js";
import { scheduleOf, type Schedule } from "../../detailing/schedule.js";
import { settingOutThrough, type SettingOut } from "../../detailing/setting-out.js";
import type { Drawing } from "../../figures/drawing.js";
import { junctionDetails } from "../../figures/reinforcement/junction.js";
import type { Notation } from "../../figures/reinforcement/notation.js";
import { tableViews } from "../../figures/reinforcement/table.js";
import type { Detail, View } from "../../figures/reinforcement/views.js";
import { describeScale } from "../../figures/scales.js";
import { generalArrangement, keyPlans } from "../../figures/sheets/arrangement.js";
import { layOut, TRIMMINGS, type Item, type Series } from "../../figures/sheets/layout.js";
import { placedOf } from "../../figures/sheets/projection.js";
import { KINDS } from "../../kinds/index.js";
import { levelsOf } from "../../analysis/building/building.js";
import { cagesOf } from "../../pipeline/design-all.js";
import type { Book } from "../book.js";
import { fails } from "../groups.js";
import { wordingOf } from "../../pipeline/wording.js";
import { barSchedule, type BarSchedule, type PlainTable } from "./bar-schedule.js";
import { notesOn } from "./notes.js";

/** A3, and 11 × 17 in. */
const PAPER: Record<UnitSystem, Point> = { SI: [420, 297], US: [431.8, 279.4] };
/** What the margins and the title strip take of it, as the stylesheet has them. */
const SURROUND: Point = [88, 22];
const KEY_PLAN: Point = [54, 42];

export const ARRANGEMENT = "General arrangement";

export interface DrawingSheet {
  readonly number: string;
  readonly title: string;
  readonly scale: string;
  readonly fails: boolean;
  readonly details: readonly Detail[];
  readonly items: readonly Item[];
  readonly keyPlan: Drawing | undefined;
  readonly notes: readonly string[];
}

export interface DrawingSet {
  readonly paper: Point;
  readonly notation: Notation;
  readonly schedule: Schedule;
  readonly bars: BarSchedule;
  /** All but the bar schedule. */
  readonly series: readonly Series[];
  readonly sheets: readonly DrawingSheet[];
}

export const captionOf = ({ title, drawing, unscaled }: View, units: UnitSystem): string =>
  unscaled ? title : `${title}, ${describeScale(drawing, units)}`;

/** A drawing or a schedule leaves the report, so its own name has to say that it must not be built. */
function flagged(schedule: Schedule, isFailing: (cage: Cage) => boolean): Schedule {
  const types = schedule.types.map((type) =>
    type.copies.some(isFailing) ? { ...type, name: `${type.name} (FAILS: do not build)` } : type,
  );
  return { ...schedule, types };
}

/** Grid lines pass through the columns, the supports, the kinks and the hinges, and each floor and each support has a level. */
function settingOutOf({ project: { model, building } }: Book, cages: readonly Cage[]): SettingOut {
  if (building)
    return {
      ...building.grid,
      levels: levelsOf(building.building).map((at, level) => ({ name: `Level ${level}`, at })),
    };
  if (!model) {
    const placed = cages.flatMap(placedOf);
    const corners = placed.flatMap(({ ranges: [x, y] }) => [0, 1].map((end) => [x[end], y[end], 0] as const));
    return settingOutThrough(
      corners,
      placed.map(({ ranges }) => ranges[2][1]),
    );
  }
  const { nodes, members } = model.frame;
  const ends = members.flatMap(({ from, to }, at) => (model.members[at].role === "column" ? [from, to] : []));
  const held = [...ends.map((node) => nodes[node]), ...nodes.filter(({ support }) => support)].map(({ at }) => at);
  const floors = members.flatMap(({ from, to }, at) => (model.members[at].role === "beam" ? [from, to] : []));
  const supports = nodes.filter(({ support }) => support);
  const standing = [...floors.map((node) => nodes[node]), ...supports].map(({ at }) => at[2]);
  const turns = cages.flatMap(({ junctions = [] }) => junctions.flatMap(({ notes, at }) => (notes ? [at] : [])));
  return settingOutThrough([...held, ...turns], standing.length > 0 ? standing : [0]);
}

const worded = (detail: Detail, words: Notation["words"]): Detail => ({
  ...detail,
  rows: detail.rows.map((row) => row.map((view) => ({ ...view, title: words(view.title) }))),
  notes: detail.notes?.map(words),
});

function scheduleDetail({ bars, totals, notes }: BarSchedule, cages: readonly Cage[], room: Point): Detail {
  const views = [
    ...tableViews("", bars.head, bars.rows, room),
    ...tableViews("Totals", totals.head, totals.rows, room),
  ];
  return { title: "Bar schedule", cages, rows: [views], notes };
}

/** Undefined where no member has bars along its length. */
export function drawingSetOf(book: Book): DrawingSet | undefined {
  const { project, designs, code, units } = book;
  const cages = cagesOf(book, project.model, designs);
  if (cages.length === 0) return undefined;
  const failing = new Set(designs.filter(fails).flatMap(membersOf));
  const isFailing = ({ members }: Cage): boolean => members.some((name) => failing.has(name));
  const schedule = flagged(scheduleOf(cages, code.bends, units), isFailing);
  const paper = PAPER[units];
  const field: Point = [paper[0] - SURROUND[0], paper[1] - SURROUND[1]];
  const room: Point = [field[0] - TRIMMINGS[0], field[1] - TRIMMINGS[1]];
  const wordsOf = (kind: string | undefined): Notation["words"] => wordingOf(book, kind) ?? String;
  const settingOut = settingOutOf(book, cages);
  const notation = { units, bends: code.bends, markOf: schedule.markOf, settingOut, room, words: wordsOf("column") };

  const sizes = new Map(designs.map(({ name, size }) => [name, size]));
  const series = [
    { title: ARRANGEMENT, details: generalArrangement(schedule.types, sizes, notation) },
    // The foundations are built first.
    ...KINDS.toSorted((a, b) => Number(b.name === "footing") - Number(a.name === "footing")).map((kind) => {
      const types = schedule.types.filter(({ cage }) => cage.kind === kind.name);
      return { title: kind.plural ?? `${kind.title}s`, details: types.length > 0 ? kind.details(types, notation) : [] };
    }),
    { title: "Joints", details: junctionDetails(cages, notation) },
  ]
    .filter(({ details }) => details.length > 0)
    .map(({ title, details }) => ({
      title,
      details: details.map((detail) => worded(detail, wordsOf(detail.cages[0]?.kind))),
    }));
  const scheduled = barSchedule(schedule, code.bends, units);
  const words = wordsOf(undefined);
  const headed = (own: PlainTable): PlainTable => ({ ...own, head: own.head.map(words) });
  const bars = { bars: headed(scheduled.bars), totals: headed(scheduled.totals), notes: scheduled.notes.map(words) };
  const listed = { title: "Bar schedule", last: true, details: [scheduleDetail(bars, cages, [room[0], room[1] - 16])] };

  const keyPlan = keyPlans(cages, settingOut, KEY_PLAN);
  const prefix = project.details.number ? `${project.details.number.slice(0, 24)}-` : "";
  const sheets = layOut([...series, listed], field).map(({ titles, details, items }, at) => {
    const shown = [...new Set(details.flatMap((detail) => detail.cages))];
    const scales = items.flatMap((item) => (item.kind === "view" && !item.view.unscaled ? item.view.drawing : []));
    return {
      number: `${prefix}RC${String(at + 1).padStart(2, "0")}`,
      title: someOf(titles),
      scale: [...new Set(scales.map((drawing) => describeScale(drawing, units)))].join(", ") || "None",
      fails: shown.some(isFailing),
      details,
      items,
      keyPlan: keyPlan(shown),
      notes: notesOn(shown.length > 0 ? shown : cages, units),
    };
  });
  return { paper, notation, schedule, bars, series, sheets };
}
