import numpy as np


def lfilter(b, a, x):
    if len(a) != 1:
        raise NotImplementedError("only FIR filters")
    return np.convolve(x, np.divide(b, a[0]))[: len(x)] if len(x) else np.zeros(0)


def moving_average(x, width):
    return lfilter(np.ones(width), [width], x)
