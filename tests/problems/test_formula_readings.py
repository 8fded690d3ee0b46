"""Formulas as programs and books write them, judged by Python, PARI or plain arithmetic."""

from fractions import Fraction
from itertools import product
from math import ceil, comb, floor, gcd, sqrt
from operator import floordiv, mod, mul

import pytest
from cypari import pari

from tests.problems.test_formulas import check


def require_verdict(text, is_true):
    result = check(text)
    verdict = "proved" if is_true else "refuted"
    assert (result.verdict, check(result.statement).verdict) == (verdict, verdict), text


def require_doubt(text, cause):
    result = check(text)
    assert (result.verdict, cause in result.reason) == ("unreadable", True), text


@pytest.mark.parametrize("n", [2, 3, 4])
def test_a_count_is_an_integer_whatever_ring_its_argument_needs(n):
    for count in (f"degree(x^{n}/2)", f"degree(sqrt(2)*x^{n})", f"rank([[1/2]]) + {n - 1}"):
        require_verdict(f"{count} is even", n % 2 == 0)
        require_verdict(f"{count} is prime", n < 4)
        require_verdict(f"{count} ≡ 1 (mod 3)", n % 3 == 1)


@pytest.mark.parametrize("four", ["eval(x^2, 2)", "degree(x^4)", "content(4x + 8)"])
def test_a_modulus_whose_letter_is_used_up_is_an_integer(four):
    for r in (0, 3):
        require_verdict(f"7 mod {four} = {r}", r == 7 % 4)
        require_verdict(f"7x ≡ {r}x (mod {four})", r == 7 % 4)


@pytest.mark.parametrize(
    "text",
    [
        "degree(x^2/2) | x",
        "content(10x/2 + 5) is prime",
        "eval(eval(x*y/2 + 3, 2, x), 2, y) is prime",
        "find(a : eval(x^2/2 + 1, a) is prime) = 2",
        "coprime(5, 6) and x mod (x - 1) = 1",
        "2 | det([[1/x, 0], [0, 3x]])",
    ],
)
def test_an_integer_is_not_taken_for_a_unit_of_a_field_that_nobody_named(text):
    require_doubt(text, "name a ring")


SIGNS = {"*": mul, "//": floordiv, "%": mod}


@pytest.mark.parametrize(("first", "second"), list(product(SIGNS, repeat=2)))
def test_quotients_and_remainders_bind_as_they_do_in_python(first, second):
    def value(a):
        return SIGNS[second](SIGNS[first](a, 7), 4)

    rest = f"{first} 7 {second} 4"
    cases = {f"47 {rest}": value(47), f"-47 {rest} + 1": value(-47) + 1}
    cases |= {f"1 - 47 {rest}": 1 - value(47), f"-3^3 {rest}": value(-(3**3))}
    for text, n in cases.items():
        require_verdict(f"{text} == {n}", True)
        require_verdict(f"{text} @ {n + 10}", False)


def test_a_quotient_is_rounded_down():
    require_verdict(f"17 // -5 = {17 // -5} and 7.5 // 2 = 3", True)
    require_verdict(f"17 // 5 / 2 = {Fraction(17 // 5, 2)}", True)
    require_verdict(f"2⌊17/5⌋⌈17/5⌉ = {2 * (17 // 5) * ceil(17 / 5)}", True)
    for text in ("20 // 2(5) = 2", "20 // 2(5) = 50", "17 // 0 = 0", "x^2 // x = x"):
        require_doubt(text, "")


def test_a_quotient_that_may_be_a_fraction_is_not_refuted():
    half = Fraction(1, 2)
    for text in (f"1//2 + 1//2 == {half + half}", "17 // 5 = 17/5", "gcd(3//4, 9//10) = 3/20"):
        require_doubt(text, "fraction or its floor")
    require_verdict("floor(17/5) = 17/5", False)
    require_verdict("17 // 5 = 4", False)


