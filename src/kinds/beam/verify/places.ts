/** Verifies the sections of a part that bend most: in the span, and over each support. */
import { workThrough } from "../../../calc/governing.js";
import { moment, span as length } from "../../../calc/quantities.js";
import { describeBars } from "../../../section/bars.js";
import { workAlike, worstOf, type Checked } from "./alike.js";
import { spansAt } from "../lines/beam-line.js";
import type { Place } from "../demands/bending.js";
import { atEnd, endName } from "./describe.js";
import type { Loaded, PartCage } from "../bars/part-cage.js";
import { flangeLoads } from "../demands/shears.js";
import { traced, tracedFlange, tracedService } from "./origins.js";
import { Sheet } from "../../../calc/sheet.js";
import { verifyFlange } from "../section/flange-bars.js";

export const placeName = (loaded: Loaded, { end, face }: Place): string =>
  end !== undefined ? endName(loaded, end) : face === "bottom" ? "Span" : "Span, top";

function describePlace(sheet: Sheet, loaded: Loaded, { end, x }: Place): string {
  const { beamLine, part } = loaded;
  return end === undefined
    ? `in the span, at ${sheet.show(x - beamLine.spans[part.span].range[0], length)}`
    : atEnd(loaded, end);
}

function checkBending(sheet: Sheet, loaded: Loaded, cage: PartCage, place: Place): void {
  const { beamLine, part } = loaded;
  const { rules, spanRules } = part;
  const section = cage.sectionFor(place);
  sheet.heading(`${place.face === "bottom" ? "Sagging" : "Hogging"} ${describePlace(sheet, loaded, place)}`);
  if (place.end !== undefined) spanRules.supportShape?.(sheet, part.shape, spansAt(beamLine, part.span + place.end));
  workThrough(
    sheet,
    sheet.detail === "working" ? place.loads.map((load) => traced(loaded, load, place.end)) : place.loads,
    (page, load) => {
      page.heading(`Bending: ${load.name}`, 2);
      load.derive?.(page);
      rules.checkBending(page, section, load);
    },
  );
  sheet.heading("Spacing and limits of the bars", 2);
  rules.checkDetailing(sheet, section);
}

function checkService(sheet: Sheet, loaded: Loaded, cage: PartCage, place: Place): void {
  sheet.heading(`Stresses and cracking ${describePlace(sheet, loaded, place)}`, 2);
  loaded.part.rules.checkService(
    sheet.under(place.service!.names!.quasi_permanent),
    cage.sectionFor(place),
    sheet.detail === "working" ? tracedService(place.service!) : place.service!,
  );
}

export interface CheckedPlaces {
  readonly bent: readonly Checked<Place>[];
  readonly inUse: readonly Checked<Place>[];
}

export function verifyPlaces(sheet: Sheet, loaded: Loaded, cage: PartCage): CheckedPlaces {
  const { beamLine, part, places, loading } = loaded;
  const name = (place: Place): string => placeName(loaded, place);
  const [sagging, hogging] = [
    places.filter(({ face }) => face === "bottom"),
    places.filter(({ face }) => face === "top"),
  ];
  const inUse = (own: readonly Place[], aside: boolean): Checked<Place>[] => {
    const work = (): Checked<Place>[] =>
      workAlike(
        sheet,
        own.filter(({ service }) => service),
        name,
        (page, place) => checkService(page, loaded, cage, place),
      );
    return aside ? sheet.aside(work) : work();
  };
  const ratioInUse = (own: readonly Place[]): number => {
    const silent = new Sheet("verdict");
    for (const place of own) if (place.service) part.rules.checkService(silent, cage.sectionFor(place), place.service);
    return silent.found.utilisation;
  };
  const serviceOnTop = sheet.detail === "working" && ratioInUse(hogging) > ratioInUse(sagging);
  const bent = (own: readonly Place[]): Checked<Place>[] =>
    workAlike(sheet, own, name, (page, place) => checkBending(page, loaded, cage, place));

  const inSpan = bent(sagging);
  for (const place of part.shape.shape === "tee" ? sagging : [])
    verifyFlange(
      sheet.at("Span"),
      part.rules,
      cage.sectionFor(place),
      cage.flange,
      flangeLoads(loading.uls, part.clear).map((load) => tracedFlange(loaded, load)),
      new Map(),
      2,
    );
  const spanInUse = inUse(sagging, serviceOnTop && beamLine.spans[part.span].ends.includes("free"));
  const onTop = bent(hogging);
  // On paper, the long working for service is given a second time only where it governs.
  const topInUse = inUse(hogging, spanInUse.length > 0 && !serviceOnTop);
  if (hogging.length > 0)
    sheet.table(() => ({
      caption: "Each place with a hogging moment is checked in the same way",
      columns: [
        { head: "Place" },
        { head: "Top bars" },
        { head: "Load" },
        { head: "Moment", quantity: moment },
        { head: "Ratio", utilisation: true },
        { head: loaded.context.code.kindNames?.characteristic ?? "Characteristic", quantity: moment },
        { head: loaded.context.code.kindNames?.quasi_permanent ?? "Quasi-permanent", quantity: moment },
        { head: "Ratio in service", utilisation: true },
      ],
      rows: onTop.map(({ item, page }) => {
        const { My, name: load } =
          item.loads.find((own) => own.name === worstOf(page, "strength")?.load) ?? item.loads[0];
        const service = [item.service?.characteristic, item.service?.quasi_permanent].map((M) => M && -M);
        const used = topInUse.find((own) => own.item === item)?.page.found.utilisation || undefined;
        const bars = describeBars(cage.sectionFor(item).top.bars, sheet.units);
        return [name(item), bars, load, -My, page.found.utilisation, ...service, used];
      }),
    }));
  return { bent: [...inSpan, ...onTop], inUse: [...spanInUse, ...topInUse] };
}
