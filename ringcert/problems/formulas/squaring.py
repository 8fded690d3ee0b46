"""Powers under a modulus, by repeated squaring."""

from ringcert_verifier.rings import Element

from ...explain.arithmetic import divided
from ...explain.checking import Work, by_hand, checked, product_of, small, sum_of
from ...explain.sentences import say
from ...explain.tables import Table

MOST_SQUARINGS = 24


def binary_places(k: int) -> list[int]:
    """The exponents of the powers of 2 that add up to k, from the greatest."""
    return [i for i in reversed(range(k.bit_length())) if k >> i & 1]


def squares_table(a: Element, k: int, m: Element) -> Work[list[Element]]:
    """The residues of a, a^2, a^4 and so on, up to the exponent k >= 1."""
    small(a, m)
    by_hand(k.bit_length() <= MOST_SQUARINGS)
    squares = [divided(a, m)[1]]
    rows = [["$1$", checked("${}^1 ≡ {} (mod {})$", a, squares[0], m)]]
    for i in range(1, k.bit_length()):
        last = squares[-1]
        squares.append(divided(last * last, m)[1])
        small(squares[-1])
        if i == 1 and last == a:
            line = checked("${}^2 ≡ {} (mod {})$", a, squares[-1], m)
        else:
            line = checked("${}^{} ≡ {}^2 ≡ {} (mod {})$", a, 1 << i, last, squares[-1], m)
        rows.append([say("${}$", 1 << i), line])
    yield say("Square ${}$ again and again, reducing modulo ${}$ each time.", a, m)
    yield Table(["Exponent", "Power"], rows)
    return squares


def power_from(squares: list[Element], a: Element, k: int, m: Element) -> tuple[Element, str]:
    """a^k for k >= 1, and the line that makes it from the squares."""
    factors = [squares[i] for i in binary_places(k)]
    product = product_of(factors)
    power = divided(m.ring.product(factors), m)[1]
    if len(factors) == 1:
        return power, checked("${}^{} ≡ {} (mod {})$", a, k, power, m)
    return power, checked("${}^{} ≡ {} ≡ {} (mod {})$", a, k, product, power, m)


def power_steps(a: Element, k: int, m: Element) -> Work[Element]:
    squares = yield from squares_table(a, k, m)
    first, *places = binary_places(k)
    power, exponent, rows = squares[first], 1 << first, []
    for i in places:
        before, power, exponent = power, divided(power * squares[i], m)[1], exponent + (1 << i)
        line = checked("${}^{} ≡ {}*{} ≡ {} (mod {})$", a, exponent, before, squares[i], power, m)
        rows.append([checked("${} + {} = {}$", exponent - (1 << i), 1 << i, exponent), line])
    if rows:
        parts = sum_of([1 << i for i in (first, *places)])
        yield checked("As ${} = {}$, multiply those powers together, one at a time.", k, parts)
        yield Table(["Exponent", "Power"], rows)
    return power
