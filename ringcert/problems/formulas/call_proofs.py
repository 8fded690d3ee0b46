"""The simple functions of a formula, in words."""

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings.base import Element
from ringcert_verifier.rules.formula_values import shown

from ...explain.citations import Case
from ...explain.phrases import multiple, not_a_multiple
from ...explain.sentences import Steps, say
from .. import catalogue
from ..function import CallCase
from ..record import loaded


def _as_problem(kind: str, call: CallCase) -> Steps:
    """The proof of the problem whose rule was applied, with the value as its answer."""
    claim, code = Record(), call.case.code
    vars(claim).update(vars(call.arguments))
    if isinstance(claim.answer, bool):
        vars(claim).update(answer=call.value is not False)
        code = ""
    vars(claim).update(holds=not code)
    proof = catalogue.record(kind).proof
    assert proof, "a test holds that every kind has a proof"
    return loaded(proof)(Case(call.R, claim, call.witness, code, call.case.facts))


def by_its_problem(kind: str) -> object:
    return lambda call: _as_problem(kind, call)


gcd, lcm, content, valuation, isprime, irreducible, member, isprime_ideal = map(
    by_its_problem,
    ("gcd", "lcm", "content", "valuation", "isprime", "irreducible", "member", "isprime-ideal"),
)


def coprime(call: CallCase) -> Steps:
    return _as_problem("gcd", call)


def inverse(call: CallCase) -> Steps:
    a, m = call.arguments.a, call.arguments.m
    if call.value is None:
        c = call.witness.annihilator
        template = "Modulo ${}$, ${}*{}$ is $0$ and ${}$ is not, so ${}$ has no inverse."
        yield say(template, m, c, a, c, a)
    else:
        yield say(
            "We have ${}*{} - 1 = {}$, and {}.",
            a,
            call.value,
            r := a * call.value - call.R(1),
            multiple(r, m),
        )


def multiple_steps(call: CallCase, a: Element, b: Element) -> Steps:
    if "annihilator" in call.witness:
        c = call.witness.annihilator
        template = "As ${}*{} = 0$, the same goes for any multiple of ${}$. But ${}*{} = {}$."
        yield say(template, c, a, a, c, b, c * b)
    elif "quotient" in call.witness:
        yield say("We have ${} = {}*{}$.", b, a, call.witness.quotient)
    elif not a.divides(b):
        yield say("{}.", not_a_multiple(b, a))
    elif call.R.is_domain and not call.R.size:
        yield say("We have {}.", multiple(b, a))
    else:
        yield say("${}$ is a multiple of ${}$.", b, a)


def isunit(call: CallCase) -> Steps:
    if call.R.relative_to_z:
        yield "Every rational number but $0$ has an inverse."
    else:
        yield from multiple_steps(call, call.arguments.a, call.R(1))


def associates(call: CallCase) -> Steps:
    a, b = call.arguments.a, call.arguments.b
    yield from multiple_steps(call, a, b)
    if a.divides(b):
        yield from multiple_steps(call, b, a)


def norm(call: CallCase) -> Steps:
    a = call.arguments.a
    conjugate = Element(call.R, call.R.conjugate(a.value))
    yield say("The norm is the product with the conjugate: ${}*{} = {}$.", a, conjugate, call.value)


def floor(call: CallCase) -> Steps:
    top, bottom = a = call.arguments.a
    number = top if bottom == call.R(1) else shown(a)
    yield say("We have ${} ≤ {} < {}$.", call.value, number, call.value + 1)
