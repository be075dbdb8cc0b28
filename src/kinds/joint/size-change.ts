/** Where a column changes size at a floor by more than its bars can lap across. */
import { dot } from "../../analysis/axes.js";
import type { MemberEnd, Topology } from "../../design/topology.js";
import { AXES, depthAbout } from "../../section/shape.js";

/** In millimetres, of each face: how far a starter can stand out from the column below, and how far in from its bars. */
const [MOST_OUT, MOST_IN] = [25, 75];

/** How far each face of the upper column lies outside that of the lower. */
function oversails({ axes, model }: Topology, lower: number, upper: number): number[] {
  const [below, above] = [lower, upper].map((member) => model.members[member].shape);
  if (below.shape === "circle" && above.shape === "rectangle") return [(Math.hypot(above.b, above.h) - below.d) / 2];
  const turned = Math.abs(dot(axes[lower].y, axes[upper].y)) < 0.7;
  return AXES.map((axis, at) => (depthAbout(above, turned ? AXES[1 - at] : axis) - depthAbout(below, axis)) / 2);
}

const nextTo = (topology: Topology, at: MemberEnd): number | undefined =>
  topology
    .others(at)
    .find(({ member }) => topology.model.members[member].role === "column" && topology.inLine(at.member, member))
    ?.member;

/** Whether starters would miss the column below, and so must end in the floor. */
export function standsOut(topology: Topology, foot: MemberEnd): boolean {
  const lower = nextTo(topology, foot);
  return lower !== undefined && oversails(topology, lower, foot.member).some((by) => by > MOST_OUT);
}

/** Whether its bars lap with none from the column above, and so must be anchored in the floor. */
export function endsAtStep(topology: Topology, head: MemberEnd): boolean {
  const upper = nextTo(topology, head);
  return upper !== undefined && oversails(topology, head.member, upper).some((by) => by > MOST_OUT || by < -MOST_IN);
}
