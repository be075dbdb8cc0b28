/* eslint-disable @typescript-eslint/explicit-module-boundary-types -- a schema's type is inferred from it */
import { angle, areaLoad, span, speed } from "../../calc/quantities.js";
import type { SiteSnow, SiteWind } from "../../model/site.js";
import { earthquakeField } from "./earthquake.js";
import { described, flag, measure, number, object, oneOf, optional, type Fields } from "./fields.js";
import { foundationFields } from "./footing.js";
import type { Reading } from "./reading.js";
import { acceptField } from "./settings.js";

const WIND = {
  vb0: "EN: the fundamental value of the basic wind velocity (m/s).",
  terrain: "EN: the terrain category.",
  cdir: "EN: the directional factor (1).",
  orography: "EN: the orography factor (1).",
  cscd: "EN: the structural factor (1).",
  qp: "EN and TS: the peak velocity pressure at the top, in place of vb0 and terrain (kN/m², psf).",
  speed: "ACI: the basic wind speed (m/s, mph).",
  exposure: "ACI: the exposure category.",
  elevation: "ACI: the ground's elevation above sea level (m, ft; 0).",
  Kzt: "ACI: the topographic factor (1).",
  G: "ACI: the gust-effect factor (0.85).",
  pressure: "Your own pressure on the whole elevation, windward and leeward together (kN/m², psf).",
};

const SNOW = {
  sk: "EN: the characteristic snow load on the ground (kN/m², psf).",
  fence: "EN: whether a fence or parapet keeps snow from sliding (false).",
  pg: "ACI: the ground snow load, at strength level (kN/m², psf).",
  risk: "ACI: the risk category (II).",
  W2: "ACI: the winter wind parameter (0.65).",
  Ce: "The exposure factor (1).",
  Ct: "The thermal factor (1).",
  load: "Your own snow load on the roof, on plan (kN/m², psf).",
};

const SHAPE = {
  x: "The size on plan along X (m, ft).",
  y: "The size on plan along Y (m, ft).",
  height: "To the ridge (m, ft).",
  roof: "The form of the roof (flat).",
  pitch: "The slope of the roof (°).",
  ridge: "The axis that the ridge, or a monopitch's high edge, runs along.",
};

export function siteField(reading: Reading) {
  const { units } = reading;
  const [velocity, pressure] = [measure(speed, units, 5, 120), measure(areaLoad, units, 0, 0.03)];
  const length = measure(span, units, 1000, 1e6);
  const wind: Fields<SiteWind> = {
    vb0: velocity,
    terrain: oneOf(["0", "I", "II", "III", "IV"]),
    cdir: number(0.5, 1),
    orography: number(1, 2),
    cscd: number(0.7, 2),
    qp: pressure,
    speed: velocity,
    exposure: oneOf(["B", "C", "D"]),
    elevation: measure(span, units, -5e5, 6e6),
    Kzt: number(1, 3.5),
    G: number(0.7, 2),
    pressure,
  };
  const snow: Fields<SiteSnow> = {
    sk: pressure,
    fence: flag,
    pg: pressure,
    risk: oneOf(["I", "II", "III", "IV"]),
    W2: number(0.05, 1),
    Ce: number(0.7, 1.3),
    Ct: number(0.5, 1.3),
    load: pressure,
  };
  const shape = {
    x: length,
    y: length,
    height: length,
    ...optional({
      roof: oneOf(["flat", "monopitch", "duopitch"]),
      pitch: measure(angle, units, 0, 75),
      ridge: oneOf(["x", "y"]),
    }),
  };
  return object(
    optional({
      wind: object(described(optional(wind), WIND)).describe("Wind, by EN 1991-1-4 or ASCE 7-22."),
      snow: object(described(optional(snow), SNOW)).describe("Snow, by EN 1991-1-3 or ASCE 7-22."),
      shape: object(described(shape, SHAPE)).describe("The outside of the structure. A building has its own."),
      earthquake: earthquakeField,
      accept: acceptField.describe(
        "As a member's accept, for what the rules for wind, snow and earthquake do not reach.",
      ),
      ...foundationFields(reading),
    }),
  );
}
