/** What a building's walls and slabs make of it as a seismic system. */
import { legsOf, levelsOf, wallAt, type Building, type BuildingWall } from "../../analysis/building/building.js";
import { between, coincide, direction, distance, type Segment } from "../../analysis/plan/polygon.js";
import { cornersOf } from "../../analysis/building/footprint.js";
import { sumOfWeights } from "../../analysis/building/weights.js";
import { inside } from "../../analysis/plan/region.js";
import type { VibratingBuilding } from "../../analysis/vibration/building-masses.js";
import { sizeUnder, type SeismicAction } from "../../analysis/vibration/seismic-action.js";
import { isFlatSlab, type BuildingResponses } from "../../analysis/vibration/shaken-building.js";
import { storeyResponses } from "../../analysis/vibration/shaking.js";
import { extentOf } from "../../analysis/vibration/vibrating.js";
import { greatest, sum } from "../../calc/numbers.js";
import { quietly } from "../../calc/sheet.js";
import type { SeismicDesignRules, SeismicSystem } from "../../rules/earthquake.js";
import type { SeismicResponse, Shaken } from "./response.js";

/** The name of a column or a wall with none of its own kind under it. */
export function interruptedIn({ storeys }: Building): string | undefined {
  const uprights = storeys.map(({ columns, walls }) => [...columns, ...walls]);
  return uprights
    .slice(1)
    .flatMap((own, below) => own.filter(({ place }) => !uprights[below].some((other) => other.place === place)))[0]
    ?.name;
}

/** The last storey that has a wall over this leg of a storey's, with none missing on the way. */
function reachOf({ storeys }: Building, storey: number, leg: Segment): number {
  const middle = between(...leg, 0.5);
  const lacking = storeys.findIndex(({ walls }, at) => at > storey && !wallAt(walls, middle));
  return (lacking < 0 ? storeys.length : lacking) - 1;
}

/** The name of a wall that stops, though the next floor is not set back from it. */
export function curtailedIn(building: Building): string | undefined {
  const { storeys } = building;
  const stops = (storey: number, leg: Segment): boolean =>
    reachOf(building, storey, leg) === storey &&
    inside({ ...storeys[storey + 1].slab, openings: [] }, between(...leg, 0.5));
  return storeys
    .slice(0, -1)
    .flatMap(({ walls }, storey) => walls.filter((wall) => legsOf(wall).some((leg) => stops(storey, leg))))[0]?.name;
}

/** Of the walls that run along an axis. Legs that continue each other are one wall, with one height. */
function aspectAlong(building: Building, axis: number): number {
  const levels = levelsOf(building);
  const legs = building.storeys[0].walls.flatMap(legsOf).filter((leg) => Math.abs(direction(...leg)[axis]) > 0.7);
  const continues = (leg: Segment, at: number): boolean =>
    legs.slice(0, at).some((other) => leg.some((end) => other.some((own) => coincide(end, own))));
  const heights = sum(
    legs.filter((leg, at) => !continues(leg, at)),
    (leg) => levels[reachOf(building, 0, leg) + 1],
  );
  return legs.length > 0 ? heights / sum(legs, (leg) => distance(...leg)) : Infinity;
}

/** Undefined where the lowest storey has none. */
export function wallsOf(
  building: Building,
  action: SeismicAction,
  responses: BuildingResponses,
): SeismicSystem["walls"] {
  const { columns, walls } = building.storeys[0];
  if (walls.length === 0) return undefined;
  const shear = (axis: number, uprights: readonly number[]): number => {
    const each = uprights.map(responses.primaryReactions);
    const values = action.patterns.map((_, pattern) => sum(each, (own) => own[pattern][axis]));
    return sizeUnder(
      action,
      action.cases.map((_, at) => Number(at === axis)),
      values,
    );
  };
  const sharesOf = (counts: (wall: BuildingWall) => boolean): number[] => {
    const own = walls.flatMap((wall, at) => (counts(wall) ? columns.length + at : []));
    const others = [...[...columns, ...walls].keys()].filter((upright) => !own.includes(upright));
    return [0, 1].map((axis) => shear(axis, own) / (shear(axis, own) + shear(axis, others) || 1));
  };
  const top = building.storeys.length - 1;
  return {
    shares: sharesOf(() => true),
    sharesToTop: sharesOf((wall) => legsOf(wall).every((leg) => reachOf(building, 0, leg) === top)),
    aspects: [0, 1].map((axis) => aspectAlong(building, axis)),
  };
}

/** For a building whose footings are not designed. It tips about the outside of its lowest columns and walls. */
export function checkOverturning(
  { action: sheets }: Shaken,
  design: SeismicDesignRules,
  { building, levels, weights }: VibratingBuilding,
  action: SeismicAction,
): void {
  const { columns, walls } = building.storeys[0];
  const extent = extentOf([...columns.flatMap(cornersOf), ...walls.flatMap(({ through }) => through)]);
  const weight = sumOfWeights(weights);
  const ways = (["x", "y"] as const).map((key, axis) => {
    const moments = action.patterns.map((forces) =>
      sum([...levels.keys()], (at) => levels[at].height * forces[3 * at + axis]),
    );
    const centre = weight[key] / weight.total;
    return {
      axis,
      M_dst: Math.max(...action.combinations.map((factors) => sizeUnder(action, factors, moments))),
      a: Math.min(centre - extent[axis][0], extent[axis][1] - centre),
    };
  });
  const { axis, ...worst } = greatest(ways, ({ M_dst, a }) => (a > 0 ? M_dst / a : Infinity));
  const sheet = sheets.part("");
  sheet.heading(`Overturning, along ${"XY"[axis]}`);
  design.checkOverturning(sheet, { ...worst, W: weight.total }, sheets.main);
}

/** The same response on the building without its slabs' bending, whose storeys are checked again. */
export function withoutSlabs(
  { action, rules, quake }: Shaken,
  design: SeismicDesignRules,
  { whole, primary }: Readonly<Record<"whole" | "primary", VibratingBuilding>>,
  response: SeismicResponse,
): SeismicResponse {
  const flat = whole.building.storeys.some((_, storey) => isFlatSlab(whole.building, storey));
  const sheet = action.part("primary");
  sheet.heading("The primary members alone");
  sheet.note(
    `Beams, columns and walls are designed for the same forces on the building without the bending of its slabs.${flat ? " A slab with no beam at a column or at the end of a wall, and a column that only the slab holds, are secondary: they are designed for the forces that {q} times the displacements of the primary members alone give them, which are the slab's cases qEx and qEy." : ""}`,
    design.secondary.clause,
  );
  const storeys = primary.axes.map((axis) => {
    const responses = storeyResponses(primary, response.shaking, axis);
    const figures = responses.map((one) => quietly((quiet) => rules.checkStorey(quiet, quake, one)));
    const own = action.part(`primary.${"xy"[axis]}`);
    const worst = [
      ...new Set(
        (["theta", "drift_ratio"] as const).map((key) => figures.indexOf(greatest(figures, (one) => one[key]))),
      ),
    ];
    for (const at of worst) {
      const place = `Storey ${at + 1}, along ${"XY"[axis]}, without the slabs`;
      own.heading(place, 2);
      rules.checkStorey(own.at(place), quake, responses[at]);
    }
    if (flat)
      design.secondary.check(
        own.at(`Along ${"XY"[axis]}`),
        quake,
        figures.at(-1)!.d_s,
        response.storeys[axis].at(-1)!.d_s,
        action.main,
      );
    return figures;
  });
  return { ...response, storeys };
}
