/** Punching under each column, and under neighbours whose perimeters would run together. */
import { cached, rememberedLately } from "../../../calc/memo.js";
import { greatest } from "../../../calc/numbers.js";
import { areaLoad, force, span } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import type { BaseForces, BothWays, Carried } from "../../../model/footing.js";
import type { Perimeter, Punch } from "../../../rules/footing.js";
import { added, moved, NO_FORCES, tilting } from "../actions.js";
import { Pressure } from "../ground/pressure.js";
import { tipsOf } from "../strips/cuts.js";
import { bothWays, boxOf, extentOf, facesOf, WAYS, type Pad } from "../pad.js";
import { checkWorst } from "../../../design/trials.js";
import type { Loading } from "./loading.js";
import type { Mats } from "./mats.js";
import { gapsOf, perimetersRound } from "./perimeters.js";

interface Puncher extends Pick<Carried, "name" | "shape" | "at"> {
  readonly walled: boolean;
  forces(loading: Loading): BaseForces;
}

const isLong = (one: Carried): boolean =>
  one.kind === "core" ||
  (one.kind === "wall" &&
    Math.max(extentOf(one, 0), extentOf(one, 1)) > 4 * Math.min(extentOf(one, 0), extentOf(one, 1)));

/** A long wall or a core punches only where the footing reaches well past it both ways; otherwise it shears one way. */
const punches = (pad: Pad, one: Carried, d: number): boolean =>
  !isLong(one) || WAYS.every((way) => Math.max(...gapsOf(pad, one).filter((_, side) => side % 2 === way)) > d / 2);

function together({ carried }: Pad, indices: readonly number[]): Puncher {
  const group = indices.map((index) => carried[index]);
  const box = bothWays((way) => boxOf(group, way));
  const at = bothWays((way) => (box[way][0] + box[way][1]) / 2);
  return {
    name: group.map(({ name }) => name).join(" and "),
    shape:
      group.length === 1 ? group[0].shape : { shape: "rectangle", h: box[0][1] - box[0][0], b: box[1][1] - box[1][0] },
    at,
    walled: group.some(isLong),
    forces: ({ forces }) =>
      indices.reduce(
        (total, index) =>
          added(
            total,
            moved(
              forces[index],
              bothWays((way) => carried[index].at[way] - at[way]),
            ),
          ),
        NO_FORCES,
      ),
  };
}

function punchersOf(pad: Pad, d: number): Puncher[] {
  const { carried } = pad;
  const columns = [...carried.keys()].filter((index) => punches(pad, carried[index], d));
  const near = (a: number, b: number): boolean =>
    WAYS.every((way) => {
      const [one, other] = [facesOf(carried[a], way), facesOf(carried[b], way)];
      return Math.max(one[0] - other[1], other[0] - one[1]) < 2 * d;
    });
  const groups = columns
    .map((index) => columns.filter((other) => near(index, other)))
    .filter((group) => group.length > 1);
  const once = [...new Map(groups.map((group) => [group.join(), group])).values()];
  return [...columns.map((index) => [index]), ...once].map((group) => together(pad, group));
}

/** Under one central column whose base all bears, more force and more moment are never better, so the lesser loads are dropped. */
function severest({ carried }: Pad, loadings: readonly Loading[]): readonly Loading[] {
  if (carried.length > 1 || isLong(carried[0]) || carried[0].at.some(Boolean)) return loadings;
  const sizes = loadings.map(({ forces: [{ N, Mx, My }], pressure }) =>
    pressure.least > 0 && N > 0 ? [N, Math.abs(Mx), Math.abs(My)] : undefined,
  );
  const outdoes = (other: number[] | undefined, own: number[]): boolean =>
    other !== undefined && other[0] > own[0] && other[1] >= own[1] && other[2] >= own[2];
  return loadings.filter((_, index) => !sizes.some((other) => sizes[index] && outdoes(other, sizes[index])));
}

/** Each end of a strip, as a pad of its own. Load after load asks for the same perimeters. */
const tipPadsOf = rememberedLately((pad: Pad) =>
  cached((d: number) =>
    tipsOf(pad, d).map((tip) => {
      const mirrored: Pad = { ...pad, size: tip.size, hollow: undefined };
      const standing = { shape: { shape: "rectangle", h: tip.column[0], b: tip.column[1] }, at: [0, 0] } as const;
      const [gaps, perimeters] = [gapsOf(mirrored, standing), perimetersRound(mirrored, standing, false)];
      return { tip, mirrored, standing, gaps, perimeters };
    }),
  ),
);

