/* eslint-disable @typescript-eslint/explicit-module-boundary-types -- a schema's type is inferred from it */
import * as z from "zod";
import { LOAD_TYPES } from "../../analysis/frame.js";
import {
  angle,
  areaLoad,
  force,
  lineLoad,
  moment,
  rotation,
  size,
  span,
  temperature,
  type Quantity,
} from "../../calc/quantities.js";
import { readMeasure, Unreadable } from "../values/measures.js";
import {
  bothEnds,
  flag,
  listOf,
  measure,
  named,
  number,
  object,
  oneOf,
  oneOfOr,
  optional,
  scalar,
  text,
} from "./fields.js";
import type { Reading } from "./reading.js";
import { sectionField } from "./sections.js";
import { settingFields } from "./settings.js";

function supportField({ units }: Reading) {
  const stiffness = (of: Quantity) =>
    scalar((written) => {
      const value = /^fixed$/i.test(written) ? Infinity : /^free$/i.test(written) ? 0 : readMeasure(written, of, units);
      if (value < 0)
        throw new Unreadable(`${written} is a negative spring. Write fixed, free or a positive stiffness.`);
      return value;
    });
  const [along, about] = [stiffness(lineLoad), stiffness(moment)];
  return z.union([
    oneOf(["fixed", "pinned", "roller"]),
    object(optional({ ux: along, uy: along, uz: along, rx: about, ry: about, rz: about })),
  ]);
}

function loadField({ units }: Reading) {
  const [push, turn, place] = [measure(force, units), measure(moment, units), measure(span, units, 0, 1e6)];
  const [shift, tilt] = [measure(size, units, -1000, 1000), measure(rotation, units, -0.2, 0.2)];
  return object(
    optional({
      member: listOf(text),
      udl: bothEnds(measure(lineLoad, units, -1e6, 1e6)),
      area: measure(areaLoad, units, -1, 1).describe("An area load on a member (kN/m², psf)."),
      width: measure(span, units, 1, 1e5).describe(
        "The width that carries it (m, ft); the frame's spacing if left out.",
      ),
      point: push,
      moment: turn,
      temperature: measure(temperature, units, -200, 200),
      at: place,
      start: place,
      end: place,
      direction: oneOf(["down", "x", "y", "z", "local-x", "local-y", "local-z"]),
      projected: flag,
      node: listOf(text),
      Fx: push,
      Fy: push,
      Fz: push,
      Mx: turn,
      My: turn,
      Mz: turn,
      ux: shift,
      uy: shift,
      uz: shift,
      rx: tilt,
      ry: tilt,
      rz: tilt,
    }),
  );
}

/** What places a member is no part of its settings, by which like members are found. */
export const PLACING = new Set(["from", "to", "section", "roll", "hinges", "stiffness", "role"]);

function memberField(reading: Reading, withSettings: boolean) {
  return object({
    from: text,
    to: text,
    section: sectionField(reading),
    ...optional({
      roll: measure(angle, reading.units, -360, 360),
      hinges: oneOf(["start", "end", "both"]),
      stiffness: number(0.001, 1000),
      role: oneOf(["beam", "column"]),
    }),
    ...((withSettings ? settingFields(reading) : {}) as ReturnType<typeof settingFields>),
  });
}

export const categoryField = oneOf(["A", "B", "C", "D", "E", "F", "G", "H"]);

/** The keys that say how a load case is combined. */
export function actionFields() {
  const share = number(0, 1);
  return {
    type: oneOfOr(LOAD_TYPES, {
      dead: { type: "permanent" },
      live: { type: "imposed" },
      "roof-live": { type: "imposed", category: "H" },
      earth: { type: "permanent", earth: "true" },
    }),
    ...optional({
      category: categoryField,
      earth: flag.describe("Whether a permanent case is lateral earth pressure, as `type: earth` makes it."),
      exclusive: text,
      action: text,
      strength_level: flag.describe("ACI: whether snow is at strength level, as ASCE 7-22 gives it (false)."),
      gamma: number(0.5, 3),
      psi: z.tuple([share, share, share]),
    }),
  };
}

export function loadCaseField(reading: Reading) {
  return object({
    ...actionFields(),
    ...optional({ self_weight: flag, pattern: flag, loads: z.array(loadField(reading)) }),
  });
}

/** The keys that say how a frame is analysed, however its members are described. */
export function frameOptionFields() {
  const combinations = named(named(number(-10, 10)));
  return optional({
    combinations: object(
      optional({
        uls: combinations,
        characteristic: combinations,
        frequent: combinations,
        quasi_permanent: combinations,
        fire: combinations,
      }),
    ),
    analysis: oneOf(["linear", "p-delta"]),
    expression: oneOf(["6.10", "6.10ab"]),
    imperfection: flag,
  });
}

export function frameField(reading: Reading, withSettings: boolean) {
  return object({
    nodes: named(
      z
        .array(measure(span, reading.units, -2e6, 2e6))
        .min(2)
        .max(3),
    ),
    supports: named(supportField(reading)),
    members: named(memberField(reading, withSettings)),
    load_cases: named(loadCaseField(reading)),
    ...optional({
      spacing: measure(span, reading.units, 500, 3e4).describe(
        "Of a row of plane frames (m, ft). With it, the site's wind and snow load the frame.",
      ),
      position: measure(span, reading.units, 0, 1e6).describe(
        "The frame's distance from the gable (m, ft); one spacing if left out.",
      ),
    }),
    ...frameOptionFields(),
  });
}

export type WrittenFrame = z.output<ReturnType<typeof frameField>>;
export type WrittenLoad = z.output<ReturnType<typeof loadField>>;
