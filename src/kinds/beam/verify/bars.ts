/** Verifies where the bars of a part stop, and how they end. */
import { workThrough } from "../../../calc/governing.js";
import { clamp, greatest, roundUp } from "../../../calc/numbers.js";
import { moment, size, span as length } from "../../../calc/quantities.js";
import { Sheet } from "../../../calc/sheet.js";
import type { FirePlace } from "../../../rules/fire.js";
import { FACES, tensionFace, type Face } from "../../../model/beam.js";
import { describeBars } from "../../../section/bars.js";
import type { Built } from "../cage/build-line.js";
import type { Range } from "../lines/beam-line.js";
import { atEnd, endName } from "./describe.js";
import { barEndOf } from "../bars/endings.js";
import type { Loaded, PartCage, Zone } from "../bars/part-cage.js";
import { areaOf, barsIn, diameterOf } from "../bars/rebars.js";
import { curtailmentRule, stockRule, t } from "./terms.js";
import { bendingInFire, checkInUse, trialOf, type Trial } from "../bars/trials.js";
import { lengthStep } from "../section/verify.js";
import { traced } from "./origins.js";

interface Stretch extends Zone, Trial {
  readonly face: Face;
  readonly failed: boolean;
  /** Of the load that comes nearest the resistance, if any puts the face in tension. */
  readonly worst: { readonly name: string; readonly M_shifted: number; readonly M_resisted: number } | undefined;
}

function stretchOf(loaded: Loaded, cage: PartCage, face: Face, zone: Zone): Stretch {
  const trial = trialOf(loaded, cage, face, zone);
  const inUse = new Sheet("verdict");
  checkInUse(inUse, loaded, trial);
  let { failed } = inUse.found;
  let worst: Stretch["worst"];
  let most = 0;
  for (const load of trial.loads) {
    const silent = new Sheet("verdict");
    loaded.part.rules.checkBending(silent, trial.section, load);
    const { utilisation } = silent.found;
    failed ||= silent.found.failed;
    if (load.My === 0 || tensionFace(load.My) !== face || utilisation <= most) continue;
    most = utilisation;
    worst = { name: load.name, M_shifted: Math.abs(load.My), M_resisted: Math.abs(load.My) / utilisation };
  }
  const { section, loads, service, fire } = trial;
  return { range: zone.range, rebars: zone.rebars, section, loads, service, fire, face, failed, worst };
}

