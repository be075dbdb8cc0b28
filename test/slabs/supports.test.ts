import { describe, expect, test } from "vitest";
import { audit, expectNear, run } from "../support/run.js";
import { ACI, box, design, EN, evenly, failures, square, TS } from "./support.js";

const own = { G: { type: "permanent", self_weight: true } };
const plain = { poisson: 0, mesh: 500, top: "12@150", bottom: "12@150" };
const overhung = (x) => ({
  ...plain,
  depth: 280,
  outline: box(3.5, 4),
  edges: ["free", "free", "free", "simple"],
  supports: { L: { from: [x, 0], to: [x, 4] } },
  load_cases: own,
});

describe("holding down", () => {
  test("an edge that pulls fails for scope, with its force, until it is accepted", () => {
    const found = design(overhung(1.5));
    // Moments about the line: 28 kN/m over 2 m beyond it, and over 1.5 m before it.
    expectNear(found.values.F_up, (1.35 * 28 * (2 ** 2 - 1.5 ** 2)) / 2 / 1.5, 0.005);
    expect(failures(found)).toEqual(["Holding down"]);
    audit(found.results);
    expect(design({ ...overhung(1.5), accept: "Tied to the wall." }).status).toBe("pass");
  });

  test("a slab that only just balances lifts under the factors for equilibrium", () => {
    expectNear(design(overhung(1.8)).values.F_up, (28 * (1.1 * 1.7 ** 2 - 0.9 * 1.8 ** 2)) / 2 / 1.8, 0.02);
    expect(failures(design(overhung(1.9)))).toEqual([]);
  });

  test("imposed load acts on the overhang alone", () => {
    const load_cases = { ...own, Q: { type: "imposed", category: "A", loads: [{ area: 5 }] } };
    const { values } = design({ ...overhung(2), load_cases }, ACI);
    const weight = design(overhung(2), ACI).results.analysis.G.slabs.S.total.Fz / 3.5;
    expectNear(values.F_up, ((1.2 * weight + 1.6 * 20) * 1.5 ** 2 - 0.9 * weight * 2 ** 2) / 2 / 2, 0.02);
  });

  test("a slab that tips over the ends of its lines fails, though each is pressed on the whole", () => {
    const supports = { A: { from: [0, 0], to: [1.5, 0] }, B: { from: [0, 2], to: [1.5, 2] } };
    const found = design({ ...plain, depth: 280, outline: box(3.5, 2), supports, load_cases: own });
    expectNear(found.values.F_up, (1.35 * 7 * (2 ** 2 - 1.5 ** 2)) / 2 / 1.5, 0.02);
    expect(failures(found)).toContain("Holding down");
  });

  test("a column that the wind lifts fails", () => {
    const supports = Object.fromEntries(box(4, 4).map((at, index) => [`C${index}`, { at, column: square(400) }]));
    const load_cases = { ...own, W: { type: "wind", loads: [{ area: -4 }] } };
    const found = design({ ...plain, depth: 200, outline: box(4, 4), supports, load_cases });
    expectNear(found.values.F_up, 4 * (1.5 * 4 - 0.9 * 5), 0.005);
  });

  test.each([
    ["beside a fixed edge", { outline: box(7.5, 5), edges: ["fixed", "simple", "free", "simple"] }],
    [
      "where one line butts on another",
      {
        outline: box(9, 8),
        edges: "simple",
        supports: { A: { from: [4, 0], to: [4, 8] }, B: { from: [4, 4.5], to: [9, 4.5] } },
      },
    ],
  ])("nothing lifts %s", (_, slab) => {
    expect(failures(design({ ...plain, depth: 260, ...slab, load_cases: own }))).toEqual([]);
  });

  test("a two-way panel passes, and states the force at its corners", () => {
    const found = design({
      ...plain,
      poisson: 0.3,
      mesh: 200,
      depth: 200,
      outline: box(5, 5),
      edges: "simple",
      ...evenly(10),
    });
    expect(found.status).toBe("pass");
    // Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, Table 8: R = 0.065 q a². Its factor here is 1.1.
    expectNear(found.values.F_corner, 1.1 * 0.065 * 10 * 5 ** 2, 0.05);
  });
});

test.each([
  ["a bay", { outline: box(4, 3), edges: ["free", "simple", "free", "fixed"] }],
  ["a cantilever", { outline: box(2, 3), edges: ["free", "free", "free", "fixed"] }],
  [
    "a panel",
    {
      outline: box(5, 4),
      edges: "fixed",
      openings: {
        O: [
          [1, 1],
          [2, 2],
        ],
      },
    },
  ],
  [
    "a triangle",
    {
      outline: [
        [0, 0],
        [5, 0],
        [1.5, 4],
      ],
      edges: "simple",
    },
  ],
])("the moments of %s balance its loads", (_, slab) => {
  const { values, results } = design({
    ...plain,
    mesh: 250,
    depth: 200,
    ...slab,
    ...evenly(10, { line: 8, from: [1.2, 0.5], to: [1.8, 0.8] }),
  });
  expectNear(values.k_st, 1, 0.03);
  audit(results);
});

