/** A floor as a deep beam in its own plane, between the columns and walls that hold it. */
import { triangleArea } from "../../../analysis/plan/mesh.js";
import { between, direction, distance, type Point, type Segment } from "../../../analysis/plan/polygon.js";
import { piecesOn } from "../../../analysis/plan/region.js";
import { greatest as worstArrangement, greatestValue, type Arrangement } from "../../../analysis/plates/combine.js";
import type { AnalysedSlab, InPlaneForces, InPlaneLoading } from "../../../analysis/plates/slab.js";
import { terms, vocabulary } from "../../../calc/formula.js";
import { kept, rememberedFor } from "../../../calc/memo.js";
import { clamp, greatest, sum } from "../../../calc/numbers.js";
import { force, lineLoad, linkArea, moment, planArea, ratio, span, stress } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { PLAN_AXES, type PlanAxis } from "../../../model/site.js";
import { LAYERS } from "../layers.js";
import { derivationUnder, titleOfArrangement, valueUnder } from "./arrangements.js";
import { combinationsOf } from "./envelopes.js";
import { describePoint, indexOf, pointOf } from "./floor.js";
import type { Layout } from "./layout.js";
import { BESIDE, firstFrom } from "./strips.js";
import type { Subject } from "./verify-sections.js";

const t = terms({
  N: [force, "Tension across the cut"],
  V: [force, "Shear along the cut"],
  M: [moment, "Moment in the floor's plane"],
  l_c: [span, "Length of slab on the cut"],
  W_c: [planArea, "Its section modulus, over the depth"],
  e_o: [span, "From the cut to the middle of the opening"],
  W_s: [planArea, "Section modulus of the strips beside it, each on its own"],
  n_Ed: [lineLoad, "Tension that the bars carry"],
  As_mat: [linkArea, "The lightest mat"],
  k_y: [ratio, "Share of the yield strength that counts"],
  f_yk: [stress, "Characteristic yield strength"],
});
const { formula, rule } = vocabulary("", t);
const tension = { says: t.n_Ed.says, clause: "statics", gives: lineLoad };
const FORMULAS = {
  chord: formula({ ...tension, is: "n_Ed = N / l_c + abs(M) / W_c" }),
  opening: formula({ ...tension, is: "n_Ed = N / l_c + abs(M) / W_c + abs(V) * e_o / W_s" }),
  web: formula({ ...tension, is: "n_Ed = (N + 1.5 * abs(V)) / l_c" }),
  wall: formula({ ...tension, is: "n_Ed = abs(V) / l_c" }),
};
const matRule = rule({
  name: "Forces in the floor's plane",
  clause: "",
  is: "n_Ed <= k_y * As_mat * f_yk",
  mend: [{ does: "use heavier mats" }, { does: "leave more slab beside the walls and openings" }],
});

/** The strips beside an opening carry the shear past it by bending, with no moment at its middle. */
interface Beside {
  readonly e_o: number;
  readonly W_s: number;
}

/** The worst of a floor's cuts, with each force under each part. */
export interface Diaphragm {
  readonly kind: keyof typeof FORMULAS;
  readonly where: string;
  readonly l_c: number;
  readonly W_c: number;
  readonly beside?: Beside | undefined;
  readonly forces: Readonly<Record<"N" | "V" | "M", readonly number[]>>;
  readonly loading: InPlaneLoading;
  readonly arrangement: Arrangement;
}

/** Of some plan: its area, its first moments along and across the axis, and its polar moment, about the origin. */
type Plan = [area: number, u: number, v: number, polar: number];

interface Cut {
  readonly station: number;
  readonly ends: Segment;
  readonly middle: number;
  readonly l_c: number;
  readonly W_c: number;
  readonly beside: Beside | undefined;
  readonly before: Plan;
}

