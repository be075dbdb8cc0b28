/** One layer of bars under the cuts that cross it: bending, anchorage and shear. */
import { terms, vocabulary } from "../../../calc/formula.js";
import type { Spelling } from "../../../calc/lines.js";
import { groupBy } from "../../../calc/lists.js";
import { greatest } from "../../../calc/numbers.js";
import { area, areaLoad, force, linkArea, moment, size, span } from "../../../calc/quantities.js";
import { passes, type Sheet } from "../../../calc/sheet.js";
import type { Projection, Strip } from "../../../rules/footing.js";
import { describeMat } from "../../../section/mat.js";
import { across, nameOf, type Pad, type Way } from "../pad.js";
import { checkWorst } from "../../../design/trials.js";
import type { Cut } from "./cantilever.js";
import type { Face, Layer, Mats } from "./mats.js";

const t = terms({
  b: [span, "Width"],
  a: [span, "From the section to the edge"],
  d: [size, "Effective depth"],
  a_s: [linkArea, "Bars for each width"],
  q_cut: [areaLoad, "Net pressure at the section"],
  q_edge: [areaLoad, "Net pressure at the edge"],
  M_Ed: [moment, "Design moment"],
  V_Ed: [force, "Design shear force"],
});
const { formula } = vocabulary("", t);

const clause = "statics";
const bending = formula({
  says: t.M_Ed.says,
  clause,
  is: "M_Ed = b * a ^ 2 * abs(q_cut + 2 * q_edge) / 6",
  gives: moment,
});
const shearing = formula({ says: t.V_Ed.says, clause, is: "V_Ed = b * a * abs(q_cut + q_edge) / 2", gives: force });
const provided = formula({ says: "Reinforcement provided", clause: "geometry", is: "As_prov = a_s * b", gives: area });
const BY_STATICS = "by statics, from the net pressure";

const DIRECTED = ["M_Ed", "V_Ed", "d", "As_req", "As_prov", "As_min", "s_max", "l_prov"];

function pageFor(sheet: Sheet, { rules }: Pad, face: Face, way: Way, { load }: Pick<Cut, "load">): Sheet {
  if (sheet.detail === "verdict") return sheet;
  const suffix = `${face === "top" ? "top_" : ""}${nameOf(way)}`;
  const own: Spelling = rules.symbols;
  const names = [...DIRECTED, ...rules.directed].map((symbol) => [symbol, `${own[symbol] ?? symbol}_${suffix}`]);
  return sheet
    .under(load)
    .at(`${face} bars along ${"XY"[way]}`)
    .spelling(Object.fromEntries(names) as Spelling);
}

/** Prints a cut's moment or shear, and reports it under the name that every code shares. */
function showForce(page: Sheet, cut: Cut, face: Face, which: "M" | "V"): number {
  const [term, by] = which === "M" ? [t.M_Ed, bending] : [t.V_Ed, shearing];
  const value = cut.linear
    ? page.apply(by, { b: cut.b, ...cut.linear })
    : page.given(term, Math.abs(cut[which]), BY_STATICS);
  page.report({ ...term, symbol: `${term.symbol}_${face === "top" ? "top_" : ""}${nameOf(cut.way)}` }, value);
  return value;
}

const stripOf = ({ depth }: Pad, { bars, d }: Layer, { b }: Pick<Cut, "b">): Strip => ({
  b,
  h: depth,
  d,
  As: bars.area * b,
});

/** In newton millimetres for each millimetre of width. */
const NO_MOMENT = 10;

/** Of those that stretch a face: the worst of all, then the worst on each projection. */
export function worstCuts(cuts: readonly Cut[], face: Face): Cut[] {
  const intensity = ({ M, b }: Cut): number => (face === "top" ? -M : M) / b;
  const own = cuts.filter((cut) => intensity(cut) > NO_MOMENT);
  if (own.length === 0) return [];
  const projecting = groupBy(
    own.filter(({ projection }) => projection),
    ({ projection }) => projection!.a.toFixed(0),
  );
  return [greatest(own, intensity), ...projecting.map((alike) => greatest(alike, intensity))];
}

