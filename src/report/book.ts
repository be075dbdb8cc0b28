/** What every chapter of one project's report is written from. */
import { cached } from "../calc/memo.js";
import { isPattern } from "../project/source/side-files.js";
import type { Sheet } from "../calc/sheet.js";
import { membersOf, type Design } from "../design/design.js";
import type { Project } from "../project/project.js";
import { barForcesOf, type Calculation } from "../pipeline/calculation.js";
import { kindNamed, KINDS } from "../kinds/index.js";
import { sharedDerivations, type SharedDerivation } from "./abridge/passages.js";
import { Attachments } from "./attachments.js";
import { linkTo } from "./blocks.js";
import { groupsOf, type Group } from "./groups.js";
import { standInsOf } from "./stand-ins.js";
import { workedDesigns } from "./worked.js";
import { textOf, type Origins } from "./working.js";

export interface Book extends Calculation, Pick<Project, "units" | "code"> {
  /** The chapter of each design, by its name. */
  readonly chapterIds: ReadonlyMap<string, string>;
  readonly attachments: Attachments;
  /** The place of each of the frame's members, by its name. */
  readonly memberIndex: ReadonlyMap<string, number>;
  /** Every design is in one group, if only of itself. */
  readonly groups: readonly Group[];
  /** Those that have a chapter in the PDF. */
  readonly worked: ReadonlySet<Design>;
  /** For a member whose page has only its forces and checks, the one whose working it follows. */
  readonly standIns: ReadonlyMap<Design, Design>;
  /** By topic: the derivations that the basis of design works for all members. */
  readonly shared: ReadonlyMap<string, SharedDerivation>;
  /** What the members printed so far have shown: formulas in symbols, and the working of checks, by their names. */
  readonly said: { readonly formulas: Set<string>; readonly checks: (kind: string) => Set<string> };
  /** A load's name as it is printed: a combination by its factors. */
  readonly titleOfLoad: (load: string) => string;
  /** The address in the analysis of the load case whose name opens this text. */
  readonly linkToCase: (text: string) => string | undefined;
  /** Where the basis of design gives each sheet of materials' values; it fills this in. */
  readonly materialOrigins: Map<Sheet, Origins>;
  /** The link to a frame member's chapter, if it has one. */
  linkToMember(member: number): string | undefined;
}

export const caseAnchor = (index: number): string => `case-${index + 1}`;

/** Names that are safe as files and as anchors, and distinct even where a file system ignores case. */
function chapterIds(kind: string, named: readonly { readonly name: string }[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    named.map(({ name }) => {
      const stem = `${kind}-${name
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .replace(/[^A-Za-z0-9]+/g, "-")
        .slice(0, 60)}`;
      let id = stem;
      for (let copy = 2; taken.has(id.toLowerCase()); copy++) id = `${stem}_${copy}`;
      taken.add(id.toLowerCase());
      return [name, id];
    }),
  );
}

export function openBook(calculation: Calculation): Book {
  const { project, designs, analysis } = calculation;
  const ids = new Map([...chapterIds("member", designs), ...chapterIds("worksheet", calculation.worksheets)]);
  const covering = new Map(designs.flatMap((design) => membersOf(design).map((own) => [own, design.name])));
  const memberIndex = new Map(project.model?.members.map(({ name }, index) => [name, index]));
  // A frame's members by kind, then the checks as the file has them.
  const checks = new Set(project.checks.map(({ name }) => name));
  const rank = ({ name, kind }: Design): number => (checks.has(name) ? KINDS.length : KINDS.indexOf(kindNamed(kind)));
  const groups = groupsOf(designs.toSorted((a, b) => rank(a) - rank(b)));
  const worked = workedDesigns(project, groups);
  const shown = project.report.detail === "checks" ? [] : worked;
  const cases = project.report.chapters?.includes("analysis") === false ? [] : (analysis?.frame.loadCases ?? []);
  const buildingCases =
    project.report.chapters?.includes("analysis") === false ? [] : (project.building?.building.loadCases ?? []);
  const [modelled, leaning] = [
    project.report.chapters?.includes("model") !== false,
    project.model?.frame.imperfection?.found.lines ?? [],
  ];
  return {
    ...calculation,
    attachments: new Attachments(project),
    memberIndex,
    groups,
    worked,
    standIns: standInsOf(groups, worked),
    said: {
      formulas: new Set(
        modelled ? leaning.flatMap((line) => (line.kind === "formula" ? textOf(line.formula) : [])) : [],
      ),
      checks: cached(() => new Set()),
    },
    shared: sharedDerivations([...shown].map(({ name, sheet }) => ({ member: name, lines: sheet.found.lines }))),
    titleOfLoad: (load) => barForcesOf(calculation)?.titleOf(load) ?? load,
    linkToCase(text) {
      const own = text.replace(/^Case \d+: /, "");
      if (
        buildingCases.some(({ name }) => own === name || own.startsWith(`${name} on `) || own.startsWith(`${name}: `))
      )
        return linkTo("building-analysis");
      const index = cases.findIndex(({ name, leaning }) => !leaning && (own === name || own.startsWith(`${name} on `)));
      return index < 0 ? undefined : `analysis.html#${caseAnchor(index)}`;
    },
    units: project.units,
    code: project.code,
    chapterIds: ids,
    materialOrigins: new Map(),
    linkToMember(member) {
      const id = ids.get(covering.get(project.model?.members[member].name ?? "") ?? "");
      return id && linkTo(id);
    },
  };
}

/** The tables and pictures that have been read, in order of name. */
export const sideFilesOf = ({ sideFiles }: Project): [string, Uint8Array][] =>
  [...sideFiles.files].filter(([name]) => !isPattern(name)).sort(([one], [other]) => (one < other ? -1 : 1));

/** The names of the members whose design the project file turns off. */
export const undesigned = ({ project }: Book): string[] =>
  [
    ...(project.model?.members ?? []),
    ...[...(project.building?.members ?? [])].map(([name, { settings }]) => ({ name, settings })),
    ...project.checks,
  ]
    .filter(({ settings }) => settings.design === false)
    .map(({ name }) => name);
