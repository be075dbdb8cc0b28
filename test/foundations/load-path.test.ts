import { expect, test } from "vitest";
import { imposedLoads } from "../../src/design/building/imposed.js";
import { designBuildingFootings } from "../../src/kinds/footing/under-building.js";
import { solveBuilding } from "../../src/pipeline/building.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { audit, expectNear, run } from "../support/run.js";
import { MATERIALS, square } from "./support.js";

const ACI = { code: "ACI 318-19", defaults: { concrete: "4000 psi", steel: "Grade 60" } };
const SMALL = {
  grid: { x: [5], y: [4] },
  storeys: [3],
  slab: { depth: 200, overhang: 0.2, mesh: 1000 },
  columns: square(400),
  roof: { imposed: 0 },
};
const read = (project) =>
  parseProject(
    "test",
    "test.yaml",
    JSON.stringify({ format: 1, project: { title: "Test" }, defaults: MATERIALS, ...project }),
  );

function founded(own, site = {}, code = {}) {
  const project = read({ ...code, site: { soil: { bearing: 200 }, ...site }, building: { ...SMALL, ...own } });
  const { described, analysis } = solveBuilding(project, project.building);
  return designBuildingFootings(project, project.footings, described, analysis, []);
}
const failing = ({ sheet }) => sheet.found.checks.filter(({ passes }) => !passes).map(({ name }) => name);

test("a core's footing slides under the wind's twist in service", () => {
  const through = [
    [1.5, 1],
    [3.5, 1],
    [3.5, 3],
    [1.5, 3],
    [1.5, 1],
  ];
  const own = { columns: { section: square(400), at: [] }, walls: { core: { through, thickness: 200 } } };
  const [{ sheet, reinforced }] = founded(own, { wind: { pressure: 2 } }, { ...ACI, units: "SI" });
  // 0.6 of the wind on 1.5 m of the 5.4 m face, off centre by 0.1125 of that width. On a diagonal, 0.75 of both.
  const [push, side] = [(width) => 0.6 * 2e-3 * 1500 * width, Math.max(...reinforced.pad.size)];
  const twist = (width) => (4 * 0.1125 * width * push(width)) / side;
  const diagonal = 0.75 * (Math.hypot(push(5400), push(4400)) + twist(5400) + twist(4400));
  expectNear(sheet.found.values.get("H_d").value, Math.max(push(5400) + twist(5400), diagonal), 0.01);
});

const WALL = { W: { through: ["A1", "B1"], thickness: 200 } };

test("a wall and the columns at its ends stand in a row on one footing", () => {
  const all = founded({ walls: WALL, columns: { section: square(400), at: ["A1", "B1", "A2", "B2"] } });
  const row = all.find(({ name }) => name === "F-A1+B1+W");
  expect(all.flatMap(failing)).toEqual([]);
  expect(row.reinforced.pad.carried.at(-1).shape).toMatchObject({ h: 200, b: 3600 });
  const weight = all.flatMap(({ pressed }) => pressed.set.terms[0].forces).reduce((total, { N }) => total + N, 0);
  expectNear(weight, 25e3 * (5.4 * 4.4 * 0.2 + 3 * (4 * 0.2 + 4 * 0.16)));
});

test("a column within a wall loads the wall's footing, which is then out of scope", () => {
  const all = founded({ walls: WALL, columns: { section: square(400), at: [[0, 2], "A2", "B2"] } });
  expect(all.flatMap(failing)).toEqual(["Column in a wall"]);
  const weight = all.reduce((total, { pressed }) => total + pressed.set.terms[0].forces[0].N, 0);
  expectNear(weight, 25e3 * (5.4 * 4.4 * 0.2 + 3 * (4 * 0.2 + 3 * 0.16)));
});

test("a skew plan leans square to its sides", () => {
  const outline = [
    [0, 0],
    [4, 3],
    [2.2, 5.4],
    [-1.8, 2.4],
  ];
  const slab = { depth: 200, overhang: 0, mesh: 1000, outline };
  const project = read({ building: { ...SMALL, slab, columns: { section: square(400), at: outline } } });
  const { loadCases, combinations } = solveBuilding(project, project.building).analysis.design;
  const across = ({ factors }) =>
    loadCases
      .flatMap(({ levels: [{ lateral }] }, at) => lateral.map(({ Fx, Fy }) => factors[at] * (0.8 * Fy - 0.6 * Fx)))
      .reduce((total, force) => total + force, 0);
  // EN 1992-1-1, (5.1) for four columns, on the slab and half of the columns.
  const lean = (1.35 * 25e3 * (15 * 0.2 + 4 * 0.16 * 1.5) * Math.sqrt(0.625)) / 200;
  expectNear(Math.max(...combinations.map(across)), lean);
});