function cutsAlong({ slab, strips, bounds, h }: Layout, along: PlanAxis): { cuts: Cut[]; whole: Plan } {
  const { mesh } = slab;
  const index = indexOf(along);
  const [u, v] = index === 0 ? [mesh.x, mesh.y] : [mesh.y, mesh.x];
  const { stations } = strips[along];
  const plans = [...stations, Infinity].map((): Plan => [0, 0, 0, 0]);
  for (let triangle = 0; 3 * triangle < mesh.triangles.length; triangle++) {
    const a = mesh.triangles[3 * triangle];
    const b = mesh.triangles[3 * triangle + 1];
    const c = mesh.triangles[3 * triangle + 2];
    const own = triangleArea(mesh, triangle);
    const at = (u[a] + u[b] + u[c]) / 3;
    const aside = (v[a] + v[b] + v[c]) / 3;
    const plan = plans[firstFrom(stations, at)];
    plan[0] += own;
    plan[1] += own * at;
    plan[2] += own * aside;
    plan[3] += own * (at * at + aside * aside);
  }
  plans.slice(1).forEach((plan, before) => plans[before].forEach((value, which) => (plan[which] += value)));
  const cuts = stations.flatMap((station, at): Cut[] => {
    const [from, to] = bounds.map((corner) => pointOf(along, station, corner[1 - index]));
    const pieces = piecesOn(slab, [from, to]).map(([a, b]): Point => [a[1 - index], b[1 - index]]);
    const l_c = sum(pieces, ([a, b]) => b - a);
    // The tip of a sharp corner carries nothing.
    if (l_c < 1 || Math.min(plans[at][0], plans.at(-1)![0] - plans[at][0]) < 16 * h * h) return [];
    const middle = sum(pieces, ([a, b]) => (b * b - a * a) / 2) / l_c;
    const second = sum(pieces, ([a, b]) => ((b - middle) ** 3 - (a - middle) ** 3) / 3);
    const [first, last] = [pieces[0][0], pieces.at(-1)![1]];
    const ends: Segment = [pointOf(along, station, first), pointOf(along, station, last)];
    const widths = pieces.map(([a, b]) => b - a);
    const W_s = sum(widths, (width) => width ** 3) / (6 * Math.max(...widths));
    const offsets = pieces.slice(1).map(([next], gap) => {
      const line = bounds.map((corner) => pointOf(along, corner[index], (pieces[gap][1] + next) / 2));
      const rims = piecesOn(slab, [line[0], line[1]]).flatMap((piece) => piece.map((end) => end[index] - station));
      const [behind, ahead] = [-1, 1].map((way) =>
        Math.min(...rims.map((rim) => (way * rim > 0 ? way * rim : Infinity))),
      );
      return Math.abs(ahead - behind) / 2;
    });
    // Wings that a notch parts are joined at one end only, and bend on their own.
    const joined = offsets.every(Number.isFinite);
    const W_c = joined ? second / Math.max(middle - first, last - middle) : W_s;
    const e_o = Math.max(0, ...offsets.filter(Number.isFinite));
    return [{ station, ends, middle, l_c, W_c, beside: e_o > 1 ? { e_o, W_s } : undefined, before: plans[at] }];
  });
  return { cuts, whole: plans.at(-1)! };
}

const cutsOf = rememberedFor((layout: Layout) => ({ x: cutsAlong(layout, "x"), y: cutsAlong(layout, "y") }));

function shareBefore([a, b]: Segment, index: 0 | 1, station: number): number {
  const [from, length] = [Math.min(a[index], b[index]), Math.abs(b[index] - a[index])];
  return length > 1 ? clamp((station - from) / length, 0, 1) : +(station > from);
}

/** The force along the axis, that across it, and their moment about the origin, from what lies before a station. */
function heldBefore(all: readonly InPlaneForces[], index: 0 | 1, station: number, count: number): number[][] {
  const totals = Array.from({ length: count }, () => [0, 0, 0]);
  for (const { line, parts } of all) {
    const [a, b] = line[0][index] <= line[1][index] ? line : [line[1], line[0]];
    const share = shareBefore(line, index, station);
    if (share === 0) continue;
    const at = between(a, b, share / 2);
    parts.forEach((forces, part) => {
      const [Fu, Fv] = [share * forces[index], share * forces[1 - index]];
      totals[part][0] += Fu;
      totals[part][1] += Fv;
      totals[part][2] += at[index] * Fv - at[1 - index] * Fu + (index === 0 ? share : -share) * forces[2];
    });
  }
  return totals;
}

type Candidate = Omit<Diaphragm, "loading" | "arrangement" | "where"> & { readonly where: () => string };

/** Whatever the columns and walls hold is taken to enter evenly over the floor. */
function acrossFloor(layout: Layout, all: readonly InPlaneForces[], along: PlanAxis, count: number): Candidate[] {
  const { cuts, whole } = cutsOf(layout)[along];
  const index = indexOf(along);
  const [u0, v0] = [whole[1] / whole[0], whole[2] / whole[0]];
  const spreads = heldBefore(all, index, Infinity, count).map(([Fu, Fv, M]) => {
    const turn = -(M - u0 * Fv + v0 * Fu) / (whole[3] - whole[0] * (u0 * u0 + v0 * v0));
    return { pu: -Fu / whole[0] + turn * v0, pv: -Fv / whole[0] - turn * u0, turn };
  });
  // Between two lines of supports, every cut has the same forces before it.
  const known = new Map<string, number[][]>();
  return cuts.flatMap(({ station, ends, middle, l_c, W_c, beside, before: [plan, u, v, polar] }) => {
    const forces = { N: [] as number[], V: [] as number[], M: [] as number[] };
    const key = String(all.map(({ line }) => shareBefore(line, index, station)));
    kept(known, key, () => heldBefore(all, index, station, count)).forEach((held, part) => {
      const { pu, pv, turn } = spreads[part];
      const [Fu, Fv] = [held[0] + pu * plan - turn * v, held[1] + pv * plan + turn * u];
      forces.N.push(-Fu);
      forces.V.push(Fv);
      forces.M.push(held[2] + pv * u - pu * v + turn * polar - station * Fv + middle * Fu);
    });
    const where = (): string => `the cut from ${ends.map((end) => describePoint(end, layout.units)).join(" to ")}`;
    return ([beside ? "opening" : "chord", "web"] as const).map((kind) => ({ kind, where, l_c, W_c, beside, forces }));
  });
}

