"""What an audit holds a filter to, and the unit in which it gives frequencies."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..cases._clauses.spec import BandMistake, SpecFile
from ..cases._documents import line_of, load_mapping, validate
from ..oracle._analysis.mask import Band
from ..oracle._errors import InputError


@dataclass(frozen=True)
class Specification:
    bands: list[Band]
    linear_phase: bool
    fs: float | None
    analog: bool

    @classmethod
    def read(cls, path: Path | None, filter_fs: float | None, *, analog: bool) -> Specification:
        filter_fs = None if analog else filter_fs
        if path is None:
            return cls([], False, filter_fs, analog)
        document = load_mapping(path)
        spec = validate(document, SpecFile, path)
        try:
            if spec.fs and filter_fs and spec.fs != filter_fs:
                raise BandMistake(["fs"], f"fs is {spec.fs:g} here, but {filter_fs:g} in the filter's file")
            bands = spec.mask(analog=analog)
        except BandMistake as mistake:
            raise InputError(f"{path}:{line_of(document, mistake.location)}: {mistake}") from None
        return cls(bands, spec.linear_phase, spec.fs, analog)

    @property
    def unit(self) -> str:
        return "rad/s" if self.analog else "Hz" if self.fs else "Nyquist"

    @property
    def scale(self) -> float:
        """From the oracle's frequencies to that unit."""
        return self.fs / 2 if self.fs else 1.0

    def shown(self, frequency: Any) -> float:
        return float(frequency) * self.scale
