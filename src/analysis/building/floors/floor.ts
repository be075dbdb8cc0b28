/** A slab with its beams, condensed on to its joints with the columns and walls. Floors that repeat share one. */
import { sum } from "../../../calc/numbers.js";
import { boundsOf, type Point } from "../../plan/polygon.js";
import { parted, placeOf } from "../../plan/seams.js";
import { FieldRecovery } from "../../plates/fields.js";
import { nodalLoads } from "../../plates/nodal-loads.js";
import type { SlabLoad } from "../../plates/slab.js";
import { PlateError } from "../../plates/stability.js";
import { addTo } from "../../solver/dense.js";
import { listed, Substructure, type Unknowns } from "../../solver/substructure.js";
import type { Stiffness } from "../building.js";
import { cornersOf, standsOver } from "../footprint.js";
import { weightOfNodes, type Weight } from "../weights.js";
import type { FloorPlan } from "./floor-plan.js";
import { MeshedFloor, type BeamFactors } from "./meshed-floor.js";

/** Vertical loads on a floor, half solved. */
export interface FloorLoad {
  readonly reduced: Float64Array;
  /** Fz, Mx and My on each joint, were they all held. */
  readonly onJoints: Float64Array;
  /** The point loads that stand on each head, downward. */
  readonly onHeads: readonly number[];
  readonly weight: Weight;
}

/** Loads with their factors, and the displacements of the joints. */
export interface FloorLoading {
  readonly loads: readonly (readonly [number, FloorLoad])[];
  readonly joints: ArrayLike<number>;
}

export class Floor extends MeshedFloor {
  readonly stiffness: Stiffness;
  private readonly unknowns: Unknowns;
  private readonly structure: Substructure;
  private readonly loads = new Map<string, FloorLoad>();
  private readonly condensations = new Map<string, Float64Array>();
  private fieldRecovery: FieldRecovery | undefined;

  constructor(plan: FloorPlan, size: number, stiffness: Stiffness) {
    super(plan, size);
    this.stiffness = stiffness;
    this.unknowns = this.tieNodes(true);
    this.structure = this.assemble(stiffness);
  }

  override rigidities(beam: number, factors: BeamFactors = this.stiffness): [number, number] {
    return super.rigidities(beam, factors);
  }

  private assemble(stiffness: Stiffness): Substructure {
    const structure = new Substructure(this.unknowns, [this.plate(stiffness.slabs), listed(this.bars(stiffness))]);
    if (structure.loose !== undefined) throw new PlateError("is not supported. Give it columns or walls.");
    return structure;
  }

  /** The stiffness of the joints. Factors in the floor's own proportions need no new factorisation. */
  condensed(stiffness = this.stiffness): Float64Array {
    const by = stiffness.slabs / this.stiffness.slabs;
    const ratios = (["beams", "torsion"] as const).map((key) => (stiffness[key] / by).toPrecision(9));
    const alike = [this.stiffness.beams, this.stiffness.torsion].every((own, at) => own.toPrecision(9) === ratios[at]);
    let matrix = this.structure.condensed;
    if (!alike && this.beams.length > 0) {
      const [beams, torsion] = ratios.map(Number);
      if (!this.condensations.has(String(ratios)))
        this.condensations.set(String(ratios), this.assemble({ ...this.stiffness, beams, torsion }).condensed);
      matrix = this.condensations.get(String(ratios))!;
    }
    return by === 1 ? matrix : matrix.map((entry) => by * entry);
  }

  slabWeight(): SlabLoad {
    return { kind: "area", q: this.plan.density * this.plan.depth };
  }

  beamWeights(): SlabLoad[] {
    return this.plan.beams.map(({ line: [from, to], weight }) => ({ kind: "line", w: weight, from, to }));
  }

  load(loads: readonly SlabLoad[]): FloorLoad {
    const key = JSON.stringify(loads);
    if (!this.loads.has(key)) {
      const forces = nodalLoads(this.mesh, loads);
      const reduced = this.structure.reduce(forces);
      this.loads.set(key, {
        reduced,
        onJoints: this.structure.keptLoads(reduced),
        onHeads: this.plan.heads.map((head) =>
          sum(loads, (own) => (own.kind === "point" && standsOver(head, own.at) ? own.P : 0)),
        ),
        weight: weightOfNodes(this.mesh, forces),
      });
    }
    return this.loads.get(key)!;
  }

  /** For each loading, three for each node. */
  displacements(loadings: readonly FloorLoading[]): Float64Array[] {
    return this.structure.expandAll(
      loadings.map(({ loads, joints }) => {
        if (loads.length === 1 && loads[0][0] === 1) return { reduced: loads[0][1].reduced, kept: joints };
        let reduced: Float64Array | undefined;
        for (const [factor, load] of loads)
          reduced = addTo(reduced ?? new Float64Array(load.reduced.length), load.reduced, factor);
        return { reduced, kept: joints };
      }),
    );
  }

  /** Reads, from the displacements, Fz, Mx and My about a point, as some nodes put them on the beams that leave them. */
  beamActions(holds: (node: number) => boolean, [x, y]: Point): (moved: Float64Array) => number[] {
    const leaving = this.beams.flatMap(({ nodes, bars }, beam) =>
      bars.flatMap((bar, at) => {
        if (!bar || holds(nodes[at]) === holds(nodes[at + 1])) return [];
        const end = holds(nodes[at]) ? 0 : 1;
        const freedoms = [nodes[at], nodes[at + 1]].flatMap((node) => [3 * node, 3 * node + 1, 3 * node + 2]);
        const rows = bar.stiffness(...this.rigidities(beam)).slice(18 * end, 18 * end + 18);
        return { freedoms, rows, from: placeOf(this.mesh, nodes[at + end]) };
      }),
    );
    return (moved) => {
      const each = leaving.map(({ freedoms, rows, from }) => {
        const [Fz, Mx, My] = [0, 1, 2].map((row) =>
          freedoms.reduce((total, freedom, at) => total + rows[6 * row + at] * moved[freedom], 0),
        );
        return [Fz, Mx + (from[1] - y) * Fz, My - (from[0] - x) * Fz];
      });
      return [0, 1, 2].map((which) => sum(each, (own) => own[which]));
    };
  }

  get recovery(): FieldRecovery {
    const seams = (): (readonly number[])[] => [...this.wallNodes, ...this.beams.map(({ nodes }) => nodes)];
    return (this.fieldRecovery ??= new FieldRecovery(
      this.plate(this.stiffness.slabs),
      parted(this.mesh, seams()),
      this.plan.heads.map((head) => boundsOf(cornersOf(head))),
    ));
  }
}
