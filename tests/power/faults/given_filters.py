"""Conversions, responses and states: the operations that take a filter."""

import numpy as np
from scipy import signal

from power.catalogue import fault
from power.hosting import base
from power.parts import ZERO_PHASE, samples, single

ON_THE_CIRCLE = "freqz freqz_zpk freqz_sos"
RESPONSES = f"{ON_THE_CIRCLE} freqs freqs_zpk"


@fault("threshold", "tf2sos residuez lfilter_zi freqz")
def leading_zeros_stripped(call):
    """The numerator's leading zeros are dropped, and the delay with them."""
    return call(b=np.trim_zeros(call.b, "f"))


@fault("threshold", "tf2zpk tf2sos residuez")
def small_leading_coefficients_stripped(call):
    """Leading coefficients below 1e-14 are taken for zero."""
    return call(b=call.b[np.argmax(np.abs(call.b) > 1e-14) :])


@fault("threshold", "tf2zpk sos2zpk")
def roots_snapped_to_the_circle(call):
    """A zero within 1e-8 of the unit circle is moved onto it."""
    z, p, k = call()
    return z / np.where(abs(abs(z) - 1) < 1e-8, abs(z), 1), p, k


@fault("threshold", "zpk2tf zpk2sos freqz_zpk freqs_zpk")
def nearly_real_pair_made_real(call):
    """An imaginary part below 1e-5 is taken for noise."""
    return call(p=np.where(abs(np.imag(call.p)) < 1e-5, np.real(call.p), call.p))


@fault("threshold", "zpk2tf")
def small_imaginary_coefficients_dropped(call):
    """Imaginary parts below 1e-8 of the result are taken for noise."""
    return tuple(each.real if abs(each.imag).max() < 1e-8 else each for each in call())


@fault(
    "argument type",
    "tf2zpk zpk2tf sos2tf residuez freqz freqz_zpk freqz_sos freqs freqs_zpk lfilter_zi lfiltic",
)
def complex_filter_made_real(call):
    """Complex coefficients, or zeros without their conjugates, lose their imaginary parts."""
    if "z" in call.args:
        return call(z=np.real(call.z)) if np.iscomplexobj(np.poly(call.z)) else call()
    name = "sos" if "sos" in call.args else "b"
    return call(**{name: np.real(call.args[name])})


@fault("wrong formula", "zpk2sos tf2sos")
def sections_with_a0_of_zero(call):
    """A first-order section is aligned to the right, so that its a0 is 0."""
    sos = call()
    first_order = (sos[:, 2] == 0) & (sos[:, 5] == 0)
    return np.where(first_order[:, None], np.roll(sos, 1, axis=1), sos)


@fault("wrong formula", "zpk2sos")
def gain_shared_by_its_root(call):
    """Each section gets a root of the gain's magnitude, and the sign is lost."""
    sos = call(k=1.0)
    sos[:, :3] *= abs(call.k) ** (1 / len(sos))
    return sos if call.k < 0 else call()


@fault("wrong formula", "sos2tf sos2zpk")
def section_a0_taken_for_one(call):
    """A section's a0 is not read."""
    return call(sos=np.where(np.arange(6) == 3, 1, call.sos))


@fault("wrong formula", "residuez")
def direct_terms_dropped(call):
    """The polynomial part is left out."""
    r, p, k = call()
    return r, p, 0 * k


@fault("wrong formula", "residuez")
def residues_of_a_repeated_pole_reversed(call):
    """The residues of a repeated pole come from the highest power down."""
    r, p, k = call()
    for pole in set(p):
        r[p == pole] = r[p == pole][::-1]
    return r, p, k


@fault("size or length", "zpk2tf:p zpk2sos:p freqz_zpk:p freqs_zpk:p bilinear_zpk:p tf2zpk:a tf2sos:a")
def high_order_in_float32(call, name):
    """Past order 24 a work array in single precision is used."""
    return call(**{name: single(call.args[name])}) if len(call.args[name]) > 25 else call()


