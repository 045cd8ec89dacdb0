"""FIR design and the causality relations."""

from .kaiser import kaiser_atten, kaiser_beta, kaiserord
from .pulses import raised_cosine, root_raised_cosine
from .windowed import firwin

__all__ = ["firwin", "kaiser_atten", "kaiser_beta", "kaiserord", "raised_cosine", "root_raised_cosine"]
