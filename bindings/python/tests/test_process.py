"""Each of these needs a Python process of its own, as a process has one JVM."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest


def python(code, **environment):
    # A shell's background job would pass on that Ctrl-C is ignored.
    listen = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
    done = subprocess.run(
        [sys.executable, "-c", listen + code],
        env={**os.environ, **environment},
        capture_output=True,
        text=True,
        timeout=120,
    )
    return done.stdout + done.stderr


def test_gets_the_simd_path_without_a_word():
    printed = python(
        "import jpype, trihybrid; trihybrid.design()\n"
        "print(jpype.JClass('org.trihybrid.linalg.Backends').named('builtin').description())",
        JAVA_OPTS="-Dtrihybrid.simd=on",
    )
    assert re.fullmatch(r"trihybrid's own kernels, pure Java, SIMD at \d+ bits\n", printed)


def test_joins_a_jvm_that_runs_already():
    code = "import trihybrid; trihybrid._jvm._start(); print(trihybrid.design(method='zf').format)"
    assert python(code) == "1\n"


def test_a_jvm_that_cannot_start_says_what_to_do():
    printed = python("import trihybrid; trihybrid.design()", JAVA_OPTS="-Xnonsense")
    assert "RuntimeError: cannot start Java" in printed


def test_a_full_heap_is_a_memory_error():
    code = "import numpy, trihybrid; trihybrid.design(numpy.ones((40000, 80, 4)))"
    assert "MemoryError: Java's heap ran out" in python(code, JAVA_OPTS="-Xmx32m")


@pytest.mark.skipif(os.name == "nt", reason="Windows has neither fork nor this signal")
class TestPosix:
    def test_a_forked_child_is_refused_and_does_not_hang(self):
        code = (
            "import os, trihybrid; trihybrid.design()\n"
            "if os.fork(): os.wait()\n"
            "else:\n"
            "    try: trihybrid.design()\n"
            "    except RuntimeError as failure: print(failure, flush=True)\n"
            "    os._exit(0)"
        )
        assert "forked process" in python(code)

    @pytest.mark.parametrize(
        "handler, trials",
        [
            (None, 1),
            (None, 4),
            pytest.param("signal.default_int_handler", 1, id="set again, as a notebook does"),
            pytest.param("lambda *_: None", 1, id="one that does not raise"),
        ],
    )
    def test_ctrl_c_ends_a_design_and_the_next_one_works(self, handler, trials):
        code = (
            "import os, signal, threading, trihybrid; trihybrid.design()\n"
            f"if {handler is not None}: signal.signal(signal.SIGINT, {handler})\n"
            "threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()\n"
            f"try: trihybrid.design(effort=20, ports=64, points=640, users=16, trials={trials})\n"
            "except KeyboardInterrupt: print('stopped')\n"
            "print(trihybrid.design().format)"
        )
        assert python(code) == "stopped\n1\n"

    def test_ctrl_c_between_calls_wakes_python_and_does_not_end_the_next_one(self):
        code = (
            "import os, signal, threading, time, trihybrid; trihybrid.design()\n"
            "threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()\n"
            "try: time.sleep(1000)\n"
            "except KeyboardInterrupt: print('stopped')\n"
            "print(trihybrid.design().format)"
        )
        assert python(code) == "stopped\n1\n"

    def test_ctrl_c_at_any_moment_of_a_loop_is_one_keyboard_interrupt(self):
        code = (
            "import os, queue, random, signal, threading, trihybrid\n"
            "H, draws, go = trihybrid.channels(), random.Random(1), queue.SimpleQueue()\n"
            "def press():\n"
            "    while go.get():\n"
            "        threading.Event().wait(0.001 + 0.01 * draws.random())\n"
            "        os.kill(os.getpid(), signal.SIGINT)\n"
            "threading.Thread(target=press, daemon=True).start()\n"
            "for _ in range(200):\n"
            "    assert trihybrid.design(H).format == 1\n"
            "    try:\n"
            "        go.put(True)\n"
            "        while True: trihybrid.design(H)\n"
            "    except KeyboardInterrupt: pass\n"
            "print(signal.set_wakeup_fd(-1))"
        )
        assert python(code) == "-1\n"

    def test_an_event_loop_hears_of_a_signal_that_came_during_a_call(self):
        code = (
            "import asyncio, os, signal, trihybrid\n"
            "class Seed:\n"
            "    def __str__(self): os.kill(os.getpid(), signal.SIGUSR1); return '1'\n"
            "async def main():\n"
            "    heard = asyncio.Event()\n"
            "    asyncio.get_running_loop().add_signal_handler(signal.SIGUSR1, heard.set)\n"
            "    trihybrid.design(seed=Seed()); await heard.wait(); print('heard')\n"
            "asyncio.run(main())"
        )
        assert python(code) == "heard\n"

    @pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
    @pytest.mark.parametrize("handled", [False, True])
    def test_a_signal_does_what_it_would_without_java(self, tmp_path, name, handled):
        code = (
            "import os, signal, time, trihybrid\n"
            f"if {handled}: signal.signal(signal.{name}, lambda *_: os._exit(7))\n"
            f"trihybrid.design(); os.kill(os.getpid(), signal.{name}); time.sleep(20)"
        )
        done = subprocess.run([sys.executable, "-c", code], cwd=tmp_path, capture_output=True)
        assert done.returncode == (7 if handled else -getattr(signal, name))
        assert done.stdout + done.stderr == b""

    def test_ctrl_c_ends_a_sweep(self, tmp_path):
        code = (
            "import os, signal, threading, trihybrid; trihybrid.design()\n"
            "threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()\n"
            "same = {'mine': lambda H, problem: trihybrid.design(H)}\n"
            f"try: trihybrid.sweep(methods=same, trials=10**6, out={str(tmp_path)!r})\n"
            "except KeyboardInterrupt: print('stopped')"
        )
        assert python(code) == "stopped\n"


def test_the_process_ends_after_a_first_call_on_another_thread():
    code = (
        "import threading, trihybrid\n"
        "worker = threading.Thread(target=trihybrid.design); worker.start(); worker.join()\n"
        "print('joined')"
    )
    assert python(code) == "joined\n"


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = Path(__file__).parents[3] / "docs" / "python.md"
    examples = re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
    assert examples
    assert python("\n".join([*examples, "print('done')"])).endswith("done\n")
