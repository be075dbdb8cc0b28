/** Where a beam, a column, a point load or a shorter wall bears on one place of a leg, and so presses and bends a strip more than the rest. */
import type { AnalysedBuilding } from "../../analysis/building/analyse-building.js";
import { legsOf, wallAt, type Storey } from "../../analysis/building/building.js";
import { reachAlong } from "../../analysis/building/footprint.js";
import { footForces, legForces, type LegForces } from "../../analysis/building/forces/uprights.js";
import type { Part } from "../../analysis/building/parts.js";
import type { State } from "../../analysis/building/states.js";
import {
  between,
  coincide,
  crossing,
  direction,
  distance,
  distanceToSegment,
  shareAlong,
  type Point,
  type Segment,
} from "../../analysis/plan/polygon.js";
import type { SlabLoad } from "../../analysis/plates/slab.js";
import { groupBy } from "../../calc/lists.js";
import { clamp, sum } from "../../calc/numbers.js";
import type { LoadedStrip } from "../../model/wall.js";
import { stripLoads } from "./building-loads.js";

/** In thicknesses: how far the load spreads past each face of what brings it. */
export const SPREAD = 2;

export interface Subject {
  readonly analysis: AnalysedBuilding;
  readonly storey: number;
  readonly line: Segment;
  readonly thickness: number;
}

interface Bearer {
  readonly name: string;
  readonly at: Point;
  readonly width: number;
  /** At the leg's foot (0) or its head (1). */
  readonly end: number;
  readonly stands?: true;
  /** Its downward force, and its moment about the leg's line. */
  read(state: State): readonly [number, number];
}

const thicknessAt = (storey: Storey | undefined, at: Point): number => wallAt(storey?.walls ?? [], at)?.thickness ?? 0;

/** Where a beam ends on a leg or crosses it, as a share of its length. One that lies along the leg loads no one place. */
function meeting({ line, thickness }: Subject, beam: Segment): number | undefined {
  const ends = [0, 1].filter((end) => distanceToSegment(beam[end], ...line) <= thickness / 2);
  return ends.length > 1 ? undefined : (ends[0] ?? crossing(beam, line));
}

function beamsAt(subject: Subject, end: number): Bearer[] {
  const { analysis, line, storey } = subject;
  const { storeys } = analysis.model.building;
  const level = storey + end - 1;
  const [ax, ay] = direction(...line);
  return (storeys[level]?.beams ?? []).flatMap(({ name, from, to, b }, index): Bearer[] => {
    const share = meeting(subject, [from, to]);
    if (share === undefined) return [];
    const [at, [dx, dy], length] = [between(from, to, share), direction(from, to), distance(from, to)];
    // The walls below and above share the moment by their stiffness.
    const stiffness = (own: number): number => thicknessAt(storeys[own], at) ** 3 / (storeys[own]?.height ?? 1);
    const taken = stiffness(storey) / (stiffness(level) + stiffness(level + 1));
    const arms = [1, -1]
      .filter((way) => share !== (1 + way) / 2)
      .map((way) => {
        const [V, M, T] = (["Vz", "My", "T"] as const).map((which) =>
          analysis.bars().gauge({ role: "beam", storey: level, index }, which, share * length + 2 * way),
        );
        return { way, V, M, T };
      });
    const read = (state: State): [number, number] => [
      end * sum(arms, ({ way, V }) => way * V(state)),
      taken * sum(arms, ({ way, M, T }) => way * (M(state) * (dy * ax - dx * ay) + T(state) * (dx * ax + dy * ay))),
    ];
    return [{ name, at, width: b, end, read }];
  });
}

export function columnsOn({ analysis: { model }, line, storey, thickness }: Subject): Bearer[] {
  const [ax, ay] = direction(...line);
  return (model.building.storeys[storey + 1]?.columns ?? []).flatMap(({ name, at, section }, index): Bearer[] => {
    if (distanceToSegment(at, ...line) > thickness / 2) return [];
    const aside = (at[1] - line[0][1]) * ax - (at[0] - line[0][0]) * ay;
    const read = (state: State): [number, number] => {
      const [, , N, Mx, My] = footForces(model, state, storey + 1)[index];
      return [N, -(Mx * ax + My * ay) - N * aside];
    };
    return [{ name, at, width: 2 * reachAlong(section, [ax, ay]), end: 1, stands: true, read }];
  });
}

/** The project's own point loads on the leg's head. */
export function pointLoadsOn({ analysis: { design }, line, storey, thickness }: Subject): Bearer[] {
  const near = (load: SlabLoad): load is SlabLoad & { kind: "point" } =>
    load.kind === "point" && distanceToSegment(load.at, ...line) <= SPREAD * thickness;
  return design.loadCases.flatMap(({ name, levels }, loadCase) =>
    levels[storey].vertical.filter(near).map(({ at, P }): Bearer => {
      const holds = (part: Part): boolean =>
        part.loadCase === loadCase &&
        (part.storey === undefined ||
          (part.storey === storey && part.loads.some((own) => near(own) && coincide(own.at, at))));
      const part = design.parts().findIndex(holds);
      const states = [design.firstOrderStates()[part], design.ultimateStates()[part]];
      return {
        name: `a point load of ${name}`,
        at,
        width: 0,
        end: 1,
        read: (state) => [states.includes(state) ? P : 0, 0],
      };
    }),
  );
}

