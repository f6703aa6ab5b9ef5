"""After random edits to random rules, `diff` and `impact` say what two plain evaluations say.

For a long run: PYTHONPATH=tests python tests/properties/test_changes_are_true.py FIRST_SEED LAST_SEED
"""

import json
import random
import sys
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

import networkx as nx
import pytest
import yaml
from rule_edits import annex_of, random_edit
from samples import ROOT, TOY, alike, beam

import clausewise
from clausewise.api.catalogue import catalogue_under

FOLDERS = (TOY, TOY.parent / "toy_guards")
EXAMPLES = ROOT / "docs" / "examples"
FAMILIES = [
    ["tank", "tank_justified", "tank_unanchored", "building_simplified"],
    ["wall_gravity", "wall_basement", "footing_pad", "borehole"],
    ["silo", "pipeline_buried", "pipeline_above_ground", "concrete_wall"],
]
BEAMS = [
    beam(),
    beam(beam={"M_Rd": "70 kN*m", "depth": "150 mm"}),
    beam(beam={"depth": "100 mm"}, justify={"resistance-fits-the-depth": "The flanges are plated."}),
    beam(beam={"material": "timber", "L": "7 m", "braced": False, "M_Rd": "200 kN*m"}),
    beam(beam={"material": "glass"}),
    beam(beam={"L": "6 m", "braced": None, "gamma": 1.35}),
    beam(beam={"L": "9 m", "M_Rd": None}, loads=[{"x": f"{n} m", "P": f"{4 * n} kN"} for n in range(1, 9)]),
]
JUDGED = ("check", "guard", "requirement")
IDLE = ("not_applicable", "informative")


class Plain:
    """One evaluation, read only through the public interface."""

    def __init__(self, file, annex, folders):
        data = clausewise.check(file, annex, clauses=folders).to_dict()
        kinds = {entry["id"]: entry["kind"] for entry in data["clauses"]}
        judged = [c for c in data["clauses"] if c["kind"] in JUDGED and c["status"] not in IDLE]
        self.verdict = data["verdict"]
        self.values = {name: entry["value"] for name, entry in data["values"].items()}
        self.standings = {entry["id"]: [entry["status"], entry["utilisation"]] for entry in judged}
        self.modes = {mode["id"]: mode["status"] for mode in data["failure_modes"]}
        self.in_use = list(data["fingerprints"])
        results = [
            step["name"] for step in data["steps"] if kinds[step["clause"]] != "parameter" and not step["arguments"]
        ]
        graph = clausewise.graph(file, annex, clauses=folders)
        ends = [name for name in {*results, *self.standings} if name in graph]
        self.used = {name for layer in nx.bfs_layers(graph.reverse(copy=False), ends) for name in layer}
        self.rows = {
            (s["name"], *s["row"]): [s["value"], s["utilisation"]] for s in data["steps"] if s["name"] in kinds
        }
        self.calls = {(s["name"], str(s["arguments"])): s["value"] for s in data["steps"] if s["arguments"]}
        self.needs = {entry["id"]: entry["missing"] for entry in judged}
        self.sayings = {entry["id"]: entry["text"] for entry in data["doubts"] + data["findings"]}
        self.statuses = {entry["id"]: entry["status"] for entry in data["clauses"] if entry["status"] not in IDLE}
        self.kinds = kinds


@cache
def as_shipped(file, folders):
    return Plain(file, "EN", folders)


def differing(first, second):
    return {key for key in {*first, *second} if not alike(first.get(key), second.get(key))}


def hold_impact(before, after, touched, edits):
    """Returns the rules that are blamed."""
    used = before.used | after.used
    values = differing(before.values, after.values) & used
    clauses, modes = differing(before.standings, after.standings), differing(before.modes, after.modes)
    calls = {key for key in before.calls.keys() & after.calls.keys() if key in differing(before.calls, after.calls)}
    details = [differing(getattr(before, key), getattr(after, key)) for key in ("rows", "needs", "sayings")]
    ranges = [{name for name, status in side.statuses.items() if status == "out_of_range"} for side in (before, after)]
    differs = before.verdict != after.verdict or values or clauses or modes or any(details) or ranges[0] != ranges[1]
    differs = differs or any(name in used for name, _ in calls)
    # A note on a doubt was written against the guard as it stood.
    raised = {name for name, status in after.statuses.items() if status in ("doubtful", "justified")}
    differs = differs or any(edit.ids & raised for edit in edits if "guard" in edit.body)
    if touched is None:
        assert not differs, f"untouched, though these differ: {differs} {details}"
        return set()
    assert differs, "touched, though nothing in use differs"
    assert touched["verdict"] == {"before": before.verdict, "after": after.verdict}
    listed = {move["name"]: [move["before"], move["after"]] for move in touched["values"] if not move["arguments"]}
    assert listed == {name: [before.values.get(name), after.values.get(name)] for name in values}
    moves = {move["id"]: move for move in touched["clauses"]}
    assert {name for name, move in moves.items() if move["kind"] in JUDGED} <= clauses | details[1] | details[2] | {
        name for name, *_ in details[0]
    } | {name for edit in edits for name in edit.ids}
    for name in clauses:
        for when, side in (("before", before), ("after", after)):
            shown = [moves[name]["status"][when], moves[name]["utilisation"][when]]
            assert shown == side.standings.get(name, ["not_applicable", None])
    assert {mode["id"] for mode in touched["failure_modes"]} == modes
    if after.verdict == "incomplete" and before.verdict != "incomplete":
        assert touched["utilisation"]["after"] is None and touched["governing_utilisation"]["after"] is None
    edited, blamed = {name for edit in edits for name in edit.ids}, set()
    for move in touched["values"] + touched["clauses"] + touched["failure_modes"]:
        assert move["causes"] and set(move["causes"]) <= edited, move
        blamed |= set(move["causes"])
    return blamed


