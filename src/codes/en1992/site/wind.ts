/** Wind on a building: EN 1991-1-4. */
import { terms, vocabulary } from "../../../calc/formula.js";
import { sum } from "../../../calc/numbers.js";
import { areaLoad, force, ratio, span } from "../../../calc/quantities.js";
import type { Sheet } from "../../../calc/sheet.js";
import { across, PLAN_AXES, type PlanAxis, type SiteShape, type SiteWind } from "../../../model/site.js";
import {
  SiteError,
  type ActionSheets,
  type WindBlock,
  type WindForce,
  type WindLoads,
  type WindPattern,
} from "../../../rules/site.js";
import { FROM_FILE, givenWind, needed, onlyKeys, siteTerms, windHeading, zonesPicture } from "../../common/site.js";
import { peak, velocityProfile, type PressureAt, type Profile } from "./velocity.js";
import { roofOf, stripTops, wallCoefficients, type Roof, type Zone } from "./zones.js";
import { structuralFactor } from "./structural-factor.js";

const t = terms({
  cscd: [ratio, "Structural factor"],
  c_pe: [ratio, "External pressure coefficient"],
  c_pi: [ratio, "Internal pressure coefficient"],
  cpe_D: [ratio, "Pressure coefficient of the windward wall"],
  cpe_E: [ratio, "Pressure coefficient of the leeward wall"],
  c_fr: [ratio, "Friction coefficient"],
  z_e: [span, "Reference height"],
  q_m: [areaLoad, "Mean peak velocity pressure on the windward wall"],
});
const { formula, cite } = vocabulary("EN 1991-1-4", { ...siteTerms, ...t, q_p: peak });

const onWall = { clause: "Figure 7.5", gives: span };
const scale = formula({ ...onWall, says: "Scale of the zones", is: "e = min(b, 2 * h)" });
const lengthA = formula({ ...onWall, says: "Length of zone A", is: "l_A = min(e / 5, d)" });
const lengthB = formula({ ...onWall, says: "Length of zone B", is: "l_B = min(e, d) - l_A" });
const lengthC = formula({ ...onWall, says: "Length of zone C", is: "l_C = max(d - e, 0)" });
const external = formula({ says: "External pressure", clause: "(5.1)", is: "w = q_p * c_pe", gives: areaLoad });
const net = formula({ says: "Net pressure", clause: "5.2(3)", is: "net = q_p * (c_pe - c_pi)", gives: areaLoad });
const lackOfCorrelation = formula({
  says: "Factor for lack of correlation",
  clause: "7.2.2(3), unconfirmed",
  is: "correlation = min(max(0.85 + 0.15 * (h / d - 1) / 4, 0.85), 1)",
  gives: ratio,
});
const overall = formula({
  says: "Overall force on the walls",
  clause: "(5.5)",
  is: "F_w = cscd * correlation * (cpe_D * q_m - cpe_E * q_p) * b * h",
  gives: force,
});

const smoothLength = formula({
  says: "Length from the windward face that has no friction",
  clause: "7.5(3), unconfirmed",
  is: "l_fr = min(2 * b, 4 * h)",
  gives: span,
});
const frictionForce = formula({
  says: "Friction on the roof and the side walls",
  clause: "(5.7)",
  is: "F_fr = c_fr * q_p * (d - l_fr) * (b + 2 * h)",
  gives: force,
});

/** 5.3(4) neglects it where the surfaces along the wind are at most four times those across it. */
function frictionOn(
  sheet: Sheet,
  { b, d }: WindBlock,
  h: number,
  q_p: number,
): ReturnType<NonNullable<WindLoads["friction"]>> {
  if (d * (b + 2 * h) <= 4 * 2 * b * h || d <= smoothLength.evaluate({ b, h })) return undefined;
  const c_fr = sheet.given(t.c_fr, 0.02, cite("Table 7.10, rough concrete: unconfirmed"));
  const l_fr = sheet.apply(smoothLength, { b, h });
  sheet.apply(frictionForce, { c_fr, q_p, d, l_fr, b, h });
  return { pressure: c_fr * q_p, start: l_fr };
}

