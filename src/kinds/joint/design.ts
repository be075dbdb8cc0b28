/** Designs the joint at a column's head. Its working goes on the column's sheet. */
import { roundUp } from "../../calc/numbers.js";
import { FOOT, size } from "../../calc/quantities.js";
import { quietly, type Sheet } from "../../calc/sheet.js";
import type { Context } from "../../design/design.js";
import { NEGLIGIBLE } from "../../design/negligible.js";
import { inStructure } from "../../detailing/solids.js";
import type { Concrete } from "../../model/materials.js";
import type { JointRules } from "../../rules/joint.js";
import { ONLY_AN_AREA } from "../../rules/member.js";
import type { HeadBend } from "../column/cage/column-bars.js";
import type { ColumnCage } from "../column/cage/column-cage.js";
import type { JointLinks } from "../column/cage/column-links.js";
import type { StandingColumn } from "../column/cage/frame-cages.js";
import { anchorBareFaces, type BareFace } from "./bare-head.js";
import { needsOwnConcrete } from "./concrete.js";
import { crossCorner } from "./diagonals.js";
import { anchorHead, layerPitch } from "./head.js";
import { linksForHooks } from "./hooks.js";
import { turnCorner, type Corner } from "./knee.js";
import type { LooseBars } from "./loose-bars.js";
import type { JointPanel } from "./panels.js";
import { checkLinks, checkShear, isKnee, legsToward } from "./shear.js";
import { withPulledBars, yieldingOf } from "./yielding.js";
import { cuttingSteps } from "../../detailing/pieces.js";

export interface JointDesign {
  readonly title: string;
  /** For the drawings. */
  readonly remarks: readonly string[];
  readonly corners: readonly Corner[];
  readonly diagonals: readonly LooseBars[];
  readonly bends: readonly HeadBend[];
  readonly links: JointLinks;
  /** Whether bars that end in it fail their anchorage. */
  readonly unanchored: boolean;
  /** Checks the links as they came to lie, and adds all the working to the column's sheet. */
  finish(cage: ColumnCage | undefined): void;
}

interface JointPlace {
  readonly node: string;
  readonly index: number;
  readonly bare: readonly BareFace[];
  /** Whether the column above is of too different a size for their bars to lap. */
  readonly stepped: boolean;
  readonly floor: Concrete;
  rulesIn(concrete: Concrete): JointRules;
}

/** How far a column's concrete reaches into a much weaker floor. */
const PUDDLE = { SI: 600, US: 2 * FOOT };

function titleOf(panels: readonly JointPanel[]): string {
  if (panels.length === 0) return "Pinned joint";
  const ends = panels.filter(({ beamGoesOn }) => !beamGoesOn).length;
  const top = !panels[0].columnGoesOn;
  if (panels.length === 1)
    return top ? (ends ? "Knee" : "Inner joint at the roof") : ends ? "Edge joint" : "Inner joint";
  return `${["Inner", "Edge", "Corner"][ends]} joint${top ? " at the roof" : ""}, beams both ways`;
}

