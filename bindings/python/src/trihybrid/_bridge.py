"""Carries one call's settings and arrays to Java, and its results and errors back."""

import functools
import math
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._interrupt import by_ctrl_c
from ._jvm import call_class

_TYPES: dict[str, type] = {"INDEX": np.int64, "COUNT": np.int64, "FLAG": np.bool_}
_BAD_INPUT = (
    "java.lang.IllegalArgumentException",
    "java.io.IOException",
    "org.trihybrid.linalg.BackendUnavailableException",
)
_STOPPED = ("java.util.concurrent.CancellationException", "java.lang.InterruptedException")
_PARTS = ("selection", "analog", "digital", "precoder", "format", "coordinates", "guide", "delays")
FILES = ("channel", "positions", "guide")
_MOST_NUMBERS = 2**31 - 9


def numbers(name: str, value: ArrayLike) -> NDArray[Any]:
    """Returns the value as an array of numbers, or refuses it."""
    if isinstance(value, np.ma.MaskedArray):
        raise ValueError(f"{name} is a masked array; fill it first")
    try:
        array = np.asarray(value)
    except ValueError as failure:
        raise ValueError(f"{name} is not an array of numbers: {failure}") from None
    if array.dtype.kind not in "iufc":
        raise ValueError(f"{name} must be an array of numbers, but holds {array.dtype}")
    if 2 * array.size > _MOST_NUMBERS:
        raise ValueError(f"{name} has {array.size} entries, above 2^30; pass it in parts")
    return array


def start(settings: Mapping[str, object], arrays: Mapping[str, NDArray[Any]]) -> Any:
    """Returns a Java call that holds the settings and copies of the arrays."""
    call = call_class()()
    for name, value in settings.items():
        call.set(flag(name), text(name, value))
    add(call, arrays)
    return call


def flag(name: str) -> str:
    """Returns the name that the table of settings gives a keyword, or refuses it."""
    if name not in _names():
        raise ValueError(f"'{name}' is not a setting; use one of {', '.join(_names())}")
    return _names()[name]


def text(name: str, value: object) -> str:
    """Returns a setting's value as its flag would take it."""
    return _text(value, "x" if name == "grid" else ",")


def path(file: str | bytes | os.PathLike[str]) -> str:
    """Returns a path that Java finds too, although it stays in the folder in which it started."""
    name = os.fsdecode(file)
    return name if not name or os.getcwd() == _java_folder() else os.path.abspath(name)


@functools.cache
def _java_folder() -> str:
    call_class()
    return str(jpype.JClass("java.lang.System").getProperty("user.dir"))


def add(call: Any, arrays: Mapping[str, NDArray[Any]]) -> None:
    """Copies arrays into a Java call."""
    for name, array in arrays.items():
        is_complex = array.dtype.kind == "c"
        parts = np.ascontiguousarray(array, np.complex128 if is_complex else np.float64)
        call.add(name, array.shape, parts.reshape(-1).view(np.float64), is_complex)


def parts(design: Mapping[str, Any]) -> dict[str, NDArray[Any]]:
    """Returns the arrays of a design, under the names of a file."""
    found = {name: design.get(name) for name in _PARTS}
    found["elementWeights"] = design.get("element_weights", design.get("elementWeights"))
    return {name: numbers(name, part) for name, part in found.items() if part is not None}


def results(reply: Any) -> dict[str, NDArray[Any]]:
    """Splits the list of numbers that Java returns into its arrays."""
    values = np.array(memoryview(reply.values()))
    arrays: dict[str, NDArray[Any]] = {}
    at = 0
    for line in str(reply.index()).splitlines():
        name, kind, *lengths = line.split()
        shape = tuple(map(int, lengths))
        part = values[at : at + math.prod(shape) * (2 if kind == "COMPLEX" else 1)]
        at += part.size
        typed = part.copy().view(np.complex128) if kind == "COMPLEX" else part
        arrays[snake(name)] = typed.astype(_TYPES.get(kind, typed.dtype)).reshape(shape)
    return arrays


def reworded(message: object) -> str:
    """Names the settings in a message of the command line as Python spells them."""

    def keyword(flag: re.Match[str]) -> str:
        name = flag[1].replace("-", "_")
        return name if name in _names() else flag[0]

    return re.sub(r"(?<![\w-])--([a-z]+(?:-[a-z]+)*)", keyword, str(message))


@contextmanager
def errors() -> Iterator[None]:
    """Turns Java's reports into Python's. Any other is a bug, and keeps its trace."""
    call_class()
    try:
        with by_ctrl_c():
            yield
    except jpype.JException as failure:
        if any(_is(failure, name) for name in _STOPPED):
            jpype.JClass("java.lang.Thread").interrupted()
            raise KeyboardInterrupt from None
        if any(_is(failure, name) for name in _BAD_INPUT):
            raise ValueError(reworded(failure.getMessage())) from None
        if _is(failure, "org.trihybrid.SolverException"):
            raise RuntimeError(str(failure.getMessage())) from None
        if _is(failure, "java.lang.OutOfMemoryError"):
            raise MemoryError(
                "Java's heap ran out; pass fewer trials at a time, or set JAVA_OPTS=-Xmx8g"
                " before the first call"
            ) from None
        raise


def _is(failure: object, name: str) -> bool:
    return isinstance(failure, jpype.JClass(name))


@functools.cache
def _names() -> dict[str, str]:
    """Returns each setting's keyword, and the name that the table of settings gives it."""
    return {str(name).replace("-", "_"): str(name) for name in call_class().names()}


@functools.cache
def snake(name: str) -> str:
    """Returns a name of a file as Python spells it."""
    return re.sub("([A-Z])", r"_\1", name).lower()


def _text(value: object, separator: str) -> str:
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, Iterable):
        return separator.join(_text(each, separator) for each in value)
    # A count may come as 8.0, from a division or an array of floats.
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)
