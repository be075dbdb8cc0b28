/** A report names what was used, and nothing else. */
import { expect, test } from "vitest";
import { calculateProject } from "../../src/pipeline/calculation.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { openBook } from "../../src/report/book.js";
import { detailingDocuments } from "../../src/report/chapters/basis.js";
import { drawingSetOf } from "../../src/report/drawings/drawing-set.js";
import { audit, expectNear, run } from "../support/run.js";

const EN = { defaults: { concrete: "C30/37", steel: "B500C" } };
const ACI = { code: "ACI 318-19", defaults: { concrete: "30 MPa", steel: "Grade 420" } };
const TS = { code: "TS 500", defaults: { concrete: "C30", steel: "S420" } };
const square = (b) => ({ shape: "rectangle", b, h: b });
const calculate = (project) =>
  calculateProject(
    parseProject("test", "test.yaml", JSON.stringify({ format: 1, project: { title: "T" }, ...project })),
  );
const post = (own) => ({
  nodes: { 1: [0, 0], 2: [0, 3] },
  supports: { 1: "fixed" },
  members: { C: { from: 1, to: 2, section: square(400), ...own } },
  load_cases: { G: { type: "permanent", loads: [{ node: 2, Fz: -200 }] } },
});

test("drawings name the parts for an earthquake and for fire", () => {
  const site = { earthquake: { agR: 0.05, ground: "B" } };
  expect(detailingDocuments(openBook(calculate({ ...EN, frame: post() })))).toEqual([]);
  expect(detailingDocuments(openBook(calculate({ ...EN, site, frame: post({ fire: "R30" }) })))).toEqual([
    "EN 1998-1, DCL",
    "EN 1992-1-2",
  ]);
});

test("the notes of an ACI schedule are in American words", () =>
  expect(drawingSetOf(openBook(calculate({ ...ACI, frame: post() }))).bars.notes.join()).toContain("its centerline"));

test("a building's buckling check names the loads that press on it, and no wind that lifts", () => {
  const { actions } = run({
    defaults: { ...EN.defaults },
    site: { wind: { vb0: 26, terrain: "II" } },
    building: {
      grid: { x: [4], y: [4] },
      storeys: [3],
      slab: 200,
      columns: square(300),
      roof: { permanent: 1 },
      members: { S1: { design: false } },
    },
  });
  const { load } = actions.stability.checks[0];
  expect(load).toContain("1.35\u00a0G");
  expect(load.match(/Wr/g) ?? []).toHaveLength(1);
});

test.each([EN, ACI, TS])("$code: punching links count where the concrete alone is only just enough", (basis) => {
  const punched = (V, links) => {
    const P = { type: "punching", column: square(400), depth: 300, top: "20@150", links, loads: { U: { V } } };
    const results = run({ ...basis, checks: { P } });
    audit(results);
    return results.designs.P;
  };
  const links = { diameter: 10, legs: 24, spacing: 100, perimeters: 8 };
  const ratio = ({ checks }) => checks.find(({ name }) => name === "Punching").utilisation;
  const limit = 100 / ratio(punched(100, "none"));
  // The resistance with links does not depend on the force.
  const [under, over] = [0.99, 1.01].map((share) => punched(share * limit, links));
  expectNear(ratio(under), (ratio(over) * 0.99) / 1.01);
  expect([under.status, under.utilisation < 0.9]).toEqual(["pass", true]);
  // Links that break the rules add nothing, and are not needed.
  const sparse = punched(0.99 * limit, { ...links, spacing: 400 });
  expect(sparse.status).toBe("pass");
  expectNear(ratio(sparse), 0.99);
});
