/** The filters that `blocks.njk` uses, in the build and on the trial page. */
import nunjucks from "nunjucks";
import type { Cell } from "./blocks.js";
import { headLabels } from "./css-text.js";

/** A large site has half a million cells, over which a template's own loop is slow. */
function tableRows(rows: readonly (readonly Cell[])[], tag: "td" | "th"): nunjucks.runtime.SafeString {
  const cell = ({ style, html }: Cell): string => `<${tag}${style ? ` class="${style}"` : ""}>${html}</${tag}>`;
  return new nunjucks.runtime.SafeString(rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join(""));
}

export function addBlockFilters(environment: nunjucks.Environment): void {
  environment.addFilter("rows", tableRows);
  environment.addFilter("labels", headLabels);
}
