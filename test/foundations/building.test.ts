import { expect, test } from "vitest";
import { designBuildingFootings } from "../../src/kinds/footing/under-building.js";
import { designBuildingWalls } from "../../src/kinds/wall/in-building.js";
import { solveBuilding } from "../../src/pipeline/building.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { expectNear } from "../support/run.js";
import { MATERIALS, permanent, square } from "./support.js";

const WALL = { W: { through: ["A1", "B1"], thickness: 200 } };

function designed(own, site = {}) {
  const building = {
    grid: { x: [5], y: [4] },
    storeys: [3, 3],
    slab: { depth: 200, overhang: 0.2 },
    columns: square(400),
    walls: WALL,
    floor: { imposed: 0 },
    roof: { imposed: 0 },
    ...own,
  };
  const text = JSON.stringify({
    format: 1,
    project: { title: "Test" },
    defaults: MATERIALS,
    site: { soil: { bearing: 200, friction: 32 }, ...site },
    building,
  });
  const project = parseProject("test", "test.yaml", text);
  const { described, analysis } = solveBuilding(project, project.building);
  const walls = designBuildingWalls(project, described, analysis);
  return { walls, footings: () => designBuildingFootings(project, project.footings, described, analysis, walls) };
}

test("the footings carry the building's weight, about its centre of gravity", () => {
  const walls = { W: { through: ["B2", "B1", "A1"], thickness: 200 } };
  const all = designed({ walls }).footings();
  expect(all.map(({ name }) => name)).toEqual(["F-A2", "F-W"]);
  // Two slabs, the legs along B and along 1, and the column: in kN, at x and y in m.
  const weights = [
    [2 * 5.4 * 4.4 * 5, 2.5, 2],
    [6 * 5 * 5, 2.5, 4],
    [6 * 4 * 5, 0, 2],
    [6 * 0.16 * 25, 5, 0],
  ];
  const found = [0, 0, 0];
  for (const { origin, reinforced, pressed } of all) {
    const [{ N, Mx, My }] = pressed.set.terms.find(({ name }) => name === "G").forces;
    const [x, y] = [0, 1].map((way) => origin[way] + reinforced.pad.centre[way] + reinforced.pad.carried[0].at[way]);
    [N / 1e3, (N * x + My) / 1e6, (N * y - Mx) / 1e6].forEach((value, at) => (found[at] += value));
  }
  found.forEach((value, at) =>
    expectNear(
      value,
      weights.reduce((total, row) => total + row[0] * (at === 0 ? 1 : row[at]), 0),
    ),
  );
  expect(all[1].reinforced.pad.carried[0].starters.length).toBeGreaterThan(0);
});

test("a storey has no lighter bars than stand on it", () => {
  const { walls } = designed({ members: { "W-2": { vertical: "16@200", horizontal: "10@250" } } });
  expect(walls.map(({ name }) => name)).toEqual(["W-1", "W-2"]);
  expect(walls[0].governing.section.vertical.area).toBeGreaterThanOrEqual(201 / 200);
  expect(walls.map(({ wall }) => [wall.level, wall.continues])).toEqual([
    [0, true],
    [3000, false],
  ]);
});

test("a wall takes the shear of a force in its plane", () => {
  const loads = [{ case: "H", Fy: 100, at: "A1" }];
  const { walls } = designed({ load_cases: { H: permanent({}) }, loads });
  // Both levels are pushed along the wall, and the two columns take little.
  const most = Math.max(...walls[0].governing.leg.loads.map(({ Vz }) => Math.abs(Vz)));
  expectNear(most, 1.35 * 200e3, 0.05);
});

test("a wall that stands on a slab fails for scope", () => {
  const { walls } = designed({ walls: undefined, storey: { 2: { walls: WALL } } });
  expect(walls[0].sheet.found.checks.filter(({ scope }) => scope).map(({ name }) => name)).toContain("Wall on a slab");
});

test("a column that stands on a wall bears on the area that they share", () => {
  const loads = [{ case: "H", point: 700, at: "A1" }];
  const { walls } = designed({
    walls: undefined,
    storey: { 1: { walls: WALL } },
    load_cases: { H: permanent({}) },
    loads,
  });
  const { checks, values } = walls[0].sheet.found;
  // At the wall's end it has half of its 400 mm, on 200 mm at 20 MPa: 800 kN, against more than 1.35 × 700.
  expect(values.get("l_0").value * values.get("t_0").value * values.get("f_b").value).toBeCloseTo(800e3);
  expect(checks.find(({ name }) => name === "Bearing of a column on the wall").passes).toBe(false);
});

