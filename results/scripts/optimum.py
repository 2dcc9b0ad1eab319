"""Prints how far the methods are from the proved optimum, or how far proofs get, as CSV."""

import csv
import os
import statistics
import subprocess
import sys

SEED = "20261230"
GAP = 1e-4
METHODS = {"se": ["wmmse"], "ee": ["ldtfp", "dqtfp"]}
# The number of channels, the flags of a problem, and those of a method for it.
WEAK = [
    (2000, "--objective se", ""),
    (2000, "--objective ee", ""),
    (200, "--points 160 --ports 16", ""),
    (200, "--snr 0dB", ""),
    (200, "", "--method wmmse --tolerance 1e-5"),
    (200, "--objective ee", "--method dqtfp --tolerance 1e-5"),
    (200, "--objective ee", "--method ldtfp --tolerance 1e-5"),
]
FIGURES = ["mean % below", "most % below", "% at it"]
PROOFS = {
    200: [
        "",
        "--snr 10dB",
        "--snr 0dB",
        "--noise 1mW,4.64mW,21.5mW,100mW",
        "--noise 10mW,46.4mW,215mW,1W",
        "--objective ee",
        "--weights 1,2,3,4",
        "--points 160 --ports 16",
    ],
    40: [
        "--grid 20x20",
        "--users 6",
        "--points 160 --ports 16 --users 8",
        "--points 640 --ports 64 --users 16",
        "--points 640 --ports 64 --users 16 --array fpa",
    ],
}


def design(work, trials, flags):
    """Returns the rows of a job's summary."""
    path = os.path.join(work, "designs.csv")
    command = ["./trihybrid", "design", "--seed", SEED, "--trials", str(trials), "--out", path]
    simd = {**os.environ, "JAVA_OPTS": "-Dtrihybrid.simd=on"}
    subprocess.run(command + flags.split(), check=True, stdout=subprocess.DEVNULL, env=simd)
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def column(rows, name):
    return [float(row[name]) for row in rows]


def optima(work, trials, case):
    rows = design(work, trials, f"{case} --prove --prove-gap 1e-6 --prove-effort 7")
    return column(rows, "globalBound")


def distance(work, flags, bounds):
    values = column(design(work, len(bounds), flags), "objective")
    losses = [1 - value / bound for value, bound in zip(values, bounds)]
    at_it = statistics.mean(loss <= GAP for loss in losses)
    return [f"{100 * x:.4f}" for x in (statistics.mean(losses), max(losses), at_it)]


def distances(work, out):
    """A hybrid is held against the fully digital optimum at its own power draw."""
    out.writerow(["objective", "architecture", "method", *FIGURES])
    for objective, paper in METHODS.items():
        for architecture in ("fd", "fc", "pc"):
            case = f"--objective {objective} --architecture {architecture}"
            bounds = optima(work, 200, case)
            for method in ["fast", "fast --effort 8", "fast --prove", *paper, "rzf"]:
                figures = distance(work, f"{case} --method {method}", bounds)
                out.writerow([objective, architecture, method, *figures])


def weak(work, out):
    out.writerow(["flags", "channels", *FIGURES])
    for trials, case, method in WEAK:
        bounds = optima(work, trials, f"--architecture fd {case}")
        flags = f"{case} {method}".strip()
        out.writerow([flags, trials, *distance(work, f"--architecture fd {flags}", bounds)])


def proofs(work, out):
    out.writerow(["flags", "channels", "proved", "median ms", "median gap %", "most gap %"])
    for trials, cases in PROOFS.items():
        for flags in cases:
            rows = design(work, trials, f"--architecture fd --prove --threads 1 {flags}")
            times = [1000 * seconds for seconds in column(rows, "seconds")]
            pairs = zip(column(rows, "globalBound"), column(rows, "objective"))
            gaps = [100 * (bound / value - 1) for bound, value in pairs]
            figures = [statistics.median(times), statistics.median(gaps), max(gaps)]
            proved = sum(row["proved"] == "true" for row in rows)
            out.writerow([flags, trials, proved, *(f"{x:.4g}" for x in figures)])


if __name__ == "__main__":
    part = {"distances": distances, "weak": weak, "proofs": proofs}[sys.argv[1]]
    part(sys.argv[2], csv.writer(sys.stdout, lineterminator="\n"))
