/** Shear in a column, as in a beam whose tension steel is the bars of one face, or of half the ring. */
import { terms } from "../../../calc/formula.js";
import { rememberedLately } from "../../../calc/memo.js";
import { greatest, sum } from "../../../calc/numbers.js";
import { area, force, ratio, size } from "../../../calc/quantities.js";
import { Sheet } from "../../../calc/sheet.js";
import type { ColumnLoad } from "../../../model/column.js";
import { axisDistance, faceBars, linksAcross, SIDES, steelArea } from "../../../section/column-section.js";
import { AXES, depthAbout, propertiesOf, type Axis, type Circle } from "../../../section/shape.js";
import type { Column } from "../../../rules/column.js";
import { suffixed } from "../../common/spelling.js";
import type { Basis } from "../basis.js";
import { checkWeb, crushing, type Truss } from "../shear.js";
import { eurocode } from "../terms.js";
import { shearTerms, type Web } from "../web.js";
import { columnTerms } from "./terms.js";
import type { PlacedBar } from "../../../section/bars.js";
import { checkTorsion, type Twist, type Wanted } from "./torsion.js";
import { stateAcross } from "../../../rules/column-forces.js";

const t = terms({
  V_y: [force, "Shear along y"],
  V_z: [force, "Shear along z"],
  V_Rd_y: [force, "Resistance along y"],
  V_Rd_z: [force, "Resistance along z"],
  V_Rd_max_y: [force, "Resistance of the struts along y"],
  k_s_l: [ratio, "Greatest spacing of links, over the effective depth"],
  D: [size, "Diameter of the column"],
  a: [size, "From the face to the centres of the bars"],
});
const { formula, rule } = eurocode({ ...shearTerms, ...columnTerms, ...t });

const resultant = formula({
  says: "Resultant shear",
  clause: "statics",
  is: "V_Ed = sqrt(V_y ^ 2 + V_z ^ 2)",
  gives: force,
});
const ringDepth = formula({
  says: "Effective depth, to the centre of half the ring",
  clause: "geometry",
  is: "d = D / 2 + (D - 2 * a) / pi",
  gives: size,
});
const ringWidth = formula({
  says: "Least width between the chords",
  clause: "6.2.3(1)",
  is: "b_w = 2 * sqrt(min(d * (D - d), 0.1 * d * (D - 0.1 * d)))",
  gives: size,
});
const ringSteel = formula({ says: "Steel in tension", clause: "geometry", is: "A_sl = A_s / 2", gives: area });
const hoopLegs = formula({
  says: "Legs of a hoop, resolved along the shear",
  clause: "geometry",
  is: "n_legs = 2 * pi / 4",
  gives: ratio,
});
const shearShare = formula({
  says: "Both shears, on an ellipse",
  clause: "6.2, extended",
  is: "u_V = sqrt((V_y / V_Rd_y) ^ 2 + (V_z / V_Rd_z) ^ 2)",
  gives: ratio,
});
const strutShare = formula({
  says: "Both shears on the struts, on an ellipse",
  clause: "6.2, extended",
  is: "u_max = sqrt((V_y / V_Rd_max_y) ^ 2 + (V_z / V_Rd_max) ^ 2)",
  gives: ratio,
});
const bothRule = rule({ name: "Shear", clause: "6.2.1", is: "u_V <= 1", mend: ["moreLinks"] });
const bothStrutsRule = rule({ ...crushing, clause: "6.2.1(6)", is: "u_max <= 1" });

const trussRule = rule({
  name: "Spacing of links that carry shear",
  clause: "9.2.2(6)",
  is: "s <= k_s_l * d",
  kind: "detailing",
  mend: ["closerLinks"],
});

const ALONG_Y = suffixed(["V_Ed", "V_Rd_c", "V_Rd_max", "V_Rd_s", "Asw_s_req", "Asw_s_prov", "cot_theta"], "y");

