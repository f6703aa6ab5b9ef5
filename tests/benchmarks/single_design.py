"""One design: start-up, one more evaluation, and its reports."""

import math

from release import release_in
from samples import ROOT
from timing import Figure, best_times, command, process

import clausewise

LIBRARIES = "import sympy, numpy, networkx, yaml, jsonschema, pint; pint.UnitRegistry()"
TANK = ROOT / "docs" / "examples" / "tank.yaml"


def start_up():
    ours, theirs = best_times(lambda: command("check", TANK, expect=[0]), lambda: process("-c", LIBRARIES))
    return Figure(
        "`clausewise check` of the example tank, whole process",
        f"{ours:.2f} s; the imports {theirs:.2f} s; {ours / theirs:.2f} times",
        "at most 0.5 times",
        ours <= 0.5 * theirs,
    )


def one_more():
    traced, written = best_times(lambda: clausewise.check(TANK), lambda: clausewise.check(TANK).to_dict(), rounds=30)
    return Figure(
        "one more design with its trace",
        f"{traced * 1e3:.1f} ms; {written * 1e3:.0f} ms with all of it worded as JSON",
        "20 ms",
        traced <= 0.02,
    )


def html():
    from efficalc import Calculation, Input, sqrt
    from efficalc.report_builder import ReportBuilder

    def twenty_steps():
        value, radius = Input("H", 10.8, "m", "Depth"), Input("R", 9, "m", "Radius")
        for step in range(20):
            value = Calculation(f"x_{{{step}}}", sqrt(value * radius) / math.e + radius, "m", "A step", "A.3")

    steps = sum(bool(step["clause"]) for step in clausewise.explain(TANK, "tank.Q").to_dict()["steps"])
    ours, theirs = best_times(
        lambda: clausewise.explain(TANK, "tank.Q")._repr_html_(), lambda: ReportBuilder(twenty_steps).get_html_as_str()
    )
    return Figure(
        f"HTML of {steps} steps, with the evaluation",
        f"{ours * 1e3:.0f} ms; efficalc, 20 steps, {theirs * 1e3:.0f} ms",
        "faster",
        ours < theirs,
    )


def _building(folder, count):
    storeys = "  - {h: 3 m, m: 400 t, k: 9000 MN/m}\n" * count
    site = "ncse: {a_b: 0.12 g, K: 1, importance: normal, ground_type: II}"
    building = "building: {method: modal, system: concrete_frame, well_braced: false, damping: 5 %, mu: 2}"
    (folder / f"{count}.yaml").write_text(f"codes: [NCSE-02]\n{site}\n{building}\nstoreys:\n{storeys}")
    return folder / f"{count}.yaml"


def pdf(folder):
    """Both check the same file, and the release has no report but its full one."""
    release, line = release_in(folder), ("check", TANK, "--report", folder / "tank.pdf")
    ours, earlier = best_times(lambda: command(*line), lambda: command(*line, environment=release), rounds=5)
    return Figure(
        "standard PDF of the example tank, whole process",
        f"{ours:.2f} s; the full PDF of release 0.1.0 {earlier:.2f} s; {ours / earlier:.2f} times",
        "at most 1.0 times",
        ours <= earlier,
    )


def tall_building(folder):
    tall, low = _building(folder, 200), _building(folder, 3)
    long, short = best_times(lambda: command("check", tall), lambda: command("check", low), rounds=5)
    return Figure(
        "a building of 200 storeys against one of 3, all modes, whole processes",
        f"{long:.2f} s against {short:.2f} s; {long / short:.1f} times",
        "at most 2.5 times",
        long <= 2.5 * short,
    )
