/** Wind on the main wind force resisting system of an enclosed building: ASCE 7-22, directional procedure. */
import { interpolated } from "../../../calc/numbers.js";
import { terms, vocabulary } from "../../../calc/formula.js";
import { areaLoad, FOOT, force, ratio, span, speed } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { across, eavesHeight, PLAN_AXES, type PlanAxis, type SiteShape, type SiteWind } from "../../../model/site.js";
import { SiteError, type ActionSheets, type WindForce, type WindLoads, type WindPattern } from "../../../rules/site.js";
import { FROM_FILE, givenWind, needed, onlyKeys, windHeading, zonesPicture } from "../../common/site.js";
import { judgeRigidity, RIGID } from "./gusts.js";
import { roofCases } from "./roof.js";

const t = terms({
  V: [speed, "Basic wind speed"],
  h: [span, "Mean roof height"],
  B: [span, "Width across the wind"],
  z_e: [span, "Ground elevation"],
  z_g: [span, "Gradient height"],
  alpha: [ratio, "Power-law exponent"],
  K_zt: [ratio, "Topographic factor"],
  K_d: [ratio, "Wind directionality factor"],
  G: [ratio, "Gust-effect factor"],
  GC_pi: [ratio, "Internal pressure coefficient"],
  C_p: [ratio, "External pressure coefficient"],
  Cp_leeward: [ratio, "Pressure coefficient of the leeward wall"],
  p_min: [areaLoad, "Minimum design pressure"],
});
const { formula, cite } = vocabulary("ASCE 7-22", t, "US");

const ground = formula({
  says: "Ground elevation factor",
  clause: "Table 26.9-1",
  is: "K_e = exp(-0.0000362 * z_e)",
  gives: ratio,
  printed: true,
});
const exposure = formula({
  says: "Velocity pressure exposure coefficient",
  clause: "Table 26.10-1",
  is: "K_h = 2.41 * (max(h, 15) / z_g)^(2 / alpha)",
  gives: ratio,
  printed: true,
});
const velocityPressure = formula({
  says: "Velocity pressure at the mean roof height",
  clause: "(26.10-1)",
  is: "q_h = 0.00256 * K_h * K_zt * K_e * V^2",
  gives: areaLoad,
  printed: true,
});
const meanPressure = formula({
  says: "Mean velocity pressure on the windward wall",
  clause: "Table 26.10-1, integrated",
  is: "q_m = q_h * (alpha + 2 * min(15 / h, 1)^(1 + 2 / alpha)) / (alpha + 2)",
  gives: areaLoad,
  printed: true,
});
const design = formula({
  says: "Design wind pressure",
  clause: "(27.3-1)",
  is: "p = q_h * K_d * (G * C_p - GC_pi)",
  gives: areaLoad,
});
const overall = formula({
  says: "Overall force on the walls",
  clause: "(27.3-1)",
  is: "F_w = K_d * G * (0.8 * q_m - Cp_leeward * q_h) * B * h",
  gives: force,
});
const minimum = formula({
  says: "Minimum design wind load",
  clause: "27.1.5",
  is: "F_min = p_min * B * h",
  gives: force,
});

/** α, and z_g in feet. */
const TERRAIN = { B: [7.5, 3280], C: [9.8, 2460], D: [11.5, 1935] };
const [WINDWARD, SIDE, INTERNAL] = [0.8, -0.7, 0.18];

interface Wind {
  readonly shape: SiteShape;
  readonly h: number;
  readonly factors: { readonly q_h: number; readonly K_d: number; readonly G: number };
  readonly q_m: number;
  readonly p_min: number;
  /** The integral of the velocity pressure from the ground. */
  upTo(z: number): number;
}

const leewardCoefficient = (sheet: Sheet, aspect: number): number =>
  sheet.given(
    t.Cp_leeward,
    interpolated(aspect, [1, 2, 4], [-0.5, -0.3, -0.2]),
    `${cite("Figure 27.3-1")}, at L/B = ${sheet.show(aspect, ratio)}`,
  );

function wallForce(sheet: Sheet, wind: Wind, B: number, Cp_leeward: number): WindForce {
  const { h, factors, q_m, p_min } = wind;
  const F_w = sheet.apply(overall, { ...factors, q_m, Cp_leeward, B, h });
  if (sheet.apply(minimum, { p_min, B, h }) > F_w) {
    sheet.note("{F_min} is the greater, so the minimum pressure loads the building.", cite("27.1.5"));
    return (from, to) => minimum.evaluate({ p_min, B, h: to - from });
  }
  return (from, to) =>
    overall.evaluate({ ...factors, q_m: (wind.upTo(to) - wind.upTo(from)) / (to - from), Cp_leeward, B, h: to - from });
}

