"""Running MkDocs on the finished pages."""

import os
import shutil
from pathlib import Path

import yaml

from .._errors import Error
from .._resources import DOCS, SITE, SPECS
from .contents import Contents
from .rendering import write

SCHEMA = "spec.schema.json"


def _copy(source: Path, target: Path) -> None:
    # Without the permissions: an installed copy may be read-only.
    for file in source.rglob("*.*"):
        write(target / file.relative_to(source), file.read_bytes())


def _configuration(pages: Path, target: Path, contents: Contents, url: str | None) -> str:
    settings = yaml.safe_load((SITE / "mkdocs.yml").read_bytes())
    # Only the algebras' own pages: every page renders the navigation, so its cost is quadratic.
    settings["nav"][1:1] = [
        {family: [{one.name: f"{one.slug}/index.md"} for one in members]}
        for family, members in contents.families()
    ]
    settings["theme"]["custom_dir"] = str(SITE / "overrides")
    settings |= {"docs_dir": str(pages), "site_dir": str(target), "site_url": url}
    return yaml.safe_dump(settings, sort_keys=False)


def run_mkdocs(pages: Path, target: Path, contents: Contents, url: str | None) -> None:
    os.environ["NO_MKDOCS_2_WARNING"] = "1"  # Material's notice of a MkDocs that we exclude
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    _copy(DOCS, pages / "manual")
    for name in ("scripts", "stylesheets", "images"):
        _copy(SITE / name, pages / name)
    write(pages / SCHEMA, (SPECS / SCHEMA).read_bytes())
    file = pages.with_name("mkdocs.yml")
    write(file, _configuration(pages, target, contents, url))
    try:
        config = load_config(str(file))
        config.plugins.on_startup(command="build", dirty=False)
        build(config)
    except MkDocsException as error:
        raise Error(f"MkDocs failed: {error}") from None
    (target / "sitemap.xml.gz").unlink(missing_ok=True)  # it holds the day of the build
    if not url:
        (target / "404.html").unlink()  # its links need the site's absolute address
    # Search in other languages than English.
    shutil.rmtree(target / "assets" / "javascripts" / "lunr", ignore_errors=True)
