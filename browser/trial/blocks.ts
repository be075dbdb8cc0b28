/** Blocks become HTML by the template of the issued pages, which the build has compiled. */
import TEMPLATES from "compiled-templates";
import nunjucks from "nunjucks";
import type { Block } from "../../src/report/blocks.js";
import { addBlockFilters } from "../../src/report/block-filters.js";
import { all } from "../dom.js";

const environment = new nunjucks.Environment(new nunjucks.PrecompiledLoader(TEMPLATES), { autoescape: true });
addBlockFilters(environment);

/** A link within the working scrolls to its line. One that would lead to an issued value is no link. */
export function showBlocks(holder: HTMLElement, list: readonly Block[]): void {
  holder.innerHTML = environment.render("trial.njk", { list });
  const ids = new Set(all("[id]", holder).map(({ id }) => id));
  for (const link of all<HTMLAnchorElement>("a[href]", holder)) {
    const address = link.getAttribute("href")!;
    if (/^(https?|mailto):/i.test(address)) continue;
    const [page, id] = address.split("#");
    if (ids.has(id) && (page === "" || page.startsWith("member-")))
      link.onclick = () => (document.getElementById(id)!.scrollIntoView(), false);
    else link.removeAttribute("href");
  }
}
