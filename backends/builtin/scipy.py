"""scipy.signal, as it is."""

from __future__ import annotations

from typing import Any

import scipy
import scipy.signal

__version__ = scipy.__version__

_EARLIER_NAMES = {"freqz_sos": "sosfreqz"}  # before 1.15


def __getattr__(name: str) -> Any:
    if name.startswith("_"):
        raise AttributeError(name)
    return getattr(scipy.signal, name if hasattr(scipy.signal, name) else _EARLIER_NAMES.get(name, name))
