"""What a given filter does: its frequency response."""

from .frequency import freqz

__all__ = ["freqz"]
