/** A frame's columns in an earthquake: what the beams can put on them, and their check once all have their bars. */
import type { Analysis } from "../../../analysis/analyse.js";
import { dot } from "../../../analysis/axes.js";
import { byKey } from "../../../calc/lists.js";
import { rememberedFor } from "../../../calc/memo.js";
import { spread, sum } from "../../../calc/numbers.js";
import { force, moment, ratio, span } from "../../../calc/quantities.js";
import type { Table } from "../../../calc/lines.js";
import { quietly, type Sheet } from "../../../calc/sheet.js";
import type { Design } from "../../../design/design.js";
import type { MemberEnd, Topology } from "../../../design/topology.js";
import { peakMoment, type ColumnLoad } from "../../../model/column.js";
import { rulesOf } from "../../../rules/code.js";
import type { Column } from "../../../rules/column.js";
import { ONLY_AN_AREA } from "../../../rules/member.js";
import { describeLinks } from "../../../section/bars.js";
import { AXES, depthAbout, type Axis } from "../../../section/shape.js";
import { isSpanDesign } from "../../beam/beam-design.js";
import type { BeamHinge } from "../../beam/ductile/hinges.js";
import type { ColumnDesign } from "../cage/layout.js";
import type { FrameColumn } from "../frame/columns.js";
import { bendsAbout } from "../frame/unbraced-lengths.js";
import type { ColumnInput } from "../input.js";
import {
  capacityShear,
  checkCriticalRegions,
  columnTerms as t,
  resistanceRange,
  withDuctility,
  type DuctileEnd,
} from "./ductile-column.js";

/** The normalised axial force near which a column's resistance peaks. Even steps could pass it by. */
const BALANCED = 0.42;

const SWAY_ANALYSED = { y: true, z: true };

/** The forces of an earthquake hold the sway of the storeys already, so under them a column only bows between its ends. */
function withSwayCounted(input: ColumnInput, shaken: (load: ColumnLoad) => boolean): ColumnInput {
  const { context, settings, rules } = input;
  const own = rulesOf(context.code, "column", settings);
  const held = rememberedFor((column: Column) => ({
    ...column,
    swayAnalysed: SWAY_ANALYSED,
    criticalFactor: undefined,
  }));
  const sways = Object.values(input.bare.buckling).some((about) => about !== "none" && !about.braced);
  const checkLoad: typeof rules.checkLoad = (sheet, column, load) => {
    if (!sways || !shaken(load)) return rules.checkLoad(sheet, column, load);
    sheet.note("The sway of an earthquake is allowed for by {theta}, so the column buckles only between its ends.");
    if (sheet.detail === "working") {
      const page = sheet.fresh();
      own.describe(page, held(column));
      sheet.aside(() => sheet.absorb(page));
      const lengths = AXES.flatMap((axis) => {
        const l0 = page.found.values.get(`l0_${axis}`);
        return l0 ? `{l0_${axis}} = ${sheet.show(l0.value, span)}` : [];
      });
      sheet.note(`As a braced column, it has ${lengths.join(" and ")}.`);
    }
    return own.checkLoad(sheet, held(column), load);
  };
  return { ...input, rules: { ...rules, checkLoad } };
}

/** In the worse sense of sway, in which the beams to one side hog and the others sag. */
function beamsAbout(topology: Topology, { member }: MemberEnd, hinges: readonly BeamHinge[], axis: Axis): number {
  const toward = topology.axes[member][axis === "y" ? "z" : "y"];
  const total = (sense: number): number =>
    sum(hinges, ({ along, hogging, sagging }) => {
      const cosine = sense * dot(along, toward);
      return Math.abs(cosine) < 0.01 ? 0 : Math.abs(cosine) * (cosine > 0 ? hogging : sagging);
    });
  return Math.max(total(1), total(-1));
}

