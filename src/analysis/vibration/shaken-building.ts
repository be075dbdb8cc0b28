/** A building's forces in an earthquake. Its beams, columns and walls carry all of it, and its slabs go along. */
import { cached, once } from "../../calc/memo.js";
import type { AnalysedBuilding } from "../building/analyse-building.js";
import { legsOf, wallAt, type Building, type Storey } from "../building/building.js";
import { floorSlab } from "../building/floors/floor-slab.js";
import { inPlaneForces } from "../building/floors/in-plane.js";
import { footForces, legForces, type LegForces } from "../building/forces/uprights.js";
import { SkeletonTables } from "../building/frame/bar-sets.js";
import { BuildingModel } from "../building/model.js";
import { respond, sideways, sumOfStates, type State } from "../building/states.js";
import type { Effects } from "../envelopes/force-sets.js";
import type { Combination } from "../frame.js";
import { between, direction, distance, distanceToSegment, type Point, type Segment } from "../plan/polygon.js";
import { inside } from "../plan/region.js";
import type { AnalysedSlab, InPlaneLoading, SlabLoadCase } from "../plates/slab.js";
import type { VibratingBuilding } from "./building-masses.js";
import { Piecewise } from "../polynomials/piecewise.js";
import type { SeismicAction } from "./seismic-action.js";
import { meanMovement } from "./shaking.js";

/** Along X and along Y: whether a column that meets a floor has only the slab there. It is then secondary, as the slab is. */
function heldBySlab({ beams }: Storey, at: Point): boolean[] {
  const meeting = beams.filter(({ from, to }) => distanceToSegment(at, from, to) < 2);
  return [0, 1].map((axis) => !meeting.some(({ from, to }) => Math.abs(direction(from, to)[axis]) > 0.3));
}

const isOnWall = ({ walls }: Storey, at: Point): boolean => wallAt(walls, at) !== undefined;

/** The same, at its head or at its foot. */
function bentBySlab({ storeys }: Building, storey: number, column: number): boolean[] {
  const { at } = storeys[storey].columns[column];
  const atFoot =
    storey === 0 || isOnWall(storeys[storey - 1], at) ? [false, false] : heldBySlab(storeys[storey - 1], at);
  return heldBySlab(storeys[storey], at).map((atHead, axis) => atHead || atFoot[axis]);
}

/** Whether the end of a wall turns the slab, with no beam in its plane to do that. */
function hasBareWallEnd({ walls, beams, slab }: Storey): boolean {
  const legs = walls.flatMap((wall) => legsOf(wall).map((line) => ({ line, reach: wall.thickness / 2 })));
  const onward = [...beams.map(({ from, to }): Segment => [from, to]), ...legs.map(({ line }) => line)];
  return legs.some(({ line, reach }) =>
    [line, line.toReversed()].some(([from, to]) => {
      const beyond = between(from, to, 1 + (4 * reach) / distance(from, to));
      return onward.every((other) => distanceToSegment(beyond, ...other) > reach) && inside(slab, beyond);
    }),
  );
}

/** Whether the slab alone ties a column or a wall to the rest, and so stiffens the building as a secondary member. */
export function isFlatSlab({ storeys }: Building, storey: number): boolean {
  const floor = storeys[storey];
  const standing = storeys[storey + 1]?.columns.filter(({ at }) => !isOnWall(floor, at)) ?? [];
  return (
    [...floor.columns, ...standing].some(({ at }) => heldBySlab(floor, at).includes(true)) || hasBareWallEnd(floor)
  );
}

/** In depths of the slab. On such beams it only bends as their flange, to under half their strain. */
const DEEP_BEAM = 2;

/** Whether sway puts forces on a slab that its beams do not take from it. */
function feelsSway(building: Building, storey: number): boolean {
  const { slab, beams } = building.storeys[storey];
  return isFlatSlab(building, storey) || beams.some(({ h }) => h < DEEP_BEAM * slab.depth);
}

