"""Random expressions, spelt in many ways, against values that are worked out as they are built."""

import random
from fractions import Fraction

import pytest
import sympy
from sympy.polys.rings import ring

from ringcert.notation import read_claim, read_statement
from ringcert_generator.encoding import split_quotient

SUM, PRODUCT, POWER, ATOM = range(4)
SUPERSCRIPT = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def expression(rng, depth, letters, number):
    """Text, its precedence and its value. Brackets are left out wherever custom allows."""

    def operand(least):
        text, precedence, value = expression(rng, depth - 1, letters, number)
        if precedence < least or rng.random() < 0.1:
            text = rng.choice(["({})", r"\left({}\right)", "（{}）"]).format(text)
        return text, value

    if depth == 0:
        if letters and rng.random() < 0.5:
            text = rng.choice(sorted(letters))
            return text, ATOM, letters[text]
        n = rng.choice([0, 1, 2, 3, 10, 17, 1234])
        return str(n), ATOM, number(Fraction(n))
    match rng.randrange(7):
        case 0:
            (a, x), (b, y) = operand(SUM), operand(PRODUCT)
            return a + rng.choice(["+", " + "]) + b, SUM, x + y
        case 1:
            (a, x), (b, y) = operand(SUM), operand(PRODUCT)
            return a + rng.choice(["-", " − "]) + b, SUM, x - y
        case 2:
            a, x = operand(PRODUCT)
            return "-" + a, SUM, -x
        case 3 | 4:
            (a, x), (b, y) = operand(PRODUCT), operand(POWER)
            implicit = b[0] in "(（xy" and "/" not in a and a[-1] not in "xyai"
            signs = ["*", " × ", "·", r"\cdot "] + [""] * 4 * implicit
            return a + rng.choice(signs) + b, PRODUCT, x * y
        case 5:
            (a, x), n = operand(PRODUCT), rng.choice([2, 5])
            text = rng.choice([f"{a}/{n}", rf"(\frac{{{a}}}{{{n}}})"])
            return text, PRODUCT, x * number(Fraction(1, n))
    (a, x), n = operand(ATOM), rng.randint(1, 3)
    return (
        a + rng.choice([f"^{n}", f"**{n}", f"^{{{n}}}", str(n).translate(SUPERSCRIPT)]),
        POWER,
        x**n,
    )


def terms(written, exponents=()):
    """A polynomial of a certificate, as exponents and rational coefficients."""
    if isinstance(written, dict):
        return {e: c / written["denominator"] for e, c in terms(written["numerator"]).items()}
    if isinstance(written, list):
        return {e: c for i, w in enumerate(written) for e, c in terms(w, (*exponents, i)).items()}
    return {exponents: Fraction(written)} if written else {}


def both_readings(text, over):
    """The value of the text as an argument and as an answer, which must be the same."""
    value = read_statement(f"gcd({text}) over {over}").fields["elements"][0]
    assert read_claim(f"gcd(1) over {over}", text).fields["answer"] == value, text
    return value


def test_rational_numbers():
    rng = random.Random(1)
    for _ in range(1500):
        text, _, value = expression(rng, rng.randint(0, 4), {}, Fraction)
        assert terms(both_readings(text, "Q")).get((), 0) == value, text


def test_polynomials_over_q():
    rng, (R, x, y) = random.Random(2), ring("x, y", sympy.QQ)
    for _ in range(600):
        text, _, value = expression(rng, rng.randint(0, 4), {"x": x, "y": y}, R)
        expected = {e: Fraction(int(c.numerator), int(c.denominator)) for e, c in value.items()}
        top, bottom = split_quotient(both_readings(text, "Q[x, y]"))
        assert {tuple(e): Fraction(c, bottom) for c, e in top} == expected, text


@pytest.mark.parametrize("p", [3, 7, 2**127 - 1])
def test_polynomials_over_a_field_of_p_squared_elements(p):
    rng, (R, x, a) = random.Random(p), ring("x, a", sympy.GF(p))

    def number(n):
        return R(n.numerator * pow(n.denominator, -1, p))

    for _ in range(250):
        text, _, value = expression(rng, rng.randint(0, 4), {"x": x, "a": a}, number)
        expected = {e: int(c) % p for e, c in value.rem(a**2 + 1).items()}
        assert terms(both_readings(text, f"GF({p})[a]/(a^2 + 1)[x]")) == expected, text


def test_quadratic_irrationals():
    rng, (R, root) = random.Random(3), ring("root", sympy.QQ)
    letters = {"sqrt(3)": root, "(√12)": 2 * root, r"\sqrt{1/3}": root / 3}
    for _ in range(500):
        text, _, value = expression(rng, rng.randint(0, 4), letters, R)
        number = read_statement(f"cf({text})").fields["number"]
        a, b = (value.rem(root**2 - 3).coeff(m) * number["denominator"] for m in (1, root))
        assert number["a"] == a, text
        assert number["b"] * abs(number["b"]) * number["d"] == 3 * b * abs(b), text


def test_the_factors_that_are_kept_multiply_to_what_was_written():
    rng, checked = random.Random(4), 0
    for _ in range(1500):
        text, _, value = expression(rng, rng.randint(1, 4), {}, Fraction)
        for over in ("Z", "Q", "Z[1/10]") if value else ():
            product = Fraction(1)
            for factor in read_claim(f"factor(7) over {over}", text).fields["answer"]:
                product *= terms(factor["base"])[()] ** factor["exponent"]
            assert product == value, text
            checked += 1
    assert checked > 3000
