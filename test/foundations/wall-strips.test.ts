import { expect, test } from "vitest";
import { designBuildingWalls } from "../../src/kinds/wall/in-building.js";
import { solveBuilding } from "../../src/pipeline/building.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { textOf } from "../plates/support.js";
import { expectNear } from "../support/run.js";
import { MATERIALS, permanent, square } from "./support.js";

function designed(own) {
  const building = {
    storeys: [3, 3],
    columns: square(400),
    walls: { W: { through: ["A1", "B1"], thickness: 200 } },
    floor: { imposed: 0 },
    roof: { imposed: 0 },
    ...own,
  };
  const project = parseProject("test", "test.yaml", textOf({ defaults: MATERIALS, building }));
  const { described, analysis } = solveBuilding(project, project.building);
  return { walls: designBuildingWalls(project, described, analysis) };
}

test("the storeys under a load share the horizontal bars that spread it", () => {
  const { walls } = designed({
    grid: { x: [3], y: [12] },
    slab: { depth: 200, overhang: 0.2, mesh: 1500 },
    load_cases: { H: permanent({}) },
    storey: { 2: { loads: ["A1", "B1"].map((at) => ({ case: "H", point: 2400, at })) } },
    combinations: { uls: { U: { H: 1 } } },
  });
  expect(walls).toHaveLength(2);
  for (const { governing } of walls)
    expect(2 * governing.section.horizontal.area * 435 * 0.4 * 6000 ** 2).toBeGreaterThan((400 * 12 ** 2 * 1e6) / 8);
});

test("the strip at a cantilever beam has a shear and a crack width of its own", () => {
  const { walls } = designed({
    grid: { x: [2], y: [4, 4] },
    storeys: [3],
    slab: { depth: 150, overhang: 0, mesh: 1000 },
    columns: "none",
    beams: { section: square(400), on: "none", extra: { T: { from: "B1", to: "B2" } } },
    walls: { W: { through: ["A1", "C1"], thickness: 250 } },
    floor: undefined,
    stiffness: { slabs: 0.001 },
    load_cases: { H: permanent({}) },
    loads: [{ case: "H", point: 50, at: "B2" }],
    combinations: { uls: { U: { H: 1 } }, quasi_permanent: { Q: { H: 1 } } },
  });
  const { leg, section } = walls[0].governing;
  const at = (name) => walls[0].sheet.found.checks.find((check) => check.name === name && /at T-1/.test(check.place));
  // 100 kNm at the head, of which the 1.4 m strip keeps 1.4 / 8 at the foot. It resists at least v_min b d.
  const [V, d] = [(100e6 * (1 - 1.4 / 8)) / 3000, 250 - section.axis];
  expectNear(leg.strips[0].to - leg.strips[0].from, 1400);
  const k = Math.min(2, 1 + Math.sqrt(200 / d));
  const v = Math.max(0.035 * k ** 1.5 * Math.sqrt(30), 0.12 * k * Math.cbrt((3000 * section.vertical.area) / d));
  expectNear(at("Shear across the wall").utilisation, V / (v * 1400 * d), 0.05);
  expect(at("Crack width").passes).toBe(true);
});
