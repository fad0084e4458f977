// The look-up box of the home page.

import { answer } from "./answers.js";
import { command, element, siteUrl } from "./page.js";

const list = (items, attributes = {}) =>
  element("ul", attributes, items.map(({ url, title, detail }) => element("li", {}, element("a", { href: url }, title, " ", element("small", {}, detail)))));

function render({ matches, others, message, command: words }) {
  return [
    message ? element("p", {}, message) : [],
    words ? [command(...words), element("p", {}, element("a", { href: siteUrl("manual/") }, "How to install lietables"))] : [],
    matches.length ? list(matches, { class: "lt-matches" }) : [],
    others.length ? [element("p", {}, "Close to it:"), list(others)] : [],
  ].flat();
}

export function start(built) {
  const form = document.getElementById("lt-lookup");
  const input = form.elements.find;
  const results = document.getElementById("lt-results");
  const stops = () => [input, ...results.querySelectorAll("li a")];
  let typing;

  /** Shows the answer, and gives the address to go on to, if there is just one. */
  async function update() {
    clearTimeout(typing);
    const text = input.value;
    const found = await answer(text, built);
    if (text === input.value) results.replaceChildren(...render(found));
    // A note must be read, so a row that has one is only listed.
    return found.matches.length === 1 && !found.message ? found.matches[0].url : null;
  }

  input.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(update, 150);
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const url = await update();
    if (url) location.assign(url);
    else results.querySelector(".lt-matches a")?.focus();
  });
  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    stops()[stops().indexOf(document.activeElement) + step]?.focus();
  });

  form.hidden = false;
  if (!location.hash) input.focus({ preventScroll: true });
  input.value ||= new URLSearchParams(location.search).get("find") ?? "";
  // A link with a query goes straight on, and leaves no step for the back button to stick at.
  update().then((url) => location.search && url && location.replace(url));
}
