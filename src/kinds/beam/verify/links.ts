/** Verifies the links of a part, zone by zone. */
import type { Table } from "../../../calc/lines.js";
import { greatest, overlapOf } from "../../../calc/numbers.js";
import { force, span as length } from "../../../calc/quantities.js";
import { Sheet } from "../../../calc/sheet.js";
import type { FirePlace } from "../../../rules/fire.js";
import { describeLinks, linkAreaOf, type Links } from "../../../section/bars.js";
import { verifyShear } from "../section/verify.js";
import { ENDS } from "../../../design/topology.js";
import { nearestItsLimit, workAlike, worstOf } from "./alike.js";
import { inward, lengthOf, ordered, type Range } from "../lines/beam-line.js";
import { endName } from "./describe.js";
import type { LinkZone, Loaded, PartCage } from "../bars/part-cage.js";
import { addedLinks, confinementRule, suspensionRule, t } from "./terms.js";
import { confinementAt, shearInFire, suspensionsOf, websOf } from "../links/webs.js";
import { tracedShear } from "./origins.js";

const within = (zones: readonly LinkZone[], range: Range): LinkZone[] =>
  zones.filter((zone) => overlapOf(zone.range, range) > 1);

function verifySuspensions(sheet: Sheet, loaded: Loaded, cage: PartCage): void {
  const { spanRules } = loaded.part;
  const rule = { ...suspensionRule, clause: spanRules.clauses.suspension ?? suspensionRule.clause };
  for (const { node, range, load, reaction } of suspensionsOf(loaded)) {
    const page = sheet.at(`Node ${node}`).under(load);
    page.heading(`Links under the beam at node ${node}: ${load}`, 2);
    const A_hang = spanRules.suspension(page, page.given(t.R, reaction, "from the analysis"));
    const { links } = greatest(within(cage.linkZones, range), (zone) => -linkAreaOf(zone.links));
    const needs = websOf(
      loaded,
      cage,
    )(range).flatMap(({ section, loads }) => loads.map((own) => loaded.part.rules.linkNeeds(section, own).area));
    const forShear = Math.min(
      Math.max(...needs),
      Math.max(...within(cage.shearZones, range).map((zone) => linkAreaOf(zone.links))),
    );
    const A_added = page.apply(addedLinks, {
      Asw_s_there: page.given(t.Asw_s_there, linkAreaOf(links), describeLinks(links, sheet.units)),
      Asw_s_shear: page.given(t.Asw_s_shear, forShear, "what the shear there requires, or the minimum"),
      l_hang: page.given(t.l_hang, lengthOf(range), "within half the depth of the node"),
    });
    page.check(rule, { A_hang, A_added });
  }
}

function verifyConfinement(sheet: Sheet, loaded: Loaded, cage: PartCage): void {
  const { clear } = loaded.part;
  for (const end of ENDS) {
    const confined = confinementAt(loaded, cage, end);
    if (!confined) continue;
    const zones = within(cage.shearZones, ordered(clear[end], clear[end] + inward(end) * confined.length));
    const s = Math.max(...zones.map(({ links }) => links?.spacing ?? lengthOf(clear)));
    const page = sheet.at(endName(loaded, end));
    const s_end = page.given(
      t.s_end,
      confined.spacing,
      `${confined.clause}, for ${sheet.show(confined.length, length)} from the face`,
    );
    page.check({ ...confinementRule, clause: confined.clause }, { s, s_end });
  }
}

export interface CheckedLinks {
  readonly zones: readonly { readonly place: string; readonly links: Links | undefined; readonly page: Sheet }[];
  /** The places to check in fire. */
  readonly heated: FirePlace[];
}

export function verifyLinks(sheet: Sheet, loaded: Loaded, cage: PartCage): CheckedLinks {
  const { beamLine, part } = loaded;
  const origin = beamLine.spans[part.span].range[0];
  const webs = websOf(loaded, cage);
  const zones = cage.shearZones.map(({ range, links }, _, all) => {
    const end = all.length > 1 ? ENDS.find((own) => range[own] === part.clear[own]) : undefined;
    const place = end === undefined ? "Span" : endName(loaded, end);
    const own = webs(range).map((web) => ({ ...web, section: { ...web.section, links } }));
    if (own.length === 1) return { range, links, place, own, web: own[0], broken: undefined };
    const measured = own.map((web) => {
      const silent = new Sheet("verdict");
      for (const load of web.loads) part.rules.checkShear(silent, web.section, load);
      return { web, utilisation: silent.found.utilisation, failed: silent.found.failed };
    });
    // Besides the stretch that is nearest its resistance, any that breaks a rule of detailing.
    const worst = greatest(measured, ({ utilisation }) => utilisation);
    const broken = worst.failed ? undefined : measured.find(({ failed }) => failed);
    return { range, links, place, own, web: worst.web, broken: broken?.web };
  });
  sheet.heading("Links");
  const check = (page: Sheet, { web, broken }: (typeof zones)[number]): void => {
    for (const { section, loads, range } of broken ? [web, broken] : [web]) {
      const [from, to] = range.map((x) => page.show(x - origin, length));
      page.note(`Links ${describeLinks(section.links, page.units)}, worked for the length from ${from} to ${to}.`);
      verifyShear(page, part.rules, section, page.detail === "working" ? loads.map(tracedShear) : loads, new Map(), 2);
    }
  };
  const mostSheared = greatest(zones, ({ web }) => Math.abs(web.loads[0].Vz_face ?? web.loads[0].Vz));
  const checked = workAlike(
    sheet,
    zones,
    ({ place }) => place,
    check,
    (all) => all.find(({ item }) => item === mostSheared),
  );
  const zonesTable = (): Table => ({
    caption: "The zones of links, each checked in the same way",
    columns: [
      { head: "From", quantity: length },
      { head: "To", quantity: length },
      { head: "Links" },
      { head: "Load" },
      { head: "Shear", quantity: force },
      { head: "Ratio", utilisation: true },
    ],
    rows: checked.map(({ item: { range, links, web }, page }) => {
      const { load, utilisation } = worstOf(page, "strength") ?? {};
      const { Vz } = web.loads.find(({ name }) => name === load) ?? web.loads[0];
      return [range[0] - origin, range[1] - origin, describeLinks(links, sheet.units), load, Math.abs(Vz), utilisation];
    }),
  });
  if (checked.length > 1) sheet.table(zonesTable);
  else sheet.aside(() => sheet.table(zonesTable));
  const nearest = nearestItsLimit(checked)!;
  const governs = worstOf(nearest.page, "strength");
  if (governs?.passes && nearest.item !== mostSheared) {
    sheet.note(`With ${describeLinks(nearest.item.links, sheet.units)}, the shear comes nearest its resistance:`);
    sheet.adopt(governs);
  }
  if (part.settings.links && cage.linkZones.length > cage.shearZones.length) {
    sheet.note("Closer links than those given are added along laps and under other beams.");
    sheet.assume(
      "Where a beam's links are given without their extent, the program added closer ones along laps and under other beams.",
    );
  }
  verifyConfinement(sheet, loaded, cage);
  verifySuspensions(sheet, loaded, cage);
  const heated = part.fire
    ? zones.flatMap(({ place, own }) =>
        own.map((web) => ({
          place,
          section: web.section,
          loads: shearInFire({ ...web, fire: web.fire.map(tracedShear) }),
        })),
      )
    : [];
  return { zones: checked.map(({ item: { place, links }, page }) => ({ place, links, page })), heated };
}
