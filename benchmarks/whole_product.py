"""Time the command as people run it, start-up included: builds, rebuilds and queries.

Usage: python benchmarks/whole_product.py [builds] [queries] [scaling]; by default all three.
"""

import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

SPECS = Path(__file__).resolve().parents[1] / "specs"
QUERY_RUNS = 5
QUERIES = [
    "product SU5 10 5bar",
    "branch SO10 16 SU5xU1",
    # The five benchmarks of LieART's paper (arXiv:1912.10969, section 7).
    "branch E8 6696000 G2xF4",
    "branch E8 6696000 SU2xSU3",
    "branch E8 6696000 Sp4",
    "branch F4 1801371 SU2xG2",
    "branch E7 2282280 SU2xG2",
]


class Usage(NamedTuple):
    seconds: float
    cores: float
    megabytes: float
    """Of the largest process."""


def measure(*arguments: str | Path) -> Usage:
    command = [sys.executable, "-m", "lietables", *map(str, arguments)]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        errors = process.stderr.read().decode() if process.stderr else ""
        _, status, used = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(errors.splitlines()[-1])
    megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Usage(seconds, (used.ru_utime + used.ru_stime) / seconds, megabytes)


def print_head(*titles: str) -> None:
    print(f"\n| {' | '.join(titles)} |\n{'|---' * len(titles)}|")


def print_row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def builds(folder: Path) -> None:
    specs = shutil.copytree(SPECS, folder / "specs")

    def build(title: str) -> None:
        used = measure("build", specs, "--out", folder)
        print_row(title, f"{used.seconds:.1f} s", f"{used.cores:.1f}", f"{used.megabytes:.0f} MB")

    print_head("build", "time", "cores busy", "largest process")
    build("cold, all default tables")
    build("nothing changed")
    edited = specs / "su5.yaml"
    edited.write_text(edited.read_text().replace("{lowest: 100}", "{lowest: 101}"))
    build("one table changed")


def queries(_: Path) -> None:
    print_head("query", f"time, median of {QUERY_RUNS}")
    for query in QUERIES:
        seconds = median(measure(*query.split()).seconds for _ in range(QUERY_RUNS))
        print_row(f"`{query}`", f"{seconds:.2f} s")


def scaling(folder: Path) -> None:
    measured = []
    for slug in ("so10", "e6"):
        for scale in (1, 10):
            text = (SPECS / f"{slug}.yaml").read_text()
            for count in (100, 50):
                text = text.replace(f"lowest: {count}", f"lowest: {count * scale}")
            spec, out = folder / f"{slug}.yaml", folder / f"{slug}-{scale}"
            spec.write_text(text)
            measured.append((slug, scale, out / "site", measure("build", spec, "--out", out)))
    # Only now, since a child's peak memory counts what it was started with.
    print_head("spec", "terms in branchings", "time", "largest process", "pages", "largest page")
    for slug, scale, site, used in measured:
        record = json.loads((site / "data" / f"{slug}.json").read_bytes())
        terms = sum(len(row["terms"]) for inner in record["subalgebras"] for row in inner["rules"])
        sizes = [page.stat().st_size for page in (site / slug).rglob("*.html")]
        print_row(
            f"{record['algebra']}, {scale}×",
            f"{terms:,}",
            f"{used.seconds:.1f} s",
            f"{used.megabytes:.0f} MB",
            len(sizes),
            f"{max(sizes) / 1e6:.2f} MB",
        )


if __name__ == "__main__":
    for part in (builds, queries, scaling):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            with TemporaryDirectory() as name:
                part(Path(name))
