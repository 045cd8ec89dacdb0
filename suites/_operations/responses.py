"""Responses in frequency and in time."""

from filterproof.oracle._responses import sampling

from .._judges.curve import CurveJudge
from .._judges.transient import TransientJudge

_DIGITAL = (
    "Value by value, counting one rounding of each coefficient, of the frequency, of the point on the circle "
    "and of each power's angle. Within rounding of a {} on the circle, any value passes."
)
_RESPONSE = _DIGITAL.format("pole")
_ANALOG = (
    "Value by value, counting one rounding of each coefficient and of the frequency. Frequencies that are "
    "left open must rise and lie around the roots, and H is judged at those that come back."
)

JUDGES = {
    "freqz": CurveJudge(sampling.of_freqz, _RESPONSE),
    "freqz_zpk": CurveJudge(sampling.of_freqz_zpk, _RESPONSE),
    "freqz_sos": CurveJudge(sampling.of_freqz_sos, _RESPONSE),
    "freqs": CurveJudge(sampling.of_freqs, _ANALOG),
    "freqs_zpk": CurveJudge(sampling.of_freqs_zpk, _ANALOG),
    "group_delay": CurveJudge(sampling.of_group_delay, _DIGITAL.format("zero or pole"), "gd"),
    "dimpulse": TransientJudge(held=0),
    "dstep": TransientJudge(held=1),
}
