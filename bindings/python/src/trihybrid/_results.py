"""What the calls return. The names are those of a design file, in Python's spelling."""

import operator
import os
from dataclasses import dataclass, field, fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _bridge

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Design:
    """Points, precoders and their scores.

    The shapes are for one channel, whose scores are NumPy scalars. In a batch, each entry before
    `coordinates` has the trial as its first axis, and NaN pads the shorter histories.
    """

    selection: Integers
    """Each port's point, counted from 0."""
    analog: Complexes = field(repr=False)
    """The analog precoder, ports x chains."""
    digital: Complexes = field(repr=False)
    """The digital precoder, chains x users. From format 2: subcarriers x chains x streams."""
    sinr: Reals = field(repr=False)
    """Each user's ratio of signal to interference and noise."""
    rates: Reals
    """Each user's rate, in bit/s/Hz."""
    spectral_efficiency: Reals
    """The sum of the rates."""
    energy_efficiency: Reals
    """That sum over all the power that is drawn, in bit/s/Hz/W."""
    transmit_power: Reals
    """The radiated power, in watts."""
    objective: Reals
    """The value that was maximised."""
    upper_bound: Reals
    """A value of it that no precoder on these points exceeds."""
    iterations: Integers = field(repr=False)
    """The iterations of all the solves in the search."""
    converged: Flags
    """Whether the final solve met its tolerance."""
    seconds: Reals = field(repr=False)
    """The design's wall-clock time."""
    history: Reals = field(repr=False)
    """The objective after each iteration of the final solve."""
    search_history: Reals = field(repr=False)
    """The best objective after each step of the search."""
    port_powers: Reals | None = field(default=None, repr=False)
    """What each port radiates, in watts, if `port_power` was given."""
    outage: Flags | None = None
    """Whether a minimum rate is missed, if `min_rate` was given."""
    users: Integers | None = field(default=None, repr=False)
    """The users that were drawn from a pool, if `users` was given beside a channel."""
    element_weights: Complexes | None = field(default=None, kw_only=True, repr=False)
    """A metasurface's weights, ports x elements."""
    delays: Reals | None = field(default=None, kw_only=True, repr=False)
    """The delays in seconds, lines x chains, if there are delay lines."""
    global_bound: Reals | None = field(default=None, kw_only=True)
    """With `prove=True`, a value of the objective that no design on any points exceeds."""
    proved: Flags | None = field(default=None, kw_only=True)
    """Whether the design lies within `prove_gap` of that bound."""
    coordinates: Reals | None = field(default=None, repr=False)
    """Each point's x, y and z in wavelengths, if `positions` was given."""
    guide: Complexes | None = field(default=None, kw_only=True, repr=False)
    """The response of a metasurface's guides, ports x elements."""
    noise_power: Any = field(kw_only=True, repr=False)
    """The noise in watts: a float, or an array if each user has its own."""
    format: int = field(kw_only=True, repr=False)
    """The version of the design format, from 1 to 3."""
    settings: dict[str, Any] = field(kw_only=True, repr=False)
    """Each setting's value, under its flag's name."""

    def __getitem__(self, trial: int) -> "Design":
        """Returns one trial's design of a batch."""
        if np.ndim(self.objective) == 0:
            raise TypeError("this design is for one channel, and no batch")
        trial = range(len(self.objective))[operator.index(trial)]
        names = [each.name for each in fields(self)]
        own = {
            name: getattr(self, name)[trial]
            for name in names[: names.index("coordinates")]
            if getattr(self, name) is not None
        }
        for name in ("history", "search_history"):
            own[name] = own[name][~np.isnan(own[name])]
        batch = vars(self).get("_batch")
        return replace(self, **own)._held_by(None if batch is None else batch.only(trial))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a .npz, .mat or .json file, or a .csv summary, as `--out` does."""
        with _bridge.errors():
            self._in_java().save(_bridge.path(path))

    def plot(self, path: str | os.PathLike[str]) -> None:
        """Draws it, or a batch's first trial, into a .pdf, .svg or .png file."""
        with _bridge.errors():
            self._in_java().plot(_bridge.path(path))

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_batch"}

    def _held_by(self, batch: Any) -> "Design":
        vars(self)["_batch"] = batch
        return self

    def _in_java(self) -> Any:
        batch = vars(self).get("_batch")
        if batch is None:
            raise ValueError("a copied or unpickled design lacks its channel; save the original")
        return batch


@dataclass(frozen=True, eq=False)
class Score:
    """How a design does on a channel. The entries and their shapes are as in `Design`."""

    sinr: Reals = field(repr=False)
    rates: Reals
    port_powers: Reals = field(repr=False)
    spectral_efficiency: Reals
    energy_efficiency: Reals
    transmit_power: Reals
    objective: Reals
    outage: Flags
    feasible: Flags
    """Whether every constraint holds."""
    violations: tuple[str, ...]
    """A sentence for each broken constraint. In a batch, each starts with its trial."""
