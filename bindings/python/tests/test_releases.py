"""Holds what each release promised. config/released/record.sh wrote its signatures."""

import inspect
from pathlib import Path

import pytest

import trihybrid

RELEASED = Path(__file__).parents[3] / "config" / "released"
LINES = [line for file in RELEASED.glob("*/python.txt") for line in file.read_text().splitlines()]


def test_there_is_a_release():
    assert LINES


@pytest.mark.parametrize("line", LINES, ids=lambda line: line.split()[0])
def test_a_released_call_still_binds(line):
    """A word is a parameter's name and kind, and ends with ? if it has a default."""
    name, *words = line.split()
    now = inspect.signature(getattr(trihybrid, name)).parameters
    for place, word in enumerate(words):
        parameter, kind = word.rstrip("?").split(":")
        assert now[parameter].kind.name == kind
        assert "POSITIONAL" not in kind or list(now)[place] == parameter
        assert not word.endswith("?") or now[parameter].default is not inspect.Parameter.empty
    for added in now.keys() - {word.split(":")[0] for word in words}:
        assert now[added].default is not inspect.Parameter.empty