def test_a_negative_modulus_is_known_by_its_value():
    for text in ("pow(2, 3, 2 - 7)", "8 % (2 - 7)", "8 % ((-5))", "mod(8, -5)", "8 % (5*mu(2))"):
        for value in (8 % -5, 8 % 5):
            require_doubt(f"{text} = {value}", "negative modulus")
    require_doubt(f"find(n : 8 % n = {8 % -5}) = -5", "negative modulus")
    require_verdict(f"find(n : 8 % (n + (10 (mod 2 + 3))) = {8 % 3}) @ 3", True)
    require_doubt("gcd(pow(2, 3, 2 - 7), 3) = 3", "negative modulus")
    require_verdict(f"8 % (-5 + 10) = {8 % 5} and 8 % (-5)^2 = 8 and 8 % -4 = {8 % -4}", True)
    require_verdict("x^2 % (-x + 1) = 1", True)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("pow(2, 10) - 1", pow(2, 10) - 1),
        ("pow(2, 10, 1000)", pow(2, 10, 1000)),
        ("pow(36, 1/2)", 6),
        ("ceil(11/2)", ceil(11 / 2)),
        (r"\lceil 11/2 \rceil", ceil(11 / 2)),
        ("⌊13/2⌋", 13 // 2),
        ("18 // 2", 18 // 2),
        ("17 % 11", 17 % 11),
        ("|2 - 8|", abs(2 - 8)),
        ("C(6, 3)", comb(6, 3)),
        (r"\binom{6}{3}", comb(6, 3)),
        ("ord_7(3)", pari("znorder(Mod(3, 7))")),
        ("σ_2(6)", pari("sigma(6, 2)")),
        ("σ(2^3 + 2)", pari("sigma(10)")),
        ("λ(15)", pari("znstar(15).cyc[1]")),
    ],
)
def test_an_argument_of_a_problem_is_written_as_in_a_formula(text, value):
    require_verdict(f"lcm({text}, 1) = {value}", True)
    require_verdict(f"factor({text}) = {value + 1}", False)


@pytest.mark.parametrize("b", [14, 15])
def test_coprime_may_be_said_in_words(b):
    holds = gcd(8, b) == 1
    for words in ("coprime", "co-prime", "relatively prime"):
        require_verdict(f"8 and {b} are {words}", holds)
        require_verdict(f"8 and {b} are not {words}", not holds)
        require_verdict(f"not 8 and {b} are {words}", not holds)
        require_verdict(f"1 < 2 and 2^3 and {b} are {words} and 2 < 3", holds)
        require_verdict(f"8 is {words} to {b}", holds)
        require_verdict(f"8 is not {words} to {b}", not holds)
    for text in (f"3 and 8 and {b} are coprime", f"3, 8 and {b} are coprime", "8 are coprime"):
        require_doubt(text, "expected")


@pytest.mark.parametrize(
    ("text", "in_pari"),
    [
        ("det(Mod([[1, 2], [3, 4]], 5))", "matdet(Mod([1, 2; 3, 4], 5))"),
        ("det(Mod([[1, 2], [3, 4]], 5))/2", "matdet(Mod([1, 2; 3, 4], 5))/2"),
        ("eval(x^2, Mod(3, 5))", "subst(x^2, x, Mod(3, 5))"),
        ("derivative(Mod(x^5 + 7x, 5))", "deriv(Mod(x^5 + 7*x, 5))"),
        ("inverse(Mod(3, 5))*4", "4/Mod(3, 5)"),
        (r"\frac{Mod(3, 5)}{2}", "Mod(3, 5)/2"),
    ],
)
def test_a_function_that_respects_classes_gives_a_class(text, in_pari):
    for n in range(5, 10):
        require_verdict(f"{text} == {n}", pari(in_pari) == n)


@pytest.mark.parametrize(
    "text",
    [
        "isunit(Mod(3, 7)) = true",
        "rank(Mod([[1, 2], [2, 1]], 3)) = 1",
        "Mod(x^2 + 1, 2) is irreducible",
        "Mod(4, 7)^(1/2) = 5",
        "Mod(sqrt(2), 7) = 3",
        "derivative(Mod(x^2, x^2 + 1)) = 0",
        "gcd(Mod(10, 7), phi(7)) = 3",
    ],
)
def test_no_other_function_takes_a_class_for_a_remainder(text):
    require_doubt(text, "ambiguous")


