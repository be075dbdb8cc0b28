import { describe, expect, test } from "vitest";
import { setAside } from "../../../src/kinds/beam/cage/set-aside.js";
import { metricBar } from "../../../src/section/bars.js";
import { bends } from "../../../src/codes/en1992/bends.js";
import { detail } from "../../support/cages.js";
import { beamLine, beamsOf, calculate, failuresOf } from "./support.js";

const rectangle = (b, h) => ({ shape: "rectangle", b, h });
const omissionsOf = ({ sheet }) => sheet.found.omissions.map(({ what }) => what);
const checkOf = ({ sheet }, name) => sheet.found.checks.find((check) => check.name === name);

describe("a lap in compression (EN 1992-1-1, 8.7.4.2)", () => {
  test.each([6.3, 7.1, 7.9])("in a span of %d m has a link within four diameters beyond its end", (length) => {
    const spans = [length, length].map((own) => ({ length: own, G: 30, Q: 10 }));
    const { cages, designs } = detail(beamLine({ spans, section: rectangle(300, 600), column: 400 }));
    const [{ line }] = designs;
    const stations = cages[0].links.flatMap((zone) => zone.stations);
    // The supports' top bars stop past the point of contraflexure, where the span sags.
    const stopping = line.bars.filter(({ face, size, y }) => face === "top" && size.diameter > 12 && y.some(Boolean));
    const ends = line.laps.flatMap(({ face, range }) =>
      range.flatMap((x, end) => {
        const cut = stopping.find(({ from, to }) => face === "top" && Math.abs([from, to][end] - x) < 30);
        const share = (x % (1000 * length)) / (1000 * length);
        return cut && share > 0.3 && share < 0.7 ? { x: [cut.from, cut.to][end], outward: 2 * end - 1, cut } : [];
      }),
    );
    expect(ends.length).toBeGreaterThan(0);
    for (const { x, outward, cut } of ends) {
      const gaps = stations.map((at) => outward * (at - x)).filter((gap) => gap > 0);
      expect(Math.min(...gaps)).toBeLessThanOrEqual(4 * cut.size.diameter);
    }
    expect(designs.flatMap(failuresOf)).toEqual([]);
  });
});

test("bars that lap with a gap are not set further apart than their lap allows for (8.7.2(3))", () => {
  const none = [undefined, undefined];
  const cut = (diameter, y, from, to) => ({
    ...{ face: "top", size: metricBar(diameter), y, z: 250, from, to },
    ...{ bends: [0, 0], mandrels: none, cranks: none, confinement: none, anchorage: [0, 0] },
  });
  // The Ø12 lie 40 mm clear of the Ø20, within 4 × 12 mm. A column's bar pushes a Ø20 inward by 24 mm.
  const bars = [cut(20, [-64, 64], 0, 2000), cut(12, [-120, 120], 1200, 5000)];
  const line = { bars, laps: [{ face: "top", range: [1200, 2000], bearing: none }] };
  const obstacles = { bars: [{ from: [100, 66, -500], to: [100, 66, 500], diameter: 32 }], links: [] };
  const wall = { from: [100, 105, -500], to: [100, 105, 500], diameter: 32 };
  obstacles.bars.push(wall);
  const { line: fitted, stuck } = setAside(line, obstacles, { bends, units: "SI", clearSpacing: () => 25 });
  const [heavy, light] = fitted.bars.map(({ y }) => y[1]);
  expect(stuck).toEqual([]);
  expect(heavy).toBeLessThanOrEqual(40);
  expect(light - heavy - 16).toBeLessThanOrEqual(48 + 1e-3);
});

describe("a beam that carries on with no support", () => {
  const frame = (nodes, supports, first = {}, second = {}) => ({
    defaults: { concrete: "C30/37", steel: "B500B", cover: 30 },
    sections: { beam: rectangle(300, 600), shallow: rectangle(300, 500) },
    frame: {
      nodes,
      supports,
      members: {
        L: { from: "A", to: "B", section: "beam", ...first },
        R: { from: "B", to: "C", section: "beam", ...second },
      },
      load_cases: { G: { type: "permanent", loads: [{ member: ["L", "R"], udl: 20 }] } },
    },
  });
  const gerber = (...own) => frame({ A: [0, 0], B: [2.5, 0], C: [7.5, 0] }, { A: "fixed", C: "pinned" }, ...own);

  test("past a hinge into another section fails for scope on both sides, with the shear to pass", () => {
    const spans = beamsOf(calculate(gerber({}, { hinges: "start", section: "shallow" })));
    for (const span of spans) expect(checkOf(span, "Bars through a ridge or a hinge").scope).toBe(true);
    // 1.35 × 20 × 5 / 2
    expect(checkOf(spans[1], "Bars through a ridge or a hinge").working).toMatch(/67\.5\skN of shear/);
  });

  test("passes once the engineer accepts the joint", () => {
    const accept = "Half joint on drawing 12";
    const spans = beamsOf(calculate(gerber({ accept }, { hinges: "start", section: "shallow", accept })));
    expect(spans.flatMap(failuresOf)).toEqual([]);
  });

  test("as a beam that is not designed fails for scope", () => {
    const [left] = beamsOf(calculate(gerber({}, { hinges: "start", design: false })));
    expect(checkOf(left, "Bars through a ridge or a hinge").working).toMatch(/not designed.*67\.5\skN of shear/);
  });
});

