import { expect, test } from "vitest";
import { footForces, movedTo, uprightsOf } from "../../src/analysis/building/forces/uprights.js";
import { sum } from "../../src/calc/numbers.js";
import { chaptersBeforeMembers } from "../../src/report/chapters/index.js";
import { openBook } from "../../src/report/book.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { solveBuilding } from "../../src/pipeline/building.js";
import { stepsOf } from "../../src/results/design-results.js";
import { byHand, expectNear } from "../support/run.js";
import { calculated, smallBuilding, square, textOf } from "./support.js";

const MATERIALS = {
  "EN 1992-1-1": { concrete: "C30/37", steel: "B500B" },
  "ACI 318-19": { concrete: "30 MPa", steel: "Grade 60" },
  "TS 500": { concrete: "C30", steel: "S420" },
};

/** Its stability, without the design of its members. */
function solved(own, code = "EN 1992-1-1", defaults = {}) {
  const text = textOf({
    code,
    defaults: { ...MATERIALS[code], ...defaults },
    site: { wind: { pressure: 1 } },
    building: smallBuilding(own),
  });
  const project = parseProject("test", "test.yaml", text);
  return solveBuilding(project, project.building);
}

const checkOf = ({ stability }, name) => stability.main.found.checks.find((check) => check.name === name);
const wall = (...through) => ({ through, thickness: 200 });

test.each(Object.keys(MATERIALS))("under %s, walls brace a building only along themselves", (code) => {
  const building = solved({ walls: { N: wall("B1", "B2"), S: wall("A1", "A2") } }, code);
  expect(building.bracing).toEqual([1, 2].map(() => ({ x: true, y: false })));
  const column = building.bars().members.find(({ name }) => name === "C1-A3");
  expect(column.settings.buckling).toEqual({ y: { braced: true }, z: { braced: false } });
  for (const { numbers, value } of stepsOf(building.stability.main).filter((step) => step.numbers))
    expectNear(byHand(numbers), value, 0.005);
});

test("a slender frame fails in sway, and in stability once it is cracked", () => {
  const building = solved({ storeys: [7, 7], columns: square(200) });
  for (const name of ["Sway", "Storey drift", "Stability of the cracked building"])
    expect(checkOf(building, name).passes, name).toBe(false);
  const sway = (sway_limit) => checkOf(solved({ sway_limit }), "Sway").utilisation;
  expectNear(sway(1000) / sway(undefined), 2);
});

test("overturning sets the factored wind against 0.9 of the weight, about the columns' outer faces", () => {
  const own = { imperfection: false, slab: { depth: 200, overhang: 0.2, mesh: 1000 } };
  const { values, lines } = solved(own).stability.main.found;
  const sum = lines.find((line) => line.formula?.symbol === "M_dst");
  expect(Object.keys(sum.inputs)).toEqual([expect.stringMatching(/^M_W/)]);
  const weight = 2 * 9.4 * 4.4 * 6 + 6 * 0.16 * 25 * 6.5;
  expectNear(values.get("M_stb").value, 0.9 * weight * 2.2e6);
  expectNear(values.get("M_dst").value, values.get("delta").value * 1.5 * 9.4 * (3.25 * 3.5 + 1.5 * 6.5) * 1e6);
  const blown = { ...own, load_cases: { H: { type: "wind" } }, loads: [{ case: "H", Fy: 100, at: "A2" }] };
  expect(checkOf(solved(blown), "Overturning").passes).toBe(false);
  expect(checkOf(solved(blown, undefined, { accept: "Tension piles hold it down" }), "Overturning")).toBeUndefined();
});