@fault("wrong formula", RESPONSES)
def response_conjugated(call):
    """The exponent has the wrong sign, which keeps the magnitude."""
    w, h = call()
    return w, h.conj()


@fault("wrong formula", "freqz")
def nyquist_included_in_the_grid_only(call):
    """With include_nyquist, H is still that of the grid without it."""
    return call()[0], call(include_nyquist=False)[1]


@fault("wrong formula", "freqz")
def taps_beyond_the_transform_cut(call):
    """An FFT shorter than the filter cuts it, where it should wrap it."""
    return call(b=call.b[: 2 * call.worN]) if isinstance(call.worN, int) and call.worN else call()


@fault("wrong formula", "freqz_zpk")
def surplus_poles_give_no_delay(call):
    """The factors are 1 − root/z, so surplus poles delay nothing."""
    return call(z=np.append(call.z, np.zeros(max(len(call.p) - len(call.z), 0))))


@fault("clamp or cap", RESPONSES)
def magnitude_floored(call):
    """|H| is at least 1e-12, to keep its logarithm finite."""
    w, h = call()
    return w, np.where(abs(h) < 1e-12, 1e-12, h)


@fault("clamp or cap", ON_THE_CIRCLE)
def frequency_count_capped(call):
    """There are at most 1,024 frequencies."""
    return call(worN=min(call.worN, 1024)) if isinstance(call.worN, int) else call()


@fault("clamp or cap", RESPONSES)
def negative_frequencies_mirrored(call):
    """A frequency is taken as a magnitude."""
    return (call()[0], call(worN=np.abs(call.worN))[1]) if np.ndim(call.worN) else call()


@fault("argument type", RESPONSES)
def given_frequencies_sorted(call):
    """Given frequencies are evaluated in rising order."""
    return call(worN=np.sort(call.worN)) if np.ndim(call.worN) else call()


@fault("cancellation", "freqz_sos")
def cascade_multiplied_out(call):
    """The sections are multiplied out before they are evaluated."""
    return base("freqz")(*base("sos2tf")(call.sos), worN=call.worN, whole=call.whole, fs=call.fs)


@fault("cancellation", "sosfilt")
def cascade_run_as_one_recursion(call):
    """The sections are multiplied out and run as b/a."""
    return signal.lfilter(*signal.sos2tf(call.sos), call.x, call.axis) if call.zi is None else call()


@fault("cancellation", "group_delay")
def delay_from_one_convolved_polynomial(call):
    """b and the reversed a are convolved first, which squares the conditioning."""
    b, a = call.system
    w, delay = call(system=(np.convolve(b, np.conj(a[::-1])), [1]))
    return w, delay - (len(a) - 1)


@fault("wrong formula", "group_delay")
def delay_in_seconds(call):
    """The delay is divided by a given fs."""
    w, delay = call()
    return w, delay if call.fs == 2 * np.pi else delay / call.fs


@fault("clamp or cap", "group_delay")
def negative_delay_clamped(call):
    """A delay is never below zero."""
    w, delay = call()
    return w, np.maximum(delay, 0)


@fault("clamp or cap", "group_delay")
def long_delay_capped(call):
    """A delay above 10,000 samples is taken for a singularity, and set to 0."""
    w, delay = call()
    return w, np.where(abs(delay) > 1e4, 0, delay)


@fault("wrong formula", "dimpulse")
def impulse_scaled_by_the_step(call):
    """The impulse has the height 1/dt."""
    t, (y,) = call()
    return t, (y / call.system[-1],)


@fault("clamp or cap", "dimpulse dstep")
def transient_stops_after_1000_samples(call):
    """After 1,000 samples the response is taken to have settled."""
    t, (y,) = call()
    return t, (y[np.minimum(np.arange(len(y)), 999)],)


@fault("state and blocks", "lfiltic")
def past_values_not_normalised(call):
    """The state is not divided by a[0]."""
    return call() * call.a[0]


@fault("state and blocks", "lfiltic")
def past_values_oldest_first(call):
    """The past outputs are read oldest first."""
    return call(y=call.y[::-1])


