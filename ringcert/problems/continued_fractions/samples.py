"""The problems that an audit draws."""

from ...sampling.topics import (
    Topic,
    is_nonsquare,
    pair,
)

CF = {
    "cf": Topic("cf({}/{})", pair, lambda a, b: b > 0),
    "cf-sqrt": Topic("cf(sqrt({}))", lambda s: (s.nonsquare(),), is_nonsquare),
}
