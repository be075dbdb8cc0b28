/** Traces the design forces of a span back to its load cases, for the report. */
import { derivationOf, type Reading } from "../../../analysis/forces/derivation.js";
import type { MemberForce } from "../../../analysis/forces/diagrams.js";
import type { Derivation } from "../../../calc/derivation.js";
import { terms, vocabulary, type Term } from "../../../calc/formula.js";
import { force, lineLoad, moment, span as length, type Quantity } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import type { End } from "../../../design/topology.js";
import type { BeamForce, Origin, Service, ServiceKind } from "../../../model/beam.js";
import type { Loaded } from "../bars/part-cage.js";
import type { PlacedService } from "../demands/bending.js";
import type { Forces, PlacedLoad } from "../demands/forces.js";
import { flangeShear } from "../demands/shears.js";
import { SpanDiagram, type Side } from "../demands/span-diagram.js";

const t = terms({
  M_0: [moment, "Moment at the centre of the support"],
  M_face: [moment, "Elastic moment at the face"],
  M_el: [moment, "Elastic moment"],
  V_el: [force, "Elastic shear"],
  Delta_M: [moment, "Change from the redistribution"],
  Delta_V: [force, "Change from the redistribution"],
  V_m: [force, "Mean shear between the centre and the face"],
  l_c: [length, "From the centre of the support to its face"],
  V_face: [force, "Shear at the face"],
  w_d: [lineLoad, "Mean load from the face to the section for shear"],
  l_v: [length, "From where that shear is greatest to that section"],
});
const { formula } = vocabulary("", t);
const clause = "statics";
const atFace = formula({ says: "Moment, reduced to the face", clause, is: "M = M_0 - V_m * l_c", gives: moment });
const atDepth = formula({
  says: "Shear, reduced to the effective depth from the face",
  clause,
  is: "V = V_face - w_d * l_v",
  gives: force,
});
const movedMoment = formula({ says: "Redistributed moment", clause, is: "M = M_el + Delta_M", gives: moment });
const movedShear = formula({ says: "Redistributed shear", clause, is: "V = V_el + Delta_V", gives: force });

type Read = Reading["read"];

/** Reads a force at a point, on whichever side of a step it is nearer in size to `value`, and with the sign of that. */
function reader(forces: Forces, which: MemberForce, x: number, value: number, sign?: number): Read {
  const miss = (side: Side): number => Math.abs(Math.abs(forces.value(which, x, side)) - Math.abs(value));
  const side = miss("before") < miss("after") ? "before" : "after";
  const way = sign ?? (Math.sign(forces.value(which, x, side)) || 1);
  return (effects) => way * new SpanDiagram(effects, forces.members, which).at(x, side);
}

const slope =
  (from: Read, to: Read, over: number): Read =>
  (effects) =>
    (from(effects) - to(effects)) / over;

const column = (symbol: string, quantity: Quantity, read: Read, where?: string): Reading => ({
  symbol,
  quantity,
  read,
  where,
});

/** A load's table by load case, printed before the first force that is derived from it. */
class Trace {
  private readonly forces: Forces;
  private readonly readings: Readonly<Record<string, Reading>>;
  private readonly derivation: Derivation<string>;
  private readonly printedOn = new WeakSet<object>();

  constructor(forces: Forces, readings: Record<string, Reading>) {
    const marked = forces.members.map(({ member }) => member);
    this.forces = forces;
    this.readings = readings;
    this.derivation = derivationOf(forces.elastic, readings, marked);
  }

  has(key: string): boolean {
    return key in this.readings;
  }

  valueOf(key: string): number {
    return this.readings[key].read(this.forces.set);
  }

