"""The IIR operations that scipy lacks or gets wrong, in float64 and by other formulas than the oracle's.

It is a second route to the oracle's values, and shows that the budgets can be met.
"""

from fractions import Fraction
from math import cos, expm1, factorial, log, log1p, pi, sin, sqrt, tan

import numpy as np


def _monic(b, a):
    return np.divide(b, a[0]), np.divide(a, a[0])


def _substitute(b, a, top, bottom):
    """Real input in exact fractions, since a cluster of poles makes these sums cancel."""
    exact = not any(map(np.iscomplexobj, (b, a)))
    b, a, top, bottom = (
        np.array([Fraction(float(each)) if exact and not isinstance(each, Fraction) else each for each in p])
        for p in (b, a, top, bottom)
    )
    degree = max(len(b), len(a)) - 1

    def term(coefficient, power):
        product = np.array([coefficient])
        for factor in [top] * power + [bottom] * (degree - power):
            product = np.convolve(product, factor)
        return product

    b, a = (sum(term(each, power) for power, each in enumerate(p[::-1])) for p in (b, a))
    return tuple(each.astype(float if exact else complex) for each in _monic(b, a))


def _trim(*polynomials):
    return [np.trim_zeros(np.asarray(each) * 1.0, "f") for each in polynomials]


def bilinear(b, a, fs=1.0):
    return _substitute(*_trim(b, a), [2 * fs, -2 * fs], [1, 1])


def bilinear_prewarp(b, a, fs, fp):
    return bilinear(b, a, pi * fp / tan(pi * fp / fs))


def backward_difference(b, a, fs=1.0):
    return _substitute(*_trim(b, a), [fs, -fs], [1, 0])


def central_difference(b, a, fs=1.0, weights=0.5):
    w = np.atleast_1d(weights) * fs
    return _substitute(*_trim(b, a), [*w[::-1], 0, *-w], [0] * len(w) + [1] + [0] * len(w))


def _in_samples(b, a, period):
    b, a = _trim(b, a)
    b = np.pad(b, (len(a) - len(b), 0))
    return _monic(*(each * float(period) ** np.arange(len(a)) for each in (b, a)))


def _exp(matrix):
    """Taylor's series keeps the small entries of a nearly nilpotent matrix, which Padé's solve does not."""
    halvings = max(0, int(np.log2(np.abs(matrix).sum(axis=1).max() / 2)))
    total = sum(
        np.linalg.matrix_power(matrix / 2**halvings, k) / float(factorial(k)) for k in range(40, -1, -1)
    )
    return np.linalg.matrix_power(total, 2**halvings)


def _hold(b, a, period, method):
    b, a = _in_samples(b, a, period)
    n = len(a) - 1
    scale = max(1, *(abs(a[k]) ** (1 / k) for k in range(1, n + 1)))
    powers = scale ** np.arange(n)
    joint = np.eye(n + 2, k=1, dtype=a.dtype)
    joint[: n - 1] *= scale
    joint[n - 1, :n] = -a[:0:-1] * powers / powers[-1]
    whole = _exp(joint)
    step, held, ramped = whole[:n, :n], whole[:n, n], whole[:n, n + 1]
    output = (b - b[0] * a)[:0:-1] * powers / powers[-1]
    first, state = {
        "impulse": (output[-1], step[:, -1]),
        "zoh": (b[0], held),
        "foh": (b[0] + output @ ramped, held - ramped + step @ ramped),
    }[method]
    samples = [first] + [output @ np.linalg.matrix_power(step, k) @ state for k in range(n)]
    denominator = np.poly(np.exp(np.roots(a)))
    return np.convolve(samples, denominator)[: n + 1], denominator


def impinvar(b, a, fs=1.0, scaled=True):
    b, a = _hold(b, a, 1 / fs, "impulse")
    return b[:-1] * (1 if scaled else fs), a


def cont2discrete(system, dt, method="zoh", alpha=None):
    alpha = {"gbt": alpha, "bilinear": 0.5, "euler": 0, "backward_diff": 1}.get(method)
    if len(system) == 3:
        z, p, k = system
        if alpha is None:
            b = np.trim_zeros(_hold(k * np.atleast_1d(np.poly(z)), np.poly(p), dt, method)[0], "f")
            return np.roots(b), np.exp(p * dt), b[0], dt
        excess, (top, bottom) = len(p) - len(z), (1 - alpha * dt * roots for roots in (z, p))
        zeros = np.append(1 + dt * z / top, [1 - 1 / alpha] * excess if alpha else [])
        return zeros, 1 + dt * p / bottom, k * top.prod() / bottom.prod() * (dt * (alpha or 1)) ** excess, dt
    if alpha is None:
        return (*_hold(*system, dt, method), dt)
    alpha = Fraction(alpha)
    return (*_substitute(*_trim(*system), [1, -1], [Fraction(dt) * alpha, Fraction(dt) * (1 - alpha)]), dt)


