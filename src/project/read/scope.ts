/** What the parts of a project file refer to: its defaults and its named sections. */
import type { UnitSystem } from "../../calc/quantities.js";
import { quietly } from "../../calc/sheet.js";
import type { DesignCode } from "../../rules/code.js";
import type { Role } from "../../model/members.js";
import type { Settings, WrittenSettings } from "../../model/settings.js";
import { depthAbout, type Shape } from "../../section/shape.js";
import type { SideFiles } from "../source/side-files.js";
import { finder } from "./names.js";
import { reportMisplaced, warnOfIgnored } from "./relevance.js";
import type { Site } from "./site.js";
import type { WrittenProject } from "../schema/project.js";
import type { Path, Source } from "../source/source.js";
import { rulesOf } from "../../rules/code.js";
import { checkColumnBars } from "./column-bars.js";
import { withMildSteel } from "./mild-steel.js";

export interface Scope {
  readonly source: Source;
  readonly sideFiles: SideFiles;
  readonly code: DesignCode;
  readonly units: UnitSystem;
  readonly written: WrittenProject;
  /** For the reader of a frame. */
  readonly site?: Site;
}

export function shapeOf({ source, written }: Scope, path: Path, section: Shape | string): Shape | undefined {
  if (typeof section !== "string") return section;
  const sections = written.sections ?? {};
  if (Object.hasOwn(sections, section)) return sections[section];
  if (!source.full) finder(source, "section", Object.keys(sections))(section, path);
  return undefined;
}

function coversOf(
  usual: WrittenSettings["cover"],
  own = usual,
): Pick<Settings, "cover" | "covers"> & { cover: number | undefined } {
  if (typeof own !== "object") return { cover: own };
  const covers = { ...(typeof usual === "number" ? { top: usual, bottom: usual, sides: usual } : usual), ...own };
  const given = Object.values(covers);
  return given.length > 0 ? { cover: Math.max(...given), covers } : { cover: undefined };
}

/** The nearest setting wins; `buckling` does so axis by axis, and `cover` face by face. */
export function settingsOf(scope: Scope, path: Path, own: Partial<WrittenSettings>): Settings | undefined {
  const { source, written, code } = scope;
  const merged = {
    ...written.defaults,
    ...own,
    ...coversOf(written.defaults?.cover, own.cover),
    buckling: { ...written.defaults?.buckling, ...own.buckling },
  };
  const { concrete } = merged;
  // A member that is only analysed has no use for steel.
  const steel =
    merged.steel ?? (merged.design === false ? { name: "none", fyk: 0, E: code.catalogue.steelModulus } : undefined);
  if (merged.fire && !code.fire)
    source.error(
      own.fire ? [...path, "fire"] : ["defaults", "fire"],
      `fire is not checked under ${code.name}. Remove it.`,
      "key",
    );
  warnOfIgnored(source, code, path);
  if (concrete && steel) return withMildSteel(scope, path, Object.assign({}, merged, { concrete, steel }));
  source.error(
    path,
    `${String(path.at(-1))} has no ${concrete ? "steel" : "concrete"}. Give it here or under defaults.`,
    "key",
  );
  return undefined;
}

/** In millimetres: a thin link and a thin bar; and a size that no code's own cover can fill. */
const [LINK, BAR, AMPLE] = [6, 10, 250];

function hasRoom({ code }: Scope, thinnest: number, settings: Settings): boolean {
  if (settings.cover === undefined && thinnest >= AMPLE) return true;
  const cover = settings.cover ?? quietly((sheet) => rulesOf(code, "column", settings).cover(sheet, BAR, LINK));
  return thinnest >= 2 * (cover + LINK + BAR);
}

/** Refuses a member that the rules for its role cannot describe. */
export function checkDesignable(scope: Scope, path: Path, role: Role, shape: Shape, settings: Settings): void {
  const { source } = scope;
  if (settings.design === false) return;
  reportMisplaced(source, path, role);
  const links = settings.links === "none" ? undefined : settings.links;
  const lists = { links, ...(role === "beam" && { top: settings.top, bottom: settings.bottom }) };
  for (const [key, given] of role === "column" || path[0] === "checks" ? Object.entries(lists) : [])
    if (given?.runs)
      source.error([...path, key], `only a frame's beam has ${key} from place to place. Give one set.`, "key");
  if (shape.shape === (role === "beam" ? "circle" : "tee"))
    source.error(
      [...path, "section"],
      `a ${role} cannot be designed as a ${shape.shape}. Change its section or its role, or set design: false.`,
    );
  const thinnest = role === "beam" ? depthAbout(shape, "y") : Math.min(depthAbout(shape, "y"), depthAbout(shape, "z"));
  if (2 * (settings.axis_distance ?? 0) >= thinnest)
    source.error([...path, "axis_distance"], "axis_distance reaches the middle of the section. Make it smaller.");
  if (role === "column" && settings.axis_distance === undefined && !hasRoom(scope, thinnest, settings))
    source.error(
      [...path, "section"],
      "the cover leaves no room for bars in this section. Check both, and their units.",
    );
  if (role === "column" && shape.shape !== "tee") checkColumnBars(source, path, shape, settings);
}
