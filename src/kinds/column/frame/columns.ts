/** A frame's columns, each with what restrains it and the loads that it is designed for. */
import type { Analysis, ForceSet } from "../../../analysis/analyse.js";
import { dot } from "../../../analysis/axes.js";
import type { CombinationKind, Vector } from "../../../analysis/frame.js";
import { sum } from "../../../calc/numbers.js";
import type { Sheet } from "../../../calc/sheet.js";
import { FIRST_ORDER } from "../../../rules/column.js";
import type { ColumnLoad } from "../../../model/column.js";
import { AXES, type Axis, type Circle, type Rectangle } from "../../../section/shape.js";
import { sheetFor, type Context } from "../../../design/design.js";
import type { MemberEnd, Topology } from "../../../design/topology.js";
import type { BareColumn, ColumnInput } from "../input.js";
import { criticalLoads } from "../bars/critical.js";
import { rulesOf } from "../../../rules/code.js";
import { ColumnForces } from "./loads.js";
import { leaningIn } from "./leaning.js";
import { loadsWithOwnSway, withOwnSway } from "./own-sway.js";
import { bucklingOf } from "./restraint.js";
import { bendsAbout, inLineOf, UnbracedLengths, type InLine } from "./unbraced-lengths.js";
import { withCriticalLengths, withSteppedLength } from "./lengths.js";

/** Like members of one unbraced length, which are designed as one. */
export interface FrameColumn {
  readonly input: ColumnInput;
  readonly members: readonly string[];
  readonly length: number;
  /** The nodes of its lower and its upper end, and the direction of its y axis. */
  readonly foot: number;
  readonly head: number;
  readonly across: Vector;
  /** With what was assumed in making the input. */
  readonly sheet: Sheet;
}

/** An unbraced length is cut where its section, its turn or its settings change. */
function partsOf(topology: Topology, unbracedLength: InLine): InLine[] {
  const { members } = topology.model;
  const kind = (member: number): string =>
    JSON.stringify([members[member].shape, { ...members[member].settings, notes: undefined }]);
  const alike = (a: number, b: number): boolean =>
    kind(a) === kind(b) && Math.abs(dot(topology.axes[a].y, topology.axes[b].y)) > 0.999;
  const parts: MemberEnd[][] = [];
  for (const piece of unbracedLength.pieces) {
    const last = parts.at(-1);
    if (last && alike(last[0].member, piece.member)) last.push(piece);
    else parts.push([piece]);
  }
  return parts.map((pieces) => inLineOf(topology, pieces));
}

export function bareColumn(
  sheet: Sheet,
  unbraced: UnbracedLengths,
  member: number,
  shape: Rectangle | Circle,
): BareColumn {
  const { topology } = unbraced;
  const { length, ends } = unbraced.of(member);
  const { order, cracking } = topology.model.frame;
  // A nominal stiffness for the whole frame can flatter a column with few bars, so that one keeps its own sway.
  const trusted = !cracking || topology.model.members[member].stiffness < 1;
  const analysed = (axis: Axis): boolean => order === "p-delta" && trusted && bendsAbout(topology, member, axis);
  return {
    shape,
    length,
    clearLength: length - sum(ends, (end) => (unbraced.free(end) ? 0 : topology.faceOffset(end))),
    buckling: { y: bucklingOf(sheet, unbraced, member, "y"), z: bucklingOf(sheet, unbraced, member, "z") },
    swayAnalysed: { y: analysed("y"), z: analysed("z") },
    inFrame: true,
  };
}

function remark(sheet: Sheet, unbracedLength: InLine, { swayAnalysed, buckling }: BareColumn): void {
  sheet.assume("A column's length and end moments are taken at the nodes.");
  if (unbracedLength.pieces.length > 1)
    sheet.assume("Members in line, with nothing to hold the nodes between them, are one column.");
  if (!AXES.some((axis) => swayAnalysed[axis] && buckling[axis] !== "none" && !buckling[axis].braced)) return;
  sheet.assume("In the second-order analysis, the members' factor on {EI} allows in full for cracking and creep.");
}

/** Gives a column's ultimate loads, where the code needs more in them than the analysis's forces. */
export type UltimateLoads = (
  column: {
    readonly sheet: Sheet;
    readonly topology: Topology;
    readonly part: InLine;
    readonly bare: BareColumn;
    readonly forces: ColumnForces;
  },
  sets: readonly ForceSet[],
  lastingSets: readonly ForceSet[],
) => ColumnLoad[];

export function frameColumns(
  context: Context,
  analysis: Analysis,
  topology: Topology,
  ultimateLoads: UltimateLoads = loadsWithOwnSway,
): FrameColumn[] {
  const { members } = topology.model;
  const unbraced = new UnbracedLengths(topology);
  const all = [...new Set(members.flatMap(({ role }, member) => (role === "column" ? unbraced.of(member) : [])))];
  const withLeaning = leaningIn(analysis, unbraced, all);
  const { order, imperfection } = analysis.frame;
  const criticalFactor = order === "p-delta" && !imperfection ? analysis.lowestCriticalFactor()?.factor : undefined;
  return all.flatMap((unbracedLength) =>
    partsOf(topology, unbracedLength).flatMap((part): FrameColumn[] => {
      const indices = part.pieces.map(({ member }) => member);
      const { name, shape, settings } = members[indices[0]];
      if (shape.shape === "tee" || settings.design === false) return [];
      const sheet = sheetFor(context);
      const jointed = withLeaning(sheet, indices[0], bareColumn(sheet, unbraced, indices[0], shape));
      const analysed = withCriticalLengths(sheet, analysis, topology, part, jointed);
      const bare = { criticalFactor, ...withSteppedLength(sheet, topology, unbracedLength, part, analysed) };
      // A code with rules for storeys adds the sway that the analysis lacks.
      remark(sheet, unbracedLength, context.code.storeys ? { ...bare, swayAnalysed: FIRST_ORDER } : bare);
      const runsOn = (about: BareColumn["buckling"][Axis]): boolean =>
        about !== "none" && !!about.braced && (about.beta ?? 1) > 1;
      const forces = new ColumnForces(
        topology,
        part,
        (axis) => indices.length < unbracedLength.pieces.length || runsOn(bare.buckling[axis]),
      );
      const sets = (kind: CombinationKind) => analysis.designSets(kind, indices, "column");
      const lastingSets = sets("quasi_permanent");
      const loads = ultimateLoads({ sheet, topology, part, bare, forces }, sets("uls"), lastingSets);
      let rare: ColumnLoad[] | undefined;
      const service = {
        lasting: forces.loads(lastingSets, []),
        characteristic: () => (rare ??= forces.loads(sets("characteristic"), [])),
      };
      const fireLoads = settings.fire ? forces.loads(sets("fire").map(withOwnSway(topology, part, bare)), []) : [];
      const [rules, { critical, tried }] = [rulesOf(context.code, "column", settings), criticalLoads(shape, loads)];
      const input = { context, name, settings, rules, bare, loads, fireLoads, service, critical, tried };
      const height = (node: number): number => analysis.frame.nodes[node].at[2];
      const [foot, head] = part.ends.map((end) => topology.nodeAt(end)).sort((a, b) => height(a) - height(b));
      const across = topology.axes[indices[0]].y;
      return [
        {
          input,
          sheet,
          foot,
          head,
          across,
          length: part.length,
          members: indices.map((member) => members[member].name),
        },
      ];
    }),
  );
}
