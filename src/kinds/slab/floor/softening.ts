/** How soft each element of a plate is in one direction, by its moments and its bars. */
import type { Point } from "../../../analysis/plan/polygon.js";
import { Sheet } from "../../../calc/sheet.js";
import { FACES, otherFace, type Face } from "../../../model/beam.js";
import type { PlanAxis } from "../../../model/site.js";
import type { ServiceSection, Softening } from "../../../rules/slab.js";
import type { SlabLayer } from "../../../section/mat.js";
import { keyOf, type ByLayer } from "../layers.js";
import type { Layout } from "./layout.js";
import type { Reinforced } from "./reinforce.js";

/** An element, as the bars that run one way stiffen it. */
export interface Softened extends Softening {
  readonly face: Face;
  readonly section: ServiceSection;
}

/** Where twisting stretches both faces nearly alike, the softer counts. */
const NEARLY = 0.8;

/** `places` are the elements' centroids. Their `moments` may change between calls. */
export function softener(
  { rules, strips }: Layout,
  { provisions }: Reinforced,
  along: PlanAxis,
  places: readonly Point[],
  moments: Readonly<Record<"characteristic" | "lasting", ByLayer<Float64Array>>>,
): (element: number, before: Softened | undefined) => Softened {
  const sheet = new Sheet("verdict");
  const sections = places.map((at) => strips[along].nearest(at) ?? 0);
  const faces = FACES.map((face) => ({
    face,
    characteristic: moments.characteristic[keyOf(face, along)],
    lasting: moments.lasting[keyOf(face, along)],
    own: provisions[keyOf(face, along)],
    opposite: provisions[keyOf(otherFace(face), along)],
    // Until it cracks, a section is as soft under one moment as under another.
    uncracked: new Map<SlabLayer, { other: SlabLayer; upTo: number; softening: Softening }>(),
  }));

  function softeningOf({ uncracked }: (typeof faces)[0], section: ServiceSection): Softening {
    const { layer, other, moments: acting, cracked } = section;
    const known = uncracked.get(layer);
    if (!cracked && known?.other === other && acting.characteristic <= known.upTo) return known.softening;
    const softening = rules.softening(sheet, section);
    if (!cracked && !softening.cracked) uncracked.set(layer, { other, upTo: acting.characteristic, softening });
    return softening;
  }

  return (element, before) => {
    const most = Math.max(faces[0].characteristic[element], faces[1].characteristic[element]);
    let softest: Softened | undefined;
    for (const one of faces) {
      const { face, characteristic, lasting, own, opposite } = one;
      const cracked = before?.face === face && before.cracked;
      if (characteristic[element] < NEARLY * most && !cracked) continue;
      const quasi_permanent = lasting[element];
      const section = {
        layer: own[sections[element]].layer,
        other: opposite[sections[element]].layer,
        moments: { characteristic: Math.max(characteristic[element], quasi_permanent), quasi_permanent },
        cracked,
      };
      const { factor, shrinkage, cracked: cracks } = softeningOf(one, section);
      if (!softest || factor > softest.factor) softest = { factor, shrinkage, cracked: cracks, face, section };
    }
    return softest!;
  };
}
