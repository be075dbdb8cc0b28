/** The forces along a floor's beams. They are the bar's own, without the slab's. */
import { cached, rememberedFor } from "../../../calc/memo.js";
import type { Diagram } from "../../forces/diagrams.js";
import { distance } from "../../plan/polygon.js";
import { placeOf } from "../../plan/seams.js";
import { addTo } from "../../solver/dense.js";
import type { Floor, FloorLoad, FloorLoading } from "../floors/floor.js";
import type { BuildingModel } from "../model.js";
import { gathered, swayOf, type State } from "../states.js";
import type { Table, Tables } from "./bar-tables.js";
import { armsOf, slabShears } from "./slab-shear.js";

/** Bars in a row that nothing but the slab joins, from `first` to before `end`. It reaches on into the heads. */
interface Run {
  readonly first: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

/** So many solutions of a whole floor are held at a time. */
const AT_ONCE = 24;

/** What the beams of one floor need, whatever its loads. */
class FloorBeams {
  private readonly floor: Floor;
  private readonly nodes: readonly number[];
  /** Where each beam's nodes start in the list of them all. */
  readonly starts: readonly number[];
  /** The nodes at which a force can jump: those in heads, on walls, and on several beams. */
  private readonly junctions = new Set<number>();
  private unitMovements: Float64Array[] | undefined;
  private readonly underLoad: (load: FloorLoad) => Float64Array;

  constructor(floor: Floor) {
    this.floor = floor;
    this.nodes = floor.beams.flatMap(({ nodes }) => nodes);
    this.starts = floor.beams.reduce((starts, { nodes }, at) => [...starts, starts[at] + nodes.length], [0]);
    const seen = new Set(floor.wallNodes.flat());
    for (const node of this.nodes) (seen.has(node) || floor.headOf[node] >= 0 ? this.junctions : seen).add(node);
    this.underLoad = cached((load) => this.solve([{ loads: [[1, load]], joints: [] }])[0]);
  }

  /** Under each loading, the three displacements of each node of each beam. */
  solve(loadings: readonly FloorLoading[]): Float64Array[] {
    const { nodes } = this;
    const found: Float64Array[] = [];
    for (let first = 0; first < loadings.length; first += AT_ONCE)
      for (const all of this.floor.displacements(loadings.slice(first, first + AT_ONCE))) {
        const own = new Float64Array(3 * nodes.length);
        for (let at = 0; at < own.length; at++) own[at] = all[3 * nodes[(at / 3) | 0] + (at % 3)];
        found.push(own);
      }
    return found;
  }

  /** The same from solutions that are kept, which is quicker once there are more states than the joints have freedoms. */
  superpose(loadings: readonly FloorLoading[]): Float64Array[] {
    return loadings.map(({ loads, joints }) => {
      this.unitMovements ??= this.solve(
        Array.from(joints, (_, at) => ({ loads: [], joints: new Float64Array(joints.length).with(at, 1) })),
      );
      const own = new Float64Array(3 * this.nodes.length);
      this.unitMovements.forEach((unit, at) => addTo(own, unit, joints[at]));
      for (const [factor, load] of loads) addTo(own, this.underLoad(load), factor);
      return own;
    });
  }

  runsOf(beam: number, places: readonly number[], length: number): Run[] {
    const { nodes, bars } = this.floor.beams[beam];
    const runs: { first: number; end: number }[] = [];
    bars.forEach((bar, at) => {
      if (bar && bars[at - 1] && !this.junctions.has(nodes[at])) runs[runs.length - 1].end++;
      else if (bar) runs.push({ first: at, end: at + 1 });
    });
    const meets = (at: number): number => (places[runs[at - 1].end] + places[runs[at].first]) / 2;
    return runs.map((run, at) => ({
      ...run,
      from: at === 0 ? 0 : meets(at),
      to: at === runs.length - 1 ? length : meets(at + 1),
    }));
  }
}

const beamsOf = rememberedFor((floor: Floor) => new FloorBeams(floor));

export class BeamTables {
  private readonly model: BuildingModel;
  private readonly states: readonly State[];
  private readonly movedIn: (storey: number) => Float64Array[];

  /** For design: under each state, the shear that the slab brings to each head. */
  private readonly slabShearsIn: ((storey: number) => Float64Array[]) | undefined;

  constructor(model: BuildingModel, states: readonly State[], withSlabShear: boolean) {
    this.model = model;
    this.states = states;
    this.slabShearsIn = withSlabShear ? cached((storey) => this.findSlabShears(storey)) : undefined;
    this.movedIn = cached((storey) => {
      const { floor, jointFreedoms } = model.storeys[storey];
      const repeats = model.storeys.filter((other) => other.floor === floor).length;
      const how = states.length * repeats > jointFreedoms.length ? "superpose" : "solve";
      return beamsOf(floor)[how](
        states.map((state) => ({ loads: state.floors[storey], joints: gathered(state, jointFreedoms) })),
      );
    });
  }

  private findSlabShears(storey: number): Float64Array[] {
    const { floor, jointFreedoms } = this.model.storeys[storey];
    const forces = new Float64Array(3);
    return this.states.map((state, at) =>
      slabShears(floor, state.floors[storey], gathered(state, jointFreedoms), ({ beam, bar }) => {
        const [own, first] = [floor.beams[beam].bars[bar]!, 3 * (beamsOf(floor).starts[beam] + bar)];
        own.forces(...floor.rigidities(beam), this.movedIn(storey)[at], first, first + 3, forces, 0);
        return (forces[2] - forces[1]) / own.length;
      }),
    );
  }

