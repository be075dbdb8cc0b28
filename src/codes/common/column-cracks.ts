/** A column's section in service: whether a load cracks it, and its most stretched face once it has. */
import { terms } from "../../calc/formula.js";
import { greatest, sum } from "../../calc/numbers.js";
import { area, force, moment, size, stress } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { peakMoment, type ColumnBending, type ColumnLoad } from "../../model/column.js";
import { stateAxialForce, stateMoment } from "../../rules/column-forces.js";
import type { PlacedBar } from "../../section/bars.js";
import { builtBars, faceBars, lopsidedAxes, SIDES, type ColumnSection } from "../../section/column-section.js";
import { crackedPlane, stressAt } from "../../section/cracked-plane.js";
import { AXES, depthAbout, outlineOf, propertiesOf, type Axis, type Shape } from "../../section/shape.js";

export const crackTerms = terms({
  N_s: [force, "Axial force in service, positive in compression"],
  M_s_y: [moment, "Moment about y in service"],
  M_s_z: [moment, "Moment about z in service"],
  sigma_s: [stress, "Greatest tensile stress in a bar"],
  x_II: [size, "Depth of the neutral axis, cracked"],
  A_s_t: [area, "Bars of the face in tension"],
});

export const BY_CRACKED_SECTION = "cracked elastic section, by iteration";

/** The greatest tension in the plain, uncracked section. */
export function grossTension(shape: Shape, load: ColumnLoad): number {
  const { A, Iy, Iz } = propertiesOf(shape);
  const y = (peakMoment(load.y) * depthAbout(shape, "y")) / (2 * Iy);
  const z = (peakMoment(load.z) * depthAbout(shape, "z")) / (2 * Iz);
  return (shape.shape === "circle" ? Math.hypot(y, z) : y + z) - load.N / A;
}

export function stateServiceLoad(sheet: Sheet, load: ColumnLoad): void {
  if (sheet.detail === "working") load.derivations?.().bending.tabulate(sheet, { pictures: false });
  stateAxialForce(sheet, load, crackTerms.N_s);
  for (const axis of AXES.filter((own) => peakMoment(load[own]) > 0))
    stateMoment(sheet, load, axis, crackTerms[`M_s_${axis}`], peakMoment(load[axis]));
}

export interface CrackedFace {
  /** Its width, the depth behind it, and the distance from it to the centres of its bars. */
  readonly b: number;
  readonly h: number;
  readonly a: number;
  readonly bars: readonly PlacedBar[];
  readonly A_s: number;
  /** The greatest distance between the centres of those bars. */
  readonly apart: number;
  readonly sigma_s: number;
  /** 0 where the whole depth is in tension. */
  readonly x_II: number;
  /** The strain of the opposite face over that of this one, where both are stretched; otherwise 0. */
  readonly evenness: number;
}

const signsOf = ({ ends, loadedPeak }: ColumnBending): readonly number[] =>
  loadedPeak === undefined && ends[0] * ends[1] >= 0 ? [Math.sign(ends[0] + ends[1]) || 1] : SIDES;

/** Each face that the load stretches. A ring is one face, as wide as the circle through its bars is long. */
export function crackedFaces(column: ColumnSection, load: ColumnLoad, modularRatio: number): CrackedFace[] | undefined {
  const { shape } = column;
  const bars = builtBars(column);
  const lopsided = lopsidedAxes(column);
  const momentsAbout = (axis: Axis): number[] =>
    (lopsided.includes(axis) ? signsOf(load[axis]) : [1]).map((sign) => sign * peakMoment(load[axis]));
  const planes = momentsAbout("y").flatMap((My) =>
    momentsAbout("z").map((Mz) => crackedPlane(outlineOf(shape), bars, modularRatio, { N: load.N, My, Mz })),
  );
  if (planes.includes(undefined)) return undefined;
  return planes.flatMap((plane) => {
    const [even, alongY, alongZ] = plane!;
    const faceOf = (
      own: readonly PlacedBar[],
      slope: number,
      { b, h, a, apart }: Record<"b" | "h" | "a" | "apart", number>,
    ) => {
      const [far, near] = [even + (slope * h) / 2, even - (slope * h) / 2];
      const sigma_s = -modularRatio * Math.min(...own.map(({ y, z }) => stressAt(plane!, [y, z])));
      const x_II = far > 0 ? (h * far) / (far - near) : 0;
      const evenness = far < 0 ? Math.min(1, far / near) : 0;
      return near < 0 && sigma_s > 0
        ? { b, h, a, apart, bars: own, A_s: sum(own, (bar) => bar.area), sigma_s, x_II, evenness }
        : [];
    };
    if (shape.shape === "circle") {
      const b = Math.PI * (shape.d - 2 * column.axis);
      return faceOf(bars, Math.hypot(alongY, alongZ), { b, h: shape.d, a: column.axis, apart: b / bars.length });
    }
    const slopes = { y: alongY, z: alongZ };
    const whole = even + (Math.abs(alongY) * shape.b + Math.abs(alongZ) * shape.h) / 2 <= 0;
    const bent = greatest(AXES, (toward) => Math.abs(slopes[toward]) * (toward === "y" ? shape.b : shape.h));
    return (whole ? AXES : [bent]).flatMap((toward) => {
      const along = toward === "y" ? "z" : "y";
      const [b, h] = [depthAbout(shape, toward), depthAbout(shape, along)];
      return (whole && lopsided.length > 0 ? SIDES : [slopes[toward] > 0 ? -1 : 1]).flatMap((side) => {
        const own = faceBars(column, along, side);
        const a = h / 2 - sum(own, (bar) => side * bar[toward]) / own.length;
        const apart = Math.max(...own.map((bar, index) => bar[along] - own[Math.max(0, index - 1)][along]));
        return faceOf(own, -side * slopes[toward], { b, h, a, apart });
      });
    });
  });
}

export const NO_SERVICE_FORCES = "The member is pulled, and its forces in service are not given.";
export const NO_EQUILIBRIUM = "The cracked section has no equilibrium under these forces.";
