/** The joint at a column's head, in each direction in which beams meet it, and the forces on it. */
import type { Analysis, ForceSet } from "../../analysis/analyse.js";
import { cross, dot, scaled } from "../../analysis/axes.js";
import { measureAll, scaledProbes, type Effects, type Probes } from "../../analysis/envelopes/force-sets.js";
import { distinct } from "../../calc/lists.js";
import { greatest, sum } from "../../calc/numbers.js";
import type { MemberEnd, Topology } from "../../design/topology.js";
import type { DuctileColumnRules } from "../../rules/ductile.js";
import type { Panel } from "../../rules/joint.js";
import type { PlacedBar } from "../../section/bars.js";
import { builtBars } from "../../section/column-section.js";
import { AXES, depthAbout, propertiesOf, type Axis } from "../../section/shape.js";
import type { LineBars, LineReinforcement } from "../beam/cage/line-reinforcement.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";

/** A beam that meets a column. */
export interface Arm {
  readonly at: MemberEnd;
  /** The cosine between it, leaving the joint, and the column's axis `toward`. */
  readonly cosine: number;
  readonly b: number;
  readonly h: number;
  /** Where it is designed: its line, the joint's place on that, and its bars at the column's face. */
  readonly line: LineReinforcement | undefined;
  readonly x: number;
  readonly bars: readonly LineBars[];
}

/** A column's head as it bends one way. `h_b` is the depth of what it ends in. */
export interface Head extends Pick<Panel, "b_c" | "z_c" | "h_b"> {
  /** The column's axis that its faces are pulled across, and that any beams run along. */
  readonly toward: Axis;
  /** Where the bars may yield there. */
  readonly yielding?: DuctileColumnRules | undefined;
  /** In the column at the soffit: the size of its moment, and its compression. */
  head(effects: Effects): { M_head: number; N_head: number };
}

export interface JointPanel extends Panel, Head {
  readonly arms: readonly Arm[];
  readonly d_b: number;
  readonly sets: readonly ForceSet[];
  /** What the beams' moments at the faces leave unbalanced; of one beam alone, positive where it sags. */
  moment(effects: Effects): number;
  /** The same with what a slab, and the torsion of other beams, bring to the columns. */
  wholeMoment(effects: Effects): number;
  compressionAbove(effects: Effects): number;
}

/** A beam that is squarer than this to an axis does not shear the joint along it. */
const ASKEW = 0.3;
/** From a face to the centre of the bars of a beam that is not designed. */
const USUAL_AXIS = 60;

export const areaOfCuts = (cuts: readonly LineBars[]): number => sum(cuts, ({ y, size }) => y.length * size.area);

/** What pulls on the bars of each face of a column, at a place along it. */
export const pullsAt = (member: number, which: "My" | "Mz", x: number, z_c: number): Probes[] =>
  [1, -1].map((by) => [
    {
      member,
      probe: [
        { by: by / z_c, which, x },
        { by: 0.5, which: "N", x },
      ],
    },
  ]);

/** The column's bars toward one of its faces. */
export function barsToward(bars: readonly PlacedBar[], toward: Axis, side: number): PlacedBar[] {
  const reach = Math.max(...bars.map((bar) => side * bar[toward]));
  return bars.filter((bar) => side * bar[toward] >= 0.6 * reach);
}

function axisOf({ line, bars, h }: Arm, face: "top" | "bottom"): number {
  const own = bars.filter((cut) => cut.face === face);
  if (!line || own.length === 0) return Math.min(USUAL_AXIS, h / 4);
  const depth = line.top - sum(own, ({ y, size, z }) => y.length * size.area * z) / areaOfCuts(own);
  return face === "top" ? depth : Math.max(h - depth, 0);
}

