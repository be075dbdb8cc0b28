/** A patterned case against every one of its patterns, written out as combinations of a case for each span. */
import { expect, test } from "vitest";
import { run } from "../support/run.js";

const MATERIALS = {
  "ACI 318-19": { concrete: "30 MPa", steel: "Grade 420" },
  "TS 500": { concrete: "C30", steel: "S420" },
};
const BEAMS = ["B1", "B2", "B3"];
const LINES = [0, 1, 2, 3];

function designs(code, imposed, uls, own = { creep_ratio: 0.7 }) {
  const column = { section: { shape: "rectangle", b: 400, h: 400 }, bars: { diameter: 20, along_b: 3, along_h: 3 } };
  const beam = { section: { shape: "rectangle", b: 350, h: 600 }, top: "4x20", bottom: "4x20" };
  const frame = {
    nodes: Object.fromEntries(
      [0, 8, 13, 21].flatMap((x, line) => [
        [`foot${line}`, [x, 0]],
        [`head${line}`, [x, 4.5]],
      ]),
    ),
    supports: Object.fromEntries(LINES.map((line) => [`foot${line}`, "pinned"])),
    members: Object.fromEntries([
      ...LINES.map((line) => [`C${line}`, { from: `foot${line}`, to: `head${line}`, ...column }]),
      ...BEAMS.map((name, bay) => [name, { from: `head${bay}`, to: `head${bay + 1}`, ...beam }]),
    ]),
    load_cases: {
      G: {
        type: "permanent",
        loads: [{ member: BEAMS, udl: 15 }, ...LINES.map((at) => ({ node: `head${at}`, Fz: -250 }))],
      },
      ...imposed,
    },
    combinations: { uls },
  };
  return run({ code, defaults: { ...MATERIALS[code], links: "10@150", ...own }, frame }).designs;
}

const on = (member, pattern) => ({ type: "imposed", category: "B", pattern, loads: [{ member, udl: 20 }] });

test.each(Object.keys(MATERIALS))("%s: a pattern sways a symmetrical frame, and that sway is magnified", (code) => {
  const patterned = designs(code, { Q: on(BEAMS, true) }, { U: { G: 1.2, Q: 1.6 } });
  const written = designs(
    code,
    Object.fromEntries(BEAMS.map((name) => [name, on(name, false)])),
    Object.fromEntries(
      [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [
        `U${bits}`,
        { G: 1.2, ...Object.fromEntries(BEAMS.filter((_, at) => (bits >> at) & 1).map((name) => [name, 1.6])) },
      ]),
    ),
  );
  const most = ({ checks }, name) =>
    Math.max(0, ...checks.filter((own) => own.name === name).map((own) => own.utilisation));
  for (const member of Object.keys(written))
    for (const check of ["Bending", "Shear", "Joint shear"])
      expect(most(patterned[member], check), `${member}: ${check}`).toBeGreaterThanOrEqual(
        0.998 * most(written[member], check),
      );
});

test("TS 500: with no shear in its storey, a column creeps by its own permanent share, if that is the greater", () => {
  const { C0 } = designs("TS 500", { Q: on(["B2"], false) }, { U: { G: 1.2, Q: 1.6 } }, {});
  // The storey's share is 1578/1738. Load on the middle span only lifts an end column.
  expect(C0.values.R_m_y).toBe(1);
});
