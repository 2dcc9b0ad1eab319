"""Starts one Java virtual machine (JVM) in this process, at the first call."""

import ctypes
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jpype

_JAR = Path(__file__).with_name("trihybrid.jar")
# Debian moves this part of JPype to where JPype does not look for it.
_DEBIANS_JPYPE = Path("/usr/share/java/org.jpype.jar")
_ADVICE = "install Java 17 or later, and point JAVA_HOME to it"
_FLAGS = [
    # Lets the solver load its SIMD code, without the warning that --add-modules prints.
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
    "--enable-native-access=ALL-UNNAMED",
    # Plots are only written to files, so a display that is set but gone must not matter.
    "-Djava.awt.headless=true",
]

_lock = threading.Lock()
_loaded: tuple[int, Any] | None = None


def call_class() -> Any:
    """Returns the Java class that runs a call."""
    global _loaded
    with _lock:
        if _loaded is None:
            _loaded = os.getpid(), _load()
    if _loaded[0] != os.getpid():
        raise RuntimeError(
            "Java cannot run in a forked process; use multiprocessing.get_context('spawn'),"
            " or pass all channels in one call, which uses every core"
        )
    return _loaded[1]


def _load() -> Any:
    further = os.environ.get("TRIHYBRID_CLASSPATH", "").split(os.pathsep)
    for entry in [str(_JAR), *filter(None, further)]:
        jpype.addClassPath(os.path.abspath(entry))
    if not jpype.isJVMStarted():
        _start()
    if not _is_recent():
        raise RuntimeError(f"this process runs a Java that is too old; {_ADVICE}")
    return jpype.JClass("org.trihybrid.io.internal.bridge.Call")


def _start() -> None:
    beside = Path(jpype.__file__).parents[1] / _DEBIANS_JPYPE.name
    if _DEBIANS_JPYPE.is_file() and not beside.is_file():
        jpype.addClassPath(str(_DEBIANS_JPYPE))
    try:
        # Where Java keeps Ctrl-C, as on Windows, it then does not end the process.
        with _own_signals():
            jpype.startJVM(*_FLAGS, *os.environ.get("JAVA_OPTS", "").split(), interrupt=False)
    except (OSError, RuntimeError, SystemError, ValueError) as failure:
        raise RuntimeError(
            f"cannot start Java ({failure}); check JAVA_OPTS, or {_ADVICE}"
        ) from None
    if threading.current_thread() is not threading.main_thread():
        # At exit, Java would wait for the thread that started it. That comes back as a daemon.
        jpype.JClass("java.lang.Thread").detach()


@contextmanager
def _own_signals() -> Iterator[None]:
    """Keeps the process's handling of signals, which Java and JPype would take over.

    It goes through the C library, because `signal.signal` works only on the main thread.
    """
    if os.name != "posix":
        yield
        return
    sigaction = ctypes.CDLL(None).sigaction
    numbers = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
    saved = {number: ctypes.create_string_buffer(512) for number in numbers}
    for number, action in saved.items():
        sigaction(int(number), None, action)
    try:
        yield
    finally:
        for number, action in saved.items():
            sigaction(int(number), action, None)


def _is_recent() -> bool:
    version = jpype.JClass("java.lang.System").getProperty("java.specification.version")
    return float(str(version)) >= 17
