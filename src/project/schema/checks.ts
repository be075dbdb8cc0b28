import * as z from "zod";
import { force, moment, size, span, type Quantity, type UnitSystem } from "../../calc/quantities.js";
import { valueAt } from "../source/keys.js";
import { MOST_ACTION } from "../limits.js";
import { axialSignField, tableUseField, type TableUse } from "../tables/schema.js";
import { rememberedFor } from "../../calc/memo.js";
import { bothEnds, either, measure, named, object, oneOf, optional, text, withKeysOf } from "./fields.js";
import type { Reading } from "./reading.js";
import { sectionField } from "./sections.js";
import { settingFields } from "./settings.js";
import { actionFields } from "./frame.js";
import { seismicCheckField } from "./earthquake.js";

const actionField = (of: Quantity, units: UnitSystem, least = -MOST_ACTION) =>
  measure(of, units, least * of.SI.size, MOST_ACTION * of.SI.size);

function forceFields({ units }: Reading) {
  const [signed, unsigned, bending] = [
    actionField(force, units),
    actionField(force, units, 0),
    bothEnds(actionField(moment, units)),
  ];
  return optional({
    compression: unsigned,
    tension: unsigned,
    N: signed,
    axial_sign: axialSignField,
    My: bending,
    Mz: bending,
    My_sway: bending,
    Mz_sway: bending,
    Vy: signed,
    Vz: signed,
    T: actionField(moment, units),
  });
}

const forcesField = (reading: Reading) => object(forceFields(reading));

/** The two ways of giving a member its forces. */
export const loadFields = rememberedFor((reading: Reading) => {
  const forces = forcesField(reading);
  const namesTable = (value: unknown): boolean =>
    ["table", "file"].some((key) => typeof [valueAt(value, [key])].flat()[0] === "string");
  const loads = z.union([
    text.transform((table): TableUse => ({ table: [table] })),
    either(namesTable, tableUseField(reading), named(forces)),
  ]);
  const load_cases = named(object({ ...actionFields(), ...forceFields(reading) })).describe(
    "In place of loads: unfactored forces by load case, which the code combines for every limit state.",
  );
  return { loads, load_cases };
});

/** Beams and columns share one form, so that a key of the one on the other gets a better error than an unknown key. */
export const memberCheckField = rememberedFor((reading: Reading) => {
  const { units } = reading;
  const length = measure(span, units, 100, 100_000);
  const forces = forcesField(reading);
  const { loads, load_cases } = loadFields(reading);
  const pull = actionField(force, units, 0);
  const service = object({
    ...optional({
      characteristic: actionField(moment, units),
      quasi_permanent: actionField(moment, units),
      tension: object({ characteristic: pull, quasi_permanent: pull }),
      permanent: actionField(moment, units).describe(
        "The permanent load's moment, for deflection after it (ACI and TS: the quasi-permanent one).",
      ),
      span: length,
      scheme: oneOf(["simple-udl", "simple-point", "cantilever-udl", "cantilever-point"]),
    }),
  });
  const storey = object({
    compression: measure(force, units, 0),
    ...optional({
      critical_load: measure(force, units, 1),
      shear: measure(force, units, 1),
      drift: measure(size, units, 0, 1000),
      height: length,
    }),
  });
  return object({
    type: oneOf(["beam", "column"]),
    section: sectionField(reading),
    ...optional({ loads, load_cases, seismic: seismicCheckField(reading) }),
    ...optional({ fire_loads: loads, axial_sign: axialSignField, length, service, quasi_permanent: forces, storey }),
    ...settingFields(reading),
  });
});

/** A check has the form of its `type`. One of no known type has only that reported. */
export function fieldByType<Written>(fields: ReadonlyMap<string, z.ZodType<Written>>): z.ZodType<Written> {
  const type = oneOf([...fields.keys()]);
  const fieldOf = (check: unknown) => fields.get(type.safeParse(valueAt(check, ["type"])).data ?? "");
  const untyped = z.preprocess(withKeysOf({ type }), z.object({ type }).meta({ not: {} }));
  return z.union([
    ...[...new Set(fields.values())].map((field) =>
      z.preprocess((check) => (fieldOf(check) === field ? check : null), field),
    ),
    z.preprocess((check) => (fieldOf(check) ? null : check), untyped) as z.ZodType as z.ZodType<never>,
  ]);
}

export type WrittenCheck = z.output<ReturnType<typeof memberCheckField>>;
export type WrittenForces = z.output<ReturnType<typeof forcesField>>;
