"""The classical IIR designs and their prototypes."""

from .._judges.design import DesignJudge

JUDGES = {
    **dict.fromkeys(("butter", "cheby1", "cheby2", "ellip", "bessel", "iirfilter"), DesignJudge()),
    **dict.fromkeys(("buttap", "cheb1ap", "cheb2ap", "ellipap", "besselap"), DesignJudge(analog=True)),
}
