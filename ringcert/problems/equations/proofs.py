"""Systems of congruences."""

import operator

from ringcert_verifier.conditions import Record
from ringcert_verifier.rings.base import Element
from ringcert_verifier.rings.matrices import columns
from ringcert_verifier.rules.common_roots import local_classes
from ringcert_verifier.rules.linear_congruences import unknowns, with_multiples
from ringcert_verifier.text import show, show_sum

from ...explain.citations import Case
from ...explain.sentences import Steps, counted, each, say, steps_for
from ..congruences.solution_sets import Problem, solutions
from ..roots.proofs import evaluated, prime_power, residue, where

Vector = list[int]


def _dot(u: Vector, v: Vector) -> int:
    return int(sum(map(operator.mul, u, v)))


def _left_side(row: Vector) -> str:
    return show_sum(list(zip(map(show, row), unknowns(len(row)), strict=True)))


def linear_congruences(case: Case) -> Steps:
    claim, witness, k = case.claim, case.witness, len(case.claim.matrix[0])
    rows = list(zip(claim.matrix, claim.constants, claim.moduli, strict=True))
    points, n = (claim.answer.points, claim.answer.modulus) if claim.answer else ([], 1)

    def fails(x: Vector) -> list[tuple[Vector, int, int]]:
        return [(a, b, m) for a, b, m in rows if (_dot(a, x) - b) % m]

    def tried(x: Vector) -> str:
        for a, b, m in fails(x):
            words = "at $({})$, the left side ${}$ is ${}$, which is not ${}$ modulo ${}$"
            return say(words, x, _left_side(a), _dot(a, x), b, m)
        sums = each(rows, lambda row: say("${} ≡ {} (mod {})$", _dot(row[0], x), *row[1:]))
        return say("at $({})$, {}", x, sums)

    listed = each(rows, lambda row: say("${}$ is ${}$ modulo ${}$", _left_side(row[0]), *row[1:]))
    yield say("The problem asks for all integers such that {}.", listed)
    if case.code == "wrong-length":
        yield say("A solution has {}, and a point of the answer does not.", counted(k, "value"))
    elif case.code == "not-a-solution":
        yield say("The answer holds a point that fails: {}.", tried(next(filter(fails, points))))
    elif case.code == "class-too-wide":
        moved = ([xi + n * (i == j) for i, xi in enumerate(points[0])] for j in range(k))
        failure = tried(next(filter(fails, moved)))
        yield say("Modulo ${}$ the answer holds a point that fails: {}.", n, failure)
    elif case.code:
        yield say("The answer leaves out a solution: {}.", tried(witness.solution))
    elif not points:
        y, s = witness.row, witness.modulus
        total = _left_side([_dot(y, column) for column in columns(claim.matrix, k)])
        yield say(
            "Add the congruences with the weights ${}$. Each weight times its modulus is a "
            "multiple of ${}$, so ${}$ would be ${}$ modulo ${}$. That divides each coefficient, "
            "but not the constant. So there is no solution.",
            *(y, s, total, _dot(y, claim.constants), s),
        )
    else:
        yield say("The points listed are solutions: {}.", each(points, tried))
        yield say("Adding ${}$ to any unknown changes no congruence.", n)
        yield from _complete(case, k)


def _complete(case: Case, k: int) -> Steps:
    witness, A = case.witness, with_multiples(case.claim.matrix, case.claim.moduli, case.facts)
    yield say(
        "Give each congruence one more unknown, for the multiple of its modulus. Two solutions "
        "then differ by an integer vector that $A = [{}]$ takes to $0$.",
        A,
    )
    yield say(
        "With $K = [{}]$, $B = [{}]$ and $C = [{}]$, multiplying out shows that $B*A + {}*K*C$ is "
        "${}$ times the identity. So that vector is an integer combination of the columns of $K$.",
        *(columns(witness.steps, len(A[0])), witness.left, witness.right),
        *(witness.scale, witness.scale),
    )
    yield say(
        "In the unknowns of the problem these are the steps {}. Each leads from a point of the "
        "answer to another, so the answer holds every solution.",
        each(witness.steps, lambda step: say("$({})$", step[:k])),
    )


def common_roots(case: Case) -> Steps:
    congruences, facts = case.claim.congruences, case.facts

    def failed(x: Element) -> list[Record]:
        return [c for c in congruences if residue(c.polynomial, x.value, c.modulus)]

    def tried(x: Element) -> str:
        return each(failed(x)[:1] or congruences, lambda c: evaluated(c.polynomial, x, c.modulus))

    def search(power: Record) -> Steps:
        f = congruences[power.congruence].polynomial
        yield say("Take $f({}) = {}$.", "x", f)
        yield from prime_power(f, power.p, power.exponent, power, facts)

    def narrowed() -> Steps:
        powers = case.witness.powers
        yield from steps_for(powers, search, "The certificate treats {} more in the same way.")
        for p, classes in local_classes(congruences, case.witness, facts).items():
            exponents = [power.exponent for power in powers if power.p == p]
            if len(exponents) > 1:
                yield say("A common root lies in a class from each of the lists for ${}$.", p)
                yield where(classes, p ** max(exponents))

    def complete() -> Steps:
        yield from narrowed()
        yield say(
            "By the Chinese remainder theorem, those classes leave room for no more solutions than "
            "the answer covers. So it misses none."
        )

    def periodic(n: Element) -> str:
        return say(
            "For each listed $r$, each congruence holds at $r + {}*t$ for $t$ from $0$ to ${}$. "
            "No degree is higher, so by finite differences that holds for every $t$.",
            *(n, max(degree, 0)),
        )

    degree = max(c.polynomial.degree for c in congruences)
    wording = each(congruences, lambda c: say("${} ≡ 0 (mod {})$", c.polynomial, c.modulus))
    problem = Problem(wording, lambda x: not failed(x), tried, narrowed, periodic, complete, degree)
    return solutions(case, problem)
