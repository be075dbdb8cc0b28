/** A build as Eleventy runs it: projects are calculated before its templates, and put in place after them. */
import path from "node:path";
import type { IndexEntry } from "../output/manifest.js";
import { SiteBuild, type Built, type SiteOptions } from "../site-build.js";
import type { BuildEvent, Config } from "./config.js";
import { addPageTemplates, renderedIn } from "./page-templates.js";

export type Ending = { readonly built: Built } | { readonly error: unknown };

export interface ReportOptions extends SiteOptions {
  readonly prefix?: string | undefined;
  readonly onEnd: (ending: Ending, watching: boolean) => void;
}

function folderOf(prefix: string): string {
  const parts = prefix.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
  if (parts.includes(".."))
    throw new Error(`The prefix ${prefix} leads out of the site. Give a folder, such as calcs.`);
  return parts.join("/");
}

const globOf = (place: string): string => path.relative(".", place).replaceAll(path.sep, "/");

function listed({ name, built, problem }: IndexEntry, prefix: string): object {
  const parts = [...prefix.split("/").filter(Boolean), ...(built ? [name] : [])];
  return {
    name,
    title: built?.title ?? name,
    status: problem ? "error" : built?.passes === false ? "fail" : "pass",
    url: `/${parts.map((part) => `${encodeURIComponent(part)}/`).join("")}`,
  };
}

/** With `out`, the reports go there, whatever Eleventy is asked for. Without, they go where Eleventy writes. */
export function addReports(config: Config, paths: readonly string[], options: ReportOptions): void {
  const prefix = folderOf(options.prefix ?? "");
  const inPlace = ({ outputMode }: BuildEvent): boolean => outputMode === "fs" && !process.argv.includes("--dryrun");
  let build: SiteBuild | undefined;

  async function step(event: BuildEvent, work: () => Promise<Built | undefined>): Promise<void> {
    const ending = await work().then(
      (built) => built && { built },
      (error: unknown) => ({ error }),
    );
    if (!ending) return;
    await build?.close();
    build = undefined;
    options.onEnd(ending, event.runMode !== "build");
  }

  addPageTemplates(config, { ...options, prefix, pages: () => build?.pages ?? [] });
  config.addGlobalData("calcpack", () => ({ projects: (build?.entries ?? []).map((entry) => listed(entry, prefix)) }));
  for (const place of [...paths, options.templates ?? []].flat())
    config.addWatchTarget(globOf(place) || ".", { resetConfig: true });
  // Eleventy would take the report's templates for pages of the firm's own.
  if (options.templates && globOf(options.templates)) config.ignores.add(`${globOf(options.templates)}/**`);

  config.on("eleventy.before", (event) =>
    step(event, async () => {
      await build?.close();
      const out = options.out ?? path.join(event.directories.output, prefix);
      const writes = options.out !== undefined || inPlace(event);
      build = new SiteBuild(paths, { ...options, out, pdf: writes && options.pdf }, writes);
      if (options.out !== undefined) build.requireIndexPlace();
      await build.calculate();
      if (inPlace(event)) await build.makeWayForPages();
      return undefined;
    }),
  );
  config.on("eleventy.after", (event) =>
    step(event, async () => {
      if (build?.writes) return build.finish(renderedIn(event, prefix));
      await build?.close();
      return undefined;
    }),
  );
}
