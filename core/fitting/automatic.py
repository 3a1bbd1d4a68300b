"""The automatic model: likelihood fits of several families, blended by how well each does."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..design import Design
from ..feedback import Feedback
from ..messages import Message
from ..models.notation import parse_template
from ..samples import Samples
from .maximise import Maximiser, Optimum, sample_lengths
from .result import Candidate, Fit
from .unknowns import Unknowns
from .vecchia import Likelihood

FAMILIES = (
    "nugget + exponential",
    "nugget + spherical",
    "nugget + matern(smoothness=1.5)",
    "nugget + gaussian",
)
NESTED = "nugget + spherical + exponential"
SETTINGS = dict(caution=1.0, temper=4.0, blend=3, trend=6.0, nested=True, price=2.0, white=4.0)
_EXACT_SAMPLES = 250
_GROUPS = 48


@dataclass(frozen=True)
class _Trial:
    optimum: Optimum
    trend: str
    score: float


def automatic_fit(
    samples: Samples, design: Design, try_linear: bool, anisotropy: str, feedback: Feedback
) -> Fit:
    likelihood = Likelihood(samples, _EXACT_SAMPLES, _GROUPS)
    lengths = sample_lengths(samples)
    maximiser = Maximiser(likelihood, design, feedback, SETTINGS["caution"])

    def run(text, kind, like=None):
        return maximiser.run(Unknowns(parse_template(text), lengths, kind), like)

    def score(o):
        return o.deviance + SETTINGS["price"] * o.unknowns.count

    texts = list(FAMILIES) + [NESTED] * SETTINGS["nested"]
    optima = [run(text, "none") for text in texts]
    if anisotropy != "none":
        optima += [run(text, "shared", o) for text, o in zip(texts, optima)]
    optima.append(run("nugget", "none"))
    optima.sort(key=score)
    scores = np.array([score(o) for o in optima])
    c = tuple(Candidate(o.model, s, design.trend) for o, s in zip(optima, scores))
    return Fit(c[0].model, c, Message("x"), aic=scores[0], trend=design.trend)
