/** Every section of a floor in bending, cracking and one-way shear. The one that governs each is worked. */
import { between } from "../../../analysis/plan/polygon.js";
import { lineGauge } from "../../../analysis/plan/sampling.js";
import { greatest as worstArrangement } from "../../../analysis/plates/combine.js";
import type { AnalysedSlab } from "../../../analysis/plates/slab.js";
import { terms, vocabulary } from "../../../calc/formula.js";
import type { Table } from "../../../calc/lines.js";
import { greatest } from "../../../calc/numbers.js";
import { lineLoad, linkArea, moment, momentPerWidth, ratio, size, span } from "../../../calc/quantities.js";
import { Sheet } from "../../../calc/sheet.js";
import { across } from "../../../model/site.js";
import { depthOf } from "../../../section/mat.js";
import { absorbAs, keyOf, LAYERS, type Layer } from "../layers.js";
import { derivationUnder, titleOfArrangement } from "./arrangements.js";
import { describeProvision, type Provision } from "./bars.js";
import type { LayerDemands, LoadedFloor, Raise } from "./demands.js";
import { combinationsOf, type State } from "./envelopes.js";
import { describePoint } from "./floor.js";
import type { Layout } from "./layout.js";
import { mostOf, type Reinforced } from "./reinforce.js";
import { clearSection } from "./shear-sections.js";
import { momentTrace, shearTrace, type Trace } from "./traced.js";

const t = terms({
  m_e: [momentPerWidth, "Moment from the analysis"],
  b_c: [span, "Width of the bay"],
  m_r: [momentPerWidth, "Moment that the edge columns cannot take, moved to the span"],
  M_sum: [moment, "Whole moment"],
  k_sh: [ratio, "Share of it that these bars carry"],
  b_e: [span, "Width that they lie in"],
  M_Ed: [momentPerWidth, "Design moment"],
  V: [lineLoad, "Design shear force"],
  As_prov: [linkArea, "Reinforcement provided"],
  As_req: [linkArea, "Reinforcement required"],
  M_char: [momentPerWidth, "Characteristic moment"],
  M_qp: [momentPerWidth, "Quasi-permanent moment"],
});
const { formula } = vocabulary("", t);
const redistributed = formula({ says: t.M_Ed.says, clause: "statics", is: "M = m_e + m_r", gives: momentPerWidth });
const summed = formula({ says: t.M_sum.says, clause: "statics", is: "M_sum = m_e * b_c", gives: moment });
const concentrated = formula({ says: t.M_Ed.says, clause: "", is: "M = k_sh * M_sum / b_e", gives: momentPerWidth });

/** A floor with its bars. */
export interface Subject {
  readonly layout: Layout;
  readonly bars: Reinforced;
  readonly floor: LoadedFloor;
}

export interface Section {
  readonly layer: Layer;
  readonly section: number;
  readonly provision: Provision;
}

type Demand = "M" | "characteristic" | "quasi_permanent" | "V";

/** For each set of bars in a layer, the section where a demand is greatest. */
function worstSections({ layout, bars, floor }: Subject, layer: Layer, demand: Demand): Section[] {
  const [values, { extents }] = [floor.layers[layer.key][demand], layout.strips[layer.along]];
  const worst = new Map<Provision, number>();
  bars.provisions[layer.key].forEach((provision, section) => {
    if (extents[section] > 0 && values[section] > (values[worst.get(provision) ?? -1] ?? 0))
      worst.set(provision, section);
  });
  return [...worst].map(([provision, section]) => ({ layer, section, provision }));
}

const demandsAt = ({ floor }: Subject, { layer }: Section): LayerDemands => floor.layers[layer.key];

export function whereIs({ layout }: Subject, { layer, section }: Pick<Section, "layer" | "section">): string {
  const [from, to] = layout.strips[layer.along].endsOf(section);
  return `${describePoint(from, layout.units)} to ${describePoint(to, layout.units)}`;
}

interface Rated extends Section {
  readonly ratio: number;
}

