/** Symbols as the codes print them: `V_Rd_max` has an italic V and an upright subscript. */
import { remembered } from "../calc/memo.js";
import { escapeMarkup } from "../figures/svg.js";

const GREEK: Readonly<Record<string, string>> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
  eps: "ε",
  zeta: "ζ",
  eta: "η",
  theta: "θ",
  kappa: "κ",
  lambda: "λ",
  mu: "μ",
  nu: "ν",
  xi: "ξ",
  rho: "ρ",
  sigma: "σ",
  tau: "τ",
  phi: "φ",
  chi: "χ",
  psi: "ψ",
  omega: "ω",
  dia: "Ø",
  Psi: "Ψ",
  Delta: "Δ",
  Omega: "Ω",
};

const subscript = (parts: readonly string[]): string =>
  parts.length > 0
    ? `<sub>${parts.map((part) => (Object.hasOwn(GREEK, part) ? GREEK[part] : part)).join(",")}</sub>`
    : "";

function letters([first, ...rest]: readonly string[]): string {
  // ACI's specified strength, and its deflections: fc_v, Delta_sus.
  if (first === "fc") return `<i>f</i>′${subscript(["c", ...rest])}`;
  if (first === "Delta" && /^(o|g|0|1|L|sus|tot|live|long)$/.test(rest[0] ?? "")) return `Δ${subscript(rest)}`;
  if (first === "Delta" && rest.length > 0) return `Δ${letters(rest)}`;
  if (first === "Sum" && rest.length > 0) return `Σ${letters(rest)}`;
  if (first === "Delta") return "Δ";
  if (/^(cot|tan|sin|cos)$/.test(first)) return `${first}\u200a${letters(rest)}`;
  // The strength reduction factor multiplies what follows: phi_Mn.
  if (first === "phi" && /^[MPVTv](n|c|nt|th)$/.test(rest[0] ?? "")) return `<i>φ</i>${letters(rest)}`;
  if (Object.hasOwn(GREEK, first)) return (first === "dia" ? GREEK.dia : `<i>${GREEK[first]}</i>`) + subscript(rest);
  // An area per spacing: Asw_s_req.
  if (/^A[a-z]+$/.test(first) && rest[0] === "s") return `(${letters([first])}/<i>s</i>)${subscript(rest.slice(1))}`;
  if (/^(EI|RH)$/.test(first)) return `<i>${first}</i>${subscript(rest)}`;
  if (first === "structural") return "<i>S</i>";
  if (first === "utilisation") return `<i>U</i>${subscript(rest)}`;
  // The results name these by a word, which is no symbol.
  if (first === "contact") return `<i>r</i>${subscript([first])}`;
  if (first === "correlation") return `<i>k</i>${subscript(["corr"])}`;
  if (/^[a-z]{5,}$/.test(first)) return first + subscript(rest);
  return `<i>${first[0]}</i>${subscript(first.length > 1 ? [first.slice(1), ...rest] : rest)}`;
}

export const symbolHtml = remembered((symbol) => letters(escapeMarkup(symbol).split("_")));

/** Text of the program's own, in which `{f_cd}` is a symbol. */
export const withSymbols = (text: string): string =>
  escapeMarkup(text).replace(
    /\{([A-Za-z]\w*)\}/g,
    (_, symbol: string) => `<span class="m">${symbolHtml(symbol)}</span>`,
  );
