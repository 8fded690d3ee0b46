"""Resultants, real roots, squarefree parts, roots in a ring, and quotients of polynomials."""

from typing import Any

import flint

from ..domains import Domain, Value
from ..encoding import Fields, Json, encode_quotient, integers, split_quotient
from ..errors import Unsupported
from ..matrices.elimination import echelon
from . import factorisation
from .base import Prover
from .divisibility import gcd_witness
from .factorisation import certify, factorise, factorises_quickly
from .lemmas import Lemmas
from .matrices import read_matrix

_SHORT, _LONGEST = 12, 600  # sums of degrees: from the first a chain is the smaller witness


def coefficients(R: Any, written: Json, index: int) -> list[Json]:
    """Those of the powers of one variable, from the constant term up, as elements of R."""
    if len(R.description["variables"]) == 1:
        top, bottom = split_quotient(R.encode(R.decode(written)))
        return [encode_quotient([c], bottom) for c in top]
    tables: dict[int, dict[tuple[int, ...], Value]] = {}
    for e, c in R.terms(R.decode(written)).items():
        tables.setdefault(int(e[index]), {})[(*e[:index], 0, *e[index + 1 :])] = c
    return [R.encode(R.from_terms(tables.get(k, {}))) for k in range(max(tables, default=-1) + 1)]


def _sylvester(R: Domain, f: list[Json], g: list[Json]) -> tuple[Fields, Value]:
    m, n = len(f) - 1, len(g) - 1
    if m + n > _LONGEST:
        raise Unsupported(f"this is over the limit on Sylvester's matrix, which is {_LONGEST} rows")
    rows = [[0] * i + h[::-1] + [0] * (k - 1 - i) for h, k in ((f, n), (g, m)) for i in range(k)]
    K, A = read_matrix(R, rows)
    witness, _, determinant = echelon(K, A)
    return {"echelon": witness}, R.decode(K.encode(determinant))


def _division(f: Value, g: Value) -> tuple[Value, Value, Value, Value]:
    """s, q, t and r with s f = q g + t r, for positive s and t, a whole q and a primitive r."""
    q, rest = divmod(flint.fmpq_poly(f), flint.fmpq_poly(g))
    s, rest = q.denom(), rest * q.denom()
    content = rest.numer().content() or 1
    return s, q.numer(), flint.fmpq(content, rest.denom()), rest.numer() // content


def _remainders(R: Domain, f: Value, g: Value) -> tuple[Fields, Value]:
    one, steps = R.decode(1), []
    while g.degree() > 0:
        if R.description["type"] in ("Z", "Q"):
            s, q, t, r = _division(f, g)
            s, q, t, r = one * s, one * q, R.decode(encode_quotient(int(t.p), t.q)), one * r
        else:
            s, t, (q, r) = one, one, R.divide(f, g)
        steps.append((f, g, {"s": s, "quotient": q, "t": t, "next": r}))
        f, g = g, r
    value = g ** f.degree()
    for f, g, link in reversed(steps):
        m, n, k = f.degree(), g.degree(), link["next"].degree()
        value *= (-1) ** (m * n) * link["t"] ** n * (one * g.leading_coefficient()) ** (m - k)
        link["value"] = value = R.quotient(value, link["s"] ** n)
    return {
        "links": [dict(zip(link, R.encode_all(link.values()), strict=True)) for *_, link in steps]
    }, value


def _of_two(R: Domain, f: Value, g: Value, index: int) -> tuple[Fields, Value]:
    """The witness for the resultant of two polynomials that are not 0, and its value."""
    is_flint = hasattr(f, "coeffs") and len(R.description["variables"]) == 1
    if is_flint and f.degree() + g.degree() >= _SHORT:
        return _remainders(R, f, g)
    return _sylvester(R, *(coefficients(R, R.encode(h), index) for h in (f, g)))


