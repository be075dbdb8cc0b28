/** Whole jobs, against the first release and against `check`. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { calcpack, gridFile, write } from "./commands.js";
import { compared, sideBySide } from "./processor-time.js";

const RELEASE = "bb46c88";

function buildRelease(folder) {
  const root = path.join(folder, RELEASE);
  mkdirSync(root);
  execFileSync("tar", ["-x", "-C", root], { input: execFileSync("git", ["archive", RELEASE], { maxBuffer: 2 ** 30 }) });
  symlinkSync(path.resolve("node_modules"), path.join(root, "node_modules"));
  execFileSync(process.execPath, ["scripts/build.js"], { cwd: root });
  return path.join(root, "bin", "calcpack.js");
}

/** 20 bays and 60 storeys, under three cases and ten combinations, with no patterns and no design. */
function frameFile(folder) {
  const [nodes, supports, members, floors, wind] = [[], [], [], [], []];
  for (let level = 0; level <= 60; level++)
    for (let line = 0; line <= 20; line++) {
      const node = `${level}-${line}`;
      nodes.push(`N${node}: [${6 * line}, ${(32 * level) / 10}]`);
      if (level === 0) supports.push(`N${node}: fixed`);
      else members.push(`C${node}: {from: N${level - 1}-${line}, to: N${node}, section: column}`);
      if (level > 0 && line === 0) wind.push(`N${node}`);
      if (level === 0 || line === 0) continue;
      members.push(`B${node}: {from: N${level}-${line - 1}, to: N${node}, section: beam}`);
      floors.push(`B${node}`);
    }
  const block = (lines, indent = "    ") => lines.map((line) => `\n${indent}${line}`).join("");
  const combinations = Array.from(
    { length: 10 },
    (_, at) => `U${at}: {G: 1.35, Q: ${(15 - at) / 10}, W: ${(3 * at - 14) / 10}}`,
  );
  return write(
    folder,
    "frame-20x60.yaml",
    `format: 1
project: {title: Benchmark}
defaults: {concrete: C30/37, design: false}
sections: {beam: {shape: rectangle, b: 300, h: 600}, column: {shape: rectangle, b: 1100, h: 1100}}
frame:
  nodes:${block(nodes)}
  supports:${block(supports)}
  members:${block(members)}
  load_cases:
    G: {type: permanent, self_weight: true, loads: [{member: [${floors.join(", ")}], udl: 12}]}
    Q: {type: imposed, category: B, pattern: false, loads: [{member: [${floors.join(", ")}], udl: 12}]}
    W: {type: wind, loads: [{node: [${wind.join(", ")}], Fx: 15}]}
  combinations:
    uls:${block(combinations, "      ")}
`,
  );
}

export function release(folder) {
  const programs = ["bin/calcpack.js", buildRelease(folder)];
  const [frame, grid] = [frameFile(folder), gridFile(folder, 10, 30, 700)];
  const row = (work, words, reach, agree) => {
    const runs = sideBySide(programs.map((program) => [process.execPath, program, "check", ...words]));
    agree?.(...runs.map(({ stdout }) => JSON.parse(stdout).analysis.U0.reactions["N0-0"].My));
    return { work, against: `Commit ${RELEASE}`, ...compared(...runs), reach };
  };
  return [
    row("`check` on a 20 × 60 frame, with no design", [frame], 0.2),
    row("`check --json` on it", [frame, "--json"], 0.333, (now, then) => assert.ok(Math.abs(now / then - 1) < 1e-6)),
    row("`check` on a 10 × 30 grid, 630 members, designed", [grid], 1),
  ];
}

export async function serving(folder) {
  const flats = readFileSync("projects/flats.yaml", "utf8");
  const file = write(path.join(folder, "served"), "flats.yaml", flats);
  const server = spawn(process.execPath, ["bin/calcpack.js", "serve", file, "--port", "0"]);
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, "data")));
    const summary = async () => (await fetch(`${address}flats/summary.html`)).text();
    const before = await summary();
    const start = performance.now();
    write(path.dirname(file), "flats.yaml", flats.replace("permanent: 1.5", "permanent: 1.4"));
    assert.notEqual(await summary(), before);
    const ours = performance.now() - start;
    const theirs = 1000 * calcpack(["check", file], 1).seconds;
    return {
      work: "`serve`, from saving a load in the flats to the new summary",
      against: "`check`",
      ours,
      theirs,
      reach: 1.5,
    };
  } finally {
    server.kill();
  }
}