export function inEarthquake(
  analysis: Analysis,
  topology: Topology,
  designed: readonly Design[],
): (column: FrameColumn) => FrameColumn {
  const { seismic } = analysis;
  if (!seismic) return (column) => column;
  const { members, frame } = topology.model;
  const hinges = byKey(
    designed.filter(isSpanDesign).flatMap((design) => design.hinges ?? []),
    ({ node }) => node,
  );
  const indexOf = new Map(members.map(({ name }, at) => [name, at]));
  const shaken = (load: ColumnLoad): boolean => seismic.owns(load.name);
  return (column) => {
    const input = withSwayCounted(column.input, shaken);
    const { context, settings, loads, bare } = input;
    const forces = loads.filter(shaken).map(({ N }) => N);
    if (!context.ductility || forces.length === 0) return { ...column, input };
    const own = new Set(column.members.map((name) => indexOf.get(name)!));
    const [foot, head] = [column.foot, column.head].map((node) =>
      topology.endsAt(node).find(({ member }) => own.has(member))!,
    );
    const meeting = (at: MemberEnd, role: string): MemberEnd[] =>
      topology.others(at).filter(({ member }) => members[member].role === role);
    const endOf = (at: MemberEnd): DuctileEnd => {
      const columns = 1 + meeting(at, "column").filter((other) => !topology.hinged(other)).length;
      const about = (axis: Axis): DuctileEnd["beams"][Axis] => {
        const turning = topology.axes[at.member][axis];
        const fixed = topology
          .support(at)
          ?.slice(3)
          .some((spring, way) => spring > 0 && Math.abs(turning[way]) > 0.1);
        if (topology.hinged(at)) return "pinned";
        if (fixed) return "hinge";
        const beams = beamsAbout(topology, at, hinges.get(frame.nodes[topology.nodeAt(at)].name) ?? [], axis);
        return beams || (topology.others(at).length > 0 ? "hinge" : "pinned");
      };
      // The top level is exempt, where nothing stands on the column.
      return {
        beams: { y: about("y"), z: about("z") },
        columns,
        strong: context.ductility!.strongColumns && (meeting(at, "column").length > 0 || at === foot),
      };
    };
    const ends = [endOf(foot), endOf(head)] as const;
    const deepest = Math.max(
      context.slabDepthAt?.(frame.nodes[column.head].at[2]) ?? 0,
      ...meeting(head, "beam").map(({ member }) => depthAbout(members[member].shape, "y")),
    );
    const axes = AXES.filter((axis) => bendsAbout(topology, indexOf.get(column.members[0])!, axis));
    const [rules, least, most] = [context.code.ductile!(settings), Math.min(...forces), Math.max(...forces)];
    const balanced = BALANCED / quietly((sheet) => rules.column.axialRatio(sheet, bare, 1));
    const ductile = {
      rules,
      demand: context.ductility,
      axes,
      forces: [...spread(least, most, 4), ...(balanced > least && balanced < most ? [balanced] : [])],
      clearLength: Math.max(column.length / 4, Math.min(bare.clearLength, column.length - deepest)),
      base: meeting(foot, "column").length === 0 && axes.some((axis) => ends[0].beams[axis] === "hinge"),
      ends,
    };
    return { ...column, input: withDuctility(input, ductile, true) };
  };
}

interface Built {
  readonly column: FrameColumn;
  readonly design: ColumnDesign;
}

/** Where the diagram of the greatest moment crosses zero, measured to the farther end. */
function toContraflexure(loads: readonly ColumnLoad[], axes: readonly Axis[], length: number): number {
  const lengths = axes.map((axis) => {
    const [a, b] = loads.reduce((most, load) => (peakMoment(load[axis]) > peakMoment(most[axis]) ? load : most))[axis]
      .ends;
    return a * b < 0 ? (length * Math.max(Math.abs(a), Math.abs(b))) / Math.abs(a - b) : length;
  });
  return Math.max(...lengths);
}

const CONFINING = ["nu_d", "mu_phi", "alpha_n", "alpha_s", "omega_wd_req", "omega_wd"];

/** Its rows among the other columns. A base is seldom the one that is worked. */
function ductileTables({ found }: Sheet, byAxis: Table["rows"], base: boolean): Table[] {
  const capacity = {
    caption: "Capacity design",
    columns: [
      { head: "About" },
      { head: "{M_Rc}, least", quantity: moment },
      { head: "{M_Rc}, greatest", quantity: moment },
      { head: "Columns over beams, least", quantity: ratio },
      { head: "{V_CD}", quantity: force },
    ],
    rows: byAxis,
  };
  const confinement = {
    caption: "Confinement at the bases",
    columns: CONFINING.map((symbol) => ({ head: `{${symbol}}`, quantity: ratio })),
    rows: [CONFINING.map((symbol) => found.values.get(symbol)?.value)],
  };
  return base ? [capacity, confinement] : [capacity];
}

