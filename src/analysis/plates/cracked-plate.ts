/** A plate whose elements are softer than the gross slab, each by its own factor along X and along Y. */
import type { Mesh } from "../plan/mesh.js";
import type { Point } from "../plan/polygon.js";
import { pointGauge, type Gauge } from "../plan/sampling.js";
import type { Elements } from "../solver/substructure.js";
import type { Plate } from "./plate.js";
import { FREEDOMS, SHAPE, stiffnessOf } from "./triangle.js";

/** Deflections need far fewer elements than moments do. Up to so many nodes, the mesh is kept. */
const FEW_NODES = 350;

/** The size of the elements with which a slab is solved in service, given the mesh of its analysis. */
export const serviceSize = ({ x, size }: Mesh, usual: number): number =>
  Math.max(size, Math.min(2.5 * usual, size * Math.sqrt(x.length / FEW_NODES)));

export type Moments = Readonly<Record<"mx" | "my" | "mxy", Float64Array>>;

/** As in Huber's orthotropic plate, twisting and Poisson's effect soften by the geometric mean of the two factors. */
export class CrackedPlate implements Elements {
  readonly count: number;
  private readonly plate: Plate;
  private readonly shapes: Float64Array;
  private readonly areas: Float64Array;
  /** For each element, what its three curvatures are multiplied by: the roots of its shares of the gross stiffness. */
  private readonly roots: Float64Array;
  /** The curvatures at each element's centroid, under a unit of each freedom. */
  private readonly means: Float64Array;
  private readonly allFreedoms: Int32Array;
  private readonly scaled = new Float64Array(SHAPE);
  private readonly matrix = new Float64Array(FREEDOMS * FREEDOMS);

  constructor(plate: Plate) {
    const { count } = plate;
    this.plate = plate;
    this.count = count;
    this.shapes = new Float64Array(SHAPE * count);
    this.areas = new Float64Array(count);
    this.roots = new Float64Array(3 * count).fill(1);
    this.means = new Float64Array(27 * count);
    this.allFreedoms = new Int32Array(FREEDOMS * count);
    for (let element = 0; element < count; element++) {
      this.allFreedoms.set(plate.freedoms(element), FREEDOMS * element);
      const shape = this.shapes.subarray(SHAPE * element, SHAPE * (element + 1));
      this.areas[element] = plate.measure(element, shape);
      for (let at = 0; at < 27; at++) this.means[27 * element + at] = (shape[at] + shape[27 + at] + shape[54 + at]) / 3;
    }
  }

  areaOf(element: number): number {
    return this.areas[element];
  }

  centroidOf(element: number): Point {
    const { x, y, triangles } = this.plate.mesh;
    const [a, b, c] = triangles.subarray(3 * this.plate.triangles[element]);
    return [(x[a] + x[b] + x[c]) / 3, (y[a] + y[b] + y[c]) / 3];
  }

  /** Each factor is the element's curvature over that of the gross slab. */
  soften(element: number, alongX: number, alongY: number): void {
    const x = (this.roots[3 * element] = 1 / Math.sqrt(alongX));
    const y = (this.roots[3 * element + 1] = 1 / Math.sqrt(alongY));
    this.roots[3 * element + 2] = Math.sqrt(x * y);
  }

  freedoms(element: number): Int32Array {
    return this.plate.freedoms(element);
  }

  stiffness(element: number): Float64Array {
    const { shapes, roots, scaled } = this;
    for (let row = 0, at = 0; row < 9; row++)
      for (let own = 0; own < FREEDOMS; own++, at++)
        scaled[at] = shapes[SHAPE * element + at] * roots[3 * element + (row % 3)];
    stiffnessOf(scaled, this.areas[element], this.plate.rigidity, this.matrix);
    return this.matrix;
  }

  /** At each element's centroid. */
  moments(displacements: Float64Array): Moments {
    const { means, roots, count, allFreedoms } = this;
    const { D, poisson } = this.plate.rigidity;
    const [mx, my, mxy] = [0, 1, 2].map(() => new Float64Array(count));
    for (let element = 0; element < count; element++) {
      let kx = 0;
      let ky = 0;
      let kxy = 0;
      for (let own = 0, at = 27 * element; own < FREEDOMS; own++, at++) {
        const moved = displacements[allFreedoms[FREEDOMS * element + own]];
        kx += means[at] * moved;
        ky += means[at + 9] * moved;
        kxy += means[at + 18] * moved;
      }
      const x = roots[3 * element];
      const y = roots[3 * element + 1];
      mx[element] = D * x * (x * kx + poisson * y * ky);
      my[element] = D * y * (y * ky + poisson * x * kx);
      mxy[element] = 0.5 * D * (1 - poisson) * x * y * kxy;
    }
    return { mx, my, mxy };
  }

  /** The forces that would give each element these sagging curvatures, were it free. */
  forcesToCurve(alongX: ArrayLike<number>, alongY: ArrayLike<number>): Float64Array {
    const { means, roots, areas } = this;
    const { D, poisson } = this.plate.rigidity;
    const forces = new Float64Array(3 * this.plate.mesh.x.length);
    for (let element = 0; element < this.count; element++) {
      const [x, y] = [roots[3 * element], roots[3 * element + 1]];
      const mx = D * x * (x * alongX[element] + poisson * y * alongY[element]);
      const my = D * y * (y * alongY[element] + poisson * x * alongX[element]);
      this.freedoms(element).forEach((freedom, own) => {
        forces[freedom] += areas[element] * (mx * means[27 * element + own] + my * means[27 * element + 9 + own]);
      });
    }
    return forces;
  }
}

/** Reads uz at a point from the displacements. With half of each corner's slope, it is exact for a parabola. */
export function deflectionGauge(mesh: Mesh, point: Point): Gauge | undefined {
  const corners = pointGauge(mesh, point);
  if (!corners) return undefined;
  return {
    nodes: corners.nodes.flatMap((node) => [3 * node, 3 * node + 1, 3 * node + 2]),
    weights: corners.nodes.flatMap((node, at) =>
      [1, (point[1] - mesh.y[node]) / 2, (mesh.x[node] - point[0]) / 2].map((by) => by * corners.weights[at]),
    ),
    extent: 1,
  };
}
