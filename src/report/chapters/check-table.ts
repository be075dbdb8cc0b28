/** The table of checks that opens a member's chapter, and that of its detailing rules. */
import { formatQuantity, formatValue, lowerFirst } from "../../calc/format.js";
import type { Check, Line } from "../../calc/lines.js";
import { distinct, groupBy } from "../../calc/lists.js";
import { greatest } from "../../calc/numbers.js";
import type { UnitSystem } from "../../calc/quantities.js";
import { governingCheck, type Design } from "../../design/design.js";
import { escapeMarkup } from "../../figures/svg.js";
import { isMetDetailing } from "../abridge/detailing.js";
import { figuresRead, isStep, type PaperLine } from "../abridge/passages.js";
import { numberCell, sectionCell, table, textCell, verdictCell, type Block, type Cell } from "../blocks.js";
import type { Book } from "../book.js";
import { requirementOf, sidesOf, type Operand } from "../comparison.js";
import { describeCheck } from "../groups.js";
import { tableWithLoads } from "../load-titles.js";
import { headingAnchor, lineAnchor, shortClause } from "../working.js";

/** The worst of each rule, and every place at which one fails. Failures come first. */
function worstOfEach(checks: readonly Check[]): Check[] {
  const alike = groupBy(checks, ({ title, clause, passes, place }) => `${title}\n${clause}\n${passes || place}`);
  const worst = alike.map((all) => greatest(all, ({ utilisation }) => utilisation));
  const failing = worst.filter(({ passes }) => !passes);
  return [...failing, ...worst.filter(({ passes, title }) => passes && !failing.some((one) => one.title === title))];
}

/** That very check; or, where its working is not set, the worst of its kind that is. */
function workedFor(check: Check, lines: readonly PaperLine[]): Check | undefined {
  if (lines.includes(check)) return check;
  const alike = lines.filter((line): line is Check => line.kind === "check" && line.name === check.name);
  return greatest(alike, ({ utilisation }) => utilisation);
}

/** `set` are the lines that the site shows, on this page or on the one named. */
function nameCell(
  check: Check,
  whole: readonly Line[],
  set: readonly PaperLine[] | undefined,
  governs = false,
  page = "",
): Cell {
  const [text, worked] = [textCell(describeCheck(check)).html, set && workedFor(check, set)];
  return {
    html: worked
      ? `<a${governs ? ' class="governs"' : ""} href="${page}#${lineAnchor(whole.indexOf(worked))}">${text}</a>`
      : text,
  };
}

/** On the site each row links to its working among `lines`, which are those of `worked`; on paper it names the section. */
export function checkTable(
  book: Book,
  design: Design,
  lines: readonly PaperLine[],
  on: "site" | "paper",
  worked = design,
): Block[] {
  const { code, units, chapterIds } = book;
  const [whole, page] = [worked.sheet.found.lines, worked === design ? "" : `${chapterIds.get(worked.name)}.html`];
  const sectionOf = (check: Check): Cell | string => {
    const before = lines.slice(0, Math.max(0, lines.indexOf(workedFor(check, lines)!)));
    const heading = before.findLast((line) => line.kind === "heading" && line.level === 1) as Line | undefined;
    const chapter = chapterIds.get(design.name)!;
    return heading
      ? sectionCell(chapter, headingAnchor(chapter, whole.indexOf(heading)))
      : workedFor(check, lines)
        ? ""
        : numberCell("site");
  };
  const checks = worstOfEach(design.sheet.found.checks.filter((check) => !isMetDetailing(check) as boolean));
  const governing = governingCheck(design);
  const rows = checks.map((check) => {
    const { demand, capacity } = sidesOf(check, units);
    return [
      nameCell(check, whole, on === "site" ? lines : undefined, check === governing, page),
      shortClause(check.clause, code.name),
      check.load,
      demand,
      capacity,
      check.utilisation,
      verdictCell(check.passes),
      ...(on === "paper" ? [sectionOf(check)] : []),
    ];
  });
  const columns = [
    ...["Check", "Clause", "Load", "Demand", "Capacity"].map((head) => ({ head })),
    { head: "Ratio", utilisation: true },
    { head: "Result" },
    ...(on === "paper" ? [{ head: "See" }] : []),
  ];
  return rows.length > 0 ? [tableWithLoads({ columns, rows }, book.titleOfLoad, units)] : [];
}

/** Says what each figure is that the printed lines do not give. A round one is a size or a constant, and speaks for itself. */
function keyOf(operands: readonly Operand[], printed: readonly PaperLine[], units: UnitSystem): Cell | undefined {
  const digits = (value: number): string => value.toPrecision(4);
  const known = new Set(
    printed.flatMap((line) =>
      [...figuresRead(line), ...(line.kind === "recalled" ? line.figures : isStep(line) ? [line] : [])].map(
        ({ value }) => digits(value),
      ),
    ),
  );
  const isRound = ({ value, term: { quantity } }: Operand): boolean =>
    formatValue(value, quantity, units, 3) === formatValue(value, quantity, units);
  const entries = distinct(
    operands.filter((own) => Number.isFinite(own.value) && !isRound(own) && !known.has(digits(own.value))),
    ({ value }) => digits(value),
  ).map(
    ({ value, term: { quantity, says } }) =>
      `${formatQuantity(value, quantity, units)}, ${escapeMarkup(lowerFirst(says))}`,
  );
  return entries.length > 0 ? { html: `With ${entries.join("; ")}.` } : undefined;
}

/**
 * Each rule that is met, where it is nearest to its limit. `set` are the lines that the site shows, to which the rules
 * link; `printed` are those of the PDF, which has left out their working.
 */
export function detailingTable(
  { code, units, materials, shared }: Book,
  { sheet, settings }: Design,
  { set, printed }: { readonly set?: readonly PaperLine[]; readonly printed?: readonly PaperLine[] },
): Block[] {
  const { checks, lines } = sheet.found;
  const read: Operand[] = [];
  const rows = worstOfEach(checks.filter(isMetDetailing)).map((check) => {
    const { required, provided, operands } = requirementOf(check, lines, units);
    read.push(...operands);
    return [nameCell(check, lines, set), shortClause(check.clause, code.name), required, provided, check.utilisation];
  });
  const columns = [
    ...["Rule", "Clause", "Required", "Provided"].map((head) => ({ head })),
    { head: "Ratio", utilisation: true },
  ];
  const inBasis = (): Line[] => [materials(settings).found, ...shared.values()].flatMap((own) => own.lines);
  const key = printed && keyOf(read, [...printed, ...inBasis()], units);
  return rows.length > 0 ? [table({ columns, rows, ...(key && { key }) }, units)] : [];
}
