/** Commands, timed by the processor time of all their threads. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** The median of several runs, in milliseconds. `wall` is how long that run lasted. */
export function processorTime(words, runs = 3, input = undefined) {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const results = Array.from({ length: runs }, () => {
    const script = 'TIMEFORMAT="took %U %S %R"; time "$@"';
    const run = spawnSync("bash", ["-c", script, "bash", ...words], {
      env,
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
    assert.equal(run.status, 0, `${words[0]} failed. ${run.stderr}`);
    const [, user, system, real] = /took (\S+) (\S+) (\S+)/.exec(run.stderr);
    return {
      ...run,
      wall: 1000 * real,
      ms: 1000 * (Number(user) + Number(system)),
      megabytes: /peak (\d+)/.exec(run.stderr)?.[1] / 1024,
    };
  });
  return results.sort((a, b) => a.ms - b.ms)[Math.floor(runs / 2)];
}

export const compared = (ours, theirs) => ({ ours: ours.ms, theirs: theirs.ms, inWallTime: ours.wall / theirs.wall });

export const check = (file, ...flags) =>
  processorTime([process.execPath, "--import", PEAK, "bin/calcpack.js", "check", file, ...flags]);
