/** Chooses the bars of one face, with those of the other as they stand. */
import { greatest } from "../../../calc/numbers.js";
import { passes, Sheet } from "../../../calc/sheet.js";
import { otherFace, tensionFace, type Face } from "../../../model/beam.js";
import { barsOf, type Bars, type Links } from "../../../section/bars.js";
import { barCover, faceCover, sideRows, withSideBars, type BeamSection } from "../../../section/beam-section.js";
import { barSizes } from "../../../design/links.js";
import { arrangements } from "./arrangements.js";
import { sectionWith, type SectionInput } from "./input.js";
import { verifyCover } from "./verify.js";
import { capsOf, keepsWithin } from "./preferences.js";
import { targetOf } from "../../../model/settings.js";

/** The section with these bars, and with the fewest and lightest side bars that it needs. */
export function furnished(input: SectionInput, bars: Record<Face, Bars>, links: Links | undefined): BeamSection {
  const { context, rules, settings, given, bending, shear } = input;
  const side = given.side ?? settings.side;
  const section = sectionWith(input, { top: bars.top, bottom: bars.bottom, side }, links);
  const caps = capsOf(context, settings);
  // A beam whose faces are both given is verified as it is.
  const deep = input.shape.h >= caps.deepWeb - 1e-6 && !(settings.top && settings.bottom);
  const needs = side
    ? undefined
    : (rules.sideNeeds(section, [...bending, ...shear]) ?? (deep ? { area: 0, spacing: caps.sideBars } : undefined));
  const rows = needs ? sideRows(section, needs.spacing) : 0;
  if (!needs || rows === 0) return section;
  const sizes = barSizes(context, settings);
  const size = sizes.find(({ area }) => rows * area >= needs.area) ?? sizes[sizes.length - 1];
  return withSideBars(
    section,
    barsOf({ count: Math.max(rows, Math.min(3 * rows, Math.ceil(needs.area / size.area))), size }),
  );
}

function neededOn(face: Face, { rules, bending, given }: SectionInput, section: BeamSection): number {
  const silent = new Sheet("verdict");
  return bending.reduce((most, load) => {
    const { tension, other } = rules.requiredSteel(silent, section, load);
    if (tensionFace(load.My) === face) return Math.max(most, tension);
    // Spare tension steel would push the neutral axis past its limit, unless the compression bars match it.
    const matched = other > 0 && load.N >= 0 && !given[otherFace(face)];
    const spare = matched ? Math.max(0, section[otherFace(face)].bars.area - tension) : 0;
    return Math.max(most, other + spare, rules.steelOpposite?.(section, load) ?? 0);
  }, 0);
}

interface Test {
  meets(section: BeamSection): boolean;
  /** Whether more steel only ever helps, so that the heaviest bars show if any will do. */
  readonly byArea?: boolean;
}

/** The first option that meets every test. A test that none can meet, beside those before it, is left to fail. */
function firstToMeet(
  options: readonly Bars[],
  sectionOf: (bars: Bars) => BeamSection,
  tests: readonly Test[],
): BeamSection {
  const sections: BeamSection[] = [];
  const at = (index: number): BeamSection => (sections[index] ??= sectionOf(options[index]));
  const heaviest = options.indexOf(greatest(options, (bars) => bars.area));
  const kept: Test[] = [];
  let best = 0;
  for (const test of tests) {
    if (!test.meets(at(best))) {
      if (test.byArea && !test.meets(at(heaviest))) continue;
      const all = [...kept, test];
      const next = options.findIndex((_, index) => index > best && all.every((each) => each.meets(at(index))));
      if (next < 0) continue;
      best = next;
    }
    kept.push(test);
  }
  return at(best);
}

/** About a given axis distance, large bars or a second layer may eat into the cover. */
const keepsCover = (section: BeamSection, face: Face): boolean =>
  !section.axisGiven ||
  barCover(section[face]) - (section.links?.size.diameter ?? 0) >= faceCover(section, face) - 1e-6;

/** `floor` is an area below which the face may not go. */
export function chooseFace(face: Face, input: SectionInput, current: BeamSection, floor: number): BeamSection {
  const { rules, context, settings, shape } = input;
  const link = current.links?.size.diameter ?? 0;
  const room = {
    width: shape.b - 2 * (current.cover + link),
    depth: shape.h / 2 - faceCover(current, face) - link,
    spacing: capsOf(context, settings).bars,
  };
  const all = arrangements(barSizes(context, settings), room, rules.clearSpacing, current.links?.legs);
  const sectionOf = (bars: Bars): BeamSection =>
    furnished(input, { top: current.top.bars, bottom: current.bottom.bars, [face]: bars }, current.links);
  // The lightest bars lie nearest the face, so no others need much less than they do.
  const least = Math.max(floor, 0.97 * neededOn(face, input, sectionOf(all[0])));
  const options = all.filter((bars) => bars.area >= least);
  if (options.length === 0) return sectionOf(greatest(all, (bars) => bars.area));

  const bending = input.bending.filter((load) => tensionFace(load.My) === face);
  const service = input.service.filter((moments) => tensionFace(moments.characteristic) === face);
  const running = (check: (sheet: Sheet, section: BeamSection) => void, byArea = false): Test => ({
    meets: (section) => passes((sheet) => check(sheet, section)),
    byArea,
  });
  const target = targetOf(settings);
  const aimed = (check: (sheet: Sheet, section: BeamSection) => void): Test => ({
    meets: (section) => keepsWithin(target, (sheet) => check(sheet, section)),
  });
  const enough = (section: BeamSection): boolean =>
    least === 0 || section[face].bars.area >= neededOn(face, input, section);
  return firstToMeet(options, sectionOf, [
    { meets: enough },
    { meets: (section) => bending.every((load) => passes((sheet) => rules.checkBending(sheet, section, load))) },
    running((sheet, section) => rules.checkDetailing(sheet, section)),
    running((sheet, section) => verifyCover(sheet, rules, section)),
    running((sheet, section) => service.forEach((moments) => rules.checkService(sheet, section, moments)), true),
    running((sheet, section) => input.also?.(sheet, section, face), true),
    { meets: (section) => keepsCover(section, face) },
    ...(target < 1
      ? [
          aimed((sheet, section) => bending.forEach((load) => rules.checkBending(sheet, section, load))),
          aimed((sheet, section) => service.forEach((moments) => rules.checkService(sheet, section, moments))),
        ]
      : []),
  ]);
}
