/** The site's wind on a building's storeys: along X and Y, and square to a plan that is skew to them. */
import { levelsOf, type BuildingLoadCase, type LateralLoad, type Storey } from "../../analysis/building/building.js";
import { axesOf, SQUARE } from "../../analysis/building/skew.js";
import type { PlanAxes } from "../../analysis/plan/plan-axes.js";
import { between, boundsOf, type Point } from "../../analysis/plan/polygon.js";
import { formatNumber } from "../../calc/format.js";
import { greatest } from "../../calc/numbers.js";
import { quietly } from "../../calc/sheet.js";
import type { SiteShape } from "../../model/site.js";
import type { ActionSheets, WindBlock, WindForce, WindLoads } from "../../rules/site.js";

/** A storey that stands back is worked on its own if that raises its wind by more than this. */
const RAISES = 1.01;

/** The box round some storeys, for wind along one of two axes. */
function blockOf(storeys: readonly Storey[], axes: PlanAxes, axis: number): WindBlock & { centre: Point } {
  const [least, most] = boundsOf(storeys.flatMap(({ slab }) => slab.outline.map((corner) => axes.local(corner))));
  return {
    b: most[1 - axis] - least[1 - axis],
    d: most[axis] - least[axis],
    centre: axes.global(...between(least, most, 0.5)),
  };
}

const keyOf = ({ b, d }: WindBlock): string => String([b, d].map(Math.round));

export function shapeOf(storeys: readonly Storey[]): SiteShape {
  const levels = levelsOf({ storeys });
  const height = levels.at(-1)!;
  const { d: x, b: y } = blockOf(storeys, SQUARE, 0);
  const parts = axesOf(storeys).flatMap((axes) =>
    storeys.map((_, from) => {
      const { b, d } = blockOf(storeys.slice(from), axes, 0);
      return { height: height - levels[from], narrow: Math.min(b, d) };
    }),
  );
  const slenderest = greatest(parts, (part) => part.height / part.narrow);
  return { x, y, height, slenderest, roof: "flat", pitch: 0, ridge: "x" };
}

/** The force on each width or height of a storey's surfaces: by the whole plan, or by its own if that gives more. */
function frictionOn(
  { wind, sheets }: { wind: WindLoads; sheets: ActionSheets },
  letter: string,
  storeys: readonly Storey[],
  whole: WindBlock,
  blocks: readonly WindBlock[],
): number[] {
  const printed = new Set<string>();
  return blocks.map((own, storey) => {
    const { block, rubbed } = greatest(
      [whole, own].map((block) => {
        const found = quietly((sheet) => wind.friction?.(sheet, block));
        return { block, rubbed: found ? found.pressure * Math.max(0, own.d - found.start) : 0 };
      }),
      (one) => one.rubbed,
    );
    const key = keyOf(block);
    if (rubbed === 0 || printed.has(key)) return rubbed;
    printed.add(key);
    const isWhole = key === keyOf(whole);
    const sheet = sheets.part(isWhole ? `${letter}.friction` : `${letter}.frictions.${storey + 1}`);
    const plan = isWhole ? "" : `, on the plan of ${storeys[storey].slab.name}`;
    sheet.heading(`Friction along ${letter.toUpperCase()}${plan}`);
    wind.friction!(sheet, block);
    return rubbed;
  });
}

/** Each level takes the wall from the middle of the storey below to the middle of that above, as wide as each is. */
function casesAlong(
  storeys: readonly Storey[],
  { wind, sheets }: { wind: WindLoads; sheets: ActionSheets },
  axes: PlanAxes,
  blowsAlong: number,
): BuildingLoadCase[] {
  const [levels, axis, letter] = [levelsOf({ storeys }), blowsAlong % 2, "xyuv"[blowsAlong]];
  const way = axes.global(1 - axis, axis);
  const printed = (key: string, heading: string, block: WindBlock): WindForce => {
    const sheet = sheets.part(key);
    sheet.heading(`Wind along ${letter.toUpperCase()}${heading}`);
    return wind.onBlock(sheet, block);
  };
  const whole = blockOf(storeys, axes, axis);
  const bearing = formatNumber((180 / Math.PI) * Math.atan2(way[1], way[0]), 1);
  const onWhole: WindForce =
    letter === "x" || letter === "y"
      ? (from, to) => wind.force(letter, from, to)
      : printed(letter, `, square to the plan, at ${bearing}° to X`, whole);
  const blocks = storeys.map((storey) => blockOf([storey], axes, axis));
  const setBacks = new Map<string, WindForce>();
  const forces = blocks.map((block, storey): WindForce => {
    const share: WindForce = (from, to) => (onWhole(from, to) * block.b) / whole.b;
    if (block.d === whole.d && block.b === whole.b) return share;
    const [foot, top, key] = [levels[storey], levels[storey + 1], keyOf(block)];
    if (quietly((sheet) => wind.onBlock(sheet, block))(foot, top) <= RAISES * share(foot, top)) return share;
    const heading = `, on the plan of ${storeys[storey].slab.name}, which takes more than its share of the whole`;
    if (!setBacks.has(key)) setBacks.set(key, printed(`${letter}.set_backs.${setBacks.size + 1}`, heading, block));
    return setBacks.get(key)!;
  });
  const rubbed = frictionOn({ wind, sheets }, letter, storeys, whole, blocks);
  const onRoofs = [...blocks.map(({ b }, storey) => rubbed[storey] * b), 0];
  const external = wind.patterns.flatMap(({ windward, leeward, sides }) => [
    windward,
    leeward,
    ...sides.map(({ pressure }) => pressure),
  ]);
  const onWalls = Math.max(...external.flatMap((outer) => wind.internal.map((inner) => Math.abs(outer - inner))));
  return [1, -1].map((sign) => {
    const half = (storey: number, upper: boolean): LateralLoad[] => {
      if (storey === storeys.length) return [];
      const [foot, top] = levels.slice(storey);
      const pressed = upper ? forces[storey]((foot + top) / 2, top) : forces[storey](foot, (foot + top) / 2);
      const roof = upper ? Math.max(0, onRoofs[storey] - onRoofs[storey + 1]) : 0;
      const F = sign * (pressed + rubbed[storey] * (top - foot) + roof);
      return [{ Fx: F * way[0] + 0, Fy: F * way[1] + 0, at: blocks[storey].centre }];
    };
    return {
      name: `W${letter}${sign > 0 ? "+" : "-"}`,
      type: "wind",
      exclusive: "wind",
      blowsAlong,
      widths: blocks.map(({ b }) => b),
      onWalls,
      selfWeight: false,
      levels: storeys.map((_, storey) => ({
        vertical: [],
        lateral: [...half(storey, true), ...half(storey + 1, false)],
      })),
    };
  });
}

export const windCases = (storeys: readonly Storey[], wind: WindLoads, sheets: ActionSheets): BuildingLoadCase[] =>
  axesOf(storeys).flatMap((axes, pair) =>
    [0, 1].flatMap((axis) => casesAlong(storeys, { wind, sheets }, axes, 2 * pair + axis)),
  );