function verify(
  analysis: Analysis,
  { column, design }: Built,
  at: ReadonlyMap<number, readonly Built[]>,
): ColumnDesign {
  const { ductile, bare, rules, context, loads } = column.input;
  if (!ductile) return design;
  const { section, endZone, endSpacing } = design.layout;
  const sheet = design.sheet.fresh();
  const nodes = [column.foot, column.head];
  sheet.heading(ductile.rules.title);
  ductile.rules.checkMaterials(sheet);
  if (!section.cage) sheet.outOfScope({ name: "Hoops round bars of unknown size", clause: "geometry" }, ONLY_AN_AREA);
  const hoops = section.links && { ...section.links, spacing: endSpacing };
  checkCriticalRegions(sheet, ductile, { ...section, links: hoops });
  if (!design.layout.barLengths?.coupled)
    ductile.rules.column.checkLaps(sheet, endSpacing, ductile.rules.column.lapSpacing(sheet, section));
  sheet.note(
    `The hoops are ${describeLinks(hoops, sheet.units)} over ${sheet.show(endZone, span)} at each end, along laps, and through the joint.`,
  );
  const shaken = loads.filter(({ name }) => analysis.seismic!.owns(name));
  if (context.ductility!.sways)
    ductile.rules.column.checkSize(sheet, section, toContraflexure(shaken, ductile.axes, ductile.clearLength));
  const rows = ductile.axes.map((axis) => {
    const about = ductile.axes.length > 1 ? `, about ${axis}` : "";
    const sums = nodes.map((node, end) => {
      const { beams, strong } = ductile.ends[end];
      if (typeof beams[axis] !== "number") return 0;
      const each = at.get(node)!.map(({ column: other, design: { name, layout } }) => {
        const parallel = Math.abs(dot(other.across, column.across)) > Math.SQRT1_2;
        const theirs = parallel === (axis === "y") ? "y" : "z";
        const own = other.input.ductile;
        const pinned = own?.ends[other.foot === node ? 0 : 1].beams[theirs] === "pinned";
        return { name, M: own && !pinned ? resistanceRange(own, layout.section, theirs).least : 0 };
      });
      const columns = sum(each, ({ M }) => M);
      const page = sheet.at(`Node ${analysis.frame.nodes[node].name}${about}`).fresh();
      page.heading(`The joint at node ${analysis.frame.nodes[node].name}${about}`, 2);
      page.given(t.M_Rc_sum, columns, each.map(({ name, M }) => `${name}: ${page.show(M, moment)}`).join("; "));
      page.given(t.M_Rb_sum, beams[axis], "hogging on one side and sagging on the other, in the worse sense");
      if (strong) ductile.rules.column.checkJoint(page, columns, beams[axis]);
      else
        page.note("At the top level, and where walls carry most of the shear, the columns need not be the stronger.");
      sheet.absorb(page);
      return columns;
    });
    const page = sheet.at(`Whole length${about}`).fresh();
    page.heading(`Capacity design shear${about}`, 2);
    const load = capacityShear(page, ductile, section, axis, (end) => sums[end] || 1);
    rules.checkShear(page.under(load.name), { ...bare, ...section }, load);
    sheet.absorb(page);
    const ratios = ductile.ends.flatMap(({ beams: { [axis]: beams }, strong }, end) =>
      strong && typeof beams === "number" ? sums[end] / beams : [],
    );
    const { least, most } = resistanceRange(ductile, section, axis);
    return [axis, least, most, ratios.length > 0 ? Math.min(...ratios) : undefined, load.Vy + load.Vz];
  });
  const tabulated = (): Table[] => [...(design.tabulated?.() ?? []), ...ductileTables(sheet, rows, ductile.base)];
  design.sheet.absorb(sheet);
  const most = (axis: Axis): number => resistanceRange(ductile, section, axis).most;
  const layout = { ...design.layout, critical: true, pulled: Math.min(...ductile.forces) < 0 };
  return { ...design, tabulated, layout, hinge: { y: most("y"), z: most("z") } };
}

export function verifyDuctileColumns(analysis: Analysis, all: readonly Built[]): ColumnDesign[] {
  const ends = all.flatMap((built) => [built.column.foot, built.column.head].map((node) => ({ node, built })));
  const at = new Map([...byKey(ends, ({ node }) => node)].map(([node, own]) => [node, own.map(({ built }) => built)]));
  return all.map((built) => verify(analysis, built, at));
}
