"""Finding the value in what a system printed: prompts, labels, wrapped lines and errors."""

import re
from collections.abc import Callable

from ..errors import Undecided, Unreadable
from .boxes import sage_matrix, spaced_rows, tall_matrices
from .dialects import Dialect
from .layout import Display
from .question import Question
from .syntax import Atom, Node, parse

MOST_CHARACTERS = 16_000_000
_COLOUR = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")
_ABBREVIATED = re.compile(r"\[\+\+\+\]|<(?:an )?integer |\[\s*\d+ digits\s*\]")
_CHAINED = re.compile("another exception occurred:|cause of the following exception:")
_SHORTEST_WRAPPED_LINE = 20
_OF_PRODUCTS = ("factor", "factor-quotient", "squarefree")
_OF_MATRICES = ("inverse-matrix", "rref", "kernel", "hnf", "snf")
_PRETTY = str.maketrans("⋅─ⅈ⎡⎢⎣⎤⎥⎦λ", "*-I[[[]]]t")


def error_message(output: str, dialect: Dialect) -> str | None:
    """The error that the system reported in place of a result, if any."""
    return _error(_last_result(output, dialect), dialect)


def printed_value(output: str, question: Question) -> Node:
    dialect = question.dialect
    if len(output) > MOST_CHARACTERS:
        raise Undecided(f"the output is longer than the limit of {MOST_CHARACTERS} characters")
    text = _last_result(output, dialect)
    if (error := _error(text, dialect)) is not None:
        refusal = dialect.refusals.get(question.kind)
        if refusal and re.search(refusal, error, re.IGNORECASE):
            return Atom("none")
        raise Unreadable(f"{dialect.title} reported an error: {error[:200]}")
    # Blanks take the label's place, so that a display keeps its columns.
    text = re.sub(rf"(?m)^ *(?:{dialect.label})", lambda label: " " * len(label[0]), text, count=1)
    text = re.sub(r"\\ *\n *", "", text)
    if not text.strip():
        raise Unreadable("the output is empty")
    if _ABBREVIATED.search(text):
        raise Unreadable(f"{dialect.title} abbreviated this result; have it printed in full")
    return parse(_ON_ONE_LINE.get(dialect.name, _python)(text, question))


def _last_result(output: str, dialect: Dialect) -> str:
    """What followed the last command that printed anything."""
    prompt, noise = re.compile(dialect.prompt), re.compile(dialect.noise)
    results: list[list[str]] = [[]]
    for line in _COLOUR.sub("", output).lstrip("\ufeff").replace("\xa0", " ").splitlines():
        if prompt.match(line.lstrip()):
            results.append([])
        elif not noise.match(line.lstrip()):
            # When its input is piped, Maxima prints a prompt that no line end follows.
            results[-1].append(re.sub(r"^(?:\(%i\d+\) ?)+", "", line))
    texts = ["\n".join(lines).rstrip().strip("\n") for lines in results]
    return next((text for text in reversed(texts) if text), "")


def _error(text: str, dialect: Dialect) -> str | None:
    text = _CHAINED.split(text)[-1]
    match = re.search(dialect.error, text, re.MULTILINE)
    return " ".join(match[match.lastindex or 0][:2000].split()) if match else None


def _pari(text: str, question: Question) -> str:
    """gp wraps a line at any character, and shows a matrix as rows without commas."""
    lines = text.split("\n")
    text = "".join([s if len(s) >= _SHORTEST_WRAPPED_LINE else s + "\n" for s in lines]).strip()
    if question.kind == "congruence" and (one := re.fullmatch(r"\[(-?[0-9]+)\]~", text)):
        return one[1]  # `matsolvemod` gives one solution, as a column
    is_matrix = question.kind in (*_OF_PRODUCTS, *_OF_MATRICES) and question.kind != "snf"
    return (spaced_rows(text) if is_matrix else None) or text


def _displayed(text: str, on_one_line: Callable[[str], str], question: Question) -> str:
    found = tall_matrices(text, on_one_line)
    return f"[{', '.join(found)}]" if question.kind == "kernel" else ", ".join(found)


def _maxima(text: str, question: Question) -> str:
    """Unless `display2d` is false, exponents are raised and a space stands for a product."""
    text = text.rstrip().removesuffix("$").removesuffix(";")
    if quoted := re.fullmatch(r'\s*"([^"]*)"', text):
        return quoted[1]
    if re.search(r"[*^]|matrix\(|span\(\)", text):
        return text
    if question.kind in _OF_MATRICES and "[" in text:
        return _displayed(text, _maxima_display, question)
    return _maxima_display(text, question.kind in _OF_PRODUCTS)


def _maxima_display(text: str, has_numbers_in_a_row: bool = False) -> str:
    text = Display(text).flatten() if "\n" in text else text
    following = r"[\w(%]" if has_numbers_in_a_row else r"[A-Za-z(%]"
    return re.sub(rf"(?<=[\w)]) +(?={following})", "*", text)


def _gap(text: str, question: Question) -> str:
    return text


def _singular(text: str, question: Question) -> str:
    """An ideal is listed as `_[1]=…`, and x^2*y is written x2y unless `short` is 0."""
    text = re.sub(r"(?m)^\s*+\w+\[[0-9]+\]=(.*)", r"\1,", text)
    if all(len(name) == 1 for name in question.variables):
        text = re.sub(r"(?<=[A-Za-z])(?=[0-9])", "^", re.sub(r"(?<=\w)(?=[A-Za-z])", "*", text))
    return f"[{text}]" if question.kind == "groebner" else text


def _unstacked(text: str) -> str:
    if "\n" in text and (display := Display(text)).is_stacked():
        return display.flatten()
    return text


def _python_matrix(text: str, is_pretty: bool, question: Question) -> str:
    if question.dialect.name == "sage":
        return sage_matrix(text)
    if question.dialect.name == "flint":
        return re.sub(r"\]\s*\n\s*\[", ";", text)
    if is_pretty or re.fullmatch(r"(?:\s*+\[[^\[\],]*\])+\s*", text):
        return _displayed(text, _unstacked, question) if text.strip() != "[]" else text
    return text


def _python(text: str, question: Question) -> str:
    is_pretty, text = "⎡" in text, text.translate(_PRETTY)
    if question.kind in _OF_MATRICES:
        text = _python_matrix(text, is_pretty, question)
    else:
        text = _unstacked(text)
    text = re.sub(r"\)\*\s*\]", ")]", text)  # Sage's period
    if question.dialect.name == "flint":  # FLINT's own spelling of a fraction
        text = re.sub(r"(?<=[0-9])//(?=[0-9])", "/", text)
    text = text.replace("Fractional ideal ", "ideal")
    if question.variables and "p" in question.ring:  # SymPy's coefficients, as in 3 mod 5*x
        text = re.sub(r"\b([0-9]++) mod ([0-9]+)", r"Mod(\1, \2)", text)
    return text


_ON_ONE_LINE = {"pari": _pari, "maxima": _maxima, "gap": _gap, "singular": _singular}
