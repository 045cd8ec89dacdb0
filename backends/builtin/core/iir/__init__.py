"""Orders, transformations, mappings and closed-form sections."""

from .allpass import allpass_transform, iirlp2bp, iirlp2bs, iirlp2hp, iirlp2lp
from .analog import lp2bp, lp2bp_zpk, lp2bs, lp2bs_zpk, lp2hp, lp2hp_zpk, lp2lp, lp2lp_zpk
from .differences import backward_difference, bilinear, bilinear_prewarp, bilinear_zpk, central_difference
from .discretise import cont2discrete
from .orders import buttord, cheb1ord, cheb2ord, db2delta, delta2db, ellipord, iirdesign
from .placement import place_notch, place_resonator, place_zpk
from .sampling import impinvar, matched_z
from .sections import biquad, iircomb, iirnotch, iirpeak, one_pole

__all__ = [
    "allpass_transform",
    "backward_difference",
    "bilinear",
    "bilinear_prewarp",
    "bilinear_zpk",
    "biquad",
    "buttord",
    "central_difference",
    "cheb1ord",
    "cheb2ord",
    "cont2discrete",
    "db2delta",
    "delta2db",
    "ellipord",
    "iircomb",
    "iirdesign",
    "iirlp2bp",
    "iirlp2bs",
    "iirlp2hp",
    "iirlp2lp",
    "iirnotch",
    "iirpeak",
    "impinvar",
    "lp2bp",
    "lp2bp_zpk",
    "lp2bs",
    "lp2bs_zpk",
    "lp2hp",
    "lp2hp_zpk",
    "lp2lp",
    "lp2lp_zpk",
    "matched_z",
    "one_pole",
    "place_notch",
    "place_resonator",
    "place_zpk",
]
