"""What the verifier words reads back as the same claim, and no text makes the reader crash."""

import random
from pathlib import Path

import pytest

from ringcert.errors import Undecided, Unreadable
from ringcert.notation import read_claim, read_statement

RINGS = {
    "Z": ["1"],
    "Z[x]": ["1", "x", "x^2"],
    "Q[t]": ["1", "t/2", "t^3/3"],
    "Z[x, y]": ["1", "x", "y", "x*y^2"],
    "GF(2)": ["1", "x", "x^2"],
    "GF(7)": ["1", "x", "x^2"],
    "GF(9)": ["1", "a", "x", "a*x"],
    "Z[i]": ["1", "i"],
    "Z[sqrt(8)]": ["1", "sqrt(8)"],
    "Z[(1+sqrt(-23))/2]": ["1", "(1+sqrt(-23))/2"],
    "Z[1/10]": ["1", "1/2", "1/25"],
}
# E is an element, N an integer, P a positive integer and R a real number.
OVER_ANY_RING = [
    "gcd(E, E, E) = E",
    "lcm(E, E) = none",
    "bezout(E, E) = (E, E)",
    "bezout(E, E) = u=E, v=E, d=E",
    "divide(E, E) = (E, E)",
    "euclid(E, E) = E = E*E + E; E = E*E + E",
    "euclid(E, E) = ()",
    "inverse(E, E) = E",
    "congruence(E, E, E) = {E, E}",
    "congruence(E, E, E) = E mod E",
    "crt([E, E], [E, E]) = E",
    "interpolate([N, N], [N, N]) = E",
    "isprime(E) = true",
    "irreducible(E) = false",
    "factor(E) = -(E + 1)^P * (E + 1)",
    "valuation(E, E) = N",
    "content(E) = N",
    "product(ideal(E, E), ideal(E)) = ideal(E, E)",
    "factor(ideal(E, E)) = ideal(E, E)^P * ideal(E)",
    "isprime(ideal(E)) = true",
    "principal(ideal(E, E)) = E",
    "member(E, ideal(E, E)) = false",
]
OVER_Z = [
    "gcd(N/P, N/P) = N/P",
    "factor(N/P) = N^N * P",
    "diophantine([N, N], N) = (N, N)",
    "diophantine([[N, N, N], [N, N, N]], [N, N]) = (N + N*s, N*s + N*t, N + N*t)",
    "roots(N*x^2 + N*x + N, P) = {N, N} mod P",
    "sqrtmod(N, P) = N",
    "hensel(x^2 + N, N, 5, P) = N",
    "cf(R) = [N; P, (P, P)]",
    "cf(R) = [(P)]",
    "convergent(R, P) = N/P",
    "approx(R, P) = N/P",
    "pell(P, -1) = (N, N)",
    "unit(P) = R",
]


def fill(template, basis, rng):
    def integer():
        return rng.choice([-1, -1, 0, 1, 1, 2, -3, 12, 105, 234, -1000])

    makers = {
        "E": lambda: "(" + " + ".join(f"{integer()}*{b}" for b in basis) + ")",
        "N": lambda: f"({integer()})",
        "P": lambda: str(rng.choice([1, 2, 3, 101])),
        "R": lambda: f"({integer()} + {integer()}*sqrt({rng.randrange(30)}))/{rng.randint(1, 4)}",
    }
    return "".join(makers[c]() if c in makers else c for c in template)


def has_monomial_factor(claim):
    """A single factor such as 2*x is worded as a product, and is read back as one."""
    return claim.kind == "factor" and claim.ring != {"type": "Z", "variables": []}


def test_what_the_verifier_words_reads_back(worded):
    rng, kinds = random.Random(5), set()
    cases = [(t, ring) for t in OVER_ANY_RING for ring in RINGS] + [(t, "") for t in OVER_Z] * 4
    for template, ring in cases * 4:
        statement = fill(template, RINGS.get(ring), rng) + f" over {ring}" * bool(ring)
        try:
            claim = read_statement(statement)
        except (Unreadable, Undecided):  # such as a modulus that happens to be 0
            continue
        kinds.add(claim.kind)
        again = read_statement(worded(claim))
        if again != claim and has_monomial_factor(claim):
            assert len(again.fields["answer"]) >= len(claim.fields["answer"]), statement
            claim, again = again, read_statement(worded(again))
        assert again == claim, statement
    names = {template.partition("(")[0] for template, _ in cases}
    assert kinds == names | {"factor-ideal", "isprime-ideal"}


PIECES = [
    *"()[]{}<>,;.=≡∈+-*/^±√²⁻₂½!:|_\\$ \n0129xykiaZr∧∅\u0305",
    *["mod", " or ", " and ", "gcd", "ideal", "sqrt", r"\frac", r"\overline", " of ", " is "],
    *["none", "prime", "000", ",123", " over ", "GF(4)", "()", "x=", "quotient", "part 1:"],
]


def mutate(text, rng):
    for _ in range(rng.randint(1, 3)):
        at = rng.randint(0, len(text))
        text = text[:at] + rng.choice([*PIECES, "", "", ""]) + text[at + rng.choice([0, 0, 1, 3]) :]
    return text


def corpus():
    problem = ""
    for line in Path(__file__).with_name("answers.txt").read_text("utf-8").splitlines():
        if line.startswith(" "):
            yield problem, line.split("  →  ")[0].strip()
        elif not line.startswith("#"):
            problem = line


@pytest.mark.parametrize("seed", range(3))
def test_damaged_text_is_read_or_refused(seed, worded):
    rng, rows, read = random.Random(seed), list(corpus()), 0
    for _ in range(4000):
        problem, answer = rng.choice(rows)
        match rng.randrange(4):
            case 0:
                problem = mutate(problem, rng)
            case 1:
                answer = rng.choice(rows)[1]
            case _:
                answer = mutate(answer, rng)
        try:
            claim = read_claim(problem, answer)
        except (Unreadable, Undecided):
            continue
        if _is_short(claim.fields):
            name = "" if claim.kind == "formula" else claim.kind.partition("-")[0]
            assert worded(claim).startswith(name), (problem, answer)
            read += 1
    assert read > 300


def _is_short(value):
    """Whether `json.dumps` can write it under Python's digit limit."""
    if isinstance(value, dict | list):
        return all(map(_is_short, value.values() if isinstance(value, dict) else value))
    return value is None or isinstance(value, str) or value.bit_length() < 2000
