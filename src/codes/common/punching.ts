/** What every code's punching check prints alike: the depth, a perimeter, the eccentricities and the links. */
import {
  controlPerimeter,
  type Corners,
  type LoadedArea,
  type Perimeter,
} from "../../analysis/plan/control-perimeter.js";
import { formatValue } from "../../calc/format.js";
import { terms, vocabulary, type Rule, type Term } from "../../calc/formula.js";
import { area, force, linkArea, moment, ratio, size } from "../../calc/quantities.js";
import type { Mend, Remedy } from "../../calc/remedies.js";
import { findRoot } from "../../calc/roots.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { PunchingLinks, PunchingLoad } from "../../model/slab.js";
import { linkPerimeter, type Connection, type PunchingOutcome, type PunchingRules } from "../../rules/punching.js";

const t = terms({
  h: [size, "Depth of the slab"],
  a_x: [size, "From the face to the X bars"],
  a_y: [size, "From the face to the Y bars"],
  l_s: [size, "Straight lengths of the perimeter"],
  n_q: [ratio, "Quarter circles in the perimeter"],
  r: [size, "Their radius"],
  u_lost: [size, "Length lost to openings or to a neighbour, or off the slab"],
  V: [force, "Punching force"],
  M_x: [moment, "Moment about X"],
  M_y: [moment, "Moment about Y"],
  n_legs: [ratio, "Legs on each perimeter"],
  A_leg: [area, "Area of one leg"],
  s_r: [size, "Spacing of the perimeters"],
  s_t: [size, "Spacing of legs along a perimeter"],
  h_min: [size, "Least depth of a slab with links"],
  Asw_s_prov: [linkArea, "Legs provided"],
  n_p: [ratio, "Number of perimeters"],
});
export const punchingTerms = t;
const { formula, rule } = vocabulary("", t);
const geometry = { clause: "geometry", gives: size };

const depth = formula({ ...geometry, says: "Mean effective depth", is: "d = h - (a_x + a_y) / 2" });
const rounded = formula({ ...geometry, says: "", is: "u = l_s + n_q * pi * r / 2" });
const roundedCut = formula({ ...geometry, says: "", is: "u = l_s + n_q * pi * r / 2 - u_lost" });
const straightCut = formula({ ...geometry, says: "", is: "u = l_s - u_lost" });
const alongX = formula({ clause: "statics", gives: size, says: "Eccentricity along X", is: "e_x = M_y / V" });
const alongY = formula({ clause: "statics", gives: size, says: "Eccentricity along Y", is: "e_y = -M_x / V" });
const provided = formula({
  clause: "geometry",
  gives: linkArea,
  says: "Legs provided",
  is: "Asw_s_prov = n_legs * A_leg / s_r",
});
const outermost = formula({
  ...geometry,
  says: "From the face to the outermost legs",
  is: "a_last = d / 2 + (n_p - 1) * s_r",
});

export const THICKEN: Remedy = { does: "thicken the slab", enlarges: "depth" };
export const ENLARGE_COLUMN: Remedy = { does: "enlarge the column", enlarges: "support" };
export const MORE_PERIMETERS: Mend = [{ does: "add perimeters" }];
export const CLOSER_PERIMETERS: Mend = [{ does: "set the perimeters closer" }];

/** Rules of the layout that the codes word alike. Each gives its own clause. */
export const layoutRules = {
  legs: (clause: string): Rule<"s_t" | "d"> =>
    rule({ name: "Spacing of legs", clause, is: "s_t <= 2 * d", kind: "detailing", mend: ["addLegs"] }),
  depth: (clause: string): Rule<"h" | "h_min"> =>
    rule({ name: "Depth of a slab with links", clause, is: "h >= h_min", kind: "detailing", mend: [THICKEN] }),
};

export const showDepth = (sheet: Sheet, { x, y }: Connection): number =>
  sheet.apply(depth, { h: x.h, a_x: x.axis, a_y: y.axis });

const SHAPES = ["closed", "open on one side", "open on two sides"];

/** Prints a perimeter's length under the code's own symbol. It is never 0, since stresses are divided by it. */
export function showPerimeter(sheet: Sheet, term: Term, clause: string, perimeter: Perimeter): number {
  const { straights, quarters: n_q, radius: r, lost: u_lost, length, open } = perimeter;
  if (length < 1) return sheet.given(term, 1, "a token, as no perimeter is left");
  if (sheet.detail !== "working") return sheet.given(term, length, clause);
  const sides = straights.map((one) => formatValue(one, size, sheet.units)).join(" + ");
  const shape = SHAPES[open.length] ?? "open on several sides";
  if (n_q === 0 && u_lost === 0) return sheet.given(term, length, `${clause}: ${sides}, ${shape}`);
  const page = sheet.fresh();
  const l_s = straights.reduce((total, one) => total + one, 0);
  if (l_s > 0) page.given(t.l_s, l_s, `geometry: ${sides}, ${shape}`);
  if (u_lost > 0) page.given(t.u_lost, u_lost, "measured between the tangents from the centre");
  const own = n_q === 0 ? straightCut : u_lost > 0 ? roundedCut : rounded;
  sheet.absorb(page);
  return sheet.apply<"l_s" | "n_q" | "r" | "u_lost">({ ...own, ...term, clause }, { l_s, n_q, r, u_lost });
}

