/** Adds to a column's loads the sums of its storey, and the parts of its moments that come with sway. */
import type { ForceSet } from "../../../analysis/analyse.js";
import type { Combination } from "../../../analysis/frame.js";
import { Piecewise } from "../../../analysis/polynomials/piecewise.js";
import { measureAll, type Probes } from "../../../analysis/envelopes/force-sets.js";
import type { Response } from "../../../analysis/stiffness/structure.js";
import { cached } from "../../../calc/memo.js";
import { clamp, greatest, sum, sumOfProducts } from "../../../calc/numbers.js";
import { above, NEGLIGIBLE } from "../../../design/negligible.js";
import type { ColumnBending, Storey } from "../../../model/column.js";
import { AXES, type Axis } from "../../../section/shape.js";
import type { UltimateLoads } from "../frame/columns.js";
import type { Storeys } from "./storeys.js";

type Column = Parameters<UltimateLoads>[0];

/** A column that drifts this much more than its storey is not tied to the rest, and keeps its own drift. */
const LOOSE = 1.1;

/** The load factor on the lasting cases, weighted by the compression that each gives the column. */
function lastingFactors({ analysis }: Storeys, member: number, lastingSets: readonly ForceSet[]) {
  const weights = analysis.cases.map((response, index) => {
    const share = Math.max(0, ...lastingSets.map(({ combination }) => combination.factors[index]));
    return Math.max(0, -share * response.member(member)("N").at(0));
  });
  const total = sum(weights, (weight) => weight);
  return ({ factors }: Combination): number | undefined =>
    total > 0 ? sum([...weights.keys()], (index) => weights[index] * factors[index]) / total : undefined;
}

function firstOrderPeak(set: ForceSet, { pieces }: Column["part"], axis: Axis): number {
  const parts = set.combination.factors.map((_, loadCase) => set.part(loadCase));
  const along = ({ member }: { member: number }): Piecewise =>
    Piecewise.sum(parts.map((part) => [1, part.member(member)(`M${axis}`)]));
  return Math.max(...pieces.map((piece) => Math.abs(along(piece).peak().value)));
}

function completer(
  storeys: Storeys,
  { sheet, part, bare, forces }: Column,
  axis: Axis,
): (set: ForceSet, N: number) => Partial<ColumnBending> {
  const { unbraced, rules } = storeys;
  const [{ member }] = part.pieces;
  const { settings } = unbraced.topology.model.members[member];
  const buckling = bare.buckling[axis];
  const unbracedLength = unbraced.of(member);
  const places = storeys.cuts.flatMap((cut) => {
    const own = unbracedLength.pieces.find((piece) => cut.uprights.includes(piece.member));
    return own && storeys.axisOf(member, cut) === axis ? { cut, lean: storeys.leanOf(cut, own.member) } : [];
  });
  const stated = settings.buckling?.[axis];
  // One that is braced without being called so leans on the rest or is propped, whatever its storey does.
  if (buckling === "none" || places.length === 0 || (buckling.braced && !(stated !== "none" && stated?.braced)))
    return () => ({});
  sheet.assume(rules.describesStiffness);

  const storeyUnder = (combination: Combination): Storey => {
    const all = places.map(({ cut, lean }) => {
      const sums = storeys.sums(cut, combination);
      if (lean <= LOOSE) return sums;
      const analysed = sums.analysedDrift === undefined ? {} : { analysedDrift: lean * sums.analysedDrift };
      return { ...sums, ...analysed, drift: lean * sums.drift, pushedBy: `${sums.pushedBy}, at this column` };
    });
    return greatest(all, ({ compression, drift, shear, height }) => (compression * drift) / (shear * height));
  };
  if (buckling.braced) return ({ combination }) => ({ storey: storeyUnder(combination) });

  if (!bare.swayAnalysed[axis] && unbracedLength.ends.some((end) => unbraced.free(end))) {
    const critical_load = rules.criticalLoad(settings, bare, axis);
    sheet.assume("A column with a free end sways on its own, as a storey of one column.");
    return ({ combination }, N) => ({
      storey: { compression: N, critical_load, lasting: storeyUnder(combination).lasting },
    });
  }
  sheet.assume("The sway part of a moment is that of the wind, with that of any drift which the other loads cause.");
  const endsUnder = cached((response: Response) => forces.endMoments(response, axis, 0));
  const swayAt = (set: ForceSet, end: number): number =>
    above(
      sum(storeys.swayOf(set)(member), ([by, response]) => by * endsUnder(response)[end]),
      NEGLIGIBLE.moment,
    );
  const { cases, frame } = storeys.analysis;
  const permanent = cases.map((response, index) =>
    frame.loadCases[index].type === "permanent" ? -response.member(member)("N").at(0) : 0,
  );
  return (set, N) => ({
    permanentShare: N > 0 ? clamp(sumOfProducts(permanent, set.combination.factors) / N, 0, 1) : 0,
    storey: storeyUnder(set.combination),
    sway: [swayAt(set, 0), swayAt(set, 1)],
    ...(bare.swayAnalysed[axis] && { firstOrderPeak: firstOrderPeak(set, part, axis) }),
  });
}

/** A code magnifies either the part of a column's moments that comes with sway, or the whole. */
function withWorstMagnified(storeys: Storeys, { part }: Column, sets: readonly ForceSet[]): ForceSet[] {
  const cuts = storeys.cuts.filter(({ uprights }) =>
    storeys.unbraced.of(part.pieces[0].member).pieces.some(({ member }) => uprights.includes(member)),
  );
  return AXES.reduce(
    (chosen, axis) => {
      const own = cuts.filter((cut) => storeys.axisOf(part.pieces[0].member, cut) === axis);
      const moments = part.pieces.flatMap(({ member }) => endMoments(storeys, member, `M${axis}`));
      return storeys.withWorst(chosen, own, moments, [
        (set, probes) => storeys.magnifiedValue(own, set, probes),
        (set, probes) => measureAll(set, probes) * (1 + storeys.lacking(own, set.combination)),
      ]);
    },
    [...sets],
  );
}

/** Each end's moment, in each sense. */
export const endMoments = ({ unbraced }: Storeys, member: number, which: "My" | "Mz"): Probes[] =>
  [0, unbraced.topology.axes[member].length].flatMap((x) =>
    [1, -1].map((by) => [{ member, probe: [{ by, which, x }] }]),
  );

export const loadsWithSway =
  (storeys: Storeys): UltimateLoads =>
  (column, sets, lastingSets) => {
    const [y, z] = [completer(storeys, column, "y"), completer(storeys, column, "z")];
    const lastingFactor = lastingFactors(storeys, column.part.pieces[0].member, lastingSets);
    return column.forces.loads(withWorstMagnified(storeys, column, sets), lastingSets, (load, set) => {
      return {
        ...load,
        y: { ...load.y, ...y(set, load.N) },
        z: { ...load.z, ...z(set, load.N) },
        lastingFactor: lastingFactor(set.combination),
      };
    });
  };