/** A column in the wall, or a leg that meets this one at an angle, takes what comes there. */
function isStiffened({ analysis, storey, line, thickness }: Subject, at: Point): boolean {
  const { columns, walls } = analysis.model.building.storeys[storey];
  const [ax, ay] = direction(...line);
  const across = (leg: Segment): boolean => Math.abs(direction(...leg)[0] * ay - direction(...leg)[1] * ax) > 0.5;
  return (
    columns.some((column) => distance(column.at, at) <= thickness) ||
    walls.flatMap(legsOf).some((leg) => across(leg) && distanceToSegment(at, ...leg) <= thickness)
  );
}

/** A strip takes what bears on it whole, and the rest of the leg's forces as linear stresses. */
function underBearers(subject: Subject, whole: (state: State) => readonly LegForces[]): LoadedStrip[] {
  const { analysis, line, thickness } = subject;
  const l_w = distance(...line);
  const placeOf = ({ at }: Bearer): number => l_w * (clamp(shareAlong(at, ...line), 0, 1) - 0.5);
  const all = [...beamsAt(subject, 1), ...columnsOn(subject), ...pointLoadsOn(subject), ...beamsAt(subject, 0)].filter(
    ({ at }) => !isStiffened(subject, at),
  );
  const firstNear = (one: Bearer): number => all.findIndex(({ at }) => distance(at, one.at) <= SPREAD * thickness);
  return groupBy(all, firstNear).map((bearers) => {
    const [from, to] = [-1, 1].map(
      (way) =>
        way *
        Math.min(l_w / 2, Math.max(...bearers.map((own) => way * placeOf(own) + own.width / 2)) + SPREAD * thickness),
    );
    const [share, centre] = [(to - from) / l_w, (from + to) / 2];
    const read = (state: State): LegForces[] =>
      whole(state).map(({ N, My, Mz }, end): LegForces => {
        const brought = bearers.filter((own) => own.end === end).map((own) => [...own.read(state), placeOf(own)]);
        const P = sum(brought, ([force]) => force);
        // A positive My pulls the leg's start.
        const uneven = sum(brought, ([force, , at]) => force * at) - My;
        return {
          ...{ Vy: 0, Vz: 0, T: 0, My: 0 },
          N: share * (N + P + (12 * uneven * centre) / l_w ** 2) - P,
          Mz: share * Mz + (1 - share) * (2 * end - 1) * sum(brought, ([, moment]) => moment),
        };
      });
    const loads = stripLoads(
      analysis,
      read,
      bearers.some(({ stands }) => stands),
    );
    return { place: `at ${bearers[0].name}`, bearers: bearers.map(({ name }) => name), from, to, ...loads };
  });
}

/** The legs above that stand on only a part of this one, with that part measured from its middle. */
export function shorterLegsOn({
  analysis: { model },
  storey,
  line,
  thickness,
}: Subject): { wall: number; leg: number; line: Segment; from: number; to: number }[] {
  const l_w = distance(...line);
  return (model.storeys[storey + 1]?.walls?.legs ?? []).flatMap(({ wall, line: above }, leg) => {
    if (above.some((end) => distanceToSegment(end, ...line) > thickness / 2)) return [];
    const places = above.map((end) => l_w * (shareAlong(end, ...line) - 0.5));
    const [from, to] = [Math.max(-l_w / 2, Math.min(...places)), Math.min(l_w / 2, Math.max(...places))];
    return to - from > l_w - SPREAD * thickness ? [] : { wall, leg, line: above, from, to };
  });
}

/** A shorter leg above brings its forces to the length under it, before they can spread. */
function underWalls(subject: Subject, whole: (state: State) => readonly LegForces[]): LoadedStrip[] {
  const { analysis, storey, line } = subject;
  const { model } = analysis;
  return shorterLegsOn(subject).map(({ wall, leg, from, to }): LoadedStrip => {
    const share = (to - from) / distance(...line);
    const read = (state: State): LegForces[] => {
      const [own, [{ N, My }]] = [whole(state), legForces(model, state, storey + 1)[leg]];
      return own.map(({ Mz }) => ({ Vy: 0, Vz: 0, T: 0, N: N + share * (own[1].N - N), My, Mz: share * Mz }));
    };
    const { name } = model.building.storeys[storey + 1].walls[wall];
    return { place: `under ${name}`, bearers: [name], from, to, ...stripLoads(analysis, read, true) };
  });
}

export const loadedStrips = (subject: Subject, whole: (state: State) => readonly LegForces[]): LoadedStrip[] => [
  ...underBearers(subject, whole),
  ...underWalls(subject, whole),
];