function rated(sections: readonly Section[], check: (sheet: Sheet, one: Section) => unknown): Rated[] {
  return sections.map((one) => {
    const sheet = new Sheet("verdict");
    check(sheet, one);
    const { layer, section, provision } = one;
    return { layer, section, provision, ratio: sheet.found.failed ? sheet.found.worst : sheet.found.utilisation };
  });
}

export const worstOf = (sections: readonly Rated[]): Rated => greatest(sections, ({ ratio }) => ratio);

function introduce(sheet: Sheet, subject: Subject, one: Section, where = whereIs(subject, one)): void {
  const { layer, provision } = one;
  if (sheet.detail === "working") sheet.heading(`${layer.title} bars, from ${where}`, 2);
  sheet.given(t.As_prov, provision.layer.area, describeProvision(provision, sheet.units));
}

const stripTrace = ({ layout, floor: { analysis } }: Subject, state: State, { layer, section }: Section): Trace =>
  momentTrace(analysis, state, layer, lineGauge(analysis.mesh, ...layout.strips[layer.along].endsOf(section)));

/** Prints the moment that a rule of the code gathers over a column. */
function deriveWhole(
  sheet: Sheet,
  slab: AnalysedSlab,
  layer: Layer,
  { says, whole, across: cut, parts }: Raise,
): Sheet {
  const term = { ...t.M_sum, says };
  if (cut) {
    const gauge = lineGauge(slab.mesh, ...cut);
    const view = momentTrace(slab, "uls", layer, gauge)(sheet, t.m_e, whole / gauge.extent);
    sheet.apply({ ...summed, says }, { m_e: whole / gauge.extent, b_c: gauge.extent });
    return view;
  }
  if (!parts) return (sheet.given(t.M_sum, whole, says), sheet.under("envelope"));
  const arrangement = worstArrangement(slab.parts(), combinationsOf(slab, "uls"), parts);
  const derivation = derivationUnder(slab, arrangement, { M: { symbol: "M", quantity: moment } }, { M: parts });
  derivation.tabulate(sheet);
  derivation.derive(sheet, "M", term, whole);
  return sheet.under(titleOfArrangement(slab, arrangement));
}

/** Prints where a section's moment comes from, and returns a view that is marked with its load. */
function deriveMoment(sheet: Sheet, subject: Subject, one: Section): Sheet {
  const { M, raised, moved } = demandsAt(subject, one);
  const term = { ...t.M_Ed, symbol: subject.layout.rules.symbols.moment };
  const [raise, m_r] = [raised.get(one.section), moved[one.section]];
  if (raise) {
    const { clause, share: k_sh, whole: M_sum, width: b_e } = raise;
    const view = deriveWhole(sheet, subject.floor.analysis, one.layer, raise);
    sheet.apply({ ...concentrated, ...term, clause }, { k_sh, M_sum, b_e });
    return view;
  }
  const m_e = M[one.section] - m_r;
  const view = stripTrace(subject, "uls", one)(sheet, m_r === 0 ? term : t.m_e, m_e);
  if (m_r !== 0)
    sheet.apply(
      { ...redistributed, ...term },
      { m_e, m_r: sheet.given(t.m_r, m_r, "spread over the bay, and falling to the next support") },
    );
  return view;
}

/** Of the slab's greatest moment: a layer that is given no bars may have this much, as the mesh's own error. */
const NEGLIGIBLE = 0.02;
/** Of the depth: about half of the bars that the cracking moment needs. */
const MAIN_STEEL = 0.00075;

export const greatestMoment = ({ floor }: Subject): number =>
  Math.max(...LAYERS.map(({ key }) => mostOf(floor.layers[key].M)));

export const isIdle = (subject: Subject, { key }: Layer): boolean =>
  subject.bars.layers[key].mat.area === 0 &&
  mostOf(subject.floor.layers[key].M) <= NEGLIGIBLE * greatestMoment(subject);

export interface Bent extends Rated {
  readonly M: number;
  readonly required: number;
  readonly resistance: number;
}

