"""Each twin is a sound design next to one that a guard or a check must stop."""

import pytest
import yaml
from samples import TWINS

import clausewise


@pytest.mark.parametrize("path", TWINS, ids=lambda path: path.stem)
def test_a_sound_twin_passes_with_nothing_justified(path):
    assert "justify" not in yaml.safe_load(path.read_text(encoding="utf8"))
    result = clausewise.check(path)
    assert result.verdict == "pass", result.to_text()
