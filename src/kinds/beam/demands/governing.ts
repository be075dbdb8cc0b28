/** Drops the loads that another is at least as bad as. */
import { zeros } from "../../../calc/numbers.js";
import type { BeamLoad } from "../../../model/beam.js";
import { NEGLIGIBLE } from "../../../design/negligible.js";

/** No resistance changes by more than the depth times the change in axial force, or in shear by half of that force. */
export const axialWeight = (which: "My" | "Vz", depth: number): number => (which === "My" ? depth : 0.5);

/** Some rules change abruptly under any tension at all, so a load without one cannot stand for a load with one. */
export const pullsIfItDoes = (tension: number, other: number): boolean =>
  tension >= NEGLIGIBLE.force || other < NEGLIGIBLE.force;

const noLess = (a = 0, b = 0): boolean => Math.abs(a) >= Math.abs(b) * (1 - 1e-6);

const coversAside = (a: BeamLoad, b: BeamLoad): boolean =>
  noLess(a.Mz, b.Mz) &&
  noLess(a.Vy, b.Vy) &&
  noLess(a.T, b.T) &&
  noLess(a.Vz_face, b.Vz_face) &&
  (a.nearLoad || !b.nearLoad);

/** The loads that can govern a section in bending or in shear, the greatest first. */
export function governing<Load extends BeamLoad>(loads: readonly Load[], which: "My" | "Vz", depth: number): Load[] {
  const weight = axialWeight(which, depth);
  const sizes = zeros(loads.length);
  const open: number[] = [];
  let tie = loads[0];
  for (let index = 0; index < loads.length; index++) {
    const load = loads[index];
    sizes[index] = Math.abs(which === "My" ? load.My : load.Vz);
    open.push(index);
    if (load.N < tie.N) tie = load;
  }
  const worst: Load[] = [];
  let leastN = Infinity;
  // The greatest is taken, and all that it is at least as bad as are dropped; and so on.
  for (let count = open.length; count > 0;) {
    let p = open[0];
    for (let at = 1; at < count; at++) if (sizes[open[at]] > sizes[p]) p = open[at];
    const a = loads[p];
    worst.push(a);
    leastN = Math.min(leastN, a.N);
    let left = 0;
    for (let at = 0; at < count; at++) {
      const q = open[at];
      const b = loads[q];
      const covered =
        sizes[p] * (1 + 1e-9) - sizes[q] >= weight * Math.abs(a.N - b.N) &&
        a.My < 0 === b.My < 0 &&
        pullsIfItDoes(-a.N, -b.N) &&
        coversAside(a, b);
      if (q !== p && !covered) open[left++] = q;
    }
    count = left;
  }
  // The least steel may grow with tension, however small the moment.
  if (which === "My" && tie && tie.N < 0 && tie.N < leastN) worst.push(tie);
  return worst;
}
