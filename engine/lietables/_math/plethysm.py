"""Symmetrised powers: the Schur functor of any Young diagram, applied to a representation."""

from collections.abc import Iterator
from functools import cache

from .arrays import Label, add_terms
from .embedding import Factors
from .rational import simplest
from .reductive import Sum, dominant_weights, times_orbits


def _without_border_strips(shape: Label, length: int) -> Iterator[tuple[Label, int]]:
    """What is left of `shape` after each border strip of this length, and the strip's sign."""
    beads = [row + len(shape) - 1 - i for i, row in enumerate(shape)]
    for bead in beads:
        if bead >= length and bead - length not in beads:
            moved = sorted((bead - length if b == bead else b for b in beads), reverse=True)
            rows = (b - (len(shape) - 1 - i) for i, b in enumerate(moved))
            jumped = sum(bead - length < b < bead for b in beads)
            yield tuple(row for row in rows if row), (-1) ** jumped


def plethysm(factors: Factors, rank: int, irreps: Sum, shape: Label) -> Sum:
    """The part of a tensor power with the symmetry of `shape`.

    Newton's identities extend to any shape of n boxes (Murnaghan and Nakayama): n times its
    Schur function is the sum over k of the power sum p_k times the signed shapes left by border
    strips of k boxes. The power sum only stretches the weights k times, so no product ever has
    more weights than the representation itself.
    """
    character = dominant_weights(factors, irreps) if shape else {}

    @cache
    def schur(part: Label) -> Sum:
        if not part:
            return {(0,) * rank: 1}
        total: Sum = {}
        for length in reversed(range(1, part[0] + len(part))):
            rest: Sum = {}
            for smaller, sign in _without_border_strips(part, length):
                add_terms(rest, schur(smaller), sign)
            stretched = {tuple(simplest(length * x) for x in w): n for w, n in character.items()}
            add_terms(total, times_orbits(factors, stretched, rest))
        return {irrep: count // sum(part) for irrep, count in total.items()}

    return schur(shape)