const barCover = (column: Column, toward: Axis): number =>
  axisDistance(column, toward) - (column.cage?.size.diameter ?? 0) / 2;

function ringWeb(sheet: Sheet, column: Column, { d: D }: Circle, load: ColumnLoad): Web {
  const { links, axis } = column;
  const d = sheet.apply(ringDepth, { D, a: axis });
  return {
    A_c: propertiesOf(column.shape).A,
    N_Ed: load.N,
    c_v: barCover(column, "z"),
    d,
    b_w: sheet.apply(ringWidth, { d, D }),
    A_sl: sheet.apply(ringSteel, { A_s: steelArea(column) }),
    links: links && { ...links, legs: sheet.apply(hoopLegs, {}) },
    V_Ed: Math.hypot(load.Vy, load.Vz),
    derive: (page, term) =>
      load.Vy === 0
        ? stateAcross(page, load, "Vz", term)
        : page.apply(resultant, {
            V_y: stateAcross(page, load, "Vy", t.V_y),
            V_z: stateAcross(page, load, "Vz", t.V_z),
          }),
  };
}

function webAlong(column: Column, direction: Axis): Omit<Web, "N_Ed" | "V_Ed"> {
  const { shape, bars, cage } = column;
  const across = direction === "z" ? "y" : "z";
  const depth = depthAbout(shape, across);
  const axis = axisDistance(column, direction);
  const behind = direction === "z" ? (cage?.second?.pitch ?? 0) : 0;
  const areaOf = (face: readonly PlacedBar[]): number => sum(face, (bar) => bar.area);
  // Either face may be the one in tension.
  const face = cage?.placed
    ? greatest(
        SIDES.map((side) => faceBars(column, across, side)),
        (own) => -areaOf(own),
      )
    : bars.filter((bar) => bar[direction] >= depth / 2 - axis - behind - 1e-6);
  const A_sl = areaOf(face);
  return {
    A_c: propertiesOf(shape).A,
    c_v: barCover(column, direction),
    b_w: depthAbout(shape, direction),
    d: behind > 0 ? depth / 2 + sum(face, (bar) => bar.area * bar.z) / A_sl : depth - axis,
    A_sl,
    links: linksAcross(column, across),
  };
}

const websOf = rememberedLately((column: Column) => ({ y: webAlong(column, "y"), z: webAlong(column, "z") }));

function faceWeb(column: Column, load: ColumnLoad, direction: Axis): Web {
  const { A_c, c_v, b_w, d, A_sl, links } = websOf(column)[direction];
  const V_Ed = Math.abs(direction === "z" ? load.Vz : load.Vy);
  const derive: Web["derive"] = (sheet, term) => stateAcross(sheet, load, `V${direction}`, term);
  return { A_c, N_Ed: load.N, c_v, b_w, d, A_sl, V_Ed, derive, links };
}

/** 9.5.3 allows links so far apart that a crack could pass between them, so those that carry shear keep a beam's limit. */
function checkTruss(sheet: Sheet, basis: Basis, web: Web): Truss {
  const truss = checkWeb(sheet, basis, web);
  if (web.links && truss.needed > 0)
    sheet.check(trussRule, { s: web.links.spacing, k_s_l: basis.parameters.k_s_l, d: web.d });
  return truss;
}

function checkFace(sheet: Sheet, basis: Basis, web: Web): Truss {
  if (sheet.detail === "working") {
    const [b_w, d, A_sl] = [sheet.show(web.b_w, size), sheet.show(web.d, size), sheet.show(web.A_sl, area)];
    sheet.note(`The web has {b_w} = ${b_w} and {d} = ${d}, and {A_sl} = ${A_sl} in the bars of one face.`);
  }
  return checkTruss(sheet, basis, web);
}

const noFlatterThan = (basis: Basis, cot_theta_max: number): Basis =>
  cot_theta_max === basis.parameters.cot_theta_max
    ? basis
    : { ...basis, parameters: { ...basis.parameters, cot_theta_max } };