def hold_diff(changes, edits):
    assert changes.keys() <= {name for edit in edits for name in edit.ids}
    for edit in edits:
        assert not edit.ids or edit.ids & changes.keys(), edit
        if edit.cell:
            difference, *others = changes[edit.body["clause"]]["differences"]
            assert not others, others
            assert [float(difference[side].split()[0]) for side in ("before", "after")] == pytest.approx(edit.cell)


def random_edits(chance, catalogue, in_use):
    """Mostly of rules that the designs use. No rule is edited twice."""
    edits, taken, count = [], set(), chance.choice([1, 2, 2, 3, 4])
    codes = {catalogue.clauses[name].code for name in in_use}
    every = [name for name, clause in catalogue.clauses.items() if clause.code in codes]
    choices = [name for name in every if catalogue.clauses[name].kind == "parameter"]
    while len(edits) < count:
        name = chance.choice(chance.choice([in_use, in_use, in_use, every, choices]))
        edit = random_edit(chance, catalogue.clauses[name], catalogue)
        if edit and not taken & {name, *edit.ids}:
            edits.append(edit)
            taken |= {name, *edit.ids}
    return edits


def written(path, edits):
    path.write_text(yaml.safe_dump(json.loads(json.dumps(annex_of(edits)))), encoding="utf-8")
    return path


def designs_for(seed, folder):
    if seed % 2:
        return [EXAMPLES / f"{name}.yaml" for name in FAMILIES[seed // 2 % len(FAMILIES)]], ()
    for position, design in enumerate(BEAMS):
        (folder / f"beam-{position}.yaml").write_text(yaml.safe_dump(design))
    return sorted(folder.glob("beam-*.yaml")), FOLDERS


def trial(seed, folder):
    """Returns what came of each design."""
    files, folders = designs_for(seed, folder)
    catalogue, tally = catalogue_under("EN", folders), Counter()
    in_use = sorted({name for file in files for name in as_shipped(file, folders).in_use if name in catalogue.clauses})
    edits = random_edits(random.Random(seed), catalogue, in_use)
    annex = written(folder / f"annex-{seed}.yaml", edits)
    try:
        changes = {
            change["id"]: change for change in clausewise.diff("EN", annex, clauses=folders).to_dict()["changes"]
        }
    except clausewise.InputError:
        return Counter(["annex refused"])
    hold_diff(changes, edits)
    downstream = {check for change in changes.values() for check in change["checks"]}
    found = clausewise.impact(files, "EN", annex, clauses=folders).to_dict()
    touched = {design["file"]: design for design in found["designs"]}
    for file in files:
        try:
            before, after = as_shipped(file, folders), Plain(file, annex, folders)
        except clausewise.InputError:  # as when two clauses have come to define one quantity
            assert str(file) in [error["file"] for error in found["errors"]]
            tally["design refused"] += 1
            continue
        blamed = hold_impact(before, after, touched.get(str(file)), edits)
        assert blamed <= changes.keys()
        moved = differing(before.standings, after.standings)
        assert {name for name in moved if (before.kinds | after.kinds)[name] != "requirement"} <= downstream
        tally["touched" if str(file) in touched else "untouched"] += 1
        tally["verdict changed"] += before.verdict != after.verdict
        culprits = [edit for edit in edits if edit.ids & blamed]
        if blamed and len(culprits) < len(edits):  # no cause is left out: those named are enough
            alone = Plain(file, written(folder / f"alone-{seed}-{file.stem}.yaml", culprits), folders)
            assert not differing(alone.values, after.values) & (alone.used | after.used)
            assert alone.verdict == after.verdict
            tally["causes tried alone"] += 1
    return tally


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("changes")


def test_diff_and_impact_agree_with_two_plain_evaluations(folder):
    tally = sum((trial(seed, folder) for seed in range(12)), Counter())
    assert min(tally[key] for key in ("touched", "untouched", "verdict changed", "causes tried alone")) >= 3, tally


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("usage.Usage.__contains__", lambda self, name: False),
        ("causes.Causes.of_value", lambda self, name: frozenset(["TOY/scope"])),
        ("comparison.Comparison._modes", lambda self: ()),
    ],
    ids=["values are dropped", "an unedited rule is blamed", "failure modes are dropped"],
)
def test_the_trials_catch_a_fault(folder, monkeypatch, name, fault):
    monkeypatch.setattr(f"clausewise.changes.{name}", fault)
    with pytest.raises(AssertionError):
        for seed in range(0, 12, 2):
            trial(seed, folder)


if __name__ == "__main__":
    import traceback

    total = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for seed in range(int(sys.argv[1]), int(sys.argv[2]) + 1):
            try:
                total += trial(seed, Path(scratch)) + Counter(["annexes"])
            except AssertionError:
                total["FAILED"] += 1
                print(f"seed {seed}", (Path(scratch) / f"annex-{seed}.yaml").read_text(), traceback.format_exc(-1))
            print(seed, dict(total), file=sys.stderr)
