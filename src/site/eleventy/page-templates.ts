/** The reports' pages as paginated templates. */
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import nunjucks from "nunjucks";
import { fill, templateEnvironment } from "../../report/render.js";
import type { Look, Page } from "../pages.js";
import type { BuiltEvent, Config } from "./config.js";

/** Nunjucks under another extension, so that a firm's own Nunjucks keeps its settings and its filters. */
const EXTENSION = "calcpack";
const DATA = "calcpackPages";
const LAYOUTS = { covers: "cover-page.njk", chapters: "chapter-page.njk" };

export interface PageSource extends Look {
  readonly prefix: string;
  readonly pages: () => readonly Page[];
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((text: string) => void) | undefined;
}

const addressOf = (prefix: string, { report, file }: Page): string => path.posix.join(prefix, report.name, file);

/** A template's text is a tree of the thousands of pieces that were joined, and Eleventy keeps every page to the end. */
const inOnePiece = (html: string): string => Buffer.from(html, "utf16le").toString("utf16le");

export function addPageTemplates(config: Config, { prefix, templates, pages, signal, onProgress }: PageSource): void {
  const environment = templateEnvironment(templates);
  let queue = Promise.resolve("");

  /** One page at a time, so that the browser is heard between them, and so is a request to stop. */
  const render = (template: nunjucks.Template, page: Page): Promise<string> =>
    (queue = queue.then(async () => {
      await setImmediate();
      if (!page.chapter) onProgress?.(`${page.report.name}: writing pages`);
      try {
        return signal?.aborted ? "" : inOnePiece(await fill(template, page));
      } catch (error) {
        // It fails its own project. Eleventy would stop them all, and print a stack.
        page.fault = error;
        return "";
      }
    }));

  config.addTemplateFormats(EXTENSION);
  config.addExtension(EXTENSION, {
    // A permalink holds a project's name, which is a user's text.
    compileOptions: { permalink: "raw", cache: false },
    compile(content: string) {
      const template = nunjucks.compile(content, environment);
      return ({ it }: { it: Page }) => render(template, it);
    },
  });
  config.addGlobalData(DATA, () => ({
    covers: pages().filter(({ chapter }) => !chapter),
    chapters: pages().filter(({ chapter }) => chapter),
  }));
  for (const [name, layout] of Object.entries(LAYOUTS))
    config.addTemplate(`calcpack-${name}.${EXTENSION}`, `{% extends "${layout}" %}`, {
      pagination: { data: `${DATA}.${name}`, size: 1, alias: "it" },
      permalink: ({ it }: { it: Page }) => `/${addressOf(prefix, it)}`,
      layout: false,
      eleventyExcludeFromCollections: true,
    });
}

/** Looks up what Eleventy made, by its path under the prefix. */
export function renderedIn({ directories, results }: BuiltEvent, prefix: string): (file: string) => string | undefined {
  const made = new Map(results.map((page) => [page?.outputPath && path.resolve(page.outputPath), page?.content]));
  return (file) => made.get(path.resolve(directories.output, prefix, file));
}
