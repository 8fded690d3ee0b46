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
    conventions: Mapping[str, tuple[str, ...]] = {}  # by problem, where its calls differ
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
_SINGULAR = "singular|not invertible|not have full rank"
# Its Hermite form is by columns, of the matrix or, if the user wanted the rows', of its transpose.
_BY_COLUMNS = {"hnf": ("columns", "columns-of-transpose", "")}
_EITHER_SIDE = {"kernel": ("", "left")}

# Readings that rest on a guess. An output that is right only under one of them is unreadable.
DOUBTS = {
    f"a = ({sign}1 + sqrt(d))/2": "the meaning of `a` is unknown: the output is wrong if it is "
    f"the square root, and right if it is ({sign}1 + √d)/2. Name it, as in `over Z[a]/(…)`"
    for sign in ("", "-")
}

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
                "inverse-matrix": "impossible inverse",
                "order": "elements not coprime",
                "primroot": "domain error in znprimroot",
            },
            conventions=_BY_COLUMNS,
            drops_content=True,
        ),
        _PYTHON._replace(
            name="sympy",
            title="SymPy",
            nothing=("None", "EmptySet"),
            refusals={
                "inverse": f"{_NO_INVERSE}|NotInvertible: zero divisor",
                **dict.fromkeys(("roots", "sqrtmod", "dlog"), "Log does not exist"),
                "inverse-matrix": _SINGULAR,
                "order": "should be relatively prime",
            },
            conventions=_BY_COLUMNS,
        ),
        _PYTHON._replace(
            name="flint",
            title="python-flint",
            refusals={
                "inverse": _NO_INVERSE,
                "sqrtmod": "square root does not exist|no square root exists",
                "inverse-matrix": _SINGULAR,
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
            refusals={"inverse-matrix": "0 to a negative exponent|singular"},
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
            conventions=_EITHER_SIDE,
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
                "inverse-matrix": _SINGULAR,
                "order": "not defined since it is not a unit",
                "primroot": "no primitive root",
                "dlog": "no (?:logarithm|discrete log) of",
            },
            conventions=_EITHER_SIDE,
            gcd_first=True,
            drops_sign=True,
            drops_content=True,
            monic_factors=True,
        ),
        Dialect(
            "singular",
            "Singular",
            prompt=r">(?: |$)",
            label=r"(?!)",
            noise=r"// ",
            error=r"(?s)^ *\? (.*)",
            nothing=(),
            refusals={},
        ),
    )
}


def dialect(system: str) -> Dialect:
    found = DIALECTS.get(system.strip().lower())
    if found is None:
        raise Unreadable(f"{system[:40]!r} is not one of the systems: {', '.join(DIALECTS)}")
    return found
