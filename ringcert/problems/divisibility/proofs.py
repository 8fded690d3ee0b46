"""gcd, lcm, Bezout's identity, division and Euclid's algorithm."""

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings import Element, Integers, QuadraticOrder
from ringcert_verifier.rules import divisibility as rules
from ringcert_verifier.rules.ideals import common_divisors

from ...explain.arithmetic import quotient
from ...explain.citations import Case
from ...explain.phrases import differ_by_a_unit, multiple, not_a_multiple
from ...explain.sentences import (
    MOST_CASES,
    Steps,
    combination,
    each,
    equal,
    formula,
    listing,
    product,
    say,
    steps_for,
)
from ..groebner import proofs as groebner
from ..ideals import form_proofs
from ..polynomials import restrictions
from ..polynomials.proofs import coprime_on_a_line


def _is_restricted(witness: Record) -> bool:
    return "line" in witness or "restriction" in witness


def _coprime(case: Case, polynomials: list[Element]) -> Steps:
    if "line" in case.witness:
        return coprime_on_a_line(polynomials, case.witness.line, case.facts)
    return restrictions.coprime(polynomials, case.witness.restriction, case.facts)


def greatest_divisor(case: Case, of: list[Element]) -> Steps:
    """That the witness's `gcd` is one."""
    witness = case.witness
    g, pairs = witness.gcd, list(zip(of, witness.cofactors, strict=True))
    products = each(pairs, lambda pair: say("${} = {}*{}$", pair[0], g, pair[1]))
    yield say("${}$ is a common divisor: {}.", g, products)
    if _is_restricted(witness):
        yield from _coprime(case, witness.cofactors)
        yield say("Factorisation is unique in ${}$, so ${}$ is a gcd.", case.ring.name, g)
    else:
        yield say(
            "Every common divisor divides the combination ${} = {}$. So ${}$ is a gcd.",
            *(combination(witness.coefficients, of), g, g),
        )


def _convention(case: Case) -> Steps:
    if case.ring.key == "Q":
        yield say("One fraction is said to divide another when their quotient is an integer.")


def gcd(case: Case) -> Steps:
    R, d, a, witness = case.ring, case.claim.answer, case.claim.elements, case.witness
    yield from _convention(case)
    if case.code == "not-a-divisor":
        missed = next(ai for ai in a if not d.divides(ai))
        yield say("A gcd must divide each element, but {}.", not_a_multiple(missed, d))
        return
    if "divisors" in witness:
        common = common_divisors(R, a, witness.divisors, case.facts)
        g = next((g for g in common if all(c.divides(g) for c in common)), None)
    else:
        g = witness.gcd
    if g is not None and case.code == "not-greatest":
        yield say("${}$ is a common divisor: {}.", g, each(a, lambda ai: multiple(ai, g)))
        yield say("A gcd is a multiple of every common divisor, but {}.", not_a_multiple(d, g))
        return
    if "divisors" in witness:
        yield from form_proofs.divisors(a, witness.divisors, case.facts)
        if g is None:
            yield say(
                "These are common divisors, and none is a multiple of all. So there is no gcd."
            )
            return
        yield say("So every common divisor divides ${}$, which is one itself, and hence a gcd.", g)
    else:
        yield from greatest_divisor(case, a)
    if d is not None and d != g and g is not None:
        yield say("{}, so it is a gcd too.", differ_by_a_unit(d, g))


def least_multiple(case: Case, a: list[Element]) -> Steps:
    """That what the verifier's `least_multiple` gives is an lcm."""
    R, witness = case.ring, case.witness
    m = rules.least_multiple(R, a, witness, case.facts)
    if "parts" in witness:
        yield from _product_of_parts(case, a, m)
        return
    pairs = list(zip(a, witness.cofactors, strict=True))
    products = each(pairs, lambda pair: say("${} = {}*{}$", m, *pair))
    yield say("${}$ is a common multiple: {}.", m, products)
    if _is_restricted(witness):
        yield from _coprime(case, witness.cofactors)
        yield say("Factorisation is unique in ${}$, so ${}$ is an lcm.", R.name, m)
        return
    yield say(
        "If $M$ is any common multiple, ${}$ divides $M$ times each of the cofactors {}. "
        "These combine to $1$, as ${} = 1$, so ${}$ divides $M$. Hence ${}$ is an lcm.",
        *(
            m,
            listing(witness.cofactors),
            combination(witness.coefficients, witness.cofactors),
            m,
            m,
        ),
    )


