"""Formulas: how they are read and worded, and their verdicts beside the oracle's."""

import json
from random import Random

import pytest

from ringcert.engine.conditions import Condition
from ringcert.engine.deciding import check_row, prove_statement
from ringcert.engine.verifying import verify_source
from ringcert.errors import Unreadable
from ringcert.problems import catalogue
from ringcert.results import Row
from ringcert_generator.models.formulas import Op
from ringcert_verifier import DEFAULT_LIMITS, Refusal, verify
from ringcert_verifier.functions import FUNCTIONS
from ringcert_verifier.rules.formula_terms import OPERATORS
from tests.oracle import Truth, judge


def check(text):
    """`problem @ answer` gives the two apart."""
    problem, _, answer = text.partition(" @ ")
    return check_row(Row(1, problem, answer or None))


@pytest.mark.parametrize(
    ("text", "statement"),
    [
        ("2^10 = 9 mod 7", "2^10 ≡ 9 (mod 7)"),
        ("2^10 mod 7 = 9 mod 7", "2^10 mod 7 = (9 mod 7)"),
        (r"57^{2} \equiv -1 \pmod{125}", "57^2 ≡ -1 (mod 125)"),
        ("57² ≡ −1 [125]", "57^2 ≡ -1 (mod 125)"),
        ("7×15 = 105 ≡ 1 (mod 26)", "7*15 = 105 and 105 ≡ 1 (mod 26)"),
        ("1 + 17 % 5 == 3", "1 + (17 mod 5) = 3"),
        (r"1 < 2 \le 2 \text{ and } 3 \nmid 7", "(1 < 2 and 2 <= 2) and not (3 | 7)"),
        ("not 1 = 1 and 1 = 2 or 7 is a prime number", "(not (1 = 1) and 1 = 2) or 7 is prime"),
        ("91 is composite", "91 > 1 and not (91 is prime)"),
        (r"φ(9) = \binom{4}{2}", "phi(9) = binomial(4, 2)"),
        (r"{5 \choose 2} = C(5, 3)", "binomial(5, 2) = binomial(5, 3)"),
        (r"\binom{2^{3}}{1} = 8", "binomial(2^3, 1) = 8"),
        (r"\operatorname{ord}_{11}(2) = \sigma_0(48)", "order(2, 11) = sigma(48, 0)"),
        (r"\lceil 7/2 \rceil = 4", "-floor(-7/2) = 4"),
        ("2!3! = 12", "factorial(2)*factorial(3) = 12"),
        ("12 is not divisible by 5", "not (5 | 12)"),
        ("-17 % 10 % 4 = 3", "(-17 mod 10) mod 4 = 3"),
        ("-7 % 3 - 7 % 3 = 1", "(-7 mod 3) - (7 mod 3) = 1"),
        ("lcm(0, 5) + 1 = 1", "lcm(0, 5) + 1 = 1"),
        ("gcd(0, x) + 1 = 2 over Q(x)", "gcd(0, x) + 1 = 2 over Frac(Q[x])"),
        ("10! = 3,628,800", "factorial(10) = 3628800"),
        ("|1 - 5/2| = 1.5", "abs(1 - 5/2) = 3/2"),
        ("8^(1/2)*sqrt(2) = 4", "(2*sqrt(2))*sqrt(2) = 4 over Z[sqrt(2)]"),
        ("x(x + 1) = x^2 + x", "x*(x + 1) = x^2 + x as a polynomial identity over Z[x]"),
        ("x^2 mod (2x + 1) @ 1/4", "x^2 mod (2*x + 1) = 1/4 as a polynomial identity over Q[x]"),
        ("7/2 + 0 @ 3 1/2", "7/2 + 0 = 7/2"),
        ("3^242 mod 385 @ 3^242 ≡ 9 (mod 385)", "3^242 mod 385 = 9"),
        ("phi(360) @ φ(360) = 2^5*3", "phi(360) = 2^5*3"),
        ("divisors(4) = 4, 2, 1", "divisors(4) = {4, 2, 1}"),
        ("2 + 2 = 5 @ no", "not (2 + 2 = 5)"),
        ("gcd(12, 18) = gcd(6, 12)", "(gcd(12, 18)) = gcd(6, 12)"),
        ("det(inverse([[1, 2], [3, 4]])) = -1/2", "det(inverse([[1, 2], [3, 4]])) = -1/2 over Q"),
        ("find(x, y : x > y) @ y = 1, x = 4", "find(x, y : x > y) = (4, 1)"),
        ("inverse(629, phi(3551)) @ 1997", "inverse(629, 3432) = 1997, where phi(3551) = 3432"),
        ("gcd(mu(30), 2) = 1", "gcd(-1, 2) = 1, where mu(30) = -1"),
        (
            "irreducible(x^phi(3) + x + 1) over GF(2) = true",
            "irreducible(x^2 + x + 1) over GF(2)[x] = true, where phi(3) = 2 over Z",
        ),
        ("factor(norm(2 + i)) = 5", "factor(5) = 5 over Z, where norm(2 + i) = 5 over Z[i]"),
        (
            "gcd(x, 1) = 1, where inverse([[1]]) = [[1]] over Z",
            "gcd(x, 1) over Z[x] = 1, where inverse([[1]]) = [[1]] over Z",
        ),
        ("Mod(2, 341)^340 == 1", "2^340 ≡ 1 (mod 341)"),
        ("Mod(3, 7)*Mod(5, 7) != Mod(2, 7)", "not (3*5 ≡ 2 (mod 7))"),
        ("pow(-2, 2) = 4 and pow(2, 10, 1000) = 24", "(-2)^2 = 4 and 2^10 mod 1000 = 24"),
        ("ceil(1 + 1/2) = 2", "-floor(-(1 + 1/2)) = 2"),
        ("7 does not divide 10 and 10 is a multiple of 5", "not (7 | 10) and 5 | 10"),
        ("{1} = {1, 1}", "{1} = {1, 1}"),
    ],
)
def test_is_proved_as_this_statement_which_reads_back(text, statement):
    for result in (check(text), check(statement)):
        assert (result.verdict, result.statement) == ("proved", statement)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("3^242 mod 385 @ 394", "the value is 9, not 394"),
        ("1/x @ 1/(x + 1)", "the value is 1/x, not 1/(x + 1)"),
        ("(x + 1)/x @ 1", "the value is (x + 1)/x, not 1"),
        ("divisors(4) @ {1, 4}", "the value is {1, 2, 4}, not {1, 4}"),
        (
            "1 < 2 and 2 + 2 = 5 and 1/0 = 1",
            "2 + 2 = 5: the left side is 4 and the right side is 5",
        ),
        ("7 is prime and 91 is prime", "it is false that 91 is prime: 91 is divisible by 7"),
        ("2^10 ≡ 3 (mod 7)", "modulo 7, the left side is 2 and the right side is 3"),
        ("not 2 | 4", "it is true that 2 | 4"),
        ("degree(x^7) = 1 over GF(2)", "the value is 7, not 1"),
        ("find(n : n > 0 and n^2 = 4) @ -2", "it is false that n > 0"),
    ],
)
def test_a_refutation_shows_what_fails(text, reason):
    result = check(text)
    assert result.verdict == "refuted"
    assert reason in result.reason


