import numpy as np
import pytest

import trihybrid


@pytest.mark.parametrize(
    "shape, axes, settings",
    [
        ((80, 4), None, {"architecture": "pc", "noise": "0dBm", "weights": [1, 2, 3, 4]}),
        ((3, 80, 4), None, {"convention": "transpose", "objective": "ee"}),
        ((3, 80, 2), "subcarrier,point,user", {"chains": 3}),
        ((2, 80, 2, 2), "trial,point,user,antenna", {"streams": 2}),
        ((9, 2), None, {"positions": np.arange(9) * 0.7}),
    ],
)
def test_a_design_gets_its_own_score_back(channels, shape, axes, settings):
    H = channels(*shape)
    d = trihybrid.design(H, axes=axes, **settings)
    score = trihybrid.evaluate(H, d, axes=axes)
    assert np.array_equal(score.objective, d.objective)
    assert np.array_equal(score.rates, d.rates)
    assert score.feasible.all() and score.violations == ()


def test_one_design_meets_every_trial_under_new_settings(channels):
    H = channels(3, 80, 4)
    d = trihybrid.design(H[0])
    score = trihybrid.evaluate(H, d, max_power="0.5W")
    assert score.objective[0] == d.objective > score.objective[1]
    assert not score.feasible.any()
    assert [sentence[:8] for sentence in score.violations] == ["trial 0:", "trial 1:", "trial 2:"]


def test_takes_a_stored_file_and_another_solvers_precoder(channels, command_line):
    H = channels(2, 80, 4)
    stored = command_line(H, "--noise=3dBm")
    assert np.array_equal(trihybrid.evaluate(H, stored).rates, stored["rates"])
    h = H[0, :8, :1]
    score = trihybrid.evaluate(h, {"precoder": h / np.linalg.norm(h)})
    assert score.spectral_efficiency == pytest.approx(np.log2(1 + 100 * np.linalg.norm(h) ** 2))


def test_generated_channels_are_made_again():
    d = trihybrid.design(trials=2, seed=5)
    assert np.array_equal(trihybrid.evaluate(None, d).rates, d.rates)


def test_a_misfit_names_its_cause(channels):
    d = trihybrid.design(channels(80, 4))
    with pytest.raises(ValueError, match="serves 4 users, but the channel has 3"):
        trihybrid.evaluate(channels(80, 3), d)
    with pytest.raises(ValueError, match="no analog"):
        trihybrid.evaluate(channels(80, 4), {"digital": d.digital})
    with pytest.raises(ValueError, match="Design or a mapping"):
        trihybrid.evaluate(channels(80, 4), d.digital)
