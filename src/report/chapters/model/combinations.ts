/** The factors on each load case, and the combinations. */
import {
  COMBINATION_KINDS,
  type Combination,
  type CombinationKind,
  type Frame,
  type LoadCase,
} from "../../../analysis/frame.js";
import { axisOfLean, isolated } from "../../../analysis/loads/titles.js";
import { formatNumber, someOf } from "../../../calc/format.js";
import { byKey, groupBy } from "../../../calc/lists.js";
import { ratio } from "../../../calc/quantities.js";
import { escapeMarkup } from "../../../figures/svg.js";
import { heading, siteOnly, table, type Block, type Cell } from "../../blocks.js";
import type { Book } from "../../book.js";
import { folded } from "../../long-tables.js";

const KIND_NAMES: Record<CombinationKind, string> = {
  uls: "Ultimate",
  characteristic: "Characteristic",
  frequent: "Frequent",
  quasi_permanent: "Quasi-permanent",
  fire: "Fire",
};

const LEANING = ", leaning\u00a0";

export const kindName = ({ code }: Pick<Book, "code">, kind: CombinationKind): string =>
  code.kindNames?.[kind] ?? KIND_NAMES[kind];

/** With `brackets`, those go round each case that is left out where it is favourable. */
export function describeCombination(frame: Frame, { factors, optional }: Combination, brackets = false): string {
  const { loadCases } = frame;
  const terms = factors.flatMap((factor, index) => {
    if (factor === 0 || loadCases[index].leaning !== undefined) return [];
    const term = `${factor === 1 ? "" : `${formatNumber(factor)}\u00a0`}${isolated(loadCases[index].name)}`;
    return brackets && optional?.includes(index) ? `[${term}]` : term;
  });
  const sum = terms.join(" + ").replaceAll("+ −", "− ");
  const leaning = loadCases.findIndex((loadCase, index) => loadCase.leaning !== undefined && factors[index] !== 0);
  if (leaning < 0) return sum;
  const parent = loadCases.findIndex(({ name }, index) => name === loadCases[leaning].leaning && factors[index] !== 0);
  const axis = axisOfLean(loadCases[leaning]);
  return `${sum}${LEANING}${factors[leaning] * factors[parent] > 0 ? "+" : "−"}${axis}`;
}

function factorBlocks({ code, units }: Book, { loadCases, combinations }: Frame): Block[] {
  const generated = combinations.filter(({ clause }) => clause !== undefined);
  if (!code.factorsOf || generated.length === 0) return [];
  // Where the file writes the ultimate combinations, only the ψ are used.
  const ultimate = generated.some(({ kind }) => kind === "uls");
  const cases = loadCases.filter((one) => one.leaning === undefined && (ultimate || code.factorsOf!(one).psi));
  if (cases.length === 0) return [];
  const actionOf = ({ type, category }: LoadCase): string => [type, category].filter(Boolean).join(" ");
  const rows = groupBy(cases, (one) => JSON.stringify([actionOf(one), code.factorsOf!(one)])).map((alike) => {
    const { gamma, psi = [NaN, NaN, NaN], source } = code.factorsOf!(alike[0]);
    return [
      someOf(
        alike.map(({ name }) => name),
        4,
      ),
      actionOf(alike[0]),
      ultimate ? gamma : NaN,
      ...psi,
      source,
    ];
  });
  const factors = ["{gamma}", "{psi_0}", "{psi_1}", "{psi_2}"].map((head) => ({ head, quantity: ratio }));
  return [table({ columns: [{ head: "Case" }, { head: "Action" }, ...factors, { head: "From" }], rows }, units)];
}

/** With more combinations than this, those that differ only in which case of an exclusive group they hold are one entry. */
const MOST_SPELLED_OUT = 30;

const exclusiveGroups = ({ loadCases }: Frame): LoadCase[][] =>
  groupBy(
    loadCases.filter(({ exclusive, leaning }) => exclusive && !leaning),
    ({ exclusive }) => exclusive,
  ).filter(({ length }) => length > 1);

const standInFor = (group: readonly LoadCase[]): string => `${group[0].name}…${group.at(-1)!.name}`;

/** Whether a combination holds two cases of the group, as wind on a diagonal does. */
const pairsIn = ({ loadCases }: Frame, { factors }: Combination, group: readonly LoadCase[]): boolean =>
  group.filter((one) => factors[loadCases.indexOf(one)] !== 0).length > 1;