@pytest.mark.parametrize(
    ("text", "verdict", "cause"),
    [
        ("1/0 = 1", "unreadable", "division by 0"),
        ("2^-1 mod 4 = 1", "unreadable", "2 has no inverse modulo 4"),
        ("1/4 = 1 over Z/12Z", "unreadable", "4 has no inverse in Z/12Z"),
        ("x < x + 1", "unreadable", "whether x is positive"),
        ("5!=120", "unreadable", "may be a factorial"),
        ("17 mod 5 + 1 = 3", "unreadable", "in brackets"),
        ("1 < 2 ∧ 2 < 3", "unreadable", "write `and`"),
        ("5 is prime and i^2 = -1", "unreadable", "in a smaller ring"),
        ("sqrt(2) < sqrt(3)", "unreadable", "no rule for whether sqrt(2) is positive"),
        ("7/2 mod 1 = 1/2", "unreadable", "7/2 does not lie in Z"),
        ("eval(1/x, 0) ≡ 5 (mod 1)", "unreadable", "division by 0"),
        ("find(n : degree(x^7) = n) over GF(2)[x] = 1", "unreadable", "a count is an integer"),
        ("3*5 = 1, 7 != 0 over GF(7)", "unreadable", "expected one formula"),
        ("7 = 0 over GF(7) (worked out in Z: 7 = 0)", "unreadable", "does not match"),
        ("Mod(10, 7) == Mod(3, 8)", "unreadable", "one modulus"),
        ("Mod(3, 7)^2 < 3", "unreadable", "compared with = or !="),
        ("pow(2) = 2", "unreadable", "number of arguments"),
        (r"\left(\frac{2}{7}\right) = 1", "unreadable", "may be Jacobi's symbol"),
        ("(3/7) = -(7/3)", "unreadable", "may be Jacobi's symbol"),
        ("(-1/7) @ -1", "unreadable", "may be Jacobi's symbol"),
        ("degree(x^2) = 0 over Q(x)", "unreadable", "not a ring of polynomials"),
        ("d(12) = 6", "unreadable", "no function d"),
        ("x ≡ 0 (mod 4) and x^2 ≡ -1 (mod x^2 + 1)", "unreadable", "needs a field"),
        ("sqrt(2) + sqrt(3) ≡ 0 (mod 5)", "unreadable", "needs a field"),
        ("2 | n(n + 2)/2", "unreadable", "needs a field"),
        ("2^10 @ 4^5", "unreadable", "restate"),
        ("3 + 4 @ 4 + 3", "unreadable", "restate"),
        ("(x + 1)^2 @ (1 + x)^2", "unreadable", "restate"),
        ("2^3 mod 100 @ 2^3", "unreadable", "restate"),
        ("phi(360) @ phi(97)", "unreadable", "restate"),
        ("(x^2 - 1)/(x - 1) @ (x^2 - 1)/(x - 1)", "unreadable", "lowest terms"),
        ("3^242 mod 385 @ 9 (mod 77)", "unreadable", "does not match"),
        ("expand(2(x + 1)) @ 2(x + 1)", "unreadable", "no product left"),
        ("find(a : irreducible(x^2 + a)) over GF(3) @ x + 2", "unreadable", "is a number here"),
        ("gdc(12, 18) = 6", "unreadable", "did you mean gcd?"),
        ("9^9^9^9 = 1", "undecided", "limit on exponent"),
        ("2" + "/1" * 150 + " = 2", "undecided", "formula-depth"),
        ("not " * 80 + "1 = 1", "undecided", "levels of nesting"),
        ("find(x : x^2 = 3 and 1 = 2) @ none", "undecided", "nothing shows"),
        ("gcd(4, 6) over Z/12Z = 2", "undecided", "only when n is prime"),
    ],
    ids=lambda value: value[:40],
)
def test_is_refused_with_its_cause(text, verdict, cause):
    result = check(text)
    assert result.verdict == verdict
    assert cause in result.reason


