// Runs the benchmark and prints its table as Markdown. Arguments choose rows: npm run bench -- section scaling
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// Not in dist/, whose contents are part of the build cache's key.
const outfile = "test/bench/.compiled.js";
await build({
  entryPoints: ["test/bench/index.ts"],
  outfile,
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "node",
  logLevel: "warning",
});
const { MEASURES } = await import(`../${outfile}`);
rmSync(outfile);

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
const unknown = wanted.filter((name) => !Object.hasOwn(MEASURES, name));
if (unknown.length > 0) {
  console.error(`No row is called ${unknown.join(" or ")}. There are: ${Object.keys(MEASURES).join(", ")}.`);
  process.exit(2);
}

const digits = (value) => Number(value.toPrecision(3));
const amount = (value, unit = "ms") =>
  unit === "ms" && value >= 1000 ? `${digits(value / 1000)} s` : `${digits(value)} ${unit}`;
const line = (...cells) => console.log(`| ${cells.join(" | ")} |`);

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0].model}\n`);
line("Work", "Takes", "Against", "Takes", "Ratio", "At most", "Met");
line(...Array(7).fill("---"));
const folder = mkdtempSync(path.join(tmpdir(), "calcpack-bench-"));
try {
  for (const name of wanted) {
    for (const { work, against, ours, theirs, unit, inWallTime, reach } of [await MEASURES[name](folder)].flat()) {
      const ratio = ours / theirs;
      line(
        work,
        amount(ours, unit),
        against,
        amount(theirs, unit),
        inWallTime ? `${digits(ratio)} (${digits(inWallTime)})` : digits(ratio),
        reach,
        ratio <= reach ? "yes" : "NO",
      );
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