/** The frame with each alternative of a large group under its group's name; or, where `combination` pairs two, under its axis. */
function withStandIns(frame: Frame, combination?: Combination): Frame {
  const groups =
    frame.combinations.length > MOST_SPELLED_OUT ? exclusiveGroups(frame).filter(({ length }) => length > 2) : [];
  const names = new Map(
    groups.flatMap((group) => {
      const paired = combination && pairsIn(frame, combination, group);
      return group.map(({ name }) => [name, paired ? name.replace(/[+-]$/, "±") : standInFor(group)]);
    }),
  );
  const loadCases = frame.loadCases.map((one) => ({
    ...one,
    name: names.get(one.name) ?? one.name,
    leaning: one.leaning && (names.get(one.leaning) ?? one.leaning),
  }));
  return { ...frame, loadCases };
}

/** As a list, since it holds the user's own names. */
function rules(frame: Frame): Block[] {
  const { loadCases, combinations } = frame;
  const shortened = new Set(withStandIns(frame).loadCases.map(({ name }) => name));
  const exclusion = (group: readonly LoadCase[]): string =>
    `These never act together${combinations.some((one) => one.clause !== undefined && pairsIn(frame, one, group)) ? ", except on a diagonal" : ""}: ${group.map(({ name }) => name).join(", ")}.` +
    (shortened.has(standInFor(group)) ? ` Below, ${standInFor(group)} stands for one of them at a time.` : "");
  const generated = combinations.some(({ kind, clause }) => kind === "uls" && clause !== undefined);
  const permanent = loadCases.filter(({ type, leaning }) => type === "permanent" && leaning === undefined);
  const items = [
    ...(generated ? exclusiveGroups(frame).map(exclusion) : []),
    ...(generated && permanent.length > 1
      ? ["The permanent cases count as from one source: all are unfavourable, or all are favourable."]
      : []),
    ...(combinations.some(({ optional }) => optional)
      ? ["A case in brackets is left out wherever it is favourable."]
      : []),
  ];
  return items.length > 0 ? [{ kind: "list", items }] : [];
}

/** Frequent combinations are generated for every frame, and few checks call for them. */
function kindsInUse({ designs, analysis }: Book, { combinations }: Frame): CombinationKind[] {
  const loads = new Set(designs.flatMap(({ sheet }) => sheet.found.checks.map(({ load }) => load ?? "")));
  const frequent =
    designs.length === 0 || [...loads].some((load) => analysis?.setBehind(load)?.combination.kind === "frequent");
  const written = combinations.some(({ kind, clause }) => kind === "frequent" && clause === undefined);
  return COMBINATION_KINDS.filter((kind) => kind !== "frequent" || frequent || written);
}

/** By their factors. Those that differ only in the way that the frame leans are one entry. */
function listOf(frame: Frame, combinations: readonly Combination[]): Cell {
  const parts = combinations.map((one) => {
    const [sum, way] = describeCombination(
      one.clause === undefined ? frame : withStandIns(frame, one),
      one,
      true,
    ).split(LEANING);
    return { sum: one.clause === undefined ? `${one.name}: ${sum}` : sum, way };
  });
  const entries = [...byKey(parts, ({ sum }) => sum)].map(([sum, alike]) => {
    const ways = ["+X", "−X", "+Y", "−Y"]
      .filter((one) => alike.some(({ way }) => way === one))
      .join(", ")
      .replace(/\+(.), −\1/g, "±$1");
    return escapeMarkup(sum + (ways && LEANING + ways));
  });
  return { html: `<span class="entry">${entries.join(';</span> <span class="entry">')}</span>` };
}

export function combinationBlocks(book: Book, frame: Frame): Block[] {
  const rows = kindsInUse(book, frame).flatMap((kind) => {
    const ofKind = frame.combinations.filter((combination) => combination.kind === kind);
    return [...byKey(ofKind, ({ clause }) => clause)].map(([clause = "From the project file", alike]) => [
      {
        html: `<span class="whole">${kindName(book, kind)}</span> <small class="whole">${escapeMarkup(clause)}</small>`,
      },
      listOf(frame, alike),
    ]);
  });
  const named = frame.combinations.map((one) => [one.name, describeCombination(frame, one, true)]);
  const columns = [{ head: "Name" }, { head: "Load cases and factors" }];
  return [
    heading("Combinations"),
    ...factorBlocks(book, frame),
    ...rules(frame),
    table({ columns: [{ head: "Kind" }, columns[1]], rows }, book.units),
    ...siteOnly(table(folded({ caption: "Their names in the results", columns, rows: named }, 2), book.units)),
  ];
}
