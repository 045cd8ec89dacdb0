import numpy as np


def sosfilt(sos, x):
    y = np.array(x, dtype=np.result_type(sos, x))
    for b0, b1, b2, _, a1, a2 in sos:
        s1 = s2 = 0
        for n, sample in enumerate(y):
            y[n] = b0 * sample + s1
            s1, s2 = b1 * sample - a1 * y[n] + s2, b2 * sample - a2 * y[n]
    return y
