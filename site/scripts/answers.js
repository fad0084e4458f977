// From a query to the rows that answer it: {matches, others, message, command}.
// `matches` answer the query as typed; `others` come close. Each is {url, title, detail}.

import { barIsConjugate, partnerName, slug, withPartners } from "./algebras.js";
import { algebraHtml, anchor, labelText, subjectsHtml } from "./notation.js";
import { loadJson, siteUrl } from "./page.js";
import { QueryError, readQuery, readSubalgebra } from "./query.js";

const NEAREST = 4;
const dimension = (name) => name.match(/^\d*/)[0];

/** The tables of one algebra. */
class Tables {
  static async load(algebra) {
    return new Tables(algebra, await loadJson(`lookup/${slug(algebra)}.json`));
  }

  constructor(algebra, index) {
    Object.assign(this, index, { algebra, labels: withPartners({ [algebra]: index.labels })[algebra] });
    this.rank = Object.values(this.labels)[0].length;
  }

  partner(name) {
    return partnerName(this.algebra, name, this.labels[name]);
  }

  /** The names that a typed irrep may mean: one, or for a bare SO(8) dimension several. */
  names({ name, dim, label }) {
    const all = Object.keys(this.labels);
    const unbarred = name?.replace("bar", "");
    if (name && unbarred in this.labels && !(name in this.labels) && this.partner(unbarred) === unbarred) {
      throw new QueryError(`The ${unbarred} of ${this.algebra} is its own conjugate; leave out the bar.`);
    }
    if (name) return name in this.labels ? [name] : name === dim ? all.filter((own) => own.startsWith(`${dim}_`)) : [];
    const entries = label.split(/[ ,]/.test(label) || this.rank === 1 ? /[ ,]+/ : "").map(Number);
    if (entries.length !== this.rank) {
      throw new QueryError(`${this.algebra} has rank ${this.rank}, so a Dynkin label needs ${this.rank} entries, not ${entries.length}.`);
    }
    return all.filter((own) => String(this.labels[own]) === String(entries));
  }

  /** A link to `row` of a table. Where `wanted` is its barred partner, the page adds that. */
  link(table, row, wanted, after = "", detail = "") {
    const isSame = String([...row].sort()) === String([...wanted].sort());
    const url = `${slug(this.algebra)}/${table}/${isSame ? "" : `?for=${anchor(...wanted)}`}#${anchor(...row)}`;
    return { url: siteUrl(url), title: [algebraHtml(this.algebra), " ", subjectsHtml(wanted), after], detail };
  }

  irrep(name) {
    const row = [name, this.partner(name)].find((own) => this.irreps.includes(own));
    return row ? [this.link("irreps", [row], [name], "", labelText(this.labels[name]))] : [];
  }

  product(left, right) {
    for (const [a, b] of [[left, right], [this.partner(left), this.partner(right)]]) {
      const row = this.products.find(([x, y]) => (x === a && y === b) || (x === b && y === a));
      if (row) return [this.link("products", row, [left, right])];
    }
    return [];
  }

  branching(name, inner) {
    const conjugate = barIsConjugate(this.algebra, this.labels[name]) ? this.partner(name) : name;
    const row = [name, conjugate].find((own) => this.branched.includes(own));
    return row ? [this.link(`branching/${inner.slug}`, [row], [name], [" → ", algebraHtml(inner.name)])] : [];
  }

  branchingTable(inner) {
    const title = [algebraHtml(this.algebra), " → ", algebraHtml(inner.name)];
    return { url: siteUrl(`${slug(this.algebra)}/branching/${inner.slug}/`), title, detail: "branching rules" };
  }

  subalgebrasNamed(text) {
    const wanted = readSubalgebra(text);
    const fitting = this.subalgebras.filter((inner) => {
      const own = readSubalgebra(inner.name);
      return own.key === wanted.key && (!wanted.number || wanted.number === (own.number || 1));
    });
    const inOrder = fitting.filter((inner) => inner.name === wanted.name);
    return inOrder.length ? inOrder : fitting;
  }

