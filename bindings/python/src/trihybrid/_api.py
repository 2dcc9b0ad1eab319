"""The calls that take or give arrays."""

import json
import os
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _bridge
from ._results import Complexes, Design, Score

_USUAL_AXES = {1: "point", 2: "point,user", 3: "trial,point,user"}


def design(
    H: ArrayLike | None = None,
    /,
    *,
    from_: Design | Mapping[str, Any] | None = None,
    keep: str | None = None,
    **settings: object,
) -> Design:
    """Chooses each port's point and the two precoders.

    `H` is points x users, or trials x points x users for a batch, and a user with the channel h
    receives h^H x. `axes` names any other order. Without `H`, the channels are generated, or read
    from the file that `channel` names.

    The settings are the flags of `trihybrid design`, with `_` for `-`. A power carries its unit,
    as in `max_power="20dBm"`. `positions` and `guide` may be arrays, and
    `None` leaves a setting out. `from_` is an earlier design, as `evaluate` takes it, of which
    `keep="points"` or `keep="analog"` stays.

    Raises:
        ValueError: with the cause, if the channel or a setting is wrong.
    """
    if (from_ is None) != (keep is None):
        raise ValueError("from_ and keep need each other; give both, or neither")
    given, arrays = _inputs(H, settings)
    earlier = None if from_ is None else _add_design(from_, given, arrays)
    with _bridge.errors():
        call = _bridge.start(given, arrays)
        reply = call.design() if earlier is None else call.redesign(*earlier, str(keep))
        entries = _bridge.results(reply)
    _warn(call)
    noise = entries.pop("noise_power")
    shared: dict[str, Any] = {
        "coordinates": entries.pop("coordinates", None),
        "guide": entries.pop("guide", None),
        "noise_power": noise if noise.ndim else float(noise),
        "format": int(entries.pop("format")),
        "settings": json.loads(str(reply.settings())),
    }
    made = Design(**_shaped(entries, _is_batch(given, entries)), **shared)
    return made._held_by(call.batch())


def channels(**settings: object) -> Complexes:
    """Returns the channels that `design` would take with these settings.

    The shape is points x users, after the trials if `trials` is given or a file has several.
    Several subcarriers add an axis before the points, and several antennas a user add the last.

    Raises:
        ValueError: with the cause, if a setting is wrong.
    """
    given, arrays = _inputs(None, settings)
    with _bridge.errors():
        call = _bridge.start(given, arrays)
        H: Complexes = _bridge.results(call.channels())["_h"]
    _warn(call)
    return H if len(H) > 1 or "trials" in given else H.reshape(H.shape[1:])


def evaluate(
    H: ArrayLike | None, design: Design | Mapping[str, Any], /, **settings: object
) -> Score:
    """Scores a design on a channel, and checks its constraints.

    `H` and the settings are as for `design`, and the design's own settings are their defaults. One
    design is scored on every trial of a batch, and several on one trial each.

    The design may also be a mapping, such as a loaded .npz file. It needs `selection`, which counts
    from 0, and either `analog` and `digital` or a fully digital `precoder`. A metasurface adds
    `element_weights`, and delay lines add `delays`. What `scipy.io.loadmat` returns is read as
    the MAT file would be, with its points from 1 and its trials last.

    Raises:
        ValueError: with the cause, if an input is wrong. A broken constraint is no error.
    """
    given, arrays = _inputs(H, settings)
    stored = _add_design(design, given, arrays)
    with _bridge.errors():
        call = _bridge.start(given, arrays)
        reply = call.evaluate(*stored)
        entries = _bridge.results(reply)
    _warn(call)
    batch = _is_batch(given, entries)
    violations = tuple(
        f"trial {trial}: {sentence}" if batch else str(sentence)
        for trial, broken in enumerate(call.violations())
        for sentence in broken
    )
    return Score(**_shaped(entries, batch), violations=violations)


def _add_design(
    design: object, given: Mapping[str, Any], arrays: dict[str, NDArray[Any]]
) -> tuple[str, bool]:
    """Adds a design's arrays, and returns its settings as JSON and whether it is MATLAB's."""
    if not isinstance(design, (Design, Mapping)):
        raise ValueError(f"the design must be a Design or a mapping, not {type(design).__name__}")
    parts = vars(design) if isinstance(design, Design) else design
    found = _bridge.parts(parts)
    arrays.update(
        {name: part for name, part in found.items() if name not in given or name != "guide"}
    )
    stored = parts.get("settings", {})
    struct = getattr(getattr(stored, "dtype", None), "names", None)
    matlab = "__header__" in parts or struct is not None
    if matlab:
        stored = _from_struct(stored)
    return json.dumps(stored) if isinstance(stored, dict) else str(stored), matlab


def _from_struct(struct: Any) -> dict[str, Any]:
    """Returns the settings of a MAT file, in any of the forms that SciPy gives a struct."""
    struct = struct if isinstance(struct, dict) else np.ravel(struct)[0]
    if isinstance(struct, np.void):
        struct = {name: struct[name] for name in struct.dtype.names or ()}
    fields = struct if isinstance(struct, dict) else vars(struct)
    return {
        name.replace("_", "-"): _bridge.text(name, np.ravel(value))
        for name, value in fields.items()
        if not name.startswith("_")
    }


def _inputs(
    H: ArrayLike | None, settings: Mapping[str, Any]
) -> tuple[dict[str, Any], dict[str, NDArray[Any]]]:
    """Takes the arrays out of the settings, in which a name then stands for each."""
    given = {name: value for name, value in settings.items() if value is not None}
    arrays = {}
    for name in _bridge.FILES:
        if isinstance(given.get(name), (str, bytes, os.PathLike)):
            given[name] = _bridge.path(given[name])
    for name in ("positions", "guide"):
        if not isinstance(given.get(name, ""), (str, bytes, os.PathLike)):
            arrays[name] = _bridge.numbers(name, given[name])
            given[name] = name
    if not isinstance(given.get("channel", ""), (str, bytes, os.PathLike)):
        raise ValueError("channel names a file; pass an array as the first argument")
    if H is not None:
        if "channel" in given:
            raise ValueError("H and channel both give the channels; drop one of the two")
        if isinstance(H, (str, os.PathLike)):
            raise ValueError(f"H must be an array of numbers; for a file, pass channel={H!r}")
        arrays["channel"] = _bridge.numbers("H", H)
        given["channel"] = "H"
        if "axes" not in given:
            given["axes"] = _usual_axes(arrays["channel"].ndim)
    return given, arrays


def _usual_axes(count: int) -> str:
    if count not in _USUAL_AXES:
        raise ValueError(
            f"H has {count} axes, and only 1 to 3 have a usual meaning; name them, as in"
            " axes='trial,subcarrier,point,user'"
        )
    return _USUAL_AXES[count]


def _is_batch(given: Mapping[str, Any], entries: Mapping[str, NDArray[Any]]) -> bool:
    """A batch keeps its axis even if it has one trial, so that a program sees one shape."""
    axes = given.get("axes", "")
    names = axes.split(",") if isinstance(axes, str) else axes
    return (
        len(entries["objective"]) > 1
        or "trials" in given
        or "trial" in (str(name).strip().lower() for name in names)
    )


def _shaped(entries: Mapping[str, NDArray[Any]], batch: bool) -> dict[str, Any]:
    return {name: array if batch else array[0] for name, array in entries.items()}


def _warn(call: Any) -> None:
    for message in call.warnings():
        warnings.warn(_bridge.reworded(message), stacklevel=3)
