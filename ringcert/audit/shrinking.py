"""Making a failing problem small, one simpler argument at a time."""

from collections.abc import Callable, Iterator
from itertools import product
from math import gcd
from typing import TypeVar

import gmpy2

from ..sampling.matrices import Matrix
from ..sampling.polynomials import Polynomial, Terms
from ..sampling.sampler import PSEUDOPRIMES
from ..sampling.topics import Argument, Arguments
from .topics import Problem

Failure = TypeVar("Failure")


def shrink(
    problem: Problem, fails: Callable[[Problem], Failure | None], most_steps: int, most_tries: int
) -> Failure | None:
    """The failure of the smallest problem found, or None if no smaller one fails."""
    failure, tried = None, {problem.text}
    for _ in range(most_steps):
        options = [problem._replace(arguments=a) for a in _simpler_arguments(problem.arguments)]
        size = _size(problem)
        for smaller in sorted([p for p in options if _size(p) < size], key=_size):
            if smaller.text in tried:
                continue
            if len(tried) > most_tries:
                return failure
            tried.add(smaller.text)
            if (found := fails(smaller)) is not None:
                problem, failure = smaller, found
                break
        else:
            break
    return failure


def _size(problem: Problem) -> tuple[int, int]:
    degree, weight = 0, 0
    for argument in problem.arguments:
        if isinstance(argument, Polynomial):
            degree += argument.degree() + 1
            numbers = [c for _, c in argument.terms()]
        elif isinstance(argument, Matrix):
            numbers = [entry for row in argument.rows for entry in row]
            degree += len(numbers)
        else:
            numbers = argument if isinstance(argument, list) else [argument]
        weight += sum([2 * abs(n) + (n < 0) + 1 for n in numbers])
    return degree, weight


def _simpler_arguments(arguments: Arguments) -> Iterator[Arguments]:
    for index, argument in enumerate(arguments):
        for simpler in _simpler(argument):
            yield (*arguments[:index], simpler, *arguments[index + 1 :])
    # A fault may need a relation between the arguments, so they also shrink together.
    numbers = [n for a in arguments for n in _numbers(a)]
    for divisor in {2, 1 << 16, gcd(*numbers), *_small_divisors(gcd(*numbers))} - {0, 1}:
        yield tuple([_mapped(a, lambda n: n // divisor) for a in arguments])  # noqa: B023
    for index in range(max([len(a) for a in arguments if isinstance(a, list)], default=0)):
        shorter = [a[:index] + a[index + 1 :] if isinstance(a, list) else a for a in arguments]
        if [] not in shorter:
            yield tuple(shorter)
    for factor in dict.fromkeys(
        f for a in arguments if isinstance(a, Polynomial) for f in a.factors
    ):
        for simpler_factor in _simpler_factors(factor):
            yield tuple([_replaced(a, factor, simpler_factor) for a in arguments])


def _numbers(argument: Argument) -> list[int]:
    if isinstance(argument, Polynomial | Matrix):
        return []
    return argument if isinstance(argument, list) else [argument]


def _mapped(argument: Argument, change: Callable[[int], int]) -> Argument:
    if isinstance(argument, Polynomial | Matrix):
        return argument
    return list(map(change, argument)) if isinstance(argument, list) else change(argument)


def _replaced(argument: Argument, old: Terms, new: Terms) -> Argument:
    if not isinstance(argument, Polynomial):
        return argument
    return Polynomial(tuple([new if factor == old else factor for factor in argument.factors]))


def _simpler(argument: Argument) -> Iterator[Argument]:
    if isinstance(argument, Polynomial):
        factors = argument.factors
        for index in range(len(factors)):
            yield Polynomial(factors[:index] + factors[index + 1 :])
        yield from (Polynomial((terms,)) for terms in _simpler_factors(argument.terms()))
    elif isinstance(argument, Matrix):
        yield from _simpler_matrices(argument)
    elif isinstance(argument, list):
        for index, n in enumerate(argument):
            yield from ([*argument[:index], m, *argument[index + 1 :]] for m in _smaller(n))
    else:
        yield from _smaller(argument)


def _simpler_matrices(A: Matrix) -> Iterator[Matrix]:
    height, width = len(A.rows), len(A.rows[0])
    for i, j in product(range(-1, height), range(-1, width)):
        if (i < 0 or height > 1) and (j < 0 or width > 1):
            yield A.without(i, j)
    for i, j in product(range(height), range(width)):
        n = A.rows[i][j]
        steps = {0, 1, abs(n), n // 2, n - (n > 0) + (n < 0)}
        yield from (A.with_entry(i, j, m) for m in sorted(steps))


def _simpler_factors(terms: Terms) -> Iterator[Terms]:
    yield from ((((0, 0), 1),), (((1, 0), 1),), (((0, 0), 1), ((1, 0), 1)))
    for index, ((i, j), c) in enumerate(terms):
        options = [
            ((i, j), n) for n in sorted({0, 1, abs(c), int(c / 2), c - (1 if c > 0 else -1)})
        ]
        options += [((k, m), c) for k, m in ((i // 2, j), (i - 1, j), (i, j - 1)) if min(k, m) >= 0]
        for term in options:
            yield (*terms[:index], term, *terms[index + 1 :])


def _small_divisors(n: int) -> list[int]:
    return [d for d in range(2, 50) if n % d == 0]


def _smaller(n: int) -> list[int]:
    """Small numbers, divisors, the nearest special numbers below, and steps of a binary search."""
    size = abs(n)
    bits = size.bit_length()
    options = {*range(10), *[size // d for d in _small_divisors(size)]}
    options |= {size - (size >> k) for k in range(1, min(bits, 12))} | {size - 1, size - 2}
    options |= {
        (1 << k) + d for k in (bits // 2, bits - 1, 31, 32, 63, 64) if k > 0 for d in (-1, 0)
    }
    if size > 8 and gmpy2.is_prime(size):
        options |= {int(gmpy2.next_prime(m)) for m in options if m > 0}
    elif size > 8 and (size in PSEUDOPRIMES or pow(2, size - 1, size) == 1):
        options |= set(PSEUDOPRIMES)
    return sorted({m * sign for m in options | {size} for sign in (1, -1 if n < 0 else 1)} - {n})
