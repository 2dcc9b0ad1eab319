"""A Monte Carlo study, in which Python functions may be methods."""

import csv
import hashlib
import inspect
import itertools
import json
import os
import tempfile
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _api, _bridge
from ._method import Caller, Function

Table = dict[str, NDArray[Any]]

_INTEGERS = ("trial", "case", "iterations")


def sweep(
    H: ArrayLike | None = None,
    /,
    *,
    out: str | os.PathLike[str],
    vary: Mapping[str | tuple[str, ...], Any] | None = None,
    methods: Mapping[str, str | Function] | None = None,
    skip_impossible: bool = False,
    **settings: object,
) -> Table:
    """Designs for every case on the same channels, as `trihybrid sweep` does.

    `vary` maps a setting to a list of values, or to a range such as "0dB:10:30dB". A tuple of
    settings steps together, through a list of tuples. `methods` maps each curve's label to a
    method's name or to `function(H, problem)`, which returns a mapping as `evaluate` takes it.
    `H` and the other settings are as for `design`.

    It writes the folder `out`, and goes on from the rows that are there. The result maps each
    column's name to an array with a row for each trial and case, as `pandas.DataFrame` takes it.

    Raises:
        ValueError: with the cause, if a setting is wrong or the folder holds another sweep.
        RuntimeError: if a function's design breaks a constraint. Its own errors pass as they are.
    """
    given, arrays = _api._inputs(H, {"user_rates": True, **settings})
    threads = int(given.pop("threads", os.cpu_count() or 1))
    functions = {name: each for name, each in (methods or {}).items() if not isinstance(each, str)}
    for name, function in functions.items():
        if not callable(function):
            raise ValueError(f"the method {name!r} must be a name or a function")
    caller = Caller()
    with tempfile.TemporaryDirectory() as scratch, _bridge.errors():
        call = jpype.JClass("org.trihybrid.experiments.internal.bridge.SweepCall")()
        # A sweep knows its files by their content, so their place does not matter.
        for name, array in arrays.items():
            given[name] = os.path.join(scratch, f"{name}.npy")
            np.save(given[name], array)
        for name, value in given.items():
            call.set(_bridge.flag(name), _bridge.text(name, value))
        for names, values in (vary or {}).items():
            _vary(call, names, values)
        if methods:
            _vary(
                call, "method", [name if name in functions else methods[name] for name in methods]
            )
            call.label(list(methods))
        for name, function in functions.items():
            call.add(name, caller.proxy(name, function))
        if skip_impossible:
            call.skipImpossible()
        stale = _stale(Path(out), functions)
        try:
            results = call.run(_bridge.path(out), threads)
        except jpype.JException:
            if caller.error is None:
                raise
        finally:
            error = caller.close()
            _note(Path(out), {name: functions[name] for name in caller.answered})
    if error is not None:
        raise error
    for message in [*map(_bridge.reworded, call.warnings()), *stale]:
        warnings.warn(message, stacklevel=2)
    return _table(Path(out), results, list(methods or ()))


def _vary(call: Any, names: str | tuple[str, ...], values: Any) -> None:
    if isinstance(names, str) and isinstance(values, str):
        call.vary(_bridge.flag(names), values, False)
        return
    if not isinstance(values, Iterable):
        raise ValueError(f"vary needs a list of values for {names}")
    together = [names] if isinstance(names, str) else names
    steps = [(value,) if isinstance(names, str) else tuple(value) for value in values]
    if any(len(step) != len(together) for step in steps):
        raise ValueError(f"each step of {names} needs {len(together)} values")
    for at, name in enumerate(together):
        texts = ["default" if step[at] is None else _bridge.text(name, step[at]) for step in steps]
        if name in _bridge.FILES:
            texts = [text if text == "default" else _bridge.path(text) for text in texts]
        call.vary(_bridge.flag(name), ",".join(f"[{text}]" for text in texts), at > 0)


def _fingerprint(function: Function) -> str:
    """It covers the function's own text, and not what that calls."""
    try:
        source = inspect.getsource(function).encode()
    except (OSError, TypeError):
        code = getattr(function, "__code__", None)
        plain = [each for each in getattr(code, "co_consts", ()) if not inspect.iscode(each)]
        source = getattr(code, "co_code", b"") + repr(plain).encode()
    return hashlib.sha256(source).hexdigest()


def _noted(folder: Path) -> dict[str, list[str]]:
    try:
        noted = json.loads((folder / "functions.json").read_text(encoding="utf-8"))
        return {name: list(prints) for name, prints in noted["functions"].items()}
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return {}


def _stale(folder: Path, functions: Mapping[str, Function]) -> list[str]:
    """Returns a warning for each function that has changed since it gave some of the rows."""
    return [
        f"{folder} keeps the rows of an earlier version of the function {name!r}; for new ones,"
        " choose another folder"
        for name, prints in _noted(folder).items()
        if name in functions and set(prints) != {_fingerprint(functions[name])}
    ]


def _note(folder: Path, functions: Mapping[str, Function]) -> None:
    if functions and (folder / "trials.csv").is_file():
        noted = _noted(folder)
        for name, function in functions.items():
            noted[name] = sorted({*noted.get(name, []), _fingerprint(function)})
        text = json.dumps({"format": 1, "functions": noted}, indent=2)
        (folder / "functions.json").write_text(text + "\n", encoding="utf-8")


def _table(folder: Path, results: Any, labels: list[str]) -> Table:
    with open(folder / "trials.csv", encoding="utf-8-sig", newline="") as file:
        trials = int(results.trials())
        rows = list(
            itertools.takewhile(lambda row: int(row["trial"]) < trials, csv.DictReader(file))
        )
    cases = [{str(name): str(case[name]) for name in case} for case in results.cases()]
    table: Table = {}
    for column in rows[0]:
        name = column.removeprefix("settings.")
        if column == "settings.method" and labels:
            table[name] = np.array([labels[int(row["case"]) % len(labels)] for row in rows])
        elif name != column:
            table[name.replace("-", "_")] = _typed([cases[int(row["case"])][name] for row in rows])
        elif column == "rates":
            rates = [row[column].split() for row in rows]
            for user, each in enumerate(itertools.zip_longest(*rates, fillvalue="nan")):
                table[f"rate_{user}"] = np.array(each, float)
        elif column != "format":
            # A varied objective has that name already.
            name = "objective_value" if name in table else _bridge.snake(name)
            table[name] = np.array(
                [row[column] for row in rows], int if name in _INTEGERS else float
            )
    return table


def _typed(texts: list[str]) -> NDArray[Any]:
    for kind in (int, float):
        try:
            return np.array([kind(text) for text in texts])
        except ValueError:
            continue
    return np.array(texts)
