/** Elements assembled and factorised, and condensed on to the unknowns that are kept. */
import { Assembly } from "./assembly.js";
import { dissect } from "./dissection.js";
import { graphOf } from "./graph.js";
import { Layout } from "./layout.js";
import type { SparseMatrix } from "./sparse.js";

/** A share of an unknown. */
export type Term = readonly [unknown: number, weight: number];

/** The unknowns, and how the elements' freedoms follow from them. Both are numbered as they are added. */
export class Unknowns {
  readonly sizes: number[] = [];
  readonly places: number[] = [];
  readonly kept: number[] = [];
  readonly inner: number[] = [];
  readonly nodeOf: number[] = [];
  /** Where each freedom's terms start. */
  readonly starts = [0];
  readonly unknowns: number[] = [];
  readonly weights: number[] = [];

  /** Gives the first of the node's unknowns. */
  addNode(size: number, x: number, y: number, z = 0): number {
    if (size > 0) this.inner.push(this.sizes.length);
    return this.add(size, x, y, z);
  }

  addKept(size: number): number {
    this.kept.push(this.sizes.length);
    return this.add(size, 0, 0, 0);
  }

  /** A freedom that is one of the unknowns. */
  free(unknown: number): void {
    this.weights.push(1);
    this.starts.push(this.unknowns.push(unknown));
  }

  /** A freedom that is a sum of them. With no terms, it is held. */
  tied(terms: readonly Term[]): void {
    for (const [unknown, weight] of terms) {
      if (weight === 0) continue;
      this.unknowns.push(unknown);
      this.weights.push(weight);
    }
    this.starts.push(this.unknowns.length);
  }

  private add(size: number, x: number, y: number, z: number): number {
    for (let own = 0; own < size; own++) this.nodeOf.push(this.sizes.length);
    this.sizes.push(size);
    this.places.push(x, y, z);
    return this.nodeOf.length - size;
  }
}

export interface Elements {
  readonly count: number;
  /** Both of these may be overwritten by the next call. The stiffness is full, row by row. */
  freedoms(element: number): ArrayLike<number>;
  stiffness(element: number): Float64Array;
}

export interface Piece {
  readonly freedoms: ArrayLike<number>;
  readonly stiffness: Float64Array;
}

export const listed = (pieces: readonly Piece[]): Elements => ({
  count: pieces.length,
  freedoms: (element) => pieces[element].freedoms,
  stiffness: (element) => pieces[element].stiffness,
});

export interface HalfSolved {
  readonly reduced: Float64Array | undefined;
  readonly kept?: ArrayLike<number>;
}

/** A pivot below this share of its diagonal entry is rounding error. */
const LOST = 1e-11;

function cliquesOf({ starts, unknowns, nodeOf, sizes }: Unknowns, sets: readonly Elements[]): number[][] {
  const cliques: number[][] = [];
  const seenBy = new Int32Array(sizes.length).fill(-1);
  for (const set of sets)
    for (let element = 0; element < set.count; element++) {
      const freedoms = set.freedoms(element);
      const nodes: number[] = [];
      for (let at = 0; at < freedoms.length; at++)
        for (let term = starts[freedoms[at]]; term < starts[freedoms[at] + 1]; term++) {
          const node = nodeOf[unknowns[term]];
          if (seenBy[node] !== cliques.length) nodes.push(node);
          seenBy[node] = cliques.length;
        }
      cliques.push(nodes);
    }
  return cliques;
}

function layoutOf(unknowns: Unknowns, sets: readonly Elements[], inOrder: boolean): Layout {
  const { sizes, places, inner, kept } = unknowns;
  const graph = graphOf(sizes.length, cliquesOf(unknowns, sets));
  return new Layout(graph, sizes, inOrder ? [inner] : dissect(graph, places, inner), kept);
}

export class Substructure {
  readonly layout: Layout;
  /** The stiffness of the kept unknowns, in the order in which they were added. */
  readonly condensed: Float64Array;
  /** An unknown that nothing holds, if there is one. There is then no solution. */
  readonly loose: number | undefined;
  private readonly matrix: SparseMatrix;
  private readonly assembly: Assembly;

  /** `inOrder` eliminates the nodes as they were added, which suits a chain. `like` has the same elements, with other stiffnesses. */
  constructor(
    unknowns: Unknowns,
    sets: readonly Elements[],
    { inOrder = false, like }: { inOrder?: boolean; like?: Substructure | undefined } = {},
  ) {
    this.assembly = like?.assembly ?? new Assembly(unknowns, layoutOf(unknowns, sets, inOrder));
    this.layout = this.assembly.layout;
    this.matrix = this.assembly.assemble(sets, like !== undefined);
    const diagonal = this.matrix.diagonal();
    let last = 0;
    const sound = this.matrix.factorise((row, pivot) => (pivot > LOST * diagonal[(last = row)] ? pivot : 0));
    this.loose = sound ? undefined : this.assembly.rowOf.indexOf(last);
    this.condensed = this.matrix.condensed();
  }

  /** Half solves for a force on each freedom. */
  reduce(forces: ArrayLike<number>): Float64Array {
    const reduced = this.assembly.onRows(forces);
    this.matrix.forward(reduced);
    return reduced;
  }

  /** What those forces bring to the kept unknowns. */
  keptLoads(reduced: Float64Array): Float64Array {
    return reduced.subarray(this.layout.eliminated);
  }

  /** The displacement of each freedom, from the reduced forces, if there are any, and those of the kept unknowns, if they move. */
  expand(reduced: Float64Array | undefined, kept: ArrayLike<number> = []): Float64Array {
    return this.expandAll([{ reduced, kept }])[0];
  }

  /** Far quicker than one at a time. */
  expandAll(halves: readonly HalfSolved[]): Float64Array[] {
    const { size, eliminated } = this.layout;
    const sides = halves.map(({ reduced, kept = [] }) => {
      const x = reduced?.slice() ?? new Float64Array(size);
      x.fill(0, eliminated).set(kept, eliminated);
      return x;
    });
    this.matrix.back(sides);
    return sides.map((x) => this.assembly.ofFreedoms(x));
  }
}
