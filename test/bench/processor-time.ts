/** Commands, timed by the processor time of all their threads. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** One run, in milliseconds. `wall` is how long it lasted. */
export function processorTime(words, input = undefined) {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const script = 'TIMEFORMAT="took %U %S %R"; time "$@"';
  const run = spawnSync("bash", ["-c", script, "bash", ...words], { env, input, encoding: "utf8", maxBuffer: 2 ** 30 });
  assert.equal(run.status, 0, `${words[0]} failed. ${run.stderr}`);
  const [, user, system, real] = /took (\S+) (\S+) (\S+)/.exec(run.stderr);
  const megabytes = /peak (\d+)/.exec(run.stderr)?.[1] / 1024;
  return { ...run, wall: 1000 * real, ms: 1000 * (Number(user) + Number(system)), megabytes };
}

/** The median run of each command. They take turns, since a shared machine's speed drifts from minute to minute. */
export function sideBySide(commands, runs = 3) {
  const rounds = Array.from({ length: runs }, () => commands.map((words) => processorTime(words)));
  return commands.map((_, at) => rounds.map((round) => round[at]).sort((a, b) => a.ms - b.ms)[Math.floor(runs / 2)]);
}

export const compared = (ours, theirs) => ({ ours: ours.ms, theirs: theirs.ms, inWallTime: ours.wall / theirs.wall });

export const check = (file, ...flags) => [
  process.execPath,
  "--import",
  PEAK,
  "bin/calcpack.js",
  "check",
  file,
  ...flags,
];