/** The struts are made steeper than either direction needs, where they could not otherwise carry both. */
function steepEnough(basis: Basis, y: Web, z: Web): Basis {
  const silent = new Sheet("verdict");
  for (let trial = basis; ;) {
    const { cot_theta_max } = trial.parameters;
    const share = Math.hypot(...[y, z].map((web) => web.V_Ed / checkWeb(silent, trial, web).V_Rd_max));
    if (share <= 1 || cot_theta_max <= 1) return trial;
    trial = noFlatterThan(basis, Math.max(1, cot_theta_max - 0.1));
  }
}

function checkBoth(sheet: Sheet, given: Basis, y: Web, z: Web): number {
  const basis = steepEnough(given, y, z);
  sheet.heading("Along y", 2);
  const alongY = checkFace(sheet.at("along y").spelling(ALONG_Y), basis, y);
  sheet.heading("Along z", 2);
  const alongZ = checkFace(sheet.at("along z"), basis, z);
  sheet.heading("Both directions", 2);
  sheet.assume("The code has no rule for shear in two directions at once, so the two ratios are added as squares.");
  const both = sheet.at("both directions");
  const [V_y, V_z] = [y.V_Ed, z.V_Ed];
  // With no resistance in a direction, that direction has failed already.
  if (Math.min(alongY.V_Rd, alongZ.V_Rd, alongY.V_Rd_max, alongZ.V_Rd_max) > 0) {
    both.check(bothStrutsRule, {
      u_max: both.apply(strutShare, { V_y, V_z, V_Rd_max_y: alongY.V_Rd_max, V_Rd_max: alongZ.V_Rd_max }),
    });
    both.check(bothRule, { u_V: both.apply(shearShare, { V_y, V_z, V_Rd_y: alongY.V_Rd, V_Rd_z: alongZ.V_Rd }) });
  }
  return Math.max(alongY.needed, alongZ.needed);
}

function checkShears(sheet: Sheet, basis: Basis, column: Column, load: ColumnLoad): number {
  const { shape } = column;
  if (load.Vy === 0 && load.Vz === 0) return 0;
  if (shape.shape === "circle") {
    sheet.assume("In shear, a round column is a web of its least width, with half of its bars in tension.");
    return (checkTruss(sheet, basis, ringWeb(sheet, column, shape, load)).needed * 4) / Math.PI;
  }
  if (load.Vy !== 0 && load.Vz !== 0)
    return checkBoth(sheet, basis, faceWeb(column, load, "y"), faceWeb(column, load, "z"));
  if (load.Vy !== 0) sheet.note("The shear acts along y.");
  return checkFace(sheet, basis, faceWeb(column, load, load.Vy === 0 ? "z" : "y")).needed;
}

/** Undefined where the load has no torsion. */
export function twistOf(
  sheet: Sheet,
  basis: Basis,
  column: Column,
  load: ColumnLoad,
  wanted: Wanted = "checks",
): Twist | undefined {
  if (load.T === 0) return undefined;
  const { shape } = column;
  const webs =
    shape.shape === "circle"
      ? [ringWeb(new Sheet("verdict"), column, shape, load)]
      : AXES.map((along) => faceWeb(column, load, along));
  return checkTorsion(
    sheet,
    basis,
    column,
    load,
    webs.filter(({ V_Ed }) => V_Ed > 0),
    wanted,
  );
}

/** Returns the links that shear needs for strength, with all their legs. */
export function checkShear(sheet: Sheet, basis: Basis, column: Column, load: ColumnLoad): number {
  if (load.T === 0) return checkShears(sheet, basis, column, load);
  const page = sheet.fresh();
  page.heading("Torsion", 2);
  const cot_theta_max = twistOf(page, basis, column, load)!.cot_theta;
  const needed = checkShears(sheet, noFlatterThan(basis, cot_theta_max), column, load);
  sheet.absorb(page);
  return needed;
}
