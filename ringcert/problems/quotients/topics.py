"""The problems that an audit draws."""

from ...sampling.polynomials import Polynomial
from ...sampling.sampler import Sampler
from ...sampling.topics import Topic


def _is_a_quotient(f: Polynomial, g: Polynomial) -> bool:
    return f.degree() >= 0 and 0 < g.degree() <= 12


TOPICS = {
    name: Topic(f"{name}(({{}})/({{}}))", Sampler.polynomials, _is_a_quotient, "Q(x)")
    for name in ("cancel", "apart")
}
