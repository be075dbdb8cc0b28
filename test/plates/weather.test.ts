import { expect, test } from "vitest";
import { areaOf } from "../../src/analysis/plan/polygon.js";
import { uncovered } from "../../src/analysis/plan/uncovered.js";
import { sum } from "../../src/calc/numbers.js";
import { FOOT, POUND } from "../../src/calc/quantities.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { expectNear } from "../support/run.js";
import { square, textOf } from "./support.js";

const EN = { defaults: { concrete: "C30/37", steel: "B500B" } };
const ACI = { code: "ACI 318-19", units: "US", defaults: { concrete: "4000 psi", steel: "Grade 60" } };
const LOADS = { floor: { permanent: 1, imposed: 2, category: "B" }, roof: { permanent: 1 } };

const read = (project) => parseProject("test", "test.yaml", textOf(project)).building.building;
const box = (x, y) => [
  [0, 0],
  [x, 0],
  [x, y],
  [0, y],
];
const snowOn = ({ loadCases }, storey) => loadCases.find(({ name }) => name === "S").levels[storey].vertical;
const total = (loads) => sum(loads, ({ q, over }) => q * areaOf(over));

/** Two bays below and one above, each `bay` by `bay`. */
const steppedBack = (bay, height, depth, side) => ({
  grid: { x: [bay, bay], y: [bay] },
  storeys: [height, height],
  slab: { depth, overhang: 0 },
  columns: square(side),
  ...LOADS,
  storey: { 2: { slab: { depth, overhang: 0, outline: box(bay, bay) } } },
});

test("a terrace takes the roof's snow and its drift, by EN 1991-1-3", () => {
  const loads = snowOn(read({ ...EN, site: { snow: { sk: 1 } }, building: steppedBack(8, 3, 250, 400) }), 0);
  // mu_w = (8 + 8) / (2 × 3), and the drift is 6 m long.
  expectNear(total(loads), 1e3 * (0.8 * 8 * 8 + ((16 / 6 - 0.8) * 6 * 8) / 2));
  expect(Math.min(...loads.flatMap(({ over }) => over.map(([x]) => x)))).toBe(8000);
});

test("under ASCE 7-22 the drift is as high as the leeward one and as wide as the windward one", () => {
  const building = steppedBack(30, 12, 10, 16);
  const loads = snowOn(read({ ...ACI, site: { snow: { pg: 50, W2: 0.5 } }, building }), 0);
  const gamma = 0.13 * 50 + 14;
  const h_d = 1.5 * Math.sqrt((50 ** 0.74 * 30 ** 0.7 * 0.5 ** 1.7) / gamma);
  expectNear(total(loads) / POUND, 0.7 * 50 * 30 * 30 + (gamma * h_d * 6 * h_d * 30) / 2);
  expectNear(Math.max(...loads.slice(1).flatMap(({ over }) => over.map(([x]) => x))) / FOOT, 30 + 6 * h_d);
});

test("no snow lies on the ledge that smaller columns leave, nor on a floor that a higher slab covers", () => {
  const site = { snow: { sk: 1 } };
  const ledge = { ...steppedBack(8, 3, 250, 600), slab: 250, storey: { 2: { columns: square(300) } } };
  expect(snowOn(read({ ...EN, site, building: ledge }), 0)).toEqual([]);
  expect(uncovered(box(16e3, 8e3), [box(8e3, 8e3), box(16e3, 8e3)])).toEqual([]);
});

test("the terrace round a tower that is turned on its podium has the area between the two", () => {
  const tower = [
    [5e3, 1e3],
    [9e3, 5e3],
    [5e3, 9e3],
    [1e3, 5e3],
  ];
  expectNear(sum(uncovered(box(10e3, 10e3), [tower]), areaOf), 68e6);
});

const factorsIn = ({ loadCases, combinations }, kind) =>
  combinations
    .filter((combination) => combination.kind === kind)
    .map(({ factors }) =>
      Object.fromEntries(loadCases.flatMap(({ name }, at) => (factors[at] ? [[name, factors[at]]] : []))),
    );

test("an ACI building takes three quarters of both winds at once, each way", () => {
  const building = { ...steppedBack(20, 12, 9, 16), storey: undefined };
  const all = factorsIn(read({ ...ACI, site: { wind: { speed: 115, exposure: "B" } }, building }), "uls");
  for (const x of ["Wx+", "Wx-"])
    for (const y of ["Wy+", "Wy-"])
      for (const G of [1.2, 0.9]) expect(all).toContainEqual(expect.objectContaining({ G, [x]: 0.75, [y]: 0.75 }));
});