export function bendingTable(subject: Subject, rows: readonly Bent[], caption: string): Table {
  const { rules, units, strips } = subject.layout;
  return {
    caption,
    columns: [
      { head: "Layer" },
      { head: "Bars" },
      { head: "At" },
      { head: "Width", quantity: span },
      { head: "{d}", quantity: size },
      { head: `{${rules.symbols.moment}}`, quantity: momentPerWidth },
      { head: "{As_req}", quantity: linkArea },
      { head: "{As_prov}", quantity: linkArea },
      { head: `{${rules.symbols.resistance}}`, quantity: momentPerWidth },
      { head: "Ratio", utilisation: true },
    ],
    rows: rows.map(({ layer, section, provision, M, required, resistance, ratio: own }) => [
      layer.title,
      describeProvision(provision, units),
      describePoint(between(...strips[layer.along].endsOf(section), 0.5), units),
      strips[layer.along].widthOf(section),
      depthOf(provision.layer),
      M,
      Number.isFinite(required) ? required : undefined,
      provision.layer.area,
      resistance,
      own,
    ]),
  };
}

/** Returns each layer's worst section. */
export function verifyBending(sheet: Sheet, subject: Subject): Bent[] {
  const { rules, units } = subject.layout;
  const layers = LAYERS.filter((layer) => !isIdle(subject, layer))
    .map((layer) =>
      worstSections(subject, layer, "M").map((one): Bent => {
        const [page, M] = [new Sheet("verdict"), demandsAt(subject, one).M[one.section]];
        return { ...one, M, ...rules.checkBending(page, one.provision.layer, M), ratio: page.found.utilisation };
      }),
    )
    .filter((sections) => sections.length > 0);
  if (layers.length === 0) return [];
  const worst = layers.map((sections) => worstOf(sections) as Bent);
  const governing = worstOf(worst);
  sheet.table(() => {
    const rows = layers.flatMap((sections) =>
      [
        ...new Map(
          sections.toSorted((a, b) => a.ratio - b.ratio).map((one) => [describeProvision(one.provision, units), one]),
        ).values(),
      ].sort((a, b) => a.provision.layer.area - b.provision.layer.area),
    );
    return bendingTable(subject, rows, "The worst section that each set of bars has");
  });
  for (const one of [governing, ...worst.filter((other) => other !== governing)]) {
    const page = sheet.at(one.layer.title).fresh();
    introduce(page, subject, one);
    rules.checkBending(deriveMoment(page, subject, one), one.provision.layer, (one as Bent).M);
    // The results give the layer's greatest moment, which need not be where it is nearest to its limit.
    const most = greatest(
      layers.find(([first]) => first.layer === one.layer)!,
      ({ M }) => M,
    );
    const values = page.fresh("values");
    rules.checkBending(values, most.provision.layer, most.M);
    values.report(t.M_Ed, most.M);
    values.report(t.As_prov, most.provision.layer.area);
    page.found.values.clear();
    values.found.values.forEach((value, name) => page.found.values.set(name, value));
    if (one === governing) absorbAs(sheet, page, one.layer.key);
    else sheet.aside(() => absorbAs(sheet, page, one.layer.key));
  }
  for (const layer of LAYERS.filter((one) => isIdle(subject, one)))
    sheet.note(
      `${layer.title} bars are left out. Their greatest moment is under ${100 * NEGLIGIBLE} % of the slab's, and is neglected.`,
    );
  return worst;
}

