"""Runs a Python function as one of the kit's methods."""

import functools
import json
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import jpype
import numpy as np

from . import _bridge
from ._results import Complexes, Design, Flags, Integers, Reals


@dataclass(frozen=True, eq=False)
class Problem:
    """What a function of `sweep` is asked. Powers are in watts, and indices count from 0."""

    objective: str
    """One of se, ee, maxmin and power."""
    architecture: str
    """One of fd, fc and pc."""
    array: str
    """It is rcraa if the points are chosen. Otherwise they must be `first_selection`."""
    points: int
    users: int
    antennas: int
    """Those of each user."""
    subcarriers: int
    streams: int
    """Those of each user."""
    ports: int
    chains: int
    phase_bits: int
    """0 for continuous phases."""
    delay_lines: int
    """Those of each chain."""
    seed: int
    max_power: float
    """The most that may be sent in all."""
    port_power: float
    """A power that every port may send."""
    noise_power: float
    """Each user's. Where their noises differ, the channel is scaled to suit this one."""
    weights: Reals
    """Each user's, with a mean of 1."""
    min_rates: Reals
    connects: Flags = field(repr=False)
    """Which entries of the analog precoder have a phase shifter, ports x chains."""
    guide: Complexes = field(repr=False)
    """The response of a metasurface's guides, ports x elements. Other arrays have no elements."""
    first_selection: Integers
    """A valid point for each port: the fixed array's, or the paper's first choice."""
    _java: Any = field(repr=False)

    def too_close(self, point: int, other: int) -> bool:
        """Returns whether two points cannot both have a port."""
        if not (0 <= point < self.points and 0 <= other < self.points):
            raise IndexError(f"the points are 0 to {self.points - 1}, not {point} and {other}")
        return bool(self._java.tooClose(int(point), int(other)))

    def total_power(self, transmit_power: float) -> float:
        """Returns what the hardware draws, by which the energy efficiency divides."""
        return float(self._java.totalPower(float(transmit_power)))


Function = Callable[[Complexes, Problem], Mapping[str, Any] | Design]


class Caller:
    """Calls a sweep's functions for Java, one at a time, and keeps the first error."""

    def __init__(self) -> None:
        self.error: BaseException | None = None
        self.answered: set[str] = set()
        self._lock = threading.Lock()

    def proxy(self, name: str, function: Function) -> Any:
        """Returns the function as Java takes it."""
        solve = functools.partial(self._solve, name, function)
        return jpype.JProxy(
            "org.trihybrid.io.internal.bridge.ForeignSolver$Function", {"solve": solve}
        )

    def close(self) -> BaseException | None:
        """Waits for a running call, refuses later ones, and returns any error."""
        with self._lock:
            error, self.error = self.error, RuntimeError("the sweep has ended")
        return error

    def _solve(
        self,
        name: str,
        function: Function,
        java: Any,
        text: Any,
        channel: Any,
        first: Any,
        reply: Any,
    ) -> bool:
        with self._lock:
            if self.error is not None:
                return False
            try:
                problem = Problem(
                    **_described(str(text)),
                    first_selection=np.array(memoryview(first), np.int64),
                    _java=java,
                )
                H = np.array(memoryview(channel)).view(np.complex128).reshape(_shape(problem))
                result = function(H, problem)
                parts = vars(result) if isinstance(result, Design) else result
                if not isinstance(parts, Mapping):
                    raise ValueError(
                        "a method must return a mapping with selection, and with precoder or analog"
                        f" and digital, not {type(result).__name__}"
                    )
                _bridge.add(reply, _bridge.parts(parts))
                self.answered.add(name)
            except BaseException as error:
                self.error = error
            return self.error is None


def _shape(problem: Problem) -> list[int]:
    subcarriers = [problem.subcarriers] if problem.subcarriers > 1 else []
    antennas = [problem.antennas] if problem.antennas > 1 else []
    return [*subcarriers, problem.points, problem.users, *antennas]


@functools.lru_cache(maxsize=1024)
def _described(text: str) -> dict[str, Any]:
    """Its arrays serve every trial, so they cannot be written."""
    entries: dict[str, Any] = json.loads(text)
    ports = entries["ports"]
    arrays = {
        "weights": np.array(entries["weights"]),
        "min_rates": np.array(entries["min_rates"]),
        "connects": np.array(entries["connects"], bool).reshape(ports, -1),
        "guide": np.array(entries["guide"], float).view(np.complex128).reshape(ports, -1),
    }
    for array in arrays.values():
        array.flags.writeable = False
    return {**entries, **arrays}
