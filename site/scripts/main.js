// Loads the scripts that the page at hand needs.

import { pageData } from "./page.js";

// The theme leaves its search dialog without a name, and its scrolling code without a tab stop.
document.querySelector(".md-search")?.setAttribute("aria-label", "Search the manual");
for (const box of document.querySelectorAll("pre > code, .md-typeset__scrollwrap")) box.tabIndex = 0;

for (const box of document.querySelectorAll(".lt-scroll")) {
  const measure = () => {
    const fits = box.firstElementChild.offsetWidth <= box.clientWidth;
    box.classList.toggle("lt-fits", fits);
    box.tabIndex = fits ? -1 : 0;
  };
  new ResizeObserver(() => requestAnimationFrame(measure)).observe(box);
  measure();
}

const starters = { lookup: "./lookup.js", table: "./table.js", irrep: "./irrep-view.js" };
for (const [name, file] of Object.entries(starters)) {
  const data = pageData(name);
  if (data) await (await import(file)).start(data);
}
if (document.getElementById("lt-filter")) (await import("./filter.js")).start();
document.documentElement.classList.add("lt-ready");