function checkTips(whole: Sheet, pad: Pad, loadings: readonly Loading[], d: number, rho: BothWays<number>): void {
  const trials = tipPadsOf(pad)(d).flatMap((own) => {
    const loading: Loading | undefined = greatest(loadings, own.tip.pressureUnder);
    return loading && own.tip.pressureUnder(loading) > 0 ? { own, loading } : [];
  });
  if (trials.length === 0) return;
  checkWorst(whole, trials, (sheet, { own: { tip, mirrored, standing, gaps, perimeters }, loading }) => {
    const [q, { name, size, column }] = [tip.pressureUnder(loading), tip];
    const even = { ...loading, pressure: new Pressure([q, 0, 0], mirrored), weight: 0 };
    const [sides, loaded] = [size, column].map((own) => own.map((side) => sheet.show(side, span)).join(" by "));
    sheet.heading(`Punching at ${name}: ${loading.name}`, 2);
    if (sheet.detail === "working")
      sheet.note(
        `That pad is ${sides}, under a column of ${loaded}, with the greatest net pressure there, ${sheet.show(q, areaLoad)}, all over: ${sheet.show(q * size[0] * size[1], force)} in all.`,
      );
    return pad.rules.checkPunching(sheet.under(loading.name), {
      shape: standing.shape,
      walled: false,
      V: q * size[0] * size[1],
      M: [0, 0],
      d,
      rho,
      edge: Math.min(...gaps),
      furthest: Math.min(...gaps),
      perimetersAt: (a, corners) => perimeters(even, a, corners),
    });
  });
}

const depthOf = ({ bottom }: Mats): number => (bottom[0].d + bottom[1].d) / 2;
const ratiosOf = (mats: Mats, face: keyof Mats): BothWays<number> =>
  bothWays((way) => (mats[face]?.[way].bars.area ?? 0) / mats.bottom[way].d);

const punchersUnder = rememberedLately((pad: Pad) =>
  cached((d: number) =>
    punchersOf(pad, d).map((puncher) => ({
      puncher,
      gaps: gapsOf(pad, puncher),
      perimeters: perimetersRound(pad, puncher, puncher.walled),
    })),
  ),
);

function punchesOf(pad: Pad, loadings: readonly Loading[], mats: Mats): { name: string; load: string; punch: Punch }[] {
  const d = depthOf(mats);
  return punchersUnder(pad)(d).flatMap(({ puncher, gaps, perimeters }) => {
    return severest(pad, loadings).map((loading) => {
      const forces = puncher.forces(loading);
      const punch: Punch = {
        shape: puncher.shape,
        walled: puncher.walled,
        V: forces.N,
        M: bothWays((way) => tilting(forces, way)),
        d,
        rho: ratiosOf(mats, forces.N < 0 ? "top" : "bottom"),
        edge: Math.min(...gaps),
        furthest: Math.min(...WAYS.map((way) => Math.max(gaps[way], gaps[way + 2]))),
        perimetersAt: (a, corners) => perimeters(loading, a, corners),
      };
      return { name: puncher.name, load: loading.name, punch };
    });
  });
}

/** The bottom steel per width that the code wants under a column that punches hard; 0 where it wants none. */
export function punchingSteel(pad: Pad, loadings: readonly Loading[], mats: Mats): number {
  const { steelAgainstPunching } = pad.rules;
  if (!steelAgainstPunching || pad.hollow) return 0;
  return Math.max(
    0,
    ...punchesOf(pad, loadings, mats).map(({ punch }) => (punch.V > 0 ? steelAgainstPunching.needed(punch) : 0)),
  );
}

/** Returns the perimeter that governs. */
export function checkPunching(whole: Sheet, pad: Pad, loadings: readonly Loading[], mats: Mats): Perimeter | undefined {
  if (pad.hollow) return void checkTips(whole, pad, loadings, depthOf(mats), ratiosOf(mats, "bottom"));
  const trials = punchesOf(pad, loadings, mats);
  if (trials.length === 0) return undefined;
  const perimeter = checkWorst(whole, trials, (sheet, { name, load, punch }) => {
    sheet.heading(`Punching${pad.carried.length > 1 ? ` under ${name}` : ""}: ${load}`, 2);
    return pad.rules.checkPunching(sheet.under(load), punch);
  });
  // The load that asks the most steel need not be the one whose moment punches hardest.
  const least = pad.rules.steelAgainstPunching;
  const heavy = least ? trials.filter(({ punch }) => least.needed(punch) > 0) : [];
  if (heavy.length > 0)
    checkWorst(whole, heavy, (sheet, { name, load, punch }) => {
      if (trials.length > 1) sheet.note(`The bars must suit the direct shear of ${name} under ${load}.`);
      least!.check(sheet.under(load), punch);
    });
  return perimeter;
}
