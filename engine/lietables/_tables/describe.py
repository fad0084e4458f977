"""Algebras, irreps, sums and subalgebras as the plain values that JSON holds."""

from .._objects.algebra import Algebra
from .._objects.irrep import Irrep
from .._objects.names import algebra_name, irrep_name
from .._objects.representation import Representation
from .._objects.subalgebra import Subalgebra
from .records import Labels, Record, describe_embedding, number


class Namer:
    """Names irreps, and keeps the label of every name that it gave out."""

    def __init__(self) -> None:
        self._named: dict[Irrep, str] = {}

    def name(self, irrep: Irrep) -> str:
        if irrep not in self._named:
            self._named[irrep] = irrep.name
        return self._named[irrep]

    def terms(self, total: Representation) -> list[list[int | str]]:
        return [[number(count), self.name(irrep)] for irrep, count in total.items()]

    def labels(self) -> Labels:
        found: Labels = {}
        for kind, label in sorted({part for irrep in self._named for part in irrep._split()[0]}):
            found.setdefault(algebra_name(kind), {})[irrep_name(kind, label)] = list(label)
        return found


def describe_algebra(simple: Algebra) -> Record:
    return {
        "algebra": simple.name,
        "slug": simple.slug,
        "cartan_name": simple.cartan_name,
        "rank": simple.rank,
        "dim": simple.dim,
        "dual_coxeter_number": simple.dual_coxeter_number,
        "centre": list(simple.centre),
        "cartan_matrix": [list(row) for row in simple.cartan_matrix],
    }


def describe_irrep(irrep: Irrep) -> Record:
    row: Record = {"label": list(irrep.label), "name": irrep.name, "dim": str(irrep.dim)}
    if not irrep.algebra.is_simple:
        return row | {"reality": irrep.reality}
    row |= {
        "index": str(irrep.index),
        "casimir": str(irrep.casimir),
        "congruency": list(irrep.congruency),
        "reality": irrep.reality,
    }
    series, rank = irrep.algebra._kind
    return row | {"anomaly": str(irrep.anomaly)} if series == "A" and rank > 1 else row


def describe_subalgebra(inner: Subalgebra) -> Record:
    return describe_embedding(inner) | {
        "slug": inner.slug,
        "type": inner.type,
        "maximal": inner.maximal,
        "embedding_index": list(map(number, inner.embedding_index)),
        "rule": inner.rule,
    }
