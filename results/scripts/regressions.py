"""Gates each kind of regression in the project beside this script, and prints CSV rows.

Usage: regressions.py FOLDER CONDITION RUNS [CASE...]

The two jars are built in FOLDER, unless they are there. The condition "plain" runs plain JMH on
both in turn instead. Any other is only the rows' label.
"""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
KIT = HERE.parents[1] / "benchmarks" / "target" / "benchmarks.jar"
CASES = "plain same stall garbage retained background cold cache tail timer collection spell rare"


def build(folder: Path, side: str) -> Path:
    jar = folder / side / "target" / "benchmarks.jar"
    if not jar.exists():
        shutil.copytree(HERE / "regressions", folder / side)
        source = folder / side / "src" / "main" / "java" / "perf" / "Cases.java"
        head = str(side == "head").lower()
        source.write_text(source.read_text().replace("HEAD = false", f"HEAD = {head}"))
        subprocess.run(["mvn", "-q", "package"], cwd=folder / side, check=True, stdout=sys.stderr)
    return jar


def plain(jar: Path, case: str) -> float:
    result = jar.with_name("result.json")
    jmh = ["java", "-cp", str(jar), "org.openjdk.jmh.Main", f"{case}$", "-f", "1"]
    flags = ["-jvmArgsPrepend", "-XX:+AlwaysPreTouch", "-rf", "json", "-rff", str(result)]
    subprocess.run(jmh + flags, check=True, capture_output=True)
    return float(json.loads(result.read_text())[0]["primaryMetric"]["score"])


def gate(base: Path, head: Path, case: str) -> tuple[int, str]:
    """Returns the exit code and the ratio of time. The report stays beside the jars."""
    command = ["java", "-jar", str(KIT), "gate", "--baseline", str(base), "--current", str(head)]
    flags = ["--gate-rise", "p0.99=20%"] if case == "tail" else []
    run = subprocess.run([*command, f"{case}$", *flags], capture_output=True, text=True)
    with open(base.parents[2] / "reports.txt", "a") as reports:
        print(run.stdout, file=reports)
    found = re.search(r"  time +\S+ \S+ +\S+ \S+ +(\S+)", run.stdout)
    return run.returncode, found[1] if found else ""


def main(folder: str, condition: str, runs: str, *cases: str) -> None:
    base, head = (build(Path(folder), side) for side in ("base", "head"))
    for _ in range(int(runs)):
        for case in cases or CASES.split():
            if condition == "plain":
                result = f",{1 / plain(base, case) * plain(head, case):.3f}"
            else:
                result = "%d,%s" % gate(base, head, case)
            print(f"{case},{condition},{result}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
