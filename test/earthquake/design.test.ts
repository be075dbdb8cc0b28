import { describe, expect, test } from "vitest";
import { audit, expectNear, refusal, run } from "../support/run.js";

const rectangle = (b, h) => ({ shape: "rectangle", b, h });

/** Two storeys of one bay, with the roof the lighter level. */
const frame = (earthquake, { columns = rectangle(450, 450), defaults = {}, storeys = [3, 3], site = {} } = {}) => ({
  defaults: { concrete: "C30/37", steel: "B500C", cover: 30, ...defaults },
  site: { earthquake: { agR: 0.15, ground: "B", ...earthquake }, ...site },
  frame: {
    grid: {
      bays: [5],
      storeys,
      spacing: 4,
      slab: 150,
      beams: rectangle(300, 500),
      columns,
      floor: { permanent: 2, imposed: 2, category: "A" },
      roof: { permanent: 0.5, imposed: 0.4 },
      braced: false,
    },
  },
});

const DCM = { ductility: "DCM", q: 3 };
const failures = ({ checks }) => checks.filter(({ status }) => status === "fail").map(({ name }) => name);

describe("a frame of class M", () => {
  const results = run(frame({ ...DCM, agR: 0.1 }, { site: { soil: { bearing: 400 } } }));
  const { designs } = results;

  test("passes, and every printed line can be redone", () => {
    expect(results.status).toBe("pass");
    audit(results);
  });

  test("a plane frame with no stated place takes the torsion of the outermost, 1 + 1.2 × 0.5", () => {
    expect(results.actions.earthquake.values.x.delta).toBeCloseTo(1.6);
  });

  test("its joints hold the beams' resistances, and its columns' shear follows from their own", () => {
    const [beam, column] = [designs["B1-1"].values, designs["C1-1"].values];
    expectNear(column.M_Rb_sum, Math.max(beam.M_Rb_hog, beam.M_Rb_sag), 1e-3);
    expect(column.strong_column).toBeGreaterThanOrEqual(1.3);
    const atHead = Math.min(1, column.M_Rb_sum / column.M_Rc_sum);
    expectNear(column.V_CD, (1.1 * column.M_Rc * (1 + atHead)) / 2.5, 1e-3);
    expect(column.omega_wd).toBeGreaterThanOrEqual(column.omega_wd_req);
  });

  test("its footings take more than the analysis gives, and no more than an elastic frame would", () => {
    const { k_F } = designs["F-N0-1"].values;
    expect(k_F).toBeGreaterThan(1);
    expect(k_F).toBeLessThanOrEqual(3);
  });
});

test("columns with given bars fail where the beams are stronger", () => {
  const defaults = { bars: { diameter: 12, along_b: 3, along_h: 3 } };
  const { designs } = run(frame({ ...DCM, agR: 0.1 }, { columns: rectangle(300, 300), defaults }));
  expect(failures(designs["C1-1"])).toContain("Strong column");
});

test("a behaviour factor above that of the system is refused, but only where members are designed", () => {
  // Several storeys of one bay, not known to be regular in plan: 3 × (1 + 1.2)/2.
  expect(refusal(frame({ ...DCM, q: 3.4 }))).toContain("q is at most 3.3 ");
  expect(run(frame({ ...DCM, q: 3.4 }, { defaults: { design: false } })).status).toBe("pass");
});

test("a soft storey lowers the behaviour factor by a fifth, and rules out lateral forces", () => {
  const soft = { storeys: [6, 2.6, 2.6] };
  const said = refusal(frame({ ...DCM, q: 1.5, method: "lateral-force" }, soft));
  expect(said).toContain("storey 1 is much softer");
});

describe("class L", () => {
  test("is designed for the whole of the combined moment, with the factor for torsion", () => {
    const results = run(frame({ agR: 0.08, frame_position: 0.25 }));
    expect(results.status).toBe("pass");
    const [Ex, G, Q] = ["Ex", "G", "Q"].map((name) => results.analysis[name].members["C1-1"].My[0]);
    const moments = results.designs["C1-1"].steps.filter(({ symbol }) => /^M_?0?2|^My_a$/.test(symbol));
    const expected = Math.abs(G + 0.3 * Q) + 1.3 * Ex;
    expect(moments.some(({ value }) => Math.abs(Math.abs(value) / expected - 1) < 1e-3)).toBe(true);
  });

  test("fails outside low seismicity, and with steel of class A", () => {
    const { earthquake } = run(frame({ agR: 0.1 }, { defaults: { steel: "B500A" } })).actions;
    expect(failures(earthquake).sort()).toEqual(["Class L outside low seismicity", "Class of steel for an earthquake"]);
  });
});

