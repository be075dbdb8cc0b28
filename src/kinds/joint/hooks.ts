/** Hooks that are developed only with the cover and the ties of a column, as the bars came to lie. */
import { dot } from "../../analysis/axes.js";
import { terms, vocabulary } from "../../calc/formula.js";
import { groupBy } from "../../calc/lists.js";
import { greatest } from "../../calc/numbers.js";
import { area, ratio, size } from "../../calc/quantities.js";
import type { Sheet } from "../../calc/sheet.js";
import { ENDS, type End } from "../../design/topology.js";
import type { LinkSet, Loop } from "../../detailing/cage.js";
import { inAxes, placedRod, rodIn } from "../../detailing/rods.js";
import { inStructure } from "../../detailing/solids.js";
import type { Confinement } from "../../rules/span.js";
import { AXES, depthAbout } from "../../section/shape.js";
import { SQUARE } from "../beam/cage/bar-set.js";
import type { LineBars, LineReinforcement } from "../beam/cage/line-reinforcement.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";
import type { Assembly } from "./finish-lines.js";
import type { FixedLine } from "./fix-lines.js";
import { areaOfCuts, type JointPanel } from "./panels.js";
import { legsToward } from "./shear.js";
import { legRule } from "./terms.js";

const t = terms({
  c_side: [size, "Side cover to the outer hook"],
  c_side_min: [size, "Minimum side cover"],
  c_tail: [size, "Cover beyond the hook"],
  c_tail_min: [size, "Minimum cover beyond the hook"],
  k_th: [ratio, "Share of the hooked bars' area"],
  A_hs: [area, "Area of the hooked bars"],
  A_th: [area, "Legs that confine the hooks"],
  n_th: [ratio, "Links within reach of the hooks"],
  n_legs: [ratio, "Legs of each, along the beam"],
  A_leg: [area, "Area of one leg"],
  s_th: [size, "Widest gap between those links"],
  s_th_max: [size, "Its limit"],
});
const { formula, rule } = vocabulary("", t);

const legs = formula({ says: t.A_th.says, clause: "geometry", is: "A_th = n_th * n_legs * A_leg", gives: area });
const held = { clause: "geometry", kind: "detailing", mend: ["widenSupport", "smallerBars"] } as const;
const sideRule = rule({ ...held, name: "Side cover of hooks", is: "c_side >= c_side_min" });
const tailRule = rule({ ...held, name: "Cover beyond hooks", is: "c_tail >= c_tail_min" });
const tieRule = rule({ ...held, name: "Links round hooks", is: "A_th >= k_th * A_hs" });
const gapRule = rule({ ...held, name: "Spacing of links round hooks", is: "s_th <= s_th_max" });

/** The hooks of one face at one end. */
interface Hooks {
  readonly cuts: readonly LineBars[];
  readonly end: End;
  readonly needs: Confinement;
  /** The node that they end at, and its place on the line. */
  readonly node: number;
  readonly x: number;
}

function confinedHooks({ bars, nodes }: LineReinforcement): Hooks[] {
  const confined = bars.filter(({ confinement }) => confinement[0] ?? confinement[1]);
  const all = confined.flatMap((cut) =>
    ENDS.flatMap((end) => {
      const [needs, x] = [cut.confinement[end], [cut.from, cut.to][end]];
      return needs ? { cut, end, needs, ...greatest(nodes, (node) => -Math.abs(node.x - x)) } : [];
    }),
  );
  return groupBy(all, ({ cut, end, node }) => `${cut.face} ${end} ${node}`).map((own) => ({
    ...own[0],
    cuts: own.map(({ cut }) => cut),
  }));
}

/** How many links a joint of this depth needs for the hooks in it, and how close. */
export function linksForHooks(
  panels: readonly JointPanel[],
  loops: readonly Loop[],
  depth: number,
): { count: number; spacing: number } {
  const each = panels.flatMap(({ arms, toward }) =>
    arms
      .flatMap(({ line, x }) => (line ? confinedHooks(line).filter((hooks) => hooks.x === x) : []))
      .flatMap(({ cuts, needs: { ties } }) => {
        if (!ties || loops.length === 0) return [];
        const links = (ties.share * areaOfCuts(cuts)) / (legsToward(loops, toward) * loops[0].piece.size.area);
        // One more makes up for a link that steps aside for a bar.
        const count = Math.ceil((Math.max(2, Math.ceil(links)) + 1) * Math.max(1, depth / ties.reach));
        return { count, spacing: 0.8 * ties.spacing };
      }),
  );
  return {
    count: Math.max(0, ...each.map(({ count }) => count)),
    spacing: Math.min(...each.map(({ spacing }) => spacing)),
  };
}

