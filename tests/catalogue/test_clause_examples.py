import pytest

from clausewise.catalogue.loader import load_catalogue
from clausewise.errors import Faults
from clausewise.linting.examples import check_examples

CATALOGUE = load_catalogue()
COMPUTING = [clause for clause in CATALOGUE.clauses.values() if clause.examples or clause.check or clause.definitions]


@pytest.mark.parametrize("clause", COMPUTING, ids=lambda clause: clause.id)
def test_examples_hold_and_reach_every_branch(clause):
    faults = Faults()
    check_examples(clause, CATALOGUE, faults)
    assert [str(fault) for fault in faults.found] == []