/** `symbol` is the code's for the force. */
export function eccentricities(sheet: Sheet, { V, Mx, My }: PunchingLoad, symbol: string): [number, number] {
  const page = sheet.spelling({ V: symbol });
  return [My === 0 ? 0 : page.apply(alongX, { M_y: My, V }), Mx === 0 ? 0 : page.apply(alongY, { M_x: Mx, V })];
}

export function showLinks(sheet: Sheet, links: PunchingLinks, d: number): { area: number; reach: number } {
  const { legs: n_legs, size: bar, spacing: s_r, perimeters: n_p } = links;
  return {
    area: sheet.apply(provided, { n_legs, A_leg: bar.area, s_r }),
    reach: sheet.apply(outermost, { d, n_p, s_r }),
  };
}

/** In effective depths: links that would have to reach further are no answer. */
const FURTHEST = 16;

/** The least distance from the face, from `from` on, whose perimeter has no `excess`. */
export function distanceWhere(
  loaded: LoadedArea,
  corners: Corners,
  d: number,
  from: number,
  excess: (perimeter: Perimeter) => number,
): number {
  const at = (away: number): number => excess(controlPerimeter(loaded, away, corners));
  if (at(from) <= 0) return from;
  for (let near = from; near < FURTHEST * d; near += 2 * d)
    if (at(near + 2 * d) <= 0) return findRoot(at, near, near + 2 * d, 0.05) ?? near + 2 * d;
  return (FURTHEST + 2) * d;
}

/** For a code whose outer section lies half the effective depth beyond the last legs: how far those must reach. */
export const reachWhere = (loaded: LoadedArea, d: number, excess: (outer: Perimeter) => number): number =>
  distanceWhere(loaded, "chamfered", d, d, excess) - d / 2;

/** The spacing of the legs at a distance from the face. */
export const legSpacing = (
  loaded: LoadedArea,
  away: number,
  corners: Corners,
  basic: Perimeter,
  { legs }: PunchingLinks,
): number => linkPerimeter(loaded, away, corners, basic).length / legs;

/** What a code finds on its basic perimeter, before any links. */
export interface Concrete extends Omit<PunchingOutcome, "ratio" | "needs" | "perimeters"> {
  readonly basic: PunchingOutcome["perimeters"][0];
  /** Checks it, with the links or with none. Any outer perimeter is drawn too. `spare` links count though they are not needed. */
  check(
    links: PunchingLinks | undefined,
    spare: boolean,
  ): Partial<Pick<PunchingOutcome, "needs">> & { readonly outer?: Concrete["basic"] };
}

const NARROW = 0.9;

const meetsWithin = (ratio: number, calculate: (sheet: Sheet) => unknown): boolean =>
  quietly((sheet) => (calculate(sheet), !sheet.found.failed && sheet.found.utilisation < ratio));

/** A code's rules, from its working of the concrete alone. */
export const punchingRulesFrom = (
  concreteAt: (sheet: Sheet, connection: Connection, load: PunchingLoad) => Concrete,
  own: Omit<PunchingRules, "ratio" | "check">,
): PunchingRules => ({
  ...own,
  ratio(connection, load) {
    const { demand, resistance } = quietly((sheet) => concreteAt(sheet, connection, load));
    return demand / resistance;
  },
  check(sheet, connection, load, links) {
    const { basic, check, demand, resistance, area, corners } = concreteAt(sheet, connection, load);
    const ratio = demand / resistance;
    // Links that another load or floor needs are there, so the concrete's narrow margin is not the slab's.
    const spare =
      links !== undefined &&
      sheet.detail !== "verdict" &&
      ratio > NARROW &&
      ratio <= 1 &&
      meetsWithin(ratio, (trial) => concreteAt(trial, connection, load).check(links, true));
    if (spare) sheet.note("The concrete alone is just enough. What is provided adds to its resistance.");
    const { needs, outer } = check(links, spare);
    return {
      demand,
      resistance,
      area,
      corners,
      needs: spare ? undefined : needs,
      ratio,
      perimeters: outer ? [basic, outer] : [basic],
    };
  },
});
