/** The arrangements of bars that a face of a beam can hold, in the order in which a detailer would prefer them. */
import { barsOf, type BarGroup, type Bars, type BarSize } from "../../../section/bars.js";
import { keep, rememberedFor } from "../../../calc/memo.js";
import { sum } from "../../../calc/numbers.js";

/** A gap this much wider than the least, in millimetres, lets a column's bars and a vibrator through. */
export const ROOM_TO_PASS = 15;

/** Inside the links: across the beam, and from one face to the middle. */
interface Room {
  readonly width: number;
  readonly depth: number;
  /** Bars further apart than this leave the face bare. */
  readonly spacing: number;
}

/** A second layer costs lever arm, a second size costs care on site, and every bar costs fixing. `usual` bars fill the face. */
function priced(usual: number, layers: number, ...groups: BarGroup[]): { bars: Bars; cost: number } {
  const bars = barsOf(...groups);
  const count = groups[0].count + (groups[1]?.count ?? 0);
  return {
    bars,
    cost: bars.area * (layers > 1 ? 1.2 : 1) * (groups.length > 1 ? 1.12 : 1) * (1 + (0.12 * count) / usual),
  };
}

type ClearSpacing = (diameter: number) => number;

const knownUnder = rememberedFor<ClearSpacing, Map<string, readonly Bars[]>>(() => new Map());

/**
 * `sizes` rise. Each arrangement is symmetric, in one or two layers, of one size or
 * two neighbouring ones. Where they fit, there is a bar for each leg of the links. Two of the smallest
 * bars are offered even if they do not fit.
 */
export function arrangements(
  sizes: readonly BarSize[],
  room: Room,
  clearSpacing: ClearSpacing,
  legs = 2,
): readonly Bars[] {
  const known = knownUnder(clearSpacing);
  const key = `${sizes.map(({ name }) => name).join()} ${room.width} ${room.depth} ${room.spacing} ${legs}`;
  return known.get(key) ?? keep(known, key, arrange(sizes, room, clearSpacing, legs));
}

function arrange(
  sizes: readonly BarSize[],
  { width, depth, spacing }: Room,
  clearSpacing: ClearSpacing,
  legs: number,
): Bars[] {
  const options: ReturnType<typeof priced>[] = [];
  const usual = Math.max(3, width / 75);
  sizes.forEach((size, index) => {
    const gap = clearSpacing(size.diameter);
    const most = Math.floor((width + gap) / (size.diameter + gap) + 1e-9);
    if (most < 2) return;
    const least = Math.min(most, Math.max(2, legs, Math.ceil((width - size.diameter) / spacing) + 1));
    const previous = sizes[index - 1] as BarSize | undefined;
    const smaller = previous && previous.diameter >= 0.7 * size.diameter ? previous : undefined;
    for (let count = least; count <= most; count++) {
      options.push(priced(usual, 1, { count, size }));
      if (smaller && count > 2 && count <= 6)
        options.push(priced(usual, 1, { count: 2, size }, { count: count - 2, size: smaller }));
    }
    if (2 * size.diameter + gap > depth) return;
    // One bar too many for a layer takes a second up with it. An odd layer cannot lie evenly over an even one.
    if (most > 2) options.push(priced(usual, 2, { count: most + 1, size }));
    for (let inner = 2; inner <= most; inner += most % 2 === 0 ? 2 : 1)
      options.push(priced(usual, 2, { count: most + inner, size }));
  });
  if (options.length === 0) return [barsOf({ count: 2, size: sizes[0] })];
  const tight = ({ groups }: Bars): boolean => {
    const count = sum(groups, (group) => group.count);
    const gap = (width - sum(groups, (group) => group.count * group.size.diameter)) / (count - 1);
    return gap < clearSpacing(groups[0].size.diameter) + ROOM_TO_PASS;
  };
  for (const option of options) if (tight(option.bars)) option.cost *= 1.08;
  return options.sort((a, b) => a.cost - b.cost).map(({ bars }) => bars);
}
