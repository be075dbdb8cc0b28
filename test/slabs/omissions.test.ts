import { describe, expect, test } from "vitest";
import { calculateProject } from "../../src/pipeline/calculation.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { resultsOf } from "../../src/results/results.js";
import { audit, expectNear } from "../support/run.js";
import { ACI, box, design, EN, evenly, failures, square } from "./support.js";

function run(project) {
  const text = JSON.stringify({ format: 1, project: { title: "Test" }, ...project }, null, 1);
  return resultsOf(calculateProject(parseProject("test", "test.yaml", text)));
}

const bars = { bottom: "12@150", top: "12@150", links: "none" };
const oneWay = { depth: 200, outline: box(4, 3), edges: ["free", "simple", "free", "simple"], poisson: 0, ...bars };
const punching = ({ designs }) => Object.entries(designs).flatMap(([name, own]) => (/^(S|P1)-/.test(name) ? own : []));

describe("one-way shear", () => {
  test("counts a line load that lies before the section at d", () => {
    const { values, status } = design({ ...oneWay, ...evenly(12, { line: 150, from: [0.1, 0], to: [0.1, 3] }) });
    expectNear(values.V_Ed, 12 * 2 + (150 * 3.9) / 4, 0.1);
    expect(status).toBe("fail");
  });

  test("counts a strip of load that lies before the section at d", () => {
    const over = [
      [0.02, 0],
      [0.17, 3],
    ];
    // No less than the shear in the middle of the strip, and no more than the whole reaction.
    const { values, status } = design({ ...oneWay, ...evenly(5, { area: 1000, over }) });
    expect(values.V_Ed).toBeGreaterThan(10 + (150 * 3.905) / 4 - 75);
    expect(values.V_Ed).toBeLessThan(1.1 * (10 + (150 * 3.905) / 4));
    expect(status).toBe("fail");
  });

  test("counts a point load beside a support", () => {
    const { values } = design({ ...oneWay, ...evenly(12, { point: 150, at: [0.35, 1.5] }) });
    // The support's share of it, spread at 45° from the load and over 2 d more to each side.
    expect(values.V_Ed).toBeGreaterThan(22 + (150 * 3.65) / 4 / (0.7 + 4 * 0.16));
  });

  test("is read across a narrow slab at d from a column", () => {
    const held = { edges: ["free", "free", "free", "simple"], supports: { C: { at: [4, 0.6], column: square(400) } } };
    const slab = { depth: 250, outline: box(6, 1.2), poisson: 0, ...held, ...bars, ...evenly(40) };
    // The overhang's 80 kNm/m adds 20 kN/m to the span's 80. The section is about 0.4 m from the column's centre.
    expectNear(design(slab, ACI).values.Vu, 100 - 40 * 0.4, 0.1);
  });
});

describe("punching", () => {
  const forces = (slab) => punching(design(slab).results).map(({ values }) => values.V_Ed);

  test("takes loads that stand close as one", () => {
    const feet = box(0.2, 0.2).map(([x, y]) => ({ point: 80, at: [1.9 + x, 1.4 + y] }));
    expectNear(Math.max(...forces({ ...oneWay, ...evenly(5, ...feet) })), 320, 1e-6);
  });

  test("is checked under a short line load", () => {
    const [V] = forces({ ...oneWay, ...evenly(5, { line: 1000, from: [1.85, 1.5], to: [2.15, 1.5] }) });
    expectNear(V, 300, 1e-6);
  });

  test("gives each of two close columns half of the perimeter round both", () => {
    const supports = { A: { at: [2.8, 3], column: square(300) }, B: { at: [3.2, 3], column: square(300) } };
    const { results } = design({ depth: 250, outline: box(6, 6), edges: "simple", supports, ...bars, ...evenly(25) });
    // Round 700 × 300, at twice d = 208. The gap's two corners are rounded, which takes a little off.
    expectNear(results.designs["S-A"].values.u_1, (2 * (700 + 300) + 4 * Math.PI * 208) / 2, 0.01);
  });

  test("takes a column at a re-entrant corner as an edge column", () => {
    const outline = [...box(6, 3.2).slice(0, 3), [3.2, 3.2], [3.2, 6], [0, 6]];
    const edges = ["simple", "simple", "free", "free", "simple", "simple"];
    const supports = { C: { at: [3, 3], column: square(400) } };
    const { results } = design({ depth: 250, outline, edges, supports, mesh: 400, ...bars, ...evenly(10) });
    expect(results.designs["S-C"].values.beta).toBe(1.4);
  });

  test("is checked at a re-entrant corner of supported edges, and at no other", () => {
    const outline = [...box(6, 3).slice(0, 3), [3, 3], [3, 6], [0, 6]];
    const { results } = design({ depth: 200, outline, edges: "simple", mesh: 300, ...bars, ...evenly(10) });
    expect(Object.keys(results.designs)).toEqual(["S", "S-edge3.2"]);
  });
});

