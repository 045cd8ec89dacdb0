"""Order selection, transformations, s-to-z mappings, placement and closed-form sections."""

from .._judges.comb import CombJudge
from .._judges.design import DesignJudge
from .._judges.discretised import Cont2DiscreteJudge, sample_roundings
from .._judges.order import OrderJudge
from .._judges.recipe import RecipeJudge
from .._judges.values import ValuesJudge

_BANDS = ("lp2lp", "lp2hp", "lp2bp", "lp2bs")
_SECTIONS = ("iirnotch", "iirpeak", "one_pole", "biquad", "place_notch", "place_resonator", "place_zpk")
_MAPS = ("bilinear", "bilinear_zpk", "bilinear_prewarp", "backward_difference", "central_difference")
_ANALOG, _DIGITAL = DesignJudge("transform", analog=True), DesignJudge("transform")

JUDGES = {
    "buttord": OrderJudge("butter"),
    "cheb1ord": OrderJudge("cheby1"),
    "cheb2ord": OrderJudge("cheby2"),
    "ellipord": OrderJudge("ellip"),
    "iirdesign": RecipeJudge(),
    "delta2db": ValuesJudge("order", ("gpass", "gstop")),
    "db2delta": ValuesJudge("order", ("delta_pass", "delta_stop")),
    **dict.fromkeys(_SECTIONS, DesignJudge()),
    "iircomb": CombJudge(),
    **{name + form: _ANALOG for name in _BANDS for form in ("", "_zpk")},
    **{f"iir{name}": _DIGITAL for name in _BANDS},
    **dict.fromkeys((*_MAPS, "matched_z", "allpass_transform"), _DIGITAL),
    "impinvar": DesignJudge(
        "transform",
        numerator_extra=sample_roundings,
        method="As a design. One rounding of each impulse response sample that b is made from counts too.",
    ),
    "cont2discrete": Cont2DiscreteJudge(),
}
