"""Chains of subalgebras. Each step breaks or drops one factor, and names the whole next algebra."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from .._errors import InputError
from .._math.arrays import add_terms
from .._math.branching import branch as branch_irrep
from .._math.embedding import Embedding, by_factor
from .._math.rational import Vector, multiply
from .._math.reductive import Sum, total_dimension
from . import catalogue, embeddings
from .parser import Structure, parse_target
from .representation import Representation
from .subalgebra import Subalgebra

if TYPE_CHECKING:
    from .algebra import Algebra

_SEARCH_DEPTH, _SEARCH_WIDTH, _SUGGESTIONS = 5, 150, 3


@dataclass(frozen=True)
class _Step:
    """Factor `position` of `source` becomes `inner`, or is dropped; then `order` is applied.

    With no position, the step only reorders.
    """

    source: Algebra
    position: int | None
    inner: Subalgebra | None
    order: Structure | None = None

    @property
    def in_place(self) -> Structure:
        """The next algebra, with the new factors where the old one stood."""
        factors, charge_count = self.source._structure
        if self.position is None:
            return self.source._structure
        new = self.inner.algebra._structure if self.inner else Structure(())
        return Structure(
            factors[: self.position] + new.factors + factors[self.position + 1 :],
            charge_count + new.charge_count - (self.position >= len(factors)),
        )

    @property
    def target(self) -> Algebra:
        return self.source._with_structure(self.order or self.in_place)

    @property
    def span(self) -> slice:
        """Where the chosen factor's entries are in a weight."""
        if self.position is None:
            return slice(0, 0)
        ranks = [factor.rank for factor in self.source.factors]
        return slice(sum(ranks[: self.position]), sum(ranks[: self.position + 1]))

    def columns(self) -> list[int]:
        """Where each entry of the next weight is, in the old weight followed by the new part."""
        rank, span = self.source.rank, self.span
        new = list(range(rank, rank + (self.inner.algebra.rank if self.inner else 0)))
        cut = self.inner._embedding.label_count if self.inner else 0
        label_count = rank - self.source._structure.charge_count
        kept = [i for i in range(rank) if not span.start <= i < span.stop]
        labels = [i for i in kept if i < label_count]
        labels[span.start : span.start] = new[:cut]
        blocks = list(by_factor(self.in_place.factors, tuple(labels)))
        ordered: list[int] = []
        for kind in self.target._structure.factors:
            ordered += blocks.pop([own for own, _ in blocks].index(kind))[1]
        return ordered + new[cut:] + [i for i in kept if i >= label_count]

    def apply(self, representation: Representation) -> Representation:
        if self.inner and self.source.is_simple and self.target == self.inner.algebra:
            return self.inner._restrict(representation)
        columns, span = self.columns(), self.span
        factors = (
            () if self.position is None else self.source.factors[self.position]._structure.factors
        )
        total: Sum = {}
        pieces: dict[Vector, Sum] = {}
        for irrep, count in representation._terms.items():
            label = irrep[span]
            if label not in pieces:
                pieces[label] = (
                    branch_irrep(self.inner._embedding, tuple(map(int, label)))
                    if self.inner
                    else {(): total_dimension(factors, label)}
                )
            joined = {
                tuple((irrep + new)[i] for i in columns): n for new, n in pieces[label].items()
            }
            add_terms(total, joined, count)
        return Representation(self.target, total)

    def compose(self, outer: Embedding) -> Embedding:
        rows = outer.matrix
        if self.inner:
            rows += multiply(self.inner.projection, rows[self.span])
        matrix = tuple(rows[i] for i in self.columns())
        return Embedding(outer.parent, self.target._structure.factors, matrix)


def _steps(source: Algebra) -> Iterator[_Step]:
    factors = source.factors
    for position, factor in enumerate(factors):
        for inner in catalogue.subalgebras(factor) if factor.is_simple else ():
            yield _Step(source, position, inner)
        if len(factors) > 1:
            yield _Step(source, position, None)


def _resolve(source: Algebra, name: str) -> _Step:
    structure, number, position = parse_target(name)
    wanted = structure.unordered()
    if wanted == source._structure.unordered():
        return _Step(source, None, None, structure)
    steps = [step for step in _steps(source) if step.in_place.unordered() == wanted]
    if not steps:
        raise InputError(_no_step_message(source, structure))
    numbers = [(step.inner and step.inner._number) or 1 for step in steps]
    steps = [
        s for s, k in zip(steps, numbers, strict=True) if k == (1 if number is None else number)
    ]
    if not steps:
        known = ", ".join(f"#{k}" for k in sorted(set(numbers)))
        raise InputError(f"{source} has no {structure}#{number}; its embeddings are {known}")
    chosen = [step for step in steps if position is None or step.position == position - 1]
    if len(chosen) != 1:
        written = f"{structure}#{number}" if number else structure
        verb = "break" if steps[0].inner else "drop"
        options = " or ".join(f"{written}@{(step.position or 0) + 1}" for step in steps)
        problem = "is ambiguous" if chosen else f"cannot {verb} factor {position}"
        raise InputError(
            f"the step from {source} to {structure} {problem}; choose the factor to {verb} by its "
            f"position: {options}"
        )
    return replace(chosen[0], order=structure)


