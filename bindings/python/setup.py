"""The jar holds the OpenBLAS of the system that built it, so the wheel is for that system."""

import sysconfig

from setuptools import setup

setup(license="Apache-2.0", options={"bdist_wheel": {"plat_name": sysconfig.get_platform()}})
