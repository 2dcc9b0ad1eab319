import re
import traceback
from pathlib import Path

import numpy as np
import pytest

import trihybrid

SMALL = {"architecture": "fd", "points": 24, "ports": 3, "users": 2}


def rzf(H, problem):
    chosen = H[problem.first_selection]
    shift = problem.users * problem.noise_power / problem.max_power
    F = chosen @ np.linalg.inv(chosen.conj().T @ chosen + shift * np.eye(problem.users))
    F *= np.sqrt(problem.max_power / problem.users) / np.linalg.norm(F, axis=0)
    return {"selection": problem.first_selection, "precoder": F}


def test_a_copy_of_rzf_gives_its_rows(tmp_path):
    table = trihybrid.sweep(
        vary={"snr": ["-10dB", "20dB"], ("ports", "users"): [(8, 4), (4, 3)]},
        methods={"built in": "rzf", "a copy, mine": rzf},
        architecture="fd",
        trials=10,
        out=tmp_path,
    )
    mine = table["method"] == "a copy, mine"
    assert mine.sum() == 40 and {len(column) for column in table.values()} == {80}
    for name in ("spectral_efficiency", "energy_efficiency", "upper_bound", "rate_0", "rate_3"):
        np.testing.assert_allclose(table[name][mine], table[name][~mine], rtol=1e-9)
    assert table["snr"][0] == "-10dB" and table["users"][:4].tolist() == [4, 4, 3, 3]
    assert np.isnan(table["rate_3"][2])
    assert "a copy, mine" in (tmp_path / "se.svg").read_text(encoding="utf-8")
    assert (tmp_path / "rates.pdf").stat().st_size > 0


def test_an_error_shows_its_traceback_and_loses_no_row(tmp_path):
    calls = []

    def fragile(H, problem):
        calls.append(problem)
        if len(calls) == 6:
            raise ZeroDivisionError("mine")
        return rzf(H, problem)

    settings = {"methods": {"mine": fragile}, "trials": 8, "threads": 1, **SMALL}
    with pytest.raises(ZeroDivisionError) as caught:
        trihybrid.sweep(out=tmp_path / "a", **settings)
    assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "fragile"
    resumed = trihybrid.sweep(out=tmp_path / "a", **settings)
    assert len(calls) == 9
    assert np.array_equal(
        resumed["rate_1"], trihybrid.sweep(out=tmp_path / "b", **settings)["rate_1"]
    )


def test_a_changed_function_gets_a_warning(tmp_path):
    trihybrid.sweep(methods={"mine": rzf}, trials=1, out=tmp_path, **SMALL)
    with pytest.warns(UserWarning, match="earlier version of the function 'mine'"):
        trihybrid.sweep(methods={"mine": lambda H, p: rzf(H, p)}, trials=2, out=tmp_path, **SMALL)


@pytest.mark.parametrize(
    "function, error, cause",
    [
        (lambda H, p: {**rzf(H, p), "selection": [0, 1, 9]}, RuntimeError, "too close"),
        (lambda H, p: {**rzf(H, p), "precoder": np.ones((3, 2))}, RuntimeError, "above the limit"),
        (lambda H, p: {"selection": p.first_selection}, RuntimeError, "fully digital precoder"),
        (lambda H, p: None, ValueError, "must return a mapping"),
        (3, ValueError, "a name or a function"),
    ],
)
def test_a_wrong_design_is_refused(tmp_path, function, error, cause):
    with pytest.raises(error, match=cause):
        trihybrid.sweep(methods={"mine": function}, trials=1, out=tmp_path, **SMALL)


def test_a_function_gets_the_channels_and_the_problem_of_any_shape(tmp_path):
    shape = {"subcarriers": 3, "user_antennas": 2, "points": 24, "users": 2, "trials": 2}
    H = trihybrid.channels(**shape)
    hardware = {"axes": "subcarrier,point,user,antenna", "ports": 4, "architecture": "pc"}
    seen = []

    def kit(h, problem):
        seen.append(h)
        assert problem.connects.sum() == 4 and problem.too_close(0, 4) != problem.too_close(0, 5)
        assert problem.total_power(1) > 1 and problem.guide.size == 0
        return trihybrid.design(h, **hardware)

    given = {**hardware, "axes": "trial," + hardware["axes"], "threads": 1}
    table = trihybrid.sweep(H, methods={"fast": "fast", "kit": kit}, out=tmp_path, **given)
    assert np.array_equal(seen, H)
    assert np.array_equal(table["objective"][::2], table["objective"][1::2])


def test_the_tutorials_algorithm_becomes_a_curve(tmp_path, monkeypatch):
    page = Path(__file__).parents[3] / "docs" / "tutorial.md"
    names = {}
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.S)[1], names)
    table = names["table"]
    assert np.all(table["objective"] <= table["global_bound"])
    assert (tmp_path / "mine" / "se.pdf").read_bytes().startswith(b"%PDF")
    figure = (tmp_path / "mine" / "se.svg").read_text(encoding="utf-8")
    assert all(label in figure for label in ("Greedy", "Fast method", "RZF", "Proved bound"))
