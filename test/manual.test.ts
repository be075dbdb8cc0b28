import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { calculate, load } from "../src/index.js";
import { scratch } from "./support/cli.js";

const read = (file) => readFileSync(file, "utf8");
const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
const block = (page, language) => new RegExp(`^(\`{3,})${language}\\n(.*?)^\\1$`, "ms").exec(read(page))?.[2];
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link of the manual leads somewhere", () => {
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```/gms, "")
        .matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("the manual stays short, and no cell of a table runs past a line", () => {
  const written = pages.filter((page) => !/keys|speed/.test(page)).map(read);
  expect(written.join(" ").match(/\S*[\p{L}\p{N}]\S*/gu).length).toBeLessThanOrEqual(12_000);
  const cells = written.flatMap((text) => text.match(/^\|.*/gm) ?? []).flatMap((row) => row.split("|"));
  expect(cells.filter((cell) => /\w/.test(cell) && cell.replace(/\]\(.*?\)/g, "").trim().length > 100)).toEqual([]);
});

test("the README shows the flats as they are", () =>
  expect(block("README.md", "yaml")).toBe(read("projects/flats.yaml").replace(/^#.*\n/gm, "")));

test.each(["members", "force-tables", "worksheets"])("the project of docs/%s.md passes", (name) => {
  const page = `docs/${name}.md`;
  const folder = scratch({ "job.yaml": block(page, "yaml"), "columns.csv": block(page, "csv") ?? "" });
  expect(calculate(load(path.join(folder, "job.yaml")))).toMatchObject({ status: "pass", warnings: [] });
});
