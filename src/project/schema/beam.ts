import { size, span } from "../../calc/quantities.js";
import type { BeamSettings } from "../../model/beam.js";
import { readBars, readLinks } from "../values/reinforcement.js";
import { described, either, flag, measure, number, oneOf, scalar, type Fields } from "./fields.js";
import type { Reading } from "./reading.js";
import { barsAsBuilt } from "./as-built.js";
import type { Links } from "../../section/bars.js";

const isWord = (value: unknown): boolean => typeof value === "string" && /^[a-z]/i.test(value);

export function beamFields({ units }: Reading): Fields<BeamSettings> {
  const bars = scalar((written) => readBars(written, units));
  return {
    top: barsAsBuilt(bars, units),
    bottom: barsAsBuilt(bars, units),
    side: bars,
    max_depth_ratio: number(0.05, 0.8),
    determinate: flag,
    ...described(
      {
        lateral_restraint: either(isWord, oneOf(["continuous"]), measure(span, units, 100, 100_000)),
        poor_bond: flag,
        plot_laws: flag,
        flange_bars: scalar((written) => readLinks(written, units))
          .refine((own) => own !== "none", "none is not allowed here. Write the bars as 8@200.")
          .transform((own) => ({ ...(own as Links), legs: 1 })),
        side_bar_depth: measure(size, units, 200, 10_000),
        redistribution: number(0, 0.3),
      },
      {
        lateral_restraint:
          "How far apart a beam is held sideways (m, ft), or continuous. Left out, at supports and joining beams.",
        flange_bars: "Given bars across a beam's flange, for the shear between it and the web: 8@200.",
        side_bar_depth:
          "The depth from which the design gives a web side bars that the code does not ask for (750 mm, 30 in).",
        redistribution:
          "The share of the greatest moment over an inner support that is moved to the spans (0), within the code's limits.",
        plot_laws: "Whether a beam's sheet plots the stress–strain laws of its concrete and bars (false).",
        poor_bond: "Whether all of a beam's bars are in poor bond, as in slip-formed work (by their position).",
      },
    ),
  };
}
