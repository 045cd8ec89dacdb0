"""Names for groups of operations, and small steps that several faults share."""

import numpy as np

from support.given_filters import coarse

FAMILIES = "butter cheby1 cheby2 ellip bessel"
PROTOTYPES = "buttap cheb1ap cheb2ap ellipap besselap"
ORDERS = "buttord cheb1ord cheb2ord ellipord"
RECURSIONS = "lfilter sosfilt"
ZERO_PHASE = "filtfilt sosfiltfilt"


def windows(names):
    return " ".join(f"windows.{name}" for name in names.split())


def single(value):
    """Rounded to float32, and stored as before."""
    rounded = np.asarray(value).astype(np.complex64 if np.iscomplexobj(value) else np.float32)
    return rounded.astype(np.result_type(rounded, float))[()]


def each_float(answer, change):
    """An answer with `change` applied to all its floats and arrays of them."""
    if isinstance(answer, tuple | list):
        return type(answer)(each_float(part, change) for part in answer)
    return change(answer) if np.asarray(answer).dtype.kind in "fc" else answer


def without_bits(answer, bits):
    return each_float(answer, lambda values: coarse(values, bits))


def on_output(call, change, **changes):
    """A recursion's answer with `change` applied to y, whose last axis is then time."""
    answer = call(**changes)
    y, *state = answer if isinstance(answer, tuple) else [answer]
    y = np.moveaxis(change(np.moveaxis(y, call.axis, -1)), -1, call.axis)
    return (y, *state) if state else y


def with_gain(answer, output, factor):
    if output == "sos":
        return np.vstack([answer[0] * np.repeat([factor, 1], 3), answer[1:]])
    return (answer[0] * factor, answer[1]) if output == "ba" else (*answer[:2], answer[2] * factor)


def nyquist(call):
    return 1 if call.fs is None else call.fs / 2


def samples(call):
    return np.shape(call.x)[call.axis]


def rounded_to(value, digits):
    """To that many significant digits."""
    return np.vectorize(lambda each: float(f"{each:.{digits - 1}e}"), otypes=[float])(value)[()]


def short_cut(sos, cut):
    """For a cut such as "a2-b2", the sections with b2 cleared wherever a2 is 0."""
    tested, dropped = (["b0", "b1", "b2", "a0", "a1", "a2"].index(name) for name in cut.split("-"))
    sos = np.array(sos)
    sos[sos[:, tested] == 0, dropped] = 0
    return sos
