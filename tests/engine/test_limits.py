"""Files that are passed around cannot run code, hang the program or read outside their folder."""

import subprocess
import sys

import pytest
from hostile import HOSTILE
from samples import TANK_TEXT, TOY, beam, tank

import clausewise


@pytest.mark.parametrize("name", HOSTILE)
def test_a_hostile_annex_is_refused(write, name):
    content, cause = HOSTILE[name]
    write("other.yaml", "annex: OTHER")
    with pytest.raises(clausewise.InputError, match=cause):
        clausewise.check(tank(), annex=write("office/annex.yaml", content))


def test_two_annexes_cannot_extend_each_other(write):
    write("b.yaml", "annex: B\nextends: a.yaml")
    with pytest.raises(clausewise.InputError, match="A -> B -> A"):
        clausewise.check(tank(), annex=write("a.yaml", "annex: A\nextends: b.yaml"))


@pytest.mark.skipif(sys.platform == "win32", reason="needs symbolic links")
def test_a_link_does_not_lead_out_of_the_folder(write):
    annex = write("office/annex.yaml", "annex: X\nextends: link.yaml")
    (annex.parent / "link.yaml").symlink_to(write("other.yaml", "annex: OTHER"))
    with pytest.raises(clausewise.InputError, match="outside the folder"):
        clausewise.check(tank(), annex=annex)
    with pytest.raises(clausewise.InputError, match="outside the folder"):
        clausewise.check(tank(), clauses=[annex.parent])


@pytest.mark.skipif(sys.platform == "win32", reason="needs symbolic links")
def test_a_linked_folder_is_refused_and_not_passed_over(write):
    folder = write("office/annex.yaml", "annex: X").parent
    (folder / "more").symlink_to(write("elsewhere/other.yaml", "annex: OTHER").parent)
    with pytest.raises(clausewise.InputError, match="outside the folder"):
        clausewise.check(tank(), clauses=[folder])


def test_too_many_rows_are_refused():
    with pytest.raises(clausewise.InputError, match="1 to 10000 rows"):
        clausewise.check(tank(layers=[{"h": "1 m"}] * 10_001))


@pytest.mark.skipif(sys.platform != "linux", reason="caps the address space")
def test_the_refusals_fit_under_a_cap_on_memory(write):
    annexes = [write(f"{at}/annex.yaml", content) for at, (content, _) in enumerate(HOSTILE.values())]
    script = (
        "import resource, sys, clausewise, networkx, jsonschema, pint\n"
        "used = int(open('/proc/self/statm').read().split()[0]) * resource.getpagesize()\n"
        "resource.setrlimit(resource.RLIMIT_AS, (used + 200 * 2**20,) * 2)\n"
        "for annex in sys.argv[2:]:\n"
        "    try: clausewise.check(sys.argv[1], annex)\n"
        "    except clausewise.InputError: print('refused')\n"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, write("tank.yaml", TANK_TEXT), *annexes], capture_output=True, text=True
    )
    assert (done.stdout.split(), done.stderr) == (["refused"] * len(HOSTILE), "")


def test_calls_that_multiply_through_sums_are_stopped(write):
    quantities = "".join(f"  site.f{i}: {{name: f, arguments: {{u: ''}}}}\n" for i in range(4))
    values = "".join(f"  site.f{i}(u): sum(f{i + 1}(1000 * u + row(layers)), layers)\n" for i in range(3))
    annex = write("a.yaml", f"annex: X\nquantities:\n{quantities}set:\n{values}  site.f3(u): u\n  site.S: f0(1)")
    with pytest.raises(clausewise.InputError, match="30000 calls"):
        clausewise.check(tank(layers=[{"h": "1 m"}] * 1000), annex)


def test_wording_a_result_spends_no_more_terms_than_checking_it(write, monkeypatch):
    rules = """
    code: TOY
    scope: beam
    quantities: {spread: {name: Spread, unit: kN, arguments: {z: m}}, loads.share: {name: Share, unit: kN}}
    clauses:
      - {id: spread, refs: ["9"], title: Spread, defines: {"spread(z)": "largest(loads.P * z / m, loads)"}}
      - {id: share, refs: ["9"], scope: loads, title: Share, defines: {share: spread(x)}}
    """
    monkeypatch.setattr("clausewise.limits.TERMS", 14_000)  # a hundred calls of a hundred terms, and the toy's own sums
    loads = [{"x": f"{row} cm", "P": "1 kN"} for row in range(1, 101)]
    result = clausewise.check(beam(loads=loads), clauses=[TOY, write("own/rules.yaml", rules).parent])
    assert result.to_dict()["values"]["loads.share"]["value"][-1] == pytest.approx(1000)
