"""The problems that an audit draws."""

from ...sampling.matrices import Matrix, matrix
from ...sampling.sampler import Sampler
from ...sampling.topics import Arguments, Topic, is_prime


def _topics(name: str, problem: str, sort: str, is_square: bool = False) -> dict[str, Topic]:
    """One over Z or Q, and one over GF(p)."""

    def draw(s: Sampler) -> Arguments:
        return (matrix(s, is_square),)

    def is_posed(A: Matrix, p: int = 2) -> bool:
        return is_prime(p) and (A.is_square or not is_square)

    modular = f"{problem}({{}}) over GF({{}})"
    return {
        name: Topic(f"{problem}({{}})", draw, is_posed, sort),
        f"{name}-gf": Topic(modular, lambda s: (*draw(s), s.prime()), is_posed, "GF"),
    }


def _characteristic(template: str, sort: str) -> Topic:
    return Topic(template, lambda s: (matrix(s, True, 4),), lambda A: A.is_square, sort)


TOPICS = {
    **_topics("det", "det", "Z", is_square=True),
    **_topics("rank", "rank", "Z"),
    **_topics("inverse-matrix", "inverse", "Q", is_square=True),
    **_topics("rref", "rref", "Q"),
    **_topics("kernel", "kernel", "Q"),
    **_topics("charpoly", "charpoly", "Z", is_square=True),
    **_topics("minpoly", "minpoly", "Q", is_square=True),
    "hnf": Topic("hnf({})", lambda s: (matrix(s),)),
    "snf": Topic("snf({})", lambda s: (matrix(s),)),
    "det-z": _characteristic("det({:x})", "Z[x]"),
    "snf-q": _characteristic("snf({:x}) over Q[x]", "Q[x]"),
}
