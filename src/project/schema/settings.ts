/** The settings that may stand in `defaults`, on a frame's member or on a check. */
import * as z from "zod";
import { rememberedFor } from "../../calc/memo.js";
import { days, percent, size, span, type Quantity } from "../../calc/quantities.js";
import type { CommonSettings, WrittenSettings } from "../../model/settings.js";
import { readBarSize, readLinks, readLinkSpacing } from "../values/reinforcement.js";
import { beamFields } from "./beam.js";
import { columnFields } from "./column.js";
import {
  count,
  described,
  flag,
  listOf,
  measure,
  number,
  object,
  oneOf,
  optional,
  scalar,
  text,
  type Fields,
} from "./fields.js";
import { fireFields } from "./fire.js";
import { concreteField, linkSteelField, steelField } from "./materials.js";
import type { Reading } from "./reading.js";
import { spanFields } from "./span.js";
import { linksAsBuilt } from "./as-built.js";

const EXPOSURES = [
  "X0",
  "XC1",
  "XC2",
  "XC3",
  "XC4",
  "XD1",
  "XD2",
  "XD3",
  "XS1",
  "XS2",
  "XS3",
  "XF1",
  "XF2",
  "XF3",
  "XF4",
  "XA1",
  "XA2",
  "XA3",
];

const years: Quantity = { ...days, SI: { name: "years", size: 1 }, US: { name: "years", size: 1 } };

export const acceptField = text.refine(
  (reason) => !/^\s*(true|false|yes|no|)\s*$/i.test(reason),
  "accept takes a reason, which the report prints. Say how the member was checked.",
);

function commonFields(reading: Reading): Fields<Pick<WrittenSettings, Exclude<keyof CommonSettings, "covers">>> {
  const { units } = reading;
  const cover = measure(size, units, 5, 200);
  const barSize = scalar((written) => readBarSize(written, units));
  const links = object({
    diameter: barSize,
    spacing: scalar((written) => readLinkSpacing(written, units)),
    legs: count(1, 20).optional(),
  });
  return {
    cover: z.union([cover, object(optional({ top: cover, bottom: cover, sides: cover, y: cover, z: cover }))]),
    ...described(
      {
        cast_against: oneOf(["blinding", "ground"]),
        accept: acceptField,
        target_utilisation: number(0.3, 1),
        link_steel: linkSteelField(reading),
        max_link_spacing: measure(size, units, 50, 1000),
        max_bar_spacing: measure(size, units, 50, 1000),
        link_stress: oneOf(["yield", "reduced"]),
        strut_compression: flag,
        concrete_shear: oneOf(["simple", "detailed"]),
        coating: oneOf(["none", "epoxy"]),
        brittle_finishes: flag,
      },
      {
        cast_against:
          "What the member is cast against, which raises its cover: blinding below, or the ground below and at the sides.",
        accept:
          "The engineer's reason for going on where the rules do not reach. It lifts a limit of scope, never a failed check.",
        target_utilisation: "What the design aims to stay under (1). Verdicts are still against 1.",
        link_steel: "The links' steel, mild steel included (that of the bars).",
        max_link_spacing: "The widest spacing of links that the design chooses (300 mm, 12 in).",
        max_bar_spacing: "The widest spacing of bars across a face that the design chooses (250 mm, 10 in).",
        link_stress: "EN: reduced holds the links to 0.8 f_yk, for the stronger struts of (6.10N) (yield).",
        strut_compression: "EN: whether axial compression changes the struts' resistance, by α_cw of (6.11N) (false).",
        concrete_shear: "ACI 318-11: detailed takes a beam's V_c from 11.2.2 (simple).",
        coating: "ACI: epoxy lengthens development and splices (none).",
        brittle_finishes:
          "Whether deflection after partitions or finishes are fixed is held to span/500 (ACI and TS: span/480).",
      },
    ),
    exposure: listOf(oneOf(EXPOSURES)),
    working_life: measure(years, units, 1, 100),
    axis_distance: measure(size, units, 10, 400),
    aggregate_size: measure(size, units, 4, 80),
    bar_diameters: listOf(barSize),
    link_diameters: listOf(barSize),
    links: z.union([
      scalar((written) => readLinks(written, units)),
      links.transform(({ diameter, spacing, legs }) => ({ size: diameter, spacing, legs: legs ?? 2 })),
    ]),
    stress_block: oneOf(["parabola-rectangle", "rectangular"]),
    steel_branch: oneOf(["horizontal", "inclined"]),
    deduct_bars: flag,
    cot_theta: number(1, 3),
    creep: z.union([
      number(0, 10),
      object(
        optional({
          humidity: measure(percent, units, 20, 100),
          age: measure(days, units, 1, 10_000),
          cement: oneOf(["S", "N", "R"]),
        }),
      ),
    ]),
    shrinkage: number(0, 0.002),
    development: oneOf(["general", "simplified"]),
    design: flag,
    group: text,
    notes: text,
    stock_length: measure(span, units, 4000, 30_000),
  };
}

export type OptionalFields<Values> = { [Key in keyof Values]-?: z.ZodOptional<z.ZodType<NonNullable<Values[Key]>>> };

export const settingFields = rememberedFor((reading: Reading): OptionalFields<WrittenSettings> => {
  const common = commonFields(reading);
  const fields: Fields<WrittenSettings> = {
    concrete: concreteField(reading),
    steel: steelField(reading),
    ...common,
    ...spanFields(reading, common.links),
    ...beamFields(reading),
    links: linksAsBuilt(common.links, reading.units),
    ...columnFields(reading),
    ...fireFields(),
  };
  return optional(fields);
});
