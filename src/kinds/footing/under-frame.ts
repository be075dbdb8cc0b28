/** A footing under every support of a frame that holds it up. */
import type { Analysis } from "../../analysis/analyse.js";
import type { Axes } from "../../analysis/axes.js";
import type { SupportSet } from "../../analysis/envelopes/support-sets.js";
import { greatest } from "../../calc/numbers.js";
import { membersOf, type Context, type Design } from "../../design/design.js";
import { settledUnder } from "../../design/scope.js";
import { ENDS, Topology } from "../../design/topology.js";
import type { Carried, FootingActions, FootingSet, SiteFootings } from "../../model/footing.js";
import type { FrameModel } from "../../model/members.js";
import { depthAbout, type Shape } from "../../section/shape.js";
import { isColumnDesign } from "../column/cage/layout.js";
import { Storeys } from "../column/storeys/storeys.js";
import { exceptionalAmong, onFootings, restOf, weightFactor } from "./actions.js";
import { designedColumn } from "./columns-on.js";
import type { FootingDesign } from "./design.js";
import { designFoundations, type Foot } from "./foundations.js";
import { magnifiedSupportSets } from "./magnified-sway.js";
import { overstrengthAt, SHAKEN_GROUND, withEarthquakeSets, type ShakenSupports } from "./earthquake.js";
import { Sheet } from "../../calc/sheet.js";
import { once } from "../../calc/memo.js";

/** The sway imperfection counts with the second-order effects, since a slender column's own moments stand for both. */
function setOf(
  { frame: { loadCases, combinations } }: Analysis,
  { combination, acting, byCase, whole }: SupportSet,
): FootingSet {
  const own = [...loadCases.keys()].filter(
    (index) => acting[index] !== "none" && loadCases[index].leaning === undefined,
  );
  const terms = own.map((index) => ({
    name: loadCases[index].name,
    factor: combination.factors[index],
    permanent: loadCases[index].type === "permanent",
    forces: onFootings(byCase[index]),
  }));
  const patterned = own.filter((index) => acting[index] === "some").map((index) => loadCases[index].name);
  return {
    terms,
    secondOrder: restOf(onFootings(whole), terms),
    weight: weightFactor(loadCases, combination.factors),
    exceptional: exceptionalAmong(loadCases, combinations)(combination.factors),
    remark: patterned.length > 0 ? `${patterned.join(", ")} on the worst spans` : undefined,
  };
}

function actionsAt(analysis: Analysis, storeys: Storeys | undefined, nodes: readonly number[]): FootingActions {
  const cases = analysis.frame.loadCases.flatMap((loadCase, index) =>
    loadCase.leaning === undefined
      ? {
          loadCase,
          forces: nodes.flatMap((node) => onFootings(analysis.cases[index].reactions.subarray(6 * node, 6 * node + 6))),
        }
      : [],
  );
  const setsOf = (kind: "uls" | "characteristic" | "quasi_permanent"): FootingSet[] =>
    (storeys && kind === "uls" ? magnifiedSupportSets(storeys, nodes) : analysis.supportSets!(kind, nodes)).map((set) =>
      setOf(analysis, set),
    );
  const lasting = once(() => setsOf("quasi_permanent"));
  return { cases, uls: setsOf("uls"), characteristic: setsOf("characteristic"), lasting };
}

/** A column that is skew on plan counts as the square of its shorter side, and a beam as a stub of its own width. */
function footprintOf(shape: Shape, { y, z }: Axes, upright: boolean): Carried["shape"] {
  if (shape.shape === "circle") return shape;
  const { b } = shape;
  const h = upright ? depthAbout(shape, "y") : b;
  if (Math.abs(y[1]) > 0.99) return { shape: "rectangle", b, h };
  if (Math.abs(y[0]) > 0.99 || Math.abs(z[1]) > 0.99) return { shape: "rectangle", b: h, h: b };
  return { shape: "rectangle", b: Math.min(b, h), h: Math.min(b, h) };
}

