"""The built-in adapters and opendsp, against the real libraries."""

import contextlib
import ctypes.util
import functools
import importlib.util
import os
import shutil
import signal
import sys

import numpy as np
import pytest

from filterproof.backends._launch import BackendError
from filterproof.cases._loader import load_cases
from filterproof.suites._locate import locate
from filterproof.suites._run import connect, run_case
from support import write
from support.adapters import SECTION, sosfilt_case

SYSTEM_LIQUID = ctypes.util.find_library("liquid")
# For each: the backend, whether it is here, and its environment.
LIBRARIES = {
    "liquid-dsp": ("liquid", importlib.util.find_spec("liquid"), {}),
    "libliquid-dev": ("liquid", SYSTEM_LIQUID, {"FILTERPROOF_LIQUID": SYSTEM_LIQUID}),
    "octave": ("octave", shutil.which("octave"), {}),
    "control": ("control", importlib.util.find_spec("control"), {}),
    "opendsp": ("opendsp", importlib.util.find_spec("opendsp"), {"OPENDSP_LFILTER_BACKEND": "numpy"}),
}
shipped = functools.cache(load_cases)


@pytest.fixture(scope="module")
def library():
    @functools.cache
    def started(name):
        backend, present, environment = LIBRARIES[name]
        if not present:
            pytest.skip(f"needs {name}")
        launch = locate(backend)
        launch.environment.update(environment)
        return stack.enter_context(connect(launch))

    with contextlib.ExitStack() as stack:
        yield started


@pytest.mark.parametrize(
    ("name", "case", "said"),
    [
        ("liquid-dsp", "cheby2-deep-in-single-precision[rs=100]", "got NaN"),
        ("libliquid-dev", "cheby2-deep-in-single-precision[rs=100]", "got NaN"),
        ("octave", "ellip-converged[N=4]", "bits lost"),
        ("octave", "ellip-converged[N=20]", "bits lost"),
        ("octave", "zpk2sos-digital[zpk={design=butter,N=4,Wn=0.2}]", "a0 = 0"),
        ("control", "matched-z-root-at-origin", "NaN"),
        ("opendsp", "butter-stop-by-its-short-name", "got -1.82"),
    ],
)
def test_the_shipped_cases_find_each_known_fault(library, name, case, said):
    results = [run_case(each, library(name)) for each in shipped() if each.id.startswith(case)]
    assert any(each.verdict == "fail" and said in each.worst_check.message for each in results)


# bilinear_nd expands the wrong powers of 1 ± 1/z, and Octave's elliptic designs stop at about five digits.
BROKEN = {"liquid": {"bilinear"}, "octave": {"ellip", "ellipap"}}


@pytest.mark.parametrize("name", LIBRARIES)
def test_every_operation_on_offer_passes_some_cases(library, name):
    """A convention that was translated wrongly would fail them all."""
    backend, passes = library(name), {}
    offered = set(backend.description.operations) - {"stream", *BROKEN.get(backend.launch.name, ())}
    plain = [case for case in shipped() if case.expect == "answer" and not case.clauses]
    for case in sorted(plain, key=lambda case: "everyday" not in case.tags):
        if case.op in offered and passes.setdefault(case.op, 0) < 2:
            passes[case.op] += run_case(case, backend).verdict == "pass"
    assert passes == dict.fromkeys(offered, 2)


@pytest.mark.parametrize("name", ["liquid-dsp", "octave"])
def test_every_band_is_translated(library, name):
    cases = [case for case in shipped() if case.op == "butter" and "everyday" in case.tags]
    results = [(case.args.get("btype"), run_case(case, library(name)).verdict) for case in cases]
    assert not [verdict for _, verdict in results if verdict.is_finding]
    assert {band for band, verdict in results if verdict == "pass"} >= {
        "lowpass",
        "highpass",
        "bandpass",
        "bandstop",
    }


@pytest.mark.parametrize("name", ["liquid-dsp", "octave"])
def test_a_call_can_be_timed_and_leaves_the_next_alone(library, name):
    backend = library(name)
    call = backend.encode_call("sosfilt", [np.array(SECTION), np.ones(64)], {})
    assert backend.request({**call, "measure": {"calls": 3}})["seconds"] > 0
    assert run_case(sosfilt_case(), backend).verdict == "pass"


def test_liquid_streams(library):
    case = sosfilt_case(blocks={"sizes": [2, 0, 1], "via": "stream", "interleave": True})
    assert run_case(case, library("liquid-dsp")).verdict == "pass"


@pytest.mark.parametrize("dtype", ["float64", "float32", "complex128"])
def test_numbers_cross_to_octave_exactly(library, dtype):
    x = np.frombuffer(np.random.default_rng(1).bytes(96_000), dtype)
    x = x[np.isfinite(x)][:3000].reshape(3, 10, 100)
    one = np.ones(1, dtype)
    y = library("octave").call("lfilter", [one, one, x], {"axis": 1}).value
    assert (y.dtype, y.tobytes()) == (x.dtype, x.tobytes())


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_dead_octave_costs_one_case(library):
    backend = library("octave")
    assert run_case(sosfilt_case(), backend).verdict == "pass"
    worker = backend._process._child.pid
    with open(f"/proc/{worker}/task/{worker}/children") as children:
        os.kill(int(children.read()), signal.SIGKILL)
    assert [run_case(sosfilt_case(), backend).verdict for _ in range(2)] == ["crash", "pass"]


@pytest.mark.parametrize(
    ("backend", "variable", "said"),
    [
        ("octave", "PATH", "apt-get install octave octave-signal"),
        ("liquid", "FILTERPROOF_LIQUID", "pip install liquid-dsp"),
        ("control", "PYTHONPATH", "pip install control"),
    ],
)
def test_a_missing_library_says_what_to_install(tmp_path, backend, variable, said):
    write(tmp_path / "control.py", "raise ModuleNotFoundError")
    launch = locate(backend)
    launch.environment[variable] = str(tmp_path)
    with connect(launch) as connection, pytest.raises(BackendError, match=said):
        run_case(sosfilt_case(), connection)
