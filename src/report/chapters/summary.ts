import path from "node:path";
import { formatUtilisation, someOf } from "../../calc/format.js";
import { worstChecks } from "../../calc/governing.js";
import { byKey, groupBy } from "../../calc/lists.js";
import { cached, rememberedFor } from "../../calc/memo.js";
import { greatest } from "../../calc/numbers.js";
import { membersOf, type Design } from "../../design/design.js";
import { bandOf, drawUtilisation } from "../../figures/frame/model.js";
import { drawBuilding } from "../../figures/plan/building-view.js";
import { wordingOf } from "../../pipeline/wording.js";
import {
  figure,
  figures,
  heading,
  linkCell,
  paragraph,
  sheetCell,
  table,
  textCell,
  words,
  type Block,
  type Chapter,
} from "../blocks.js";
import { undesigned, type Book } from "../book.js";
import { describeBars, describeCheck, fails, GOVERNING_COLUMNS, governingCells } from "../groups.js";
import { sceneBlock } from "../scene-block.js";
import { structureScene } from "../structure-scene.js";
import { shortClause } from "../working.js";
import { actionId } from "./actions.js";
import { describeMend } from "../../calc/remedies.js";

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

export function fireRatings({ designs }: Book): string | undefined {
  const rated = designs.filter(({ settings }) => settings.fire);
  const ratings = [...byKey(rated, ({ settings }) => settings.fire!.rating)].sort(([a], [b]) => a - b);
  const whose = (own: readonly { readonly name: string }[]): string =>
    own.length === designs.length
      ? ""
      : ` for ${someOf(
          own.map(({ name }) => name),
          3,
        )}`;
  return ratings.map(([rating, own]) => `R${rating}${whose(own)}`).join("; ") || undefined;
}

/** A calculation with checks of its own that is no member: a worksheet, or an action such as stability. */
interface Judged extends Pick<Design, "name" | "sheet"> {
  readonly id: string;
  readonly what: string;
}

const judgedOf = rememberedFor(({ worksheets, actions, chapterIds }: Book): Judged[] =>
  [
    ...actions.map((action) => ({
      id: actionId(action),
      name: action.title,
      what: "The whole structure",
      sheet: action.whole(),
    })),
    ...worksheets.map(({ name, title, sheet }) => ({
      id: chapterIds.get(name)!,
      name: title,
      what: "Worksheet",
      sheet,
    })),
  ].filter(({ sheet }) => sheet.found.checks.length > 0),
);

/** Whether anything has been checked, and so could pass. */
export const hasVerdict = (book: Book): boolean => book.designs.length + judgedOf(book).length > 0 || !book.passes;

export function overallResult(book: Book): string {
  const { designs } = book;
  const others = judgedOf(book).filter(fails);
  const unmet =
    others.length > 0
      ? `A check is not met in ${someOf(
          others.map(({ name }) => name),
          3,
        )}. `
      : "";
  const all = [...designs, ...judgedOf(book)];
  if (all.length === 0)
    return `${unmet}${book.analysis || book.worksheets.length + book.actions.length === 0 ? "Analysis" : "Calculations"} only: no member is designed.`;
  const left = undesigned(book).length;
  const accepted = designs.filter(({ sheet }) => sheet.found.accepted.length > 0).length;
  const rest =
    (accepted > 0 ? ` ${counted(accepted, "member rests", "members rest")} on the engineer's acceptance.` : "") +
    (left > 0 ? ` ${counted(left, "other member is", "other members are")} not designed.` : "");
  const failing = designs.filter(fails).length;
  if (failing > 0)
    return `${unmet}${failing} of ${counted(designs.length, "member", "members")} ${failing === 1 ? "fails" : "fail"}.${rest}`;
  if (unmet) return unmet.trim() + rest;
  const worst = greatest(all, ({ sheet }) => sheet.found.utilisation);
  return `Every check made is met. The greatest utilisation is ${formatUtilisation(worst.sheet.found.utilisation)}, in ${worst.name}.${rest}`;
}

