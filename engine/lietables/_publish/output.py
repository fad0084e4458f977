"""The output folder. A build is staged beside the old site, and replaces it only when whole."""

import hashlib
import json
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import mkdtemp

from filelock import FileLock, Timeout

from .._errors import InputError
from .._resources import SITE
from .._tables.cache import digest

MANIFEST = ".lietables-files.json"
"""In the site: every file that we wrote, with its checksum. Any other file is the user's."""


def _entries(folder: Path) -> Iterator[str]:
    """Files, links and empty folders, by their path inside `folder`."""
    for parent, folders, files in os.walk(folder):
        place = Path(parent)
        links = [name for name in folders if (place / name).is_symlink()]
        for name in files + links:
            yield (place / name).relative_to(folder).as_posix()
        if not folders and not files and place != folder:
            yield place.relative_to(folder).as_posix()


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:32]


class Output:
    def __init__(self, folder: Path) -> None:
        self.site = folder / "site"
        self.private = folder / ".lietables"
        self._previous, self._stamp = self.private / "previous", self.private / "built"

    @contextmanager
    def locked(self, announce: Callable[[str], None]) -> Iterator[None]:
        self._check_place()
        self.private.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self.private / "lock")
        try:
            lock.acquire(timeout=0)
        except Timeout:
            announce(f"Waiting for another build in {self.site.parent}")
            lock.acquire()
        try:
            self._tidy()
            self._refuse_clashes(lambda name: name == "index.html")
            yield
        finally:
            self._tidy()
            lock.release()

    def _check_place(self) -> None:
        if self.site.resolve() == SITE:
            raise InputError(f"{self.site} holds the source of the site; choose another --out")
        if self.site.is_symlink():
            raise InputError(
                f"{self.site} is a link, which a build would replace; choose another --out"
            )
        for path in (self.site, *self.site.parents):
            if path.exists() and not path.is_dir():
                raise InputError(f"{path} is a file, not a folder; choose another --out")

    def _tidy(self) -> None:
        """Clear what any build left, and bring the old site back if one stopped mid-swap."""
        if self._previous.exists() and not self.site.exists():
            self._previous.rename(self.site)
        for leftover in (self._previous, *self.private.glob("staging-*")):
            shutil.rmtree(leftover, ignore_errors=True)

    def new_staging(self) -> Path:
        return Path(mkdtemp(prefix="staging-", dir=self.private)).resolve()

    def _manifest(self) -> dict[str, str]:
        try:
            return dict(json.loads((self.site / MANIFEST).read_bytes())["files"])
        except (OSError, ValueError, KeyError, TypeError):
            return {}

    def _stamp_text(self, inputs: str) -> str:
        return digest([inputs, (self.site / MANIFEST).read_bytes()])

    def is_current(self, inputs: str) -> bool:
        """Whether the site was built from these inputs, and is still as it was written."""
        try:
            return self._stamp.read_bytes() == self._stamp_text(inputs).encode() and all(
                _checksum(self.site / name) == checksum
                for name, checksum in self._manifest().items()
            )
        except OSError:
            return False

    def _foreign(self) -> list[str]:
        own = {MANIFEST, *self._manifest()}
        own_folders = {parent.as_posix() for name in own for parent in Path(name).parents}
        return sorted(set(_entries(self.site)) - own - own_folders)

    def _refuse_clashes(self, is_needed: Callable[[str], bool]) -> None:
        for name in filter(is_needed, self._foreign()):
            raise InputError(
                f"{self.site / name} was not written by lietables, and the build would replace it; "
                "move it away, or choose another --out"
            )

    def publish(self, staged: Path, inputs: str) -> None:
        files = {name: _checksum(staged / name) for name in sorted(_entries(staged))}
        (staged / MANIFEST).write_text(json.dumps({"format": 1, "files": files}, indent=0), "utf-8")
        self._refuse_clashes(
            lambda name: (
                (staged / name).exists()
                or any(parent.as_posix() in files for parent in Path(name).parents)
            )
        )
        for name in self._foreign():
            _carry_over(self.site / name, staged / name)
        if self.site.exists():
            self.site.rename(self._previous)
        staged.rename(self.site)
        self._stamp.write_text(self._stamp_text(inputs), "utf-8")


def _carry_over(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if source.is_dir() and not source.is_symlink():
        target.mkdir()
    else:
        shutil.copy2(source, target, follow_symlinks=False)
