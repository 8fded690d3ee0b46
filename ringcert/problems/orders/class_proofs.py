"""Class numbers, in words."""

from ringcert_verifier.rules import class_numbers

from ...explain.sentences import Steps, counted, each, say
from ..function import CallCase


def _form(form: class_numbers.Form) -> str:
    return say("$({})$", list(form))


def classnumber(call: CallCase) -> Steps:
    D = call.arguments.D
    forms = class_numbers.primitive_forms(D, call.witness, call.case.facts)
    if D < 0:
        yield say(
            "Each class holds one reduced form $(a, b, c)$: it has $b^2 - 4*a*c = {}$, no common "
            "factor, and $-a < b ≤ a ≤ c$, with $b ≥ 0$ if $a = c$.",
            D,
        )
        yield say(
            "Then $3*b^2 ≤ {}$. Factoring $(b^2 + {})/4$ as $a*c$ for each such $b$ gives {}.",
            *(-D, -D, each(sorted(class_numbers.reduced_definite(forms)), _form)),
        )
        return
    cycles = sorted(map(min, class_numbers.cycles(forms)))
    yield say(
        "Each class is one period of reduced numbers $(b + sqrt({}))/(2*a)$. These have "
        "$b^2 + 4*a*c = {}$ with $a$, $b$ and $c$ positive and without a common factor, and $a$ "
        "differs from $c$ by less than $b$.",
        *(D, D),
    )
    yield say(
        "Factoring $({} - b^2)/4$ as $a*c$ for each $b$ lists them. Under the continued fraction "
        "they fall into {}, through $(a, b, c)$ equal to {}.",
        *(D, counted(len(cycles), "period"), each(cycles, _form)),
    )
