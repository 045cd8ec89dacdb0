"""Designs and transforms. Octave's Nyquist frequency is 1, and its FIR designs take the order."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from .session import octave

__all__ = [
    "bessel", "besselap", "bilinear", "bilinear_zpk", "buttap", "butter", "buttord", "cheb1ap", "cheb1ord",
    "cheb2ap", "cheb2ord", "cheby1", "cheby2", "ellip", "ellipap", "ellipord", "firls", "iirlp2bp",
    "iirlp2bs", "iirlp2hp", "iirlp2lp", "impinvar", "lp2hp_zpk", "lp2lp_zpk", "remez", "savgol_coeffs",
]  # fmt: skip

# By scipy's name and the number of edges. Octave tells a band-pass from a low-pass by that number alone.
_BANDS = {
    **dict.fromkeys([("low", 1), ("lowpass", 1), ("band", 2), ("bandpass", 2)], ()),
    **dict.fromkeys([("high", 1), ("highpass", 1)], ("high",)),
    **dict.fromkeys([("stop", 2), ("bandstop", 2)], ("stop",)),
}


def ba(name: str, *inputs: Any) -> tuple[Any, Any]:
    b, a = octave.call(name, *inputs, outputs=2)
    return b.ravel(), a.ravel()


def zpk(name: str, *inputs: Any) -> tuple[Any, Any, Any]:
    z, p, k = octave.call(name, *inputs, outputs=3)
    return z.ravel(), p.ravel(), k.squeeze()[()]


def _nyquist(fs: float | None, analog: bool = False) -> float:
    if fs is not None and (analog or fs <= 0):
        raise NotImplementedError("Octave's designs take no sampling rate")
    return 1 if fs is None else fs / 2


def _design(
    name: str,
    leading: list[Any],
    Wn: Any,
    btype: str = "low",
    analog: bool = False,
    output: str = "ba",
    fs: float | None = None,
) -> Any:
    band = _BANDS.get((btype, np.size(Wn)))
    if band is None or output not in ("ba", "zpk") or leading[0] == 0:
        raise NotImplementedError(f"Octave's {name} has no such band, order or output")
    edges = np.asarray(Wn, float) / _nyquist(fs, analog)
    if np.isin(edges, [0] if analog else [0, 1]).any():
        raise NotImplementedError("Octave's range of edges includes its ends, so they are not invalid there")
    return (ba if output == "ba" else zpk)(name, *leading, edges, *band, "s" if analog else "z")


def butter(N: int, Wn: Any, **options: Any) -> Any:
    return _design("butter", [N], Wn, **options)


def cheby1(N: int, rp: float, Wn: Any, **options: Any) -> Any:
    return _design("cheby1", [N, rp], Wn, **options)


def cheby2(N: int, rs: float, Wn: Any, **options: Any) -> Any:
    return _design("cheby2", [N, rs], Wn, **options)


def ellip(N: int, rp: float, rs: float, Wn: Any, **options: Any) -> Any:
    return _design("ellip", [N, rp, rs], Wn, **options)


def bessel(N: int, Wn: Any, **options: Any) -> Any:
    if np.size(Wn) != 1:
        raise NotImplementedError("Octave's besself takes one edge")
    return _design("besself", [N], Wn, **options)


def _prototype(name: str) -> Callable[..., Any]:
    def prototype(N: int, *ripples: float) -> Any:
        if N == 0:
            raise NotImplementedError("Octave's orders start at 1")
        return zpk(name, N, *ripples)

    return prototype


def _order(name: str) -> Callable[..., Any]:
    def order(wp: Any, ws: Any, gpass: float, gstop: float, analog: bool = False, fs: Any = None) -> Any:
        nyquist = _nyquist(fs, analog)
        edges = (np.asarray(each, float) / nyquist for each in (wp, ws))
        n, Wn = octave.call(name, *edges, gpass, gstop, *(["s"] if analog else []), outputs=2)
        return n.squeeze()[()], Wn.squeeze()[()] * nyquist

    return order


buttap, cheb1ap, cheb2ap, ellipap, besselap = map(
    _prototype, ("buttap", "cheb1ap", "cheb2ap", "ellipap", "besselap")
)
buttord, cheb1ord, cheb2ord, ellipord = map(_order, ("buttord", "cheb1ord", "cheb2ord", "ellipord"))


def require_real(*arrays: Any) -> None:
    if any(np.asarray(each).dtype.kind not in "iuf" for each in arrays):
        raise NotImplementedError("this function of Octave's is for real numbers")


def _require_proper(zeros: int, poles: int) -> None:
    if zeros > poles or not poles:
        raise NotImplementedError("Octave's transforms need a pole, and no more zeros than poles")


def _transformed(name: str, z: Any, p: Any, k: Any, scale: float, *options: Any) -> Any:
    _require_proper(np.size(z), np.size(p))
    require_real(k, scale, np.poly(z), np.poly(p))
    return zpk(name, z, p, k, scale, *options)


def _period(fs: float) -> float:
    return 0.5 / _nyquist(fs)


def lp2lp_zpk(z: Any, p: Any, k: Any, wo: float = 1.0) -> Any:
    return _transformed("sftrans", z, p, k, wo, False)


def lp2hp_zpk(z: Any, p: Any, k: Any, wo: float = 1.0) -> Any:
    return _transformed("sftrans", z, p, k, wo, True)


def bilinear_zpk(z: Any, p: Any, k: Any, fs: float) -> Any:
    return _transformed("bilinear", z, p, k, _period(fs))


def bilinear(b: Any, a: Any, fs: float = 1.0) -> Any:
    _require_proper(*(len(np.trim_zeros(np.atleast_1d(each), "f")) - 1 for each in (b, a)))
    require_real(b, a)
    return ba("bilinear", b, a, _period(fs))


def impinvar(b: Any, a: Any, fs: float = 1.0) -> Any:
    require_real(b, a)
    return ba("impinvar", b, a, fs)


def _all_pass(edges: int, above_edge: str) -> Callable[..., Any]:
    def transform(b: Any, a: Any, wo: float, wt: Any, fs: float = 2.0) -> Any:
        if np.size(wt) != edges:
            raise NotImplementedError("Octave tells the band by the number of edges")
        return ba("iirlp2mb", b, a, wo / _nyquist(fs), np.asarray(wt, float) / _nyquist(fs), above_edge)

    return transform


# The word says what lies just above the first edge.
iirlp2lp, iirlp2hp = _all_pass(1, "stop"), _all_pass(1, "pass")
iirlp2bp, iirlp2bs = _all_pass(2, "pass"), _all_pass(2, "stop")


def firls(numtaps: int, bands: Any, desired: Any, weight: Any = None, fs: float | None = None) -> Any:
    if numtaps % 2 == 0:
        raise NotImplementedError("Octave's firls rounds an odd order up")
    weights = [] if weight is None else [weight]
    return octave.call(
        "firls", numtaps - 1, np.ravel(bands) / _nyquist(fs), np.ravel(desired), *weights
    ).ravel()


def remez(
    numtaps: int,
    bands: Any,
    desired: Any,
    weight: Any = None,
    type: str = "bandpass",
    grid_density: int = 16,
    fs: float | None = None,
) -> Any:
    if type == "differentiator" or grid_density < 16 or 0 < numtaps < 4:
        raise NotImplementedError("Octave's remez starts at 4 taps and density 16, and has its own slopes")
    edges = np.ravel(bands) / _nyquist(1 if fs is None else fs)
    gains = np.repeat(desired, 2) * (-1 if type == "hilbert" else 1)  # its H is -j times the amplitude
    weights = np.ones(np.size(desired)) if weight is None else weight
    return octave.call("remez", numtaps - 1, edges, gains, weights, type, grid_density).ravel()


def savgol_coeffs(
    window_length: int, polyorder: int, deriv: int = 0, delta: float = 1.0, pos: Any = None, use: str = "conv"
) -> Any:
    row = window_length // 2 if pos is None else pos
    if (
        window_length % 2 == 0
        or deriv > polyorder
        or row not in range(window_length)
        or use not in ("conv", "dot")
    ):
        raise NotImplementedError("Octave's sgolay has a row for each sample of an odd window")
    taps = octave.call("sgolay", polyorder, window_length, deriv, delta)[int(row)]
    return taps if use == "dot" else taps[::-1]
