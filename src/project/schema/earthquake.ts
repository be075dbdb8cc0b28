import type * as z from "zod";
import { acceleration, force, moment, seconds, span } from "../../calc/quantities.js";
import type { SeismicCheck, SiteEarthquake } from "../../model/earthquake.js";
import { described, flag, listOf, measure, number, object, oneOf, optional, scalar } from "./fields.js";
import { readLinks } from "../values/reinforcement.js";
import type { Links } from "../../section/bars.js";
import type { Reading } from "./reading.js";

const fields = {
  agR: measure(acceleration, "SI", 0.001, 1),
  ground: oneOf(["A", "B", "C", "D", "E"]),
  ...optional({
    spectrum: oneOf(["1", "2"]),
    importance: oneOf(["I", "II", "III", "IV"]),
    q: number(1, 8),
    ductility: oneOf(["DCL", "DCM", "DCH"]),
    method: oneOf(["modal", "lateral-force"]),
    period: measure(seconds, "SI", 0.01, 10),
    periods: listOf(measure(seconds, "SI", 0, 10)),
    occupancy: oneOf(["correlated", "independent"]),
    drift_limit: number(0.001, 0.01),
    regular_in_plan: flag,
    frame_position: number(0, 0.5),
    slab_steel: number(0, 0.02),
  }),
};

export const earthquakeField: z.ZodType<SiteEarthquake> = object(
  described(fields, {
    agR: "The reference peak ground acceleration on type A ground (g).",
    ground: "The ground type.",
    spectrum: "The type of spectrum (1).",
    importance: "The importance class (II).",
    q: "The behaviour factor (1.5).",
    ductility: "The ductility class (DCL).",
    method: "The method of analysis (modal).",
    period: "The fundamental period for the lateral force method (s); that of the modes if left out.",
    periods: "Periods at which the spectra are worked (s).",
    occupancy:
      "Whether the storeys' occupancies are correlated, for their share of imposed load in the mass (correlated).",
    drift_limit: "The limit of ν d_r/h, for damage limitation (0.005).",
    regular_in_plan:
      "Whether the building is regular in plan, with compact, rigid floors. It allows a greater q (false).",
    frame_position: "A plane frame's distance from the centre of mass, over that between the outermost frames (0.5).",
    slab_steel: "The least ratio of a slab's bars, in both faces together, that yield with a ductile beam (0.003).",
  }),
).describe("The earthquake, by EN 1998-1.");

export const seismicCheckField = ({ units }: Reading): z.ZodType<SeismicCheck> =>
  object(
    described(
      {
        q0: number(1.5, 8),
        period: measure(seconds, "SI", 0.01, 10),
        TC: measure(seconds, "SI", 0.05, 3),
        clear_length: measure(span, units, 300, 50_000),
        hoops: scalar((written) => readLinks(written, units))
          .refine((own) => own !== "none", "a critical region must have hoops. Write them as 8@100.")
          .transform((own) => own as Links),
        ...optional({
          gravity_shear: measure(force, units, 0, 1e8),
          beams: measure(moment, units, 1e3, 1e12),
          base: flag,
        }),
      },
      {
        q0: "The basic behaviour factor.",
        period: "The structure's fundamental period (s).",
        TC: "The period at the end of the spectrum's plateau (s).",
        clear_length: "The member's length between the faces of its joints.",
        hoops: "The hoops of the critical regions, written as links are.",
        gravity_shear: "A beam's end shear on a simple span, under the gravity load of the seismic combination.",
        beams: "For a column: the sum of the beams' moments of resistance at each joint.",
        base: "Whether the column stands on the foundations, where it yields (false).",
      },
    ),
  ).describe("Checks a beam or a column for ductility class M, by EN 1998-1.");
