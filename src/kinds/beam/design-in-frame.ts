/** Designs the beams of a frame: each group of lines once, and then every span is verified under its own forces. */
import type { Analysis } from "../../analysis/analyse.js";
import { groupBy } from "../../calc/lists.js";
import { kept } from "../../calc/memo.js";
import { sheetFor, type Context } from "../../design/design.js";
import { ENDS, type Topology } from "../../design/topology.js";
import { build, lineOf } from "./cage/build-line.js";
import { planInLayers } from "./cage/layers.js";
import type { BeamLine, Part } from "./lines/beam-line.js";
import { describePart } from "./verify/describe.js";
import { findLines } from "./lines/find-lines.js";
import type { LineGroup } from "./lines/groups.js";
import { loadingOf, together } from "./demands/loading.js";
import { cageKey, namedKind, sharedBars } from "./lines/named-groups.js";
import { loadPart, type Loaded, type PartCage } from "./bars/part-cage.js";
import { verifyPart } from "./verify/part.js";
import type { SpanDesign } from "./beam-design.js";
import { beamTables } from "./verify/rows.js";
import type { Table } from "../../calc/lines.js";
import { planWithRetries } from "./bars/retries.js";
import { criticalRegion } from "./ductile/hinges.js";
import { hingesOf, hingeTables } from "./ductile/verify.js";

interface Planned extends LineGroup {
  readonly parts: readonly Loaded[];
  readonly cages: readonly PartCage[];
}

function plan(context: Context, group: LineGroup, beamLine: BeamLine = group.lines[0].beamLine): Planned {
  const loadings = together(
    beamLine,
    group.lines.map((line) => line.loadings),
    group.mirror,
  );
  return { ...group, ...planWithRetries(context, beamLine, loadings) };
}

/** Where a named group takes in spans that were designed apart, each is given the heaviest bars of them all. */
function withNamedGroups(context: Context, planned: readonly Planned[]): readonly Planned[] {
  const named = planned.flatMap(({ cages }) => cages.filter(({ part }) => namedKind(part)));
  const apart = groupBy(named, ({ part }) => namedKind(part)!).filter((cages) => new Set(cages.map(cageKey)).size > 1);
  const shared = new Map(apart.map((cages) => [namedKind(cages[0].part), sharedBars(cages)]));
  return planned.map((own) => {
    const { beamLine } = own.lines[0];
    if (!beamLine.parts.some((part) => shared.has(namedKind(part)))) return own;
    const parts = beamLine.parts.map((part) => ({
      ...part,
      given: shared.get(namedKind(part))?.(beamLine, part) ?? part.given,
    }));
    return plan(context, own, { ...beamLine, parts });
  });
}

/** A part is verified with the strut angle that its bars were planned for. */
const asPlanned = (part: Part, { settings, rules, spanRules, fire }: Part): Part =>
  settings.steepened ? { ...part, rules, spanRules, fire } : part;

/** A to Z, then AA and on. */
const letters = (index: number): string =>
  (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** Gives the name of each cage's group: the user's, or the line's letter and the span's number. */
function groupNamer(planned: readonly Planned[]): (cage: PartCage, line: number) => string {
  const taken = new Set(planned.flatMap(({ cages }) => cages.map(({ part }) => part.settings.group)));
  const [names, used] = [new Map<string, string>(), new Set<string>()];
  return (cage, line) =>
    kept(names, namedKind(cage.part) ?? `${line} ${cageKey(cage)}`, () => {
      const { group } = cage.part.settings;
      const wanted = group ?? `${letters(line)}.${cage.part.index + 1}`;
      let name = wanted;
      for (let count = 2; used.has(name) || (name !== group && taken.has(name)); count++) name = `${wanted} (${count})`;
      used.add(name);
      return name;
    });
}

export function designBeams(context: Context, analysis: Analysis, topology: Topology): SpanDesign[] {
  const { model } = topology;
  const beamLines = findLines(context, { topology, analysis, units: context.units });
  const lines = beamLines.map((beamLine) => ({
    beamLine,
    loadings: beamLine.spans.map((_, span) => loadingOf(analysis, beamLine, span)),
  }));
  const sizesInUse = new Set<number>();
  const planned = withNamedGroups(
    context,
    planInLayers(topology, lines, (group) => {
      const own = plan({ ...context, sizesInUse }, group);
      for (const { top, bottom, supports } of own.cages)
        for (const rebars of [top, bottom, ...supports]) rebars?.forEach(({ size }) => sizesInUse.add(size.diameter));
      return own;
    }),
  );
  const nameFor = groupNamer(planned);
  return planned.flatMap(({ lines: own, parts, cages }, index) => {
    const built = build(parts, cages);
    const names = cages.map((cage) => nameFor(cage, index));
    return own.flatMap(({ beamLine, loadings }) => {
      const line = lineOf(model, beamLine, letters(index), built);
      return beamLine.parts.map((part, at): SpanDesign => {
        const loaded = loadPart(context, beamLine, asPlanned(part, parts[at].part), loadings[part.span]);
        const shared =
          own.length > 1 || part.settings.group !== undefined || names.filter((name) => name === names[at]).length > 1;
        const sheet = sheetFor(context);
        if (part.within) sheet.note("Its bars lie within those that cross it, which makes its effective depth less.");
        const findings = verifyPart(sheet, loaded, built);
        const tabulated = context.checksOnly
          ? undefined
          : (): Table[] => [...beamTables(sheet, findings), ...hingeTables(loaded, cages[at])];
        return {
          ...describePart(model, loaded, cages[at]),
          sheet,
          line,
          tabulated,
          hinges: hingesOf(topology, loaded, cages[at]),
          critical: ENDS.map((end) => criticalRegion(loaded, end)).filter((region) => region !== undefined),
          ...(shared ? { group: names[at] } : {}),
        };
      });
    });
  });
}
