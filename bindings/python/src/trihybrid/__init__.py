"""Tri-hybrid beamforming: radiation centres, analog and digital precoders.

>>> d = trihybrid.design(H, architecture="pc")  # H is points x users
>>> trihybrid.evaluate(H, d, noise="20dBm").spectral_efficiency
"""

from ._api import design, evaluate
from ._results import Design, Score

__all__ = ["Design", "Score", "design", "evaluate"]
