/** The notes of a sheet: what its cages are made of. */
import { someOf } from "../../calc/format.js";
import { byKey } from "../../calc/lists.js";
import type { UnitSystem } from "../../calc/quantities.js";
import type { Cage } from "../../detailing/cage.js";
import { dimensionText } from "../../figures/reinforcement/notation.js";
import { describeSize } from "../../section/bars.js";

/** One value; or that of each sort of cage, and of each of its members where they differ. */
function stated(cages: readonly Cage[], valueOf: (cage: Cage) => string): string {
  if (byKey(cages, valueOf).size === 1) return valueOf(cages[0]);
  const named = (own: readonly Cage[]): string =>
    someOf(
      own.flatMap(({ members }) => members),
      4,
    );
  return [...byKey(cages, ({ title }) => title)]
    .flatMap(([title, all]) => {
      const values = [...byKey(all, valueOf)];
      return values.map(([value, own]) =>
        values.length === 1 ? `${title.toLowerCase()}s ${value}` : `${named(own)} (${value})`,
      );
    })
    .join("; ");
}

const coverOf = ({ specification: { cover, covers } }: Cage, units: UnitSystem): string =>
  covers
    ? Object.entries(covers)
        .map(([face, own]) => `${face} ${dimensionText(own, units)}`)
        .join(", ")
    : dimensionText(cover, units);

/** A bar is cranked over the length of its lap. */
function lapsOf(cages: readonly Cage[], units: UnitSystem): string {
  const laps = cages.flatMap(({ bars }) =>
    bars.flatMap(({ piece: { size, cranks } }) => cranks.flatMap((crank) => (crank ? { size, ...crank } : []))),
  );
  const bySize = [
    ...byKey(
      laps.sort((a, b) => a.size.diameter - b.size.diameter),
      ({ size }) => describeSize(size),
    ),
  ];
  const listed = bySize.map(([name, own]) => {
    const lengths = own.map(({ length }) => length);
    const ends = [Math.min(...lengths), Math.max(...lengths)].map((length) => dimensionText(length, units));
    return `${name} ${[...new Set(ends)].join(" to ")}`;
  });
  return `Lap bars only where it is drawn, by the length shown${listed.length > 0 ? `: ${listed.join("; ")}` : ""}.`;
}

export function notesOn(cages: readonly Cage[], units: UnitSystem): string[] {
  const links = units === "SI" ? "links" : "stirrups and ties";
  const steelOf = ({ specification: { steel, linkSteel } }: Cage): string =>
    steel.name === linkSteel.name ? steel.name : `${steel.name} (${links} ${linkSteel.name})`;
  return [
    `Dimensions are in ${units === "SI" ? "millimetres, and levels in metres" : "feet and inches"}. Do not scale.`,
    `Concrete: ${stated(cages, ({ specification }) => specification.concrete.name)}.`,
    `Reinforcement: ${stated(cages, steelOf)}.`,
    `Cover to the outermost steel, unless a section shows more: ${stated(cages, (cage) => coverOf(cage, units))}.`,
    lapsOf(cages, units),
    "A bar's mark is in square brackets. A spacing is the greatest allowed.",
    ...(cages.some(({ bars, placement }) => placement && bars.some(({ run }) => run))
      ? ["A bar at a spacing that meets another moves sideways just enough to pass, and never up or down."]
      : []),
  ];
}
