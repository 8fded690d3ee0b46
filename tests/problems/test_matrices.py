import os
from random import Random

import pytest
from sympy import GF, ZZ
from sympy.polys.matrices import DomainMatrix

from ringcert.engine.deciding import check_row, prove_statement
from ringcert.results import Row
from tests.problems.matrix_draws import RINGS, crossed, matrix, repeated_blocks, written
from tests.problems.support import holds, solved

ROUNDS = int(os.environ.get("RINGCERT_ROUNDS", "1"))
DOMAINS = [ring for ring in RINGS if ring != " over Z/12Z"]
RINGS_OF = {
    "det": list(RINGS),
    "inverse": list(RINGS),
    "rank": DOMAINS,
    "rref": DOMAINS,
    "kernel": [r for r in DOMAINS if r not in (" over Z[sqrt(-5)]", " over Z[a, b]")],
    "hnf": ["", " over Z"],
    "snf": ["", " over Z", " over Q[t]", " over GF(3)[t]"],
}


@pytest.mark.parametrize("name", RINGS_OF)
def test_the_oracle_agrees_in_every_ring(name):
    random, judgements = Random(name), 0
    for ring in RINGS_OF[name] * ROUNDS * (14 // len(RINGS_OF[name]) or 1):
        m = random.randint(1, 4)
        n = m if name in ("det", "inverse") else random.randint(1, 4)
        judgements += crossed([f"{name}({matrix(random, RINGS[ring], m, n)}){ring}" for _ in "123"])
    assert judgements > 50


@pytest.mark.parametrize("name", ["charpoly", "minpoly"])
def test_the_oracle_agrees_about_polynomials_of_matrices(name):
    random, judgements = Random(name), 0
    for ring in ["", " over Q", " over GF(2)", " over GF(4)", " over GF(5)"] * 2 * ROUNDS:
        drawn = [repeated_blocks(random, RINGS[ring]) for _ in "123"]
        drawn.append(matrix(random, RINGS[ring], 4, 4))
        judgements += crossed([f"{name}({A}){ring}" for A in drawn])
    assert judgements > 50


@pytest.mark.parametrize("p", [0, 2, 65537, 2**89 - 1])
def test_matrices_that_are_multiplied_packed_agree_with_sympy(p):
    random, ring = Random(p), f" over GF({p})" if p else ""
    for _ in range(2 * ROUNDS):
        n, top = random.randint(9, 12), random.choice([1, 127, 2**63])
        entries = [0] * random.randint(0, 6) + [top, -top, random.randint(-top, top)]
        rows = [random.choices(entries, k=n) for _ in range(n)]
        wide = [[0, row[0], *row, row[1]] for row in [*rows, rows[0]]]
        A, B = (DomainMatrix.from_list(M, ZZ) for M in (rows, wide))
        assert holds(f"det({written(rows)}){ring} = {A.det()}")
        assert holds(f"rank({written(wide)}){ring} = {B.convert_to(GF(p) if p else ZZ).rank()}")
        C, product = (written(M.to_list()) for M in (B.transpose(), B * B.transpose()))
        assert holds(f"{written(wide)}*{C} = {product}{ring}")


def verdict(problem, answer):
    return check_row(Row("", problem, answer)).verdict


INVERSE, KERNEL = "inverse([[1, 2], [3, 4]])", "kernel([[1, 2, 3], [2, 4, 6]])"
LINE, SMITH = "kernel([[1, 2], [2, 4]])", "snf([[2, 4], [6, 8]])"
TYPED = {
    INVERSE: [
        "[[-2,1],[1.5,-0.5]]",
        "[-2, 1; 3/2, -1/2]",
        "[-2 1; 3/2 -1/2]",
        "(-2 1; 3/2 -1/2)",
        "-2 1; 3/2 -1/2",
        "-2, 1; 3/2, -1/2",
        "-2 1\n3/2 -1/2",
        "-2\t1\r\n3/2\t-1/2",
        "[-2 1]\n[3/2 -1/2]",
        "[[-2 1] [3/2 -1/2]]",
        "[-2, 1], [3/2, -1/2]",
        "((-2, 1), (3/2, -1/2))",
        "{{-2, 1}, {3/2, -1/2}}",
        "Matrix([[-2, 1], [3/2, -1/2]])",
        "-1/2 [[4, -2], [-3, 1]]",
        "(1/-2)*[4 -2; -3 1]",
        "[[-4, 2], [3, -1]]/2",
        "[[−2, 1], [3/2, −½]]",
        "A^-1 = [[-2, 1], [3/2, -1/2]]",
        "A⁻¹ = -1/2*[[4, -2], [-3, 1]] = [[-2, 1], [3/2, -1/2]]",
        "The inverse is [[-2, 1], [3/2, -1/2]].",
        r"\begin{pmatrix} -2 & 1 \\ \frac{3}{2} & -\frac12 \end{pmatrix}",
        r"$A^{-1} = -\frac{1}{2}\begin{bmatrix}4&-2\\-3&1\\\end{bmatrix}$",
        "\\left[\\begin{array}{rr}\n-2 & 1 \\\\\n1.5 & -0.5\n\\end{array}\\right]",
    ],
    "inverse([[1, 2], [2, 4]])": [
        "singular",
        "A is not invertible",
        "no inverse since det = 0",
        "det(A) = 0, so not invertible",
        "does not exist",
    ],
    "inverse([[a, b], [c, d]])": [
        "1/(ad - bc) [[d, -b], [-c, a]]",
        "[[d/(ad - bc), b/(bc - ad)], [-c/(ad - bc), a/(ad - bc)]]",
    ],
    "inverse([[3, 3], [2, 5]]) over Z/26Z": ["[[15, 17], [20, 9]]"],
    "inverse([[1, 2], [3, 4]]) over GF(5)": ["[[3, 1], [4, 2]] mod 5", "[[-2, 1], [3/2, -1/2]]"],
    "inverse([[4]])": ["[[1/4]]", "[1/4]", "1/4"],
    "rref([1 2; 3 4])": ["I", "I_2", "the identity matrix"],
    "rref([1 2 | 5; 3 4 | 11])": ["[1 0 | 1; 0 1 | 2]"],
    KERNEL: [
        "(-2, 1, 0), (-3, 0, 1)",
        "{(-2, 1, 0), (-3, 0, 1)}",
        "(-2, 1, 0) and (-3, 0, 1)",
        "span{(-2, 1, 0), (-3, 0, 1)}",
        "Ker(A) = Vect((-2; 1; 0), (-3; 0; 1))",
        "<(-2, 1, 0), (-3, 0, 1)>",
        "[-2; 1; 0], [-3; 0; 1]",
        "(-2, 1, 0)^T, (-3, 0, 1)^T",
        "-2 1 0\n-3 0 1",
        "v1 = (-2, 1, 0), v2 = (-3, 0, 1)",
        "[[-2, -3], [1, 0], [0, 1]]",
        "(-2s - 3t, s, t)",
        "s(-2, 1, 0) + t(-3, 0, 1), s, t ∈ R",
        r"\{\begin{pmatrix}-2\\1\\0\end{pmatrix}, \begin{pmatrix}-3\\0\\1\end{pmatrix}\}",
    ],
    LINE: [
        "(-2, 1)",
        "[2, -1]",
        "-2, 1",
        "t(-2, 1)",
        "{(t, -t/2) : t ∈ R}",
        "[[-2], [1]]",
        "span((1, -1/2))",
    ],
    "kernel([[1, 2], [3, 4]])": ["[]", "{0}", "{(0, 0)}", "none", "trivial", "{}"],
    "kernel([[0]])": ["[[5]]", "[5]"],
    "hnf([[2, 4], [1, 2]])": ["[[1, 2]]", "[1 2; 0 0]"],
    "hnf([[0, 0]])": ["[]", "[[0, 0]]"],
    SMITH: ["[2, 4]", "diag(2, 4)", "2, 4", "(2, -4)", "[2 0; 0 4]", "D = diag(2, 4)"],
    "snf([[4, 6]])": ["[[2, 0]]", "[2, 0]", "[2]", "2"],
    "snf([[x, 1], [0, x]])": ["[1, x^2]", "[[-1, 0], [0, 3x^2]]"],
    r"det(\begin{pmatrix}1 & 2\\ 3 & 4\end{pmatrix})": ["-2"],
    r"\det\begin{bmatrix}1 & 2\\ 3 & 4\end{bmatrix}": ["-2"],
    r"\begin{vmatrix}1 & 2\\ 3 & 4\end{vmatrix}": ["-2", "1*4 - 2*3"],
    "det([1 2; 3 4])": ["-2", "det(A) = -2", "det = -2", "|A| = -2"],
    "charpoly([[2, 1], [0, 2]])": [
        "(t - 2)^2",
        "λ² - 4λ + 4",
        "p(x) = x^2 - 4x + 4",
        "x^2 - 4x + 4 = 0",
    ],
    "[[1, 1], [0, 1]]^3 + [[0, 1], [1, 0]]": ["[[1, 4], [1, 1]]", "[1 4; 1 1]", "1 4\n1 1"],
}


@pytest.mark.parametrize("problem", TYPED)
def test_right_answers_as_they_are_typed(problem):
    assert [answer for answer in TYPED[problem] if verdict(problem, answer) != "proved"] == []


@pytest.mark.parametrize(
    ("claim", "is_true"),
    [
        ("inverse([[1, 2], [3, 4]]) over Z = none", True),
        ("inverse([[x, 0], [0, 1]]) over Q[x] = none", True),
        ("inverse([[x, 0], [0, 1]]) = none", False),
        ("inverse([[2, 0], [0, 1]]) over Z/26Z = none", True),
        ("inverse([[1, 2], [3, 4]]) = [[-2, 3/2], [1, -1/2]]", False),
        ("inverse([[1, 2], [3, 4]]) = [[-2, 1]]", False),
        ("rref([[1, 2], [2, 4]]) = [[1, 0], [0, 1]]", False),
        ("rref([[1, 2], [2, 4]]) = none", False),
        ("kernel([[2, 4]]) = [[4, -2]]", True),
        ("kernel([[2, 4]]) over Z = [[4, -2]]", False),
        ("kernel([[1, 2], [3, 4]]) = [[0, 0]]", False),
        ("hnf([[2, 4]]) = [[1, 2]]", False),
        ("snf([[2, 0], [0, 3]]) = [2, 3]", False),
        ("snf([[2, 4], [1, 2]]) = [1]", False),
        ("charpoly([[1, 0, 0], [0, 1, 0], [0, 0, 1]]) = (1 - x)^3", False),
        ("charpoly([[a, b], [c, d]]) = x^2 - (a + d)x + ad - bc", True),
        ("minpoly([[a, 0, 0], [0, a, 0], [0, 0, b]]) = (x - a)(x - b)", True),
        ("minpoly([[0, 0], [0, 0]]) = x", True),
        ("charpoly([[i, 1], [0, -i]]) over Z[i] = x^2 + 1", True),
        ("det([[1/x, 1], [1, x + 1]]) = 1/x", True),
        ("det([[1, 1/2], [1/2, 1/3]]) = 1/12", True),
        ("rank([[x, 1], [x^2, x]]) = 1", True),
        ("[[1, 1], [1, 0]]^10 = [[89, 55], [55, 34]]", True),
        ("[[1, 2], [3, 4]]*[[0, 1], [1, 0]] = [[0, 1], [1, 0]]*[[1, 2], [3, 4]]", False),
        ("[[1, 2], [3, 4]]^-1 = [[-2, 1], [3/2, -1/2]]", True),
        ("[[1, 1], [1, 0]]^(10^30) ≡ [[1, 1], [1, 0]]^40 (mod 10)", True),
        ("det([[1, 2], [3, 4]]*[[1/2, 0], [1, 3]]) = -3", True),
        ("kernel([[1, 2, 3]]) = (-2t, t, 0)", False),
        ("det(inverse([[1, 2], [3, 4]])) = -1/2", True),
        ("inverse([[3, 3], [2, 5]]) mod 26 = [[15, 17], [20, 9]]", True),
        ("roots(charpoly([[2, 1], [1, 2]])) = {1, 3}", True),
    ],
)
def test_conventions_and_edges(claim, is_true):
    assert holds(claim) is is_true


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("det([[1, 2], [3]]) = 0", "one length"),
        ("rref([[1, 2], [3]])", "row 1 has 2 entries and row 2 has 1"),
        ("inverse([[1, 2], [3, 4]]) = [1 2; 3]", "ragged"),
        ("det([[1, 2, 3], [4, 5, 6]]) = 0", "must be square, and is 2 by 3"),
        ("inverse([[1, 2, 3], [4, 5, 6]]) = none", "must be square, and is 2 by 3"),
        ("charpoly([[1, 2]]) = x", "must be square"),
        ("charpoly([[x, 1], [1, x]], x) = 0", "x must not stand in the matrix"),
        ("[[1, 2]]*[[1, 2]] = [[1]]", "cannot be multiplied"),
        ("[[1, 2]] + [[1], [2]] = [[1]]", "cannot be added"),
        ("inverse([[1, 2], [3, 4]]) = -2, 1, 3/2, -1/2", "where the rows end"),
        ("kernel([[1, 2]]) = (-2t + 2, t - 1)", "one parameter times"),
        ("kernel([[1, 2]]) = (-2t^2, t^2)", "one parameter times"),
        ("kernel([[]])", "must not be empty"),
        ("hnf([[1/2]])", "not an integer"),
        ("snf([[x, y]])", "one variable over a field"),
        ("inverse([[1, 2], [3, 4]]) = [[1, 2], [3, 4]]^-1", "expected one matrix"),
        ("inverse([[1, 2], [3, 4]]) = [1 &; 3 4]", "is missing"),
    ],
)
def test_what_is_ill_posed_is_unreadable_with_its_cause(statement, cause):
    result = prove_statement(statement)
    assert (result.verdict, cause in result.reason) == ("unreadable", True), result.reason