def _product_of_parts(case: Case, a: list[Element], m: Element) -> Steps:
    witness, parts = case.witness, case.witness.parts
    yield say(
        "Take a divisor of each of {}, namely {}. Their product is $L = {}$, and it is a "
        "common multiple: {}.",
        *(listing(a), listing(parts), m, each(a, lambda ai: multiple(m, ai))),
    )
    definition = say("Let $S$ be the sum of the quotients of $L$ by these divisors.")
    if _is_restricted(witness):
        total = case.ring.sum([quotient(m, part) for part in parts])
        yield definition
        yield from _coprime(case, [m, total])
    else:
        terms: list[object] = [formula("L"), formula("S")]
        if len(parts) <= 2 * MOST_CASES:
            terms = [m, case.ring.sum([quotient(m, part) for part in parts])]
            definition = say("The quotients of $L$ by these divisors add up to ${}$.", terms[1])
        combined = combination(witness.coefficients, terms)
        yield say("{} That is coprime to $L$, as ${} = 1$.", definition, combined)
    yield say(
        "So the quotients are coprime. If $M$ is any common multiple, $L$ divides $M$ times each "
        "quotient, and therefore $M$. Hence ${}$ is an lcm.",
        m,
    )


def lcm(case: Case) -> Steps:
    R, answer, a, witness = case.ring, case.claim.answer, case.claim.elements, case.witness
    yield from _convention(case)
    if case.code == "not-a-multiple":
        missed = next(ai for ai in a if not ai.divides(answer))
        yield say("Each element must divide an lcm, but {}.", not_a_multiple(answer, missed))
        return
    if not all(a):
        yield say("The only multiple of $0$ is $0$, so that is the only lcm.")
        return
    if "nonprincipal" in witness:
        quotients = [R.product(a[:i] + a[i + 1 :]) for i in range(len(a))]
        yield say(
            "Dividing the product ${}$ by each element gives {}. In a quadratic order, the "
            "elements have an lcm only if these quotients generate a principal ideal.",
            *(equal(product((ai, 1) for ai in a), R.product(a)), listing(quotients)),
        )
        yield from form_proofs.nonprincipal(quotients, witness.nonprincipal)
        yield say("Hence there is no lcm.")
        return
    m = rules.least_multiple(R, a, witness, case.facts)
    if case.code == "not-least":
        yield say("${}$ is a common multiple: {}.", m, each(a, lambda ai: multiple(m, ai)))
        yield say("An lcm divides every common multiple, but {}.", not_a_multiple(m, answer))
        return
    yield from least_multiple(case, a)
    if answer is not None and answer != m:
        yield say("{}, so it is an lcm too.", differ_by_a_unit(answer, m))


def bezout(case: Case) -> Steps:
    answer, a, witness = case.claim.answer, case.claim.elements, case.witness
    if answer is None and "groebner" in witness and "nonprincipal" not in witness:
        yield from groebner.bezout(case)
        return
    if answer is None and not case.code:
        yield say("A combination of {} that divided each would generate their ideal.", listing(a))
        yield from form_proofs.nonprincipal(a, witness.nonprincipal)
        yield say("Hence no combination is a gcd.")
        return
    u = (witness if answer is None else answer).coefficients
    if case.code == "wrong-length":
        yield say("Each element needs one coefficient: ${}$ in all, not ${}$.", len(a), len(u))
        return
    d = case.ring.dot(u, a)
    opening = "Take the combination" if answer is None else "The coefficients give"
    yield say("{} ${}$.", opening, equal(combination(u, a), d))
    if case.code == "not-a-gcd":
        missed = next(ai for ai in a if not d.divides(ai))
        yield say("That is not a gcd, because {}.", not_a_multiple(missed, d))
    elif case.code == "wrong-gcd":
        yield say("That is not ${}$, which the answer says it is.", answer.gcd)
    else:
        yield say("This is a common divisor: {}.", each(a, lambda ai: multiple(ai, d)))
        yield say("Every common divisor divides a combination, so ${}$ is a gcd.", d)


