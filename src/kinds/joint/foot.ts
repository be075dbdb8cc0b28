/** A column that stands on a beam, a slab or a wall: its starter bars end within that, and are anchored there. */
import type { Analysis } from "../../analysis/analyse.js";
import { dot, minus, toLocal } from "../../analysis/axes.js";
import type { Vector } from "../../analysis/frame.js";
import { roundDown, roundUp } from "../../calc/numbers.js";
import type { Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import type { MemberEnd, Topology } from "../../design/topology.js";
import { rulesOf } from "../../rules/code.js";
import { AXES, depthAbout } from "../../section/shape.js";
import type { LineReinforcement } from "../beam/cage/line-reinforcement.js";
import type { HeadBend, Planting } from "../column/cage/column-bars.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";
import { anchorBareFaces, facesAt } from "./bare-head.js";
import { concreteAt } from "./concrete.js";
import { checkShortStarters } from "./short-starters.js";
import { standsOut } from "./size-change.js";
import { withPulledBars, yieldingOf } from "./yielding.js";
import { cuttingSteps } from "../../detailing/pieces.js";

/** Undefined for a column that stands on a support, or within another. */
export function plantFoot(
  context: Context,
  analysis: Analysis,
  topology: Topology,
  column: StandingColumn,
  lineOf: (member: number) => LineReinforcement | undefined,
): { sheet: Sheet; planted: Planting | undefined } | undefined {
  const { design, foot, setting } = column;
  const { members, frame } = topology.model;
  const { section, barLengths } = setting.layout;
  const node = topology.nodeAt(foot);
  const { name, at } = frame.nodes[node];
  const isColumn = ({ member }: MemberEnd): boolean => members[member].role === "column";
  const others = topology.others(foot).filter((other) => !isColumn(other));
  const onColumn = topology.others(foot).some(isColumn);
  const slabDepth = context.slabDepthAt?.(at[2]) ?? 0;
  const webOf = (member: number): number => {
    const { shape } = members[member];
    return shape.shape === "circle" ? shape.d : shape.b;
  };
  // Bars that stand outside a beam's web have only the slab.
  const wideEnough = others.filter(({ member }) => {
    const across = Math.abs(dot(topology.axes[member].y, setting.placement.y)) > 0.7 ? "z" : "y";
    return webOf(member) >= depthAbout(section.shape, across) - 1;
  });
  const wallDepth = context.wallDepthUnder?.(at, section.shape) ?? 0;
  const depth = Math.max(
    slabDepth,
    wallDepth,
    ...wideEnough.map(({ member }) => depthAbout(members[member].shape, "y")),
  );
  const supported = slabDepth === 0 && topology.support(foot)?.[2];
  if (supported || (slabDepth === 0 && others.length === 0) || (onColumn && !standsOut(topology, foot)))
    return undefined;
  if (!section.cage || !barLengths) return undefined;

  const sheet = design.sheet.at(`foot at node ${name}`).fresh();
  if (depth === 0) {
    sheet.outOfScope(
      {
        name: "Starter bars outside the beam",
        clause: "geometry",
        mend: [{ does: "make the beam as wide as the column", enlarges: "support" }],
      },
      "The column is wider than the beam that it stands on, so some of its starter bars have nothing to be anchored in.",
    );
    return { sheet, planted: undefined };
  }

  const overBottomBars = wideEnough.flatMap(({ member }) => {
    const line = lineOf(member);
    const x = line?.nodes.find((own) => own.node === node)?.x;
    if (!line || x === undefined) return [];
    const there = line.bars.filter(({ face, from, to }) => face === "bottom" && from < x && to > x);
    return there.map(({ z, size }) => depth - (line.top - z) + size.diameter / 2);
  });
  const plain = rulesOf(context.code, "joint", { ...design.settings, concrete: concreteAt(context, topology, foot) });
  const rules = withPulledBars(context, column, plain);
  // On a slab it is secondary, and stays elastic.
  const yielding = depth > slabDepth ? yieldingOf(context, column) : undefined;
  const faces = facesAt(analysis, topology, column, foot, { axes: AXES.toReversed(), depth, inset: 0 }).map((face) =>
    yielding && face.sets.length > 0 ? { ...face, head: { ...face.head, yielding } } : face,
  );
  const reach = roundDown(depth - section.cover, cuttingSteps(context.units).dimension);
  const short = reach < barLengths.anchorage;
  sheet.heading(`Starter bars in the floor: node ${name}`);
  sheet.note(
    short
      ? "The floor is too shallow for a full straight anchorage, so the bars are bent."
      : "The floor holds a full straight anchorage.",
  );
  // Legs at the bottom of a beam lie below the slab, and must keep within its web.
  const isInWeb = (point: Vector): boolean =>
    wideEnough.some(({ member, end }) => {
      const [along, across] = toLocal(topology.axes[member], minus(point, at));
      const inward = end === 0 ? along : -along;
      return inward >= 0 && inward <= topology.axes[member].length && Math.abs(across) <= webOf(member) / 2;
    });
  const within = depth > slabDepth ? { ...context, isOnSlab: isInWeb } : context;
  const overMats = (depth > slabDepth ? [] : (context.slabBarsAt?.(at[2]) ?? [])).flatMap((mat) =>
    mat.face === "bottom" ? depth - mat.depth + mat.diameter / 2 : [],
  );
  const layers = {
    depth: roundUp(Math.max(section.axis, ...overBottomBars, ...overMats), cuttingSteps(context.units).dimension),
    alwaysBent: true,
  };
  const bends = short
    ? anchorBareFaces(sheet.spelling({ M_head: "M_foot", N_head: "N_foot" }), within, rules, column, faces, layers)
    : [];
  if (short) {
    const bend = ({ depth: layer, mandrel }: HeadBend): number =>
      layer + (mandrel ?? context.code.bends.mandrel(section.cage!.size, false)) / 2 + section.cage!.size.diameter;
    const straight = roundDown(
      Math.max(0, depth - Math.max(section.cover, ...bends.map(bend))),
      cuttingSteps(context.units).dimension,
    );
    const sets = analysis.designSets("uls", [foot.member], "column");
    checkShortStarters(sheet, context, topology, column, { straight, sets });
  }
  return { sheet, planted: { depth, bends } };
}
