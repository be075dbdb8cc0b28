import { expect, test } from "vitest";
import { expectNear, run } from "../support/run.js";
import { ACI, box, design, EN, evenly, square, TS } from "./support.js";

const columns = [0, 6, 12].flatMap((x) => [0, 6, 12].map((y) => [`C${x}-${y}`, { at: [x, y], column: square(400) }]));
const SLABS = {
  square: { depth: 160, outline: box(6, 6), edges: "simple", mesh: 400, bottom: "12@150", top: "10@200" },
  oblong: { depth: 160, outline: box(5, 7.5), edges: "simple", mesh: 400, bottom: "12@150", top: "10@200" },
  fixed: { depth: 160, outline: box(7, 7), edges: "fixed", mesh: 500, bottom: "10@150", top: "12@125" },
  flat: {
    depth: 240,
    outline: box(12, 12),
    supports: Object.fromEntries(columns),
    mesh: 700,
    bottom: "12@150",
    top: "16@125",
    links: "none",
  },
};

// Model-computed by a separate plate program: rectangles of 12 freedoms and 250 mm (375 if flat), with a stiffness of
// its own at each of four points, the load raised in five steps and each step iterated. Under ACI and TS the figure is
// the immediate deflection under the sustained load.
test.each([
  ["EN", "square", 12.8, 0, 17.31],
  ["EN", "fixed", 26, 4e-4, 29.71],
  ["EN", "flat", 17, 4e-4, 18.68],
  ["ACI", "oblong", 16, 0, 15.0],
  ["ACI", "fixed", 26, 0, 18.0],
  ["TS", "square", 20, 0, 9.67],
])(
  "to %s, a cracked %s slab under %s kN/m² deflects as a separate program finds",
  (code, kind, load, shrinkage, expected) => {
    const lasting = code === "EN" ? { creep: 2, shrinkage } : {};
    const { values } = design({ ...SLABS[kind], ...lasting, ...evenly(load) }, { EN, ACI, TS }[code]);
    expectNear(values.delta ?? values.Delta_sus, expected, 0.05);
  },
);

test("a roof on two walls deflects as a strip whose ends the walls restrain", () => {
  const off = { design: false };
  const { values } = run({
    ...TS,
    building: {
      grid: { x: [4], y: [8] },
      storeys: [3],
      slab: { depth: 200, overhang: 0, mesh: 400 },
      columns: { section: square(200), at: [] },
      walls: { west: { through: ["A1", "B1"], thickness: 200 }, east: { through: ["A2", "B2"], thickness: 200 } },
      roof: { permanent: 3, imposed: 0 },
      members: { "west-1": off, "east-1": off },
    },
  }).designs.S1;
  // Uncracked. Each wall, at half its stiffness, is a spring of 4 (EI/2)/3 m against the slab's 2 EI/4 m.
  const fixity = 2 / 3 / (2 / 3 + 1 / 2);
  const beam = ((5 - 4 * fixity) * 8e-3 * 4000 ** 4) / (384 * 31801 * (200 ** 3 / 12));
  expect(values.Delta_sus / beam).toBeGreaterThan(0.96);
  // The free edges of a plate sag a little more than its middle.
  expect(values.Delta_sus / beam).toBeLessThan(1.12);
});

test("a roof whose column stands on a transfer slab deflects no less than in the elastic building", () => {
  const { designs } = run({
    ...ACI,
    building: {
      grid: { x: [7], y: [4] },
      storeys: [3, 3],
      slab: { depth: 250, mesh: 700 },
      columns: square(400),
      floor: { permanent: 1, imposed: 0 },
      storey: { 2: { columns: { section: square(300), at: ["A1", "B1", [4.5, 0], [4.5, 4]] } } },
    },
  });
  for (const name of ["S1", "S2"]) expect(designs[name].values.k_m).toBeGreaterThan(0.95);
});

test("beams that are barely deeper than the slab barely lessen its deflection", () => {
  const [flat, ribbed] = [{}, { beams: { section: { shape: "rectangle", b: 300, h: 260 } } }].map(
    (beams) =>
      run({
        defaults: { concrete: "C30/37", steel: "B500B" },
        building: {
          grid: { x: [7], y: [7] },
          storeys: [3],
          slab: { depth: 240, mesh: 900, bottom: "16@125", top: "16@125" },
          columns: square(600),
          roof: { permanent: 2, imposed: 0 },
          imperfection: false,
          ...beams,
        },
      }).designs.S1.checks.find(({ name }) => name === "Deflection").utilisation,
  );
  // They add 27 % to the stiffness of a tenth of the slab's width.
  expectNear(ribbed, flat, 0.1);
});

test("under ACI, the limit on live load takes in stored goods, though they are sustained", () => {
  const load_cases = {
    D: { type: "permanent", loads: [{ area: 3 }] },
    L: { type: "imposed", category: "E", loads: [{ area: 3 }] },
  };
  const { values } = design({ ...SLABS.square, depth: 250, load_cases }, ACI);
  // Uncracked, so equal loads deflect it equally. Navier's solution is 0.00406 q a⁴ / D.
  const rigidity = (4700 * Math.sqrt(28) * 250 ** 3) / 12 / (1 - 0.2 ** 2);
  expectNear(values.Delta_L, (0.00406 * 3e-3 * 6000 ** 4) / rigidity, 0.03);
});
