"""Both dashboards, from a history with one planted regression."""

from __future__ import annotations

import json
import re
import subprocess
from pathlib import Path

from .._repository import Repository
from ._planted import write_slowed
from ._tools import Targets, run_filterproof, scratch

_SWEEPS = ("sosfilt-order", "sosfilt-block", "butter-order")
_PLANTED_FACTOR = 2


def command(commits: int = 6, case: list[str] | None = None, keep: Path | None = None) -> None:
    """Record a scratch repository in which sosfilt gets twice as slow halfway, and build both dashboards.

    --keep names a new folder for the repository, so that the page can be looked at afterwards.
    """
    selection = [word for each in case or _SWEEPS for word in ("--case", each)]
    with scratch() as folder:
        root, cache = (keep or folder / "filters").absolute(), folder / "cache"
        root.mkdir(parents=True)
        _git(root, "init")
        for index in range(commits):
            write_slowed(root / "mycore.py", _PLANTED_FACTOR if index >= commits // 2 else 1)
            _git(root, "add", "mycore.py")
            subject = "Slow sosfilt down" if index == commits // 2 else f"Change nothing ({index + 1})"
            _git(root, "commit", "--allow-empty", "-m", subject)
            run_filterproof("bench", "mycore.py", *selection, folder=root, cache=cache)
        write_slowed(root / "single.py", 1, "float32")
        run_filterproof("bench", "single.py", *selection, folder=root, cache=cache)
        print("dashboard:", run_filterproof("dashboard", folder=root, cache=cache))

        repository = Repository(root)
        planted = repository.history()[commits // 2].hash
        page = (repository.sites / "dashboard.html").read_text(encoding="utf-8")
        marked = {
            "our page": re.findall(r'class="regression".*? at (\w{8}) ', page),
            "asv's site": _marked_by_asv(repository.sites / "asv"),
        }
    targets = Targets()
    for view, hashes in marked.items():
        found = sum(map(planted.startswith, hashes))
        targets.compare(f"benchmarks that {view} marks at the planted commit", found, least=1)
        print(f"  and marks at other commits: {len(hashes) - found}")
    targets.finish()


def _marked_by_asv(site: Path) -> list[str]:
    hashes = json.loads((site / "index.json").read_text())["revision_to_hash"]
    regressions = json.loads((site / "regressions.json").read_text())["regressions"]
    return [hashes[str(after)] for *_, jumps in regressions for _, after, *_ in jumps]


def _git(root: Path, *words: str) -> None:
    settings = ["user.name=filterproof", "user.email=filterproof@example.invalid", "commit.gpgsign=false"]
    options = [word for each in settings for word in ("-c", each)]
    subprocess.run(["git", *options, *words], cwd=root, check=True, capture_output=True)
