"""The problems that an audit draws."""

from ...sampling.sampler import Sampler
from ...sampling.topics import Arguments, Topic, is_prime


def _positive(s: Sampler) -> Arguments:
    return (s.choice((s.factorable(), s.smooth(8), s.randint(1, 30))),)


def _symbol(s: Sampler) -> Arguments:
    a, n = s.related(2)
    return a, s.choice((n, n | 1, abs(n) | 1))


def _binomial(s: Sampler) -> Arguments:
    n = s.choice((s.randrange(70), s.randrange(300), s.boundary(64)))
    return n, s.randrange(n + 3) if n < 300 else s.randrange(6)


def _index(s: Sampler) -> Arguments:
    return (s.choice((s.randrange(5), s.randrange(100), s.randrange(3000))),)


TOPICS = {
    **{
        name: Topic(f"{name}({{}})", _positive, lambda n: n > 0)
        for name in ("phi", "sigma", "tau", "mu", "carmichael", "issquarefree")
    },
    "divisors": Topic("divisors({})", lambda s: (s.smooth(7) * s.prime(32),), lambda n: n > 0),
    "nextprime": Topic("nextprime({})", lambda s: (s.prime_or_nearly() - 1,), lambda n: n > 0),
    "jacobi": Topic("jacobi({}, {})", _symbol, lambda a, n: n > 0 and n % 2),
    "legendre": Topic(
        "legendre({}, {})", lambda s: (s.integer(), s.prime()), lambda a, p: p > 2 and is_prime(p)
    ),
    "kronecker": Topic("kronecker({}, {})", _symbol),
    "binomial": Topic("binomial({}, {})", _binomial, lambda n, k: n >= 0 and 0 <= k < 400),
    "fibonacci": Topic("fibonacci({})", _index, lambda n: n >= 0),
    "lucas": Topic("lucasv(1, -1, {})", _index, lambda n: n >= 0),
    "power": Topic(
        "({})^{} mod {}",
        lambda s: (s.integer(), s.natural(), s.natural()),
        lambda a, k, m: k >= 0 and m > 1,
    ),
}