const HIGHEST = 200e3;
const INTERNAL = { withSuction: 0.2, withPressure: -0.3 };

interface Wind {
  readonly shape: SiteShape;
  readonly cscd: number;
  readonly pressureAt: (z: number) => PressureAt;
}

/** One row for each zone that the building has. The results hold them all. */
function zoneTable(
  sheet: Sheet,
  q_p: number,
  coefficients: Record<string, number>,
  roof: Roof,
  zones: readonly Zone[],
): void {
  const rows = Object.entries(coefficients).flatMap(([name, c_pe]) => {
    const c_pi = name === "D" || name.endsWith("_pos") ? INTERNAL.withPressure : INTERNAL.withSuction;
    const [w, whole] = [external.evaluate({ q_p, c_pe }), net.evaluate({ q_p, c_pe, c_pi })];
    const named = sheet.spelling({ c_pe: `cpe_${name}`, w: `w_${name}`, net: `net_${name}` });
    named.report(t.c_pe, c_pe);
    named.report(external, w);
    named.report(net, whole);
    const [, letter, variant] = /^(.+?)(_pos|_180)?$/.exec(name)!;
    const where = { D: "windward wall", E: "leeward wall" }[letter] ?? (letter < "D" ? "side wall" : "roof");
    const remark = { _pos: ", alternative", _180: ", wind onto the high eave" }[variant] ?? "";
    const present = "DE".includes(letter) || zones.some((zone) => zone.name === letter);
    return present ? [[letter.replace("_", " "), where + remark, c_pe, w, c_pi, whole]] : [];
  });
  sheet.table(() => ({
    caption: `Pressures by zone, positive toward the surface: {w} = {q_p} {c_pe} (5.1), and net, {q_p} ({c_pe} − {c_pi}). {c_pe} is for 10 m², from Table 7.1 and ${roof.table}, interpolated; {c_pi} is from 7.2.9(6).`,
    columns: [
      { head: "Zone" },
      { head: "Surface" },
      { head: "{c_pe}", quantity: ratio },
      { head: "{w}", quantity: areaLoad },
      { head: "{c_pi}", quantity: ratio },
      { head: "Net", quantity: areaLoad },
    ],
    rows,
  }));
}

/** Gives the integral of the peak velocity pressure between two heights of the windward wall. */
function windwardStrips(
  sheet: Sheet,
  { pressureAt }: Wind,
  b: number,
  h: number,
): (from: number, to: number) => number {
  const strips = stripTops(b, h).map((top, index, tops) => ({ foot: tops[index - 1] ?? 0, top, ...pressureAt(top) }));
  strips.forEach(({ top, q_p }, index) => {
    const named = sheet.spelling({ z_e: `z_e_${index + 1}`, q_p: `q_p_${index + 1}` });
    named.report(t.z_e, top);
    named.report(peak, q_p);
  });
  if (strips.length > 1)
    sheet.table(() => ({
      caption: "Strips of the windward wall (Figure 7.4), each at the pressure of its top",
      columns: [
        { head: "From", quantity: span },
        { head: "To {z_e}", quantity: span },
        { head: "{c_r}", quantity: ratio },
        { head: "{I_v}", quantity: ratio },
        { head: "{q_p}", quantity: areaLoad },
      ],
      rows: strips.map(({ foot, top, c_r, I_v, q_p }) => [foot, top, c_r, I_v, q_p]),
    }));
  return (from, to) => sum(strips, ({ foot, top, q_p }) => q_p * Math.max(0, Math.min(to, top) - Math.max(from, foot)));
}

