"""Serving a built site."""

from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from .._errors import InputError


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = SimpleHTTPRequestHandler.extensions_map | {
        ".js": "text/javascript",  # Windows may say text/plain, which browsers refuse to run
    }

    def handle(self) -> None:
        with suppress(ConnectionError):  # the reader moved on
            super().handle()

    def log_message(self, format: str, *args: Any) -> None:
        pass


def open_server(folder: Path, host: str, port: int) -> ThreadingHTTPServer:
    """A server for a build, given its folder or its site."""
    site = next((p for p in (folder / "site", folder) if (p / "index.html").is_file()), None)
    if site is None:
        raise InputError(f"{folder} holds no site; make one with `lietables build --out {folder}`")
    try:
        return ThreadingHTTPServer((host, port), partial(_Handler, directory=str(site.resolve())))
    except OSError as error:
        raise InputError(
            f"cannot listen on {host} port {port}: {error.strerror}; choose another with --port"
        ) from None
