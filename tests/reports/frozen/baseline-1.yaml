# A filterproof baseline, written by `filterproof check --baseline FILE --accept REASON`.
# Reasons may be edited, and findings deleted or moved to another reason. Comments are not kept.
version: 1
precision: float64

accepted:
  - reason: "two sections lose bits"
    cases:
      "noise[sos.N=3]": {verdict: lossy, checks: [noise, output], score: 252}

# By case file and sweep: a digest of each passing case's id, and the % of its budget that it used, if over 8.
judged:
  cases.yaml:
    design: "p33opt"
    noise: "4Cj8zM 8Z79zb=12"
