"""The symbols of Legendre, Jacobi and Kronecker, link by link."""

from typing import NamedTuple

from ...explain.sentences import Steps, formula, say, steps_for
from ..function import CallCase


class _Link(NamedTuple):
    a: int
    n: int
    rest: int
    twos: int
    odd: int

    @property
    def sign(self) -> int:
        of_two = self.twos % 2 == 1 and self.n % 8 in (3, 5)
        of_the_rest = self.n % 4 == 3 and (self.rest < 0) != (self.odd % 4 == 3)
        return -1 if of_two != of_the_rest else 1


def _twos(n: int) -> int:
    return (n & -n).bit_length() - 1


def _link_steps(link: _Link) -> Steps:
    factors = ["-1"] * (link.rest < 0) + [formula("2^{}", link.twos)] * (link.twos > 0)
    yield say(
        "${} ≡ {} (mod {})$, so $jacobi({}, {}) = {}jacobi({}, {})$.",
        *(link.a, "*".join([*factors, formula("{}", link.odd)]), link.n, link.a, link.n),
        *("-" * (link.sign < 0), link.n, link.odd),
    )


def _chain(a: int, n: int, call: CallCase) -> Steps:
    links = []
    for q in call.witness.quotients:
        twos = _twos(rest := a - q * n)
        links.append(_Link(a, n, rest, twos, abs(rest) >> twos))
        a, n = n, links[-1].odd
    if links:
        yield say(
            "Jacobi's symbol $jacobi(a, n)$ is multiplicative in $a$, and depends only on $a$ "
            "modulo $n$. For $-1$ it is negative when $n ≡ 3 (mod 4)$, and for $2$ when $n$ is $3$ "
            "or $5$ modulo $8$. Swapping two odd positive numbers changes its sign just when both "
            "are $3$ modulo $4$ (reciprocity)."
        )
    yield from steps_for(links, _link_steps, "There are {} more steps of this kind.")
    if n == 1:
        yield say("By definition, $jacobi({}, 1) = 1$.", a)
    else:
        yield say("As ${}$ divides ${}$, $jacobi({}, {}) = 0$.", n, a, a, n)


def jacobi(call: CallCase) -> Steps:
    yield from _chain(call.arguments.a, call.arguments.n, call)


def legendre(call: CallCase) -> Steps:
    yield say("As {}, Legendre's symbol is Jacobi's.", call.case.facts.prime(call.arguments.p))
    yield from _chain(call.arguments.a, call.arguments.p, call)


def kronecker(call: CallCase) -> Steps:
    a, n = call.arguments.a, call.arguments.n
    if n == 0:
        yield say("By definition, $kronecker(a, 0)$ is $1$ for $1$ and $-1$, and otherwise $0$.")
    elif a % 2 == n % 2 == 0:
        yield say("Both ${}$ and ${}$ are even, so the symbol is $0$.", a, n)
    else:
        odd = abs(n) >> _twos(n)
        is_negated = (a < 0 and n < 0) != (_twos(n) % 2 == 1 and a % 8 in (3, 5))
        yield say(
            "The symbol is multiplicative in its second argument. There $-1$ gives the sign of the "
            "first, and $2$ gives $-1$ just when the first is $3$ or $5$ modulo $8$. So "
            "$kronecker({}, {}) = {}jacobi({}, {})$.",
            *(a, n, "-" * is_negated, a, odd),
        )
        yield from _chain(a, odd, call)