/** Returns the places to check in fire. A stretch that fails is worked through, unless the sections are not `sound` anyway. */
export function verifyCurtailment(sheet: Sheet, loaded: Loaded, cage: PartCage, sound: boolean): FirePlace[] {
  const { beamLine, part } = loaded;
  const { rules, spanRules, clear } = part;
  const origin = beamLine.spans[part.span].range[0];
  const distances = (range: Range): number[] => range.map((x) => clamp(x, ...clear) - origin);
  const placeOf = ({ face, range }: Stretch): string =>
    `${face === "top" ? "Top" : "Bottom"}, ${distances(range)
      .map((x) => sheet.show(x, length))
      .join(" to ")}`;
  const stretches = FACES.flatMap((face) => cage.zones[face].map((zone) => stretchOf(loaded, cage, face, zone)));
  const clause = spanRules.clauses.curtailment;

  sheet.heading("Curtailment and anchorage");
  const { given } = part;
  const cut = FACES.filter((face) => {
    const stated = given[face] ?? (face === "top" ? (part.settings.top_start ?? part.settings.top_end) : undefined);
    return stated && (part.settings[face] ?? face === "top") && !given.runs?.[face] && cage.zones[face].length > 1;
  });
  if (cut.length > 0) {
    sheet.note(
      `The ${cut.join(" and ")} bars are given, but where they stop is chosen here. An existing beam must have them at least as long.`,
    );
    sheet.assume("Where a beam's bars are given without their ends, the program chose where they stop.");
  }
  if (given.runs?.top ?? given.runs?.bottom)
    sheet.note(
      "The bars are as built. Each counts from a full anchorage or lap inside its ends, which are taken as straight.",
    );
  sheet.given(t.a_shift, cage.shift, `${clause}: the greatest for any load and any bars of the span`);
  sheet.table(() => ({
    caption:
      "The bars that count in each stretch, against the moments as far as the shift beyond it. Anchorage and laps lie outside the stretch. These are the analysis's moments; a minimum at a support is checked at its face.",
    columns: [
      { head: "Face" },
      { head: "From", quantity: length },
      { head: "To", quantity: length },
      { head: "Bars" },
      { head: "Anchorage", quantity: size },
      { head: "Lap", quantity: size },
      { head: "Moment", quantity: moment },
      { head: "Resistance", quantity: moment },
      { head: "Ratio", utilisation: true },
    ],
    rows: stretches.map(({ face, range, rebars, worst }) => {
      const { anchorage, lap } = cage.lengthsOf(face, rebars);
      const bars = describeBars(barsIn(rebars), sheet.units);
      const moments = [worst?.M_shifted ?? 0, worst?.M_resisted, worst && worst.M_shifted / worst.M_resisted];
      return [
        face,
        ...distances(range),
        bars,
        ...[anchorage, lap].map((own) => roundUp(own, lengthStep(sheet.units)) || undefined),
        ...moments,
      ];
    }),
  }));
  const tightest: Stretch | undefined = greatest(
    stretches.filter(({ worst }) => worst),
    ({ worst }) => worst!.M_shifted / worst!.M_resisted,
  );
  if (tightest?.worst)
    sheet
      .at(placeOf(tightest))
      .under(tightest.worst.name)
      .check({ ...curtailmentRule, clause }, tightest.worst);
  for (const stretch of stretches.filter(({ failed }) => failed && sound)) {
    const page = sheet.at(placeOf(stretch)).fresh();
    workThrough(
      page,
      stretch.loads.map((load) => traced(loaded, load)),
      (own, load) => {
        own.heading(`${placeOf(stretch)}: ${load.name}`, 2);
        rules.checkBending(own, stretch.section, load);
      },
    );
    checkInUse(page.under(stretch.service?.names?.quasi_permanent ?? "service"), loaded, stretch);
    sheet.absorb(page);
  }
  for (const face of FACES) {
    const { section, rebars, worst } = greatest(
      stretches.filter((own) => own.face === face),
      (own) => areaOf(own.rebars),
    );
    if (diameterOf(rebars) === 0 || !worst) continue;
    const page = sheet.fresh();
    page.heading(`Anchorage and laps of ${describeBars(barsIn(rebars), sheet.units)}, ${face}`, 2);
    page.shared("Anchorage and laps", () => rules.barLengths(page, section, face));
    sheet.absorb(page);
  }
  return part.fire
    ? stretches.map((own) => ({
        place: placeOf(own),
        section: own.section,
        loads: bendingInFire({ ...own, fire: own.fire.map((load) => traced(loaded, load)) }),
      }))
    : [];
}

export function verifyEnds(sheet: Sheet, loaded: Loaded, cage: PartCage, notes: Built["notes"][number]): void {
  const { beamLine, part } = loaded;
  const { spanRules } = part;
  const pages: Sheet[] = [];
  for (const ending of notes.endings) {
    const { end, face, rebars, bend } = ending;
    if (beamLine.joints[part.joints[end]!].kind === "open" || diameterOf(rebars) === 0) continue;
    const bars = { ...barEndOf(loaded, cage, ending), bend };
    const page = sheet
      .at(`${endName(loaded, end)}, ${face}`)

      .fresh();
    page.heading(`The ${face} bars ${atEnd(loaded, end)}, under the greatest forces there`, 2);
    spanRules.anchorEnd(page, bars);
    if (page.found.checks.length > 0) pages.push(page);
  }
  const tightest = greatest(pages, ({ found }) => found.worst);
  for (const page of pages)
    if (page === tightest) sheet.absorb(page);
    else sheet.aside(() => sheet.absorb(page));
  if (notes.shortfall > 1)
    sheet.fail(
      {
        name: "Room for laps",
        clause: "geometry",
        kind: "detailing",
        mend: [{ does: "use the same bars all along this span" }, "smallerBars"],
      },
      `A lap or an anchorage would run ${sheet.show(notes.shortfall, size)} beyond the end of the beam.`,
    );
  if (notes.longest > 0) sheet.check(stockRule, { l_bar: notes.longest, l_stock: notes.stock });
}
