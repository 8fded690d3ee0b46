"""A made-up class for timing `ringcert grade` and `assign`."""

import csv
import math
import random
import re
from pathlib import Path

# Most problems take each student's own numbers, so that few verdicts can be reused.
_PROBLEMS = {
    "gcd": "gcd({a}, {b})",
    "bezout": "bezout(1071, 462)",
    "inverse": "inverse({a}, 10007)",
    "crt": "crt([{a}, {b}], [101, 103])",
    "euclid": "euclid({a}, {b})",
    "factor": "factor({n})",
    "polynomial": "factor(x^4 - {c}^4)",
    "roots": "sqrtmod({c}^2, 10007)",
    "cf": "cf({a}/{b})",
    "pell": "pell({c}^2 + 1)",
}
_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 101, 257, 1009)


def write_class(folder: Path, students: int) -> tuple[Path, Path]:
    """Write an assignment of 10 questions and a sheet of answers, and return their paths.

    About 70% of the answers are right, 25% are mistaken, and the rest are blank or unreadable.
    """
    folder.mkdir(parents=True, exist_ok=True)
    assignment, sheet = folder / "assignment.toml", folder / "responses.csv"
    questions = [f'[[question]]\nid = "{q}"\nproblem = "{p}"\n' for q, p in _PROBLEMS.items()]
    assignment.write_text("\n".join(['title = "A made-up class"\n', *questions]), encoding="utf-8")
    rng = random.Random(0)
    with sheet.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["email", "a", "b", "c", "n", *_PROBLEMS])
        for student in range(1, students + 1):
            g, c = rng.randrange(2, 10), rng.randrange(2, 5000)
            b, a = sorted(g * m for m in rng.sample(range(100, 1100), 2))
            primes = sorted(rng.choices(_PRIMES, k=6))
            answers = [
                rng.choices([right, mistaken, "", "not sure"], [70, 25, 3, 2])[0]
                for right, mistaken in _answers(a, b, c, primes, rng.randrange(-5000, 5000))
            ]
            writer.writerow([f"student{student}@example.org", a, b, c, math.prod(primes), *answers])
    return assignment, sheet


def write_week(folder: Path, students: int) -> tuple[Path, Path]:
    """Write an assignment of 10 questions, nearly all of whose variants differ, and a roster."""
    folder.mkdir(parents=True, exist_ok=True)
    assignment, roster = folder / "week.toml", folder / "roster.csv"
    tables = ['title = "A made-up week"\nmarking = "textbook"\n']
    for name, problem in (_PROBLEMS | {"bezout": "bezout({a}, {b})"}).items():
        vary = ", ".join(f'{letter} = "100..9999"' for letter in re.findall("{(.)}", problem))
        where = 'where = "gcd({a}, {b}) > 1"\n' * (name in ("gcd", "bezout"))
        tables.append(
            f'[[question]]\nid = "{name}"\nproblem = "{problem}"\nvary = {{ {vary} }}\n{where}'
        )
    assignment.write_text("\n".join(tables), encoding="utf-8")
    rows = [f"Student {n},student{n}@example.org\n" for n in range(1, students + 1)]
    roster.write_text("".join(["name,email\n", *rows]), encoding="utf-8")
    return assignment, roster


def _answers(a: int, b: int, c: int, primes: list[int], k: int) -> list[tuple[str, str]]:
    """For each problem, a right answer and a mistaken one."""
    lines, terms, r, s = [], [], a, b
    while s:
        lines.append(f"{r} = {r // s}×{s} + {r % s}")
        terms.append(r // s)
        r, s = s, r % s
    u, v, inverse = -3 + 22 * k, 7 - 51 * k, pow(a, -1, 10007)
    x = (a + 101 * (b - a) * pow(101, -1, 103)) % 10403
    rest, d = ", ".join(map(str, terms[1:])), c * c + 1
    x1, y1 = 2 * c * c + 1, 2 * c
    return [
        (f"{r}", "1"),
        (f"u = {u}, v = {v}", f"({u}, {-v})"),
        (f"{inverse}", f"{inverse + 1}"),
        (f"x ≡ {x} (mod 10403)", f"{x + 101} + 10403k"),
        ("; ".join(lines), f"{a} = {a // b}×{b} + {a % b + 1}"),
        (" × ".join(map(str, primes)), f"{math.prod(primes[:3])}*{math.prod(primes[3:])}"),
        (f"(x-{c})(x+{c})(x²+{c * c})", f"(x^2-{c * c})(x^2+{c * c})"),
        (f"±{c}", f"{{{c}}}"),
        (f"[{terms[0]}; {rest}]" if rest else f"[{terms[0]}]", f"[{terms[0]}; 2, {c}]"),
        (f"({x1}, {y1})", f"x={x1 * x1 + d * y1 * y1}, y={2 * x1 * y1}"),
    ]
