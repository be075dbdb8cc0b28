import { expect, test } from "vitest";
import { sum } from "../../src/calc/numbers.js";
import { placesOf } from "../../src/kinds/slab/floor/places.js";
import { actionsAt } from "../../src/kinds/slab/floor/punching-loads.js";
import { perimeterRoundWall } from "../../src/kinds/slab/floor/wall-ends.js";
import { solveBuilding } from "../../src/pipeline/building.js";
import { designBars } from "../../src/pipeline/building-design.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { expectNear } from "../support/run.js";
import { calculated, square, textOf } from "./support.js";

const MATERIALS = {
  "EN 1992-1-1": { concrete: "C30/37", steel: "B500B" },
  "ACI 318-19": { concrete: "30 MPa", steel: "Grade 420" },
};

/** A building under the one load case P, which has no self-weight. */
function loaded(own, { code = "EN 1992-1-1", defaults = {} } = {}) {
  const building = {
    storeys: [3],
    columns: square(400),
    roof: { permanent: 0, imposed: 0 },
    imperfection: false,
    load_cases: { P: { type: "permanent" } },
    combinations: { uls: { U: { P: 1 } } },
    ...own,
  };
  const text = textOf({ code, defaults: { ...MATERIALS[code], ...defaults }, building });
  const project = parseProject("test", "test.yaml", text);
  const solved = solveBuilding(project, project.building);
  const frame = solved.analysis.frame();
  const forceIn = (name, which, x) =>
    frame.envelope(
      "uls",
      frame.frame.members.findIndex((member) => member.name === name),
      which,
      [x],
    ).max[0];
  const designed = () =>
    designBars({ code: project.code, units: project.units, detail: "values" }, project, solved, []);
  return { solved, forceIn, designed };
}

const alongX = (b, h) => ({ section: { shape: "rectangle", b, h }, on: "x" });

test("at a column with beams one way, the beam and the check of punching share the whole of its load", () => {
  const { solved, forceIn } = loaded({
    grid: { x: [7], y: [5] },
    slab: { depth: 200, overhang: 0.2, mesh: 700 },
    beams: alongX(300, 500),
    loads: [{ case: "P", area: 10 }],
  });
  const slab = solved.analysis.floor(0);
  const { V, Mx } = actionsAt(slab, placesOf(slab)[0]);
  const under = (values) =>
    sum([...slab.parts().entries()], ([at, { loadCase }]) => (slab.loadCases[loadCase].name === "P" ? values[at] : 0));
  // By symmetry each column has a quarter of 7.4 m by 5.4 m.
  expectNear(under(V) + forceIn("B1-A1-A2", "Vz", 0), (10e3 * 7.4 * 5.4) / 4, 0.02);
  // Across the beam, the column's moment is the beam's torque and what the slab puts on it.
  expectNear(Math.abs(under(Mx)) + Math.abs(forceIn("B1-A1-A2", "T", 0)), Math.abs(forceIn("C1-A1", "Mz", 3000)), 0.05);
});

test("a transfer beam is designed for the shear of statics along its whole length", () => {
  const places = [0, 6].map((y) => [4, y]);
  const { forceIn } = loaded({
    grid: { x: [8], y: [6] },
    storeys: [3, 3],
    slab: { depth: 250, mesh: 700 },
    beams: alongX(400, 600),
    floor: { permanent: 0, imposed: 0, category: "B" },
    storey: {
      2: {
        beams: "none",
        columns: { section: square(400), at: places },
        loads: places.map((at) => ({ case: "P", point: 500, at })),
      },
    },
  });
  // Half of 500 kN. The bar alone has about three quarters of that, and the slab's edge the rest.
  for (const x of [200, 1000, 2000, 3000, 3800]) {
    expect(forceIn("B1-A1-A2.1", "Vz", x)).toBeGreaterThan(0.95 * 250e3);
    expect(forceIn("B1-A1-A2.1", "Vz", x)).toBeLessThan(1.3 * 250e3);
  }
});