test("a Grade 80 column of a frame has ties that give half a diameter of K_tr (ACI 318-19, 10.7.1.3)", () => {
  const column = (links) =>
    calculate({
      code: "ACI 318-19",
      units: "US",
      defaults: { concrete: { fck: "6000 psi" }, steel: { fyk: "80 ksi" }, cover: 1.5 },
      frame: {
        nodes: { 1: [0, 0], 2: [0, 10] },
        supports: { 1: "fixed" },
        members: {
          C: { from: 1, to: 2, section: rectangle(16, 16), bars: { diameter: "#9", along_b: 2, along_h: 2 }, links },
        },
        load_cases: { D: { type: "dead", loads: [{ node: 2, Fz: -100 }] } },
      },
    }).designs[0];
  // K_tr = 40 × 0.22 / (16 × 2) = 0.275 in, against 0.564 in.
  expect(checkOf(column("#3@16"), "Confinement of high-strength bars").utilisation).toBeCloseTo(0.564 / 0.275, 1);
  expect(checkOf(column(undefined), "Confinement of high-strength bars").passes).toBe(true);
});

test("a span's moment and shear in fire are sums of its load cases", () => {
  const spans = [{ length: 6, G: 20, Q: 10 }];
  const [{ sheet }] = calculate(
    beamLine({ spans, section: rectangle(300, 600), defaults: { fire: { rating: 60 } } }),
  ).designs;
  const lines = sheet.found.lines.filter(({ kind }) => kind === "formula");
  const { value, inputs } = lines.find(({ formula }) => formula.symbol === "M_Ed_fi");
  // wl²/8, with ψ1 = 0.5 on the office floor.
  expect([inputs.M_G, inputs.M_Q].map((M) => Math.round(M / 1e6))).toEqual([90, 45]);
  expect(value / 1e6).toBeCloseTo(90 + 0.5 * 45, 3);
  expect(sheet.found.lines.filter(({ source }) => source === "given")).toEqual([]);
});

describe("a hook that needs its column's confinement", () => {
  const portal = (code, column, own = {}) =>
    calculate({
      code,
      units: "US",
      defaults: { concrete: { fck: "4000 psi" }, steel: { fyk: "60 ksi" }, cover: 1.5 },
      frame: {
        nodes: { 1: [0, 0], 2: [0, 12], 3: [24, 12], 4: [24, 0], 5: [0, 24], 6: [24, 24] },
        supports: { 1: "fixed", 4: "fixed" },
        members: {
          C1: { from: 1, to: 2, section: column, ...own },
          C2: { from: 4, to: 3, section: column, ...own },
          C3: { from: 2, to: 5, section: column, ...own },
          C4: { from: 3, to: 6, section: column, ...own },
          B1: { from: 2, to: 3, section: rectangle(14, 26), top: "3#8" },
        },
        load_cases: { D: { type: "dead", loads: [{ member: "B1", udl: 2 }] } },
      },
    }).designs.find(({ name }) => name === "B1");

  test("under ACI 318-19 has ties of 0.4 times its area within 15 diameters", () => {
    const beam = portal("ACI 318-19", rectangle(18, 20));
    const { inputs } = checkOf(beam, "Links round hooks").working;
    expect(inputs.A_hs / 25.4 ** 2).toBeCloseTo(3 * 0.79, 2);
    expect(inputs.A_th).toBeGreaterThanOrEqual(0.4 * inputs.A_hs);
    expect(failuresOf(beam)).toEqual([]);
    expect(omissionsOf(beam)).not.toContain("Confinement of hooks in a joint");
  });

  test("under ACI 318-11 has 2.5 in beside it and 2 in beyond it", () => {
    // 0.02 × 60000 / √4000 = 19 in does not fit; 0.7 times that does.
    const beam = portal("ACI 318-11", rectangle(18, 18));
    expect(checkOf(beam, "Side cover of hooks").working.inputs.c_side).toBeGreaterThanOrEqual(2.5 * 25.4);
    expect(checkOf(beam, "Cover beyond hooks").passes).toBe(true);
  });

  test("has no credit from a column that is narrower than the beam", () => {
    expect(failuresOf(portal("ACI 318-11", rectangle(12, 18))).join()).toContain("Anchorage");
  });

  test("has its covers checked where the column is not designed", () => {
    const beam = portal("ACI 318-11", rectangle(18, 18), { design: false });
    expect(checkOf(beam, "Side cover of hooks").passes).toBe(true);
    expect(omissionsOf(beam)).not.toContain("Confinement of hooks in a joint");
  });
});
