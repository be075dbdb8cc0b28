import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { beamProject, save, scratch, start } from "../support/cli.js";

test("the preview shows an input error with its line, announces each save, and recovers", async () => {
  const folder = scratch({ "projects/a.yaml": beamProject(150) });
  const server = start(folder, ["serve", "--port", "0"]);
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String((await once(server.stdout, "data"))[0]));
  const page = async (name) => (await fetch(address + name)).text();
  expect(await page("a/member-B1.html")).toMatch(/Beam B1[^]*EventSource/);
  const together = await Promise.all(["a/", "a/summary.html", "a/basis.html"].map(page));
  expect(together.map((html) => /<h1 id="(\w+)"/.exec(html)?.[1])).toEqual([undefined, "summary", "basis"]);
  expect(together[0]).toContain('class="cover"');

  const events = (await fetch(`${address}.calcpack/events`)).body.getReader();
  const nextVersion = async () => new TextDecoder().decode((await events.read()).value);
  const first = await nextVersion();
  save(folder, "projects/a.yaml", beamProject("<lots>"));
  expect(await nextVersion()).not.toBe(first);
  expect(await page("a/member-B1.html")).toMatch(/a\.yaml:5:\d+: .*&lt;lots&gt;[^]*bottom: 3x20/);
  expect(await page("")).toContain("a.yaml:5:");

  save(folder, "projects/a.yaml", beamProject(300));
  await nextVersion();
  expect(JSON.parse(await page("a/results.json")).status).toBe("fail");
  await events.cancel();

  expect((await fetch(`${address}a/..%2F..%2Fprojects%2Fa.yaml`)).status).toBe(404);
  const [foreign] = await once(get(address, { headers: { host: "other.invalid" } }), "response");
  expect(foreign.resume().statusCode).toBe(403);
  server.kill("SIGINT");
  if (process.platform !== "win32") expect(await once(server, "exit")).toEqual([0, null]);
});
