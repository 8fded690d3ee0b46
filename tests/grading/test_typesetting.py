import random
from xml.etree import ElementTree

import pytest

from ringcert.grading.typesetting.mathml import mathml
from ringcert.grading.typesetting.prose import as_html, for_moodle


@pytest.mark.parametrize(
    ("text", "value", "expected"),
    [
        ("Reduce {a}^12 modulo 385.", "-2", r"Reduce \((-2)^{12}\) modulo 385."),
        ("Reduce 2^{a}.", "200", r"Reduce \(2^{200}\)."),
        ("Invert {a}, then 2{a}.", "3", "Invert 3, then 2(3)."),
        ("Solve {a}x ≡ 4 (mod 10).", "-6", r"Solve \(-6x\equiv 4\ (\text{mod }10)\)."),
        ("Factor x^2 - {a}", "x+1", r"Factor \(x^{2}-(x+1)\)"),
        ("Factor x^2 + {a}x", "-3", r"Factor \(x^{2}+(-3)x\)"),
        ("Expand {a} * 2", "x + 1", r"Expand \((x+1)\cdot 2\)"),
        (r"$\frac{a}{b} + x^{a}$", "12", r"\(\frac{12}{b} + x^{12}\)"),
        (r"$\pi - {a}^2$", "-1", r"\(\pi - {(-1)}^2\)"),
        ("$2^3^{a}/5 + 3/4 + sqrt(x1)$", "2", r"\(2^{3^{2}}/5+\frac{3}{4}+\sqrt{x_{1}}\)"),
        ("Use {a}.", "[[1, 2], [3, 4]]", r"Use \(\begin{pmatrix}1 & 2 \\ 3 & 4\end{pmatrix}\)."),
        ("I pay $5 and $7 (a) for a 2nd p-adic, e.g. {a}.", "9", None),
    ],
)
def test_mathematics_is_found_and_a_value_stays_one_value(text, value, expected):
    assert for_moodle(text, {"a": value}) == (expected or text.replace("{a}", value))


def test_mathml():
    expected = "<msup><mrow><mi>x</mi></mrow><mrow><mn>−</mn><mn>12</mn></mrow></msup><mo>&lt;</mo>"
    assert expected in mathml("x^-12 < 1")
    assert mathml(" + ".join("1" * 20)).count("<wbr>") == 3


def test_any_text_gives_well_formed_markup_with_all_its_digits():
    rng = random.Random(0)
    parts = [*'()[]{}^_-+*/,<>&x12² "', "sqrt", "mod", "[[", "]]", "<b>", "[3 digits<i>]"]
    for text in ["(" * 500, "2^" * 500, *["".join(rng.choices(parts, k=9)) for _ in range(1500)]]:
        for markup in (mathml(text), as_html(text, {})):
            tree = ElementTree.fromstring(f"<p>{markup.replace('<wbr>', '')}</p>")
            assert "".join(tree.itertext()).count("1") == text.count("1"), text
            assert not {element.tag for element in tree.iter()} & {"b", "i"}


@pytest.mark.parametrize("digits", ["7", "9" * 60, "9" * 61])
def test_a_formula_keeps_its_own_numbers_and_braces(digits):
    formula = f"{{{digits}, 1.{digits}}}"
    assert "".join(ElementTree.fromstring(mathml(formula)).itertext()) == formula.replace(" ", "")