def test_a_large_matrix_over_a_prime_field_is_within_the_limits():
    random = Random(0)
    rows = [[random.randrange(65537) for _ in range(100)] for _ in range(99)]
    assert solved(f"rank({written([*rows, rows[0]])}) over GF(65537)").expected == "99"


@pytest.mark.parametrize(
    ("problem", "right", "wrong"),
    [
        ("det([[1/2, -sqrt(3)/2], [sqrt(3)/2, 1/2]])", "1", "-1/2"),
        ("det([[1/sqrt(2), 1/sqrt(2)], [1/sqrt(2), -1/sqrt(2)]])", "-1", "0"),
        ("det([[0.5, i], [i, 2]])", "2", "0"),
        ("det([[1, i], [0, 2]]^-1)", "1/2", "2"),
        ("det([[a, b], [c, d]]^-1)", "1/(a*d - b*c)", "a*d - b*c"),
        ("det([[x^-1, 1], [0, x]])", "1", "x"),
        ("rank([[1/2, i], [1, 2i]])", "1", "2"),
        ("charpoly([[i/2, 0], [0, 2]])", "(x - i/2)(x - 2)", "(x + i/2)(x - 2)"),
        ("resultant(x/2 - i, x)", "i", "-i"),
    ],
)
def test_arguments_that_divide_by_roots_or_letters_bring_a_field(problem, right, wrong):
    assert [verdict(problem, right), verdict(problem, wrong)] == ["proved", "refuted"]
