/** A footing under every column and wall of a building's lowest storey. */
import type { AnalysedBuilding } from "../../analysis/building/analyse-building.js";
import { legsOf, type BuildingWall } from "../../analysis/building/building.js";
import { footForces, uprightsOf } from "../../analysis/building/forces/uprights.js";
import type { State } from "../../analysis/building/states.js";
import { governingAtSupports, slidingAndRocking } from "../../analysis/envelopes/support-sets.js";
import { distinct } from "../../calc/lists.js";
import { cached } from "../../calc/memo.js";
import { sum } from "../../calc/numbers.js";
import { actingIn, patternRemark } from "../../design/building/sets.js";
import type { Context, Design } from "../../design/design.js";
import { settledUnder } from "../../design/scope.js";
import type { DescribedBuilding } from "../../model/building.js";
import type { BaseForces, Carried, FootingActions, FootingSet, SiteFootings } from "../../model/footing.js";
import { isColumnDesign } from "../column/cage/layout.js";
import { isWallDesign } from "../wall/design.js";
import { wallStarters } from "../wall/starters.js";
import { added, exceptionalAmong, moved, onFootings, restOf, weightFactor } from "./actions.js";
import { between, endsWall, judgeCastIn, standsIn } from "./columns-in-walls.js";
import { designedColumn } from "./columns-on.js";
import type { FootingDesign } from "./design.js";
import { designFoundations, type Foot } from "./foundations.js";
import { bothWays } from "./pad.js";
import { touching, wallsOn } from "./walls-on.js";
import { overstrengthAt, SHAKEN_GROUND, withEarthquakeSets, type ShakenSupports } from "./earthquake.js";
import { Sheet } from "../../calc/sheet.js";
import { once } from "../../calc/memo.js";

/** A building's columns run upward, and are fixed at their bases. */
const UPWARD = { x: [0, 0, 1], y: [0, 1, 0], z: [-1, 0, 0] } as const;
const FIXED = [1, 1, 1, 1, 1, 1];

/** One of `uprightsOf(model, 0)`, with the place of its reactions from the centre of what the footing sees. */
interface Standing {
  readonly upright: number;
  readonly offset: readonly [number, number];
}

function actionsAt(
  analysis: AnalysedBuilding,
  reactions: (state: State) => Float64Array[],
  feet: readonly (readonly Standing[])[],
): FootingActions {
  const { loadCases } = analysis.design;
  const isExceptional = exceptionalAmong(loadCases, analysis.design.combinations);
  const listed = (state: State): number[] =>
    feet.flatMap((parts) => {
      const own = parts.map(({ upright, offset }) => moved(onFootings(reactions(state)[upright])[0], offset));
      const { N, Fx, Fy, Mx, My, Mz } = own.reduce((total, forces) => added(total, forces));
      return [-Fx, -Fy, N, -Mx, -My, -Mz];
    });
  const forcesIn = (values: Readonly<Record<string, number>> | readonly number[]): BaseForces[] =>
    onFootings(Object.values(values).slice(0, 6 * feet.length));
  const read = (state: State): Record<string, number> => {
    const own = listed(state);
    const total = (freedom: number): number => sum([...feet.keys()], (foot) => own[6 * foot + freedom]);
    // Numbered keys keep their order, and come before the named ones.
    return { ...Object.fromEntries(own.entries()), Fz: total(2), Mx: total(3), My: total(4) };
  };
  const sums = slidingAndRocking(feet.length);
  const setsOf = (kind: "uls" | "characteristic" | "quasi_permanent"): FootingSet[] => {
    const all = analysis.concurrent(kind, read, { axial: "Fz", moments: ["Mx", "My"], sums }).map((set) => ({
      set,
      weight: weightFactor(loadCases, set.combination.factors),
      total: Object.values(set.forces).slice(0, 6 * feet.length),
    }));
    return governingAtSupports(all, ({ weight }) => weight, false, feet.length).map(({ set, weight }): FootingSet => {
      const cases = actingIn(analysis, set).filter(({ leaning }) => leaning === undefined);
      const terms = cases.map(({ index, name, factor, permanent }) => ({
        name,
        factor,
        permanent,
        forces: forcesIn(set.part(index)),
      }));
      return {
        terms,
        weight,
        exceptional: isExceptional(set.combination.factors),
        secondOrder: restOf(forcesIn(set.forces), terms),
        remark: patternRemark(cases),
        twisted: cases.some(({ index }) => loadCases[index].torques),
      };
    });
  };
  const cases = analysis.cases.map((state, index) => ({ loadCase: loadCases[index], forces: forcesIn(listed(state)) }));
  const lasting = once(() => setsOf("quasi_permanent"));
  return { cases, uls: setsOf("uls"), characteristic: setsOf("characteristic"), lasting };
}

function hingeOf(design: Design | undefined): Omit<Parameters<typeof overstrengthAt>[4], "name"> {
  if (design && isColumnDesign(design)) return { axes: UPWARD, hinge: design.hinge };
  return design && isWallDesign(design) ? { hinges: design.hinges } : {};
}

