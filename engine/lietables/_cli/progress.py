"""Progress on stderr: a bar on a terminal, plain lines elsewhere."""

import sys
import time
from collections.abc import Iterable
from math import ceil

_MOST_LINES = 20


class Reporter:
    def __init__(self) -> None:
        self._start = time.monotonic()

    @property
    def elapsed(self) -> str:
        return f"{time.monotonic() - self._start:.0f} s"

    def note(self, text: str) -> None:
        print(text, file=sys.stderr, flush=True)

    def track(self, title: str, steps: Iterable[object], total: int) -> None:
        if sys.stderr.isatty() and total:
            from tqdm import tqdm

            with tqdm(total=total, desc=f"{title:17}", unit="", dynamic_ncols=True) as bar:
                for step in steps:
                    bar.set_postfix_str(str(step), refresh=False)
                    bar.update()
            return
        for count, step in enumerate(steps, 1):
            if count == total or count % ceil(total / _MOST_LINES) == 0:
                self.note(f"{title} {count}/{total}: {step} ({self.elapsed})")