  /** uz, rx and ry under each state, of the node nearest to a place along a beam. */
  movements(storey: number, beam: number, x: number): number[][] {
    const { floor } = this.model.storeys[storey];
    const away = floor.beams[beam].nodes.map((node) =>
      Math.abs(distance(floor.plan.beams[beam].line[0], placeOf(floor.mesh, node)) - x),
    );
    const first = 3 * (beamsOf(floor).starts[beam] + away.indexOf(Math.min(...away)));
    return this.movedIn(storey).map((own) => [...own.subarray(first, first + 3)]);
  }

  of(storey: number, beam: number): Tables {
    const { model, states } = this;
    const { floor } = model.storeys[storey];
    const { line } = floor.plan.beams[beam];
    const { nodes, bars } = floor.beams[beam];
    const length = distance(...line);
    const places = nodes.map((node, at) =>
      at === 0 ? 0 : at === bars.length ? length : distance(line[0], placeOf(floor.mesh, node)),
    );
    const [moved, first] = [this.movedIn(storey), 3 * beamsOf(floor).starts[beam]];
    const runs = beamsOf(floor).runsOf(beam, places, length);
    const [EI, GJ] = floor.rigidities(beam);
    const forces = moved.map((own) => {
      const all = new Float64Array(3 * bars.length);
      bars.forEach((bar, at) => bar?.forces(EI, GJ, own, first + 3 * at, first + 3 * at + 3, all, 3 * at));
      return all;
    });
    type Sample = readonly [x: number, value: (state: number) => number];
    const torque = (bar: number) => (state: number) => forces[state][3 * bar];
    const moment = (bar: number, end: number) => (state: number) => forces[state][3 * bar + 1 + end];
    const shear = (bar: number) => (state: number) =>
      (forces[state][3 * bar + 2] - forces[state][3 * bar + 1]) / bars[bar]!.length;
    const barsOf = ({ first: from, end }: Run): number[] => Array.from({ length: end - from }, (_, at) => from + at);

    // The slab loads the bar at its nodes only, so each bar's shear is the true one at its middle.
    const stepped = (run: Run, of: typeof shear): Sample[] => [
      [run.from, of(run.first)],
      ...barsOf(run).map((bar): Sample => [(places[bar] + places[bar + 1]) / 2, of(bar)]),
      [run.to, of(run.end - 1)],
    ];
    // The slab's shear is whole at the head, and has died away by the middle of the span, unless a column stands there.
    const arms = this.slabShearsIn ? armsOf(floor).filter((arm) => arm.beam === beam) : [];
    const sheared = (run: Run): Sample[] =>
      stepped(run, shear).map(([x, own]) => {
        const added = arms.flatMap(({ head, bar, way, length: span, share, count, transfers }) => {
          const within = way > 0 ? run.first >= bar : run.end <= bar + 1;
          if (transfers) {
            const reached = way > 0 ? run.end <= bar + count : run.first > bar - count;
            return within && reached ? { head, by: way * share } : [];
          }
          const left = 1 - (2 * Math.max(0, way * (x - places[way > 0 ? bar : bar + 1]))) / span;
          return within && left > 0 ? { head, by: way * share * left } : [];
        });
        return [
          x,
          (state) =>
            added.reduce((total, { head, by }) => total + by * this.slabShearsIn!(storey)[state][head], own(state)),
        ];
      });
    const bending = (run: Run): Sample[] => {
      const onward = (bar: number, end: number, x: number): Sample => [
        x,
        (state) => moment(bar, end)(state) + (x - places[bar + end]) * shear(bar)(state),
      ];
      const inner = barsOf(run)
        .slice(1)
        .map((bar): Sample => {
          const [before, after] = [moment(bar - 1, 1), moment(bar, 0)];
          return [places[bar], (state) => (before(state) + after(state)) / 2];
        });
      return [onward(run.first, 0, run.from), ...inner, onward(run.end - 1, 1, run.to)];
    };
    const swaying = (axis: number): Sample[] =>
      line.map((end, at): Sample => [at * length, (state) => swayOf(model, states[state], storey + 1, end)[axis]]);
    const samplesOf = (which: Diagram): Sample[] => {
      if (which === "uz") return places.map((x, at) => [x, (state) => moved[state][first + 3 * at]]);
      if (which === "ux" || which === "uy") return swaying(which === "ux" ? 0 : 1);
      if (which === "My") return runs.flatMap(bending);
      if (which === "Vz") return runs.flatMap(sheared);
      return which === "T" ? runs.flatMap((run) => stepped(run, torque)) : [];
    };
    return cached((which): Table => {
      const found = samplesOf(which);
      // A floor that is rigid in its plane leaves the beam no force in that plane.
      const samples = found.length > 0 ? found : [0, length].map((x): Sample => [x, () => 0]);
      return {
        places: samples.map(([x]) => x),
        values: samples.map(([, value]) => new Float64Array(states.length).map((_, state) => value(state))),
      };
    });
  }
}
