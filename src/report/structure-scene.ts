/** The whole structure in three dimensions, coloured by utilisation, with its displaced shapes. */
import type { Analysis } from "../analysis/analyse.js";
import { axesOf } from "../analysis/axes.js";
import type { Frame, Vector } from "../analysis/frame.js";
import { titleOfCombination } from "../analysis/loads/titles.js";
import { spread } from "../calc/numbers.js";
import { membersOf, type Design } from "../design/design.js";
import type { Part, Shape, SpaceScene } from "../figures/space/scene.js";
import { outlinePicture } from "../illustrations/section-picture.js";
import type { FrameModel } from "../model/members.js";
import { kindNamed, pluralOf } from "../kinds/index.js";
import { linkTo } from "./blocks.js";
import type { Book } from "./book.js";
import { modeShapes } from "./modes.js";
import { movingParts, type MovingPart } from "./moving-plates.js";

/** A large frame's members bend less finely. */
const stationsFor = (members: number): number => (members > 300 ? 5 : 9);

function labelOf({ chapterIds }: Book, design: Design | undefined): Pick<Part, "link" | "utilisation" | "failed"> {
  if (!design) return {};
  const { utilisation, failed } = design.sheet.found;
  return { link: linkTo(chapterIds.get(design.name)!), utilisation, failed };
}

function frameParts(book: Book, frame: Frame, model: FrameModel | undefined): Part[] {
  const designs = new Map(book.designs.flatMap((design) => membersOf(design).map((name) => [name, design])));
  return frame.members.map(({ name, from, to }, index): Part => {
    const member = model?.members[index];
    const outline = member ? outlinePicture(member.shape).outline : [];
    // A building's levels are the tops of its beams.
    const drop = book.building && member?.role === "beam" ? Math.max(...outline.map(([, z]) => z)) : 0;
    return {
      kind: "prism",
      name,
      layer: member && pluralOf(kindNamed(member.role)),
      from: frame.nodes[from].at,
      to: frame.nodes[to].at,
      z: axesOf(frame, frame.members[index]).z,
      outline: outline.map(([y, z]) => [y, z - drop]),
      ...labelOf(book, designs.get(name)),
    };
  });
}

/** A combination is shown as the sum of its cases, which is its first-order shape. */
function shapesOf({ frame, cases }: Analysis, others: readonly MovingPart[] = []): Shape[] {
  const count = stationsFor(frame.members.length);
  const written = [...frame.loadCases.keys()].filter((index) => frame.loadCases[index].leaning === undefined);
  const byCase = written.map((index) => ({
    name: frame.loadCases[index].name,
    moves: [
      ...frame.members.map((own, member) => {
        const [of, { length }] = [cases[index].member(member), axesOf(frame, own)];
        return spread(0, length, count).map((x): Vector => [of("ux").at(x), of("uy").at(x), of("uz").at(x)]);
      }),
      ...others.map(({ movesUnder }) => movesUnder(index)),
    ],
  }));
  const combined = new Map(
    frame.combinations.map((combination) => {
      const upright = {
        ...combination,
        factors: combination.factors.map((factor, at) => (written.includes(at) ? factor : 0)),
      };
      return [titleOfCombination(frame.loadCases, upright), written.map((index) => combination.factors[index])];
    }),
  );
  for (const { name } of byCase) combined.delete(name);
  return [...byCase, ...[...combined].map(([name, factors]) => ({ name, factors }))];
}

export function structureScene(book: Book): SpaceScene | undefined {
  const { analysis, designs } = book;
  const others = designs.flatMap((design) => {
    const kind = kindNamed(design.kind);
    const label = { name: design.name, layer: pluralOf(kind), ...labelOf(book, design) };
    return (kind.solids?.(design) ?? []).map((part): Part => ({ ...label, ...part }));
  });
  if (book.building) {
    const [bars, moving] = [book.building.bars(), movingParts(book.building.analysis, others)];
    const parts = [...frameParts(book, bars.frame, bars), ...moving.map(({ part }) => part)];
    const shapes = [...shapesOf(book.building.analysis.frame(), moving), ...modeShapes(book, parts, bars.frame, 2)];
    return { parts, shapes };
  }
  if (!analysis) return others.length > 0 ? { parts: others } : undefined;
  return {
    parts: [...frameParts(book, analysis.frame, book.project.model), ...others],
    supports: analysis.frame.nodes.filter(({ support }) => support).map(({ at }) => at),
    shapes: [
      ...shapesOf(analysis),
      ...modeShapes(book, [], analysis.frame, stationsFor(analysis.frame.members.length)),
    ],
  };
}
