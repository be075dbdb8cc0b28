/** Verifies a leg with its bars in place, and prints the working. */
import { terms, vocabulary } from "../../calc/formula.js";
import { workThrough } from "../../calc/governing.js";
import { greatest } from "../../calc/numbers.js";
import type { ChartPicture, Point } from "../../calc/pictures.js";
import { area, force, moment, size, span, stress } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { keepValues, type LoadValues } from "../../design/design.js";
import { checkWorst } from "../../design/trials.js";
import { peakMoment, type ColumnLoad } from "../../model/column.js";
import type { Leg } from "../../model/wall.js";
import type { BarLengths } from "../../rules/member.js";
import type { BarSize } from "../../section/bars.js";
import { angleOf, interactionCurve, momentOf } from "../../section/resistance.js";
import { checkCracks, checkJoint, checkLimits, checkShears, type WallInput } from "./checks.js";
import {
  checkEndStrip,
  checkLoadedStrip,
  checkStripCracks,
  checkStripShear,
  checkWebStrip,
  hasEndStrip,
  hasWebStrip,
} from "./end-strip.js";
import { clearBetween, isBundled, type LegSection } from "./section.js";
import { checkSpreading } from "./spreading.js";
import { checkTies, type LegTies } from "./ties.js";
import { judgeLaps } from "../../design/scope.js";
import { tabulateShears } from "../../rules/column-forces.js";

const t = terms({
  t: [size, "Thickness"],
  l_w: [span, "Length"],
  l: [span, "Height between floors"],
  a: [size, "From the face to the centres of the vertical bars"],
  As_prov: [area, "All the vertical bars"],
  T: [moment, "Torsion"],
});
const { formula } = vocabulary("", t);
const twistStress = formula({
  says: "Shear stress from torsion",
  clause: "statics",
  is: "tau_T = 3 * T / (l_w * t ^ 2)",
  gives: stress,
});

const TWISTED = { name: "Torsion in a wall", clause: "statics" };

/** Below this utilisation the PDF leaves a lesser check's working to the site. */
const SLIGHT = 0.5;

function briefly<Load>(sheet: Sheet, loads: readonly Load[], check: (sheet: Sheet, load: Load) => void): void {
  const page = sheet.fresh();
  checkWorst(page, loads, check);
  if (page.found.utilisation < SLIGHT) sheet.aside(() => sheet.absorb(page));
  else sheet.absorb(page);
}

export interface VerifiedLeg {
  readonly leg: Leg;
  readonly section: LegSection;
  readonly sheet: Sheet;
  readonly values: LoadValues;
  readonly governing: ColumnLoad | undefined;
  readonly ties: LegTies;

  readonly laps: Readonly<Record<"vertical" | "ends" | "horizontal", BarLengths | undefined>>;
  /** The design moment in the plane, and the compression, of each load. */
  readonly points: readonly Point[];
}

function describe(sheet: Sheet, { wall, rules, bending, buckling }: WallInput, section: LegSection): void {
  const { thickness, length, height, axis, vertical, horizontal, ends, As, column } = section;
  const { settings, legs } = wall;
  sheet.given(t.t, thickness, "project file");
  sheet.given(t.l_w, length, legs.length > 1 ? "along the centre line" : "project file");
  sheet.given(t.l, height, "project file");
  const [largest, outer] = [
    Math.max(vertical.size?.diameter ?? 0, ends?.size.diameter ?? 0),
    horizontal.size?.diameter ?? 0,
  ];
  const cover = sheet.shared("Cover", () => rules.cover(sheet, largest, outer));
  sheet.given(
    t.a,
    axis,
    settings.axis_distance
      ? "project file"
      : `${section.cover > cover ? "cover for fire" : "cover"}, horizontal bar and half a vertical one`,
  );
  sheet.given(t.As_prov, As, `${column.bars.length} bars`);
  if (isBundled(ends)) sheet.note("The two end bars of each face are a bundle, which laps as one bar of their area.");
  if (!settings.buckling?.z)
    sheet.assume(
      wall.unheld
        ? `Beside an opening the floor does not hold wall ${wall.name}, which spans ${sheet.show(wall.unheld, span)} along itself.`
        : "A wall is held sideways at each floor, and pinned there.",
    );
  if (buckling.y === "none" && !settings.buckling?.y)
    sheet.assume("In its plane a wall's forces hold any imperfection and second-order effect.");
  const { value: aspect, clause } = rules.leastAspect;
  if (legs.length === 1 && length < aspect * thickness - 1)
    sheet.outOfScope(
      { name: "Short wall", clause, mend: [{ does: "design it as a column" }] },
      `It is less than ${aspect} thicknesses long, which makes it a column.`,
    );
  bending.describe(sheet, column);
}

