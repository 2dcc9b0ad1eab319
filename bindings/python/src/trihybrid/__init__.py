"""Tri-hybrid beamforming: radiation centres, analog and digital precoders.

>>> d = trihybrid.design(H, architecture="pc")  # H is points x users
>>> trihybrid.evaluate(H, d, noise="20dBm").spectral_efficiency
"""

from importlib import metadata as _metadata

from ._api import channels, design, evaluate
from ._method import Problem
from ._results import Design, Score
from ._sweep import sweep

__version__ = _metadata.version(__name__)
__all__ = ["Design", "Problem", "Score", "channels", "design", "evaluate", "sweep"]
