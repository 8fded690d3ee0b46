"""The problems that an audit draws."""

from ...sampling.sampler import Sampler
from ...sampling.topics import Arguments, Topic, is_nonsquare

# For each of these, Z[sqrt(d)] is the whole ring of integers, which is where the systems work.
_RADICANDS = (-1, -2, -5, -6, -14, -17, -26, 2, 3, 10, 15, 79)
_FIRST = "ideal({1}, {2} + ({3})*sqrt({0}))"
_SECOND = "ideal({4}, {5} + ({6})*sqrt({0}))"


def _ideals(s: Sampler, count: int) -> Arguments:
    d, numbers = s.choice(_RADICANDS), []
    for _ in range(count):
        a, b = s.randint(-9, 9), s.randint(1, 3)
        numbers += [s.choice((abs(a * a - d * b * b), s.smooth(4), s.smooth(4))), a, b]
    return d, *numbers


def _on_ideals(name: str, *ideals: str) -> Topic:
    return Topic(
        f"{name}({', '.join(ideals)}) over Z[sqrt({{0}})]",
        lambda s: _ideals(s, len(ideals)),
        lambda d, *numbers: d in _RADICANDS and all(numbers[::3]),
        "O",
    )


def _is_a_discriminant(D: int) -> bool:
    return D % 4 < 2 and (D < 0 or is_nonsquare(D))


TOPICS = {
    "classnumber": Topic(
        "classnumber({})",
        lambda s: (s.choice((1, -1, -1)) * s.randrange(s.choice((50, 500, 20_000))),),
        _is_a_discriminant,
    ),
    **{f"{name}-ideal": _on_ideals(name, _FIRST) for name in ("factor", "norm", "inverse")},
    **{
        f"{name}-ideal": _on_ideals(name, _FIRST, _SECOND)
        for name in ("product", "sum", "intersection")
    },
}
