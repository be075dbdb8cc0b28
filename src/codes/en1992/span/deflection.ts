/** Deflection of a span, by integrating its curvature (7.4.3(7)). */
import { terms } from "../../../calc/formula.js";
import { clamp, greatest, sum } from "../../../calc/numbers.js";
import { curvature, moment, ratio, rigidity, size, span } from "../../../calc/quantities.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import { tensionFace, type Face } from "../../../model/beam.js";
import type { BeamSection } from "../../../section/beam-section.js";
import { deflectionFrom } from "../../../section/deflection.js";
import { propertiesOf } from "../../../section/shape.js";
import { tipOf, type ServiceStation, type SpanDeflection } from "../../../rules/span.js";
import type { Basis } from "../basis.js";
import { checkAgainstLimits, curvatureOf } from "../beam/deflection.js";
import { serviceState, type ServiceState } from "../beam/service-state.js";
import { pulledCracking } from "../beam/service.js";
import { stressesOf } from "../beam/stresses.js";
import { eurocode } from "../terms.js";
import type { Table } from "../../../calc/lines.js";
import { initialCurvature, initialDeflection } from "../finishes.js";

const t = terms({
  delta: [size, "Deflection"],
  delta_own: [size, "Deflection from the cantilever's own curvature"],
  delta_root: [size, "Elastic deflection from the turning of the root"],
  EI: [rigidity, "Stiffness in the analysis"],
  kappa: [curvature, "Mean curvature"],
  M_cr: [moment, "Cracking moment"],
  M_qp: [moment, "Quasi-permanent moment"],
});
const { formula, cite } = eurocode(t);

const softening = formula({
  says: "Cracking and creep at the root, taken to hold for what it is fixed to",
  clause: "statics",
  is: "k_root = max(kappa * EI / max(M_qp, M_cr / 4), 1)",
  gives: ratio,
});
const atTip = formula({
  says: "Deflection of the tip, with the root turning by either amount",
  clause: "7.4.3(7)",
  is: "delta = max(abs(delta_own + k_root * delta_root), abs(delta_own + delta_root))",
  gives: size,
});

export function checkDeflection(sheet: Sheet, basis: Basis, along: SpanDeflection): void {
  const { stations, length } = along;
  const states = new Map<BeamSection, Partial<Record<Face, ServiceState>>>();
  const bend = (
    page: Sheet,
    { section, lasting, characteristic, tension }: ServiceStation,
  ): { zeta: number; kappa: number; M_cr: number } => {
    const face = tensionFace(lasting);
    if (!states.has(section)) states.set(section, {});
    const state = (states.get(section)![face] ??= quietly((silent) => serviceState(silent, basis, section, face)));
    const [M_qp, M_char, N_t] = [Math.abs(lasting), Math.abs(characteristic), tension.characteristic];
    const pulled = N_t > 0 ? page.spelling({ N_t: "N_t_char", M_cr: "M_cr_N" }) : page;
    const lowered = { N_t, A_c: propertiesOf(section.shape).A, f_ctm: basis.f_ctm, M_cr: state.M_cr };
    // A section that tension alone cracks still needs a cracking moment to divide by.
    const M_cr = N_t > 0 ? Math.max(1, page.spelling({ N_t: "N_t_char" }).apply(pulledCracking, lowered)) : state.M_cr;
    const load = { kind: "qp", M: M_qp, N_t: tension.lasting } as const;
    const fall =
      M_char > M_cr && load.N_t > 0
        ? quietly((silent) => stressesOf(silent, section, face, { ...state, cracked: true }, load)).fall
        : undefined;
    const { zeta, kappa } = curvatureOf(pulled, N_t > 0 ? { ...state, M_cr } : state, {
      M_qp,
      M_char,
      kappa_N: fall && fall / basis.E_s,
    });
    return { zeta, kappa: face === "bottom" ? kappa : -kappa, M_cr };
  };

  const bent = stations.map((station) => quietly((silent) => bend(silent, station)));
  const freeEnd = tipOf(along);
  const { at, value, unitMoments, weights } = deflectionFrom(
    stations.map(({ x }) => x),
    bent.map(({ kappa }) => kappa),
    freeEnd,
  );
  const sample = greatest(stations, ({ lasting }) =>
    freeEnd === undefined ? Math.sign(value) * lasting : Math.abs(lasting),
  );
  sheet.note(
    `The curvature at ${sheet.show(sample.x, span)} is worked in full; every station is worked in the same way.`,
    cite("7.4.3(7)"),
  );
  const kappa = Math.abs(bend(sheet, sample).kappa);
  const stationTable = (): Table => ({
    caption: `Curvature times the moment of a unit load at ${sheet.show(at, span)}, summed by Simpson's rule`,
    columns: [
      { head: "{x}", quantity: span },
      { head: "{M_qp}", quantity: moment },
      { head: "{M_char}", quantity: moment },
      { head: "{M_cr}", quantity: moment },
      { head: "{zeta}", quantity: ratio },
      { head: "{kappa}", quantity: curvature },
      { head: "Unit moment", quantity: span },
      { head: "Length", quantity: span },
      { head: "Product", quantity: size },
    ],
    rows: [
      ...stations.map(({ x, lasting, characteristic }, i) => [
        x,
        lasting,
        characteristic,
        bent[i].M_cr,
        bent[i].zeta,
        bent[i].kappa,
        unitMoments[i],
        weights[i],
        bent[i].kappa * unitMoments[i] * weights[i],
      ]),
      ["Sum", ...new Array<undefined>(7), value],
    ],
  });
  sheet.aside(() => sheet.table(stationTable));
  const SUM = `curvature integrated over ${stations.length} stations`;
  // A cantilever takes no credit for the first turning of its root.
  const initial = (): number => {
    const first = (page: Sheet, { section, lasting, permanent }: ServiceStation): number =>
      Math.sign(lasting) *
      initialCurvature(
        page,
        basis,
        section,
        tensionFace(lasting),
        clamp(Math.sign(lasting) * permanent || 0, 0, Math.abs(lasting)),
      );
    first(sheet, sample);
    const curvatures = stations.map((station) => quietly((silent) => first(silent, station)));
    const early = sum([...stations.keys()], (i) => curvatures[i] * unitMoments[i] * weights[i]);
    return sheet.given(initialDeflection, clamp(Math.sign(value) * early, 0, Math.abs(value)), SUM);
  };
  const limited = (delta: number): void =>
    checkAgainstLimits(sheet, basis, { delta, L: length, cantilever: freeEnd !== undefined, initial });
  if (freeEnd === undefined) return limited(sheet.given(t.delta, Math.abs(value), SUM));
  const delta_own = sheet.given(t.delta_own, value, SUM);
  const delta_root = sheet.given(t.delta_root, along.rootSag, "from the analysis");
  // The floor on the moment keeps shrinkage from passing for softness where there is next to no load.
  const [M_qp, { M_cr }] = [Math.abs(sample.lasting), bent[stations.indexOf(sample)]];
  const k_root = sheet.apply(softening, { kappa, M_qp, M_cr, EI: sheet.given(t.EI, along.rigidity, "gross section") });
  limited(sheet.apply(atTip, { delta_own, k_root, delta_root }));
}
