"""An independent judge of small claims, by brute force and SymPy.

It works from what each claim means, never looks at a witness, and imports nothing from the
verifier or the generator.
"""

import os

# Left to itself, SymPy would hand its factoring to FLINT, which the generator uses.
os.environ.setdefault("SYMPY_GROUND_TYPES", "gmpy")

from .judging import Truth, judge, judge_lemma, kinds, lemma_meanings
from .outcomes import CannotTell, IllPosed
from .reading import ring_of
from .rings import Ring

__all__ = [
    "CannotTell",
    "IllPosed",
    "Ring",
    "Truth",
    "judge",
    "judge_lemma",
    "kinds",
    "lemma_meanings",
    "ring_of",
]
