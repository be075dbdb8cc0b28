/** Cages for the site's viewer. */
import { norm, plus, scaled } from "../../analysis/axes.js";
import type { Vector } from "../../analysis/frame.js";
import { groupBy } from "../../calc/lists.js";
import { sum } from "../../calc/numbers.js";
import { pathsOf, type Cage, type Placement } from "../../detailing/cage.js";
import { bentPath, hookedLoop } from "../../detailing/centre-line.js";
import type { Piece } from "../../detailing/pieces.js";
import { inAxes } from "../../detailing/rods.js";
import { inStructure, placedAt, placedSolid } from "../../detailing/solids.js";
import { describeSize } from "../../section/bars.js";
import type { Part, SpaceScene } from "../space/scene.js";
import { clipped, type Bounds } from "../../detailing/clip.js";
import type { Notation } from "./notation.js";

/** With more links than this, their hooks would weigh more on the page than they show. */
const MOST_HOOKED = 60;

/** The length of a cage that a box takes in, with a millimetre to spare. */
function reachAlong(placement: Placement, box: Bounds): [number, number] {
  const along = box.flatMap(([x]) => box.flatMap(([, y]) => box.map(([, , z]) => inAxes(placement, [x, y, z])[0])));
  return [Math.min(...along) - 1, Math.max(...along) + 1];
}

function partsOf(cage: Cage, { bends, markOf }: Notation, within: Bounds | undefined): Part[] {
  const placement = cage.placement ?? cage.stance ?? placedAt([0, 0, 0]);
  const bars = (piece: Piece, layer: string, paths: readonly (readonly Vector[])[]): Part[] => {
    const placed = paths.map((path) => path.map((point) => inStructure(placement, point)));
    const kept = within ? placed.flatMap((path) => clipped(path, within)) : placed;
    const name = `${describeSize(piece.size)} [${markOf(piece)}]`;
    return kept.length > 0 ? [{ kind: "bars", name, layer, diameter: piece.size.diameter, paths: kept }] : [];
  };
  const loops = (cage.links ?? []).flatMap(({ loops: own, stations }) => own.map((loop) => ({ loop, stations })));
  const hooked = within !== undefined || sum(loops, ({ stations }) => stations.length) <= MOST_HOOKED;
  const [from, to] = within ? reachAlong(placement, within) : [-Infinity, Infinity];
  const linksOf = ({ loop, stations }: (typeof loops)[number]): Vector[][] => {
    const path = hooked ? hookedLoop(loop, bends) : loop.path;
    return stations.filter((x) => x >= from && x <= to).map((x) => path.map(([y, z]): Vector => [x, y, z]));
  };
  const concrete = cage.solids.map((own): Part => {
    const { face, holes = [], through } = placedSolid(placement, own);
    const middle = (points: readonly Vector[]): Vector[] => points.map((point) => plus(point, scaled(through, 0.5)));
    const plate = { outline: middle(face), holes: holes.map(middle), thickness: norm(through) };
    return { kind: "plate", ghost: true, layer: "Concrete", ...plate };
  });
  return [
    ...(within ? [] : concrete),
    ...cage.bars.flatMap((set) =>
      bars(
        set.piece,
        "Bars",
        pathsOf(set).map((path) => bentPath(set.piece, path, bends)),
      ),
    ),
    ...groupBy(loops, ({ loop }) => markOf(loop.piece)).flatMap((own) =>
      bars(own[0].loop.piece, "Links", own.flatMap(linksOf)),
    ),
  ];
}

export const cageScene = (cages: readonly Cage[], notation: Notation, within?: Bounds): SpaceScene => ({
  parts: cages.flatMap((cage) => partsOf(cage, notation, within)),
});
