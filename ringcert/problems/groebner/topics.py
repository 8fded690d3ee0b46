"""The problems that an audit draws."""

from collections import Counter

from ...sampling.polynomials import Polynomial
from ...sampling.sampler import Sampler
from ...sampling.topics import Arguments, Topic, is_prime


def _generator(s: Sampler) -> Polynomial:
    places = s.sample([(i, j) for i in range(4) for j in range(4 - i)], s.randint(1, 4))
    return Polynomial((tuple([(place, s.signed(s.randint(1, 4))) for place in places]),))


def _generators(s: Sampler) -> tuple[Polynomial, Polynomial]:
    """With a common factor, they have a curve of zeros and not only points."""
    shared = _generator(s).factors if s.random() < 0.2 else ()
    return Polynomial(shared + _generator(s).factors), Polynomial(shared + _generator(s).factors)


def _membership(s: Sampler) -> Arguments:
    f, g = _generators(s)
    terms: Counter[tuple[int, int]] = Counter()
    for part in (f, g, *[_generator(s)] * (s.random() < 0.4)):
        terms.update(dict(Polynomial(part.factors + _generator(s).factors).terms()))
    return Polynomial((tuple(terms.items()),)), f, g


def _are_proper(*polynomials: Polynomial, p: int = 0) -> bool:
    return all(f.degree(p) > 0 for f in polynomials)


TOPICS = {
    **{
        f"groebner-{order}": Topic(
            f"groebner([{{}}, {{}}], {order}) over Q[x, y]", _generators, _are_proper, "Q[x,y]"
        )
        for order in ("lex", "grlex", "grevlex")
    },
    "groebner-gf": Topic(
        "groebner([{}, {}], grevlex) over GF({})[x, y]",
        lambda s: (*_generators(s), s.prime(28)),
        lambda f, g, p: is_prime(p) and _are_proper(f, g, p=p),
        "GF[x,y]",
    ),
    "member": Topic("member({}, ideal({}, {})) over Q[x, y]", _membership, _are_proper, "Q[x,y]"),
}
