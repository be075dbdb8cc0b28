/**
 * A column's main bars. x rises from the floor that it stands on. Each bar is cranked in at its foot, so that the bars
 * which cross the floor, where the moment is greatest, stand where they were checked.
 */
import type { Vector } from "../../../analysis/frame.js";
import { groupBy } from "../../../calc/lists.js";
import { roundDown, roundUp } from "../../../calc/numbers.js";
import type { UnitSystem } from "../../../calc/quantities.js";
import type { ColumnBarLengths } from "../../../rules/column.js";
import type { ColumnLayout } from "./layout.js";
import { spacingSteps } from "../../../design/links.js";
import type { PlacedBar } from "../../../section/bars.js";
import { barSizesOf, builtBars, type ColumnSection } from "../../../section/column-section.js";
import { AXES, depthAbout, type Axis } from "../../../section/shape.js";
import type { BarSet, LinearCage } from "../../../detailing/cage.js";
import { CRANK_SLOPE, cuttingSteps, pieceOf } from "../../../detailing/pieces.js";
import type { BendRules } from "../../../rules/bends.js";
import { withLegsApart, type Swung } from "./swing-legs.js";

export const LEGS_CLASH = "The legs of its bent bars have no room to pass each other.";

interface Making {
  readonly code: { readonly bends: BendRules };
  readonly units: UnitSystem;
}

export interface ColumnPlace {
  readonly layout: ColumnLayout;
  readonly stockLength: number;
  /** From the floor that it stands on to the top of the one that it carries, and the depth of the beam there. */
  readonly height: number;
  readonly beamDepth: number;
  /** The columns that carry on above and below, where they are designed. */
  readonly above: ColumnLayout | undefined;
  readonly below: ColumnLayout | undefined;
  /** Whether its head is held by something that is not designed here, into which its bars run on. */
  readonly held: boolean;
  /** Whether the cage of a footing holds its starter bars. */
  readonly footed?: boolean | undefined;
  readonly bends?: readonly HeadBend[];
  readonly planted?: Planting | undefined;
}

/** The beam or slab that a column stands on. The depths of the bends of its starters are from the soffit. */
export interface Planting {
  readonly depth: number;
  readonly bends: readonly HeadBend[];
}

/** The square bend of one face's bars at a column's head. It turns across the column. */
export interface HeadBend {
  readonly toward: Axis;
  readonly side: number;
  readonly bars: readonly PlacedBar[];
  /** From the top of the concrete to the outside of the bend. */
  readonly depth: number;
  readonly leg: number;
  readonly mandrel: number | undefined;
  /** The tension that it anchors in each bar. A corner bar takes the bend of the face that is pulled more. */
  readonly force: number;
}

/** Whether each bar of the upper column has one below it that is no smaller, so that those can be its starters. */
export function runsOn(lower: ColumnSection, upper: ColumnSection): boolean {
  const alike =
    lower.shape.shape === upper.shape.shape &&
    AXES.every((axis) => Math.abs(depthAbout(lower.shape, axis) - depthAbout(upper.shape, axis)) < 1);
  const starts = (bar: PlacedBar) => (under: PlacedBar) =>
    under.diameter >= bar.diameter && Math.hypot(under.y - bar.y, under.z - bar.z) <= under.diameter / 2;
  return alike && lower.cage !== undefined && builtBars(upper).every((bar) => builtBars(lower).some(starts(bar)));
}

/** A bar's place, moved in from the faces that it lies against. */
function inward(section: ColumnSection, bar: PlacedBar, by: number): [number, number] {
  const bars = builtBars(section);
  const outermost = (axis: Axis): boolean =>
    bars.every((other) => Math.sign(bar[axis]) * (other[axis] - bar[axis]) < other.diameter / 2) && bar[axis] !== 0;
  const [y, z] =
    section.shape.shape === "circle"
      ? [bar.y, bar.z]
      : [Math.sign(bar.y) * Number(outermost("y")), Math.sign(bar.z) * Number(outermost("z") || !outermost("y"))];
  const share = by / (Math.hypot(y, z) || 1);
  return [bar.y - y * share, bar.z - z * share];
}

