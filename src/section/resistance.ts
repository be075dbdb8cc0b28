/** Ultimate resistance by strain compatibility, about any axis. */
import { rememberedLately } from "../calc/memo.js";
import { spread } from "../calc/numbers.js";
import { findRoot } from "../calc/roots.js";
import type { Resultant, SectionModel } from "./forces.js";
import { LAST_STAGE, LimitingStates, type UltimateState } from "./limiting-states.js";
import type { Axis } from "./shape.js";

export type { UltimateState };

/** The turn of a section that a moment about an axis calls for. */
export function angleOf(axis: Axis, sign: number): number {
  return (axis === "y" ? 0 : Math.PI / 2) + (sign < 0 ? Math.PI : 0);
}

const quarterTurnsOf = rememberedLately<SectionModel, LimitingStates[]>(() => []);

/** Those about the axes are kept, since load after load asks for them. */
function statesOf(model: SectionModel, angle: number): LimitingStates {
  const quarters = angle / (Math.PI / 2);
  if (!Number.isInteger(quarters) || quarters < 0) return new LimitingStates(model, angle);
  return (quarterTurnsOf(model)[quarters] ??= new LimitingStates(model, angle));
}

/** The axial resistances under even strain; `tension` is negative. */
export function axialLimits(model: SectionModel): { tension: number; compression: number } {
  const states = statesOf(model, 0);
  return { tension: states.forceAt(0), compression: states.forceAt(LAST_STAGE) };
}

/** The limit under an axial force, with the neutral axis square to `angle`. Undefined past the axial resistances. */
export const resistanceAt = (model: SectionModel, N: number, angle: number): UltimateState | undefined =>
  statesOf(model, angle).under(N);

/** The part of a state's moment that is across the wanted direction; 0 once it is negligible. */
type Sideways = (state: UltimateState) => number;

function sidewaysOf(direction: number): Sideways {
  const sin = Math.sin(direction);
  const cos = Math.cos(direction);
  return (state) => {
    const off = state.Mz * cos - state.My * sin;
    return Math.abs(off) <= 1e-8 * (Math.abs(state.My) + Math.abs(state.Mz)) + 1e-3 ? 0 : off;
  };
}

/** The quarter turn of the neutral axis within which the moment comes round to the wanted direction. */
const turnFrom = (state: UltimateState, sideways: Sideways): number => (-Math.sign(sideways(state)) * Math.PI) / 2;

const pointsAlong = ({ My, Mz }: UltimateState, direction: number): boolean =>
  My * Math.cos(direction) + Mz * Math.sin(direction) >= -1e-3;

/**
 * Broyden's method on the stage and the angle together, which takes a quarter of the steps of one search within
 * another. It gives a state only if that balances the force and has the direction.
 */
function closeIn(
  from: UltimateState,
  N: number,
  sideways: Sideways,
  turn: number,
  leastShare = 0,
  nudge = 0.02,
): UltimateState | undefined {
  const { model, angle: start } = from.section;
  const deeper = new LimitingStates(model, start).at(from.stage + 1e-3);
  const turned = new LimitingStates(model, start + nudge * turn).at(from.stage);
  let nStage = (deeper.N - from.N) / 1e-3;
  let nAngle = (turned.N - from.N) / (nudge * turn);
  let mStage = (sideways(deeper) - sideways(from)) / 1e-3;
  let mAngle = (sideways(turned) - sideways(from)) / (nudge * turn);
  const balanced = 1e-9 * Math.abs(nStage);
  let state = from;
  for (let step = 0; step < 16; step++) {
    const n = state.N - N;
    const m = sideways(state);
    if (m === 0 && Math.abs(n) <= balanced) return state;
    const determinant = nStage * mAngle - nAngle * mStage;
    const byStage = (m * nAngle - n * mAngle) / determinant;
    const byAngle = (n * mStage - m * nStage) / determinant;
    const stage = state.stage + byStage;
    const angle = state.section.angle + byAngle;
    const share = (angle - start) / turn;
    if (!(stage > 0 && stage < LAST_STAGE && share >= leastShare && share <= 1)) return undefined;
    state = new LimitingStates(model, angle).at(stage);
    const squared = byStage * byStage + byAngle * byAngle;
    const nLeft = (state.N - N) / squared;
    const mLeft = sideways(state) / squared;
    nStage += nLeft * byStage;
    nAngle += nLeft * byAngle;
    mStage += mLeft * byStage;
    mAngle += mLeft * byAngle;
  }
  return undefined;
}

