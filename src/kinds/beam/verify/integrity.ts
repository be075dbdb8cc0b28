/** The bars that run through a beam on a building's perimeter, for a code that asks for them. */
import type { Sheet } from "../../../calc/sheet.js";
import { FACES } from "../../../model/beam.js";
import type { RunningBars } from "../../../rules/span.js";
import { ENDS } from "../../../design/topology.js";
import type { Lap } from "../bars/laps.js";
import type { Loaded, PartCage, Rebars } from "../bars/part-cage.js";
import { areaOf, edgeOf } from "../bars/rebars.js";
import { middleOf } from "../lines/beam-line.js";

export const needsIntegrity = ({ part }: Loaded): boolean =>
  part.settings.perimeter === true && part.spanRules.checkIntegrity !== undefined;

/** `cages` are those of the whole line. */
export function verifyIntegrity(sheet: Sheet, loaded: Loaded, cages: readonly PartCage[], laps: readonly Lap[]): void {
  if (!needsIntegrity(loaded)) return;
  const { beamLine, part } = loaded;
  const cage = cages[part.index];
  const { clear, clearLength, ends } = beamLine.spans[part.span];
  const columns = ENDS.map((end) => beamLine.joints[part.span + end]).filter(({ kind }) => kind === "column");
  const narrowest = Math.min(...columns.map(({ width }) => width));
  // Where a beam is no wider than its columns, its bars are fixed inside theirs.
  const inCore = (rebars: Rebars): Rebars =>
    narrowest >= part.shape.b
      ? rebars
      : rebars.filter(({ y, size }) => Math.abs(y) + 1.5 * size.diameter <= narrowest / 2 - edgeOf(cage.coverAndLinks));
  // Through a support, no more is continuous than the bottom bars that lap on from the next span.
  const lapping = ENDS.flatMap((end) => {
    const next: PartCage | undefined = cages[part.index + 2 * end - 1];
    if (!next || beamLine.spans[next.part.span].ends.includes("free")) return [];
    return areaOf(next.zones.bottom.at(end - 1)!.rebars);
  });
  const faces = FACES.map((face): RunningBars => {
    const zones = cage.zones[face].map(({ rebars }) => rebars);
    const offsets = laps
      .filter((lap) => lap.face === face && !ends.includes("free"))
      .map(({ range }) => Math.abs(middleOf(range) - middleOf(clear)))
      .map((fromMiddle) => (face === "top" ? fromMiddle : Math.max(0, clearLength / 2 - fromMiddle)));
    return {
      face,
      through: Math.min(...zones.map(inCore).map(areaOf), ...(face === "bottom" ? lapping : [])),
      count: Math.min(...zones.map((rebars) => inCore(rebars).length)),
      most: Math.max(...zones.map(areaOf)),
      lapOffset: offsets.length > 0 ? Math.max(...offsets) : undefined,
    };
  });
  part.spanRules.checkIntegrity!(sheet, faces, clearLength);
}
