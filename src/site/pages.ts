/** The pages of the site, and the one document that is printed. */
import { assets, type Files } from "../report/assets.js";
import { MOST_IN_NAVIGATION } from "../report/chapters/members.js";
import type { DrawingSet } from "../report/drawings/drawing-set.js";
import { printedSheets } from "../report/drawings/printed.js";
import { linksOnPaper, onPaper } from "../report/paper.js";
import { render } from "../report/render.js";
import type { NumberedChapter, Report } from "../report/report.js";
import { TRIAL_DATA, TRIAL_ENGINE } from "../report/trial-data.js";
import type { IndexEntry } from "./output/manifest.js";

export interface Look {
  /** A folder of templates and stylesheets that override the built-in ones. */
  readonly templates?: string | undefined;
}

export const printablePage = async (report: Report, { templates }: Look): Promise<string> =>
  linksOnPaper(await render("print.njk", { report, ...onPaper(report) }, templates), report);

export const printableDrawings = (report: Report, drawings: DrawingSet, { templates }: Look): Promise<string> =>
  render("drawings.njk", { report, paper: drawings.paper, sheets: printedSheets(drawings) }, templates);

/** A template's `it`. Eleventy copies plain data for every page, and leaves an instance of a class alone. */
export class Page {
  readonly report: Report;
  readonly hasPdf: boolean;
  readonly navigation: readonly NumberedChapter[];
  readonly file: string;
  /** The cover has none. */
  readonly chapter: NumberedChapter | undefined;
  readonly previous: NumberedChapter | undefined;
  readonly next: NumberedChapter | undefined;
  /** What its template threw. */
  fault: unknown;

  /** The cover's `index` is −1. */
  constructor(report: Report, hasPdf: boolean, navigation: readonly NumberedChapter[], index: number) {
    this.report = report;
    this.hasPdf = hasPdf;
    this.navigation = navigation;
    [this.previous, this.chapter, this.next] = [-1, 0, 1].map((step) => report.chapters[index + step]);
    this.file = `${this.chapter?.id ?? "index"}.html`;
  }
}

export function pagesOf(report: Report, hasPdf: boolean): Page[] {
  const { chapters } = report;
  const few = chapters.filter(({ member }) => member).length <= MOST_IN_NAVIGATION;
  const navigation = few ? chapters : chapters.filter(({ member }) => !member);
  return [-1, ...chapters.keys()].map((index) => new Page(report, hasPdf, navigation, index));
}

export const RESULTS = "results.json";

export function assetFiles(report: Report, { templates }: Look): Files {
  const files: Files = new Map([...assets(templates), ...report.files]);
  if (!files.has(TRIAL_DATA)) files.delete(TRIAL_ENGINE);
  return files;
}

export function entryOf({ name, details, code, passes, result, drawings }: Report, hasPdf: boolean): IndexEntry {
  const revision = details.revisions?.at(-1)?.rev;
  return {
    name,
    built: {
      title: details.title,
      number: details.number,
      revision,
      code,
      passes,
      result,
      hasPdf,
      hasDrawings: hasPdf && drawings !== undefined,
    },
  };
}