/** A slab on one column, with a load 1.5 m from it along X or Y, so that the moment at the head is known. */
function umbrella(load, { code, depth = 250, way = [1, 0] } = {}) {
  const { designed } = loaded(
    {
      grid: { x: [4], y: [4] },
      slab: { depth, mesh: 1000 },
      columns: { section: square(400), at: [[2, 2]] },
      loads: [{ case: "P", point: load, at: way.map((share) => 2 + 1.5 * share) }],
    },
    { code, defaults: { cover: 40, links: "10@150", bars: { diameter: 20, along_b: 2, along_h: 2 } } },
  );
  const [column] = designed();
  const { checks } = column.sheet.found;
  const inJoint = checks.filter(({ name }) => name.endsWith("in the joint"));
  const legs = column.cages[0].bars
    .flatMap(({ paths }) => paths)
    .filter((path) => path.at(-1)[0] === path.at(-2)[0])
    .map((path) => Math.hypot(...path.at(-1).map((x, axis) => x - path.at(-2)[axis])));
  return { legs, worst: Math.max(...inJoint.map(({ utilisation }) => utilisation)) };
}

test.each([[[1, 0]], [[0, -1]]])(
  "a column's bars in a flat roof are anchored for the moment at its head: %j",
  (way) => {
    const { legs, worst } = umbrella(40, { way });
    // 60 kNm over bars 280 apart, less half of 40 kN, is 97 kN in each of two: 309 MPa. By (8.3), with f_bd of 3.04 and
    // α_2 of 0.775 for 50 mm of cover, that needs 394 mm, of which the slab has no more than 190 before the leg.
    expect(legs.filter((leg) => leg + 190 >= 394).length).toBeGreaterThanOrEqual(2);
    expect(worst).toBeGreaterThan(0.5);
    expect(worst).toBeLessThanOrEqual(1);
  },
);

test("a roof that is too thin for the bend fails its column", () => {
  // (8.1): 121 kN in a bar, with a_b of 140, asks for a mandrel of 195 mm. There are 80 mm under the top bars.
  expect(umbrella(50, { depth: 140 }).worst).toBeGreaterThan(1);
});

test("the slab beside a column covers the sides of its bends", () => {
  // 200 mm leaves room for a mandrel of 240: more than those 195, but less than the 252 that the column's cover would ask.
  expect(umbrella(50, { depth: 200 }).worst).toBeLessThanOrEqual(1);
});

test("under ACI 318, bars that cannot be hooked in a roof slab lap with its top bars", () => {
  const { legs, worst } = umbrella(40, { code: "ACI 318-19", depth: 200 });
  // 25.4.2.4 and 25.5.2.1, with the greatest credit for confinement.
  const lap = (1.3 * 420 * 20) / (1.1 * Math.sqrt(30) * 2.5);
  expect(legs.filter((leg) => leg > lap)).toHaveLength(2);
  expect(worst).toBeLessThanOrEqual(1);
});

const ONE_COLUMN = { grid: { x: [4], y: [4] }, columns: { section: square(400), at: [[2, 2]] } };

test.each([
  [3.8, 2],
  [2, 0.2],
])("a joint is sheared by the slab's moment as well as the beam's: load at %d, %d", (...at) => {
  const { designed } = loaded({
    ...ONE_COLUMN,
    slab: { depth: 250, mesh: 1000 },
    beams: { on: "none", extra: { B: { from: [2, 2], to: at, section: { shape: "rectangle", b: 250, h: 350 } } } },
    loads: [{ case: "P", point: 40, at }],
  });
  const { values } = designed().find(({ kind }) => kind === "column").sheet.found;
  // 40 kN is 1.6 m from the column's face and 1.8 m from its centre. The beam alone has less than half of that.
  expect(values.get("M_j").value).toBeGreaterThan(0.99 * 64e6);
  expect(values.get("M_j").value).toBeLessThan(1.01 * 72e6);
});

test("the starter bars of a column that stands on a slab end within it, and are anchored for the moment there", () => {
  const { designed } = loaded({
    ...ONE_COLUMN,
    storeys: [3, 3],
    slab: { depth: 250, mesh: 1000 },
    floor: { permanent: 0, imposed: 0, category: "B" },
    storey: { 2: { columns: { section: square(400), at: [[3, 2]] }, loads: [{ case: "P", Fx: 15, at: [3, 2] }] } },
  });
  const { cages, sheet } = designed().find(({ name }) => name.startsWith("C2"));
  const lowest = Math.min(...cages[0].bars.flatMap(({ paths }) => paths.flat().map(([x]) => x)));
  expect(lowest).toBeGreaterThan(-250 + 25);
  expect(lowest).toBeLessThan(-150);
  // 15 kN, 3 m up.
  expectNear(sheet.found.values.get("M_foot").value, 45e6, 0.1);
});

