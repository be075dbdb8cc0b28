/** What a project tells of is checked, or fails it. Only what it leaves unsaid is listed as not checked. */
import { describe, expect, test } from "vitest";
import { calculateProject } from "../../src/pipeline/calculation.js";
import { cagesOf } from "../../src/pipeline/design-all.js";
import { parseProject } from "../../src/pipeline/parse.js";
import { audit, expectNear, run } from "../support/run.js";

const EN = { defaults: { concrete: "C30/37", steel: "B500B" } };
const ACI = { code: "ACI 318-19", defaults: { concrete: "30 MPa", steel: "Grade 420" } };
const TS = { code: "TS 500", defaults: { concrete: "C30", steel: "S420" } };
const CODES = [
  ["EN", EN],
  ["ACI", ACI],
  ["TS", TS],
];
const RECTANGLE = { shape: "rectangle", b: 300, h: 500 };

function judged(results, name = "M") {
  audit(results);
  const design = results.designs[name];
  return {
    ...design,
    failed: design.checks.filter(({ status }) => status === "fail").map((check) => check.name),
    omitted: design.not_checked.map(({ what }) => what),
    check: (wanted) => design.checks.find((check) => check.name === wanted),
    step: (symbol) => design.steps.find((step) => step.symbol === symbol)?.value,
  };
}
const member = (basis, check) => judged(run({ ...basis, checks: { M: check } }));

const spanOf = (basis, settings, loads = { G: 20, Q: 10 }, length = 6) => ({
  ...basis,
  frame: {
    nodes: { A: [0, 0], B: [length, 0] },
    supports: { A: "pinned", B: "roller" },
    members: { M: { from: "A", to: "B", section: RECTANGLE, ...settings } },
    load_cases: Object.fromEntries(
      Object.entries(loads).map(([name, udl]) => [
        name,
        {
          type: name === "G" ? "permanent" : "imposed",
          ...(name === "Q" && { category: "B" }),
          loads: [{ member: "M", udl }],
        },
      ]),
    ),
  },
});

function remarksOf(project) {
  const text = JSON.stringify({ format: 1, project: { title: "Test" }, ...project });
  const calculation = calculateProject(parseProject("test", "test.yaml", text));
  const { code, units, model } = calculation.project;
  return cagesOf({ code, units }, model, calculation.designs).flatMap(({ remarks }) => remarks);
}

const WALL = { type: "wall", thickness: 300, length: 3, height: 3, loads: { U: { compression: 1000, My: 300 } } };
const FOOTING = {
  type: "footing",
  column: { shape: "rectangle", b: 400, h: 400 },
  size: [3, 3],
  depth: 550,
  soil: { bearing: 300 },
  load_cases: { G: { type: "permanent", compression: 1100 }, Q: { type: "imposed", category: "B", compression: 300 } },
};

describe("bars", () => {
  test.each(CODES)("%s: a wall's bars are lapped, so they may not be too large for that", (_, basis) => {
    expect(member(basis, { ...WALL, cover: 45, vertical: "40@250" }).failed).toContain("Laps of large bars");
    expect(member(basis, { ...WALL, cover: 45, vertical: "25@250" }).failed).toEqual([]);
  });

  test("TS: plain bars that would be drawn without hooks fail for scope, and those of a lone section do not", () => {
    expect(judged(run(spanOf(TS, { steel: "S220" }))).failed).toContain("Hooks on plain bars");
    const alone = { type: "beam", section: RECTANGLE, steel: "S220", loads: { U: { My: 80 } } };
    expect(member(TS, alone).status).toBe("pass");
  });

  test("ACI: Grade 550 bars closer than 150 mm need ties, which no mat has (25.4.2.2)", () => {
    const strong = { ...FOOTING, steel: "Grade 550", depth: 700 };
    expect(member(ACI, { ...strong, bottom: "20@125" }).failed).toContain("Confinement of high-strength bars");
    expect(member(ACI, strong).status).toBe("pass");
  });

  test("ACI: the end bars of a Grade 550 wall are designed far enough apart", () => {
    const found = member(ACI, {
      ...WALL,
      steel: "Grade 550",
      length: 4,
      loads: { U: { compression: 2000, My: 7000 } },
    });
    expect([found.status, found.reinforcement.join()]).toEqual(["pass", expect.stringContaining("spacing: 150")]);
  });

  test.each(CODES)("%s: top bars need little anchorage at a pinned end, next to which a span hogs", (_, basis) => {
    const project = spanOf(basis, {});
    project.frame.load_cases.W = { type: "wind", loads: [{ member: "M", udl: -20 }] };
    const { checks } = judged(run(project));
    expect(checks.filter(({ status, place }) => status === "fail" && place?.endsWith("top"))).toEqual([]);
  });

  test("ACI: a lone column of Grade 550 has closer ties along its splices", () => {
    const column = {
      type: "column",
      section: { shape: "rectangle", b: 400, h: 400 },
      length: 3,
      buckling: { y: "none", z: "none" },
      steel: "Grade 550",
      bars: { diameter: 25, along_b: 2, along_h: 2 },
      links: "10@350",
      loads: { U: { compression: 1000 } },
    };
    // K_tr = 40 × 2 × 78.5 / (2 s) reaches 12.5 mm at s = 251 mm.
    expect(remarksOf({ ...ACI, checks: { M: column } })).toContainEqual(expect.stringMatching(/close up to 250\smm/));
  });

  test.each([
    // At a support b_eff = 720 mm and h_t = 198 mm, so (7.1) gives 0.9 (1 − 150/396) × 2.9 × 150/500 = 486 mm²/m.
    ["EN", EN, /along the beam are at least 500\smm²\/m/],
    // 380 − 2.5 × 50 mm
    ["ACI", ACI, /along the beam at 250\smm/],
  ])("%s: the drawing gives the bars that a flange in tension needs", (_, basis, wanted) => {
    const tee = { shape: "tee", b: 300, h: 500, bf: 1200, hf: 150 };
    const project = spanOf(basis, { section: tee }, undefined, 8);
    project.frame.supports = { A: "fixed", B: "fixed" };
    const remarks = remarksOf(project).filter((text) => text.includes("flange"));
    expect(remarks).toHaveLength(1);
    expect(remarks[0]).toMatch(wanted);
  });
});

