/** What a plugin is handed by Eleventy, as far as it is used here. */
export interface BuildEvent {
  readonly directories: { readonly output: string };
  readonly runMode: "build" | "watch" | "serve";
  readonly outputMode: "fs" | "json" | "ndjson";
}

export interface BuiltEvent extends BuildEvent {
  readonly results: readonly ({ readonly outputPath: string | false; readonly content: string } | undefined)[];
}

export interface Config {
  readonly ignores: Set<string>;
  addPlugin(plugin: (config: Config) => void): void;
  addExtension(extension: string, engine: object): void;
  addTemplateFormats(formats: string): void;
  setTemplateFormats(formats: string[]): void;
  addTemplate(path: string, content: string, data: object): void;
  addGlobalData(name: string, value: () => unknown): void;
  addWatchTarget(target: string, options: { resetConfig: boolean }): void;
  setUseGitIgnore(use: boolean): void;
  on(event: "eleventy.before", listener: (event: BuildEvent) => unknown): void;
  on(event: "eleventy.after", listener: (event: BuiltEvent) => unknown): void;
}
