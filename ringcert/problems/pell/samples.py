"""The problems that an audit draws."""

from ...sampling.topics import (
    Topic,
    is_nonsquare,
)

PELL = {
    "pell": Topic(
        "pell({}, {})",
        lambda s: (s.nonsquare(), s.choice((1, -1))),
        lambda d, sign: is_nonsquare(d) and abs(sign) == 1,
    )
}
UNIT = {"unit": Topic("unit({})", lambda s: (s.nonsquare(),), is_nonsquare)}
