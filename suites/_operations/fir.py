"""Windows, FIR design and the causality relations."""

from filterproof.oracle import windows

from .._judges.values import ValuesJudge

JUDGES = {
    **{f"windows.{name}": ValuesJudge("design", ("w",)) for name in windows.__all__},
    **dict.fromkeys(("firwin", "raised_cosine", "root_raised_cosine"), ValuesJudge("design", ("h",))),
    "kaiser_beta": ValuesJudge("design", ("beta",)),
    "kaiser_atten": ValuesJudge("design", ("a",)),
    "kaiserord": ValuesJudge("design", ("numtaps", "beta")),
}
