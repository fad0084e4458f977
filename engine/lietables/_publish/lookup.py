"""The small indexes that the look-up box loads in place of the data files."""

import re

from .._tables.records import Record, tables
from .contents import Contents


def algebra_index(record: Record) -> Record:
    labels = record["labels"][record["algebra"]]
    names = (name for t in tables(record) for row in t.rows for name in t.subjects(row))
    entries = record["subalgebras"]
    return {
        "labels": {name: labels[name] for name in names},
        "irreps": [row["name"] for row in record["irreps"]],
        "products": [row["factors"] for row in record["products"]],
        "branched": [row["irrep"] for row in entries[0]["rules"]] if entries else [],
        "subalgebras": [{"name": entry["name"], "slug": entry["slug"]} for entry in entries],
    }


def dimension_index(contents: Contents) -> dict[str, list[str]]:
    """For each dimension, the slugs of the algebras that list such an irrep."""
    found: dict[str, dict[str, None]] = {}
    for summary in contents.algebras.values():
        for name in summary.irreps:
            if dim := re.match(r"\d+", name):
                found.setdefault(dim[0], {})[summary.slug] = None
    return {dim: list(slugs) for dim, slugs in found.items()}