describe("cover against salts", () => {
  const strip = { type: "slab", depth: 200, loads: { U: { mx: 20 } } };
  test.each([
    ["an ACI wall", ACI, WALL, 45, 50],
    ["an ACI footing", ACI, { ...FOOTING, depth: 700 }, 50, 65],
    ["a TS slab", TS, strip, 25, 40],
  ])("%s", (_, basis, check, thin, enough) => {
    const failed = (cover) => member(basis, { ...check, exposure: "XS1", cover }).failed;
    expect(failed(thin)).toEqual(["Cover against corrosive surroundings"]);
    expect(failed(enough)).toEqual([]);
  });
});

describe("footings", () => {
  test("cracks are checked, and designed for, in harsh ground", () => {
    const given = { ...FOOTING, depth: 500, cover: 75, bottom: "25@225" };
    expect(member(EN, given).omitted).toContain("Crack widths of footings");
    const harsh = member(EN, { ...given, exposure: "XA2" });
    // 1190 kN over 9 m², on a projection of 1.3 m
    expectNear(harsh.step("M_qp"), ((1190 / 9) * 1.3 ** 2) / 2);
    expect(harsh.omitted).not.toContain("Crack widths of footings");
    expect(harsh.check("Crack width")).toBeDefined();
    const marine = { ...FOOTING, exposure: "XS2", cover: 60 };
    expect(member(TS, { ...marine, depth: 450, bottom: "25@200" }).failed).toContain("Crack width");
    expect(member(TS, { ...marine, depth: undefined }).status).toBe("pass");
  });

  test("ACI 318-19: designed bars meet 8.6.1.2", () => {
    const found = member(ACI, { ...FOOTING, depth: undefined });
    // 5 V/(φ α_s f_y d), with the 1800 kN of 1.2 D + 1.6 L less the pressure inside the section
    const d = found.values.b_o / 4 - 400;
    expectNear(found.step("as_min_v"), (5e3 * 1800e3 * (1 - ((400 + d) / 3000) ** 2)) / (0.75 * 40 * 420 * d));
    expect(found.check("Minimum reinforcement for two-way shear").status).toBe("pass");
  });

  test("ACI 318-19: given bars that are enough for flexure fail 8.6.1.2", () => {
    const light = { ...FOOTING, size: [2.4, 2.4], soil: { bearing: 400 }, axis_distance: 90, bottom: "16@175" };
    const found = member(ACI, { ...light, depth: 560 });
    expect(found.failed).toEqual(["Minimum reinforcement for two-way shear"]);
    const needed = (5 * 1800e3 * (1 - (870 / 2400) ** 2)) / (0.75 * 40 * 420 * 470);
    expectNear(found.check(found.failed[0]).utilisation, needed / (201.06 / 175));
  });
});