@pytest.mark.parametrize(
    ("problem", "answer"),
    [
        ("-1/2 - 1/6", "-2/3"),
        ("9^(9^9) mod 1000", "289"),
        ("(x^2 - 1)/(2x + 2)", "(x - 1)/2"),
        ("1/(1 + i)", "(1 - i)/2"),
        ("1/3 over GF(7)", "5"),
        ("[[1, 1], [1, 0]]^10 mod 7", "[[5, 6], [6, 6]]"),
        ("coprime(4, 6)", "false"),
        ("expand((3x + 1)(4x + 1)) over Z/12Z", "7*x + 1"),
        ("find(x, y : x^2 + y^2 = 25 and 0 < x < y)", "(3, 4)"),
    ],
)
def test_prove_finds_a_value_that_is_a_right_answer(problem, answer):
    assert prove_statement(problem).expected == answer
    assert check(f"{problem} @ {answer}")


@pytest.mark.parametrize(
    ("claim", "right", "wrong"),
    [
        ("gcd(x^4 - 1, x^6 - 1) = x^gcd(4, {}) - 1 over Q", 6, 7),
        ("order(x, (x^2 + x + 1)(x^3 + x + 1)) = lcm(3, {}) over GF(2)", 7, 5),
        ("degree(x^{}) = order(2, 7) over GF(2)", 3, 1),
        ("x^(lcm(4, 6) mod 5) = x^{} over GF(3)", 2, 0),
        ("x^floor(7/2)*x^abs(-2)*x^valuation(8, 2) = x^{} over GF(2)", 8, 0),
        ("x^inverse(3, 7) = x^{} over Q", 5, 0),
        ("2^gcd(4, 6) = {} over Z[1/2]", 4, 2),
        ("curveorder(1, 1, 5) = {} over GF(5)", 9, 4),
        ("2^{} ≡ 1 (mod 7) over GF(2)", 3, 2),
        ("(gcd(4, 6)) = {} over Q[x]", 1, 2),
    ],
)
def test_numerals_stay_integers_where_an_integer_is_wanted(claim, right, wrong):
    assert [check(claim.format(n)).verdict for n in (right, wrong)] == ["proved", "refuted"]


