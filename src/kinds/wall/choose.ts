/** Chooses the bars that a leg's project leaves out: the least vertical steel in all, then the least horizontal. */
import { distinct } from "../../calc/lists.js";
import { greatest, roundUp } from "../../calc/numbers.js";
import { INCH } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import { distance } from "../../analysis/plan/polygon.js";
import { barSizes } from "../../design/links.js";
import { meets, ratioOf } from "../../design/trials.js";
import type { ColumnLoad } from "../../model/column.js";
import { targetOf } from "../../model/settings.js";
import type { EndBars, Leg } from "../../model/wall.js";
import type { BarSize } from "../../section/bars.js";
import { matOf, type Mat } from "../../section/mat.js";
import { checkCracks, checkJoint, checkLimits, checkShears, type WallInput } from "./checks.js";
import {
  checkEndStrip,
  checkLoadedStrip,
  checkStripCracks,
  checkStripShear,
  checkWebStrip,
  hasEndStrip,
  hasWebStrip,
} from "./end-strip.js";
import { endZoneOf, legSection, type LegSection } from "./section.js";
import { checkSpreading } from "./spreading.js";

const SPACINGS = { SI: [250, 200, 150, 125, 100], US: [18, 16, 12, 10, 8, 6, 4].map((inches) => inches * INCH) };
const END_SPACING = { SI: 125, US: 5 * INCH };
/** In millimetres: thinner bars do not stand up in a wall. */
const THINNEST = 10;
/** As a share of the concrete: more could not be lapped, so the wall needs to be thicker. */
const MOST_STEEL = 0.04;
/** Each mat that is tried has this much more steel than the last. */
const GROWTH = 1.12;

function sizesOf({ context, wall: { settings } }: WallInput): BarSize[] {
  const small = settings.bar_diameters ? [] : context.code.linkSizes.filter(({ diameter }) => diameter >= THINNEST);
  return distinct([...small, ...barSizes(context, settings)], ({ name }) => name).sort(
    (a, b) => a.diameter - b.diameter,
  );
}

export const matsOf = (input: WallInput): Mat[] =>
  sizesOf(input)
    .flatMap((size) => SPACINGS[input.context.units].map((spacing) => matOf(size, spacing)))
    .sort((a, b) => a.area - b.area)
    .filter(({ area }, index) => index === 0 || 2 * area <= MOST_STEEL * input.wall.thickness);

const areaOf = (ends: EndBars | undefined): number => (ends ? ends.count * ends.size.area : 0);

/** Each has more steel than the last, and takes no more than a quarter of the length. */
function endsOf(input: WallInput, length: number, { size: web }: Mat): EndBars[] {
  const spacing = Math.max(END_SPACING[input.context.units], input.rules.leastSpacing ?? 0);
  const sizes = sizesOf(input).filter(
    ({ diameter }) => diameter > (web?.diameter ?? 0) && diameter <= input.wall.thickness / 8 + 1,
  );
  const mostRows = Math.min(12, Math.floor(length / 4 / spacing));
  const chosen: EndBars[] = [];
  sizes.forEach((size, index) => {
    const rows = index === sizes.length - 1 ? mostRows : Math.min(4, mostRows);
    for (let count = 4; count <= 2 * rows; count += 2)
      if (count * size.area > areaOf(chosen.at(-1))) chosen.push({ count, size, spacing });
  });
  return chosen;
}

export function checkBending(sheet: Sheet, input: WallInput, section: LegSection, load: ColumnLoad): void {
  const { bending } = input;
  checkJoint(sheet, input, section, load);
  if (!sheet.found.failed) bending.checkLoad(sheet, section.column, load);
  if (!sheet.found.failed && hasWebStrip(section, load)) checkWebStrip(sheet, bending, section, load);
  if (!sheet.found.failed && hasEndStrip(section, load)) checkEndStrip(sheet, bending, section, load);
}

