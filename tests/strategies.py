"""Random algebras and irreps of every type, biased to the low ranks where the series meet."""

from functools import cache

from hypothesis import strategies as st

import lietables as lt

SMALL = [
    "A1",
    "A2",
    "A3",
    "A4",
    "A6",
    "B3",
    "B4",
    "C2",
    "C3",
    "C4",
    "D4",
    "D5",
    "D6",
    "G2",
    "F4",
    "E6",
]
EVERY = [*SMALL, *["A9", "B7", "C7", "D7", "D8", "E7", "E8"]]

small_algebras = st.sampled_from(SMALL).map(lt.algebra)
algebras = st.sampled_from(EVERY).map(lt.algebra)


@cache
def _choices(algebra, max_dim):
    return algebra.irreps_up_to(max(max_dim, algebra.defining.dim))[:60]


def irreps_of(algebra, max_dim):
    return st.sampled_from(_choices(algebra, max_dim))


def irreps(count, max_dim, among=algebras):
    """Tuples of irreps of one algebra."""
    return among.flatmap(lambda algebra: st.tuples(*[irreps_of(algebra, max_dim)] * count))


def subalgebra_of(data, algebra):
    return data.draw(st.sampled_from(algebra.subalgebras()))
