import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { bends } from "../../src/codes/en1992/bends.js";
import { bendingOf } from "../../src/detailing/bending.js";
import { pieceOf } from "../../src/detailing/pieces.js";
import { concreteCarbon, quantitiesOf } from "../../src/detailing/quantities.js";
import { dimensionText } from "../../src/figures/reinforcement/notation.js";
import { reportOf } from "../../src/report/report.js";
import { metricBar } from "../../src/section/bars.js";
import { detail } from "../support/cages.js";

const example = (name) => readFileSync(new URL(`../../projects/${name}.yaml`, import.meta.url), "utf8");
const textsOf = (items) =>
  items.flatMap(({ view, text }) => text ?? view.drawing.marks.flatMap((mark) => mark.text ?? []));

describe.each(["portal-frame", "aci-sway-frame"])("the drawings of %s", (name) => {
  const calculation = detail(example(name));
  const { drawings, files } = reportOf(calculation);
  const rows = parse(files.get("bar-schedule.csv"), { bom: true, columns: true });
  const drawn = textsOf(drawings.sheets.flatMap(({ items }) => items));

  test("name every scheduled mark, with its size", () => {
    const named = drawn.flatMap((text) =>
      [...text.matchAll(/(?:Ø|(#))(\d+)[^[Ø#]*\[([\d, ]+)\]/g)].flatMap(([, hash = "", size, marks]) =>
        marks.split(", ").map((mark) => `${mark}: ${hash}${size}`),
      ),
    );
    expect(new Set(named)).toEqual(new Set(rows.map(({ Mark, Size }) => `${Mark}: ${Size}`)));
  });

  test("have the sizes of bar and the spacings of links that the summary states", () => {
    for (const design of calculation.designs.filter(({ kind }) => kind === "beam" || kind === "column")) {
      const own = rows.filter(({ Members }) => Members.split(", ").includes(design.name)).map(({ Size }) => Size);
      for (const [, size] of design.summary.matchAll(/Ø?(#\d+|(?<=Ø)\d+)/g)) expect(own, design.name).toContain(size);
      const cage = calculation.cages.find(({ members }) => members.includes(design.name));
      const { from, to } = cage.parts[cage.members.indexOf(design.name)];
      const unit = calculation.project.units === "SI" ? 1 : 25.4;
      const zones = cage.links.filter((zone) => zone.from < to && zone.to > from && !zone.inJoint);
      const stated = [
        ...design.summary
          .split("links")[1]
          .split(";")[0]
          .matchAll(/@ (\d+)/g),
      ].map(([, spacing]) => +spacing);
      const spacings = zones.map(({ spacing }) => Math.round(spacing / unit));
      expect(spacings, design.name).toEqual(expect.arrayContaining(stated));
      expect(Math.max(...spacings), design.name).toBe(Math.max(...stated));
    }
  });

  test("fit their sheets", () => {
    const [wide, high] = drawings.paper;
    for (const { view, left, top } of drawings.sheets.flatMap(({ items }) => items).filter((item) => item.view)) {
      const [width, height] = view.drawing.paperSize();
      expect(left + width).toBeLessThanOrEqual(wide - 88);
      expect(top + height).toBeLessThanOrEqual(high - 22);
    }
  });

  test("cover over a third of their sheets, with no view on another", () => {
    const boxes = drawings.sheets.map(({ items }) =>
      items.filter(({ view }) => view).map(({ view, left, top }) => [left, top, ...view.drawing.paperSize()]),
    );
    for (const own of boxes)
      own.forEach(([x, y, wide, high], at) =>
        expect(
          own.slice(at + 1).filter(([u, v, w, h]) => u < x + wide && x < u + w && v < y + high && y < v + h),
        ).toEqual([]),
      );
    const covered = boxes.flat().reduce((area, [, , wide, high]) => area + wide * high, 0);
    expect(covered / (boxes.length * (drawings.paper[0] - 88) * (drawings.paper[1] - 22))).toBeGreaterThan(1 / 3);
  });

  test("go to CAD with their notes, a code page and a font, and to IFC with every member", () => {
    const dxf = files.get("reinforcement.dxf");
    for (const text of ["$DWGCODEPAGE", "arial.ttf", "Concrete: ", "Level 1", "Knee"]) expect(dxf).toContain(text);
    const ifc = files.get("model.ifc");
    const members = [...ifc.matchAll(/=IFC(?:BEAM|COLUMN|FOOTING)\('.{22}',\$,'([\w-]+)'/g)].map(([, own]) => own);
    expect(members.sort()).toEqual(calculation.designs.map((design) => design.name).sort());
  });
});

test("the portal's quantities are its columns from floor to floor, and its beam between their faces", () => {
  const { schedule } = detail(example("portal-frame"));
  const own = quantitiesOf(schedule, { concrete: 300, steel: 1, formwork: 2 });
  const { concrete, formwork, steel, carbon } = own.get("column");
  expect([concrete / 1e9, formwork / 1e6]).toEqual([
    expect.closeTo(2 * 0.3 * 0.6 * 4.6),
    expect.closeTo(2 * 1.8 * 4.6),
  ]);
  expect(carbon).toBeCloseTo(300 * 1.656 + steel + 2 * 16.56);
  expect(own.get("beam").concrete / 1e9).toBeCloseTo((0.25 * 0.55 + 1.2 * 0.15) * 7.8);
  // The Inventory of Carbon and Energy has 0.119 for C25/30, at 2400 kg/m³.
  expect(concreteCarbon(25)).toBe(286);
});

test("a bender gets every side of a cranked bar, and the former and the tail of a link", () => {
  const cranked = pieceOf(metricBar(20), "straight", [4000], "SI", [{ length: 900, offset: 20 }, undefined]);
  const { code, sides, offsets } = bendingOf(cranked, bends, "SI");
  expect([code, sides.map(({ length }) => length), offsets]).toEqual(["26", [2900, 200, 900], [20]]);
  expect(bendingOf(pieceOf(metricBar(8), "link", [240, 540], "SI"), bends, "SI")).toMatchObject({
    former: 32,
    tail: 50,
  });
});

test("American dimensions are in feet, inches and quarters", () => {
  const texts = [0.5, 14.25, 36, 150.76, -40].map((inches) => dimensionText(inches * 25.4, "US"));
  expect(texts).toEqual(['½"', '14¼"', `3'-0"`, `12'-6¾"`, `−3'-4"`]);
});

describe("the drawings of a small building", () => {
  const { drawings } = reportOf(
    detail(`
format: 1
project: {title: Block}
defaults: {concrete: C30/37, steel: B500B}
site: {soil: {bearing: 220}}
building:
  grid: {x: [5], y: [4]}
  storeys: [3, 3, 3, 3]
  slab: {depth: 250, mesh: 700, overhang: 0.7, top: 16@200, bottom: 10@150, openings: {duct: [[2, 1.5], [2.6, 2.3]]}}
  columns: {shape: circle, d: 550}
  floor: {permanent: 1, category: A}
  roof: {permanent: 1}
`),
  );
  const plans = drawings.series[0].details[0].rows[0].filter(({ title }) => title.startsWith("Plan"));

  test("set the slab's edges and its opening out from the grid", () => {
    const figures = textsOf([{ view: plans[1] }]);
    expect(figures).toEqual(expect.arrayContaining(["700", "2000", "600", "2400", "1500", "800", "1700"]));
  });

  test("give like floors one plan", () => {
    expect(plans.map(({ title }) => title).join()).toContain("Level 2, +6.000 (the same at Level 3, +9.000)");
  });

  test("say what the footings ask of the ground, and hold round starters in hoops", () => {
    const [{ notes, cages }] = drawings.series.find(({ title }) => title === "Footings").details;
    expect(notes.join(" ").replaceAll("\u00a0", " ")).toMatch(/must bear 220 kN\/m².*Cast on blinding/);
    expect(cages[0].starterLinks.map(({ piece }) => piece.shape)).toEqual(["hoop"]);
  });

  test("state the cover of each face of a slab, where they differ", () => {
    // Each is its bar's diameter, and 10 mm for deviation.
    const { notes } = drawings.sheets.find(({ title }) => title === "Slabs");
    expect(notes.find((note) => note.startsWith("Cover"))).toContain("bottom 20, top 26");
  });
});

test("in American units, the ties in a joint are spaced in whole quarters of an inch", () => {
  const { cages } = detail(example("aci-sway-frame"));
  const pitches = cages.flatMap(({ links = [] }) =>
    links.filter(({ inJoint }) => inJoint).map(({ spacing }) => spacing),
  );
  expect(pitches.length).toBeGreaterThan(2);
  for (const length of pitches) expect(length / 6.35).toBeCloseTo(Math.round(length / 6.35), 6);
});
