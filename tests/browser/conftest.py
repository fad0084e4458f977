"""The whole default site in Chromium, under a sub-path as on GitHub Pages."""

import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright

from support import COMMAND, need

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def chromium():
    path = need("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="session")
def base(chromium, full_site, tmp_path_factory):
    root = tmp_path_factory.mktemp("served")
    (root / "index.html").touch()
    (root / "tables").symlink_to(full_site)
    command = [*COMMAND, "serve", root, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().split()[2]
            assert address.startswith("http://127.0.0.1:")
            yield f"{address}tables/"
        finally:
            server.terminate()


@pytest.fixture
def visit(chromium, base):
    """Opens a page. Any console error, failed request or request to outside fails the test."""
    contexts, problems = [], []

    def open_page(address, **options):
        context = chromium.new_context(permissions=["clipboard-read", "clipboard-write"], **options)
        contexts.append(context)
        context.on("console", lambda message: message.type == "error" and problems.append(message))
        context.on("weberror", lambda error: problems.append(error.error))
        context.on(
            "response", lambda response: response.status >= 400 and problems.append(response)
        )
        context.on(
            "request", lambda request: request.url.startswith(base) or problems.append(request)
        )
        page = context.new_page()
        page.goto(base + address)
        if options.get("java_script_enabled", True):
            page.wait_for_selector("html.lt-ready", state="attached")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert problems == []