test.each([[["A1", "B1"]], [["B1", "A1"]]])("a cantilever bends the strip of wall that it springs from", (through) => {
  const own = {
    grid: { x: [1.5], y: [6] },
    storeys: [3],
    slab: { depth: 100, mesh: 500 },
    columns: "none",
    walls: { W: { through, thickness: 200 } },
    beams: { extra: { K: { from: [0, 2], to: [1.5, 2], section: { shape: "rectangle", b: 300, h: 600 } } } },
    stiffness: { slabs: 0.001 },
    floor: undefined,
    load_cases: { H: permanent({}) },
    loads: [{ case: "H", point: 40, at: [1.5, 2] }],
    combinations: { uls: { U: { H: 1 } } },
    imperfection: false,
    analysis: "linear",
  };
  const [{ governing }] = designed(own).walls;
  const [{ from, to, loads }] = governing.leg.strips;
  expectNear(to - from, 300 + 4 * 200);
  expectNear(Math.max(...loads.map(({ N }) => N)), 40e3, 0.02);
  expectNear(Math.abs(loads[0].z.ends[1]), 40 * 1.5e6, 0.02);
  // 60 kNm at a lever arm of at most 160 mm, in 1.1 m. The whole leg would do with a fifth of that.
  expect(governing.section.vertical.area).toBeGreaterThan(60e6 / (435 * 160) / 1100 - 0.05);
  const light = designed({ ...own, members: { "W-1": { vertical: "10@200", horizontal: "10@250" } } });
  expect(light.walls[0].sheet.found.failed).toBe(true);
});

test("an outer wall bends under the wind on its face", () => {
  const [{ governing }] = designed({ storeys: [8], floor: undefined }, { wind: { qp: 1 } }).walls;
  const { value } = governing.sheet.found.lines.find(({ formula }) => formula?.symbol === "M_wind");
  // Zone A, with the pressure inside, on a strip of four thicknesses.
  expectNear(value, (1.5 * (1.2 + 0.2) * 0.8 * 8 ** 2 * 1e6) / 8);
});

test("a floor that is open beside a wall does not hold it", () => {
  const spanOf = (walls) => {
    const stair = [
      [0.1, 1],
      [2, 6],
    ];
    const own = {
      grid: { x: [5], y: [7] },
      walls,
      slab: { depth: 200, overhang: 0.1, mesh: 700, openings: { stair } },
    };
    const { column } = designed(own).walls[0].governing.section;
    return column.buckling.z.beta * column.length;
  };
  expectNear(spanOf(WALL), 5000);
  expectNear(spanOf({ W: { through: ["A2", "B2"], thickness: 200 } }), 3000);
});

test("a point load on a wall presses the strip under it", () => {
  const { walls } = designed({
    storeys: [3],
    floor: undefined,
    load_cases: { H: { type: "imposed", category: "E" } },
    loads: [{ case: "H", point: 500, at: [0, 2] }],
    combinations: { uls: { U: { H: 1 } } },
  });
  expectNear(Math.max(...walls[0].governing.leg.strips[0].loads.map(({ N }) => N)), 500e3, 0.01);
});

test("a short wall pulls the length of a longer one that it stands on", () => {
  const { walls } = designed({
    grid: { x: [5], y: [8] },
    slab: { depth: 200, overhang: 0.2, mesh: 700 },
    stiffness: { slabs: 0.001, columns: 0.001 },
    storey: {
      2: {
        walls: {
          W: {
            through: [
              [0, 3],
              [0, 5],
            ],
            thickness: 200,
          },
        },
        loads: [{ case: "H", Fy: 300, at: "A1" }],
      },
    },
    members: { "W-1": { vertical: "10@250", horizontal: "10@250" } },
    load_cases: { H: { type: "wind" } },
    combinations: { uls: { U: { H: 1 } } },
    imperfection: false,
    analysis: "linear",
  });
  const { loads } = walls[0].governing.leg.strips.at(-1);
  expectNear(Math.abs(loads[0].y.ends[1]), 300 * 3e6, 0.03);
  // 2 m of these bars resist about 500 kNm.
  const failing = walls[0].sheet.found.checks.filter(({ passes }) => !passes);
  expect(failing.map(({ place }) => place)).toContain("under W-2");
});

test("a wall spans between the loads on its ends, against the pressure of its rigid footing", () => {
  const { walls } = designed({
    grid: { x: [3], y: [12] },
    storeys: [3],
    slab: { depth: 200, overhang: 0.2, mesh: 1000 },
    floor: undefined,
    load_cases: { H: permanent({}) },
    loads: ["A1", "B1"].map((at) => ({ case: "H", point: 600, at })),
    combinations: { uls: { U: { H: 1 } } },
  });
  const { leg, section } = walls[0].governing;
  expectNear(leg.spreading.M, (100 * 12 ** 2 * 1e6) / 8);
  expect(2 * section.horizontal.area * 435 * 0.4 * 3000 ** 2).toBeGreaterThan(1800e6);
});

test("balconies on opposite sides bend the two halves of a wall, though their moments cancel", () => {
  const { walls } = designed({
    grid: { x: [2, 2], y: [9, 9] },
    storeys: [3],
    slab: { depth: 200, overhang: 0, mesh: 700 },
    columns: "none",
    walls: { W: { through: ["A2", "C2"], thickness: 200 } },
    floor: undefined,
    stiffness: { slabs: 0.001 },
    load_cases: { H: permanent({}) },
    loads: [
      { case: "H", line: 20, from: "A1", to: "B1" },
      { case: "H", line: 20, from: "B3", to: "C3" },
    ],
    combinations: { uls: { U: { H: 1 } } },
  });
  const { leg, section } = walls[0].governing;
  const [{ from, to, loads }] = leg.strips;
  expectNear(Math.abs(loads[0].z.ends[1]) / (to - from), 20 * 2000, 0.1);
  expect(section.vertical.area).toBeGreaterThan((0.85 * 40e3) / (435 * 160));
});
