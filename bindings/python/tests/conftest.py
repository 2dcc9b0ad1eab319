"""The tests run on the installed package, and compare it with the command line of its own jar."""

import subprocess
from pathlib import Path

import numpy as np
import pytest

import trihybrid


@pytest.fixture
def channels():
    """Makes seeded complex channels of any shape."""

    def make(*shape, seed=1):
        return np.random.default_rng(seed).normal(size=(*shape, 2)) @ [1, 1j] / np.sqrt(2)

    return make


@pytest.fixture
def command_line(tmp_path):
    """Runs design on an array, and loads the file that it writes."""

    def run(H, *flags):
        np.save(tmp_path / "h.npy", H)
        jar = Path(trihybrid.__file__).with_name("trihybrid.jar")
        design = ["java", "-jar", jar, "design", "--channel", "h.npy", "--out", "d.npz"]
        subprocess.run([*design, *flags], cwd=tmp_path, check=True, capture_output=True)
        return np.load(tmp_path / "d.npz")

    return run
