/** Concrete and steel, and all that the clauses need to know of them. */
import { terms } from "../../calc/formula.js";
import { ratio, stress } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { Settings } from "../../model/settings.js";
import { bilinearSteel, rectangularBlock } from "../../section/laws.js";
import type { MaterialCatalogue } from "../../rules/code.js";
import { CRUSHING_STRAIN, parabolicLaw, type SectionLaws } from "../common/section-laws.js";
import { shared, turkish } from "./terms.js";
import { cylinderStrength } from "../../model/cube-strength.js";

const t = terms({
  gamma_mc: [ratio, "Material factor of the concrete"],
  gamma_ms: [ratio, "Material factor of the steel"],
});
const { formula, cite } = turkish(t);

const factored = { clause: "6.2.5", gives: stress };
const compression = formula({ ...factored, says: shared.f_cd.says, is: "f_cd = f_ck / gamma_mc" });
const cracking = formula({
  says: "Characteristic tensile strength",
  clause: "(3.1)",
  is: "f_ctk = 0.35 * sqrt(f_ck)",
  gives: stress,
});
const tension = formula({ ...factored, says: shared.f_ctd.says, is: "f_ctd = f_ctk / gamma_mc" });
const yielding = formula({ ...factored, says: shared.f_yd.says, is: "f_yd = f_yk / gamma_ms" });
const modulus = formula({ says: shared.E_c.says, clause: "3.3", is: "E_c = 3250 * sqrt(f_ck) + 14000", gives: stress });
const blockDepth = formula({
  says: shared.k_1.says,
  clause: "Table 7.1",
  is: "k_1 = min(max(0.85 - 0.006 * (f_ck - 25), 0.7), 0.85)",
  gives: ratio,
});

const CLASSES = [16, 18, 20, 25, 30, 35, 40, 45, 50];
const GRADES = ["S220", "S420", "S500", "B420B", "B420C", "B500A", "B500B", "B500C"];
const STEEL_MODULUS = 200_000;

export const catalogue: MaterialCatalogue = {
  concreteNames: CLASSES.map((strength) => `C${strength}`),
  steelNames: GRADES,
  fckRange: [16, 50],
  fykRange: [220, 500],
  steelModulus: STEEL_MODULUS,
  // C25/30 is C25 with its cube strength.
  concrete: (name) => CLASSES.find((strength) => new RegExp(`^C${strength}(/\\d\\d)?$`).test(name)),
  steel: (name) => (GRADES.includes(name) ? { name, fyk: Number(name.slice(1, 4)), E: STEEL_MODULUS } : undefined),
  modulus: (f_ck) => modulus.evaluate({ f_ck }),
};

export type Parameters = Readonly<Record<"gamma_mc" | "gamma_ms" | "n_long", number>>;

type Materials = Readonly<
  Record<"f_ck" | "f_cd" | "f_ctd" | "k_1" | "f_yk" | "f_yd" | "f_ywd" | "E_c" | "E_s", number>
>;

export function designValues(
  sheet: Sheet,
  { gamma_mc, gamma_ms }: Parameters,
  { concrete, steel, link_steel }: Settings,
): Materials {
  const FILE = "project file";
  const f_ck = concrete.fcu ? cylinderStrength(sheet, concrete.fcu) : sheet.given(shared.f_ck, concrete.fck, FILE);
  const f_cd = concrete.fcd
    ? sheet.given(shared.f_cd, concrete.fcd, FILE)
    : sheet.apply(compression, { f_ck, gamma_mc });
  const f_ctd = sheet.apply(tension, { f_ctk: sheet.apply(cracking, { f_ck }), gamma_mc });
  const E_c = concrete.statedE ? sheet.given(shared.E_c, concrete.E, FILE) : sheet.apply(modulus, { f_ck });
  const k_1 = sheet.apply(blockDepth, { f_ck });
  const f_yk = sheet.given(shared.f_yk, steel.fyk, FILE);
  const f_yd = steel.fyd ? sheet.given(shared.f_yd, steel.fyd, FILE) : sheet.apply(yielding, { f_yk, gamma_ms });
  const E_s = sheet.given(shared.E_s, steel.E, steel.E === STEEL_MODULUS ? cite("3.2") : FILE);
  const ofLinks = sheet.spelling({ f_yk: "f_ywk", f_yd: "f_ywd" });
  const f_ywd = !link_steel
    ? f_yd
    : link_steel.fyd
      ? ofLinks.given(shared.f_yd, link_steel.fyd, FILE)
      : ofLinks.apply(yielding, {
          f_yk: ofLinks.given(shared.f_yk, link_steel.fyk, `${FILE}, for the links`),
          gamma_ms,
        });
  return { f_ck, f_cd, f_ctd, E_c, k_1, f_yk, f_yd, f_ywd, E_s };
}

/** A view for formulas in which the yield strength is that of the links. */
export const inLinks = (sheet: Sheet, { settings }: Basis): Sheet =>
  settings.link_steel ? sheet.spelling({ f_yd: "f_ywd" }) : sheet;

export interface Basis extends Materials, SectionLaws {
  readonly settings: Settings;
  readonly deflection_ratio: number;
}

export function basisOf(parameters: Parameters, settings: Settings): Basis {
  const materials = quietly((sheet) => designValues(sheet, parameters, settings));
  const { f_cd, k_1, f_yd, E_s } = materials;
  return {
    settings,
    ...materials,
    deflection_ratio: parameters.n_long,
    concreteLaw:
      settings.stress_block === "parabola-rectangle"
        ? parabolicLaw(0.85 * f_cd, 0.002)
        : rectangularBlock(0.85 * f_cd, k_1, CRUSHING_STRAIN),
    steelLaw: bilinearSteel(E_s, f_yd),
    deductBars: settings.deduct_bars ?? false,
  };
}

export function describeLaws(sheet: Sheet, { settings, deductBars }: Basis): void {
  const block =
    settings.stress_block === "parabola-rectangle" ? "A parabola up to" : "Over {k_1} {c}, an even stress of";
  const bars = deductBars ? ", less the concrete that bars displace" : "";
  sheet.note(`${block} 0.85 {f_cd}${bars}; the concrete crushes at a strain of 0.003.`, cite("7.1"));
}
