/** What a beam's section must resist, and the section that a choice of bars makes. */
import { rememberedFor } from "../../../calc/memo.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import type { BeamRules } from "../../../rules/beam.js";
import type { BeamLoad, Face, Service } from "../../../model/beam.js";
import type { CoveredFace, Settings } from "../../../model/settings.js";
import type { Bars, Links } from "../../../section/bars.js";
import {
  ASSUMED_DIAMETER,
  placeBars,
  withSideBars,
  type BeamSection,
  type FaceSteel,
  type Placing,
} from "../../../section/beam-section.js";
import type { Rectangle, Tee } from "../../../section/shape.js";
import type { Context } from "../../../design/design.js";

export interface SectionInput {
  readonly context: Context;
  readonly rules: BeamRules;
  readonly settings: Settings;
  readonly shape: Rectangle | Tee;
  /** Where the covers are settled already. */
  readonly covered?: Covers;
  /** The bars that are settled already. */
  readonly given: Readonly<Partial<Record<Face | "side", Bars>>>;
  readonly bending: readonly BeamLoad[];
  readonly shear: readonly BeamLoad[];
  readonly service: readonly Service[];
  /** Any other checks that a face's bars must meet. The spacing of the links is not settled when they run. */
  also?(sheet: Sheet, section: BeamSection, face: Face): void;
}

export type Covers = Pick<BeamSection, "cover" | "covers">;

export const differsByFace = ({ covers, cast_against }: Settings): boolean => !!(covers ?? cast_against);

/** The file's covers; or the code's, for bars and links of these diameters. */
export function coversFor(
  { rules, settings }: Pick<SectionInput, "rules" | "settings">,
  bar: number,
  link: number,
): Covers {
  const of = (face?: CoveredFace): number => quietly((sheet) => rules.cover(sheet, bar, link, face));
  if (!differsByFace(settings)) return { cover: settings.cover ?? of() };
  return { cover: of("sides"), covers: { top: of("top"), bottom: of("bottom") } };
}

const samePlacing = (a: Placing, b: Placing): boolean =>
  a.shape === b.shape &&
  a.cover === b.cover &&
  a.covers === b.covers &&
  a.linkDiameter === b.linkDiameter &&
  a.axisDistance === b.axisDistance &&
  a.clearSpacing === b.clearSpacing;

const MOST_PLACINGS = 8;

const placingsOf = rememberedFor<Bars, { placing: Placing; face: Face; steel: FaceSteel }[]>(() => []);

/** A search tries the same bars again and again, and changes only one face at a time. */
function placed(placing: Placing, face: Face, bars: Bars): FaceSteel {
  const placings = placingsOf(bars);
  const known = placings.find((one) => one.face === face && samePlacing(one.placing, placing));
  if (known) return known.steel;
  if (placings.unshift({ placing, face, steel: placeBars(placing, face, bars) }) > MOST_PLACINGS) placings.pop();
  return placings[0].steel;
}

export function sectionWith(
  input: Pick<SectionInput, "rules" | "settings" | "shape" | "covered">,
  { top, bottom, side = input.settings.side }: Record<Face, Bars> & { readonly side?: Bars | undefined },
  links: Links | undefined,
): BeamSection {
  const { rules, settings, shape } = input;
  const linkDiameter = links?.size.diameter ?? 0;
  const largest = [...top.groups, ...bottom.groups].reduce((most, { size }) => Math.max(most, size.diameter), 0);
  const { cover, covers } = input.covered ?? coversFor(input, largest || ASSUMED_DIAMETER, linkDiameter);
  const placing = {
    shape,
    cover,
    covers,
    linkDiameter,
    axisDistance: settings.axis_distance,
    clearSpacing: rules.clearSpacing,
  };
  const section = {
    shape,
    cover,
    covers,
    links,
    axisGiven: settings.axis_distance !== undefined,
    top: placed(placing, "top", top),
    bottom: placed(placing, "bottom", bottom),
    side: undefined,
  };
  return withSideBars(section, side);
}
