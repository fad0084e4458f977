"""The folders `data` and `downloads` of the site."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from .._resources import TEMPLATES
from .._tables.plan import Plan
from .._tables.records import Record, Table, encode, tables
from .addresses import ARCHIVE, STYLE_FILE, file_stem
from .contents import Contents, Summary
from .latex import fragment
from .rendering import latex_template, write
from .rows import RowReader
from .spreadsheet import csv_text


def _table_record(table: Table) -> Record:
    """A data file that holds just this table."""
    own = {"subalgebras": [table.subalgebra]} if table.subalgebra else {table.kind: table.rows}
    return {
        **table.record,
        **{"irreps": [], "products": [], "subalgebras": []} | own,
        "labels": RowReader(table).labels(table.rows),
    }


def write_algebra(site: Path, plan: Plan, results: Sequence[bytes]) -> Summary:
    record, folder = plan.assemble(results), site / "downloads"
    summary = Summary.of(record)
    write(site / "data" / f"{summary.slug}.json", encode(record))
    fragments = [(table, fragment(table)) for table in tables(record)]
    document = latex_template("algebra.tex")
    for table, text in fragments:
        stem = file_stem(table.address)
        alone = document.render(summary=summary, fragments=[(table, text)])
        write(folder / "fragments" / f"{stem}.tex", text)
        write(folder / "tables" / f"{stem}-document.tex", alone)
        write(folder / "tables" / f"{stem}.csv", csv_text(table))
        write(folder / "tables" / f"{stem}.json", encode(_table_record(table)))
    write(folder / "fragments" / f"{summary.slug}.tex", "\n".join(text for _, text in fragments))
    write(folder / f"{summary.slug}.tex", document.render(summary=summary, fragments=fragments))
    return summary


def write_appendix(site: Path, contents: Contents) -> None:
    """The document of all algebras, and the style file beside every document."""
    folder = site / "downloads"

    def fragments(summary: Summary, wanted: str) -> Iterator[str]:
        for kind, address in summary.addresses:
            if kind == wanted:
                yield (folder / "fragments" / f"{file_stem(address)}.tex").read_text("utf-8")

    stream = latex_template("appendix.tex").stream(contents=contents, fragments=fragments)
    stream.dump(str(folder / "appendix.tex"), "utf-8")
    for place in (folder, folder / "tables"):
        write(place / STYLE_FILE, (TEMPLATES / "latex" / STYLE_FILE).read_bytes())


def write_archive(site: Path) -> None:
    """All downloads and data but the PDFs. Entries carry no date, so that builds are identical."""
    files = sorted(
        (path.relative_to(root).as_posix(), path)
        for root, pattern in ((site / "downloads", "**/*.*"), (site, "data/*.json"))
        for path in root.glob(pattern)
        if path.suffix != ".pdf"
    )
    with ZipFile(site / "downloads" / ARCHIVE, "w") as archive:
        for name, path in files:
            entry = ZipInfo(f"lietables/{name}")
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, path.read_bytes(), ZIP_DEFLATED, compresslevel=5)