function reductionOf(storey, code = {}) {
  const floor = { imposed: 3, category: "D", reduce: true };
  const building = { ...SMALL, grid: { x: [9], y: [9] }, storeys: [3, 3, 3, 3, 3, 3], floor, storey };
  const project = read({ ...code, building });
  return imposedLoads(project, project.building).reduction?.factorOn("C1-A1") ?? 1;
}

test("an assembly floor is not reduced with the shops above it", () => {
  const code = { ...ACI, units: "SI" };
  expect(reductionOf({}, code)).toBeLessThan(0.6);
  // ASCE 7-22, 4.7.
  expect(reductionOf({ 1: { floor: { imposed: 3, category: "C", reduce: true } } }, code)).toBe(1);
});

test("a column does not reduce the storage that a transfer brings to it", () => {
  const at = [
    [2, 2],
    [7, 2],
    [7, 7],
    [2, 7],
  ];
  const columns = { section: square(400), at };
  expectNear(reductionOf({ "5-6": { columns } }), (2 + 2 * 0.7) / 4);
  expect(reductionOf({ "5-6": { columns, floor: { category: "E", reduce: true } } })).toBe(1);
});

const portal = (bays, site) => ({
  ...ACI,
  units: "US",
  site: { shape: { x: 20 * bays, y: 60, height: 12 }, ...site },
  frame: {
    spacing: 20,
    nodes: Object.fromEntries(
      Array.from({ length: bays + 1 }, (_, at) => [0, 12].map((z) => [`N${at}-${z}`, [20 * at, z]])).flat(),
    ),
    supports: Object.fromEntries(Array.from({ length: bays + 1 }, (_, at) => [`N${at}-0`, "pinned"])),
    members: Object.fromEntries(
      Array.from({ length: bays + 1 }, (_, at) => [
        [`C${at}`, { from: `N${at}-0`, to: `N${at}-12`, section: square(16) }],
        ...(at > 0 ? [[`B${at}`, { from: `N${at - 1}-12`, to: `N${at}-12`, section: square(20) }]] : []),
      ]).flat(),
    ),
    load_cases: { G: { type: "permanent", self_weight: true } },
  },
});

test("snow by ASCE 7-22 may lie on only some spans", () => {
  const snowy = { snow: { pg: 80 } };
  expect(read(portal(2, snowy)).model.frame.loadCases.find(({ name }) => name === "S").pattern).toBe(true);
  const { building } = read({ ...ACI, units: "SI", site: { snow: { load: 3 } }, building: SMALL }).building;
  expect(building.loadCases.find(({ name }) => name === "S").pattern).toBe(true);
});

test("a building too tall to be rigid has its gust-effect factor worked, and takes the one that is given", () => {
  const tower = (wind) => ({
    ...ACI,
    units: "US",
    site: { shape: { x: 60, y: 100, height: 200 }, wind: { speed: 115, exposure: "C", ...wind } },
  });
  const [rigid, given] = [run(tower({})), run(tower({ G: 1.02 }))];
  // ASCE 7-22, 26.11.5, at 120 ft in Exposure C.
  const [n, I, L, V] = [75 / 200, 0.2 * (33 / 120) ** (1 / 6), 500 * (120 / 33) ** 0.2, 0.66 * (120 / 33) ** (1 / 6.4)];
  const [frequency, speed] = [Math.min(n, 43.5 / 200 ** 0.9), (V * 115 * 88) / 60];
  const size = (by) => ((eta) => 1 / eta - (1 - Math.exp(-2 * eta)) / (2 * eta ** 2))((by * frequency) / speed);
  const N = (frequency * L) / speed;
  const R2 = (((7.47 * N) / (1 + 10.3 * N) ** (5 / 3)) * size(920) * size(276) * (0.53 + 0.47 * size(1540))) / 0.02;
  const [Q2, root] = [1 / (1 + 0.63 * (260 / L) ** 0.63), Math.sqrt(2 * Math.log(3600 * frequency))];
  const G_f = (0.925 * (1 + 1.7 * I * Math.sqrt(3.4 ** 2 * Q2 + (root + 0.577 / root) ** 2 * R2))) / (1 + 5.78 * I);
  expectNear(rigid.actions.wind.values.G_f, G_f);
  expectNear(given.actions.wind.values.x.F_w, (1.02 / 0.85) * rigid.actions.wind.values.x.F_w);
  audit(rigid);
  const building = { ...SMALL, grid: { x: [20], y: [20] }, storeys: Array(15).fill(4), floor: { imposed: 2 } };
  const { site } = read({ ...ACI, units: "SI", site: { wind: { speed: 50, exposure: "C" } }, building }).building;
  const { beyond, checks } = site.actions[0].main.found;
  expect(JSON.stringify([beyond, checks])).toMatch(/too tall to be taken as rigid/);
});

test("a wall fails a footing of a stated size that is shorter than it", () => {
  const all = founded({ walls: WALL }, { footings: { size: [2, 2] } });
  expect(all.map(failing)).toEqual([[], [], ["Standing on the footing"]]);
});
