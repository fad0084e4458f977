// Reading what is typed into the look-up box. The spellings are those of the engine's parser.

const ALGEBRA = /(?<![\w'])(su|so|spin|usp|sp|u|[a-g]) ?_? ?(?:\( ?(\d+) ?\)|(\d+))/;
const EQUAL = { "SO(2)": "U(1)", "SO(3)": "SU(2)", "Sp(2)": "SU(2)", "SO(4)": "SU(2)xSU(2)", "SO(5)": "Sp(4)", "SO(6)": "SU(4)" };

export class QueryError extends Error {}

function tidy(text) {
  return text
    .replace(/[″"”]/g, "''")
    .replace(/[′’´]/g, "'")
    .replace(/[−–]/g, "-")
    .replace(/(\d[\u0304\u0305])+/g, (digits) => `${digits.replace(/\D/g, "")}bar`)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\\irrep(bar)?(?:sub)?(?:\[(\d)\])?\{(\d+)\}(?:\{([a-z]+)\})?/g, (_, bar = "", primes = 0, dim, sub = "") => dim + bar + "'".repeat(primes) + sub)
    .replace(/\\(?:mathbf|mathrm|text)\{([^{}]*)\}/g, "$1")
    .replace(/\\(?:overline|bar)\{([^{}]*)\}/g, "$1bar")
    .replace(/\\o?times|[×⊗]/g, " x ")
    .replace(/-+>|=?>|[→⊃]|\\to\b|\\supset|\b(?:to|under)\b/g, ">")
    .replace(/[\\{}$]|\b(?:of|in)\b/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function typedName([, family, bracketed, bare]) {
  const n = Number(bracketed ?? bare);
  if (family.endsWith("sp") && n % 2) throw new QueryError(`Sp(2n) has rank n here, so for rank ${n} write Sp(${2 * n}).`);
  const classical = { su: `SU(${n})`, so: `SO(${n})`, spin: `SO(${n})`, sp: `Sp(${n})`, usp: `Sp(${n})`, u: `U(${n})` };
  const cartan = { a: `SU(${n + 1})`, b: `SO(${2 * n + 1})`, c: `Sp(${2 * n})`, d: `SO(${2 * n})` };
  const name = classical[family] ?? cartan[family] ?? `${family.toUpperCase()}${n}`;
  if (!/^(SU\((?![01]\))|SO\((?![01]\))|Sp\((?!0\))|U\(1\)|E[678]$|F4$|G2$)/.test(name)) throw new QueryError(`There is no simple algebra ${name}.`);
  return name;
}

const algebraName = (match) => EQUAL[typedName(match)] ?? typedName(match);

/** A name in its standard spelling, or for a Dynkin label the text between its brackets. */
function readIrrep(text) {
  if (/^[([].*[)\]]$|,/.test(text)) {
    const label = text.replace(/^[([] ?| ?[)\]]$/g, "");
    if (/^\d+([ ,]+\d+)*$/.test(label)) return { label, text: `(${label})` };
  }
  const [, dim, tail] = text.match(/^([1-9]\d*)((?: ?(?:bar|ba?|\^?\*|'|_?[vsc]))*)$/) ?? [];
  if (!dim) throw new QueryError(`Cannot read “${text}” as an irrep. Write a name like 10bar, 175'' or 8v, or a Dynkin label like (0101).`);
  const subscript = tail.replace(/[^vsc]/g, "");
  const name = dim + (/[b*]/.test(tail) ? "bar" : "") + tail.replace(/[^']/g, "") + (subscript && `_${subscript}`);
  return { name, dim, text: name };
}

/** {name, key, number}, where the key ignores the order of the factors. */
export function readSubalgebra(text) {
  const [factors, number] = text.toLowerCase().split("#");
  const names = factors.split(/[x*]/).map((factor) => {
    const match = factor.trim().match(new RegExp(`^${ALGEBRA.source}$`));
    if (!match) throw new QueryError(`Cannot read “${text}” as a subalgebra. Write it like SU(3)xSU(2)xU(1).`);
    return algebraName(match);
  });
  const name = names.join("x");
  return { name: number ? `${name}#${Number(number)}` : name, key: String(name.split("x").sort()), number: Number(number) || 0 };
}

/** {algebra, irreps, chain, note}: the algebra may be null, and the chain holds the texts after arrows. */
export function readQuery(text) {
  const [left, ...chain] = tidy(text).split(">").map((part) => part.trim());
  const match = left.match(ALGEBRA);
  const rest = (match ? left.replace(ALGEBRA, " ") : left).replace(/^[ :]+/, "");
  const factors = rest.split(rest.includes("x") ? "x" : /\*(?= ?[\d([])/).map((part) => part.trim());
  const [algebra, irreps] = [match && algebraName(match), factors.filter(Boolean).map(readIrrep)];
  const hasOtherNodes = match && ["SO(5)", "SO(6)"].includes(typedName(match)) && irreps.some(({ label }) => label);
  const note = hasOtherNodes ? `${typedName(match)} is read as ${algebra}, and Dynkin labels are ${algebra}'s. ` : "";
  return { algebra, irreps, chain, note };
}