export function chooseBars(input: WallInput, leg: Leg): LegSection {
  const { wall, rules, buckling } = input;
  const [length, target, mats] = [distance(leg.from, leg.to), targetOf(wall.settings), matsOf(input)];
  const build = (vertical: Mat, horizontal: Mat, ends: EndBars | undefined): LegSection => {
    const largest = Math.max(vertical.size?.diameter ?? 0, ends?.size.diameter ?? 0);
    const cover = quietly((sheet) => rules.cover(sheet, largest, horizontal.size?.diameter ?? 0));
    const forFire = roundUp((rules.axisInFire ?? 0) - (horizontal.size?.diameter ?? 0) - largest / 2, 5);
    return legSection(
      wall,
      buckling,
      length,
      { vertical, horizontal, ends },
      wall.settings.cover ?? Math.max(cover, forFire),
    );
  };
  const statedEnds = leg.ends === "none" ? undefined : (leg.ends ?? (leg.vertical ? undefined : leg.above?.ends));
  const heavyEnough = mats.filter(({ area }) => area >= (leg.above?.vertical.area ?? 0));
  const verticals = leg.vertical ? [leg.vertical] : heavyEnough.length > 0 ? heavyEnough : mats.slice(-1);
  if (leg.vertical && leg.horizontal) return build(leg.vertical, leg.horizontal, statedEnds);

  // A load that fails one trial is likely to fail the next, so it is tried first.
  const carriesAll = (loads: ColumnLoad[], check: (sheet: Sheet, load: ColumnLoad) => void): boolean => {
    const failing = loads.findIndex((load) => !meets((sheet) => check(sheet, load), target));
    if (failing > 0) loads.unshift(...loads.splice(failing, 1));
    return failing < 0;
  };
  const [sheared, bent] = [[...leg.loads], [...leg.loads]];
  const detailed = (section: LegSection): boolean =>
    meets((sheet) => checkLimits(sheet, input, section), target) &&
    meets((sheet) => checkSpreading(sheet, input, section, leg), target) &&
    carriesAll(sheared, (sheet, load) => checkShears(sheet, input, section, load));
  const strips = (leg.strips ?? []).map((strip) => ({ strip, loads: [...strip.loads] }));
  const strong = (section: LegSection): boolean =>
    strips.every(
      ({ strip, loads }) =>
        carriesAll(loads, (sheet, load) => {
          checkStripShear(sheet, rules, section, strip, load);
          if (!sheet.found.failed) checkLoadedStrip(sheet, input.bending, section, strip, load);
        }) && meets((sheet) => checkStripCracks(sheet, input.bending, section, strip), target),
    ) &&
    carriesAll(bent, (sheet, load) => checkBending(sheet, input, section, load)) &&
    meets((sheet) => checkCracks(sheet, input, section, leg), target);
  const horizontals = leg.horizontal
    ? [leg.horizontal]
    : mats.filter(({ size }) => size!.diameter <= Math.max(20, mats[0].size!.diameter));
  const lightest = (vertical: Mat, ends: EndBars | undefined): LegSection | undefined => {
    for (const horizontal of horizontals) {
      const section = build(vertical, horizontal, ends);
      if (detailed(section)) return section;
    }
    return undefined;
  };

  let best: LegSection | undefined;
  let tried = 0;
  for (const vertical of verticals) {
    if (best && 2 * vertical.area * length >= best.As) break;
    const plain = vertical.area >= GROWTH * tried && lightest(vertical, statedEnds);
    if (!plain) continue;
    tried = vertical.area;
    if (strong(plain)) return best && best.As < plain.As ? best : plain;
    const options =
      leg.ends || leg.vertical
        ? []
        : endsOf(input, length, vertical).filter((ends) => areaOf(ends) > areaOf(statedEnds));
    for (let [low, high] = [-1, options.length]; high - low > 1;) {
      const middle = (low + high) >> 1;
      const section = 2 * endZoneOf(options[middle]).reach < length / 2 && lightest(vertical, options[middle]);
      const heavier = !section || (best !== undefined && section.As >= best.As);
      if (!heavier && !strong(section)) low = middle;
      else [high, best] = [middle, heavier ? best : section];
    }
  }
  const heavy = horizontals[Math.floor(0.75 * (horizontals.length - 1))];
  const complete = (vertical: Mat): LegSection => lightest(vertical, statedEnds) ?? build(vertical, heavy, statedEnds);
  return best ?? nearest(input, leg, verticals.map(complete));
}

/** Where no bars will do, the lightest that come about as near as any. */
function nearest(input: WallInput, { loads }: Leg, sections: readonly LegSection[]): LegSection {
  const worst = (section: LegSection): number =>
    ratioOf((sheet) => {
      checkLimits(sheet, input, section);
      for (const load of loads) {
        checkBending(sheet, input, section, load);
        checkShears(sheet, input, section, load);
      }
    });
  return greatest(
    sections.filter((_, index) => index % 3 === 0 || index === sections.length - 1),
    (section) => -Math.round(20 * worst(section)),
  );
}