  derive(sheet: Sheet, key: string, term: Term, value = this.valueOf(key)): number {
    if (!this.printedOn.has(sheet.found))
      this.derivation.tabulate(sheet, { caption: `Forces by load case, for ${this.derivation.title}` });
    this.printedOn.add(sheet.found);
    const elastic = this.readings[key].read(this.forces.elastic);
    const change = this.valueOf(key) - elastic;
    if (Math.abs(change) <= 1e-6 * Math.abs(value)) return this.derivation.derive(sheet, key, term, value);
    const source = "the moments moved from the supports, varying linearly along the span";
    if (term.quantity === moment) {
      const M_el = this.derivation.derive(sheet, key, t.M_el, elastic);
      return sheet
        .spelling({ M: term.symbol })
        .apply(movedMoment, { M_el, Delta_M: sheet.given(t.Delta_M, change, source) });
    }
    const V_el = this.derivation.derive(sheet, key, t.V_el, elastic);
    return sheet
      .spelling({ V: term.symbol })
      .apply(movedShear, { V_el, Delta_V: sheet.given(t.Delta_V, change, source) });
  }
}

function lazily<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

const originOf = ({ beamLine, part }: Loaded): number => beamLine.spans[part.span].range[0];

/** A load on the bars. At a support, `end` is that of the part. */
export function traced(loaded: Loaded, load: PlacedLoad, end?: End): PlacedLoad {
  const { forces, x, N, My, Mz } = load;
  const { range, clear } = loaded.beamLine.spans[loaded.part.span];
  const l_c = end !== undefined && x === clear[end] ? Math.abs(x - range[end]) : 0;
  const trace = lazily(() => {
    const sign = My < 0 ? -1 : 1;
    const there = reader(forces, "My", x, My, sign);
    const centre = reader(forces, "My", range[end ?? 0], My, sign);
    const sense = sign < 0 ? "hogging" : "sagging";
    const moments: Record<string, Reading> =
      l_c > 0
        ? {
            M_0: column("M", moment, centre, `at the centre, ${sense}`),
            V_m: column("V", force, slope(centre, there, l_c), "from there to the face"),
          }
        : { My: column("M", moment, there, sense) };
    return new Trace(forces, {
      ...moments,
      ...(N !== 0 && { N: column("N", force, reader(forces, "N", x, N, -1), "in compression") }),
      ...(Mz !== 0 && { Mz: column("M_z", moment, reader(forces, "Mz", x, Mz)) }),
    });
  });
  const elastic = (sheet: Sheet, term: Term): number => {
    if (l_c === 0) return trace().derive(sheet, "My", term);
    const [M_0, V_m] = [trace().derive(sheet, "M_0", t.M_0), trace().derive(sheet, "V_m", t.V_m)];
    return sheet.spelling({ M: term.symbol }).apply(atFace, { M_0, V_m, l_c });
  };
  const unraised = (): boolean => Math.abs(Math.abs(forces.within(clear, x).My) - Math.abs(My)) <= 1e-6 * Math.abs(My);
  const origin: Origin<BeamForce> = (sheet, which, term, value) => {
    if (which === "My" && !load.derive && unraised()) elastic(sheet, term);
    else if (which === "N" || (which === "Mz" && !load.derive)) trace().derive(sheet, which, term, value);
    else if (!sheet.found.lines.some((line) => line.kind === "formula" && line.formula.symbol === term.symbol))
      sheet.given(
        term,
        value,
        load.derive ? "as raised above" : `${sheet.show(x - originOf(loaded), length)} along the span`,
      );
  };
  const derive = (sheet: Sheet): void => {
    if (sheet.detail === "working") elastic(sheet, end === undefined ? t.M_el : t.M_face);
    load.derive!(sheet);
  };
  return { ...load, origin, derive: load.derive && derive };
}

