"""The problems that an audit draws."""

from ...sampling.polynomials import Polynomial, in_x
from ...sampling.sampler import Sampler
from ...sampling.topics import Arguments, Topic, has_variable, is_modular, one_modular, two_modular


def _one(s: Sampler) -> Arguments:
    return (s.polynomial(),)


def _with_roots(s: Sampler) -> Polynomial:
    linear = [in_x(s.randint(-4, 4), s.choice((1, 1, 2, 3))) for _ in range(s.randint(0, 3))]
    return Polynomial((*linear, *s.polynomial(0, 1).factors))


def _in_an_interval(s: Sampler) -> Arguments:
    a = s.randint(-4, 3)
    return _with_roots(s), a, a + s.randint(1, 5)


def _have_degrees(f: Polynomial, g: Polynomial) -> bool:
    return has_variable(f) and has_variable(g)


TOPICS = {
    "resultant": Topic("resultant({}, {})", Sampler.polynomials, _have_degrees, "Z[x]"),
    "resultant-gf": Topic(
        "resultant({}, {}) over GF({})",
        two_modular,
        lambda f, g, p: is_modular(f, p) and is_modular(g, p),
        "GF[x]",
    ),
    "resultant-xy": Topic(
        "resultant({}, {}, x)",
        lambda s: (s.bivariate(), s.bivariate()),
        lambda *both: all("x" in f"{f}" for f in both),
        "Z[x,y]",
    ),
    "discriminant": Topic(
        "discriminant({})", lambda s: (s.polynomial(0, 2),), has_variable, "Z[x]"
    ),
    "squarefree-q": Topic("squarefree({}) over Q", _one, has_variable, "Q[x]"),
    "squarefree-gf": Topic("squarefree({}) over GF({})", one_modular, is_modular, "GF[x]"),
    "roots-q": Topic("roots({})", lambda s: (_with_roots(s),), has_variable, "Q[x]"),
    "countroots": Topic("countroots({})", lambda s: (_with_roots(s),), has_variable, "Q[x]"),
    "countroots-interval": Topic(
        "countroots({}, {}, {})", _in_an_interval, lambda f, a, b: has_variable(f) and a < b, "Q[x]"
    ),
}