const UNSTABLE = {
  name: "Stability of the cracked frame",
  clause: "statics",
  mend: [{ does: "stiffen or brace the frame" }],
};

export function designUnderFrame(
  context: Context,
  site: SiteFootings,
  frame: {
    readonly model: FrameModel;
    readonly analysis: Analysis;
    readonly designs: readonly Design[];
    readonly shaken?: ShakenSupports | undefined;
  },
): FootingDesign[] {
  const { model, analysis, designs, shaken } = frame;
  const topology = new Topology(model);
  const storeys = context.code.storeys && new Storeys(context.code.storeys, context.units, analysis, topology);
  const columns = new Map(
    designs.filter(isColumnDesign).flatMap((design) => membersOf(design).map((name) => [name, design] as const)),
  );
  const { nodes } = model.frame;
  const supports = [...nodes.keys()].filter(
    (node) => nodes[node].support?.[2] && site.optionsAt(nodes[node].name).settings.design !== false,
  );
  const alone = supports.map((node) => actionsAt(analysis, storeys, [node]));
  const stubs = new Set<string>();
  const overstrengths = supports.map(() => new Sheet("working", context.units));
  const factors = supports.map(() => 1);

  const withShaking = (actions: FootingActions, indices: readonly number[]): FootingActions =>
    shaken
      ? withEarthquakeSets(
          actions,
          shaken,
          indices.map((index) => supports[index]),
          Math.max(...indices.map((index) => factors[index])),
        )
      : actions;
  const feet = supports.map((node, index): Foot => {
    const { name, at, support } = nodes[node];
    const ends = [...model.members.keys()]
      .flatMap((member) => ENDS.map((end) => ({ member, end })))
      .filter((end) => topology.nodeAt(end) === node);
    const rise = ({ member, end }: (typeof ends)[number]): number => topology.axes[member].x[2] * (end === 0 ? 1 : -1);
    const { member } = greatest(ends, rise);
    const [axes, upright] = [topology.axes[member], rise(greatest(ends, rise)) > Math.SQRT1_2];
    if (!upright) stubs.add(name);
    const column = upright ? columns.get(model.members[member].name) : undefined;
    if (shaken)
      factors[index] = overstrengthAt(overstrengths[index], shaken, node, alone[index], {
        name,
        axes,
        hinge: column?.hinge,
      });
    const bare: Carried = {
      name: upright ? model.members[member].name : `node ${name}`,
      kind: "column",
      at: [at[0], at[1]],
      shape: footprintOf(model.members[member].shape, axes, upright),
    };
    const carried = column
      ? designedColumn(context, bare, column, axes, support!, withShaking(alone[index], [index]).uls)
      : bare;
    return { name, level: at[2], options: site.optionsAt(name), carried };
  });

  const actionsOn = (indices: readonly number[]): FootingActions =>
    withShaking(
      indices.length === 1
        ? alone[indices[0]]
        : actionsAt(
            analysis,
            storeys,
            indices.map((index) => supports[index]),
          ),
      indices,
    );
  return designFoundations(context, { feet, actionsOn, repeat: site.repeat }).map((design) => {
    const { sheet, reinforced } = design;
    if (shaken) sheet.assume(SHAKEN_GROUND);
    feet.forEach(({ carried }, index) => {
      if (reinforced.pad.carried.some(({ name }) => name === carried.name)) sheet.absorb(overstrengths[index]);
    });
    sheet.assume("A support is at the top of its footing, and is as fixed as the model has it.");
    if (reinforced.pad.carried.some(({ name }) => stubs.has(name.replace(/^node /, ""))))
      sheet.assume(
        "Where no column stands on a support, its footing carries a square stub as wide as the member there.",
      );
    if (analysis.sway?.state === "unstable")
      sheet.outOfScope(UNSTABLE, "The cracked frame buckles, so the moments on its footings are not known.");
    return settledUnder(context, design);
  });
}
