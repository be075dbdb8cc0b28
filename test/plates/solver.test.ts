import fc from "fast-check";
import { expect, test } from "vitest";
import { listed, Substructure, Unknowns } from "../../src/analysis/solver/substructure.js";

/** Gauss–Jordan elimination of the first `count` rows of a full matrix, whose last column is the load. */
function eliminated(rows, count) {
  for (let pivot = 0; pivot < count; pivot++)
    for (const row of rows.filter((_, at) => at !== pivot)) {
      const by = row[pivot] / rows[pivot][pivot];
      rows[pivot].forEach((entry, column) => (row[column] -= by * entry));
    }
  return rows;
}

const networks = fc.record({
  sizes: fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 4, maxLength: 45, size: "max" }),
  links: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: 1, max: 99 })), { maxLength: 150, size: "max" }),
  kept: fc.integer({ min: 0, max: 3 }),
  inOrder: fc.boolean(),
});

test("any network of springs solves and condenses as its full matrix does", () => {
  const check = ({ sizes, links, kept, inOrder }) => {
    const unknowns = new Unknowns();
    sizes.forEach((size, node) =>
      node < sizes.length - kept ? unknowns.addNode(size, node % 7, (node * 5) % 11) : unknowns.addKept(size),
    );
    const count = unknowns.nodeOf.length;
    const all = [...Array(count).keys()];
    all.forEach((unknown) => unknowns.free(unknown));
    const pieces = [
      ...all.map((freedom) => ({ freedoms: [freedom], stiffness: Float64Array.of(1) })),
      ...links.map(([a, b, k]) => ({ freedoms: [a % count, b % count], stiffness: Float64Array.of(k, -k, -k, k) })),
    ];
    const loads = all.map((row) => (row % 3 === 0 ? Math.sin(row + 1) : 0));
    const full = () => {
      const rows = all.map((row) => [...all.map(() => 0), loads[row]]);
      for (const { freedoms, stiffness } of pieces)
        freedoms.forEach((row, a) =>
          freedoms.forEach((column, b) => (rows[row][column] += stiffness[a * freedoms.length + b])),
        );
      return rows;
    };
    const exact = eliminated(full(), count).map((row, at) => row[count] / row[at]);
    const structure = new Substructure(unknowns, [listed(pieces)], { inOrder });
    const inner = structure.layout.eliminated;
    const left = eliminated(full(), inner).slice(inner);
    const reduced = structure.reduce(loads);
    const error = (found, expected) => Math.max(0, ...expected.map((value, at) => Math.abs(found[at] - value)));
    expect(
      error(
        structure.condensed,
        left.flatMap((row) => row.slice(inner, count)),
      ),
    ).toBeLessThan(1e-9);
    expect(
      error(
        structure.keptLoads(reduced),
        left.map((row) => row[count]),
      ),
    ).toBeLessThan(1e-9);
    expect(error(structure.expand(reduced, exact.slice(inner)), exact)).toBeLessThan(1e-9);

    // Assembled again, as in a round of cracking, and solved for several loads at once.
    const again = [1, 2].reduce((like) => new Substructure(unknowns, [listed(pieces)], { like }), structure);
    const factors = [1, -2, 3, 0.5];
    const times = (factor, values) => values.map((value) => factor * value);
    const halves = factors.map((by) => ({
      reduced: again.reduce(times(by, loads)),
      kept: times(by, exact.slice(inner)),
    }));
    again.expandAll(halves).forEach((found, at) => expect(error(found, times(factors[at], exact))).toBeLessThan(1e-8));
  };
  fc.assert(fc.property(networks, check), { seed: 19, numRuns: 25 });
});

test("an unknown that nothing holds is named", () => {
  const unknowns = new Unknowns();
  for (let node = 0; node < 3; node++) unknowns.free(unknowns.addNode(1, node, 0));
  const pieces = [
    { freedoms: [0], stiffness: Float64Array.of(5) },
    { freedoms: [1, 2], stiffness: Float64Array.of(2, -2, -2, 2) },
  ];
  expect([1, 2]).toContain(new Substructure(unknowns, [listed(pieces)]).loose);
});