@pytest.mark.parametrize(
    ("cause", "texts"),
    [
        ("term of a sequence", ["F_{10} = 55", "F_5 is prime", "F_10 mod 7 @ 6", "F_9 = 4 = 2*2"]),
        ("may stand for a number", ["phi(360) + 0 = n", "e = 2 = 1 + 1", "e = 2.718"]),
        ("power of ten or a product", ["1e-3 = 0.001", "2x3 = 6"]),
        ("an integer;", ["2 | n^2 + n", "n^2 + n is odd", "a^5 ≡ a (mod 5)", "n mod 2 = n"]),
        ("an integer;", ["n^2 + n + 41 is prime", "coprime(n, n + 2)", "6 | n^3 - n @ true"]),
        ("no function", ["d(6)^2 = 16", "2*d(6) = 8", "d(2^3) = 4", "p(-1) = 0", "f(x) = x^2"]),
        ("repeating decimal", ["1/3 = 0.(3)", "1/6 = 0.1(6)"]),
        ("repeating decimal", ["find(n : n = 0.(3)) = 0", "expand(0.1(6)) = 3/5"]),
        ("floor", ["[7/2] = 3", "[sqrt(2)] = 1", "[7/2]*2 = 7", "{7/2} = 1/2", "isqrt(16) != 4"]),
        ("floor", ["find(n : n = [7/2]*2) = 7", "isprime(phi([7/2]*2)) = false"]),
        ("no such function", ["N(2 + i) != 5", "Re(2 + i) = 2", "N(2 + i) = N(2 - i)"]),
        ("smaller ring", ["inverse(3, 7)*x ≡ 0 (mod x^2 + 1)"]),
        ("smaller ring", ["3 ∈ ideal(2) and x^2 mod (x - 1) = 1", "eval(x^2/2 + 1, 2) is prime"]),
        ("smaller ring", ["associates(sqrt(2), sqrt(3))"]),
        ("its own ring", ["x^2 - 2 is irreducible and eval(x^2 - 2, sqrt(2)) = 0"]),
        ("its own ring", ["x + 1 | x and det([[1/x]]) = 1/x"]),
        ("needs a field", ["expand(((x + 5) mod 4)/2) = 0"]),
        ("in Z or in that ring", ["factor(norm(2 + i)) over Z[i] = 5"]),
        ("a class or a remainder", ["Mod(3, 7)^2 @ 9", "Mod(3, 7) @ Mod(10, 7)"]),
        ("a class or a remainder", ["expand((Mod(1, 2)*x + 1)^2) = x^2 + 1"]),
        ("", ["rank([[Mod(3, 7), 1], [1, Mod(5, 7)]]) = 2", "Mod(10, 8) = Mod(10, 2^3)"]),
        ("a ring of its own", ["Mod(1, 7)*x = 2x over Q"]),
        ("no inverse", ["Mod(6, 4)/Mod(2, 4) = 3"]),
        ("floor", ["[-7/2] = -4", "[3.5] = 3", "[2sqrt(2)] = 2", "[1/2 + 1/3] = 0", "{-7/2} = 0"]),
        ("meant in Z", ["expand(gcd(2x, 4)/2) = 1", "expand(gcd(4, 6)*x/2) = x/2"]),
        ("identity matrix", ["[[1, 2], [3, 4]]*I = [[1, 2], [3, 4]]"]),
        ("write a decimal", ["2.5 % 3 = 2.5", "0.5 ≡ 4 (mod 7)"]),
        ("negative modulus", ["7 % -3 = -2", "7 % (-3) = 1", "pow(2, 3, -5) = 3"]),
        ("congruence or a remainder", ["2^5 = 32 mod 7 = 4"]),
        ("only under this modulus", ["2^10 ≡ 2^4 = 2 (mod 7)", "10 = 3 and 8 = 1 (mod 7)"]),
        ("root modulo m", ["sqrt(2) ≡ 3 (mod 7)"]),
        ("unknown is an integer", ["find(n : sqrt(2) < n < 2) = 3 - sqrt(2)"]),
        ("", ["find(n : 1 < n <= sqrt(2)) = none"]),
    ],
)
def test_a_formula_that_may_mean_another_claim_is_unreadable(cause, texts):
    for text in texts:
        result = check(text)
        assert (result.verdict, cause in result.reason) == ("unreadable", True), text


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("classnumber(-23) = h = 3", "proved"),
        ("phi(360) = n = 96", "proved"),
        ("phi(360) = n = 97", "refuted"),
        ("n = 2^10 = 1024", "proved"),
        ("2^10 mod 7 = r = 2", "proved"),
        ("1 = x = 1 over Z[x]", "refuted"),
        ("F10 = 55 over Z[F10]", "refuted"),
        ("(A1 + A2)^2 = A1^2 + 2A1*A2 + A2^2", "proved"),
        ("2 | n^2 + n over Z[n]", "refuted"),
        ("x^5 ≡ x (mod 5)", "refuted"),
        ("(a + b)^5 ≡ a^5 + b^5 (mod 5)", "proved"),
        ("(a + b)^4 ≡ a^4 + b^4 (mod 4)", "refuted"),
        ("n - 1 | n^3 - 1", "proved"),
        ("2n + 1 is odd", "proved"),
        ("f(g + h) = f*g + f*h", "proved"),
        ("2*[(1 + 3)/2] = 4", "proved"),
        ("a(1 + 2) = 3a", "proved"),
        ("6*[1/2 + 1/3] = 5", "proved"),
        ("Mod(10, 7) = 10 mod 7", "proved"),
        ("Mod(2^10, 7) ≡ 2 (mod 7)", "proved"),
        ("Mod(1, 7)/2 == 4", "proved"),
        ("find(n : Mod(n, 7)^2 != 2) = 3", "refuted"),
        ("degree(x^2/2 + 1) is prime", "proved"),
        ("2^10 over GF(7) @ 2 because 1024 = 146*7 + 2", "proved"),
        ("6/2 mod 1 = 0", "proved"),
        ("3^-1 ≡ 1 (mod 1) over Z/12Z", "proved"),
        ("expand(gcd(4, 6)/3) = 2/3", "proved"),
        ("expand(degree(x^7)*x) over GF(2)[x] = x", "proved"),
        ("eval(x^2 + 1, 2) is prime", "proved"),
        ("x - 1 | x^2 - 1 and x^2 mod (x - 1) = 1", "proved"),
        ("isprime(floor(5/2)) over Z[i] = true", "refuted"),
        ("floor(2.5) mod 3 = 2", "proved"),
        ("2 + 2 = 4 and 8 = 1 (mod 7)", "proved"),
        ("2 + 2 = 5 and 8 = 1 (mod 7)", "refuted"),
        ("find(n : sqrt(50) < n < 9) = 8", "proved"),
    ],
)
def test_a_formula_beside_a_doubtful_one_is_decided_and_reads_back(text, verdict):
    result = check(text)
    assert (result.verdict, check(result.statement).verdict) == (verdict, verdict)


