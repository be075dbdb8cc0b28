/** A building's load cases: those that its floors, its roof and its site give, and the project's own. */
import type { BuildingLoadCase, LateralLoad, Storey } from "../../analysis/building/building.js";
import { sidesOf } from "../../analysis/plan/polygon.js";
import { piecesOn } from "../../analysis/plan/region.js";
import type { SlabLoad } from "../../analysis/plates/slab.js";
import { mostOnerous, type AreaLoads } from "../../model/building.js";
import { checkOptions } from "../read/loads.js";
import { finder } from "../read/names.js";
import type { Scope } from "../read/scope.js";
import type { Site } from "../read/site.js";
import type { Reader } from "./placing.js";
import type { WrittenBuilding } from "./schema.js";
import type { StoreyKeys } from "./storey-keys.js";
import { snowOnTerrace } from "./terraces.js";
import { windCases } from "./wind-cases.js";

type OpenCase = Omit<BuildingLoadCase, "levels"> & {
  readonly levels: { vertical: SlabLoad[]; lateral: LateralLoad[] }[];
};

export function readAreaLoads({ source, code }: Scope, { written, pathOf }: StoreyKeys, isRoof: boolean): AreaLoads {
  const [key, other] = isRoof ? (["roof", "floor"] as const) : (["floor", "roof"] as const);
  const [path, level] = [pathOf(key), written[key]];
  if (!level && !isRoof)
    source.error(["building"], "the building has floors but no floor loads. Add floor: {permanent, category}.", "key");
  if (!level && isRoof)
    source.warn(["building"], "the building has no roof, so no finishes load its top slab. Add roof: {permanent}.");
  const idle = pathOf(other);
  if (written[other] && idle.length > 2 && !/[-–]/.test(String(idle[2])))
    source.warn(idle, `${other} has no effect here, since this storey's slab takes ${key}. Remove it.`);
  const { permanent = 0, partitions = 0, reduce = false, category = isRoof ? "H" : undefined } = level ?? {};
  const usual = level?.imposed === undefined && category ? code.site.imposed(category) : undefined;
  const imposed = level?.imposed ?? usual?.load;
  if (imposed === undefined && (level || isRoof))
    source.error(
      path,
      category
        ? `${code.name} has no imposed load here for the ${key}. Give imposed under ${key}.`
        : "the floors have no imposed load. Give category or imposed.",
      "key",
    );
  else if (!category && code.factorsOf && imposed)
    source.warn(path, "the floors have no category, so the most onerous one, E, is taken. Add category.");
  return {
    permanent,
    partitions,
    reduce,
    category,
    imposed: imposed ?? 0,
    source: usual?.source,
    cladding: written.cladding ?? 0,
  };
}

const even = (q: number): SlabLoad[] => (q === 0 ? [] : [{ kind: "area", q }]);

const claddingOn = ({ slab }: Storey, w: number): SlabLoad[] =>
  (w === 0 ? [] : sidesOf(slab.outline))
    .flatMap((side) => piecesOn(slab, side))
    .map(([from, to]) => ({ kind: "line", w, from, to }));

