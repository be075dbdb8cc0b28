/** Like beams share their rules and their shapes, so that what follows from those is found once. */
import { cached, kept } from "../../../calc/memo.js";
import type { Member } from "../../../model/members.js";
import type { Settings } from "../../../model/settings.js";
import { rulesOf, type DesignCode } from "../../../rules/code.js";
import type { SpanShape } from "../../../rules/span.js";
import type { Rectangle, Tee } from "../../../section/shape.js";
import type { Part } from "./beam-line.js";

type PartRules = Pick<Part, "rules" | "spanRules" | "fire">;

/** Nothing where the line alone cannot tell, as of one span between columns or beside an overhang. */
export function isDeterminate({ ends }: SpanShape, all: readonly SpanShape[]): boolean | undefined {
  if (ends.includes("free") || !ends.includes("continuous")) return true;
  return all.filter((span) => !span.ends.includes("free")).length > 1 ? false : undefined;
}

export function partRules(code: DesignCode, settings: Settings, determinate: boolean | undefined): PartRules {
  const rules = rulesOf(code, "beam", determinate === undefined ? settings : { determinate, ...settings });
  const { elbowRoom } = settings;
  return {
    rules: elbowRoom ? { ...rules, clearSpacing: (diameter) => rules.clearSpacing(diameter) + elbowRoom } : rules,
    spanRules: rulesOf(code, "span", settings),
    fire: settings.fire && code.fire?.(settings),
  };
}

export class SharedByBeams {
  private readonly shapes = new Map<string, Rectangle | Tee>();
  readonly rules: (settings: Settings) => (determinate: boolean | undefined) => PartRules;

  constructor(code: DesignCode) {
    this.rules = cached((settings) => cached((determinate) => partRules(code, settings, determinate)));
  }

  shape(shape: Rectangle | Tee): Rectangle | Tee {
    return kept(this.shapes, JSON.stringify(shape), () => shape);
  }

  /** With its whole flange. */
  shapeOf({ shape, flange }: Member): Rectangle | Tee {
    return this.shape((flange ? { ...shape, ...flange, shape: "tee" } : shape) as Rectangle | Tee);
  }
}
