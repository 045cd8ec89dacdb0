"""The filtering recursion."""

from .._judges.filtering import FilteringJudge

JUDGES = dict.fromkeys(("lfilter", "sosfilt"), FilteringJudge())
