/** A compressed beam bows between its supports, as a column does. */
import { terms, vocabulary } from "../../../calc/formula.js";
import { force, inertia, moment, ratio, span as length, stress } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import type { BeamLoad } from "../../../model/beam.js";
import type { Settings } from "../../../model/settings.js";
import type { SpanRules, SpanShape } from "../../../rules/span.js";
import { AXES, propertiesOf, type Axis, type Rectangle, type Tee } from "../../../section/shape.js";

const t = terms({
  k_EI: [ratio, "Share of the gross stiffness, after cracking and creep"],
  E_c: [stress, "Modulus of the concrete"],
  I_c: [inertia, "Second moment of the gross section"],
  l_0: [length, "Effective length"],
  N: [force, "Compression"],
  M_0: [moment, "First-order moment"],
});
const { formula, rule } = vocabulary("", t);

const bucklingLoad = formula({
  says: "Buckling load",
  clause: "statics",
  is: "N_B = pi ^ 2 * k_EI * E_c * I_c / l_0 ^ 2",
  gives: force,
});
const magnified = formula({
  says: "Moment with a bow of 1/400 and its growth",
  clause: "statics",
  is: "M_2 = (M_0 + N * l_0 / 400) / (1 - N / N_B)",
  gives: moment,
});
const BUCKLING = {
  name: "Buckling of a beam in compression",
  clause: "statics",
  mend: [{ does: "design it as a column" }, "enlargeSection"],
} as const;
const slightRule = rule({
  ...BUCKLING,
  title: "Compression too slight to buckle the beam",
  is: "N <= 0.1 * N_B",
  kind: "detailing",
});

/** As shares of the buckling load: below the first the bowing adds under a tenth; above the second it is a column. */
const [SLIGHT, MOST] = [0.1, 0.5];
/** A compression below this share of the buckling load is not worth a line. */
const TRACE = 0.02;

export interface Strut {
  readonly shape: Rectangle | Tee;
  readonly settings: Settings;
  readonly spanRules: SpanRules;
  readonly lengths: Readonly<Record<Axis, number>>;
}

/** `held` is the length between the points that hold the span sideways. Ends that are continuous count for a little. */
export function strutLengths({ length: L, ends }: SpanShape, held: number): Strut["lengths"] {
  const fixed = ends.filter((end) => end === "continuous").length;
  return { y: ends.includes("free") ? 2.2 * L : (1 - 0.1 * fixed) * L, z: held };
}

/** Between the points that hold a span sideways. `braced` is the longest length that the model leaves free. */
export function heldLength({ lateral_restraint }: Settings, { ends }: SpanShape, braced: number): number {
  if (lateral_restraint === "continuous") return 0;
  return Math.min(lateral_restraint ?? Infinity, ends.includes("free") ? 2 * braced : braced);
}

const spelt = (sheet: Sheet, axis: Axis): Sheet =>
  sheet.spelling({ N_B: `N_B_${axis}`, l_0: `l_0_${axis}`, I_c: `I_${axis}`, M_0: `M_0_${axis}`, M_2: `M_2_${axis}` });

function bucklingAbout(sheet: Sheet, { shape, settings, spanRules, lengths }: Strut, axis: Axis): number {
  if (lengths[axis] === 0) return Infinity;
  const k_EI = sheet.given(t.k_EI, spanRules.strut.stiffness, spanRules.strut.source);
  const I_c = propertiesOf(shape)[axis === "y" ? "Iy" : "Iz"];
  return spelt(sheet, axis).apply(bucklingLoad, { k_EI, E_c: settings.concrete.E, I_c, l_0: lengths[axis] });
}

/** The loads at the middle of a span, with the moments that their compression adds, and the working that shows them. */
export function withBowing<Load extends BeamLoad>(strut: Strut, loads: readonly Load[]): readonly Load[] {
  const [y, z] = AXES.map((axis) => SLIGHT * quietly((sheet) => bucklingAbout(sheet, strut, axis)));
  if (loads.every(({ N }) => N <= y && N <= z)) return loads;
  return loads.map((load) =>
    bowed(
      strut,
      load,
      AXES.filter((axis) => load.N > (axis === "y" ? y : z)),
    ),
  );
}

function bowed<Load extends BeamLoad>(strut: Strut, load: Load, axes: readonly Axis[]): Load {
  const { N } = load;
  if (axes.length === 0) return load;
  const raise = (sheet: Sheet, axis: Axis): number => {
    const N_B = Math.max(bucklingAbout(sheet, strut, axis), N / MOST);
    const M_0 = Math.abs(axis === "y" ? load.My : load.Mz);
    return spelt(sheet, axis).apply(magnified, { M_0, N, N_B, l_0: strut.lengths[axis] });
  };
  const raised = (axis: Axis, M: number): number =>
    axes.includes(axis) ? (M < 0 ? -1 : 1) * quietly((sheet) => raise(sheet, axis)) : M;
  const derive = (sheet: Sheet): void => axes.forEach((axis) => raise(sheet, axis));
  return { ...load, My: raised("y", load.My), Mz: raised("z", load.Mz), derive };
}

/** `N` is the greatest compression. */
export function verifyStrut(sheet: Sheet, strut: Strut, N: number): void {
  const loads = AXES.map((axis) => quietly((silent) => bucklingAbout(silent, strut, axis)));
  const [axis, N_B] = loads[0] <= loads[1] ? (["y", loads[0]] as const) : (["z", loads[1]] as const);
  if (N > MOST * N_B)
    sheet.outOfScope(
      BUCKLING,
      `The compression of ${sheet.show(N, force)} is above half of the load that buckles the beam about ${axis}, ${sheet.show(N_B, force)}.`,
    );
  else if (N > TRACE * N_B && N <= SLIGHT * N_B)
    spelt(sheet, axis).check(slightRule, { N, N_B: bucklingAbout(sheet, strut, axis) });
}