function checkTwist(
  sheet: Sheet,
  { rules }: WallInput,
  { length, thickness }: LegSection,
  loads: readonly ColumnLoad[],
): void {
  const T = Math.max(0, ...loads.map((load) => Math.abs(load.T)));
  if (T === 0) return;
  const limit = sheet.show(rules.negligibleTwist, stress);
  if (sheet.apply(twistStress, { T, l_w: length, t: thickness }) <= rules.negligibleTwist)
    sheet.note(`That is within ${limit}, about a quarter of what would crack the wall, so torsion is negligible.`);
  else sheet.outOfScope(TWISTED, `Its stress passes ${limit}, and a wall is not designed for torsion.`);
}

function lapsOf(sheet: Sheet, { rules }: WallInput, section: LegSection): VerifiedLeg["laps"] {
  const { vertical, horizontal, ends, axis, cover } = section;
  const lengths = (
    bar: BarSize | undefined,
    suffix: string,
    room: { cover: number; clear: number },
  ): BarLengths | undefined => {
    if (!bar) return undefined;
    const page = sheet.spelling(
      Object.fromEntries(suffix ? LENGTHS.map((symbol) => [symbol, `${symbol}_${suffix}`]) : []),
    );
    const find = (): BarLengths =>
      rules.barLengths(page, {
        ...room,
        diameter: bar.diameter * (suffix === "end" && isBundled(ends) ? Math.SQRT2 : 1),
        horizontal: suffix === "h",
      });
    return sheet.shared("Anchorage and laps", find);
  };
  const room = (bar: BarSize | undefined) => ({
    cover: axis - (bar?.diameter ?? 0) / 2,
    clear: Math.max(1, clearBetween(section)),
  });
  return {
    vertical: lengths(vertical.size, "", room(vertical.size)),
    ends: lengths(ends?.size, "end", room(ends?.size)),
    horizontal: lengths(horizontal.size, "h", { cover, clear: horizontal.spacing - (horizontal.size?.diameter ?? 0) }),
  };
}

const LENGTHS = ["f_bd", "l_b_rqd", "l_bd", "l0_lap", "ld", "lst", "ldc", "lsc", "l_b", "l_0"];