/** A length of bar, set over from its start up to `cranked`. */
interface Lift {
  readonly from: number;
  readonly to: number;
  readonly cranked?: { readonly to: number; readonly offset: number } | undefined;
}

function barSets({ layout, height }: ColumnPlace, lift: Lift, bends: readonly HeadBend[], units: UnitSystem): BarSet[] {
  const { section } = layout;
  const { from, cranked } = lift;
  const sizes = barSizesOf(section);
  const bendOf = ({ y, z }: PlacedBar): number =>
    bends.findIndex(({ bars }) => bars.some((bar) => bar.y === y && bar.z === z));
  return groupBy(builtBars(section), (bar) => `${bar.diameter} ${bendOf(bar)}`).map((bars) => {
    const size = sizes.find(({ diameter }) => diameter === bars[0].diameter)!;
    const bend: HeadBend | undefined = bends[bendOf(bars[0])];
    const to = from + roundDown((bend ? height - bend.depth : lift.to) - from + 0.01, cuttingSteps(units).dimension);
    const half = size.diameter / 2;
    const path = (bar: PlacedBar): Vector[] => {
      const { y, z } = bar;
      const foot: Vector[] = cranked
        ? [
            [from, ...inward(section, bar, cranked.offset)],
            [cranked.to, ...inward(section, bar, cranked.offset)],
            [cranked.to + CRANK_SLOPE * cranked.offset, y, z],
          ]
        : [[from, y, z]];
      if (!bend) return [...foot, [to, y, z]];
      const [byY, byZ] = AXES.toSorted().map((axis) => (axis === bend.toward ? -bend.side * (bend.leg - half) : 0));
      return [...foot, [to - half, y, z], [to - half, y + byY, z + byZ]];
    };
    const crank = cranked && { length: cranked.to - from, offset: cranked.offset };
    const [shape, sides] = bend ? (["L", [to - from, bend.leg]] as const) : (["straight", [to - from]] as const);
    return { piece: pieceOf(size, shape, sides, units, [crank, undefined], bend?.mandrel), paths: bars.map(path) };
  });
}

const mostPulledFirst = (bends: readonly HeadBend[]): HeadBend[] => bends.toSorted((a, b) => b.force - a.force);

/** They are the bars of a head, upside down. */
function bentStarters(place: ColumnPlace, { depth, bends }: Planting, lap: number, { code, units }: Making): Swung {
  const lift = { from: -lap, to: depth - place.layout.section.cover };
  const { sets, stuck } = withLegsApart(
    barSets({ ...place, height: depth }, lift, mostPulledFirst(bends), units),
    code.bends,
  );
  const turned = (path: readonly Vector[]): Vector[] => path.map(([x, y, z]) => [-x, y, z]);
  return { sets: sets.map((set) => ({ ...set, paths: set.paths.map(turned) })), stuck };
}

/** Couplers stand this many steps of spacing above a floor, where they can be reached. */
export const COUPLED_AT = 20;

/** How far the bars of a column lie from those below that start them. */
const misfit = (lower: ColumnSection, upper: ColumnSection): number =>
  Math.max(
    ...builtBars(upper).map(({ y, z }) => Math.min(...builtBars(lower).map((bar) => Math.hypot(bar.y - y, bar.z - z)))),
  );