function wallForce(sheet: Sheet, wind: Wind, { b, d }: WindBlock): WindForce {
  const [{ cscd }, h] = [wind, wind.shape.height];
  const integral = windwardStrips(sheet, wind, b, h);
  const q_m = sheet.given(
    t.q_m,
    integral(0, h) / h,
    h > b ? "The strips, weighted by height" : "Figure 7.4: one strip",
  );
  const correlation = sheet.apply(lackOfCorrelation, { h, d });
  const { D, E } = wallCoefficients(h / d);
  const walls = { cscd, correlation, cpe_D: D, cpe_E: E, q_p: wind.pressureAt(h).q_p, b };
  sheet.apply(overall, { ...walls, q_m, h });
  return (from, to) => overall.evaluate({ ...walls, q_m: integral(from, to) / (to - from), h: to - from });
}

function windAlong(sheet: Sheet, wind: Wind, axis: PlanAxis): Pick<WindLoads, "patterns"> & { force: WindForce } {
  const { shape, cscd } = wind;
  const [b, d, h] = [shape[across(axis)], shape[axis], shape.height];
  const { q_p } = wind.pressureAt(h);
  sheet.heading(windHeading(axis));
  const e = sheet.apply(scale, { b, h });
  const l_A = sheet.apply(lengthA, { e, d });
  const ends = [0, l_A, l_A + sheet.apply(lengthB, { e, d, l_A }), d];
  sheet.apply(lengthC, { d, e });
  const sides = [..."ABC"].flatMap((name, index): Zone[] =>
    ends[index + 1] > ends[index] + 1e-6 ? [{ name, along: [ends[index], ends[index + 1]], across: [0, b] }] : [],
  );
  const roof = roofOf(shape, axis, e);
  const coefficients = { ...wallCoefficients(h / d), ...roof.coefficients };
  // A structural factor below 1 is for the whole building, and is no relief to one frame.
  const pressure = (zone: string): number => Math.max(1, cscd) * external.evaluate({ q_p, c_pe: coefficients[zone] });
  const patterns = roof.arrangements.map(({ zones, suffix, onto }): WindPattern => ({
    axis,
    says: suffix === "_pos" && zones ? `Alternative values in ${[...zones].join(", ")}` : "Suction on the whole roof",
    ...(onto && { onto }),
    windward: pressure("D"),
    leeward: pressure("E"),
    sides: sides.map((zone) => ({ ...zone, pressure: pressure(zone.name) })),
    roof: roof.zones.map((zone) => ({
      ...zone,
      pressure: pressure(zone.name + (zones.includes(zone.name) ? suffix : "")),
    })),
  }));
  sheet.picture(`Zones for wind along ${axis.toUpperCase()}`, () => zonesPicture(shape, axis, patterns[0]));
  zoneTable(sheet, q_p, coefficients, roof, [...sides, ...roof.zones]);
  return { patterns, force: wallForce(sheet, wind, { b, d }) };
}

/** `foreign` names the annex or the code whose own way to the peak velocity pressure is not built. */
function profileOf(sheet: Sheet, wind: SiteWind, top: number, foreign: string | undefined): Profile {
  const { qp: q_p, vb0, terrain } = wind;
  if (q_p !== undefined) {
    onlyKeys("wind", wind, ["qp", "cscd"], "beside qp");
    sheet.note("The engineer has given the peak velocity pressure. It is taken over the whole height.");
    sheet.given(peak, q_p, FROM_FILE);
    if (foreign)
      sheet.assume(
        `The wind's pressure coefficients are those that EN 1991-1-4 recommends, standing in for those of ${foreign}: unconfirmed.`,
      );
    return { pressureAt: () => ({ q_p }) };
  }
  if (foreign)
    throw new SiteError(
      ["wind"],
      `the wind pressure is not derived under ${foreign}. Give qp, the peak velocity pressure, or pressure, on the whole elevation.`,
    );
  onlyKeys("wind", wind, ["vb0", "terrain", "cdir", "orography", "cscd"], "under EN 1991-1-4");
  const stated = {
    vb0: needed(vb0, ["wind"], "the wind has no velocity. Add vb0."),
    terrain: needed(terrain, ["wind"], "the wind has no terrain category. Add terrain: 0, I, II, III or IV."),
  };
  return velocityProfile(sheet, { ...wind, ...stated }, top);
}