def _resultant(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    return _of_two(R, R.decode(call["f"]), R.decode(call["g"]), call["x"])[0]


def _discriminant(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    index, f, g = call["x"], R.decode(call["f"]), R.decode(0)
    c, x = R.decode_all(coefficients(R, call["f"], index)), R.description["variables"][index]
    for i in reversed(range(1, len(c))):
        g = g * R.symbols()[x] + c[i] * R.decode(i)
    (witness, value), n = _of_two(R, f, g, index), len(c) - 1
    value *= c[n] ** (n - len(coefficients(R, R.encode(g), index)))
    return {**witness, "discriminant": R.encode(R.quotient(-value if n % 4 >= 2 else value, c[n]))}


def _sturm(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    """Each remainder is made whole and primitive, which keeps the chain short."""
    f = flint.fmpz_poly(integers(split_quotient(call["f"])[0]))
    g = f.gcd(f.derivative())
    a, b = f // g, f.derivative() // g
    witness = {"gcd": g, "first": a, "second": b}
    links = []
    while b.degree() > 0:
        s, q, t, r = _division(a, b)
        a, b = b, -r
        whole = {"quotient": integers(q.coeffs()), "next": integers(b.coeffs())}
        links.append({"s": int(s), "t": int(t), **whole})
    return {**{name: integers(h.coeffs()) for name, h in witness.items()}, "links": links}


def _has_letters(R: Domain, a: Value) -> bool:
    return bool(R.description.get("variables")) and not a.is_constant()


def _is_trivial(R: Domain, b: Value, a: Value) -> bool:
    return R.is_unit(b) or (_has_letters(R, a) and not _has_letters(R, b))


def _squarefree_powers(R: Domain, a: Value) -> list[tuple[Value, int]]:
    """Pairwise coprime squarefree parts, by rising exponent, without what is trivial."""
    if _has_letters(R, a) and hasattr(a, "factor_squarefree"):
        powers = a.factor_squarefree()[1]
    else:
        powers = [(p, e) for p, e in factorise(R, a) if not _is_trivial(R, p, a)]
    exponents = sorted({int(e) for _, e in powers})
    return [(R.product([p for p, e in powers if e == k]), k) for k in exponents]


def _squarefree(R: Domain, problem: Fields) -> Json:
    a = R.decode(problem["element"])
    powers = _squarefree_powers(R, a)
    constant = R.quotient(a, R.product([p**e for p, e in powers]))
    powers = powers if powers and constant == 1 else [(constant, 1), *powers]
    return [{"base": R.encode(p), "exponent": e} for p, e in powers]


def _factors(R: Domain, P: Value, a: Value, lemmas: Lemmas) -> Fields:
    """The factors of P, each proved irreducible unless it is trivial as a factor of a."""
    powers = factorise(R, P) if not _is_trivial(R, P, a) else [(P, 1)]
    for p, _ in powers:
        if not _is_trivial(R, p, a):
            certify(R, p, lemmas)
    return {"factors": [R.encode(p) for p, e in powers for _ in range(e)]}


def _separable(R: Domain, P: Value) -> list[Json] | None:
    """u and v that make u P + v P' a constant, in the rings where FLINT finds them."""
    if isinstance(P, flint.fmpz_poly):
        _, u, v = flint.fmpq_poly(P).xgcd(P.derivative())
        scale = u.denom().lcm(v.denom())
        return R.encode_all([(u * scale).numer(), (v * scale).numer()])
    return R.encode_all(P.xgcd(P.derivative())[1:]) if hasattr(P, "xgcd") else None


def _squarefree_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    a = R.decode(claim["element"])
    bases = R.decode_all(f["base"] for f in claim["answer"] if f["exponent"])
    P = R.product([b for b in bases if not _is_trivial(R, b, a)])
    for h, exponent in _squarefree_powers(R, P):
        if exponent > 1:
            return {"repeated": R.encode(h), "cofactor": R.encode(R.quotient(P, h * h))}
    if _has_letters(R, a) and (pair := _separable(R, P)):
        return {"coefficients": pair}
    return _factors(R, P, a, lemmas)


def _roots(R: Domain, f: Value) -> list[Value]:
    roots = []
    for g in R.factors(f) if _has_letters(R, f) else ():
        if g.degree() == 1:
            constant, lead = R.decode_all(coefficients(R, R.encode(g), 0))
            roots.append(R.quotient(-constant, lead))
    return [r for r in roots if r is not None]


def _order_of_roots(R: Domain, written: Json) -> Any:
    top, bottom = split_quotient(written)
    return flint.fmpq(sum(top), bottom) if R.description["type"] in ("Z", "Q", "GF(p)") else 0


def _zeros(R: Domain, problem: Fields) -> Json:
    roots = R.encode_all(_roots(R, R.decode(problem["element"])))
    return sorted(roots, key=lambda r: _order_of_roots(R, r)) or None


def _zeros_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    f, listed = R.decode(claim["element"]), R.decode_all(claim["answer"] or [])
    for r in _roots(R, f):
        if r not in listed:
            return {"root": R.encode(r)}
    return _factors(R, f, R.decode([0, 1]), lemmas)


def _factors_quickly(R: Domain, problem: Fields) -> bool:
    parts = (
        _parts(R, problem["quotient"]) if "quotient" in problem else [R.decode(problem["element"])]
    )
    return all(f == 0 or factorises_quickly(R, f) for f in parts)


def _parts(R: Domain, quotient: Fields) -> list[Value]:
    return R.decode_all([quotient["numerator"], quotient["denominator"]])


def _lowest_terms(R: Domain, problem: Fields) -> tuple[Value, Value]:
    """With whole coefficients where there are fractions, and the usual sign below."""
    f, g = _parts(R, problem["quotient"])
    q = R.gcd(R.quotient(g, R.gcd(f, g)), R.decode(0))
    p = R.quotient(f * q, g)
    for part in range(2):
        scale = R.decode(split_quotient(R.encode((q, p)[part]))[1])
        p, q = p * scale, q * scale
    return p, q


def _cancel(R: Domain, problem: Fields) -> Json:
    p, q = R.encode_all(_lowest_terms(R, problem))
    return {"numerator": p, "denominator": q}


def _cancel_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    return gcd_witness(R, _parts(R, claim["answer"]), lemmas)


def _irreducible_powers(R: Domain, f: Value) -> list[tuple[Value, int]]:
    found = factorise(R, f) if _has_letters(R, f) else []
    return [(p, e) for p, e in found if _has_letters(R, p)]


def _apart(R: Domain, problem: Fields) -> Json:
    """Over each q^e stands f/(g/q^e) modulo q^e, whose digits in base q are the numerators."""
    f, g = _lowest_terms(R, problem)
    terms = []
    for q, e in _irreducible_powers(R, g):
        one, u, _ = R.extended_gcd(R.quotient(g, q**e), q**e)
        rest, digits = R.reduce(R.quotient(f * u, one), q**e), []
        for k in range(e, 0, -1):
            rest, p = R.divide(rest, q)
            if p != 0:
                digits.append({"numerator": R.encode(p), "base": R.encode(q), "exponent": k})
        terms += reversed(digits)
    return {"polynomial": R.encode(R.divide(f, g)[0]), "terms": terms}


def _certify_bases(R: Domain, powers: list[Fields], lemmas: Lemmas) -> Fields:
    for b in R.decode_all(power["base"] for power in powers if power["exponent"]):
        if _has_letters(R, b) and not certify(R, b, lemmas):
            break
    return {}


def _factor(R: Domain, problem: Fields) -> Json:
    f, g = _lowest_terms(R, problem)
    above, below = _irreducible_powers(R, f), _irreducible_powers(R, g)
    c, d = (R.quotient(h, R.product([p**e for p, e in ps])) for h, ps in ((f, above), (g, below)))
    whole = R.quotient(c, d)
    constants = [(c, 1), (d, -1)] if whole is None else [(whole, 1)]
    powers = [(b, e) for b, e in constants if b != 1] + above + [(p, -e) for p, e in below]
    return [{"base": R.encode(p), "exponent": e} for p, e in powers]


def _orders(R: Domain, problem: Fields) -> Fields:
    parts = {"order": "numerator", "denominator": "denominator"}
    problems = {
        key: {**problem, "element": problem["quotient"][part]} for key, part in parts.items()
    }
    witness = factorisation.PROVERS["valuation"].witness
    return {key: witness(R, part, Lemmas())["order"] for key, part in problems.items()}


def _valuation(R: Domain, problem: Fields) -> Json:
    orders = _orders(R, problem)
    return orders["order"]["exponent"] - orders["denominator"]["exponent"]


def _valuation_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    certify(R, R.decode(claim["p"]), lemmas)
    return _orders(R, claim)


PROVERS = {
    "squarefree": Prover(_squarefree, _squarefree_witness, [], _factors_quickly),
    "zeros": Prover(_zeros, _zeros_witness, quick=_factors_quickly),
    "cancel": Prover(_cancel, _cancel_witness, {"numerator": 0, "denominator": 1}),
    "apart": Prover(
        _apart,
        lambda R, claim, lemmas: _certify_bases(R, claim["answer"]["terms"], lemmas),
        {"polynomial": 0, "terms": []},
        _factors_quickly,
    ),
    "factor-quotient": Prover(
        _factor,
        lambda R, claim, lemmas: _certify_bases(R, claim["answer"], lemmas),
        [],
        _factors_quickly,
    ),
    "valuation-quotient": Prover(_valuation, _valuation_witness, 0),
}
FUNCTIONS = {"resultant": _resultant, "discriminant": _discriminant, "countroots": _sturm}
