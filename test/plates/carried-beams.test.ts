import { expect, test } from "vitest";
import { Sheet } from "../../src/calc/sheet.js";
import { Topology } from "../../src/design/topology.js";
import { designBeams } from "../../src/kinds/beam/design-in-frame.js";
import { findLines } from "../../src/kinds/beam/lines/find-lines.js";
import { bucklingOf } from "../../src/kinds/column/frame/restraint.js";
import { UnbracedLengths } from "../../src/kinds/column/frame/unbraced-lengths.js";
import { solveBuilding } from "../../src/pipeline/building.js";
import { designBars } from "../../src/pipeline/building-design.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { expectNear } from "../support/run.js";
import { square, textOf } from "./support.js";

const beam = (b, h) => ({ shape: "rectangle", b, h });

function solve(own, header = { defaults: { concrete: "C30/37", steel: "B500B" } }) {
  const building = {
    storeys: [3],
    slab: { depth: 180, mesh: 1000 },
    columns: square(400),
    beams: beam(300, 500),
    floor: { imposed: 0 },
    roof: { permanent: 2, imposed: 0 },
    imperfection: false,
    combinations: { uls: { U: { G: 1 } } },
    ...own,
  };
  const text = textOf({ ...header, building });
  const project = parseProject("test", "test.yaml", text);
  const solved = solveBuilding(project, project.building);
  const model = solved.bars();
  const topology = new Topology(model);
  const indexOf = (name) => model.members.findIndex((member) => member.name === name);
  return { project, solved, model, topology, indexOf };
}

test("a beam that is deeper than the one that carries it fails for scope", () => {
  const underslung = (h) => {
    const extra = { T: { from: [2, 0], to: [2, 6], section: beam(300, h) } };
    const { project, solved, topology } = solve({
      grid: { x: [4], y: [6] },
      beams: { section: beam(300, 500), on: "x", extra },
    });
    const context = { code: project.code, units: project.units, detail: "values", checksOnly: true };
    return designBeams(context, solved.analysis.frame(), topology)
      .filter(({ sheet }) => sheet.found.beyond.some(({ limit }) => limit.name.includes("deeper than")))
      .map(({ name }) => name);
  };
  expect(underslung(700)).toEqual(["T-1"]);
  expect(underslung(500)).toEqual([]);
});

test("a flange stops at an opening where the beam sags, but not at one by its column", () => {
  const flange = (from, to) => {
    const hole = (y, far) => [
      [from, y],
      [to, far],
    ];
    const openings = { a: hole(2, 3.55), b: hole(4.45, 6) };
    const { model, indexOf } = solve({ grid: { x: [8], y: [4, 4] }, slab: { depth: 180, mesh: 1000, openings } });
    return model.members[indexOf("B1-B1-B2")].flange.bf;
  };
  expect(flange(4.2, 6)).toBeCloseTo(4450 - 3550);
  expect(flange(0.5, 1)).toBeCloseTo(4000);
});

/** The lengths of the beams that hold a column's head against turning about Y. */
function restraining({ topology, indexOf }, column) {
  const { joints } = bucklingOf(new Sheet("verdict"), new UnbracedLengths(topology), indexOf(column), "y");
  return joints[1].beams.map(({ length }) => length);
}

test("cantilevers do not restrain their columns, though an edge beam joins their tips", () => {
  const columns = { section: square(400), omit: ["A3", "B3", "C3"] };
  const model = solve({ grid: { x: [6, 1.5], y: [4, 4] }, columns });
  expect(restraining(model, "C1-A2")).toEqual([6000]);
  expect(restraining(model, "C1-B2")).toEqual([6000]);
});

test("a beam that rests on another restrains its column, and a transfer beam does so over its whole span", () => {
  const grid = { x: [4, 4], y: [4, 4] };
  const resting = solve({ grid, columns: { section: square(400), omit: ["B3"] } });
  expect(restraining(resting, "C1-B2")).toEqual([4000, 4000]);
  const storey = { 1: { columns: { section: square(400), omit: ["A2"] } } };
  const transfer = solve({ grid: { x: [4, 4], y: [4] }, storeys: [3, 3], storey });
  expect(restraining(transfer, "C1-A1")).toEqual([8000]);
});

const withTip = (own = {}) => ({
  grid: { x: [6, 2], y: [4] },
  storeys: [3, 3],
  storey: { 1: { columns: { section: square(400), omit: ["A3", "B3"] }, ...own }, 2: { beams: "none" } },
});

test("a cantilever that carries a column is still a cantilever", () => {
  const { project, solved, topology } = solve(withTip());
  const lines = findLines(project, { topology, analysis: solved.analysis.frame(), units: project.units });
  const tips = lines.filter(({ spans }) => spans.length === 2).map(({ spans }) => spans[1].ends[1]);
  expect(tips).toEqual(["free", "free"]);
});

test("a load on a column's foot is the shear of the beam that carries it", () => {
  const { solved, indexOf } = solve({
    ...withTip({ loads: ["A3", "B3"].map((at) => ({ case: "P", point: 100, at })) }),
    stiffness: { slabs: 0.001 },
    load_cases: { P: { type: "permanent" } },
    combinations: { uls: { U: { P: 1 } } },
  });
  const shear = (name, x) => solved.analysis.frame().envelope("uls", indexOf(name), "Vz", [x]).max[0];
  expectNear(shear("B1-A2-A3", 1700), 100e3, 0.02);
});

test("where a column changes size too much to lap, the bars that stop are anchored in the floor", () => {
  const anchored = (lower, upper) => {
    const { project, solved } = solve({
      grid: { x: [7], y: [7] },
      storeys: [3, 3],
      slab: { depth: 250, mesh: 1400 },
      floor: { permanent: 10, imposed: 0 },
      beams: "none",
      columns: square(lower),
      storey: { 2: { columns: square(upper) } },
    });
    const designs = designBars({ code: project.code, units: project.units, detail: "values" }, project, solved, []);
    const places = designs.flatMap(({ sheet }) => sheet.found.checks.map(({ place }) => place));
    return ["head", "foot"].filter((end) => places.includes(`${end} at node N1-A1`));
  };
  expect(anchored(350, 300)).toEqual([]);
  expect(anchored(500, 300)).toEqual(["head"]);
  expect(anchored(300, 500)).toContain("foot");
});

test("under ACI, a quarter of a perimeter beam's bottom bars must lap on into the next span", () => {
  const members = { "B1-A1-A2": { bottom: "4x25" }, "B1-A2-A3": { bottom: "2x16" } };
  const { project, solved, topology } = solve(
    { grid: { x: [7, 4], y: [4] }, beams: { section: beam(400, 500), on: "x" }, members },
    { code: "ACI 318-19", defaults: { concrete: "30 MPa", steel: "Grade 420" } },
  );
  const context = { code: project.code, units: project.units, detail: "values", checksOnly: true };
  const [{ sheet }] = designBeams(context, solved.analysis.frame(), topology);
  const { utilisation } = sheet.found.checks.find(({ name }) => name === "Integrity of the bottom bars");
  expectNear(utilisation, 25 ** 2 / (2 * 16 ** 2));
});
