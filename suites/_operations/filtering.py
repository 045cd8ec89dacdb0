"""The filtering recursion."""

from filterproof.oracle._filtering.layout import Cascade

from .._judges.filtering import FilteringJudge

JUDGES = {"lfilter": FilteringJudge(Cascade.of_lfilter), "sosfilt": FilteringJudge(Cascade.of_sosfilt)}