test("a beam that ends across a wall is anchored within the wall's thickness", () => {
  const { designed } = loaded({
    grid: { x: [5], y: [4] },
    slab: { depth: 200, mesh: 1000 },
    beams: alongX(300, 600),
    walls: { W: { through: ["A1", "B1"], thickness: 250 } },
    loads: [{ case: "P", area: 8 }],
  });
  const { line } = designed().find(({ name }) => name === "B1-A1-A2");
  // The line starts at the wall's centre.
  expect(Math.min(...line.bars.map(({ from }) => from))).toBeGreaterThan(-125 + 20);
});

test("a beam's links start outside the column below, where the one above is smaller", () => {
  const { designed } = loaded({
    grid: { x: [5], y: [4] },
    storeys: [3, 3],
    slab: { depth: 200, mesh: 1000 },
    beams: alongX(300, 500),
    columns: square(600),
    floor: { permanent: 0, imposed: 0, category: "B" },
    storey: { 2: { columns: square(300), beams: "none" } },
    loads: [{ case: "P", area: 5 }],
  });
  const stations = designed()
    .find(({ name }) => name === "B1-A1-A2")
    .cage.links.flatMap((zone) => zone.stations);
  expect([Math.min(...stations), Math.max(...stations)]).toEqual([350, 4650]);
});

test.each([
  [400, 500],
  [250, 200],
])("starter bars of a 400 mm column on a beam %d wide keep within a depth of %d", (b, depth) => {
  const { designed } = loaded({
    ...ONE_COLUMN,
    storeys: [3, 3],
    slab: { depth: 200, mesh: 1000 },
    beams: { on: "none", extra: { B: { from: [2, 2], to: [3.5, 2], section: { shape: "rectangle", b, h: 500 } } } },
    floor: { permanent: 0, imposed: 0, category: "B" },
    storey: {
      2: {
        beams: "none",
        columns: { section: square(400), at: [[3.5, 2]] },
        loads: [{ case: "P", Fy: 20, at: [3.5, 2] }],
      },
    },
  });
  const points = designed()
    .find(({ name }) => name.startsWith("C2"))
    .cages[0].bars.flatMap(({ paths }) => paths.flat());
  expect(Math.min(...points.map(([x]) => x))).toBeGreaterThan(25 - depth);
  expect(Math.min(...points.map(([x]) => x))).toBeLessThan(-depth / 2);
  // Below the slab there is only the web.
  expect(points.filter(([x, y]) => x < -200 && Math.abs(y) > b / 2 - 25)).toEqual([]);
});

test("the two ends of a short wall share the slab's load, whether it lies outside their perimeters or inside", () => {
  const { solved } = loaded({
    grid: { x: [4], y: [4] },
    slab: { depth: 250, overhang: 0, mesh: 400 },
    columns: { section: square(400), at: [] },
    walls: {
      pier: {
        through: [
          [1.625, 2],
          [2.375, 2],
        ],
        thickness: 200,
      },
    },
    loads: [
      { case: "P", area: 10 },
      { case: "P", point: 40, at: [1.5, 2] },
      { case: "P", point: 40, at: [2.5, 2] },
    ],
  });
  const slab = solved.analysis.floor(0);
  const part = slab.parts().findIndex(({ loadCase }) => slab.loadCases[loadCase].name === "P");
  const ends = placesOf(slab).filter(({ kind }) => kind === "wall end");
  for (const place of ends) {
    expect(perimeterRoundWall(slab, place, 400)).toBeDefined();
    // By symmetry: half of 10 kN/m² on 16 m², and one point load.
    expectNear(actionsAt(slab, place, 400).V[part], 120e3, 0.05);
  }
  expect(ends).toHaveLength(2);
});

