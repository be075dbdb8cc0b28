import { formatValue, someOf } from "../../calc/format.js";
import type { Line } from "../../calc/lines.js";
import { byKey, distinct, groupBy } from "../../calc/lists.js";
import { greatest, sum } from "../../calc/numbers.js";
import { area, density, force, moment, size, span, stress } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import type { FireRules } from "../../rules/fire.js";
import type { Design } from "../../design/design.js";
import { OPTIONAL_CHAPTERS } from "../../project/schema/details.js";
import { heading, paragraph, table, unbrokenCell, words, type Block, type Cell, type Chapter } from "../blocks.js";
import { undesigned, type Book } from "../book.js";
import { figureOf, isStep } from "../abridge/passages.js";
import { withSymbols } from "../symbols.js";
import { workingBlocks, type Origins } from "../working.js";
import { parameterBlocks } from "./parameters.js";
import { warningBlocks } from "./summary.js";

const MOST_NAMES = 8;

/** Gathers like remarks, each with the members that it holds for. */
function byRemark<Remark>(
  designs: readonly Design[],
  of: (design: Design) => readonly Remark[],
): { remark: Remark; members: string }[] {
  const found = new Map<string, { remark: Remark; names: string[] }>();
  for (const design of designs) {
    for (const remark of of(design)) {
      const key = JSON.stringify(remark);
      if (!found.has(key)) found.set(key, { remark, names: [] });
      found.get(key)!.names.push(design.name);
    }
  }
  const kinds = new Map(designs.map(({ name, kind }) => [name, kind]));
  const ofKind = byKey(designs, ({ kind }) => kind);
  const list = (names: string[]): string => {
    if (names.length === designs.length) return "All";
    const own = distinct(names.map((name) => kinds.get(name)!));
    const whole = names.length === sum(own, (kind) => ofKind.get(kind)!.length);
    return whole && names.length > (own.length > 1 ? MOST_NAMES : 2)
      ? `All\u00a0${own.map((kind) => `${kind}s`).join(", ")}`
      : someOf(names, MOST_NAMES);
  };
  return [...found.values()].map(({ remark, names }) => ({ remark, members: list(names) }));
}

const fireRules = ({ code, designs }: Book): FireRules[] =>
  designs.flatMap(({ settings }) => (settings.fire && code.fire ? [code.fire(settings)] : []));

function groundDocuments({ code, designs }: Book): readonly string[] {
  const footing = designs.find(({ kind }) => kind === "footing");
  return (footing && code.rules.footing?.(footing.settings).documents) ?? [];
}

export const documentsOf = (book: Book): string[] =>
  distinct([
    ...book.code.documents,
    ...book.actions.flatMap(({ kind }) => book.code.site?.documents?.[kind] ?? []),
    ...groundDocuments(book),
    ...fireRules(book).flatMap((rules) => rules.documents),
  ]);

/** For the drawings, by their numbers alone: the parts for an earthquake and for fire, where the bars follow them. */
export function detailingDocuments(book: Book): string[] {
  const { site, checks } = book.project;
  const shaken = site.earthquake !== undefined || checks.some((check) => "seismic" in check && check.seismic);
  const numberOf = (text: string): string => text.split(":")[0];
  const seismic = shaken && book.code.ductile && book.code.site?.documents?.earthquake;
  const ductility = site.earthquake ? (site.earthquake.ductility ?? "DCL") : "DCM";
  return [
    ...(seismic ? [`${numberOf(seismic)}, ${ductility}`] : []),
    ...distinct(fireRules(book).flatMap((rules) => rules.documents.map(numberOf))),
  ];
}

function annexRules({ code, units }: Book): Block[] {
  if (!code.annexRules?.length) return [];
  const rows = code.annexRules.map(({ says, clause, source }) => [{ html: withSymbols(says) }, clause, source]);
  const columns = ["Rule", "Clause", "From"].map((head) => ({ head }));
  return [heading("The annex's own rules"), table({ columns, rows }, units)];
}

const weightOf = (value: number): Line => ({
  kind: "value",
  term: { symbol: "gamma_rc", quantity: density, says: "Weight of reinforced concrete" },
  value,
  source: "",
  spelling: {},
});

function materials(book: Book, parameters: Origins): Block[] {
  const { designs, units, code, materialOrigins } = book;
  return designs.flatMap(({ settings }) => {
    const sheet = book.materials(settings);
    if (materialOrigins.has(sheet)) return [];
    const origins: Origins = new Map(parameters);
    materialOrigins.set(sheet, origins);
    return [
      heading(`Materials: concrete ${settings.concrete.name}, steel ${settings.steel.name}`),
      ...workingBlocks([...sheet.found.lines, ...(book.analysis ? [weightOf(settings.concrete.density)] : [])], {
        chapter: "basis",
        prefix: `materials-${materialOrigins.size}`,
        units,
        codeName: code.name,
        origins,
      }),
    ];
  });
}