function checkHooks(
  sheet: Sheet,
  line: LineReinforcement,
  { cuts, end, needs }: Hooks,
  { setting: { placement, layout } }: StandingColumn,
  links: readonly LinkSet[],
): void {
  const { shape } = layout.section;
  const { clause, ties } = needs;
  const toward = Math.abs(dot(line.placement.x, placement.y)) > Math.SQRT1_2 ? "y" : "z";
  const [halfAlong, halfAcross] = (toward === "z" ? (["y", "z"] as const) : (["z", "y"] as const)).map(
    (axis) => depthAbout(shape, axis) / 2,
  );
  const hooks = cuts.flatMap(({ from, to, y, z, size: { diameter } }) =>
    y.map((across) => {
      const at = [[from, to][end], across, z] as const;
      const [level, ...plan] = rodIn(placement, placedRod(line.placement, { from: at, to: at, diameter })).from;
      const [along, aside] = (toward === "y" ? plan : plan.toReversed()).map(Math.abs);
      return { level, side: halfAcross - aside - diameter / 2, tail: halfAlong - along };
    }),
  );
  const least = (key: "side" | "tail"): number => Math.max(0, Math.min(...hooks.map((hook) => hook[key])) + 1e-6);
  sheet.check({ ...sideRule, clause }, { c_side: least("side"), c_side_min: needs.sideCover });
  if (needs.tailCover) sheet.check({ ...tailRule, clause }, { c_tail: least("tail"), c_tail_min: needs.tailCover });
  if (!ties) return;

  const way = cuts[0].face === "top" ? -1 : 1;
  const start = Math.min(...hooks.map(({ level }) => way * level));
  const near = links
    .flatMap(({ stations, loops }) => stations.map((x) => ({ from: way * x - start, loops })))
    .filter(({ from }) => from >= 0 && from <= ties.reach)
    .sort((a, b) => a.from - b.from);
  if (near.length < 2) return sheet.fail({ ...tieRule, clause }, "Fewer than two links enclose these hooks.");
  const A_th = sheet.apply(legs, {
    n_th: near.length,
    n_legs: Math.min(...near.map(({ loops }) => legsToward(loops, toward))),
    A_leg: near[0].loops[0].piece.size.area,
  });
  sheet.check({ ...tieRule, clause }, { A_th, k_th: ties.share, A_hs: areaOfCuts(cuts) });
  const s_th = Math.max(...near.slice(1).map(({ from }, at) => from - near[at].from));
  sheet.check({ ...gapRule, clause }, { s_th, s_th_max: ties.spacing });
}

/** In a beam that carries this one, or a column with no bars, the concrete is known and the links are not. */
function checkCovers(sheet: Sheet, { topology }: Assembly, line: LineReinforcement, hooks: Hooks): boolean {
  const { cuts, end, needs, node } = hooks;
  const carrying = topology
    .endsAt(node)
    .filter(({ member }) => Math.abs(dot(topology.axes[member].x, line.placement.x)) < 0.8)
    .map(({ member }) => topology.model.members[member]);
  const wall = Math.max(
    ...topology.endsAt(node).map((at) => topology.model.members[at.member].wallWidths?.[at.end] ?? 0),
  );
  if (carrying.length === 0 && wall === 0) return false;
  const column = carrying.find(({ role }) => role === "column");
  const own = line.spans.at(-end)!.sections[0].section.shape.b;
  // A beam that goes on to both sides covers them; one that ends here stops flush with this one.
  const width = column
    ? Math.min(...AXES.map((axis) => depthAbout(column.shape, axis)))
    : carrying.length > 1
      ? 3 * own
      : Math.max(own, wall);
  const c_side =
    width / 2 - Math.max(...cuts.flatMap(({ y, size: bar }) => y.map((at) => Math.abs(at) + bar.diameter / 2)));
  const c_tail = Math.min(...cuts.map(({ from, to }) => [from - line.from, line.to - to][end]));
  const { clause, sideCover, tailCover } = needs;
  sheet.check({ ...sideRule, clause }, { c_side: Math.max(0, c_side) + 1e-6, c_side_min: sideCover });
  if (tailCover) sheet.check({ ...tailRule, clause }, { c_tail: c_tail + 1e-6, c_tail_min: tailCover });
  if (needs.ties && !column)
    sheet.outOfScope(
      { ...tieRule, clause },
      "These hooks are developed only within links, which the beam or the wall that carries them is not designed to have.",
    );
  return !(needs.ties && column);
}

