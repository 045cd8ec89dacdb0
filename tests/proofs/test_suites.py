"""The `spec` and `margins` clauses, on right and on faulty backends."""

import pytest

from filterproof import InputError
from filterproof.cases._loader import load_cases
from support import run, write

CHEBY = "op: cheby1, args: {N: 4, rp: 1, Wn: 0.2, output: sos}"
RIPPLE = "spec: {bands: [{to: 0.2, min_db: -1, max_db: 0}]}"


def checks(tmp_path, case, source=None):
    backend = (
        write(tmp_path / "candidate.py", f"import numpy as np\nfrom scipy import signal\n{source}")
        if source
        else "scipy"
    )
    cases = load_cases([write(tmp_path / "cases.yaml", f"version: 1\ncases:\n  - {{id: one, {case}}}\n")])
    return {check.name: check for check in run(backend, cases)["one"].checks}


def test_a_design_that_touches_its_mask_passes_and_reports_its_margins(tmp_path):
    found = checks(tmp_path, f"{CHEBY}, {RIPPLE}, margins: {{}}")
    assert {check.verdict for check in found.values()} == {"pass"}
    assert "proved at every frequency" in found["mask"].message
    assert "stable, margin 0.0790" in found["margin"].message
    assert "rounded to q15 it is stable, margin 0.079" in found["margin in q15"].message


def test_a_spike_between_the_points_of_the_grid_breaks_only_the_mask(tmp_path):
    source = """def cheby1(N, rp, Wn, output):
    z, p, k = signal.cheby1(N, rp, Wn, output="zpk")
    spike = np.exp(0.3217j * np.array([1, -1]))
    return np.append(z, (1 - 1e-15) * spike), np.append(p, (1 - 2e-16) * spike), k
"""
    found = checks(tmp_path, f"{CHEBY.replace('sos', 'zpk')}, {RIPPLE}", source)
    assert found["mask"].verdict == "fail"
    assert "at 0.1024" in found["mask"].message
    assert found["mask"].plots


def test_a_ripple_that_is_a_little_too_large_is_lossy(tmp_path):
    source = "def cheby1(N, rp, Wn, output): return signal.cheby1(N, rp + 1e-10, Wn, output=output)"
    found = checks(tmp_path, f"{CHEBY}, {RIPPLE}", source)["mask"]
    assert found.verdict == "lossy"
    assert "at least -1 dB, got a margin of -1e-10 dB" in found.message


def test_a_dropped_last_tap_loses_linear_phase(tmp_path):
    source = "def firwin(n, cutoff): return np.append(signal.firwin(n, cutoff)[:-1], 0)"
    case = "op: firwin, args: {numtaps: 12, cutoff: 0.3}, spec: {linear_phase: true}"
    assert checks(tmp_path, case, source)["symmetry"].verdict == "fail"


def test_a_format_that_cannot_hold_the_filter_is_not_the_backends_fault(tmp_path):
    found = checks(tmp_path, "op: butter, args: {N: 2, Wn: 1e-3, output: sos}, margins: {}")
    assert [found[f"margin in {each}"].verdict for each in ("float32", "q31", "q15")] == [
        "pass",
        "pass",
        "unfit",
    ]
    assert "sos in q15 cannot hold this filter" in found["margin in q15"].message


def test_a_hidden_pole_that_only_rounding_exposes_is_the_backends_fault(tmp_path):
    source = """def cheby1(N, rp, Wn, output):
    return np.vstack([signal.cheby1(N, rp, Wn, output=output), [1, 1e-11 - 1, 0] * 2])
"""
    found = checks(tmp_path, f"{CHEBY}, margins: {{}}", source)
    assert found["response"].verdict == found["margin"].verdict == "pass"
    assert [found[f"margin in {each}"].verdict for each in ("float32", "q31", "q15")] == ["fail"] * 3


@pytest.mark.parametrize(
    ("case", "message"),
    [
        (f"{CHEBY}, spec: {{bands: [{{from: 0.21, max_db: -80}}]}}", "the oracle's own design does not meet"),
        (f"{CHEBY}, spec: {{linear_phase: true}}", "the oracle's own design does not meet"),
        (f"{CHEBY}, spec: {{bands: [{{from: 4000, max_db: -80}}]}}", "above Nyquist.*fs"),
        (f"{CHEBY}, spec: {{bands: [{{to: 0.2, delta: 0.1}}]}}", "cases.yaml:3: a band takes"),
        (f"op: freqz, args: {{b: [1]}}, {RIPPLE}", "does not design a filter"),
        ("op: firwin, args: {numtaps: 5, cutoff: 0.3}, margins: {}", "judged by their poles"),
    ],
)
def test_a_mistake_in_the_case_blames_no_backend(tmp_path, case, message):
    with pytest.raises(InputError, match=message):
        checks(tmp_path, case)
