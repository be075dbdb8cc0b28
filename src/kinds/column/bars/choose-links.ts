/** The links that a cage needs in each of the columns that share it. */
import { roundDown } from "../../../calc/numbers.js";
import { targetOf } from "../../../model/settings.js";
import type { Column, ColumnLinkNeeds } from "../../../rules/column.js";
import type { BarSize, Links } from "../../../section/bars.js";
import { faceBars, widestGap, type Cage } from "../../../section/column-section.js";
import { depthAbout } from "../../../section/shape.js";
import { combineNeeds, linkSizes, linksFor, linksSuit, spacingSteps } from "../../../design/links.js";
import type { ColumnInput } from "../input.js";
import { columnWith } from "./place.js";
import { withTies } from "./ties.js";
import { within } from "./target.js";
import { FOOT, type UnitSystem } from "../../../calc/quantities.js";
import { passes } from "../../../calc/sheet.js";
import { checkCover } from "../verify/placing.js";

/** The closer links at each end and along laps. */
export interface EndLinks {
  readonly endZone: number;
  readonly endSpacing: number;
  /** At a head where no bars lap. */
  readonly headSpacing: number;
}

export interface Reinforced extends EndLinks {
  /** One for each input. */
  readonly columns: readonly Column[];
}

/** Links of a size, so close that they limit nothing: they only give the bars their places. */
export function trialLinks({ settings }: ColumnInput, size: BarSize | undefined): Links | undefined {
  return typeof settings.links === "object" ? settings.links : size && { size, legs: 2, spacing: 50 };
}

export const carriesShear = ({ rules, tried, settings }: ColumnInput, column: Column): boolean =>
  within(targetOf(settings), (sheet) => tried.forEach((load) => rules.checkShear(sheet, column, load)));

const carriesHotShear = ({ context, settings, loads, fireLoads }: ColumnInput, column: Column): boolean =>
  !settings.fire || (context.code.fire?.(settings).carriesShear(column, { fire: fireLoads, ultimate: loads }) ?? true);

/** A leg needs a bar to turn round, on each face that a shear crosses. */
function mostLegs(inputs: readonly ColumnInput[], column: Column): number {
  if (column.shape.shape === "circle") return 2;
  const sheared = (force: "Vy" | "Vz"): boolean =>
    inputs.some(({ critical }) => critical.some((load) => load[force] !== 0));
  if (!sheared("Vy") && !sheared("Vz")) return 2;
  return Math.min(
    sheared("Vz") ? faceBars(column, "y").length : Infinity,
    sheared("Vy") ? faceBars(column, "z").length : Infinity,
  );
}

/** Closes the links up where the needs alone fall short, as under two shears at once, or in fire. */
function closeUp(inputs: readonly ColumnInput[], columns: readonly Column[], links: Links): Links {
  const { step, closest } = spacingSteps(inputs[0].context.units);
  const enough = (spacing: number): boolean =>
    inputs.every((input, index) =>
      [carriesShear, carriesHotShear].every((carries) =>
        carries(input, { ...columns[index], links: { ...links, spacing } }),
      ),
    );
  if (enough(links.spacing)) return links;
  if (!enough(closest)) return { ...links, spacing: closest };
  let spacing = links.spacing - step;
  while (spacing > closest && !enough(spacing)) spacing -= step;
  return { ...links, spacing };
}

function endLinks(input: ColumnInput, needs: readonly ColumnLinkNeeds[], links: Links | undefined): EndLinks {
  const { step, closest } = spacingSteps(input.context.units);
  const needed = needs.reduce((least, { endSpacing }) => Math.min(least, endSpacing), Infinity);
  const rounded = needed < closest ? Math.floor(needed) : roundDown(needed, step);
  const endSpacing = Math.min(links?.spacing ?? Infinity, rounded);
  const unlapped = needs.reduce((least, own) => Math.min(least, own.unlappedSpacing ?? 0), links?.spacing ?? 0);
  const relaxed = input.bare.inFrame && !input.ductile ? roundDown(unlapped, step) : 0;
  return {
    endZone: Math.max(...needs.map(({ endZone }) => endZone)),
    endSpacing,
    // A third spacing must save enough links to be worth setting out.
    headSpacing: relaxed >= 1.5 * endSpacing ? relaxed : endSpacing,
  };
}

/** Whether the next size of link would bring the bars, which lie inside it, within the spacing that they now pass. */
function justTooWide(input: ColumnInput, column: Column, next: BarSize | undefined): boolean {
  const { cage, shape } = column;
  const { heldSpacing } = input.rules.tieRule(0, 0);
  if (!cage || !heldSpacing || shape.shape === "circle" || widestGap(column) <= heldSpacing + 1e-6) return false;
  return widestGap(columnWith(input, cage, trialLinks(input, next))) <= heldSpacing + 1e-6;
}

/** Round bars whose places are fixed, a larger link eats into the cover. */
function keepsCover(input: ColumnInput, steel: Cage | number, size: BarSize | undefined): boolean {
  const fixed = input.settings.axis_distance !== undefined || (typeof steel === "object" && steel.placed);
  return !fixed || passes((sheet) => checkCover(sheet, input, columnWith(input, steel, trialLinks(input, size))));
}

const widestLinks = (units: UnitSystem): number => (units === "SI" ? 300 : FOOT);

export function reinforce(inputs: readonly ColumnInput[], steel: Cage | number): Reinforced {
  const [first] = inputs;
  const { context, settings } = first;
  const { units } = context;
  const sizes = linkSizes(context, settings);
  for (let index = 0; ; index++) {
    const last = index === sizes.length - 1;
    let links = trialLinks(first, sizes[index]);
    const columns = inputs.map((input) => columnWith(input, steel, links));
    const needs = inputs.map(({ rules, tried }, at) => rules.linkNeeds(columns[at], tried));
    const combined = combineNeeds(needs);
    const all = { ...combined, spacing: Math.min(combined.spacing, settings.max_link_spacing ?? widestLinks(units)) };
    if (links && !settings.links) {
      const [{ shape, cover }] = columns;
      const wanted = linksFor(all, links.size, depthAbout(shape, "z") - 2 * cover, units, last);
      links = closeUp(inputs, columns, { ...wanted, legs: Math.min(wanted.legs, mostLegs(inputs, columns[0])) });
    }
    const ends = endLinks(first, needs, links);
    const crowded = ends.endSpacing <= spacingSteps(units).closest && all.spacing > 2 * ends.endSpacing;
    const enough = links && linksSuit(links, { ...all, spacing: 0 }, units);
    const hemmedIn = enough && !last && !keepsCover(first, steel, sizes[index + 1]);
    if (
      last ||
      hemmedIn ||
      !links ||
      (linksSuit(links, all, units) && !crowded && !justTooWide(first, columns[0], sizes[index + 1]))
    )
      return { columns: columns.map((column, at) => withTies(inputs[at].rules, { ...column, links })), ...ends };
  }
}
