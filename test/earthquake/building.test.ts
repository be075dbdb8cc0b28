import { expect, test } from "vitest";
import { resultsOf } from "../../src/results/results.js";
import { detail } from "../support/cages.js";
import { audit, expectNear, run } from "../support/run.js";

const wall = (...through) => ({ through, thickness: 300 });

/** A flat slab on columns, with a wall along each side. */
const building = (walls, earthquake) => ({
  defaults: { concrete: "C30/37", steel: "B500C" },
  site: { earthquake: { agR: 0.2, ground: "B", ...earthquake } },
  building: {
    grid: { x: [2, 3, 2], y: [2, 3, 2] },
    storeys: [3.2],
    slab: 200,
    columns: { shape: "rectangle", b: 300, h: 300 },
    walls,
    floor: { permanent: 1.5, category: "A" },
    roof: { permanent: 1.5 },
  },
});

const STRAIGHT = { S: wall("A2", "A3"), N: wall("D2", "D3"), W: wall("B1", "C1"), E: wall("B4", "C4") };

test("ductile walls take the shear of the whole building, half as much again, and have boundary elements", () => {
  const results = run(building(STRAIGHT, { ductility: "DCM", q: 2 }));
  audit(results);
  const { values, status } = results.designs["S-1"];
  const { F_b } = results.actions.earthquake.values.x;
  expect(status).toBe("pass");
  // Two walls share the base shear, and the accidental torque adds to each.
  expect(values.V_E).toBeGreaterThan(0.48 * F_b);
  expect(values.V_E).toBeLessThan(0.62 * F_b);
  expectNear(values.V_CD, 1.5 * values.V_E);
  // The shear that is checked is summed from its load cases, with the rise to the envelope.
  const checked = results.designs["S-1"].steps.filter(({ symbol }) => symbol === "V_Ed");
  expect(checked.some(({ value, numbers }) => numbers && Math.abs(value / values.V_CD - 1) < 1e-3)).toBe(true);
  // 0.15 l_w and 1.5 b_w are both 450 mm.
  expectNear(values.l_c_min, 450);
  expect(values.omega_wd).toBeGreaterThanOrEqual(0.08);
});

test("a slab on walls alone is designed for the sway, and its stiffness is limited, as a flat slab's is", () => {
  const project = building(STRAIGHT, { agR: 0.4 });
  const walls = { S: wall([1, 0], [3, 0]), N: wall([1, 4], [3, 4]), W: wall([0, 1], [0, 3]), E: wall([4, 1], [4, 3]) };
  const columns = { section: project.building.columns, at: [] };
  const calculation = detail({
    ...project,
    building: { ...project.building, grid: { x: [4], y: [4] }, columns, walls },
  });
  const { designs, actions } = resultsOf(calculation);
  const punched = Object.keys(designs).filter((name) => name.startsWith("P1-"));
  expect(punched).toHaveLength(8);
  for (const name of punched) expect(Object.keys(designs[name].loads).join()).toContain("qE");
  expect(actions.earthquake.values.primary.x.k_secondary).toBeGreaterThan(0);
  // Out of its plane a wall is then a portal's leg, bent both ways, and no cantilever with a free head.
  const { patterns } = calculation.building.shaken.leg(0, 0);
  const [foot, head] = patterns.reduce((a, b) => (Math.abs(b[0].Mz) > Math.abs(a[0].Mz) ? b : a));
  expect(head.Mz / foot.Mz).toBeLessThan(-0.2);
});