/** Each is worked once, with one member's figures. */
function sharedBlocks(book: Book): Block[] {
  const { shared, designs, units, code, materialOrigins } = book;
  return [...shared.values()].flatMap(({ topic, anchor, member, under, lines }): Block[] => {
    const { settings } = designs.find(({ name }) => name === member)!;
    const origins = new Map(materialOrigins.get(book.materials(settings)));
    const where = under?.toLowerCase().startsWith(topic.toLowerCase()) ? under.slice(topic.length) : "";
    return [
      {
        kind: "heading",
        level: 2,
        text: designs.length > 1 ? `${topic}${where}, worked for ${member}` : topic,
        id: anchor,
      },
      ...workingBlocks(lines, { chapter: "basis", prefix: anchor, units, codeName: code.name, origins }),
    ];
  });
}

/** A slab's own rows stand for the places where it punches. */
const membersOnly = ({ designs, project }: Book): Design[] =>
  designs.filter(({ kind, name }) => kind !== "punching" || project.checks.some((check) => check.name === name));

/** Required and provided, at the face where they are nearest; or, where the design chose them, their ranges. */
function coverOf({ found, units }: Sheet): (number | string | undefined)[] {
  const covers = found.checks.filter(({ name, working }) => name.startsWith("Cover") && typeof working !== "string");
  const working = greatest(covers, ({ utilisation }) => utilisation)?.working;
  if (working && typeof working !== "string")
    return [working.rule.right, working.rule.left].map((side) => side.evaluate(working.inputs));
  const figures = found.lines.filter(isStep).map(figureOf);
  /** Of the first of the symbols that the sheet has. */
  const rangeOf = (...symbols: string[]): number | string | undefined => {
    const present = symbols.find((own) => figures.some(({ symbol }) => symbol === own));
    const values = figures.filter(({ symbol }) => symbol === present).map(({ value }) => value);
    if (values.length === 0) return undefined;
    const ends = distinct([Math.min(...values), Math.max(...values)].map((end) => formatValue(end, size, units)));
    return ends.length > 1 ? ends.join(" to ") : values[0];
  };
  return [rangeOf("c_req", "c_min"), rangeOf("c_nom", "c_c")];
}

function durability(book: Book): Block[] {
  const { units } = book;
  const rows = byRemark(membersOnly(book), ({ settings, sheet }) => [
    [settings.concrete.name, settings.exposure?.join(", ") ?? "Not stated; see the assumptions", ...coverOf(sheet)],
  ]);
  if (rows.length === 0) return [];
  return [
    heading("Exposure and cover"),
    table(
      {
        columns: [
          { head: "Members" },
          { head: "Concrete" },
          { head: "Exposure" },
          { head: "Cover required", quantity: size },
          { head: "Nominal cover", quantity: size },
        ],
        rows: rows.map(({ remark, members }) => [members, ...remark]),
      },
      units,
    ),
  ];
}

function signs({ units, analysis }: Book): Block[] {
  const unit = (of: typeof size): string => of[units].name;
  return [
    heading("Signs and units"),
    paragraph(
      `Lengths are in ${unit(span)}, sizes in ${unit(size)}, areas in ${unit(area)}, forces in ${unit(force)}, moments in ${unit(moment)} and stresses in ${unit(stress)}. Where a formula mixes units, its numbers are in ${units === "SI" ? "newtons and millimetres" : "pounds and inches"}, and a factor at its end gives the unit of the result.`,
    ),
    paragraph(
      `A section's {b} lies along its y axis and its {h} along z. {M_y} is positive in sagging. In a member's calculation, axial force is positive in compression.${analysis ? " In the analysis it is positive in tension; global Z is up, and a member's x axis runs from its first node to its second." : ""}`,
    ),
  ];
}

/** All but the last cell, which names members, are the program's own words. */
const worded = (row: readonly string[]): (Cell | string)[] =>
  row.map((text, index) => (index < row.length - 1 ? { html: words(text) } : unbrokenCell(text)));

/** Assumptions that hold for the same members share a row. */
const gathered = (rows: readonly string[][]): string[][] =>
  groupBy(rows, ([, members]) => members).map((all) => [all.map(([text]) => text).join(" "), all[0][1]]);

