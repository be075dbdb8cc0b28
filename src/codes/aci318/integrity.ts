/** The structural integrity of a beam along a building's perimeter. */
import { terms } from "../../calc/formula.js";
import { area, ratio, span } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import type { RunningBars } from "../../rules/span.js";
import { topic } from "./edition.js";
import type { Basis } from "./materials.js";

const t = terms({
  As_cont: [area, "Bars that are continuous, inside the columns' bars"],
  As_peak: [area, "The most bars on this face"],
  n_cont: [ratio, "Number of continuous bars"],
  x_splice: [span, "From the middle of the splice to where it belongs"],
  l_n: [span, "Clear span"],
});

const clauses = topic(t, ({ rule, cite, by }) => {
  const bars = {
    clause: by("7.13.2.2", "9.7.7.1, 9.7.7.3"),
    kind: "detailing",
    mend: ["addBars", "widenSupport"],
  } as const;
  const spliced = {
    name: "Place of an integrity splice",
    clause: by("7.13.2.4", "9.7.7.5"),
    kind: "detailing",
    mend: [{ does: "lap top bars at midspan and bottom bars at a support" }],
  } as const;
  return {
    bottom: rule({ ...bars, name: "Integrity of the bottom bars", is: "As_cont >= As_peak / 4" }),
    top: rule({ ...bars, name: "Integrity of the top bars", is: "As_cont >= As_peak / 6" }),
    count: rule({ ...bars, name: "Number of integrity bars", is: "n_cont >= 2" }),
    topSplice: rule({ ...spliced, is: "x_splice <= l_n / 6" }),
    bottomSplice: rule({ ...spliced, is: "x_splice <= l_n / 3" }),
    stirrups: cite(by("7.13.2.3", "9.7.7.1(c)")),
  };
});

export function checkIntegrity(whole: Sheet, basis: Basis, faces: readonly RunningBars[], l_n: number): void {
  const c = clauses(basis);
  whole.heading("Structural integrity");
  for (const { face, through, count, most, lapOffset } of faces) {
    const sheet = whole.at(`${face} bars`).spelling({ As_cont: `As_cont_${face}`, As_peak: `As_peak_${face}` });
    const As_cont = sheet.given(t.As_cont, through, "the least along the span and through its supports");
    sheet.check(c[face], { As_cont, As_peak: sheet.given(t.As_peak, most, "of these bars") });
    sheet.check(c.count, { n_cont: count });
    // The code says only "near". Top bars are held to the middle third, and bottom bars to the outer thirds.
    if (lapOffset !== undefined) sheet.check(c[`${face}Splice`], { x_splice: lapOffset, l_n });
  }
  whole.note("This is a perimeter beam. Its stirrups are closed, and its splices are of Class B.", c.stirrups);
}
