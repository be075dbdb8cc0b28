import { seismicExtremes } from "../analysis/vibration/seismic-envelopes.js";
import type { Analysis } from "../analysis/analyse.js";
import type { Range } from "../analysis/envelopes/force-sets.js";
import { diagramNamesOf, forcesOf, type Diagram } from "../analysis/forces/diagrams.js";
import {
  COMBINATION_KINDS,
  FREEDOMS,
  freedomsOf,
  NODE_FORCES,
  type Combination,
  type Frame,
} from "../analysis/frame.js";
import type { Response } from "../analysis/stiffness/structure.js";
import { groupBy } from "../calc/lists.js";
import { cached } from "../calc/memo.js";
import type { UnitSystem } from "../calc/quantities.js";
import { resultValue } from "./digits.js";
import { MemberTable, quantityOf, zeroFor, type Extremes, type MemberResults } from "./member-table.js";
import { asObjects, NumberTable, type Tabling } from "./number-table.js";

export interface CaseResults {
  readonly nodes: Record<string, Record<string, number>>;
  readonly reactions: Record<string, Record<string, number>>;
  readonly members: Record<string, MemberResults>;
  /** Of a combination in a second-order analysis, unless it is over 1000. */
  readonly critical_load_factor?: number;
}

const quantities = cached(quantityOf);

export function extremesOf<Which extends Diagram>(
  diagrams: readonly Which[],
  units: UnitSystem,
  of: (which: Which) => Range,
): Extremes {
  const extremes: Extremes = { max: {}, min: {} };
  diagrams.forEach((which) => {
    const { max, min } = of(which);
    extremes.max[which] = resultValue(max, quantities(which), units);
    extremes.min[which] = resultValue(min, quantities(which), units);
  });
  return extremes;
}

/** A member of the project file that nodes divide. */
interface Divided {
  readonly name: string;
  readonly pieces: readonly { readonly member: number; readonly start: number }[];
}

function dividedMembers({ members }: Frame): Divided[] {
  const pieces = members.flatMap(({ pieceOf }, member) => (pieceOf ? { ...pieceOf, member } : []));
  return groupBy(pieces, ({ name }) => name).map((own) => ({ name: own[0].name, pieces: own }));
}

const wider = (a: Range, b: Range): Range => ({ max: Math.max(a.max, b.max), min: Math.min(a.min, b.min) });

/** `keys` names the six values of a node. */
function nodeTables(
  frame: Frame,
  nodes: readonly number[],
  keys: readonly string[],
  units: UnitSystem,
): (values: Float64Array) => NumberTable<Record<string, number>> {
  const names = nodes.map((node) => frame.nodes[node].name);
  const freedoms = freedomsOf(frame);
  return (values) => {
    const table = new NumberTable(names, zeroFor(freedoms.map((freedom) => keys[freedom])));
    freedoms.forEach((freedom, column) => {
      const unit = quantityOf(keys[freedom])[units].size;
      for (let row = 0; row < nodes.length; row++)
        table.values[row * table.width + column] = values[6 * nodes[row] + freedom] / unit;
    });
    return table;
  };
}

function memberTables(frame: Frame, units: UnitSystem): (response: Response) => MemberTable {
  const divided = dividedMembers(frame);
  const names = [...frame.members, ...divided].map(({ name }) => name);
  return (response) => {
    const table = new MemberTable(frame, names, units);
    for (let member = 0; member < frame.members.length; member++) table.set(member, response.member(member));
    divided.forEach(({ pieces }, index) => {
      const last = pieces.at(-1)!;
      const length = last.start + response.member(last.member)("N").length;
      for (const { member, start } of pieces)
        table.set(frame.members.length + index, response.member(member), start, length);
    });
    return table;
  };
}

export function analysisResults(
  analysis: Analysis,
  units: UnitSystem,
  tabling: Tabling = asObjects,
): Record<string, CaseResults> {
  const { frame } = analysis;
  const nodes = [...frame.nodes.keys()];
  const supported = nodes.filter((node) => frame.nodes[node].support);
  const displacements = nodeTables(frame, nodes, FREEDOMS, units);
  const reactions = nodeTables(frame, supported, NODE_FORCES, units);
  const members = memberTables(frame, units);
  const caseResults = (response: Response): CaseResults => ({
    nodes: tabling(displacements(response.displacements)),
    reactions: tabling(reactions(response.reactions)),
    members: tabling(members(response)),
  });
  const written = frame.combinations.filter((combination) => combination.clause === undefined);
  const critical = (combination: Combination): Pick<CaseResults, "critical_load_factor"> => {
    const factor = frame.order === "p-delta" ? analysis.criticalFactor(combination) : Infinity;
    return factor < Infinity ? { critical_load_factor: Number(factor.toPrecision(4)) } : {};
  };
  return Object.fromEntries([
    ...frame.loadCases.map(({ name }, index) => [name, caseResults(analysis.cases[index])]),
    ...written.map((combination) => [
      combination.name,
      { ...caseResults(analysis.combined(combination)), ...critical(combination) },
    ]),
  ]);
}

export function envelopeResults(
  analysis: Analysis,
  units: UnitSystem,
  tabling: Tabling = asObjects,
): Record<string, Record<string, Extremes>> {
  const { frame, seismic } = analysis;
  const divided = dividedMembers(frame);
  const names = [...frame.members, ...divided].map(({ name }) => name);
  const envelopeOf = <Which extends Diagram>(
    diagrams: readonly Which[],
    rangeOf: (member: number, which: Which) => Range,
  ): Record<string, Extremes> => {
    const table = new NumberTable(names, { max: zeroFor(diagrams), min: zeroFor(diagrams) });
    const sizes = diagrams.map((which) => quantityOf(which)[units].size);
    for (let row = 0; row < names.length; row++)
      for (let at = 0; at < diagrams.length; at++) {
        const { max, min } =
          row < frame.members.length
            ? rangeOf(row, diagrams[at])
            : divided[row - frame.members.length].pieces
                .map(({ member }) => rangeOf(member, diagrams[at]))
                .reduce(wider);
        table.values[row * table.width + at] = max / sizes[at];
        table.values[row * table.width + diagrams.length + at] = min / sizes[at];
      }
    return tabling(table);
  };
  const kinds = COMBINATION_KINDS.filter((kind) => frame.combinations.some((combination) => combination.kind === kind));
  return {
    ...Object.fromEntries(
      kinds.map((kind) => [
        kind,
        envelopeOf(diagramNamesOf(frame), (member, which) => analysis.extremes(kind, member, which)),
      ]),
    ),
    ...(seismic && {
      seismic: envelopeOf(forcesOf(frame), (member, which) => seismicExtremes(seismic, member, which)),
    }),
  };
}