function windAlong(sheet: Sheet, wind: Wind, axis: PlanAxis): Pick<WindLoads, "patterns"> & { force: WindForce } {
  const { shape, h, factors, p_min } = wind;
  const [L, B] = [shape[axis], shape[across(axis)]];
  const pressure = (C_p: number, GC_pi = 0): number => design.evaluate({ ...factors, C_p, GC_pi });
  sheet.heading(windHeading(axis));
  const Cp_leeward = leewardCoefficient(sheet, L / B);
  const walls = Object.entries({ windward: WINDWARD, leeward: Cp_leeward, side: SIDE });
  for (const [wall, C_p] of walls)
    sheet.spelling({ p: `p_${wall}` }).report(design, pressure(C_p, -Math.sign(C_p) * INTERNAL));
  const cases = roofCases(shape, axis, h);
  const patterns = cases.flatMap(({ onto, zones }) =>
    (zones.some(({ Cp }) => Cp[0] !== Cp[1]) ? [0, 1] : [0]).map((which): WindPattern => ({
      axis,
      says: which === 0 ? "The roof's greater suction" : "The roof's second values",
      ...(onto && { onto }),
      windward: pressure(WINDWARD),
      leeward: pressure(Cp_leeward),
      sides: [{ name: "S", along: [0, L], across: [0, B], pressure: pressure(SIDE) }],
      roof: zones.map((zone) => ({ ...zone, pressure: pressure(zone.Cp[which]) })),
    })),
  );
  sheet.picture(`Zones for wind along ${axis.toUpperCase()}`, () => zonesPicture(shape, axis, patterns[0]));
  const row = (zone: string, surface: string, C_p: number): (string | number)[] => [
    zone,
    surface,
    C_p,
    ...[0, INTERNAL, -INTERNAL].map((GC_pi) => pressure(C_p, GC_pi)),
  ];
  sheet.table(() => ({
    caption:
      "Pressures at the mean roof height, positive toward the surface: {p} = {q_h} {K_d} ({G} {C_p} − {GC_pi}), (27.3-1). {C_p} is from Figure 27.3-1, interpolated.",
    columns: [
      { head: "Zone" },
      { head: "Surface" },
      { head: "{C_p}", quantity: ratio },
      ...["External", "{GC_pi} = +0.18", "{GC_pi} = −0.18"].map((head) => ({ head, quantity: areaLoad })),
    ],
    rows: [
      ...walls.map(([wall, C_p]) => row(wall === "side" ? "S" : "", `${wall} wall`, C_p)),
      ...cases.flatMap(({ zones }) =>
        zones.flatMap(({ name, says, Cp }) => [...new Set(Cp)].map((C_p) => row(name, says, C_p))),
      ),
    ],
  }));
  // A frame takes the roof's pressures too, so the minimum is a case of its own there.
  const least: WindPattern = {
    axis,
    says: "The minimum pressure; half of it on the roof in elevation",
    windward: p_min,
    leeward: 0,
    sides: [],
    roof: [],
    onRise: p_min / 2,
    withoutInternal: true,
  };
  return { patterns: [...patterns, least], force: wallForce(sheet, wind, B, Cp_leeward) };
}

export function windLoads(sheets: ActionSheets, wind: SiteWind, shape: SiteShape): WindLoads {
  if (wind.pressure !== undefined) {
    onlyKeys("wind", wind, ["pressure"], "beside pressure");
    return givenWind(sheets, wind.pressure, shape);
  }
  const sheet = sheets.main;
  onlyKeys("wind", wind, ["speed", "exposure", "elevation", "Kzt", "G"], "under ASCE 7-22");
  const V = sheet.given(t.V, needed(wind.speed, ["wind"], "the wind has no speed. Add speed."), FROM_FILE);
  const category = needed(wind.exposure, ["wind"], "the wind has no exposure category. Add exposure: B, C or D.");
  const eaves = eavesHeight(shape);
  const low = shape.pitch <= 10;
  const h = sheet.given(
    t.h,
    low ? eaves : (eaves + shape.height) / 2,
    `${cite("26.2")}: ${low ? "the eave height" : "midway from eave to ridge"}`,
  );
  const table = `${cite("Table 26.11-1")}, Exposure ${category}`;
  const alpha = sheet.given(t.alpha, TERRAIN[category][0], table);
  const z_g = sheet.given(t.z_g, TERRAIN[category][1] * FOOT, table);
  if (h > z_g)
    throw new SiteError(
      ["wind"],
      `the roof is above the gradient height of ${sheet.show(z_g, span)}. Give your own pressure.`,
    );
  const K_zt = sheet.given(t.K_zt, wind.Kzt ?? 1, wind.Kzt === undefined ? "Level ground" : FROM_FILE);
  const K_e = sheet.apply(ground, { z_e: wind.elevation ?? 0 });
  const q_h = sheet.apply(velocityPressure, { K_h: sheet.apply(exposure, { h, z_g, alpha }), K_zt, K_e, V });
  const q_m = sheet.apply(meanPressure, { q_h, alpha, h });
  const K_d = sheet.given(t.K_d, 0.85, cite("Table 26.6-1"));
  const G = sheet.given(t.G, wind.G ?? RIGID, wind.G === undefined ? cite("26.11.1") : FROM_FILE);
  const p_min = sheet.given(t.p_min, 16 * areaLoad.US.size, cite("27.1.5, unconfirmed"));
  sheet.assume(
    `For wind, the building is enclosed${wind.G === undefined ? ", and takes the gust-effect factor of a rigid one" : ""}.`,
  );
  if (wind.G === undefined) judgeRigidity(sheet, { h, V, exposure: category }, shape);
  if (!shape.designedWhole)
    sheet.notChecked(
      "Wind on both faces at once, and with torsion",
      "The wind is taken along one axis at a time, and as even across each wall.",
    );
  const upTo = (z: number): number => {
    const q_z = velocityPressure.evaluate({ K_h: exposure.evaluate({ h: z, z_g, alpha }), K_zt, K_e, V });
    return z * meanPressure.evaluate({ q_h: q_z, alpha, h: z });
  };
  const whole = { shape, h, factors: { q_h, K_d, G }, q_m, p_min, upTo };
  const [x, y] = PLAN_AXES.map((axis) => windAlong(sheets.part(axis), whole, axis));
  return {
    force: (axis, from, to) => ({ x, y })[axis].force(from, to),
    onBlock: (own, { b, d }) => wallForce(own, whole, b, leewardCoefficient(own, d / b)),
    patterns: [...x.patterns, ...y.patterns],
    internal: [INTERNAL, -INTERNAL].map((GC_pi) => q_h * K_d * GC_pi),
  };
}
