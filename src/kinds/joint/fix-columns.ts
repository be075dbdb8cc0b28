/** The first stage of putting a frame together: its joints are designed, and its columns' bars stand. */
import type { Analysis } from "../../analysis/analyse.js";
import { cached, kept } from "../../calc/memo.js";
import type { Sheet } from "../../calc/sheet.js";
import { membersOf, type Context, type Design } from "../../design/design.js";
import type { Topology } from "../../design/topology.js";
import { rodsWithin, slice } from "../../detailing/clip.js";
import { barRods, loopRods, placedRod, type Rod } from "../../detailing/rods.js";
import type { Concrete } from "../../model/materials.js";
import type { Settings } from "../../model/settings.js";
import { rulesOf } from "../../rules/code.js";
import { isSpanDesign } from "../beam/beam-design.js";
import type { LineReinforcement } from "../beam/cage/line-reinforcement.js";
import { columnBars } from "../column/cage/column-bars.js";
import { standingColumns, type StandingColumn } from "../column/cage/frame-cages.js";
import { bareFaces } from "./bare-head.js";
import { concreteAt } from "./concrete.js";
import { designJoint, type JointDesign } from "./design.js";
import { plantFoot } from "./foot.js";
import { endsAtStep } from "./size-change.js";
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

/** What a column puts about its two nodes, in its own axes. */
function rodsOf(
  context: Context,
  { setting, loops }: Pick<StandingColumn, "setting" | "loops">,
): Record<"head" | "foot" | "links" | "ties", readonly Rod[]> {
  const { layout, height } = setting;
  if (!layout.section.cage || !layout.barLengths) return { head: [], foot: [], links: [], ties: [] };
  const bars = barRods(columnBars(setting, layout.barLengths, context), context.code.bends);
  const [links = [], ...ties] = loops.map((loop) => loopRods(loop, height));
  return {
    head: rodsWithin(bars, slice(height / 3, Infinity)),
    foot: rodsWithin(bars, slice(-Infinity, 0)),
    links,
    ties: ties.flat(),
  };
}

export function fixColumns(
  context: Context,
  analysis: Analysis,
  topology: Topology,
  designs: readonly Design[],
): Standing {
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
  const rulesFor = cached((settings: Settings) =>
    cached((concrete: Concrete) => rulesOf(context.code, "joint", { ...settings, concrete })),
  );
  const knownRods = new Map<string, ReturnType<typeof rodsOf>>();
  const columns = standingColumns(context, topology, designs).map((column) => {
    const node = topology.nodeAt(column.head);
    const yielding = yieldingOf(context, column);
    const plain = panelsAt(analysis, topology, column, lineAt, context.slabDepthAt !== undefined);
    const panels = yielding ? plain.map((panel) => ({ ...panel, yielding })) : plain;
    const joint = designJoint(context, column, panels, {
      node: frame.nodes[node].name,
      index: node,
      bare: bareFaces(analysis, topology, column, panels),
      stepped: endsAtStep(topology, column.head),
      floor: concreteAt(context, topology, column.head),
      rulesIn: rulesFor(column.design.settings),
    });
    const foot = plantFoot(context, analysis, topology, column, lineAt);
    const setting = { ...column.setting, bends: joint.bends, planted: foot?.planted };
    const { design, head, loops } = column;
    const likeness = column.likeness + JSON.stringify([setting.bends, setting.planted]);
    const rods = kept(knownRods, likeness, () => rodsOf(context, { setting, loops }));
    const place = (own: readonly Rod[], among: Rod[]): void => {
      for (const rod of own) among.push(placedRod(setting.placement, rod));
    };
    place(rods.head, fixedAt(node).columnBars);
    place(rods.foot, fixedAt(topology.nodeAt(column.foot)).columnBars);
    place(rods.links, fixedAt(node).columnLinks);
    place(rods.ties, fixedAt(node).columnTies);
    return { design, foot: column.foot, head, setting, likeness, loops, joint, node, atFoot: foot?.sheet };
  });
  return { columns, fixedAt };
}