/** `designs` are those of the columns and walls, whose bars the footings start. */
export function designBuildingFootings(
  context: Context,
  site: SiteFootings,
  { building }: DescribedBuilding,
  analysis: AnalysedBuilding,
  designs: readonly Design[],
  shaken?: ShakenSupports,
): FootingDesign[] {
  const { columns, walls } = building.storeys[0];
  const reactions = cached((state: State) => footForces(analysis.model, state, 0));
  const withShaking = (
    actions: FootingActions,
    feet: readonly (readonly Standing[])[],
    factor: number,
  ): FootingActions => {
    if (!shaken) return actions;
    const forcesAt = (foot: number): BaseForces[] =>
      feet[foot]
        .map(({ upright, offset }) => shaken.forcesAt(upright).map((forces) => moved(forces, offset)))
        .reduce((totals, own) => totals.map((total, at) => added(total, own[at])));
    return withEarthquakeSets(actions, { ...shaken, forcesAt }, [...feet.keys()], factor);
  };
  const uprights = uprightsOf(analysis.model, 0);
  const founded = [...uprights.keys()].filter((at) => site.optionsAt(uprights[at].place).settings.design !== false);
  const wallAt = (upright: number): BuildingWall => walls[upright - columns.length];
  const underWalls = founded.filter(wallAt);
  // Walls that touch stand on one footing, as a core does.
  const joined = touching(underWalls.map(wallAt).map((wall) => ({ ...wall, legs: legsOf(wall) }))).flatMap((group) =>
    distinct(group, (at) => JSON.stringify(site.optionsAt(uprights[underWalls[at]].place))).length > 1
      ? group.map((at) => [at])
      : [group],
  );
  const namesOf = (group: readonly number[], key: "name" | "place"): string =>
    group.map((at) => uprights[at][key]).join("+");
  const columnAt = (upright: number): Carried => {
    const { name, at, section } = columns[upright];
    return { name, kind: "column", at, shape: section };
  };
  const optionsOf = (upright: number): string => JSON.stringify(site.optionsAt(uprights[upright].place));
  const free = new Set(founded.filter((upright) => !wallAt(upright)));
  const walled = joined.map((places) => {
    const group = places.map((at) => underWalls[at]);
    const own = group.map(wallAt);
    const thicknesses = own.flatMap((wall) => legsOf(wall).map(() => wall.thickness));
    const whole = wallsOn(namesOf(group, "name"), own.flatMap(legsOf), thicknesses);
    const met = [...free].filter((at) => optionsOf(at) === optionsOf(group[0]) && standsIn(columnAt(at), whole));
    const castIn = met.filter((at) => !endsWall(columnAt(at), whole));
    for (const at of castIn) free.delete(at);
    const bare = between(whole, met.filter((at) => free.has(at)).map(columnAt));
    return { group: [...group, ...castIn], bare, castIn };
  });
  const groups = [...[...free].map((at) => ({ group: [at], bare: columnAt(at), castIn: [] })), ...walled];
  const bases = groups.map(({ group, bare, castIn }) => {
    const place = namesOf(group, "place");
    const standing = group.map((upright): Standing => ({
      upright,
      offset: bothWays((way) => uprights[upright].at[way] - bare.at[way]),
    }));
    const plain = actionsAt(analysis, reactions, [standing]);
    const above = group.map((upright) => designs.find((design) => design.name === uprights[upright].name));
    const overstrength = new Sheet("working", context.units);
    const factorAt = (part: Standing, at: number): number => {
      const alone = group.length > 1 ? actionsAt(analysis, reactions, [[{ ...part, offset: [0, 0] }]]) : plain;
      return overstrengthAt(overstrength, shaken!, part.upright, alone, {
        name: uprights[part.upright].name,
        ...hingeOf(above[at]),
      });
    };
    const factor = shaken ? Math.max(...standing.map(factorAt)) : 1;
    const actions = withShaking(plain, [standing], factor);
    const starters = above.flatMap((design, at) => {
      if (design && isWallDesign(design)) return wallStarters(design, bare.at);
      if (at === 0 || !design || !isColumnDesign(design)) return [];
      const [x, y] = standing[at].offset;
      const own = designedColumn(context, columnAt(group[at]), design, UPWARD, FIXED, []).starters ?? [];
      return own.map((one) => ({ ...one, needed: 1, at: one.at.map(([u, v]) => [u + x, v + y] as const) }));
    });
    const carried =
      above[0] && isColumnDesign(above[0])
        ? designedColumn(context, bare, above[0], UPWARD, FIXED, actions.uls)
        : { ...bare, starters };
    const foot: Foot = { name: place, level: 0, options: site.optionsAt(uprights[group[0]].place), carried };
    return { foot, standing, actions, overstrength, factor, castIn };
  });
  const together = (own: typeof bases): FootingActions => {
    const feet = own.map(({ standing }) => standing);
    return withShaking(actionsAt(analysis, reactions, feet), feet, Math.max(...own.map(({ factor }) => factor)));
  };
  const actionsOn = (indices: readonly number[]): FootingActions =>
    indices.length === 1 ? bases[indices[0]].actions : together(indices.map((index) => bases[index]));
  return designFoundations(context, { feet: bases.map(({ foot }) => foot), actionsOn }).map((design) => {
    if (shaken) design.sheet.assume(SHAKEN_GROUND);
    for (const { foot, overstrength, castIn } of bases) {
      if (!design.reinforced.pad.carried.some(({ name }) => name === foot.carried.name)) continue;
      design.sheet.absorb(overstrength);
      for (const upright of castIn) judgeCastIn(design, columnAt(upright));
    }
    design.sheet.assume("Columns and walls are fixed at the tops of their footings, and the ground does not settle.");
    return settledUnder(context, design);
  });
}
