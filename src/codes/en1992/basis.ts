/** All that the clauses need to know of a member's materials and of the annex. */
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { Settings } from "../../model/settings.js";
import type { PlacedBar } from "../../section/bars.js";
import type { SectionModel } from "../../section/forces.js";
import {
  bilinearSteel,
  parabolaRectangle,
  rectangularBlock,
  type ConcreteLaw,
  type SteelLaw,
} from "../../section/laws.js";
import { outlineOf, type Shape } from "../../section/shape.js";
import type { Annex } from "./annex.js";
import { designValues, type Materials } from "./materials.js";
import type { Parameters } from "./parameters.js";

export interface Basis extends Materials {
  readonly settings: Settings;
  readonly annex: Annex;
  readonly parameters: Parameters;
  readonly concreteLaw: ConcreteLaw;
  readonly steelLaw: SteelLaw;
}

/** Table C.1: the ratio of tensile to yield strength, and the strain at the greatest force. */
const DUCTILITY = { A: [1.05, 0.025], B: [1.08, 0.05], C: [1.15, 0.075] };

/** 3.1.7(3): the rectangular block's stress over f_cd, and its depth over that of the neutral axis. */
export function blockFactors(f_ck: number): { eta: number; lambda: number } {
  const beyond = Math.max(0, f_ck - 50);
  return { eta: 1 - beyond / 200, lambda: 0.8 - beyond / 400 };
}

/** Figures 3.3 and 3.5. */
function concreteLaw({ f_ck, f_cd, eps_c2, eps_cu2, n_c }: Materials, settings: Settings, share = 1): ConcreteLaw {
  if (settings.stress_block !== "rectangular") return parabolaRectangle(f_cd, eps_c2, eps_cu2, n_c);
  const { eta, lambda } = blockFactors(f_ck);
  return rectangularBlock(share * eta * f_cd, lambda, eps_cu2, eps_c2);
}

/** Figure 3.8. Steel of no stated class is taken as class A. */
function steelLaw({ E_s, f_yd }: Materials, settings: Settings, annex: Annex, { k_eps_ud }: Parameters): SteelLaw {
  if (settings.steel_branch !== "inclined") return bilinearSteel(E_s, f_yd);
  const fixed = annex.forms["steel-to-fixed-strain"];
  const [k, eps_uk] = DUCTILITY[fixed ? "A" : (settings.steel.ductility ?? "A")];
  return bilinearSteel(E_s, f_yd, ((k - 1) * f_yd) / (eps_uk - f_yd / E_s), fixed ? eps_uk : k_eps_ud * eps_uk);
}

export function basisOf(settings: Settings, annex: Annex, parameters: Parameters): Basis {
  const materials = quietly((sheet) => designValues(sheet, settings, parameters));
  return {
    settings,
    ...materials,
    annex,
    parameters,
    concreteLaw: concreteLaw(materials, settings),
    steelLaw: steelLaw(materials, settings, annex, parameters),
  };
}

export function modelOf(basis: Basis, shape: Shape, bars: readonly PlacedBar[]): SectionModel {
  return {
    outline: outlineOf(shape),
    concrete: basis.concreteLaw,
    bars: bars.map(({ y, z, area, diameter }) => ({ y, z, area, diameter, law: basis.steelLaw })),
    deductBars: basis.settings.deduct_bars ?? false,
  };
}

/** For a compressed zone that narrows toward its edge, as at a corner: the rectangular block loses a tenth. */
export function narrowing(sheet: Sheet, basis: Basis): Basis {
  if (basis.settings.stress_block !== "rectangular") return basis;
  sheet.note(
    "The compressed zone narrows toward its edge, so the block's stress is 10 % less.",
    "EN 1992-1-1, 3.1.7(3)",
  );
  return { ...basis, concreteLaw: concreteLaw(basis, basis.settings, 0.9) };
}

export function describeLaws({ settings }: Basis): string {
  const block =
    settings.stress_block === "rectangular"
      ? "Rectangular stress block (Figure 3.5)"
      : "Parabola–rectangle diagram (Figure 3.3)";
  return `${block}; steel with ${settings.steel_branch === "inclined" ? "an inclined" : "a horizontal"} top branch (Figure 3.8).`;
}