@pytest.mark.parametrize(
    ("text", "other_value", "cause"),
    [
        ("[sqrt(50) + 1/2] - 1", floor(sqrt(50) + 1 / 2) - 1, "floor"),
        ("[sqrt(2) + 1] + [sqrt(3) + 1]", floor(sqrt(2) + 1) + floor(sqrt(3) + 1), "floor"),
        ("6*[1/2 + 1/3]", 6 * floor(1 / 2 + 1 / 3), "floor"),
        ("[10*3^-1]", 10 // 3, "floor"),
        ("2*[1/2 + i^2]", 2 * floor(1 / 2 - 1), "floor"),
        ("{7/2} + 1", Fraction(7, 2) % 1 + 1, "fractional part"),
        ("-7/2 % 3", Fraction(-7, 2) % 3, "fraction"),
        ("5 % (-11/4 % 15)", 5 % (Fraction(-11, 4) % 15), "fraction"),
        ("mod(3, 7)^2", pari("lift(Mod(3, 7)^2)"), "class or a remainder"),
    ],
)
def test_a_claim_that_holds_in_a_rival_reading_is_neither_refuted_nor_denied(
    text, other_value, cause
):
    for sign in ("=", "!=", "@"):
        require_doubt(f"{text} {sign} {other_value}", cause)
    require_doubt(f"{other_value} = {text}", cause)


@pytest.mark.parametrize(
    ("text", "is_true"),
    [
        ("6*[1/2 + 1/3] @ 5", True),
        ("6*[1/2 + 1/3] = 4", False),
        ("[sqrt(50) + 1/2] - 1 > 2", True),
        (r"\frac{7/2}{2} = 1/4", False),
        (r"\sqrt{9/4} = 1/2", False),
        ("[[1/2]]*2 = [[0]]", False),
        ("1/2 % 7 = 4", True),
        ("3 = mod(10, 7)", True),
        ("mod(10, 7) + mod(10, 4) = 6", False),
        ("find(n : [n/2] = 3) = 9", False),
        ("gcd([8/2], 6) = 2", True),
        ("gcd([7/2]) = 7/2", True),
        ("1 + " + "{1/2 + " * 40 + "1" + "}" * 40 + " = 100", False),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_rival_reading_that_changes_nothing_is_no_doubt(text, is_true):
    require_verdict(text, is_true)


def test_a_rival_reading_counts_in_an_argument_and_for_an_unknown():
    require_doubt(f"gcd([7/2], 3) = {gcd(7 // 2, 3)}", "floor")
    require_doubt(f"factor([sqrt(50)]) = {floor(sqrt(50))}", "floor")
    require_doubt(f"gcd(2*(7/2 % 3), 2) = {gcd(int(2 * (7 / 2 % 3)), 2)}", "fraction")
    require_doubt(f"find(n : [n/2] = {7 // 2}) = 7", "floor")


@pytest.mark.parametrize(
    ("text", "number"),
    [("3 + 4i", 3 + 4j), ("-i", -1j), ("2 + sqrt(-5)", 2 + sqrt(5) * 1j), ("3i^2", -3)],
)
def test_the_absolute_value_of_a_complex_number_is_the_root_of_its_norm(text, number):
    n = round(abs(number))
    require_verdict(f"|{text}| = {n}", True)
    require_verdict(f"abs({text}) @ {n + 1}", False)
    require_verdict(f"|{text}| < {n}", False)


@pytest.mark.parametrize("letter", "λστμ")
def test_a_greek_letter_that_is_a_variable_is_no_function(letter):
    for root in (0, 3):
        require_verdict(f"roots({letter}^2 - {letter}(6) + 9) = {{{root}}}", (root - 3) ** 2 == 0)
    require_doubt(f"{letter}^2 - {letter}(3) = {letter}^2 - 3{letter}", "for a product, write *")


def test_a_product_may_spell_a_verb():
    require_verdict("a*r*e + 1 = are + 1 and are = era", True)


@pytest.mark.parametrize("a", [2, 10, -1])
def test_a_class_may_stand_where_its_remainder_gives_the_same_value(a):
    symbol, order = pari(f"kronecker({a}, 7)"), pari(f"znorder(Mod({a}, 7))")
    for name in ("jacobi", "legendre", "kronecker"):
        require_verdict(f"{name}(Mod({a}, 7), 7) = 1", symbol == 1)
    require_verdict(f"order(Mod({a}, 7), 7) = 3", order == 3)
    require_verdict(f"coprime(Mod({a}, 6), 6) = true", gcd(a, 6) == 1)
    f = f"Mod({a}*x^3 + x, 5)"
    require_verdict(f"degree({f}) = 3", pari(f"poldegree({f})") == 3)
    require_doubt(f"jacobi(Mod({a}, 7), 5) = 1", "ambiguous")


def test_an_inverse_that_cannot_be_compared_as_a_class_is_the_least():
    require_verdict("none = inverse(Mod(2, 4))", gcd(2, 4) > 1)
    require_verdict("none = inverse(Mod(3, 7))", gcd(3, 7) > 1)
    require_verdict("6 > inverse(Mod(3, 7))", pow(3, -1, 7) < 6)
    require_verdict("inverse(Mod(3, 7)) + inverse(Mod(2, 9)) = 10", 3 * 5 % 7 == 2 * 5 % 9 == 1)
    require_verdict("inverse(Mod(3, 7)) + 1 = 6 over Z", pow(3, -1, 7) + 1 == 6)


def test_a_clause_beside_a_matrix_of_quotients_stands_if_its_own_ring_agrees():
    first = "det([[1/x, 1], [0, x]]) = 1 and "
    for clause in ("2 | x + x", "2 | 4", "7x ≡ 3x (mod 4)"):
        require_verdict(first + clause, True)
        require_verdict(f"{first}not {clause}", False)
    for clause in ("2 | x + 1", "2 | 3/2", "x/2 ≡ 0 (mod 2)", "2 | det([[1/x, 0], [0, 3x]])"):
        require_doubt(first + clause, "name a ring")


@pytest.mark.parametrize(
    ("text", "is_true"),
    [
        (r"\lfloor{7/2}\rfloor > 2", floor(7 / 2) > 2),
        (r"\lceil {7/2} \rceil = 1", ceil(7 / 2) == 1),
        (r"{\sqrt{2}}^2 > 1", True),
        (r"{\left(\frac{3}{2}\right)}^{2} > 2", 1.5**2 > 2),
        (r"{\frac{7}{2}} + 1 > 4", 7 / 2 + 1 > 4),
        ("[2^-1] ≡ 4 (mod 7)", pow(2, -1, 7) == 4),
        ("1 + 2 @ [7/2]", False),
        ("1/4 + 1/4 @ {3/2}", False),
        ("isprime([sqrt(-5)]) over Z[sqrt(-5)] = true", bool(pari("isprime(5)"))),
        ("[1 + sqrt(-5)]*[1 - sqrt(-3)] = 7", False),
    ],
)
def test_brackets_that_can_only_group_raise_no_doubt(text, is_true):
    require_verdict(text, is_true)


@pytest.mark.parametrize("text", [r"\{\frac{7}{2}\}", r"\left\{\frac{7}{2}\right\}", r"\{7/2\}"])
def test_braces_that_latex_shows_may_be_a_fractional_part(text):
    require_doubt(f"{text} + 1 = {Fraction(7, 2) % 1 + 1}", "fractional part")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("sqrt(2) + sqrt(3)", sqrt(2) + sqrt(3)),
        ("sqrt(2) - sqrt(7/2)", sqrt(2) - sqrt(7 / 2)),
        ("(sqrt(2) + sqrt(3))^8 + 1", (sqrt(2) + sqrt(3)) ** 8 + 1),
        ("sqrt(2) + [sqrt(3) + 1]", sqrt(2) + floor(sqrt(3) + 1)),
    ],
)
def test_a_floor_among_several_roots_is_a_doubt_only_for_its_value(text, value):
    require_doubt(f"2*[{text}] = {2 * floor(value)}", "floor")
    require_verdict(f"2*[{text}] = {2 * floor(value) + 2}", False)
