"""Permanent names: anchors of rows, files to download, LaTeX labels."""

from .._tables.records import Record, Table

ARCHIVE = "lietables.zip"
STYLE_FILE = "lietables.sty"

_IN_ANCHORS = str.maketrans({"'": "p", "[": "l", ",": "-", "]": None})
_LABEL_ENDINGS = {"irreps": "Irreps", "products": "TensorProducts", "branching": "BranchingRules"}


def anchor(table: Table, row: Record) -> str:
    """Like `175barpp` or `10x5bar`. site/scripts/notation.js makes the same ones."""
    return "x".join(table.subjects(row)).translate(_IN_ANCHORS)


def file_stem(address: str) -> str:
    return address.replace("/", "-")


def short_name(algebra: str) -> str:
    return algebra.replace("(", "").replace(")", "")


def latex_label(algebra: str, kind: str) -> str:
    """As in LieART's appendix, such as `tab:SU5Irreps`."""
    return f"tab:{short_name(algebra)}{_LABEL_ENDINGS[kind]}"
