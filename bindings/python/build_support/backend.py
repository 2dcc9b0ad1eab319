"""Builds the package with setuptools, after Maven has built the jar that goes inside it."""

import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import setuptools.build_meta

# Older type stubs lack the hooks for an editable install.
build_meta: Any = setuptools.build_meta

HERE = Path(__file__).resolve().parents[1]
ROOT = HERE.parents[1]
JAR = HERE / "src" / "trihybrid" / "trihybrid.jar"

Config = Mapping[str, str | list[str]] | None

get_requires_for_build_wheel = build_meta.get_requires_for_build_wheel
get_requires_for_build_sdist = build_meta.get_requires_for_build_sdist
get_requires_for_build_editable = build_meta.get_requires_for_build_editable
prepare_metadata_for_build_wheel = build_meta.prepare_metadata_for_build_wheel
prepare_metadata_for_build_editable = build_meta.prepare_metadata_for_build_editable


def _fetch_jar() -> None:
    """Builds the jar in a checkout. A source archive holds it already."""
    if not (ROOT / "cli" / "pom.xml").is_file():
        if not JAR.is_file():
            raise SystemExit("trihybrid: this folder builds only inside the kit's repository")
        return
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("trihybrid: cannot find mvn to build the jar; install Maven 3.8 or later")
    command = [maven, "-q", "-B", "-Dmaven.test.skip=true", "-pl", "cli", "-am", "package"]
    if subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL).returncode != 0:
        raise SystemExit("trihybrid: the build of the jar failed; it needs JDK 17 or later")
    shutil.copyfile(ROOT / "cli" / "target" / "trihybrid.jar", JAR)
    shutil.copyfile(ROOT / "LICENSE", HERE / "LICENSE")


def build_wheel(
    wheel_directory: str, config_settings: Config = None, metadata_directory: str | None = None
) -> str:
    _fetch_jar()
    return str(build_meta.build_wheel(wheel_directory, config_settings, metadata_directory))


def build_editable(
    wheel_directory: str, config_settings: Config = None, metadata_directory: str | None = None
) -> str:
    _fetch_jar()
    return str(build_meta.build_editable(wheel_directory, config_settings, metadata_directory))


def build_sdist(sdist_directory: str, config_settings: Config = None) -> str:
    _fetch_jar()
    return str(build_meta.build_sdist(sdist_directory, config_settings))
