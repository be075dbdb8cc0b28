/** How the freedoms of elements map on to the rows of a matrix. */
import type { Layout } from "./layout.js";
import { SparseMatrix, type Scatter } from "./sparse.js";
import type { Elements, Unknowns } from "./substructure.js";

const scatterOf = (size: number): Scatter => ({
  places: new Int32Array(size),
  entries: new Int32Array(size),
  weights: new Float64Array(size),
});

export class Assembly {
  readonly layout: Layout;
  /** Of each unknown. */
  readonly rowOf: Int32Array;
  /** Where each freedom's terms start; their rows, and their weights. */
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly weights: Float64Array;
  private scatter = scatterOf(1024);
  /** Where each element's part of the scatter ends, once that is kept. */
  private ends: number[] | undefined;

  constructor({ nodeOf, starts, unknowns, weights }: Unknowns, layout: Layout) {
    const rowOf = (this.rowOf = new Int32Array(nodeOf.length));
    for (let at = 0; at < rowOf.length; at++)
      rowOf[at] = at > 0 && nodeOf[at - 1] === nodeOf[at] ? rowOf[at - 1] + 1 : layout.firstRow[nodeOf[at]];
    this.layout = layout;
    this.starts = new Int32Array(starts);
    this.rows = new Int32Array(unknowns).map((unknown) => rowOf[unknown]);
    this.weights = new Float64Array(weights);
  }

  /** With `again`, the places of the entries are kept, for elements that are assembled round after round. */
  assemble(sets: readonly Elements[], again: boolean): SparseMatrix {
    const matrix = new SparseMatrix(this.layout);
    const ends = again ? (this.ends ??= []) : undefined;
    let [index, from] = [0, 0];
    for (const set of sets)
      for (let element = 0; element < set.count; element++, index++) {
        const to = ends && index < ends.length ? ends[index] : this.place(set.freedoms(element), from);
        matrix.scatter(this.scatter, from, to, set.stiffness(element));
        if (ends) from = ends[index] = to;
      }
    return matrix;
  }

  /** Writes an element's part of the scatter, and says where it ends. */
  private place(freedoms: ArrayLike<number>, from: number): number {
    const { starts, rows, weights, layout } = this;
    const size = freedoms.length;
    let terms = 0;
    for (let a = 0; a < size; a++) terms += starts[freedoms[a] + 1] - starts[freedoms[a]];
    const { places, entries, weights: products } = this.withRoom(from + terms * terms);
    let at = from;
    for (let a = 0; a < size; a++)
      for (let p = starts[freedoms[a]]; p < starts[freedoms[a] + 1]; p++) {
        const row = rows[p];
        let before = -2;
        for (let b = 0; b < size; b++)
          for (let q = starts[freedoms[b]]; q < starts[freedoms[b] + 1]; q++) {
            const column = rows[q];
            if (column > row) continue;
            const follows = column === before + 1 && layout.supernodeOf[column] === layout.supernodeOf[before];
            places[at] = follows ? places[at - 1] + 1 : layout.place(row, column);
            entries[at] = a * size + b;
            products[at++] = weights[p] * weights[q];
            before = column;
          }
      }
    return at;
  }

  private withRoom(size: number): Scatter {
    const { scatter } = this;
    if (size <= scatter.places.length) return scatter;
    const larger = scatterOf(2 * size);
    for (const key of ["places", "entries", "weights"] as const) larger[key].set(scatter[key]);
    return (this.scatter = larger);
  }

  /** From a force on each freedom. */
  onRows(forces: ArrayLike<number>): Float64Array {
    const { starts, rows, weights } = this;
    const loads = new Float64Array(this.layout.size);
    for (let freedom = 0; freedom < forces.length; freedom++) {
      const force = forces[freedom];
      if (force !== 0)
        for (let term = starts[freedom]; term < starts[freedom + 1]; term++) loads[rows[term]] += weights[term] * force;
    }
    return loads;
  }

  /** From the displacement of each row. */
  ofFreedoms(x: Float64Array): Float64Array {
    const { starts, rows, weights } = this;
    const displacements = new Float64Array(starts.length - 1);
    for (let freedom = 0; freedom < displacements.length; freedom++) {
      let total = 0;
      for (let term = starts[freedom]; term < starts[freedom + 1]; term++) total += weights[term] * x[rows[term]];
      displacements[freedom] = total;
    }
    return displacements;
  }
}
