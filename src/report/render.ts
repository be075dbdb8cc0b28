/** Nunjucks, set up for the report's templates. */
import path from "node:path";
import nunjucks from "nunjucks";
import { TEMPLATES } from "./assets.js";
import { addBlockFilters } from "./block-filters.js";
import { cssText } from "./css-text.js";
import { sectionsOf } from "./sections.js";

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
  addBlockFilters(environment);
  return environment;
}

/** Without a callback, Nunjucks throws the fault of an included template where nothing can catch it. */
export const fill = (template: nunjucks.Template, data: object): Promise<string> =>
  new Promise((resolve, reject) =>
    template.render({ it: data }, (error, html) => (error ? reject(error) : resolve(html!))),
  );

export const render = async (template: string, data: object, templates: string | undefined): Promise<string> =>
  fill(templateEnvironment(templates).getTemplate(template), data);
