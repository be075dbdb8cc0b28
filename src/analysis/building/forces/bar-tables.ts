/** The diagrams of beams and columns under several states at once, as straight lines between stations. */
import { cached } from "../../../calc/memo.js";
import { spread, sum, sumOfProducts } from "../../../calc/numbers.js";
import { endState, shapesOf, type Diagram } from "../../forces/diagrams.js";
import { between, distance } from "../../plan/polygon.js";
import { Piecewise, valueOf } from "../../polynomials/piecewise.js";
import type { BuildingModel } from "../model.js";
import { swayOf, type State } from "../states.js";
import { BeamTables } from "./beam-tables.js";
import { columnForces } from "./uprights.js";

/** A column or a beam, by its storey, counted from 0, and its place there. */
export interface BarPlace {
  readonly role: "column" | "beam";
  readonly storey: number;
  readonly index: number;
  /** Of a beam: the stretch of it that is meant, if not the whole. */
  readonly stretch?: readonly [number, number];
}

/** A place that is listed twice is a jump. */
export interface Table {
  readonly places: readonly number[];
  /** At each place, a value for each state. */
  readonly values: readonly Float64Array[];
}

export type Tables = (which: Diagram) => Table;

/** The index of the place before, and the share of the way from it to the next. */
export function locate(places: readonly number[], x: number, side: "before" | "after" = "after"): [number, number] {
  let at = 0;
  while (at < places.length - 2 && (side === "after" ? x >= places[at + 1] : x > places[at + 1])) at++;
  return [at, (x - places[at]) / (places[at + 1] - places[at])];
}

function stretchOf({ places, values }: Table, [from, to]: readonly [number, number]): Table {
  const valuesAt = (x: number, side: "before" | "after"): Float64Array => {
    const [at, share] = locate(places, x, side);
    return values[at].map((value, state) => value + share * (values[at + 1][state] - value));
  };
  // A jump within a millimetre of an end is at that end.
  const inner = [...places.keys()].filter((at) => places[at] > from + 1 && places[at] < to - 1);
  return {
    places: [0, ...inner.map((at) => places[at] - from), to - from],
    values: [valuesAt(from + 1, "after"), ...inner.map((at) => values[at]), valuesAt(to - 1, "before")],
  };
}

/** `weights` has a factor for each state. */
export function diagramOf({ places, values }: Table, weights: ArrayLike<number>): Piecewise {
  const totals = values.map((own) => sumOfProducts(own, weights));
  const [breaks, pieces] = [[0], [] as number[][]];
  for (let at = 1; at < places.length; at++) {
    if (places[at] === places[at - 1]) continue;
    const slope = (totals[at] - totals[at - 1]) / (places[at] - places[at - 1]);
    breaks.push(places[at]);
    pieces.push([totals[at - 1] - slope * places[at - 1], slope]);
  }
  return new Piecewise(breaks, pieces);
}

const BENT_STATIONS = 11;

export class BarTables {
  private readonly model: BuildingModel;
  private readonly states: readonly State[];
  private readonly beams: BeamTables;

  constructor(model: BuildingModel, states: readonly State[], { withSlabShear = false } = {}) {
    this.model = model;
    this.states = states;
    this.beams = new BeamTables(model, states, withSlabShear);
  }

  of({ role, storey, index, stretch }: BarPlace): Tables {
    if (role === "column") return this.ofColumn(storey, index);
    const whole = this.beams.of(storey, index);
    return stretch ? cached((which) => stretchOf(whole(which), stretch)) : whole;
  }

  /** The six displacements of one end, under each state. */
  movements({ role, storey, index, stretch }: BarPlace, end: 0 | 1): number[][] {
    const { model, states } = this;
    if (role === "column") {
      const first = model.storeys[storey].columns[index].freedom(6 * end);
      return states.map(({ moved }) => [...moved.subarray(first, first + 6)]);
    }
    const { line } = model.storeys[storey].floor.plan.beams[index];
    const x = stretch?.[end] ?? end * distance(...line);
    return this.beams.movements(storey, index, x).map((own, state) => {
      const [ux, uy, rz] = swayOf(model, states[state], storey + 1, between(...line, x / distance(...line)));
      return [ux, uy, ...own, rz];
    });
  }

  private ofColumn(storey: number, column: number): Tables {
    const { model, states } = this;
    const element = model.storeys[storey].columns[column];
    const { length } = element.axes;
    const ends = states.map((state) => endState(element, columnForces(model, state, storey, column), state.moved));
    return cached((which) => {
      const places = spread(0, length, which.startsWith("u") ? BENT_STATIONS : 2);
      const shapes = shapesOf(element, which);
      const values = places.map((x) => {
        const weight = which === "N" ? element.member.weight * (x - length / 2) : 0;
        const factors = shapes.map(([entry, shape]) => [entry, valueOf(shape, x)]);
        return new Float64Array(
          states.map(
            ({ uprights }, state) => uprights * weight + sum(factors, (factor) => factor[1] * ends[state][factor[0]]),
          ),
        );
      });
      return { places, values };
    });
  }
}
