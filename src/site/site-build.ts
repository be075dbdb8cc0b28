/** One build of the site and the PDFs. One bad project does not stop the others. */
import path from "node:path";
import { findBrowsers } from "../pdf/find-browsers.js";
import { LazyBrowser } from "../pdf/browser.js";
import { InputError, type Problem } from "../project/problems.js";
import { explain } from "../project/system-errors.js";
import { Validator } from "../report/validation.js";
import { isFresh, programKey, settingKey } from "./cache.js";
import { indexPage } from "./index-page.js";
import { findJobs, requireTemplates, type Job } from "./jobs.js";
import { readManifest, type IndexEntry, type ProjectRecord } from "./output/manifest.js";
import { OutputFolder, type Delivery } from "./output/output-folder.js";
import { Stage } from "./output/stage.js";
import type { Page } from "./pages.js";
import { stageProject, type Workshop } from "./project.js";

export interface BuildOptions {
  /** `_site` unless given. */
  readonly out?: string;
  /** True unless given. */
  readonly pdf?: boolean;
  /** A folder of templates and stylesheets that override the built-in ones. Templates are code: use only your own. */
  readonly templates?: string;
}

/** With what only the command line uses. */
export type SiteOptions = BuildOptions & Pick<Workshop, "signal" | "onProgress" | "extraChapters">;

export interface BuiltProject {
  readonly name: string;
  readonly status: "pass" | "fail";
  readonly page: string;
  readonly pdf: string | undefined;
  readonly warnings: readonly Problem[];
}

export interface Built {
  readonly index: string;
  readonly projects: readonly BuiltProject[];
  /** The projects that could not be read. */
  readonly refused: readonly InputError[];
  /** The projects that could not be built for any other reason. Each message names its project. */
  readonly errors: readonly Error[];
  /** Why no PDF was written, where one was asked for. */
  readonly pdfProblem: string | undefined;
  /** The files that had been changed in the output folder, and where each was set aside. */
  readonly notices: readonly string[];
}

function builtProject({ name, source }: Job, { built, cache }: ProjectRecord, out: string): BuiltProject {
  return {
    name,
    status: built!.passes === false ? "fail" : "pass",
    page: path.join(out, name, "index.html"),
    pdf: built!.hasPdf ? path.join(out, name, `${name}.pdf`) : undefined,
    warnings: cache!.warnings.map((warning) => ({
      ...warning,
      file: warning.file ? path.join(path.dirname(source), warning.file) : source,
    })),
  };
}

/** A project on its way to the output folder, with the pages that are still to be rendered. */
interface Progress extends Delivery {
  pages?: readonly Page[] | undefined;
  loaded?: Promise<unknown>;
  printed?: Promise<void>;
}

export class SiteBuild {
  /** False where Eleventy only renders in memory. */
  readonly writes: boolean;
  private readonly options: SiteOptions & { readonly out: string };
  private readonly refused: InputError[] = [];
  private readonly progress: Progress[];
  private readonly output: OutputFolder;
  private readonly stage: Stage;
  private readonly program = programKey();
  private readonly earlier: readonly ProjectRecord[];
  private readonly validator: Validator;
  private readonly browser: LazyBrowser;

  constructor(paths: readonly string[], options: SiteOptions & { readonly out: string }, writes: boolean) {
    requireTemplates(options.templates);
    this.options = options;
    this.writes = writes;
    this.progress = findJobs(paths, this.refused).map((job) => ({ job }));
    const before = writes ? readManifest(options.out) : undefined;
    this.earlier = before?.projects ?? [];
    this.validator = new Validator(before?.validation?.program === this.program ? before.validation.examples : []);
    this.browser = new LazyBrowser(options.pdf === false ? [] : findBrowsers(), options.signal);
    this.output = new OutputFolder(options.out, paths);
    this.stage = new Stage();
  }

  get pages(): Page[] {
    return this.progress.flatMap(({ pages, error }) => (error ? [] : (pages ?? [])));
  }

  get entries(): IndexEntry[] {
    return this.progress.map(({ job, record, error }) => (error ? { name: job.name, problem: "Not built." } : record!));
  }

  /** Throws if someone else's page lies where the index must go. */
  requireIndexPlace(): void {
    this.output.requireIndexPlace();
  }

  /** While the browser prints one project, the next is calculated. */
  async calculate(): Promise<void> {
    const { options, browser, stage, validator } = this;
    const setting = settingKey(this.program, options.templates, browser.identity);
    for (const [index, own] of this.progress.entries()) {
      await this.progress[index - 2]?.printed;
      await this.progress[index - 1]?.loaded;
      options.signal?.throwIfAborted();
      own.record = this.kept(own.job, setting);
      if (own.record) continue;
      try {
        const workshop = { ...options, stage, validator, setting, ...(await browser.start()) };
        const { record, pages, loaded, printed } = await stageProject(own.job.source, workshop);
        Object.assign(own, { record, pages, loaded, staged: true });
        own.printed = printed.catch((error: unknown) => void (own.error = error));
      } catch (error) {
        own.error = error;
      }
    }
  }

  /** For when Eleventy itself will write the pages: first all that may refuse a project is settled. */
  async makeWayForPages(): Promise<void> {
    await this.printed();
    await this.output.makeWay(this.progress, ({ pages = [] }) => pages.map(({ file }) => file));
  }

  /** `rendered` gives what Eleventy made for a path of the output folder. */
  async finish(rendered: (file: string) => string | undefined): Promise<Built> {
    const { options, progress } = this;
    for (const own of progress) this.stagePages(own, rendered);
    await this.printed();
    options.signal?.throwIfAborted();
    await this.output.commit(progress, this.stage, {
      validation: { program: this.program, examples: this.validator.known },
      // A firm's own page at that address stands.
      index: rendered("index.html") === undefined ? (entries) => indexPage(entries, options) : undefined,
    });
    const failed = progress.filter(({ error }) => error);
    return {
      index: path.join(options.out, "index.html"),
      projects: progress.flatMap(({ job, record, error }) => (error ? [] : builtProject(job, record!, options.out))),
      refused: [...this.refused, ...failed.flatMap(({ error }) => (error instanceof InputError ? error : []))],
      errors: failed.flatMap(({ job, error }) =>
        error instanceof InputError ? [] : new Error(`${job.source}: ${explain(error)}`, { cause: error }),
      ),
      pdfProblem: options.pdf === false ? undefined : this.browser.problem,
      notices: this.output.notices,
    };
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.stage.close();
  }

  private async printed(): Promise<void> {
    await Promise.all(this.progress.map(({ printed }) => printed));
    await this.browser.close();
  }

  private kept({ name, source }: Job, setting: string): ProjectRecord | undefined {
    const record = this.earlier.find((own) => own.name === name);
    if (this.options.extraChapters || record?.built?.hasPdf !== (this.browser.identity !== "")) return undefined;
    return isFresh(record, source, setting, this.options.out) ? record : undefined;
  }

  private stagePages(own: Progress, rendered: (file: string) => string | undefined): void {
    const { name } = own.job;
    for (const { file, fault } of own.pages ?? []) {
      const html = rendered(`${name}/${file}`);
      own.error ??= fault ?? (html === undefined ? new Error(`Eleventy made no page ${file}.`) : undefined);
      if (own.error) return;
      own.record!.files.push(...this.stage.add(name, new Map([[file, html!]])));
    }
  }
}
