"""The figures in docs/power.md are those of the catalogue."""

import collections
import re

from power.catalogue import faults
from power.right import RIGHT
from support import ROOT

PAGE = (ROOT / "docs" / "power.md").read_text(encoding="utf-8")


def test_the_counts_by_kind_are_current():
    kinds = collections.defaultdict(list)
    for fault in faults():
        kinds[fault.kind].append(len(fault.sites))
    kinds["all"] = [len(fault.sites) for fault in faults()]
    rows = re.findall(r"^\| ([a-z -]+) \| (\d+) \| ([\d,]+) \|", PAGE, re.MULTILINE)
    assert sorted(rows) == sorted((kind, str(len(each)), f"{sum(each):,}") for kind, each in kinds.items())


def test_the_right_implementations_are_listed():
    assert f"{len(RIGHT)} implementations" in PAGE
    assert [each.__name__ for each in RIGHT if f"| {each.__doc__} |" not in PAGE] == []
