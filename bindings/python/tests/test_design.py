import re
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import trihybrid


def sum_rate(H, d):
    G = abs(H[d.selection].conj().T @ d.analog @ d.digital) ** 2
    return np.log2(1 + G.diagonal() / (G.sum(1) - G.diagonal() + d.noise_power)).sum()


@pytest.mark.parametrize(
    "shape, settings",
    [
        ((3, 80, 4), {}),
        ((3, 80, 4), {"architecture": "pc", "objective": "ee", "max_power": "20dBm"}),
        ((2, 80, 3), {"convention": "transpose", "phase_bits": 2, "weights": "4,2,0.1"}),
        ((2, 80, 4), {"port_power": "0.13W", "min_rate": 2, "seed": 7}),
        ((2, 3, 80, 2, 2), {"axes": "trial,subcarrier,point,user,antenna", "streams": 2}),
        ((30, 80), {"axes": "user,point", "users": 4, "trials": 3, "method": "rzf"}),
    ],
)
def test_equals_the_command_line_bit_for_bit(channels, command_line, shape, settings):
    H = channels(*shape)
    stored = command_line(H, *(f"--{k.replace('_', '-')}={v}" for k, v in settings.items()))
    # The second call reuses the first one's designer.
    for d in trihybrid.design(H, **settings), trihybrid.design(H, **settings):
        for name in set(stored) - {"seconds", "settings"}:
            ours = np.asarray(getattr(d, re.sub("([A-Z])", r"_\1", name).lower()))
            assert (ours.dtype, ours.shape) == (stored[name].dtype, stored[name].shape), name
            assert ours.tobytes() == stored[name].tobytes(), name


@pytest.mark.parametrize("seed", range(20))
def test_any_memory_layout_gives_its_own_channels_score(channels, seed):
    rng = np.random.default_rng(seed)
    H = channels(80, rng.integers(1, 4), seed=seed)
    H = [H, H.real, H.astype(np.complex64), np.rint(3 * H.real).astype(int)][seed % 4]
    forms = [np.asfortranarray(H), np.repeat(H, 2, 0)[::2], H.astype(H.dtype.newbyteorder())]
    frozen = np.broadcast_to(H, H.shape)
    designs = [trihybrid.design(form, effort=0) for form in [H, H.tolist(), frozen, *forms]]
    assert designs[0].spectral_efficiency == pytest.approx(sum_rate(H, designs[0]), rel=1e-12)
    assert all(np.array_equal(d.digital, designs[0].digital) for d in designs)


def test_only_a_batch_has_a_trial_axis(channels):
    assert trihybrid.design(channels(80, 4)).analog.shape == (8, 4)
    assert isinstance(trihybrid.design(channels(80, 4)).spectral_efficiency, float)
    assert trihybrid.design(channels(1, 80, 4)).analog.shape == (1, 8, 4)
    assert trihybrid.design(channels(5, 80, 1)).rates.shape == (5, 1)
    assert trihybrid.design(channels(80)).rates.shape == (1,)
    wide = trihybrid.design(channels(3, 80, 4), axes=["subcarrier", "point", "user"])
    assert (wide.format, wide.digital.shape) == (2, (3, 4, 4))
    assert trihybrid.design().rates.shape == (4,)
    assert trihybrid.design(trials=1, users=2).rates.shape == (1, 2)


def test_takes_pythons_own_values(channels, tmp_path):
    H = channels(36, 2)
    plain = trihybrid.design(H, grid="6x6", ports=2, weights="1,0.25", spacing="0.3")
    np.save(tmp_path / "h --ports.npy", H)
    own = trihybrid.design(
        channel=tmp_path / "h --ports.npy",
        grid=(6, 6),
        ports=np.float64(2),
        weights=np.array([1, 0.25]),
        spacing=0.3,
        phase_bits=None,
    )
    assert np.array_equal(own.digital, plain.digital)


def test_other_positions_are_not_taken_for_the_last_ones(channels):
    H = channels(8, 2)
    assert trihybrid.design(H, positions=np.arange(8.0), ports=4).coordinates[7, 0] == 7
    with pytest.raises(ValueError, match="ports"):
        trihybrid.design(H, positions=np.arange(8.0) / 10, ports=4)


def test_threads_get_their_own_designs(channels):
    H = channels(16, 80, 4)
    with ThreadPoolExecutor(4) as pool:
        each = [d.objective for d in pool.map(trihybrid.design, H)]
    assert np.array_equal(each, trihybrid.design(H).objective)


@pytest.mark.parametrize(
    "change, settings, cause",
    [
        (None, {"architecture": "xy"}, "'architecture': 'xy' is not one of fc, pc, fd"),
        (None, {"maxpower": "1W"}, "'maxpower' is not a setting; .* max_power"),
        (None, {"max_power": 1}, "max_power.*unit"),
        (None, {"ports": 2.5}, "'2.5' is not a whole number"),
        (None, {"weights": [1, 2]}, "weights"),
        (None, {"backend": "none"}, "none"),
        (None, {"channel": "h.npy"}, "H and channel"),
        (None, {"variable": "H"}, "drop variable"),
        (None, {"positions": np.ones((80, 4))}, "more columns than x, y and z"),
        (lambda H: None, {"channel": "missing.npy"}, "cannot read missing.npy"),
        (lambda H: H.T, {}, "axes user,point"),
        (lambda H: H * np.nan, {}, "NaN at point 0, user 0"),
        (lambda H: H * 1e9, {}, "120 dB"),
        (lambda H: H[:0], {}, "empty"),
        (lambda H: H[None, None], {}, "4 axes"),
        (lambda H: H.astype(str), {}, "array of numbers"),
        (lambda H: [[1, 2], [3]], {}, "array of numbers"),
        (lambda H: np.ma.masked_array(H), {}, "masked"),
        (lambda H: "h.npy", {}, "channel='h.npy'"),
    ],
)
def test_bad_input_names_its_cause(channels, change, settings, cause):
    H = channels(80, 4)
    trihybrid.design(H)
    with pytest.raises(ValueError, match=cause):
        trihybrid.design(change(H) if change else H, **settings)


def test_warns_as_the_command_does(channels):
    H = channels(80, 4)
    trihybrid.design(H)
    with pytest.warns(UserWarning, match="noise"):
        trihybrid.design(H * 1e-5)
    with pytest.warns(UserWarning, match="1 of 1 designs are outages"):
        assert trihybrid.design(H, min_rate=50).outage


def test_a_proof_bounds_the_design(channels):
    H = channels(2, 40, 3)
    d = trihybrid.design(H, architecture="fd", ports=4, prove=True, prove_gap=1e-5)
    assert d.proved.tolist() == [True, True]
    assert np.all((d.objective <= d.global_bound) & (d.global_bound <= 1.00001 * d.objective))
    assert np.array_equal(trihybrid.evaluate(H, d).objective, d.objective)
    assert trihybrid.design(H, ports=4, prove=False).global_bound is None
