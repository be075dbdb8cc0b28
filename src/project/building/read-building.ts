/** A whole building: its storeys, its loads and its combinations. */
import type { Storey } from "../../analysis/building/building.js";
import { floorMeshSize } from "../../analysis/building/floors/floor-plan.js";
import { centroidOf } from "../../analysis/plan/polygon.js";
import { nodesExpected } from "../../analysis/plates/mesh-size.js";
import { sum } from "../../calc/numbers.js";
import { isDesigned, type DescribedBuilding, type Sizes } from "../../model/building.js";
import type { SiteShape } from "../../model/site.js";
import { inThousands } from "../limits.js";
import { readCombinations } from "../read/combinations.js";
import type { Site } from "../read/site.js";
import type { Scope } from "../read/scope.js";
import { PlanReader } from "../slabs/plan-reader.js";
import { checkStorey } from "./check-storey.js";
import { firstSizes } from "./first-sizes.js";
import { GridLines } from "./grid-lines.js";
import { BUILDING_LIMITS } from "./limits.js";
import { Members } from "./members.js";
import type { Reader } from "./placing.js";
import { readAreaLoads, readLoadCases } from "./read-loads.js";
import { readStorey } from "./read-storey.js";
import type { WrittenBuilding, WrittenPoint } from "./schema.js";
import { storeyKeysOf, type StoreyKeys } from "./storey-keys.js";
import { shapeOf } from "./wind-cases.js";
import { windWithDesign } from "./wind-with-design.js";

const PATH = ["building"];

function checkSize({ source }: Scope, { grid, storeys }: WrittenBuilding): void {
  const limit = (path: string[], count: number, most: number, what: string): void => {
    if (count > most)
      source.error(
        [...PATH, ...path],
        `the building has ${inThousands(count)} ${what}, and the limit is ${inThousands(most)}. Make it smaller, or divide it at a movement joint.`,
        "key",
      );
  };
  limit(["storeys"], storeys.length, BUILDING_LIMITS.storeys, "storeys");
  for (const axis of ["x", "y"] as const)
    limit(["grid", axis], grid[axis].length, BUILDING_LIMITS.bays, "bays this way");
  source.stopOnErrors();
  limit(
    ["grid"],
    storeys.length * (grid.x.length + 1) * (grid.y.length + 1),
    BUILDING_LIMITS.crossings,
    "crossings on all its levels",
  );
  source.stopOnErrors();
}

/** A storey less the names, which are all that tells repeated ones apart. */
const layoutOf = ({ slab, columns, beams, walls }: Storey): string =>
  JSON.stringify([slab, columns, beams, walls], (key, value) => (key === "name" ? undefined : value));

function readStoreys(reader: Reader, written: WrittenBuilding, keys: readonly StoreyKeys[]): Storey[] {
  const { source } = reader.scope;
  const storeys: Storey[] = [];
  const checked = new Set<string>();
  const nodes = new Map<string, number>();
  keys.forEach((own, index) => {
    const [storey, below] = [readStorey(reader, own, written.storeys[index]), storeys.at(-1)];
    const layout = layoutOf(storey);
    const pair = layout + (below ? layoutOf(below) : "");
    // One storey's faults would come again in every other.
    source.stopOnErrors();
    if (!checked.has(pair)) checkStorey(reader, storey, below);
    checked.add(pair);
    if (!nodes.has(layout)) nodes.set(layout, nodesExpected(storey.slab, floorMeshSize(storey)));
    if (sum([...nodes.values()], (count) => count) > BUILDING_LIMITS.nodes)
      source.error(
        own.pathOf("slab"),
        `the floors that differ would have more than ${inThousands(BUILDING_LIMITS.nodes)} nodes, which is the limit. Give a larger mesh, or make more floors alike.`,
        "key",
      );
    source.stopOnErrors();
    storeys.push(storey);
  });
  return storeys;
}

export interface SitedBuilding extends DescribedBuilding {
  /** The wind and snow on this very outline, which moves with the sizes of the columns. */
  readonly site: Site;
  resized(sizes: Sizes): SitedBuilding;
}

/** `weatherOn` gives the site's wind and snow on a building of that shape. */
export function readBuilding(
  scope: Scope,
  written: WrittenBuilding,
  weatherOn: (shape: SiteShape) => Site,
  sizes: Sizes = new Map(),
): SitedBuilding {
  const { source, code } = scope;
  checkSize(scope, written);
  const grid = new GridLines(written.grid);
  const plan = new PlanReader<WrittenPoint>(scope, (path, point) => grid.read(source, path, point));
  const members = new Members(scope, written, sizes);
  const reader: Reader = { scope, grid, plan, members, first: firstSizes(scope, written), paths: new Map() };
  const keys = storeyKeysOf(source, written);
  const areaLoads = keys.map((own) => readAreaLoads(scope, own, own.number === keys.length));
  if (keys.length === 1 && source.has([...PATH, "floor"]))
    source.warn([...PATH, "floor"], "a single storey has a roof and no floor, so this has no effect. Remove it.");
  if (written.imperfection && !code.inclination)
    source.error(
      [...PATH, "imperfection"],
      `${code.name} has no sway imperfection here. Remove it, or write the forces as loads.`,
      "key",
    );
  const storeys = readStoreys(reader, written, keys);
  members.reportUnknown();
  const designed = isDesigned({ members: members.found });
  const weather = weatherOn({ ...shapeOf(storeys), designedWhole: designed });
  const loaded = storeys.map((storey, at) => ({ storey, keys: keys[at], areaLoads: areaLoads[at] }));
  const loadCases = readLoadCases(reader, written, loaded, weather);
  const all = [...members.found.values()];
  if (designed && !loadCases.some(({ type }) => type === "wind"))
    source.warn(PATH, "no wind acts on the building. Add site.wind.");
  const actions = loadCases.map((loadCase) => ({ ...loadCase, memberLoads: [], nodeLoads: [] }));
  const combinations = readCombinations(
    scope,
    written,
    actions,
    all.some(({ settings }) => settings.fire),
    PATH,
  );
  source.stopOnErrors();
  const blowing = weather.actions.find(({ kind }) => kind === "wind");
  const loading =
    designed && blowing && weather.wind
      ? windWithDesign(blowing.part("design"), { storeys, loadCases, combinations }, weather.wind, code.stability)
      : { loadCases, combinations };
  return {
    building: { storeys, centre: centroidOf(grid.outline), ...loading },
    site: weather,
    grid: { x: grid.x, y: grid.y },
    members: members.found,
    areaLoads,
    givenStiffness: keys.map((own) => own.written.stiffness ?? {}),
    order: written.analysis,
    imperfection: written.imperfection,
    limits: { sway: written.sway_limit, drift: written.drift_limit },
    pathOf: (member) => reader.paths.get(member) ?? PATH,
    resized: (other) => readBuilding(scope, written, weatherOn, other),
  };
}
