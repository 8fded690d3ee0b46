"""Jacobi's symbol by the law of quadratic reciprocity."""

from gmpy2 import jacobi as symbol

from ...explain.checking import MOST_ROWS, NotWorked, Working, by_hand, checked, ensure, small
from ...explain.sentences import formula, say
from ...explain.tables import Table
from ..function import CallCase


def jacobi(call: CallCase) -> Working:
    return _reciprocity(int(call.arguments.a), int(call.arguments.n))


def legendre(call: CallCase) -> Working:
    return _reciprocity(int(call.arguments.a), int(call.arguments.p))


def _written(sign: int, a: int, n: int) -> str:
    return "-" * (sign < 0) + formula("jacobi({}, {})", a, n)


def _move(a: int, n: int) -> tuple[int, int, int, str]:
    """A sign, the next symbol, and the reason."""
    if not 0 <= a < n:
        return 1, a % n, n, checked("reduce: ${} ≡ {} (mod {})$", a, a % n, n)
    if a % 4 == 0:
        twos = (a & -a).bit_length() - 1 & ~1
        return 1, a >> twos, n, checked("drop a square: ${} = 2^{}*{}$", a, twos, a >> twos)
    if a % 2 == 0:
        sign = 1 if n % 8 in (1, 7) else -1
        return sign, a // 2, n, checked("drop $2$: ${} ≡ {} (mod 8)$", n, n % 8)
    if a % 4 == n % 4 == 3:
        return -1, n, a, checked("flip: ${} ≡ {} ≡ 3 (mod 4)$", a, n)
    return 1, n, a, checked("flip: ${} ≡ 1 (mod 4)$", a if a % 4 == 1 else n)


def _reciprocity(a: int, n: int) -> Working:
    small(a, n)
    if n < 3 or n % 2 == 0:
        raise NotWorked
    sign, rows = 1, []
    while a not in (0, 1):
        change, b, m, reason = _move(a, n)
        ensure(symbol(a, n) == change * symbol(b, m))
        rows.append([say("${} = {}$", _written(sign, a, n), _written(sign * change, b, m)), reason])
        by_hand(len(rows) <= MOST_ROWS)
        sign, a, n = sign * change, b, m
    if rows:
        yield (
            "Reduce the top, drop its factors of $2$, and flip the symbol by reciprocity. A single "
            "$2$ changes the sign if the bottom is $3$ or $5$ modulo $8$. A flip changes it if "
            "both numbers are $3$ modulo $4$."
        )
        yield Table(["Symbol", "Reason"], rows)
    ensure(symbol(a, n) == a)
    yield say("Finally, ${} = {}$.", _written(sign, a, n), sign * a)
    return sign * a