describe("the least depth under TS 500", () => {
  const leastOf = (slab) => design({ ...plain, depth: 200, ...slab, ...evenly(5) }, TS).values.h_min;

  test.each([
    ["two ways", { outline: box(6, 4), edges: "simple" }, 4000 / (15 + 20 / 1.5)],
    [
      "two ways, continuous",
      { outline: box(6, 4), edges: ["fixed", "simple", "simple", "simple"] },
      (4000 / (15 + 20 / 1.5)) * (1 - 0.3 / 4),
    ],
    ["one way", { outline: box(7, 3), edges: "simple" }, 3000 / 25],
    ["one way, continuous", { outline: box(4, 3), edges: ["free", "fixed", "free", "simple"] }, 4000 / 30],
    ["as a cantilever", { outline: box(3, 1.8), edges: ["fixed", "free", "free", "free"] }, 1800 / 12],
  ])("of a panel that spans %s", (_, slab, expected) => expectNear(leastOf(slab), expected, 1e-3));
});

test("top bars that are given must run the code's least lengths", () => {
  const supports = {
    A: { at: [5, 1], column: square(400) },
    B: { at: [0.2, 1], column: square(400) },
    C: { at: [9.8, 1.3], column: square(400) },
  };
  const added = (reach) => [
    {
      face: "top",
      along: "x",
      bars: "12@100",
      over: [
        [5 - reach, 0],
        [5 + reach, 2],
      ],
    },
  ];
  const slab = { depth: 220, outline: box(10, 2), edges: ["free", "fixed", "free", "fixed"], supports, mesh: 500 };
  const failed = (reach) =>
    failures(design({ ...slab, top: "10@250", bottom: "12@150", added: added(reach), ...evenly(22) }, ACI));
  // Two tenths of the clear span of 4.4 m end 1.08 m from the column's centre.
  expect(failed(1)).toContain("Least length of the top bars");
  expect(failed(1.6)).not.toContain("Least length of the top bars");
});

test("a floor carries a level load to the walls at its ends as a deep beam", () => {
  const off = { design: false };
  const { values } = run({
    ...EN,
    building: {
      grid: { x: [6, 6], y: [3] },
      storeys: [3],
      slab: { depth: 200, overhang: 0, mesh: 750 },
      columns: { section: square(200), at: ["A2", "B2"] },
      walls: { west: { through: ["A1", "B1"], thickness: 200 }, east: { through: ["A3", "B3"], thickness: 200 } },
      load_cases: { H: { type: "wind" } },
      loads: [{ case: "H", Fy: 400, at: [6, 1.5] }],
      members: { "C1-A2": off, "C1-B2": off, "west-1": off, "east-1": off },
    },
  }).designs.S1;
  // Spread over 12 m, 1.5 × 400 kN give 900 kNm, on a modulus of 3²/6. The slender columns take next to nothing.
  expectNear(values.n_Ed, 900 / 1.5, 0.06);
  expect(values.As_prov_top_x).toBeGreaterThan((0.94 * 600e3) / 435);
});

test("in an earthquake, a floor carries 1.3 times its inertia to its walls", () => {
  const wall = (from, to) => ({ through: [from, to], thickness: 200 });
  const walls = {
    west: wall("A1", "B1"),
    east: wall("A3", "B3"),
    south: wall([5, 0], [7, 0]),
    north: wall([5, 3], [7, 3]),
  };
  const results = run({
    defaults: { ...EN.defaults, steel: "B500C" },
    site: { earthquake: { agR: 0.3, ground: "B", q: 1.5, ductility: "DCL", method: "lateral-force", period: 0.3 } },
    building: {
      grid: { x: [6, 6], y: [3] },
      storeys: [3],
      slab: { depth: 200, overhang: 0, mesh: 750 },
      columns: { section: square(200), at: [] },
      walls,
      members: Object.fromEntries(Object.keys(walls).map((name) => [`${name}-1`, { design: false }])),
    },
  });
  // F l/8 on a modulus of 3²/6, with up to a fifth more or less from the walls that run along the floor.
  const simple = (1.3 * results.actions.earthquake.values.y.F_b * 12) / 8 / 1.5;
  expect(results.designs.S1.values.n_Ed / simple).toBeGreaterThan(0.8);
  expect(results.designs.S1.values.n_Ed / simple).toBeLessThan(1.2);
});

test.each([
  ["EN 1992", EN],
  ["ACI 318", ACI],
])("under %s, a round column on a slab's edge punches alike however the plan is turned", (_, basis) => {
  const ratios = [0, 0.6].map((angle) => {
    const turned = ([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
    const mat = { x: "16@150", y: "16@150" };
    const { results } = design(
      {
        ...{ depth: 220, mesh: 400, outline: box(6, 4).map(turned), edges: ["free", "free", "simple", "free"] },
        supports: { P: { at: turned([3, 0.2]), column: { shape: "circle", d: 400 } } },
        ...{ top: mat, bottom: mat, links: "none" },
        ...evenly(10),
      },
      basis,
    );
    return results.designs["S-P"].utilisation;
  });
  expectNear(ratios[1], ratios[0], 0.02);
});
