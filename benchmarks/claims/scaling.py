"""How the cost of a check grows."""

from __future__ import annotations

from typing import Any

from ._tools import Cost, Targets, cascade_case, run_filterproof, scratch, write_cases

_ABOUT_TEN = 11


def command(cases: int = 500, samples: int = 400_000) -> None:
    """Run `check` on ten times the cases, and on ten times the samples, each with an empty cache."""
    small = [cascade_case(256, 2, seed) for seed in range(10 * cases)]
    growths = {
        "cases": (cases, small[:cases], small),
        "samples": (samples, [cascade_case(samples, 8)], [cascade_case(10 * samples, 8)]),
    }
    least = _cost(small[:1])
    print(f"one small case: {least}")
    targets = Targets()
    for what, (count, few, many) in growths.items():
        before, after = _cost(few), _cost(many)
        print(f"{count:,} {what}: {before}\n{10 * count:,} {what}: {after}")
        targets.compare(
            f"ten times the {what}, times the time", after.seconds / before.seconds, most=_ABOUT_TEN
        )
        if before.seconds > 1.5 * least.seconds:
            net = (after.seconds - least.seconds) / (before.seconds - least.seconds)
            print(f"  without start-up: {net:.3g}")
        memory = after.peak_bytes / before.peak_bytes
        targets.compare(f"ten times the {what}, times the memory", memory, most=_ABOUT_TEN)
    targets.finish()


def _cost(cases: list[dict[str, Any]]) -> Cost:
    with scratch() as folder:
        file = write_cases(folder / "cases.yaml", cases)
        return run_filterproof("check", "--cases", file, "--jobs", 1, folder=folder, cache=folder / "cache")