/** A layer is a main one if it has much moment, or the more of its face's two. */
export function verifyLimits(sheet: Sheet, subject: Subject): void {
  const { layout, bars, floor } = subject;
  const { rules, h } = layout;
  const most = (layer: Pick<Layer, "key">): number => mostOf(floor.layers[layer.key].M);
  const crossing = ({ face, along }: Layer): Layer => LAYERS.find(({ key }) => key === keyOf(face, across(along)))!;
  const isMain = (layer: Layer): boolean =>
    rules.requiredSteel({ h, axis: bars.axes[layer.key] }, most(layer)) > MAIN_STEEL * h ||
    (most(layer) >= most(crossing(layer)) && most(layer) > 0.25 * greatestMoment(subject));
  const twoWay = layout.flat || LAYERS.some((layer) => isMain(layer) && isMain(crossing(layer)));
  const matOf = ({ key }: Layer): Provision =>
    bars.provisions[key].find(({ zones }) => zones.length === 0) ?? bars.provisions[key][0];
  for (const layer of LAYERS.filter((one) => !isIdle(subject, one))) {
    const page = sheet.at(layer.title).fresh();
    if (isMain(layer)) rules.checkMainBars(page, matOf(layer).layer, twoWay);
    else if (isMain(crossing(layer))) rules.checkSecondaryBars(page, matOf(layer).layer, matOf(crossing(layer)).layer);
    const added = rated(
      worstSections(subject, layer, "M").filter(({ provision }) => provision.zones.length > 0),
      (own, { provision }) => rules.checkMainBars(own, provision.layer, twoWay),
    );
    for (const { provision } of added.filter((one) => one.ratio > 1).slice(0, 1))
      rules.checkMainBars(page.at(`${layer.title}, added bars`), provision.layer, twoWay);
    absorbAs(sheet, page, layer.key);
  }
}

export function verifyCracking(sheet: Sheet, subject: Subject): void {
  const { checkCracking } = subject.layout.rules;
  if (!checkCracking) return sheet.note("Cracking is controlled by the spacing of the bars.");
  const check = (page: Sheet, one: Section): void => {
    const { characteristic, quasi_permanent } = demandsAt(subject, one);
    const moments = { characteristic: characteristic[one.section], quasi_permanent: quasi_permanent[one.section] };
    if (page.detail !== "verdict") {
      stripTrace(subject, "characteristic", one)(page, t.M_char, moments.characteristic);
      stripTrace(subject, "quasi_permanent", one)(page, t.M_qp, moments.quasi_permanent);
    }
    checkCracking(page, one.provision.layer, moments);
  };
  const worst = LAYERS.filter((layer) => !isIdle(subject, layer))
    .map((layer) =>
      rated(
        [...worstSections(subject, layer, "characteristic"), ...worstSections(subject, layer, "quasi_permanent")],
        check,
      ),
    )
    .flatMap((sections) => (sections.length > 0 ? worstOf(sections) : []))
    .sort((a, b) => b.ratio - a.ratio);
  worst.forEach((one, rank) => {
    const page = sheet.at(one.layer.title).under("service").fresh();
    introduce(page, subject, one);
    check(page, one);
    if (rank === 0) sheet.absorb(page);
    else sheet.aside(() => sheet.absorb(page));
  });
}

export function verifyShear(sheet: Sheet, subject: Subject): void {
  const { rules, units } = subject.layout;
  const check = (page: Sheet, one: Section): number =>
    rules.checkShear(page, one.provision.layer, demandsAt(subject, one).V[one.section]);
  const sections = rated(
    LAYERS.flatMap((layer) => worstSections(subject, layer, "V")),
    check,
  );
  if (sections.length === 0)
    return sheet.note("No section lies clear of the supports, so punching covers the whole slab.");
  const one = worstOf(sections);
  const { V, sheared } = demandsAt(subject, one);
  const line = sheared.get(one.section);
  sheet.note(
    "Shear is checked at {d} from the face of each line of support and beam, over lengths of about 5 {d}, and at the face where a point, line or patch load is close. It is also checked across each bay at {d} from a column, and across each strip clear of the supports.",
  );
  introduce(sheet, subject, one, line && line.ends.map((end) => describePoint(end, units)).join(" to "));
  const { gauge, shares } = line ?? clearSection(subject.layout, one.layer.along, one.section);
  const page = shearTrace(subject.floor.analysis, gauge, shares)(
    sheet,
    { ...t.V, symbol: rules.symbols.shear },
    V[one.section],
  );
  check(line ? page.at(`Beside ${line.name}`) : page, one);
}