function remarks(book: Book): Block[] {
  const { designs, code, units } = book;
  const assumptions = [
    ...(designs.length > 0 ? code.assumptions : []).map((text) => [text, "All"]),
    ...byRemark(designs, ({ sheet }) => sheet.found.assumptions).map(({ remark, members }) => [remark, members]),
  ];
  const left = undesigned(book);
  const isBeam = ({ kind }: Design): boolean => kind === "beam";
  const [onlyBeams, hasBeams] = [left.length === 0 && designs.every(isBeam), left.length > 0 || designs.some(isBeam)];
  const omissions = [
    ...(left.length > 0
      ? [["Every check", "The project file turns their design off.", designs.length > 0 ? left.join(", ") : "All"]]
      : []),
    ...byRemark(designs, ({ sheet }) => sheet.found.omissions).map(({ remark, members }) => [
      remark.what,
      remark.why,
      members,
    ]),
    ...byRemark(membersOnly(book), ({ settings, kind }) =>
      settings.fire || !code.fire || kind === "footing" ? [] : ["Fire"],
    ).map(({ remark, members }) => [remark, "The project file gives no rating.", members]),
    ...(book.analysis && !onlyBeams
      ? [
          [
            "Limits of drift",
            book.earthquake ? "Only that in an earthquake has a limit." : "The analysis only reports the drift.",
            "All",
          ],
        ]
      : []),
    ...(code.ductile && !book.earthquake && designs.length > 0
      ? [["Earthquake", "The project file gives none for its site.", "All"]]
      : []),
    ...(designs.some(({ kind }) => kind === "footing")
      ? []
      : [["Foundations, overturning, uplift and sliding", "The project file gives no soil.", "All"]]),
    ...book.actions.flatMap((action) =>
      action.whole().found.omissions.map(({ what, why }) => [what, why, action.title]),
    ),
    ...code.omissions
      .filter(({ ofFrames }) => !ofFrames || (hasBeams && !book.building))
      .map(({ what, why }) => [what, why, "All"]),
  ];
  return [
    ...(assumptions.length > 0
      ? [
          heading("Assumptions and defaults"),
          table(
            { columns: [{ head: "Assumed" }, { head: "Members" }], rows: gathered(assumptions).map(worded) },
            units,
          ),
        ]
      : []),
    heading("Checks not made"),
    table(
      { columns: [{ head: "Not checked" }, { head: "Why" }, { head: "Members" }], rows: omissions.map(worded) },
      units,
    ),
  ];
}

/** The engineer's own words, with any notes that hold for every member. */
function ownWords({ project: { details }, designs, attachments }: Book): Block[] {
  const shared = new Set(designs.map(({ settings }) => settings.notes));
  const parts = [
    ["Description", details.description],
    ["Notes", details.notes],
    ["Notes on every member", designs.length > 1 && shared.size === 1 ? designs[0].settings.notes : undefined],
  ] as const;
  return parts.flatMap(([title, text]): Block[] =>
    text ? [heading(title), { kind: "prose", html: attachments.markdown(text), quoted: true }] : [],
  );
}

/** A checker must know when the package is less than the whole. */
function extent({ project: { report } }: Book): Block[] {
  const absent = OPTIONAL_CHAPTERS.filter((name) => report.chapters?.includes(name) === false);
  const items = [
    ...(absent.length > 0 ? [`These chapters are left out: ${absent.join(", ")}.`] : []),
    ...(report.members ? ["Only chosen members, and any that fail, have a chapter in the PDF."] : []),
    ...(report.detail === "checks" ? ["The PDF gives the working only for members that fail."] : []),
  ];
  if (items.length === 0) return [];
  return [
    heading("Extent of this report"),
    { kind: "list", items: [...items, "The site has a page for every member."] },
  ];
}

/** Each stays whole, and short ones share a line. */
function codesBlock(book: Book): Block {
  const { annex, name } = book.code;
  const entries = [
    ...documentsOf(book).map((text) => text.replace(/\.?$/, ".")),
    `${annex ? `National annex: ${annex}. ` : ""}A clause that names no document is of ${name}.`,
  ];
  return {
    kind: "prose",
    html: `<p>${entries.map((text) => `<span class="entry">${words(text)}</span>`).join(" ")}</p>`,
  };
}

export function basisChapter(book: Book): Chapter {
  const { code } = book;
  const parameters = parameterBlocks(book, [
    ...code.parameters,
    ...distinct(
      fireRules(book).flatMap((rules) => rules.parameters),
      (parameter) => JSON.stringify(parameter),
    ),
  ]);
  return {
    id: "basis",
    title: "Basis of design",
    blocks: [
      ...ownWords(book),
      ...(book.designs.length === 0 ? warningBlocks(book) : []),
      heading("Codes"),
      codesBlock(book),
      ...parameters.blocks,
      ...annexRules(book),
      ...materials(book, parameters.origins),
      ...durability(book),
      ...sharedBlocks(book),
      ...signs(book),
      ...remarks(book),
      ...extent(book),
    ],
  };
}