test("the wind presses on a designed building's roof with zone I and the suction inside, and only with the wind", () => {
  const project = { ...EN, site: { wind: { qp: 1 } }, building: { ...steppedBack(8, 3, 250, 400), storey: undefined } };
  const building = read(project);
  expectNear(building.loadCases.find(({ name }) => name === "Wr+").levels[1].vertical[0].q, (0.2 + 0.3) * 1e-3);
  for (const factors of factorsIn(building, "uls"))
    expect(factors["Wr-"]).toBe(factors["Wx+"] ?? factors["Wx-"] ?? factors["Wy+"] ?? factors["Wy-"]);
  const undesigned = read({ ...project, defaults: { ...EN.defaults, design: false } });
  expect(undesigned.loadCases.map(({ name }) => name)).not.toContain("Wr+");
});

const pushOn = ({ loadCases }, name, level) =>
  ["Fx", "Fy"].map((key) => sum(loadCases.find((own) => own.name === name).levels[level].lateral, (own) => own[key]));

test("a plan that is turned takes, square to its faces, the wind that it would take if it were not", () => {
  const turned = ([x, y]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
  const [plain, skew] = [box(24, 6), box(24, 6).map(turned)].map((outline) =>
    read({
      ...EN,
      site: { wind: { vb0: 26, terrain: "II" } },
      building: {
        ...steppedBack(8, 3, 250, 400),
        slab: { depth: 250, overhang: 0, outline },
        columns: { section: square(400), at: outline },
        storey: undefined,
      },
    }),
  );
  expect(plain.loadCases.map(({ name }) => name)).not.toContain("Wu+");
  for (const [square, own] of [
    ["Wx+", "Wu+"],
    ["Wy-", "Wv-"],
  ])
    turned(pushOn(plain, square, 0)).forEach((force, axis) => expectNear(pushOn(skew, own, 0)[axis], force));
});

/** A tower 6 m square, on a podium 48 m by 6 m. */
const onPodium = (storeys) => ({
  ...steppedBack(6, 3, 250, 400),
  grid: { x: Array(8).fill(6), y: [6] },
  storeys: Array(storeys).fill(3),
  storey: { [`2-${storeys}`]: { slab: { depth: 250, overhang: 0, outline: box(6, 6) } } },
});

test("a tower on a podium takes the pressure coefficients of its own plan", () => {
  const [force] = pushOn(read({ ...EN, site: { wind: { qp: 1 } }, building: onPodium(4) }), "Wx+", 2);
  // EN 1991-1-4, Table 7.1 and 7.2.2(3), at h/d = 2.
  expectNear(force, (0.85 + 0.15 / 4) * (0.8 + 0.55) * 6 * 3 * 1e3);
  const SI = { code: "ACI 318-19", units: "SI", defaults: ACI.defaults, site: { wind: { speed: 60, exposure: "C" } } };
  const alone = { ...onPodium(4), grid: { x: [6], y: [6] } };
  expectNear(...[onPodium(4), alone].map((building) => pushOn(read({ ...SI, building }), "Wx+", 2)[0]));
});

test("a slender tower is out of the wind's scope, however wide its podium", () => {
  const building = { ...onPodium(12), grid: { x: [6, 6], y: [6, 6] } };
  const { site } = parseProject(
    "test",
    "test.yaml",
    textOf({ ...EN, site: { wind: { qp: 1, cscd: 1 } }, building }),
  ).building;
  expect(JSON.stringify(site.actions[0].main.found.beyond.concat(site.actions[0].main.found.checks))).toMatch(
    /slender/,
  );
});

test("a long, low building takes the friction on its roof and its sides", () => {
  const building = { ...steppedBack(10, 4, 250, 400), grid: { x: Array(8).fill(10), y: [10] }, storey: undefined };
  const long = read({ ...EN, site: { wind: { qp: 1 } }, building });
  // EN 1991-1-4: 0.85 (0.7 + 0.3) on the top 2 m of the ends, and 0.02 past 20 m on the roof and 2 m of each side.
  expectNear(pushOn(long, "Wx+", 1)[0], (0.85 * 10 * 2 + 0.02 * 60 * (10 + 2 * 2)) * 1e3);
});

test("the wind lifts a terrace as it does the roof", () => {
  const { loadCases } = read({ ...EN, site: { wind: { qp: 1 } }, building: steppedBack(8, 3, 250, 400) });
  const [terrace, [roof]] = loadCases.find(({ name }) => name === "Wr-").levels.map(({ vertical }) => vertical);
  expect(roof.q).toBeLessThan(0);
  expectNear(total(terrace), roof.q * 64e6);
});

test("a long wing on a wide podium takes the friction of its own plan", () => {
  const building = {
    ...steppedBack(8, 3, 250, 400),
    grid: { x: [16, 16, 16], y: [8, 16, 16, 16] },
    slab: { depth: 250, overhang: 0, mesh: 2000 },
    storeys: [6, 6],
    storey: { 2: { slab: { depth: 250, overhang: 0, mesh: 2000, outline: box(48, 8) } } },
  };
  const [force] = pushOn(read({ ...EN, site: { wind: { qp: 1 } }, building }), "Wx+", 1);
  // EN 1991-1-4, 7.5: past 2 b, on the roof and 3 m of both walls. The podium's plan, 48 m by 56 m, has none.
  expectNear(force, (0.85 * (0.7 + 0.3) * 8 * 3 + 0.02 * (48 - 16) * (8 + 2 * 3)) * 1e3);
});

test("a roof that is in use leads with the floors, as one imposed load", () => {
  const loading = (roof) => {
    const building = { ...steppedBack(8, 3, 250, 400), storey: undefined, roof };
    return factorsIn(read({ ...EN, site: { wind: { qp: 1 } }, building }), "uls");
  };
  // EN 1991-1-1, 3.3.1(2).
  const both = expect.objectContaining({ G: 1.35, Q: 1.5, Qr: 1.5, "Wx+": 0.9 });
  expect(loading({ permanent: 1, category: "B" })).toContainEqual(both);
  expect(loading({ permanent: 1 })).not.toContainEqual(both);
  const grid = {
    bays: [6],
    storeys: [3, 3],
    spacing: 5,
    slab: 200,
    beams: { shape: "rectangle", b: 300, h: 600 },
    columns: square(400),
    floor: LOADS.floor,
    roof: LOADS.floor,
  };
  const { frame } = parseProject("test", "test.yaml", textOf({ ...EN, frame: { grid } })).model;
  expect(factorsIn(frame, "uls")).toContainEqual(expect.objectContaining({ G: 1.35, Q: 1.5, Qr: 1.5 }));
});

test("a skew podium is blown square to its own plan, whichever way a small penthouse lies", () => {
  const outline = box(24, 12).map(([x, y]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y]);
  const penthouse = box(4, 2).map(([x, y]) => [0.28 * x - 0.96 * y + 6, 0.96 * x + 0.28 * y + 10]);
  const on = (own) => ({ slab: { depth: 250, overhang: 0, outline: own }, columns: { section: square(400), at: own } });
  const building = { ...steppedBack(8, 3, 250, 400), ...on(outline), storey: { 2: on(penthouse) } };
  const [Fx, Fy] = pushOn(read({ ...EN, site: { wind: { qp: 1 } }, building }), "Wu+", 0);
  expectNear(Fy / Fx, 0.75);
});

test("snow falls through a courtyard onto the floor that closes it, and drifts against its sides", () => {
  const withOpening = (side) => {
    const corners = [2, 2 + side].map((at) => [at, at]);
    const storey = { 2: { slab: { depth: 250, overhang: 0, openings: { court: corners } } } };
    return snowOn(read({ ...EN, site: { snow: { sk: 1 } }, building: { ...steppedBack(8, 3, 250, 400), storey } }), 0);
  };
  const [even, ...drifts] = withOpening(4);
  expectNear(total([even]), 0.8e3 * 16);
  // EN 1991-1-3, (5.8), with 2 m or 10 m of roof behind each side. Of a drift 6 m long, the first 4 m lie in the court.
  const bands = 1.5 * (7 / 8) + 1.5 * (5 / 8) + 1 * (3 / 8);
  const surcharges = [2, 2, 2, 10].map((behind) => (behind + 4) / 6 - 0.8);
  expectNear(total(drifts), 1e3 * 4 * bands * sum(surcharges, Number));
  expect(withOpening(2)).toEqual([]);
});
