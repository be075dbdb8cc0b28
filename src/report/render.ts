/** Nunjucks, set up for the report's templates. */
import path from "node:path";
import nunjucks from "nunjucks";
import { TEMPLATES } from "./assets.js";
import type { Cell } from "./blocks.js";
import { cssText, headLabels } from "./css-text.js";
import { sectionsOf } from "./sections.js";

/** A large site has half a million cells, over which a template's own loop is slow. */
function tableRows(rows: readonly (readonly Cell[])[], tag: "td" | "th"): nunjucks.runtime.SafeString {
  const cell = ({ style, html }: Cell): string => `<${tag}${style ? ` class="${style}"` : ""}>${html}</${tag}>`;
  return new nunjucks.runtime.SafeString(rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join(""));
}

/** A template in the folder `templates` replaces the built-in one of its name. */
export function templateEnvironment(templates: string | undefined): nunjucks.Environment {
  const folders = templates === undefined ? [TEMPLATES] : [path.resolve(templates), TEMPLATES];
  const environment = new nunjucks.Environment(new nunjucks.FileSystemLoader(folders), {
    autoescape: true,
    trimBlocks: true,
    lstripBlocks: true,
  });
  environment.addFilter("css", (text: unknown) => new nunjucks.runtime.SafeString(cssText(text)));
  // The built-in filter drops a whole word, however long it is.
  environment.addFilter("shorten", (text: string, most: number) =>
    [...text].length > most ? `${[...text].slice(0, most - 1).join("")}…` : text,
  );
  environment.addFilter("sections", sectionsOf);
  environment.addFilter("rows", tableRows);
  environment.addFilter("labels", headLabels);
  return environment;
}

/** Without a callback, Nunjucks throws the fault of an included template where nothing can catch it. */
export const fill = (template: nunjucks.Template, data: object): Promise<string> =>
  new Promise((resolve, reject) =>
    template.render({ it: data }, (error, html) => (error ? reject(error) : resolve(html!))),
  );

export const render = async (template: string, data: object, templates: string | undefined): Promise<string> =>
  fill(templateEnvironment(templates).getTemplate(template), data);
