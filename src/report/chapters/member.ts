/** One member's chapter: whole on the site, and abridged on paper. */
import { formatUtilisation, lowerFirst } from "../../calc/format.js";
import type { Line } from "../../calc/lines.js";
import { groupBy } from "../../calc/lists.js";
import { rememberedFor } from "../../calc/memo.js";
import { governingCheck, membersOf, type Design } from "../../design/design.js";
import { drawKey } from "../../figures/frame/model.js";
import { describeScale } from "../../figures/scales.js";
import { drawBuilding } from "../../figures/plan/building-view.js";
import { drawSection } from "../../figures/section.js";
import { toSvg } from "../../figures/svg.js";
import { kindNamed } from "../../kinds/index.js";
import { forcesIn } from "../abridge/forces.js";
import { abridged } from "../abridge/index.js";
import { withoutAsides, type PaperLine } from "../abridge/passages.js";
import { figure, figures, heading, linkCell, table, words, type Block } from "../blocks.js";
import type { Book } from "../book.js";
import { describeBars, GOVERNING_COLUMNS, governingCells, type Group } from "../groups.js";
import { withoutRepeats } from "../repeats.js";
import { trialLink } from "../trial-data.js";
import { workingBlocks, type Drawn } from "../working.js";
import { checkTable, detailingTable } from "./check-table.js";
import { kindTables } from "./kind-tables.js";

/** In a larger project, only the members that are worked or govern a group have pictures in their working, which cost more than the rest. */
export const MOST_WITH_PICTURES = 60;

/** The lines that the site sets. */
const shownOf = rememberedFor(({ sheet }: Design) => withoutRepeats(sheet.found.lines));

/** A worked member has the same pictures on paper as on the site. */
const drawnFor = rememberedFor<Design, Map<Line, Drawn>>(() => new Map());

function pictures(book: Book, design: Design, located: readonly Design[]): Block[] {
  const [{ analysis, units }, { sections }] = [book, design];
  const [members, alike] = [[design], located].map((all) =>
    all.flatMap(membersOf).flatMap((name) => book.memberIndex.get(name) ?? []),
  );
  const where = located.length > 1 ? "Where it is, and its group" : "Where it is";
  const key =
    analysis && members.length > 0
      ? [figure(drawKey(analysis.frame, members, located.length > 1 ? alike : []), where)]
      : [];
  const names = new Set(located.flatMap(membersOf).map((name) => name.replace(/\.\d+$/, "")));
  if ([...names].some((name) => book.building?.described.members.has(name)))
    key.push(figure(drawBuilding(book.building!.described.building, [34, 30], names), "Where it is"));
  const cuts = sections.map(({ label, picture }) => ({
    label,
    drawing: drawSection(picture(), units, sections.length > 1 ? 24 : 28),
  }));
  const drawn = groupBy(cuts, ({ drawing }) => toSvg(drawing, "")).map((alike) => {
    const [[{ drawing }], labels] = [alike, alike.map(({ label }, at) => (at > 0 ? lowerFirst(label) : label))];
    return figure(drawing, `${labels.join(" and ")}, ${describeScale(drawing, units)}`);
  });
  const check = book.project.checks.find(({ name, type }) => name === design.name && type === design.kind);
  const own = kindNamed(design.kind).figures?.(design, book, check) ?? [];
  const all = [...key, ...own.map(({ caption, drawing }) => figure(drawing, caption)), ...drawn];
  return all.length > 0 ? [figures(...all)] : [];
}

function groupBlocks(book: Book, design: Design, { name, designs, governing }: Group): Block[] {
  if (designs.length === 1) return [];
  const link = (own: Design): ReturnType<typeof linkCell> => linkCell(book.chapterIds.get(own.name)!, own.name);
  if (design !== governing)
    return [{ kind: "prose", html: `<p>It has the bars of its group, in which ${link(governing).html} governs.</p>` }];
  const rows = designs.map((own) => [link(own), ...governingCells(own)]);
  const caption = `The ${designs.length} members of group ${name} share these bars. Each was checked under its own forces; the working is for ${governing.name}.`;
  return [table({ caption, columns: [{ head: "Member" }, ...GOVERNING_COLUMNS], rows }, book.units)];
}

/** Notes that every member has are in the basis of design. */
export function notesBlocks(
  { attachments, designs, chapterIds }: Book,
  told: readonly Design[],
  named = false,
): Block[] {
  const notes = new Map<string, string[]>();
  for (const { name, settings } of told)
    if (settings.notes) notes.set(settings.notes, [...(notes.get(settings.notes) ?? []), name]);
  return [...notes].flatMap(([text, names]): Block[] => {
    const everyone = chapterIds.size > 1 && designs.every(({ settings }) => settings.notes === text);
    if (everyone) return [];
    return [
      heading(!named && names.length === told.length ? "Notes" : `Notes on ${names.join(", ")}`, 3),
      { kind: "prose", html: attachments.markdown(text), quoted: true },
    ];
  });
}

