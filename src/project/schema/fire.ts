import * as z from "zod";
import { minutes } from "../../calc/quantities.js";
import { SPALLING_MEASURES, type Fire, type FireSettings } from "../../model/fire.js";
import { SIDES } from "../../section/heat/mesh.js";
import { readMeasure, Unreadable } from "../values/measures.js";
import { count, flag, listOf, number, object, oneOf, optional, scalar, type Fields } from "./fields.js";

function readRating(written: string): number {
  const time = written.replace(/^R\s*/i, "");
  const rating = /^\d/.test(time) ? readMeasure(time, minutes, "SI") : NaN;
  if (rating >= 30 && rating <= 240) return rating;
  throw new Unreadable(`${written || "nothing"} is no rating. Write R30 to R240, or the minutes alone.`);
}

export function fireFields(): Fields<FireSettings> {
  const faces = listOf(oneOf(["all", ...SIDES])).transform((own): Fire["faces"] =>
    own.includes("all") ? "all" : SIDES.filter((side) => own.includes(side)),
  );
  const inFull = object({
    rating: scalar(readRating),
    ...optional({
      faces,
      aggregate: oneOf(["siliceous", "calcareous"]),
      steel: oneOf(["hot-rolled", "cold-worked", "class-X"]),
      zones: count(3, 100).describe("The number of zones of the zone method (30)."),
      spalling: oneOf(SPALLING_MEASURES).describe(
        "The measure against spalling. dry is under 3 % of moisture, and low-silica-fume under 6 %.",
      ),
      thermal_strains: flag,
      beta: number(0.5, 1),
      eta: number(0.1, 1),
    }),
  });
  // `none` has to stay in a member's settings, as undefined, to hide the default.
  const short = scalar((written) => (/^none$/i.test(written) ? undefined : { rating: readRating(written) }));
  return { fire: z.union([short as z.ZodType<Fire>, inFull]) };
}
