/** Details that no formula covers. Each fails for scope, and its sound twin passes. */
import { describe, expect, test } from "vitest";
import { run } from "../support/run.js";

const EN = { defaults: { concrete: "C30/37", steel: "B500C", cover: 30 } };
const ACI = { code: "ACI 318-19", defaults: { concrete: "30 MPa", steel: "Grade 420", cover: 40 } };
const TS = { code: "TS 500", defaults: { concrete: "C30", steel: "S420", cover: 30 } };
const rectangle = (b, h) => ({ shape: "rectangle", b, h });
const failuresOf = (project, name = "M") => [
  ...new Set(run(project).designs[name].checks.flatMap((check) => (check.status === "fail" ? check.name : []))),
];

const span = (basis, settings, supports = { A: "pinned", B: "roller" }, length = 5) => ({
  ...basis,
  frame: {
    nodes: { A: [0, 0], B: [length, 0] },
    supports,
    members: { M: { from: "A", to: "B", section: rectangle(350, 550), ...settings } },
    load_cases: { G: { type: "permanent", loads: [{ member: "M", udl: 20 }] } },
  },
});

describe("a link needs a bar in each bend", () => {
  const BENDS = ["Anchorage of the links"];

  test.each([EN, ACI, TS])("in a section, under $code", (basis) => {
    const beam = { type: "beam", section: rectangle(350, 550), bottom: "3x20", loads: { U: { My: 90, Vz: 80 } } };
    const failed = (own) => failuresOf({ ...basis, checks: { M: { ...beam, links: "10@200", ...own } } });
    expect(failed({ top: "2x16" })).toEqual([]);
    expect(failed({ top: "1x20" })).toEqual(BENDS);
    expect(failed({ top: "2x16", links: { diameter: 10, spacing: 200, legs: 3 } })).toEqual(BENDS);
  });

  test("all along a span that is given as built", () => {
    const ends = [
      { bars: "2x16", end: 1.5 },
      { bars: "2x16", start: 3.5 },
    ];
    expect(failuresOf(span(EN, { bottom: "3x20", top: ends }))).toContain(BENDS[0]);
    expect(failuresOf(span(EN, { bottom: "3x20", top: [{ bars: "2x16" }] }))).toEqual([]);
  });
});

test("ACI 318-19: a hook in a support that is no member is developed without its confinement", () => {
  // 25.4.3.1 gives Ø25 with no credit 420 × 1.6 × 1.25 × 0.886 × 125 / (23 √30) = 738 mm, in a support of 550.
  const cantilever = (own) => span(ACI, own, { A: "fixed" }, 3);
  expect(failuresOf(cantilever({ top: "3x25" }))).toEqual(["Confinement of hooks in a joint"]);
  expect(failuresOf(cantilever({ top: "3x25", support_width: 850 }))).toEqual([]);
  expect(failuresOf(cantilever({}))).toEqual([]);
});

test("a moist column outside method A needs a measure against spalling (EN 1992-1-2, 4.5.1)", () => {
  const column = {
    type: "column",
    section: rectangle(500, 500),
    length: 3,
    buckling: { y: "none", z: "none" },
    cover: 40,
    loads: { U: { compression: 900 } },
  };
  const failed = (own) => failuresOf({ ...EN, checks: { M: { ...column, fire: "R60", ...own } } });
  expect(failed({ exposure: "XC1" })).toEqual([]);
  expect(failed({ exposure: "XC4" })).toEqual(["Explosive spalling in fire"]);
  expect(failed({ exposure: "XC4", fire: { rating: 60, spalling: "fibres" } })).toEqual([]);
});

describe("a ductile beam's bars, as built", () => {
  const STOPPED = "Bars that stop in a critical region";
  const column = { section: rectangle(500, 500), design: false };
  const failed = (extra) =>
    failuresOf({
      ...EN,
      site: { earthquake: { agR: 0.08, ground: "B", ductility: "DCM", q: 2 } },
      frame: {
        nodes: { 1: [0, 0], 2: [0, 3], 3: [6, 3], 4: [6, 0] },
        supports: { 1: "fixed", 4: "fixed" },
        members: {
          C1: { from: 1, to: 2, ...column },
          C2: { from: 4, to: 3, ...column },
          M: { from: 2, to: 3, section: rectangle(300, 500), bottom: "3x16", top: [{ bars: "3x16" }, extra] },
        },
        load_cases: { G: { type: "permanent", loads: [{ member: "M", udl: 12 }] } },
      },
    });

  // The region runs from 0.25 to 0.75 m. A top Ø20 in poor bond needs 20 × 435 / (4 × 0.7 × 3.04) = 1.02 m.
  test.each([
    [{ end: 0.6 }, true],
    [{ start: 0.5, end: 3 }, true],
    [{ end: 0.85 }, true],
    [{ end: 1.6 }, false],
    [{ start: 1, end: 5 }, false],
  ])("with one over %j fail for scope: %s", (where, fails) => {
    expect(failed({ bars: "1x20", ...where }).includes(STOPPED)).toBe(fails);
  });
});

test.each([
  [3, false],
  [7.5, true],
])("class M: a column at %d m, on a beam of 6 m with an overhang, fails it for scope: %s", (x, fails) => {
  const [column, beam] = [{ section: rectangle(350, 350) }, { section: rectangle(350, 600) }];
  const { designs } = run({
    ...EN,
    site: { earthquake: { agR: 0.05, ground: "B", ductility: "DCM", q: 1.5 } },
    frame: {
      nodes: { 1: [0, 0], 2: [0, 3], 3: [3, 3], 4: [6, 3], 5: [6, 0], 6: [7.5, 3], 7: [x, 5] },
      supports: { 1: "fixed", 5: "fixed" },
      members: {
        C1: { from: 1, to: 2, ...column },
        C2: { from: 5, to: 4, ...column },
        C3: { from: x === 3 ? 3 : 6, to: 7, ...column },
        B1: { from: 2, to: 3, ...beam },
        B2: { from: 3, to: 4, ...beam },
        B3: { from: 4, to: 6, ...beam },
      },
      load_cases: { G: { type: "permanent", self_weight: true, loads: [{ node: 7, Fz: -20 }] } },
    },
  });
  const names = Object.values(designs).flatMap(({ checks }) => checks.map(({ name }) => name));
  expect(names.includes("Supports of a beam that carries a column")).toBe(fails);
});
