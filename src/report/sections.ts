/** Numbers chapters and their sections. What the PDF leaves out has no number, so that the site and the PDF agree. */
import { withoutBareHeadings } from "./abridge/detailing.js";
import { paragraph, type Block, type Chapter } from "./blocks.js";

export interface Section {
  readonly id: string;
  readonly number: string;
  readonly text: string;
}

export type NumberedChapter = Chapter & { readonly number: string; readonly printed: readonly Block[] };

type Heading = Block & { readonly kind: "heading" };

/** In a list of contents, a longer heading loses what follows its colon, such as a combination. */
const LONGEST_LISTED = 32;

const isSection = (block: Block): block is Heading => block.kind === "heading" && block.level === 2;

export const sectionsOf = (blocks: readonly Block[]): Section[] =>
  blocks.filter(isSection).map(({ id = "", number = "", text }) => ({
    id,
    number,
    text: text.length > LONGEST_LISTED ? text.split(": ")[0] : text,
  }));

const inWords = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join("; ")}; and ${items.at(-1)}` : items[0];

/** One sentence at the end names all that is left to the site. */
function printedOf(printed: readonly Block[]): Block[] {
  const left = [...new Set(printed.flatMap(({ only, omitted }) => (only && omitted) || []))];
  const kept = withoutBareHeadings(
    printed.filter(({ only }) => !only),
    (block) => (block.kind === "heading" ? block.level : undefined),
  );
  return left.length > 0 ? [...kept, paragraph(`The site also has ${inWords(left)}.`)] : kept;
}

/** Puts blocks into the words of the code, as they are said of a kind of member. */
type Wording = (blocks: readonly Block[], about: string | undefined) => readonly Block[];

function numberedChapter(chapter: Chapter, number: string, worded: Wording): NumberedChapter {
  const { id, title, member, only, part, printedAs } = chapter;
  const head = { id, title, member, only, part, printedAs, number };
  const anchored = (blocks: readonly Block[], numbers?: Map<unknown, Section>): readonly Block[] =>
    worded(
      blocks.map((block, index) => {
        if (!isSection(block)) return block;
        return { ...block, id: block.id ?? `${id}-section-${index}`, ...numbers?.get(block.id ?? block) };
      }),
      chapter.about,
    );
  // A page that is only on the site is made when asked for, so that a frame's pages are not all held at once.
  if (only)
    return {
      ...head,
      printed: [],
      get blocks() {
        return anchored(chapter.blocks);
      },
    };
  const { blocks } = chapter;
  const printed = printedOf(chapter.printed ?? blocks);
  const numbers = new Map(
    printed.filter(isSection).map((block, index) => {
      const section = { id: block.id ?? `${id}-${index + 1}`, number: `${number}.${index + 1}`, text: block.text };
      return [block.id ?? block, section];
    }),
  );
  return { ...head, blocks: anchored(blocks, numbers), printed: anchored(printed, numbers) };
}

export function numbered(chapters: readonly (Chapter | undefined)[], worded: Wording): NumberedChapter[] {
  let count = 0;
  return chapters
    .filter((chapter) => chapter !== undefined)
    .map((chapter) => numberedChapter(chapter, chapter.only ? "" : String(++count), worded));
}
