import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { calcpack } from "../support/cli.js";
import { beam, contentsOf, project, scratchFolders, write } from "./support.js";

const ELEVENTY = path.resolve("node_modules/@11ty/eleventy/cmd.cjs");
const folder = scratchFolders();
const read = (...parts) => readFileSync(path.join(...parts), "utf8");
const eleventy = (cwd, ...words) => spawnSync(process.execPath, [ELEVENTY, ...words], { cwd, encoding: "utf8" });

const site = (options, files, more = "") =>
  folder({
    "eleventy.config.mjs": `import calcpack from "${pathToFileURL("dist/eleventy.js")}";
export default function (config) { ${more}; config.addPlugin(calcpack, ${JSON.stringify(options)}); }`,
    ...files,
  });

test("Eleventy and the command write the same pages and PDF, and a user's text is no template", () => {
  const title = "{{ 6 * 7 }} {% if %}";
  const root = site({}, { "projects/{{ x }} #1.json": { ...project(), project: { title } } });
  expect(eleventy(root)).toMatchObject({ status: 0, stderr: "" });
  expect(calcpack(root, "build", "--out", "other").status).toBe(0);
  const written = contentsOf(path.join(root, "_site"));
  expect(written).toEqual(contentsOf(path.join(root, "other")));
  expect(written["{{ x }} #1/index.html"]).toContain(title);
  expect(written["{{ x }} #1/{{ x }} #1.pdf"]).toMatch(/^%PDF/);

  write(root, { "_site/{{ x }} #1/{{ x }} #1.pdf": "signed" });
  expect(calcpack(root, "build", "--no-pdf").stderr).toMatch(/set aside/);
  expect(read(root, "_site/{{ x }} #1/{{ x }} #1.kept.pdf")).toBe("signed");
});

test("in a firm's site it keeps to its prefix, and lists the projects for the firm's templates", () => {
  const root = site(
    { projects: "jobs", prefix: "calcs", pdf: false, templates: "look" },
    {
      "jobs/a.json": project(),
      "jobs/b.json": project({ B1: beam(900) }),
      "look/partials/cover.njk": `${read("templates/partials/cover.njk")}OUR COVER`,
      "_includes/firm.njk": "FIRM {{ content | safe }}",
      "index.njk":
        "{{ collections.all | length }}{% for p in calcpack.projects %} {{ p.name }}|{{ p.title | loud }}|{{ p.status }}|{{ p.url }}{% endfor %}",
    },
    'config.addGlobalData("layout", "firm.njk"); config.addFilter("loud", (text) => text.toUpperCase())',
  );
  expect(eleventy(root, "--dryrun").status).toBe(0);
  expect(existsSync(path.join(root, "_site"))).toBe(false);
  expect(eleventy(root).status).toBe(0);
  expect(read(root, "_site/index.html")).toBe("FIRM 1 a|TEST|pass|/calcs/a/ b|TEST|fail|/calcs/b/");
  expect(read(root, "_site/calcs/a/summary.html")).toMatch(/^<!doctype html>/);
  expect(read(root, "_site/calcs/index.html")).toContain("./b/index.html");
  expect(read(root, "_site/calcs/a/index.html")).toContain("OUR COVER");

  write(root, { "jobs/a.json": "{", "_site/calcs/b/summary.html": "marked up" });
  expect(eleventy(root)).toMatchObject({ status: 2, stderr: expect.stringMatching(/set aside[^]*a\.json:1/) });
  expect(read(root, "_site/index.html")).toContain("a|A|error|/calcs/");
  expect(read(root, "_site/calcs/a/summary.html")).toContain("out of date");
  expect(read(root, "_site/calcs/b/summary.kept.html")).toBe("marked up");
});

test("while Eleventy watches, a saved project is built again", async () => {
  const root = site({ pdf: false }, { "projects/a.json": project() });
  const child = spawn(process.execPath, [ELEVENTY, "--watch"], { cwd: root });
  onTestFinished(() => child.kill());
  let said = "";
  child.stdout.on("data", (text) => (said += text));
  const watched = (times) => vi.waitUntil(() => said.split("Watching").length > times, { timeout: 60_000 });
  await watched(1);
  // The watcher is not ready at the moment that it says so.
  const save = setInterval(() => write(root, { "projects/a.json": project({ B1: beam(900) }) }), 1500);
  await watched(2).finally(() => clearInterval(save));
  expect(JSON.parse(read(root, "_site/a/results.json")).status).toBe("fail");
  expect(read(root, "_site/a/summary.html")).toContain("FAIL");
});