test("a check's seismic key needs what its kind of member needs", () => {
  const seismic = { q0: 3, period: 0.5, TC: 0.5, clear_length: 5, hoops: "8@100", beams: 200 };
  const checks = { B: { type: "beam", section: rectangle(300, 500), seismic, loads: { E: { My: -100 } } } };
  const said = refusal({ defaults: { concrete: "C30/37", steel: "B500C" }, checks });
  expect(said).toContain("gravity_shear is missing");
  expect(said).toContain("beams does not belong on a beam");
});

describe("a portal of class M whose beam has more bars at its ends", () => {
  const square = (corner) => [-1, 1].flatMap((y) => [-1, 1].map((z) => [y * corner, z * corner]));
  const sides = [
    [0, -175],
    [0, 175],
    [175, 0],
    [-175, 0],
  ];
  const placed = (inner) => ({
    bars: [
      { diameter: 20, at: square(170) },
      { diameter: 16, at: inner },
    ],
  });
  const beam = (from, to, top) => ({ from, to, section: rectangle(300, 500), top, bottom: "3x16" });
  const results = run({
    defaults: { concrete: "C30/37", steel: "B500C", cover: 30 },
    site: { earthquake: { agR: 0.1, ground: "B", ...DCM } },
    frame: {
      nodes: { 1: [0, 0], 2: [0, 4], 3: [2, 4], 4: [6, 4], 5: [6, 0] },
      supports: { 1: "fixed", 5: "fixed" },
      members: {
        C1: { from: 1, to: 2, section: rectangle(450, 450), ...placed(sides) },
        B1: beam(2, 3, "4x16"),
        B2: beam(3, 4, "3x16"),
        C2: { from: 5, to: 4, section: rectangle(450, 450), ...placed([...sides, [80, 175]]) },
      },
      load_cases: { G: { type: "permanent", loads: ["B1", "B2"].map((member) => ({ member, udl: 20 })) } },
    },
  });
  const { B1, B2, C1, C2 } = results.designs;

  test("takes its capacity shear from the hinges at both ends of the span", () => {
    const shear = (20 * 5.55) / 2 + (B1.values.M_Rb_hog + B2.values.M_Rb_sag) / 5.55;
    expect(B1.steps.some(({ value }) => Math.abs(value / shear - 1) < 1e-3)).toBe(true);
  });

  test("may have placed column bars, if they are symmetrical", () => {
    expect(failures(C1)).toEqual([]);
    expect(failures(C2)).toContain("Symmetrical reinforcement");
  });

  test("has the earthquake in an envelope, with the factor for torsion", () => {
    const [G, Ex] = ["G", "Ex"].map((name) => Math.abs(results.analysis[name].members.C1.My[0]));
    const { max, min } = results.envelopes.seismic.C1;
    expect(Math.max(max.My, -min.My)).toBeGreaterThanOrEqual((G + 1.6 * Ex) * 0.999);
    expectNear(max.Vz - min.Vz, 2 * 1.6 * Math.abs(results.analysis.Ex.members.C1.Vz[0]));
  });
});

test("a ductile column's bars are anchored at yield in its roof and its footing, however weak the earthquake", () => {
  const defaults = { bars: { diameter: 20, along_b: 3, along_h: 3 } };
  const { designs } = run(
    frame({ ...DCM, q: 2, agR: 0.02 }, { defaults, storeys: [3], site: { soil: { bearing: 400 } } }),
  );
  const steps = (name, symbol) => designs[name].steps.filter((step) => step.symbol === symbol);
  const stresses = steps("C1-1", "sigma_j");
  expect(stresses.length).toBeGreaterThan(0);
  for (const { value } of [...stresses, ...steps("F-N0-1", "sigma_sd_st")]) expectNear(value, 500 / 1.15);
  // (8.3), with f_bd = 2.25 × 2.028/1.5
  expectNear(designs["F-N0-1"].values.l_bd_st, (5 * 500) / 1.15 / 3.041);
});

test("the starters of a column that an earthquake pulls are anchored half as far again", () => {
  const { designs } = run(frame({ ...DCM, q: 1.5, agR: 0.35 }, { site: { soil: { bearing: 400 } } }));
  const { l_E, l_bd_st } = designs["F-N0-1"].values;
  expectNear(l_E, 1.5 * l_bd_st);
});

test("a roof column takes bars that are small enough to anchor in its beams", () => {
  const project = frame({ ...DCM, agR: 0.12 });
  project.frame.grid = { ...project.frame.grid, bays: [5, 5] };
  expect(run(project).status).toBe("pass");
});

test("a ductile knee has diagonal bars for its beam's bottom bars at yield, however weak the earthquake", () => {
  const project = frame({ ...DCM, q: 2, agR: 0.02 }, { columns: rectangle(600, 600), storeys: [3] });
  Object.assign(project.frame.grid, { members: { "B1-1": { bottom: "4x25" } } });
  const { steps } = run(project).designs["C1-1"];
  // 1.3 % of the beam's section.
  expectNear(steps.find(({ symbol }) => symbol === "A_open").value, (4 * Math.PI * 25 ** 2) / 4);
});
