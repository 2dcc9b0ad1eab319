"""Prints what a call from Python adds to a design's own time, as CSV."""

import tempfile
import time

import numpy as np

import trihybrid


def measure(H, calls, settings):
    """Returns each call's milliseconds, and those of the design inside it."""
    times = []
    for call in range(calls):
        start = time.perf_counter()
        design = trihybrid.design(H[call % len(H)], **settings[call % len(settings)])
        times.append([time.perf_counter() - start, design.seconds])
    return 1e3 * np.array(times)


def report(case, times):
    added = times[:, 0] - times[:, 1]
    figures = [*np.median(times, 0), np.median(added), added.mean(), np.quantile(added, 0.95)]
    print(case, len(times), *(f"{figure:.3f}" for figure in figures), sep=",")


def channels(points, users):
    return np.random.default_rng(1).normal(size=(40, points, users, 2)) @ [1, 1j] / np.sqrt(2)


def method_ms(method, trials):
    """Returns the milliseconds of a trial in a sweep with one method, on one thread."""
    with tempfile.TemporaryDirectory() as folder:
        settings = {"architecture": "fd", "threads": 1, "trials": trials, "out": folder}
        start = time.perf_counter()
        trihybrid.sweep(methods={"mine": method}, **settings)
        return 1e3 * (time.perf_counter() - start) / trials


def trivial(H, problem):
    F = H[problem.first_selection]
    return {"selection": problem.first_selection, "precoder": F / np.linalg.norm(F)}


print("case,calls,call ms,design ms,added ms,mean added ms,95th percentile added ms")
small, pc, fc = channels(80, 4), {"architecture": "pc"}, {"architecture": "fc"}
report("the first call", measure(small, 1, [pc]))
report("the next 100", measure(small, 100, [pc]))
for case, H, calls, settings in [
    ("warm at 80 x 4", small, 5000, [pc]),
    ("warm with other settings at each call", small, 5000, [pc, fc]),
    ("warm at 640 x 16 with 64 ports", channels(640, 16), 200, [{"ports": 64}]),
]:
    measure(H, calls, settings)
    report(case, measure(H, calls, settings))
method_ms(trivial, 5000)
print(f"a whole trial of a sweep with a trivial function,20000,{method_ms(trivial, 20000):.3f},,,,")