/** A load on the links. */
export function tracedShear(load: PlacedLoad): PlacedLoad {
  const { capacity } = load;
  if (capacity)
    return {
      ...load,
      origin: (sheet, which, term, value) =>
        which === "Vz"
          ? capacity(sheet.spelling({ V_CD: term.symbol }))
          : sheet.given(term, value, "the greatest in an earthquake"),
    };
  const { forces, x, x_V = x, x_T = x, N, Vz, Vz_face, Vy, T } = load;
  const l_v = Math.abs(x_V - x);
  const trace = lazily(() => {
    const greatest = reader(forces, "Vz", x, Vz_face ?? Vz);
    const eased = Vz_face !== undefined && l_v > 0 && Vz * Vz_face > 0;
    return new Trace(forces, {
      Vz: column("V", force, greatest, Vz_face === undefined ? undefined : "at the face"),
      ...(eased && { w_d: column("w", lineLoad, slope(greatest, reader(forces, "Vz", x_V, Vz), l_v), "beside it") }),
      ...(N !== 0 && { N: column("N", force, reader(forces, "N", x, N, -1), "in compression") }),
      ...(Vy !== 0 && { Vy: column("V_y", force, reader(forces, "Vy", x, Vy)) }),
      ...(T !== 0 && { T: column("T", moment, reader(forces, "T", x_T, T)) }),
    });
  });
  const origin: Origin<BeamForce> = (sheet, which, term, value) => {
    if (value === 0) sheet.given(term, 0, "none acts");
    else if (which === "Vz" && Vz_face !== undefined) {
      const face = { ...t.V_face, symbol: term.symbol === "V_Ed" ? "V_Ed_face" : "V_face" };
      const V_face = trace().derive(sheet, "Vz", face);
      if (!trace().has("w_d")) return void sheet.given(term, value, "at the effective depth from the face");
      const w_d = trace().derive(sheet, "w_d", t.w_d);
      sheet.spelling({ V: term.symbol, V_face: face.symbol }).apply(atDepth, { V_face, w_d, l_v });
    } else if (trace().has(which)) trace().derive(sheet, which, term, value);
  };
  return { ...load, origin };
}

/** A force whose table of load cases is left to the site, since its sum names them. */
function deriveAlone(
  sheet: Sheet,
  forces: Forces,
  reading: Reading,
  term: (title: string) => Term,
  value: number,
): void {
  const marked = forces.members.map(({ member }) => member);
  const derivation = derivationOf(forces.set, { own: reading }, marked);
  const caption = `${reading.quantity === moment ? "Moments" : "Forces"} by load case, for ${derivation.title}`;
  sheet.aside(() => derivation.tabulate(sheet, { caption }));
  derivation.derive(sheet, "own", term(derivation.title), value);
}

/** The size of the shear at a load's own point. */
export function deriveShear(sheet: Sheet, { forces, x, Vz }: PlacedLoad, term: Term): number {
  const value = Math.abs(Vz);
  if (sheet.detail !== "working") return sheet.given(term, value, "");
  deriveAlone(sheet, forces, column("V", force, reader(forces, "Vz", x, Vz)), () => term, value);
  return value;
}

/** The mean shear that a flange takes, as the change of moment over the length that is worst. */
export function tracedFlange(loaded: Loaded, load: PlacedLoad): PlacedLoad {
  const { forces, x } = load;
  const origin: Origin<BeamForce> = (sheet, _, term, value) => {
    const [from, to] = flangeShear(forces, loaded.part.clear, x).over;
    const [start, end] = [from, to].map((at) => reader(forces, "My", at, forces.value("My", at, "after"), 1));
    const reading = column("V", force, to <= x ? slope(end, start, to - from) : slope(start, end, to - from));
    const says = `Mean shear, ${[from, to].map((at) => sheet.show(at - originOf(loaded), length)).join(" to ")}`;
    deriveAlone(sheet, forces, reading, () => ({ ...term, says }), value);
  };
  return { ...load, origin };
}

/** The moments of the sets that govern in service, each at its own point; or the axial forces that act with them. */
export function serviceOrigin(
  loadOf: (kind: ServiceKind) => PlacedLoad | undefined,
  which: "My" | "N" = "My",
): Origin<ServiceKind> {
  return (sheet, kind, term, value) => {
    const load = loadOf(kind);
    if (!load || value === 0) return void sheet.given(term, value, value === 0 ? "none acts" : "from the analysis");
    const read = reader(load.forces, which, load.x, load[which]);
    if (which === "N") return deriveAlone(sheet, load.forces, column("N", force, read), () => term, value);
    deriveAlone(
      sheet,
      load.forces,
      column("M", moment, read),
      (title) => ({ ...term, says: `${term.says}: ${title}` }),
      value,
    );
  };
}

export const tracedService = (service: PlacedService): Service => ({
  ...service,
  origin: serviceOrigin((kind) => service.loads[kind]),
  axialOrigin: serviceOrigin((kind) => service.loads[kind], "N"),
});
