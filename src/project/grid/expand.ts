/** Writes out the nodes, supports, members and loads that a grid stands for. */
import { groupBy } from "../../calc/lists.js";
import type { Sheet } from "../../calc/sheet.js";
import type { GridSizes } from "../../model/grid.js";
import type { Rectangle, Shape, Tee } from "../../section/shape.js";
import type { WrittenFrame, WrittenLoad } from "../schema/frame.js";
import { beamLoad, columnLoad, variableLoad, type Level } from "./line-loads.js";
import type { WrittenGrid } from "./schema.js";

export interface Place {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  /** The bay or the column line, from 1. */
  readonly line: number;
  readonly storey: number;
  /** Undefined for a column. */
  readonly level: Level | undefined;
}

const node = (level: number, line: number): string => `N${level}-${line}`;

/** Storey by storey: its beams, then its columns. */
export function placesOf({ bays, storeys }: WrittenGrid): Place[] {
  return storeys.flatMap((_, below): Place[] => {
    const storey = below + 1;
    const level = storey === storeys.length ? "roof" : "floor";
    return [
      ...bays.map((_bay, index): Place => ({
        name: `B${storey}-${index + 1}`,
        from: node(storey, index + 1),
        to: node(storey, index + 2),
        line: index + 1,
        storey,
        level,
      })),
      ...[0, ...bays].map((_bay, index) => ({
        name: `C${storey}-${index + 1}`,
        from: node(below, index + 1),
        to: node(storey, index + 1),
        line: index + 1,
        storey,
        level: undefined,
      })),
    ];
  });
}

const running = (steps: readonly number[]): number[] =>
  steps.reduce((totals, step) => [...totals, totals[totals.length - 1] + step], [0]);

export function geometryOf(grid: WrittenGrid): Pick<WrittenFrame, "nodes" | "supports"> {
  const { nodes, supports }: Pick<WrittenFrame, "nodes" | "supports"> = { nodes: {}, supports: {} };
  running(grid.storeys).forEach((z, level) => {
    running(grid.bays).forEach((x, index) => {
      nodes[node(level, index + 1)] = [x, z];
      if (level === 0) supports[node(level, index + 1)] = grid.bases ?? "fixed";
      // The bracing holds each floor at one point, so that the beams can still shorten.
      else if (grid.braced && index === 0) supports[node(level, 1)] = { ux: Infinity };
    });
  });
  return { nodes, supports };
}

/** What a member weighs by. */
export type Weighed = (place: Place) => { readonly shape: Shape; readonly density: number };

export function loadCasesOf(
  sheet: Sheet,
  grid: WrittenGrid,
  { slab }: GridSizes,
  weighed: Weighed,
): WrittenFrame["load_cases"] {
  const places = placesOf(grid);
  const names = (chosen: (place: Place) => boolean): string[] => places.filter(chosen).map(({ name }) => name);
  const even = (member: string[], w: number): WrittenLoad => ({ member, udl: [w, w] });

  const alike = groupBy(places, (place) => JSON.stringify([place.level, weighed(place)]));
  const permanent = alike.map((members) => {
    const [{ level }] = members;
    const { shape, density } = weighed(members[0]);
    return even(
      members.map(({ name }) => name),
      level ? beamLoad(sheet, grid, level, density, slab, shape as Rectangle | Tee) : columnLoad(sheet, density, shape),
    );
  });
  const cases: WrittenFrame["load_cases"] = { G: { type: "permanent", loads: permanent } };

  const { floor, roof, snow, wind } = grid;
  const [floors, top] = [names(({ level }) => level === "floor"), names(({ level }) => level === "roof")];
  const category = roof?.category ?? "H";
  // A roof that is in use is one more floor.
  const action = category === "H" ? undefined : "imposed";
  if (floor?.imposed && floors.length > 0) {
    cases.Q = {
      type: "imposed",
      category: floor.category,
      action,
      pattern: true,
      loads: [even(floors, variableLoad(sheet, grid, "q_floor", "Imposed load on the floors", floor.imposed))],
    };
  }
  // Access for upkeep does not coincide with snow; a roof that is in use may.
  const exclusive = roof?.imposed && snow && category === "H" ? "roof" : undefined;
  if (roof?.imposed)
    cases.Qr = {
      type: "imposed",
      category,
      action,
      pattern: true,
      exclusive,
      loads: [even(top, variableLoad(sheet, grid, "q_roof", "Imposed load on the roof", roof.imposed))],
    };
  if (snow)
    cases.S = {
      type: "snow",
      exclusive,
      loads: [even(top, variableLoad(sheet, grid, "q_snow", "Snow on the roof", snow))],
    };
  if (wind) {
    const w = variableLoad(sheet, grid, "q_wind", "Wind: pressure and suction together, on the windward columns", wind);
    const blowing = (line: number, sign: number): WrittenFrame["load_cases"][string] => {
      return {
        type: "wind",
        exclusive: "wind",
        loads: [
          {
            ...even(
              names((place) => !place.level && place.line === line),
              sign * w,
            ),
            direction: "x",
          },
        ],
      };
    };
    cases.W1 = blowing(1, 1);
    cases.W2 = blowing(grid.bays.length + 1, -1);
  }
  return cases;
}