export function designJoint(
  context: Context,
  column: StandingColumn,
  panels: readonly JointPanel[],
  { node, index, bare, stepped, floor, rulesIn }: JointPlace,
): JointDesign {
  const { design, setting, loops } = column;
  const { layout, height, beamDepth } = setting;
  const { section } = layout;
  const { concrete } = design.settings;
  const puddled = setting.above !== undefined && needsOwnConcrete(concrete, floor);
  const rules = withPulledBars(context, column, rulesIn(puddled ? concrete : floor));
  const remarks = puddled
    ? [
        `Cast the floor in ${concrete.name} for ${design.sheet.show(PUDDLE[context.units], size)} round the column, wet against the rest.`,
      ]
    : [];
  const depths = panels.flatMap(({ arms }) =>
    arms.flatMap(({ line, bars }) =>
      bars.filter(({ face }) => face === "top").map(({ z, size }) => line!.top - z + size.diameter / 2),
    ),
  );
  const mats = context.slabBarsAt?.(inStructure(setting.placement, [height, 0, 0])[2]) ?? [];
  const underMats = mats.flatMap(({ face, depth, diameter }) => (face === "top" ? depth + diameter / 2 : []));
  const underTopBars = Math.max(section.axis, ...depths, ...underMats);
  const title = titleOf(panels);
  const [corners, diagonals, bends]: [Corner[], LooseBars[], HeadBend[]] = [[], [], []];

  const nextLayer = (): number =>
    roundUp(underTopBars, cuttingSteps(context.units).dimension) +
    bends.length * layerPitch(section.cage?.size.diameter ?? 0, context);

  const worked = panels.map((panel) => {
    const place = `joint at node ${node}${panels.length > 1 ? `, along ${panel.toward}` : ""}`;
    const [sheet, bars]: Sheet[] = [0, 1].map(() => design.sheet.at(place).fresh());
    if (panels.length > 1) sheet.heading(`Beams along the column's ${panel.toward} axis`, 2);
    const corner = section.cage && turnCorner(bars, context, rules, column, panel);
    const needed = checkShear(sheet, rules, panel, corner !== undefined);
    if (corner) corners.push(corner);
    if (section.cage && (stepped || !panel.columnGoesOn)) {
      // The outer bars of a knee are lapped. Its inner ones are pulled only where it opens.
      const sets = corner ? panel.sets.filter((set) => panel.moment(set) > NEGLIGIBLE.moment) : panel.sets;
      const opens = panel.yielding !== undefined || panel.sets.some((set) => panel.moment(set) > NEGLIGIBLE.moment);
      const inner = Math.sign(panel.arms[0].cosine);
      const sides = corner ? [inner] : isKnee(panel) && !opens ? [-inner] : [1, -1];
      const intoBeam = (side: number): boolean => panel.arms.some(({ cosine }) => side * cosine < 0);
      bends.push(...anchorHead(bars, context, rules, section, panel, { sides, sets, depth: nextLayer(), intoBeam }));
    }
    const across = section.cage && crossCorner(bars, context, rules, column, panel, index);
    if (across) diagonals.push(across);
    return { panel, sheet, bars, needed };
  });

  const ofBareFaces = design.sheet.at(`head at node ${node}`).fresh();
  const inFlatSlab = panels.length === 0 && context.slabDepthAt !== undefined;
  const layer = nextLayer();
  bends.push(...anchorBareFaces(ofBareFaces, context, rules, column, bare, { depth: layer, alwaysBent: inFlatSlab }));

  const counts = worked.map(({ panel, needed }) => {
    if (loops.length === 0) return 0;
    const count = Math.ceil(needed / (legsToward(loops, panel.toward) * loops[0].piece.size.area) - 1e-9);
    // They are spread over the deepest beam, and only those within this one count.
    return panel.h_b < beamDepth - 1 && count > 0
      ? Math.ceil((count * (beamDepth - underTopBars)) / (panel.h_b - underTopBars))
      : count;
  });
  // The hoops of a critical region go on through the joint.
  const hoops = quietly((silent) => yieldingOf(context, column)?.hoopLimits(silent, section, height).spacing);
  const spacing = Math.min(rules.linkSpacing ?? Infinity, section.links?.spacing ?? Infinity, hoops ?? Infinity);
  const forHooks = linksForHooks(panels, loops, beamDepth - underTopBars);
  return {
    title,
    remarks,
    corners,
    diagonals,
    bends,
    unanchored: worked.some(({ bars }) => bars.found.failed),
    links: {
      // A slab's bars can move aside for the column's, but not up or down for its links.
      rods: mats.map(({ depth, diameter }) => ({
        from: [height - depth, -1e4, 0],
        to: [height - depth, 1e4, 0],
        diameter,
      })),
      count: Math.max(forHooks.count, ...counts),
      spacing: Math.min(spacing, forHooks.spacing),
      topBars: height - underTopBars,
      lapped: corners.length + diagonals.length > 0,
    },
    finish(cage) {
      if (puddled)
        design.sheet.assume(
          "A column that is over 1.4 times as strong as its floor has its own concrete cast through that floor, as the column schedule says.",
        );
      if (worked.length > 0) design.sheet.heading(`${title}: node ${node}`);
      if (!puddled && floor.fck < concrete.fck && worked.length + bare.length > 0)
        design.sheet.note(`The joint is cast with the floor, and so is checked in ${floor.name}.`);
      for (const { panel, sheet, bars, needed } of worked) {
        const range = [height - panel.h_b, height - underTopBars] as const;
        const allowed = setting.spiral ? (rules.linkSpacing ?? spacing) : spacing;
        if (cage) checkLinks(sheet, rules, panel, { needed, spacing: allowed, range }, cage.links);
        else sheet.notChecked("Links and anchorage in the joint", ONLY_AN_AREA);
        design.sheet.absorb(sheet);
        design.sheet.absorb(bars);
      }
      if (worked.length === 0 && ofBareFaces.found.checks.length > 0)
        design.sheet.heading(`Anchorage at the head: node ${node}`);
      design.sheet.absorb(ofBareFaces);
    },
  };
}
