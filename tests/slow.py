"""Slow, obvious twins of the fast routines. They use nothing of the engine but Cartan matrices."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import permutations, product
from math import factorial, prod


def _lowered(weight, root, times):
    return tuple(w - times * a for w, a in zip(weight, root, strict=True))


def orbit(algebra, weight, nodes=None):
    cartan, found = algebra.cartan_matrix, [tuple(weight)]
    seen = set(found)
    for own in found:
        for node in range(algebra.rank) if nodes is None else [n - 1 for n in nodes]:
            if (image := _lowered(own, cartan[node], own[node])) not in seen:
                seen.add(image)
                found.append(image)
    return seen


@cache
def _longest_word(algebra):
    word, weight = [], (1,) * algebra.rank
    while max(weight) > 0:
        word.append(node := weight.index(max(weight)))
        weight = _lowered(weight, algebra.cartan_matrix[node], weight[node])
    return word


@cache
def _simple_weights(algebra, label):
    """Demazure's character formula."""
    character = Counter({label: 1})
    for node in _longest_word(algebra):
        root, following = algebra.cartan_matrix[node], Counter()
        for weight, count in character.items():
            for times in range(weight[node] + 1):
                following[_lowered(weight, root, times)] += count
            for times in range(weight[node] + 1, 0):
                following[_lowered(weight, root, times)] -= count
        character = Counter({weight: count for weight, count in following.items() if count})
    return character


def weights(representation):
    """Every weight with its multiplicity; charges come last."""
    total = Counter()
    for irrep, count in representation.items():
        parts = [
            _simple_weights(f.algebra, f.label).items() if f.label else [(f.charges, 1)]
            for f in irrep.factors
        ]
        for choice in product(*parts):
            total[sum((w for w, _ in choice), ())] += count * prod(n for _, n in choice)
    return total


def multiply(left, right):
    total = Counter()
    for (a, m), (b, n) in product(left.items(), right.items()):
        total[_lowered(a, b, -1)] += m * n
    return total


def project(character, matrix):
    total = Counter()
    for weight, count in character.items():
        total[tuple(sum(x * w for x, w in zip(row, weight, strict=True)) for row in matrix)] += (
            count
        )
    return total


def _complete(character, degree):
    """The weights of a symmetric power: choose `degree` states, with repeats."""
    by_degree = [Counter({(0,) * len(next(iter(character))): 1})] + [
        Counter() for _ in range(degree)
    ]
    for weight in character.elements():
        for d in range(1, degree + 1):
            by_degree[d].update(multiply(by_degree[d - 1], {weight: 1}))
    return by_degree


def schur(character, shape):
    """The Jacobi-Trudi determinant."""
    complete, total = _complete(character, sum(shape)), Counter()
    for columns in permutations(range(len(shape))):
        degrees = [shape[i] - i + j for i, j in enumerate(columns)]
        if min(degrees) >= 0:
            term = complete[0]
            for degree in degrees:
                term = multiply(term, complete[degree])
            swaps = sum(a > b for i, a in enumerate(columns) for b in columns[i + 1 :])
            (total.subtract if swaps % 2 else total.update)(term)
    return +total


def labels_up_to(algebra, max_dim):
    found = {(0,) * algebra.rank}
    for label in (queue := list(found)):
        for node in range(algebra.rank):
            larger = (*label[:node], label[node] + 1, *label[node + 1 :])
            if larger not in found and algebra.irrep(larger).dim <= max_dim:
                found.add(larger)
                queue.append(larger)
    return found


def anomaly(irrep):
    """The trace of a generator's cube, against the defining irrep's."""

    def trace(own):
        charges = own.algebra.fundamental_weights("alpha")
        return sum(
            count * sum(w * row[0] for w, row in zip(weight, charges, strict=True)) ** 3
            for weight, count in weights(own).items()
        )

    return Fraction(trace(irrep)) / trace(irrep.algebra.defining)


def classical_group_order(algebra):
    series, n = algebra.cartan_name[0], algebra.rank
    return factorial(n + 1) if series == "A" else factorial(n) * 2 ** (n - (series == "D"))
