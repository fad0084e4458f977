"""Time lietables and LiE on the same work, and check that they agree.

Usage: python benchmarks/against_lie.py [WORD ...]; words choose the cases whose title has them.
Each side runs on one core in a new process. Ours is timed after `import lietables`.
"""

import resource
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from itertools import combinations_with_replacement
from multiprocessing import get_context
from operator import mul
from typing import Any

import lietables as lt
from lietables._tables import lie

OUR_RUNS = 3  # the median counts: a run of a second feels noise that LiE's long ones average out


@dataclass(frozen=True)
class Case:
    """`arguments` lists the calls to make, of `ours` and of the matching question to LiE."""

    title: str
    target: int
    arguments: Callable[[], list[tuple[Any, ...]]]
    ours: Callable[..., Any]
    question: Callable[..., lie.Question]
    questions_per_process: int = 1000


def branching_table(name: str) -> Case:
    def arguments() -> list[tuple[Any, ...]]:
        algebra = lt.algebra(name)
        irreps = algebra.lowest_irreps(30)
        return [(irrep, inner) for inner in algebra.subalgebras() for irrep in irreps]

    title = f"{name}: lowest 30 to every subalgebra"
    # LiE slows down up to fourfold over a long script of these, so it starts anew for each table.
    return Case(title, 20, arguments, lt.Irrep.branch, lie.branching, questions_per_process=30)


def product_table(name: str) -> Case:
    def arguments() -> list[tuple[Any, ...]]:
        return list(combinations_with_replacement(lt.algebra(name).lowest_irreps(25), 2))

    return Case(f"{name}: products among the lowest 25", 2, arguments, mul, lie.product)


def e8(label: str) -> lt.Irrep:
    return lt.algebra("E8").irrep(label)


def large_branching(inner: str) -> Case:
    def arguments() -> list[tuple[Any, ...]]:
        return [(e8("(10100010)"), lt.algebra("E8").subalgebra(inner))]

    return Case(f"E8 (10100010) to {inner}", 3, arguments, lt.Irrep.branch, lie.branching)


CASES = [
    *map(branching_table, ("SO(32)", "Sp(30)", "E8")),
    *map(product_table, ("SO(32)", "Sp(30)", "E8")),
    *map(large_branching, ("G2xF4", "SU(2)xSU(3)", "SU(2)#1", "E6xSU(3)")),
    Case(
        "E8 (11111111): dominant weights",
        1,
        lambda: [(e8("(11111111)"),)],
        lt.Irrep.dominant_weights,
        lie.dominant_weights,
    ),
    Case(
        "E8 248: 10th symmetric power",
        3,
        lambda: [(e8("248"), [10])],
        lt.Irrep.plethysm,
        lie.plethysm,
    ),
]


def run_ours(number: int, gives_answers: bool) -> tuple[float, float, list[Any]]:
    """Seconds, peak megabytes and the answers."""
    case, start = CASES[number], time.perf_counter()
    results = [case.ours(*arguments) for arguments in case.arguments()]
    seconds = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
    return seconds, megabytes, [getattr(r, "_terms", r) for r in results if gives_answers]


def run_lie(number: int) -> tuple[float, list[Any]]:
    case = CASES[number]
    questions = [case.question(*arguments) for arguments in case.arguments()]
    start = time.perf_counter()
    size = case.questions_per_process
    texts = [
        text for i in range(0, len(questions), size) for text in lie.run(questions[i : i + size])
    ]
    seconds = time.perf_counter() - start
    return seconds, [question.read(text) for question, text in zip(questions, texts, strict=True)]


def compare(number: int) -> bool:
    # This process stays small: a child's peak memory counts what it was started with.
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as fresh:
        runs = [fresh.submit(run_ours, number, i == 0) for i in range(OUR_RUNS)]
        theirs, expected = fresh.submit(run_lie, number).result()
    ours, megabytes, _ = sorted(run.result() for run in runs)[OUR_RUNS // 2]
    case, agree = CASES[number], runs[0].result()[2] == expected
    verdict = "ANSWERS DIFFER" if not agree else "met" if theirs >= case.target * ours else "missed"
    print(
        f"| {case.title} | {theirs:.1f} s | {ours:.2f} s | {theirs / ours:.1f}× "
        f"| {case.target}×, {verdict} | {megabytes:.0f} MB |",
        flush=True,
    )
    return agree


def main(words: list[str]) -> int:
    lie.find_lie()
    print("| work | LiE | lietables | ratio | target | our peak memory |\n" + "|---" * 6 + "|")
    chosen = [i for i, case in enumerate(CASES) if all(word in case.title for word in words)]
    agreements = [compare(number) for number in chosen]
    return 0 if chosen and all(agreements) else 1


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except lt.Error as error:
        sys.exit(f"error: {error}")