describe("in service", () => {
  const AFTER = "Deflection after partitions and finishes are built";

  test("EN: what follows the finishes is held to span/500, once the project says that it matters", () => {
    const bars = { bottom: "4x20", top: "2x12", cover: 30, links: "8@200" };
    const unsaid = judged(run(spanOf(EN, bars, undefined, 6.3)));
    expect([unsaid.status, unsaid.omitted.includes(AFTER)]).toEqual(["pass", true]);
    const brittle = judged(run(spanOf(EN, { ...bars, brittle_finishes: true }, undefined, 6.3)));
    // Between the gross section and one that is cracked all along: 5 w L⁴/(384 E I), with I of 3.125 and 1.08 × 10⁹ mm⁴.
    const elastic = (I) => (5 * 20 * 6300 ** 4) / (384 * 32837 * I);
    expect(brittle.values.delta_0).toBeGreaterThan(elastic(3.125e9));
    expect(brittle.values.delta_0).toBeLessThan(elastic(1.08e9));
    expectNear(brittle.check(AFTER).utilisation, (brittle.values.delta - brittle.values.delta_0) / 12.6);
    expect(judged(run(spanOf(EN, bars, undefined, 4))).omitted).not.toContain(AFTER);
  });

  test.each(CODES.slice(1))("%s: brittle finishes halve the long-term limit", (_, basis) => {
    const bars = { bottom: "4x25", top: "2x16" };
    const ratio = (more) => judged(run(spanOf(basis, { ...bars, ...more }))).check("Long-term deflection").utilisation;
    expectNear(ratio({ brittle_finishes: true }), 2 * ratio({}));
  });

  test.each(CODES.slice(1))("%s: a span with live load alone has its deflection checked", (_, basis) =>
    expect(judged(run(spanOf(basis, { bottom: "4x25" }, { Q: 15 }, 9.5))).failed).toContain(
      "Deflection under live load",
    ),
  );

  test("a check's load cases crack both faces, and its compression adds to the concrete's stress", () => {
    const load_cases = { G: { type: "permanent", My: 20, compression: 150 }, W: { type: "wind", My: -130 } };
    const found = member(EN, { type: "beam", section: RECTANGLE, load_cases });
    expect(found.steps.filter(({ symbol }) => symbol === "M_char").map(({ value }) => value)).toEqual([20, 110]);
    expectNear(found.step("sigma_c_qp_N") - found.step("sigma_c_qp"), 1);
    expect(found.omitted.filter((what) => /in (hogging|service)/.test(what))).toEqual([]);
  });
});

describe("in fire", () => {
  const beam = {
    type: "beam",
    section: RECTANGLE,
    cover: 30,
    bottom: "2x25",
    top: "2x12",
    links: "8@200",
    loads: { U: { My: 110 } },
  };

  test("moist concrete that the tables do not cover must do without one bar (4.5.1)", () => {
    const failed = (more) =>
      member(EN, { ...beam, exposure: "XC1", fire: "R120", loads: { U: { My: 100 } }, ...more }).failed;
    const moist = { exposure: "XF1" };
    expect(failed({})).toEqual([]);
    expect(failed(moist)).toEqual(["Spalling in fire"]);
    expect(failed({ ...moist, fire: { rating: 120, spalling: "fibres" } })).toEqual([]);
    expect(failed({ ...moist, fire: "R60" })).toEqual([]);
    expect(failed({ ...moist, bottom: undefined })).toEqual([]);
  });

  test("bond is compared with that of the cold design", () => {
    const found = member(EN, { ...beam, fire: "R90" });
    const theta = found.step("theta_b");
    // Tables 3.1 and 3.2a, between 500 and 600 °C
    const [k_c, k_s] = [0.75 - 0.0015 * (theta - 400), 0.78 - 0.0031 * (theta - 500)];
    const used = found.check("Sagging in fire").utilisation;
    expectNear(found.check("Anchorage and laps in fire").utilisation, (used * k_s * 1.15) / (k_c * 1.5));
  });

  test("a cover over bars 70 mm in gets a mesh (4.5.2)", () => {
    const mesh = (cover) => remarksOf(spanOf(EN, { cover, fire: "R60" })).some((text) => text.includes("mesh"));
    expect([mesh(30), mesh(60)]).toEqual([false, true]);
  });
});

describe("the site", () => {
  const wind = { vb0: 26, terrain: "III" };

  test("a slender building's structural factor is found by Annex B", () => {
    const { values, not_checked } = run({ site: { wind, shape: { x: 14, y: 14, height: 62 } } }).actions.wind;
    // Model-computed: L = 107.6 m, B² = 0.580, R² = 0.157, k_p = 3.45, I_v = 0.207
    expectNear(values.cscd_B, 0.909, 0.002);
    expect(not_checked.map(({ what }) => what)).not.toContain("Dynamic response to wind");
  });

  test("wind that no load case puts on a designed frame fails it, until that is accepted", () => {
    const site = { wind, shape: { x: 6, y: 20, height: 4 } };
    expect(run({ ...spanOf(EN), site }).status).toBe("fail");
    expect(run({ ...spanOf(EN), site: { ...site, accept: "The walls take it." } }).status).toBe("pass");
    expect(run({ ...spanOf(EN, { design: false }), site }).status).toBe("pass");
  });
});
