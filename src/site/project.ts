/** Builds one project into the staging folder. */
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Browser } from "puppeteer-core";
import type { Printable } from "../pdf/print.js";
import { loadProject } from "../pipeline/files.js";
import type { Chapter } from "../report/blocks.js";
import { reportOf, type Report } from "../report/report.js";
import type { Validator } from "../report/validation.js";
import { calculateProject, type Calculation } from "../pipeline/calculation.js";
import { resultsJson } from "../results/json.js";
import { projectKey } from "./cache.js";
import type { ProjectRecord } from "./output/manifest.js";
import {
  assetFiles,
  entryOf,
  pagesOf,
  printableDrawings,
  printablePage,
  RESULTS,
  type Look,
  type Page,
} from "./pages.js";
import type { Stage } from "./output/stage.js";

/** They are staged beside the pages, to share their assets, but are no part of the site. */
const [PRINTABLE, PRINTABLE_DRAWINGS] = [".print.html", ".drawings.html"];

/** In bytes. The rest are keys and brackets, which take no time. */
const LONG_PIECE = 1000;

export interface Workshop extends Look {
  readonly stage: Stage;
  readonly validator: Validator;
  /** The key of all that the output depends on beside the project. */
  readonly setting: string;
  /** Undefined where nothing is to be printed; it resolves to undefined if the browser does not start. */
  readonly browser: Promise<Browser | undefined> | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((text: string) => void) | undefined;
  readonly extraChapters?: ((calculation: Calculation) => Chapter[]) | undefined;
}

/** A PDF by the name of its file, and its printing, which has started once the browser has all that it needs. */
interface Printing {
  readonly file: string;
  readonly started: Promise<{ pdf: Promise<Uint8Array> }>;
}

async function beginPdfs(report: Report, workshop: Workshop): Promise<Printing[]> {
  const browser = await workshop.browser;
  if (!browser) return [];
  const { name, chapters, details, drawings } = report;
  workshop.onProgress?.(`${name}: printing`);
  const { startPrinting } = await import("../pdf/print.js");
  const folder = path.join(workshop.stage.folder, name);
  const begin = (file: string, page: string, html: string, about: Omit<Printable, "file" | "folder">): Printing => {
    workshop.stage.add(name, new Map([[page, html]]));
    const started = startPrinting(browser, { file: path.join(folder, page), folder, ...about });
    // It is awaited later; a failure before then must not count as unhandled.
    started.then(({ pdf }) => pdf).catch(() => undefined);
    return { file, started };
  };
  const calculations = begin(`${name}.pdf`, PRINTABLE, await printablePage(report, workshop), {
    title: details.title,
    bookmarks: chapters
      .filter(({ only }) => !only)
      .map(({ id, number, title }) => ({ id, title: `${number} ${title}` })),
  });
  if (!drawings) return [calculations];
  const sheets = begin(
    `${name}-drawings.pdf`,
    PRINTABLE_DRAWINGS,
    await printableDrawings(report, drawings, workshop),
    {
      title: `${details.title}: drawings`,
      bookmarks: drawings.sheets.map(({ number, title }, at) => ({
        id: `sheet-${at + 1}`,
        title: `${number} ${title}`,
      })),
      numbered: true,
    },
  );
  return [calculations, sheets];
}

interface StagedProject {
  /** Its list of files grows as the PDF and the pages are staged. */
  readonly record: ProjectRecord;
  readonly pages: readonly Page[];
  /** Until then the browser asks for files, and a calculation would keep it waiting. It never rejects. */
  readonly loaded: Promise<unknown>;
  readonly printed: Promise<void>;
}

/** Resolves when only the browser and Eleventy still have work to do. */
export async function stageProject(source: string, workshop: Workshop): Promise<StagedProject> {
  const { stage, signal, onProgress, extraChapters } = workshop;
  // Lets the browser be heard, and a request to stop.
  const pause = (): Promise<void> => setImmediate(undefined, { signal });

  const project = loadProject(source);
  const { name } = project;
  onProgress?.(`${name}: calculating`);
  const ahead = workshop.validator.runAhead(project, signal);
  const calculation = calculateProject(project);
  await ahead;
  await pause();
  const examples = [];
  for (const example of workshop.validator.examplesFor(project)) {
    examples.push(example);
    await pause();
  }
  const report = reportOf(calculation, extraChapters?.(calculation), examples);
  const files = stage.add(name, assetFiles(report, workshop));

  const pdfs = await beginPdfs(report, workshop);
  const results: Uint8Array[] = [];
  for (const piece of resultsJson(calculation)) {
    results.push(piece);
    if (piece.length > LONG_PIECE) await pause();
  }
  files.push(...stage.add(name, new Map([[RESULTS, Buffer.concat(results)]])));

  const cache = {
    // Chapters from outside may depend on anything, so such a build is never kept.
    key: extraChapters ? "" : projectKey(workshop.setting, name, project.source.text, project.sideFiles),
    sideFiles: [...project.sideFiles.files.keys()],
    warnings: calculation.warnings.map((warning) => ({
      ...warning,
      file: warning.file === source ? "" : path.relative(path.dirname(source), warning.file),
    })),
  };
  const stagePdf = async (): Promise<void> => {
    for (const { file, started } of pdfs) files.push(...stage.add(name, new Map([[file, await (await started).pdf]])));
  };
  const hasPdf = pdfs.length > 0;
  return {
    record: { ...entryOf(report, hasPdf), files, cache },
    pages: pagesOf(report, hasPdf),
    loaded: Promise.allSettled(pdfs.map(({ started }) => started)),
    printed: stagePdf(),
  };
}
