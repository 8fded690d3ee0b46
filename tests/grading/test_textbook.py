"""The usual form of each answer, and the marks that an assignment without the setting keeps."""

import pytest

# The problem, an answer, its status under "textbook" and by default, and words in the feedback.
CASES = [
    ("gcd(252, 198)", "18", "correct", "correct", ""),
    ("gcd(252, 198)", "-18", "partial", "correct", "positive"),
    ("gcd(252, 198)", "d = 2 × 3²", "correct", "correct", ""),
    ("gcd(252, 198)", "2*9", "partial", "correct", "work out"),
    ("gcd(252, 198)", "2*9 = 18", "correct", "correct", ""),
    ("gcd(252, 198)", "36/2", "partial", "correct", "lowest terms"),
    ("gcd(252, 198)", "1", "wrong", "partial", "not the greatest"),
    ("gcd(252, 198)", "9", "partial", "partial", "not the greatest"),
    ("gcd(8, 9)", "1", "correct", "correct", ""),
    ("gcd(4, 6)", "4/2", "partial", "correct", "lowest terms"),
    ("gcd(0, 0)", "0", "correct", "correct", ""),
    ("lcm(14, 21)", "294", "wrong", "partial", "not the least"),
    ("lcm(14, 21)", "84", "partial", "partial", "not the least"),
    ("lcm(14, 21)", "-42", "partial", "correct", "positive"),
    ("lcm(4, 9)", "36", "correct", "correct", ""),
    ("gcd(2x^2 - 2, 4x + 4)", "x + 1", "correct", "partial", ""),
    ("gcd(2x^2 - 2, 4x + 4)", "2x + 2", "partial", "correct", "monic"),
    ("gcd(2x^2 - 2, 4x + 4)", "2", "wrong", "partial", ""),
    ("gcd(2x^2 - 2, 4x + 4) over Z", "2(x + 1)", "correct", "correct", ""),
    ("gcd(2x^2 - 2, 4x + 4) over Z", "-2x - 2", "partial", "correct", "leading coefficient"),
    ("gcd(4x^2 - 1, 2x + 1)", "x + 1/2", "correct", "review", ""),
    ("gcd(x^2 - 1, x + 1) over GF(5)", "2x + 2", "partial", "correct", "monic"),
    ("gcd(x^2 + a x, x) over GF(4)", "x", "correct", "correct", ""),
    ("gcd(x^2 + a x, x) over GF(4)", "a x", "partial", "correct", "monic"),
    ("gcd(4 + 2i, 6) over Z[i]", "-2i", "correct", "correct", ""),
    ("content(-2x - 4)", "-2", "partial", "correct", "positive"),
    ("bezout(240, 46)", "2 = 14×240 − 73×46", "correct", "correct", ""),
    ("bezout(240, 46)", "(9, -47)", "partial", "correct", "positive gcd"),
    ("bezout(x^2 - 1, 2x + 2)", "(0, 1)", "partial", "correct", "monic gcd"),
    ("bezout(x^2 - 1, 2x + 2)", "(0, 1/2)", "correct", "correct", ""),
    ("inverse(7, 26)", "-11", "partial", "correct", "reduce"),
    ("inverse(7, 26)", "41", "partial", "correct", "reduce"),
    ("inverse(7, 26)", "7^11", "partial", "correct", "work out each number; reduce"),
    ("inverse(7, 26)", "3*5", "partial", "correct", "work out"),
    ("inverse(7, 26)", "-11 ≡ 15 (mod 26)", "correct", "correct", ""),
    ("inverse(7, 26)", "x≡15(26)", "correct", "correct", ""),
    ("inverse(7, 26)", "7 × 15 = 105 ≡ 1 (mod 26)", "correct", "correct", ""),
    ("inverse(6, 9)", "none", "correct", "correct", ""),
    ("inverse(x, x^2 + 1)", "x^3", "partial", "correct", "lower degree"),
    ("inverse(x, x^2 + 1)", "-x", "correct", "correct", ""),
    ("congruence(6, 4, 10)", "x = 4", "partial", "correct", "all the solutions"),
    ("congruence(6, 4, 10)", "x = 4 (mod 10)", "partial", "partial", "missing"),
    ("congruence(6, 4, 10)", "4, 9", "correct", "correct", ""),
    ("congruence(6, 4, 10)", "9 mod 5", "partial", "correct", "reduce"),
    ("congruence(3, 4, 10)", "x = 8", "correct", "correct", ""),
    ("crt([1, 4], [6, 9])", "13", "correct", "correct", ""),
    ("crt([1, 4], [6, 9])", "31", "partial", "correct", "reduce"),
    ("sqrtmod(2, 7)", "3", "partial", "correct", "all the solutions"),
    ("sqrtmod(2, 7)", "±3", "correct", "correct", ""),
    ("sqrtmod(0, 7)", "0", "correct", "correct", ""),
    ("sqrtmod(0, 4)", "0", "partial", "correct", "all the solutions"),
    ("roots(x^2 - 1, 5)", "1, 9", "partial", "correct", "reduce"),
    ("hensel(x^2 + 1, 2, 5, 3)", "-68", "partial", "correct", "reduce"),
    ("convergent(sqrt(2), 3)", r"\frac{34}{24}", "partial", "correct", "lowest terms"),
    ("convergent(sqrt(2), 3)", "1 5/12", "correct", "correct", ""),
    ("pell(7)", "8^2 - 7*3^2 = 1", "correct", "correct", ""),
    ("pell(7)", "(2^3, 3)", "partial", "correct", "work out"),
    ("2^10 mod 7", "2", "correct", "correct", ""),
    ("2^10 mod 7", "2^10 ≡ 2^1 ≡ 2 (mod 7)", "correct", "correct", ""),
    ("3^100 mod 101", "102", "partial", "partial", "least residue"),
    ("2^10 mod 17", "2^2", "partial", "correct", "work out"),
    ("2^11 - 1 is prime", "no", "correct", "correct", ""),
    ("find(n : n > 5 and n is prime)", "2^3 - 1", "partial", "correct", "work out"),
    ("primroot(7)", "10", "partial", "correct", "reduce"),
    ("dlog(3, 5, 97)", "166", "partial", "correct", "least exponent"),
    ("order(2, 15)", "8", "partial", "partial", "an earlier one"),
    ("order(2, 15)", "3", "wrong", "wrong", "not the order"),
    ("order(3, 15)", "2", "wrong", "wrong", "not the order"),
    ("order(x, x^4 + x + 1) over GF(2)", "15", "correct", "correct", ""),
    ("divisors(12)", "1, 2, 3", "partial", "partial", "missing"),
    ("divisors(12)", "1, 12", "wrong", "wrong", "missing"),
    ("divisors(12)", "2, 5", "wrong", "wrong", "not the positive"),
    ("solve(x^2 ≡ 1 (mod 8), x ≡ 2 (mod 3))", "-1 mod 6", "partial", "correct", "reduce"),
    ("solve(2x^2 - 3x + 1 = 0)", "2/4, 1", "partial", "correct", "lowest terms"),
    ("solve(2x^2 - 3x + 1 = 0)", "0.5, 1", "correct", "correct", ""),
    ("roots(x^2 + 1) over GF(5)", "2, 8", "partial", "correct", "characteristic"),
    ("factor(x^2 - 1) over GF(5)", "(x - 1)(x + 1) mod 5", "correct", "correct", ""),
    ("det([[1, 2], [3, 4]]) over GF(5)", "8", "partial", "correct", "characteristic"),
    ("det([[1, 2], [3, 4]])", "1*4 - 2*3 = -2", "correct", "correct", ""),
    ("inverse([[1, 2], [3, 4]])", "-1/2*[[4, -2], [-3, 1]]", "correct", "correct", ""),
    ("snf([[2, 4], [6, 8]])", "[-2, 4]", "partial", "correct", "positive"),
    ("snf([[x, 0], [0, x]]) over Q", "[[x, 0], [0, 2x]]", "partial", "correct", "monic"),
    ("minpoly(sqrt(2))", "2x^2 - 4", "partial", "correct", "monic"),
    ("minpoly(sqrt(2))", "2 - x^2", "partial", "correct", "monic"),
    ("minpoly(sqrt(2)/2)", "2x^2 - 1", "correct", "correct", ""),
    ("minpoly(sqrt(2)/2)", "x^2 - 1/2", "correct", "correct", ""),
    ("cancel((x^2 - 1)/(x + 1)^2)", "(2x - 2)/(2x + 2)", "partial", "correct", "constant"),
    ("cancel(x*y/x^2)", "2y/(2x)", "partial", "correct", "constant"),
    ("cancel(x^2*y^2/x^4)", "y^2/x^2", "correct", "correct", ""),
    ("expand((x + 1)^2)", "x^2 + x + x + 1", "partial", "correct", "like terms"),
    ("expand((x + 1)^2)", "x^2 + x + x + 1 = 1 + 2x + x^2", "correct", "correct", ""),
    ("groebner([x^2 + y^2 - 1, x - y], lex)", "[x - y, x^2 + y^2 - 1]", "wrong", "partial", ""),
    ("sum(ideal(4), ideal(6))", "ideal(4, 6)", "partial", "correct", "one generator"),
    ("factor(7)", "7^1", "correct", "correct", ""),
    ("factor(360)", "2*2*2*3*3*5", "correct", "correct", ""),
]


