"""The problems that an audit draws, and the shrinking of polynomials."""

from itertools import islice

import sympy

from ringcert.audit.shrinking import shrink
from ringcert.audit.topics import TOPICS, Problem, problems
from ringcert.sampling.polynomials import Polynomial, in_x
from ringcert.sampling.sampler import PSEUDOPRIMES, Sampler

x, y = sympy.symbols("x y")


def drawn(topics, count):
    stream = problems(topics, 0, lambda p: TOPICS[p.topic].is_posed(*p.arguments))
    return list(islice(stream, count))


def expression(terms):
    return sympy.Add(*[c * x**i * y**j for (i, j), c in terms])


def test_pseudoprimes_are_composite():
    assert not any(map(sympy.isprime, PSEUDOPRIMES))


def test_a_topic_has_the_same_problems_among_others():
    assert drawn(["gcd", "pell"], 20)[1::2] == drawn(["pell"], 10)


def test_the_awkward_cases_come_up():
    pairs = [problem.arguments for problem in drawn(["gcd"], 300)]
    assert (0, 0) in pairs
    assert any(a < 0 and b < 0 for a, b in pairs)
    assert any(2**63 in map(abs, pair) for pair in pairs)
    assert "factor(x^4 + 1)" in [problem.text for problem in drawn(["factor-z"], 300)]
    modular = [problem.arguments for problem in drawn(["factor-gf"], 100)]
    assert any(all(i % p == 0 for (i, _), c in f.terms() if c % p) for f, p in modular)


def test_expansion_agrees_with_sympy():
    sampler = Sampler(0)
    for f in [draw() for draw in (sampler.polynomial, sampler.bivariate) for _ in range(15)]:
        assert sympy.expand(sympy.Mul(*map(expression, f.factors))) == expression(f.terms())
    assert f"{Polynomial((in_x(1, -1), in_x(0, 2))):py}" == "-2*x**2 + 2*x"


def test_a_fault_with_repeated_factors_shrinks_to_a_square():
    def fails(problem):
        f = sympy.Poly(expression(problem.arguments[0].terms()), x)
        return problem.text if f.degree() > 0 and not f.is_sqf else None

    f = Polynomial((in_x(6), in_x(1, 0, -10, 0, 1), *[in_x(5, -3, 2)] * 3))
    assert shrink(Problem("factor-z", (f,)), fails, 100, 1000) == "factor(x^2)"
