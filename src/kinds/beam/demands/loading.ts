/** The sets of forces on a span, less those that cannot govern anywhere along it. */
import type { Analysis } from "../../../analysis/analyse.js";
import { forcesOf } from "../../../analysis/forces/diagrams.js";
import { lengthOf, type BeamLine, type Span } from "../lines/beam-line.js";
import { Forces } from "./forces.js";
import { pruned } from "./pruning.js";
import { gather } from "../../../calc/lists.js";
import { rememberedFor } from "../../../calc/memo.js";
import type { Combination, Frame } from "../../../analysis/frame.js";
import { redistributed } from "./redistribution.js";

/** `seismic` is the gravity load that acts with an earthquake. */
export type Loading = Readonly<
  Record<"uls" | "characteristic" | "quasi_permanent" | "permanent" | "seismic" | "fire", readonly Forces[]>
>;

function prunedLoading(span: Span, depth: number, setsOf: (kind: keyof Loading) => readonly Forces[]): Loading {
  const of = (kind: keyof Loading): readonly Forces[] =>
    kind === "quasi_permanent" && span.ends.includes("free")
      ? setsOf(kind)
      : pruned(setsOf(kind), span, depth, kind === "uls" || kind === "fire");
  return {
    uls: of("uls"),
    characteristic: of("characteristic"),
    quasi_permanent: of("quasi_permanent"),
    permanent: setsOf("permanent"),
    seismic: setsOf("seismic"),
    fire: of("fire"),
  };
}

const permanentOf = rememberedFor(({ loadCases }: Frame): Combination => ({
  name: "Permanent",
  kind: "quasi_permanent",
  factors: loadCases.map(({ type, leaning }) => Number(type === "permanent" && leaning === undefined)),
}));

export function loadingOf(analysis: Analysis, beamLine: BeamLine, index: number): Loading {
  const { spans, parts } = beamLine;
  const span = spans[index];
  const plane = !forcesOf(analysis.frame).includes("Mz");
  // The loads on the span behind a cantilever turn its root, though they leave its forces as they are.
  const turning = span.ends.includes("free") ? spans.slice(Math.max(0, index - 1), index + 2) : [span];
  const burns = parts.some(({ settings }) => settings.fire && settings.fire.eta === undefined);
  return prunedLoading(span, Math.max(...parts.map(({ shape }) => shape.h)), (kind) => {
    if (kind === "permanent") return [new Forces(analysis.fullSet(permanentOf(analysis.frame)), span.members, plane)];
    if (kind === "seismic") return analysis.seismic ? [new Forces(analysis.seismic.gravity, span.members, plane)] : [];
    if (kind === "fire" && !burns) return [];
    if (kind === "uls")
      return redistributed(beamLine, index, (at) => {
        const { members } = spans[at];
        return analysis
          .designSets(
            kind,
            members.map(({ member }) => member),
            "beam",
          )
          .map((set) => new Forces(set, members, plane));
      });
    const members = (kind === "quasi_permanent" ? turning : [span]).flatMap((own) =>
      own.members.map(({ member }) => member),
    );
    return analysis.designSets(kind, members, "beam").map((set) => new Forces(set, span.members, plane));
  });
}

/** All that acts on any of several lines that are alike; and on their mirror images too, if asked. */
export function together(
  { spans, parts }: BeamLine,
  lines: readonly (readonly Loading[])[],
  mirror: boolean,
): Loading[] {
  if (lines.length === 1 && !mirror) return [...lines[0]];
  const length = lengthOf([0, spans[spans.length - 1].range[1]]);
  const depth = Math.max(...parts.map(({ shape }) => shape.h));
  const own = spans.map((span, index) =>
    lines.length === 1
      ? lines[0][index]
      : prunedLoading(span, depth, (kind) => gather(lines, (line) => line[index][kind])),
  );
  if (!mirror) return own;
  return spans.map((span, index) =>
    prunedLoading(span, depth, (kind) =>
      own[index][kind].concat(own[spans.length - 1 - index][kind].map((set) => set.mirrored(length))),
    ),
  );
}
