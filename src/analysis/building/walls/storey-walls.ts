/** The walls of one storey, condensed on to the two levels. Storeys that repeat share one. */
import { distinct } from "../../../calc/lists.js";
import { kept } from "../../../calc/memo.js";
import { between, direction, distance, type Point, type Segment } from "../../plan/polygon.js";
import { addTo } from "../../solver/dense.js";
import { listed, Substructure, Unknowns, type Piece } from "../../solver/substructure.js";
import { legsOf, type Storey } from "../building.js";
import { withFloor, withJoint } from "../rigid-floor.js";
import { SHELL, shellStiffness, type Shell } from "./shell.js";
import type { Stations } from "./stations.js";

const LEAST_ROWS = 4;

export interface Leg {
  /** Its place among the storey's walls, and among that wall's legs. */
  readonly wall: number;
  readonly index: number;
  readonly line: Segment;
  readonly stations: readonly Point[];
  /** Per length in plan, for the storey's height. */
  readonly weight: number;
}

/**
 * The kept unknowns are those of the lower level and then of the upper: the floor's ux, uy and rz, and then uz, rx and
 * ry at each station. The stiffness is gross.
 */
export class StoreyWalls {
  readonly stations: readonly Point[];
  readonly legs: readonly Leg[];
  readonly condensed: Float64Array;
  /** For each leg and each of its lower and upper ends: the six forces that the level puts on it, about its middle. */
  readonly endForces: readonly (readonly (readonly Float64Array[])[])[];

  constructor({ walls, height }: Storey, all: Stations, centre: Point) {
    this.legs = walls.flatMap((own, wall) =>
      legsOf(own).map((line, index) => {
        const weight = own.material.density * own.thickness * height;
        return { wall, index, line, stations: all.along(line), weight };
      }),
    );
    const stations = (this.stations = distinct(this.legs.flatMap((leg) => leg.stations)));
    const rows = Math.max(LEAST_ROWS, Math.round(height / all.spacing));
    const unknowns = unknownsOf(stations, rows, height, centre);
    const numbers = new Map(stations.map((station, index) => [station, index]));
    const matrices = new Map<string, Float64Array>();
    const matrixOf = (shell: Shell): Float64Array => {
      const key = JSON.stringify(shell, (_, value) => (typeof value === "number" ? value.toPrecision(11) : value));
      return kept(matrices, key, () => shellStiffness(shell));
    };
    const elements = this.legs.map((leg) =>
      Array.from({ length: rows }, (_, row) =>
        leg.stations.slice(1).map((to, at): Piece => {
          const from = leg.stations[at];
          const { thickness, material } = walls[leg.wall];
          const [start, end] = [from, to].map((station) => row * stations.length + numbers.get(station)!);
          const nodes = [start, end, end + stations.length, start + stations.length];
          return {
            freedoms: nodes.flatMap((node) => [0, 1, 2, 3, 4, 5].map((own) => 6 * node + own)),
            stiffness: matrixOf({
              direction: direction(from, to),
              length: distance(from, to),
              height: height / rows,
              thickness,
              E: material.E,
              atLevel: [row === 0, row === rows - 1],
            }),
          };
        }),
      ),
    );
    const structure = new Substructure(unknowns, [listed(elements.flat(2))]);
    this.condensed = structure.condensed;
    const freedoms = 6 * stations.length * (rows + 1);
    // A sum of the inner displacements condenses just as a load does.
    this.endForces = this.legs.map((leg, index) =>
      [0, 1].map((end) =>
        resultantGauges(leg, elements[index][end * (rows - 1)], end, freedoms).map((gauge) =>
          structure.keptLoads(structure.reduce(gauge)).slice(),
        ),
      ),
    );
  }

  /**
   * Lengths of a leg that overlap by half and touch no other leg, each about `wanted` long and measured from its start.
   * Their gauges read the moment across the wall at the foot and at the head, signed as the leg's.
   */
  lengthsOf(leg: number, wanted: number): { from: number; to: number; gauges: Float64Array[] }[] {
    const { line, stations } = this.legs[leg];
    const [dx, dy] = direction(...line);
    const size = 6 * (this.stations.length + 1);
    const middle = (before: number): number => distance(line[0], between(stations[before], stations[before + 1], 0.5));
    const count = Math.max(1, Math.round((wanted * (stations.length - 1)) / distance(...line)));
    const others = new Set(this.legs.flatMap((other, at) => (at === leg ? [] : other.stations)));
    const found = [];
    for (let next = 1; next + count / 2 < stations.length; next += Math.ceil(count / 2)) {
      const first = Math.min(next, stations.length - 1 - count);
      const own = stations.slice(first, first + count);
      if (first < 1 || own.some((station) => others.has(station))) continue;
      const gauges = [-1, 1].map((sign, end) => {
        const gauge = new Float64Array(size);
        for (const station of own)
          [dx, dy].forEach((by, axis) => {
            const row = (end * size) / 2 + 3 * this.stations.indexOf(station) + 4 + axis;
            addTo(gauge, this.condensed.subarray(row * size, (row + 1) * size), sign * by);
          });
        return gauge;
      });
      found.push({ from: middle(first - 1), to: middle(first + count - 1), gauges });
    }
    return found;
  }

  /** The force that moves the upper level by 1 along X or Y, with all else held. */
  swayStiffness(axis: number): number {
    const size = 6 * (this.stations.length + 1);
    return this.condensed[(size / 2 + axis) * (size + 1)];
  }
}

function unknownsOf(stations: readonly Point[], rows: number, height: number, centre: Point): Unknowns {
  const unknowns = new Unknowns();
  for (let row = 0; row <= rows; row++) {
    const floor = row % rows === 0 ? unknowns.addKept(3) : undefined;
    for (const at of stations) {
      if (floor === undefined) {
        const first = unknowns.addNode(6, at[0], at[1], (height * row) / rows);
        for (let own = 0; own < 6; own++) unknowns.free(first + own);
      } else
        for (const terms of withFloor(floor, centre, at, withJoint(unknowns.addKept(3), at, at))) unknowns.tied(terms);
    }
  }
  return unknowns;
}

/** The six resultants of the forces on one side of a row of elements, each as a weight on every freedom. */
function resultantGauges({ line, stations }: Leg, row: readonly Piece[], end: number, size: number): Float64Array[] {
  const gauges = [0, 1, 2, 3, 4, 5].map(() => new Float64Array(size));
  const middle = between(...line, 0.5);
  row.forEach(({ freedoms, stiffness }, at) =>
    (end === 0 ? [0, 1] : [3, 2]).forEach((corner, side) => {
      const [x, y] = [0, 1].map((axis) => stations[at + side][axis] - middle[axis]);
      for (let column = 0; column < SHELL; column++) {
        const force = (own: number): number => stiffness[SHELL * (6 * corner + own) + column];
        for (let own = 0; own < 6; own++) gauges[own][freedoms[column]] += force(own);
        gauges[3][freedoms[column]] += y * force(2);
        gauges[4][freedoms[column]] -= x * force(2);
        gauges[5][freedoms[column]] += x * force(1) - y * force(0);
      }
    }),
  );
  return gauges;
}