test("a wall's end keeps its reaction where an opening or a column disturbs the shear round it", () => {
  const { solved } = loaded({
    grid: { x: [6], y: [4] },
    slab: {
      depth: 250,
      mesh: 700,
      openings: {
        duct: [
          [1.7, 2.2],
          [1.9, 2.4],
        ],
      },
    },
    columns: { section: square(400), at: ["A1", "A2", "B1", "B2", [4.6, 2]] },
    walls: {
      pier: {
        through: [
          [2, 2],
          [4, 2],
        ],
        thickness: 200,
      },
    },
    loads: [{ case: "P", area: 10 }],
  });
  const slab = solved.analysis.floor(0);
  const ends = placesOf(slab).filter(({ kind }) => kind === "wall end");
  expect(ends.map((place) => perimeterRoundWall(slab, place, 400))).toEqual([undefined, undefined]);
});

test.each([0, 0.1, 0.3])(
  "a wall that stops partway along the slab's edge can punch, with an overhang of %d m",
  (over) => {
    const { solved } = loaded({
      grid: { x: [4], y: [2] },
      slab: { depth: 250, overhang: over, mesh: 400 },
      columns: { section: square(400), at: [] },
      walls: {
        pier: {
          through: [
            [1.625, 0],
            [2.375, 0],
          ],
          thickness: 200,
        },
      },
      loads: [{ case: "P", area: 10 }],
    });
    const slab = solved.analysis.floor(0);
    const part = slab.parts().findIndex(({ loadCase }) => slab.loadCases[loadCase].name === "P");
    const ends = placesOf(slab);
    expect(ends.map(({ kind, alongEdge }) => [kind, alongEdge])).toEqual(Array(2).fill(["wall end", true]));
    for (const place of ends) {
      expect(perimeterRoundWall(slab, place, 400)).toBeDefined();
      // By symmetry each has half of the slab's load, much of which runs along the free edge.
      expectNear(actionsAt(slab, place, 400).V[part], (10e3 * (4 + 2 * over) * (2 + 2 * over)) / 2, 0.06);
    }
  },
);

test("a column that stands on a slab beside a wall shears it as a point load does", () => {
  const [at, mat] = [[0.9, 2], { x: "20@125", y: "20@125" }];
  const loads = [{ case: "P", point: 400, at }];
  const onTop = {
    walls: "none",
    slab: {
      depth: 100,
      outline: [
        [0.6, 1.7],
        [1.2, 1.7],
        [1.2, 2.3],
        [0.6, 2.3],
      ],
    },
    columns: { section: square(300), at: [at] },
    loads,
  };
  const shears = [
    { storeys: [3], floor: undefined, loads },
    { storeys: [3, 1], storey: { 2: onTop } },
  ].map((own) => {
    const { designs } = calculated({
      defaults: { concrete: "C30/37", steel: "B500B", design: false },
      building: {
        grid: { x: [4], y: [4] },
        slab: { depth: 300, mesh: 400, top: mat, bottom: mat },
        walls: { a: { through: ["A1", "B1"], thickness: 250 }, b: { through: ["A2", "B2"], thickness: 250 } },
        floor: { imposed: 0 },
        roof: { imposed: 0 },
        members: { S1: { design: true } },
        load_cases: { P: { type: "permanent" } },
        ...own,
      },
    });
    return Math.max(
      ...designs[0].sheet.found.checks.flatMap(({ name, utilisation }) => (name === "Shear" ? utilisation : [])),
    );
  });
  expect(shears[0]).toBeGreaterThan(1);
  expectNear(shears[1], shears[0], 0.1);
});

test("a blade column that turns bears on the square that it shares, and a load on its head does not punch", () => {
  const blade = (b, h) => ({ section: { shape: "rectangle", b, h }, at: [[1, 1]] });
  const { designs } = calculated({
    defaults: { concrete: "C30/37", steel: "B500B" },
    building: {
      grid: { x: [2], y: [2] },
      storeys: [3, 3],
      slab: { depth: 200, mesh: 400 },
      columns: blade(250, 900),
      floor: { imposed: 0 },
      roof: { imposed: 0 },
      storey: { 2: { columns: blade(900, 250), loads: [{ case: "G", point: 1000, at: [1, 1] }] } },
    },
  });
  const sheetOf = (name) => designs.find((design) => design.name === name).sheet.found;
  const { utilisation } = sheetOf("C2-p1").checks.find(({ name }) => name === "Bearing on the column below");
  expectNear(utilisation, (1.35 * (1000 + 25 * (0.8 + 0.675)) * 1e3) / (20 * 250 ** 2), 0.01);
  expect(sheetOf("P2-p1").utilisation).toBeLessThan(0.2);
});