def matched_z(b, a, fs=1.0, excess="delay"):
    b, a = _in_samples(b, a, 1 / fs)
    zeros, poles = np.roots(b), np.roots(a)

    def slope(roots):
        return np.prod([np.expm1(root) / root for root in roots if root])

    gain = np.trim_zeros(b)[0] * slope(poles) / slope(zeros)
    numerator = np.atleast_1d(np.poly(np.exp(zeros))) * (gain if np.iscomplexobj(b) else gain.real)
    for _ in range(len(poles) - len(zeros)):
        numerator = np.convolve(numerator, {"delay": [0, 1], "nyquist": [0.5, 0.5], "origin": [1, 0]}[excess])
    return numerator, np.poly(np.exp(poles))


def allpass_transform(b, a, d, sign=1):
    length = max(len(b), len(a))
    b, a = (np.pad(each, (0, length - len(each))) for each in (b, a))
    return _substitute(b, a, d, sign * np.array(d)[::-1])


def iirlp2lp(b, a, wo, wt, fs=2.0):
    return allpass_transform(b, a, [1, -sin(pi * (wo - wt) / fs) / sin(pi * (wo + wt) / fs)])


def iirlp2hp(b, a, wo, wt, fs=2.0):
    return allpass_transform(b, a, [1, -cos(pi * (wo + wt) / fs) / cos(pi * (wo - wt) / fs)], -1)


def _band(wo, wt, fs):
    half = pi * (wt[1] - wt[0]) / fs
    return cos(pi * (wt[1] + wt[0]) / fs) / cos(half), tan(half), tan(pi * wo / fs)


def iirlp2bp(b, a, wo, wt, fs=2.0):
    alpha, width, edge = _band(wo, wt, fs)
    k = edge / width
    return allpass_transform(b, a, [1, -2 * alpha * k / (k + 1), (k - 1) / (k + 1)], -1)


def iirlp2bs(b, a, wo, wt, fs=2.0):
    alpha, width, edge = _band(wo, wt, fs)
    k = edge * width
    return allpass_transform(b, a, [1, -2 * alpha / (k + 1), (1 - k) / (1 + k)])


def one_pole(w0, btype="low", fs=2.0):
    alpha = 1 / tan(pi * w0 / fs)
    return _monic([1, 1] if btype.startswith("l") else [alpha, -alpha], [1 + alpha, 1 - alpha])


def biquad(w0, Q, ftype="lowpass", gain=0.0, fs=2.0):
    half = pi * w0 / fs
    s2, c2, c = sin(half) ** 2, cos(half) ** 2, cos(2 * half)
    alpha, g = sin(2 * half) / (2 * Q), 10 ** (gain / 40)

    def row(high, middle, low):
        """high·s² + middle·s/Q + low."""
        return (
            np.array([1, -2, 1]) * high * c2
            + np.array([1, 0, -1]) * middle * alpha
            + np.array([1, 2, 1]) * low * s2
        )

    a = [1 + alpha, -2 * c, 1 - alpha]
    return _monic(
        *{
            "lowpass": ([s2, 2 * s2, s2], a),
            "highpass": ([c2, -2 * c2, c2], a),
            "bandpass": ([alpha, 0, -alpha], a),
            "bandpass_skirt": ([Q * alpha, 0, -Q * alpha], a),
            "notch": ([1, -2 * c, 1], a),
            "allpass": (a[::-1], a),
            "peaking": ([1 + alpha * g, -2 * c, 1 - alpha * g], [1 + alpha / g, -2 * c, 1 - alpha / g]),
            "lowshelf": (g * row(1, sqrt(g), g), row(g, sqrt(g), 1)),
            "highshelf": (g * row(g, sqrt(g), 1), row(1, sqrt(g), g)),
        }[ftype]
    )


def iirpeak(w0, Q, fs=2.0):
    width = tan(pi * w0 / fs / Q)
    return _monic([width, 0, -width], [1 + width, -2 * cos(2 * pi * w0 / fs), 1 - width])


def place_resonator(w0, bw, fs=2.0):
    angle, gap = 2 * pi * w0 / fs, pi * bw / fs
    gain = gap * sqrt(gap**2 + 4 * (1 - gap) * sin(angle) ** 2) / (2 * sin(angle))
    return [gain, 0, -gain], [1, -2 * (1 - gap) * cos(angle), (1 - gap) ** 2]


def place_notch(w0, bw, fs=2.0):
    angle, gap = 2 * pi * w0 / fs, pi * bw / fs
    gain = 1 - gap + (gap / (2 * sin(angle / 2))) ** 2
    return [gain, -2 * gain * cos(angle), gain], [1, -2 * (1 - gap) * cos(angle), (1 - gap) ** 2]


def place_zpk(z, p, w0=0.0, fs=2.0):
    point = np.exp(2j * pi * w0 / fs)
    return z, p, abs(np.prod(point - p) / np.prod(point - z))


def delta2db(delta_pass, delta_stop):
    return -20 * log1p(-delta_pass) / log(10), -20 * log(delta_stop) / log(10)


def db2delta(gpass, gstop):
    return -expm1(-gpass * log(10) / 20), 10 ** (-gstop / 20)