test("the reduction of imposed load lessens a column's force only where that load leads, and spares the partitions", () => {
  const compression = (reduce, Q) => {
    const floor = { imposed: 3, partitions: 1, category: "B", reduce };
    const combinations = { uls: { A: { Q }, B: { Q: 1.4 } } };
    const { analysis } = solved({
      storeys: [3, 3, 3, 3, 3],
      slab: { depth: 200, mesh: 1000 },
      floor,
      combinations,
      imperfection: false,
    });
    return -analysis.frame().extremes("uls", 1, "N").min;
  };
  // EN 1991-1-1, (6.2), for four floors: (2 + 2 × 0.7) / 4.
  const factor = (0.85 * 3 + 1) / 4;
  expectNear(compression(true, 2) / compression(false, 2), factor, 0.002);
  expectNear(compression(true, 1.5) / compression(false, 1.5), 1.4 / 1.5, 0.002);
});

test("a building's chapters have only real numbers", () => {
  const own = {
    beams: { shape: "rectangle", b: 300, h: 500 },
    walls: { W: wall("A1", "B1") },
    cladding: 5,
    loads: [{ case: "Q", point: 10, at: [2, 2] }],
  };
  const chapters = chaptersBeforeMembers(
    openBook(calculated({ site: { wind: { pressure: 1 }, snow: { sk: 1 } }, building: smallBuilding(own) })),
  );
  const text = JSON.stringify(chapters);
  expect(text).not.toMatch(/NaN|undefined|Infinity/);
  for (const words of ["At (2,", "Load take-down", "Reactions", "Finer: "]) expect(text).toContain(words);
});

test("the site's wind also twists the building, whichever way is worse", () => {
  const combinations = { uls: { U: { "Wy+": 1.5 } } };
  const { analysis } = solved({
    grid: { x: [8], y: [4] },
    slab: { depth: 200, overhang: 0, mesh: 1000 },
    combinations,
  });
  const aboutCentre = (state) => {
    const bases = uprightsOf(analysis.model, 0);
    const forces = footForces(analysis.model, state, 0).map((own, base) =>
      movedTo([...own], bases[base].at, [4000, 2000]),
    );
    return { Fy: sum(forces, (own) => own[1]), Mz: sum(forces, (own) => own[5]) };
  };
  const sets = analysis.concurrent("uls", aboutCentre, { axial: "Fy", moments: ["Mz"] });
  // All but the lowest half-storey of a face 8 m wide, at a twelfth of that width; sway adds a little.
  const torque = (1.5 * 8 * 4.75e3 * 8000) / 12;
  for (const sign of [1, -1]) expectNear(Math.max(...sets.map(({ forces }) => sign * forces.Mz)), torque, 0.03);
});

test("a building can tip across a skew side of its supports", () => {
  const own = {
    grid: { x: [6], y: [6] },
    slab: { depth: 200, overhang: 0, mesh: 1000 },
    columns: { section: square(400), omit: ["B2"] },
  };
  const { values } = solved(own).stability.main.found;
  // The slabs' weight lies on the line from A2 to B1, whose columns reach 0.2 √2 m past it. A1 is 3 √2 m behind.
  const [slabs, column] = [2 * 36 * 6, 0.16 * 25 * 6.5];
  const whole = Math.SQRT2 * (0.2 * (slabs + 3 * column) + 3 * column);
  // The two triangles beyond the columns take 1.1 in place of 0.9.
  const beyond = (2 * 6 * (2.8 * Math.SQRT2) ** 3) / 3;
  expectNear(values.get("M_stb").value, (0.9 * whole - 0.2 * beyond) * 1e6, 0.03);
});

test("omitting a column that is not there is refused, as the one that was meant would go on carrying", () =>
  expect(() => solved({ columns: { section: square(400), omit: [[5, 0.1]] } })).toThrow(/no column would stand here/));

test("floors of no category are not reduced, since they are taken as storage", () => {
  const { imposed } = solved({
    storeys: [3, 3, 3, 3, 3],
    slab: { depth: 200, mesh: 1000 },
    floor: { imposed: 3, reduce: true },
  });
  const factors = [...imposed.parts.find(({ key }) => key === "reduction").sheet.found.values.values()];
  expect(new Set(factors.map(({ value }) => value))).toEqual(new Set([1]));
});