test("a slab that is pushed up deflects as one that is pushed down", () => {
  // Uncracked, with 754 mm²/m in each face at 36 mm: n = 18.27 gives I = 779.5e3 mm⁴/mm.
  const expected = (5 * 6e-3 * 4000 ** 4) / (384 * (32837 / 3) * 779.5e3);
  expectNear(design({ ...oneWay, creep: 2, shrinkage: 0, ...evenly(-12) }).values.delta, expected, 0.03);
});

describe("a floor with beams both ways", () => {
  const floor = (beam, more = {}) => {
    const off = { design: false };
    const names = ["A1", "A2", "B1", "B2"].map((at) => `C1-${at}`);
    const beams = ["A1-A2", "B1-B2", "A1-B1", "A2-B2"].map((at) => `B1-${at}`);
    return run({
      ...EN,
      building: {
        grid: { x: [5], y: [5] },
        storeys: [3],
        slab: { depth: 200, ...more },
        columns: square(300),
        beams: { shape: "rectangle", ...beam },
        roof: { permanent: 5, imposed: 0 },
        members: Object.fromEntries([...names, ...beams].map((name) => [name, off])),
      },
    });
  };

  test("punches under most of the load where they are shallow", () => {
    const results = floor({ b: 300, h: 250 });
    const [{ values }] = punching(results);
    // A quarter of 1.35 × 10 kN/m² on 5.3 m square.
    const whole = (1.35 * 10 * 5.3 ** 2) / 4;
    expect(values.V_Ed).toBeGreaterThan(0.4 * whole);
    expect(values.V_Ed).toBeLessThan(whole);
    audit(results);
  });

  test("fails top bars that are too large to be anchored in an edge beam", () => {
    const { S1 } = floor({ b: 200, h: 500 }, { top: "25@200" }).designs;
    // Ten diameters, against the 250 mm from the beam's inner face to the slab's edge, less the cover.
    expectNear(S1.checks.find(({ name }) => name === "Anchorage in an edge beam").utilisation, 250 / 220, 1e-3);
  });
});

describe("a check", () => {
  const check = (own, basis = EN) => run({ ...basis, checks: { C: own } }).designs.C;
  const strip = { type: "slab", depth: 125, bottom: "10@150", axis_distance: 45, loads: { U: { mx: 5 } } };

  test("raises the tables for fire in high-strength concrete", () => {
    const fire = { rating: "R120", spalling: "fibres" };
    expect(failures(check({ ...strip, fire: "R120" }))).toEqual([]);
    const { values, status } = check({ ...strip, concrete: "C70/85", fire });
    expectNear(values.a_min, 1.3 * 40, 1e-9);
    expectNear(values.h_s_min, 120 + 0.3 * 40, 1e-9);
    expect(status).toBe("fail");
    expect(failures(check({ ...strip, concrete: "C55/67", fire: "R30" }))).toContain(
      "Spalling of high-strength concrete in fire",
    );
  });

  test("of punching holds a flat slab to its depth in fire", () => {
    const own = { type: "punching", column: square(400), depth: 180, top: "16@150", loads: { U: { V: 100 } } };
    expect(failures(check({ ...own, fire: "R60" }))).toEqual([]);
    expect(failures(check({ ...own, fire: "R90" }))).toEqual(["Depth in fire"]);
  });

  test("asks more thickness of a lightweight slab", () => {
    const own = { type: "slab", depth: 6.5, span: 10, system: "simple", loads: { U: { mx: 2 } } };
    const defaults = { concrete: { fck: 4000, density: 100 }, steel: "Grade 60" };
    const { values, status } = check(own, { code: "ACI 318-19", units: "US", defaults });
    expectNear(values.h_min_lw, (120 / 20) * (1.65 - 0.5), 1e-3);
    expect(status).toBe("fail");
  });
});

describe("top bars over a column near the edge", () => {
  const overhanging = (by) => {
    const places = [by, by + 5].flatMap((x) => [by, by + 5].map((y) => [x, y]));
    const supports = Object.fromEntries(places.map((at, index) => [`C${index}`, { at, column: square(400) }]));
    const outline = box(5 + 2 * by, 5 + 2 * by);
    const slab = { depth: 250, outline, supports, mesh: 600, bottom: "12@200", top: "20@200", ...evenly(10) };
    const { checks, cage } = design(slab);
    const edges = cage().bars.filter(({ role }) => role === "edge");
    return {
      bend: checks.find(({ name }) => name.startsWith("Anchorage at")),
      sizes: new Set(edges.map(({ piece }) => piece.size.diameter)),
    };
  };

  // Straight, Ø20 needs (20/4)(434.8/3.04) = 715 mm, less 7.5 % for its cover.
  test("are carried round it by U-bars of their own size, where the overhang is too short to anchor them", () => {
    const { bend, sizes } = overhanging(0.6);
    expect(sizes).toEqual(new Set([20]));
    expectNear(bend.utilisation, 200 / (600 - 30), 1e-3);
  });

  test("need no more than the usual U-bars where it is long enough", () => {
    expect(overhanging(1.2)).toEqual({ bend: undefined, sizes: new Set([12]) });
  });
});
