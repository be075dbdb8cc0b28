/** The faces of a column's end that no joint's check covers. A slab, or the torsion of a beam, bends it there too. */
import type { Analysis, ForceSet } from "../../analysis/analyse.js";
import { cross, dot } from "../../analysis/axes.js";
import type { Vector } from "../../analysis/frame.js";
import { roundDown, roundUp, sum } from "../../calc/numbers.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import type { MemberEnd, Topology } from "../../design/topology.js";
import type { JointRules } from "../../rules/joint.js";
import { builtBars } from "../../section/column-section.js";
import { AXES, depthAbout, type Axis } from "../../section/shape.js";
import type { HeadBend } from "../column/cage/column-bars.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";
import { anchorHead, hookLeg, layerPitch, pulledBar } from "./head.js";
import { barsToward, pullsAt, type Head, type JointPanel } from "./panels.js";
import { endsAtStep } from "./size-change.js";
import { cuttingSteps } from "../../detailing/pieces.js";
import { stepsOf } from "../../design/steps.js";

export interface BareFace {
  readonly head: Head;
  readonly side: number;
  /** Of its floor, from the column's foot. */
  readonly level: number;
  /** Those whose moment pulls this face. */
  readonly sets: readonly ForceSet[];
}

/** The faces at one end of a column, which ends in something of this depth. `inset` is from the node to its face. */
export function facesAt(
  analysis: Analysis,
  topology: Topology,
  { foot, setting: { layout, placement, height } }: StandingColumn,
  end: MemberEnd,
  { axes, depth, inset }: { axes: readonly Axis[]; depth: number; inset: number },
): BareFace[] {
  const { section } = layout;
  const { length, y, z } = topology.axes[end.member];
  const soffit = Math.abs(end.end * length - Math.min(inset, 0.4 * length));
  return axes.flatMap((toward) => {
    const [near, far] = [1, -1]
      .map((side) => barsToward(builtBars(section), toward, side))
      .map((bars) => sum(bars, (bar) => bar.area * bar[toward]) / sum(bars, (bar) => bar.area));
    const aboutZ = Math.abs(dot(y, placement[toward])) > 0.7;
    const bending = aboutZ ? "Mz" : "My";
    const head: Head = {
      toward,
      b_c: depthAbout(section.shape, toward),
      z_c: near - far,
      h_b: depth,
      head: (effects) => ({
        M_head: Math.abs(effects.member(end.member)(bending).at(soffit)),
        N_head: -effects.member(end.member)("N").at(soffit),
      }),
    };
    // A positive moment pulls the face toward the member's −y or −z.
    const pulled = (set: ForceSet): number =>
      -Math.sign(set.member(end.member)(bending).at(soffit) * dot(aboutZ ? y : z, placement[toward]));
    const sets = [
      ...analysis.designSets("uls", [end.member], "column"),
      ...analysis.worstSets(pullsAt(end.member, bending, soffit, head.z_c)),
    ];
    return [1, -1].map((side) => ({
      head,
      side,
      level: end === foot ? 0 : height,
      sets: sets.filter((set) => pulled(set) === side),
    }));
  });
}

/** None where its bars lap with those of a column above. */
export function bareFaces(
  analysis: Analysis,
  topology: Topology,
  column: StandingColumn,
  panels: readonly JointPanel[],
): BareFace[] {
  const { layout, beamDepth, held } = column.setting;
  const goesOn = topology.others(column.head).some(({ member }) => topology.model.members[member].role === "column");
  if ((goesOn && !endsAtStep(topology, column.head)) || held || beamDepth === 0 || !layout.section.cage) return [];
  const axes = AXES.toReversed().filter((toward) => panels.every((panel) => panel.toward !== toward));
  return facesAt(analysis, topology, column, column.head, { axes, depth: beamDepth, inset: beamDepth / 2 });
}

/** In millimetres: the longest leg that turns into a slab, and the step in which its room is sought. */
const LONGEST_LEG = 2000;

/** How far the bars of a face can run across the column and on, with their cover; and the slab to each side of them. */
function roomInSlab(
  { isOnSlab, units }: Context,
  { setting }: StandingColumn,
  { head, side, level }: BareFace,
): { intoSlab: number; beside: number } {
  const { placement, layout } = setting;
  const { toward, z_c, b_c } = head;
  const [along, across] = [placement[toward], cross(placement.x, placement[toward])];
  const at = (leg: number, aside: number): Vector =>
    placement.origin.map(
      (start, axis) => start + level * placement.x[axis] + side * (z_c / 2 - leg) * along[axis] + aside * across[axis],
    ) as unknown as Vector;
  const fits = (leg: number): boolean =>
    [1, -1].every((way) => isOnSlab?.(at(leg + layout.section.cover, way * (b_c / 2 - layout.section.cover))));
  const step = 2 * stepsOf(units).step;
  let room = 0;
  for (let leg = roundUp(z_c, step); leg <= LONGEST_LEG && fits(leg); leg += step) room = leg;
  const flanked = [1, -1].every((way) => isOnSlab?.(at(0, way * (b_c / 2 + step))));
  return { intoSlab: room, beside: flanked ? step : 0 };
}

/**
 * The face that is pulled most is bent furthest in, at `depth` from the floor's far face, and is worked in the report. In a slab with
 * no beams every face is bent, whether it needs to be or not.
 */
export function anchorBareFaces(
  sheet: Sheet,
  context: Context,
  rules: JointRules,
  column: StandingColumn,
  faces: readonly BareFace[],
  { depth, alwaysBent }: { depth: number; alwaysBent: boolean },
): HeadBend[] {
  const { section } = column.setting.layout;
  const forceOn = ({ head, side, sets }: BareFace): number =>
    quietly((silent) => pulledBar(silent, section, head, side, sets)?.force ?? 0);
  const bends: HeadBend[] = [];
  faces
    .map((face) => ({ face, force: forceOn(face) }))
    .sort((a, b) => b.force - a.force)
    .forEach(({ face, force }, at) => {
      const { head, side, sets } = face;
      const { size } = section.cage!;
      const layer = depth + bends.length * layerPitch(size.diameter, context);
      const bars = barsToward(builtBars(section), head.toward, side);
      // Its corner bars may all have gone with faces that are pulled more.
      if (bars.every(({ y, z }) => bends.some((bend) => bend.bars.some((bar) => bar.y === y && bar.z === z)))) return;
      if (force === 0) {
        const room = Math.max(
          roomInSlab(context, column, face).intoSlab,
          roundDown(head.z_c - size.diameter, cuttingSteps(context.units).leg),
        );
        const mandrel = context.code.bends.mandrel(size, false);
        const leg = Math.min(
          hookLeg(mandrel, size.diameter, context.units),
          Math.max(room, roundUp(mandrel / 2 + size.diameter, cuttingSteps(context.units).leg)),
        );
        if (alwaysBent) bends.push({ toward: head.toward, side, bars, depth: layer, leg, mandrel: undefined, force });
        return;
      }
      const anchor = (): void => {
        sheet.heading(`Bars of the face toward ${side > 0 ? "+" : "−"}${head.toward}`, 2);
        const own = { sides: [side], sets, depth: layer, alwaysBent, ...roomInSlab(context, column, face) };
        bends.push(...anchorHead(sheet, context, rules, section, head, own));
      };
      if (at === 0) anchor();
      else sheet.aside(anchor);
    });
  return bends;
}
