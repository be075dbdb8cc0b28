/** What is a member's own where it follows another's working: its forces by load case, and their sums. */
import type { Line } from "../../calc/lines.js";
import { withoutBareHeadings } from "./detailing.js";
import type { PaperLine } from "./passages.js";

export function isSum(line: PaperLine): boolean {
  if (line.kind !== "formula") return false;
  const { inputs } = line.formula;
  for (const name in inputs) if (inputs[name].tabulated) return true;
  return false;
}

/** A second-order addition is given just before the sum that holds it, and a table before the sums that read it. */
export function forcesIn(lines: readonly Line[]): Line[] {
  const isRead = (at: number): boolean => {
    const next = lines.slice(at + 1, at + 8).find(({ kind }) => kind === "formula" || kind === "table");
    return next !== undefined && isSum(next);
  };
  const kept = lines.filter((line, at) => {
    if (line.kind === "table") return isRead(at);
    if (line.kind === "value") return line.term.symbol.endsWith("_II") && isRead(at);
    return line.kind === "heading" || isSum(line);
  });
  return withoutBareHeadings(kept, (line) => (line.kind === "heading" ? line.level : undefined));
}
