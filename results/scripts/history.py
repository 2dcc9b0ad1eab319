"""Makes a git repository of 30 commits from the JMH project beside this script.

Usage: history.py FOLDER changed|unchanged

Every commit changes the code. In a changed history, Cases.same also has a step of +10 %, one of
-15 % and a creep of 1 % in each of eight commits, and one commit does not build.
"""

import shutil
import subprocess
import sys
from pathlib import Path

CREEP = (2, 5, 6, 11, 16, 17, 23, 27)
CHANGES = {
    8: (1.10, "Check each token twice"),
    21: (0.85, "Cache the <b>table</b> & its keys"),
    **{commit: (1.01, "Add a little work") for commit in CREEP},
}
BROKEN = 7


def main(folder: str, kind: str) -> None:
    shutil.copytree(Path(__file__).resolve().parent / "regressions", folder)
    source = Path(folder) / "src" / "main" / "java" / "perf" / "Cases.java"
    text = source.read_text()
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    subprocess.run([*git, "init", "-q"], check=True)
    changes = CHANGES if kind == "changed" else {}
    tokens = 1000.0
    for commit in range(30):
        factor, subject = changes.get(commit, (1, "Change something else"))
        tokens *= factor
        code = text.replace("same() {\n    work(1000)", f"same() {{\n    work({round(tokens)})")
        code = code.replace("150_000", str(150_000 + commit))
        source.write_text(code + ("}" if changes and commit == BROKEN else ""))
        subprocess.run([*git, "add", "."], check=True)
        subprocess.run([*git, "commit", "-q", "-m", f"{subject} ({commit})"], check=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
