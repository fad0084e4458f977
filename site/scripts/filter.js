// Filtering a table as you type.

import { plain } from "./notation.js";
import { pageData } from "./page.js";

const tidy = (text) => plain(text).toLowerCase().replace(/(\d)('*)b(?:ar?)?('*)/g, "$1bar$2$3").replaceAll("_", "");
const escapePattern = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** `10 x 5` and `10 =` ask for the left side; any other words may start any name or cell. */
function rowTest(query) {
  const text = tidy(query);
  if (/^\d[\w']*\s*(x|=|->)/.test(text)) {
    const words = text.split(/\s*(?:x|=|->)\s*/);
    const unfinished = words.pop();
    return ({ subjects }) => {
      const left = [...subjects];
      const take = (fits) => left.some(fits) && left.splice(left.findIndex(fits), 1);
      const isSubject = (word) => take((name) => name === word);
      return words.every(isSubject) && (!unfinished || take((name) => name.startsWith(unfinished)));
    };
  }
  const patterns = text.split(/\s+/).map((word) => new RegExp((/^\d/.test(word) ? "(^|[^\\d/])" : "") + escapePattern(word)));
  return ({ whole }) => patterns.every((pattern) => pattern.test(whole));
}

function searchable(row) {
  const cells = [...row.cells].filter((cell) => !cell.matches(".lt-tools")).map((cell) => cell.textContent);
  // An algebra is also found without its brackets, as su5.
  const whole = tidy(cells.join(" ")).replace(/(\S*)(su|so|sp|u)\(\d+\)\S*/g, (name) => `${name} ${name.replace(/[()]/g, "")}`);
  return { row, whole, subjects: tidy(row.querySelector("th").textContent).split(" x ") };
}

export function start() {
  const input = document.getElementById("lt-filter");
  const where = pageData("table")?.pages.length > 1 ? " on this page" : "";
  let entries;
  input.parentElement.hidden = false;
  input.addEventListener("input", () => {
    document.querySelector(".lt-derived")?.remove();
    entries ??= [...document.querySelectorAll("#lt-rows tbody tr")].map(searchable);
    const fits = rowTest(input.value);
    for (const entry of entries) entry.row.hidden = !fits(entry);
    const shown = entries.filter(({ row }) => !row.hidden).length;
    input.nextElementSibling.textContent = input.value.trim() && `${shown} of ${entries.length} rows${where}`;
  });
}
