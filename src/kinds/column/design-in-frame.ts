/** Designs the columns of a frame. */
import type { Analysis } from "../../analysis/analyse.js";
import type { Context, Design } from "../../design/design.js";
import type { Topology } from "../../design/topology.js";
import { isSpanDesign } from "../beam/beam-design.js";
import { designAlike } from "./design.js";
import { addedMomentsOf, type AddedMoments } from "./frame/added-moments.js";
import { groupsOf, type Group } from "./frame/groups.js";
import { frameColumns, type FrameColumn, type UltimateLoads } from "./frame/columns.js";
import type { ColumnDesign } from "./cage/layout.js";
import { chooseAndRate, type Choice } from "./bars/rate-loads.js";
import { inEarthquake, verifyDuctileColumns } from "./ductile/in-frame.js";

const MOST_ROUNDS = 4;

/** A load that the search had missed can change a cage. It is known from then on, so the lines are chosen again. */
function chooseAll(columns: readonly FrameColumn[], inBeams: readonly number[]): (Group & { choice: Choice })[] {
  for (let round = 1; ; round++) {
    const groups = groupsOf(columns, inBeams).map((group) => ({
      ...group,
      choice: chooseAndRate(
        group.columns.map(({ input }) => input),
        group.cage,
      ),
    }));
    if (round === MOST_ROUNDS || groups.every(({ cage, choice }) => !cage || cage === choice.columns[0].cage))
      return groups;
  }
}

export function designColumns(
  context: Context,
  analysis: Analysis,
  topology: Topology,
  loads?: UltimateLoads,
  designed: readonly Design[] = [],
): ColumnDesign[] {
  const all = frameColumns(context, analysis, topology, loads).map(inEarthquake(analysis, topology, designed));
  const lines = new Set(designed.filter(isSpanDesign).map(({ line }) => line));
  const inBeams = [...lines].flatMap(({ bars }) => bars.map(({ size }) => size.diameter));
  const built = chooseAll(all, inBeams).flatMap(({ name: group, columns, choice }) => {
    const designs = designAlike(
      columns.map(({ input }) => input),
      columns.map(({ sheet }) => sheet),
      choice,
    );
    return designs.map((design, index) => {
      const { members, length, input } = columns[index];
      const addedMoments = (): AddedMoments[] => addedMomentsOf(input, design.layout.section);
      const whole = {
        ...design,
        layout: { addedMoments, ...design.layout, length },
        ...(members.length > 1 ? { members } : {}),
        ...(group === undefined ? {} : { group }),
      };
      return { column: columns[index], design: whole };
    });
  });
  return verifyDuctileColumns(analysis, built);
}