/** A row for each check that fails in a group, for the member where it is worst. */
function failures(book: Book): Block[] {
  const { groups, chapterIds, units, code } = book;
  const members = groups.map(({ designs }) =>
    designs.map(({ name, sheet }) => ({ id: chapterIds.get(name)!, name, sheet })),
  );
  const rows = [...judgedOf(book).map((own) => [own]), ...members].flatMap((alike) => {
    const failing = alike
      .filter(fails)
      .flatMap(({ id, name, sheet }) =>
        worstChecks(sheet.found.checks).flatMap((check) => (check.passes ? [] : { id, name, check })),
      );
    const byCheck = byKey(failing, ({ check }) => describeCheck(check));
    return [...byCheck].map(([what, all]) => {
      const { id, name, check } = greatest(all, (own) => own.check.utilisation);
      return [
        linkCell(id, all.length > 1 ? `${name} and ${all.length - 1} more` : name),
        { html: textCell(what).html + (typeof check.working === "string" ? `. ${words(check.working)}` : "") },
        shortClause(check.clause, code.name),
        check.utilisation,
        { html: words(describeMend(check.mend)) },
      ];
    });
  });
  if (rows.length === 0) return [];
  return [
    heading("What fails"),
    table(
      {
        columns: [
          { head: "Member" },
          { head: "Check" },
          { head: "Clause" },
          { head: "Ratio", utilisation: true },
          { head: "To mend it" },
        ],
        rows,
      },
      units,
    ),
  ];
}

/** Members with the same reason for the same matter share a row. */
function acceptances({ designs, actions, chapterIds, units }: Book): Block[] {
  const all = designs.flatMap(({ name, sheet }) => sheet.found.accepted.map((accepted) => ({ name, ...accepted })));
  const rows = groupBy(all, ({ what, reason }) => `${what}\n${reason}`).map((alike) => {
    const [{ what, why, reason }] = alike;
    const links = alike.map(({ name }) => linkCell(chapterIds.get(name)!, name).html);
    const said = alike.length > 1 && alike.some((other) => other.why !== why) ? `${links[0]}: ` : "";
    return [{ html: someOf(links, 12) }, { html: `<b>${words(what)}.</b> ${said}${words(why)}` }, reason];
  });
  for (const { title, main } of actions)
    for (const { what, why, reason } of main.found.accepted)
      rows.push([title, { html: `<b>${words(what)}.</b> ${words(why)}` }, reason]);
  if (rows.length === 0) return [];
  const columns = ["Member", "Outside this program's rules", "The engineer's reason"].map((head) => ({ head }));
  return [heading("Accepted by the engineer"), table({ columns, rows }, units)];
}

function waivers({ analysis, building }: Book): Block[] {
  const items = [...(analysis?.frame.waived ?? []), ...(building?.waived ?? [])];
  return items.length > 0 ? [heading("Turned off by the engineer"), { kind: "list", items }] : [];
}

function frameFigure(book: Book): Block[] {
  const { analysis, designs } = book;
  const byName = new Map(designs.flatMap((design) => membersOf(design).map((own) => [own, design.sheet.found])));
  if (!analysis || !analysis.frame.members.some(({ name }) => byName.has(name))) return [];
  const verdicts = analysis.frame.members.map(({ name }, member) => {
    const found = byName.get(name);
    return found && { utilisation: found.utilisation, failed: found.failed, link: book.linkToMember(member) };
  });
  return [
    figures(
      figure(
        drawUtilisation(analysis.frame, verdicts),
        "Utilisation: thin blue to 0.60, green to 0.90, thick amber to 1.00; dashed red fails",
      ),
    ),
  ];
}

