"""What a student is told about a wrong value, without giving the right one away."""

import re

from .. import catalogue
from ..record import Diagnosis, Mistake, Refutation, loaded
from .terms import op_of

_INTEGER = re.compile(r"-?[0-9]{1,4000}")


def _wrong_value(refutation: Refutation) -> Mistake:
    expression = refutation.claim["expression"]
    function = catalogue.table("FUNCTIONS").get(op_of(expression))
    own = loaded(function.mistakes) if function and function.mistakes else {}
    if diagnosis := own.get(refutation.code):
        return diagnosis if isinstance(diagnosis, Mistake) else diagnosis(refutation)
    values = [int(text) for text in map(str, refutation.values) if _INTEGER.fullmatch(text)]
    if len(values) == 2:
        right, given = values
        modulus = expression["of"][1] if op_of(expression) == "mod" else None
        if type(modulus) is int and (right - given) % modulus == 0:
            return Mistake("this is in the right class, but is not the least residue", True)
        if right == -given:
            return Mistake("the sign is wrong")
    return Mistake("this is not the value")


MISTAKES: dict[str, Diagnosis] = {
    "wrong-value": _wrong_value,
    "not-a-solution": lambda refutation: Mistake(refutation.reason),
}
