import { expect, test } from "vitest";
import { barAreasChapter } from "../../src/report/chapters/bar-areas.js";
import { audit, run } from "../support/run.js";
import { areaOf, beam, expectValues, rectangle } from "./support.js";

const sound = { cover: 30, bottom: "3x20", top: "2x12", links: "8@200", loads: { U: { My: 60, Vz: 40 } } };

test.each([
  [[], {}],
  [["Cover"], { cover: 20 }],
  [["Spacing of bars"], { bottom: "13x20", top: "5x25", links: "10@150" }],
  [["Least steel"], { bottom: "2x10", loads: { U: { My: 20 } } }],
  [["Greatest steel"], { bottom: "7500 mm2", top: "7000 mm2" }],
  [["Least links"], { links: "6@250" }],
  [["Spacing of links"], { links: "12@450" }],
  [["Spacing of legs"], { section: rectangle(600, 600), links: "10@200" }],
  [["Links round compression bars"], { bottom: "6x25", top: "4x12", loads: { U: { My: 510 } } }],
  [
    ["Links round compression bars"],
    { cover: 38, bottom: "6x25", top: "4x12", links: "none", loads: { U: { My: 510 } } },
  ],
  [["Clear distance between links"], { links: { diameter: 12, spacing: "30 mm" } }],
  [["Clear distance between links", "Anchorage of the links"], { links: { diameter: 8, spacing: 200, legs: 9 } }],
  [["Cover at the given axis distance"], { bottom: "900 mm2", top: "0 mm2", axis_distance: 15 }],
  [["Least steel", "Added tension from shear"], { bottom: "0 mm2", top: "0 mm2", loads: { U: { Vz: 100 } } }],
  [["Least steel"], { bottom: "2x8", top: "2x8", loads: { U: { T: 5 } } }],
  [[], { bottom: "2x8", top: "3x20", loads: { U: { Vz: 100 } } }],
  [["Skin steel"], { section: rectangle(300, 1100), side: "0 mm2" }],
  [["Spacing of skin bars"], { section: rectangle(300, 1100), side: "2x16" }],
  [["Scope of the rules for beams"], { service: { characteristic: 40, quasi_permanent: 30, span: 1.7 } }],
])("only %j fails", (names, change) => {
  expect(beam({ ...sound, ...change }).failing).toEqual(names);
});

test("bars that do not fit go into a second layer, and d follows", () => {
  // 224 mm inside the links holds five bars with gaps of 25 mm, and four with gaps of 37 mm.
  const withAggregate = (aggregate_size) => beam({ ...sound, bottom: "5x20", aggregate_size });
  expectValues(withAggregate(20), { d: 600 - 48 });
  expectValues(withAggregate(32), { d: 600 - 48 - (2 * 57) / 5 });
});

test("a deep web is given skin bars", () => {
  const { status, bars } = beam({ section: rectangle(400, 1200), loads: { U: { My: 900, Vz: 400 } } });
  expect([status, bars.side]).toEqual(["pass", "4x12"]);
});

test("each leg of the links has a bar to hold it", () => {
  const { status, bars } = beam({ section: rectangle(700, 300), loads: { U: { My: 40, Vz: 90 } } });
  expect([status, bars.links.legs, bars.top, bars.bottom]).toEqual(["pass", 5, "5x12", "5x12"]);
});

test("the bars chosen waste little", () => {
  for (let My = 100; My <= 500; My += 50) {
    const { values } = beam({ loads: { U: { My } } });
    expect(values.As_prov / values.As_req, `${My} kNm`).toBeLessThan(1.2);
  }
});

test("bond is no stronger than that of C60/75, and weaker for bars above 32 mm", () => {
  const f_ctd = (0.7 * 2.12 * Math.log(1 + 6.8)) / 1.5;
  expectValues(beam({ ...sound, concrete: "C90/105", cover: 45, bottom: "2x40" }), { f_bd: 2.25 * 0.92 * f_ctd });
});

test.each(["recommended", "UK", "DE"])(
  "%s: a section too small for any bars fails, and the next is still designed",
  (annex) => {
    const check = (b, h) => ({
      type: "beam",
      section: rectangle(b, h),
      loads: { U: { My: 30, Vz: 30 }, V: { My: -5, Vz: 5, T: 2, Mz: 1, Vy: 2 } },
      service: { characteristic: 20, quasi_permanent: 15, span: 4 },
    });
    const checks = { thin: check(60, 400), flat: check(400, 60), tiny: check(50, 50), sound: check(300, 500) };
    const results = run({ annex, defaults: { concrete: "C30/37", steel: "B500B", exposure: "XD3" }, checks });
    expect(Object.values(results.designs).map(({ status }) => status)).toEqual(["fail", "fail", "fail", "pass"]);
    audit(results);
  },
);

test("the reference page gives the areas of bars", () => {
  const row = (units, index, size) => {
    const tables = barAreasChapter(units).blocks.filter(({ kind }) => kind === "table");
    return tables[index].rows.find(([first]) => first.html === size).map(({ html }) => html);
  };
  expect(row("SI", 0, "Ø20")[4]).toBe(areaOf(4, 20).toFixed(0));
  expect(row("SI", 1, "Ø8")[2]).toBe((10 * areaOf(2, 8)).toFixed(0));
  expect(row("US", 0, "#8")[4]).toBe("3.16");
});

test("a beam that nothing bends is still given the least steel", () => {
  const { status, values } = beam({ section: rectangle(400, 800), loads: { U: { Vz: 200 } } });
  expect(status).toBe("pass");
  expect(values.As_prov).toBeGreaterThan(((0.26 * 0.3 * 30 ** (2 / 3)) / 500) * 400 * values.d);
});

test("about a given axis distance, the bars chosen keep the cover", () => {
  // 46 mm leaves room for 16 mm bars inside 8 mm links. Three of 20 mm would be cheaper.
  expect(beam({ cover: 30, axis_distance: 46, loads: { U: { My: 205 } } }).bars.bottom).toBe("5x16");
});
