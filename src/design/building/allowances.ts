/** What the code adds to a building's analysis: its lean, and the stiffness with which it sways. */
import { levelsOf } from "../../analysis/building/building.js";
import { heaviest, type Allowances } from "../../analysis/building/design-loads.js";
import type { BuildingModel } from "../../analysis/building/model.js";
import { axesOf } from "../../analysis/building/skew.js";
import { formatNumber } from "../../calc/format.js";
import { distinct } from "../../calc/lists.js";
import { ratio } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { isDesigned, type DescribedBuilding } from "../../model/building.js";
import type { Shape } from "../../section/shape.js";
import type { Context } from "../design.js";

const ECCENTRICITY = { symbol: "e_w", quantity: ratio, says: "Eccentricity of the wind, as a share of the width" };

/** A long strip stands for a wall or a slab, which dries through its two faces. */
const strip = (thickness: number): Shape => ({ shape: "rectangle", b: 100 * thickness, h: thickness });

export function allowancesOf(
  sheet: Sheet,
  { code }: Context,
  described: DescribedBuilding,
  model: BuildingModel,
): Allowances {
  const { building, members, order, imperfection = isDesigned(described) } = described;
  const { storeys } = building;
  let inclination: number | undefined;
  if (code.inclination && imperfection) {
    sheet.heading("Imperfection");
    // A wall counts as one member, however many legs it has.
    const columns = Math.min(...storeys.map((storey) => storey.columns.length + storey.walls.length));
    inclination = code.inclination(sheet, { height: levelsOf(building).at(-1)!, columns });
    sheet.note(
      "Each level is pushed by this share of its vertical load, with the wind or, where there is none, each way in turn.",
    );
    const skew = axesOf(storeys)[1]?.global(1, 0);
    if (skew)
      sheet.note(
        `It also leans along U and V, square to its plan. U is at ${formatNumber((180 / Math.PI) * Math.atan2(skew[1], skew[0]), 1)}° to X.`,
      );
  }
  let windEccentricity: number | undefined;
  if (isDesigned(described) && building.loadCases.some(({ blowsAlong }) => blowsAlong !== undefined)) {
    const { share, source } = code.stability.windEccentricity;
    sheet.heading("Twist from wind");
    windEccentricity = sheet.given(ECCENTRICITY, share, source);
    sheet.note(
      "Cases such as Tx and Ty are each level's wind along that axis, times this share of its slab's width. In an ultimate or characteristic combination each takes the factor of its wind, and turns whichever way is worse.",
    );
  }
  sheet.heading("Stiffness for sway");
  const swaying = storeys
    .flatMap(({ columns, walls, slab }) => [
      ...columns.map(({ name, section }) => ({ name, shape: section as Shape })),
      ...(walls.length > 0 ? walls : [{ ...slab, thickness: slab.depth }]).map(({ name, thickness }) => ({
        name,
        shape: strip(thickness),
      })),
    ])
    .map(({ name, shape }) => ({ shape, settings: members.get(name)!.settings }));
  const cracked = code.stability.cracked(
    sheet,
    distinct(swaying, ({ shape, settings }) =>
      JSON.stringify([shape, settings.concrete, settings.creep, settings.creep_ratio]),
    ),
    { lasting: heaviest(model, "quasi_permanent")?.weight ?? 0, ultimate: heaviest(model, "uls")?.weight ?? 0 },
  );
  sheet.note("A member that the project file makes softer stays so.");
  return {
    inclination,
    windEccentricity,
    cracked,
    secondOrder: order === "p-delta" || (order === undefined && isDesigned(described)),
  };
}

/** What the code asks for and the project file has turned off, in sentences. */
export function waivedIn({ code }: Context, { order, imperfection, building }: DescribedBuilding): string[] {
  return [
    ...(code.inclination && imperfection === false ? ["The building's sway imperfection is left out."] : []),
    ...(order === "linear" ? ["The second-order effects of the building's sway are left out of its forces."] : []),
    ...building.loadCases.flatMap(({ name, type, pattern }) =>
      type === "imposed" && !pattern ? `Imposed load ${name} is not patterned.` : [],
    ),
  ];
}
