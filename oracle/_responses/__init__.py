"""What a given filter does: its frequency response, group delay, and impulse and step responses."""

from .frequency import freqs, freqs_zpk, freqz, freqz_sos, freqz_zpk, group_delay
from .transient import dimpulse, dstep

__all__ = ["dimpulse", "dstep", "freqs", "freqs_zpk", "freqz", "freqz_sos", "freqz_zpk", "group_delay"]
