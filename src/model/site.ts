/** The site of a structure, as the file states it. Each code reads its own keys. */

export interface SiteWind {
  readonly vb0?: number | undefined;
  readonly terrain?: "0" | "I" | "II" | "III" | "IV" | undefined;
  readonly cdir?: number | undefined;
  readonly orography?: number | undefined;
  readonly cscd?: number | undefined;
  /** The peak velocity pressure at the top, where a national annex has its own way to it. */
  readonly qp?: number | undefined;
  readonly speed?: number | undefined;
  readonly exposure?: "B" | "C" | "D" | undefined;
  readonly elevation?: number | undefined;
  readonly Kzt?: number | undefined;
  readonly G?: number | undefined;
  /** On the whole elevation, windward and leeward together, in place of any code's calculation. */
  readonly pressure?: number | undefined;
}

export interface SiteSnow {
  readonly sk?: number | undefined;
  readonly fence?: boolean | undefined;
  readonly pg?: number | undefined;
  readonly risk?: "I" | "II" | "III" | "IV" | undefined;
  readonly W2?: number | undefined;
  readonly Ce?: number | undefined;
  readonly Ct?: number | undefined;
  /** On the roof, in place of any code's calculation. */
  readonly load?: number | undefined;
}

export type PlanAxis = "x" | "y";
export const PLAN_AXES: readonly PlanAxis[] = ["x", "y"];
export const across = (axis: PlanAxis): PlanAxis => (axis === "x" ? "y" : "x");

/** The outside of a building. `height` is to the ridge, which for a monopitch is its high edge. */
export interface SiteShape extends Readonly<Record<PlanAxis, number>> {
  readonly height: number;
  readonly roof: "flat" | "monopitch" | "duopitch";
  readonly pitch: number;
  readonly ridge: PlanAxis;
  /** Where a building steps back or is skew: the part of it that is tallest for its least width. */
  readonly slenderest?: { readonly height: number; readonly narrow: number };
  /** Set for a building that is designed whole, which is twisted by the wind too. */
  readonly designedWhole?: boolean;
}

export function eavesHeight(shape: SiteShape): number {
  const run = shape[across(shape.ridge)] / (shape.roof === "duopitch" ? 2 : 1);
  return shape.height - run * Math.tan((shape.pitch * Math.PI) / 180);
}
