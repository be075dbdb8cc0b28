/** The site in memory, for a preview. A project is calculated when it is asked for, and again once a file of it changes. */
import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { once } from "../calc/memo.js";
import { escapeMarkup } from "../figures/svg.js";
import { isPattern, readFromFolder } from "../project/source/side-files.js";
import { findProjects, loadProject, projectName } from "../pipeline/files.js";
import { reportOf } from "../report/report.js";
import { Validator } from "../report/validation.js";
import { calculateProject, type Calculation } from "../pipeline/calculation.js";
import { explain } from "../project/system-errors.js";
import { resultsJson } from "../results/json.js";
import { addPageTemplates, renderedIn } from "./eleventy/page-templates.js";
import { runEleventy } from "./eleventy/run.js";
import type { IndexEntry } from "./output/manifest.js";
import { indexPage } from "./index-page.js";
import { assetFiles, entryOf, pagesOf, RESULTS, type Look, type Page } from "./pages.js";

type Content = string | Uint8Array;

/** Each page, and the results, are made when they are first asked for. */
type Built =
  | { readonly files: ReadonlyMap<string, () => Content | Promise<Content>>; readonly entry: IndexEntry }
  | { readonly problem: string };

interface Watched {
  /** Each file that the build read or looked for, with its stamp at that time. */
  readonly inputs: Map<string, string>;
  readonly built: Promise<Built>;
}

export interface Reply {
  readonly status: number;
  readonly name: string;
  readonly content: Content;
}

function stampOf(file: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(file);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "missing";
  }
}

async function rendered(page: Page, look: Look): Promise<string> {
  let html: string | undefined;
  await runEleventy((config) => {
    addPageTemplates(config, { ...look, prefix: "", pages: () => [page] });
    config.on("eleventy.after", (event) => (html = renderedIn(event, "")(`${page.report.name}/${page.file}`)));
  });
  if (page.fault) throw page.fault;
  return html ?? "";
}

/** One project's folder of the site, without its PDF. */
function projectFiles(calculation: Calculation, validator: Validator, look: Look): Built {
  const report = reportOf(calculation, [], [...validator.examplesFor(calculation.project)]);
  const files = new Map<string, () => Content | Promise<Content>>();
  for (const [name, content] of assetFiles(report, look)) files.set(name, () => content);
  files.set(
    RESULTS,
    once(() => Buffer.concat([...resultsJson(calculation)])),
  );
  for (const page of pagesOf(report, false))
    files.set(
      page.file,
      once(() => rendered(page, look)),
    );
  return { files, entry: entryOf(report, false) };
}

function problemPage(status: number, title: string, problem: string): Reply {
  const style = "margin:2em;font-family:sans-serif";
  const content = `<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,"><title>${escapeMarkup(title)}</title></head><body style="${style}"><h1 style="color:#b3170b">${escapeMarkup(title)}</h1><pre style="white-space:pre-wrap">${escapeMarkup(problem)}</pre><p>This page reloads when the file is saved. <a href="/">All projects</a></p></body></html>`;
  return { status, name: "problem.html", content };
}

export class Preview {
  private readonly paths: readonly string[];
  private readonly look: Look;
  private readonly watched = new Map<string, Watched>();
  private readonly validator = new Validator();
  private setting: string;

  constructor(paths: readonly string[], look: Look) {
    this.paths = paths;
    this.look = look;
    this.setting = this.settingNow();
  }

  /** Forgets what is out of date, and says whether anything was. Stamps outlast any editor's way of saving. */
  refresh(): boolean {
    const [before, now] = [this.setting, this.settingNow()];
    this.setting = now;
    const stale = [...this.watched].filter(
      ([, { inputs }]) => before !== now || [...inputs].some(([file, stamp]) => stampOf(file) !== stamp),
    );
    for (const [source] of stale) this.watched.delete(source);
    return before !== now || stale.length > 0;
  }

  /** `address` is the decoded path of a request. */
  async reply(address: string): Promise<Reply> {
    const [, name, ...rest] = address.split("/");
    let sources: string[];
    try {
      sources = this.paths.flatMap(findProjects);
    } catch (error) {
      return problemPage(200, "No project to show", explain(error));
    }
    if (rest.length === 0 && (name === "" || name === "index.html")) return this.index(sources);
    const source = sources.find((file) => projectName(file) === name);
    const built = source && rest.length > 0 ? await this.build(source) : undefined;
    if (built && "problem" in built) return problemPage(200, `${name} cannot be calculated`, built.problem);
    const file = rest.join("/") || "index.html";
    const make = built?.files.get(file);
    if (!make) return problemPage(404, "No such page", address);
    try {
      return { status: 200, name: file, content: await make() };
    } catch (error) {
      return problemPage(200, `${name} cannot be shown`, explain(error));
    }
  }

  private async index(sources: readonly string[]): Promise<Reply> {
    const entries: IndexEntry[] = [];
    for (const source of sources) {
      const built = await this.build(source);
      entries.push("problem" in built ? { name: projectName(source), problem: built.problem } : built.entry);
    }
    return { status: 200, name: "index.html", content: await indexPage(entries, this.look) };
  }

  private build(source: string): Promise<Built> {
    if (!this.watched.has(source)) {
      const inputs = new Map([[source, stampOf(source)]]);
      const folder = path.dirname(source);
      const read = (name: string): Uint8Array => {
        const watched = path.join(folder, isPattern(name) ? path.dirname(name) : name);
        inputs.set(watched, stampOf(watched));
        return readFromFolder(folder)(name);
      };
      const build = async (): Promise<Built> =>
        projectFiles(calculateProject(loadProject(source, read)), this.validator, this.look);
      this.watched.set(source, { inputs, built: build().catch((error: unknown) => ({ problem: explain(error) })) });
    }
    return this.watched.get(source)!.built;
  }

  /** Which projects there are, and the state of the templates. */
  private settingNow(): string {
    const { templates } = this.look;
    try {
      const own =
        templates === undefined
          ? []
          : readdirSync(templates, { recursive: true }).map((name) => stampOf(path.join(templates, String(name))));
      return JSON.stringify([this.paths.flatMap(findProjects), own]);
    } catch (error) {
      return explain(error);
    }
  }
}
