/** The checks by which bars are chosen, and then verified. */
import { kept, rememberedFor } from "../../../calc/memo.js";
import { quietly, Sheet } from "../../../calc/sheet.js";
import { tensionFace, type Face, type Service } from "../../../model/beam.js";
import type { BeamSection } from "../../../section/beam-section.js";
import { middleOf, type Range } from "../lines/beam-line.js";
import { bendingLoads, peaksOf, serviceOf, shapeAt, shifted, type Place } from "../demands/bending.js";
import type { PlacedLoad } from "../demands/forces.js";
import type { Loaded, PartCage, Zone } from "./part-cage.js";
import { areaOf } from "./rebars.js";
import { targetOf } from "../../../model/settings.js";

/** A section, with what puts one of its faces in tension. */
export interface Trial {
  readonly section: BeamSection;
  readonly loads: readonly PlacedLoad[];
  readonly service: Service | undefined;
  readonly fire: readonly PlacedLoad[];
}

/** The bars of a stretch carry the moments as far as the shift beyond it. */
export function trialOf(
  { beamLine, part, loading }: Loaded,
  cage: PartCage,
  face: Face,
  zone: Zone,
  further = 0,
): Trial {
  const { h } = part.shape;
  const { clear } = beamLine.spans[part.span];
  const [own, reach]: Range[] = [0, cage.shift].map((shift) => shifted(zone.range, shift + further, clear));
  // A tension alone that these bars could carry twice over does not make the stretch a tie.
  const slight = (areaOf(zone.rebars) * part.settings.steel.fyk) / 2;
  return {
    section: cage.sectionAlong(shapeAt(beamLine, part, face, middleOf(own)), face, zone),
    loads: bendingLoads(loading.uls, face, reach, h).filter(({ N, My, Mz, T }) => My || Mz || T || -N > slight),
    service: serviceOf(loading, h, (sets) => peaksOf(sets, face, own)),
    fire: peaksOf(loading.fire, face, reach),
  };
}

export function checkStrength(sheet: Sheet, { part }: Loaded, { section, loads }: Trial): void {
  for (const load of loads) part.rules.checkBending(sheet, section, load);
}

export function checkInUse(sheet: Sheet, { part }: Loaded, { section, service }: Trial): void {
  if (service) part.rules.checkService(sheet, section, service);
}

export const isContinuous = ({ beamLine, part }: Loaded): boolean =>
  beamLine.spans[part.span].ends.includes("continuous");

const unsheared = (loads: readonly PlacedLoad[]): PlacedLoad[] => loads.map((load) => ({ ...load, Vz: 0, Vy: 0 }));

export const bendingInFire = ({ loads, fire }: Trial): { fire: PlacedLoad[]; ultimate: PlacedLoad[] } => ({
  fire: unsheared(fire),
  ultimate: unsheared(loads),
});

function checkHot(sheet: Sheet, loaded: Loaded, trial: Trial): void {
  const { part, loading } = loaded;
  if (trial.loads.length === 0 || (loading.fire.length > 0 && trial.fire.length === 0)) return;
  part.fire?.checkSpan(
    sheet,
    [{ place: "", section: trial.section, loads: bendingInFire(trial) }],
    isContinuous(loaded),
  );
}

/** Whether every check is met, with a utilisation of no more than `most`. */
export function holds(loaded: Loaded, trial: Trial, most = targetOf(loaded.part.settings)): boolean {
  const sheet = new Sheet("verdict");
  const isMet = (): boolean => !sheet.found.failed && sheet.found.utilisation <= most;
  // The greatest load comes first, so bars that will not do are soon found out.
  for (const load of trial.loads) {
    loaded.part.rules.checkBending(sheet, trial.section, load);
    if (!isMet()) return false;
  }
  checkInUse(sheet, loaded, trial);
  if (isMet()) checkHot(sheet, loaded, trial);
  return isMet();
}

const verdictsAt = rememberedFor<Place, Map<BeamSection, boolean>>(() => new Map());

/** The same at a place, with the bars that the cage has now. Most of those stay as they are from one trial to the next. */
export function holdsAt(loaded: Loaded, cage: PartCage, place: Place): boolean {
  const [section, { loads, service, fire }] = [cage.sectionFor(place), place];
  return kept(verdictsAt(place), section, () => holds(loaded, { section, loads, service, fire }));
}

/** Whether each face in tension has the steel that its loads need, without help from the bars of the other. */
export const hasItsSteel = ({ part }: Loaded, { section, loads }: Pick<Trial, "section" | "loads">): boolean =>
  loads.every((load) => {
    const { tension } = quietly((sheet) => part.rules.requiredSteel(sheet, section, load));
    return tension <= section[tensionFace(load.My)].bars.area;
  });

const inPlane = (load: PlacedLoad): PlacedLoad => (load.T || load.Mz ? { ...load, T: 0, Mz: 0 } : load);

/** The steel that the loads need on the face that they compress. */
export const compressionSteel = (
  { part }: Loaded,
  { section, loads }: Pick<Trial, "section" | "loads">,
  face: Face,
): number =>
  loads.reduce((most, load) => {
    if (tensionFace(load.My) === face) return most;
    const { other } = quietly((sheet) => part.rules.requiredSteel(sheet, section, load));
    return Math.max(most, other, part.rules.steelOpposite?.(section, inPlane(load)) ?? 0);
  }, 0);

/** Whether a place needs steel on the face that it compresses, or more than it has in tension. */
export function leansOnOtherFace({ part: { rules } }: Loaded, section: BeamSection, { face, loads }: Place): boolean {
  const silent = new Sheet("verdict");
  return loads.some((load) => {
    const { tension, other } = rules.requiredSteel(silent, section, load);
    if (!(tension <= section[tensionFace(load.My)].bars.area)) return true;
    return tensionFace(load.My) === face && (other > 0 || (rules.steelOpposite?.(section, inPlane(load)) ?? 0) > 0);
  });
}