/** Slower than `closeIn`, but it finds a root wherever the turn holds one. */
function bracket(from: UltimateState, N: number, sideways: Sideways, turn: number): UltimateState | undefined {
  const { model, angle: start } = from.section;
  const off = (angle: number): number => {
    const state = angle === start ? from : resistanceAt(model, N, angle);
    return state ? sideways(state) : NaN;
  };
  const angle = findRoot(off, start, start + turn, 1e-9);
  return angle === undefined ? undefined : resistanceAt(model, N, angle);
}

/**
 * The limit under an axial force, with the resisting moment in the direction of the applied one. Undefined where
 * the section cannot carry the force with a moment in that direction.
 */
export function resistanceToward(model: SectionModel, { N, My, Mz }: Resultant): UltimateState | undefined {
  const direction = Math.atan2(Mz, My);
  const sideways = sidewaysOf(direction);
  let state = resistanceAt(model, N, direction);
  const turn = state ? turnFrom(state, sideways) : 0;
  if (state && turn !== 0) state = closeIn(state, N, sideways, turn) ?? bracket(state, N, sideways, turn);
  return state && pointsAlong(state, direction) ? state : undefined;
}

/** The same, for a section that is symmetrical about both axes. Only one state fits, so a rough start will do. */
export function symmetricResistance(model: SectionModel, load: Resultant): UltimateState | undefined {
  const { N, My, Mz } = load;
  const stage = My !== 0 && Mz !== 0 ? statesOf(model, 0).markFor(N) : undefined;
  if (stage === undefined || stage < 1) return resistanceToward(model, load);
  const direction = Math.atan2(Mz, My);
  const sideways = sidewaysOf(direction);
  // An elastic rectangle of the same proportions would turn so.
  const [h, b] = [0, Math.PI / 2].map((angle) => statesOf(model, angle).section.depth);
  const rough = new LimitingStates(model, Math.atan2(Mz * h * h, My * b * b)).at(stage);
  const turn = turnFrom(rough, sideways) || Math.PI / 2;
  const state = closeIn(rough, N, sideways, turn, -1, (0.02 * Math.min(h, b)) / Math.max(h, b));
  return state && pointsAlong(state, direction) ? state : resistanceToward(model, load);
}

export const momentOf = ({ My, Mz }: Pick<Resultant, "My" | "Mz">): number => Math.sqrt(My * My + Mz * Mz);

/** The inverse of the factor on the force and both moments together that reaches the resistance. */
export function rayUtilisation(model: SectionModel, load: Resultant, resist = resistanceToward): number | undefined {
  const { tension, compression } = axialLimits(model);
  const axial = load.N === 0 ? 0 : Math.abs(load.N / (load.N > 0 ? compression : tension));
  const applied = momentOf(load);
  if (!Number.isFinite(axial)) return undefined;
  if (applied === 0) return axial;
  const resisted = (N: number): number => momentOf(resist(model, { ...load, N }) ?? { My: 0, Mz: 0 });
  if (load.N === 0) return resisted(0) > 0 ? applied / resisted(0) : undefined;
  // No moment can pass the whole range of force at the farthest corner's arm.
  const arm = Math.max(...model.outline.map(([y, z]) => Math.hypot(y, z)));
  const beyond = Math.min((1 + 1e-9) / axial, (2 * (compression - tension) * arm) / applied);
  const factor = findRoot((trial) => resisted(trial * load.N) - trial * applied, 1e-9 * beyond, beyond, 1e-7 * beyond);
  return factor === undefined ? undefined : 1 / factor;
}

/** Points of the interaction curve for one turn of the section, from tension to compression. */
export function interactionCurve(model: SectionModel, angle: number): UltimateState[] {
  const stages = [
    ...spread(0, 0.5, 2),
    ...spread(0.55, 1, 10),
    ...spread(1.01, 2, 60),
    ...spread(2.05, LAST_STAGE, 12),
  ];
  const states = statesOf(model, angle);
  return stages.map((stage) => states.at(stage));
}