@pytest.mark.parametrize(
    ("text", "denied"),
    [
        ("1 = 2 or 1 = 3", "(1 = 2 or 1 = 3)"),
        ("1 = 1 and 1 = 3", "(1 = 1 and 1 = 3)"),
        ("1 = 1 or 1 = 3 @ false", "not (1 = 1 or 1 = 3)"),
        ("1 < 0", "1 < 0"),
    ],
)
def test_a_denial_covers_the_whole_formula(text, denied):
    assert verify(check(text).certificate).statement == f"it is false that {denied}"


def test_a_long_operand_that_is_a_json_number_meets_the_limit_on_digits():
    text = check("12345 - 1 > 0").certificate.replace("12345", str(2**53))
    assert verify(text).holds
    with pytest.raises(Refusal, match="limit-digits"):
        verify(text, int, DEFAULT_LIMITS._replace(digits=10))


def test_the_certificate_holds_the_expression_as_written():
    claim = json.loads(check("2^10 mod 7 = 2").certificate)["claim"]
    assert claim["expression"] == {"op": "mod", "of": [{"op": "^", "of": [2, 10]}, 7]}


@pytest.mark.parametrize("claim", ["3^242 mod 385 = 9", "inverse(629, phi(3551)) = 1997"])
def test_a_certificate_meets_the_expectation_that_it_was_made_from(claim):
    source = ("", check(claim).certificate)
    assert verify_source(source, False, DEFAULT_LIMITS, claim)["verdict"] == "valid"
    assert verify_source(source, False, DEFAULT_LIMITS, "2 + 7 = 9")["verdict"] == "invalid"


