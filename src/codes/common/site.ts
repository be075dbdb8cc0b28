/** What the codes' wind and snow share: loads that the engineer gives, and the picture of the zones. */
import { terms, vocabulary } from "../../calc/formula.js";
import type { Point, ZonesPicture } from "../../calc/pictures.js";
import { angle, areaLoad, force, span } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { across, eavesHeight, PLAN_AXES, type PlanAxis, type SiteShape } from "../../model/site.js";
import { SiteError, type ActionSheets, type SnowLoads, type WindLoads, type WindZone } from "../../rules/site.js";
import { driftAtStep, eachStep } from "./snow-step.js";

export const FROM_FILE = "Project file";

export const siteTerms = terms({
  b: [span, "Width across the wind"],
  d: [span, "Depth along the wind"],
  h: [span, "Height"],
  alpha: [angle, "Pitch of the roof"],
  w: [areaLoad, "Wind pressure, windward and leeward together"],
  s: [areaLoad, "Snow load on the roof, on plan"],
});
const { formula } = vocabulary("", siteTerms);

const overall = formula({ says: "Overall wind force", clause: "statics", is: "F_w = w * b * h", gives: force });
const onPlan = formula({ says: "Snow on the whole roof", clause: "statics", is: "F_s = s * b * d", gives: force });

/** A key that the code needs. */
export function needed<Value>(value: Value | undefined, at: readonly string[], message: string): Value {
  if (value === undefined) throw new SiteError(at, message);
  return value;
}

/** Keys that would do nothing are refused, since each was meant to change the load. */
export function onlyKeys(block: string, written: object, keys: readonly string[], reason: string): void {
  const other = Object.keys(written).find((key) => !keys.includes(key));
  if (other) throw new SiteError([block, other], `${other} is not used ${reason}. The keys are ${keys.join(", ")}.`);
}

export const windHeading = (axis: PlanAxis): string => `Wind along ${axis.toUpperCase()}`;

export function givenWind(sheets: ActionSheets, w: number, shape: SiteShape): WindLoads {
  sheets.main.note("The engineer has given the wind pressure. It is not derived here.");
  sheets.main.given(siteTerms.w, w, FROM_FILE);
  sheets.main.notChecked("Wind on the roof, and internal pressure", "Only an overall pressure on the walls is given.");
  for (const axis of PLAN_AXES) {
    const sheet = sheets.part(axis);
    sheet.heading(windHeading(axis));
    sheet.apply(overall, { w, b: shape[across(axis)], h: shape.height });
  }
  const patterns = PLAN_AXES.map((axis) => ({
    axis,
    says: "As given",
    windward: w,
    leeward: 0,
    sides: [],
    roof: [],
    onRise: w,
  }));
  return {
    force: (axis, from, to) => w * shape[across(axis)] * (to - from),
    onBlock(sheet, { b }) {
      sheet.apply(overall, { w, b, h: shape.height });
      return (from, to) => w * b * (to - from);
    },
    patterns,
    internal: [0],
  };
}

export function givenSnow(sheets: ActionSheets, s: number, shape: SiteShape): SnowLoads {
  const { main } = sheets;
  main.note(
    "The engineer has given the snow load. It is not derived here, and no drift is added to it on a pitched roof.",
  );
  main.given(siteTerms.s, s, FROM_FILE);
  main.spelling({ b: "L_y", d: "L_x" }).apply(onPlan, { s, b: shape.y, d: shape.x });
  const atStep = eachStep(sheets, (sheet, step) => {
    sheet.assume(
      "The snow that is given drifts against a taller part as EN 1991-1-3 recommends, from a ground load of 1.25 times it.",
    );
    return driftAtStep(sheet, step, s / 0.8, s);
  });
  return { uniform: s, drifted: [], strengthLevel: false, atStep };
}

/** The height of the roof, at a distance from the low side. */
function roofHeight(shape: SiteShape, at: number): number {
  const [eaves, width] = [eavesHeight(shape), shape[across(shape.ridge)]];
  const share = shape.roof === "duopitch" ? 1 - Math.abs((2 * at) / width - 1) : at / width;
  return eaves + (shape.height - eaves) * share;
}

/** The roof on plan and a side wall in elevation, with the wind from the left. */
export function zonesPicture(
  shape: SiteShape,
  axis: PlanAxis,
  { roof, sides }: { roof: readonly WindZone[]; sides: readonly WindZone[] },
): ZonesPicture {
  const top = (at: number): Point => [at, axis === shape.ridge ? shape.height : roofHeight(shape, at)];
  const middle = shape[axis] / 2;
  const wall = ({ along: [from, to] }: WindZone): Point[] => [
    [from, 0],
    [to, 0],
    top(to),
    ...(from < middle && middle < to ? [top(middle)] : []),
    top(from),
  ];
  const plan = ({ along: [from, to], across: [low, high] }: WindZone): Point[] => [
    [from, low],
    [to, low],
    [to, high],
    [from, high],
  ];
  return {
    kind: "zones",
    views: [
      { title: "Roof", zones: roof.map((zone) => ({ label: zone.name, outline: plan(zone) })) },
      { title: "Side wall", zones: sides.map((zone) => ({ label: zone.name, outline: wall(zone) })) },
    ],
    arrow: "Wind",
  };
}

/** The section of a roof, under each arrangement of its snow. */
export function snowPicture(sheet: Sheet, shape: SiteShape, { uniform, drifted }: SnowLoads): ZonesPicture {
  const width = shape[across(shape.ridge)];
  const rise = shape.height - eavesHeight(shape);
  const most = Math.max(uniform, ...drifted.map(({ load }) => load), 1e-9);
  const section: Point[] = [
    [0, -width / 8],
    [width, -width / 8],
    ...[width, width / 2, 0].map((at): Point => [at, roofHeight(shape, at) - eavesHeight(shape)]),
  ];
  const view = (title: string, blocks: SnowLoads["drifted"]): ZonesPicture["views"][number] => ({
    title,
    zones: [
      { label: "", outline: section },
      ...blocks.map(({ along: [from, to], load }) => {
        const [foot, head] = [rise + width / 25, rise + width / 25 + (load / most) * (width / 5)];
        const outline: Point[] = [
          [from, foot],
          [to, foot],
          [to, head],
          [from, head],
        ];
        return { label: sheet.show(load, areaLoad), outline, shaded: true };
      }),
    ],
  });
  const views = [view("Undrifted", [{ along: [0, width], load: uniform }])];
  return { kind: "zones", views: drifted.length > 0 ? [...views, view("Drifted, either way", drifted)] : views };
}
