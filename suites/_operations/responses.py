"""Frequency responses."""

from .._judges.values import ValuesJudge

JUDGES = {"freqz": ValuesJudge("response", ("w", "h"))}
