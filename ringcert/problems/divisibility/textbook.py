"""The usual forms of a gcd, an lcm and Bézout's identity."""

import math
import re

import gmpy2

from ...notation.problems import Problem
from ...notation.spelling import SUPERSCRIPTS, plain_spelling
from ..forms import Form, unnormalised

_POWER = rf"\(?(\d{{1,1000}})\)?(?:(?:\^|\*\*)[({{]?\d+[)}}]?|[{SUPERSCRIPTS}]+)?"
_PRODUCT = re.compile(rf"{_POWER}(?:[*x.]?(?<![\d]){_POWER})*")


def _is_in_factors(problem: Problem, text: str) -> bool:
    """Of integers, the factors must be primes."""
    if problem.ring.variables:
        return True
    product = "".join(plain_spelling(text).rpartition("=")[2].split())
    bases = [found[1] for found in re.finditer(_POWER, product)]
    return bool(_PRODUCT.fullmatch(product)) and all(gmpy2.is_prime(int(base)) for base in bases)


def _is_a_unit(problem: Problem) -> bool:
    return problem.ring.divides(problem.fields["answer"], problem.ring.one)


def _is_the_product(problem: Problem) -> bool:
    R = problem.ring.domain()
    answer, first, *others = R.decode_all([problem.fields["answer"], *problem.fields["elements"]])
    product = math.prod(others, start=first)
    return R.divides(answer, product) and R.divides(product, answer)


def _combination(problem: Problem, text: str) -> str:
    R, fields = problem.ring.domain(), problem.fields
    pairs = zip(fields["answer"]["coefficients"], fields["elements"], strict=True)
    first, *others = [R.decode(u) * R.decode(a) for u, a in pairs]
    if not unnormalised(problem.ring, R.encode(sum(others, first)), "a gcd"):
        return ""
    wanted = "monic" if problem.ring.variables and problem.ring.type != "Z" else "positive"
    return f"the combination should be the {wanted} gcd"


GCD = Form(
    lambda problem, _: unnormalised(problem.ring, problem.fields["answer"], "a gcd"),
    over_q=True,
    may_stay_unworked=_is_in_factors,
    needs_no_work=_is_a_unit,
)
LCM = Form(
    lambda problem, _: unnormalised(problem.ring, problem.fields["answer"], "an lcm"),
    over_q=True,
    may_stay_unworked=_is_in_factors,
    needs_no_work=_is_the_product,
)
BEZOUT = Form(_combination)
