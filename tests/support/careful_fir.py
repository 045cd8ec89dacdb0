"""Windows and FIR designs in float64, by other routes than the oracle's, to show that the budgets can be met.

It is a backend for valid input only.
"""

import itertools
import math
from types import SimpleNamespace

import numpy as np
from numpy.polynomial import chebyshev, legendre
from scipy import linalg, optimize, signal, special


def _window(shape):
    """`shape` sees the distance from the nearer end, and the distance between the two ends."""

    def window(M, *parameters, sym=True, **options):
        if M <= 1:
            return np.ones(M)
        N = M - 1 if sym else M
        n = np.arange(N + 1)
        return shape(np.minimum(n, N - n), N, *parameters, **options)[:M]

    return window


def _kaiser(n, N, beta):
    root = 2 * np.sqrt(n * (N - n)) / N
    return special.i0e(beta * root) / special.i0e(beta) * np.exp(abs(beta) * (root - 1))


def _tukey(n, N, alpha=0.5):
    return np.sin(np.pi * np.minimum(n / (min(alpha, 1) * N), 0.5)) ** 2 if alpha > 0 else np.ones(N + 1)


def _chebwin(n, N, at):
    k = np.arange(N // 2 + 1)
    angle = np.pi * k / (N + 1)
    # Half of x₀·cos(angle) − 1, without the subtraction.
    above = np.sinh(np.arccosh(10 ** (abs(at) / 20)) / (2 * N)) ** 2 * np.cos(angle) - np.sin(angle / 2) ** 2
    main, side = np.sqrt(np.maximum(above, 0)), np.sqrt(np.maximum(-above, 0))
    amplitude = np.cosh(2 * N * np.arcsinh(main)) * np.cos(2 * N * np.arcsin(side)) * np.where(k, 2, 1)
    w = np.cos(np.pi * (np.outer(N - 2 * n, k) % (2 * N + 2)) / (N + 1)) @ amplitude
    return w / w.max()


windows = SimpleNamespace(
    kaiser=_window(_kaiser),
    tukey=_window(_tukey),
    chebwin=_window(_chebwin),
    lanczos=_window(lambda n, N, power=1: np.where(n, np.sinc(1 - 2 * n / N), 0) ** power),
    general_cosine=_window(lambda n, N, a: chebyshev.chebval(-np.cos(2 * np.pi * n / N), a)),
)


def _taper(window, count):
    name, *parameters = window if isinstance(window, tuple) else (window,)
    if isinstance(name, str) and hasattr(windows, name):
        return getattr(windows, name)(count, *parameters)
    return signal.get_window(window, count, fftbins=False)


def _offsets(count):
    return np.arange(count) - (count - 1) / 2


def firwin(numtaps, cutoff, *, width=None, window="hamming", pass_zero=True, scale=True, fs=None):
    nyquist, m = (fs or 2) / 2, _offsets(numtaps)
    edges = [0, *np.atleast_1d(cutoff).astype(float), nyquist]
    bands = list(itertools.pairwise(edges))[pass_zero in (False, "highpass", "bandpass") :: 2]
    if width is not None:
        window = ("kaiser", signal.kaiser_beta(signal.kaiser_atten(numtaps, width / nyquist)))
    shapes = [((high - low) / nyquist, (high + low) / nyquist / 2) for low, high in bands]
    h = sum(size * np.sinc(size * m / 2) * np.cos(np.pi * centre * m) for size, centre in shapes)
    h *= _taper(window, numtaps)
    unity = 0 if bands[0][0] == 0 else 1 if bands[0][1] == nyquist else shapes[0][1]
    return h / math.fsum(h * np.cos(np.pi * unity * m)) if scale else h


def _synthesised(samples, steps, points, count, antisymmetric):
    """From the amplitude at ω = π·steps/points, as a plain sum."""
    angles = np.pi * np.outer(_offsets(count), steps) / points
    return (
        (-np.sin(angles) if antisymmetric else np.cos(angles))
        @ (np.where(steps % points, 2, 1) * samples)
        / points
    )


def frequency_sampling(numtaps, gain, *, half_step=False, antisymmetric=False):
    return _synthesised(gain, 2 * np.arange(len(gain)) + half_step, numtaps, numtaps, antisymmetric)


def firwin2(numtaps, freq, gain, *, nfreqs=None, window="hamming", antisymmetric=False, fs=None):
    last = nfreqs - 1 if nfreqs else 2 ** math.ceil(math.log2(numtaps))
    k, freq, gain = np.arange(last + 1), np.asarray(freq, float), np.asarray(gain, float)
    mesh = k * freq[-1] / last
    samples = (np.interp(mesh, freq, gain) + np.interp(-mesh, -freq[::-1], gain[::-1])) / 2
    h = _synthesised(samples, 2 * k, 2 * last, numtaps, antisymmetric)
    return h if window is None else h * _taper(window, numtaps)


def raised_cosine(numtaps, sps, rolloff, *, offset=0):
    t = (_offsets(numtaps) + offset) / sps
    return np.sinc(t) * np.pi / 4 * (np.sinc(rolloff * t + 0.5) + np.sinc(rolloff * t - 0.5))


def root_raised_cosine(numtaps, sps, rolloff, *, offset=0):
    t = (_offsets(numtaps) + offset) / sps
    skirts = sum(np.cos(np.pi * (t + shift)) * np.sinc(rolloff * t + shift) for shift in (-0.25, 0.25))
    return (1 - rolloff) * np.sinc((1 - rolloff) * t) + rolloff * skirts


def firls(numtaps, bands, desired, *, weight=None, fs=None):
    """By QR, on the nodes of a quadrature that is exact for these cosines."""
    bands, desired = np.reshape(bands, (-1, 2)) * 2.0 / (fs or 2), np.reshape(desired, (-1, 2))
    nodes, shares = legendre.leggauss(16)
    panels = numtaps // 4 + 1
    along = ((np.arange(panels)[:, None] + (nodes + 1) / 2) / panels).ravel()
    f, wanted = ((each[:, :1] + np.diff(each) * along).ravel() for each in (bands, desired))
    roots = np.sqrt(
        np.outer(np.diff(bands)[:, 0] * (1 if weight is None else weight), np.tile(shares, panels))
    ).ravel()
    q, r = linalg.qr(
        roots[:, None] * np.cos(np.pi * np.outer(f, np.arange(numtaps // 2 + 1))), mode="economic"
    )
    c = linalg.solve_triangular(r, q.T @ (roots * wanted))
    return np.concatenate([c[:0:-1] / 2, c[:1], c[1:] / 2])


def savgol_coeffs(window_length, polyorder, deriv=0, delta=1.0, pos=None, use="conv"):
    """By polynomials that are made orthonormal on the window, each with its derivatives at the position."""
    x = _offsets(window_length)
    at = 0 if pos is None else x[0] + pos
    basis, derivatives = np.full((1, window_length), window_length**-0.5), np.zeros((1, deriv + 1))
    derivatives[0, 0] = basis[0, 0]
    for _ in range(polyorder):
        values = x * basis[-1]
        slopes = at * derivatives[-1] + np.arange(deriv + 1) * np.roll(derivatives[-1], 1)
        for _ in range(2):
            overlaps = basis @ values
            values, slopes = values - overlaps @ basis, slopes - overlaps @ derivatives
        size = np.linalg.norm(values)
        basis, derivatives = np.vstack([basis, values / size]), np.vstack([derivatives, slopes / size])
    # On a sample, the values are at hand; the recurrence for them is unstable at high degrees.
    on_sample = deriv == 0 and at in x
    h = (basis[:, int(at - x[0])] if on_sample else derivatives[:, deriv]) @ basis / delta**deriv
    return h[::-1] if use == "conv" else h


def minimum_phase(h, method="homomorphic", n_fft=None, *, half=True):
    points = n_fft or 2 ** math.ceil(math.log2(200 * (len(h) - 1)))
    scale = np.abs(h).max()
    magnitude = np.abs(np.fft.fft(h / scale, points))
    if method == "hilbert":
        amplitude = np.fft.fft(np.roll(np.pad(h, (0, points - len(h))), -(len(h) // 2))).real
        over, under = amplitude.max() - 1, -amplitude.min()
        magnitude, scale = amplitude + under, 4 / (np.sqrt(1 + over + under) + np.sqrt(1 - over + under)) ** 2
    power, k = 0.5 if half else 1, np.arange(points)
    cepstrum = np.fft.ifft(power * np.log(np.maximum(magnitude, 1e-17))).real
    folded = cepstrum * (1 + np.sign(k) * np.sign(points - 2 * k))
    return (
        scale**power * np.fft.ifft(np.exp(np.fft.fft(folded))).real[: (len(h) + 1) // 2 if half else len(h)]
    )


def even_odd_parts(h):
    padded = np.pad(h, (len(h) - 1, 0))
    return (padded + padded[::-1]) / 2, (padded - padded[::-1]) / 2


def causal_from_even(even):
    return (even * (1 + np.sign(_offsets(len(even)))))[len(even) // 2 :]


def causal_from_odd(odd, h0):
    return np.append(h0, 2 * odd[len(odd) // 2 + 1 :])


def causal_from_real(num, den=1):
    den = np.atleast_1d(den) * 1.0
    roots = np.roots(np.trim_zeros(np.concatenate([den[:0:-1], [2 * den[0]], den[1:]])))
    a = np.atleast_1d(np.poly(roots[np.abs(roots) < 1]).real)
    a, size = np.pad(a, (0, len(den) - len(a))), max(len(num), len(den))

    def real_part(b, a):
        lags = np.correlate(np.pad(b, (0, size - len(b))), np.pad(a, (0, size - len(a))), "full")
        return np.append(lags[size - 1], lags[size:] + lags[: size - 1][::-1])

    def solved(a, target, count):
        return np.linalg.solve(np.transpose([real_part(row, a)[:count] for row in np.eye(count)]), target)

    gain = den[0] / (a @ a)
    a = a + solved(a, den / gain - real_part(a, a)[: len(a)], len(a)) / 2  # Newton's method
    gain, a = gain * a[0] ** 2, a / a[0]
    return solved(a, np.pad(num, (0, size - len(num))) / gain, size), a


def paley_wiener(b, a=1):
    b, a = np.atleast_1d(b), np.atleast_1d(a)

    def excess(w):
        return np.abs(np.polyval(b, np.exp(1j * w))) - np.abs(np.polyval(a, np.exp(1j * w)))

    def areas(p):
        roots = np.roots(p)
        outside = np.abs(roots) > 1
        gain = np.log(np.abs(p[p != 0][0])) + np.log(np.abs(roots[outside])).sum()
        roots[outside] = 1 / roots[outside]
        return gain * ends + special.spence(1 - np.outer(np.exp(-1j * ends), roots)).imag.sum(axis=1)

    grid = np.union1d(np.linspace(0, np.pi, 2001), np.abs(np.angle([*np.roots(b), *np.roots(a)])))
    changes = np.flatnonzero(np.diff(excess(grid) > 0))
    ends = np.array([0, *(optimize.brentq(excess, *grid[i : i + 2], xtol=1e-17) for i in changes), np.pi])
    return 2 * np.abs(np.diff(areas(b) - areas(a))).sum()


def window_lobes(w, *, fs=2 * np.pi):
    w, m = w / w.sum(), _offsets(len(w))

    def spectrum(x, order=0):
        return np.exp(-1j * np.multiply.outer(x, m)) @ (w * (-1j * m) ** order)

    def slope(x):
        return (spectrum(x) * spectrum(x, 1).conj()).real

    grid = np.arange(1, 200 * np.pi * len(w) - 1) / (200 * len(w))  # it falls on no null
    signs = np.sign(slope(grid))
    turns = [optimize.brentq(slope, *grid[i : i + 2], xtol=1e-18) for i in np.flatnonzero(np.diff(signs))]
    levels = np.abs(spectrum(np.append(turns, np.pi)))
    first = np.flatnonzero((levels[:-1] < 0.5) & (np.diff(levels) > 0))[0]
    return turns[first] * fs / np.pi, 20 * np.log10(levels[first:].max())
