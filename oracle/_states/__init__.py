"""Initial states, and the zero-phase filters that are built on them."""

from .initial import lfilter_zi, lfiltic, sosfilt_zi
from .zero_phase import filtfilt, sosfiltfilt

__all__ = ["filtfilt", "lfilter_zi", "lfiltic", "sosfilt_zi", "sosfiltfilt"]