function checkAnchorage(sheet: Sheet, pad: Pad, layer: Layer, face: Face, cover: number, cut: Cut): void {
  const { size: bar, spacing } = layer.bars;
  if (!bar || !spacing)
    return sheet.notChecked("Spacing and anchorage of bars", "They need real bars, and only an area is given.");
  const { rules } = pad;
  const [strip, M] = [stripOf(pad, layer, cut), Math.abs(cut.M)];
  const As_req = rules.checkBending(sheet.fresh("verdict"), strip, M);
  const bars = { ...layer.bars, size: bar, spacing };
  const projection: Projection = {
    ...strip,
    ...cut.projection!,
    bars,
    top: face === "top",
    cover,
    M,
    As_req,
    leg: layer.leg,
  };
  if (
    passes((trial) => rules.checkAnchorage(trial, projection)) ||
    !passes((trial) => rules.checkPlain(trial, strip, M))
  )
    return rules.checkAnchorage(sheet, projection);
  sheet.note("The projection is too short to anchor its bars, and does not need them.");
  rules.checkPlain(sheet, strip, M);
}

/** `cuts` are from `worstCuts`. */
export function checkLayer(
  sheet: Sheet,
  pad: Pad,
  layer: Layer,
  face: Face,
  way: Way,
  cover: number,
  cuts: readonly Cut[],
): void {
  const { rules, carried, size: sides } = pad;
  const [worst, ...projecting] = cuts;
  const page = pageFor(sheet, pad, face, way, worst ?? { load: "" });
  const title = `${face === "top" ? "Top" : "Bottom"} bars along ${"XY"[way]}`;
  sheet.heading(worst ? `${title}, ${worst.where}: ${worst.load}` : title, 2);
  const strip = stripOf(pad, layer, worst ?? { b: sides[across(way)] });
  if (sheet.detail !== "verdict") {
    const ends =
      layer.leg > 0 ? `, with ends turned ${face === "top" ? "down" : "up"} ${sheet.show(layer.leg, size)}` : "";
    page.given(t.d, layer.d, describeMat(layer.bars, sheet.units) + ends);
    page.apply(provided, { a_s: layer.bars.area, b: strip.b });
  }
  const As_req = worst ? rules.checkBending(page, strip, showForce(page, worst, face, "M")) : 0;
  const aspect = carried.length === 1 && carried[0].kind === "column" ? sides[across(way)] / sides[way] : 1;
  if (sheet.detail === "verdict" && sheet.found.failed) return;
  rules.checkBars(page, strip, layer.bars, { As_req, aspect });
  if (sheet.detail === "verdict" && sheet.found.failed) return;
  if (projecting.length > 0)
    page.aside(() => checkWorst(page, projecting, (own, cut) => checkAnchorage(own, pad, layer, face, cover, cut)));
}

/** A top that has no bars, where the weight of a lifted edge hangs on it. */
export function checkBareTop(sheet: Sheet, pad: Pad, cut: Cut): void {
  const page = pageFor(sheet, pad, "top", cut.way, cut);
  sheet.heading(`Top along ${"XY"[cut.way]}, without bars: ${cut.load}`, 2);
  pad.rules.checkPlain(page, { b: cut.b, h: pad.depth }, showForce(page, cut, "top", "M"));
}

export function checkShear(whole: Sheet, pad: Pad, mats: Mats, way: Way, cuts: readonly Cut[]): void {
  const faceOf = ({ M }: Cut): Face => (M < 0 && mats.top ? "top" : "bottom");
  const worst = groupBy(cuts, faceOf).map((own) => greatest(own, ({ V, b }) => V / b));
  if (worst.length === 0) return whole.note(`Along ${"XY"[way]}, the section for shear lies beyond the edge.`);
  checkWorst(whole, worst, (sheet, cut) => {
    const page = pageFor(sheet, pad, "bottom", way, cut).at(`along ${"XY"[way]}`);
    const where = pad.rules.shearDistance > 0 ? "at d from the face" : "at the face";
    sheet.heading(`Shear along ${"XY"[way]}, ${where}: ${cut.load}`, 2);
    pad.rules.checkShear(page, stripOf(pad, mats[faceOf(cut)]![way], cut), showForce(page, cut, "bottom", "V"));
  });
}
