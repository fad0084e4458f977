"""Build the tables: the same as `lietables build`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parent / "engine"))
    from lietables.__main__ import main

    sys.exit(main(["build", *sys.argv[1:]]))