export function verifyLeg(sheet: Sheet, input: WallInput, leg: Leg, section: LegSection): VerifiedLeg {
  const { context, wall, rules, bending } = input;
  const { loads } = leg;
  const values: LoadValues = new Map();
  const points = new Map<ColumnLoad, Point>();
  sheet.heading("Section and slenderness");
  describe(sheet, input, section);
  if (loads.length === 0) sheet.notChecked("Strength", "There is no ultimate combination.");
  const bent = workThrough(sheet, loads, (page, load) => {
    page.heading(`Axial force and bending: ${load.name}`);
    if (page.detail === "working") load.derivations?.().bending.tabulate(page);
    points.set(load, [bending.checkLoad(page, section.column, load)?.My ?? peakMoment(load.y), load.N]);
  });
  keepValues(values, bent);
  const stripped = loads.filter((load) => hasEndStrip(section, load));
  if (stripped.length > 0)
    checkWorst(sheet, stripped, (page, load) => {
      page.heading(`The compressed end, as a strip of its own: ${load.name}`);
      checkEndStrip(page.under(load.name), bending, section, load);
    });
  const webbed = loads.filter((load) => hasWebStrip(section, load));
  if (webbed.length > 0)
    briefly(sheet, webbed, (page, load) => {
      page.heading(`A strip ${section.ends ? "between the end bars" : "of the web"}: ${load.name}`);
      checkWebStrip(page.under(load.name), bending, section, load);
    });
  const borne = (leg.strips ?? []).flatMap((strip) => strip.loads.map((load) => ({ strip, load })));
  if (borne.length > 0)
    briefly(sheet, borne, (page, { strip, load }) => {
      page.heading(`The strip ${strip.place}: ${load.name}`);
      page.note(
        strip.bearers.length === 0
          ? "It takes the moment that the model gives it, and its share of the axial force."
          : `It takes the force and the moment of ${strip.bearers.join(", ")}, and its share of the rest. It reaches two thicknesses past a beam, a column or a load. The walls below and above share a beam's moment by their stiffness.`,
      );
      checkLoadedStrip(page.under(load.name), bending, section, strip, load);
    });
  const sheared = workThrough(sheet, loads, (page, load) => {
    const working = page.fresh();
    checkShears(working, input, section, load);
    if (working.found.checks.length > 0) page.heading(`Shear: ${load.name}`);
    if (working.found.checks.length > 0) tabulateShears(page, load);
    page.absorb(working);
  });
  keepValues(values, sheared);
  const curved = borne.filter(({ load: { z } }) => z.ends[0] !== z.ends[1]);
  if (curved.length > 0)
    briefly(sheet, curved, (page, { strip, load }) => {
      page.heading(`Shear in the strip ${strip.place}: ${load.name}`);
      if (page.detail === "working") load.derivations?.().bending.tabulate(page, { pictures: false });
      checkStripShear(page.under(load.name), rules, section, strip, load);
    });
  if (!wall.betweenFloors) checkTwist(sheet, input, section, loads);
  const sliding = loads.filter(({ Vy, Vz }) => Vy !== 0 || Vz !== 0);
  if (sliding.length > 0) {
    sheet.assume("A wall's construction joints are clean and roughened, and every vertical bar laps through them.");
    briefly(sheet, sliding, (own, load) => {
      own.heading(`Sliding on a construction joint: ${load.name}`);
      checkJoint(own.under(load.name), input, section, load);
    });
  }
  checkSpreading(sheet, input, section, leg);
  checkCracks(sheet, input, section, leg);
  if (leg.strips?.length)
    briefly(sheet, leg.strips, (page, strip) => {
      const working = page.fresh();
      checkStripCracks(working, bending, section, strip);
      if (working.found.checks.length > 0) page.heading(`Cracking of the strip ${strip.place}`);
      page.absorb(working);
    });
  sheet.notChecked(
    "Openings in walls, and cracks from restraint",
    "The project file can describe neither. A leg is taken as solid, and as free to shrink and cool.",
  );

  sheet.heading("Detailing");
  checkLimits(sheet, input, section);
  const ties = checkTies(sheet, context, wall.settings, rules, section);
  const laps = lapsOf(sheet, input, section);
  const bars = [section.vertical, section.horizontal, section.ends];
  judgeLaps(sheet, context, wall.settings, Math.max(...bars.map((own) => own?.size?.diameter ?? 0)));
  if (wall.settings.fire && rules.checkFire) {
    sheet.heading("Fire");
    rules.checkFire(sheet, section);
  }
  const governing =
    bent.length > 0 ? greatest([...bent, ...sheared], ({ utilisation }) => utilisation).load : undefined;
  return { leg, section, sheet, values, governing, ties, laps, points: [...points.values()] };
}

/** The resistance in the plane, cut off at any cap on the compression, with the loads. */
export function interactionChart({ bending }: WallInput, { section: { column }, points }: VerifiedLeg): ChartPicture {
  const cap = bending.axialCap?.(column) ?? Infinity;
  const curve = interactionCurve(bending.model(column), angleOf("y", 1)).map((state): Point => [
    momentOf(state),
    Math.min(cap, state.N),
  ]);
  return {
    kind: "chart",
    x: { label: "Moment in the plane", quantity: moment },
    y: { label: "Axial compression", quantity: force, fromZero: true },
    series: [
      { label: "Resistance", style: "line", points: curve },
      { label: "Loads", style: "marked", points },
    ],
  };
}
