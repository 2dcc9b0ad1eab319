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
        ((2, 32, 3), None, {"array": "dma", "guide": np.exp(1j * np.arange(4)) / 2}),
        ((32, 2), None, {"array": "dma", "element_bits": 2, "noise": ["1mW", "2mW"]}),
        (
            (4, 80, 2),
            "subcarrier,point,user",
            {"delays": 2, "carrier": "1GHz", "bandwidth": "1GHz"},
        ),
        ((80, 4), None, {"port_groups": [3, 5], "port_power": ["0.2W", "0.4W"]}),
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


def test_a_metasurface_behind_delays_recomputes_with_numpy(channels):
    H = channels(4, 32, 2)
    guide = channels(8, 4, seed=2) / 4
    band = {"axes": "subcarrier,point,user", "carrier": "10GHz", "bandwidth": "2GHz"}
    d = trihybrid.design(H, array="dma", guide=guide, delays=2, noise=["1mW", "3mW"], **band)

    frequencies = 10e9 + 0.5e9 * (np.arange(4) - 1.5)
    turns = np.multiply.outer(frequencies, np.repeat(d.delays, 4, 0))
    sent = (d.analog * np.exp(-2j * np.pi * turns)) @ d.digital
    seen = np.einsum("nl,snlk->snk", (guide * d.element_weights).conj(), H.reshape(4, 8, 4, 2))
    gains = abs(seen.conj().swapaxes(1, 2) @ sent) ** 2
    own = gains.diagonal(axis1=1, axis2=2)
    rates = np.log2(1 + own / (gains.sum(2) - own + d.noise_power / 4)).mean(0)

    assert d.format == 3 and np.array_equal(d.guide, guide)
    assert rates == pytest.approx(d.rates)
    parts = ("analog", "digital", "element_weights", "delays", "guide", "format")
    mine = {name: getattr(d, name) for name in parts}
    assert trihybrid.evaluate(H, mine, noise=["1mW", "3mW"], **band).rates == pytest.approx(rates)
    assert trihybrid.evaluate(H, d, guide=guide / 2, **band).objective < d.objective
