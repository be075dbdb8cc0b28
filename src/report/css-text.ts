/** Text that a page hands to its stylesheet. */
import { remembered } from "../calc/memo.js";
import { plainText, type Cell } from "./blocks.js";

/** Text as the inside of a CSS string: anything but a letter, digit or space is escaped. */
export const cssText = (text: unknown): string =>
  String(text ?? "").replace(
    /[^\p{L}\p{N} ]/gu,
    (character) => `\\${character.codePointAt(0)!.toString(16).padStart(6, "0")} `,
  );

const labelOf = remembered((html) => cssText(plainText(html)));

/** A table's heads as custom properties, from which a narrow screen labels each cell. */
export const headLabels = (head: readonly Cell[]): string =>
  head.map(({ html }, index) => `--h${index + 1}:'${labelOf(html)}'`).join(";");