export function columnBars(
  place: ColumnPlace,
  lengths: ColumnBarLengths,
  making: Making,
): Pick<LinearCage, "bars" | "laps" | "remarks" | "fault"> {
  const { code, units } = making;
  const { layout, stockLength, height, above, below, held, bends = [], planted } = place;
  const { section } = layout;
  const { step } = spacingSteps(units);
  const diameterOf = (column: ColumnLayout | undefined): number => column?.section.cage?.size.diameter ?? 0;
  const diameter = diameterOf(layout);
  const lapWith = (other?: ColumnLayout): number => roundUp(Math.max(lengths.lap, other?.barLengths?.lap ?? 0), step);
  const [lifts, remarks]: [Lift[], string[]] = [[], []];

  const started = below !== undefined && runsOn(below.section, section);
  const { coupled } = lengths;
  const footLap = coupled ? COUPLED_AT * step : lapWith(started ? below : undefined);
  if (coupled) remarks.push("These bars are joined end to end by couplers, which are not scheduled.");
  const besideBelow = (): number =>
    Math.ceil((diameter + diameterOf(below)) / 2 + misfit(below!.section, section) - 0.1);
  if (place.footed) remarks.push("The starter bars are scheduled with the footing.");
  else if (planted) {
    const straight = Math.min(
      roundUp(lengths.anchorage, step),
      roundDown(planted.depth - section.cover, cuttingSteps(units).dimension),
    );
    if (planted.bends.length === 0) lifts.push({ from: -straight, to: footLap });
    remarks.push("Fix the starter bars before the floor below is cast.");
  } else if (!below) {
    lifts.push({ from: -roundUp(lengths.anchorage, step), to: footLap });
    const ending = lengths.end ? ` Their length counts on a standard ${lengths.end} at the foot, to be added.` : "";
    remarks.push(
      `The starter bars are drawn straight; their shape in what holds the column is for its designer.${ending}`,
    );
  } else if (!started) {
    const offset = Math.max(diameter, diameterOf(below)) + Math.ceil(Math.abs(diameter - diameterOf(below)) / 4);
    const sloping = roundUp(Math.max(CRANK_SLOPE * offset, below.section.cover), cuttingSteps(units).dimension);
    const from = -roundUp(lapWith(below) + below.section.cover, step);
    lifts.push({ from, to: footLap, cranked: { to: -sloping, offset } });
    remarks.push("The bars below do not match these, so starter bars are lapped with both.");
  }

  const carriesOn = held || (above !== undefined && runsOn(section, above.section));
  if (held) remarks.push("The bars run on by a lap into what holds the head; their shape there is for its designer.");
  const beyond = (above ? above.barLengths?.coupled : coupled) ? COUPLED_AT * step : lapWith(above);
  const top = carriesOn ? height + beyond : height - section.cover;
  const leg = Math.max(0, ...bends.map((bend) => bend.leg));

  const laps = [{ from: 0, to: footLap }];
  let cranked = coupled ? undefined : { to: footLap, offset: started ? besideBelow() : diameter };
  let from = coupled ? footLap : 0;
  // A bar needs room for a lap at each end, and the crank between them.
  const longest = Math.max(stockLength - step, 2 * lapWith() + 2 * CRANK_SLOPE * diameter + footLap);
  while (top + leg - from > longest) {
    const level = from + Math.min(longest - lapWith(), roundUp((top + leg - from - lapWith()) / 2, step));
    const to = coupled ? level : level + lapWith();
    lifts.push({ from, to, cranked });
    laps.push({ from: level, to });
    [from, cranked] = [level, coupled ? undefined : { to, offset: diameter }];
  }
  // Bars that run on round up, so that the lap is whole.
  const reach = carriesOn ? from + roundUp(top - from, cuttingSteps(units).dimension) : top;
  if (carriesOn) laps.push({ from: height, to: top });
  const starters = planted?.bends.length ? bentStarters(place, planted, footLap, making) : undefined;
  const last = withLegsApart(barSets(place, { from, to: reach, cranked }, mostPulledFirst(bends), units), code.bends);
  return {
    bars: [...(starters?.sets ?? []), ...lifts.flatMap((lift) => barSets(place, lift, [], units)), ...last.sets],
    laps,
    remarks,
    ...((last.stuck || starters?.stuck) && { fault: LEGS_CLASH }),
    ...(longest > stockLength && { fault: "Its laps leave no way to keep to the stock length." }),
  };
}
