/** The forces that act together where a slab can punch. */
import { standsOver } from "../../../analysis/building/footprint.js";
import { sizesOf } from "../../../analysis/plan/control-perimeter.js";
import { areaOf, distance, rectangle, sidesOf, type Point } from "../../../analysis/plan/polygon.js";
import { greatest } from "../../../analysis/plates/combine.js";
import type { AnalysedSlab, SlabLoad } from "../../../analysis/plates/slab.js";
import { distinct } from "../../../calc/lists.js";
import { sum } from "../../../calc/numbers.js";
import { force, moment } from "../../../calc/quantities.js";
import type { Face } from "../../../model/beam.js";
import type { PunchingRules } from "../../../rules/punching.js";
import { momentTerms, type DerivedLoad } from "../../punching/design.js";
import { derivationUnder, titleOfArrangement, valueUnder } from "./arrangements.js";
import { combinationsOf } from "./envelopes.js";
import { boxRound, type Place } from "./places.js";
import { forceThrough, perimeterRoundWall, shearAcross } from "./wall-ends.js";

/** The force and the moments that the slab puts on a support, under each part. The force is positive down. */
export type SupportForces = Readonly<Record<"V" | "Mx" | "My", number[]>>;

/** `away` is the distance of the basic perimeter, where the code lets a wall's force be taken there. */
export function actionsAt(slab: AnalysedSlab, place: Place, away = 0): SupportForces {
  const { support, at, centre, kind, patch } = place;
  const parts = slab.parts();
  const none = parts.map(() => 0);
  if (patch) {
    const [least, most] = patch;
    const within = ([x, y]: Point): boolean =>
      x >= least[0] - 3 && x <= most[0] + 3 && y >= least[1] - 3 && y <= most[1] + 3;
    const forceOf = (load: SlabLoad): number => {
      if (load.kind === "point") return within(load.at) ? load.P : 0;
      if (load.kind === "line") return within(load.from) && within(load.to) ? load.w * distance(load.from, load.to) : 0;
      // A patch that reaches past the edge counts whole.
      return load.over?.every(within) ? load.q * areaOf(load.over) : 0;
    };
    const V = parts.map(({ loads }) => -sum(loads, forceOf));
    return { V, Mx: none, My: none };
  }
  if (support === undefined)
    return { V: shearAcross(slab, sidesOf(rectangle(...boxRound(place, slab.depth)))), Mx: none, My: none };
  const perimeter = perimeterRoundWall(slab, place, away);
  if (perimeter) return { V: forceThrough(slab, perimeter), Mx: none, My: none };
  // Whatever the beams are not designed for must pass through the slab.
  const relief = Number(kind === "column under beams" || kind.startsWith("wall"));
  const reaction = (offset: number, sign: number): number[] =>
    parts.map(
      ({ response: { pointReactions, throughBeams } }) =>
        sign * (pointReactions[3 * support + offset] - relief * throughBeams[3 * support + offset]),
    );
  const V = reaction(0, 1);
  // A wall takes its moments along its length, and a point support has none.
  if (!slab.pointSupports[support].rigidHead) return { V, Mx: none, My: none };
  // A point load on a column's own head goes straight down it.
  const head = { at, section: slab.pointSupports[support].column! };
  const direct = (load: SlabLoad): number => (load.kind === "point" && standsOver(head, load.at) ? load.P : 0);
  const net =
    slab.pointSupports[support].kind === "column" ? V.map((value, part) => value - sum(parts[part].loads, direct)) : V;
  // A column that stands past the edge has its loaded area off its own centre.
  return {
    V: net,
    Mx: reaction(1, -1).map((value, part) => value + net[part] * (centre[1] - at[1])),
    My: reaction(2, -1).map((value, part) => value - net[part] * (centre[0] - at[0])),
  };
}

export interface FacedLoad extends DerivedLoad {
  /** The face that it puts in tension: the bottom, where the slab is pushed down. */
  readonly face: Face;
}

/** In newtons: a force that could not punch any slab. */
const TRIFLE = 100;

const TURNS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/** The same forces, about the centre and the axes of the area that punches. */
function turnedWith({ centre, turned }: Place, forces: SupportForces): SupportForces {
  const { V, Mx, My } = forces;
  if (!turned || [...Mx, ...My].every((value) => value === 0)) return forces;
  const [dx, dy] = [0, 1].map((axis) => turned.centre[axis] - centre[axis]);
  const [first, second] = turned.axes.map(([x, y]) =>
    V.map((force, part) => x * (Mx[part] + force * dy) + y * (My[part] - force * dx)),
  );
  return { V, Mx: first, My: second };
}

/** Those that make the force greatest each way, alone and with each sense of the moments. */
export function punchingLoads(
  slab: AnalysedSlab,
  place: Place,
  forces: SupportForces,
  rules: PunchingRules,
): FacedLoad[] {
  const { V, Mx, My } = turnedWith(place, forces);
  const [parts, combinations] = [slab.parts(), combinationsOf(slab, "uls")];
  if (combinations.length === 0) return [];
  const arm = 0.3 * (Math.max(...sizesOf(place.area.column)) + 2 * slab.depth);
  const bent = [...Mx, ...My].some((value) => value !== 0);
  const blends = [
    [1, 0, 0],
    [-1, 0, 0],
    ...(bent
      ? TURNS.flatMap(([x, y]) => [
          [1, x / arm, y / arm],
          [0, x, y],
        ])
      : []),
  ];
  const found = blends.map(([a, b, c]) =>
    greatest(
      parts,
      combinations,
      V.map((value, part) => a * value + b * Mx[part] + c * My[part]),
    ),
  );
  return distinct(found, ({ factors }) => factors.join()).flatMap((arrangement): FacedLoad[] => {
    const pushed = valueUnder(arrangement, V);
    const [aboutX, aboutY] = [valueUnder(arrangement, Mx), valueUnder(arrangement, My)];
    if (Math.abs(pushed) < TRIFLE && Math.hypot(aboutX, aboutY) < TRIFLE * arm) return [];
    const sign = pushed < 0 ? -1 : 1;
    const load = { V: Math.max(TRIFLE, sign * pushed), Mx: sign * aboutX + 0, My: sign * aboutY + 0 };
    let name: string | undefined;
    return [
      {
        alongEdge: place.alongEdge,
        ...load,
        get name() {
          return (name ??= titleOfArrangement(slab, arrangement));
        },
        face: sign > 0 ? "top" : "bottom",
        derive(sheet) {
          if (sheet.detail !== "working") return sheet.report(rules.terms.force, load.V);
          const signed = (values: number[]): number[] => values.map((value) => sign * value);
          const derivation = derivationUnder(
            slab,
            arrangement,
            {
              V: { symbol: "V", quantity: force },
              Mx: { symbol: "M_x", quantity: moment },
              My: { symbol: "M_y", quantity: moment },
            },
            { V: signed(V), Mx: signed(Mx), My: signed(My) },
          );
          derivation.tabulate(sheet);
          derivation.derive(sheet, "V", rules.terms.force, load.V);
          for (const key of ["Mx", "My"] as const)
            if (load[key] !== 0) derivation.derive(sheet, key, momentTerms[key], load[key]);
        },
      },
    ];
  });
}
