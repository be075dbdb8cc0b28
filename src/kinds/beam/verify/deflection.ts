/** Gathers what a code needs to find a span's deflection. */
import { workThrough } from "../../../calc/governing.js";
import { greatest, spread, zeros } from "../../../calc/numbers.js";
import type { Sheet } from "../../../calc/sheet.js";
import { tipOf } from "../../../rules/span.js";
import { tensionFace } from "../../../model/beam.js";
import { deflectionFrom } from "../../../section/deflection.js";
import { NEGLIGIBLE } from "../../../design/negligible.js";
import { indexAt, inward, opposite, type Span } from "../lines/beam-line.js";
import { shapeAt } from "../demands/bending.js";
import type { Forces } from "../demands/forces.js";
import type { Side } from "../demands/span-diagram.js";
import type { Loaded, PartCage } from "../bars/part-cage.js";
import { serviceOrigin } from "./origins.js";

const STATIONS = 21;

function rootSag(span: Span, set: Forces): number {
  const { range, length } = span;
  const tip = tipOf(span);
  if (tip === undefined) return 0;
  const root = range[opposite(tip)];
  return (set.rise(root) - set.rise(root - inward(tip))) * length;
}

function tensionIn({ axial }: Forces, x: number): number {
  const N = axial.at(x, "after");
  return N < NEGLIGIBLE.force ? 0 : N;
}

function momentsAt({ moments }: Forces, points: readonly number[]): number[] {
  const values = zeros(STATIONS);
  for (let at = 0; at < STATIONS; at++) values[at] = moments.at(points[at], 2 * at > STATIONS ? "before" : "after");
  return values;
}

/** At a station, the characteristic set that goes furthest beyond the lasting one, and the most tension of any. */
function beyond(
  sets: readonly Forces[],
  lastingSet: Forces,
  x: number,
  side: Side,
): { heaviest: Forces; moment: number; tension: number } {
  let moment = lastingSet.moments.at(x, side);
  const sign = moment < 0 ? -1 : 1;
  let heaviest = lastingSet;
  let tension = tensionIn(lastingSet, x);
  for (let index = 0; index < sets.length; index++) {
    const own = sets[index].moments.at(x, side);
    tension = Math.max(tension, tensionIn(sets[index], x));
    if (heaviest === lastingSet ? sign * own < sign * moment : sign * own <= sign * moment) continue;
    heaviest = sets[index];
    moment = own;
  }
  return { heaviest, moment, tension };
}

/** `cages` are those of the whole line. */
export function verifyDeflection(sheet: Sheet, { beamLine, part, loading }: Loaded, cages: readonly PartCage[]): void {
  if (loading.characteristic.length === 0) return sheet.notChecked("Deflection", "There is no service combination.");
  const span = beamLine.spans[part.span];
  const { range, members } = span;
  const own = cages.filter((cage) => cage.part.span === part.span);
  const points = spread(...range, STATIONS);
  const distances = points.map((x) => x - range[0]);
  const dead = loading.permanent.map((set) => momentsAt(set, points));
  const tip = tipOf(span);
  const { rigidity } = members.at(tip === 0 ? -1 : 0)!;

  // Where no load lasts, the empty permanent set stands for one that does.
  const lastingSets = loading.quasi_permanent.length > 0 ? loading.quasi_permanent : loading.permanent;
  const sets = lastingSets.map((set) => {
    const moments = momentsAt(set, points);
    const root = rootSag(span, set);
    return {
      name: set.name,
      set,
      moments,
      root,
      elastic: deflectionFrom(distances, moments, tip).value / rigidity + root,
    };
  });
  // The sets that move it furthest each way in the analysis are the ones that can govern.
  const furthest = [1, -1].map((sign) => greatest(sets, ({ elastic }) => sign * elastic));
  const worst =
    furthest[0].elastic * furthest[1].elastic < 0 || tip !== undefined
      ? [...new Set(furthest)]
      : [greatest(furthest, ({ elastic }) => Math.abs(elastic))];
  workThrough(sheet, worst, (page, { name, set, moments, root }) => {
    const stations = points.map((x, at) => {
      const lasting = moments[at];
      const cage = own[indexAt(own, (one) => one.part.range[1], x)];
      const {
        heaviest,
        moment: characteristic,
        tension: most,
      } = beyond(loading.characteristic, set, x, 2 * at > STATIONS ? "before" : "after");
      const section = cage.sectionAt(shapeAt(beamLine, cage.part, tensionFace(lasting), x), x);
      const tension = { lasting: tensionIn(set, x), characteristic: most };
      const permanent = (lasting < 0 ? Math.max : Math.min)(...dead.map((all) => all[at]));
      const origin = serviceOrigin((kind) => (kind === "quasi_permanent" ? set : heaviest).within(range, x));
      return {
        x: distances[at],
        section,
        lasting,
        permanent,
        characteristic,
        tension,
        origin,
        heaviest: heaviest.name,
      };
    });
    page.heading(`Deflection: ${name}`);
    const addedRootSag = Math.max(0, ...loading.characteristic.map((one) => rootSag(span, one) - root));
    part.spanRules.checkDeflection(page, { stations, rootSag: root, addedRootSag, rigidity, ...span });
  });
}