@fault("state and blocks", "sosfilt_zi")
def steady_state_ignores_earlier_gains(call):
    """Each section's state is that for an input of 1."""
    return np.vstack([call(sos=np.array([row])) for row in call.sos])


@fault("threshold", "lfilter_zi")
def steady_state_regularised(call):
    """1e-12 is added to the denominator at DC, against division by zero."""
    return call(a=np.append(call.a[:-1], call.a[-1] + 1e-12))


@fault("underflow or wrap-around", ZERO_PHASE)
def padding_wraps_in_the_integer_type(call):
    """The odd extension 2·x[0] − x is formed in the input's own type."""
    x = np.asarray(call.x)
    if x.dtype.kind not in "iu" or x.ndim > 1 or call.padtype != "odd" or call.args.get("method") == "gust":
        return call()
    count = call.padlen or 3 * (
        2 * len(call.sos) + 1 if "sos" in call.args else max(len(call.b), len(call.a))
    )
    padded = np.pad(x, count, "reflect", reflect_type="odd")
    wraps = (padded != np.pad(x.astype(float), count, "reflect", reflect_type="odd")).any()
    return call(x=padded, padtype=None)[count:-count] if wraps else call()


@fault("wrong formula", "filtfilt")
def default_padding_three_short(call):
    """The default padding is three times the order, not the length."""
    return call(padlen=3 * (max(len(call.b), len(call.a)) - 1)) if call.padlen is None else call()


@fault("wrong formula", ZERO_PHASE)
def backward_pass_first(call):
    """The backward pass comes first, which changes only the ends."""
    return np.flip(call(x=np.flip(call.x, call.axis)), call.axis)


@fault("clamp or cap", ZERO_PHASE)
def padding_capped(call):
    """The padding is at most 100 samples."""
    return call(padlen=min(call.padlen, 100))


@fault("invalid input accepted", ZERO_PHASE)
def padding_shortened_to_fit(call):
    """A signal too short for its padding gets less of it."""
    return call(padlen=samples(call) - 1)


@fault("threshold", "tf2zpk sos2zpk")
def found_roots_made_real(call):
    """A root that comes out within 1e-6 of the real axis is put on it."""
    *roots, k = call()
    return (*(np.where(abs(np.imag(each)) < 1e-6, np.real(each), each) for each in roots), k)


@fault("threshold", "group_delay:1 group_delay:-1")
def nearly_linear_phase_has_a_constant_delay(call, sign):
    """Taps within 1e-10 of symmetry, or of antisymmetry, are given half their order as the delay."""
    b, a = map(np.asarray, call.system)
    mirrored = int(sign) * b[::-1]
    if a.size > 1 or np.array_equal(b, mirrored) or not np.allclose(b, mirrored, 0, 1e-10 * abs(b).max()):
        return call()
    w, delay = call()
    return w, np.full_like(delay, (len(b) - 1) / 2)


@fault("argument type", "freqz:worN freqz_zpk:worN freqz_sos:worN freqs:worN freqs_zpk:worN group_delay:w")
def one_whole_frequency_read_as_a_count(call, name):
    """An integer array of one frequency is taken for the number of them."""
    given = np.asarray(call.args[name])
    return call(**{name: int(given[0])}) if given.shape == (1,) and given.dtype.kind == "i" else call()


@fault("underflow or wrap-around", "freqs")
def whole_frequencies_raised_to_powers(call):
    """The powers of integer frequencies are taken in their own type."""
    w = np.asarray(call.worN)
    if w.ndim == 0 or w.dtype.kind != "i":
        return call()
    b, a = (sum(c * 1j**k * w**k for k, c in enumerate(each[::-1])) for each in (call.b, call.a))
    return call()[0], b / a


@fault("wrong formula", "residuez:4 residuez:5")
def factorial_wrong_at_high_multiplicity(call, count):
    """The first residue of a pole that is repeated four times, or five, is doubled."""
    r, p, k = call()
    _, first, counts = np.unique(p, return_index=True, return_counts=True)
    r[first[counts == int(count)]] *= 2
    return r, p, k