/** A beam that others divide has the shade of its worst piece. */
function buildingFigure({ building, designs }: Book): Block[] {
  if (!building || designs.length === 0) return [];
  const pieces = byKey(
    designs.flatMap((design) => membersOf(design).map((name) => ({ name, ...design.sheet.found }))),
    ({ name }) => name.replace(/\.\d+$/, ""),
  );
  const shadeOf = (member: string): string => {
    const worst = greatest(pieces.get(member) ?? [], ({ failed, utilisation }) => (failed ? Infinity : utilisation));
    return worst ? `shaded-${bandOf(worst)}` : "";
  };
  const drawing = drawBuilding(building.described.building, [100, 70], undefined, shadeOf);
  return [figures(figure(drawing, "Utilisation: pale blue to 0.60, green to 0.90, amber to 1.00; dark red fails"))];
}

export function warningBlocks({ warnings, project }: Book, more: readonly string[] = []): Block[] {
  const items = warnings
    .map(
      ({ file, line, message }) =>
        `${file === project.source.file ? "Line" : `${path.basename(file)}, line`} ${line}: ${message}`,
    )
    .concat(more);
  return items.length > 0 ? [heading("Warnings"), { kind: "list", items }] : [];
}

/** A building's many perimeters have a table of their own, so those that pass share a row. */
function withWorstPunching(
  { building }: Book,
  groups: Book["groups"],
): Pick<Book["groups"][number], "name" | "designs" | "governing">[] {
  const passing = building ? groups.filter(({ governing }) => governing.kind === "punching" && !fails(governing)) : [];
  const worst = greatest(passing, ({ governing }) => governing.sheet.found.utilisation);
  const shared = { name: "Punching", designs: passing.flatMap(({ designs }) => designs) };
  return groups.flatMap((group) =>
    group === worst ? { ...shared, governing: worst.governing } : passing.includes(group) ? [] : group,
  );
}

export function summaryChapter(book: Book, drawingFaults: readonly string[] = []): Chapter | undefined {
  const { groups, chapterIds, units, passes } = book;
  if (!hasVerdict(book)) return undefined;
  const wordsFor = cached((kind: string) => wordingOf(book, kind) ?? String);
  const rows = withWorstPunching(book, groups)
    .toSorted((a, b) => Number(fails(b.governing)) - Number(fails(a.governing)))
    .map(({ name, designs, governing }) => {
      const [id, { length }] = [chapterIds.get(governing.name)!, designs];
      const twin = designs.find((design) => design !== governing);
      const others =
        length === 2 && !name.includes(twin!.name) ? `with ${textCell(twin!.name).html}` : `${length}\u00a0members`;
      return [
        {
          html:
            linkCell(id, governing.name).html +
            (length > 1 ? `<br><small>${textCell(name).html}:\u00a0${others}</small>` : ""),
        },
        governing.size,
        wordsFor(governing.kind)(describeBars(governing)),
        ...governingCells(governing),
        sheetCell(id),
      ];
    });
  for (const own of judgedOf(book)) {
    const row = [linkCell(own.id, own.name), "", own.what, ...governingCells(own), sheetCell(own.id)];
    rows.splice(fails(own) ? 0 : rows.length, 0, row);
  }
  const first = [...failures(book), ...acceptances(book), ...waivers(book)];
  const [fire, scene] = [fireRatings(book), structureScene(book)];
  const columns = [
    { head: "Member" },
    { head: "Section" },
    { head: "Reinforcement" },
    ...GOVERNING_COLUMNS,
    { head: "Sheet" },
  ];
  return {
    id: "summary",
    title: "Summary",
    blocks: [
      { kind: "verdict", passes, text: overallResult(book) + (fire ? ` Fire rating: ${fire}.` : "") },
      ...first,
      ...(first.length > 0 ? [heading("The members")] : []),
      ...frameFigure(book),
      ...buildingFigure(book),
      ...(scene ? [sceneBlock(scene, "The structure, coloured by utilisation", units)] : []),
      table({ columns, rows }, units),
      paragraph(
        "A utilisation is the greatest ratio of a member's strength and service checks; a detailing rule that is not met also fails it. The basis of design lists the checks that were not made.",
      ),
      ...warningBlocks(book, drawingFaults),
    ],
  };
}
