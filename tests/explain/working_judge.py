"""Judges a worked solution from its printed words alone, with Python's fractions and SymPy."""

import ast
import re
from fractions import Fraction
from functools import cache
from itertools import pairwise
from math import isqrt

import sympy

from .equations import ORDERS, Judge

RELATION = re.compile(" ([=≠≡≢<>≤≥]) ")
NUMERIC = re.compile(r"([-+*/^(), 0-9=≠≡≢<>≤≥]|mod|jacobi)*")


@cache
def parsed(text):
    return ast.parse(text.replace("^", "**"), mode="eval").body


def number(text, m=None, **letters):
    def value(node, m):
        match node:
            case ast.Constant(n):
                return n
            case ast.Name(name):
                return letters[name]
            case ast.UnaryOp(_, a):
                return -value(a, m)
            case ast.Call(_, [a, n]):
                return int(sympy.jacobi_symbol(value(a, m), value(n, m)))
            case ast.BinOp(a, ast.Pow(), k):
                return pow(value(a, m), value(k, None), m)
        a, b = value(node.left, m), value(node.right, m)
        if isinstance(node.op, ast.Div):
            return Fraction(a, b)
        return {ast.Add: a + b, ast.Sub: a - b, ast.Mult: a * b}[type(node.op)]

    return value(parsed(text), m)


def holds(formula, p=None, **letters):
    """For a formula in numbers. In characteristic p an equation is a congruence."""
    chain, _, modulus = formula.partition(" (mod ")
    m = number(modulus[:-1]) if modulus else p
    parts = RELATION.split(chain)
    values = [number(side, m, **letters) for side in parts[::2]]
    return all(
        ORDERS[sign](a, b)
        if sign in ORDERS
        else ((a - b) % m == 0 if m else a == b) == (sign in "=≡")
        for (a, b), sign in zip(pairwise(values), parts[1::2], strict=True)
    )


def formulas(sentence):
    return sentence.split("$")[1::2]


def entries(table):
    return [[cell.strip("$") for cell in row] for row in table.rows]


class WorkingJudge:
    """`count` is how many equations, row operations and rows of tables have been found true."""

    def __init__(self, section):
        self.section, self.count, self.sympy = section, 0, Judge(section.ring)
        self.p, self.matrix, self.solutions = self.sympy.p, None, {}

    def judge(self):
        for i, step in enumerate(self.section.steps[:-1]):
            table = self.section.tables.get(i)
            for sentence in [step, *(table.cells if table else [])]:
                for formula in filter(RELATION.search, formulas(sentence)):
                    self.relation(formula)
            if table:
                self.table(step, table)
        return self.count

    def confirm(self, condition, what):
        assert condition, (self.section.statement, what)
        self.count += 1

    def relation(self, formula):
        letters = set(re.findall(r"\b[A-Za-z]\b", formula)) - {"i", *self.section.ring.variables}
        if NUMERIC.fullmatch(formula):
            self.confirm(holds(formula, self.p), formula)
        elif not letters and "±" not in formula:
            self.confirm(self.sympy.verdict(formula), formula)
        elif formula.count(" = ") == 2:
            self.confirm(self.equal(*formula.split(" = ")[1:]), formula)
        elif " ≡ " in formula and len(letters) == 1 and not self.section.ring.variables:
            self.congruence(formula, letters.pop())

    def congruence(self, formula, letter):
        """Each rewriting of a congruence has the same solutions. Each one in x is a new premise."""
        found = {t for t in range(300) if holds(formula, **{letter: t})}
        if not (letter == "x" and "crt" in self.section.statement):
            self.confirm(self.solutions.setdefault(letter, found) == found, formula)

    def equal(self, a, b):
        difference = sympy.expand(self.sympy.value(f"({a}) - ({b})"))
        if self.p and difference != 0:
            return sympy.Poly(difference, *sympy.symbols("x t u v"), modulus=self.p).is_zero
        return difference == 0

    def table(self, step, table):
        headings, rows = [heading.strip("$") for heading in table.headings], entries(table)
        if not headings:
            self.row_operations(step, [list(map(number, row)) for row in rows])
        elif headings[:4] == list("nmsa"):
            self.continued_fraction(headings, [list(map(int, row)) for row in rows])
        elif headings[0] == "Dividend":
            divisor = formulas(step)[0]
            for a, term, multiple, left in rows:
                self.confirm(self.equal(f"({term})*({divisor})", multiple), multiple)
                self.confirm(self.equal(f"{a} - ({multiple})", left), left)
        elif headings[0] == "Point":
            for point, wanted, product, height, weight in rows:
                self.confirm(self.equal(product.replace("x", f"({point})"), height), height)
                self.confirm(self.equal(f"({weight})*({height})", wanted), weight)
        elif headings[0] == "v":
            f = formulas(step)[2].partition("(mod ")[2][:-1]
            for v, power, reduced, less in rows:
                self.confirm(self.sympy.verdict(f"({v})^{self.p} ≡ {reduced} (mod {f})"), power)
                self.confirm(self.equal(f"{reduced} - {v}", less), less)
        elif headings[0] == "c":
            v, h = formulas(step)[0].partition(" = ")[2], formulas(step)[1]
            for c, shifted, g in rows:
                pair = (self.sympy.value(text) for text in (h, shifted))
                self.confirm(self.equal(str(sympy.gcd(*pair, modulus=self.p)), g), g)
                self.confirm(self.equal(f"{v} - {c}", shifted), shifted)
        elif headings[1:2] == ["Primes that fail"]:
            for left, failed, last in rows:
                tried = re.findall(r"\d+", failed)
                self.confirm(all(int(left) % int(p) for p in tried), failed)
                self.confirm(last.startswith("prime") == sympy.isprime(int(left)), last)

    def row_operations(self, step, shown):
        """The moves that the step names turn the last matrix into this one."""
        rows, self.matrix = self.matrix, shown
        moves = re.findall(r"swap \$R_(\d)\$ and \$R_(\d)\$|\$R_(\d) → ([^$]*)\$", step)
        if not moves:
            return
        for i, j, target, combination in moves:
            if i:
                rows[int(i) - 1], rows[int(j) - 1] = rows[int(j) - 1], rows[int(i) - 1]
                continue
            columns = [{f"R_{k}": a for k, a in enumerate(c, 1)} for c in zip(*rows, strict=True)]
            row = [number(combination, **column) for column in columns]
            rows[int(target) - 1] = [a % self.p for a in row] if self.p else row
        self.confirm(rows == shown, step)

    def continued_fraction(self, headings, rows):
        rule = next(step for step in self.section.steps if "complete quotient" in step)
        d, terms = int(re.search(r"sqrt\((\d+)\)", rule)[1]), []
        root = Fraction(isqrt(d * 10**200), 10**100)
        x = (rows[0][1] + root) / rows[0][2]
        for n, (index, m, s, a, *rest) in enumerate(rows):
            self.confirm(index == n and abs(x - (m + root) / s) < 1e-20 and a == x // 1, rows[n])
            x, terms = 1 / (x - a), [*terms, a]
            if rest:
                convergent = Fraction(a)
                for term in reversed(terms[:-1]):
                    convergent = term + 1 / convergent
                self.confirm(convergent.as_integer_ratio() == tuple(rest[:2]), rows[n])
            if rest[2:]:
                self.confirm(number(headings[6], p=rest[0], q=rest[1]) == rest[2], rows[n])