/** `lineOf` gives the line that a member is part of. */
export function panelsAt(
  analysis: Analysis,
  topology: Topology,
  { head, setting }: StandingColumn,
  lineOf: (member: number) => LineReinforcement | undefined,
  inSlab: boolean,
): JointPanel[] {
  const { members } = topology.model;
  const { section } = setting.layout;
  const node = topology.nodeAt(head);
  const others = topology.others(head);
  const above = others.find(({ member }) => members[member].role === "column");
  const station = ({ member, end }: MemberEnd, inset: number): number => {
    const { length } = topology.axes[member];
    return Math.abs(end * length - Math.min(inset, 0.4 * length));
  };
  const depthToward = (toward: Axis): number => depthAbout(section.shape, toward === "z" ? "y" : "z");
  const armsToward = (toward: Axis): Arm[] =>
    others.flatMap((at) => {
      const { role, shape } = members[at.member];
      const cosine = dot(scaled(topology.axes[at.member].x, at.end === 0 ? 1 : -1), setting.placement[toward]);
      if (role !== "beam" || Math.abs(cosine) < ASKEW) return [];
      const line = lineOf(at.member);
      const x = line?.nodes.find((own) => own.node === node)?.x ?? 0;
      const onward = line ? Math.sign(cosine * dot(line.placement.x, setting.placement[toward])) : 1;
      const face = x + (onward * depthToward(toward)) / 2;
      const bars = line?.bars.filter(({ from, to }) => from < face - 1 && to > face + 1) ?? [];
      return { at, cosine, b: shape.shape === "circle" ? shape.d : shape.b, h: depthAbout(shape, "y"), line, x, bars };
    });

  return AXES.toReversed().flatMap((toward) => {
    const across = toward === "z" ? "y" : "z";
    const arms = armsToward(toward).filter(({ at }) => !topology.hinged(at));
    if (arms.length === 0 || (topology.hinged(head) && !above && arms.length === 1)) return [];
    // A round column counts as the square of the same area.
    const squared = section.shape.shape === "circle" ? Math.sqrt(Math.PI) / 2 : 1;
    const [h_c, b_c] = [squared * depthToward(toward), squared * depthToward(across)];
    const bothSides = (own: readonly Arm[]): boolean => new Set(own.map(({ cosine }) => cosine > 0)).size === 2;
    const shallowest = greatest(arms, ({ h }) => -h);
    const [near, far] = [1, -1].map((side) => barsToward(builtBars(section), toward, side));
    const [upper, lower] = [near, far].map(
      (bars) => sum(bars, (bar) => bar.area * bar[toward]) / sum(bars, (bar) => bar.area),
    );
    const d_b = shallowest.h - axisOf(shallowest, "top");
    const beams = arms.map(({ at }) => at.member);
    const upright = (at: MemberEnd): number => (topology.axes[at.member].z[2] < 0 ? -1 : 1);
    const sides = arms.length > 1 ? arms.map(({ cosine }) => cosine) : [Math.abs(arms[0].cosine)];
    const { y } = topology.axes[head.member];
    const bending = Math.abs(dot(y, setting.placement[toward])) > 0.7 ? "Mz" : "My";
    const soffit = station(head, shallowest.h / 2);
    const ofBeams = (inset: number): Probes =>
      arms.map(({ at }, index) => ({
        member: at.member,
        probe: [{ by: sides[index] * upright(at), which: "My", x: station(at, inset) }],
      }));
    const sagging = scaled(cross([0, 0, 1], setting.placement[toward]), Math.sign(sides[0] * arms[0].cosine));
    const ofColumns: Probes = (above ? [head, above] : [head]).map((at) => {
      const [axes, sign, x] = [topology.axes[at.member], at.end === 0 ? -1 : 1, station(at, 0)];
      const probe = [
        { by: sign * dot(axes.y, sagging), which: "My", x },
        { by: -sign * dot(axes.z, sagging), which: "Mz", x },
      ] as const;
      return { member: at.member, probe };
    });
    const atFaces = ofBeams(h_c / 2);
    const whole = inSlab ? [...atFaces, ...ofColumns, ...scaledProbes(ofBeams(0), -1)] : atFaces;
    const moment = (effects: Effects): number => measureAll(effects, atFaces);
    // What is worst for a column need not be so for its joint.
    const worst = analysis.worstSets([
      ...(inSlab ? [atFaces, whole] : [atFaces]).flatMap((probes) => [probes, scaledProbes(probes, -1)]),
      ...(above ? [] : pullsAt(head.member, bending, soffit, upper - lower)),
    ]);
    return {
      toward,
      arms,
      b_c,
      h_c,
      d_c: h_c / 2 + squared * Math.min(upper, -lower),
      z_c: upper - lower,
      A_col: propertiesOf(section.shape).A,
      b_b: Math.min(...arms.map(({ b }) => b)),
      h_b: shallowest.h,
      d_b,
      h_jw: d_b - axisOf(shallowest, "bottom"),
      columnGoesOn: above !== undefined,
      beamGoesOn: bothSides(arms),
      confined: bothSides(armsToward(across).filter(({ b }) => b >= 0.75 * h_c)),
      sets: distinct(
        [
          ...analysis.designSets("uls", [head.member], "column"),
          ...(arms.length === 1 ? analysis.designSets("uls", beams, "beam") : []),
          ...worst,
        ],
        ({ name }) => name,
      ),
      moment,
      wholeMoment: inSlab ? (effects) => measureAll(effects, whole) : moment,
      compressionAbove: (effects) => (above ? -effects.member(above.member)("N").at(station(above, 0)) : 0),
      head: (effects) => ({
        M_head: Math.abs(effects.member(head.member)(bending).at(soffit)),
        N_head: -effects.member(head.member)("N").at(soffit),
      }),
    };
  });
}
