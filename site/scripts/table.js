// A page of a table: links, copy buttons, and finding the row that the address names.

import { partnerEquation, partnerName, withPartners } from "./algebras.js";
import { addCopyButtons, startCopying } from "./copy.js";
import { nameLinker, startTooltip } from "./names.js";
import { anchor, fromRow, labelText, nameHtml, plain, subjectsHtml, sumHtml } from "./notation.js";
import { currentAnchor, element, loadJson, siteUrl } from "./page.js";

/** The row for the barred partner of a tabulated row, and the anchors that ask for it. */
function partnerOf(row, data) {
  if (!row.querySelector(".lt-sum")) {
    const name = plain(row.querySelector("b").textContent);
    const partner = partnerName(data.algebra, name, data.labels[data.algebra][name]);
    const text = [nameHtml(partner), ` = ${labelText(data.labels[data.algebra][partner])} is the barred partner of this irrep.`];
    return [[anchor(partner)], element("td", { colspan: row.cells.length }, element("small", {}, text))];
  }
  const { subjects, terms } = partnerEquation(fromRow(row), data);
  const sum = sumHtml(terms);
  sum.append(element("small", {}, `The ${subjects.length > 1 ? "mirror image" : "conjugate"} of the row above.`));
  return [
    [anchor(...subjects), anchor(...[...subjects].reverse())],
    [element("th", { scope: "row" }, subjectsHtml(subjects)), " ", sum, element("td", { class: "lt-tools" })],
  ];
}

/** Leaves for the page of a split table that holds the row, and says whether it did. */
async function leaveForRow(data) {
  const id = currentAnchor();
  if (!id || document.getElementById(id) || data.pages.length === 1) return false;
  const pages = await loadJson(`${data.address}/pages.json`).catch(() => []);
  const page = pages.findIndex((anchors) => anchors.includes(id));
  if (page >= 0) location.replace(siteUrl(`${data.pages[page]}/${location.search}${location.hash}`));
  return page >= 0;
}

async function goToRow(data, equip) {
  const id = currentAnchor();
  const row = document.getElementById(id);
  document.querySelector(".lt-derived")?.remove();
  if (!row?.matches("#lt-rows tr")) return;
  const wanted = new URLSearchParams(location.search).get("for");
  if (wanted && wanted !== id) {
    const [anchors, cells] = partnerOf(row, data);
    if (anchors.includes(wanted)) {
      row.after(element("tr", { class: "lt-derived" }, cells));
      equip(row.nextElementSibling);
    }
  }
  // Long rows get their true height only once they are near the screen.
  for (let pass = 0; pass < 3; pass++) {
    row.scrollIntoView();
    await new Promise(requestAnimationFrame);
  }
}

export async function start(tableData) {
  if (await leaveForRow(tableData)) return;
  const data = { ...tableData, labels: withPartners(tableData.labels) };
  const linkNames = nameLinker(data);
  const equip = (row) => {
    linkNames(row);
    addCopyButtons(row);
  };
  document.querySelectorAll("#lt-rows tbody tr").forEach(equip);
  startTooltip();
  startCopying();
  goToRow(data, equip);
  addEventListener("hashchange", async () => (await leaveForRow(data)) || goToRow(data, equip));
}