test("a beam that stops short of its wall shears the slab between them", () => {
  const section = { shape: "rectangle", b: 300, h: 700 };
  const { designs } = calculated({
    defaults: { concrete: "C30/37", steel: "B500B", design: false },
    building: {
      grid: { x: [6], y: [3] },
      storeys: [3],
      slab: { depth: 220, mesh: 400 },
      walls: { a: { through: ["A1", "B1"], thickness: 250 }, b: { through: ["A2", "B2"], thickness: 250 } },
      beams: { extra: { K: { from: [0.45, 1.5], to: [6, 1.5], section } } },
      roof: { imposed: 0 },
      loads: [{ case: "G", line: 60, from: [1.2, 1.5], to: [6, 1.5] }],
      members: { S1: { design: true } },
    },
  });
  // About 160 kN, on five effective depths that carry about 110 kN.
  expect(designs[0].sheet.found.checks.find(({ name }) => name === "Shear").utilisation).toBeGreaterThan(1.2);
  expect(designs.map(({ name }) => name)).toContain("P1-K.1");
});

test.each([
  ["a neck narrower than the slab is deep", [-0.2, 4], 200],
  ["two strips beside an opening", [0.4, 3.6], 600],
])("%s must carry the floor's shear to the wall by bending", (_, [from, to], width) => {
  const { designs } = calculated({
    defaults: { concrete: "C30/37", steel: "B500B", design: false },
    building: {
      grid: { x: [3, 3, 3], y: [4] },
      storeys: [3],
      slab: {
        depth: 220,
        overhang: 0.2,
        mesh: 600,
        openings: {
          hall: [
            [3.3, from],
            [5.7, to],
          ],
        },
      },
      columns: square(300),
      walls: { w: { through: ["A1", "B1"], thickness: 250 } },
      roof: { imposed: 0 },
      load_cases: { H: { type: "wind" } },
      loads: [{ case: "H", Fy: 100, at: "A4" }],
      members: { S1: { design: true } },
    },
  });
  const { inputs } = designs[0].sheet.found.lines.find((line) => line.formula?.symbol === "n_Ed");
  expectNear(inputs.l_c, width === 200 ? 200 : 1200);
  if (width === 600) expectNear(inputs.W_s, (2 * 600 ** 2) / 6);
});

test("a column's starter bars reach into the wall that it stands on, unless it is wider", () => {
  const failures = [300, 400].map((side) => {
    const { designs } = calculated({
      code: "ACI 318-19",
      defaults: { concrete: "30 MPa", steel: "Grade 420", design: false },
      building: {
        grid: { x: [4], y: [3] },
        storeys: [3, 3],
        slab: { depth: 200, overhang: 0.3, mesh: 750 },
        columns: square(side),
        floor: { imposed: 0 },
        roof: { imposed: 3 },
        storey: { 1: { walls: { w: { through: ["A1", "A2", "B2", "B1", "A1"], thickness: 300 } } } },
        members: { "C2-A1": { design: true } },
      },
    });
    return designs[0].sheet.found.checks.some(({ passes, place }) => !passes && place?.startsWith("foot"));
  });
  expect(failures).toEqual([false, true]);
});

test("a column on the far side of an atrium is not held by the floor, unless it is at a corner", () => {
  const on = { design: true };
  const { designs } = calculated({
    defaults: { concrete: "C30/37", steel: "B500B", design: false },
    building: {
      grid: { x: [4, 4], y: [3, 3] },
      storeys: [3],
      slab: {
        depth: 200,
        overhang: 0.2,
        mesh: 750,
        openings: {
          atrium: [
            [0.2, 0.2],
            [7.8, 2.8],
          ],
        },
      },
      columns: square(400),
      roof: { imposed: 0 },
      members: { "C1-A1": on, "C1-A2": on, "C1-B2": on },
    },
  });
  const unheld = designs.filter(({ sheet }) =>
    sheet.found.checks.some(({ name }) => name === "Column beside an opening"),
  );
  expect(unheld.map(({ name }) => name)).toEqual(["C1-A2"]);
});
