"""Release 0.1.0, taken from the history of this clone."""

import compileall
import io
import os
import subprocess
import sys
import tarfile

from samples import ROOT

COMMIT = "ba95d8e"


def release_in(folder):
    """Lays it out as its wheel does, and gives the environment in which Python imports it."""
    package = folder / "release" / "clausewise"
    for tree, place in (("engine", package), ("clauses", package / "clauses")):
        archive = subprocess.check_output(["git", "archive", f"{COMMIT}:{tree}"], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(place, filter="data")
    compileall.compile_dir(package, quiet=1)
    environment = {**os.environ, "PYTHONPATH": str(package.parent)}
    version = subprocess.check_output([sys.executable, "-m", "clausewise", "--version"], env=environment, text=True)
    assert version.strip() == "0.1.0", version
    return environment
