import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Files } from "../../report/assets.js";
import { hashOf } from "../cache.js";

/** A temporary folder, laid out as the site will be, so that a stopped build changes nothing. */
export class Stage {
  readonly folder = mkdtempSync(path.join(tmpdir(), "calcpack-"));

  constructor() {
    // Eleventy tells a plugin nothing when someone else's template stops the build.
    process.once("exit", this.close);
  }

  /** Returns each file's name with its hash. */
  add(project: string, files: Files): [string, string][] {
    return [...files].map(([name, content]) => {
      const [file, bytes] = [
        path.join(this.folder, project, name),
        typeof content === "string" ? Buffer.from(content) : content,
      ];
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, bytes);
      return [name, hashOf(bytes)];
    });
  }

  readonly close = (): void => {
    process.off("exit", this.close);
    rmSync(this.folder, { recursive: true, force: true });
  };
}
