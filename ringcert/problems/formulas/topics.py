"""The problems that an audit draws."""

from ...sampling.topics import Topic

TOPICS = {
    "expand": Topic(
        "expand(({})^{}*({}))",
        lambda s: (s.bivariate(), s.randint(1, 3), s.bivariate()),
        lambda f, k, g: f.degree() > 0 and k > 0,
        "Z[x,y]",
    )
}
