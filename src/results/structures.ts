/** The analysis of a project's frame, building and slabs, under the names of their load cases. */
import { readingsOf } from "../analysis/plates/readings.js";
import type { Calculation } from "../pipeline/calculation.js";
import { analysisResults, envelopeResults, type CaseResults } from "./analysis-results.js";
import { buildingEnvelopes, buildingResults, type BuildingCaseResults } from "./building-results.js";
import { earthquakeResults } from "./earthquake-results.js";
import type { Extremes } from "./member-table.js";
import { asObjects, type Tabling } from "./number-table.js";
import { slabEnvelopes, slabResults, type SlabEnvelope } from "./slab-results.js";

export interface StructureResults {
  /** Each load case and each written combination. */
  readonly analysis: Record<string, CaseResults & Partial<BuildingCaseResults>>;
  /** By kind of combination, then by member or slab. */
  readonly envelopes: Record<string, Record<string, Extremes & Partial<SlabEnvelope>>>;
}

export function structureResults(
  { project: { units }, analysis, building, slabs, earthquake }: Calculation,
  tabling: Tabling,
): StructureResults {
  type Entry<Key extends keyof StructureResults> = StructureResults[Key][string];
  const cases = new Map<string, Entry<"analysis">>(
    Object.entries(analysis ? analysisResults(analysis, units, tabling) : {}),
  );
  // A slab's envelope goes among those of the members.
  const envelopes = analysis ? envelopeResults(analysis, units, slabs.length > 0 ? asObjects : tabling) : {};
  const kinds = new Map<string, Entry<"envelopes">>(Object.entries(envelopes));
  if (building) {
    buildingResults(building.analysis, units, tabling).forEach((own, load) => cases.set(load, own));
    buildingEnvelopes(building.analysis, units).forEach((own, kind) => kinds.set(kind, own));
  }
  // A load case of the file's own keeps its name.
  if (earthquake?.response)
    earthquakeResults(earthquake.response, units).forEach((own, load) => cases.has(load) || cases.set(load, own));
  for (const { analysis: slab } of slabs) {
    slabResults(slab, readingsOf(slab, slab.slab), units).forEach((own, load) => {
      const others = cases.get(load) ?? { nodes: {}, reactions: {}, members: {} };
      cases.set(load, { ...others, slabs: { ...others.slabs, [slab.name]: own } });
    });
    slabEnvelopes(slab, units).forEach((own, kind) =>
      kinds.set(kind, { ...kinds.get(kind), [slab.name]: { max: {}, min: {}, ...own } }),
    );
  }
  return { analysis: Object.fromEntries(cases), envelopes: Object.fromEntries(kinds) };
}
