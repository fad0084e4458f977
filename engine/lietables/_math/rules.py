"""Deriving a projection matrix from the branching of the defining irrep.

By Dynkin's theorem that one rule fixes all others, up to the choice of spinor in SO(2n). Order
the subalgebra's weights by a generic height; the parent's chamber can be chosen to agree with
it, and then the parent's weights map to them from the top down.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from operator import mul, sub

from .arrays import Label
from .cartan import CartanType
from .embedding import Embedding, Factors
from .invariants import defining_label
from .rational import Matrix, Vector, combine, multiply, ratio, transpose
from .reductive import Sum, split, weights
from .roots import root_system


def _generic_height(factors: Factors, weight: Vector) -> Vector:
    """A sort key under which every positive root is positive. Charges lead, as in print."""
    labels, charges = split(factors, weight)
    key = list(charges)
    for kind, label in labels:
        key += [sum(map(mul, label, root_system(kind).level_vector)), *reversed(label)]
    return tuple(key)


def embeddings_from_rule(parent: CartanType, factors: Factors, rule: Sum) -> Iterator[Embedding]:
    """The projections that send the defining irrep's weights to those of `rule`.

    For a classical parent the rule must have the right dimension, reality and traces.
    """
    counts = Counter(weights(factors, rule))
    images = sorted(counts.elements(), key=lambda w: _generic_height(factors, w), reverse=True)
    label_count = sum(kind.rank for kind in factors)
    match = _classical_columns if parent.is_classical else _exceptional_columns
    for matrix in dict.fromkeys(map(transpose, match(parent, images))):
        if all(x.denominator == 1 for row in matrix[:label_count] for x in row):
            yield Embedding(parent, factors, matrix)


def _classical_columns(parent: CartanType, images: list[Vector]) -> Iterator[Matrix]:
    """The images of the fundamental weights, given that those of e_1, e_2, ... come first."""
    series, n = parent
    sums = [images[0]]
    for image in images[1:n]:
        sums.append(combine([1, 1], [sums[-1], image]))
    half = ratio(1, 2)
    if series in "AC":
        yield tuple(sums)
    elif series == "B":
        yield (*sums[:-1], combine([half], [sums[-1]]))
    else:
        spinors = [combine([half, sign * half], [sums[-2], images[n - 1]]) for sign in (-1, 1)]
        yield (*sums[:-2], *spinors)
        yield (*sums[:-2], *reversed(spinors))


@cache
def _depths(parent: CartanType) -> list[Label]:
    """The defining irrep's weights, as the simple roots taken from the highest, with repeats."""
    highest = defining_label(parent)
    system = Counter(weights((parent,), {highest: 1}))
    differences = [tuple(map(sub, highest, weight)) for weight in system.elements()]
    return [
        tuple(map(int, row)) for row in multiply(differences, root_system(parent).inverse_cartan)
    ]


def _exceptional_columns(parent: CartanType, images: list[Vector]) -> Iterator[Matrix]:
    """Find the images of the simple roots one by one, backtracking.

    The highest image not yet accounted for must belong to a weight that is one new simple root
    below a weight already placed.
    """
    top, zero = images[0], (0,) * len(images[0])

    def search(
        known: dict[int, Vector], waiting: list[Label], left: Counter[Vector]
    ) -> Iterator[Matrix]:
        rows = [known.get(node, zero) for node in range(parent.rank)]
        new_nodes = [[i for i, k in enumerate(depth) if k and i not in known] for depth in waiting]
        left = left.copy()
        for depth, new in zip(waiting, new_nodes, strict=True):
            if not new:
                image = combine([1, *(-k for k in depth)], [top, *rows])
                if not left[image]:
                    return
                left[image] -= 1
        if len(known) == parent.rank:
            columns = multiply(root_system(parent).inverse_cartan, rows)
            if combine(defining_label(parent), columns) == top:
                yield columns
            return
        highest_left = next(image for image in images if left[image])
        pending = [(depth, new) for depth, new in zip(waiting, new_nodes, strict=True) if new]
        for node in sorted(set(range(parent.rank)) - set(known)):
            steps = [depth for depth, new in pending if new == [node] and depth[node] == 1]
            if steps:
                first = min(steps, key=sum)
                root = combine([1, -1, *(-k for k in first)], [top, highest_left, *rows])
                yield from search({**known, node: root}, [depth for depth, _ in pending], left)

    return search({}, _depths(parent), Counter(images))
