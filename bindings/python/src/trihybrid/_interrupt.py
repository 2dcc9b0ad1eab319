"""Lets Ctrl-C end a call that is in Java, although the signal stays Python's.

Python runs a handler only between its own instructions, but it writes each signal to a wake-up
socket at once. A thread reads that and interrupts Java. So Python knows of the signal before Java
stops, and a program that sets the handler again, as a notebook does for each cell, changes nothing.
"""

import functools
import os
import selectors
import signal
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import jpype


@contextmanager
def by_ctrl_c() -> Iterator[None]:
    """Passes Ctrl-C on to the Java calls of this block. Only the main thread gets signals."""
    if threading.current_thread() is threading.main_thread():
        with _watcher().watching():
            yield
    else:
        yield


class _Watcher:
    def __init__(self) -> None:
        self._main = jpype.JClass("java.lang.Thread").currentThread()
        self._reader, self._writer = socket.socketpair()
        self._reader.setblocking(False)
        self._writer.setblocking(False)
        self._lock = threading.Lock()
        self._heard = b""
        threading.Thread(target=self._listen, name="trihybrid-ctrl-c", daemon=True).start()

    @contextmanager
    def watching(self) -> Iterator[None]:
        # Ctrl-C may have cut the last call's clean-up short.
        self._settle()
        before: list[int] = []
        try:
            # One instruction, so that Ctrl-C cannot come between the change and its record.
            before += map(signal.set_wakeup_fd, [self._writer.fileno()])
            yield
        finally:
            if before:
                signal.set_wakeup_fd(before[0])
                # An event loop learns of its signals in this way.
                if (heard := self._settle()) and before[0] >= 0:
                    with suppress(OSError):
                        os.write(before[0], heard)

    def _listen(self) -> None:
        selector = selectors.DefaultSelector()
        selector.register(self._reader, selectors.EVENT_READ)
        while selector.select():
            with self._lock:
                heard = self._read()
                self._heard += heard
                if signal.SIGINT in heard:
                    self._main.interrupt()

    def _settle(self) -> bytes:
        """Returns the signals so far, none of which can then end a later call."""
        with self._lock:
            if self._heard:
                self._main.interrupted()
            heard, self._heard = self._heard + self._read(), b""
        return heard

    def _read(self) -> bytes:
        try:
            return self._reader.recv(4096)
        except BlockingIOError:
            return b""


@functools.cache
def _watcher() -> _Watcher:
    return _Watcher()
