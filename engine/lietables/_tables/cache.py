"""Finished work on disk, under a key that covers everything the work depends on."""

import os
import zlib
from collections.abc import Iterable
from functools import cache
from hashlib import sha256
from pathlib import Path

from .._resources import PACKAGE


def digest(parts: Iterable[bytes | str]) -> str:
    total = sha256()
    for part in parts:
        total.update(sha256(part.encode() if isinstance(part, str) else part).digest())
    return total.hexdigest()


def folder_digest(folder: Path, pattern: str = "**/*") -> str:
    files = sorted(path for path in folder.glob(pattern) if path.is_file())
    return digest(
        part for path in files for part in (path.relative_to(folder).as_posix(), path.read_bytes())
    )


@cache
def engine_digest() -> str:
    """The source of all code that has a say in a row."""
    return digest(
        folder_digest(PACKAGE / name, "*.py") for name in ("_math", "_objects", "_tables")
    )


class Cache:
    """Entries carry their key and a checksum, so a damaged or misplaced one reads as missing."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def read(self, key: str) -> bytes | None:
        try:
            entry = (self.folder / key).read_bytes()
            value = zlib.decompress(entry[64:])
        except (OSError, zlib.error):
            return None
        return value if entry[:64] == digest([key, value]).encode() else None

    def write(self, key: str, value: bytes) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        partial = self.folder / f"{key}.{os.getpid()}.part"
        try:
            partial.write_bytes(digest([key, value]).encode() + zlib.compress(value, 1))
            partial.replace(self.folder / key)
        finally:
            partial.unlink(missing_ok=True)
