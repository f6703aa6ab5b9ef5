"""Inside another program Clausewise changes nothing global, works from threads, and ends with an honest status."""

import gc
import os
import pickle
import subprocess
import sys
import weakref

import pytest
from samples import ROOT, TANK_TEXT, TOY, beam, tank

import clausewise

TANK = ROOT / "docs" / "examples" / "tank.yaml"


def python(script, *arguments, **environment):
    command = [sys.executable, script, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, env={**os.environ, **environment})
    assert done.returncode == 0, done.stderr
    return done.stdout


FROM_THREADS = """
import sys, threading
from concurrent.futures import ThreadPoolExecutor
import clausewise

sys.setswitchinterval(1e-5)
start = threading.Barrier(8)

def work(number):
    start.wait()
    result = clausewise.check(sys.argv[1])
    names = clausewise.closed_form(sys.argv[1], "tank.m").symbols if number % 2 else clausewise.graph(sys.argv[1])
    assert "tank.R" in names
    return result

with ThreadPoolExecutor(8) as pool:
    results = list(pool.map(work, range(8)))
    worded = list(pool.map(lambda _: results[0].to_dict(), range(4)))
print(len({result.values["tank.Q"] for result in results}), all(data == results[1].to_dict() for data in worded))
"""


def test_first_calls_from_eight_threads_agree(write):
    output = python(write("threads.py", FROM_THREADS), write("tank.yaml", TANK_TEXT), CLAUSEWISE_CACHE="off")
    assert output.split() == ["1", "True"]


UNTOUCHED = """
import gc, sys, warnings
import matplotlib, networkx, numpy, pint, sympy

def state():
    of_python = sys.getrecursionlimit(), gc.isenabled(), gc.get_threshold()
    return of_python, list(warnings.filters), numpy.geterr(), dict(matplotlib.rcParams)

matplotlib.use("agg")
before = state()
gc.disable = gc.set_threshold = sys.setrecursionlimit = None
import clausewise
clausewise.check(sys.argv[1]).write_report(sys.argv[2])
clausewise.vectorize(sys.argv[1], ["tank.R"], ["verdict"])({"tank.R": [0.0, 9.0]})
clausewise.closed_form(sys.argv[1], "tank.Q")
print(state() == before)
"""


def test_nothing_global_changes(write, tmp_path):
    assert python(write("host.py", UNTOUCHED), write("tank.yaml", TANK_TEXT), tmp_path / "tank.html") == "True\n"


def chain_of_rules(write, length, call=""):
    arguments = ", arguments: {u: ''}" if call else ""
    quantities = "".join(f"  beam.x{i}: {{name: x{arguments}}}\n" for i in range(length))
    values = "".join(f"  beam.x{i}{call}: {'(' * 20}x{i + 1}{call}{' + 1)' * 20}\n" for i in range(length - 1))
    last, first = f"  beam.x{length - 1}{call}: L / m\n", f"  beam.gamma: x0{call.replace('u', '1')}\n"
    return write("long.yaml", f"annex: LONG\nquantities:\n{quantities}set:\n{values}{last}{first}")


@pytest.mark.parametrize("call", ["", "(u)"])
def test_the_longest_chain_needs_no_deep_stack(write, call):
    annex, expected = chain_of_rules(write, 130, call), 4 + 129 * 20
    result = clausewise.check(beam(), annex, clauses=[TOY])
    assert result.to_dict()["values"]["beam.gamma"]["value"] == expected
    assert "beam.gamma" in result.explain("beam.gamma").to_text()
    function = clausewise.vectorize(beam(), ["beam.L"], ["beam.gamma"], annex, clauses=[TOY])
    assert function({"beam.L": [4.0]})["beam.gamma"] == [expected]
    form = clausewise.closed_form(beam(), "beam.gamma", annex, clauses=[TOY])
    assert form.expression.subs(form.symbols["beam.L"], 4) == expected


def test_a_result_cannot_be_changed():
    result = clausewise.check(beam(), clauses=[TOY])
    for name in ("verdict", "values", "clauses", "anything"):
        with pytest.raises(AttributeError):
            setattr(result, name, None)
    with pytest.raises(TypeError):
        result.values["beam.L"] = 1.0
    result.values["loads.x"].clear()
    result.to_dict()["design"]["beam"].clear()
    assert result.values["loads.x"] == [1, 3] and result.to_dict()["design"]["beam"]


def test_a_result_is_freed_without_the_cycle_collector():
    """Collecting the traces of many designs took a quarter of their time."""
    gc.disable()
    try:
        evaluator = weakref.ref(clausewise.check(TANK)._derivation._evaluator)
        assert evaluator() is None
    finally:
        gc.enable()


def test_a_result_does_not_follow_its_mapping():
    design = tank()
    result = clausewise.check(design)
    design["tank"]["R"] = "1 m"
    assert result.to_dict()["design"]["tank"]["R"] == "9 m"


@pytest.mark.parametrize(
    "view",
    [
        lambda: clausewise.check(TANK),
        lambda: clausewise.check_all([TANK]),
        lambda: clausewise.audit(tank(), status="applies"),
        lambda: clausewise.explain(tank(), "tank.Q"),
        lambda: clausewise.closed_form(tank(tank={"method": "rigid"}), "tank.m_i"),
        lambda: clausewise.sensitivities(tank(), "tank.m"),
        lambda: clausewise.solve(tank(), "tank.R", ["5 m", "9 m"], "tank.m == 2000 t"),
        lambda: clausewise.diff("EN", "ES"),
        lambda: clausewise.diff(tank(), tank(tank={"R": "8 m"})),
        lambda: clausewise.impact([TANK], "EN", "ES"),
    ],
)
def test_a_result_is_the_same_after_pickling(view):
    original = view()
    data = original.to_dict()
    assert pickle.loads(pickle.dumps(original)).to_dict() == data


NO_MAIN_GUARD = """
import sys, clausewise, clausewise.changes.parallel
clausewise.changes.parallel._WORTH_A_POOL = 1
print("started")
print(len(clausewise.impact(sys.argv[1], "EN", sys.argv[2], processes=2).verdicts))
"""


def test_impact_spreads_over_processes_from_a_script_with_no_main_guard(write):
    for name in "abc":
        folder = write(f"designs/{name}.yaml", TANK_TEXT).parent
    annex = write("office.yaml", "annex: OFFICE\nset: {project.gamma_I: 1.5}")
    assert python(write("script.py", NO_MAIN_GUARD), folder, annex).split() == ["started", "3"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX pipes")
@pytest.mark.parametrize("arguments", [["check", TANK], ["check", TANK, "--format", "json"], ["--help"]])
def test_a_closed_pipe_is_not_a_failed_check(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([sys.executable, "-m", "clausewise", *arguments], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize(("error", "status"), [(ZeroDivisionError, 70), (OSError, 74), (KeyboardInterrupt, 130)])
def test_a_fault_of_ours_is_not_a_failed_check(run, monkeypatch, error, status):
    def broken(*arguments):
        raise error

    monkeypatch.setattr("clausewise.api.results.evaluate", broken)
    assert run("check", TANK).status == status
