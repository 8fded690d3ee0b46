"""Functions of integers, straight from their definitions."""

from math import gcd, isqrt, prod

from .numbers import is_prime
from .outcomes import affordable, posed


def divisors(R, n):
    posed(n >= 1)
    affordable(n <= 10**10)
    return {d for small in range(1, isqrt(n) + 1) if n % small == 0 for d in (small, n // small)}


def units(n):
    posed(n >= 1)
    affordable(n <= 100_000)
    return [a for a in range(n) if gcd(a, n) == 1]


def sigma(R, n, k=1):
    posed(n >= 1 and k >= 0)
    affordable(k <= 1000)
    return sum(d**k for d in divisors(R, n))


def issquarefree(R, n):
    return all(n % (d * d) for d in divisors(R, n) - {1})


def mu(R, n):
    return (-1) ** sum(map(is_prime, divisors(R, n))) if issquarefree(R, n) else 0


def carmichael(R, n):
    every = units(n)
    affordable(n <= 5000)
    return next(k for k in range(1, n + 1) if all(pow(a, k, n) == 1 % n for a in every))


def nextprime(R, n):
    affordable(n < 1 << 400)
    n = max(n, 0) + 1
    while not is_prime(n):
        n += 1
    return n


def legendre(R, a, p):
    posed(p > 2 and is_prime(p))
    affordable(p <= 100_000)
    return sum((x * x - a) % p == 0 for x in range(p)) - 1


def kronecker(R, a, n):
    if n == 0:
        return int(a in (1, -1))
    value, n = -1 if a < 0 and n < 0 else 1, abs(n)
    for p in filter(is_prime, divisors(R, n)):
        while n % p == 0:
            n //= p
            value *= legendre(R, a, p) if p > 2 else [0, 1, 0, -1, 0, -1, 0, 1][a % 8]
    return value


def jacobi(R, a, n):
    posed(n > 0 and n % 2)
    return kronecker(R, a, n)


def factorial(R, n):
    posed(n >= 0)
    affordable(n <= 2000)
    return R.read(prod(range(1, n + 1)))


def binomial(R, n, k):
    """The coefficient of x^k in (1 + x)^n, multiplying or dividing by 1 + x once at a time."""
    posed(n >= 0 or k >= 0)
    if k < 0:
        return 0
    affordable((abs(n) + 1) * (k + 1) <= 100_000)
    series = [1] + [0] * k
    for _ in range(abs(n)):
        for i in range(k, 0, -1) if n > 0 else range(1, k + 1):
            series[i] += series[i - 1] if n > 0 else -series[i - 1]
    return series[k]


def _term(first, second, P, Q, k):
    posed(k >= 0)
    affordable(k <= 2000)
    for _ in range(k):
        first, second = second, P * second - Q * first
    return first


def fibonacci(R, k):
    """Backwards, each term is the one two places on, less the next."""
    return R.read(_term(0, 1, 1 if k > 0 else -1, -1, abs(k)))


FUNCTION_MEANINGS = {
    "phi": lambda R, n: len(units(n)),
    "tau": lambda R, n: len(divisors(R, n)),
    "sigma": sigma,
    "divisors": divisors,
    "mu": mu,
    "issquarefree": issquarefree,
    "carmichael": carmichael,
    "nextprime": nextprime,
    "legendre": legendre,
    "jacobi": jacobi,
    "kronecker": kronecker,
    "factorial": factorial,
    "binomial": binomial,
    "fibonacci": fibonacci,
    "lucasu": lambda R, P, Q, k: _term(R.read(0), R.read(1), P, Q, k),
    "lucasv": lambda R, P, Q, k: _term(R.read(2), P, P, Q, k),
}
