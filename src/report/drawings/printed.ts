/** The sheets as they are printed, and as they go to CAD. */
import { rememberedFor } from "../../calc/memo.js";
import { Drawing, textWidth } from "../../figures/drawing.js";
import { toDxf, type Titled } from "../../figures/dxf.js";
import type { View } from "../../figures/reinforcement/views.js";
import { KEY_OUTLINE } from "../../figures/sheets/arrangement.js";
import { toSvg } from "../../figures/svg.js";
import { captionOf, type DrawingSet, type DrawingSheet } from "./drawing-set.js";

/** For a template. `html` is already escaped, and all else is text. */
export interface PrintedSheet extends Omit<DrawingSheet, "items" | "keyPlan"> {
  readonly id: string;
  readonly keyPlan: string;
  readonly items: readonly {
    readonly kind: string;
    readonly left: number;
    readonly top: number;
    readonly width: number;
    readonly text: string;
    readonly html: string;
  }[];
}

export const svgOf = rememberedFor((view: View) => toSvg(view.drawing, view.title || "Table"));

export const printedSheets = ({ sheets, notation }: DrawingSet): PrintedSheet[] =>
  sheets.map((sheet, at) => ({
    ...sheet,
    id: `sheet-${at + 1}`,
    keyPlan: sheet.keyPlan ? toSvg(sheet.keyPlan, "Key plan") : "",
    items: sheet.items.map((item) => ({
      ...item,
      text: item.kind === "view" ? captionOf(item.view, notation.units) : item.text,
      html: item.kind === "view" ? svgOf(item.view) : "",
    })),
  }));

const [NOTE_WIDTH, NOTE_LINE] = [120, 4];

function drawNotes(notes: readonly string[], scale: number): Drawing {
  const lines = notes.flatMap((note) =>
    note.split(" ").reduce<string[]>((all, word) => {
      const longer = `${all.at(-1)} ${word}`;
      return all.length > 0 && textWidth(longer) <= NOTE_WIDTH ? [...all.slice(0, -1), longer] : [...all, word];
    }, []),
  );
  const drawing = new Drawing(scale);
  lines.forEach((line, at) => drawing.text([0, -at * NOTE_LINE * scale], line, { anchor: "start" }));
  return drawing;
}

/** A table has no size of its own, so it is enlarged to read beside the views. */
function enlarged(drawing: Drawing, scale: number): Drawing {
  const larger = new Drawing(scale);
  larger.place(drawing, [0, 0]);
  return larger;
}

const TEXT_SCALE = 50;

/** Each sheet is a row: its notes and key plan, and then its views at full size. */
export function dxfOf({ sheets, notation: { units } }: DrawingSet, revision: string | undefined): string {
  const rows = sheets.map(({ number, title, notes, keyPlan, items }): Titled[] => [
    { title: `${number}${revision ? `, revision ${revision}` : ""}: ${title}`, drawing: drawNotes(notes, TEXT_SCALE) },
    ...(keyPlan ? [{ title: "Key plan", drawing: enlarged(keyPlan, TEXT_SCALE), common: KEY_OUTLINE }] : []),
    ...items.flatMap((item, at): Titled[] => {
      if (item.kind === "note") return [{ title: "Note", drawing: drawNotes([item.text], TEXT_SCALE) }];
      if (item.kind !== "view") return [];
      const [before, { drawing, unscaled }] = [items[at - 1], item.view];
      const titles = [before.kind === "heading" ? before.text : "", captionOf(item.view, units)];
      return [
        { title: titles.filter(Boolean).join(". "), drawing: unscaled ? enlarged(drawing, TEXT_SCALE) : drawing },
      ];
    }),
  ]);
  return toDxf(rows, units);
}
