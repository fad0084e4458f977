import shutil

import pytest
from hypothesis import HealthCheck, settings

from lietables.__main__ import main
from support import ROOT, SMALL_SPEC, run

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def ask(capsys):
    """Run the command in this process. It gives stdout, or for a failure its one line."""

    def call(*arguments, status=0):
        found = main(list(map(str, arguments)))
        out, err = capsys.readouterr()
        assert found == status, err
        if status == 2:
            assert not out
            assert len(err.splitlines()) == 1
        return err if status == 2 else out

    return call


@pytest.fixture
def spec(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text(SMALL_SPEC)
    return path


@pytest.fixture(scope="session")
def small_build(tmp_path_factory):
    """The output folder of `SMALL_SPEC`; tests must not change it."""
    folder = tmp_path_factory.mktemp("small")
    (folder / "mine.yaml").write_text(SMALL_SPEC)
    run("build", folder / "mine.yaml", "--out", folder / "out", "--jobs", 1)
    return folder / "out"


@pytest.fixture
def own_build(small_build, tmp_path):
    return shutil.copytree(small_build, tmp_path / "out")


@pytest.fixture(scope="session")
def full_site():
    """All default tables, sharing the cache of `make tables` and leaving its site alone."""
    out = ROOT / "build" / "tested"
    run("build", "--out", out, "--cache", ROOT / "build" / ".lietables" / "cache")
    return out / "site"
