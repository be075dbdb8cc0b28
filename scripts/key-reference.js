// The manual's reference of keys, from the JSON Schema. A key is described where it first stands, and named elsewhere.
import { format } from "prettier";

const OPENING = `# Keys

Every key of a [project file](files.md#the-project-file). Brackets hold the units of a bare number, SI then US, and the default.
\`npm run keys\` writes this page from the schema that reads the file.`;

/** These come first, so that the keys which others share are described under them. */
const FIRST = ["project", "sections", "defaults", "building", "site", "slabs", "frame", "tables", "checks"];
const LAST = "parameters";
/** More of the settings than this are not named one by one. */
const MOST_NAMED = 16;

/** A node and its alternatives, through lists and mappings by name. */
const formsOf = (node) =>
  typeof node !== "object" || node.not
    ? []
    : [node, ...[node.anyOf, node.allOf, node.items, node.additionalProperties].flat().flatMap(formsOf)];

const blocksOf = (node) => formsOf(node).filter(({ properties }) => properties);
const code = (words) => words.map((word) => `\`${word}\``).join(", ");
const escape = (text) => text.replace(/[*<]/g, "\\$&");

/** The keys of some alternative blocks, each meaning once. */
function keysOf(blocks) {
  const keys = new Map();
  for (const [name, node] of blocks.flatMap(({ properties }) => Object.entries(properties))) {
    const meaning = `${name} ${node.description}`;
    const required = blocks.every((block) => block.required?.includes(name));
    if (!keys.has(meaning)) keys.set(meaning, { name, meaning, description: node.description, required, anyOf: [] });
    keys.get(meaning).anyOf.push(node);
  }
  return [...keys.values()];
}

function textOf(key) {
  const words = [...new Set(formsOf(key).flatMap((form) => (form.enum ?? []).map(String)))];
  const unsaid = words.some((word) => !key.description.split(/[\s,.;:()]+/).includes(word));
  return `${escape(key.description)}${unsaid ? ` Takes ${code(words)}.` : ""}${key.required ? " Required." : ""}`;
}

/** `shared` has the names of keys, by the place that describes them. */
function referenceTo(shared, homes) {
  const count = (home) => [...homes.values()].filter((own) => own === home).length;
  const parts = [...shared].map(([home, names]) =>
    names.length > MOST_NAMED || names.length === count(home)
      ? `the keys of \`${home}\``
      : `${code(names)} as under \`${home}\``,
  );
  return parts.length > 0 ? [`Has ${parts.join("; ")}.`] : [];
}

/** The lines for keys that have no place in `homes` yet, and a sentence that names the others. */
function listOf(keys, path, homes) {
  const [items, shared] = [[], new Map()];
  for (const key of keys) {
    const home = homes.get(key.meaning);
    if (home === undefined) homes.set(key.meaning, path);
    const inner = listOf(keysOf(blocksOf(key)), `${path}.${key.name}`, homes);
    const text = [home === undefined ? textOf(key) : `As under \`${home}\`.`, ...inner.reference].join(" ");
    const isLeaf = inner.lines.length === 0;
    if (home !== undefined && isLeaf) shared.set(home, [...(shared.get(home) ?? []), key.name]);
    else if (isLeaf && items.at(-1)?.text === text) items.at(-1).names.push(key.name);
    else items.push({ names: [key.name], text, inner: inner.lines });
  }
  return {
    lines: items.flatMap(({ names, text, inner }) => [
      `- ${code(names)}: ${text}`,
      ...inner.map((line) => `  ${line}`),
    ]),
    reference: referenceTo(shared, homes),
  };
}

function sectionOf(key, homes) {
  const list = (blocks, path) => {
    const { lines, reference } = listOf(keysOf(blocks), path, homes);
    return [...reference, lines.join("\n")].join("\n\n");
  };
  const opening = [`## \`${key.name}\``, textOf(key)];
  if (key.name !== "checks") return [...opening, list(blocksOf(key), key.name)];
  const kinds = blocksOf(key).map(({ properties: { type, ...properties }, required }) => ({
    types: type.enum,
    block: { properties, required },
  }));
  return [
    ...opening,
    ...kinds
      .sort((a, b) => b.types.length - a.types.length)
      .flatMap(({ types, block }) => [
        `### ${code(types.map((type) => `type: ${type}`))}`,
        list([block], `checks.${types[0]}`),
      ]),
  ];
}

export function keyReference(schema) {
  const keys = keysOf([schema]);
  const place = ({ name }) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length + Number(name === LAST));
  const blocks = keys.filter((key) => blocksOf(key).length > 0).sort((a, b) => place(a) - place(b));
  const homes = new Map();
  const parts = [
    OPENING,
    listOf(
      keys.filter((key) => !blocks.includes(key)),
      "",
      homes,
    ).lines.join("\n"),
    ...blocks.flatMap((key) => sectionOf(key, homes)),
  ];
  return format(parts.join("\n\n"), { parser: "markdown", printWidth: 120 });
}