@pytest.mark.parametrize("top", ['marking = "textbook"', ""])
def test_status_and_feedback(room, top):
    room.ask(top, **{f"q{n}": case[0] for n, case in enumerate(CASES)})
    answers = [[f"q{n}", "s", case[1]] for n, case in enumerate(CASES)]
    room.collect(["question", "student", "answer"], *answers)
    rows = room.grade()
    found = [(*case[:2], row["status"]) for case, row in zip(CASES, rows, strict=True)]
    assert found == [(*case[:2], case[2] if top else case[3]) for case in CASES]
    if top:
        assert [c for c, row in zip(CASES, rows, strict=True) if c[4] not in row["feedback"]] == []
    assert room.notes.count('marking = "textbook"') == (0 if top else 1)


def test_a_question_has_its_own_marking_and_a_choice_is_not_queried(room):
    room.ask('marking = "any"', a="gcd(4, 6)", b="gcd(4, 6)")
    room.append('marking = "textbook"')
    room.collect(["student", "a", "b"], ["s", "-2", "-2"])
    assert [row["points"] for row in room.grade()] == [1, 0.5]
    assert "textbook" not in room.notes


def test_the_revealed_answer_is_in_the_usual_form(room):
    room.ask('marking = "textbook"\nreveal = "answer"', q="gcd(2x^2 - 2, 4x + 4)")
    room.collect(["student", "q"], ["s", "2x + 2"], ["t", ""], ["u", "x"])
    assert all(row["feedback"].endswith("A right answer is x + 1.") for row in room.grade())
