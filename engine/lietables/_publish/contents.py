"""What a build holds, without its rows: enough for one algebra's pages to link to another's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from .._objects.algebra import Algebra, algebra
from .._tables.records import Record, tables

_FAMILIES = {"SU": "SU(N)", "SO": "SO(N)", "Sp": "Sp(2N)"}


def inner_algebra(subalgebra: Record) -> Algebra:
    return algebra(subalgebra["name"].partition("#")[0])


def factor_names(subalgebra: Record) -> list[str]:
    return [factor.name for factor in inner_algebra(subalgebra).factors]


def simple_factor_names(subalgebra: Record) -> list[str]:
    return [name for name in factor_names(subalgebra) if name != "U(1)"]


@dataclass(frozen=True)
class Summary:
    name: str
    slug: str
    cartan_name: str
    title: str
    note: str
    irreps: list[str]
    product_count: int
    subalgebras: list[Record]
    addresses: list[tuple[str, str]]
    """The kind and the address of each table."""

    @staticmethod
    def of(record: Record) -> "Summary":
        return Summary(
            record["algebra"],
            record["slug"],
            record["cartan_name"],
            record["title"],
            record["note"],
            [row["name"] for row in record["irreps"]],
            len(record["products"]),
            [
                {key: value for key, value in entry.items() if key not in ("rules", "projection")}
                | {"row_count": len(entry["rules"]), "factors": factor_names(entry)}
                for entry in record["subalgebras"]
            ],
            [(table.kind, table.address) for table in tables(record)],
        )

    @property
    def branching_count(self) -> int:
        return sum(entry["row_count"] for entry in self.subalgebras)


class Contents:
    def __init__(self, summaries: Sequence[Summary]) -> None:
        self.algebras = {summary.name: summary for summary in summaries}

    def families(self) -> list[tuple[str, list[Summary]]]:
        groups = groupby(self.algebras.values(), lambda s: _FAMILIES.get(s.name[:2], "Exceptional"))
        return [(family, list(members)) for family, members in groups]

    def holding(self, name: str) -> Iterator[tuple[Summary, Record]]:
        """The maximal subalgebras that have this algebra as a factor, each with its parent."""
        for parent in self.algebras.values():
            for entry in parent.subalgebras:
                if entry["maximal"] and name in entry["factors"]:
                    yield parent, entry

    def links(self, names: Sequence[str]) -> dict[str, Record]:
        """For the scripts: where the irreps of these algebras have a view of their own."""
        built = (self.algebras[name] for name in names if name in self.algebras)
        return {one.name: {"slug": one.slug, "irreps": one.irreps} for one in built}
