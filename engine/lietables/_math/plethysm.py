"""Tensor powers, and their parts with the symmetry of any Young diagram."""

from collections.abc import Iterator
from functools import cache
from itertools import starmap
from math import prod

from .._limits import check_limit
from .arrays import Label, add_terms
from .embedding import Factors
from .products import WALK_ABOVE_WEIGHTS
from .rational import simplest
from .reductive import Sum, dominant_weights, split, times_orbits
from .weyl import orbit_size


class _Budget:
    """Refuses a power early: later products are no smaller, so their work can be foreseen."""

    def __init__(self, factors: Factors, character: Sum) -> None:
        weights = sum(prod(starmap(orbit_size, split(factors, w)[0])) for w in character)
        self._weights, self._spent = min(weights, WALK_ABOVE_WEIGHTS), 0

    def spend(self, irrep_count: int, products_left: int) -> None:
        steps = irrep_count * self._weights
        self._spent += steps
        check_limit("power_steps", self._spent + steps * products_left, "the power")


def tensor_power(factors: Factors, rank: int, irreps: Sum, exponent: int) -> Sum:
    if exponent < 2:
        return irreps if exponent else {(0,) * rank: 1}
    character, power = dominant_weights(factors, irreps), irreps
    budget = _Budget(factors, character)
    for products_left in reversed(range(exponent - 1)):
        budget.spend(len(power), products_left)
        power = times_orbits(factors, character, power)
    return power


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
    budget = _Budget(factors, character)

    @cache
    def schur(part: Label) -> Sum:
        if not part:
            return {(0,) * rank: 1}
        total: Sum = {}
        for length in reversed(range(1, part[0] + len(part))):
            rest: Sum = {}
            for smaller, sign in _without_border_strips(part, length):
                add_terms(rest, schur(smaller), sign)
            left = sum(shape) - sum(part)
            budget.spend(len(rest), left * (left + 1) // 2)
            stretched = {tuple(simplest(length * x) for x in w): n for w, n in character.items()}
            add_terms(total, times_orbits(factors, stretched, rest))
        return {irrep: count // sum(part) for irrep, count in total.items()}

    return schur(shape)