function intoWall({ slab }: Layout, { name, line, width, parts }: InPlaneForces): Candidate {
  const [dx, dy] = direction(...line);
  const touching = [1, -1].flatMap((side) => {
    const aside = side * (width / 2 + BESIDE);
    const [from, to] = line.map(([x, y]): Point => [x - aside * dy, y + aside * dx]);
    return piecesOn(slab, [from, to]);
  });
  const none = parts.map(() => 0);
  const V = parts.map(([Fx, Fy]) => Fx * dx + Fy * dy);
  // With no slab beside it, a wall is still held at its ends.
  const l_c = Math.max(
    4 * width,
    sum(touching, (piece) => distance(...piece)),
  );
  return { kind: "wall", where: () => `the faces of wall ${name}`, l_c, W_c: 1, forces: { N: none, V, M: none } };
}

function worstUnder(layout: Layout, loading: InPlaneLoading): Diaphragm[] {
  const [parts, combinations, all] = [loading.parts(), combinationsOf(loading, "uls"), loading.holds];
  if (combinations.length === 0) return [];
  const candidates = [
    ...PLAN_AXES.flatMap((along) => acrossFloor(layout, all, along, parts.length)),
    ...all.filter(({ width }) => width > 0).map((wall) => intoWall(layout, wall)),
  ];
  const rated = candidates.flatMap((one) => {
    const { kind, l_c, W_c, beside, forces } = one;
    const onM = kind === "chord" || kind === "opening" ? 1 / W_c : 0;
    const onV = { chord: 0, opening: beside ? beside.e_o / beside.W_s : 0, web: 1.5 / l_c, wall: 1 / l_c }[kind];
    const eitherWay = (by: number): number[] => (by === 0 ? [0] : [by, -by]);
    return eitherWay(onM).flatMap((byM) =>
      eitherWay(onV).map((byV) => ({
        one,
        values: forces.N.map((N, part) => N / l_c + byM * forces.M[part] + byV * forces.V[part]),
      })),
    );
  });
  if (rated.length === 0) return [];
  const { one, values } = greatest(rated, (own) => greatestValue(parts, combinations, own.values));
  return [{ ...one, where: one.where(), loading, arrangement: worstArrangement(parts, combinations, values) }];
}

export const diaphragmOf = (layout: Layout, slab: AnalysedSlab): Diaphragm | undefined =>
  greatest(
    (slab.inPlane?.() ?? []).flatMap((loading) => worstUnder(layout, loading)),
    ({ arrangement }) => arrangement.value,
  );

/** The area that every mat needs for it. */
export const matFor = ({ rules, settings }: Layout, diaphragm: Diaphragm | undefined): number =>
  (diaphragm?.arrangement.value ?? 0) / (rules.inPlane.share * settings.steel.fyk);

export function verifyDiaphragm(whole: Sheet, { layout: { rules, settings }, bars, floor }: Subject): void {
  const { diaphragm } = floor;
  if (!diaphragm) return;
  const { kind, where, l_c, W_c, beside, forces, loading, arrangement } = diaphragm;
  const sheet = whole.under(titleOfArrangement(loading, arrangement));
  sheet.heading("Forces in the floor's plane");
  sheet.note(
    `The floor is cut across in many places, and along each wall. What its columns and walls hold is taken to enter evenly over it. Tension and shear are carried by one mat, since bending uses the other face's. The worst is at ${where}.`,
  );
  const used = ({ chord: ["N", "M"], opening: ["N", "V", "M"], web: ["N", "V"], wall: ["V"] } as const)[kind];
  const columns = Object.fromEntries(used.map((key) => [key, { symbol: key, quantity: t[key].quantity }]));
  const derivation = derivationUnder<string>(loading, arrangement, columns, forces);
  derivation.tabulate(sheet);
  const inputs = { N: 0, V: 0, M: 0, l_c, W_c, e_o: 0, W_s: 1, ...beside };
  const page = sheet.fresh();
  for (const key of used) inputs[key] = derivation.derive(page, key, t[key], valueUnder(arrangement, forces[key]));
  page.found.values.clear();
  sheet.absorb(page);
  const n_Ed = sheet.apply<keyof typeof inputs>(FORMULAS[kind], inputs);
  const mats = LAYERS.map(({ key }) => bars.layers[key].mat.area);
  sheet.check(
    { ...matRule, clause: rules.inPlane.clause },
    { n_Ed, k_y: rules.inPlane.share, As_mat: Math.min(...mats), f_yk: settings.steel.fyk },
  );
}