def _no_step_message(source: Algebra, wanted: Structure) -> str:
    problem = f"{wanted} is not a maximal subalgebra of {source}"
    if chains := _find_chains(source, wanted):
        shown = " or ".join(" ".join(f"'{name}'" for name in chain) for chain in chains)
        return f"{problem}; reach it by a chain, such as {shown}"
    following = dict.fromkeys(_step_name(step, []) for step in _steps(source) if step.inner)
    return f"{problem}; the maximal ones are {', '.join(following)}" if following else problem


def _step_name(step: _Step, siblings: Sequence[_Step]) -> str:
    def plain(other: _Step) -> tuple[Structure, int | None]:
        return other.in_place.unordered(), other.inner._number if other.inner else None

    number = plain(step)[1]
    is_ambiguous = sum(plain(other) == plain(step) for other in siblings) > 1
    position = f"@{(step.position or 0) + 1}" if is_ambiguous else ""
    return f"{step.order or step.in_place}{f'#{number}' if number else ''}{position}"


def _find_chains(source: Algebra, wanted: Structure) -> list[list[str]]:
    """A few shortest chains, by a search that is kept small enough for an error message."""
    goal = source._with_structure(wanted)
    largest = max((factor.dim for factor in goal.factors), default=0)
    frontier: list[tuple[Algebra, list[str]]] = [(source, [])]
    seen = {source._structure.unordered()}
    for _ in range(_SEARCH_DEPTH):
        found, following = [], []
        for algebra, chain in frontier:
            # Deriving the subalgebras of many large factors would take seconds.
            if chain and any(
                f.is_simple and not catalogue.shipped_spec(f) for f in algebra.factors
            ):
                continue
            steps = list(_steps(algebra))
            for step in steps:
                key, target = step.in_place.unordered(), step.target
                if key == wanted.unordered():
                    found.append([*chain, _step_name(replace(step, order=wanted), steps)])
                elif key not in seen and target.rank >= goal.rank and target.dim > goal.dim:
                    seen.add(key)
                    if max(factor.dim for factor in target.factors) >= largest:
                        following.append((target, [*chain, _step_name(step, steps)]))
        if found:
            return found[:_SUGGESTIONS]
        frontier = following[:_SEARCH_WIDTH]
    return []


def _step_at(source: Algebra, inner: str | Subalgebra, factor: int | None) -> _Step:
    """The step that takes one factor to a subalgebra of its own."""
    factors = source.factors
    if factor is None and isinstance(inner, Subalgebra):
        fitting = [i + 1 for i, own in enumerate(factors) if own == inner.parent]
        if len(fitting) > 1:
            raise InputError(f"{source} has {inner.parent} more than once; choose with factor=")
        factor = fitting[0] if fitting else 1
    if not isinstance(factor, int) or not 1 <= factor <= len(factors):
        raise InputError(f"{source} has the factors 1 to {len(factors)}, not {factor!r}")
    if isinstance(inner, str):
        inner = subalgebra(factors[factor - 1], [inner])
    if inner.parent != factors[factor - 1]:
        raise InputError(f"{inner} is embedded in {inner.parent}, not in {factors[factor - 1]}")
    return _Step(source, factor - 1, inner)


def branch(
    representation: Representation, chain: Sequence[str | Subalgebra], factor: int | None
) -> Representation:
    steps, algebra = [], representation.algebra
    for link in chain:
        is_one_factor = isinstance(link, Subalgebra) or factor is not None
        steps.append(
            _step_at(algebra, link, factor) if is_one_factor else _resolve(algebra, str(link))
        )
        algebra, factor = steps[-1].target, None
    for step in steps:
        representation = step.apply(representation)
    return representation


def descend(start: Subalgebra, names: Sequence[str]) -> Subalgebra:
    for name in names:
        start = embeddings.wrap(
            start.parent, _resolve(start.algebra, name).compose(start._embedding)
        )
    return start


def subalgebra(parent: Algebra, names: Sequence[str]) -> Subalgebra:
    identity = Embedding(parent._kind, (parent._kind,), parent.fundamental_weights())
    step = _resolve(parent, names[0])
    if step.inner and step.target == step.inner.algebra:
        return descend(step.inner, names[1:])
    number = step.inner._number if step.inner else None
    return descend(embeddings.wrap(parent, step.compose(identity), number), names[1:])
