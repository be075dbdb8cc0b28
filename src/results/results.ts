/** The results, as `results.json` holds them: plain data in the project's units. */
import { cached } from "../calc/memo.js";
import { membersOf, type Design } from "../design/design.js";
import { FORMAT } from "../project/schema/project.js";
import { actionResults, type ActionResults } from "./action-results.js";
import { structureResults, type StructureResults } from "./structures.js";
import type { Calculation } from "../pipeline/calculation.js";
import { designResults, type DesignResults } from "./design-results.js";
import { memberSizes } from "./building-results.js";
import { asObjects, type Tabling } from "./number-table.js";
import { sizeResults, type SizeResults } from "./sizes.js";
import { worksheetResults } from "./worksheet-results.js";

export interface Results extends StructureResults {
  readonly format: number;
  readonly status: "pass" | "fail";
  /** Wind, snow and the like, where the project has a site. */
  readonly actions?: Record<string, ActionResults>;
  /** Members in line that act as one span or one column each have that design. */
  readonly designs: Record<string, DesignResults>;
  /** For a grid: the sizes that were given, or that the design found. */
  readonly sizes?: SizeResults;
  /** For a building: the same, by member. */
  readonly member_sizes?: Record<string, object>;
  readonly warnings: readonly string[];
}

/** A member that nodes divide also has, under its own name, the design of its worst piece. */
function designsByMember({ project, building, designs }: Calculation): Map<string, Design> {
  const own = new Map(designs.flatMap((design) => membersOf(design).map((name) => [name, design])));
  const badness = ({ sheet: { found } }: Design): number => found.utilisation + (found.failed ? 1e3 : 0);
  const frame = project.model?.frame ?? building?.analysis.skeleton().frame;
  for (const { name, pieceOf } of frame?.members ?? []) {
    const [piece, worst] = [own.get(name), pieceOf && own.get(pieceOf.name)];
    if (pieceOf && piece && (!worst || badness(piece) > badness(worst))) own.set(pieceOf.name, piece);
  }
  return own;
}

/** How the results hold a design's: as they are, or as the means to make them when they are written. */
export type Holding = (make: () => DesignResults) => DesignResults;

export function resultsOf(
  calculation: Calculation,
  tabling: Tabling = asObjects,
  holding: Holding = (make) => make(),
): Results {
  const { project, warnings, passes } = calculation;
  const held = cached((design: Design) => holding(() => designResults(design, calculation.materials(design.settings))));
  return {
    format: FORMAT,
    status: passes ? "pass" : "fail",
    ...(calculation.actions.length > 0 && {
      actions: Object.fromEntries(calculation.actions.map((action) => [action.kind, actionResults(action)])),
    }),
    ...structureResults(calculation, tabling),
    designs: Object.fromEntries([
      ...[...designsByMember(calculation)].map(([name, design]) => [name, held(design)] as const),
      ...calculation.worksheets.map((worksheet) => [worksheet.name, worksheetResults(worksheet)] as const),
    ]),
    ...(project.building && { member_sizes: memberSizes(project.building.building, project.units) }),
    ...(calculation.sizing && { sizes: sizeResults(calculation.sizing.sizes, project.units) }),
    warnings: warnings.map(({ message }) => message),
  };
}
