"""Ten-line backends, as a user would write them."""

from support import write

STRUCTURES = {
    "df1": "out = b0 * v + b1 * s[0] + b2 * s[1] - a1 * s[2] - a2 * s[3]; s = [v, s[0], out, s[2]]",
    "df2": "w = v - a1 * s[0] - a2 * s[1]; out = b0 * w + b1 * s[0] + b2 * s[1]; s = [w, s[0]]",
    "df2t": "out = b0 * v + s[0]; s = [b1 * v - a1 * out + s[1], b2 * v - a2 * out]",
}


def kernel(folder, step, name="kernel"):
    return write(
        folder / f"{name}.py",
        f"""
        import numpy as np

        def sosfilt(sos, x):
            y = np.array(x, dtype=float).tolist()
            for b0, b1, b2, _, a1, a2 in np.array(sos, dtype=float).tolist():
                s = [0.0] * 4
                for n, v in enumerate(y):
                    {step}
                    y[n] = out
            return np.array(y)
        """,
    )
