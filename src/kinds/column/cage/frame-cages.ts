/** Where a project's columns stand, and their cages. */
import { minus, norm, scaled } from "../../../analysis/axes.js";
import type { Vector } from "../../../analysis/frame.js";
import { distinct } from "../../../calc/lists.js";
import { cached, kept } from "../../../calc/memo.js";
import { columnLoops } from "./column-links.js";
import { membersOf, type Context, type Design } from "../../../design/design.js";
import { stepsOf } from "../../../design/steps.js";
import { ENDS, type MemberEnd, type Topology } from "../../../design/topology.js";
import { specificationOf, type Loop, type Placement } from "../../../detailing/cage.js";
import type { FrameModel } from "../../../model/members.js";
import { depthAbout } from "../../../section/shape.js";
import { columnCage, type ColumnCage, type ColumnSetting } from "./column-cage.js";
import { isColumnDesign, layoutKey, type ColumnDesign, type ColumnLayout } from "./layout.js";

/** A frame's column from one joint to the next, with the ends by which it stands and carries. */
export interface StandingColumn {
  readonly design: ColumnDesign;
  readonly foot: MemberEnd;
  readonly head: MemberEnd;
  readonly setting: ColumnSetting & { readonly placement: Placement };
  /** Columns that have the same have the same bars and links, in their own axes. */
  readonly likeness: string;
  /** Where no bar of a beam is in their way. */
  readonly loops: readonly Loop[];
}

const UPRIGHT: Placement = { origin: [0, 0, 0], x: [0, 0, 1], y: [0, 1, 0], z: [-1, 0, 0] };

function aloneOf({ units }: Context, design: ColumnDesign): ColumnSetting {
  const { settings, layout } = design;
  return {
    members: membersOf(design),
    specification: specificationOf(settings, layout.section.cover),
    layout,
    stockLength: settings.stock_length ?? stepsOf(units).stock,
    spiral: settings.ties === "spiral" && layout.section.shape.shape === "circle",
    height: layout.length,
    beamDepth: 0,
    above: undefined,
    below: undefined,
    held: true,
  };
}

/** A node is at the top of the concrete, so a column runs from node to node and its beams hang from the upper one. */
export function standingColumns(context: Context, topology: Topology, designs: readonly Design[]): StandingColumn[] {
  const { members, frame } = topology.model;
  const indexOf = new Map(members.map(({ name }, index) => [name, index]));
  const at = (end: MemberEnd): Vector => frame.nodes[topology.nodeAt(end)].at;
  const own = designs.filter(isColumnDesign).filter(({ name }) => indexOf.has(name));
  const columns = distinct(own.toReversed(), (design) => membersOf(design).join("\n"))
    .reverse()
    .flatMap((design) => {
      const ends = membersOf(design)
        .map((name) => ENDS.map((end) => ({ member: indexOf.get(name)!, end })).sort((a, b) => at(a)[2] - at(b)[2]))
        .sort(([a], [b]) => at(a)[2] - at(b)[2]);
      // A beam that does not brace a column still makes a joint in it, and ends a pour.
      const meetsBeam = (end: MemberEnd): boolean =>
        topology.others(end).some(({ member }) => members[member].role === "beam");
      const lifts = ends.reduce<MemberEnd[][][]>(
        (all, pair) =>
          all.length === 0 || meetsBeam(pair[0]) ? [...all, [pair]] : [...all.slice(0, -1), [...all.at(-1)!, pair]],
        [],
      );
      return lifts.map((lift) => {
        const names = lift.map(([{ member }]) => members[member].name);
        const named = lifts.length > 1 ? own.find(({ name }) => name === names[0]) : undefined;
        return { design: named ?? design, names, foot: lift[0][0], head: lift.at(-1)![1] };
      });
    });
  const [feet, heads] = (["foot", "head"] as const).map(
    (end) => new Map(columns.map((column) => [topology.nodeAt(column[end]), column.design.layout])),
  );
  const layouts = new Map<string, number>();
  const numberOf = cached((layout: ColumnLayout) => kept(layouts, layoutKey(layout), () => layouts.size));
  const loops = new Map<string, Loop[]>();
  return columns.map(({ design, names, foot, head }) => {
    const chord = minus(at(head), at(foot));
    const { y, z } = topology.axes[indexOf.get(membersOf(design)[0])!];
    const others = topology.others(head).map(({ member }) => members[member]);
    const above = feet.get(topology.nodeAt(head));
    const slabDepth = context.slabDepthAt?.(at(head)[2]) ?? 0;
    const { specification, layout, stockLength, spiral } = aloneOf(context, design);
    const setting = {
      specification,
      layout,
      stockLength,
      spiral,
      members: names,
      placement: { origin: at(foot), x: scaled(chord, 1 / norm(chord)), y, z },
      height: norm(chord),
      beamDepth: Math.max(
        slabDepth,
        ...others.map(({ role, shape }) => (role === "beam" ? depthAbout(shape, "y") : 0)),
      ),
      above,
      below: heads.get(topology.nodeAt(foot)),
      footed:
        !heads.has(topology.nodeAt(foot)) &&
        Boolean(topology.support(foot)?.[2]) &&
        chord[2] > 0.999 * norm(chord) &&
        context.hasFooting?.(topology.model.frame.nodes[topology.nodeAt(foot)].name),
      held:
        !above &&
        slabDepth === 0 &&
        (others.some(({ role }) => role === "column") || (!others.length && !!topology.support(head))),
      bends: [],
      planted: undefined,
    };
    const [lower, own, upper] = [setting.below, layout, above].map((one) => one && numberOf(one));
    const place = { ...setting, layout: own, below: lower, above: upper, members: 0, placement: 0, specification: 0 };
    const likeness = JSON.stringify(place);
    return {
      design,
      foot,
      head,
      setting,
      likeness,
      loops: kept(loops, likeness, () => columnLoops(setting, context.units)),
    };
  });
}

/** Those of a frame were put together with its beams. A column that is checked alone runs on into whatever holds it. */
export function columnCages(context: Context, _: FrameModel | undefined, designs: readonly Design[]): ColumnCage[] {
  return designs.filter(isColumnDesign).flatMap((design) => {
    if (design.cages) return design.cages;
    const cage = columnCage(aloneOf(context, design), context.code.bends, context.units);
    return cage ? { ...cage, stance: UPRIGHT } : [];
  });
}
