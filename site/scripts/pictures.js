// Young tableaux and rank-2 weight diagrams.

import { element } from "./page.js";

const BOX = 20;
const ROOT_LENGTH = 44;

function figure(caption, width, height, shapes, scrolls = false) {
  const attributes = { role: "img", "aria-label": caption, width, height, viewBox: `0 0 ${width} ${height}`, fill: "currentColor", "font-size": 11 };
  const box = scrolls ? { class: "lt-scroll", tabindex: 0, role: "group", "aria-label": caption } : {};
  return element("figure", {}, element("div", box, element("svg", attributes, shapes)), element("figcaption", {}, caption));
}

export function youngTableau(label) {
  const rows = label.map((_, i) => label.slice(i).reduce((a, b) => a + b)).filter(Boolean);
  const box = (column, row) => element("rect", { x: 1 + BOX * column, y: 1 + BOX * row, width: BOX, height: BOX, fill: "none", stroke: "currentColor" });
  const boxes = rows.map((length, row) => Array.from({ length }, (_, column) => box(column, row)));
  return figure("Young tableau", BOX * (rows[0] ?? 0) + 2, BOX * rows.length + 2, boxes, true);
}

function orbit(cartan, dominant) {
  const found = new Map([[String(dominant), dominant]]);
  for (const weight of found.values()) {
    for (const [node, root] of cartan.entries()) {
      const image = weight.map((entry, i) => entry - weight[node] * root[i]);
      found.set(String(image), image);
    }
  }
  return [...found.values()];
}

/** The first simple root points right, and the second fundamental weight up. */
export function weightDiagram(cartan, dominantWeights) {
  const ratio = Math.sqrt(cartan[1][0] / cartan[0][1]);
  const cosine = -Math.sqrt(cartan[0][1] * cartan[1][0]) / 2;
  const place = ([a, b]) => [(ROOT_LENGTH * a) / 2, (ROOT_LENGTH * (b * ratio - a * cosine)) / 2 / Math.sqrt(1 - cosine ** 2)];
  const points = dominantWeights.flatMap(([count, weight]) => orbit(cartan, weight).map((image) => [...place(image), count]));
  const extreme = (measure) => points.reduce((most, point) => Math.max(most, measure(point)), 0) + 24;
  const [right, top, bottom] = [extreme(([x]) => x), extreme(([, y]) => y), extreme(([, y]) => -y)];
  const axes = element("path", { d: `M0 ${top}H${2 * right}M${right} 0V${top + bottom}`, stroke: "currentColor", opacity: 0.25 });
  const dots = points.map(([x, y, count]) => [
    element("circle", { cx: right + x, cy: top - y, r: 3.5 }),
    count === 1 ? [] : element("text", { x: right + x + 4, y: top - y - 5 }, String(count)),
  ]);
  return figure("Weight diagram; numbers are multiplicities", Math.ceil(2 * right), Math.ceil(top + bottom), [axes, dots]);
}
