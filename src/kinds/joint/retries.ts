/** Other bars for the members whose own cannot pass a joint, or end in it. */
import { membersOf, type Context } from "../../design/design.js";
import { barSizes } from "../../design/links.js";
import { Topology } from "../../design/topology.js";
import type { Settings } from "../../model/settings.js";
import type { Assembly } from "./finish-lines.js";

/** In millimetres: with this much more between them, bars can step round one of a column. */
const ELBOW_ROOM = 20;

/** Undefined where no line that is stuck would change. `change` is given the least diameter that is stuck. */
function changed(
  { topology, lines }: Assembly,
  change: (settings: Settings, stuck: number) => Partial<Settings> | undefined,
): Topology | undefined {
  const stuck = lines.filter((own) => own.stuck.length > 0 || own.crowded);
  const smallest = new Map(
    stuck.map((own) => [
      own.line.group,
      Math.min(...(own.stuck.length > 0 ? own.stuck : own.line.bars).map(({ size }) => size.diameter)),
    ]),
  );
  const changes = new Map(
    lines.flatMap(({ line, spans }) =>
      spans.flatMap((span) => {
        const { settings } = span;
        const open = smallest.has(line.group) && !(settings.top && settings.bottom);
        const own = open ? change(settings, smallest.get(line.group)!) : undefined;
        return own ? membersOf(span).map((name) => [name, own] as const) : [];
      }),
    ),
  );
  return withChanges(topology, changes);
}

function withChanges({ model }: Topology, changes: ReadonlyMap<string, Partial<Settings>>): Topology | undefined {
  if (changes.size === 0) return undefined;
  const members = model.members.map((member) =>
    changes.has(member.name) ? { ...member, settings: { ...member.settings, ...changes.get(member.name) } } : member,
  );
  return new Topology({ ...model, members });
}

/** Fewer bars pass more easily. */
export const withLargerBars = (context: Context, assembly: Assembly): Topology | undefined =>
  changed(assembly, (settings, stuck) => {
    const bar_diameters = barSizes(context, settings).filter(({ diameter }) => diameter > stuck);
    return bar_diameters.length > 0 ? { bar_diameters } : undefined;
  });

/** So do bars that lie further apart, even if that takes another layer. */
export const withElbowRoom = (_: Context, assembly: Assembly): Topology | undefined =>
  changed(assembly, ({ elbowRoom = 0 }) => ({ elbowRoom: elbowRoom + ELBOW_ROOM }));

/** For the columns whose bars are left to the design, and cannot be anchored where they end, or whose bends may block a beam. */
export function withSmallerColumnBars(context: Context, { topology, standing, lines }: Assembly): Topology | undefined {
  const blocked = new Set(
    lines.flatMap(({ stuck, crowded, line }) =>
      stuck.length > 0 || crowded ? line.nodes.map(({ node }) => node) : [],
    ),
  );
  const changes = standing.columns.flatMap(({ design, joint, node }) => {
    const { settings, layout } = design;
    const hindered = joint.unanchored || (joint.bends.length > 0 && blocked.has(node));
    if (!hindered || settings.bars || !layout.section.cage) return [];
    const { diameter } = layout.section.cage.size;
    const bar_diameters = barSizes(context, settings).filter((size) => size.diameter < diameter);
    return bar_diameters.length > 0 ? membersOf(design).map((name) => [name, { bar_diameters }] as const) : [];
  });
  return withChanges(topology, new Map(changes));
}
