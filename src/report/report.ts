/** One project's report: its cover and its chapters, as data for the templates. */
import { createHash } from "node:crypto";
import { cached } from "../calc/memo.js";
import { drawModel } from "../figures/frame/model.js";
import { drawBuilding } from "../figures/plan/building-view.js";
import { drawSection } from "../figures/section.js";
import { escapeMarkup, toSvg } from "../figures/svg.js";
import type { Project } from "../project/project.js";
import { OPTIONAL_CHAPTERS, type Details } from "../project/schema/details.js";
import { VERSION } from "../project/version.js";
import type { Calculation } from "../pipeline/calculation.js";
import { wordingOf } from "../pipeline/wording.js";
import type { Files } from "./assets.js";
import type { Chapter } from "./blocks.js";
import { openBook, sideFilesOf, type Book } from "./book.js";
import { barAreasChapter } from "./chapters/bar-areas.js";
import { basisChapter, detailingDocuments, documentsOf } from "./chapters/basis.js";
import { chaptersBeforeMembers } from "./chapters/index.js";
import { inputChapter } from "./chapters/input.js";
import { memberChapters } from "./chapters/members.js";
import { reinforcementOf } from "./chapters/reinforcement.js";
import { fireRatings, hasVerdict, overallResult, summaryChapter } from "./chapters/summary.js";
import { validationChapter } from "./chapters/validation.js";
import { worksheetsAfterMembers } from "./chapters/worksheets.js";
import { markdownOf } from "./inputs.js";
import type { DrawingSet } from "./drawings/drawing-set.js";
import { searchData } from "./search.js";
import { numbered, type NumberedChapter } from "./sections.js";
import { TRIAL_DATA, trialChapter, trialData, trialScript } from "./trial-data.js";
import type { ValidatedExample } from "./validation.js";
import { worded } from "./wording.js";

export type { NumberedChapter };

export interface Report {
  readonly name: string;
  readonly details: Details;
  readonly firm: string | undefined;
  /** The addresses of the firm's logo and of the project's stylesheet. */
  readonly logo: string | undefined;
  readonly stylesheet: string | undefined;
  readonly code: string;
  /** Every code that is used, with its edition. */
  readonly documents: readonly string[];
  /** Those besides `code` that the bars are detailed to, for an earthquake or a fire. */
  readonly detailedTo: readonly string[];
  /** The fire ratings that are asked for, if any is. */
  readonly fire: string | undefined;
  readonly paper: string;
  /** Undefined where nothing is designed, and so nothing has passed. */
  readonly passes: boolean | undefined;
  readonly result: string;
  /** For the cover, as HTML. */
  readonly picture: string;
  readonly version: string;
  readonly hash: string;
  readonly chapters: readonly NumberedChapter[];
  /** Pictures, drawings and schedules, by their paths in the project's folder of the site. */
  readonly files: Files;
  /** Undefined where no member has bars along its length. */
  readonly drawings: DrawingSet | undefined;
  readonly downloads: readonly { readonly name: string; readonly label: string }[];
}

function coverPicture({ analysis, building, designs, units }: Book): string {
  if (building) return toSvg(drawBuilding(building.described.building, [140, 105]), "The building");
  if (analysis)
    return toSvg(
      drawModel(analysis.frame, units, () => undefined),
      "The structure",
    );
  return designs
    .filter(({ sections }) => sections.length > 0)
    .slice(0, 3)
    .map(({ name, sections }) => {
      const drawn = toSvg(drawSection(sections[0].picture(), units, 34), name);
      return `<figure>${drawn}<figcaption>${escapeMarkup(name)}</figcaption></figure>`;
    })
    .join("");
}

/** Of the project file alone, this is what `sha256sum` prints. */
function inputHash(project: Project): string {
  const hash = createHash("sha256").update(project.source.text);
  for (const [name, bytes] of sideFilesOf(project)) hash.update(`\0${name}\0${bytes.length}\0`).update(bytes);
  return hash.digest("hex").slice(0, 16);
}

/** `extraChapters` follow the summary. */
export function reportOf(
  calculation: Calculation,
  extraChapters: readonly Chapter[] = [],
  validation: readonly ValidatedExample[] = [],
): Report {
  const book = openBook(calculation);
  const { project, code, designs, attachments } = book;
  const { firm, paper, chapters: wanted = OPTIONAL_CHAPTERS } = project.report;
  const look = { firm, ...attachments.readAll(markdownOf(book)) };
  const reinforcement = wanted.includes("drawings") ? reinforcementOf(book) : undefined;
  const downloads = reinforcement?.files ?? [];
  const wordsFor = cached((kind: string | undefined) => wordingOf(calculation, kind));
  const trial = trialData(book);
  const chapters = numbered(
    [
      summaryChapter(book, reinforcement?.faults),
      ...extraChapters,
      basisChapter(book),
      ...chaptersBeforeMembers(book),
      ...memberChapters(book),
      ...worksheetsAfterMembers(book),
      ...(reinforcement?.chapters ?? []),
      wanted.includes("input") ? inputChapter(book) : undefined,
      validationChapter(book, validation),
      designs.length > 0 ? barAreasChapter(project.units) : undefined,
      trial && trialChapter,
    ],
    (blocks, about) => worded(blocks, wordsFor(about)),
  );
  return {
    name: project.name,
    details: project.details,
    ...look,
    code: code.annex ? `${code.name}, annex: ${code.annex}` : code.name,
    documents: documentsOf(book).map((text) => text.split(/, |\. /)[0]),
    detailedTo: detailingDocuments(book),
    fire: fireRatings(book),
    paper: paper ?? (project.units === "US" ? "Letter" : "A4"),
    passes: hasVerdict(book) ? book.passes : undefined,
    result: (wordsFor(undefined) ?? String)(overallResult(book)),
    picture: coverPicture(book),
    version: VERSION,
    hash: inputHash(project),
    chapters,
    files: new Map([
      ["assets/search.js", searchData(book, chapters)],
      ...(trial ? [[TRIAL_DATA, trialScript(trial)] as const] : []),
      ...attachments.files,
      ...downloads.map(({ name, content }) => [name, content] as const),
    ]),
    drawings: reinforcement?.drawings,
    downloads: downloads.map(({ name, label }) => ({ name, label })),
  };
}
