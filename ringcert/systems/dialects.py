"""The conventions in which the systems differ."""

from collections.abc import Mapping
from typing import NamedTuple

from ..errors import Unreadable


class Dialect(NamedTuple):
    """`prompt`, `label`, `noise`, `error` and the `refusals` are regular expressions."""

    name: str
    title: str
    prompt: str  # starts a line that the user typed
    label: str  # comes before a result
    noise: str  # starts a line that is no part of a result
    error: str  # finds an error, with its message as the first group
    nothing: tuple[str, ...]  # values that say there is no solution
    refusals: Mapping[str, str]  # errors that say there is no solution, by kind of problem
    gcd_first: bool = False  # (d, u, v) rather than (u, v, d)
    drops_sign: bool = False  # from an integer's list of factors with exponents
    drops_content: bool = False  # from a polynomial's
    monic_factors: bool = False  # over Q, even where the coefficients are integers
    unmarked_period: bool = False  # a continued fraction simply stops after one period


_PYTHON = Dialect(
    "python",
    "Python",
    prompt=r">>>|In \[\d+\]:|sage:|\.\.\.\.:",
    label=r"Out\[\d+\]:",
    noise=r"\.\.\.:? ",
    error=r"(?s)^(?:[\w.]+\.)?(\w*(?:Error|Exception|NotInvertible|Failed)\b(?::.*|$))",
    nothing=("None",),
    refusals={},
)
_NO_INVERSE = r"inverse of .* does not exist|no inverse exists|not invertible"

DIALECTS = {
    entry.name: entry
    for entry in (
        Dialect(
            "pari",
            "PARI/GP",
            prompt=r"\?|(?:\([0-9:]+\) )?gp ?>",
            label=r"%\d+ =",
            noise=r"(?:cpu )?time =|Goodbye!|break>|\*\*\*.*(?:Warning:|Break loop|last result)",
            error=r"(?s)\A(?:.*\^-*+\n)?\s*+\*\*\* +(.*)",
            nothing=(),
            refusals={
                "inverse": "impossible inverse",
                "crt": "inconsistent chinese",
                "sqrtmod": "not an n-th power residue",
            },
            drops_content=True,
        ),
        _PYTHON._replace(
            name="sympy",
            title="SymPy",
            nothing=("None", "EmptySet"),
            refusals={
                "inverse": f"{_NO_INVERSE}|NotInvertible: zero divisor",
                **dict.fromkeys(("roots", "sqrtmod"), "Log does not exist"),
            },
        ),
        _PYTHON._replace(
            name="flint",
            title="python-flint",
            refusals={
                "inverse": _NO_INVERSE,
                "sqrtmod": "square root does not exist|no square root exists",
            },
            gcd_first=True,
            drops_sign=True,
        ),
        Dialect(
            "maxima",
            "Maxima",
            prompt=r"\(%i\d+\) .*[;$]\s*$",
            label=r"\(%o\d+\)(?:/R/)?|/R/",
            noise=r"rat: replaced|\(%o\d+\) +done",
            error=r"(?s)\A(.*?)-- an error\.|^(Maxima encountered a Lisp error.*)",
            nothing=("false",),
            refusals={},
            unmarked_period=True,
        ),
        Dialect(
            "gap",
            "GAP",
            prompt=r"gap>",
            label=r"(?!)",
            noise=r"#I |> |brk(?:_\d+)?>",
            error=r"(?s)^(?:Error, |Syntax error: )(.*)",
            nothing=("fail",),
            refusals={
                "inverse": "ModRat: .* must be coprime",
                "crt": "the residues must be equal modulo",
            },
            monic_factors=True,
            unmarked_period=True,
        ),
        _PYTHON._replace(
            name="sage",
            title="Sage",
            refusals={
                "inverse": f"{_NO_INVERSE}|impossible inverse modulo|is non-invertible|not a unit",
                "crt": "no solution to crt problem",
                "sqrtmod": "self must be a square$|no nth root",
            },
            gcd_first=True,
            drops_sign=True,
            drops_content=True,
            monic_factors=True,
        ),
    )
}


def dialect(system: str) -> Dialect:
    found = DIALECTS.get(system.strip().lower())
    if found is None:
        raise Unreadable(f"{system[:40]!r} is not one of the systems: {', '.join(DIALECTS)}")
    return found