function verdictOf(design: Design): Block {
  const { concrete, steel, fire } = design.settings;
  const { failed, utilisation, accepted } = design.sheet.found;
  const governs = lowerFirst(governingCheck(design)?.title ?? "nothing");
  const outcome =
    failed && utilisation <= 1
      ? `Not met: ${governs}. Utilisation ${formatUtilisation(utilisation)}.`
      : `Utilisation ${formatUtilisation(utilisation)}; ${governs} governs.`;
  const made = [design.size, `concrete ${concrete.name}, steel ${steel.name}`, describeBars(design)].filter(Boolean);
  const remarks = [
    fire && ` Fire rating R${fire.rating}.`,
    accepted.length > 0 && " It rests on the engineer's acceptance.",
  ];
  return {
    kind: "verdict",
    passes: !failed,
    text: `${outcome} ${made.join("; ")}.${remarks.filter(Boolean).join("")}`,
  };
}

function working(
  book: Book,
  design: Design,
  lines: readonly PaperLine[],
  pictured: boolean,
  stated?: Set<string>,
): Block[] {
  const { name, settings, sheet } = design;
  return workingBlocks(lines, {
    chapter: book.chapterIds.get(name)!,
    prefix: "line",
    whole: sheet.found.lines,
    units: book.units,
    codeName: book.code.name,
    origins: new Map(book.materialOrigins.get(book.materials(settings))),
    titleOfLoad: book.titleOfLoad,
    linkToCase: book.linkToCase,
    withoutPictures: !pictured,
    drawn: book.worked.has(design) ? drawnFor(design) : undefined,
    stated,
  });
}

function detailing(book: Book, design: Design, shown: Parameters<typeof detailingTable>[2] = {}): Block[] {
  const rules = detailingTable(book, design, shown);
  const id = `${book.chapterIds.get(design.name)}-detailing`;
  return rules.length > 0 ? [{ kind: "heading", level: 2, text: "Detailing rules", id }, ...rules] : [];
}

function omissionBlocks({ sheet }: Design): Block[] {
  const gaps = sheet.found.omissions.map(({ what, why }) => `<li><b>${words(what)}.</b> ${words(why)}</li>`);
  return gaps.length > 0 ? [heading("Not checked", 3), { kind: "prose", html: `<ul>${gaps.join("")}</ul>` }] : [];
}

/** Each check links to the line where `leader` makes it. */
function followingBlocks(book: Book, design: Design, leader: Design): Block[] {
  const link = linkCell(book.chapterIds.get(leader.name)!, leader.name).html;
  const html = `<p>It has the bars of ${link}, and was checked in the same way under its own forces, which follow. Each of its own steps is in the <a href="results.json">results</a>.</p>`;
  return [
    verdictOf(design),
    { kind: "prose", html },
    ...checkTable(book, design, shownOf(leader), "site", leader),
    ...(design.tabulated ? kindTables(book, [design]) : []),
    ...notesBlocks(book, [design]),
    ...omissionBlocks(design),
    ...working(
      book,
      design,
      forcesIn(withoutAsides(design.sheet.found.lines, governingCheck(design))),
      false,
      new Set(),
    ),
    ...detailing(book, design),
  ];
}

export function memberBlocks(book: Book, design: Design, group: Group): Block[] {
  const leader = book.standIns.get(design);
  if (leader) return followingBlocks(book, design, leader);
  const leads = book.worked.has(design) || (design === group.governing && group.designs.length > 1);
  const told = design === group.governing ? group.designs : [design];
  const set = shownOf(design);
  return [
    verdictOf(design),
    ...trialLink(book, design.name),
    ...pictures(book, design, told),
    ...checkTable(book, design, set, "site"),
    ...groupBlocks(book, design, group),
    ...notesBlocks(book, told),
    ...omissionBlocks(design),
    ...working(book, design, set, leads || book.designs.length <= MOST_WITH_PICTURES),
    ...detailing(book, design, { set }),
  ];
}

/** With `tabulated`, the chapter of its kind has its rows already. */
export function printedMemberBlocks(book: Book, design: Design, group: Group, tabulated: boolean): Block[] {
  const told = design === group.governing ? group.designs : [design];
  const { detail = "typical", members } = book.project.report;
  const bare = detail === "checks" && !design.sheet.found.failed;
  // A building has room to work each kind's own checks, from its roof to the ground.
  const said = book.said.checks(book.building ? design.kind : "");
  const worked = detail === "typical" && !members ? said : undefined;
  const captions = ((tabulated && design.tabulated?.()) || []).flatMap(({ caption }) => caption ?? []);
  const lines = bare ? [] : withoutRepeats(abridged(design, book.shared, worked, captions));
  for (const line of lines) if (line.kind === "check") said.add(line.name);
  return [
    verdictOf(design),
    ...pictures(book, design, told),
    ...checkTable(book, design, lines, "paper"),
    ...notesBlocks(book, told),
    ...working(book, design, lines, true, book.said.formulas),
    ...detailing(book, design, { printed: lines }),
  ];
}
