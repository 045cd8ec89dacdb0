"""Implementations that are right in different ways. Each function returns the contents of a backend."""

import mpmath
import numpy as np

from power.hosting import wrapped
from power.parts import each_float, single
from power.structures import recursions

RIGHT = []


def right(function):
    RIGHT.append(function)
    return function


def offering(ops, wrapper):
    return {op: wrapped(op, wrapper) for op in ops.split()}


@right
def direct_form_1():
    """Direct form I."""
    return recursions("direct_1", "sosfilt stream")


@right
def direct_form_2():
    """Direct form II."""
    return recursions("direct_2", "lfilter sosfilt stream")


@right
def transposed_form_2():
    """Transposed direct form II."""
    return recursions("transposed_2", "lfilter")


@right
def state_space():
    """State-space matrices in observer form."""
    return recursions("state_space", "lfilter")


@right
def fused_multiply_add():
    """Fused multiply-adds."""
    return recursions("fused", "sosfilt")


@right
def longer_accumulator():
    """Sums in the next wider format."""
    return recursions("wide_sums", "lfilter")


@right
def single_precision_kernel():
    """Everything in float32, with `PRECISION` declared."""
    return {**recursions("transposed_2", "sosfilt", "float32"), "PRECISION": "float32"}


def convolving(convolve):
    def lfilter(call):
        if np.size(call.a) != 1 or call.zi is not None or not np.size(call.x):
            raise NotImplementedError("it only convolves")
        call(x=np.take(call.x, [], call.axis))  # refuses what is invalid
        b, x = np.divide(call.b, call.a[0]), np.asarray(call.x)
        x = x.astype(np.result_type(b, x))
        y = np.apply_along_axis(lambda channel: convolve(b, channel), call.axis, x)
        return y if np.iscomplexobj(x) else y.real

    return offering("lfilter", lfilter)


def circular(b, x, size):
    return np.fft.ifft(np.fft.fft(b, size) * np.fft.fft(x, size))


@right
def fft_convolution():
    """FIR filtering by one FFT."""
    return convolving(lambda b, x: circular(b, x, 2 ** (len(b) + len(x)).bit_length())[: len(x)])


@right
def overlap_save():
    """FIR filtering by overlap-save."""

    def convolve(b, x):
        size = 4 * 2 ** len(b).bit_length()
        hop = size - len(b) + 1
        frames = np.lib.stride_tricks.sliding_window_view(np.pad(x, (len(b) - 1, size)), size)[::hop]
        return circular(b, frames, size)[:, len(b) - 1 :].ravel()[: len(x)]

    return convolving(convolve)


def rewriting_sections(rewrite):
    def sections(call):
        if call.args.get("output", "sos") != "sos":
            raise NotImplementedError("it only makes sections")
        return rewrite(call())

    return offering("cheby2 zpk2sos", sections)


@right
def reversed_sections():
    """The sharpest section first."""
    return rewriting_sections(lambda sos: sos[::-1])


@right
def other_pairing():
    """Each pair of poles with the zeros of another."""

    def rotated(sos):
        full = np.flatnonzero(sos[:, [0, 2, 3, 5]].all(axis=1))
        sos[full, :3] = sos[np.roll(full, 1), :3]
        return sos

    return rewriting_sections(rotated)


@right
def other_split_of_the_gain():
    """Gains of either sign, moved from section to section."""

    def moved(sos):
        for index in range(len(sos) - 1):
            sos[index, :3] *= -3.7
            sos[index + 1, :3] /= -3.7
        return sos

    return rewriting_sections(moved)


@right
def other_order_of_roots():
    """Roots in any order, with conjugates apart."""

    def shuffled(call):
        if call.args.get("output", "zpk") != "zpk":
            raise NotImplementedError("it only gives roots")
        z, p, k = call()
        return *map(np.random.default_rng(1).permutation, (z, p)), k

    return offering("cheby2 tf2zpk", shuffled)


@right
def other_edge():
    """The edge that meets the stop band exactly, and leaves the spare in the pass band."""

    def order(call):
        N, edge = call()
        if np.size(call.wp) > 1:
            return N, edge
        if call.op == "cheb2ord":
            return N, call.ws
        ratio = np.expm1(call.gstop * np.log(10) / 10) ** (np.sign(call.wp - call.ws) / (2 * N))
        scale = np.pi / (call.fs or 2)
        return N, call.ws * ratio if call.analog else np.arctan(np.tan(call.ws * scale) * ratio) / scale

    return offering("buttord cheb2ord", order)


@right
def single_precision_designs():
    """Designs rounded to float32, with `PRECISION` declared."""
    ops = "iirnotch cheb1ap windows.kaiser raised_cosine"
    return {**offering(ops, lambda call: each_float(call(), single)), "PRECISION": "float32"}


@right
def correctly_rounded():
    """Windows from 40 digits, rounded once."""
    exact = mpmath.mp.clone()
    exact.dps = 40
    shapes = {
        "windows.hamming": lambda _, t: exact.mpf("0.54") + exact.mpf("0.46") * exact.cospi(t),
        "windows.lanczos": lambda call, t: exact.sincpi(t) ** call.power,
        "windows.kaiser": lambda call, t: (
            exact.besseli(0, call.beta * exact.sqrt(1 - t**2)) / exact.besseli(0, call.beta)
        ),
    }

    def window(call):
        count = len(call())
        steps = count - call.sym
        points = [exact.mpf(2 * n - steps) / steps for n in range(count)] if count > 1 else [0] * count
        return np.array([float(shapes[call.op](call, t)) for t in points])

    return offering(" ".join(shapes), window)


@right
def response_by_plain_sums():
    """The response as sums of complex exponentials, where others use Horner's rule or an FFT."""

    def freqz(call):
        if np.ndim(call.b) > 1 or np.ndim(call.a) > 1:
            raise NotImplementedError("it takes one filter")
        w = call()[0]
        angles = np.asarray(w, float) * (2 * np.pi / call.fs)

        def summed(coefficients):
            return np.exp(-1j * np.multiply.outer(angles, np.arange(len(coefficients)))) @ coefficients

        return w, summed(np.ravel(call.b)) / summed(np.ravel(call.a))

    return offering("freqz", freqz)
