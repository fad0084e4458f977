// What the theme's own parts lack.

import { element, siteUrl } from "./page.js";

/** The search knows only the manual and the titles of tables, so it points on to the look-up box. */
function linkSearchToLookup() {
  const input = document.querySelector(".md-search__input");
  const link = element("a", { class: "md-search-result__meta lt-to-lookup", hidden: "" });
  document.querySelector(".md-search-result")?.prepend(link);
  input?.addEventListener("input", () => {
    link.hidden = !/\d/.test(input.value);
    link.textContent = `Look up “${input.value}” in the tables`;
    link.href = siteUrl(`?find=${encodeURIComponent(input.value)}`);
  });
}

export function mendTheme() {
  document.querySelector(".md-search")?.setAttribute("aria-label", "Search the manual");
  for (const box of document.querySelectorAll("pre > code, .md-typeset__scrollwrap")) box.tabIndex = 0;
  linkSearchToLookup();
}