def _is_smaller(r: Element, b: Element) -> bool:
    return r.ring.euclidean_size(r.value) < b.ring.euclidean_size(b.value)


def _sizes(r: Element, b: Element) -> str:
    """Whether a remainder is smaller than a non-zero divisor, and why."""
    if not r:
        return say("the remainder is $0$")
    R, is_smaller = r.ring, _is_smaller(r, b)
    sizes = (R.euclidean_size(r.value), "<" if is_smaller else "≥", R.euclidean_size(b.value))
    measure = "absolute value" if isinstance(R, Integers) else "degree"
    if isinstance(R, QuadraticOrder):
        measure = "norm" if R.d < 0 else "the size of its norm"
    return say(
        "the remainder is {} than the divisor in {} (${} {} {}$)",
        *("smaller" if is_smaller else "not smaller", measure, *sizes),
    )


def divide(case: Case) -> Steps:
    a, b, answer = case.claim.a, case.claim.b, case.claim.answer
    q, r = answer.quotient, answer.remainder
    total = say(
        "The divisor times the quotient, plus the remainder, is ${}*{} + {} = {}$",
        b,
        q,
        r,
        b * q + r,
    )
    if case.code == "wrong-identity":
        yield say("{}, and not ${}$.", total, a)
        return
    yield say("{}, as it should be.", total)
    if case.code == "negative-remainder":
        yield say("But a remainder must not be negative, and this one is ${}$.", r)
    elif case.code:
        yield say("But {}.", _sizes(r, b))
    else:
        sign = ", and it is not negative" if isinstance(case.ring, Integers) and r else ""
        yield say("Also {}{}.", _sizes(r, b), sign)


def _line_fault(line: Record, a: Element, b: Element) -> str | None:
    """What is wrong with a line that should divide a by b."""
    if not b:
        return say("comes after the remainder $0$, where the algorithm stops")
    if not (line.dividend.associated(a) and line.divisor.associated(b)):
        given = (line.dividend, line.divisor)
        return say("should divide ${}$ by ${}$, and not ${}$ by ${}$", a, b, *given)
    q, d, r = line.quotient, line.divisor, line.remainder
    if q * d + r != line.dividend:
        return say("is wrong: ${}*{} + {} = {}$, not ${}$", q, d, r, q * d + r, line.dividend)
    return None if _is_smaller(r, d) else say("is wrong: {}", _sizes(r, d))


def _right_line(numbered: tuple[int, Record]) -> Steps:
    number, line = numbered
    parts = (line.dividend, line.quotient, line.divisor, line.remainder)
    sizes = _sizes(line.remainder, line.divisor)
    yield say("Line {} is a division: ${} = {}*{} + {}$, and {}.", number, *parts, sizes)


def euclid(case: Case) -> Steps:
    a, b, lines = case.claim.a, case.claim.b, case.claim.answer
    if lines and lines[0].dividend.associated(b) and lines[0].divisor.associated(a):
        a, b = b, a
    right, fault = [], None
    for number, line in enumerate(lines, 1):
        if fault := _line_fault(line, a, b):
            break
        right.append((number, line))
        a, b = line.divisor, line.remainder
    yield from steps_for(right, _right_line, "The next {} lines are right in the same way.")
    if fault:
        yield say("Line {} {}.", len(right) + 1, fault)
    elif case.code:
        yield say("The algorithm is unfinished: ${}$ must still be divided by ${}$.", a, b)
    else:
        yield say(
            "On each line, the divisor and the remainder have the same common divisors as the "
            "dividend and the divisor, and any next line starts from them. The last remainder is "
            "$0$, so the last divisor, ${}$, is a gcd.",
            a,
        )