const DYNAMIC = { name: "Dynamic response to wind", clause: cite("6.2(1)"), mend: [{ does: "give cscd" }] };
const SLENDER = {
  name: "Force coefficients of a slender building",
  clause: cite("7.2.2(2)"),
  mend: [{ does: "give your own pressure" }],
};

function judgeSlenderness(sheet: Sheet, shape: SiteShape, cscd: number | undefined, gustsAt: Profile["gustsAt"]): void {
  const { height, narrow } = shape.slenderest ?? { height: shape.height, narrow: Math.min(shape.x, shape.y) };
  if (height > 5 * narrow)
    sheet.outOfScope(SLENDER, "Table 7.1 ends at h/d = 5, and its last row is used beyond that.");
  if (cscd !== undefined || height < 15e3 || (height < 100e3 && height < 4 * narrow)) return;
  const slender = "The building is too slender for a structural factor of 1 to go unproved";
  if (!gustsAt) return sheet.outOfScope(DYNAMIC, `${slender}, and none is given.`);
  sheet.heading("Structural factor, for wind on the narrower face", 2);
  const found = structuralFactor(sheet, gustsAt, narrow, height);
  if (found <= 1) sheet.note("That is not above 1, so the factor of 1 is safe.");
  else sheet.outOfScope(DYNAMIC, `${slender}. Annex B gives ${sheet.show(found, ratio)}.`);
}

export function windLoads(sheets: ActionSheets, written: SiteWind, shape: SiteShape, foreign?: string): WindLoads {
  if (written.pressure !== undefined) {
    onlyKeys("wind", written, ["pressure"], "beside pressure");
    return givenWind(sheets, written.pressure, shape);
  }
  const { main } = sheets;
  if (shape.height > HIGHEST)
    throw new SiteError(
      ["wind"],
      `EN 1991-1-4 covers heights up to 200 m, and this is ${main.show(shape.height, span)}. Give your own pressure.`,
    );
  const { pressureAt, gustsAt } = profileOf(main, written, shape.height, foreign);
  const cscd = main.given(t.cscd, written.cscd ?? 1, written.cscd === undefined ? cite("6.2(1)") : FROM_FILE);
  judgeSlenderness(main, shape, written.cscd, gustsAt);
  if (!shape.designedWhole)
    main.notChecked("Torsion from uneven wind", "The pressure is taken as even across each wall.");
  main.assume(
    `For wind, the building is closed, with no dominant opening, and its eaves are sharp. Friction is left out${shape.designedWhole ? " where 5.3(4) allows" : ""}.`,
  );
  const [x, y] = PLAN_AXES.map((axis) => windAlong(sheets.part(axis), { shape, cscd, pressureAt }, axis));
  const { q_p } = pressureAt(shape.height);
  return {
    force: (axis, from, to) => ({ x, y })[axis].force(from, to),
    ...(shape.designedWhole && { friction: (sheet, block) => frictionOn(sheet, block, shape.height, q_p) }),
    onBlock(sheet, block) {
      const { D, E } = wallCoefficients(shape.height / block.d);
      const source = `${cite("Table 7.1")}, at h/d = ${sheet.show(shape.height / block.d, ratio)}`;
      sheet.given(t.cpe_D, D, source);
      sheet.given(t.cpe_E, E, source);
      return wallForce(sheet, { shape, cscd, pressureAt }, block);
    },
    patterns: [...x.patterns, ...y.patterns],
    internal: Object.values(INTERNAL).map((c_pi) => q_p * c_pi),
  };
}
