/** The first stage of putting a frame together: its joints are designed, and its columns' bars stand. */
import type { Analysis } from "../../analysis/analyse.js";
import { cached } from "../../calc/memo.js";
import type { Sheet } from "../../calc/sheet.js";
import { membersOf, type Context, type Design } from "../../design/design.js";
import type { Topology } from "../../design/topology.js";
import { rodsWithin, slice } from "../../detailing/clip.js";
import { barRods, loopRods, placedRod, type Rod } from "../../detailing/rods.js";
import { isSpanDesign } from "../beam/beam-design.js";
import type { LineReinforcement } from "../beam/cage/line-reinforcement.js";
import { columnBars } from "../column/cage/column-bars.js";
import { columnLoops } from "../column/cage/column-links.js";
import { standingColumns, type StandingColumn } from "../column/cage/frame-cages.js";
import { bareFaces } from "./bare-head.js";
import { concreteAt } from "./concrete.js";
import { designJoint, type JointDesign } from "./design.js";
import { plantFoot } from "./foot.js";
import { panelsAt } from "./panels.js";
import { yieldingOf } from "./yielding.js";

/** What has been fixed at a node, in the structure's axes. */
export interface Fixed {
  readonly columnBars: Rod[];
  readonly columnLinks: Rod[];
  readonly columnTies: Rod[];
  /** The bars of the joint itself. They are among those of the beam that they are scheduled with, too. */
  readonly loose: Rod[];
  readonly beams: { readonly line: LineReinforcement; readonly name: string; readonly rods: Rod[] }[];
}

export interface Standing {
  readonly columns: readonly (StandingColumn & {
    readonly joint: JointDesign;
    readonly node: number;
    readonly atFoot: Sheet | undefined;
  })[];
  fixedAt(node: number): Fixed;
}

export function fixColumns(
  context: Context,
  analysis: Analysis,
  topology: Topology,
  designs: readonly Design[],
): Standing {
  const { code, units } = context;
  const { members, frame } = topology.model;
  const spans = designs.filter(isSpanDesign).filter(({ line }) => line.bars.length > 0);
  const lineOf = new Map(spans.flatMap((span) => membersOf(span).map((name) => [name, span.line])));
  const lineAt = (member: number): LineReinforcement | undefined => lineOf.get(members[member].name);
  const fixedAt = cached<number, Fixed>(() => ({
    columnBars: [],
    columnLinks: [],
    columnTies: [],
    loose: [],
    beams: [],
  }));
  const columns = standingColumns(context, topology, designs).map((column) => {
    const node = topology.nodeAt(column.head);
    const yielding = yieldingOf(context, column);
    const plain = panelsAt(analysis, topology, column, lineAt, context.slabDepthAt !== undefined);
    const panels = yielding ? plain.map((panel) => ({ ...panel, yielding })) : plain;
    const joint = designJoint(context, column, panels, {
      node: frame.nodes[node].name,
      index: node,
      bare: bareFaces(analysis, topology, column, panels),
      floor: concreteAt(context, topology, column.head),
    });
    const foot = plantFoot(context, analysis, topology, column, lineAt);
    const setting = { ...column.setting, bends: joint.bends, planted: foot?.planted };
    const { layout, placement, height } = setting;
    if (layout.section.cage && layout.barLengths) {
      const rods = barRods(columnBars(setting, layout.barLengths, context), code.bends);
      const between = (from: number, to: number): Rod[] =>
        rodsWithin(rods, slice(from, to)).map((rod) => placedRod(placement, rod));
      fixedAt(node).columnBars.push(...between(height / 3, Infinity));
      fixedAt(topology.nodeAt(column.foot)).columnBars.push(...between(-Infinity, 0));
      columnLoops(setting, units).forEach((loop, at) =>
        fixedAt(node)[at === 0 ? "columnLinks" : "columnTies"].push(
          ...loopRods(loop, height).map((rod) => placedRod(placement, rod)),
        ),
      );
    }
    return { ...column, setting, joint, node, atFoot: foot?.sheet };
  });
  return { columns, fixedAt };
}
