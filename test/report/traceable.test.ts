import { expect, test } from "vitest";
import { formatResult } from "../../src/calc/format.js";
import { area, size } from "../../src/calc/quantities.js";
import { calculateProject } from "../../src/pipeline/calculation.js";
import { loadProject } from "../../src/pipeline/files.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { plainText, table } from "../../src/report/blocks.js";
import { combinationBlocks } from "../../src/report/chapters/model/combinations.js";
import { reportOf } from "../../src/report/report.js";

const plain = ({ html = "" }) => plainText(html).replaceAll("\u00a0", " ");
const textOf = (block) =>
  [block.text, block.says, block.name, block.load, plain(block), block.key && plain(block.key)]
    .concat(block.rows?.flat().map(plain))
    .filter(Boolean)
    .join(" ");

/** By chapter, the text of each block on paper. */
function paperOf(name) {
  const { chapters } = reportOf(calculateProject(loadProject(`projects/${name}.yaml`)));
  return (id, read = textOf) => {
    const chapter = chapters.find((own) => own.id === id);
    return (chapter.printed ?? chapter.blocks).map(read);
  };
}

const [fire, sway] = ["column-in-fire", "aci-sway-frame"].map(paperOf);

test("the figures of a detailing rule whose working is left to the site are named under its table", () => {
  // At 168.7 °C: curve 3 of Figure 4.2a gives 1 − 0.3 · 68.7/300, and Table 3.1 gives 1 − 0.05 · 68.7/100.
  expect(fire("member-C1").at(-1)).toMatch(
    /With 0\.931\d, stress that the hot bar.*; 0\.965\d, strength of the concrete/,
  );
});

test("a lone column's basis rules on spalling, and speaks of no slab and of no derivation that is only a value", () => {
  const basis = fire("basis").join("\n");
  expect(basis).toContain("Explosive spalling is unlikely");
  expect(basis).not.toMatch(/Slabs on a frame|Creep and shrinkage\n/);
  expect(fire("member-C1").join("\n")).toMatch(/Final creep coefficient φ = 2/);
});

test("deflection under live load goes by a load that has it, and no load by its key", () => {
  const lines = sway("member-F2");
  expect(lines.find((line) => line.startsWith("Deflection under live load"))).toMatch(/D \+ L on F2/);
  expect(lines).toContain("Deflection: D");
});

test("a value that the line above gives is not explained again, and a check with no working is not restated", () => {
  expect(sway("member-F2").join("\n")).not.toMatch(/with Mn = /);
  expect(sway("member-CA2").filter((line) => line.startsWith("Buckling"))).toHaveLength(2);
});

test("a table drops a column that is empty, and sets a word under the figures of its column", () => {
  const columns = [{ head: "Member" }, { head: "Point loads" }, { head: "Area", quantity: area }];
  const rows = [
    ["A", undefined, 320],
    ["B", "", "none"],
  ];
  const block = table({ columns, rows }, "SI");
  expect(block.head.map(plain)).toEqual(["Member", "Area mm²"]);
  expect(block.rows.map((row) => row[1].style)).toEqual(["number", "number"]);
});

test("600 − 50.5 prints as 549.5, and a lap in whole millimetres", () => {
  expect([549.5, 807.2].map((value) => formatResult(value, size, "SI"))).toEqual(["549.5", "807"]);
});

test("a footing's table of load cases has the moments about its centre, which its sums read", () => {
  const through = [
    [0, 0],
    [0, 6],
    [8, 6],
    [8, 0],
  ];
  const footing = {
    type: "footing",
    core: { thickness: 200, through },
    soil: { bearing: 250 },
    load_cases: { G: { type: "permanent", compression: 5000 } },
  };
  const file = {
    format: 1,
    project: { title: "Core" },
    defaults: { concrete: "C30/37", steel: "B500B" },
    checks: { F: footing },
  };
  const { chapters } = reportOf(calculateProject(parseProject("core", "core.json", JSON.stringify(file))));
  const { printed } = chapters.find(({ id }) => id === "member-F");
  const byCase = printed.find(({ caption }) => caption?.html.startsWith("Unfactored forces"));
  const tabulated = plain(byCase.rows[0].at(-1));
  const sum = printed.map(textOf).find((line) => line.startsWith("Moment about X, at the top"));
  // The file gives no moment: it comes from the walls' centroid lying off the centre of their base.
  expect(plain(byCase.head.at(-1))).toBe("Mx kNm");
  expect(sum).toContain(tabulated);
});

test("under ACI a chart's words are American", () => {
  const text = sway("member-F2", ({ figures = [] }) => figures.map(({ html }) => html)).join();
  expect(text).toContain(">Strength</text>");
  expect(text).not.toMatch(/>Resistance<|sagging down/);
});

test("wind on a diagonal is listed by its two axes", () => {
  const file = `
format: 1
project: {title: Office}
code: ACI 318-19
units: US
defaults: {concrete: 4000 psi, steel: Grade 60}
site: {wind: {speed: 115, exposure: B}, snow: {pg: 50}}
building:
  grid: {x: [16], y: [16]}
  storeys: [12]
  slab: 10
  columns: {section: {shape: rectangle, b: 16, h: 16}}
  roof: {permanent: 20}
`;
  const project = parseProject("office", "office.yaml", file);
  const frame = project.building.building;
  const text = combinationBlocks({ ...project, designs: [] }, frame)
    .flatMap((block) => block.items ?? textOf(block))
    .join("\n");
  expect(text).toContain("0.9 G + 0.75 Wx± + 0.75 Wy±");
  expect(text).toContain("except on a diagonal");
});

test("the axial force in a column's shear, and the shear at a point of inflection, are sums of load cases", () => {
  const { chapters } = reportOf(calculateProject(loadProject("projects/aci-sway-frame.yaml")));
  const linesOf = (id) => chapters.find((own) => own.id === id).blocks.map(textOf);
  expect(linesOf("member-CC2").find((line) => line.startsWith("Axial force with this shear"))).toMatch(/1\.2\W+ND/);
  const beam = linesOf("member-F2");
  const from = beam.findIndex((line) => line.startsWith("Point of inflection"));
  expect(beam.slice(from).find((line) => line.startsWith("Factored shear"))).toMatch(/Vu = 1\.2/);
});