def test_each_function_has_a_model_and_a_record_whose_example_is_true():
    records = catalogue.table("FUNCTIONS")
    assert set(Op.__args__) == {*FUNCTIONS, *OPERATORS}
    assert records.keys() >= FUNCTIONS.keys() - OPERATORS.keys()
    assert [row.example for row in records.values() if not check(row.example)] == []


def test_a_condition_is_decided_for_each_set_of_values():
    condition = Condition("gcd({a}, {m}) = 1 and 12/{a} < {m}")
    found = [a for a in range(8) if condition.holds({"a": a, "m": 6})]
    assert found == [5, 7]
    assert not Condition("1/{a} = 1").holds({"a": 0})
    with pytest.raises(Unreadable):
        Condition("{a} + 1")


RINGS = {
    "": "",
    " over Q": "x",
    " over Z[x, y]": "xy",
    " over GF(5)": "x",
    " over GF(4)": "ax",
    " over Z/12Z": "x",
    " over Z[i]": "i",
    " over Z[1/6]": "",
}


def draw(random, letters, depth):
    if not depth:
        return random.choice([*letters, *letters, "0", "1", "2", "3", "5", "(-2)"])
    a, b = (draw(random, letters, random.randrange(depth)) for _ in range(2))
    forms = ["({} + {})", "({} - {})", "({}*{})", "({}/{})", "({} mod {})", "gcd({}, {})"]
    return random.choice([*forms, f"({{}})^({random.randint(-2, 3)})", "degree({})"]).format(a, b)


@pytest.mark.parametrize("ring", RINGS)
def test_random_formulas_agree_with_the_oracle_and_read_back(ring):
    random, decided = Random(ring), 0
    for _ in range(60):
        a, b, c = (draw(random, RINGS[ring], depth) for depth in (2, 1, 1))
        form = random.choice(["{} + 0 = {}", "{} != {}", "{} | {}", "{} ≡ {} (mod {})", "{} < {}"])
        result = check(form.format(a, b, c) + ring)
        assert "internal error" not in result.reason, result.statement
        assert "no proof was found" not in result.reason, result.statement
        if result.certificate:
            certificate = json.loads(result.certificate)
            truth = judge(*(certificate[key] for key in ("kind", "ring", "claim")))
            right = Truth.TRUE if verify(result.certificate).holds else Truth.FALSE
            assert truth in (right, Truth.UNKNOWN), result.statement
            assert check(result.statement).verdict == result.verdict, result.statement
            decided += truth is right
    assert decided >= 10
