"""A problem that has been read, and the dialect in which it is answered."""

from ..errors import Unreadable
from ..notation import read_statement
from .dialects import Dialect


class Question:
    """`kind` is the claim's, or for a formula its outermost function or sign.

    `convention` names one of the system's ways of answering, where it has several.
    """

    def __init__(self, problem: str, dialect: Dialect, convention: str = "") -> None:
        self.text, self.dialect, self.convention = problem, dialect, convention
        self.kind, self.ring, self.fields = read_statement(problem)
        if self.kind == "formula":
            whole = self.fields["expression"]
            sign = whole["op"] if isinstance(whole, dict) else "formula"
            self.kind = "=" if "answer" in self.fields else sign
        elif "answer" in self.fields:
            raise Unreadable("the problem already has an answer; give the output on its own")
        if self.ring["type"] == "Frac":  # whose elements are written with the same names
            self.ring = self.ring["of"]
        self.variables: list[str] = self.ring.get("variables", [])
        self.parameters: dict[str, str] = {}  # the system's names, and the letters put for them
