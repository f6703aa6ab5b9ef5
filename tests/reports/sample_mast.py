"""The invented design that the tests of reports share."""

import os
import shutil
from pathlib import Path

import yaml

import clausewise
from clausewise.design.reader import read_design
from clausewise.evaluation.derivation import evaluate

SAMPLE = Path(__file__).parent / "sample"
CLAUSES = SAMPLE / "clauses"
EXAMPLES = sorted(
    path
    for path in (Path(__file__).parents[2] / "docs" / "examples").glob("*.yaml")
    if "codes" in yaml.safe_load(path.read_text(encoding="utf-8"))
)
ENDINGS = (".html", ".pdf", ".md", ".xlsx", ".docx")


def design(**mast):
    written = yaml.safe_load((SAMPLE / "design.yaml").read_text(encoding="utf-8"))
    written["mast"] = {key: value for key, value in (written["mast"] | mast).items() if value is not None}
    return written


def check(written=None, clauses=CLAUSES):
    return clausewise.check(written or design(), clauses=[clauses])


def derivation(written=None, clauses=CLAUSES):
    return evaluate(read_design(written or design(), None, [clauses]))


def changed_clauses(folder, change):
    """A copy of the sample's clauses, after `change` has been let loose on its rules."""
    shutil.copytree(CLAUSES, folder)
    rules = yaml.safe_load((folder / "rules.yaml").read_text(encoding="utf-8"))
    change(rules)
    (folder / "rules.yaml").write_text(yaml.safe_dump(rules, sort_keys=False), encoding="utf-8")
    return folder


def written_report(result, folder, ending, language="en", **options):
    path = Path(folder) / f"report-{language}{ending}"
    result.write_report(os.fspath(path), language, **({"detail": "full"} | options))
    return path