  /** Irreps of the same dimension, or else the nearest ones. */
  near({ dim }) {
    if (!dim) return [];
    const same = Object.keys(this.labels).filter((name) => dimension(name) === dim).sort();
    const above = this.irreps.findIndex((name) => Number(dimension(name)) > Number(dim));
    return same.length || above < 0 ? same : this.irreps.slice(Math.max(0, above - NEAREST / 2), above + NEAREST / 2);
  }

  answer({ irreps, chain }) {
    const [first = [], second = []] = irreps.map((irrep) => this.names(irrep));
    if (chain.length) {
      const rows = (inners) => inners.flatMap((inner) => (irreps.length ? first.flatMap((name) => this.branching(name, inner)) : [this.branchingTable(inner)]));
      const isTabulated = chain.length === 1 && irreps.length < 2;
      const inners = chain[0] ? this.subalgebrasNamed(chain[0]) : this.subalgebras;
      return { matches: isTabulated ? rows(inners) : [], others: isTabulated && !inners.length ? rows(this.subalgebras) : [] };
    }
    if (irreps.length > 1) {
      return { matches: irreps.length > 2 ? [] : first.flatMap((a) => second.flatMap((b) => this.product(a, b))), others: [] };
    }
    const others = this.near(irreps[0]).filter((name) => !first.includes(name));
    return { matches: first.flatMap((name) => this.irrep(name)), others: others.flatMap((name) => this.irrep(name)) };
  }
}

function commandFor({ algebra, irreps, chain }) {
  const names = irreps.map((irrep) => irrep.text);
  const steps = chain.filter(Boolean).map((text) => readSubalgebra(text).name);
  if (!names.length) return [chain.length ? "subalgebras" : "algebra", algebra];
  if (steps.length) return ["branch", algebra, names.join(" x "), ...steps];
  return [names.length > 1 ? "product" : "irrep", algebra, ...names];
}

/** What is a mistake in one algebra, such as a bar on a real irrep, may be none in another. */
function answerIfReadable(tables, query) {
  try {
    return [tables.answer(query)];
  } catch (error) {
    if (error instanceof QueryError) return [];
    throw error;
  }
}

async function inAnyAlgebra(query, built) {
  const dims = query.irreps.map((irrep) => irrep.dim);
  if (!dims.length || dims.includes(undefined)) throw new QueryError("Name the algebra first, as in SU(5) (0101).");
  const holders = await loadJson("lookup/dimensions.json");
  const fitting = built.filter((algebra) => dims.every((dim) => holders[dim]?.includes(slug(algebra))));
  const answers = (await Promise.all(fitting.map(Tables.load))).flatMap((tables) => answerIfReadable(tables, query));
  const [matches, others] = ["matches", "others"].map((key) => answers.flatMap((answer) => answer[key]));
  if (matches.length) return { matches, others: query.chain.length ? [] : others };
  return { others, message: "No table holds that. With the name of your algebra, this computes it:", command: commandFor({ ...query, algebra: "ALGEBRA" }) };
}

async function find(text, built) {
  const query = readQuery(text);
  const { algebra, irreps, chain } = query;
  if (!algebra) return inAnyAlgebra(query, built);
  const isBuilt = built.includes(algebra);
  if (isBuilt && !irreps.length && !chain.length) {
    return { matches: [{ url: siteUrl(`${slug(algebra)}/`), title: algebraHtml(algebra), detail: "overview and tables" }] };
  }
  const found = isBuilt ? (await Tables.load(algebra)).answer(query) : { matches: [] };
  if (found.matches.length) return { ...found, message: query.note };
  const orElse = chain.length ? ", or shows the chains that lead to a subalgebra that is not maximal" : "";
  const message = `${query.note}${isBuilt ? "That" : algebra} is not tabulated. If it exists, this command computes it${orElse}:`;
  return { ...found, message, command: commandFor(query) };
}

export async function answer(text, built) {
  const nothing = { matches: [], others: [] };
  try {
    return { ...nothing, ...(text.trim() ? await find(text, built) : {}) };
  } catch (error) {
    return { ...nothing, message: error instanceof QueryError ? error.message : `The tables could not be loaded: ${error.message}.` };
  }
}
