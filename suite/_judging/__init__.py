"""From the checker's verdict to an outcome, with a proved answer standing in for a certificate.

`findings` holds what is known of an answer, `comparing` holds it against a proved one, `rounded`
allows for floats, and `second_opinion` asks the LP. `assess` is the way in. `causes` tells
afterwards whether rounding is behind a failure.
"""

from tightcut._judging.assessing import assess, assess_here, prove_here
from tightcut._judging.comparing import judge, rejudge, stronger
from tightcut._judging.findings import Finding, Judgement, NoProof, as_proof, examine

__all__ = [
    "Finding",
    "Judgement",
    "NoProof",
    "as_proof",
    "assess",
    "assess_here",
    "examine",
    "judge",
    "prove_here",
    "rejudge",
    "stronger",
]