/** Each list is by the action's patterns. */
export interface BuildingResponses {
  readonly members: readonly Pick<Effects, "member">[];
  /** The six reactions under one of `uprightsOf(model, 0)`. */
  reactions(upright: number): Float64Array[];
  /** The same, where the primary members act alone. */
  primaryReactions(upright: number): Float64Array[];
  /** At the foot and at the head. */
  legs(storey: number, leg: number): (readonly LegForces[])[];
  /** With the earthquake among its ultimate combinations, if it feels the sway. `gravity` is by its load cases. */
  floor(storey: number, gravity: readonly number[]): AnalysedSlab;
}

/** Indices of the reactions that go with sway along X, and along Y. */
const SWAYING = [
  [0, 4],
  [1, 3],
];

/**
 * Secondary members do not yield, and go along with `q` times the displacements that the primary ones have alone. Of
 * a column's axial force, only the slabs' part is raised so. The floors' forces in plane are multiplied by `onDiaphragms`.
 */
export function buildingResponses(
  analysis: AnalysedBuilding,
  { whole, primary }: Readonly<Record<"whole" | "primary", VibratingBuilding>>,
  action: SeismicAction,
  q: number,
  onDiaphragms: number,
): BuildingResponses {
  const { design } = analysis;
  const skeleton = analysis.skeleton();
  const solve = ({ building }: VibratingBuilding, patterns: readonly Float64Array[]) => {
    const model = new BuildingModel(building);
    const states = patterns.map((forces) => respond(model, sideways(model, forces)));
    const tables = new SkeletonTables({ model, skeleton, withSlabShear: true }, states);
    const effects = states.map((_, at) => tables.effects(new Float64Array(states.length).with(at, 1)));
    return { model, states, effects, feet: once(() => states.map((state) => footForces(model, state, 0))) };
  };
  const carrying = solve(primary, action.patterns);
  const moved = action.patterns.map((forces) => primary.displace(forces).map((own) => q * own));
  const following = once(() => solve(whole, moved.map(whole.holding)));
  const secondary = cached((member: number): boolean[] => {
    const { role, storey, index } = skeleton.places[member];
    return role === "column" ? bentBySlab(whole.building, storey, index) : [false, false];
  });
  const inLegs = cached((storey: number) => {
    const legsIn = ({ model, states }: typeof carrying) => states.map((state) => legForces(model, state, storey));
    const own = legsIn(carrying);
    if (![storey - 1, storey].some((at) => at >= 0 && feelsSway(whole.building, at))) return own;
    // Out of its plane a wall is held by the slabs, and is as secondary as they are.
    return legsIn(following()).map((legs, pattern) =>
      legs.map((ends, leg) => ends.map(({ Mz, Vy }, end) => ({ ...own[pattern][leg][end], Mz, Vy }))),
    );
  });

  const signs = [1, -1].flatMap((x) => [1, -1].flatMap((y) => [1, -1].map((turn) => [x, y, turn, turn])));
  const combinationsWith = (gravity: readonly number[], by: number): Combination[] =>
    action.combinations.flatMap((factors, leading) =>
      signs.map((sign, at) => ({
        name: `SEIS${leading + 1}.${at + 1}`,
        kind: "uls",
        factors: [...gravity, ...factors.map((factor, index) => by * sign[index] * factor)],
        clause: action.clause,
      })),
    );
  const casesNamed = (prefix: string): SlabLoadCase[] =>
    action.cases.map(({ name }) => ({ name: prefix + name, type: "accidental", selfWeight: false, loads: [] }));

  /** Where the floor's own inertia is greatest, and where the shear under it is. */
  function shakenInPlane(storey: number, plain: InPlaneLoading, gravity: readonly number[]): InPlaneLoading[] {
    const cases = casesNamed("");
    const parts = [
      ...plain.parts(),
      ...cases.map(({ name }, at) => ({ loadCase: plain.loadCases.length + at, name, patterned: false })),
    ];
    return [storey + 1, whole.levels.length].map((top) => {
      const states = action.cases.map((one, at) => {
        const axis = whole.axes[at % 2];
        const pushes = action.patterns.map((forces) =>
          forces
            .subarray(3 * storey, 3 * top)
            .reduce((total, force, index) => total + (index % 3 === axis ? force : 0), 0),
        );
        return sumOfStates(carrying.states, one.toward(at < 2 ? pushes : pushes.map(() => 1)));
      });
      const shaken = inPlaneForces(carrying.model, storey, states);
      return {
        loadCases: [...plain.loadCases, ...cases],
        combinations: combinationsWith(gravity, onDiaphragms),
        parts: () => parts,
        holds: plain.holds.map((hold, at) => ({ ...hold, parts: [...hold.parts, ...shaken[at].parts] })),
      };
    });
  }

  function floor(storey: number, gravity: readonly number[]): AnalysedSlab {
    const unshaken = analysis.floor(storey);
    const inPlane = once(() => unshaken.inPlane!().flatMap((own) => [own, ...shakenInPlane(storey, own, gravity)]));
    const plain = { ...unshaken, inPlane };
    if (!feelsSway(whole.building, storey)) return plain;
    const { model, states } = following();
    const above = Math.min(storey + 1, whole.levels.length - 1);
    const stateOf = (at: number): State => {
      const axis = whole.axes[at % 2];
      const drifts = moved.map(
        (own) => meanMovement(whole, own, above, axis) - meanMovement(whole, own, storey - 1, axis),
      );
      // A torque is one pattern, whose sign the combinations try.
      return sumOfStates(states, action.cases[at].toward(at < 2 ? drifts : drifts.map(() => 1)));
    };
    const responseTo = cached((at: number) => floorSlab(model, storey, design).respond(stateOf(at)));
    const own = plain.loadCases.length;
    const cases = casesNamed("q");
    return {
      ...plain,
      loadCases: [...plain.loadCases, ...cases],
      combinations: [
        ...plain.combinations.map((one) => ({ ...one, factors: [...one.factors, ...cases.map(() => 0)] })),
        ...combinationsWith(gravity, 1),
      ],
      caseResponse: (loadCase) => (loadCase < own ? plain.caseResponse(loadCase) : responseTo(loadCase - own)),
      parts: once(() => [
        ...plain.parts(),
        ...cases.map(({ name }, at) => ({
          loadCase: own + at,
          name,
          patterned: false,
          loads: [],
          response: responseTo(at),
        })),
      ]),
    };
  }

  return {
    members: action.patterns.map((_, at) => ({
      member: (index) => (which) => {
        // A column's local y is Y, so it bends about y as it sways along X.
        const [x, y] = secondary(index);
        const from = ({ effects }: typeof carrying) => effects[at].member(index)(which);
        if (which === "N" && (x || y))
          return Piecewise.sum([
            [1, from(following())],
            [1 - q, from(carrying)],
          ]);
        const follows = which === "My" || which === "Vz" ? x : which === "Mz" || which === "Vy" ? y : x && y;
        return from(follows ? following() : carrying);
      },
    })),
    reactions(upright) {
      const [lowest] = whole.building.storeys;
      const held = upright < lowest.columns.length ? heldBySlab(lowest, lowest.columns[upright].at) : [false, false];
      const follows = (freedom: number): boolean =>
        held[SWAYING.findIndex((own) => own.includes(freedom))] ?? held.every(Boolean);
      return carrying.feet().map((own, at) =>
        own[upright].map((force, freedom) => {
          const followed = (): number => following().feet()[at][upright][freedom];
          if (freedom === 2 && held.includes(true)) return followed() + (1 - q) * force;
          return follows(freedom) ? followed() : force;
        }),
      );
    },
    primaryReactions: (upright) => carrying.feet().map((own) => own[upright]),
    legs: (storey, leg) => inLegs(storey).map((own) => own[leg]),
    floor,
  };
}
