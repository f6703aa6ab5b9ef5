"""A reason is the facts that decided, by their names, in the reader's language."""

import pytest
from reports import sample_mast

from clausewise.report.document.assembly import design_report
from clausewise.report.document.model import WorkedStep, text_of


def derived(folder, mast=None, **clause):
    def add(rules):
        rules["clauses"].append({"id": "new", "refs": ["9"], "title": "New", **clause})

    derivation = sample_mast.derivation(
        sample_mast.design(**mast or {}), sample_mast.changed_clauses(folder / "c", add)
    )
    return derivation, next(outcome for outcome in derivation.outcomes if outcome.clause.id == "MAST/new")


@pytest.mark.parametrize(
    ("applies", "status", "english", "spanish"),
    [
        ('finish == "clad" and v > 1 m/s', "not_applicable", "Finish: Bare steel", "Acabado: Acero visto"),
        ('is_guyed or finish in ("bare", "clad")', "manual", "Finish: Bare steel", "Acabado: Acero visto"),
        ("has(mast) and not is_guyed", "manual", "Held by guys: no", "Atirantado: no"),
        (
            "is_guyed or 10 m/s < v < 30 m/s",
            "not_applicable",
            "Held by guys: no; Wind speed (40 m/s) ≥ 30 m/s",
            "Atirantado: no; Velocidad del viento (40 m/s) ≥ 30 m/s",
        ),
        ("2 * abs(e) > 1.00001 m", "not_applicable", "2 · abs(e) = 1 m ≤ 1.00001 m", "2 · abs(e) = 1 m ≤ 1,00001 m"),
        (
            "any(mast_levels.A > 3.5 m2, mast_levels)",
            "manual",
            "Waist, Exposed area (4 m2) > 3.5 m2",
            "Waist, Área expuesta (4 m2) > 3,5 m2",
        ),
        (
            "any(mast_levels.A > 5 m2, mast_levels)",
            "not_applicable",
            "in no row of mast levels, Exposed area > 5 m2",
            "en ninguna fila de niveles, Área expuesta > 5 m2",
        ),
        ("given(c)", "not_applicable", "Shape factor: not given", "Coeficiente de forma: no se da"),
    ],
)
def test_only_the_deciding_facts_are_named(tmp_path, applies, status, english, spanish):
    derivation, outcome = derived(tmp_path, kind="requirement", applies=applies)
    reason = derivation.reason(outcome)
    assert (outcome.status, reason.en, reason.es) == (status, english, spanish)


def test_an_undecided_condition_names_what_is_still_open(tmp_path):
    condition = 'not is_guyed and finish == "clad"'
    derivation, outcome = derived(tmp_path, {"finish": None}, kind="requirement", applies=condition)
    assert derivation.reason(outcome).en == "applies if Finish: Clad; needs Finish (mast.finish)"


@pytest.mark.parametrize(
    ("check", "lines", "reason", "outcome"),
    [
        ("is_guyed or v <= 50 m/s", ["v ≤ 50 m/s", " ⇒ 40 m/s ≤ 50 m/s"], [], "pass utilisation 0.80"),
        (
            "v <= 50 m/s or abs(e) <= 1 m",
            ["|e| ≤ 1 m", " ⇒ |−0.5 m| ≤ 1 m", " ⇒ 0.5 m ≤ 1 m"],
            [],
            "pass utilisation 0.50",
        ),
        ("not is_guyed or v <= 30 m/s", [], ["Reason: Held by guys: no"], "pass"),
        (
            "is_guyed or v <= 20 m/s",
            ["v ≤ 20 m/s", " ⇒ 40 m/s ≤ 20 m/s"],
            ["Reason: Held by guys: no"],
            "FAIL utilisation 2.00",
        ),
    ],
)
def test_a_check_shows_the_comparison_that_gave_its_utilisation(tmp_path, check, lines, reason, outcome):
    derivation, _ = derived(tmp_path, check=check)
    blocks = [block for part in design_report(derivation, "en", "full", plots=False).sections for block in part.blocks]
    (step,) = (block for block in blocks if isinstance(block, WorkedStep) and block.anchor == "check-MAST-new")
    assert [line.text for line in step.lines] == lines
    assert ([text_of(remark.content) for remark in step.remarks], text_of(step.outcome)) == (reason, outcome)
