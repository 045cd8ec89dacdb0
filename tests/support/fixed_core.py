"""A fixed-point backend that shares no code with the model: a delay line, and rounding in decimal.

Tests subclass `Core` to plant a fault, and hand the class to `backend`.
"""

import decimal

import numpy as np

EXACT = decimal.Context(prec=200)
MODES = {
    "floor": decimal.ROUND_FLOOR,
    "toward-zero": decimal.ROUND_DOWN,
    "half-away": decimal.ROUND_HALF_UP,
    "half-even": decimal.ROUND_HALF_EVEN,
}


class Core:
    rounding, overflow, accumulator, structure = "half-up", "saturate", 64, "df1"

    def __init__(self, coefficients, shift):
        self.type, self.limits = coefficients.dtype, np.iinfo(coefficients.dtype)
        self.one = -self.limits.min // 2**shift
        self.is_fir, self.rows = coefficients.ndim == 1, np.atleast_2d(coefficients).tolist()
        self.reset()

    def reset(self):
        self.memory = [[0] * (len(row) if self.is_fir else 4) for row in self.rows]

    def __call__(self, block):
        y = []
        for sample in block.tolist():
            for row, memory in zip(self.rows, self.memory, strict=True):
                sample = getattr(self, "fir" if self.is_fir else self.structure)(row, memory, sample)
            y.append(sample)
        return np.array(y, self.type)

    def fir(self, taps, line, x):
        line[:] = [x, *line[:-1]]
        return self.word(taps, line)

    def df1(self, c, m, x):
        y = self.word([*c[:3], -c[4], -c[5]], [x, *m])
        m[:] = x, m[0], y, m[2]
        return y

    def df2(self, c, m, x):
        m[:3] = self.word([self.one, -c[4], -c[5]], [x, *m[:2]]), *m[:2]
        return self.word(c[:3], m[:3])

    def df2t(self, c, m, x):
        y = self.word([c[0], self.one], [x, m[0]])
        m[0] = self.word([c[1], -c[4], self.one], [x, y, m[1]])
        m[1] = self.word([c[2], -c[5]], [x, y])
        return y

    def word(self, weights, values):
        return self.limited(self.rounded(self.total(weights, values)))

    def total(self, weights, values):
        return signed(sum(w * v for w, v in zip(weights, values, strict=True)), self.accumulator)

    def rounded(self, total):
        if self.rounding == "half-up":  # as most C does it, with the constant added in the accumulator
            return signed(total + self.one // 2, self.accumulator) // self.one
        return int(EXACT.divide(total, self.one).to_integral_value(MODES[self.rounding]))

    def limited(self, value):
        if self.overflow == "wrap":
            return signed(value, self.limits.bits)
        return sorted([self.limits.min, value, self.limits.max])[1]


def signed(value, bits):
    value %= 2**bits
    return value - 2**bits if value >= 2 ** (bits - 1) else value


def backend(core, declared=None):
    """The contents of a backend's module. It declares what `core` says of itself, but for `declared`."""
    said = {key: getattr(core, key) for key in ("rounding", "overflow", "accumulator", "structure")}
    said |= declared or {}

    def at_once(coefficients, x, shift):
        return core(coefficients, shift)(x)

    functions = {"sosfilt_fixed": at_once, "fir_fixed": at_once, "stream_fixed": core}
    formats = ["q15", "q31"] if said["accumulator"] >= 64 else ["q15"]
    return {"FIXED_POINT": dict.fromkeys(formats, said), **functions}
