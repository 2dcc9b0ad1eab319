import pickle
from importlib import metadata

import numpy as np
import pytest
import scipy.io

import trihybrid


def test_channels_are_those_of_a_design():
    settings = {"trials": 3, "seed": 4, "distance": 20, "pattern": "tr38901"}
    H = trihybrid.channels(**settings)
    assert np.array_equal(trihybrid.design(H, seed=4).digital, trihybrid.design(**settings).digital)
    assert trihybrid.channels(users=16).shape == (80, 16)


@pytest.mark.parametrize("extension", ["npz", "mat"])
def test_a_saved_batch_and_one_of_its_trials_score_the_same(channels, tmp_path, extension):
    H = channels(3, 80, 4)
    batch = trihybrid.design(H, architecture="pc", noise="20dBm", weights=[1, 2, 1, 1])
    file = tmp_path / f"d.{extension}"
    for design, h in (batch, H), (batch[-1], H[2]):
        design.save(file)
        forms = [{}, {"simplify_cells": True}, {"struct_as_record": False}]
        loaded = (
            [np.load(file)] if extension == "npz" else [scipy.io.loadmat(file, **f) for f in forms]
        )
        for stored in loaded:
            assert np.array_equal(trihybrid.evaluate(h, stored).objective, design.objective)


def test_a_trial_of_a_batch_is_the_design_for_its_channel(channels, tmp_path):
    H = channels(2, 80, 4)
    batch = trihybrid.design(H)
    for one, h in zip(batch, H, strict=True):
        assert np.array_equal(one.history, trihybrid.design(h).history)
    batch[1].plot(tmp_path / "d.svg")
    assert "<svg" in (tmp_path / "d.svg").read_text(encoding="utf-8")
    with pytest.raises(TypeError, match="no batch"):
        batch[0][0]
    with pytest.raises(ValueError, match="must end in"):
        batch.save(tmp_path / "d.txt")
    copy = pickle.loads(pickle.dumps(batch))
    assert np.array_equal(copy[1].digital, batch.digital[1])
    with pytest.raises(ValueError, match="unpickled"):
        copy.save(tmp_path / "d.npz")


def test_keeps_a_part_of_an_earlier_design(channels):
    first = trihybrid.design(channels(80, 4), architecture="pc")
    later = trihybrid.design(channels(2, 80, 4, seed=2), from_=first, keep="analog")
    assert np.array_equal(later.analog, [first.analog] * 2)
    assert later.settings["architecture"] == "pc"
    with pytest.raises(ValueError, match="need each other"):
        trihybrid.design(keep="points")


def test_a_file_is_found_after_a_change_of_folder(channels, tmp_path, monkeypatch):
    H = channels(80, 4)
    objective = trihybrid.design(H).objective
    monkeypatch.chdir(tmp_path)
    np.save("h.npy", H)
    assert trihybrid.design(channel="h.npy").objective == objective


def test_the_wheel_states_its_version_licence_and_platform():
    package = metadata.distribution("trihybrid")
    assert trihybrid.__version__ == package.version
    assert package.metadata["License"] == "Apache-2.0"
    assert "none-any" not in package.read_text("WHEEL")