/** A leg that rises from the bottom must end under the top of the concrete, unless a column goes on there. */
function checkRisingLegs(sheet: Sheet, line: LineReinforcement, end: End, { setting }: StandingColumn): void {
  const { x } = line.nodes.at(-end)!;
  const { cover, shape } = line.spans.at(-end)!.sections[0].section;
  const legs = line.bars.flatMap((cut) => {
    const turn = cut.turns?.[end] ?? SQUARE;
    if (
      cut.face !== "bottom" ||
      cut.bends[end] === 0 ||
      turn < 1 ||
      Math.abs([cut.from, cut.to][end] - x) > 2 * shape.h
    )
      return [];
    // Under a sloping beam, the flat head of the column may stand higher than the beam's own top.
    const foot = cut.z - cut.size.diameter / 2;
    const [level] = inAxes(setting.placement, inStructure(line.placement, [[cut.from, cut.to][end], 0, foot]));
    return {
      l_leg: cut.bends[end],
      l_room: Math.max((line.top - cover - foot) / Math.sin(turn), setting.height - cover - level),
    };
  });
  const worst = greatest(legs, ({ l_leg, l_room }) => l_leg / l_room);
  if (legs.length > 0 && worst.l_leg > worst.l_room + 5) sheet.check(legRule, worst);
}

/** On the sheet of the span that the hooks end. `tiesAt` has the designed columns, by the node at their heads. */
export function verifyHooks(
  assembly: Assembly,
  { line, spans }: FixedLine,
  tiesAt: ReadonlyMap<number, { readonly column: StandingColumn; readonly links: readonly LinkSet[] }>,
): void {
  const { topology } = assembly;
  const { frame, members } = topology.model;
  const sheetAt = (x: number, node: number, face: string): Sheet => {
    const { name } = line.spans.find(({ to }) => x <= to) ?? line.spans.at(-1)!;
    return spans.find((span) => span.name === name)!.sheet.at(`node ${frame.nodes[node].name}, ${face}`);
  };
  for (const end of ENDS) {
    const { node, x } = line.nodes.at(-end)!;
    const column = tiesAt.get(node)?.column;
    const goesOn = topology.endsAt(node).filter(({ member }) => members[member].role === "column").length > 1;
    if (column && !goesOn) checkRisingLegs(sheetAt(x, node, "bottom"), line, end, column);
  }
  for (const hooks of confinedHooks(line)) {
    const { node, x, end, cuts, needs } = hooks;
    const { name } = frame.nodes[node];
    const sheet = sheetAt(x + (end === 0 ? 1 : -1), node, cuts[0].face);
    const ties = tiesAt.get(node);
    sheet.heading(`Confinement of the ${cuts[0].face} hooks at node ${name}`);
    if (ties) checkHooks(sheet, line, hooks, ties.column, ties.links);
    else if (!checkCovers(sheet, assembly, line, hooks)) {
      const must = `must give the hooks ${sheet.show(needs.sideCover, size)} of side cover${needs.ties ? `, and links of ${needs.ties.share} times their area` : ""}${needs.tailCover ? `, and ${sheet.show(needs.tailCover, size)} beyond them` : ""} (${needs.clause}).`;
      sheet.outOfScope(
        { name: "Confinement of hooks in a joint", clause: needs.clause, mend: held.mend },
        `The bars of the support at node ${name} are not in the project. It ${must}`,
      );
      sheet.specify(`hooks at ${name}`, `The support at node ${name} ${must}`, Number(needs.ties !== undefined));
    }
  }
}