function generatedCases(
  scope: Scope,
  storeys: readonly Storey[],
  areas: readonly AreaLoads[],
  { wind, snow, actions }: Site,
): OpenCase[] {
  const top = storeys.length - 1;
  const vertical = (on: (storey: number) => SlabLoad[]): Pick<OpenCase, "levels" | "selfWeight"> => ({
    selfWeight: false,
    levels: storeys.map((_, storey) => ({ vertical: on(storey), lateral: [] })),
  });
  const imposed = (storey: number): SlabLoad[] => even(areas[storey].imposed + areas[storey].partitions);
  const categories = areas.slice(0, top).map(({ category }) => category ?? (scope.code.factorsOf && "E"));
  // Access for upkeep does not coincide with snow; a roof that is in use may.
  const exclusive = snow && areas[top].category === "H" ? "roof" : undefined;
  // A roof that is in use is one more floor.
  const action = areas[top].category === "H" ? undefined : "imposed";
  const blowing = actions.find(({ kind }) => kind === "wind");
  const winds = (wind && blowing ? windCases(storeys, wind, blowing) : []).map((own): OpenCase => ({
    ...own,
    levels: own.levels.map(({ lateral }) => ({ vertical: [], lateral: [...lateral] })),
  }));
  return [
    {
      name: "G",
      type: "permanent",
      ...vertical((at) => [...even(areas[at].permanent), ...claddingOn(storeys[at], areas[at].cladding)]),
      selfWeight: true,
    },
    {
      name: "Q",
      type: "imposed",
      category: mostOnerous(categories),
      action,
      pattern: true,
      ...vertical((at) => (at < top ? imposed(at) : [])),
    },
    {
      name: "Qr",
      type: "imposed",
      category: areas[top].category,
      action,
      pattern: true,
      exclusive,
      ...vertical((at) => (at === top ? imposed(at) : [])),
    },
    ...(snow
      ? [
          {
            name: "S",
            type: "snow",
            exclusive,
            strength_level: snow.strengthLevel,
            pattern: snow.partial,
            ...vertical((at) => (at === top ? even(snow.uniform) : snowOnTerrace(storeys, at, snow))),
          } as const,
        ]
      : []),
    ...winds,
  ];
}

const isLoaded = ({ selfWeight, levels }: OpenCase): boolean =>
  selfWeight || levels.some(({ vertical, lateral }) => vertical.length + lateral.length > 0);

function addLoads(
  { scope: { source }, plan }: Reader,
  { number, written, pathOf }: StoreyKeys,
  storey: Storey,
  cases: readonly OpenCase[],
): void {
  const find = finder(
    source,
    "load case",
    cases.map(({ name }) => name),
  );
  plan.limit(pathOf("loads"), written.loads);
  written.loads?.forEach((load, index) => {
    const path = [...pathOf("loads"), index];
    const level = cases[find(load.case, [...path, "case"]) ?? -1]?.levels[number - 1];
    const { Fx, Fy } = load;
    if (Fx === undefined && Fy === undefined) {
      const read = plan.load(storey.slab, path, load, ["case"]);
      if (read) level?.vertical.push(read);
      return;
    }
    for (const key of Object.keys(load).filter((own) => !["case", "Fx", "Fy", "at"].includes(own)))
      source.error(
        [...path, key],
        `${key} does not go with a horizontal force. Remove it, or write it as a load of its own.`,
        "key",
      );
    const at =
      load.at === undefined
        ? source.error(path, "this force has no place. Add at.")
        : plan.point([...path, "at"], load.at);
    if (at) level?.lateral.push({ Fx: Fx ?? 0, Fy: Fy ?? 0, at });
  });
}

export function readLoadCases(
  reader: Reader,
  building: WrittenBuilding,
  storeys: readonly { readonly keys: StoreyKeys; readonly storey: Storey; readonly areaLoads: AreaLoads }[],
  weather: Site,
): BuildingLoadCase[] {
  const { scope } = reader;
  const { source } = scope;
  const declared = building.load_cases ?? {};
  const generated = generatedCases(
    scope,
    storeys.map(({ storey }) => storey),
    storeys.map(({ areaLoads }) => areaLoads),
    weather,
  ).filter((own) => isLoaded(own) || !Object.hasOwn(declared, own.name));
  const own = source.entries(["building", "load_cases"], declared).map(([name, options]): OpenCase => {
    if (generated.some((other) => other.name === name))
      source.error(
        ["building", "load_cases", name],
        `the building already makes a load case ${name}, which loads may name. Remove this, or rename it.`,
        "key",
      );
    const levels = storeys.map(() => ({ vertical: [], lateral: [] }));
    return { ...options, name, pattern: options.pattern ?? options.type === "imposed", selfWeight: false, levels };
  });
  for (const { keys, storey } of storeys) {
    addLoads(reader, keys, storey, [...generated, ...own]);
    source.stopOnErrors();
  }
  for (const loadCase of own)
    checkOptions(scope, ["building", "load_cases", loadCase.name], {
      ...declared[loadCase.name],
      loads: isLoaded(loadCase) ? loadCase.levels : [],
    });
  return [...generated.filter(isLoaded), ...own];
}
